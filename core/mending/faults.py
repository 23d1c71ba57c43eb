"""What is wrong with a design as it changes, told against the design that it began as."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..base.progress import Progress
from ..base.spans import Span
from ..base.text import Text
from ..design.editable import Design
from ..geometry.profile import Profile
from ..geometry.restationing import new_stations
from ..model.findings import Finding, obstruction_of
from ..model.road import Road, driven
from ..review.comparison import Summary
from ..review.review import Review, design_speeds, review_route, road_of
from ..rules.data import self_crossing
from ..rules.runner import RULES
from ..standards.criteria import Criteria
from ..standards.figures import FAIL, UNCHECKED, Breach
from ..standards.settings import Settings
from ..terrain.surroundings import Surroundings, on_line
from ..terrain.terrain import Terrain
from .effort import CHECK_TRIALS, REVIEW_TRIALS_PER_KM, Effort

PLAN, PROFILE, BOTH_PARTS = "plan", "profile", "both"
CONTROL, CROSSING = "control_height", self_crossing.__name__
PLAN_RULES = frozenset(
    """min_radius spiral reverse_curve runoff curve_length compound_curve compound_arcs
    reverse_spirals junction_superelevation""".split()  # noqa: SIM905
)
CLIMB_RULES = frozenset(
    """critical_length limit_length truck_speed grade_length_sum easing_section
    mean_grade""".split()  # noqa: SIM905
)
STEEP_RULES = frozenset(("max_grade", "junction_grade", "bridge_approach", "composite_grade"))
HEADLIGHTS = "headlight_sight"
PROFILE_RULES = (
    CLIMB_RULES | STEEP_RULES | {"vertical_curve", HEADLIGHTS, "min_grade", "min_grade_length"}
)
SIGHT_RULES = frozenset(("stopping_sight", "truck_sight", "meeting_sight", "decision_sight"))
# A finding this near an earlier one of its rule is the same. More would excuse a new one.
_SAME_PLACE_M = 20.0
_NO_WORSE = 0.02  # of the required value: sight is found only to about this
_CONTROL_KEPT_M = 0.01
NEAR_M = 1500.0  # things further apart are never repaired together; more only takes longer


def distance_m(one: Span, other: Span) -> float:
    """Zero if they overlap."""
    return max(one.start_m - other.end_m, other.start_m - one.end_m, 0.0)


@dataclass(frozen=True, eq=False)
class Fault:
    """A breach. `origin` is its place in the stations of the design as it was given."""

    finding: Finding
    origin: Span

    @property
    def rule(self) -> str:
        return self.finding.rule

    @property
    def span(self) -> Span:
        return self.finding.span

    @property
    def fails(self) -> bool:
        """A crossing is only unchecked, but mending must no more make one than a failure."""
        return self.finding.severity == FAIL or self.rule == CROSSING

    @property
    def required(self) -> float:
        return self.finding.required or 0.0

    @property
    def part(self) -> str:
        """The part of a design that can cure it; empty if neither can."""
        if self.rule in SIGHT_RULES and (blocked := obstruction_of(self.finding)):
            return PROFILE if blocked.is_road else PLAN
        if self.rule in PLAN_RULES:
            return PLAN
        return PROFILE if self.rule in PROFILE_RULES or self.rule == CONTROL else ""

    @property
    def shortfall(self) -> float:
        """As a share of what is required."""
        return abs((self.finding.value or 0.0) - self.required) / (self.required or 1.0)

    def is_among(self, listed: Iterable[tuple[str, Span]]) -> bool:
        """Whether it lies at one of these places, of its own rule."""
        return any(rule == self.rule and self.origin.overlap(span) for rule, span in listed)

    def is_like(self, other: Fault) -> bool:
        """Of one rule, at one place."""
        is_same_rule = self.finding.rule == other.finding.rule
        return is_same_rule and distance_m(self.origin, other.origin) < _SAME_PLACE_M

    def remains(self, found: Iterable[Fault]) -> bool:
        """Whether one of these, no milder, lies on the middle of it."""
        return self.has_in_its_middle((f.rule, f.origin) for f in found if f.fails >= self.fails)

    def has_in_its_middle(self, listed: Iterable[tuple[str, Span]]) -> bool:
        """As `is_among`, for its middle half."""
        middle = self.origin.widened(-self.origin.length_m / 4)
        return replace(self, origin=middle).is_among(listed)

    def is_new(self, earlier: Iterable[Fault]) -> bool:
        """Whether none of the earlier faults was as bad at its place."""
        return not any(
            self.is_like(old)
            and (
                old.fails > self.fails
                or (old.fails == self.fails and self.shortfall <= old.shortfall + _NO_WORSE)
            )
            for old in earlier
        )


@dataclass(frozen=True, eq=False)
class Brief:
    """What is to be mended, and all that a review of it needs."""

    given: Design
    terrain: Terrain | None
    settings: Settings
    surroundings: Surroundings
    parts: str
    accepted: Sequence[tuple[str, Span]]
    only: Sequence[tuple[str, Span]] | None
    progress: Progress
    effort: Effort

    @cached_property
    def controls(self) -> list[tuple[Span, Sequence[float], float]]:
        """For each control height on the road: its station, its point and the road's height."""
        points = self.surroundings.control_heights
        if not (len(points) and self.given.pvis):
            return []
        route = self.given.route()
        rows = [(row[0], point) for point in points for row in on_line([point], route.line)]
        heights = (
            route.profile.elevation_m(np.array([at for at, _ in rows])) if route.profile else ()
        )
        return [
            (Span(at, at).widened(1.0), point, float(height))
            for (at, point), height in zip(rows, heights)
            if math.isfinite(height)
        ]

    def reviewed(self, design: Design) -> State:
        """By every rule."""
        self.effort.used += REVIEW_TRIALS_PER_KM * design.alignment.plan.length_m / 1000
        review = review_route(
            design.route(),
            self.terrain,
            self.settings,
            surroundings=self.surroundings,
            progress=Progress(cancelled=self.progress.cancelled),
        )
        return State(self, design, road_of(review), self._back(design), review)

    def redrawn(self, state: State, design: Design) -> State:
        """Quickly: by the rules of geometry, with the structures and cuts that `state` has."""
        self.progress.check()
        if design.pis == state.design.pis:
            road = replace(state.road, profile=design.alignment.profile or state.road.profile)
            return State(self, design, road, state.back)
        self.effort.used += CHECK_TRIALS
        route = design.route()
        junctions = tuple(row[0] for row in on_line(self.surroundings.junctions, route.line))
        profile = route.profile or state.road.profile
        road = Road(
            route, self.settings, design.alignment.plan, profile, None, junction_m=junctions
        )
        return State(self, design, road, self._back(design))

    def _back(self, design: Design) -> Callable[[Any], Any]:
        if design.pis == self.given.pis:
            return np.asarray
        return new_stations(design.alignment, self.given.alignment)


