"""Removes the stretches where a line runs back over itself."""

from __future__ import annotations

import numpy as np
from shapely.geometry import LineString, Point

from ...base.arrays import Floats, Integers

# A smaller angle finds more doubling back, but suspects coarsely drawn hairpins.
DOUBLING_BACK_DEG = 170.0
_ABOUT_TURN = np.cos(np.radians(DOUBLING_BACK_DEG))
# Larger finds looser retracing, but may merge paths that run side by side.
_SAME_PATH_M = 0.5
# Shorter keeps more side roads, and more slips of digitising with them.
_SHORTEST_SPUR_M = 20.0


def untangled(ground: Floats) -> list[Integers]:
    """The indices of the vertices to keep: for the line, then for each spur that it visited."""
    kept, spurs = np.arange(len(ground)), []
    looked_to = 0
    while (cusp := _next_cusp(ground[kept], looked_to)) is not None:
        points = ground[kept]
        outward = LineString(points[: cusp + 1])
        back = cusp
        while back + 1 < len(kept) and outward.distance(Point(points[back + 1])) < _SAME_PATH_M:
            back += 1
        looked_to = cusp
        if back == len(kept) - 1:
            kept = kept[: cusp + 1]
        elif back == cusp:
            if LineString(points[cusp : cusp + 2]).distance(Point(points[cusp - 1])) < _SAME_PATH_M:
                kept, looked_to = np.delete(kept, cusp), max(cusp - 2, 0)
        elif LineString(points[back : back + 2]).distance(Point(points[cusp])) < _SAME_PATH_M:
            kept, looked_to = np.delete(kept, slice(cusp + 1, back + 1)), cusp - 1
        else:
            along = np.cumsum(np.hypot(*np.diff(points[: cusp + 1], axis=0).T))
            junction = outward.project(Point(points[back]))
            before = int(np.searchsorted(along, junction - _SAME_PATH_M)) + 1
            if along[-1] - junction > _SHORTEST_SPUR_M:
                spurs.append(np.append(kept[back], kept[before : cusp + 1]))
            kept, looked_to = np.delete(kept, slice(before, back)), before - 1
    return [kept, *spurs]


def _next_cusp(points: Floats, after: int) -> int | None:
    steps = np.diff(points[after:], axis=0)
    lengths = np.hypot(*steps.T)
    alignment = np.einsum("ij,ij->i", steps[1:], steps[:-1])
    cusps = np.flatnonzero(alignment < _ABOUT_TURN * lengths[1:] * lengths[:-1])
    return after + int(cusps[0]) + 1 if cusps.size else None
