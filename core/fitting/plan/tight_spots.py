"""How sharp a traced road must be at each node, from the line alone and with no fit.

A road whose radius is never under R has no three nearby points on a smaller circle. So each
circle through three points of the line, flattened by all that they could be out, bounds R.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Integers
from ...base.spans import Span
from .nodes import Nodes

_WANDER_M = 10.0  # how far a GPS at rest may be from the road
_AT_ONCE = 2000  # nodes; more would take memory, and fewer time
_REACHES_M = 4.0 * 1.3 ** np.arange(16)  # closer steps cost time, and add under 2 % of a radius


class Leeway(NamedTuple):
    """How far the road may pass from a node, and from a chord that shows no sign of bulging."""

    node_m: float
    chord_m: float

    # Less leeway makes more failures certain, and more of them false. These were set on designs
    # traced with 0.3 and 0.7 m of scatter, on mapped motorways and on generated GPS tracks.
    @classmethod
    def usual(cls, scatter_m: float) -> Leeway:
        """What most tracings keep within."""
        return cls(2.2 * scatter_m, max(2.2 * scatter_m, 1.0))

    @classmethod
    def utmost(cls, scatter_m: float) -> Leeway:
        """What hardly any tracing exceeds."""
        return cls(max(3.2 * scatter_m, 1.0), max(3.2 * scatter_m, 3.0))


class TightSpot(NamedTuple):
    """Somewhere in `span`, about this node, the road's radius is no more than `radius_m`."""

    node: int
    span: Span
    radius_m: float
    is_left: bool


def tight_spots(nodes: Nodes, radius_m: float, leeway: Leeway) -> list[TightSpot]:
    """Where the road must be sharper than `radius_m`, each as closely placed as the line allows."""
    spots = [
        spot
        for first in range(1, len(nodes) - 1, _AT_ONCE)
        for spot in _at(
            nodes, np.arange(first, min(first + _AT_ONCE, len(nodes) - 1)), radius_m, leeway
        )
    ]
    # A circle that reaches round the whole of a sharper spot only says the same again.
    kept: list[TightSpot] = []
    for is_left in (True, False):
        latest_start = -np.inf
        own = (spot for spot in spots if spot.is_left == is_left)
        for spot in sorted(
            own, key=lambda spot: (spot.span.end_m, -spot.span.start_m, spot.radius_m)
        ):
            if spot.span.start_m > latest_start:
                kept.append(spot)
                latest_start = spot.span.start_m
    return kept


def _at(nodes: Nodes, middles: Integers, radius_m: float, leeway: Leeway) -> Iterator[TightSpot]:
    """Each of these nodes is tried with points before and after it, at many reaches."""
    station, own = nodes.station_m, middles[:, None, None, None]
    # The axes: the node, the kind of point before it, the kind after it, and the reach.
    first, last = _reached(nodes, middles, -1)[:, :, None], _reached(nodes, middles, 1)[:, None]
    back, ahead = (np.interp(at, station, nodes.places) - nodes.places[own] for at in (first, last))
    a, b, chord = (np.maximum(np.abs(side), 1e-6) for side in (back, ahead, ahead - back))
    rise = (-back.conj() * ahead).imag / chord * np.sign(nodes.turns[own])
    first_m, own_m, last_m = (_leeway_m(nodes, at, leeway) for at in (first, station[own], last))
    least_rise = rise - own_m - (first_m * b + last_m * a) / (a + b)
    # The bound holds for up to half a circle.
    curvature = np.minimum(2 * least_rise / (a * b), np.pi / np.maximum(last - first, 1e-9))
    for row in np.flatnonzero(curvature.max(axis=(1, 2, 3)) > 1 / radius_m):
        lengths = np.where(curvature[row] > 1 / radius_m, last[row] - first[row], np.inf)
        before, after, at = np.unravel_index(lengths.argmin(), lengths.shape)
        reach = Span(first[row, before, 0, at], last[row, 0, after, at])
        inner = station[reach.widened(-1e-3).indices(station)]
        node, span = int(middles[row]), Span(float(inner[0]), float(inner[-1]))
        yield TightSpot(node, span, float(1 / curvature[row].max()), bool(nodes.turns[node] > 0))


def _reached(nodes: Nodes, middles: Integers, side: int) -> Floats:
    """From each middle, the station of the other node nearest to each reach, and of the reach."""
    station, own = nodes.station_m, middles[:, None]
    wanted = np.clip(station[own] + side * _REACHES_M, station[0], station[-1])
    nearest = np.rint(np.interp(wanted, station, np.arange(len(nodes)))).astype(int)
    return np.stack([station[own + side * np.maximum(np.abs(nearest - own), 1)], wanted], axis=1)


def _leeway_m(nodes: Nodes, station_m: Floats, leeway: Leeway) -> Floats:
    index, share = np.divmod(np.interp(station_m, nodes.station_m, np.arange(len(nodes))), 1)
    sag = np.append(nodes.swept * nodes.chords_m / 8, 0.0)[index.astype(int)]
    usual = np.where(share > 1e-9, leeway.chord_m + 4 * share * (1 - share) * sag, leeway.node_m)
    return np.maximum(usual, np.interp(station_m, nodes.station_m, _WANDER_M * nodes.wandering))
