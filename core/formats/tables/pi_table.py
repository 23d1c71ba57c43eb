"""Plans from a table of PIs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError, RouteError
from ...base.text import Text
from ...design.editable import Design
from ...geometry.alignment import Pi
from ...geometry.axes import unmirrored
from ...geometry.chainage import Chainage
from ...geometry.frame import Frame, true_scale_frame
from .choice import Choice
from .headings import GUESSED, UNUSED, Kind, Layout, Term, all_of
from .profile_columns import FROM_THE_START, ROUTE_TERM
from .rows import Row, at_row
from .sheets import Sheet
from .table import Table, read_table

LOCAL = "local"  # in the column of the CRS, for a grid that has none
# A grid that is further from true scale was not designed on, as Web Mercator is not.
_GRID_SCALE = 0.01
_RADIUS = r"radi(us|i)|\b(r|rad)\b|半[徑径]"
_SPIRAL = r"spiral|clothoid|transition|\bls\b|[緩缓]和"
_BEFORE = r"\b(in|back|before|entry|1)\b|前|第一|入"
_AFTER = r"\b(out|ahead|after|exit|2)\b|[後后]|第二|出"

PI_LAYOUT = Layout(
    kinds={
        "easting": Kind(Text("easting"), "number"),
        "northing": Kind(Text("northing"), "number"),
        "radius": Kind(Text("radius")),
        "spiral": Kind(Text("spiral length")),
        "entry_spiral": Kind(Text("entry spiral")),
        "exit_spiral": Kind(Text("exit spiral")),
        "radius_before": Kind(Text("radius before the entry spiral")),
        "radius_after": Kind(Text("radius after the exit spiral")),
        "station": Kind(Text("station"), "station"),
        "distance": Kind(Text("distance from the start")),
        "counting": Kind(Text("direction of chainage"), "number"),
        "route": Kind(Text("route name"), "label"),
        "crs": Kind(Text("CRS"), "label"),
    },
    terms=(
        ROUTE_TERM,
        Term("crs", r"^(crs|epsg)$|[坐座][標标](參考|参考|参照)?系"),
        Term(UNUSED, r"^(no|number|id|pi|ip|jd|#)$|[序編编][號号]|\b(min|max)|param|[參参][數数]"),
        Term("distance", FROM_THE_START),
        Term("counting", r"direction of chainage|[樁桩][號号]方向"),
        Term("station", r"(chainage|station) ahead|start (chainage|station)|起算[樁桩][號号]"),
        Term("easting", r"\beast(ing)?\b|\blon(gitude)?\b|[東东]|[橫横][坐座]|^e ?[坐座][標标]", 1),
        Term("northing", r"\bnorth(ing)?\b|\blat(itude)?\b|北|[縱纵][坐座]|^n ?[坐座][標标]", 1),
        Term("easting", r"^e$"),
        Term("northing", r"^n$"),
        # Surveyors in many countries call the northing X.
        Term("easting", r"\bx\b", GUESSED),
        Term("northing", r"\by\b", GUESSED),
        Term("radius_before", all_of(_RADIUS, _BEFORE)),
        Term("radius_after", all_of(_RADIUS, _AFTER)),
        Term("radius", _RADIUS),
        Term("entry_spiral", r"\bls1\b|" + all_of(_SPIRAL, _BEFORE)),
        Term("exit_spiral", r"\bls2\b|" + all_of(_SPIRAL, _AFTER)),
        Term("spiral", _SPIRAL),
    ),
    required=("easting", "northing"),
    headerless=("easting", "northing", "radius", "entry_spiral", "exit_spiral"),
    advice=Text(
        "{name} has no header that was understood; head its columns Easting, Northing, Radius, "
        "Entry spiral and Exit spiral."
    ),
)


@dataclass(frozen=True)
class PiTable:
    """`rows` are under each route's name, or under "". `crs` is as the table states it, if it does.

    `reading` tells how it was read; `doubts` name what was guessed or left out.
    """

    name: str
    rows: dict[str, list[Row]]
    crs: str
    reading: Text
    doubts: list[Text]

    def design(self, route: str, frame: Frame) -> Design:
        """A plan, from coordinates in this frame. Raises InputError if it cannot be laid out."""
        rows = [row for row in self.rows[route] if "easting" in row.values]
        if len(rows) < 2:
            problem = Text("A plan needs at least two PIs: its start and its end.")
            raise InputError(at_row(self.name, self.rows[route][0].number, problem))
        points = np.array([[_amount(row, kind) for kind in PI_LAYOUT.required] for row in rows])
        if not np.isfinite(frame.metric(points)).all():
            raise InputError(Text("Its coordinates lie outside its CRS; set the layer's true CRS."))
        if abs(frame.unit_m(points[0]) / frame.grid_unit_m - 1) > _GRID_SCALE:
            grid = true_scale_frame(frame, points)
            frame, points = grid, frame.to(grid, points)
        places = (unmirrored(points, frame) @ (1, 1j) * frame.grid_unit_m).tolist()
        pis = (Pi(places[0]), *map(self._pi, places[1:-1], rows[1:-1]), Pi(places[-1]))
        design = Design(route, pis, frame, frame.grid_unit_m, (), _chainage(self.rows[route]))
        try:
            design.route()
        except RouteError as error:
            name = f"{self.name} ({route})" if route else self.name
            raise InputError(Text("{name}: {problem}", name=name, problem=error.text)) from error
        return design

    def _pi(self, place: complex, row: Row) -> Pi:
        both = _amount(row, "spiral")
        spirals = [_amount(row, kind, both) for kind in ("entry_spiral", "exit_spiral")]
        # Some tables sign the radius by the curve's hand, which the PIs give anyway.
        radius, *beyond = (
            abs(_amount(row, kind)) for kind in ("radius", "radius_before", "radius_after")
        )
        if min(spirals) < 0:
            problem = Text("A curve's length cannot be negative.")
        elif any(spirals) and not radius:
            problem = Text("It has a spiral but no radius; fill that in.")
        else:
            return Pi(place, radius, *spirals, *(each or math.inf for each in beyond))
        raise InputError(at_row(self.name, row.number, problem))


def parse_pi_table(sheets: Sequence[Sheet], name: str, in_feet: bool) -> PiTable:
    """`in_feet` holds unless the table shows its unit. Raises InputError for what is unclear."""
    table = read_table(sheets, name, PI_LAYOUT, Choice(), in_feet)
    routes: dict[str, list[Row]] = {}
    route, doubts = "", list(table.doubts)
    for row in table.rows:
        problem = next(iter(row.faults.values()), None)
        if "easting" not in row.values and _amount(row, "radius"):
            problem = Text("It has a curve, but no coordinates; fill them in.")
        if problem:
            raise InputError(at_row(table.name, row.number, problem))
        routes.setdefault(route := row.typed.get("route", route), []).append(row)
    for rows in routes.values():
        placed = [row for row in rows if "easting" in row.values]
        note = Text("Its curve is not used, as the first and last PIs can have none.")
        ends = (row for row in placed[:1] + placed[-1:] if _amount(row, "radius"))
        doubts += [at_row(table.name, row.number, note) for row in ends]
    return PiTable(table.name, routes, _stated_crs(table), table.reading, doubts)


def _stated_crs(table: Table) -> str:
    stated = {row.labels["crs"]: row.typed["crs"] for row in table.rows if "crs" in row.labels}
    if len(stated) > 1:
        raise InputError(
            Text("{name} names more than one CRS; give each its own table.", name=table.name)
        )
    crs = next(iter(stated.values()), "")
    return f"EPSG:{crs}" if crs.isdigit() else crs


def _amount(row: Row, kind: str, otherwise: float = 0.0) -> float:
    return row.values[kind].amount if kind in row.values else otherwise


def _chainage(rows: Sequence[Row]) -> Chainage:
    """The first row has the start; one with a distance and no coordinates is a station equation."""
    equations = sorted(
        (_amount(row, "distance"), _amount(row, "station"), _amount(row, "counting"))
        for row in rows
        if {"distance", "station"} <= row.values.keys() and "easting" not in row.values
    )
    return Chainage(
        _amount(rows[0], "station"),
        tuple((at, ahead) for at, ahead, _ in equations),
        tuple(index for index, (*_, counting) in enumerate(equations) if counting < 0),
    )
