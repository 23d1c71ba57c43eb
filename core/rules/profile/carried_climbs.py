"""Climbs that begin on another line, before the route does, or that go on along one."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import wraps
from weakref import WeakKeyDictionary

import numpy as np

from ...analysis.grade_lengths import allowed_for
from ...analysis.truck import Truck
from ...base.arrays import Flags
from ...base.spans import Span, covered, merge
from ...base.text import Text
from ...geometry.line import even_stations
from ...geometry.plan import Plan
from ...geometry.profile import Profile
from ...geometry.route import Leg, Route, approaches_of
from ...model.findings import FORWARD, REVERSE, Finding, Verdict, unchecked
from ...model.road import Road, Travel
from ...standards.criteria import Criteria
from ...standards.figures import FAIL, UNCHECKED, WARN
from ..rule import Check

OneWay = Callable[[Travel, Road, Criteria], Iterable[Verdict]]
Breaches = Callable[[Travel, Road, Criteria], list[Finding]]
_WayIn = tuple[Profile, Travel, Road]
# Longer hides more of the scatter between two fits of one climb, and more of a real excess.
_SHORTEST_MARK_M = 5.0
# A climb that ends this near the route's end may go on; the road often levels at a junction.
_SAME_CLIMB_M = 50.0
_BEGINS_ELSEWHERE = Text(
    "This climb begins on another line. Counted from there, it may break the limit."
)
_GOES_ON = Text("This climb goes on along another line. Counted to there, it may break the limit.")
# A line that is joined nearer than this to its end has this route as its own approach.
_MID_ROUTE_M = 5.0
_JOIN = Text("Join the lines of the whole climb under one name, and review it again.")
# Several rules drive the same truck in by the same roads. An entry goes when its travel does.
_ENTERED: WeakKeyDictionary[Travel, dict[Truck, list[_WayIn]]] = WeakKeyDictionary()


def carried_over(breaches: Breaches) -> Callable[[OneWay], OneWay]:
    """Seeks a check's `breaches` again from each road that leads in, and marks what that adds.

    The mark is no breach: it is not known which way the traffic comes.
    """

    def decorate(check: OneWay) -> OneWay:
        @wraps(check)
        def with_marks(travel: Travel, road: Road, criteria: Criteria) -> Iterator[Verdict]:
            own = list(check(travel, road, criteria))
            yield from own
            if any(road.approaches.values()) and (climbs := _climbs(travel.profile, criteria)):
                for span in _going_on(check, travel, road, criteria, climbs[-1], own):
                    yield unchecked(check.__name__, span, _GOES_ON, _JOIN)
                for span in _begun_elsewhere(breaches, travel, road, criteria, climbs, own):
                    yield unchecked(check.__name__, span, _BEGINS_ELSEWHERE, _JOIN)

        return with_marks

    return decorate


def _going_on(
    check: OneWay, travel: Travel, road: Road, criteria: Criteria, last: Span, own: list[Verdict]
) -> list[Span]:
    """The parts of the route's `last` climb that add to a breach on a road beyond."""
    untold = _untold([last], own, travel.length_m)
    if not untold or last.end_m <= travel.length_m - _SAME_CLIMB_M:
        return []
    onward = _joined_in_mid_route(travel, road)
    adds = any(_adds_a_breach(check, travel, each, road, criteria) for each in onward)
    return untold if adds else []


def _begun_elsewhere(
    breaches: Breaches,
    travel: Travel,
    road: Road,
    criteria: Criteria,
    climbs: list[Span],
    own: list[Verdict],
) -> list[Span]:
    def on_a_climb(spans: list[Span]) -> list[Span]:
        return [
            span
            for span in _untold(spans, own, travel.length_m)
            if any(part.length_m > _SHORTEST_MARK_M for part in span.within(climbs))
        ]

    if not on_a_climb([Span(0.0, travel.length_m)]):
        return []
    spans = []
    for approach, longer, whole in _ways_in(travel, road, criteria):
        spans += _breaches(breaches(longer, whole, criteria), approach.span.length_m)
    return on_a_climb(spans)


def _ways_in(travel: Travel, road: Road, criteria: Criteria) -> list[_WayIn]:
    """Each approach, with the travel and the road that it and the route make together."""
    known, truck = _ENTERED.setdefault(travel, {}), Truck.of(criteria)
    if truck not in known:
        approaches = road.approaches.get(travel.direction, ())
        longer = [_entered_by(each, travel, road, criteria) for each in approaches]
        known[truck] = [(a, both, _bare_road(both, road)) for a, both in zip(approaches, longer)]
    return known[truck]


def carried_over_both_ways(check: Check) -> Check:
    """The same for a check that reads the whole profile, and has no direction."""

    @wraps(check)
    def with_marks(road: Road, criteria: Criteria) -> Iterator[Verdict]:
        own = list(check(road, criteria))
        yield from own
        spans = []
        for travel in road.travels:
            for approach, _, whole in _ways_in(travel, road, criteria):
                spans += [
                    travel.own_span(span)
                    for span in _breaches(check(whole, criteria), approach.span.length_m)
                    if span.start_m < 0
                ]
        for span in _untold(spans, own, road.route.length_m):
            if span.length_m > _SHORTEST_MARK_M:
                yield unchecked(check.__name__, span, _BEGINS_ELSEWHERE, _JOIN)

    return with_marks


