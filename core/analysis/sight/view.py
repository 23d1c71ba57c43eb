"""How far a driver going one way can see, and what its sight lines pass over."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...base.arrays import Flags, Floats, Integers, cumulative, interpolate_rows
from ...base.progress import Progress
from .sections import FINEST_M, Sections

# Larger batches spend less time in Python, and take more memory.
_EYES_AT_ONCE = 1500
# Few eyes try several objects in one pass. More saves calls, but tries objects in vain.
_CROSSINGS_AT_ONCE = 40_000
# Each halves the error of a sight distance, for one more pass.
_HALVINGS = 4
# Objects are tried every second section this far, then every fourth: short dips against time.
_NEAR_SECTIONS = 30
_UNKNOWN_WALL_M = 1e6
# Enough that rounding hides no object on the surface; more would lengthen sight.
_GRAZING_M = 1e-3


class SightLines(NamedTuple):
    """Where some sight lines cross the sections: a row for each section, a column for each line.

    Only the crossings that are `is_between` the eye and the object count.
    """

    object_m: Floats
    section: Integers
    left_m: Floats
    height_m: Floats
    is_between: Flags


@dataclass(frozen=True, eq=False)
class _Fan:
    """The sections ahead of some eyes: a row for each section ahead, a column for each eye."""

    eyes: Floats  # east, north, height
    first: Integers
    rows: Integers  # where each section starts in the flattened table
    east: Floats  # the tangent at each section
    north: Floats
    nearness: Floats  # one over how far ahead of the eye the section lies
    left: Floats  # the eye's offset in each section, in steps of the column look-up

    def of(self, chosen: Integers) -> _Fan:
        arrays: tuple[Any, ...] = (self.rows, self.east, self.north, self.nearness, self.left)
        return _Fan(self.eyes[chosen], self.first[chosen], *(a.take(chosen, 1) for a in arrays))


@dataclass(frozen=True, eq=False)
class View:
    """`doubt_m` is how far the surface may be out, sideways and in height.

    `blur_m` is how far a raster's cells can spread a face towards the road. `lane_left_m` is the
    offset of the lane in each section.
    """

    sections: Sections
    lane_left_m: Floats
    eye_height_m: float
    doubt_m: tuple[float, float]
    blur_m: float
    progress: Progress

    def distances(self, eye_m: Floats, object_heights_m: Sequence[float], reach_m: float) -> Floats:
        """A row of distances along the lane for each object, infinite where nothing hides it."""
        return self._search(eye_m, object_heights_m, reach_m, self._known)

    def verified(self, eye_m: Floats, object_heights_m: Sequence[float], reach_m: float) -> Floats:
        """As `distances`, but unknown ground blocks the view."""
        return self._search(eye_m, object_heights_m, reach_m, self._walled)

    def lane_at_m(self, station_m: Floats) -> Floats:
        """The lane's offset to the left at any stations."""
        return np.interp(station_m, self.sections.station_m, self.lane_left_m)

    def lane_ahead_m(self, eye_m: Floats) -> Floats:
        """The length of the lane from each station to the route's end."""
        return self._lane_m[-1] - np.interp(eye_m, self.sections.station_m, self._lane_m)

    def station_ahead_m(self, eye_m: Floats, length_m: Floats) -> Floats:
        """The station that lies this far along the lane from each eye."""
        station = self.sections.station_m
        return np.interp(np.interp(eye_m, station, self._lane_m) + length_m, self._lane_m, station)

    def has_unknown_ground(self, eye_m: Floats, reach_m: float) -> Flags:
        """Whether any section within reach of each eye has some."""
        return self.comes_to(self._is_unknown.any(axis=1), eye_m, reach_m)

    def comes_to(self, flags: Flags, eye_m: Floats, reach_m: float) -> Flags:
        """Whether any section within reach of each eye is flagged."""
        flagged_before = cumulative(flags.astype(float))
        first = np.searchsorted(self.sections.station_m, eye_m)
        last = np.minimum(first + self._count(reach_m) + 1, len(flagged_before) - 1)
        return flagged_before[last] > flagged_before[first]

    def lines(self, eye_m: Floats, length_m: Floats, object_height_m: float) -> SightLines:
        """The sight line from each eye to an object that far along the lane."""
        objects = self.station_ahead_m(eye_m, length_m)
        fan = self._fan(eye_m, self._count(float(length_m.max())))
        targets = self._from_eyes(fan, objects)
        beyond, left = self._crossings(fan, targets, len(fan.rows))
        section = fan.rows // len(self.sections.left_m)
        return SightLines(
            objects,
            section,
            (left - self._middle) * FINEST_M / 2,
            fan.eyes[:, 2] + (targets[:, 2] + object_height_m) / beyond,
            (beyond > 1) & (self.sections.station_m[section] < objects),
        )

    def surface_m(self, section: Integers, left_m: Floats) -> Floats:
        """The height of all that is known to stand at these offsets of these sections."""
        steps = left_m * 2 / FINEST_M + self._middle
        return self._surface(self._known, section * len(self.sections.left_m), steps)

    def _search(
        self, eye_m: Floats, object_heights_m: Sequence[float], reach_m: float, table: Floats
    ) -> Floats:
        found = np.full((len(object_heights_m), len(eye_m)), np.inf)
        heights = np.array(object_heights_m)[:, None] + _GRAZING_M
        for first in range(0, len(eye_m), _EYES_AT_ONCE):
            self.progress.check()
            part = slice(first, first + _EYES_AT_ONCE)
            fan = self._fan(eye_m[part], self._count(reach_m))
            seen, hidden = self._brackets(fan, heights, table)
            start = np.interp(eye_m[part], self.sections.station_m, self._lane_m)
            for row, height in enumerate(heights[:, 0]):
                chosen = np.flatnonzero(hidden[row])
                if chosen.size:
                    ends = seen[row, chosen], hidden[row, chosen]
                    last = self._last_seen(fan.of(chosen), *ends, height, table)
                    lane = np.interp(last, self.sections.station_m, self._lane_m)
                    found[row, first + chosen] = lane - start[chosen]
        return np.where(found < reach_m, found, np.inf)

    def _brackets(self, fan: _Fan, heights: Floats, table: Floats) -> tuple[Integers, Integers]:
        """For each object and eye, how many sections ahead it is last seen and first hidden."""
        count, last = len(fan.rows), len(self._lane) - 1
        tried = np.array(
            [*range(0, min(count, _NEAR_SECTIONS), 2), *range(_NEAR_SECTIONS, count, 4), count]
        )
        seen, hidden = np.zeros((2, len(heights), len(fan.eyes)), int)
        active, done, is_open = np.arange(len(fan.eyes)), 0, hidden == 0
        while done + 1 < len(tried) and active.size:
            ahead = tried[done + 1 :][: max(_CROSSINGS_AT_ONCE // (count * len(active)), 1)]
            is_hidden = self._heights_needed_ahead(fan, ahead, table) > heights[..., None]
            rows, eyes = np.divmod(np.flatnonzero(is_hidden.any(axis=1) & is_open), len(active))
            step = done + is_hidden[rows, :, eyes].argmax(axis=1)
            is_open[rows, eyes] = False
            seen[rows, active[eyes]], hidden[rows, active[eyes]] = tried[step], tried[step + 1]
            done += len(ahead)
            unfinished = np.flatnonzero(is_open.any(axis=0) & (fan.first + ahead[-1] < last))
            if len(unfinished) < 0.6 * len(active):
                fan, active = fan.of(unfinished), active[unfinished]
                is_open = is_open.take(unfinished, axis=1)
        return seen, hidden

    def _heights_needed_ahead(self, fan: _Fan, ahead: Integers, table: Floats) -> Floats:
        """A row for an object at each of these numbers of sections ahead; a column for each eye."""
        count = int(ahead[-1])
        targets = self._lane.take(fan.first + ahead[:, None], axis=0, mode="clip") - fan.eyes
        if len(ahead) > 1:
            is_before = np.arange(count)[:, None] < ahead[:, None, None]
            fan = replace(fan, nearness=fan.nearness[:count] * is_before)
        return self._height_needed(fan, targets, count, table)

    def _last_seen(
        self, fan: _Fan, seen: Integers, hidden: Integers, height: float, table: Floats
    ) -> Floats:
        station = self.sections.station_m
        near, far = (station[np.minimum(fan.first + n, len(station) - 1)] for n in (seen, hidden))
        count = int(hidden.max())
        # Sections past the object could still cross its sight line, where the road doubles back.
        fan.nearness[:count][np.arange(count)[:, None] >= hidden] = 0.0
        for _ in range(_HALVINGS):
            middle = (near + far) / 2
            is_hidden = (
                self._height_needed(fan, self._from_eyes(fan, middle), count, table) > height
            )
            near, far = np.where(is_hidden, near, middle), np.where(is_hidden, middle, far)
        return (near + far) / 2

    def _height_needed(self, fan: _Fan, targets: Floats, count: int, table: Floats) -> Floats:
        """How tall an object at each target must be, to be seen over the first sections."""
        beyond, left = self._crossings(fan, targets, count)
        rise = self._surface(table, fan.rows[:count], left)
        rise -= fan.eyes[:, 2].astype(np.float32)
        rise *= beyond
        if not beyond.min() > 1:
            np.putmask(rise, beyond <= 1, -np.inf)
        return rise.max(axis=-2) - targets[..., 2]

    def _crossings(self, fan: _Fan, targets: Floats, count: int) -> tuple[Floats, Floats]:
        """How many times further the target is than each crossing, and the crossing's offset."""
        east, north = (targets[..., None, :, axis].astype(np.float32) for axis in (0, 1))
        beyond = east * fan.east[:count]
        beyond += north * fan.north[:count]
        beyond *= fan.nearness[..., :count, :]
        if not beyond.min() > 1:
            np.maximum(beyond, 1, out=beyond)
        scale = np.float32(2 / FINEST_M)
        left = (north * scale) * fan.east[:count]
        left -= (east * scale) * fan.north[:count]
        left /= beyond
        left += fan.left[:count]
        return beyond, left

    def _surface(self, table: Floats, rows: Integers, left: Floats) -> Floats:
        cells = self._columns.take(left.astype(np.intp), mode="clip")
        return table.take(np.add(cells, rows, out=cells))

    def _fan(self, eye_m: Floats, count: int) -> _Fan:
        sections = self.sections
        last = len(sections.station_m) - 1
        eyes = interpolate_rows(eye_m, sections.station_m, self._lane)
        eyes[:, 2] += self.eye_height_m
        first = np.minimum(np.searchsorted(sections.station_m, eye_m + 0.1), last)
        index = np.minimum(first + np.arange(count)[:, None], last)
        east, north = (sections.tangents[:, axis].astype(np.float32).take(index) for axis in (0, 1))
        away_east, away_north = (
            (sections.centres[:, axis].take(index) - eyes[:, axis]).astype(np.float32)
            for axis in (0, 1)
        )
        ahead = away_east * east + away_north * north
        nearness = np.divide(
            1, ahead, out=np.zeros_like(ahead), where=(index < last) & (ahead != 0)
        )
        left = (away_east * north - away_north * east) * np.float32(2 / FINEST_M) + self._middle
        return _Fan(eyes, first, index * len(sections.left_m), east, north, nearness, left)

    def _from_eyes(self, fan: _Fan, station_m: Floats) -> Floats:
        return interpolate_rows(station_m, self.sections.station_m, self._lane) - fan.eyes

    def _count(self, reach_m: float) -> int:
        """Inside a bend the lane is shorter than the centreline, so a little more is taken."""
        station = self.sections.station_m
        return min(math.ceil(1.04 * reach_m / station[1]) + 2, len(station))

    @cached_property
    def _lane(self) -> Floats:
        sections = self.sections
        normals = sections.tangents[:, ::-1] * (-1.0, 1.0)
        surface = sections.roadbed_m(np.arange(len(normals)), self.lane_left_m)
        return np.column_stack([sections.centres + self.lane_left_m[:, None] * normals, surface])

    @cached_property
    def _lane_m(self) -> Floats:
        return cumulative(np.hypot(*np.diff(self._lane[:, :2], axis=0).T))

    @cached_property
    def _middle(self) -> int:
        return math.ceil(2 * self.sections.left_m[-1] / FINEST_M)

    @cached_property
    def _columns(self) -> Integers:
        """The table's column for evenly spaced offsets."""
        steps = np.arange(-self._middle, self._middle) + 0.5
        return self.sections.columns(steps * FINEST_M / 2)

    @cached_property
    def _heights(self) -> Floats:
        return np.ascontiguousarray(self.sections.seen_from(self.lane_left_m)).ravel()

    @cached_property
    def _known(self) -> Floats:
        """Past the last known ground, a row keeps that ground's height."""
        if not np.isnan(self._heights).any():
            return self._heights
        heights = self._heights.reshape(self.sections.heights.shape)
        is_beside = np.abs(self.sections.left_m) > self.sections.edge_m[:, None]
        table = np.where(is_beside, heights, np.float32(np.nan))
        outside = int((self.sections.left_m > self.sections.half_width_m).sum())
        for side in (table[:, -outside:], table[:, outside - 1 :: -1]):
            np.fmax.accumulate(side, axis=1, out=side)
        table = np.where(is_beside, table, heights)
        return np.nan_to_num(table, nan=-_UNKNOWN_WALL_M, neginf=-_UNKNOWN_WALL_M).ravel()

    @cached_property
    def _is_unknown(self) -> Flags:
        shape = self.sections.heights.shape
        return np.isnan(self._heights).reshape(shape) | self.sections.may_be_higher

    @cached_property
    def _walled(self) -> Floats:
        return np.where(self._is_unknown.ravel(), np.float32(_UNKNOWN_WALL_M), self._heights)
