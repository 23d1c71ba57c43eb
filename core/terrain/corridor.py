"""The ground along a route and beside it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Flags, Floats
from ..base.progress import UNWATCHED, Progress
from ..base.text import Text
from ..geometry.datums import require_shift
from ..geometry.line import Line
from .terrain import Terrain, heights_at

# Larger batches read the DEM less often, and take more memory.
_SECTIONS_AT_ONCE = 400
# Over which sideways offsets are scaled to cells: shorter is more local, but feels rounding.
_ARM_M = 20.0


@dataclass(frozen=True, eq=False)
class Corridor:
    """Every height is raised by `lift_m`."""

    line: Line
    terrain: Terrain
    progress: Progress = UNWATCHED
    lift_m: float = 0.0

    def require_placed(self, name: Text) -> None:
        """Raises InputError if the line cannot be carried to the terrain's datum."""
        require_shift(self.line.frame, self.terrain.grid.frame, self.line.points, name)

    @cached_property
    def cell_m(self) -> float:
        """NaN where the route lies outside the DEM's CRS."""
        middle = self._in_dem(self.line.at(np.array([self.line.length_m / 2])))[0]
        return self.terrain.grid.cell_size_m(middle) if np.isfinite(middle).all() else np.nan

    def along(self, station_m: Floats) -> Floats:
        """Heights on the centreline."""
        return self.under(self.line.at(station_m))

    def under(self, points: Floats) -> Floats:
        """Heights at points in the line's CRS, of which neighbours lie close together."""
        cells, heights = self.terrain.grid.cells(self._in_dem(points)), np.empty(len(points))
        for first in range(0, len(points), _SECTIONS_AT_ONCE):
            part = slice(first, first + _SECTIONS_AT_ONCE)
            heights[part] = heights_at(self.terrain, cells[part, 0], cells[part, 1], self.progress)
        return heights + self.lift_m

    def cell_heights(self, station_m: Floats) -> Floats:
        """The heights of the cells under the centreline, as stored: not interpolated."""
        centres = np.round(self.terrain.grid.cells(self._in_dem(self.line.at(station_m))))
        return heights_at(self.terrain, centres[:, :1], centres[:, 1:], self.progress)[:, 0]

    def across(
        self, station_m: Floats, left_m: Floats, wanted: Flags | None = None, kind: type = float
    ) -> Floats:
        """A row of heights for each station. `left_m` is one row of offsets, or one for each."""
        grid, points = self.terrain.grid, self.line.at(station_m)
        centres = grid.cells(self._in_dem(points))
        arms = grid.cells(self._in_dem(points + _ARM_M * self.line.leftwards(station_m)))
        offsets = np.broadcast_to(left_m, (len(station_m), left_m.shape[-1]))
        heights: Floats = np.full(offsets.shape, np.nan, kind)
        with np.errstate(invalid="ignore"):
            per_metre = (arms - centres) / _ARM_M
            for first in range(0, len(station_m), _SECTIONS_AT_ONCE):
                part = slice(first, first + _SECTIONS_AT_ONCE)
                column, row = (
                    centres[part, axis, None] + per_metre[part, axis, None] * offsets[part]
                    for axis in (0, 1)
                )
                chosen = slice(None) if wanted is None else wanted[part]
                found = heights_at(self.terrain, column[chosen], row[chosen], self.progress)
                heights[part][chosen] = found + self.lift_m
        return heights

    def _in_dem(self, points: Floats) -> Floats:
        return self.line.frame.to(self.terrain.grid.frame, points)
