"""The area of a cross-section, where the ground beside the road is a plane."""

from __future__ import annotations

import numpy as np

from ..analysis.earthwork import widest_slope_m
from ..base.arrays import Floats
from ..standards.section import Section

# The least by which a side slope is taken to gain on the ground: less is truer on a steep
# hillside, but makes the cost jump where cut turns to fill.
_LEAST_CLOSING = 0.02
_LEAST_CROSSFALL = 0.005  # it is a divisor


def area_m2(depth_m: Floats, crossfall: Floats, slope: float, section: Section) -> Floats:
    """Of the cut at a depth below the ground, or of the fill at a height above it.

    `crossfall` is the ground's rise for each metre across, and `slope` that of the cut or fill.
    """
    fall = np.maximum(crossfall, _LEAST_CROSSFALL)
    edge = fall * section.half_width_m
    deep, shallow = np.maximum(depth_m + edge, 0), np.maximum(depth_m - edge, 0)
    # A slope that is no steeper than the hillside runs on until a wall stops it.
    closing = 1 / slope - fall
    width = np.minimum(deep / np.maximum(closing, _LEAST_CLOSING), widest_slope_m(section))
    inner = (deep**2 - shallow**2) / fall + shallow**2 / (1 / slope + fall)
    return inner / 2 + width * (deep - closing * width / 2)
