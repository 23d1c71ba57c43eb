"""What the standard, and the faults to be cleared, ask of the curve at one PI."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..analysis.curve_design import design_curve, superelevation_pct
from ..base.arrays import Floats
from ..base.spans import Span
from ..geometry.alignment import Pi
from ..model.findings import Finding, obstruction_of
from ..rules.plan.curve_lengths import least_curve_length_m
from ..standards.criteria import Criteria
from .faults import SIGHT_RULES
from .needs import Needs

# Times the least radius: where the needed spiral is tabled. More steps waste less spiral.
_RADII = np.geomspace(1, 30, 24)
_TIGHTEST_M = 15.0  # where the standard has no least radius; a lorry can turn no tighter
SHORTEST_SPIRAL_M = 10.0  # a formula may ask less of a flat curve, but nobody would set that out
_SIGHT_MARGIN = 1.03  # more clears a view in fewer reviews, with a flatter curve
_design_curve = lru_cache(maxsize=4096)(design_curve)  # trial after trial asks of the same curves


@dataclass(frozen=True, eq=False)
class CurveNeeds:
    """`spirals_m` is the shortest spiral at each of `radii_m`, of which the first is the least.

    `runoff_m` is the tangent that it needs towards a reverse curve, if it has no spiral.
    """

    radii_m: Floats
    spirals_m: Floats
    length_m: float
    runoff_m: float

    def spiral_m(self, radius_m: Floats) -> Floats:
        """Never less than is needed, even between the tabled radii."""
        return np.interp(radius_m, self.radii_m[1:], self.spirals_m[:-1])


def curve_needs(needs: Needs, pi: Pi, span: Span, turn: float, wants_spirals: bool) -> CurveNeeds:
    """Unless it has spirals or `wants_spirals`, it is made flat enough to need none."""
    criteria, section = needs.state.criteria(span), needs.state.brief.settings.section
    own_m = min(pi.entry_spiral_m, pi.exit_spiral_m)
    least = max(needs.least(criteria.min_radius_m, pi.radius_m, span, "min_radius"), _TIGHTEST_M)
    least = max(least, _for_sight_m(needs, pi, span), _for_junction_m(needs, pi, span, criteria))
    if needs.is_sparing:
        least = max(least, pi.radius_m)
    exempt = criteria.no_spiral_radius_m
    has_rule = bool(criteria.spiral_jerk or criteria.spiral_length_m)
    if not (own_m or wants_spirals) and has_rule and exempt.limit:
        is_asked = bool(needs.at(span, ["spiral"])) or not pi.radius_m
        least = max(least, exempt.limit if is_asked else min(exempt.limit, pi.radius_m))
    radii = (least if least == pi.radius_m else math.ceil(least - 1e-6)) * _RADII
    designs = [
        _design_curve(radius, round(span.length_m, 6), criteria, section)
        for radius in (radii if own_m or wants_spirals else radii[:1]).tolist()
    ]
    spirals = np.zeros(len(radii))
    if own_m or wants_spirals:
        is_advised = any(not fault.fails for fault in needs.at(span, ["spiral", "reverse_spirals"]))
        figures = (each.spiral_m or each.runoff_m for each in designs)
        spirals = np.nan_to_num([each.best if is_advised else each.value for each in figures])
        # A least shift makes the spiral grow with the radius, so each row covers the next two.
        spirals = np.ceil([spirals[row : row + 3].max() - 1e-6 for row in range(len(spirals))])
        spirals = np.maximum(spirals, SHORTEST_SPIRAL_M * (spirals > 0))
    length = least_curve_length_m(math.degrees(abs(turn)), criteria)
    own_length = span.length_m if pi.radius_m else length.value
    runoff, on_arc = designs[0].runoff_m, criteria.runoff_on_arc_pct
    if any(not fault.fails for fault in needs.at(span.widened(1.0), ["runoff"])):
        runoff_m = runoff.best * (1 - (on_arc.best if on_arc else 0.0) / 100)
    else:
        runoff_m = runoff.value * (1 - (on_arc.value if on_arc else 0.0) / 100)
    return CurveNeeds(
        radii,
        spirals,
        needs.least(length, own_length, span, "curve_length"),
        runoff_m if runoff else 0.0,
    )


def _for_sight_m(needs: Needs, pi: Pi, span: Span) -> float:
    """With the same clear width beside it, sight grows as the root of the radius."""
    radii = [
        pi.radius_m * _SIGHT_MARGIN * (fault.required / max(fault.finding.value or 0.0, 1.0)) ** 2
        for fault in needs.targets
        if fault.rule in SIGHT_RULES and sight_span(fault.finding).overlap(span.widened(0.01))
    ]
    return max(radii, default=0.0)


def sight_span(finding: Finding) -> Span:
    """The middle of its worst sight line: what bends there is what hides the road."""
    if not (blocked := obstruction_of(finding)):
        return finding.span
    return Span(blocked.station_m, blocked.station_m).widened(
        abs(blocked.object_m - blocked.eye_m) / 4
    )


def _for_junction_m(needs: Needs, pi: Pi, span: Span, criteria: Criteria) -> float:
    allowed = [fault.required for fault in needs.at(span, ["junction_superelevation"])]
    radii = (pi.radius_m * np.geomspace(1, 30, 100)).tolist() if allowed and pi.radius_m else []
    return next((r for r in radii if superelevation_pct(r, criteria).value <= min(allowed)), 0.0)
