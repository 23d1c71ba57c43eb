"""The vertices of a line that say something about its shape."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.ndimage import binary_dilation

from ...base.arrays import Flags, Floats, Integers
from ...geometry.line import Line
from ...geometry.position_fit import shaping_vertices

# A vertex nearer than this to its neighbours' chord was put there by a program. Less would keep
# the rounding of coordinates in degrees; more would drop what a mapper meant.
_ON_THE_CHORD_M = 0.02
_EVEN = 0.003  # steps this alike were made by a program; more would take densifying for that
_STEP_M = 4.0  # longer would take a footpath's zigzag for a GPS at rest
_CLOSEST_M = 2.0  # closer vertices add time, and tell nothing of the heading
# How far a curve through a node and its neighbours must leave the chords, for it to be a corner.
# Less would make corners of sparsely mapped curves; more would let the fit stray from the line.
_CORNER_SAG_M = 2.5


@dataclass(frozen=True, eq=False)
class Nodes:
    """Places in metres east + i north, and their stations on the line."""

    station_m: Floats
    places: Any

    def __len__(self) -> int:
        return len(self.station_m)

    def __getitem__(self, chosen: slice | Integers | Flags) -> Nodes:
        return Nodes(self.station_m[chosen], self.places[chosen])

    @cached_property
    def chords_m(self) -> Floats:
        """From each node to the next."""
        return np.abs(np.diff(self.places))

    @cached_property
    def headings(self) -> Floats:
        """Of each chord, counted on through whole turns."""
        return np.unwrap(np.angle(np.diff(self.places)))

    @cached_property
    def turns(self) -> Floats:
        """Radians to the left at each node; zero at the ends."""
        return np.pad(np.diff(self.headings), 1)

    @cached_property
    def curvatures(self) -> Floats:
        """Each node's turn, spread over half of each chord beside it."""
        return self.turns / np.pad(
            (self.chords_m[1:] + self.chords_m[:-1]) / 2, 1, constant_values=1
        )

    @cached_property
    def swept(self) -> Floats:
        """The turn along each chord, at the curvature that both its ends share."""
        first, last = self.curvatures[:-1], self.curvatures[1:]
        return (first * last > 0) * np.minimum(np.abs(first), np.abs(last)) * self.chords_m

    @cached_property
    def shorter_chords_m(self) -> Floats:
        """The shorter of the two chords at each node."""
        return np.minimum(np.append(self.chords_m, np.inf), np.append(np.inf, self.chords_m))

    @cached_property
    def corners(self) -> Flags:
        """The nodes that turn too much, between chords too long, to lie on a curve."""
        return np.abs(self.turns) * self.shorter_chords_m / 8 > _CORNER_SAG_M

    @cached_property
    def lone(self) -> Flags:
        """The nodes whose neighbours share under a third of their turn."""
        swept = np.pad(self.swept, 1)
        return (swept[1:] + swept[:-1]) / 2 < np.abs(self.turns) / 3

    @cached_property
    def wandering(self) -> Flags:
        """The nodes among sharp turns to either hand, a step apart, as a GPS makes at a stop."""
        is_sharp = (np.abs(self.turns) > 1.0) & (self.shorter_chords_m < _STEP_M)
        left, right = (
            binary_dilation(is_sharp & (hand * self.turns > 0), iterations=5) for hand in (1, -1)
        )
        return left & right

    def mirrored(self) -> Nodes:
        """From the other end."""
        return Nodes(self.station_m[-1] - self.station_m[::-1], self.places[::-1])


def vertices_of(line: Line) -> Nodes:
    """Every vertex as it was drawn."""
    east, north = line.ground_at(line.vertex_m).T
    return Nodes(line.vertex_m, east + 1j * north)


def thinned(vertices: Nodes, kept: Nodes) -> Nodes:
    """About one vertex in two metres, the same from either end, with the corners of `kept`."""
    station = vertices.station_m
    from_middle = (station - station[-1] / 2) / _CLOSEST_M
    bins = np.round(from_middle)
    is_corner = np.isin(station, kept.station_m[kept.corners])
    order = np.lexsort((np.abs(from_middle - bins), ~is_corner, bins))
    chosen = order[np.append(True, np.diff(bins[order]) > 0)]
    inner = chosen[
        (station[chosen] > _CLOSEST_M / 4) & (station[chosen] < station[-1] - _CLOSEST_M / 4)
    ]
    return vertices[np.concatenate([[0], inner, [len(station) - 1]])]


def telling_nodes(vertices: Nodes) -> Nodes:
    """The nodes that somebody drew, without those that densifying or resampling added."""
    kept = off_their_chords(vertices, _ON_THE_CHORD_M)
    nodes = vertices[kept]
    cut = _cut_corners(nodes, kept, vertices.chords_m)
    station, places = nodes.station_m.copy(), nodes.places.copy()
    before, after = nodes.turns[cut], nodes.turns[cut + 1]
    onward = nodes.chords_m[cut] * np.sin(after) / np.sin(before + after)
    places[cut] += onward * np.exp(1j * nodes.headings[cut - 1])
    station[cut] += nodes.chords_m[cut] * after / (before + after)
    return Nodes(np.delete(station, cut + 1), np.delete(places, cut + 1))


def off_their_chords(vertices: Nodes, within_m: float) -> Integers:
    """The indices of the vertices that the line needs, to keep its shape to within this."""
    indices = shaping_vertices(vertices.places, within_m)
    # Where a chord runs parallel to a longer one, Douglas and Peucker keep any vertex along it.
    needed = vertices[indices]
    is_idle = np.abs(needed.turns) * needed.shorter_chords_m < within_m / 2
    is_idle[[0, -1]] = False
    is_idle[1:-1] &= ~is_idle[:-2]
    return indices[~is_idle]


def _cut_corners(nodes: Nodes, kept: Integers, steps_m: Floats) -> Integers:
    """Even resampling cuts off each corner with one step. This gives the node before each cut."""
    skipped = np.diff(kept)
    first = np.flatnonzero((skipped[1:-1] == 1) & (skipped[:-2] > 1) & (skipped[2:] > 1)) + 1
    step, turn = steps_m[kept[first] - 1], nodes.turns[first] + nodes.turns[first + 1]
    is_even = np.abs(steps_m[kept[first] + 1] / step - 1) < _EVEN
    around = np.cos((nodes.turns[first] - nodes.turns[first + 1]) / 2) / np.cos(turn / 2)
    is_one_step = np.abs(nodes.chords_m[first] * around / step - 1) < _EVEN
    is_one_turn = (nodes.turns[first] * nodes.turns[first + 1] > 0) & (np.abs(turn) < 2.5)
    return first[is_even & is_one_step & is_one_turn]
