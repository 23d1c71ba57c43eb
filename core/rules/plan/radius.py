"""The least radius: of a design's arcs, or of the road that a traced line describes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import binary_dilation

from ...base.spans import Span, covered, merge
from ...base.text import Text, metres
from ...fitting.plan.nodes import Nodes, telling_nodes, vertices_of
from ...fitting.plan.tight_spots import Leeway, TightSpot, tight_spots
from ...geometry.plan import Plan
from ...model.findings import Finding, Verdict, Verified, measured, unchecked
from ...model.road import Road
from ...standards.criteria import Criteria
from ...standards.figures import Breach, Figure
from ..rule import Rule
from .curves import NO_CURVE_M, SLIGHTEST_TURN, curves_of, degrees, is_traced, least_length, marked

# Mappers draw any flat curve with nodes that turn a few degrees. A node is doubted if it turns more
# than a least-radius arc of this length would, within these bounds. Less would mark motorways;
# more would let short, sharp bends pass.
_SHORTEST_BEND_M = 13.0
_DOUBTED_TURNS = (math.radians(6), math.radians(9))
# A road may be this many times as sharp as its tracing. More would mark more good curves.
_HIDDEN_SHARPNESS = 1.5
_BEYOND_SCATTER = 7.0  # scatter alone kinks a line by 2.4 times its size, as a standard deviation
_ROUGH_M = 1.2  # a bend of 20° at a radius of 120 m cuts its corner by only 1.9 m
_WITHIN = 0.95  # an exact line's radius passes if its error leaves it this near the limit
_FLANK_M = 25.0  # a shorter doubt beside a failure is the same bend, and would only clutter the map
_ONE_BEND_M = 10.0  # less would cut a bend into several findings; more would join two bends
_PLAIN_CORNER = math.radians(10)  # a slighter corner of a sketch is unchecked, and does not fail
# Nobody traces a curve so coarsely, even if the next corners turn the same way. Less would fail
# the flat curves of a sparsely mapped motorway.
_WIDE_LEG_M, _WIDE_CORNER = 200.0, math.radians(40)


def min_radius(road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """No curve may be sharper than the least radius, and an angle point is no curve at all."""
    least, exact = criteria.min_radius_m, [road.route.span]
    if is_traced(road):
        # A design may give some stretches as elements, and the rest only as points.
        exact = merge(element.span for element in road.route.exact_elements)
        is_built = road.settings.profile == "existing"
        tracing = _Tracing(road.plan, telling_nodes(vertices_of(road.route.line)), is_built)
        for finding in _of_a_tracing(tracing, least):
            if finding.span.widened(-_ONE_BEND_M / 4).without(exact):
                yield finding
    for curve in curves_of(road, angles_too=True):
        for arc in (arc for arc in curve.arcs if arc.span.widened(1e-3).within(exact)):
            if breach := least.missed_by(arc.radius_m, arc.radius_error_m):
                angle = curve.turn if curve.span.length_m < NO_CURVE_M else None
                yield _too_sharp(arc.span, breach, angle)
            if (
                abs(arc.curvature)
                < 1 / least.value
                < _WITHIN * (abs(arc.curvature) + arc.curvature_error)
            ):
                yield _too_few_vertices(marked(arc.span), curve.turn)
    yield Verified(road.route.span)


@dataclass
class _Bend:
    span: Span
    radius_m: float
    is_left: bool
    angle: float | None = None  # of a corner
    largest_m: float = math.inf  # of any road that the line could be a tracing of


@dataclass(frozen=True, eq=False)
class _Tracing:
    """What the fit and the nodes each say of a traced line."""

    plan: Plan
    nodes: Nodes
    is_built: bool

    def sharper_than(self, radius_m: float) -> list[_Bend]:
        """One for each bend, whether the fit shows it, or the nodes, or both."""
        nodes = self.nodes
        signs = [
            _Bend(arc.span, arc.radius_m, arc.curvature > 0)
            for curve in self.plan.curves
            for arc in curve.arcs
            if arc.radius_m < radius_m and arc.radius_error_m < math.inf and not arc.is_angle
        ]
        signs += [
            self._around(spot)
            for spot in tight_spots(nodes, radius_m, Leeway.usual(self.plan.noise_m))
        ]
        is_wide = (nodes.shorter_chords_m > _WIDE_LEG_M) & (np.abs(nodes.turns) > _WIDE_CORNER)
        is_plain = nodes.corners & (nodes.lone | is_wide) & (np.abs(nodes.turns) > _PLAIN_CORNER)
        for at, turn in zip(nodes.station_m[is_plain].tolist(), nodes.turns[is_plain].tolist()):
            signs.append(_Bend(Span(at, at), 0.0, turn > 0, turn))
        bends = _joined(signs)
        for spot in tight_spots(nodes, radius_m, Leeway.utmost(self.plan.noise_m)) if bends else ():
            near = [
                bend
                for bend in bends
                if bend.is_left == spot.is_left and bend.span.overlap(marked(spot.span))
            ]
            if sharpest := min(near, key=lambda bend: bend.radius_m, default=None):
                sharpest.largest_m = min(sharpest.largest_m, spot.radius_m)
        return bends

    def _around(self, spot: TightSpot) -> _Bend:
        arc_m = abs(self.nodes.turns[spot.node]) * spot.radius_m
        half = float(min(arc_m, self.nodes.shorter_chords_m[spot.node])) / 2
        return _Bend(spot.span.widened(half), spot.radius_m, spot.is_left)

    def doubtful(self, radius_m: float, told: list[Span]) -> list[Span]:
        """Where a smaller radius is not ruled out, apart from the nodes that are `told` of."""
        nodes, least = self.nodes, 1 / radius_m
        turn, chord = np.abs(nodes.turns), nodes.shorter_chords_m
        slight = np.clip(_SHORTEST_BEND_M / radius_m, *_DOUBTED_TURNS)
        is_tight = _HIDDEN_SHARPNESS * turn / chord > least
        is_real = turn * chord > _BEYOND_SCATTER * self.plan.noise_m
        by_corner = binary_dilation(nodes.corners)
        chosen = nodes.corners | (is_real & (turn > slight) & (nodes.lone | is_tight | by_corner))
        if not self.is_built:  # a built road has a curve at such a node, but a design may lack it
            chosen |= nodes.lone & (turn > SLIGHTEST_TURN) & (is_real | (chord > _WIDE_LEG_M))
        chosen &= ~covered(nodes.station_m, told)
        halves = (np.minimum(turn * radius_m, chord) * ~nodes.corners)[chosen] / 2
        spans = [
            Span(at, at).widened(half)
            for at, half in zip(nodes.station_m[chosen].tolist(), halves.tolist())
        ]
        spans += [
            arc.span
            for curve in self.plan.curves
            for arc in curve.arcs
            if abs(curve.turn) > slight
            and not arc.is_angle
            and min(abs(arc.curvature) + arc.curvature_error, _HIDDEN_SHARPNESS / arc.radius_m)
            > least
        ]
        spans += [s for s in self._bunched(radius_m, slight) if not s.within(told)]
        spans += [c.span for c in self.plan.curves if c.is_angle and not c.span.within(told)]
        return merge(map(marked, spans), _ONE_BEND_M)

    def _bunched(self, radius_m: float, slight: float) -> Iterator[Span]:
        """A few nodes close together between long chords may be the whole of a sharp bend."""
        nodes = self.nodes
        for steps in (1, 2, 3):
            first = np.arange(1, len(nodes) - 1 - steps)
            turn = np.abs(nodes.headings[first + steps] - nodes.headings[first - 1])
            start, end = nodes.station_m[first], nodes.station_m[first + steps]
            beside = np.minimum(nodes.chords_m[first - 1], nodes.chords_m[first + steps])
            is_bend = (turn > slight) & (end - start < turn * radius_m)
            is_bend &= (beside > 1.5 * (end - start) / steps) & (
                turn * beside > _BEYOND_SCATTER * self.plan.noise_m
            )
            yield from map(Span, start[is_bend].tolist(), end[is_bend].tolist())

    def turn(self, span: Span) -> float:
        """All that the nodes within it turn, to either hand."""
        return float(np.abs(self.nodes.turns[span.indices(self.nodes.station_m)]).sum())


def _joined(signs: list[_Bend]) -> list[_Bend]:
    """Those of one hand that all but touch become one, as sharp as its sharpest."""
    bends: list[_Bend] = []
    for sign in sorted(signs, key=lambda sign: (sign.is_left, marked(sign.span))):
        span, sharpest = marked(sign.span), sign
        if (
            bends
            and bends[-1].is_left == sign.is_left
            and span.start_m < bends[-1].span.end_m + _ONE_BEND_M
        ):
            before = bends.pop()
            sharpest = min(before, sign, key=lambda bend: bend.radius_m)
            span = Span(before.span.start_m, max(before.span.end_m, span.end_m))
        bends.append(replace(sharpest, span=span))
    return bends


def _of_a_tracing(tracing: _Tracing, least: Figure) -> Iterator[Finding]:
    """A bend that fails is not also told that it is sharper than advised."""
    told: list[Span] = []
    for severity, radius_m in least.levels:
        worse = list(told)
        for bend in tracing.sharper_than(radius_m):
            breach = least.only(severity).missed_by(bend.radius_m, bend.largest_m - bend.radius_m)
            if breach and not bend.span.within(worse):
                told.append(bend.span)
                yield _too_sharp(bend.span, breach, bend.angle)
        if radius_m == least.value:
            yield from _doubts(tracing, radius_m, told)


def _doubts(tracing: _Tracing, radius_m: float, told: list[Span]) -> Iterator[Finding]:
    if tracing.plan.noise_m > _ROUGH_M:
        reason = Text(
            "The line scatters by {noise}, which could hide a short, sharp bend.",
            noise=metres(tracing.plan.noise_m, 1),
        )
        whole = Span(0.0, tracing.plan.length_m)
        yield unchecked("min_radius", whole, reason, Text("Use a more exact centreline."))
        return
    for doubt in tracing.doubtful(radius_m, told):
        for span in doubt.without(told):
            if span == doubt or span.length_m > _FLANK_M:
                yield _too_few_vertices(span, tracing.turn(doubt))


def _too_few_vertices(span: Span, turn: float) -> Finding:
    reason = Text(
        "The line turns {angle} here, with too few vertices to give a radius.", angle=degrees(turn)
    )
    return unchecked("min_radius", span, reason, Text("Draw the curve with more vertices."))


def _too_sharp(span: Span, breach: Breach, angle: float | None) -> Finding:
    observed = Text("A radius of {radius}", radius=measured(breach))
    if angle is not None:
        observed = Text("An angle of {angle} with no curve", angle=degrees(angle))
    cure = Text("Flatten the curve to a radius of {radius}.", radius=least_length(breach))
    return Finding("min_radius", marked(span), breach, observed, cure)


RULES = (Rule(min_radius, Text("Minimum radius"), ("min_radius_m",)),)
