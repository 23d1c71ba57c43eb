"""Ways to clear a fault of the plan, from the most local outwards."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..base.spans import Span
from ..design.editable import Design
from ..geometry.alignment import Pi
from ..geometry.line import even_stations
from .bends import lay_out
from .curve_needs import sight_span
from .faults import PLAN_RULES, SIGHT_RULES, Fault
from .needs import Needs, Repair
from .plan_window import TOKEN_TANGENT_M, Node, OldLine, PlanWindow, Trial

_WIDEST_TURN = math.radians(170)  # one PI cannot stand for more
_MOST_NEIGHBOURS = 3  # on each side. More mends more of a winding road, slowly, by redrawing it.
_PIS_IN_A_TRIAL = 3  # a wider window takes longer, and counts as more than one
_STEP_M = 10.0  # at which two lines are compared; finer only takes longer


def curve_spans(pis: Sequence[Pi]) -> list[Span]:
    """The stretch that each PI rounds; the ends' have no length."""
    places = np.array([pi.place for pi in pis])
    sizes = np.array([(pi.from_m, pi.radius_m or 1e-3, pi.to_m, *pi[2:4]) for pi in pis])[1:-1]
    laid = lay_out(places[None], np.sign(_turns(pis)), 1 / sizes[None, :, :3], sizes[None, :, 3:])
    lengths = np.pad(laid.arc_m[0] + sizes[:, 3:].sum(axis=1), 1)
    ends = np.cumsum(lengths + np.append(0.0, laid.tangent_m[0]))
    return list(map(Span, (ends - lengths).tolist(), ends.tolist()))


def _turns(pis: Sequence[Pi]) -> list[float]:
    legs = np.diff([pi.place for pi in pis])
    return list(np.angle(legs[1:] * legs[:-1].conj()).tolist())


def nodes_of(needs: Needs) -> list[Node]:
    """Each PI, with whether it may change."""
    design = needs.state.design
    spans, turns = curve_spans(design.pis), [0.0, *_turns(design.pis), 0.0]
    nodes = []
    for index, (pi, span) in enumerate(zip(design.pis, spans)):
        is_end = index in (0, len(spans) - 1)
        is_fixed = index in design.locked_pis or needs.is_accepted(span, PLAN_RULES)
        is_joined = (
            not is_end
            and turns[index] * turns[index + 1] > 0
            and spans[index + 1].start_m - span.end_m < TOKEN_TANGENT_M - 0.5
            and bool(pi.radius_m and design.pis[index + 1].radius_m)
            and not design.pis[index + 1].entry_spiral_m
            and (not pi.exit_spiral_m or math.isfinite(pi.to_m))
        )
        nodes.append(Node(pi, span, is_end or is_fixed, is_joined))
    return nodes


def nodes_at(nodes: Sequence[Node], fault: Fault) -> list[int]:
    """The PIs whose curves are at fault."""
    span = sight_span(fault.finding) if fault.rule in SIGHT_RULES else fault.span
    span = span.widened(0.5 if fault.rule == "runoff" else -min(0.5, span.length_m / 4))
    return [i for i in range(1, len(nodes) - 1) if nodes[i].span.widened(0.01).overlap(span)]


def plan_repairs(needs: Needs, fault: Fault) -> Iterator[list[Repair]]:
    """Each list takes in more of the road than the last."""
    nodes = nodes_of(needs)
    own = nodes_at(nodes, fault)
    if all(nodes[index].is_fixed for index in own):
        return
    first, last = own[0], own[-1]
    reach = _MOST_NEIGHBOURS + 4
    around = Span(
        nodes[max(first - reach, 0)].span.start_m,
        nodes[min(last + reach, len(nodes) - 1)].span.end_m,
    )
    line = OldLine(needs.state.design.alignment, around)
    is_bare = any(not min(nodes[index].pi[2:4]) for index in own)
    harder = replace(needs, is_sparing=False)

    def tried(
        asked: Needs, layouts: Sequence[tuple[list[Node], int, int]], more: int, holds: bool = True
    ) -> list[Repair]:
        trials = (
            Trial(each, max(a - max(more, 0), 1), b + max(more, 0), more >= 0, spirals, holds)
            for each, a, b in layouts
            for spirals in ((False, True) if is_bare else (True,))
        )
        return [repair for trial in trials if (repair := _repair(asked, trial, line))]

    as_it_is = [(nodes, first, last)]
    yield tried(needs, as_it_is, -1)
    yield tried(needs, [*as_it_is, *_parted(nodes, first, last)], 0)
    yield tried(needs, as_it_is, 1)
    layouts = [*as_it_is, *_parted(nodes, first, last), *_with_fewer(nodes, first, last)]
    yield tried(harder, layouts, 1)
    yield tried(harder, layouts, _MOST_NEIGHBOURS)
    yield tried(harder, as_it_is, 2, holds=False)


