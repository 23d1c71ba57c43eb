"""The vertical profile: straight grades joined by parabolas."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, cumulative
from ..base.spans import Span, merge, positive


@dataclass(frozen=True)
class Pvi:
    """A point of vertical intersection, with the lengths of its curve before and after it.

    The errors are zero for a design. `grade_error_pct` is that of the grade that starts here,
    and `length_range_m` is the shortest and longest curve that the data allow.
    """

    station_m: float
    elevation_m: float
    before_m: float = 0.0
    after_m: float = 0.0
    station_error_m: float = 0.0
    grade_error_pct: float = 0.0
    length_range_m: tuple[float, float] | None = None


@dataclass(frozen=True)
class Grade:
    """From PVI to PVI. `percent` is positive uphill in the route's direction."""

    span: Span
    percent: float
    error_pct: float
    length_error_m: float


@dataclass(frozen=True)
class VerticalCurve:
    """The curve at a PVI. Its length is zero where two grades meet at an angle."""

    pvi: Pvi
    grade_in: Grade
    grade_out: Grade

    @cached_property
    def span(self) -> Span:
        return Span(self.pvi.station_m - self.pvi.before_m, self.pvi.station_m + self.pvi.after_m)

    @property
    def length_m(self) -> float:
        return self.pvi.before_m + self.pvi.after_m

    @property
    def change_pct(self) -> float:
        return abs(self.grade_out.percent - self.grade_in.percent)

    @property
    def change_error_pct(self) -> float:
        return float(np.hypot(self.grade_in.error_pct, self.grade_out.error_pct))

    @property
    def is_crest(self) -> bool:
        return self.grade_out.percent < self.grade_in.percent

    @property
    def k(self) -> float:
        """Metres for each point of change in grade, on the sharper side of an unsymmetric curve."""
        short, long = sorted((self.pvi.before_m, self.pvi.after_m))
        return self.length_m / self.change_pct * short / long if long else 0.0


