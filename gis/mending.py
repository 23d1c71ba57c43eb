"""Mends the routes of a saved review, and writes them as a new one."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from qgis.core import QgsGeometry
from scipy.spatial import cKDTree

from ..core.base.errors import InputError, RouteError
from ..core.base.progress import Progress
from ..core.base.spans import Span
from ..core.base.text import Text
from ..core.design.editable import Design
from ..core.geometry.line import Line
from ..core.mending.mend import Mended, mend
from ..core.mending.reasons import account_of
from ..core.standards.settings import standard_of
from .designing import refuse_too_long
from .designs import design_of, follows_own_alignments, write_designs
from .job import Job
from .store.exceptions import Marks
from .store.geopackage import Row, opened, points_of, shape_of
from .store.migrations import current_rows
from .store.renewing import settle
from .store.rows import wording
from .store.saved_review import SavedReview
from .store.schema import ALIGNMENTS, TABLES
from .store.writer import RouteRows

_CHANGES, _NOTES = TABLES["changes"], TABLES["notes"]
_SHORTEST_MARK_M = 10.0  # less could not be seen on the map
_UNMOVED_M = 0.55  # a route's stored line may lack a vertex this near its end


def write_mended(
    job: Job, review: SavedReview, path: Path, parts: str, progress: Progress
) -> tuple[list[str], list[str]]:
    """Gives two lists for the log: what was done, and what was not."""
    results: list[tuple[Design, Mended]] = []
    skipped: list[Text] = []
    total, done = sum(row["length_m"] for row in review.routes), 0.0
    refuse_too_long(total)
    _refuse_outdated(review)
    for row in review.routes:
        share = progress.part(0, 0.85).part(done / total, (done := done + row["length_m"]) / total)
        try:
            results.append(_mended(job, review, row["route"], parts, share))
        except RouteError as error:
            words = Text("Route {name} was not mended, and is left out. {reason}")
            skipped.append(words.filled(name=row["route"], reason=error.text))
    if not results:
        raise RouteError(skipped[0])
    write_designs(job, path, [each.design for _, each in results], skipped, progress.part(0.85, 1))
    told = [(old.name, note) for old, new in results for note in _account(review, new)]
    left = [(old.name, note) for old, new in results for note in new.left]
    with opened(review.path) as source:
        findings = current_rows(source, "findings")
    with opened(path) as file:
        file.insert(_CHANGES, (row for pair in results for row in _change_rows(job, *pair)))
        file.update_extent(_CHANGES)
        file.insert(_NOTES, (_note_row(job, name, note) for name, note in told + left))
        Marks(file).adopt(findings, job.frame)
        settle(file, job.voice)
    said, unmended = (
        [f"{name}: {job.voice(note)}" for name, note in each] for each in (told, left)
    )
    return said, [*map(job.voice, skipped), *unmended]


def _refuse_outdated(review: SavedReview) -> None:
    """A line of its own `alignments` that was edited since the review would lose that edit."""
    for row in review.rows(ALIGNMENTS.name) if follows_own_alignments(review) else ():
        reviewed, drawn = points_of(review.route(str(row["name"]))["geom"]), QgsGeometry()
        drawn.fromWkb(shape_of(row["geom"]) if row["geom"] else b"")
        vertices = np.reshape([(each.x(), each.y()) for each in drawn.vertices()], (-1, 2))
        longer = drawn.length() - np.hypot(*np.diff(reviewed, axis=0).T).sum()
        moved = cKDTree(reviewed).query(vertices)[0].max(initial=abs(longer))
        if moved * review.frame.unit_m(reviewed[0]) > _UNMOVED_M:
            raise InputError(
                Text(
                    "The line of {name} has been edited since its review; review the alignments "
                    "layer again first.",
                    name=str(row["name"]),
                )
            )


def record_of(job: Job, given: Design, mended: Mended) -> RouteRows:
    """The rows that tell of a mend, to be stored with the mended design."""
    notes = account_of(mended.changes, mended.before, mended.after)
    return {
        _CHANGES.name: list(_change_rows(job, given, mended)),
        _NOTES.name: [_note_row(job, given.name, note) for note in notes],
    }


def _note_row(job: Job, route: str, note: Text) -> Row:
    return _NOTES.row(route=route, note=job.voice(note), wording=wording(note=note))


def _mended(
    job: Job, review: SavedReview, route: str, parts: str, progress: Progress
) -> tuple[Design, Mended]:
    design = design_of(review, route)
    scale = design.alignment.plan.length_m / review.route(route)["length_m"]
    accepted = [
        (row["rule"], Span(scale * row["from_m"], scale * row["to_m"]))
        for row in review.findings(route=route, accepted=1)
    ]
    return design, mend(
        design,
        job.terrain,
        job.settings,
        surroundings=job.surroundings,
        parts=parts,
        accepted=accepted,
        progress=progress,
    )


def _account(review: SavedReview, mended: Mended) -> Iterator[Text]:
    yield from account_of(mended.changes, mended.before, mended.after)
    is_surveyed = review.settings["settings"]["profile"] == "existing"
    if is_surveyed or review.elements(mended.design.name)["is_fitted"]:
        yield Text("Its elements were fitted, and are now taken as an exact design.")


def _change_rows(job: Job, given: Design, mended: Mended) -> Iterator[Row]:
    former, line = (each.route(job.frame).line for each in (given, mended.design))
    style = standard_of(job.settings).chainage_style
    for change in mended.changes:
        texts = {name: getattr(change, name) for name in ("what", "before", "after", "why")}
        points = former.between(_marked(change.origin, former)).tolist()
        yield _CHANGES.row(
            line.between(_marked(change.span, line)),
            route=given.name,
            part=change.part,
            chainage=mended.design.chainage.label(change.span.middle_m, style),
            from_m=change.span.start_m,
            to_m=change.span.end_m,
            former_line=f"LineString({', '.join(f'{x} {y}' for x, y in points)})",
            wording=wording(**texts),
            **{name: job.voice(text) for name, text in texts.items()},
        )


def _marked(span: Span, line: Line) -> Span:
    start, end = span.widened(max(_SHORTEST_MARK_M - span.length_m, 0.0) / 2)
    return Span(max(start, 0.0), min(end, line.length_m))
