"""The roads that lead to each end of a route, and the gaps that split a named road."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats
from ...base.lengths import AS_DRAWN
from ...base.progress import Progress
from ...base.text import Text, metres
from ...geometry.line import even_stations
from ...geometry.route import Approach, Leg, Route, approached_by
from .junctions import ABOUT_TURN_DEG, WIDEST_GAP_M, turn_deg

# More finds longer climbs that are too steep on average, but reads more of the DEM.
_APPROACH_M = 5000.0
# To one end. More follows more of the forks behind it, and takes longer.
_MOST_APPROACHES = 6
_MOST_LEGS = 100
# Larger carries a climb round sharper forks, and at last into every side street.
_ONWARD_DEG = 65.0
# Wider spans larger roundabouts and gaps, but links streets that only point at each other.
_WIDEST_BREAK_M = 60.0 * AS_DRAWN
_WIDEST_NAMED_BREAK_M = 250.0 * AS_DRAWN
# Wider follows a climb over more staggered junctions, and at last into the next street along.
_WIDEST_STAGGER_M = 40.0 * AS_DRAWN
_ABREAST_DEG = 120.0  # more than square, as the road that is crossed may be skew
_SAMPLE_M = 10.0
_AROUND_A_SAMPLE_M = np.linspace(-0.5, 0.5, 21) * _SAMPLE_M


class _Way(NamedTuple):
    """From a route's end onto another route, at this station and towards one of its ends."""

    turn_deg: float
    route: int
    station_m: float
    towards: int
    gap_m: float = 0.0
    is_joint: bool = False


def with_approaches(routes: list[Route], roads: Sequence[str], progress: Progress) -> list[Route]:
    """The routes, each knowing what leads to it. `roads` are their names as the layer has them."""
    if not routes:
        return []
    network = _Network(routes, roads)
    ways = []
    for end in range(2 * len(routes)):
        progress.check()
        ways.append(sorted(network.ways_on(end)))
    linked = []
    for index, route in enumerate(routes):
        progress.check()
        start, finish = (_approaches(end, ways, routes) for end in (2 * index, 2 * index + 1))
        notes = [
            Text(
                "A gap or overlap of {length} splits this road, and its parts are reviewed "
                "apart. Join the lines to review it whole.",
                length=metres(gap),
            )
            for end in (2 * index, 2 * index + 1)
            if (gap := network.split_m(end)) is not None
        ]
        linked.append(approached_by(replace(route, notes=(*route.notes, *notes)), start, finish))
    return linked


