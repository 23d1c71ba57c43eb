"""What mending changed, point by point, and why."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import reduce

import numpy as np
from scipy.optimize import linear_sum_assignment

from ..base.spans import Span
from ..base.text import Quantity, Text, metres
from ..geometry.alignment import Pi
from ..geometry.profile import Pvi
from ..model.findings import sentence
from .faults import CONTROL, PLAN, PROFILE, Fault, State, distance_m
from .plan_repairs import curve_spans
from .profile_window import span_of

_SAME_M = 0.005


@dataclass(frozen=True)
class Change:
    """Of one PI or PVI. `span` is its curve in the mended design, and `origin` in the given one."""

    part: str
    span: Span
    origin: Span
    what: Text
    before: Text
    after: Text
    why: Text


def changes_of(start: State, end: State, cleared: Sequence[Fault]) -> tuple[Change, ...]:
    """In order of station. `cleared` are the faults for which the design was changed."""
    cleared = [_as_given(fault, start.faults) for fault in cleared]
    found = [*_of_the_plan(start, end, cleared), *_of_the_profile(start, end, cleared)]
    return tuple(sorted(found, key=lambda change: change.span.middle_m))


def _as_given(fault: Fault, given: Sequence[Fault]) -> Fault:
    """Another repair may have lessened it first, to figures that the user never saw."""
    same = [old for old in given if old.fails == fault.fails and old.remains([fault])]
    return min(same, key=lambda old: abs(old.required - fault.required), default=fault)


def _of_the_plan(start: State, end: State, cleared: Sequence[Fault]) -> Iterator[Change]:
    old, new = start.design.pis, end.design.pis
    was, now = curve_spans(old), curve_spans(new)
    for i, j in _paired(old, new, was, [end.origin(span) for span in now]):
        origin = was[i] if i is not None else end.origin(now[j or 0])
        moved_m = abs(old[i].place - new[j].place) if i is not None and j is not None else 0.0
        what = Text("PI {number}: curve changed")
        if j is None:
            what = Text("PI {number}: removed")
        elif i is None:
            what = Text("PI {number}: added")
        elif moved_m > _SAME_M:
            what = Text("PI {number}: moved {length}")
        yield Change(
            PLAN,
            end.present(origin) if j is None else now[j],
            origin,
            what.filled(number=(j or 0 if i is None else i) + 1, length=metres(moved_m, 2)),
            Text("No point") if i is None else _curve(old[i]),
            Text("No point") if j is None else _curve(new[j]),
            _why(origin, PLAN, cleared),
        )


def _of_the_profile(start: State, end: State, cleared: Sequence[Fault]) -> Iterator[Change]:
    """A PVI that has only followed the plan to a new station has not changed."""
    old, new = start.design.pvis, end.design.pvis
    was, now = [span_of(pvi) for pvi in old], [span_of(pvi) for pvi in new]
    is_restationed = start.design.pis != end.design.pis
    sizes = (
        [
            (
                0.0 if is_restationed else p.station_m,
                p.elevation_m,
                round(p.before_m, 2),
                round(p.after_m, 2),
            )
            for p in pvis
        ]
        for pvis in (old, new)
    )
    for i, j in _paired(next(sizes), next(sizes), was, [end.origin(span) for span in now]):
        origin = was[i] if i is not None else end.origin(now[j or 0])
        what, along_m = Text("PVI {number}: curve changed"), 0.0
        if j is None:
            what = Text("PVI {number}: removed")
        elif i is None:
            what = Text("PVI {number}: added")
        else:
            along_m = abs(float(end.back(new[j].station_m)) - old[i].station_m)
            if old[i].elevation_m != new[j].elevation_m or along_m > 0.5:
                what = Text("PVI {number}: moved {length} along the road")
        yield Change(
            PROFILE,
            end.present(origin) if j is None else now[j],
            origin,
            what.filled(number=(j or 0 if i is None else i) + 1, length=metres(along_m, 1)),
            Text("No point") if i is None else _vertical(old[i]),
            Text("No point") if j is None else _vertical(new[j]),
            _why(origin, PROFILE, cleared),
        )


def _paired(
    old: Sequence[object], new: Sequence[object], was: Sequence[Span], now: Sequence[Span]
) -> Iterator[tuple[int | None, int | None]]:
    """The indices of those that differ. None stands for one that was added or removed."""
    for tag, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if tag != "equal":
            at = ([span.middle_m for span in spans] for spans in (was[a:b], now[c:d]))
            rows, columns = linear_sum_assignment(np.subtract.outer(*at) ** 2)
            pairs = dict(zip((rows + a).tolist(), (columns + c).tolist()))
            yield from ((index, pairs.get(index)) for index in range(a, b))
            yield from ((None, index) for index in range(c, d) if index not in pairs.values())


def _curve(pi: Pi) -> Text:
    if not pi.radius_m:
        return Text("No curve")
    words = Text("Radius {radius}, spirals {entry} and {exit}")
    if not (pi.entry_spiral_m or pi.exit_spiral_m):
        words = Text("Radius {radius}, no spirals")
    entry, leaving = (metres(each, 1) for each in (pi.entry_spiral_m, pi.exit_spiral_m))
    return words.filled(radius=metres(pi.radius_m, 1), entry=entry, exit=leaving)


def _vertical(pvi: Pvi) -> Text:
    return Text(
        "Elevation {height}, curve of {length}",
        height=Quantity(pvi.elevation_m, "m", 2),
        length=metres(pvi.before_m + pvi.after_m, 1),
    )


def _why(origin: Span, part: str, cleared: Sequence[Fault]) -> Text:
    def reason(fault: Fault) -> Text:
        if fault.rule == CONTROL:
            return Text("To keep a control height.")
        return Text("{finding}.", finding=sentence(fault.finding))

    own = {
        fault.rule: reason(fault)
        for fault in reversed(cleared)
        if fault.part == part and fault.origin.overlap(origin.widened(0.01))
    }
    if own:
        return reduce(lambda a, b: Text("{first} {second}", first=a, second=b), own.values())
    nearest = min(
        cleared, key=lambda fault: distance_m(fault.origin, origin) + 1e3 * (fault.part != part)
    )
    return Text("For a finding nearby: {reason}", reason=reason(nearest))
