"""How far mending may go, why a failure is left, and what it all came to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..base.spans import Span
from ..base.text import Quantity, Text, metres
from ..model.findings import sentence
from ..review.comparison import Summary
from ..standards.settings import standard_of
from .changes import Change
from .faults import BOTH_PARTS, CONTROL, CROSSING, PLAN, SIGHT_RULES, Fault, State
from .needs import Needs
from .plan_repairs import nodes_at, nodes_of
from .profile_repairs import knots_at, knots_of

_LEAST_REACH_M = 50.0
BY_A_CONTROL = Text("A control height stands in the way; the nearest is at {chainage}.")
BY_A_LOCK = Text("A locked point stands in the way; the nearest is at {chainage}.")
BY_AN_EXCEPTION = Text("An accepted exception stands in the way; the nearest is at {chainage}.")
CUT_SHORT = Text("The search reached its limit first; mend the result again, or edit it by hand.")


class Hindrance(NamedTuple):
    """Why a fault stays. `origin` gives the chainage in its `words`, and `made` the finding."""

    words: Text
    origin: Span
    made: Fault | None = None

    @property
    def is_fixture(self) -> bool:
        return self.words in (BY_A_CONTROL, BY_A_LOCK, BY_AN_EXCEPTION)


def harm_of(made: Fault) -> Hindrance:
    """For the repairs that were dropped because they left this new failure."""
    if made.rule == CONTROL:
        return Hindrance(BY_A_CONTROL, made.origin)
    if made.rule == CROSSING:
        words = Text("The changes tried around here made the road run into itself at {chainage}.")
        return Hindrance(words, made.origin)
    words = Text("The changes tried around here made a new failure at {chainage}: {finding}.")
    return Hindrance(words, made.origin, made)


def furthest_m(state: State, fault: Fault) -> float:
    """A repair that moves the road further is a new route, or turns a bank into a bridge."""
    if fault.part == PLAN:
        least = state.criteria(fault.span).min_radius_m
        return max(_LEAST_REACH_M, least.value if least else 0.0)
    section = state.brief.settings.section
    return min(section.bridge_height_m, section.tunnel_depth_m)


def why_left(state: State, fault: Fault, closed: Sequence[tuple[Fault, Hindrance | None]]) -> Text:
    """The finding, where it is, and what stood in the way.

    `closed` are the faults that were given up; with no hindrance, for want of room.
    """
    like = [each for each in closed if fault.is_like(each[0])]
    like.sort(key=lambda each: abs(each[0].origin.middle_m - fault.origin.middle_m))
    return Text(
        "Not mended at {chainage}: {finding}. {reason}",
        chainage=_label(state, fault.span.start_m),
        finding=sentence(fault.finding),
        reason=_reason(state, fault, like[0][1] if like else Hindrance(CUT_SHORT, fault.origin)),
    )


def why_doubted(state: State, fault: Fault) -> Text:
    """For a fault of the given design, where the mended one is unchecked."""
    return Text(
        "Not shown to be mended at {chainage}: {finding}. The changed road could not be checked "
        "for that; see its unchecked finding there.",
        chainage=_label(state, state.present(fault.origin).start_m),
        finding=sentence(fault.finding),
    )


def _label(state: State, station_m: float) -> str:
    return state.design.chainage.label(station_m, standard_of(state.brief.settings).chainage_style)


def _reason(state: State, fault: Fault, hindrance: Hindrance | None) -> Text:
    if not fault.part:
        return Text("No change of curves or grades cures this.")
    if state.brief.parts not in (fault.part, BOTH_PARTS):
        if fault.part == PLAN:
            return Text("It needs a change of plan, and only the profile was mended.")
        return Text("It needs a change of profile, and only the plan was mended.")
    if hindrance:
        words, origin, made = hindrance
        chainage = _label(state, state.present(origin).middle_m)
        return words.filled(chainage=chainage, finding=sentence((made or fault).finding))
    if _is_held(state, fault):
        return Text("Its points are ends, are locked, or belong to an accepted exception.")
    limit = metres(furthest_m(state, fault))
    if fault.part != PLAN:
        return Text(
            "No grade line was found within {length} of this one that keeps the ends and the "
            "fixed points; lengthen the route, or lower the design speed.",
            length=limit,
        )
    if fault.rule in SIGHT_RULES:
        return Text("No curve that fits here is flat enough; clear the roadside instead.")
    return Text(
        "No room was found for a legal curve within {length} of the line; choose another route "
        "here, or lower the design speed.",
        length=limit,
    )


def _is_held(state: State, fault: Fault) -> bool:
    needs = Needs(state, [fault])
    if fault.part == PLAN:
        nodes = nodes_of(needs)
        held = [nodes[index].is_fixed for index in nodes_at(nodes, fault)]
    else:
        knots = knots_of(needs)
        held = [knots[index].is_pinned for index in knots_at(knots, fault)]
    return bool(held) and all(held)


def account_of(changes: Sequence[Change], before: Summary, after: Summary) -> Iterator[Text]:
    """What mending gained, and what it cost in earthwork and structures."""
    if not changes:
        yield Text("Mending changed nothing.")
        return
    yield Text(
        "Points changed by mending: {count}. The failing length went from {before} to {after}.",
        count=len(changes),
        before=metres(before.fail_m),
        after=metres(after.fail_m),
    )
    if before.cut_m3 is None or after.cut_m3 is None:
        yield Text("The change in earthwork is not known, as there is no DEM that could be used.")
        return
    yield Text(
        "Mending took the cut from {cut_before} to {cut}, and the fill from {fill_before} to "
        "{fill}.",
        cut_before=Quantity(before.cut_m3, "m³"),
        cut=Quantity(after.cut_m3, "m³"),
        fill_before=Quantity(before.fill_m3 or 0.0, "m³"),
        fill=Quantity(after.fill_m3 or 0.0, "m³"),
    )
    was, now = (round(each.bridge_m + each.tunnel_m) for each in (before, after))
    if was != now:
        yield Text(
            "Mending took the length of bridges and tunnels from {before} to {after}.",
            before=metres(was),
            after=metres(now),
        )