def _repair(needs: Needs, trial: Trial, line: OldLine) -> Repair | None:
    weight = max((trial.last - trial.first + 1) / _PIS_IN_A_TRIAL, 1.0)
    if len(trial.nodes) < 3 or not needs.state.brief.effort.take_trial(weight):
        return None
    if not (solved := PlanWindow(needs, trial, line).solved()):
        return None
    pis, movement, most_m = solved
    return Repair(lambda: with_pis(needs.state.design, pis), movement, most_m)


def left_behind_m(old: Design, new: Design, spans: Sequence[Span]) -> float:
    """How far these stretches of the old line lie from the new.

    A window measures from the new line, which stays near the old as it cuts off a hairpin's tip.
    """
    if not (spans := Span(0.0, old.alignment.plan.length_m).within(spans)):
        return 0.0
    at = np.concatenate([span.start_m + even_stations(span.length_m, _STEP_M) for span in spans])
    places, station = old.alignment.places(at), even_stations(new.alignment.plan.length_m, _STEP_M)
    line = new.alignment.places(station)
    tree = cKDTree(np.column_stack([line.real, line.imag]))
    near = tree.query(np.column_stack([places.real, places.imag]))[1]
    off = (places - line[near]) * np.exp(-1j * new.alignment.headings(station[near]))
    return float(np.hypot(np.maximum(np.abs(off.real) - _STEP_M / 2, 0), off.imag).max())


def with_pis(design: Design, pis: list[Pi]) -> Design:
    """Each lock stays with its PI, however many others are removed."""
    locked = {design.pis[index].place for index in design.locked_pis}
    locks = frozenset(index for index, pi in enumerate(pis) if pi.place in locked)
    return replace(design.with_pis(pis), locked_pis=locks)


def _parted(nodes: list[Node], first: int, last: int) -> Iterator[tuple[list[Node], int, int]]:
    """With the arcs of a compound curve as curves of their own."""
    while nodes[first - 1].is_joined:
        first -= 1
    while nodes[last].is_joined:
        last += 1
    run = nodes[first : last + 1]
    if any(node.is_joined for node in run) and not any(node.is_fixed for node in run):
        parted = [Node(Pi(*node.pi[:4]), node.span, False) for node in run]
        yield [*nodes[:first], *parted, *nodes[last + 1 :]], first, last


def _with_fewer(nodes: list[Node], first: int, last: int) -> Iterator[tuple[list[Node], int, int]]:
    """With two curves as one, or without a slight one."""
    turns = [0.0, *_turns([node.pi for node in nodes]), 0.0]
    pairs = {(index, index + 1) for index in (first - 1, first, last - 1, last)} | {(first, last)}
    for a, b in sorted(pairs):
        run, turn = nodes[a : b + 1], sum(turns[a : b + 1])
        if a == b or any(node.is_fixed for node in run) or not 1e-3 < abs(turn) < _WIDEST_TURN:
            continue
        span = Span(run[0].span.start_m, run[-1].span.end_m)
        start, end = nodes[a - 1].pi.place, nodes[b + 1].pi.place
        entering, leaving = run[0].pi.place - start, end - run[-1].pi.place
        place = start + entering * ((end - start) / leaving).imag / (entering / leaving).imag
        main = run[int(np.abs(turns[a : b + 1]).argmax())].pi
        if min(turns[a : b + 1]) * max(turns[a : b + 1]) < 0:
            place = main.place
        pi = Pi(place, main.radius_m, run[0].pi.entry_spiral_m, run[-1].pi.exit_spiral_m)
        if not (nodes[a - 1].is_joined or run[-1].is_joined):
            fewer = [*nodes[:a], Node(pi, span, False), *nodes[b + 1 :]]
            yield fewer, min(first, a), max(last - (b - a), a)
