"""Finds where a road runs into its own roadbed."""

from __future__ import annotations

from scipy.spatial import cKDTree

from ..base.arrays import Floats
from ..base.spans import Span


def loops(station_m: Floats, ground: Floats, width_m: float) -> list[Span]:
    """From each station to a later one that is within `width_m` of it, but far along the road."""
    pairs = station_m[cKDTree(ground).query_pairs(width_m, output_type="ndarray")]
    return list(map(Span._make, pairs[pairs[:, 1] - pairs[:, 0] > 3 * width_m].tolist()))
