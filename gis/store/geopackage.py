"""Rows in and out of a GeoPackage. GDAL makes the tables; SQLite fills them.

Blobs are packed here: 10,000 stations take 0.25 s, against 0.36 s as features of GDAL 3.6.
"""

from __future__ import annotations

import errno
import sqlite3
import struct
import uuid
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr, osr

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.text import Text
from .connections import connected
from .schema import LINE, LINE_Z, POINT, POLYGON, TableSchema

LOCAL_CRS = 'LOCAL_CS["Local metres",UNIT["metre",1],AXIS["Easting",EAST],AXIS["Northing",NORTH]]'
_WKB_TYPES = {POINT: 1, LINE: 2, POLYGON: 3, LINE_Z: 1002}
_OGR_TYPES = {
    POINT: ogr.wkbPoint,
    LINE: ogr.wkbLineString,
    POLYGON: ogr.wkbPolygon,
    LINE_Z: ogr.wkbLineString25D,
    None: ogr.wkbNone,
}
_FIELD_TYPES = {"text": ogr.OFTString, "int": ogr.OFTInteger, "real": ogr.OFTReal}
_SQL_TYPES = {"text": "TEXT", "int": "MEDIUMINT", "real": "REAL"}
_read_double = struct.Struct("<d").unpack_from
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
# Longer outwaits more locks, but is slower to say that the file is in use.
_BUSY_SECONDS = 5.0
_MOST_BOUND_VALUES = 999  # in one statement, before SQLite 3.32
_INSERT = "INSERT INTO {table} ({columns}) VALUES "
_SELECT = "SELECT * FROM {table} WHERE {where} ORDER BY rowid"
_UPDATE = "UPDATE {table} SET {assignments} WHERE {where}"
_DELETE = "DELETE FROM {table} WHERE {where}"
_SELECT_FIELDS = "SELECT {columns} FROM {table} ORDER BY rowid"
_SRS_OF = "SELECT srs_id + 0 FROM gpkg_contents WHERE table_name = '{table}'"
_EXTENT = "SELECT min(minx), min(miny), max(maxx), max(maxy) FROM {table}"

# The geometry, as an array of points or None, then the values in the order of the table's fields.
Row = Sequence[Any]


class Column(NamedTuple):
    """A column as the file declares it; `default` is the value that a new row gets."""

    name: str
    sql_type: str
    default: Any


def spatial_reference(crs: str | None) -> osr.SpatialReference:
    """Local metres if there is no CRS."""
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs or LOCAL_CRS)
    return reference


def create(path: Path, tables: Iterable[TableSchema], crs: str | None) -> None:
    """A new file with these tables, empty."""
    # GDAL's count of features is kept by triggers, which take a third of the time to write a row.
    driver, options = ogr.GetDriverByName("GPKG"), ["ADD_GPKG_OGR_CONTENTS=NO"]
    try:
        _create_tables(driver.CreateDataSource(str(path), options), path, tables, crs)
    except RuntimeError as error:  # where another plugin, or QGIS, has turned GDAL's exceptions on
        raise OSError(errno.ENOSPC if "disk" in str(error) else errno.EIO, path.name) from error


def add_tables(path: Path, tables: Iterable[TableSchema], crs: str | None) -> None:
    """Empty tables in a file that exists."""
    _create_tables(ogr.Open(str(path), update=1), path, tables, crs)


def register_crs(path: Path, crs: str | None) -> int:
    """The number by which the file knows a CRS. GDAL adds one only for a layer that needs it."""
    file, name = ogr.Open(str(path), update=1), f"crs_{uuid.uuid4().hex}"
    if file is None:
        raise OSError(path)
    file.StartTransaction()
    layer = file.CreateLayer(name, spatial_reference(crs), ogr.wkbPoint, ["SPATIAL_INDEX=NO"])
    if layer is None:
        raise OSError(path)
    layer.SyncToDisk()
    found = file.ExecuteSQL(_SRS_OF.format(table=name))
    number = found.GetNextFeature().GetField(0)
    file.ReleaseResultSet(found)
    file.DeleteLayer(name)
    file.CommitTransaction()
    return int(number)


