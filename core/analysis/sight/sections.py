"""The surface that can block a view, as a table of cross-sections."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

import numpy as np
from scipy.ndimage import maximum_filter1d

from ...base.arrays import Flags, Floats, Integers, fill_gaps
from ...base.spans import Span, covered, flagged
from ...geometry.line import Line, even_stations
from ...geometry.profile import Profile
from ...terrain.corridor import Corridor
from ...terrain.surroundings import Surroundings, points_by_obstacle
from ..roadbed import Roadbed
from .surface_model import read_surface_model

# Closer sections miss fewer narrow obstructions, and take longer.
STEP_M = 5.0
# Finer offsets place a wall beside the road better, and take more memory.
FINEST_M = 0.25
# Wider sections see across broader bends, and read more of the DEM.
WIDEST_M = 200.0
# Faster growth saves offsets but blurs far ground, where a metre sideways matters less.
_GROWTH = 1.07
# Larger knows a built road in a noisier DEM, but misses the faces of shallow cuts.
_SAME_SURFACE_M = 0.3
# Rise over run. Lower finds lower walls, but takes steep banks for walls.
_STEEPER_THAN_BANKS = 4.0
# A tunnel's wall is given this height, which no sight line under its roof can pass over.
_WALL_M = 10.0
# Two columns this close put a wall's face on the roadbed's edge, and not halfway to a neighbour.
_FACE_M = 0.002
# An obstacle this near the middle of a lane is over the road or under it, as traffic passes there.
_IN_LANE_M = 1.0

_Table = TypeVar("_Table", Floats, Flags)


@dataclass(frozen=True)
class Roadside:
    """What is known of the ground beside the road.

    `as_surveyed` is True where a fine DEM shows the road as built, and None where that has to
    be told by comparing it with the profile. `clear` are portals and the like, where
    the DEM does not show what stands beside the road.
    """

    corridor: Corridor | None
    as_surveyed: bool | None
    noise_m: float
    clear: tuple[Span, ...]
    surroundings: Surroundings


class _Beside(NamedTuple):
    """The least that stands beside the road, where more may, and where it is a cut's face."""

    height_m: Floats
    is_unseen: Flags
    is_cut: Flags
    lacks_elevations: bool = False


@dataclass(frozen=True, eq=False)
class Sections:
    """`heights` has a row for each station and a column for each of `left_m`; NaN is unknown.

    Outside the roadbed a row never falls outwards, for a sight line that has swept past a ridge
    was stopped by it. `obstacles` are rows of (section, offset, height of the top).

    `may_be_higher` is shaped like `heights`. `is_cut` flags the sections with a cut that is yet
    to be made. `without_surface` is where a surface model was given, and says nothing.

    `edge_m` is each section's half width, and `half_width_m` the least of them. `rise_m` is shaped
    like `heights`: the roadbed above `road_m`. `has_barrier` flags the sections with an obstacle
    between the two outermost lanes.
    """

    station_m: Floats
    centres: Floats
    tangents: Floats
    road_m: Floats
    left_m: Floats
    heights: Floats
    obstacles: Floats
    half_width_m: float
    may_be_higher: Flags
    is_cut: Flags
    without_surface: tuple[Span, ...]
    surface_lacks_elevations: bool
    edge_m: Floats
    rise_m: Floats
    is_tunnel: Flags
    has_barrier: Flags

    def columns(self, left_m: Floats) -> Integers:
        return np.searchsorted((self.left_m[1:] + self.left_m[:-1]) / 2, left_m)

    def roadbed_m(self, section: Integers, left_m: Floats) -> Floats:
        """The height of the road's surface; past its edge, that of the edge."""
        return self.road_m[section] + self.rise_m[section, self.columns(left_m)]

    def is_wall(self, section: Integers, left_m: Floats) -> Flags:
        """Whether each place is in a tunnel's wall, to within a column."""
        return self.is_tunnel[section] & (np.abs(left_m) > self.edge_m[section] - FINEST_M / 2)

    def column_end_m(self, offset_m: float) -> float:
        """The outer edge of the column at this offset. What stands further out is in another."""
        edges = (self.left_m[1:] + self.left_m[:-1]) / 2
        return float(next(iter(edges[edges > offset_m]), offset_m))

    def mirrored(self) -> Sections:
        return replace(
            self,
            centres=self.centres[::-1],
            tangents=-self.tangents[::-1],
            road_m=self.road_m[::-1],
            heights=self.heights[::-1, ::-1],
            obstacles=self.obstacles * (-1, -1, 1) + (len(self.station_m) - 1, 0, 0),
            may_be_higher=self.may_be_higher[::-1, ::-1],
            is_cut=self.is_cut[::-1],
            without_surface=tuple(s.mirrored(self.station_m[-1]) for s in self.without_surface),
            edge_m=self.edge_m[::-1],
            rise_m=self.rise_m[::-1, ::-1],
            is_tunnel=self.is_tunnel[::-1],
            has_barrier=self.has_barrier[::-1],
        )

    def seen_from(self, lane_left_m: float | Floats) -> Floats:
        """The heights, with each obstacle reaching outwards from the lane."""
        lane = np.broadcast_to(lane_left_m, self.station_m.shape)
        rows, (left, top) = self.obstacles[:, 0].astype(int), self.obstacles[:, 1:].T
        heights = self.heights
        for side in (1, -1):
            if (chosen := side * (left - lane[rows]) > _IN_LANE_M).any():
                tops = np.full(heights.shape, -np.inf, heights.dtype)
                np.maximum.at(tops, (rows[chosen], self.columns(left[chosen])), top[chosen])
                np.maximum.accumulate(tops[:, ::side], axis=1, out=tops[:, ::side])
                heights = np.where(np.isfinite(tops), np.fmax(heights, tops), heights)
        return heights


