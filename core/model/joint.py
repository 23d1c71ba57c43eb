"""Where a route ends and its road plainly goes on, as another route."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.arrays import Floats


@dataclass(frozen=True, eq=False)
class Joint:
    """The lines turn by `turn` radians there, and by up to `turn_beside` at the next vertices.

    `chord_m` is the shorter of the two segments that meet. At each of `beyond_m`, the other road
    lies `above_m` above this route's grade carried on; NaN where that is not known. `gap_m` of
    road between the two is not drawn, and is left out of those distances.
    """

    station_m: float
    turn: float
    turn_beside: float
    chord_m: float
    beyond_m: Floats
    above_m: Floats
    error_m: Floats
    gap_m: float = 0.0
