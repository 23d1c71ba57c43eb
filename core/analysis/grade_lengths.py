"""How long a grade may be."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..base.spans import Span
from ..geometry.profile import Grade, Profile
from ..standards.criteria import Criteria
from ..standards.figures import FAIL, Figure, Severity
from .truck import Truck

# Larger forgives more rounding, but takes a steeper grade for a tabled one.
_SAME_GRADE_PCT = 0.02
# Tables are in whole points, so a grade this near the first row rounds to it. Wider would limit
# grades that the standards leave free.
_BELOW_THE_TABLE_PCT = 0.5
# A PVI this near the line through its neighbours is on the grade, with its height rounded.
_ON_THE_GRADE_M = 0.02
_ROUNDED_CHANGE_PCT = 0.1  # more is a bend, however close together the PVIs are
# A flatter piece that saves less height than this does not break a climb. More would overrule
# the standards' own easing sections.
TOKEN_RELIEF_M = 0.5
_STEEPEST_ROAD_PCT = 40.0


def allowed_length_m(criteria: Criteria, grade_pct: float, severity: Severity) -> float:
    """The limit length for a fail, the critical length for a warning; infinite if there is none.

    Where the table speaks it rules; beyond its grades, the truck does. Just under its first row
    the length grows without a jump, as it does towards a dash.
    """
    return _Lengths.of(criteria, severity).allowed_m(grade_pct)


def endless_grade_pct(criteria: Criteria, severity: Severity) -> float:
    """The steepest grade, to a tenth of a point, of which there may be any length."""
    return _endless_pct(_Lengths.of(criteria, severity))


class _Lengths(NamedTuple):
    """What limits a grade's length at one severity. `rows` are of (grade, length)."""

    rows: tuple[tuple[float, float], ...]
    truck: Truck
    loss_kmh: float
    unlimited_pct: float

    @classmethod
    def of(cls, criteria: Criteria, severity: Severity) -> _Lengths:
        def level(figure: Figure) -> float:
            return (figure.limit if severity == FAIL else figure.desirable) or math.inf

        return cls(
            tuple((grade, level(figure)) for grade, figure in criteria.grade_length_m.rows),
            Truck.of(criteria),
            level(criteria.truck_speed_loss_kmh),
            criteria.unlimited_grade_pct.limit or 0.0,
        )

    def allowed_m(self, grade_pct: float) -> float:
        rows = self.rows
        if rows and rows[0][0] <= grade_pct <= rows[-1][0] + _SAME_GRADE_PCT:
            return _between_rows(rows, grade_pct)
        by_truck = self.truck.length_to_lose_m(self.loss_kmh, grade_pct)
        if not rows:
            return by_truck
        first_pct, first_m = rows[0]
        if grade_pct > first_pct:
            return min(by_truck, rows[-1][1])
        free = max(first_pct - _BELOW_THE_TABLE_PCT, self.unlimited_pct), math.inf
        return max(min(by_truck, _between_rows((free, rows[0]), grade_pct)), first_m)


@lru_cache(maxsize=64)
def _endless_pct(lengths: _Lengths) -> float:
    tenths = range(1, round(10 * _STEEPEST_ROAD_PCT))
    limited = (n for n in tenths if math.isfinite(lengths.allowed_m(n / 10)))
    return (next(limited, tenths.stop) - 1) / 10


def _between_rows(rows: Sequence[tuple[float, float]], grade_pct: float) -> float:
    for (low, longer), (high, shorter) in zip(rows, rows[1:]):
        if grade_pct <= high:
            if math.isfinite(longer):
                return float(np.interp(grade_pct, (low, high), (longer, shorter)))
            # Towards a dash the length grows without end, so its reciprocal is interpolated.
            above = grade_pct - low
            return shorter * (high - low) / above if above > _SAME_GRADE_PCT else math.inf
    return rows[-1][1]


def allowed_for(criteria: Criteria, grade: Grade, severity: Severity) -> float:
    """A fitted grade is not let off for falling just short of the table's first row."""
    rows = criteria.grade_length_m.rows
    percent = abs(grade.percent)
    if rows and 0 < rows[0][0] - percent < min(grade.error_pct, 0.2):
        percent = rows[0][0]
    return allowed_length_m(criteria, percent, severity)


def whole_grades(profile: Profile) -> list[Grade]:
    """The grades, with neighbours that the data cannot tell apart taken as one."""
    grades = [profile.grades[0]]
    for grade in profile.grades[1:]:
        last = grades[-1]
        span = Span(last.span.start_m, grade.span.end_m)
        change = abs(grade.percent - last.percent)
        offset_m = change / 100 * last.span.length_m * grade.span.length_m / span.length_m
        is_rounding = offset_m <= _ON_THE_GRADE_M and change < _ROUNDED_CHANGE_PCT
        if not is_rounding and change > min(last.error_pct + grade.error_pct, 0.5):
            grades.append(grade)
            continue
        rise = last.percent * last.span.length_m + grade.percent * grade.span.length_m
        error = min(last.error_pct, grade.error_pct)
        grades[-1] = Grade(span, rise / span.length_m, error, last.length_error_m)
    return grades


def sustained_grades(grades: list[Grade]) -> Iterator[Grade]:
    """Each climbing grade, drawn out over its steeper neighbours and any token flatter piece."""
    held = [grade.percent for grade in grades]
    for index, (before, grade, after) in enumerate(zip(grades, grades[1:], grades[2:]), 1):
        around = min(before.percent, after.percent)
        saved_m = (around - grade.percent) / 100 * grade.span.length_m
        if around / 2 <= grade.percent < around and saved_m < TOKEN_RELIEF_M:
            held[index] = around
    for index, grade in enumerate(grades):
        if grade.percent <= 0:
            continue
        first = last = index
        while first and held[first - 1] >= grade.percent:
            first -= 1
        while last + 1 < len(grades) and held[last + 1] >= grade.percent:
            last += 1
        if first < last:
            error = (grades[first].length_error_m + grades[last].length_error_m) / 2
            span = Span(grades[first].span.start_m, grades[last].span.end_m)
            yield replace(grade, span=span, length_error_m=error)
