"""Editable designs, out of a saved review and into a new one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import count
from pathlib import Path

import numpy as np

from ..core.base.progress import Progress
from ..core.base.spans import Span, flagged
from ..core.base.text import Text
from ..core.design.editable import Design
from ..core.design.plain_curves import fit_plainly
from ..core.geometry.carriageway import carriageways_from
from ..core.geometry.frame import Frame
from ..core.geometry.route import Route
from ..core.standards.figures import FAIL
from .inputs.lane_fields import FIELD_PARAMETERS
from .job import Job
from .map.layers import source_parts
from .store.connections import reusing_connections
from .store.drafts import drafted
from .store.geopackage import opened
from .store.locks import store_locks, with_stored_locks
from .store.saved_review import SavedReview, span_of
from .store.schema import ALIGNMENTS
from .store.writer import RouteRows

# The parameters that say how to read a centreline. A design has taken all that they gave.
OF_THE_LINE = frozenset(
    """CENTRELINE CENTRELINE_CRS FEATURE_IDS NAME_FIELD SPEED_FIELD BRIDGE_FIELD TUNNEL_FIELD
    START_CHAINAGE REVERSE PROFILE_TABLE PROFILE_SHEET PROFILE_COLUMNS Z_UNIT M_CHAINAGE
    SUPERELEVATION_TABLE FEATURE_SHAPES LINE_OPENING""".split()  # noqa: SIM905
).union(FIELD_PARAMETERS)
# Up to this many routes are alternatives, and all become designs. More are a network, and slow.
_MOST_TAKEN = 10


def design_of(review: SavedReview, route: str) -> Design:
    """A route as it was reviewed, with its tagged structures, speeds, lanes and lighting."""
    sharp = review.findings(route=route, rule="min_radius", severity=FAIL)
    too_sharp = [span_of(row) for row in sharp]
    alignment = review.alignment(route, partial(fit_plainly, too_sharp))
    scale = alignment.plan.length_m / review.route(route)["length_m"]
    bridges, tunnels = (
        tuple(
            Span(scale * row["from_m"], scale * row["to_m"])
            for row in review.rows("structures", route=route, kind=kind, is_candidate=0)
        )
        for kind in ("bridge", "tunnel")
    )
    stations, unit_kmh = review.stations(route), review.voice.unit("km/h")[1]
    others = set(stations["speed_kmh"].tolist()) - {review.settings["speed_kmh"]}
    speeds = tuple(
        (span, float(np.round(kmh / unit_kmh)))
        for kmh in sorted(others)
        for span in flagged(scale * stations["station_m"], stations["speed_kmh"] == kmh)
    )
    design = replace(Design.of(alignment, route), bridges=bridges, tunnels=tunnels, speeds=speeds)
    design = replace(design, superelevation=review.superelevation(route, alignment.plan))
    stored = review.elements(route)
    carriageways = carriageways_from(stored.get("carriageways", ()))
    design = replace(
        design,
        carriageways=tuple((Span(scale * a, scale * b), own) for (a, b), own in carriageways),
        lit=tuple(Span(scale * a, scale * b) for a, b in stored.get("lit", ())),
    )
    return with_stored_locks(design, review)


def write_designs(
    job: Job, path: Path, designs: Sequence[Design], notes: list[Text], progress: Progress
) -> None:
    """A review of the designs that holds them as `alignments`, and from then on follows that."""
    routes = [design.route(Frame(job.crs)) for design in designs]
    write_designed_routes(job, path, routes, notes, progress)
    store_locks(path, job.frame, designs)


def write_designed_routes(
    job: Job, path: Path, routes: Sequence[Route], notes: list[Text], progress: Progress
) -> None:
    """As `write_designs`, for routes that have exact elements."""
    _following(job, path).write(path, routes, notes, progress, keep_alignments=True)


def store_designs(
    job: Job,
    review: SavedReview,
    designs: Mapping[str, Design | None],
    progress: Progress,
    more_rows: Sequence[RouteRows] = (),
) -> None:
    """Change these routes of a review that holds its designs, as `Job.revise` does."""
    routes = {
        name: design.route(Frame(job.crs)) if design else None for name, design in designs.items()
    }
    with reusing_connections():
        _following(job, review.path).revise(review, routes, progress, more_rows)
        store_locks(review.path, job.frame, filter(None, designs.values()))


def follows_own_alignments(review: SavedReview) -> bool:
    """Whether its routes are those of its own `alignments`, one for one."""
    source = str(review.settings["parameters"].get("CENTRELINE", ""))
    own = review.path.resolve(), ALIGNMENTS.name
    if ALIGNMENTS.name not in review.table_names or source_parts(source) != own:
        return False
    names = [str(row["name"]) for row in review.rows(ALIGNMENTS.name)]
    return sorted(names) == sorted(row["route"] for row in review.routes)


def made_editable(job: Job, review: SavedReview, route: str, progress: Progress) -> Path:
    """A review that holds this route as a design: the same file if it can be, or a new one."""
    names = [row["route"] for row in review.routes]
    if follows_own_alignments(review):
        if review.settings["settings"]["profile"] != "design":
            store_designs(job, review, {name: design_of(review, name) for name in names}, progress)
        return review.path
    designs = [
        design_of(review, name) for name in (names if len(names) <= _MOST_TAKEN else [route])
    ]
    stems = (f"{review.path.stem}_design{number if number > 1 else ''}" for number in count(1))
    path = next(each for stem in stems if not (each := review.path.with_stem(stem)).exists())
    with drafted(path) as draft, opened(review.path) as file:
        # Written over a copy, the new findings take over the exceptions.
        file.execute("VACUUM INTO ?", [str(draft)])
    try:
        if ALIGNMENTS.name in review.table_names:
            with opened(path) as file:
                file.delete(ALIGNMENTS.name)
        write_designs(job, path, designs, [], progress)
    except BaseException:
        path.unlink()
        raise
    return path


def _following(job: Job, path: Path) -> Job:
    kept = {name: value for name, value in job.parameters.items() if name not in OF_THE_LINE}
    own = {"CENTRELINE": f"{path}|layername=alignments", "PROFILE": "design"}
    if job.settings.profile != "design":  # new settings must work out their criteria again
        job = replace(job, settings=replace(job.settings, profile="design"))
    return replace(job, parameters=kept | own, table=None, superelevation=None)
