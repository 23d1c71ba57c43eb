"""Where side roads meet a route: one arm for each side on which a road leaves it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ...base.arrays import Complexes, Floats, cumulative, runs
from ...base.lengths import AS_DRAWN
from ...base.spans import Span
from ...terrain.side_roads import SideRoad
from ..roadbed import Roadbed
from .plane import Plane

ArmDoubt = Literal["angle", "level"]

_STEP_M = 1.0
# Beyond the roadbed. More takes lines that stop further short, and longer overshoots for arms.
_REACH_M = 5.0
# The sine of 15°. A line that leaves at less is a merge, or a road alongside.
_LEAST_SINE = 0.26
_SAME_ARM_M = 4.0  # more takes two close driveways for one that was drawn twice
_CROSSROADS_M = 20.0  # more takes a wider stagger for a road that is crossed in one go
_ABUTMENT_M = 5.0  # a structure's tag often runs this far, up to a junction
_HEADING_STEPS = 5
_SHORTEST_STUB_M = 2.0  # less takes more overshoots for arms


@dataclass(frozen=True, eq=False)
class Arm:
    """`side` is 1 on the route's left and -1 on its right.

    `path` leads away from the route, from its centreline at `station_m`. Near the route it
    gains `skew` metres of station for each metre to the left. One with a `doubt` may make a
    junction that cannot be judged.
    """

    road: SideRoad
    station_m: float
    side: int
    skew: float
    path: Complexes
    is_crossed: bool = False
    doubt: ArmDoubt | None = None

    def at(self, along_m: Floats) -> Complexes:
        """Places along it. Past its end it is carried straight on."""
        along = cumulative(np.abs(np.diff(self.path)))
        last = self.path[-1] - self.path[max(len(self.path) - 1 - _HEADING_STEPS, 0)]
        beyond = np.maximum(along_m - along[-1], 0) * last / abs(last)
        return np.interp(along_m, along, self.path) + beyond

    def along_m(self, offset_m: float) -> float:
        """How far along it this offset from the route's centreline lies."""
        return offset_m * float(np.hypot(1, self.skew))


def distinct_arms(arms: Sequence[Arm]) -> list[Arm]:
    """In order of station, each once, and knowing whether another lies opposite."""
    kept: list[Arm] = []
    for arm in sorted(arms, key=lambda each: (bool(each.doubt), -len(each.path))):
        if not _any_at(kept, arm.station_m, arm.side, _SAME_ARM_M):
            kept.append(arm)
    placed = [
        replace(arm, is_crossed=_any_at(kept, arm.station_m, -arm.side, _CROSSROADS_M))
        for arm in sorted(kept, key=lambda each: (each.station_m, each.side))
    ]
    # Two lines that end under a bridge from both sides are one road that passes under it.
    return [arm for arm in placed if not (arm.doubt == "level" and arm.is_crossed)]


def _any_at(arms: Sequence[Arm], station_m: float, side: int, within_m: float) -> bool:
    return any(arm.side == side and abs(arm.station_m - station_m) < within_m for arm in arms)


def is_along(plane: Plane, road: SideRoad, roadbed: Roadbed) -> bool:
    """Whether most of it lies on the route itself."""
    station, left = plane.locate(_samples(plane, road))
    is_abreast = (station >= 0) & (station <= plane.line.length_m)
    is_on = np.abs(left) <= roadbed.half_width_m(station)
    return bool(
        is_abreast.any() and is_on[is_abreast].mean() > 0.5 and np.ptp(station) > np.ptp(left)
    )


def arms_of(
    plane: Plane, road: SideRoad, roadbed: Roadbed, structures: Sequence[Span]
) -> Iterator[Arm]:
    """None where it only comes near, runs alongside, or passes over or under."""
    places = _samples(plane, road)
    station, left = plane.locate(places)
    edge, count = roadbed.half_width_m(station), len(places)
    away = np.hypot(left, station - np.clip(station, 0, plane.line.length_m))
    for first, stop in runs(away <= (edge + _REACH_M) * AS_DRAWN):
        exits = [(at, step) for at, step in ((first - 1, -1), (stop, 1)) if 0 <= at < count]
        if len(exits) == 2 and (road.is_structure or (away - edge)[first:stop].min() > 0):
            continue
        if not exits:  # a stub, drawn only to mark the junction
            ends = ((0, -1), (count - 1, 1))
            furthest = max(_SHORTEST_STUB_M, away.max() - 1)
            exits = [(at, step) for at, step in ends if away[at] > furthest]
        is_stub = (first, stop) == (0, count)
        ends_on_it = len(exits) == 1 and not is_stub and (away - edge)[first:stop].min() <= 0
        for at, step in exits:
            inner = int(np.clip(at - step * _HEADING_STEPS, first, stop - 1))
            inner = inner if inner != at else int(np.clip(at - step, 0, count - 1))
            side = 1 if left[at] > 0 else -1
            outward = (places[at] - places[inner]) / plane.ahead(station[at : at + 1])[0]
            if side * outward.imag <= _LEAST_SINE * abs(outward):
                parting = float(station[first + np.abs(away - edge)[first:stop].argmin()])
                if ends_on_it and 0 < station[at] < plane.line.length_m:
                    yield _in_doubt(plane, road, parting, side, "angle")
                continue
            skew = float(outward.real / outward.imag)
            met = float(station[at] - skew * left[at])
            on_route = float(np.clip(met, 0, plane.line.length_m))
            is_apart = not road.is_structure and any(
                span.start_m + _ABUTMENT_M < met < span.end_m - _ABUTMENT_M for span in structures
            )
            if is_apart and ends_on_it:
                yield _in_doubt(plane, road, on_route, side, "level")
            elif abs(met - on_route) <= _REACH_M and not is_apart:
                path = np.append(plane.beside(np.array([on_route]), 0.0), places[at::step])
                yield Arm(road, on_route, side, skew, path)


def _in_doubt(plane: Plane, road: SideRoad, station_m: float, side: int, doubt: ArmDoubt) -> Arm:
    """It is taken as square to the route, only to show how far the doubt reaches."""
    station_m = float(np.clip(station_m, 0, plane.line.length_m))
    path = plane.beside(np.full(2, station_m), np.array([0.0, side]))
    return Arm(road, station_m, side, 0.0, path, doubt=doubt)


def _samples(plane: Plane, road: SideRoad) -> Complexes:
    vertices = plane.places(road.line)
    along = cumulative(np.abs(np.diff(vertices)))
    count = int(min(along[-1] / _STEP_M, 1e6)) + 2
    return np.interp(np.linspace(0, along[-1], count), along, vertices)
