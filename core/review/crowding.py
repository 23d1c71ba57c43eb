"""Adds to a failing curve's cure that its PIs leave no room for a legal one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from ..base.errors import RouteError
from ..base.spans import Span
from ..base.text import Text, metres
from ..design.curve_sizes import legal_sizes
from ..geometry.alignment import SLIGHTEST_ANGLE, Alignment, Anchor, curve_spans, turn_at
from ..geometry.frame import Frame
from ..geometry.plan import Plan
from ..model.findings import Finding, with_more_cure
from ..standards.criteria import Criteria
from ..standards.figures import FAIL
from ..standards.section import Section

_RULES = ("min_radius", "spiral", "curve_length")
_JOINED_M = 0.01  # curves with less between them are meant to be one shape, whatever their PIs
# Of a leg. With more of it left straight, a larger curve is the first thing to try.
_SPARE_SHARE = 0.15
_ROUNDING_M = 0.1


def with_crowded_pis(
    findings: Sequence[Finding], plan: Plan, criteria: Criteria, section: Section
) -> list[Finding]:
    """PIs are numbered from 1, the start. Only findings at the criteria's speed are changed."""

    def is_concerned(finding: Finding) -> bool:
        is_own = finding.speed_kmh == criteria.speed_kmh
        return is_own and finding.rule in _RULES and finding.severity == FAIL

    crowded = []
    if any(map(is_concerned, findings)):
        with suppress(RouteError):  # a plan that PIs cannot describe has none to name
            crowded = list(_crowded(plan, criteria, section))
    told = list(findings)
    for span, advice in crowded:
        for index, finding in enumerate(told):
            if is_concerned(finding) and span.start_m <= finding.span.middle_m <= span.end_m:
                told[index] = with_more_cure(finding, advice)
    return told


def _crowded(plan: Plan, criteria: Criteria, section: Section) -> Iterator[tuple[Span, Text]]:
    pis = Alignment(plan, (Anchor(0.0, 0j, 0.0),), Frame(None)).pis
    spans = curve_spans(pis)
    for index, (first, second) in enumerate(zip(spans, spans[1:])):
        leg = abs(pis[index + 1].place - pis[index].place)
        if not _JOINED_M < second.start_m - first.end_m < max(_SPARE_SHARE * leg, 1.0):
            continue
        turns = [turn for at in (0, 1) if abs(turn := turn_at(pis, index + at)) > SLIGHTEST_ANGLE]
        needed = sum(legal_sizes(turn, criteria, section)[0].tangent_m for turn in turns)
        if needed > leg:
            advice = Text(
                "PIs {first} and {second} are too close for that, by {length}; move them apart, "
                "or ease the turn.",
                first=index + 1,
                second=index + 2,
                length=metres(needed - leg + _ROUNDING_M).rounded_up(),
            )
            yield Span(first.start_m, second.end_m), advice