def _joined_in_mid_route(travel: Travel, road: Road) -> Iterator[Profile]:
    """The roads that this travel goes on along, from 0, where it joins them between their ends."""
    is_forward = travel.direction == FORWARD
    profiles = road.approaches.get(REVERSE if is_forward else FORWARD, ())
    legs = [approach[0] for approach in approaches_of(road.route)[is_forward]]
    return (
        profile.mirrored(0.0)
        for profile, leg, starts_on in zip(profiles, legs, _start_on(legs, road.route))
        if not (leg.gap_m or starts_on)
    )


def _start_on(legs: list[Leg], route: Route) -> Flags:
    """Whether each leg's line begins at the route's end, or overlaps it."""
    starts = [leg.route.line.points[0 if leg.to_m > leg.from_m else -1] for leg in legs]
    behind_m = [
        leg.from_m if leg.to_m > leg.from_m else leg.route.length_m - leg.from_m for leg in legs
    ]
    if not (is_further := np.array(behind_m) > _MID_ROUTE_M).any():
        return ~is_further
    station, left = route.line.locate(np.array(starts))
    return ~is_further | ((station > 0) & (station < route.length_m) & (abs(left) <= _MID_ROUTE_M))


def _adds_a_breach(
    check: OneWay, travel: Travel, onward: Profile, road: Road, criteria: Criteria
) -> bool:
    """Whether more of the road beyond breaks the rule, for a driver who comes by this route."""
    station = even_stations(onward.span.length_m, float(travel.station_m[1]))
    rises = np.nan_to_num(np.diff(onward.elevation_m(station)))
    speeds = Truck.of(criteria).speeds_kmh(float(station[1]), rises)
    alone = Travel(FORWARD, onward, station, speeds, None)
    top = travel.profile.pvis[-1]
    lead = Profile(
        tuple(
            replace(
                pvi,
                station_m=pvi.station_m - top.station_m,
                elevation_m=pvi.elevation_m - top.elevation_m,
            )
            for pvi in travel.profile.pvis
        )
    )
    beyond = _bare_road(alone, road)
    both = _entered_by(lead, alone, beyond, criteria)
    spans = _breaches(check(both, _bare_road(both, road), criteria), lead.span.length_m)
    added = _untold(spans, list(check(alone, beyond, criteria)), alone.length_m)
    return any(span.length_m > _SHORTEST_MARK_M for span in added)


def _bare_road(travel: Travel, road: Road) -> Road:
    """A road that has this travel's profile and stations, and nothing else to check."""
    plan = Plan.of([(travel.length_m, 0.0, 0.0)])
    line = road.route.line
    line = line.stretched_to(line.vertex_m * travel.length_m / line.length_m)
    return Road(Route("", line), road.settings, plan, travel.profile, None)


def _breaches(verdicts: Iterable[Verdict], lead_m: float) -> list[Span]:
    """In stations from the end of an approach of this length."""
    return [
        Span(each.from_m - lead_m, each.to_m - lead_m)
        for each in verdicts
        if isinstance(each, Finding) and each.severity != UNCHECKED
    ]


def _untold(spans: list[Span], own: list[Verdict], length_m: float) -> list[Span]:
    """The parts that lie on the route, outside its own findings."""
    told = [each.span for each in own if isinstance(each, Finding)]
    return [
        part for span in Span(0.0, length_m).within(merge(spans)) for part in span.without(told)
    ]


def _climbs(profile: Profile, criteria: Criteria) -> list[Span]:
    """The grades that are steep enough for their length to be limited."""
    return merge(
        grade.span
        for grade in profile.grades
        if grade.percent > 0
        and min(allowed_for(criteria, grade, WARN), allowed_for(criteria, grade, FAIL)) < math.inf
    )


def _entered_by(approach: Profile, travel: Travel, road: Road, criteria: Criteria) -> Travel:
    """The approach and the route as one road, with stations from the approach's start."""
    lead_m, first = approach.span.length_m, travel.profile.pvis[0]
    level = first.elevation_m - travel.profile.grades[0].percent / 100 * first.station_m
    pvis = [
        replace(pvi, elevation_m=pvi.elevation_m + level)
        for pvi in approach.pvis
        if pvi.station_m < min(first.station_m, 0.0) - _SHORTEST_MARK_M
    ]
    pvis += travel.profile.pvis
    profile = Profile(tuple(replace(pvi, station_m=pvi.station_m + lead_m) for pvi in pvis))
    station = even_stations(lead_m + travel.length_m, float(travel.station_m[1]))
    rises = np.nan_to_num(np.diff(profile.elevation_m(station)))
    blind = (travel.own_span(span) for span in road.without_grades)
    rises[covered(station[1:] - station[1] / 2 - lead_m, blind)] = 0.0
    speeds = Truck.of(criteria).speeds_kmh(float(station[1]), rises)
    return replace(travel, profile=profile, station_m=station, truck_kmh=speeds, sight=None)
