"""Writes reviews to a GeoPackage: all anew, or some routes again."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ...core.base.text import Text
from ...core.formats.stored_design import store_design
from ...core.geometry.frame import Frame, height_unit_m
from ...core.geometry.route import Route
from ..wording.language import Voice
from . import geopackage
from .drafts import drafted
from .geopackage import GeoPackage, Row, in_use, not_a_review, opened
from .migrations import upgrade_file
from .outputs import check_output, refuse_edited_designs, review_tables
from .renewing import keeping_additions, renew_tables, settle
from .replacing import replace_database
from .rows import wording
from .schema import ALIGNMENTS, FORMAT_VERSION, ROUTE_TABLES, SETTINGS, STYLES, TABLES, TableSchema
from .stored_styles import write_styles
from .surfaces import is_our_dem

RouteRows = Mapping[str, Sequence[Row]]


class ReviewWriter:
    def __init__(self, file: GeoPackage, voice: Voice) -> None:
        self._file, self._voice = file, voice

    def run_id(self) -> str:
        return json.loads(self._file.rows(SETTINGS.name, key="run_id")[0]["value"])

    def add(self, rows: RouteRows) -> None:
        for table in ROUTE_TABLES:
            if rows.get(table.name):
                self._file.insert(table, rows[table.name])

    def remove(self, routes: Collection[str]) -> None:
        for route in routes:
            for table in ROUTE_TABLES:
                self._file.delete(table.name, route=route)

    def add_alignments(self, routes: Iterable[Route]) -> None:
        self._file.insert(ALIGNMENTS, (_alignment_row(route, self._voice) for route in routes))
        self._file.update_extent(ALIGNMENTS)

    def remove_alignments(self, names: Collection[str]) -> None:
        for name in names:
            self._file.delete(ALIGNMENTS.name, name=name)

    def finish(self, settings: Mapping[str, Any], notes: Iterable[Text]) -> None:
        """`notes` are those that belong to no one route."""
        file = self._file
        stored = {"format_version": FORMAT_VERSION, **settings}
        for key in stored:
            file.delete(SETTINGS.name, key=key)
        file.insert(
            SETTINGS,
            (
                SETTINGS.row(key=key, value=json.dumps(value, ensure_ascii=False))
                for key, value in stored.items()
            ),
        )
        file.delete("notes", route="")
        table = TABLES["notes"]
        file.insert(
            table,
            (
                table.row(route="", note=self._voice(note), wording=wording(note=note))
                for note in notes
            ),
        )
        order = file.execute(
            "SELECT findings.fid FROM findings JOIN routes USING (route) ORDER BY routes.route, key"
        )
        for number, (fid,) in enumerate(order.fetchall(), 1):
            file.update("findings", {"number": number}, fid=fid)
        for table in ROUTE_TABLES:
            if table.geometry:
                file.update_extent(table)


@contextmanager
def new_review(
    path: Path, frame: Frame, voice: Voice, with_alignments: bool = False
) -> Iterator[ReviewWriter]:
    """The file changes only if the block ends well. What the user added to it is kept."""
    if with_alignments:
        refuse_edited_designs(path)
    with (
        _drafted(path, review_tables(with_alignments), frame, voice) as draft,
        opened(draft) as file,
    ):
        file.execute("BEGIN")  # or each index would be synced to the disk by itself
        for table in ROUTE_TABLES:
            file.index_by_route(table)
        yield ReviewWriter(file, voice)
        settle(file, voice)


def upgrade_review(path: Path) -> None:
    """Bring it to the current format, unless a layer of the user's is in the way."""
    if not check_output(path, review_tables()):
        raise not_a_review(path)
    try:
        upgrade_file(path)
    except OSError as error:
        raise in_use(path) from error


@contextmanager
def changed_review(
    path: Path, frame: Frame, voice: Voice, with_alignments: bool = False
) -> Iterator[ReviewWriter]:
    """Upgrade the file, then change it in one transaction. What the user added to it is kept."""
    upgrade_review(path)
    with keeping_additions(path, review_tables(with_alignments), frame, voice) as file:
        yield ReviewWriter(file, voice)


@contextmanager
def new_alignments(
    path: Path, routes: Sequence[Route], crs: str | None, voice: Voice
) -> Iterator[Path]:
    """Gives the folder in which to write files that are to land beside it."""
    with _drafted(path, [ALIGNMENTS], Frame(crs), voice) as draft:
        with opened(draft) as file:
            ReviewWriter(file, voice).add_alignments(routes)
        yield draft.parent


@contextmanager
def _drafted(
    path: Path, tables: Sequence[TableSchema], frame: Frame, voice: Voice
) -> Iterator[Path]:
    """A file of these tables, empty and styled, whose rows go to `path` at the end."""

    def put_in_place(draft: Path, target: Path) -> None:
        # Asked again, as the file may have changed during a long run.
        if check_output(target, tables):
            renew_tables(draft, target, tables, frame, voice)
        else:
            replace_database(draft, target)

    check_output(path, tables)
    with drafted(path, put_in_place, is_our_dem) as draft:
        geopackage.create(draft, [*tables, STYLES], frame.crs)
        with opened(draft) as file:
            write_styles(file, tables, voice)
        yield draft


def _alignment_row(route: Route, voice: Voice) -> Row:
    station = route.line.vertex_m
    heights = np.zeros(len(station))
    if route.profile:
        heights = route.profile.elevation_m(station) / (height_unit_m(route.line.frame.crs) or 1.0)
    points = np.column_stack(
        [route.line.at(station), heights if np.isfinite(heights).any() else np.zeros(len(station))]
    )
    notes = "\n".join(map(voice, route.notes))
    return ALIGNMENTS.row(
        points,
        name=route.name,
        length_m=route.length_m,
        start_chainage_m=route.chainage.start_m,
        notes=notes,
        design_elements=store_design(route),
    )