def cut_sections(
    line: Line, profile: Profile, roadbed: Roadbed, roadside: Roadside, reach_m: float
) -> Sections:
    """Cross-sections of road, ground and obstacles, wide enough to look `reach_m` ahead."""
    station = even_stations(line.length_m, STEP_M)
    road = fill_gaps(profile.elevation_m(station))
    edge = roadbed.half_width_m(station)
    needed = _needed_widths(line, station, reach_m) + edge.max()
    inner, outward = _offsets_m(np.unique(edge), needed.max(), bool(roadbed.tunnels))
    left = np.concatenate([-outward[::-1], inner, outward])
    beside = np.concatenate([outward, -outward])
    wanted = (outward <= needed[:, :, None]).reshape(len(station), -1)
    ground = _ground(station, road, beside, wanted, roadbed, roadside)

    # However short a tunnel is, it must take in a section.
    is_tunnel = covered(station, [span.widened(STEP_M / 2) for span in roadbed.tunnels])
    is_open = (np.abs(beside) > edge[:, None]) & ~is_tunnel[:, None]
    is_clear = covered(station, roadside.clear)[:, None] & is_open
    wanted &= is_open
    is_unseen = ground.is_unseen & wanted & ~is_clear
    standing = ground.height_m.astype(np.float32, copy=False)
    np.putmask(standing, ~wanted | is_clear, -np.inf)
    heights = _across(standing, np.zeros(len(station), np.float32), len(inner))
    rise = np.broadcast_to(np.float32(0), heights.shape)
    if roadbed.tilted:
        rise = roadbed.rise_m(station, left).astype(np.float32)
    np.add(road.astype(np.float32)[:, None], rise, out=heights, where=np.abs(left) <= edge[:, None])
    walls = np.abs(left) > edge[is_tunnel, None] - _FACE_M / 2
    heights[is_tunnel] = np.where(walls, road[is_tunnel, None] + _WALL_M, heights[is_tunnel])

    obstacles = _obstacles(line, station, road, roadbed, is_tunnel, roadside, left[-1])
    rows = obstacles[:, 0].astype(int)
    is_barrier = np.abs(obstacles[:, 1]) < _outer_lane_m(roadbed, station)[rows] - _IN_LANE_M
    return Sections(
        station,
        line.ground_at(station),
        line.tangents(station),
        road,
        left,
        heights,
        obstacles,
        float(edge.min()),
        may_be_higher=_across(is_unseen | is_clear, np.zeros(len(station), bool), len(inner)),
        is_cut=(ground.is_cut & wanted).any(axis=1),
        without_surface=tuple(flagged(station, is_unseen.any(axis=1))),
        surface_lacks_elevations=ground.lacks_elevations,
        edge_m=edge,
        rise_m=rise,
        is_tunnel=is_tunnel,
        has_barrier=np.bincount(rows[is_barrier], minlength=len(station)) > 0,
    )


def _across(beside: _Table, roadbed: _Table, roadbed_columns: int) -> _Table:
    """Whole rows from right to left, of the two sides' values and the roadbed's.

    It writes over `beside`: fresh memory for tables this large takes longer than the sums.
    """
    sides = beside.reshape(len(beside), 2, -1)
    if sides.any():
        np.maximum.accumulate(sides, axis=2, out=sides)
    middle = np.broadcast_to(roadbed[:, None], (len(roadbed), roadbed_columns))
    return np.concatenate([sides[:, 1, ::-1], middle, sides[:, 0]], axis=1)


def _offsets_m(edges_m: Floats, widest_m: float, has_walls: bool) -> tuple[Floats, Floats]:
    """The columns across the narrowest of the rising `edges_m`, and those to one side of it."""
    steps = [FINEST_M / 2]
    while steps[-1] < WIDEST_M and edges_m[-1] + steps[-1] < widest_m:
        steps.append(max(steps[-1] + FINEST_M, steps[-1] * _GROWTH))
    inner = np.linspace(-edges_m[0], edges_m[0], 2 * int(edges_m[0] / FINEST_M) + 1)
    between = np.arange(edges_m[0] + FINEST_M / 2, edges_m[-1], FINEST_M)
    outward = np.concatenate([between, edges_m[1:], edges_m[-1] + steps])
    if has_walls:
        inner = np.union1d(inner, (edges_m[0] - _FACE_M) * np.array([-1, 1]))
        outward = np.append(outward, edges_m[1:] - _FACE_M)
    return inner, np.unique(outward)


