"""Many plans at once, each laid out from its PIs with legal curves."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Complexes, Floats
from ..geometry.alignment import Alignment, Pi
from ..standards.section import Section
from .envelope import Envelope
from .moves import SHORTEST_ARC_M, spiral_m, tightest_radius_m

# A PI, or an end. Its radius is a wish: the curve is made flatter if the standard asks for that.
CORNER = np.dtype([("place", "c16"), ("radius_m", "f8")])
_RADIUS_STEP_M = 5.0
_FLATTEST_M = 10_000.0
# Covers the series by which tangent lengths are found here; more wastes room between curves.
_SPARE_M = 0.2
# Of the ratio allowed between the spirals of a reverse curve, to stay inside it.
_RATIO_IN_HAND = 0.98


class Samples(NamedTuple):
    """A row for each plan, from end to end: places, the direction of travel, and their spacing."""

    places: Complexes
    ahead: Complexes
    step_m: Floats


@dataclass(frozen=True, eq=False)
class CurveLimits:
    """What a curve needs, tabled by its radius."""

    envelope: Envelope
    radii_m: Floats
    spirals_m: Floats

    @classmethod
    def of(cls, envelope: Envelope, section: Section) -> CurveLimits:
        tightest = _rounded_up(tightest_radius_m(envelope, section))
        radii = np.geomspace(tightest, max(_FLATTEST_M, 2 * tightest), 40)
        spirals = [spiral_m(envelope, section, radius) for radius in radii]
        return cls(envelope, radii, np.maximum.accumulate(spirals[::-1])[::-1])

    def curves(self, wished_m: Floats, angle: Floats) -> tuple[Floats, Floats]:
        """The legal radius nearest to each wish, and the length of its spirals."""
        criteria = self.envelope.criteria
        radius = wished_m.clip(self.radii_m[0], self.radii_m[-1])
        spiral = self.spirals_m[np.searchsorted(self.radii_m, radius, "right") - 1]
        shortest: Any = self.envelope.level(criteria.curve_length_m)
        if self.envelope.is_desirable and criteria.small_deflection_length_m:
            small, degrees = criteria.small_deflection_deg.value, np.degrees(angle)
            slight = criteria.small_deflection_length_m.value / (degrees + small)
            shortest = np.where(degrees < small, np.maximum(slight, shortest), shortest)
        turning = np.maximum(shortest + _SPARE_M - spiral, spiral + SHORTEST_ARC_M)
        return _rounded_up(np.maximum(radius, turning / angle)), spiral


class Layouts:
    """`corners` has a row of `CORNER` for each plan, with its two ends."""

    def __init__(self, corners: Any, limits: CurveLimits) -> None:
        self._places, self._limits = corners["place"], limits
        legs = np.diff(self._places)
        self._leg_m = np.maximum(np.abs(legs), 1e-6)
        self._ahead = legs / self._leg_m
        self.turn = np.angle(legs[:, 1:] * legs[:, :-1].conj())
        self.angle = np.abs(self.turn).clip(1e-5, math.pi - 1e-3)
        self.radius_m, self.spiral_m = limits.curves(corners["radius_m"][:, 1:-1], self.angle)
        # Spirals shift the arc inwards. The circle that still touches the tangents is this wide.
        self._circle_m = self.radius_m + self.spiral_m**2 / (24 * self.radius_m)
        self._reach_m = self._circle_m * np.tan(self.angle / 2)

    def pis(self, row: int) -> list[Pi]:
        """One of the plans, as `Alignment.through` takes it."""
        start, *inner, end = self._places[row].tolist()
        curves = zip(inner, self.radius_m[row].tolist(), self.spiral_m[row].tolist())
        return [Pi(start), *(Pi(at, radius, each, each) for at, radius, each in curves), Pi(end)]

    @cached_property
    def tangents_m(self) -> Floats:
        """What the curves leave of each leg. It is negative where they overlap."""
        return self._left_of_legs(self._reach_m + self.spiral_m / 2 + _SPARE_M)

    @cached_property
    def missing_m(self) -> Floats:
        """How much tangent each plan lacks between its curves. It is legal if this is zero."""
        tangents = self.tangents_m
        missing = np.maximum(-tangents, 0).sum(axis=1)
        envelope = self._limits.envelope
        if allowed := envelope.level(envelope.criteria.reverse_spiral_ratio):
            apart = np.nan_to_num(envelope.criteria.curve_length_m.value, nan=np.inf)
            unlike = np.abs(np.diff(np.log(self.radius_m * self.spiral_m))) / 2
            excess = (unlike - math.log(_RATIO_IN_HAND * allowed)) * self.spiral_m[:, 1:]
            is_reverse = self.turn[:, 1:] * self.turn[:, :-1] < 0
            missing += (is_reverse * np.minimum(excess, apart - tangents[:, 1:-1]).clip(0)).sum(1)
        return missing

    def samples(self, count: int) -> Samples:
        """Each curve is taken as one arc, which lies within its spirals' shift of the truth."""
        shape = len(self._places), 2 * self._places.shape[1] - 3
        length, curvature = np.empty(shape), np.full(shape, 1e-9)
        start, ahead = np.empty(shape, np.complex64), self._ahead.repeat(2, axis=1)[:, :-1]
        length[:, ::2] = np.maximum(self._left_of_legs(self._reach_m), 1e-6)
        length[:, 1::2] = self._circle_m * self.angle
        curvature[:, 1::2] = np.copysign(1 / self._circle_m, self.turn)
        start[:, 0] = self._places[:, 0]
        start[:, 1::2] = self._places[:, 1:-1] - self._reach_m * self._ahead[:, :-1]
        start[:, 2::2] = self._places[:, 1:-1] + self._reach_m * self._ahead[:, 1:]
        end = length.cumsum(axis=1)
        step = end[:, -1:] / (count - 1)
        passed = np.minimum(np.ceil(end / step), count).astype(int)
        passed[:, -1] = count
        repeats = np.diff(passed, prepend=0).ravel()

        def spread(values: Any, kind: Any = np.float32) -> Any:
            return values.astype(kind).ravel().repeat(repeats).reshape(-1, count)

        step = step.astype(np.float32)
        run, bend = (
            step * np.arange(count, dtype=np.float32) - spread(end - length),
            spread(curvature / 2),
        )
        half_turn = np.empty(run.shape, np.complex64)
        half_turn.real, half_turn.imag = np.cos(run * bend), np.sin(run * bend)
        chord = spread(ahead, np.complex64) * half_turn
        places = spread(start, np.complex64) + chord * (half_turn.imag / bend)
        return Samples(places, chord * half_turn, step)

    def _left_of_legs(self, taken_m: Floats) -> Floats:
        left = self._leg_m.copy()
        left[:, 1:] -= taken_m
        left[:, :-1] -= taken_m
        return left


def samples_of(alignment: Alignment, count: int) -> Samples:
    """The samples of one alignment of any kind."""
    station = np.linspace(0, alignment.plan.length_m, count)
    ahead = np.exp(1j * alignment.headings(station))
    return Samples(alignment.places(station)[None], ahead[None], station[None, 1:2])


def _rounded_up(radius_m: Any) -> Any:
    return _RADIUS_STEP_M * np.ceil(radius_m / _RADIUS_STEP_M)
