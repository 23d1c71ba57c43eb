"""Mends a design: each fault in turn by the most local repair, then a review of the whole."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..base.errors import InputError
from ..base.progress import UNWATCHED, Progress
from ..base.spans import Span, total_length_m
from ..base.text import Text
from ..design.editable import Design
from ..review.comparison import Summary
from ..standards.settings import Settings
from ..terrain.surroundings import Surroundings
from ..terrain.terrain import Terrain
from .changes import Change, changes_of
from .curve_needs import sight_span
from .effort import Effort
from .faults import (
    BOTH_PARTS,
    CONTROL,
    CROSSING,
    NEAR_M,
    PLAN,
    PROFILE,
    SIGHT_RULES,
    Brief,
    Fault,
    State,
    distance_m,
)
from .needs import Needs
from .reasons import CUT_SHORT, Hindrance, harm_of, why_doubted, why_left
from .search import fixture_in_the_way, repaired
from .steps import Step

PARTS = (BOTH_PARTS, PLAN, PROFILE)
# Rounds after which what is left stays. More clears a few more views, each at a round's cost.
_MOST_ROUNDS = 6
# Passes in a round for the failures that it has made. Fewer drops more of its repairs.
_MOST_FOLLOW_UPS = 2
# Repairs within this of the nearest share the blame for a new failure. It grows with each drop
# that it outlasts: faster ends sooner, and drops more repairs that were sound.
_BLAME_M, _BLAME_GROWTH = 50.0, 3.0
# Of the trials that are left, those for one pass over the plan or the profile. More leaves too few
# for the failures that the pass makes, so that its repairs are dropped.
_PASS_SHARE = 0.5
# Times an even share of a pass, for one fault: a repair often clears several. More lets a hopeless
# place starve those after it.
_FAULT_SHARES = 3.0
# Drivers' eyes are spaced anew when the road's length changes, which alone moves a finding's ends.
_SAME_LENGTH_M = 1.0
_LEAST_RATION = 20  # trials; fewer reach more faults, and clear hardly any of them


@dataclass(frozen=True, eq=False)
class Mended:
    """`left` tells of each failure that remains, and why. `before` and `after` are summaries."""

    design: Design
    changes: tuple[Change, ...]
    left: tuple[Text, ...]
    before: Summary
    after: Summary


def mend(
    design: Design,
    terrain: Terrain | None,
    settings: Settings,
    *,
    surroundings: Surroundings | None = None,
    parts: str = BOTH_PARTS,
    accepted: Sequence[tuple[str, Span]] = (),
    only: Sequence[tuple[str, Span]] | None = None,
    progress: Progress = UNWATCHED,
) -> Mended:
    """The least change that clears the failures and makes no new one.

    `accepted` and `only` name findings by rule and span. The first are left as they are; the
    second, if given, are all that is mended, and may be warnings.
    """
    if parts not in PARTS:
        raise InputError(Text("The parts to mend must be both, plan or profile."))
    settings = replace(settings, profile="design")
    around = surroundings or Surroundings()
    effort = Effort.for_length(design.alignment.plan.length_m)
    start = Brief(
        design, terrain, settings, around, parts, accepted, only, progress, effort
    ).reviewed(design)
    best = _in_rounds(start, progress)
    end = best.state
    progress.reached(1.0)
    return Mended(
        end.design,
        changes_of(start, end, best.cleared),
        (
            *(why_left(end, fault, best.closed) for fault in best.targets(end.faults)),
            *(why_doubted(end, fault) for fault in end.doubted(best.asked)),
        ),
        _summary(start),
        _summary(end),
    )


def _summary(state: State) -> Summary:
    """Accepted failures count for nothing."""
    fails = [each for each in state.faults if each.fails and each.rule not in (CONTROL, CROSSING)]
    accepted = _named(fails, state.brief.accepted)
    return replace(state.summary, fail_m=total_length_m(f.span for f in fails if f not in accepted))


def _in_rounds(start: State, progress: Progress) -> _Attempt:
    """No round ends with a new failure, so the search can stop after any."""
    kept = _Attempt(start, start)
    for number in range(_MOST_ROUNDS):
        # A fault that used up its ration gets another once all the rest have had their turn.
        closed = [
            (fault, why)
            for fault, why in kept.closed
            if kept.untried or not (why and why.words == CUT_SHORT)
        ]
        attempt = _Attempt(start, kept.state, closed=closed)
        attempt.run(progress.part(1 - 0.6**number, 1 - 0.6 ** (number + 1)))
        is_idle = not (attempt.steps or attempt.untried)
        attempt.drop_harmful(kept.state)
        if start.brief.only is None and _is_worse(attempt.state, kept.state):
            break
        kept = replace(attempt, steps=kept.steps + attempt.steps)
        if is_idle or start.brief.effort.left < _LEAST_RATION:
            break
    kept.closed += [(fault, Hindrance(CUT_SHORT, fault.origin)) for fault in kept.untried]
    return kept


def _is_worse(now: State, before: State) -> bool:
    """With no new failure, those that stay may still have grown longer."""
    counts = [sum(fault.fails for fault in each.faults) for each in (now, before)]
    return (
        counts[0] >= counts[1] and _summary(now).fail_m > _summary(before).fail_m + _SAME_LENGTH_M
    )


@dataclass
class _Attempt:
    """Nothing more is tried for the `closed` faults; each is listed with what hindered it."""

    start: State
    state: State
    steps: list[Step] = field(default_factory=list)
    closed: list[tuple[Fault, Hindrance | None]] = field(default_factory=list)
    untried: list[Fault] = field(default_factory=list)

    @property
    def cleared(self) -> list[Fault]:
        return [fault for step in self.steps for fault in step.cleared]

    def made(self, faults: Sequence[Fault]) -> list[Fault]:
        """The failures that the given design did not have."""
        return [fault for fault in faults if fault.fails and fault.is_new(self.start.faults)]

    def targets(self, faults: Sequence[Fault]) -> list[Fault]:
        """Those that were asked for, and the failures that mending has made."""
        return [
            fault
            for fault in faults
            if (
                any(fault.is_like(each) and fault.fails >= each.fails for each in self.asked)
                and not _named([fault], self.start.brief.accepted)
            )
            or (fault.fails and fault.is_new(self.start.faults))
        ]

    @cached_property
    def asked(self) -> list[Fault]:
        """The faults of the given design that are to be mended."""
        brief = self.start.brief
        asked = [fault for fault in self.start.faults if fault.fails and fault.rule != CROSSING]
        if brief.only is not None:
            asked = _named(self.start.faults, brief.only)
        return [fault for fault in asked if not _named([fault], brief.accepted)]

    def run(self, progress: Progress) -> None:
        """One pass over all that is open, and then some over the failures that it has made."""
        brief = self.start.brief
        for number in range(1 + _MOST_FOLLOW_UPS):
            before = self.state
            share = progress.part(1 - 0.2**number, 1 - 0.2 ** (number + 1))
            for part, done in ((PLAN, 0.0), (PROFILE, 0.5)):
                if brief.parts in (part, BOTH_PARTS):
                    faults = self.made(self.state.faults) if number else self.state.faults
                    listed = [fault for fault in self._open(faults) if fault.part == part]
                    self._mend_all(listed, share.part(done, done + 0.5))
                if self.state.review is None:
                    self.state = brief.reviewed(self.state.design)
            if self.state is before:
                return

    def _mend_all(self, listed: list[Fault], progress: Progress) -> None:
        """From the end of the road back, so that a repair moves no fault that is still to come."""
        listed.sort(key=lambda fault: -fault.span.start_m)
        touched: list[Span] = []
        effort = self.start.brief.effort
        reserve = (1 - _PASS_SHARE) * effort.left
        for done, seen in enumerate(listed):
            progress.reached(done / len(listed))
            spare = effort.left - reserve
            effort.ration(
                min(max(spare * _FAULT_SHARES / (len(listed) - done), _LEAST_RATION), spare)
            )
            if spare <= 0:
                self.untried += listed[done:]
                return
            targets, fault = self._now(seen, listed, touched)
            if fault and self._open([fault]) and self._mend_one(fault, targets):
                touched.append(fault.origin)

    def _mend_one(self, fault: Fault, targets: list[Fault]) -> bool:
        """Whether it was cleared. If not, it is closed."""
        needs, effort = Needs(self.state, targets), self.start.brief.effort
        if not (after := repaired(needs, fault)):
            if effort.is_cut_short or not (hindrance := fixture_in_the_way(needs, fault)):
                hindrance = Hindrance(CUT_SHORT, fault.origin) if effort.is_cut_short else None
                self.closed += [(f, hindrance) for f in targets if _is_one_cause(f, fault)]
                return False
            # What is fixed may block only another failure of the same curve.
            if len(targets) == 1 or not (after := repaired(Needs(self.state, [fault]), fault)):
                self.closed.append((fault, hindrance))
                return False
        left = after.quick_faults(fault.part)
        cleared = [each for each in targets if not each.remains(left)]
        self.steps.append(Step(self.state.design, after.design, cleared))
        self.state = after
        return True

    def _now(
        self, seen: Fault, listed: list[Fault], touched: list[Span]
    ) -> tuple[list[Fault], Fault | None]:
        """The targets around a fault of the last review, and that fault if it is still there.

        Only a review can tell of sight, so a view waits for the next if anything near it fails
        or has changed.
        """
        near = [each for each in listed if distance_m(each.origin, seen.origin) < NEAR_M]
        quick = self.state.quick_faults(seen.part)
        targets = self._open([each for each in quick if any(map(each.is_like, near))])
        if seen.rule in SIGHT_RULES:
            busy = [*touched, *(each.origin for each in targets)]
            views = [f for f in near if f.rule in SIGHT_RULES and _is_one_cause(f, seen)]
            return views, None if seen.origin.within(busy) else seen
        same = sorted(
            filter(seen.is_like, targets),
            key=lambda f: abs(f.origin.middle_m - seen.origin.middle_m),
        )
        return targets, next(iter(same), None)

    def _open(self, faults: Sequence[Fault]) -> list[Fault]:
        closed = [(fault.rule, fault.origin) for fault, _ in self.closed]
        return [fault for fault in self.targets(faults) if not fault.is_among(closed)]

    def drop_harmful(self, first: State) -> None:
        """Repeat from the `first` state only the repairs not to blame for a new failure."""
        earlier: list[Fault] = []
        while made := self.made(self.state.faults):
            blamed = [each for new in made for each in self._to_blame(new, earlier)]
            earlier += made
            faults = {fault for fault, _ in blamed}
            sound = [step for step in self.steps if faults and faults.isdisjoint(step.cleared)]
            design, self.steps = first.design, []
            for step in sound:
                if after := step.repeated_on(design):
                    design = after
                    self.steps.append(step)
            self.start.brief.effort.used += len(sound)
            self.state = self.start.brief.reviewed(design) if self.steps else first
            self.closed += blamed

    def _to_blame(self, new: Fault, earlier: list[Fault]) -> list[tuple[Fault, Hindrance]]:
        """The faults whose repairs lie nearest; more of them, the more drops it has outlasted."""
        given = [f for f in self.cleared if not f.is_new(self.start.faults)] or self.cleared
        fixtures = (why for f, why in self.closed if why and why.is_fixture and f.is_like(new))
        hindrance = next(fixtures, harm_of(new))
        gaps = [distance_m(fault.origin, new.origin) for fault in given]
        reach_m = _BLAME_M * _BLAME_GROWTH ** sum(map(new.is_like, earlier))
        return [(f, hindrance) for f, gap in zip(given, gaps) if gap <= min(gaps) + reach_m]


def _named(faults: Sequence[Fault], names: Sequence[tuple[str, Span]]) -> list[Fault]:
    """Those that share more than an end with one of these findings."""
    inner = [(rule, span.widened(-min(1.0, span.length_m / 4))) for rule, span in names]
    return [fault for fault in faults if fault.is_among(inner)]


def _is_one_cause(one: Fault, other: Fault) -> bool:
    """Whether the same points must change for both."""
    if one.rule in SIGHT_RULES:
        return bool(sight_span(one.finding).overlap(sight_span(other.finding)))
    is_on_it = one.span.start_m <= other.span.middle_m <= one.span.end_m
    return one is other or (one.part == PLAN and is_on_it)
