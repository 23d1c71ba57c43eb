"""The best heights for given PVIs that break no rule.

What a linear programme cannot say, such as the sum rule, is found by the rules themselves and
mended.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import maximum_filter1d

from ..analysis.truck import Truck
from ..base.arrays import Floats
from ..base.progress import Progress
from ..base.spans import Span
from ..fitting.profile_fit import pvi_layout
from ..model.findings import Finding
from ..model.road import Road, driven
from ..rules.runner import RULES
from ..standards.figures import FAIL
from .easing import Cap, easing_caps
from .envelope import Envelope
from .programme import Shifts, Solution, solve
from .site import Site
from .stepping import step_caps

# More rounds mend more breaches, and each solves the programme again.
MOST_ROUNDS = 10
# Of a grade that is too long: lower mends it in fewer rounds, but may overshoot into earthwork.
_EASING = 0.88
_LENGTH_RULES = (
    "critical_length",
    "limit_length",
    "truck_speed",
    "grade_length_sum",
    "easing_section",
)
_GRADE_RULES = ("max_grade", "mean_grade", "composite_grade", "junction_grade")


@dataclass
class GradeSearch:
    """`caps_pct` is the steepest allowed at each of the site's stations; mending lowers it."""

    road: Road
    site: Site
    envelope: Envelope
    progress: Progress
    caps_pct: Floats
    is_sparing: bool = False  # of easing sections: it climbs further, on a less even line
    is_stepping: bool = False  # it parts a climb that is too long, and does not flatten it
    steps: tuple[Span, ...] = ()
    latest: Solution | None = None

    def best(self, bends: Floats, rounds: int = MOST_ROUNDS) -> Solution:
        """`bends` are rows of (start, end) of the vertical curves."""
        found: list[Solution] = []
        for _ in range(rounds):
            self.progress.check()
            is_a_guess = self.latest is None and self._truck_speeds()
            self.latest = self.solved(bends)
            if is_a_guess:
                continue
            found.append(self.latest)
            if self.latest.is_too_steep or not self._mend(self.latest):
                break
        return found[-1]

    def solved(self, bends: Floats, shifts: Shifts | None = None) -> Solution:
        """Under the caps as they stand."""
        layout = pvi_layout(bends, self.road.route.span)
        spans = (Span(*ends).widened(self._spacing_m / 2) for ends in zip(layout[0], layout[0][1:]))
        caps = np.array([self._cap_pct(span) for span in spans])
        return solve(self.site, self.envelope, layout, caps, self._truck_speeds(), shifts)

    def shortcomings(self, solution: Solution) -> tuple[bool, bool]:
        """Whether it is too steep, and whether it breaks any rule."""
        return solution.is_too_steep, solution.is_too_steep or bool(
            self._breaches(solution, ("vertical_curve", "min_grade_length"))
        )

    def _cap_pct(self, span: Span) -> float:
        """No grade may be longer than its own limit length."""
        cap = float(self.caps_pct[span.indices(self.site.station_m)].min())
        while self.envelope.longest_m(cap) < span.length_m - self.site.station_m[1]:
            cap -= 0.05
        return cap

    def _truck_speeds(self) -> list[Floats]:
        truck, slowest = Truck.of(self.envelope.criteria), self.envelope.slowest_kmh
        if not slowest or truck.steepest_pct(np.array([slowest]))[0] > self.envelope.steepest_pct:
            return []
        station = self.site.station_m
        if self.latest is None:
            return [np.full(len(station), (2 * slowest + truck.running_kmh) / 3)] * 2
        rises = np.diff(self.latest.profile.elevation_m(station))
        both = truck.speeds_kmh(station[1], rises), truck.speeds_kmh(station[1], -rises[::-1])[::-1]
        return [np.maximum(speeds, slowest) for speeds in both]

    def _breaches(self, solution: Solution, more_rules: tuple[str, ...] = ()) -> list[Finding]:
        criteria = self.envelope.criteria
        road = driven(replace(self.road, profile=solution.profile), criteria, {})
        return [
            finding
            for rule in RULES
            if rule.id in _LENGTH_RULES + _GRADE_RULES + more_rules and rule.given(criteria)
            for finding in rule.findings(road, criteria)
            if finding.severity in self.envelope.severities
        ]

    def _mend(self, solution: Solution) -> bool:
        """Lower the caps where the line breaks a rule. False if there was nothing to lower."""
        before, station, profile = self.caps_pct.copy(), self.site.station_m, solution.profile
        if self.envelope.criteria.easing_grade_pct and self._add_easings(solution):
            return True
        if self.is_stepping and self._add_steps(solution):
            return True
        self._cap_structures(solution)
        endless = self.envelope.endless_pct
        for finding in self._breaches(solution):
            if finding.rule in _LENGTH_RULES:
                steep = finding.span.widened(station[1]).within(profile.steeper_than(endless))
                whole = [s for s in profile.steeper_than(endless) if s.within(steep)]
                spans = [(s, max(_EASING * profile.steepest_pct(s), endless)) for s in whole]
                spans = spans or [(finding.span.widened(4 * station[1]), 0.97 * endless)]
            elif finding.rule == "composite_grade":
                spans = [
                    (
                        finding.span,
                        0.95
                        * profile.steepest_pct(finding.span.overlap(profile.span) or profile.span),
                    )
                ]
            else:
                spans = [(finding.span, finding.required or math.inf)]
            self._lower((span.widened(station[1]), cap) for span, cap in spans)
        return bool((self.caps_pct < before).any())

    def _cap_structures(self, solution: Solution) -> None:
        """Deep cuts will be reviewed as tunnels, and high fills as bridges."""
        site, section, criteria = self.site, self.road.settings.section, self.envelope.criteria
        depth = site.ground_m - solution.profile.elevation_m(site.station_m)
        steepness = np.abs(solution.profile.grade_pct(site.station_m))
        for figure, is_deep in (
            (criteria.tunnel_grade_pct, depth > 0.9 * section.tunnel_depth_m),
            (criteria.bridge_grade_pct, -depth > 0.9 * section.bridge_height_m),
        ):
            cap = self.envelope.level(
                figure if self.envelope.is_desirable else figure.only(FAIL), math.inf
            )
            near = maximum_filter1d(is_deep, 5)
            if (steepness[near] > cap + 0.005).any():
                self.caps_pct[near] = np.minimum(self.caps_pct[near], cap)

    def _add_steps(self, solution: Solution) -> bool:
        caps = list(step_caps(solution.profile, self.envelope, self.site))
        self.steps += tuple(span for span, _ in caps)
        return self._lower(caps)

    def _add_easings(self, solution: Solution) -> bool:
        caps = easing_caps(solution.profile, self.envelope, self._spacing_m, self.is_sparing)
        return self._lower(caps)

    @property
    def _spacing_m(self) -> float:
        return float(self.site.station_m[1])

    def _lower(self, caps: Iterable[Cap]) -> bool:
        """False if they were no higher."""
        before = self.caps_pct.copy()
        for span, cap in caps:
            inside = span.indices(self.site.station_m)
            self.caps_pct[inside] = np.minimum(self.caps_pct[inside], cap)
        return bool((self.caps_pct < before).any())
