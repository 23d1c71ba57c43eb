"""On a fine DEM, finds the level bench of a road whose mapped line runs beside it."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import maximum_filter1d, uniform_filter1d

from ...base.arrays import Floats, runs
from ...base.spans import flagged, merge
from ...terrain.corridor import Corridor
from .cliffs import Assumption

FINEST_NEEDED_M = 2.0
_OFFSETS_M = np.arange(-24.0, 24.5)
_BENCH_COLUMNS = 3
_STEEPER_THAN_CROSSFALL = 0.13
_WANDERING = 0.04  # the cost of each metre sideways, in cross slope
_STRAYING = 0.002  # the cost of each metre from the mapped line
_SHORTEST_M = 30.0
_SMOOTHED_STATIONS = 7
# A bank leans one way, so smoothing along the road leaves it this share of its slope, or more.
# Noise keeps about half.
_STEADY_SHARE = 0.7


def find_bench(
    corridor: Corridor, station_m: Floats, cross_slope: Floats
) -> tuple[Floats, list[Assumption]]:
    """The road's offset to the left at each station, and the stretches where it has one."""
    offset = np.zeros(len(station_m))
    cross_slope = np.nan_to_num(cross_slope)
    uneven = uniform_filter1d(np.abs(cross_slope), _SMOOTHED_STATIONS)
    leaning = np.abs(uniform_filter1d(cross_slope, _SMOOTHED_STATIONS)) - _STEADY_SHARE * uneven
    found = []
    for first, last in runs(maximum_filter1d(uneven > _STEEPER_THAN_CROSSFALL, 41)):
        stations = station_m[first:last]
        strip = corridor.across(stations, np.append(_OFFSETS_M - 0.5, _OFFSETS_M[-1] + 0.5))
        slopes = np.abs(np.diff(strip, axis=1))
        tilt = uniform_filter1d(np.nan_to_num(np.minimum(slopes, 0.5), nan=0.5), _BENCH_COLUMNS)
        path = _cheapest_path(tilt + _STRAYING * np.abs(_OFFSETS_M))
        on_path, on_line = tilt[np.arange(len(path)), path], tilt[:, len(_OFFSETS_M) // 2]
        for span in merge(flagged(stations, np.abs(_OFFSETS_M[path]) >= 2), _SHORTEST_M):
            inside = span.indices(stations)
            flat, mapped = on_path[inside].mean(), on_line[inside].mean()
            is_bench = flat < _STEEPER_THAN_CROSSFALL and mapped > max(1.5 * flat, flat + 0.04)
            if span.length_m >= _SHORTEST_M and is_bench and leaning[first:last][inside].sum() > 0:
                offset[first:last][inside] = _OFFSETS_M[path[inside]]
                found.append(Assumption("beside", span, np.abs(_OFFSETS_M[path[inside]]).max()))
    return offset, found


def _cheapest_path(cost: Floats) -> Floats:
    """A column for each row, by the Viterbi algorithm."""
    columns = np.arange(cost.shape[1])
    moving = _WANDERING * (columns[:, None] - columns) ** 2
    total, came_from = cost[0], []
    for row in cost[1:]:
        options = total + moving
        came_from.append(options.argmin(axis=1))
        total = options.min(axis=1) + row
    path = [total.argmin()]
    for choices in reversed(came_from):
        path.append(choices[path[-1]])
    return np.array(path[::-1])
