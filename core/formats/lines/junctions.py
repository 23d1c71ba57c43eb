"""Which piece carries a road on through a junction."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ...base.arrays import Flags, Floats, Integers, cumulative, interpolate_rows
from ...base.lengths import AS_DRAWN
from .retracing import DOUBLING_BACK_DEG

# Larger forgives looser snapping, but merges ends that are distinct.
TOUCHING_M = 0.05
# Wider bridges worse digitising, but may join different roads.
WIDEST_GAP_M = 5.0 * AS_DRAWN
# The short chord sees a corner at the junction; the long one, a slip road or a roundabout.
_CHORDS_M = np.array([5.0, 20.0])
# Larger follows more bends, but turns from one street into another. A name vouches for more.
_STRAIGHT_ON_DEG, _NAMED_STRAIGHT_ON_DEG = 20.0, 45.0
# The next best way must turn twice as much, within these margins. Smaller decides more forks.
_MARGIN_DEG = (5.0, 25.0)
# Sharper than this, two lines are carriageways that merge. Smaller cuts more switchbacks.
ABOUT_TURN_DEG = 145.0
# Larger joins more loosely drawn crossings, but draws a jog where they are staggered.
_STAGGER_M = 1.0
_MOST_ARMS = 12


@dataclass(frozen=True, eq=False)
class Ends:
    """Of the pieces of one name: rows 2n and 2n + 1 are the start and the end of piece n.

    `headings` point out of the piece. `meets_other` is where a piece of another name ends too.
    """

    place_m: Floats
    headings: Floats
    piece_length_m: Floats
    meets_other: Flags
    is_named: bool


def end_headings(ground: Floats) -> Floats:
    """For each end of a line, the bearings in radians of a short and a long chord to it."""
    station = cumulative(np.hypot(*np.diff(ground, axis=0).T))
    inner = interpolate_rows(np.append(_CHORDS_M, station[-1] - _CHORDS_M), station, ground)
    chords = ground[[0, 0, -1, -1]] - inner
    return np.arctan2(chords[:, 1], chords[:, 0]).reshape(2, 2)


def turn_deg(heading: Floats, onward: Floats) -> Floats:
    """The angle between bearings that are in radians."""
    return np.degrees(np.abs((onward - heading + np.pi) % (2 * np.pi) - np.pi))


def components(pairs: Integers, count: int) -> Integers:
    """A number for each of `count` things, shared by those that the pairs connect."""
    links = coo_matrix((np.ones(len(pairs)), pairs.T), shape=(count, count))
    return connected_components(links, directed=False)[1]


def junctions(ends: Ends) -> list[list[int]]:
    """The ends at each place where there is a choice of ways, though some may stop short of it."""
    pairs = cKDTree(ends.place_m).query_pairs(WIDEST_GAP_M, output_type="ndarray")
    gap = np.hypot(*(ends.place_m[pairs[:, 0]] - ends.place_m[pairs[:, 1]]).T)
    touching = gap <= TOUCHING_M
    is_loose = ~np.isin(pairs, pairs[touching]).all(axis=1)
    is_small = gap < ends.piece_length_m[pairs // 2].min(axis=1) - TOUCHING_M
    meet = touching | (is_loose & is_small & (pairs[:, 0] // 2 != pairs[:, 1] // 2))
    arms = defaultdict(list)
    for end, node in enumerate(components(pairs[meet], len(ends.place_m)).tolist()):
        arms[node].append(end)
    return [each for each in arms.values() if len(each) > 2 or _parts_there(each, ends)]


def _parts_there(arms: list[int], ends: Ends) -> bool:
    """Whether two pieces that meet need not be one road.

    They may meet a road of another name, overlap, or be alternatives drawn from or to one place.
    """
    if len(arms) < 2:
        return False
    turn, are_like_ends = _turns_deg(ends, arms[0], arms[1]).min(), arms[0] % 2 == arms[1] % 2
    if ends.meets_other[arms].any():
        return not ends.is_named or turn > ABOUT_TURN_DEG
    return arms[0] // 2 != arms[1] // 2 and bool(
        turn > (ABOUT_TURN_DEG if are_like_ends else DOUBLING_BACK_DEG)
    )


def straight_through(arms: list[int], ends: Ends) -> list[tuple[float, int, int]]:
    """The pairs of ends that are plainly each other's way on, each after its turn in degrees."""
    if len(arms) > _MOST_ARMS:
        return []
    ways = [(float(_turns_deg(ends, *pair).max()), *pair) for pair in combinations(arms, 2)]
    ways = [way for way in ways if _is_in_line(ends, way[1], way[2])]
    sharpest = _NAMED_STRAIGHT_ON_DEG if ends.is_named else _STRAIGHT_ON_DEG
    return [
        (turn, first, second)
        for turn, first, second in ways
        if turn <= sharpest
        and all(
            rival >= turn + np.clip(turn, *_MARGIN_DEG)
            for rival, *pair in ways
            if (first in pair) != (second in pair)
        )
    ]


def _turns_deg(ends: Ends, first: int, second: int) -> Floats:
    return turn_deg(ends.headings[first], ends.headings[second] + np.pi)


def _is_in_line(ends: Ends, first: int, second: int) -> bool:
    east, north = ends.place_m[second] - ends.place_m[first]
    heading = ends.headings[[first, second], 0]
    aside = np.abs(north * np.cos(heading) - east * np.sin(heading)).min()
    return bool(np.hypot(east, north) <= WIDEST_GAP_M and aside <= _STAGGER_M)