def _approaches(end: int, ways: list[list[_Way]], routes: list[Route]) -> tuple[Approach, ...]:
    """Walks away from an end. The nearest forks are the first to be followed both ways."""
    found: list[Approach] = []
    waiting: deque[tuple[Approach, frozenset[int], _Way]] = deque(
        ((), frozenset(), way) for way in ways[end]
    )
    while waiting and len(found) < _MOST_APPROACHES:
        legs, passed, way = waiting.popleft()
        left_m = _APPROACH_M - sum(leg.length_m for leg in legs)
        while True:
            route = routes[way.route]
            to_m = way.station_m + (left_m if way.towards else -left_m)
            to_m = min(max(to_m, 0.0), route.length_m)
            legs += (Leg(route, way.station_m, to_m, way.gap_m, way.is_joint),)
            passed |= {way.route, end // 2}
            unpassed = (w for w in ways[2 * way.route + way.towards] if w.route not in passed)
            # This way on, and as many forks as there will still be room for.
            onward = list(islice(unpassed, max(_MOST_APPROACHES - len(found) - len(waiting), 1)))
            if not onward or legs[-1].length_m > left_m - _SAMPLE_M or len(legs) >= _MOST_LEGS:
                break
            way, left_m = onward[0], left_m - legs[-1].length_m
            waiting += [(legs, passed, other) for other in onward[1:]]
        found.append(legs)
    return tuple(found)


class _Network:
    """Routes on one plane, in metres. Ends 2n and 2n + 1 are the start and the end of route n."""

    def __init__(self, routes: list[Route], roads: Sequence[str]) -> None:
        self._routes, self._roads = routes, roads
        self._parts = Counter(filter(None, roads))
        self._points = np.concatenate([route.line.points[[0, -1]] for route in routes])
        middle = np.median(self._points, axis=0)
        metric = routes[0].line.frame.metric(middle[None])[0].T
        self._places = (self._points - middle) @ metric
        stations = [even_stations(route.length_m, _SAMPLE_M) for route in routes]
        samples = np.concatenate([route.line.at(at) for route, at in zip(routes, stations)])
        self._station = np.concatenate(stations)
        self._owner = np.repeat(np.arange(len(routes)), [len(at) for at in stations])
        self._samples, self._ends = cKDTree((samples - middle) @ metric), cKDTree(self._places)
        self._middle, self._metric = middle, metric
        self._inward = [
            self._heading(index, at * route.length_m, 1 - at)
            for index, route in enumerate(routes)
            for at in (0, 1)
        ]

    def ways_on(self, end: int) -> list[_Way]:
        """Where a driver who leaves a route by this end may go on, without turning off."""
        arms = self._met(end)
        met = [
            way._replace(is_joint=len(arms) == 1)
            for way in arms
            if not self._are_alternatives(end // 2, way.route)
        ]
        ways = [
            way
            for way in met
            if way.turn_deg <= _ONWARD_DEG
            or (way.turn_deg <= ABOUT_TURN_DEG and (len(met) == 1 or self._is_same(end, way.route)))
        ]
        if any(way.turn_deg <= _ONWARD_DEG for way in ways):
            return ways
        beyond = [way for way in self._across(end) if way.route not in {w.route for w in met}]
        return ways + sorted(beyond, key=lambda way: way.gap_m)[:2]

    def split_m(self, end: int) -> float | None:
        """The width of the break between this end and the rest of its named road."""
        if self._parts[self._roads[end // 2]] < 2 or not self._is_loose(end):
            return None
        gaps = [
            way.gap_m
            for way in self._across(end)
            if self._is_same(end, way.route) and self._is_loose(2 * way.route + 1 - way.towards)
        ]
        return min(gaps, default=None)

    def _is_loose(self, end: int) -> bool:
        near = self._ends.query_ball_point(self._places[end], WIDEST_GAP_M)
        return not any(other != end and self._is_same(end, other // 2) for other in near)

    def _is_same(self, end: int, route: int) -> bool:
        return bool(self._roads[route]) and self._roads[route] == self._roads[end // 2]

    def _are_alternatives(self, first: int, second: int) -> bool:
        own, other = (self._places[2 * index : 2 * index + 2] for index in (first, second))
        apart = min(np.hypot(*(own - ends).T).max() for ends in (other, other[::-1]))
        return first != second and bool(apart <= WIDEST_GAP_M)

    def _met(self, end: int) -> list[_Way]:
        """Each way along each route that passes or stops at this end."""
        place, own_m = self._places[end], end % 2 * self._routes[end // 2].length_m
        near: dict[int, list[float]] = {}
        for sample in self._samples.query_ball_point(place, _SAMPLE_M):
            route, station = int(self._owner[sample]), float(self._station[sample])
            if route != end // 2 or abs(station - own_m) > _WIDEST_BREAK_M:
                near.setdefault(route, []).append(station)
        ways = []
        for route, stations in near.items():
            line = self._routes[route].line
            trial = np.add.outer(stations, _AROUND_A_SAMPLE_M).ravel()
            trial = np.clip(trial, 0, line.length_m)
            away = np.hypot(*((line.at(trial) - self._middle) @ self._metric - place).T)
            nearest = away.argmin()
            if away[nearest] > WIDEST_GAP_M:
                continue
            at = float(trial[nearest])
            ways += [
                _Way(self._turn_deg(end, self._heading(route, at, towards)), route, at, towards)
                for towards, left_m in enumerate((at, line.length_m - at))
                if left_m > min(WIDEST_GAP_M, line.length_m / 2)
            ]
        return ways

    def _across(self, end: int) -> list[_Way]:
        """The routes that start beyond a gap, stagger or roundabout, or that overlap this end."""
        reach = _WIDEST_NAMED_BREAK_M if self._roads[end // 2] else _WIDEST_BREAK_M
        ways, overlapped = [], {way.route for way in self._met(end)}
        for other in self._ends.query_ball_point(self._places[end], reach):
            east, north = self._places[other] - self._places[end]
            gap, is_same = float(np.hypot(east, north)), self._is_same(end, other // 2)
            widest = reach if is_same else _WIDEST_BREAK_M
            if other // 2 == end // 2 or not WIDEST_GAP_M < gap <= widest:
                continue
            bearing = np.arctan2(north, east)
            turn, aside = (self._turn_deg(end, at) for at in (self._inward[other], bearing))
            behind = float(turn_deg(self._inward[other], bearing))
            faces = max(aside, behind) <= _ONWARD_DEG / 2
            faces |= turn <= _ONWARD_DEG / 2 and aside <= _ABREAST_DEG and gap <= _WIDEST_STAGGER_M
            resumes = turn <= ABOUT_TURN_DEG and (aside <= _ABREAST_DEG or other // 2 in overlapped)
            if resumes if is_same else faces:
                station = other % 2 * self._routes[other // 2].length_m
                is_joint = is_same and not overlapped and self._is_loose(other)
                ways.append(_Way(turn, other // 2, station, 1 - other % 2, gap, is_joint))
        return ways

    def _heading(self, route: int, station_m: float, towards: int) -> Floats:
        onward = station_m + (WIDEST_GAP_M if towards else -WIDEST_GAP_M)
        here, there = self._routes[route].line.ground_at(np.array([station_m, onward]))
        return np.arctan2(there[1] - here[1], there[0] - here[0])

    def _turn_deg(self, end: int, heading: Floats) -> float:
        return float(turn_deg(self._inward[end] + np.pi, heading))
