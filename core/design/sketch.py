"""Gives PIs their curves."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..analysis.curve_design import design_curve
from ..base.errors import RouteError
from ..geometry.alignment import Pi, tangents_at, turn_at
from ..standards.criteria import Criteria
from ..standards.section import Section
from .curve_sizes import CurveSize, legal_sizes, squeezed, tangent_m

_STRAIGHT_ON = 1e-6  # radians; a PI that turns less needs no curve
_SPARE_M = 0.02  # is left on each leg, so that rounded coordinates do not make curves overlap
_INSIDE = 0.98  # of a ratio that may not be reached


class _Side(NamedTuple):
    """A leg, as the PI at one end finds it.

    `free_m` is what the neighbour's curve leaves of it. If that curve is of the other hand,
    `runoff_m` must stay straight for it, and `parameter_m2` is its radius times its spiral.
    """

    free_m: float
    runoff_m: float = 0.0
    parameter_m2: float = 0.0


def with_legal_curve(pis: Sequence[Pi], index: int, criteria: Criteria, section: Section) -> Pi:
    """The PI at this index, with the best curve that fits between its neighbours' curves.

    Where there is room, it passes every rule of the plan, has the desirable values, and keeps the
    sight line over the roadbed. An end, or a PI that does not turn, is given no curve.
    """
    place, turn = pis[index].place, turn_at(pis, index)
    if abs(turn) < _STRAIGHT_ON:
        return Pi(place)
    sides = [_side(pis, index, index + step, criteria, section) for step in (-1, 1)]
    room = min(side.free_m - side.runoff_m for side in sides)
    sizes = legal_sizes(turn, criteria, section)
    fitting = [size for size in reversed(sizes) if size.tangent_m <= room]
    if not fitting:
        return _pi(place, squeezed(sizes[0], turn, min(side.free_m for side in sides)))
    matching = (
        each
        for size in fitting
        for each in _with_longer_spirals(size, turn)
        if each.tangent_m <= room and all(_matches(each, side, criteria) for side in sides)
    )
    return _pi(place, next(matching, fitting[0]))


def with_legal_curves(
    pis: Sequence[Pi], indices: Iterable[int], criteria: Criteria, section: Section
) -> tuple[Pi, ...]:
    """The PIs, with new curves at these indices. Two that share a leg grow in step."""
    turns = {i: turn for i in indices if abs(turn := turn_at(pis, i)) >= _STRAIGHT_ON}
    sizes = {i: legal_sizes(turn, criteria, section) for i, turn in turns.items()}
    curved = [Pi(pi.place) if i in sizes else pi for i, pi in enumerate(pis)]
    free = {
        (i, other): _side(curved, i, other, criteria, section).free_m
        for i in sizes
        for other in (i - 1, i + 1)
    }
    # Where even the least curves overlap, each gives up the same share.
    needs = {i: own[0].tangent_m for i, own in sizes.items()}
    taken = {
        i: need * min(1.0, *(free[i, j] / (need + needs.get(j, 0.0)) for j in (i - 1, i + 1)))
        for i, need in needs.items()
    }

    def room_m(i: int) -> float:
        return min(free[i, j] - taken.get(j, 0.0) for j in (i - 1, i + 1))

    chosen: dict[int, CurveSize] = {}
    for i in sorted(sizes, key=needs.__getitem__):
        is_legal = needs[i] <= room_m(i)
        chosen[i] = sizes[i][0] if is_legal else squeezed(sizes[i][0], turns[i], room_m(i))
        taken[i] = chosen[i].tangent_m
    worst_first = sorted((size.merit, i, 0) for i, size in chosen.items() if size.merit)
    while worst_first:
        _, i, rung = heapq.heappop(worst_first)
        if rung + 1 < len(sizes[i]) and (size := sizes[i][rung + 1]).tangent_m <= room_m(i):
            chosen[i], taken[i] = size, size.tangent_m
            heapq.heappush(worst_first, (size.merit, i, rung + 1))
    for i, size in chosen.items():
        curved[i] = _pi(pis[i].place, size)
    # Only now is it known which reverse curves lie close, and so what they ask of each other.
    for i in (*sizes, *reversed(sizes)):
        curved[i] = with_legal_curve(curved, i, criteria, section)
    return tuple(curved)


def _pi(place: complex, size: CurveSize) -> Pi:
    return Pi(place, size.radius_m, size.spiral_m, size.spiral_m)


def _side(pis: Sequence[Pi], index: int, other: int, criteria: Criteria, section: Section) -> _Side:
    neighbour, turn = pis[other], turn_at(pis, other)
    spiral = neighbour.exit_spiral_m if other < index else neighbour.entry_spiral_m
    try:
        used = tangents_at(neighbour, turn)[other < index]
    except RouteError:  # its spirals are too long, and its own curve is yet to be chosen again
        used = tangent_m(turn, neighbour.radius_m, neighbour.radius_m * abs(turn))
    free = abs(neighbour.place - pis[index].place) - used - _SPARE_M
    if not neighbour.radius_m or turn * turn_at(pis, index) >= 0:
        return _Side(free)
    runoff = design_curve(neighbour.radius_m, 0.0, criteria, section).runoff_m
    if not runoff or spiral > runoff.value / 2:
        return _Side(free, 0.0, neighbour.radius_m * spiral)
    on_arc = criteria.runoff_on_arc_pct
    on_tangent = runoff.value * (1 - (on_arc.value if on_arc else 0.0) / 100)
    return _Side(free, max(on_tangent - spiral, 0.0), neighbour.radius_m * spiral)


def _with_longer_spirals(size: CurveSize, turn: float) -> Iterator[CurveSize]:
    """Itself first, and then as long as some arc is left."""
    yield size
    for spiral in range(int(size.spiral_m) + 5, math.floor(size.radius_m * abs(turn)), 5):
        yield CurveSize(size.radius_m, float(spiral), tangent_m(turn, size.radius_m, spiral))


def _matches(size: CurveSize, side: _Side, criteria: Criteria) -> bool:
    """Whether the spirals of a reverse curve are alike enough, in any class the road may be of."""
    low, high = sorted((size.radius_m * size.spiral_m, side.parameter_m2))
    return not low or not any(
        math.sqrt(high / low) > _INSIDE * each.reverse_spiral_ratio.value
        and not side.free_m - size.tangent_m > each.curve_length_m.value
        for each in (criteria, *dict(criteria.by_class).values())
    )
