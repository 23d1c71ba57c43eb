"""What the rules of the plan share."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np

from ...analysis.curve_design import CurveDesign, design_curve
from ...base.lengths import AS_DRAWN
from ...base.spans import Span
from ...base.text import Quantity, Text, metres
from ...fitting.plan.smooth import SURVEYED_M
from ...geometry.plan import CLOSE_ANGLES_M, Curve, Element, with_neighbours
from ...model.findings import Finding, Verified, unchecked
from ...model.road import Road
from ...standards.criteria import Criteria
from ...standards.figures import Breach

# A car's length; no standard says, and more would join true neighbours.
_TOKEN_TANGENT_M = 5.0 / AS_DRAWN
_END_M = 0.01
NO_CURVE_M = 1.0  # a shorter curve counts as an angle
_MARKED_M = 5.0  # each way; less could not be seen on the map
SLIGHTEST_TURN = math.radians(0.2)  # less would make angles of rounded bearings


def curves_of(road: Road, angles_too: bool = False) -> list[Curve]:
    """The curves that turn enough to count, alone or as a run of slight ones close together."""
    counted: list[Curve] = []
    for is_slight, run in groupby(road.plan.curves, lambda c: abs(c.turn) <= SLIGHTEST_TURN):
        curves = list(run)
        counted += _runs_of_slight(curves, road.route.span) if is_slight else curves
    counted = _across_token_tangents(counted)
    return [curve for curve in counted if angles_too or curve.span.length_m >= NO_CURVE_M]


def _across_token_tangents(curves: list[Curve]) -> list[Curve]:
    """Two arcs of one hand with next to no tangent between them are one compound curve."""
    joined = curves[:1]
    for curve in curves[1:]:
        last, first = joined[-1].elements[-1], curve.elements[0]
        is_near = first.span.start_m - last.span.end_m < _TOKEN_TANGENT_M
        if (
            is_near
            and last.end_curvature * first.start_curvature > 0
            and not (last.is_angle or first.is_angle)
        ):
            last = replace(last, span=Span(last.span.start_m, first.span.start_m))
            joined[-1] = Curve((*joined[-1].elements[:-1], last, *curve.elements))
        else:
            joined.append(curve)
    return joined


def _runs_of_slight(curves: list[Curve], route: Span) -> Iterator[Curve]:
    """Each run is taken for the arc of which it could be the chords."""
    at, turns = np.array([(curve.span.middle_m, curve.turn) for curve in curves]).T
    hands = np.sign(with_neighbours(at, turns))
    breaks = np.flatnonzero((np.diff(at) > CLOSE_ANGLES_M) | (np.diff(hands) != 0)) + 1
    for stations, own in zip(np.split(at, breaks), np.split(turns, breaks)):
        if abs(own.sum()) > SLIGHTEST_TURN:
            chords = Span(float(stations[0]), float(stations[-1]))
            span = chords.widened(chords.length_m / (len(own) - 1) / 2)
            curvature = float(own.sum()) / span.length_m
            yield Curve((Element(span.overlap(route) or span, curvature, curvature),))


def is_cut(at_m: float, curvature: float, road: Road) -> bool:
    """Whether an end of the route lies at this place, with the road still curving."""
    return bool(curvature) and not _END_M < at_m < road.plan.length_m - _END_M


def end_error_m(arc: Element, end: int, spiral_m: float) -> float:
    """How far from its fitted place an arc could begin (0) or end (1), beside this spiral."""
    longest = (arc.longest_entry_m, arc.longest_exit_m)
    # The error of its length allows for whole spirals that the fit may have missed.
    shift_m = max(arc.length_error_m - sum(longest) / 4, 0.0)
    return shift_m + max(longest[end] - spiral_m, 0.0) / 2


def cut_short(rule: str, span: Span) -> Finding:
    """The mark for a curve that the route does not show enough of."""
    reason = Text("The route ends within this curve, so the rest of it is not known.")
    return unchecked(rule, marked(span), reason, Text("Extend the line past the curve."))


def design_of(arc: Element, curve: Curve, road: Road, criteria: Criteria) -> CurveDesign:
    """What the standard asks of this arc."""
    section = road.roadbed.stretch_at(arc.span.middle_m).section
    return design_curve(arc.radius_m, curve.span.length_m, criteria, section)


def least_length(breach: Breach) -> Quantity:
    """The required length, as a cure gives it."""
    return metres(breach.required).rounded_up()


def too_rough(road: Road, _: Criteria) -> Text | None:
    """The reason not to run a rule that needs to know where curves begin."""
    if not is_traced(road) or not curves_of(road, angles_too=True):
        return None
    return Text(
        "The line scatters by {noise}, too much to show where curves and spirals begin.",
        noise=metres(road.plan.noise_m, 2),
    )


def is_traced(road: Road) -> bool:
    """Whether somebody drew the line by eye, so that its elements are only estimates."""
    return road.plan.noise_m > SURVEYED_M


def tangents_of(road: Road) -> Iterator[Verified]:
    """All but the curves, where a rule about curves has nothing to judge."""
    yield from map(Verified, road.route.span.without(curve.span for curve in curves_of(road)))


def marked(span: Span) -> Span:
    """The span, made long enough to be seen."""
    return span.widened(max(_MARKED_M - span.length_m / 2, 0.0))


def degrees(turn: float) -> Quantity:
    """The size of a turn that is given in radians."""
    return Quantity(math.degrees(abs(turn)), "°")
