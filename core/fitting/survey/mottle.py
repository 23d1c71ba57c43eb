"""Smooth noise, told from a rolling road by its being the same across the road as along it."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, robust_sigma
from ...terrain.corridor import Corridor
from . import noise
from .height_errors import shows_the_road

_BESIDE_CELLS = np.array([-5.0, -3.0, 3.0, 5.0])  # between which the slope is read on each side
_BLOCKS = (1, 2, 4)
_LONGEST_BLOCK_M = 100.0
# How the slope across the line varies, as a share of how the slope along it does. A hump spans the
# road and gives none; noise gives a half or more.
_MOTTLED = (0.2, 0.35)
# The same, beside the line. Noise gives about one, and a real road's banks and ditches more.
_BUILT = (1.15, 1.5)


def mottle_m(corridor: Corridor, station_m: Floats, heights: Floats, cross_slope: Floats) -> float:
    """Each height's error, from the unevenness that the ground has in every direction alike."""
    step_m, cell_m = float(station_m[1]), corridor.cell_m
    if not shows_the_road(cell_m):
        return 0.0  # the humps of such a DEM are doubted already
    offsets = max(cell_m, 1.0) * _BESIDE_CELLS
    beside = (np.diff(corridor.across(station_m, offsets)) / np.diff(offsets)).T[::2]
    cross_slopes = cross_slope, *beside
    block, along = noise.block_samples(step_m, cell_m), np.gradient(heights, step_m)

    def shares(samples: int) -> list[float]:
        own, *across = (robust_sigma(noise.wiggles(s, samples)) for s in (along, *cross_slopes))
        return [each / own if own else 0.0 for each in across]

    errors = [
        np.interp(shares(samples)[0], _MOTTLED, (0, 1)) * noise.pilot_sigma(heights, samples)
        for samples in (block * times for times in _BLOCKS)
        if samples * step_m <= _LONGEST_BLOCK_M
    ]
    unbuilt = np.interp(max(shares(block)[1:]), _BUILT, (1, 0))
    return float(unbuilt * np.nan_to_num(errors).max(initial=0.0))
