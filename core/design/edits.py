"""The changes that a designer makes by hand. Each gives the PIs or PVIs as they would then be."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.errors import RouteError
from ..base.text import Quantity, Text, metres
from ..geometry.alignment import Alignment, Pi, tangents_at, turn_at
from ..geometry.frame import Frame
from ..geometry.profile import Pvi
from ..standards.criteria import Criteria
from ..standards.section import Section
from .sketch import with_legal_curve

_LEAST_RADIUS_M = 1.0
_STRAIGHT_ON = 1e-6  # radians
_ROUND_LENGTH_M = 10.0
_FURTHEST_M = 50e3
_TOUCHING_M = 0.004
# Of their size, what curves keep when they give way: before a new curve is tried, and after.
# Less refuses fewer drags, but changes more that the designer did not touch.
_SLIGHT_SHARE, _LEAST_SHARE = 0.95, 0.5


def moved_pi(
    pis: Sequence[Pi], index: int, place: complex, criteria: Criteria, section: Section
) -> list[Pi]:
    """Its curve is kept if it all but fits. Otherwise, or if it did not turn, it gets a new one."""
    moved = within_reach(_put(pis, index, pis[index]._replace(place=place)), pis)
    if not 0 < index < len(pis) - 1:
        return _giving_way(moved)
    has_turned = pis[index].radius_m or abs(turn_at(pis, index)) > _STRAIGHT_ON
    if has_turned and _can_be_laid_out(eased := _giving_way(moved, _SLIGHT_SHARE)):
        return eased
    return _with_new_curve(moved, index, criteria, section)


def added_pi(
    pis: Sequence[Pi], index: int, place: complex, criteria: Criteria, section: Section
) -> list[Pi]:
    """The new PI has this index, and a legal curve if there is room for one."""
    added = within_reach([*pis[:index], Pi(place), *pis[index:]], pis)
    return _with_new_curve(added, index, criteria, section)


def without_pi(pis: Sequence[Pi], index: int) -> list[Pi]:
    """A PI that becomes an end loses its curve."""
    left = [*pis[:index], *pis[index + 1 :]]
    if len(left) < 2:
        raise RouteError(Text("A design needs its two ends."))
    return _giving_way([Pi(left[0].place), *left[1:-1], Pi(left[-1].place)])


def resized_pi(pis: Sequence[Pi], index: int, **sizes_m: float) -> list[Pi]:
    """By the names of `Pi`'s fields. A spiral that ends on this arc follows its radius."""
    old, new = pis[index], pis[index]._replace(**sizes_m)  # type: ignore[arg-type]
    if min(sizes_m.values()) < 0:
        raise RouteError(Text("A length cannot be negative."))
    if new.radius_m < _LEAST_RADIUS_M:
        raise RouteError(Text("Give a radius of at least {least}.", least=metres(_LEAST_RADIUS_M)))
    resized = _put(pis, index, new)
    if np.isclose(pis[index - 1].to_m, old.radius_m):
        resized[index - 1] = pis[index - 1]._replace(to_m=new.radius_m)
    if np.isclose(pis[index + 1].from_m, old.radius_m):
        resized[index + 1] = pis[index + 1]._replace(from_m=new.radius_m)
    return resized


def within_reach(pis: list[Pi], earlier: Sequence[Pi]) -> list[Pi]:
    """Refuses a PI that a slip of the hand has put far away, as its road would take hours."""
    gaps = (min(abs(pi.place - old.place) for old in earlier) for pi in pis)
    if not all(gap < _FURTHEST_M for gap in gaps):
        raise RouteError(
            Text(
                "That is more than {most} from the design.", most=Quantity(_FURTHEST_M / 1e3, "km")
            )
        )
    return pis


def _put(pis: Sequence[Pi], index: int, pi: Pi) -> list[Pi]:
    return [*pis[:index], pi, *pis[index + 1 :]]


def _can_be_laid_out(pis: Sequence[Pi]) -> bool:
    try:
        Alignment.through(pis, Frame(None))
    except RouteError:
        return False
    return True


def _with_new_curve(pis: list[Pi], index: int, criteria: Criteria, section: Section) -> list[Pi]:
    """Where no curve fits, its neighbours give way, or laying it out says what is in the way."""
    if _can_be_laid_out(_put(pis, index, Pi(pis[index].place))):
        curved = with_legal_curve(pis, index, criteria, section)
        if curved.radius_m >= _LEAST_RADIUS_M:
            return _put(pis, index, curved)
    return _giving_way(pis)


