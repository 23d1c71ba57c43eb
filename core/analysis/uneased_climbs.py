"""Climbs of several grades, where a standard says that only an easing section ends one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import combinations, groupby

from ..base.spans import Span
from ..geometry.profile import Grade
from ..standards.criteria import Criteria
from ..standards.figures import FAIL, Breach
from .grade_lengths import allowed_for

# An easing section is at least this much flatter than the climb before it. Less would let a long
# grade pass for being given as two that are all but alike.
_RELIEF_PCT = 0.98


def too_steep_to_ease(criteria: Criteria, grade_pct: float, error_pct: float) -> Breach | None:
    """The breach, if an easing section may not have this grade."""
    figure = criteria.easing_grade_pct
    judge = figure.reached_by if criteria.easing_is_strict else figure.exceeded_by
    return judge(grade_pct, error_pct)


def too_short_to_ease(criteria: Criteria, length_m: float, error_m: float) -> Breach | None:
    """The breach, if an easing section may not have this length."""
    figure = criteria.easing_length_m
    judge = figure.not_passed_by if criteria.easing_is_strict else figure.missed_by
    return judge(length_m, error_m)


def uneased_climbs(grades: list[Grade], criteria: Criteria) -> Iterator[list[Grade]]:
    """The runs of grades between easing sections. What may be one, within its error, is one."""
    if not criteria.easing_grade_pct:
        return
    climb: list[Grade] = []
    for eases, run in _runs(grades, criteria):
        if eases:
            yield climb
            climb = []
        else:
            climb += run
    yield climb


def parted_by_easing(grades: list[Grade], criteria: Criteria) -> Iterator[list[Grade]]:
    """All the grades, in parts. Each easing section that follows a steeper climb is one.

    JTG limits the length of 3 %, and also lets 3 % ease a climb.
    """
    part: list[Grade] = []
    for eases, run in _runs(grades, criteria) if criteria.easing_grade_pct else [(False, grades)]:
        if eases and part and mean_grade(run).percent + _RELIEF_PCT <= part[-1].percent:
            yield from (part, run)
            part = []
        else:
            part += run
    yield part


def _runs(grades: list[Grade], criteria: Criteria) -> Iterator[tuple[bool, list[Grade]]]:
    """The gentle grades and the steep in turn, and whether they make an easing section."""

    def is_gentle(grade: Grade) -> bool:
        return not too_steep_to_ease(criteria, grade.percent - grade.error_pct, 0.0)

    for gentle, group in groupby(grades, is_gentle):
        run = list(group)
        yield gentle and _is_long_enough(mean_grade(run), criteria), run


def _is_long_enough(piece: Grade, criteria: Criteria) -> bool:
    length_m = piece.span.length_m + piece.length_error_m
    if criteria.easing_length_m:
        return not too_short_to_ease(criteria, length_m, 0.0)
    return not criteria.min_grade_length_m.missed_by(length_m)


def mean_grade(run: list[Grade]) -> Grade:
    """Successive grades as one."""
    span = Span(run[0].span.start_m, run[-1].span.end_m)
    percent = sum(each.percent * each.span.length_m for each in run) / span.length_m
    error = math.hypot(*(each.error_pct * each.span.length_m for each in run)) / span.length_m
    return Grade(span, percent, error, (run[0].length_error_m + run[-1].length_error_m) / 2)


def limit_m(criteria: Criteria, grade: Grade) -> float:
    """The limit length of a grade; infinite on the level and downhill."""
    return allowed_for(criteria, grade, FAIL) if grade.percent > 0 else math.inf


def too_long_on_average(climb: list[Grade], criteria: Criteria) -> list[Grade]:
    """The parts of a climb that pass the limit length of their mean grade; the worst of each."""
    limited = [at for at, grade in enumerate(climb) if math.isfinite(limit_m(criteria, grade))]
    means = (mean_grade(climb[first : last + 1]) for first, last in combinations(limited, 2))
    excesses = [(mean.span.length_m - limit_m(criteria, mean), mean) for mean in means]
    worst: list[Grade] = []
    for excess_m, mean in sorted(excesses, key=lambda each: -each[0]):
        if excess_m > 0 and not mean.span.within(each.span for each in worst):
            worst.append(mean)
    return worst


def used_up_m(climb: list[Grade], criteria: Criteria) -> float:
    """The station at which its grades have together used one limit length; infinite if none."""
    left = 1.0
    for grade in climb:
        allowed = limit_m(criteria, grade)
        if grade.span.length_m > left * allowed:
            return grade.span.start_m + left * allowed
        left -= grade.span.length_m / allowed
    return math.inf