@dataclass(frozen=True)
class Profile:
    """Two or more PVIs in order of station. No curve reaches past the next PVI."""

    pvis: tuple[Pvi, ...]

    @classmethod
    def of(cls, rows: Iterable[Iterable[float]]) -> Profile:
        """From rows of (station, elevation, length of curve before, length after)."""
        return cls(tuple(Pvi(float(s), float(z), float(a), float(b)) for s, z, a, b in rows))

    @property
    def rows(self) -> list[tuple[float, float, float, float]]:
        return [(p.station_m, p.elevation_m, p.before_m, p.after_m) for p in self.pvis]

    @property
    def span(self) -> Span:
        return Span(self.pvis[0].station_m, self.pvis[-1].station_m)

    @cached_property
    def grades(self) -> tuple[Grade, ...]:
        return tuple(
            Grade(
                Span(a.station_m, b.station_m),
                100 * (b.elevation_m - a.elevation_m) / (b.station_m - a.station_m),
                a.grade_error_pct,
                float(np.hypot(a.station_error_m, b.station_error_m)),
            )
            for a, b in zip(self.pvis, self.pvis[1:])
        )

    @cached_property
    def curves(self) -> tuple[VerticalCurve, ...]:
        curves = map(VerticalCurve, self.pvis[1:-1], self.grades, self.grades[1:])
        return tuple(curve for curve in curves if curve.change_pct > 1e-6)

    @cached_property
    def _knots(self) -> tuple[Floats, Floats, Floats]:
        """Stations between which the grade changes evenly, with the grade and elevation at each."""
        first, last = self.pvis[0], self.pvis[-1]
        curves = []
        for pvi, before, after in zip(self.pvis[1:-1], self.grades, self.grades[1:]):
            length = pvi.before_m + pvi.after_m
            share = pvi.after_m / length if length else 0.5
            at = (pvi.station_m - pvi.before_m, pvi.station_m, pvi.station_m + pvi.after_m)
            middle = before.percent + share * (after.percent - before.percent)
            curves.append((at, (before.percent, middle, after.percent)))
        stations, grades = np.array(curves).reshape(-1, 2, 3).transpose(1, 0, 2)
        summed = grades.copy()
        # Where two curves overlap, their changes of grade add up.
        for index in np.flatnonzero(stations[:-1, 2] > stations[1:, 0] + 1e-6):
            for own, other in ((index, index + 1), (index + 1, index)):
                summed[own] += (
                    np.interp(stations[own], stations[other], grades[other]) - grades[index, 2]
                )
        order = np.argsort(stations.ravel().round(5), kind="stable")
        station = np.concatenate([[first.station_m], stations.ravel()[order], [last.station_m]])
        grade = np.concatenate(
            [[self.grades[0].percent], summed.ravel()[order], [self.grades[-1].percent]]
        )
        station = np.maximum.accumulate(station)
        rises = np.diff(station) * (grade[1:] + grade[:-1]) / 200
        return station, grade, first.elevation_m + cumulative(rises)

    def grade_pct(self, station_m: Floats) -> Floats:
        """NaN outside the profile."""
        station, grade, _ = self._knots
        inside = (station_m >= station[0] - 1e-6) & (station_m <= station[-1] + 1e-6)
        return np.where(inside, np.interp(station_m, station, grade), np.nan)

    def elevation_m(self, station_m: Floats) -> Floats:
        """NaN outside the profile."""
        station, grade, elevation = self._knots
        last = np.maximum(np.searchsorted(station, station_m, side="right") - 1, 0)
        mean_grade = (grade[last] + self.grade_pct(station_m)) / 200
        return elevation[last] + (station_m - station[last]) * mean_grade

    def grade_error_pct(self, station_m: Floats) -> Floats:
        starts = [grade.span.start_m for grade in self.grades]
        index = np.maximum(np.searchsorted(starts, station_m, side="right") - 1, 0)
        return np.array([grade.error_pct for grade in self.grades])[index]

    def steeper_than(self, percent: float) -> list[Span]:
        """Where the road, curves included, climbs or falls at more than this grade."""
        station, grade, _ = self._knots
        return sorted(
            span for sign in (1, -1) for span in merge(positive(station, sign * grade - percent))
        )

    def steepest_pct(self, span: Span) -> float:
        station, grade, _ = self._knots
        inner = span.widened(-min(1e-3, span.length_m / 4))
        ends = np.interp(inner, station, grade)
        return float(np.abs(np.append(grade[inner.indices(station)], ends)).max())

    def grades_in(self, span: Span) -> tuple[Grade, ...]:
        first, last = np.searchsorted(self._stations, [span.start_m + 1e-6, span.end_m - 1e-6])
        return self.grades[max(first - 1, 0) : last]

    def reaches(self) -> list[tuple[Grade, Span]]:
        """Each grade, and the stretch that it shapes: its own and the curves at its ends."""
        return [
            (grade, Span(first.station_m - first.before_m, last.station_m + last.after_m))
            for grade, first, last in zip(self.grades, self.pvis, self.pvis[1:])
        ]

    @cached_property
    def _stations(self) -> Floats:
        return np.array([pvi.station_m for pvi in self.pvis])

    def mirrored(self, route_length_m: float) -> Profile:
        """The same profile as the opposite direction meets it."""
        errors = [0.0, *(pvi.grade_error_pct for pvi in self.pvis)]
        turned = [
            replace(
                pvi,
                station_m=route_length_m - pvi.station_m,
                before_m=pvi.after_m,
                after_m=pvi.before_m,
                grade_error_pct=error,
            )
            for pvi, error in zip(self.pvis, errors)
        ]
        return Profile(tuple(reversed(turned)))


# It lies before any route starts, so every station of a route falls outside it.
NO_PROFILE = Profile((Pvi(-2.0, 0.0), Pvi(-1.0, 0.0)))
