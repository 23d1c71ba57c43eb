"""A first guess at the bends, for the search to correct."""

from __future__ import annotations

import heapq
import math

import numpy as np

from ..base.arrays import Flags, Floats
from .pieces import Piece, straight_pieces
from .window import Samples, Shape, merged_bend

_TELLING_CHANGE = 2.0  # standard errors
_LONGER_THAN_A_CHORD = 2.3  # a piece this much longer than its neighbours is a straight
# The chi-squared that a piece leaves if its slope changes evenly by one standard error, by degree.
_MISFIT_OF_A_CHANGE = {1: 1 / 60, 2: 1 / 140}
# Penalties. More joins the curves on both sides of a straight, which the search is slow to part.
_WOULD_HAVE_BEEN_CUT = 1.5


def seed_bends(samples: Samples, shape: Shape, penalty: float) -> Floats:
    """Cut the samples into straight pieces, then take each run of short ones for one bend."""
    pieces = _joined(straight_pieces(samples, shape.degree, penalty), shape.degree)
    centres = np.array([piece.end_m for piece in pieces[:-1]])
    lengths = np.array([piece.length_m for piece in pieces])
    changes = np.diff([piece.slope for piece in pieces])
    half = 0.45 * np.minimum(lengths[:-1], lengths[1:])
    bends = np.column_stack([centres - half, centres + half])

    is_chord = _are_chords(pieces, shape.degree, penalty)
    runs = np.split(np.arange(len(bends)), np.flatnonzero(~is_chord) + 1) if len(bends) else []
    bends = np.array([merged_bend(bends[run], changes[run]) for run in runs]).reshape(-1, 2)
    return _long_enough(bends, shape.shortest_m, samples.position_m[0], samples.position_m[-1])


def _are_chords(pieces: list[Piece], degree: int, penalty: float) -> Flags:
    """Whether each inner piece could lie on one bend that runs through both its neighbours."""
    start, end, slope, error = np.array(pieces).T
    lengths, changes = end - start, np.diff(slope)
    before, own, after = lengths[:-2], lengths[1:-1], lengths[2:]
    change_within = (changes[1:] + changes[:-1]) * own / (own + (before + after) / 2)
    misfit = _MISFIT_OF_A_CHANGE[degree] * (change_within / error[1:-1]) ** 2
    return (
        (changes[1:] * changes[:-1] > 0)
        & (own < _LONGER_THAN_A_CHORD * np.minimum(before, after))
        & (misfit < _WOULD_HAVE_BEEN_CUT * penalty)
    )


def _joined(pieces: list[Piece], degree: int) -> list[Piece]:
    """Halving also cuts straights in two. This joins them again, the most alike first."""
    by_start = {piece.start_m: piece for piece in pieces}
    by_end = {piece.end_m: piece for piece in pieces}

    def contrast(at_m: float) -> float:
        first, second = by_end[at_m], by_start[at_m]
        return abs(first.slope - second.slope) / math.hypot(first.error, second.error)

    joints = sorted((contrast(piece.end_m), piece.end_m) for piece in pieces[:-1])
    while joints and joints[0][0] < _TELLING_CHANGE:
        noted, at = heapq.heappop(joints)
        if (now := contrast(at)) > noted:
            heapq.heappush(joints, (now, at))
            continue
        first, second = by_end.pop(at), by_start.pop(at)
        surer, other = sorted((first, second), key=lambda piece: piece.error)
        share = (
            0.0 if math.isinf(other.error) else other.length_m / (surer.length_m + other.length_m)
        )
        slope = surer.slope + share * (other.slope - surer.slope)
        whole = Piece(
            first.start_m, second.end_m, slope, surer.error * (1 - share) ** (degree + 0.5)
        )
        by_start[whole.start_m] = by_end[whole.end_m] = whole
    return [by_start[start] for start in sorted(by_start)]


def _long_enough(bends: Floats, shortest_m: float, start_m: float, end_m: float) -> Floats:
    """Short bends are lengthened, or dropped where there is no room for that."""
    kept = []
    for first, last in bends.tolist():
        spare = max(shortest_m - (last - first), 0.0) / 2
        begin = max(first - spare, start_m)
        end = max(last + spare, begin + shortest_m)
        if begin <= (first + last) / 2 and end <= end_m:
            kept.append((begin, end))
            start_m = end
    return np.array(kept).reshape(-1, 2)
