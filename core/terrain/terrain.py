"""Heights from a DEM, read in small windows so that memory follows the corridor."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from ..base.arrays import Floats, Integers, inverse_2x2
from ..base.errors import InputError
from ..base.progress import UNWATCHED, Progress
from ..base.text import Text
from ..geometry.frame import Frame
from ..geometry.shifts import Shift
from ..geometry.z_values import FILL_VALUES

# Larger windows mean fewer reads, but more memory and more cells far from the road.
_MAX_WINDOW_CELLS = 1_500_000
# A read takes as long as this many cells do, so smaller windows than that save nothing.
_SMALL_WINDOW_CELLS = 60_000
_CELLS_PER_POINT = 12  # sorting a point into a smaller window takes as long as reading these
# No road lies outside these heights, so anything beyond them is a fill value.
_LOWEST_M, _HIGHEST_M = -500.0, 8900.0
_STRETCHED = 1.02  # on the ground, a projection makes cells this much larger than their name


@dataclass(frozen=True)
class Grid:
    """Where a raster's cells lie. `transform` has the six terms of a GDAL geotransform."""

    crs: str | None
    transform: tuple[float, ...]
    columns: int
    rows: int
    _shifts: tuple[Shift, ...] = field(default=(), repr=False)

    @property
    def frame(self) -> Frame:
        """The grid's CRS, for moving points into it and out of it."""
        return Frame(self.crs, self._shifts)

    @property
    def middle(self) -> tuple[slice, slice]:
        """The rows and columns of a modest window at the centre."""
        top, left = max(self.rows // 2 - 256, 0), max(self.columns // 2 - 256, 0)
        return slice(top, min(top + 512, self.rows)), slice(left, min(left + 512, self.columns))

    @property
    def _axes(self) -> Floats:
        return np.reshape(self.transform, (2, 3))[:, 1:]

    @cached_property
    def _to_cells(self) -> Floats:
        return inverse_2x2(self._axes).T

    def cells(self, points: Floats) -> Floats:
        """(column, row) of points in the grid's CRS, with whole numbers at cells' centres."""
        with np.errstate(invalid="ignore"):
            return (points - self.transform[::3]) @ self._to_cells - 0.5

    def cell_size_m(self, point: Floats) -> float:
        """The longer side of a cell, on the ground near a point in the grid's CRS."""
        return float(np.hypot(*(self.frame.metric(point[None])[0] @ self._axes)).max())


class Terrain(Protocol):
    """A source of heights."""

    @property
    def grid(self) -> Grid:
        """Where the cells lie, and how many there are."""

    def window(self, rows: slice, columns: slice) -> Floats:
        """Heights in metres, NaN where there are none. The slices lie within the grid."""
        ...


def is_coarser(cell_m: float, size_m: float) -> bool:
    """Whether cells of this size on the ground are coarser than those of a DEM of `size_m`."""
    return cell_m > _STRETCHED * size_m


def heights_at(
    terrain: Terrain, column: Floats, row: Floats, progress: Progress = UNWATCHED
) -> Floats:
    """Bilinear heights at positions that `Grid.cells` gives."""
    grid, shape = terrain.grid, column.shape
    column, row = column.ravel(), row.ravel()
    heights = np.full(column.shape, np.nan)
    inside = (np.abs(column - (grid.columns - 1) / 2) <= grid.columns / 2 + 1e-6) & (
        np.abs(row - (grid.rows - 1) / 2) <= grid.rows / 2 + 1e-6
    )
    for whole in _windows(grid, column, row, np.flatnonzero(inside), _MAX_WINDOW_CELLS):
        progress.check()
        worth_reading = max(_SMALL_WINDOW_CELLS, _CELLS_PER_POINT * len(whole.chosen))
        parts = [whole]
        if whole.cells > 2 * worth_reading:
            parts = list(_windows(grid, column, row, whole.chosen, worth_reading))
        for part in parts:
            window = terrain.window(part.rows, part.columns)
            # Whether zeros are heights or fill is judged by their rim, so see all there is of it.
            if len(parts) > 1 and not (window.min() > 0 or np.abs(window).min() > 0):
                heights[whole.chosen] = whole.heights(terrain.window(whole.rows, whole.columns))
                break
            heights[part.chosen] = part.heights(window)
    return heights.reshape(shape)


class _Window(NamedTuple):
    """The cells around the `chosen` points, which lie at `x` and `y` in the grid."""

    chosen: Integers
    x: Floats
    y: Floats
    rows: slice
    columns: slice

    @property
    def cells(self) -> int:
        return int((self.rows.stop - self.rows.start) * (self.columns.stop - self.columns.start))

    def heights(self, values: Floats) -> Floats:
        return _bilinear(values, self.x - self.columns.start, self.y - self.rows.start)


def _windows(
    grid: Grid, column: Floats, row: Floats, points: Integers, most_cells: int
) -> Iterator[_Window]:
    """Halves the points' bounds until each part is small enough."""
    pending = [points] if len(points) else []
    while pending:
        chosen = pending.pop()
        x, y = column[chosen], row[chosen]
        columns, rows = _around(x, grid.columns), _around(y, grid.rows)
        wide, high = columns.stop - columns.start, rows.stop - rows.start
        if wide * high > most_cells:
            along = x if wide > high else y
            lower = along < (along.min() + along.max()) / 2
            pending += [chosen[lower], chosen[~lower]]
        else:
            yield _Window(chosen, x, y, rows, columns)


def _around(positions: Floats, size: int) -> slice:
    first = min(max(int(positions.min()), 0), max(size - 2, 0))
    return slice(first, min(int(positions.max()) + 2, size))


def _bilinear(window: Floats, x: Floats, y: Floats) -> Floats:
    """In the outer half of an edge cell the slope carries on; level, it would fake a bend."""
    rows, columns = window.shape
    left = np.minimum(x.astype(np.intp), max(columns - 2, 0))
    top = np.minimum(y.astype(np.intp), max(rows - 2, 0))
    flat, corner = window.ravel(), top * columns + left
    right, down = min(columns - 1, 1), min(rows - 1, 1) * columns
    across = x - left
    upper, lower = flat[corner], flat[corner + down]
    upper = upper + across * (flat[corner + right] - upper)
    lower = lower + across * (flat[corner + down + right] - lower)
    return upper + (y - top) * (lower - upper)


def to_metres(values: Floats, unit_m: float) -> Floats:
    """Scaled cell values as heights, with undeclared fill values turned to NaN."""
    if unit_m == 1 and values.min() >= _LOWEST_M and values.max() <= _HIGHEST_M:
        return values
    with np.errstate(over="ignore", invalid="ignore"):
        heights = values * np.float32(unit_m)
    is_fill = ~((heights >= _LOWEST_M) & (heights <= _HIGHEST_M))
    if unit_m != 1:  # in feet, some fill values would pass for heights
        is_fill |= np.isin(values, FILL_VALUES)
    heights[is_fill] = np.nan
    return heights


def refuse_picture(name: str, is_colour: bool, byte_sample: Floats | None) -> None:
    """Refuse a photo or a hillshade. `byte_sample` is a window of an unscaled 8-bit raster."""
    if is_colour:
        raise InputError(
            Text("{name} is a colour picture, not a DEM; choose a raster of heights.", name=name)
        )
    if byte_sample is not None and _looks_shaded(byte_sample):
        raise InputError(
            Text(
                "{name} looks like a hillshade, not a DEM; choose the raster of heights that it "
                "was made from.",
                name=name,
            )
        )


def _looks_shaded(sample: Floats) -> bool:
    """Shading centres on the grey of level ground, or is far rougher than ground is."""
    bends = np.abs(np.diff(sample, 2, axis=1))
    if not np.isfinite(bends).any():
        return False
    level_grey = 255 * np.sin(np.radians(45))
    return bool(abs(np.nanmedian(sample) - level_grey) < 20 or np.nanmean(bends) > 4)
