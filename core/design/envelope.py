"""The bounds within which a new road keeps to its standard."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..analysis.grade_lengths import allowed_length_m
from ..analysis.sight.driver import Heights
from ..analysis.sight.headlights import Lamp
from ..analysis.truck import Truck
from ..base.errors import InputError
from ..base.text import Text
from ..rules.profile.grades import capped
from ..rules.sight.needs import MEETING, STOPPING, TRUCK
from ..standards.criteria import Criteria
from ..standards.figures import FAIL, WARN, Figure, Severity
from ..standards.settings import Settings

# More keeps a design clear of the sight rules, at the cost of flatter curves.
_SIGHT_MARGIN = 1.03
# More keeps a design clear of the truck rule, at the cost of gentler climbs.
_SPEED_MARGIN_KMH = 0.1
# Where the standard asks less: shorter follows the ground better, but rides like a kink.
_SHORTEST_CURVE_M = 20.0


@dataclass(frozen=True)
class Envelope:
    """The limits, or the desirable values if the user aims for those."""

    criteria: Criteria
    is_desirable: bool
    lane_offset_m: float = 0.0

    @classmethod
    def of(cls, criteria: Criteria, settings: Settings) -> Envelope:
        if not (criteria.max_grade_pct or criteria.climate_grade_pct):
            raise InputError(
                Text("This standard has no maximum grade; enter one as the override max_grade_pct.")
            )
        return cls(criteria, settings.aim_for_desirable, settings.section.lane_centre_m)

    def level(self, figure: Figure, otherwise: float = 0.0) -> float:
        return (figure.best if self.is_desirable else figure.value) if figure else otherwise

    @property
    def severities(self) -> tuple[Severity, ...]:
        return (FAIL, WARN) if self.is_desirable else (FAIL,)

    @property
    def steepest_pct(self) -> float:
        return self.level(capped(self.criteria.max_grade_pct, self.criteria.climate_grade_pct))

    def longest_m(self, grade_pct: float) -> float:
        return min(allowed_length_m(self.criteria, grade_pct, level) for level in self.severities)

    def steepest_for_pct(self, length_m: float) -> float:
        """The steepest grade that may be this long."""
        grades = np.arange(self.steepest_pct, 0, -0.05).tolist()
        return next((grade for grade in grades if self.longest_m(grade) >= length_m), grades[-1])

    @cached_property
    def endless_pct(self) -> float:
        """The steepest grade of which there may be any length."""
        return self.steepest_for_pct(math.inf)

    @property
    def slowest_kmh(self) -> float:
        """Of the design truck; zero where any speed will do."""
        loss = self.criteria.truck_speed_loss_kmh
        allowed = (loss.best if self.is_desirable and loss else loss.limit) or math.inf
        return max(Truck.of(self.criteria).running_kmh - allowed + _SPEED_MARGIN_KMH, 0.0)

    @property
    def stepped_pct(self) -> float:
        """What a long climb may average, if gentler steps part it into legal lengths.

        Steps gain only where it is the truck's speed that judges successive grades, and not a sum
        of their lengths or a rule of easing sections.
        """
        criteria = self.criteria
        if criteria.easing_grade_pct or criteria.grade_length_sum or not self.slowest_kmh:
            return self.endless_pct
        holding = float(Truck.of(criteria).steepest_pct(np.array([self.slowest_kmh]))[0])
        return max(self.endless_pct, min(holding, self.steepest_pct))

    @property
    def sight_lines(self) -> list[tuple[float, Heights]]:
        """The length and the heights of each view that must be open everywhere."""
        criteria, lines = self.criteria, []
        for need in (STOPPING, TRUCK, MEETING):
            figure, heights = need.figure(criteria), need.heights(criteria)
            if figure and heights and (need == STOPPING or figure.limit or self.is_desirable):
                length = self.level(figure) + need.most_added_m(criteria, self.steepest_pct)
                lines.append((_SIGHT_MARGIN * length, heights))
        return lines

    @property
    def crest_k(self) -> float:
        for_sight = (
            length**2 / (200 * (math.sqrt(eye) + math.sqrt(seen)) ** 2)
            for length, (eye, seen) in self.sight_lines
        )
        return max([self.level(self.criteria.crest_k, 1.0), *for_sight])

    @property
    def sag_k(self) -> float:
        """Where headlights count, enough for the inner lane of the tightest and steepest bend."""
        criteria, by_table = self.criteria, self.level(self.criteria.sag_k, 1.0)
        if not ((lamp := Lamp.of(criteria)) and criteria.stopping_sight_m):
            return by_table
        curvature = 1 / self.level(criteria.min_radius_m, math.inf)
        needed = criteria.stopping_sight_m.value
        return max(by_table, lamp.sag_k(needed, self.lane_offset_m, curvature, self.steepest_pct))

    @property
    def shortest_curve_m(self) -> float:
        """Curves never overlap, so this also keeps the PVIs far enough apart."""
        figures = (self.criteria.vertical_curve_length_m, self.criteria.min_grade_length_m)
        return max(_SHORTEST_CURVE_M, *map(self.level, figures))
