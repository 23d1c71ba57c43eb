"""Tunes a plan together with its real grade line.

The estimate that a plan was refined by cannot tell just what a truck will climb. So the grade
line's own linear programme is offered small shifts of each PI and radius, and takes those that pay.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..analysis.banking import banking_of
from ..base.arrays import Floats, fill_gaps
from ..base.progress import Progress
from ..geometry.alignment import Alignment
from ..geometry.profile import NO_PROFILE
from ..geometry.route import route_along
from ..model.road import Road
from .country import Country
from .grade_line import close_line, site_stations
from .grade_search import GradeSearch
from .layouts import Layouts
from .programme import Shifts, Solution
from .simplifying import bends_of
from .site import Site, priced_layers

# More find a cheaper route, and each solves a few programmes.
_TRIALS = 12
# How far the first shifts move the road. Each trial that gains less than a share halves it.
_FIRST_REACH_M, _LEAST_REACH_M = 16.0, 4.0
_LEAST_GAIN = 3e-4


class _Priced(NamedTuple):
    plan: Any
    line: Solution
    search: GradeSearch
    depth_m: Floats
    cost_m: float


@dataclass(frozen=True, eq=False)
class Tuner:
    """A plan is a row of `CORNER`. `price` takes many, and their depths of cut at even stations."""

    country: Country
    price: Callable[[Layouts, Floats], Floats]
    is_legal: Callable[[Any], bool]
    progress: Progress

    def tuned(self, plans: Sequence[Any]) -> Any:
        """The cheapest of these legal plans, made cheaper if it can be, with as many PIs."""
        best, reach = min(map(self._priced, plans), key=_rank), _FIRST_REACH_M
        can_shift = len(best.plan) > 2 and np.isfinite(best.cost_m)
        for done in range(_TRIALS if can_shift else 0):
            self.progress.reached(done / _TRIALS)
            plan = next(filter(self.is_legal, self._shifted(best, reach)), None)
            tried = best if plan is None else self._priced(plan, best.search)
            if _rank(tried) >= _rank(best._replace(cost_m=(1 - _LEAST_GAIN) * best.cost_m)):
                reach /= 2
            best = min(best, tried, key=_rank)
            if reach < _LEAST_REACH_M:
                break
        return best.plan

    def _priced(self, plan: Any, like: GradeSearch | None = None) -> _Priced:
        country, layouts = self.country, Layouts(plan[None], self.country.limits)
        alignment = Alignment.through(layouts.pis(0), country.lattice.land.frame)
        route, settings = route_along(alignment, ""), country.settings
        banking = banking_of(route, alignment.plan, settings)
        road = Road(route, settings, alignment.plan, NO_PROFILE, None, banking=banking)
        station = site_stations(route.length_m)
        _, (ground,), (crossfall,) = country.estimate.ground_at(layouts.samples(len(station)))
        ground = fill_gaps(ground.astype(float))  # where it grazes the edge of the land
        ties = np.column_stack([station, ground])[[0, -1]]
        site = Site(station, ground, ties, *priced_layers(crossfall, settings))
        line, search = close_line(road, site, country.limits.envelope, self.progress, like)
        depth = ground - line.profile.elevation_m(station)
        return _Priced(plan, line, search, depth, float(self.price(layouts, depth)[0]))

    def _shifted(self, now: _Priced, reach_m: float) -> Iterator[Any]:
        """The plan with the shifts that the programme takes, and then with less of them."""
        costs, limits = self.country.settings.costs, self.country.limits
        plans = _with_shifts(now.plan, Layouts(now.plan[None], limits), reach_m)
        layouts = Layouts(plans, limits)
        samples, prices = layouts.samples(len(now.depth_m)), self.price(layouts, now.depth_m)
        ground, tangents = self.country.estimate.ground_at(samples)[1], layouts.tangents_m
        price_m3 = (
            max(costs.cut_per_m3, costs.fill_per_m3, 1e-6 * costs.road_per_m) / costs.road_per_m
        )
        usable = 1 + np.flatnonzero(np.isfinite(prices[1:]))
        shifts = Shifts(
            ground[usable] - ground[0],
            samples.step_m[usable, 0] / samples.step_m[0, 0] - 1,
            (prices[usable] - prices[0]) / price_m3 / now.search.road.route.length_m,
            tangents[0] - tangents[usable],
            tangents[0],
        )
        shares = now.search.solved(bends_of(now.line.profile), shifts).shares
        # The shifts do not quite add up, and radii are rounded, so curves may yet overlap.
        for part, narrower_m in itertools.product((1.0, 0.5), (2.5, 7.5)):
            plan = plans[0].copy()
            for field in ("place", "radius_m"):
                plan[field] += part * shares @ (plans[field][usable] - plan[field])
            plan["radius_m"][1:-1] -= narrower_m
            yield plan


def _rank(priced: _Priced) -> tuple[float, float]:
    return float(priced.line.relief_pct.max().round(3)), priced.cost_m


def _with_shifts(plan: Any, layout: Layouts, reach_m: float) -> Any:
    """The plan, then each with one PI slid along one of its tangents, or with one radius changed.

    Each moves the road by about `reach_m`, one way or the other.
    """
    plan, legs = plan.copy(), np.diff(plan["place"])
    inner, (angle,), (radius,) = np.arange(1, len(plan) - 1), layout.angle, layout.radius_m
    plan["radius_m"][inner] = radius
    slide = reach_m / np.sin(angle.clip(0.1, np.pi / 2))
    widening = np.minimum(reach_m / (1 / np.cos(angle / 2) - 1), radius * reach_m / 64)
    changes = [
        ("place", slide * legs[:-1] / np.abs(legs[:-1])),
        ("place", slide * legs[1:] / np.abs(legs[1:])),
        ("radius_m", 5 * np.ceil(widening / 5)),
    ]
    plans = [plan[None]]
    for (field, change), sign in itertools.product(changes, (1, -1)):
        plans.append(np.tile(plan, (len(inner), 1)))
        plans[-1][field][inner - 1, inner] += sign * change
    return np.concatenate(plans)