def _needed_widths(line: Line, station: Floats, reach_m: float) -> Floats:
    """How far to the left and right of each section a sight line can pass."""
    centres = line.ground_at(station)
    widths = np.zeros((len(station), 2))
    for before, after in ((0.5, 0.5), (0.25, 0.75), (0.75, 0.25), (0.25, 0.25), (0.1, 0.1)):
        start = line.ground_at(station - before * reach_m) - centres
        chord = line.ground_at(station + after * reach_m) - centres - start
        left = (chord[:, 0] * start[:, 1] - chord[:, 1] * start[:, 0]) / (np.hypot(*chord.T) + 1e-9)
        widths = np.maximum(widths, np.stack([left, -left], axis=1))
    return np.minimum(1.4 * maximum_filter1d(widths, 9, axis=0) + 5, WIDEST_M)


def _ground(
    station: Floats, road: Floats, beside: Floats, wanted: Flags, roadbed: Roadbed, side: Roadside
) -> _Beside:
    nowhere = np.zeros(wanted.shape, bool)
    if side.corridor is None:
        return _Beside(np.full(wanted.shape, np.nan), nowhere, nowhere)
    ground = side.corridor.across(station, beside, wanted, np.float32)
    ground -= 2 * side.noise_m
    if side.as_surveyed is not False:
        ground = _with_walls_in_place(ground, beside[: len(beside) // 2], side.corridor.cell_m)
    cut_face = _cut_faces_m(station, road, beside, roadbed, side)
    is_cut = ground > cut_face
    if side.surroundings.surface is None:
        return _Beside(np.minimum(ground, cut_face, out=ground), nowhere, is_cut)
    model = read_surface_model(
        side.surroundings.surface, side.corridor, station, beside, wanted, ground
    )
    tops = np.full(ground.shape, np.nan) if model is None else model
    # What stands on ground that is cut away goes with it.
    heights = np.where(is_cut, cut_face, np.fmax(ground, tops))
    return _Beside(heights, np.isnan(tops) & np.isfinite(ground) & ~is_cut, is_cut, model is None)


def _cut_faces_m(
    station: Floats, road: Floats, beside: Floats, roadbed: Roadbed, side: Roadside
) -> Floats:
    """The heights that the ground is yet to be cut down to; infinite where the road is built."""
    if side.as_surveyed:
        return np.array(np.inf)
    past_edge = np.abs(beside) - roadbed.half_width_m(station)[:, None]
    faces = road[:, None] + past_edge / roadbed.stretches[0].section.cut_slope
    if roadbed.tilted:
        faces += roadbed.rise_m(station, beside)
    if side.as_surveyed is None and side.corridor:
        mismatch = maximum_filter1d(np.abs(side.corridor.along(station) - road), 11)
        faces[mismatch < _SAME_SURFACE_M] = np.inf
    return faces


def _with_walls_in_place(ground: Floats, outward_m: Floats, cell_m: float) -> Floats:
    """Interpolation starts a wall at the last low cell, though on average it is half a cell on."""
    sides = ground.reshape(len(ground), 2, -1)
    within, beyond = (
        np.abs(outward_m[:, None] - outward_m - shift).argmin(axis=0)
        for shift in (-cell_m / 2, cell_m)
    )
    rise = sides.take(beyond, axis=2)
    rise -= sides
    if not (is_wall := rise > _STEEPER_THAN_BANKS * cell_m).any():
        return ground
    return np.where(is_wall, sides.take(within, axis=2), sides).reshape(ground.shape)


def _outer_lane_m(roadbed: Roadbed, station: Floats) -> Floats:
    return roadbed.along(station, lambda each: each.section.lane_centre_m)


def _obstacles(
    line: Line,
    station: Floats,
    road: Floats,
    roadbed: Roadbed,
    is_tunnel: Flags,
    side: Roadside,
    reach_m: float,
) -> Floats:
    edge, lane = roadbed.half_width_m(station), _outer_lane_m(roadbed, station)
    is_hidden = covered(station, side.clear) & ~is_tunnel
    kept = [np.zeros((0, 3))]
    for points in points_by_obstacle(side.surroundings, line, reach_m):
        rows, away = np.round(points[:, 0] / station[1]).astype(int), np.abs(points[:, 1])
        is_past_wall = is_tunnel[rows] & (away > edge[rows])
        is_in_lane = is_tunnel[rows] & (np.abs(away - lane[rows]) < _IN_LANE_M / 2)
        # What reaches from a lane to beyond the wall stands on the hill above.
        is_above = is_tunnel[rows] if is_past_wall.any() and is_in_lane.any() else is_past_wall
        kept.append(points[~is_above & ~is_hidden[rows]])
    at, left, height = np.concatenate(kept).T
    rows = np.round(at / station[1]).astype(int)
    base = road[rows] + roadbed.rise_m(at, left[:, None])[:, 0]
    if side.corridor is not None and len(rows):
        ground = side.corridor.across(at, left[:, None])[:, 0]
        base = np.where((np.abs(left) > edge[rows]) & np.isfinite(ground), ground, base)
    return np.column_stack([rows, left, base + height])
