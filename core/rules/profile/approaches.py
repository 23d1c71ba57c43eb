"""The road between junctions, and up to a bridge."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...base.lengths import AS_DRAWN
from ...base.spans import Span, merge
from ...base.text import Quantity, Text, metres
from ...model.findings import Finding, Verdict, Verified, measured, unchecked
from ...model.road import Road
from ...standards.criteria import Criteria
from ..rule import Rule
from .grades import no_junctions

# No standard says how long an approach is. More would blame a bridge for the hill beyond it.
_APPROACH_M = 30.0
# Points nearer than this are taken as the arms of one junction; less would fail a crossroads.
_ONE_JUNCTION_M = 30.0 * AS_DRAWN


def bridge_approach(road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """The road that leads onto a bridge may be no steeper than its figure."""
    allowed = criteria.bridge_approach_grade_pct
    for approach in _approaches(road):
        for span in approach.without(road.without_grades):
            steepest = road.profile.steepest_pct(span)
            error = max((grade.error_pct for grade in road.profile.grades_in(span)), default=0.0)
            if breach := allowed.exceeded_by(steepest, error):
                observed = Text("{grade} on the approach to a bridge", grade=measured(breach))
                cure = Text(
                    "Keep the grade to {grade} for {length} from the bridge.",
                    grade=Quantity(breach.required, "%", 1, rounding="down"),
                    length=metres(_APPROACH_M).rounded_up(),
                )
                yield Finding("bridge_approach", span, breach, observed, cure)
            elif allowed.exceeded_by(steepest + error):
                reason = Text("The grade up to this bridge is too near the limit to judge.")
                yield unchecked("bridge_approach", span, reason, Text("Check the levels here."))
    yield Verified(road.route.span)


def _approaches(road: Road) -> list[Span]:
    reaches = merge(bridge.widened(_APPROACH_M) for bridge in road.bridges)
    return [
        part
        for reach in reaches
        for on_route in reach.within([road.route.span])
        for part in on_route.without(road.bridges)
    ]


def _where_approaches_are_unknown(road: Road) -> list[Span]:
    return [part for span in _approaches(road) for part in span.within(road.without_grades)]


def _no_bridges(road: Road, _: Criteria) -> Text | None:
    return None if road.bridges else Text("No bridge was given on this route.")


def junction_spacing(road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """Junctions must lie far enough apart."""
    points = sorted(road.junction_m)
    for span in map(Span, points, points[1:]):
        breach = criteria.junction_spacing_m.missed_by(span.length_m, road.plan.noise_m)
        if breach and span.length_m >= _ONE_JUNCTION_M:
            observed = Text("{length} between junctions", length=measured(breach))
            cure = Text(
                "Close one of the junctions, or move them {length} apart.",
                length=metres(breach.required).rounded_up(),
            )
            breach = replace(breach, passes_at_kmh=None)
            yield Finding("junction_spacing", span, breach, observed, cure)
    yield Verified(road.route.span)


RULES = (
    Rule(
        bridge_approach,
        Text("Approach to a bridge"),
        ("bridge_approach_grade_pct",),
        _where_approaches_are_unknown,
        _no_bridges,
    ),
    Rule(
        junction_spacing, Text("Spacing of junctions"), ("junction_spacing_m",), skip=no_junctions
    ),
)
