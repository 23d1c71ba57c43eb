"""The country between two points, as a grid in metres."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.ndimage import distance_transform_edt, map_coordinates

from ..base.arrays import Complexes, Flags, Floats, Integers, cumulative, interpolate_rows
from ..base.progress import Progress
from ..geometry.frame import Frame
from ..terrain.areas import edge_cuts
from ..terrain.terrain import Terrain, heights_at

# More cells show narrower valleys, and take more time and memory.
_MOST_CELLS_ACROSS = 900


@dataclass(frozen=True, eq=False)
class Land:
    """Places are east + i north from the frame's `origin`.

    `heights` is NaN where no road may go.
    """

    frame: Frame
    origin: complex
    corner: complex
    cell_m: float
    heights: Floats

    def indices(self, places: Any) -> Floats:
        cells = (places - self.corner) / self.cell_m
        return np.stack([cells.imag, cells.real])

    def height_at(self, places: Any) -> Floats:
        return map_coordinates(
            self.heights, self.indices(places), order=1, cval=np.nan, prefilter=False
        )

    def cells_and_heights(self, places: Any) -> tuple[Integers, Floats]:
        """As `planes_at`, without the rises."""
        return self.planes_at(places)[:2]

    def planes_at(self, places: Any) -> tuple[Integers, Floats, Floats]:
        """The nearest cells, counted row by row, the heights on their tangent planes, and the
        rises of those over a cell to the north and to the east.

        This is several times as fast as `height_at`.
        """
        at = ((places - self.corner) / self.cell_m).astype(np.complex64)
        rows, columns = self.heights.shape
        row, column = np.rint(at.imag).clip(0, rows - 1), np.rint(at.real).clip(0, columns - 1)
        cells = (row * columns + column).astype(np.intp)
        plane = self._planes.take(cells, axis=0)
        north, east = at.imag - row, at.real - column
        return cells, plane[..., 0] + north * plane[..., 1] + east * plane[..., 2], plane[..., 1:3]

    @cached_property
    def _planes(self) -> Floats:
        """Each cell's height and its rises to the next cells. The outermost are off limits."""
        heights = np.pad(self.heights[1:-1, 1:-1], 1, constant_values=np.nan)
        rises = np.nan_to_num(np.gradient(self.heights))
        # A fourth column, as numpy gathers rows of 16 bytes three times as fast as rows of 12.
        return np.stack([heights, *rises, heights], axis=-1).astype(np.float32).reshape(-1, 4)

    def points(self, places: Any, frame: Frame) -> Floats:
        shifted = places + self.origin
        return self.frame.to(frame, np.stack([shifted.real, shifted.imag], axis=-1))

    def distance_from(self, places: Any) -> Floats:
        """For each cell, in metres."""
        clear = np.ones(self.heights.shape, bool)
        rows, columns = np.round(self.indices(places)).astype(int)
        clear[rows.clip(0, clear.shape[0] - 1), columns.clip(0, clear.shape[1] - 1)] = False
        return distance_transform_edt(clear) * self.cell_m


def metric_frame(frame: Frame, point: Floats) -> Frame:
    """A frame in true metres around a point."""
    if frame.is_local:
        return frame
    lon, lat = frame.to(Frame("EPSG:4326"), point[None])[0]
    return Frame(f"+proj=aeqd +lon_0={lon:.8f} +lat_0={lat:.8f} +datum=WGS84")


def survey_land(
    terrain: Terrain,
    frame: Frame,
    origin: complex,
    stops: Complexes,
    margin_m: float,
    progress: Progress,
) -> Land:
    """The DEM resampled to `margin_m` around the `stops`, which are measured from `origin`."""
    grid = terrain.grid
    size = np.array([(0, 0), (grid.columns, 0), (0, grid.rows), (grid.columns, grid.rows)])
    corners = np.array(grid.transform[::3]) + size @ np.reshape(grid.transform, (2, 3))[:, 1:].T
    reach = grid.frame.to(frame, corners) - (origin.real, origin.imag)
    ends = np.column_stack([stops.real, stops.imag])
    low, high = ends.min(axis=0) - margin_m, ends.max(axis=0) + margin_m
    if np.isfinite(reach).all() and np.ptp(reach, axis=0).max() < 1e6:
        low, high = np.maximum(low, reach.min(axis=0)), np.minimum(high, reach.max(axis=0))
    native = grid.cell_size_m(frame.to(grid.frame, np.array([[origin.real, origin.imag]]))[0])
    cell = max((high - low).max() / _MOST_CELLS_ACROSS, min(native, 15.0))
    low, high = low - 2 * cell, high + 2 * cell
    east, north = (np.arange(first, last + cell, cell) for first, last in zip(low, high))
    land = Land(frame, origin, complex(*low), cell, np.zeros(0))
    cells = grid.cells(land.points(east + 1j * north[:, None], grid.frame))
    return Land(
        frame,
        origin,
        land.corner,
        cell,
        heights_at(terrain, cells[..., 0], cells[..., 1], progress),
    )


def inside_areas(land: Land, areas: Sequence[Sequence[Floats]], frame: Frame) -> Flags:
    """The cells in or on any area. An area is a list of rings of (x, y): its outline and holes."""
    inside = np.zeros(land.heights.shape, bool)
    for window, own in cells_of_areas(land, areas, frame, with_outlines=True):
        inside[window] |= own
    return inside


def cells_of_areas(
    land: Land, areas: Sequence[Sequence[Floats]], frame: Frame, with_outlines: bool = False
) -> Iterator[tuple[tuple[slice, slice], Flags]]:
    """For each area: the window of the land round it, and which cells there have their middles in
    it. Without its outline, an area thinner than a cell may be missed.

    Not by shapely 1.8: its buffer, to catch the outline, loses half of a ring that crosses itself.
    """
    rings = [np.asarray(ring, float)[:, :2] for area in areas for ring in area]
    if not rings:
        return
    places = frame.to(land.frame, np.concatenate(rings)) @ (1, 1j) - land.origin
    moved = iter(np.split(land.indices(places)[::-1].T, np.cumsum([len(r) for r in rings])))
    size = land.heights.shape[::-1]
    for area in areas:
        own = [next(moved) for _ in area]
        # An area that this frame cannot reach is nowhere near.
        own = own if all(np.isfinite(ring).all() for ring in own) else []
        corners = np.concatenate(own or [np.full((1, 2), -2.0)])
        low = np.floor(corners.min(axis=0)).clip(0, size).astype(int)
        high = np.ceil(corners.max(axis=0) + 1).clip(0, size).astype(int)
        columns, rows = high - low
        cuts = np.zeros((rows, columns + 1), np.uint8)
        for ring in own if rows * columns else ():
            row, x = edge_cuts(ring - low, np.arange(rows, dtype=float))
            np.bitwise_xor.at(cuts, (row, np.ceil(x).clip(0, columns).astype(int)), 1)
        inside = np.bitwise_xor.accumulate(cuts, axis=1)[:, :-1].astype(bool)
        for ring in own if with_outlines and rows * columns else ():
            edge = _outline_cells(ring) - low
            inside[tuple(edge[((edge >= 0) & (edge < (columns, rows))).all(axis=1)].T[::-1])] = True
        yield (slice(low[1], high[1]), slice(low[0], high[0])), inside


def _outline_cells(ring: Floats) -> Integers:
    closed = np.concatenate([ring, ring[:1]])
    steps = cumulative(np.ceil(np.minimum(np.hypot(*np.diff(closed, axis=0).T), 1e5)) + 1)
    return np.round(interpolate_rows(np.arange(steps[-1] + 1), steps, closed)).astype(int)
