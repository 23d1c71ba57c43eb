"""A quick estimate of what many plans would cost to build, in metres of plain road."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..base.arrays import Floats, Integers
from ..standards.costs import Costs
from ..standards.section import Section
from .envelope import Envelope
from .land import Land
from .layouts import Samples
from .section_area import area_m2

# Of the grade allowed: less leaves the grade line more freedom, and lengthens the route.
_GRADE_IN_HAND = 0.92
# Of the mean grade of a climb with easing sections, which the curves into them take their part of.
_EASED_SHARE = 0.9
# Of what steps add to the grade of a long climb: more shortens routes, but risks deep earthwork.
_STEPPED_SHARE = 0.8
# Where a climb's grades share one limit length, the best burst is seldom to be had. Counting on
# more of it shortens routes, but leaves them deep earthwork.
_SUMMED_BURST_SHARE = 0.4
# Times the steepest grade, to which the ground is eased first. Without that, each step in it would
# be spread over twice the length that it needs.
_FIRST_EASING = 2.0
# Of the depth that makes a structure, over which its price comes in. The real grade line differs
# from this one, so less risks a surprise; more shuns deep earthwork that would have done.
_DOUBTFUL_SHARE = 0.25
# For each metre of height that no legal grade gains. It outweighs any earthwork.
_UNCLIMBED_COST_M = 2000.0


class Grades(NamedTuple):
    """What a grade line can do. Grades are rises for each metre.

    A climb may go on at `lasting`, and gain `burst_m` more by a short stretch up to `steepest`.
    A whole route may average `safe`. `rounding_m` is the usual length of a vertical curve.
    """

    safe: float
    lasting: float
    steepest: float
    burst_m: float
    rounding_m: float

    @classmethod
    def of(cls, envelope: Envelope) -> Grades:
        steepest, lasting = envelope.steepest_pct, envelope.endless_pct
        if envelope.criteria.easing_grade_pct:
            lasting = max(lasting, (2 * steepest + lasting) / 3 * _EASED_SHARE)
        safe = _GRADE_IN_HAND * lasting
        bursts = (
            (grade - lasting) / 100 * envelope.longest_m(grade)
            for grade in np.arange(steepest, lasting + 0.1, -0.5).tolist()
        )
        rounding = lasting * max(envelope.crest_k, envelope.sag_k) + envelope.shortest_curve_m
        burst = max(filter(math.isfinite, bursts), default=0.0)
        burst *= _SUMMED_BURST_SHARE if envelope.criteria.grade_length_sum else 1.0
        lasting += _STEPPED_SHARE * (envelope.stepped_pct - envelope.endless_pct)
        return cls(safe / 100, lasting / 100, steepest / 100, burst, rounding)


@dataclass(frozen=True, eq=False)
class Estimate:
    """`land` has a height everywhere, and `extra` is the further cost of a metre in each cell."""

    land: Land
    extra: Floats
    section: Section
    costs: Costs
    grades: Grades

    def cells_and_cost_m(
        self, samples: Samples, depth_m: Floats | None = None
    ) -> tuple[Integers, Floats]:
        """For each plan: its cells, and the cost of its length, works and the areas it crosses.

        The depth of cut at each sample is estimated, unless it is given. A plan that leaves the
        land costs NaN.
        """
        (cells, ground, crossfall), step = self.ground_at(samples), samples.step_m
        if depth_m is None:
            depth_m = ground - self._grade_line(ground, step)
        depth_m = np.where(np.isnan(ground), np.nan, depth_m)
        per_metre = self._works(depth_m, crossfall) + self.extra.take(cells)
        length = step[:, 0].astype(float) * (ground.shape[1] - 1)
        unclimbed = np.maximum(np.abs(ground[:, -1] - ground[:, 0]) - self.grades.safe * length, 0)
        cost = length * (1 + per_metre.mean(axis=1, dtype=float))
        return cells, cost + _UNCLIMBED_COST_M * unclimbed

    def ground_at(self, samples: Samples) -> tuple[Integers, Floats, Floats]:
        """The cells, their heights, and their rise for each metre across the road."""
        cells, ground, rises = self.land.planes_at(samples.places)
        across = np.abs(rises[..., 0] * samples.ahead.real - rises[..., 1] * samples.ahead.imag)
        return cells, ground, across / self.land.cell_m

    def _grade_line(self, ground: Floats, step_m: Floats) -> Floats:
        """Midway between the legal lines that are all in cut and all in fill, and then rounded."""
        grades, run = self.grades, step_m * np.arange(ground.shape[1], dtype=np.float32)
        lasting, steepest = grades.lasting * run, grades.steepest * run
        reach = np.minimum(lasting + grades.burst_m, steepest)
        lowest = np.maximum(ground[:, :1] - reach, ground[:, -1:] - reach[:, ::-1])
        highest = np.minimum(ground[:, :1] + reach, ground[:, -1:] + reach[:, ::-1])
        road = np.minimum(np.maximum(ground, lowest), highest)
        for ramp in (_FIRST_EASING * steepest, steepest):
            road = (_all_in_fill(road, ramp) - _all_in_fill(-road, ramp)) / 2
        for _ in range(2):  # each pass takes away half of the excess, or more
            over, under = (_all_in_fill(each, lasting) - grades.burst_m for each in (road, -road))
            road = (np.maximum(road, over) + np.minimum(road, -under)) / 2
        road = np.minimum(np.maximum(road, lowest), highest)
        # A blend of two windows, so that the cost does not jump as a plan grows longer.
        narrow, share = np.divmod((np.maximum(self.grades.rounding_m / step_m, 1) - 1) / 2, 1)
        rounded = np.empty_like(road)
        for half in np.unique(narrow):
            rows = narrow[:, 0] == half
            less, more = (
                uniform_filter1d(road[rows], 2 * int(half) + n, mode="nearest") for n in (1, 3)
            )
            rounded[rows] = less + share[rows] * (more - less)
        return rounded

    def _works(self, depth_m: Floats, crossfall: Floats) -> Floats:
        """The cost of a metre of a section on plane ground, or of the structure in its place."""
        section, costs = self.section, self.costs
        cost = np.zeros_like(crossfall)
        for depth, slope, per_m3, deepest, per_m in (
            (
                depth_m,
                section.cut_slope,
                costs.cut_per_m3,
                section.tunnel_depth_m,
                costs.tunnel_per_m,
            ),
            (
                -depth_m,
                section.fill_slope,
                costs.fill_per_m3,
                section.bridge_height_m,
                costs.bridge_per_m,
            ),
        ):
            area = area_m2(depth, crossfall, slope, section)
            structure = ((depth / deepest - 1) / _DOUBTFUL_SHARE + 1).clip(0, 1)
            cost += (1 - structure) * area * per_m3 + structure * per_m
        return cost / costs.road_per_m


def _all_in_fill(ground: Floats, ramp: Floats) -> Floats:
    """The lowest line over the ground that is nowhere steeper than the ramp."""
    forward = np.fmax.accumulate(ground + ramp, axis=1) - ramp
    return np.fmax.accumulate((forward - ramp)[:, ::-1], axis=1)[:, ::-1] + ramp
