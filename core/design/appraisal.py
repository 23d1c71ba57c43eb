"""What a route is refined for: its cost, and the price of each way in which it may go wrong."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Floats, Integers
from ..base.progress import Progress
from ..geometry.alignment import Alignment
from ..geometry.loops import loops
from .country import Country
from .layouts import CORNER, Layouts, Samples, samples_of
from .refining import Refiner
from .tuning import Tuner

# Of a route's length, to lie apart from each other route: more gives fewer, less alike.
_DIFFERENT_SHARE = 0.4
# Closer samples, and more of them, see smaller hills and areas, and take longer.
_STEP_M, _FEWEST_SAMPLES, _MOST_SAMPLES = 25.0, 60, 360
# The metres of road that a curve must save, and again for each radian at the tightest radius.
# More gives fewer and flatter curves, and more earthwork. On eight generated terrains, these left
# gentle land straight and gave hills 2 to 6 curves in 7 km.
_CURVE_COST_M, _SHARPNESS_COST_M = 4.0, 8.0
# For each metre by which a plan is wrong. Lower lets the search cut through wrong plans on its way
# to good ones, but then it may end on one.
_FAULT_COST_M = 300.0
# For each metre too long beside an earlier route: it must outweigh what that ground saves.
_LIKENESS_COST_M = 20.0
# Of the roadbed's half width: how near a point must be passed. Less leaves the PIs less freedom.
_AT_POINT = 0.5


class Taken(NamedTuple):
    """An earlier route. `nearness` is 1 in the cells that are too near to it, and fades beyond."""

    nearness: Floats
    length_m: float

    def excess_m(self, cells: Integers, length_m: Any) -> Any:
        """By how much plans through these evenly spaced cells follow it for too long.

        The share is of the shorter route, so that no plan becomes different by a needless detour.
        """
        beside = (self.nearness.take(cells) >= 1).mean(axis=-1) * length_m
        return np.maximum(beside - (1 - _DIFFERENT_SHARE) * np.minimum(length_m, self.length_m), 0)


@dataclass(frozen=True, eq=False)
class Appraisal:
    """Of plans that might replace the one `found`. Costs are in metres of plain road."""

    country: Country
    taken: tuple[Taken, ...]
    found: Alignment

    def refined(self, progress: Progress) -> Alignment:
        """A better alignment between the same ends, or else the one found.

        The first route also starts from the straight line, which no accident of the search sways.
        """
        stops = [0j, *self.country.lattice.stops]
        found = np.array([(pi.place, pi.radius_m or 1.0) for pi in self.found.pis], CORNER)
        found["place"][-1] = stops[-1]
        starts = [found] if self.taken else [found, np.array([(at, 1.0) for at in stops], CORNER)]
        plans = []
        for number, start in enumerate(starts):
            share = progress.part(number / (len(starts) + 1), (number + 1) / (len(starts) + 1))
            plans.append(Refiner(self._price, self._keeps_off_itself, share).refined(start))
        to_beat = self._cost_of(self.found)
        plans = [
            p for p in plans if self._is_legal(p) and self._cost_of(self._laid_out(p)) < to_beat
        ]
        if not plans:
            return self.found
        share = progress.part(len(starts) / (len(starts) + 1), 1)
        tuner = Tuner(self.country, self._price_as_laid, self._is_legal, share)
        return self._laid_out(tuner.tuned(plans))

    def _laid_out(self, plan: Any) -> Alignment:
        return Alignment.through(Layouts(plan[None], self.country.limits).pis(0), self.found.frame)

    def _is_legal(self, plan: Any) -> bool:
        return (
            not Layouts(plan[None], self.country.limits).missing_m[0]
            and self._keeps_off_itself(plan)
            and self._is_on_free_ground(self._laid_out(plan))
        )

    def _cost_of(self, alignment: Alignment) -> float:
        cost = self._cost_m(samples_of(alignment, self._count))[0]
        return float(cost) + _CURVE_COST_M * len(alignment.plan.curves)

    @cached_property
    def _count(self) -> int:
        return int(np.clip(self.found.plan.length_m / _STEP_M, _FEWEST_SAMPLES, _MOST_SAMPLES))

    def _price(self, plans: Any) -> Floats:
        layouts = Layouts(plans, self.country.limits)
        faults = _FAULT_COST_M * (layouts.missing_m + (layouts.missing_m > 0))
        return self._price_as_laid(layouts) + faults

    def _price_as_laid(self, layouts: Layouts, depth_m: Floats | None = None) -> Floats:
        """Whether or not their curves overlap. `depth_m` is of cut, at even stations."""
        sharpness = (layouts.angle * self.country.limits.radii_m[0] / layouts.radius_m).sum(axis=1)
        curves = _CURVE_COST_M * layouts.angle.shape[1] + _SHARPNESS_COST_M * sharpness
        samples = layouts.samples(self._count if depth_m is None else len(depth_m))
        costs = self._cost_m(samples, depth_m) + curves
        return np.where(np.isnan(costs), np.inf, costs)  # NaN is off the land

    def _cost_m(self, samples: Samples, depth_m: Floats | None = None) -> Floats:
        cells, cost = self.country.estimate.cells_and_cost_m(samples, depth_m)
        length = samples.step_m[:, 0] * (cells.shape[1] - 1)
        for earlier in self.taken:
            cost += _LIKENESS_COST_M * earlier.excess_m(cells, length)
        return cost + _FAULT_COST_M * (self._intrusion_m(samples, cells) + self._misses_m(samples))

    def _intrusion_m(self, samples: Samples, cells: Integers) -> Floats:
        """Into the margin that keeps the road between two samples off forbidden ground.

        The margin narrows towards a stop, which may lie close beside such ground.
        """
        lattice = self.country.lattice
        margin = samples.step_m / 2 + lattice.land.cell_m + lattice.section.half_width_m
        wanted = np.minimum(margin, self._room_m.take(cells))
        return np.maximum(wanted - self.country.clearance_m.take(cells), 0).sum(axis=1, dtype=float)

    @cached_property
    def _room_m(self) -> Floats:
        land, stops = self.country.lattice.land, np.append(0, self.country.lattice.stops)
        return np.maximum(land.distance_from(stops) / 2 - land.cell_m, land.cell_m).astype("f4")

    def _misses_m(self, samples: Samples) -> Floats:
        """By how much the points to pass through are missed, when they are taken in order."""
        lattice, rows = self.country.lattice, np.arange(len(samples.places))
        misses, nearest = np.zeros(len(rows)), np.zeros(len(rows), int)
        for stop in lattice.stops[:-1]:
            is_behind = np.arange(samples.places.shape[1]) < nearest[:, None]
            nearest = np.where(is_behind, np.inf, np.abs(samples.places - stop)).argmin(axis=1)
            offset = (stop - samples.places[rows, nearest]) / samples.ahead[rows, nearest]
            beyond = np.maximum(np.abs(offset.real) - samples.step_m[:, 0], 0)
            miss = np.hypot(beyond, offset.imag)
            misses += np.maximum(miss - _AT_POINT * lattice.section.half_width_m, 0)
        return misses

    def _keeps_off_itself(self, plan: Any) -> bool:
        layouts = Layouts(plan[None], self.country.limits)
        if np.ptp(np.append(0, layouts.turn[0].cumsum())) < np.pi:
            return True  # it never turns back
        half_width = self.country.lattice.section.half_width_m
        count = int(self.found.plan.length_m / half_width) + 2
        samples = layouts.samples(count)
        points = np.column_stack([samples.places[0].real, samples.places[0].imag])
        return not loops(np.arange(count) * samples.step_m[0], points, 2.5 * half_width)

    def _is_on_free_ground(self, alignment: Alignment) -> bool:
        land = self.country.lattice.land
        places = samples_of(alignment, int(4 * alignment.plan.length_m / land.cell_m) + 2).places
        return bool(self.country.clearance_m.take(land.cells_and_heights(places)[0]).all())
