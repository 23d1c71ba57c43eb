"""A standard's figures, and what it means to breach one."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Final, Literal

import numpy as np

from ..base.arrays import Floats

Severity = Literal["fail", "warn", "unchecked"]
FAIL: Final = "fail"
WARN: Final = "warn"
UNCHECKED: Final = "unchecked"
SEVERITIES = (FAIL, WARN, UNCHECKED)

# Rounded coordinates and map projections move a figure by about this much.
_TOLERANCE = 0.0015
_EQUAL_RATIO = 1e-5  # no projection changes a ratio, and radii are given to a millimetre or so


@dataclass(frozen=True)
class Breach:
    """`passes_at_kmh` is the highest design speed at which the value would keep to the figure."""

    severity: Severity
    value: float
    required: float
    unit: str
    clause: str
    is_maximum: bool
    certain: bool
    passes_at_kmh: float | None = None
    is_strict: bool = False  # the value may not equal the figure


@dataclass(frozen=True)
class Figure:
    """A limit and a desirable value. It is false where the standard gives neither.

    `unknown` marks a figure that should be there, but for which no source was found.
    `at_lower_speeds` has the same figure at each lower design speed, fastest first.
    """

    clause: str = ""
    limit: float | None = None
    desirable: float | None = None
    unit: str = ""
    unknown: bool = False
    at_lower_speeds: tuple[tuple[float, Figure], ...] = ()

    def __bool__(self) -> bool:
        return self.limit is not None or self.desirable is not None

    @property
    def value(self) -> float:
        """The limit, or else the desirable value, or else NaN."""
        if self.limit is not None:
            return self.limit
        return math.nan if self.desirable is None else self.desirable

    @property
    def best(self) -> float:
        """The desirable value, or else the limit, or else NaN."""
        return self.value if self.desirable is None else self.desirable

    @property
    def levels(self) -> list[tuple[Severity, float]]:
        """The severity of breaking each value, worst first."""
        both: tuple[tuple[Severity, float | None], ...] = (
            (FAIL, self.limit),
            (WARN, self.desirable),
        )
        return [(severity, value) for severity, value in both if value is not None]

    @staticmethod
    def tolerated(value: float, is_maximum: bool = True) -> float:
        """The farthest that a measurement may pass one of its values and be no breach."""
        return value + (1 if is_maximum else -1) * _TOLERANCE * abs(value)

    def only(self, severity: Severity) -> Figure:
        limit, desirable = (self.limit, None) if severity == FAIL else (None, self.desirable)
        lower = tuple((speed, figure.only(severity)) for speed, figure in self.at_lower_speeds)
        return Figure(self.clause, limit, desirable, self.unit, self.unknown, lower)

    def advised(self) -> Figure:
        """The same figure, where falling short of it is no more than a warning."""
        return Figure(self.clause, None, self.value if self else None, self.unit)

    def mapped(self, convert: Callable[[float], float], unit: str | None = None) -> Figure:
        limit, desirable = (None if v is None else convert(v) for v in (self.limit, self.desirable))
        lower = tuple((speed, figure.mapped(convert)) for speed, figure in self.at_lower_speeds)
        unit = self.unit if unit is None else unit
        return Figure(self.clause, limit, desirable, unit, self.unknown, lower)

    def exceeded_by(self, value: float, error: float = 0.0) -> Breach | None:
        return self._breach(value, error, 1)

    def reached_by(self, value: float, error: float = 0.0) -> Breach | None:
        """For a figure that a value must be less than. To be within its error is uncertain."""
        lowered = self.mapped(lambda own: own * (1 - self._equal) / (1 + _TOLERANCE))
        if not (breach := lowered.exceeded_by(value + error, 2 * error)):
            return None
        required = dict(self.levels)[breach.severity]
        return replace(breach, value=float(value), required=required, is_strict=True)

    def not_passed_by(self, value: float, error: float = 0.0) -> Breach | None:
        """For a figure that a value must be more than."""
        raised = self.mapped(lambda own: own * (1 + self._equal) / (1 - _TOLERANCE))
        if not (breach := raised.missed_by(value, error)):
            return None
        return replace(breach, required=dict(self.levels)[breach.severity], is_strict=True)

    def missed_by(self, value: float, error: float = 0.0) -> Breach | None:
        return self._breach(value, error, -1)

    @property
    def _equal(self) -> float:
        """The share of the figure within which a value counts as equal to it."""
        return _TOLERANCE if self.unit else _EQUAL_RATIO

    def _breach(self, value: float, error: float, sign: int) -> Breach | None:
        def breaks(required: float, margin: float = 0.0) -> bool:
            return bool(sign * (value - required) > _TOLERANCE * abs(required) + margin)

        for severity, required in self.levels:
            if breaks(required):
                passing = (
                    speed
                    for speed, figure in self.at_lower_speeds
                    if figure and not breaks(figure.value if severity == FAIL else figure.best)
                )
                return Breach(
                    severity,
                    float(value),
                    float(required),
                    self.unit,
                    self.clause,
                    is_maximum=sign > 0,
                    certain=breaks(required, error),
                    passes_at_kmh=next(passing, None),
                )
        return None


@dataclass(frozen=True)
class FigureTable:
    """Figures by a measured quantity, such as lengths by grade. The keys rise."""

    clause: str = ""
    rows: tuple[tuple[float, Figure], ...] = ()
    unknown: bool = False

    def __bool__(self) -> bool:
        return bool(self.rows)

    def from_key(self, key: float) -> Figure:
        """The last row whose key is not above this one."""
        return next((figure for at, figure in reversed(self.rows) if at <= key), Figure())

    def interpolated(self, keys: Floats) -> Floats:
        at, values = zip(*((key, figure.value) for key, figure in self.rows))
        return np.interp(keys, at, values)
