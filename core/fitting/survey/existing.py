"""From the heights under a line to the profile of the road that is there."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, robust_sigma
from ...base.progress import Progress
from ...base.spans import Span, covered
from ...geometry.line import even_stations
from ...geometry.profile import Profile
from ...geometry.route import Route
from ...terrain.corridor import Corridor
from ...terrain.terrain import is_coarser
from ..precision import COVERAGE
from ..profile_fit import fitted_profile, is_backwards
from ..window import Samples
from . import height_errors, misfit, mottle, noise, terraces
from .bench import FINEST_NEEDED_M, find_bench
from .cliffs import Assumption, find_cliffs
from .readings import Readings

_STEP_M = 5.0
# Of the errors, the share that stays noise however the road undulates. Less marks smaller humps.
_LEAST_BLAME = 0.1
_SMOOTHEST_M = 0.05  # the least unevenness put down to a side slope; less marks smaller humps
_STANDING_OUT = 2.0  # times the unevenness: the error of a lone hump there; less follows smaller


@dataclass(frozen=True)
class Survey:
    """`noise_m` is the DEM's scatter about the profile, and `road_error_m` that of the profile.

    `resolution_m` is the shortest stretch whose mean grade the DEM gives to two points.
    `readings` are the heights themselves, for a second look.
    """

    profile: Profile | None
    noise_m: float = 0.0
    road_error_m: float = 0.0
    resolution_m: float = 0.0
    assumptions: tuple[Assumption, ...] = ()
    readings: Readings | None = None

    def mirrored(self, route_length_m: float) -> Survey:
        """The same fit with its stations measured from the other end. Assumptions come later."""
        return replace(
            self,
            profile=self.profile and self.profile.mirrored(route_length_m),
            readings=self.readings and self.readings.mirrored(route_length_m),
        )


def survey(route: Route, corridor: Corridor, progress: Progress) -> Survey:
    """The profile of the road that the DEM shows, and what had to be assumed for it."""
    cell = corridor.cell_m
    station = even_stations(route.length_m, min(max(2 * cell, 2.0), _STEP_M))
    step = float(station[1])
    spacing = max(cell, 1.0)
    strip = corridor.across(station, spacing * np.arange(-2.0, 3.0))
    # Abutments and portals smear into the cells around them.
    hidden = covered(station, [s.widened(1.5 * cell + step) for s in route.bridges + route.tunnels])
    strip[hidden] = np.nan
    cross_slope = (strip[:, 3] - strip[:, 1]) / (2 * spacing)
    tilt = np.abs(cross_slope)
    block = noise.block_samples(step, cell)
    heights = noise.steadied(strip, block)

    assumptions: list[Assumption] = []
    if not is_coarser(cell, FINEST_NEEDED_M):
        offset, assumptions = find_bench(corridor, station, cross_slope)
        moved = (offset != 0) & ~hidden
        heights[moved] = corridor.across(station[moved], offset[moved, None])[:, 0]
        tilt[moved] = 0.0
    scatter = np.nan_to_num(noise.pilot_sigma(heights, block)) * np.sqrt(min(step / cell / 3, 1))
    cliffs = find_cliffs(station, heights, scatter, cell)
    heights[covered(station, [cliff.span.widened(cell + step) for cliff in cliffs])] = np.nan

    unit = terraces.rounding_unit_m(corridor.cell_heights(station))
    stairs = terraces.terrace_errors(heights, unit, step)
    mottle_m = mottle.mottle_m(corridor, station, heights, cross_slope)
    columns = np.stack([heights, cross_slope, tilt, stairs])
    if is_backwards(heights):
        found = _fit(station, columns[:, ::-1], cell, mottle_m, progress).mirrored(route.length_m)
    else:
        found = _fit(station, columns, cell, mottle_m, progress)
    if found.profile and found.readings:
        cliffs += misfit.astray(found.profile, found.readings, cell)
    return replace(found, assumptions=tuple(assumptions + cliffs))


def _fit(
    station: Floats, columns: Floats, cell_m: float, mottle_m: float, progress: Progress
) -> Survey:
    """`columns` are the heights, the cross slope, the tilt where read, and the stairs' errors."""
    group = max(min(int(cell_m / station[1]), len(station) // 4), 1)
    position, heights, cross_slope, tilt, stairs = (_binned(a, group) for a in (station, *columns))
    step = float(station[1]) * group
    known = np.isfinite(heights)
    if known.sum() < 2:
        return Survey(None)
    ground = heights, tilt, step, cell_m
    cautious = height_errors.cautious_errors(*ground)
    trust, trusting = height_errors.trust(*ground), height_errors.trusting_errors(*ground)
    cautious, trusting = (np.maximum(e, stairs / math.sqrt(group)) for e in (cautious, trusting))
    errors = cautious * np.minimum(trusting / cautious, 1) ** trust
    samples = Samples(position[known], heights[known], 1 / errors[known])
    alike = height_errors.samples_alike(step, cell_m)
    fitted = misfit.settled(samples, alike, 1 - trust, progress)
    fitted, samples = misfit.kept_on_the_ground(fitted, cell_m, progress), fitted.samples

    stated = height_errors.stated_errors(1 / samples.weight, cautious[known], cell_m)
    mottle_m /= math.sqrt(group)
    stated = np.maximum(stated, mottle_m)
    usual = float(np.median(1 / samples.weight))
    scatter = usual * max(1 - trust, _LEAST_BLAME)
    if height_errors.shows_the_road(cell_m):
        least = np.maximum(trusting[known], usual)
        if not stairs.any():
            # A side slope makes every height doubtful, but it does not make a smooth road uneven.
            uneven = max(noise.long_run_sigma(fitted.misses_m), _SMOOTHEST_M)
            scatter = min(scatter, uneven)
            if usual > _STANDING_OUT * uneven:
                least = np.full(len(least), _STANDING_OUT * uneven)
        fitted = misfit.with_lone_humps(fitted, least, progress)
    samples, bends, span = fitted.samples, fitted.bends, Span(0.0, float(station[-1]))
    profile = fitted_profile(samples, bends, span, replace(samples, weight=1 / stated))
    readings = Readings(
        position, heights, np.interp(position, samples.position_m, stated), scatter_m=scatter
    )
    # Elsewhere the errors of the samples already allow in full for the cross slope.
    unweighed = cross_slope * max(trust, height_errors.is_coarse(cell_m))
    per_piece = known.sum() / (2 * len(bends) + 2)
    return Survey(
        misfit.with_full_errors(profile, readings, unweighed, cell_m),
        noise_m=robust_sigma(readings.above(profile).height_m),
        road_error_m=usual / math.sqrt(per_piece),
        resolution_m=resolution_m(step, max(usual, mottle_m)),
        readings=readings.sharpened(trust * cell_m),
    )


def resolution_m(step_m: float, error_m: float) -> float:
    """The shortest stretch whose mean grade such samples give to two points."""
    return (12 * step_m * (COVERAGE * error_m / 0.02) ** 2) ** (1 / 3)


def _binned(values: Floats, group: int) -> Floats:
    count = len(values) // group
    first = (len(values) - count * group) // 2
    return values[first : first + count * group].reshape(count, group).mean(axis=1)