@dataclass(frozen=True, eq=False)
class State:
    """A design on its way. `back` gives the stations that its own had at first."""

    brief: Brief
    design: Design
    road: Road
    back: Callable[[Any], Any]
    review: Review | None = None

    @property
    def summary(self) -> Summary:
        if self.review is None:
            raise ValueError("only a reviewed design has a summary")
        return self.review.summary

    def given_heights_m(self, station_m: Floats) -> Floats:
        """Movement is measured from these, so that one repair after another does not drift."""
        given = Profile(self.brief.given.pvis)
        return given.elevation_m(np.clip(self.back(station_m), *given.span))

    def origin(self, span: Span) -> Span:
        return Span(*self.back(np.array(span)).tolist())

    def present(self, origin: Span) -> Span:
        """Where a stretch of the given design now lies."""
        station = np.linspace(0, self.road.route.length_m, 2001)
        return Span(*np.interp(origin, self.back(station), station).tolist())

    @cached_property
    def _speeds(self) -> list[tuple[Criteria, list[Span]]]:
        return design_speeds(self.road.route, self.brief.settings)

    def criteria(self, span: Span) -> Criteria:
        """Of the highest design speed along it."""
        applying = (each for each, spans in self._speeds if span.widened(0.01).within(spans))
        return next(applying, self._speeds[0][0])

    @cached_property
    def ties(self) -> list[tuple[float, float]]:
        """The station and the height to keep of each control height that the road still meets."""
        return [
            (row[0], height)
            for _, point, height in self.brief.controls
            for row in on_line([point], self.road.route.line)
        ]

    @cached_property
    def faults(self) -> list[Fault]:
        """All that its review found."""
        findings = self.review.findings if self.review else ()
        return self._placed([*findings, *self._lost_controls()])

    @cached_property
    def plan_faults(self) -> list[Fault]:
        crossings = self_crossing(self.road, self._speeds[0][0])
        return self._placed([*self._found(PLAN_RULES), *crossings])

    @cached_property
    def profile_faults(self) -> list[Fault]:
        if not self.design.pvis:
            return []
        return self._placed([*self._found(PROFILE_RULES), *self._lost_controls()])

    def doubted(self, faults: Iterable[Fault]) -> list[Fault]:
        """Those of these earlier faults that are gone only as their rule can no longer judge."""
        marks = self.review.findings if self.review else ()
        places = [(f.rule, self.origin(f.span)) for f in marks if f.severity == UNCHECKED]
        return [f for f in faults if f.has_in_its_middle(places) and not f.remains(self.faults)]

    def quick_faults(self, part: str) -> list[Fault]:
        """Those that need no look at the terrain."""
        return self.plan_faults if part == PLAN else self.profile_faults

    def _found(self, rules: frozenset[str]) -> Iterator[Finding]:
        for criteria, spans in self._speeds:
            road = self.road if rules is PLAN_RULES else driven(self.road, criteria, {})
            for rule in RULES:
                if rule.id in rules and rule.given(criteria):
                    for finding in rule.findings(road, criteria):
                        for span in finding.span.within(spans):
                            yield replace(finding, span=span, speed_kmh=criteria.speed_kmh)

    def _lost_controls(self) -> Iterator[Finding]:
        for origin, point, height in self.brief.controls:
            at = [row[0] for row in on_line([point], self.road.route.line)]
            now = float(self.road.profile.elevation_m(np.array(at))[0]) if at else math.inf
            if abs(now - height) > _CONTROL_KEPT_M:
                span = Span(at[0], at[0]).widened(1.0) if at else self.present(origin)
                breach = Breach(FAIL, now, height, "m", "", now > height, True)
                yield Finding(CONTROL, span, breach, Text("A control height"))

    def _placed(self, findings: Iterable[Finding]) -> list[Fault]:
        kept = (f for f in findings if f.severity != UNCHECKED or f.rule == CROSSING)
        return [Fault(each, self.origin(each.span)) for each in kept]
