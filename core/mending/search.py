"""The most local repair of one fault, or what stands in the way of any."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..base.errors import RouteError
from ..base.spans import Span
from ..base.text import Text
from ..design.editable import Design
from .faults import NEAR_M, PLAN, PROFILE, Fault, State, distance_m
from .needs import Needs, Repair
from .plan_repairs import curve_spans, left_behind_m, plan_repairs
from .profile_repairs import profile_repairs
from .profile_window import span_of
from .reasons import BY_A_CONTROL, BY_A_LOCK, BY_AN_EXCEPTION, Hindrance, furthest_m

# A repair that moves the road less than this is taken without a look at wider ones.
_SLIGHT_M = {PLAN: 12.0, PROFILE: 0.5}
# A wider repair must move the road this many times less to be preferred.
_WIDER = 1.5
_AROUND_M = 500.0  # of a fault, where the line's movement is measured; further takes longer
# An exception follows its finding for 3 m. Less than this hinders more repairs beside one.
_EXCEPTION_KEPT_M = 2.0


def repaired(needs: Needs, fault: Fault) -> State | None:
    """The design with this fault cleared; None if no way was found."""
    state, part = needs.state, fault.part
    best: tuple[float, State] | None = None
    limit_m = furthest_m(state, fault)
    stages = plan_repairs(needs, fault) if part == PLAN else profile_repairs(needs, fault, limit_m)
    for repairs in stages:
        had_one = best is not None
        for repair in sorted(repairs, key=lambda each: each.movement):
            if repair.most_m > limit_m or (best and _WIDER * repair.movement > best[0]):
                continue
            if after := _checked(state, repair, fault, limit_m):
                if repair.most_m < _SLIGHT_M[part]:
                    return after
                best = repair.movement, after
        if had_one or state.brief.effort.is_cut_short:
            break
    return best[1] if best else None


def _checked(state: State, repair: Repair, fault: Fault, limit_m: float) -> State | None:
    """The repair, if the rules find that it clears the fault and breaks nothing."""
    try:
        design = repair.make()
    except RouteError:
        return None
    if (design.pis, design.pvis) == (state.design.pis, state.design.pvis):
        return None
    if fault.part == PLAN and _strays(state, design, fault, limit_m):
        return None
    after = state.brief.redrawn(state, design)
    if len(after.ties) < len(state.ties):  # no profile can meet a point that the plan has left
        return None
    # What a change of plan does to the profile is mended next, if the profile may change.
    for each in (PLAN, PROFILE) if state.brief.parts == PLAN else (fault.part,):
        earlier, found = state.quick_faults(each), after.quick_faults(each)
        if fault.remains(found) or any(f.fails and f.is_new(earlier) for f in found):
            return None
    return after


def _strays(state: State, design: Design, fault: Fault, limit_m: float) -> bool:
    """Whether the plan has left the old line too far behind, or any accepted exception."""
    accepted = [span for _, span in state.brief.accepted]
    return (
        left_behind_m(state.design, design, [fault.span.widened(_AROUND_M)]) > limit_m
        or left_behind_m(state.brief.given, design, accepted) > _EXCEPTION_KEPT_M
    )


def fixture_in_the_way(needs: Needs, fault: Fault) -> Hindrance | None:
    """The kind of fixed thing without which there would be a repair, and the nearest of them."""
    for words, origins, freed in _freed(needs.state, fault.part):
        near = [each for each in origins if distance_m(each, fault.origin) < NEAR_M]
        if near and repaired(replace(needs, state=freed), fault):
            return Hindrance(words, min(near, key=lambda each: distance_m(each, fault.origin)))
    return None


def _freed(state: State, part: str) -> Iterator[tuple[Text, list[Span], State]]:
    """For each kind of fixed thing: its words, its places, and the design without it."""
    brief, design = state.brief, state.design
    around = replace(brief.surroundings, control_heights=())
    controls = [origin for origin, _, _ in brief.controls]
    yield BY_A_CONTROL, controls, replace(state, brief=replace(brief, surroundings=around))
    if part == PLAN:
        locked = [curve_spans(design.pis)[index] for index in design.locked_pis]
    else:
        locked = [span_of(design.pvis[index]) for index in design.locked_pvis]
    unlocked = replace(design, locked_pis=frozenset(), locked_pvis=frozenset())
    yield BY_A_LOCK, list(map(state.origin, locked)), replace(state, design=unlocked)
    accepted = [span for _, span in brief.accepted]
    yield BY_AN_EXCEPTION, accepted, replace(state, brief=replace(brief, accepted=()))