def _giving_way(pis: list[Pi], least_share: float = _LEAST_SHARE) -> list[Pi]:
    """Curves that overlap are scaled down until they only touch, unless that takes too much."""
    try:
        inner = [tangents_at(pis[i], turn_at(pis, i)) for i in range(1, len(pis) - 1)]
    except RouteError:
        return pis
    before, after = np.array([(0.0, 0.0), *inner, (0.0, 0.0)]).T
    legs, needed = np.abs(np.diff([pi.place for pi in pis])), after[:-1] + before[1:]
    room = np.where(needed > legs + _TOUCHING_M, legs / np.maximum(needed, _TOUCHING_M), 1.0)
    shares = np.minimum(np.append(room, 1.0), np.append(1.0, room))
    if shares.min() < least_share:
        return pis
    return [
        Pi(pi.place, *(share * size for size in pi[1:])) for pi, share in zip(pis, shares.tolist())
    ]


def grade_change_pct(pvis: Sequence[Pvi], index: int) -> float:
    """At a PVI between the ends; negative on a crest."""
    return grade_pct(pvis, index) - grade_pct(pvis, index - 1)


def grade_pct(pvis: Sequence[Pvi], index: int) -> float:
    """From this PVI to the next."""
    first, second = pvis[index : index + 2]
    return 100 * (second.elevation_m - first.elevation_m) / (second.station_m - first.station_m)


def changed_pvi(pvis: Sequence[Pvi], index: int, **values_m: float) -> list[Pvi]:
    """By the names of `Pvi`'s fields. Nothing else gives way."""
    return [*pvis[:index], replace(pvis[index], **values_m), *pvis[index + 1 :]]  # type: ignore[arg-type]


def moved_pvi(pvis: Sequence[Pvi], index: int, station_m: float, elevation_m: float) -> list[Pvi]:
    """Curves that it pushes together are shortened until they only touch."""
    moved = changed_pvi(pvis, index, station_m=station_m, elevation_m=elevation_m)
    return moved if station_m == pvis[index].station_m else _with_room(moved, index)


def added_pvi(
    pvis: Sequence[Pvi], station_m: float, elevation_m: float, criteria: Criteria
) -> list[Pvi]:
    """It gets the standard's desirable curve, if there is room."""
    index = bisect([pvi.station_m for pvi in pvis], station_m)
    added = [*pvis[:index], Pvi(station_m, elevation_m), *pvis[index:]]
    if not 0 < index < len(pvis) or pvis[index - 1].station_m == station_m:
        return added
    change = grade_change_pct(added, index)
    k = criteria.crest_k if change < 0 else criteria.sag_k
    needs = [k.best * abs(change), criteria.vertical_curve_length_m.best, _ROUND_LENGTH_M]
    length = _ROUND_LENGTH_M * float(np.ceil(np.nanmax(needs) / _ROUND_LENGTH_M))
    return _with_room(with_curve_length(added, index, length), index)


def without_pvi(pvis: Sequence[Pvi], index: int) -> list[Pvi]:
    """The ends stay, so that the profile still covers the road."""
    if not 0 < index < len(pvis) - 1:
        raise RouteError(Text("A design needs its two ends."))
    return [*pvis[:index], *pvis[index + 1 :]]


def with_curve_length(pvis: Sequence[Pvi], index: int, length_m: float) -> list[Pvi]:
    """An unsymmetric curve keeps its proportions."""
    if length_m < 0:
        raise RouteError(Text("A length cannot be negative."))
    before = length_m * share_before(pvis[index])
    return changed_pvi(pvis, index, before_m=before, after_m=length_m - before)


def share_before(pvi: Pvi) -> float:
    """How much of its curve lies before it."""
    length = pvi.before_m + pvi.after_m
    return pvi.before_m / length if pvi.before_m and pvi.after_m else 0.5


def length_per_k_m(pvis: Sequence[Pvi], index: int) -> float:
    """The length of curve that gives a K of 1 on its sharper side."""
    short, long = sorted((share := share_before(pvis[index]), 1 - share))
    return abs(grade_change_pct(pvis, index)) * long / short


def _with_room(pvis: list[Pvi], index: int) -> list[Pvi]:
    for first in range(max(index - 1, 0), min(index + 1, len(pvis) - 1)):
        run = pvis[first + 1].station_m - pvis[first].station_m
        needed = pvis[first].after_m + pvis[first + 1].before_m
        if 0 < run < needed:
            for each in (first, first + 1):
                length = pvis[each].before_m + pvis[each].after_m
                pvis = with_curve_length(pvis, each, length * run / needed)
    return pvis
