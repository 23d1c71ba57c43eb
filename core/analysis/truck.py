"""The design truck's speed on grades.

The standards print their performance curves only as drawings. This model stands in for them;
the manual says how closely it follows their tables.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..base.arrays import Floats
from ..standards.criteria import Criteria

GRAVITY = 9.81
# The three shape one curve, which the tests hold to the tables: change them together.
ROLLING = 0.00776
DRAG = 1.477e-4
_EFFICIENCY = 0.751
_USUAL_POWER_KW_PER_T = 7.355
_KMH = 3.6


@dataclass(frozen=True)
class Truck:
    running_kmh: float
    power_kw_per_t: float = _USUAL_POWER_KW_PER_T

    @classmethod
    def of(cls, criteria: Criteria) -> Truck:
        return cls(
            criteria.running_speed_kmh.limit or criteria.speed_kmh,
            criteria.truck_power_kw_per_t.limit or _USUAL_POWER_KW_PER_T,
        )

    @property
    def thrust(self) -> float:
        """Watts at the wheels for each kilogram."""
        return _EFFICIENCY * self.power_kw_per_t

    def steepest_pct(self, speed_kmh: Floats) -> Floats:
        """The grade on which it just holds each speed."""
        speed = speed_kmh / _KMH
        return 100 * ((self.thrust / speed - DRAG * speed**2) / GRAVITY - ROLLING)

    def speeds_kmh(self, step_m: float, rises_m: Floats) -> Floats:
        """Its speed before the first step and after each, entering at the running speed."""
        resistances = GRAVITY * (np.asarray(rises_m, float) / step_m + ROLLING)
        return _speeds_m_s(self, step_m, resistances.tobytes()) * _KMH

    def length_to_lose_m(self, loss_kmh: float, grade_pct: float) -> float:
        """How far it climbs, from a level approach, before it has lost this much speed."""
        if loss_kmh >= self.running_kmh:
            return math.inf
        squares, holding_pct = _slowing(self, loss_kmh)
        if grade_pct <= holding_pct[-1]:
            return math.inf
        return float(squares @ (100 / GRAVITY / (grade_pct - holding_pct)))


@lru_cache(maxsize=64)  # several rules drive the same truck up the same grades
def _speeds_m_s(truck: Truck, step_m: float, resistances: bytes) -> Floats:
    top, thrust = truck.running_kmh / _KMH, truck.thrust
    speed, speeds = top, [top]
    holding = thrust / top - DRAG * top * top
    for resistance in np.frombuffer(resistances).tolist():
        if speed < top or resistance > holding:
            # Semi-implicit in the square of the speed: stable even at a crawl.
            square, pull = speed * speed, thrust / speed
            against, stiffness = resistance + DRAG * square, pull / square + 2 * DRAG
            square -= 2 * (pull - against) * math.expm1(-stiffness * step_m) / stiffness
            crawl = thrust / against if pull < against else speed
            speed = math.sqrt(square) if square > crawl * crawl else crawl
            speed = speed if speed < top else top
        speeds.append(speed)
    return np.array(speeds)


@lru_cache(maxsize=64)
def _slowing(truck: Truck, loss_kmh: float) -> tuple[Floats, Floats]:
    """The energy given up in each small drop of speed, and the grade that would hold it there."""
    edges = np.linspace(truck.running_kmh, truck.running_kmh - loss_kmh, 101)
    return -np.diff((edges / _KMH) ** 2) / 2, truck.steepest_pct((edges[1:] + edges[:-1]) / 2)
