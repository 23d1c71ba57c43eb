"""An A* search over position and heading, which carries the road's height as it goes."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Complexes, Floats, Integers
from ..base.progress import Progress
from ..geometry.plan import Plan
from ..standards.costs import Costs
from ..standards.section import Section
from .land import Land
from .moves import HEADINGS, Move

# Larger batches spend less time in Python, but expand states that a strict order would skip.
_BATCH = 2000
_BATCH_SHARE = 8  # of the waiting states, one in this many goes on at a time
# A state goes on again only if reached this much more cheaply: more is faster, and less exact.
_LEAST_GAIN_M = 40.0
# The excess rise assumed where there is no ground: more steers off it sooner, but shuns gaps.
_BARRIER_M = 5.0
_NEIGHBOURS = [
    (down, right)
    for down in range(4)
    for right in range(-3, 4)
    if math.gcd(down, right) == 1 and (down or right > 0)
]
# Times the real price of earthwork, as the road here hugs the ground more closely than a grade
# line can. More buys less earthwork with length.
_EARTHWORK_MARKUP = 1.5
# Of the least depth that makes a structure, where its price starts to count: less shuns it sooner.
_STRUCTURE_FROM = 0.75
# For each curve, and again for each radian: more gives straighter routes and more earthwork.
_TURN_COST_M = 50.0
_STATE = np.dtype(
    [
        ("place", "c16"),
        ("heading", "i4"),
        ("leg", "i4"),
        ("road", "f8"),
        ("cost", "f8"),
        ("parent", "i4"),
        ("move", "i4"),
    ]
)
_WHOLE = np.dtype(f"V{_STATE.itemsize}")  # a state is copied faster so than field by field


@dataclass(frozen=True)
class Path:
    plan: Plan
    heading: float
    cost_m: float


@dataclass(frozen=True, eq=False)
class Lattice:
    """Of the paths that reach one `spacing_m` square on one heading, only the cheapest goes on.

    Costs are in metres of road. The road follows the ground as far as `grade` lets it.
    It starts at zero and passes each of the `stops`, of which the last is its goal.
    """

    land: Land
    moves: list[Move]
    stops: Complexes
    grade: float
    section: Section
    spacing_m: float
    costs: Costs

    @property
    def goal(self) -> complex:
        return complex(self.stops[-1])

    def ground_costs(self) -> Floats:
        """What a metre in each cell costs even when the centreline lies on the ground."""
        land = self.land
        slope = np.minimum(np.nan_to_num(np.hypot(*np.gradient(land.heights, land.cell_m))), 1.0)
        benching = self.section.half_width_m**2 * slope * (1 + 2 * slope)
        return (benching * self._cost_of_area).astype(np.float32)

    @property
    def _cost_of_area(self) -> float:
        """Of each square metre of a section."""
        costs = self.costs
        return _EARTHWORK_MARKUP * (costs.cut_per_m3 + costs.fill_per_m3) / 2 / costs.road_per_m

    def cheapest(self, surcharge: Floats, progress: Progress) -> Path | None:
        """`surcharge` is added for each metre in each cell."""
        to_go = self._least_costs_to_go(surcharge)
        squares = to_go[0]
        states = np.zeros(len(to_go) * squares.heights.size * HEADINGS, _STATE)
        rating, is_waiting = np.full(len(states), np.inf), np.zeros(len(states), bool)
        expanded: list[Any] = []
        first = self._keys(squares, np.zeros(HEADINGS, complex), np.arange(HEADINGS), 0)
        rating[first], is_waiting[first] = 0.0, True
        states["heading"][first] = np.arange(HEADINGS)
        states["road"][first], states["parent"][first] = (
            self.land.height_at(np.zeros(1, complex)),
            -1,
        )
        best_end, best_cost = None, np.inf
        while len(waiting := np.flatnonzero(is_waiting & (rating < best_cost))):
            progress.check()
            size = min(len(waiting) // _BATCH_SHARE + 1, _BATCH)
            batch = waiting[np.argpartition(rating[waiting], size - 1)[:size]]
            rating[batch] -= _LEAST_GAIN_M
            is_waiting[batch] = False
            starts, count = states[batch], sum(map(len, expanded))
            expanded.append(starts)
            directions = self._directions(starts["heading"])
            for number, move in enumerate(self.moves):
                places = starts["place"] + move.path[-1] * directions
                headings = (starts["heading"] + move.turn) % HEADINGS
                is_at_stop = np.abs(places - self.stops[starts["leg"]]) < 0.7 * self.spacing_m
                is_there = is_at_stop & (starts["leg"] == len(to_go) - 1)
                legs = starts["leg"] + (is_at_stop & ~is_there)
                keys = self._keys(squares, places, headings, legs)
                costs = starts["cost"] + move.plan.length_m + _turning_cost_m(move)
                candidates = np.flatnonzero(costs < rating[keys])
                cost_to_go = np.choose(
                    legs[candidates], [each.height_at(places[candidates]) for each in to_go]
                )
                can_win = costs[candidates] + cost_to_go < np.minimum(
                    rating[keys[candidates]], best_cost
                )
                candidates, cost_to_go = candidates[can_win], cost_to_go[can_win]
                path = starts["place"][candidates] + move.path[:, None] * directions[candidates]
                works, road, remaining_cost = self._priced(
                    path, starts["road"][candidates], move, surcharge, cost_to_go
                )
                ends = np.rec.fromarrays(
                    [
                        places[candidates],
                        headings[candidates],
                        legs[candidates],
                        road,
                        costs[candidates] + works,
                        count + candidates,
                        np.full(len(candidates), number),
                    ],
                    _STATE,
                )
                keys, ratings = keys[candidates], ends["cost"] + remaining_cost
                arrived = np.where(is_there[candidates], ratings, np.inf)
                if np.fmin.reduce(arrived, None, initial=np.inf) < best_cost:
                    best_end, best_cost = ends[np.nanargmin(arrived)], np.nanmin(arrived)
                # Of several that reach one state, the last written, and so the best, remains.
                better = np.flatnonzero(ratings < rating[keys])
                better = better[np.argsort(-ratings[better], kind="stable")]
                states.view(_WHOLE)[keys[better]] = np.asarray(ends).view(_WHOLE)[better]
                rating[keys[better]], is_waiting[keys[better]] = ratings[better], True
        return None if best_end is None else self._path(best_end, np.concatenate(expanded))

    def _least_costs_to_go(self, surcharge: Floats) -> list[Land]:
        """From each place on the way to each stop, for a road that could turn at will.

        It keeps the search to likely ways.
        """
        land = self.land
        every = max(round(self.spacing_m / land.cell_m), 1)
        padded = (
            np.pad(a, (0, every), mode="edge")[::every, ::every] for a in (land.heights, surcharge)
        )
        heights, extra = padded
        index = np.arange(heights.size).reshape(heights.shape)
        edges = []
        for down, right in _NEIGHBOURS:
            here = np.s_[: len(index) - down, max(-right, 0) : index.shape[1] - max(right, 0)]
            there = np.s_[down:, max(right, 0) : index.shape[1] - max(-right, 0)]
            length = every * land.cell_m * np.hypot(down, right)
            too_steep = np.nan_to_num(
                np.abs(heights[here] - heights[there]) - self.grade * length, nan=_BARRIER_M
            )
            cost = 1 + (extra[here] + extra[there]) / 2 + self._works(np.maximum(too_steep, 0))
            edges.append([a.ravel() for a in (length * cost, index[here], index[there])])
        costs, starts, ends = map(np.concatenate, zip(*edges))
        stops = index[tuple(np.round(land.indices(self.stops) / every).astype(int))]
        found = dijkstra(coo_matrix((costs, (starts, ends)), shape=(index.size,) * 2), False, stops)
        for leg in reversed(range(len(stops) - 1)):
            found[leg] += found[leg + 1, stops[leg]]
        return [
            replace(land, cell_m=every * land.cell_m, heights=each.reshape(index.shape))
            for each in found
        ]

    def _keys(self, squares: Land, places: Any, headings: Integers, legs: Any) -> Integers:
        row, column = squares.indices(places).astype(int)
        return np.ravel_multi_index(
            (legs, row, column, headings),
            (len(self.stops), *squares.heights.shape, HEADINGS),
            "clip",
        )

    def _priced(
        self, path: Any, road: Floats, move: Move, surcharge: Floats, left_m: Floats
    ) -> tuple[Floats, Floats, Floats]:
        """The cost of the works along a move, the road's height after it, and the cost to come.

        They are NaN where it leaves the land.
        """
        cells, ground = self.land.cells_and_heights(path)
        step = move.plan.length_m / len(move.path)
        depths = np.empty_like(ground)
        for index, height in enumerate(ground):
            road = np.minimum(
                np.maximum(height, road - self.grade * step), road + self.grade * step
            )
            depths[index] = np.abs(height - road)
        works = step * (self._works(depths) + surcharge.take(cells)).sum(axis=0)
        climb = np.abs(self.land.height_at(np.array([self.goal])) - road) / self.grade
        # The road has yet to get back to the ground, and near the goal there is no room for that.
        is_near = np.abs(path[-1] - self.goal) < 4 * self.spacing_m
        back = (
            np.maximum(self._works(depths[-1]), self._earthwork(depths[-1]))
            * depths[-1]
            / self.grade
            * np.where(is_near, 3, 1 / 3)
        )
        return works, road, np.maximum(left_m, climb) + back

    def _works(self, depth_m: Floats) -> Floats:
        """The cost of a metre at this depth. It rises to that of a structure, and no further."""
        section, costs = self.section, self.costs
        first, last = sorted((section.bridge_height_m, section.tunnel_depth_m))
        structure = (costs.bridge_per_m + costs.tunnel_per_m) / 2 / costs.road_per_m
        depth = np.minimum(depth_m, last)
        share = (depth - _STRUCTURE_FROM * first) / (last - _STRUCTURE_FROM * first)
        return np.maximum(self._earthwork(depth), share * structure)

    def _earthwork(self, depth_m: Floats) -> Floats:
        slope = (self.section.cut_slope + self.section.fill_slope) / 2
        return depth_m * (2 * self.section.half_width_m + slope * depth_m) * self._cost_of_area

    def _directions(self, headings: Any) -> Any:
        return np.exp(1j * (np.angle(self.goal) + 2 * np.pi / HEADINGS * headings))

    def _path(self, state: Any, states: Any) -> Path:
        moves, cost = [], float(state["cost"])
        while state["parent"] >= 0:
            moves.append(self.moves[state["move"]])
            state = states[state["parent"]]
        plan = Plan.of(row for move in reversed(moves) for row in move.plan.rows)
        return Path(plan, float(np.angle(self._directions(state["heading"]))), cost)


def _turning_cost_m(move: Move) -> float:
    return _TURN_COST_M * (1 + abs(move.turn) * 2 * np.pi / HEADINGS) if move.turn else 0.0
