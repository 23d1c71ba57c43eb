"""How far each height under a line may be from the road."""

from __future__ import annotations

import math

import numpy as np
from scipy.ndimage import median_filter, uniform_filter1d

from ...base.arrays import Floats, fill_gaps
from ...terrain.terrain import is_coarser
from . import noise

_LEAST_SIGMA_M = 0.015  # no pavement is truer than this
SIDE_SLOPE_DOUBT = 0.3  # cells by which the line and the DEM may miss each other
_SHOWS_THE_ROAD_M = 5.0
_WIDER_THAN_THE_ROAD_M = (5.1, 10.2)  # from cells that just show it to those that blur it
_LONGEST_BLOCK_M = 150.0
_LONG_RUN_FACTOR = 6.0  # from neighbours' scatter to long-run scatter, for noise a few cells wide
# Times the usual error. Higher ignores more false hills, and lets the profile leave real ones.
_MOST_DISTRUSTED = 2.5
# Cells up to the first size show a road's humps, and from the second only the land's.
_SHOWS_HUMPS_M = (11.0, 15.0)
# The same for the fall across one cell: on a steep side, spurs and gullies pass for humps.
_GENTLE_FALL_M = (0.7, 1.2)
# No rolling road is dead level for this share of its length. A DEM from contours is, on its treads.
_TERRACED = 0.25
_LEVEL_M = 0.001
# Of a cell: the least error left to a DEM of an undulating road. Less follows smaller humps.
_LEAST_SIGMA_CELLS = 0.01
_WHITE_RUN_FACTOR = 1.5  # as _LONG_RUN_FACTOR, for noise that is new in each cell


def shows_the_road(cell_m: float) -> bool:
    """Whether the cells are narrower than a road."""
    return not is_coarser(cell_m, _SHOWS_THE_ROAD_M)


def is_coarse(cell_m: float) -> bool:
    """Whether the cells are those of a satellite's DEM, which shows the land and not the road."""
    return is_coarser(cell_m, _SHOWS_HUMPS_M[1])


def samples_alike(step_m: float, cell_m: float) -> float:
    """Samples within three cells of each other share their errors."""
    return max(3 * cell_m / step_m, 1)


def cautious_errors(heights: Floats, tilt: Floats, step_m: float, cell_m: float) -> Floats:
    """Each sample's error if all unevenness is the DEM's: more where it is rough or tilted."""
    block = noise.block_samples(step_m, cell_m)
    sigma = noise.pilot_sigma(heights, block)
    sees_grades = block * step_m > _LONGEST_BLOCK_M
    if sees_grades:
        # So long a block takes the road's own ups and downs for noise.
        sigma = min(sigma, _LONG_RUN_FACTOR * noise.pilot_sigma(heights, 1))
    if np.isnan(sigma):
        sigma = 0.1 * cell_m * math.sqrt(samples_alike(step_m, cell_m))
    sigma = max(sigma, _LEAST_SIGMA_M)
    spikes = heights - median_filter(fill_gaps(heights), 2 * block + 1, mode="nearest")
    rough = np.maximum(
        noise.local_roughness(noise.wiggles(heights, 1), 4 * block) / 1.5, np.abs(spikes) / 2
    )
    if not (shows_the_road(cell_m) or sees_grades):
        # Such a DEM shows the land around the road, so its humps and stairs are not the road's.
        humps = noise.local_roughness(noise.wiggles(fill_gaps(heights), block), 6 * block)
        rough = np.maximum(rough, np.minimum(2 * humps, 4 * (humps - 1.5 * sigma)))
    errors = np.maximum(np.maximum(_aside(tilt, step_m, cell_m), rough), sigma)
    if is_coarse(cell_m):
        return np.minimum(errors, _MOST_DISTRUSTED * np.nanmedian(errors))
    return errors


def trusting_errors(heights: Floats, tilt: Floats, step_m: float, cell_m: float) -> Floats:
    """Each sample's error if only the unevenness from one cell to the next is the DEM's.

    A tilt counts for half as much, as the DEM has been found to show the road.
    """
    block = noise.block_samples(step_m, cell_m)
    rough = _WHITE_RUN_FACTOR * noise.local_roughness(noise.wiggles(heights, 1), 4 * block)
    least = max(_LEAST_SIGMA_CELLS * cell_m, _LEAST_SIGMA_M)
    return np.maximum(np.maximum(_aside(tilt, step_m, cell_m) / 2, rough), least)


def trust(heights: Floats, tilt: Floats, step_m: float, cell_m: float) -> float:
    """From 0 to 1: how surely the humps and dips in these heights are the road's own."""
    rises = np.abs(np.diff(heights))
    if (rises < _LEVEL_M).sum() > _TERRACED * np.isfinite(rises).sum():
        return 0.0
    fall_m = cell_m * float(np.median(fill_gaps(tilt)))
    shows_road = np.minimum(
        np.interp(cell_m, _SHOWS_HUMPS_M, (1, 0)), np.interp(fall_m, _GENTLE_FALL_M, (1, 0))
    )
    return float(shows_road * noise.undulation(heights, noise.block_samples(step_m, cell_m)))


def stated_errors(fitted: Floats, cautious: Floats, cell_m: float) -> Floats:
    """The errors that decide what is certain, from those that the fit was weighted by.

    Where a cell is wider than the road, a hump is followed, but it may still be the land's.
    """
    wariness = np.interp(cell_m, _WIDER_THAN_THE_ROAD_M, (0, 1))
    return fitted * np.maximum(cautious / fitted, 1) ** wariness


def _aside(tilt: Floats, step_m: float, cell_m: float) -> Floats:
    nearby = uniform_filter1d(fill_gaps(tilt), 2 * noise.block_samples(step_m, cell_m) + 1)
    return SIDE_SLOPE_DOUBT * cell_m * math.sqrt(samples_alike(step_m, cell_m)) * nearby
