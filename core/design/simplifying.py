"""Redraws a grade line that has PVIs close together, with only those that pay."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..base.arrays import Floats
from ..base.spans import Span, flagged
from ..fitting.profile_fit import PENALTY, ROAD
from ..fitting.search import find_bends
from ..fitting.window import Samples
from ..geometry.profile import Profile
from .grade_search import GradeSearch
from .programme import Solution

# How loosely to redraw it, as shares of its mean depth: looser saves PVIs and adds earthwork.
_LEEWAYS = (0.4, 0.2, 0.1, 0.05, 0.02)
# A PVI must save this volume, and the earthwork of this length of the road. More gives fewer PVIs
# and more earthwork: the first on flat land, the second in hills.
_PVI_WORTH_M3, _PVI_WORTH_M = 150.0, 15.0
# Over which close PVIs must pay to be kept: fewer keeps them for single humps.
_STATIONS_TO_PAY = 9
_ROUNDS = 5


def simplified(close: Solution, search: GradeSearch) -> Solution:
    """The line of least work, when each PVI counts as the work that it must save."""
    site, faults = search.site, search.shortcomings(close)
    works_m2, length = site.works_m2(close.profile), search.road.route.length_m
    least_m2 = float(works_m2.mean())
    pvi_m2 = (_PVI_WORTH_M3 + _PVI_WORTH_M * least_m2) / length
    best, close_pvis_m2 = close, pvi_m2 * (len(close.profile.pvis) - 2)
    best_m2 = least_m2 + close_pvis_m2
    for leeway in _LEEWAYS:
        fewer, kept = _fewer_bends(close.profile, search, leeway), list(search.steps)
        for _ in range(2):
            bends = _spliced(fewer, close.profile, kept, search.envelope.shortest_curve_m)
            if least_m2 + pvi_m2 * len(bends) > best_m2:
                break
            simple = replace(search, caps_pct=search.caps_pct.copy()).best(bends, _ROUNDS)
            excess_m2 = site.works_m2(simple.profile) - works_m2
            simple_m2 = least_m2 + float(excess_m2.mean()) + pvi_m2 * len(bends)
            if simple_m2 <= best_m2 and search.shortcomings(simple) <= faults:
                best, best_m2 = simple, simple_m2
            # A climb with no height to spare may need PVIs that the rest can do without.
            is_costly = uniform_filter1d(excess_m2, _STATIONS_TO_PAY) > close_pvis_m2
            if not is_costly.any():
                break
            kept += flagged(site.station_m, is_costly)
        if least_m2 + pvi_m2 * len(fewer) > best_m2:
            break
    return best


def _fewer_bends(close: Profile, search: GradeSearch, leeway: float) -> Floats:
    station, shortest = search.site.station_m, search.envelope.shortest_curve_m
    leeway_m = leeway * (search.site.mean_depth_m(close) + 0.5)
    samples = Samples(station, close.elevation_m(station), np.full(len(station), 1 / leeway_m))
    shape = replace(ROAD, shortest_m=shortest, usual_length_m=2 * shortest)
    return find_bends(samples, shape, PENALTY / 2, search.progress)


def _spliced(bends: Floats, close: Profile, kept: Sequence[Span], shortest_m: float) -> Floats:
    """The bends, making way for the close line's own where it is to be kept.

    A step in a climb is too slight for a loose fit to see, and without its own PVIs it would
    flatten the whole grade that it lies in.
    """
    own = [bend for each in bends_of(close).tolist() if (bend := Span(*each)).within(kept)]
    others = [part for each in bends.tolist() for part in Span(*each).without(own)]
    spans = own + [part for part in others if part.length_m >= shortest_m - 1e-6]
    return np.array(sorted(spans)).reshape(-1, 2)


def bends_of(profile: Profile) -> Floats:
    """A row of (start, end) for each PVI's curve, even where it changes no grade."""
    inner = profile.pvis[1:-1]
    rows = [(pvi.station_m - pvi.before_m, pvi.station_m + pvi.after_m) for pvi in inner]
    return np.reshape(rows, (-1, 2))