def _create_tables(file: Any, path: Path, tables: Iterable[TableSchema], crs: str | None) -> None:
    if file is None:
        raise OSError(path)
    reference = spatial_reference(crs)
    file.StartTransaction()
    for table in tables:
        layer = file.CreateLayer(
            table.name,
            reference if table.geometry else None,
            _OGR_TYPES[table.geometry],
            ["SPATIAL_INDEX=NO"] if table.along else [],
        )
        if layer is None:
            raise OSError(errno.ENOSPC, table.name)
        for name, kind in table.fields.items():
            layer.CreateField(ogr.FieldDefn(name, _FIELD_TYPES[kind]))
        layer.SyncToDisk()
    if file.CommitTransaction():
        raise OSError(errno.ENOSPC, path.name)


@contextmanager
def opened(path: Path) -> Iterator[GeoPackage]:
    """One transaction, which is rolled back if anything goes wrong."""
    try:
        with connected(path, connect) as connection, connection:
            yield GeoPackage(connection)
    except sqlite3.DatabaseError as error:
        if isinstance(error, sqlite3.OperationalError) and "no such" not in str(error):
            raise (no_room if "disk" in str(error) else in_use)(path) from error
        raise not_a_review(path) from error


def connect(path: Path) -> sqlite3.Connection:
    """Open a file that exists, with the functions that its spatial index needs."""
    uri = f"{path.absolute().as_uri()}?mode=rw".replace(
        "file://", "file:////", path.drive.startswith("\\\\")
    )
    connection = sqlite3.connect(uri, timeout=_BUSY_SECONDS, uri=True)
    # The triggers that keep the spatial index call these.
    connection.create_function("ST_IsEmpty", 1, lambda blob: bool(blob[3] & 16))
    for index, name in enumerate(("ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY")):
        connection.create_function(name, 1, partial(_bound, index))
    return connection


def in_use(path: Path) -> InputError:
    """The error to raise for a file that is locked or read-only."""
    return InputError(
        Text(
            "{name} cannot be written; close it in other programs, or choose another place.",
            name=str(path),
        )
    )


def no_room(path: Path) -> InputError:
    """The error to raise when a disk is full."""
    return InputError(
        Text(
            "{name} could not be written whole; free some room on its disk, and on that of the "
            "temporary folder. Any earlier output is as it was.",
            name=path.name,
        )
    )


def not_a_review(path: Path) -> InputError:
    """The error to raise for a file without a review's tables."""
    return InputError(
        Text("{name} is not a saved review; choose a GeoPackage that Review wrote.", name=path.name)
    )


def quoted(name: str) -> str:
    """A table's or field's name, made safe for SQL."""
    return '"' + name.replace('"', '""') + '"'


