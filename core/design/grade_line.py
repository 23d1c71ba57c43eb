"""The grade line of least earthwork that keeps to the vertical rules.

It is first found with PVIs close together, then redrawn with as few as follow it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats
from ..base.progress import Progress
from ..base.spans import Span
from ..geometry.line import even_stations
from ..geometry.profile import Profile
from ..model.road import Ground, Road, Shortfall
from ..standards.criteria import Criteria
from ..terrain.corridor import Corridor
from .envelope import Envelope
from .grade_search import MOST_ROUNDS, GradeSearch
from .programme import NO_RELIEF_PCT, Solution
from .simplifying import simplified
from .site import Site, site_of

# Closer PVIs, and more of them, save earthwork but slow the linear programme.
_CLOSEST_PVIS_M = 50.0
_MOST_PVIS = 400
# What steps in a long climb must save. Less gives steps where a slightly flatter grade would do.
_STEPS_SAVE = 0.05
# A climb that is still too long after these is cheaper with steps. More only takes longer.
_ROUNDS_TO_FLATTEN = 3


def propose_profile(
    road: Road,
    ground: Ground,
    corridor: Corridor,
    criteria: Criteria,
    controls: Sequence[Sequence[float]],
    progress: Progress,
) -> Road:
    """The road with its grade line. `controls` are (station, height)."""
    station = site_stations(road.route.length_m)
    site = site_of(road, ground, corridor, controls, station)
    chosen = simplified(*close_line(road, site, Envelope.of(criteria, road.settings), progress))
    shortfalls = [
        Shortfall(Span(first[0], last[0]), abs(last[1] - first[1]), relief)
        for first, last, relief in zip(site.ties, site.ties[1:], chosen.relief_pct)
        if relief > NO_RELIEF_PCT
    ]
    pvis = chosen.profile.pvis
    needed = (pvis[0], *(curve.pvi for curve in chosen.profile.curves), pvis[-1])
    return replace(road, profile=Profile(needed), shortfalls=tuple(shortfalls))


def site_stations(length_m: float) -> Floats:
    """Two for each of the closest PVIs."""
    return even_stations(length_m, max(_CLOSEST_PVIS_M, length_m / _MOST_PVIS) / 2)


def close_line(
    road: Road, site: Site, envelope: Envelope, progress: Progress, like: GradeSearch | None = None
) -> tuple[Solution, GradeSearch]:
    """The best line with PVIs close together, and the search that found it.

    `like` won on a plan that was all but the same, so only its way of climbing is tried.
    """
    criteria, length = envelope.criteria, road.route.length_m
    # Any one grade of it must be long enough to serve as an easing section.
    easing_m = criteria.easing_length_m.best + 1 if criteria.easing_length_m else 0.0
    spacing = max(_CLOSEST_PVIS_M, envelope.shortest_curve_m, easing_m, length / _MOST_PVIS)
    edges = np.linspace(0, length, max(int(length / spacing), 1) + 1)
    bends = np.column_stack([edges[:-1], edges[1:]]) if length >= spacing else np.zeros((0, 2))

    def begun(is_sparing: bool = False, is_stepping: bool = False) -> GradeSearch:
        uncapped = np.full(len(site.station_m), envelope.steepest_pct)
        return GradeSearch(road, site, envelope, progress, uncapped, is_sparing, is_stepping)

    if like:
        search = begun(like.is_sparing, like.is_stepping)
        return search.best(bends), search
    search = begun(is_stepping=envelope.stepped_pct > envelope.endless_pct)
    line = search.best(bends)
    if criteria.easing_grade_pct and line.is_too_steep:
        search = begun(is_sparing=True)
        return search.best(bends), search
    if search.steps:
        faults, flattening = search.shortcomings(line), begun()
        even = flattening.best(bends, MOST_ROUNDS if any(faults) else _ROUNDS_TO_FLATTEN)
        to_beat = search.shortcomings(even), (1 - _STEPS_SAVE) * site.work_m2(even.profile)
        if (faults, site.work_m2(line.profile)) >= to_beat:
            return even, flattening
    return line, search
