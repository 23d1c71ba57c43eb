"""How long the road may climb."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from ...analysis.grade_lengths import (
    allowed_for,
    allowed_length_m,
    endless_grade_pct,
    sustained_grades,
    whole_grades,
)
from ...analysis.truck import Truck
from ...analysis.uneased_climbs import (
    parted_by_easing,
    too_long_on_average,
    uneased_climbs,
    used_up_m,
)
from ...base.spans import Span, merge
from ...base.text import Text, metres, percent
from ...geometry.profile import Grade
from ...model.findings import Finding, Verdict, doubted, measured
from ...model.road import Road, Travel
from ...standards.criteria import Criteria
from ...standards.figures import FAIL, WARN, Breach, Figure, Severity
from ..rule import Rule, each_direction, where_no_curves, where_no_grades
from .carried_climbs import carried_over
from .easing import easing_cure, never_eased, not_eased
from .short_grades import min_grade_length
from .slow_trucks import AT_RUNNING_SPEED_KMH, maybe_too_slow, too_slow, worst_speeds_kmh
from .unseen import DOUBTED_PAST, TOUCHING_M, blind_spans, doubts, with_the_rest_verified

_SAME_CLIMB_M = 50.0
_SOONER_M = 1.0  # a cure that acts this much before the limit says why
_FULL_LENGTH = 0.998  # of the limit length: a design's stations are rounded


def _past_critical(travel: Travel, road: Road, criteria: Criteria) -> list[Finding]:
    slow = list(too_slow(travel, criteria, WARN, "critical_length"))
    single = list(_too_long(travel, road, criteria, WARN, "critical_length", slow))
    told = [finding.span for finding in single]
    return single + [each for each in slow if not each.span.widened(_SAME_CLIMB_M).within(told)]


@each_direction
@carried_over(_past_critical)
def critical_length(travel: Travel, road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """A climb should not be longer than its critical length, alone or with those before it."""
    found, blind = _past_critical(travel, road, criteria), blind_spans(travel, road)
    doubtful = _maybe_too_long(travel, blind, criteria, WARN)
    doubtful += maybe_too_slow(travel, road, criteria, WARN)
    yield from _judged("critical_length", found, doubtful, travel, blind)


def _past_limit(travel: Travel, road: Road, criteria: Criteria) -> list[Finding]:
    slow = list(too_slow(travel, criteria, FAIL, "limit_length"))
    found = list(_too_long(travel, road, criteria, FAIL, "limit_length", slow))
    told = [finding.span for finding in found]
    return [*found, *_too_long_together(travel, blind_spans(travel, road), criteria, told)]


@each_direction
@carried_over(_past_limit)
def limit_length(travel: Travel, road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """No climb may be longer than the limit for its grade."""
    found, blind = _past_limit(travel, road, criteria), blind_spans(travel, road)
    doubtful = _maybe_too_long(travel, blind, criteria, FAIL)
    yield from _judged("limit_length", found, doubtful, travel, blind)


def _past_speed_loss(travel: Travel, road: Road, criteria: Criteria) -> list[Finding]:
    return list(too_slow(travel, criteria, FAIL, "truck_speed"))


@each_direction
@carried_over(_past_speed_loss)
def truck_speed(travel: Travel, road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """The design truck may lose no more speed than the standard allows."""
    found = _past_speed_loss(travel, road, criteria)
    doubtful = maybe_too_slow(travel, road, criteria, FAIL)
    yield from _judged("truck_speed", found, doubtful, travel, blind_spans(travel, road))


def _judged(
    rule: str, found: list[Finding], doubtful: list[Span], travel: Travel, blind: list[Span]
) -> Iterator[Verdict]:
    """A climb that has a finding needs no mark for its error; one beside a hole does."""
    marked = [finding.span for finding in found]
    left = [
        part
        for span in merge(doubtful)
        if span.widened(TOUCHING_M).within(blind) or not span.within(marked)
        for part in span.without(marked)
    ]
    grades = whole_grades(travel.profile)
    climbs = [each.span for each in (*grades, *sustained_grades(grades)) if each.percent > 0]
    found = [*found, *doubts(rule, left, blind, climbs)]
    return with_the_rest_verified(found, travel.profile.span.without(blind))


def _climbs(grades: list[Grade], criteria: Criteria) -> list[tuple[Grade, Text]]:
    """No grade may be longer for being steeper in part, so those drawn out are listed too."""
    single, sustained = (
        Text("{grade} uphill for {length}"),
        Text("{grade} or more uphill for {length}"),
    )
    return [
        *((grade, single) for grade in grades if grade.percent > 0),
        *(
            (grade, sustained)
            for part in parted_by_easing(grades, criteria)
            for grade in sustained_grades(part)
        ),
    ]


def _too_long(
    travel: Travel,
    road: Road,
    criteria: Criteria,
    severity: Severity,
    rule: str,
    slow: list[Finding],
) -> Iterator[Finding]:
    blind, slowed_m = blind_spans(travel, road), [finding.from_m for finding in slow]
    found = []
    for grade, words in _climbs(whole_grades(travel.profile), criteria):
        if breach := _past_its_length(grade, criteria, severity):
            foot, top = grade.span
            # A truck that enters the grade slowed cannot use the whole of its length.
            kept_m = min([breach.required, *(at - foot for at in slowed_m if at >= foot)])
            cure = Text(
                "After {length}, ease the grade to {grade} or less; or accept it, with a climbing "
                "lane.",
                length=metres(kept_m).rounded_down(),
                grade=percent(endless_grade_pct(criteria, severity)),
            )
            if kept_m < breach.required - _SOONER_M:
                why = Text("By then a truck has lost all the speed that it may.")
                cure = Text("{first} {second}", first=cure, second=why)
            observed = words.filled(grade=percent(grade.percent), length=measured(breach))
            finding = Finding(rule, Span(foot + breach.required, top), breach, observed, cure)
            found.append(doubted(finding) if grade.span.within(blind) else finding)
    reached = -math.inf
    # Of two that begin together, but for the rounding of a fit, the longer comes first.
    for finding in sorted(found, key=lambda each: each.from_m - each.span.length_m / 1000):
        if finding.to_m > reached:
            yield finding
            reached = finding.to_m if finding.certain else reached


def _too_long_together(
    travel: Travel, blind: list[Span], criteria: Criteria, told: list[Span]
) -> Iterator[Finding]:
    """Grades with no easing section between them, beyond what is `told` of already."""
    for climb in uneased_climbs(whole_grades(travel.profile), criteria):
        for mean in too_long_on_average(climb, criteria):
            if not (breach := _past_its_length(mean, criteria, FAIL)):
                continue
            foot, top = mean.span
            observed = Text(
                "{grade} on average for {length}, with no easing section",
                grade=percent(mean.percent),
                length=measured(breach),
            )
            used_m = used_up_m([grade for grade in climb if grade.span.start_m >= foot], criteria)
            cure = easing_cure(min(used_m - foot, breach.required))
            excess = Span(foot + breach.required, top)
            for span in excess.without(told):
                if span.end_m == top:
                    finding = Finding("limit_length", span, breach, observed, cure)
                    yield doubted(finding) if mean.span.within(blind) else finding


def _past_its_length(grade: Grade, criteria: Criteria, severity: Severity) -> Breach | None:
    allowed = allowed_for(criteria, grade, severity)
    if allowed >= grade.span.length_m:
        return None
    clause = criteria.grade_length_m.clause or criteria.truck_speed_loss_kmh.clause
    figure = Figure(clause, allowed, allowed, "m").only(severity)
    at_most = allowed_length_m(criteria, grade.percent - grade.error_pct, severity)
    return figure.exceeded_by(grade.span.length_m, at_most - allowed + grade.length_error_m)


def _maybe_too_long(
    travel: Travel, blind: list[Span], criteria: Criteria, severity: Severity
) -> list[Span]:
    """What would be past its length if it were as steep, and began as early, as it can."""
    grades, spans = whole_grades(travel.profile), []
    for grade, _ in _climbs(grades, criteria):
        allowed = _least_allowed_m(criteria, grade, severity)
        foot = _earliest_foot_m(grade, grades, blind)
        if grade.span.end_m - foot > DOUBTED_PAST * allowed:
            start = min(foot + allowed, grade.span.end_m - _SAME_CLIMB_M)
            spans.append(Span(max(start, grade.span.start_m), grade.span.end_m))
    return spans


def _least_allowed_m(criteria: Criteria, grade: Grade, severity: Severity) -> float:
    return allowed_length_m(criteria, grade.percent + grade.error_pct, severity)


def _earliest_foot_m(climb: Grade, grades: list[Grade], blind: list[Span]) -> float:
    """Back through the holes that it begins in, and the climbs that lead into them."""
    foot = climb.span.start_m
    if not Span(foot, foot).widened(TOUCHING_M).within(blind):
        return foot - climb.length_error_m
    gentlest = climb.percent - climb.error_pct
    steep = [grade.span for grade in grades if grade.percent + grade.error_pct >= gentlest]
    runs = merge([*blind, *steep, climb.span], TOUCHING_M)
    foot = max(run.start_m for run in runs if run.start_m <= foot)
    is_unseen = any(span.start_m <= foot + TOUCHING_M for span in blind)
    return -math.inf if foot < TOUCHING_M and is_unseen else foot


def _past_the_sum(travel: Travel, road: Road, criteria: Criteria) -> list[Finding]:
    figure, running = criteria.grade_length_sum, Truck.of(criteria).running_kmh
    found, total, surely = [], 0.0, 0.0
    for grade in whole_grades(travel.profile):
        allowed = allowed_for(criteria, grade, FAIL) if grade.percent > 0 else math.inf
        if math.isinf(allowed):
            speeds = travel.truck_kmh[grade.span.indices(travel.station_m)]
            if speeds.max(initial=0) >= running - AT_RUNNING_SPEED_KMH:
                total = surely = 0.0
            continue
        before = total
        total += grade.span.length_m / allowed
        at_most = allowed_length_m(criteria, grade.percent - grade.error_pct, FAIL)
        surely += max(grade.span.length_m - grade.length_error_m, 0.0) / at_most
        if before and (breach := figure.exceeded_by(total, max(total - surely, 0.0))):
            left = max(figure.value - before, 0.0) * allowed
            observed = Text(
                "The grades of this climb use {sum} of their limit lengths", sum=measured(breach)
            )
            cure = Text("Let the truck regain its speed on a flatter stretch before here.")
            span = Span(grade.span.start_m + left, grade.span.end_m)
            breach = replace(breach, passes_at_kmh=None)
            found.append(Finding("grade_length_sum", span, breach, observed, cure))
    return found


@each_direction
@carried_over(_past_the_sum)
def grade_length_sum(travel: Travel, road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """Successive grades together may not use more than one limit length."""
    found, blind = _past_the_sum(travel, road, criteria), blind_spans(travel, road)
    yield from _judged(
        "grade_length_sum", found, _sum_in_doubt(travel, road, criteria), travel, blind
    )


def _sum_in_doubt(travel: Travel, road: Road, criteria: Criteria) -> list[Span]:
    """After a hole the sum is not known, until the truck is surely back at its speed."""
    truck, blind, station = Truck.of(criteria), blind_spans(travel, road), travel.station_m
    has_recovered = (
        worst_speeds_kmh(travel, road, truck) >= truck.running_kmh - AT_RUNNING_SPEED_KMH
    )
    known = [
        (part, grade)
        for grade in whole_grades(travel.profile)
        for part in grade.span.without(blind)
    ]
    spans, at_most = [], 0.0
    for span, grade in known:
        if Span(span.start_m - TOUCHING_M, span.start_m).within(blind):
            at_most = math.inf
        allowed = _least_allowed_m(criteria, grade, FAIL)
        if math.isinf(allowed):
            at_most = 0.0 if has_recovered[span.indices(station)][1:].any() else at_most
            continue
        before = at_most
        at_most += (span.length_m + grade.length_error_m) / allowed
        if before and at_most > DOUBTED_PAST * criteria.grade_length_sum.value:
            spans.append(span)
    return spans


@each_direction
def easing_section(travel: Travel, road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """A climb of full limit length must be followed by a flat enough, long enough stretch."""
    grades, blind = whole_grades(travel.profile), blind_spans(travel, road)
    full, maybe_full = set(), set()
    for climb, _ in _climbs(grades, criteria):
        top = climb.span.end_m
        if climb.span.length_m >= _FULL_LENGTH * allowed_for(criteria, climb, FAIL):
            full.add(top)
        least = _least_allowed_m(criteria, climb, FAIL)
        if math.isfinite(least) and top - _earliest_foot_m(climb, grades, blind) >= least:
            maybe_full.add(top)
    found, doubtful = [], []
    for index, after in enumerate(grades):
        foot = after.span.start_m
        if foot in full | maybe_full and (finding := not_eased(grades[index:], criteria)):
            if foot in full:
                found.append(finding)
            else:
                doubtful.append(finding.span)
    told = [finding.span for finding in found]
    found += [
        each
        for each in never_eased(grades, criteria)
        if not each.span.widened(TOUCHING_M).within(told)
    ]
    yield from _judged("easing_section", found, doubtful, travel, blind)


_LENGTHS = ("grade_length_m", "truck_speed_loss_kmh")
RULES = (
    Rule(critical_length, Text("Critical length of grade"), _LENGTHS, where_no_grades, level=WARN),
    Rule(limit_length, Text("Limit length of grade"), _LENGTHS, where_no_grades, level=FAIL),
    Rule(grade_length_sum, Text("Sum of grade lengths"), ("grade_length_sum",), where_no_grades),
    Rule(truck_speed, Text("Truck speed"), ("truck_speed_loss_kmh",), where_no_grades, level=FAIL),
    Rule(easing_section, Text("Easing section"), ("easing_grade_pct",), where_no_grades),
    Rule(
        min_grade_length, Text("Minimum length of grade"), ("min_grade_length_m",), where_no_curves
    ),
)
