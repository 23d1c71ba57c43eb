"""The junctions of a network, each given to its main road.

A road that ends on another is the minor one. Where both go on, the shorter is.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats, Integers
from ...base.progress import Progress
from ...base.spans import Span
from ...geometry.line import Line, even_stations
from ...geometry.route import Route, SideStreet, approaches_of, joined_by
from .junctions import TOUCHING_M, WIDEST_GAP_M

_SAMPLE_M = 4.0
# Lines with more samples side by side are alternatives. Fewer takes skew junctions for them.
_SHARED_SAMPLES = 12
# Of a side street. More follows it further back to a driver who need not stop, and is slower.
_KEPT_M = 150.0
_HEADROOM_M = 3.0  # lines whose Z values differ by more pass over one another

# A route's index, and a station on it.
_Place = tuple[int, float]


def with_side_streets(routes: list[Route], progress: Progress) -> list[Route]:
    """The routes, each with the lesser ones that meet it. They must know their approaches."""
    if len(routes) < 2:
        return routes
    streets: list[list[SideStreet]] = [[] for _ in routes]
    taken: dict[tuple[int, int], list[float]] = {}
    for pair in _Meetings(routes).all():
        progress.check()
        (main, main_m), (minor, minor_m) = sorted(pair, key=lambda at: _rank(routes, at))[::-1]
        earlier = taken.setdefault((main, minor), [])
        is_new = all(abs(minor_m - at) > 2 * WIDEST_GAP_M for at in earlier)
        if is_new and _is_junction(routes[main], main_m, routes[minor], minor_m):
            earlier.append(minor_m)
            side = routes[minor]
            kept = Span(max(minor_m - _KEPT_M, 0.0), min(minor_m + _KEPT_M, side.length_m))
            place = side.line.at(np.array([minor_m]))[0]
            streets[main].append(SideStreet(side.name, side.line.between(kept), place))
    return [joined_by(route, tuple(own)) for route, own in zip(routes, streets)]


def _rank(routes: list[Route], place: _Place) -> tuple[bool, float, int]:
    route = routes[place[0]]
    return bool(_ways_on(route, place[1])), round(route.length_m, 2), -place[0]


def _ways_on(route: Route, station_m: float) -> list[Line]:
    """The lines that carry the road on from here: its own, or at an end those that it leads to."""
    if WIDEST_GAP_M < station_m < route.length_m - WIDEST_GAP_M:
        return [route.line]
    approaches = approaches_of(route)[station_m > route.length_m / 2]
    return [legs[0].route.line for legs in approaches[:1] if not legs[0].gap_m]


def _is_junction(main: Route, main_m: float, minor: Route, minor_m: float) -> bool:
    onward = _ways_on(main, main_m)
    if not onward or onward[0] is minor.line:
        return False
    if main.heights_m is not None and minor.heights_m is not None:
        upper = np.interp(main_m, main.line.vertex_m, main.heights_m)
        if abs(upper - np.interp(minor_m, minor.line.vertex_m, minor.heights_m)) > _HEADROOM_M:
            return False
    inner = (span.widened(-WIDEST_GAP_M) for span in minor.bridges + minor.tunnels)
    return not any(span.start_m < minor_m < span.end_m for span in inner)


class _Points(NamedTuple):
    """Along all the routes in turn, with the route and the station of each."""

    tree: cKDTree
    owner: Integers
    station_m: Floats

    def place(self, index: int) -> _Place:
        return int(self.owner[index]), float(self.station_m[index])

    def near(self, route: int, reach_m: float) -> tuple[Integers, Integers]:
        """Pairs of a point of this route and any point. All pairs at once could fill the memory."""
        first, last = self.owner.searchsorted([route, route + 1])
        own = cKDTree(self.tree.data[first:last])
        pairs = own.sparse_distance_matrix(self.tree, reach_m, output_type="ndarray")
        return first + pairs["i"], pairs["j"]


def _alongside(samples: _Points, route: int) -> set[int]:
    """The route itself, and those that run beside it."""
    _, near = samples.near(route, 0.55 * _SAMPLE_M)
    others, counts = np.unique(samples.owner[near], return_counts=True)
    return {route, *others[counts > _SHARED_SAMPLES].tolist()}


class _Meetings:
    """Routes on one plane, in metres."""

    def __init__(self, routes: list[Route]) -> None:
        self._lines = lines = [route.line for route in routes]
        ends = np.concatenate([line.points[[0, -1]] for line in lines])
        self._middle = np.median(ends, axis=0)
        self._metric = lines[0].frame.metric(self._middle[None])[0].T
        self._ends = ((ends - self._middle) @ self._metric).reshape(-1, 2, 2)

    def all(self) -> Iterator[tuple[_Place, _Place]]:
        """Where one line ends on another or shares a vertex with it, unless they are rivals."""
        samples = self._points([even_stations(line.length_m, _SAMPLE_M) for line in self._lines])
        rivals = [_alongside(samples, route) for route in range(len(self._lines))]
        for one, other in chain(self._at_ends(samples), self._at_vertices(rivals)):
            if other[0] not in rivals[one[0]] and not self._share_both_ends(one[0], other[0]):
                yield one, other

    def _at_ends(self, samples: _Points) -> Iterator[tuple[_Place, _Place]]:
        tree, reach_m = samples.tree, np.hypot(WIDEST_GAP_M, _SAMPLE_M / 2)
        for end, place in enumerate(self._ends.reshape(-1, 2)):
            near = np.array(tree.query_ball_point(place, reach_m))
            near = near[np.argsort(np.hypot(*(tree.data[near] - place).T))]
            own = end // 2, end % 2 * self._lines[end // 2].length_m
            for at in near[np.unique(samples.owner[near], return_index=True)[1]]:
                yield own, samples.place(at)

    def _at_vertices(self, rivals: list[set[int]]) -> Iterator[tuple[_Place, _Place]]:
        vertices = self._points([line.vertex_m for line in self._lines])
        for route, excluded in enumerate(rivals):
            own, other = vertices.near(route, TOUCHING_M)
            is_new = (own < other) & ~np.isin(vertices.owner[other], list(excluded))
            for first, second in sorted(zip(own[is_new].tolist(), other[is_new].tolist())):
                yield vertices.place(first), vertices.place(second)

    def _points(self, stations: list[Floats]) -> _Points:
        points = np.concatenate([line.at(at) for line, at in zip(self._lines, stations)])
        owner = np.repeat(np.arange(len(stations)), [len(at) for at in stations])
        tree = cKDTree((points - self._middle) @ self._metric)
        return _Points(tree, owner, np.concatenate(stations))

    def _share_both_ends(self, first: int, second: int) -> bool:
        own, other = self._ends[first], self._ends[second]
        return any(np.abs(own - ends).max() <= WIDEST_GAP_M for ends in (other, other[::-1]))