class GeoPackage:
    """Names of tables and fields come from the schema and are quoted; values are always bound."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self.execute = connection.execute

    def table_names(self) -> set[str]:
        return {name for (name,) in self.execute("SELECT table_name FROM gpkg_contents")}

    def all_table_names(self) -> set[str]:
        """In lower case, with those that are no layer, such as QGIS's saved projects."""
        found = self.execute(
            "SELECT lower(name) FROM sqlite_master WHERE type IN ('table', 'view')"
        )
        return {name for (name,) in found if not name.startswith(("gpkg_", "rtree_", "sqlite_"))}

    def columns(self, table: str) -> list[Column]:
        found = self.execute("SELECT name, type, dflt_value FROM pragma_table_info(?)", [table])
        return [
            Column(name, sql_type, default and self.execute(f"SELECT {default}").fetchone()[0])
            for name, sql_type, default in found.fetchall()
        ]

    def field_names(self, table: str) -> list[str]:
        """Empty if there is no such table."""
        return [name for (name,) in self.execute("SELECT name FROM pragma_table_info(?)", [table])]

    def add_missing_fields(self, table: TableSchema) -> None:
        present = set(self.field_names(table.name))
        for name, kind in table.fields.items():
            if name not in present:
                self.add_column(table.name, name, _SQL_TYPES[kind])

    def add_column(self, table: str, name: str, sql_type: str) -> None:
        """Unless the table has it."""
        if name.lower() not in map(str.lower, self.field_names(table)):
            self.execute(f"ALTER TABLE {quoted(table)} ADD COLUMN {quoted(name)} {sql_type}")

    def srs_of(self, table: str) -> int:
        """The number of the table's CRS in this file."""
        return int(self.rows("gpkg_contents", table_name=table)[0]["srs_id"])

    def crs_definition(self, table: str) -> dict[str, Any]:
        return self.rows("gpkg_spatial_ref_sys", srs_id=self.srs_of(table))[0]

    def set_srs(self, table: str, srs: int) -> None:
        """For a table that is empty."""
        for register in ("gpkg_contents", "gpkg_geometry_columns"):
            self.update(register, {"srs_id": srs}, table_name=table)

    def insert(self, table: TableSchema, rows: Iterable[Row]) -> None:
        if table.geometry:
            srs = self.srs_of(table.name)
            self._insert(table, ((_blob(table.geometry, row[0], srs), *row[1:]) for row in rows))
        else:
            self._insert(table, (row[1:] for row in rows))

    def copy_rows(self, table: TableSchema, source: GeoPackage) -> None:
        """Add the rows that another file has in this table, in the same CRS."""
        rows = source.execute(
            _SELECT_FIELDS.format(columns=_column_list(table), table=quoted(table.name))
        )
        if table.geometry:
            srs = struct.pack("<i", self.srs_of(table.name))
            self._insert(table, ((blob[:4] + srs + blob[8:], *rest) for blob, *rest in rows))
            self.update_extent(table)
        else:
            self._insert(table, rows)

    def _insert(self, table: TableSchema, values: Iterable[Row]) -> None:
        """Many rows to a statement, as each statement also counts the fids and keeps a journal."""
        width, rows = len(table.fields) + bool(table.geometry), iter(values)
        head = _INSERT.format(table=quoted(table.name), columns=_column_list(table))
        marks = f"({', '.join('?' * width)})"
        while lot := list(islice(rows, _MOST_BOUND_VALUES // width)):
            self.execute(head + ", ".join([marks] * len(lot)), list(chain.from_iterable(lot)))

    def last_fid(self, table: str) -> int:
        return int(self._run("SELECT max(fid) FROM {table}", table, {}).fetchone()[0])

    def rows(self, table: str, **equal: Any) -> list[dict[str, Any]]:
        """Geometries stay as stored, under `geom`; `points_of` reads them."""
        cursor = self._run(_SELECT, table, equal)
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, row)) for row in cursor]

    def update(self, table: str, changes: dict[str, Any], **equal: Any) -> None:
        self._run(_UPDATE, table, equal, changes)

    def delete(self, table: str, **equal: Any) -> None:
        self._run(_DELETE, table, equal)

    def index_by_route(self, table: TableSchema) -> None:
        self.execute(
            f"CREATE INDEX {quoted(table.name + '_route')} ON {quoted(table.name)} (route)"
        )

    def update_extent(self, table: TableSchema) -> None:
        extent = self._run(_EXTENT, f"rtree_{table.along or table.name}_geom", {}).fetchone()
        self.update(
            "gpkg_contents",
            dict(zip(("min_x", "min_y", "max_x", "max_y"), extent)),
            table_name=table.name,
        )

    def _run(
        self,
        statement: str,
        table: str,
        equal: dict[str, Any],
        changes: dict[str, Any] | None = None,
    ) -> sqlite3.Cursor:
        changes = changes or {}
        tests, assignments = ([f"{quoted(name)} = ?" for name in each] for each in (equal, changes))
        slots = {"where": " AND ".join(tests) or "1", "assignments": ", ".join(assignments)}
        return self.execute(
            statement.format(table=quoted(table), **slots), [*changes.values(), *equal.values()]
        )


def _column_list(table: TableSchema) -> str:
    return ", ".join(map(quoted, [*["geom"] * bool(table.geometry), *table.fields]))


def _blob(geometry: str, points: Any, srs: int) -> bytes:
    if geometry == POINT:
        return struct.pack("<2sBBiBIdd", b"GP", 0, 1, srs, 1, 1, *points)
    (west, south), (east, north) = points[:, :2].min(axis=0), points[:, :2].max(axis=0)
    head = struct.pack(
        "<2sBBi4dBI", b"GP", 0, 3, srs, west, east, south, north, 1, _WKB_TYPES[geometry]
    )
    counts = (
        struct.pack("<II", 1, len(points))
        if geometry == POLYGON
        else struct.pack("<I", len(points))
    )
    return head + counts + points.astype("<f8").tobytes()


def _bound(index: int, blob: bytes) -> float:
    """Only a point has no envelope."""
    return _read_double(blob, 8 + 8 * index if blob[3] & 14 else 13 + 8 * (index // 2))[0]


def shape_of(blob: bytes) -> bytes:
    """A stored geometry without its header: the WKB."""
    return blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :]


def points_of(blob: bytes) -> Floats:
    """Rows of (x, y) for a stored point or line."""
    shape = shape_of(blob)
    return np.frombuffer(shape, "<f8", offset=5 if shape[1] == 1 else 9).reshape(-1, 2)
