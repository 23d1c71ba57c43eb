"""A line in any CRS, measured in metres on the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, cumulative, interpolate_rows, inverse_2x2
from ..base.errors import RouteError
from ..base.spans import Span
from ..base.text import Quantity, Text
from .frame import Frame

# Longer admits longer roads, but memory grows with length and a wrong CRS gets through.
MAX_LENGTH_M = 500_000.0
_LONGEST_STEP_M = 200.0  # over this, the scale of any CRS is constant
# Longer steadies the heading of a noisy line, but rounds its corners.
_HEADING_BASE_M = 5.0
# Vertices this near a cut are dropped: more avoids tiny segments, but loses shape.
_SLIVER_M = 0.5


@dataclass(frozen=True, eq=False)
class Line:
    """`points` are in the frame, `ground` the same points unrolled in metres east and north.

    Long segments are split; `vertex_m` has the distances of the vertices that were drawn.
    """

    frame: Frame
    points: Floats
    ground: Floats
    distance_m: Floats
    vertex_m: Floats

    @classmethod
    def through(cls, vertices: Floats, frame: Frame) -> Line:
        steps = ground_steps(vertices, frame)
        lengths = np.hypot(*steps.T)
        if not np.isfinite(lengths).all():
            raise RouteError(Text("Its coordinates lie outside its CRS; set the layer's true CRS."))
        if lengths.sum() > MAX_LENGTH_M:
            raise RouteError(
                Text(
                    "It is longer than {most}; split it, or check the layer's CRS.",
                    most=Quantity(MAX_LENGTH_M / 1000, "km"),
                )
            )
        index = cumulative(np.maximum(np.ceil(lengths / _LONGEST_STEP_M), 1))
        points = interpolate_rows(np.arange(index[-1] + 1), index, vertices)
        if len(points) > len(vertices):
            steps = ground_steps(points, frame)
        distance = cumulative(np.hypot(*steps.T))
        return cls(frame, points, cumulative(steps), distance, distance[index.astype(int)])

    @cached_property
    def length_m(self) -> float:
        return float(self.distance_m[-1])

    def at(self, station_m: Floats) -> Floats:
        """Points in the line's CRS."""
        return interpolate_rows(station_m, self.distance_m, self._columns[0])

    def ground_at(self, station_m: Floats) -> Floats:
        return interpolate_rows(station_m, self.distance_m, self._columns[1])

    def tangents(self, station_m: Floats) -> Floats:
        """Unit vectors on the ground, in the line's direction."""
        ahead = self.ground_at(station_m + _HEADING_BASE_M)
        chords = ahead - self.ground_at(station_m - _HEADING_BASE_M)
        return chords / np.maximum(np.hypot(*chords.T), 1e-9)[:, None]

    def leftwards(self, station_m: Floats) -> Floats:
        """The step in the line's CRS that goes one metre to its left."""
        normals = self.tangents(station_m)[:, ::-1] * (-1.0, 1.0)
        return np.einsum("nij,nj->ni", self._from_ground(station_m), normals)

    def beside(self, station_m: Floats, left_m: Floats) -> Floats:
        return self.at(station_m) + self.leftwards(station_m) * left_m[:, None]

    def between(self, span: Span) -> Floats:
        # A sliver of a segment at an end makes QGIS draw a hook on an offset line.
        inner = self.points[span.widened(-_SLIVER_M).indices(self.distance_m)]
        first, last = self.at(np.array(span))
        return np.concatenate([[first], inner, [last]])

    def locate(self, points: Floats) -> tuple[Floats, Floats]:
        """For points in the line's CRS: the nearest station, and how far they lie from it.

        That distance is positive on the left.
        """
        station, tree, metric = self._search_tree
        nearest = station[tree.query((points - self.points[0]) @ metric.T)[1]]
        away = np.einsum("nij,nj->ni", self.frame.metric(points), points - self.at(nearest))
        tangents = self.tangents(nearest)
        along = nearest + np.einsum("ij,ij->i", away, tangents)
        left = tangents[:, 0] * away[:, 1] - tangents[:, 1] * away[:, 0]
        on_line = np.clip(along, 0, self.length_m)
        return on_line, np.copysign(np.hypot(left, along - on_line), left)

    def stretched_to(self, vertex_m: Floats) -> Line:
        """The same line with its vertices at these distances, as a design numbers them."""
        distance = np.interp(self.distance_m, self.vertex_m, vertex_m)
        return replace(self, distance_m=distance, vertex_m=vertex_m)

    def mirrored(self) -> Line:
        distance, vertex = (self.length_m - at[::-1] for at in (self.distance_m, self.vertex_m))
        return Line(self.frame, self.points[::-1], self.ground[::-1], distance, vertex)

    def _from_ground(self, station_m: Floats) -> Floats:
        knots, inverses = self._inverse_metric
        return interpolate_rows(station_m, knots, inverses).reshape(-1, 2, 2)

    @cached_property
    def _inverse_metric(self) -> tuple[Floats, Floats]:
        knots = even_stations(self.length_m, _LONGEST_STEP_M)
        return knots, inverse_2x2(self.frame.metric(self.at(knots))).reshape(-1, 4)

    @cached_property
    def _columns(self) -> tuple[Floats, Floats]:
        """`points` and `ground` column by column, or each look-up would copy them whole."""
        return np.asfortranarray(self.points), np.asfortranarray(self.ground)

    @cached_property
    def _search_tree(self) -> tuple[Floats, cKDTree, Floats]:
        station = even_stations(self.length_m, 2.0)
        metric = self.frame.metric(self.at(np.array([self.length_m / 2])))[0]
        return station, cKDTree((self.at(station) - self.points[0]) @ metric.T), metric


def ground_steps(points: Floats, frame: Frame) -> Floats:
    """Metres east and north from each point to the next."""
    metric = frame.metric((points[1:] + points[:-1]) / 2)
    return np.einsum("nij,nj->ni", metric, np.diff(points, axis=0))


def even_stations(length_m: float, longest_m: float) -> Floats:
    """Stations that are the same from either end, so that reversing a route changes nothing."""
    steps = max(math.ceil(length_m / longest_m - 0.01), 2)
    station = np.arange(steps + 1.0) * (length_m / steps)
    station[-1] = length_m
    return station


def round_stations(length_m: float, every_m: float) -> Floats:
    """Whole multiples of `every_m`, and the end."""
    return np.append(np.arange(0, length_m - 1e-6, every_m), length_m)
