"""Lays a fitted profile back on its heights, and answers for what it leaves unexplained."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...base.arrays import Floats
from ...base.progress import Progress
from ...base.spans import Span, covered, flagged, merge
from ...geometry.profile import Profile
from ..precision import COVERAGE
from ..profile_fit import PENALTY, ROAD, fitted_heights
from ..search import find_bends
from ..window import Samples
from . import noise
from .cliffs import Assumption
from .height_errors import SIDE_SLOPE_DOUBT, is_coarse
from .readings import SHORTEST_BASE_M, Readings

# Few cuts and fills are deeper. Less makes the profile follow valleys that the road crosses.
_FURTHEST_OFF_M = 15.0
_MAX_REFITS = 3
_MAX_ROUNDS = 4
_SETTLED = 1.2
_PLAIN_HUMP = 3.0  # standard errors; fewer follows more of the noise
_NARROWEST_HILL_CELLS = 3  # a narrower one is a building, or a spur that the road cuts through
# Of a coarse cell: the error that lasts for hundreds of metres, as over woods or a town. No fit
# can see it. More makes fewer grades certain.
_LASTING_ERROR = 0.05
_LASTING_M = 200.0
_SPARE = 1.15  # a misfit is one draw, and no bound; more makes fewer grades certain
_LINE_OFF_ROAD_M = 3.0  # the standard error of a mapped line


@dataclass(frozen=True, eq=False)
class Fitted:
    """Heights, and the bends of a profile through them."""

    samples: Samples
    bends: Floats

    @cached_property
    def misses_m(self) -> Floats:
        """How far each height lies above the best profile with these bends."""
        return self.samples.value - fitted_heights(self.samples, self.bends)


def settled(samples: Samples, alike: float, blame: float, progress: Progress) -> Fitted:
    """With errors that account for the share `blame` of what the bends leave unexplained.

    Each fit soaks up some of the noise, so the errors are raised in rounds.
    """
    for _ in range(_MAX_ROUNDS):
        fitted = Fitted(samples, find_bends(samples, ROAD, PENALTY, progress))
        freedom = max(1 - 3 * len(fitted.bends) * alike / len(samples.value), 0.4)
        scatter = noise.long_run_sigma(fitted.misses_m * samples.weight) / math.sqrt(freedom)
        ratio = max(scatter, 1.0) ** blame
        samples = replace(samples, weight=samples.weight / ratio)
        if ratio < _SETTLED:
            break
    return fitted if ratio == 1 else Fitted(samples, fitted.bends)


def kept_on_the_ground(fitted: Fitted, cell_m: float, progress: Progress) -> Fitted:
    """With the bends found again, with more weight on long stretches that the profile has left.

    At an end no later height can bring the profile back, so even a short stretch counts.
    """
    pulled, position = fitted.samples, fitted.samples.position_m
    for _ in range(_MAX_REFITS):
        left = [
            span.widened(span.length_m)
            for span in flagged(position, np.abs(fitted.misses_m) > _furthest_off_m(cell_m))
            if span.length_m > _NARROWEST_HILL_CELLS * cell_m
            or span.start_m == position[0]
            or span.end_m == position[-1]
        ]
        if not left:
            break
        pulled = replace(pulled, weight=pulled.weight * (1 + covered(position, left)))
        fitted = Fitted(fitted.samples, find_bends(pulled, ROAD, PENALTY, progress))
    return fitted


def with_lone_humps(fitted: Fitted, least_errors_m: Floats, progress: Progress) -> Fitted:
    """Fits again where heights that were distrusted as spikes form a hump or a dip.

    `least_errors_m` are the samples' errors if they do show the road.
    """
    samples, position = fitted.samples, fitted.samples.position_m
    humps = [
        span.widened(SHORTEST_BASE_M)
        for span in flagged(position, np.abs(fitted.misses_m) / least_errors_m > _PLAIN_HUMP)
        if span.length_m >= SHORTEST_BASE_M / 2
    ]
    if not humps:
        return fitted
    weight = np.maximum(samples.weight, covered(position, humps) / least_errors_m)
    samples = replace(samples, weight=weight)
    return Fitted(samples, find_bends(samples, ROAD, PENALTY, progress))


def astray(profile: Profile, readings: Readings, cell_m: float) -> list[Assumption]:
    """Where the profile is far from the ground all the same."""
    station, off = readings.station_m, np.abs(readings.above(profile).height_m)
    far = flagged(station, off > _furthest_off_m(cell_m))
    return [
        Assumption("astray", span, float(np.nanmax(off[span.indices(station)])))
        for span in merge(far, _NARROWEST_HILL_CELLS * cell_m)
    ]


def _furthest_off_m(cell_m: float) -> float:
    """On the side of a valley, a coarse cell may be out by half its size."""
    return max(_FURTHEST_OFF_M, cell_m / 2)


def with_full_errors(
    profile: Profile, readings: Readings, cross_slope: Floats, cell_m: float
) -> Profile:
    """Raises each grade's error to cover what the fit's covariance knows nothing of.

    That is the misfit of its middle third, the height gained by a line that wanders over
    `cross_slope`, and on a coarse DEM the errors that last.
    """
    station, off = readings.station_m, readings.above(profile).height_m
    known, tilt = np.isfinite(off), np.abs(np.nan_to_num(cross_slope))
    seen = station[known], off[known]
    sideways_m = COVERAGE * max(_LINE_OFF_ROAD_M, SIDE_SLOPE_DOUBT * cell_m)
    lasting_m = COVERAGE * _LASTING_ERROR * cell_m * is_coarse(cell_m)
    pvis = []
    for pvi, grade in zip(profile.pvis, profile.grades):
        run_m, at = max(grade.span.length_m / 3, SHORTEST_BASE_M), grade.span.middle_m
        middle = Span(at, at).widened(run_m / 2)
        first, last = np.interp(middle, *seen)
        steepest = tilt[middle.widened(readings.step_m).indices(station)].max(initial=0)
        added = math.hypot(
            (last - first) / run_m,
            sideways_m * steepest / run_m,
            lasting_m / max(grade.span.length_m, _LASTING_M),
        )
        # Both contain the noise, so their sum would count it twice.
        pvis.append(replace(pvi, grade_error_pct=max(grade.error_pct, _SPARE * 100 * added)))
    return Profile((*pvis, profile.pvis[-1]))
