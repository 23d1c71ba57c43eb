"""A plan and a profile with their chainage, placed on a map."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import count
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..base.errors import RouteError
from ..base.spans import Span
from ..base.text import Text, metres
from .axes import unmirrored
from .chainage import Chainage
from .frame import Frame
from .plan import ANGLE_POINT_M, Plan
from .profile import Profile, Pvi

# Of an angle point in a design: larger forgives more rounding of directions, but hides real kinks.
SLIGHTEST_ANGLE = math.radians(0.1)
_ROUNDING_M = 5e-3  # curves that overlap by less than this are meant to touch
_BEYOND_M = 1.0  # stations counted on the line may pass the end of its fitted plan by this
_TOUCHING_M = 1e-4  # a shorter tangent is only the arithmetic's
_STRAIGHT_ON = 1e-9  # radians; a PI that turns less has no curve
_NUDGE_M = 1e-7  # to either side of a joint
_WIDEST_TURN = math.radians(170)  # the PI of a curve that turns more lies too far off to be of use


class Anchor(NamedTuple):
    """Where a station lies, in metres east + i north, and its heading in radians left of east."""

    station_m: float
    place: complex
    heading: float


class Pi(NamedTuple):
    """A point of intersection, in metres east + i north, and the curve that rounds it.

    An end or an angle point has no radius. A spiral that joins another arc starts `from_m`, or ends
    `to_m`, at that arc's radius.
    """

    place: complex
    radius_m: float = 0.0
    entry_spiral_m: float = 0.0
    exit_spiral_m: float = 0.0
    from_m: float = math.inf
    to_m: float = math.inf


class Departure(NamedTuple):
    """How far a fitted alignment lies from its line, and what it gave up to lie so near.

    95 % of the line is within `usual_m`. It is furthest off at the line's `station_m`.
    """

    usual_m: float
    most_m: float
    station_m: float
    changed_radii: int
    most_radius_change_pct: float


@dataclass(frozen=True)
class Alignment:
    """The first anchor is at the start. A source that places each element has an anchor for each.

    Places are the frame's coordinates times `unit_m`, exchanged on a mirrored grid.
    Only a fitted plan has a `departure`.
    """

    plan: Plan
    anchors: tuple[Anchor, ...]
    frame: Frame
    unit_m: float = 1.0
    profile: Profile | None = None
    chainage: Chainage = field(default_factory=Chainage)
    departure: Departure | None = None

    @classmethod
    def through(cls, pis: Sequence[Pi], frame: Frame, unit_m: float = 1.0) -> Alignment:
        """Laid out from its PIs."""
        legs = np.diff([pi.place for pi in pis])
        if len(pis) < 2 or not np.abs(legs).min() > _ROUNDING_M:
            raise RouteError(Text("Two PIs lie at one place; move or delete one."))
        turns = np.angle(legs[1:] * legs[:-1].conj()).tolist()
        curves = [_numbered_curve(*each) for each in zip(count(2), pis[1:-1], turns)]
        rows, used = list[tuple[float, float, float]](), 0.0
        for number, (leg, curve) in enumerate(zip(np.abs(legs).tolist(), [*curves, []]), 1):
            before, after = tangent_lengths_m(curve)
            if (tangent := leg - used - before) < -_ROUNDING_M:
                raise RouteError(
                    Text(
                        "The curves at PIs {first} and {second} overlap by {length}; shorten one.",
                        first=number,
                        second=number + 1,
                        length=metres(-tangent, 2),
                    )
                )
            rows, used = [*rows, (tangent * (tangent > _TOUCHING_M), 0.0, 0.0), *curve], after
        return cls(Plan.of(rows), (Anchor(0.0, pis[0].place, cmath.phase(legs[0])),), frame, unit_m)

    @property
    def pis(self) -> tuple[Pi, ...]:
        """Its ends and, between them, a PI for each arc; or several for one that turns far."""
        parts = sorted([*self._curve_parts(), *self._slight_angles()])
        station = np.array([0.0, *(at for span, _ in parts for at in span), self.plan.length_m])
        inward = np.append(0.0, np.append(np.tile([_NUDGE_M, -_NUDGE_M], len(parts)), 0.0))
        places, ahead = self.places(station), np.exp(1j * self.headings(station - inward))
        starts, ends, entering, leaving = (
            places[1:-1:2],
            places[2:-1:2],
            ahead[1:-1:2],
            ahead[2:-1:2],
        )
        reach = ((ends - starts) / leaving).imag / (entering / leaving).imag
        # An angle's tangents may be all but parallel, and it has a place of its own.
        is_angle = np.array([not size[0] for _, size in parts], bool)
        corners = np.where(is_angle, (starts + ends) / 2, starts + entering * reach)
        inner = (Pi(place, *size) for place, (_, size) in zip(corners.tolist(), parts))
        return Pi(complex(places[0])), *inner, Pi(complex(places[-1]))

    def _curve_parts(self) -> Iterator[tuple[Span, tuple[float, ...]]]:
        """The stretch that each PI rounds, and all that a `Pi` has after its place."""

        def radius_m(station_m: float) -> float:
            curvature = abs(self.plan.curvature(np.array([station_m]))[0])
            return 1 / curvature if curvature > 1e-8 else math.inf

        for curve in self.plan.curves:
            if curve.is_angle:
                yield curve.span, (0.0,)
                continue
            arcs = curve.arcs
            cuts = [curve.span.start_m, *(arc.span.start_m for arc in arcs[1:]), curve.span.end_m]
            for arc, start, end in zip(arcs, cuts, cuts[1:]):
                turn = abs(np.diff(self.plan.heading(np.array([start, end])))[0])
                inner = np.linspace(*arc.span, math.ceil(turn / _WIDEST_TURN) + 1)[1:-1].tolist()
                for first, last in zip([start, *inner], [*inner, end]):
                    entry, leaving = (
                        max(arc.span.start_m - first, 0.0),
                        max(last - arc.span.end_m, 0.0),
                    )
                    far = (
                        radius_m(first + _NUDGE_M) if entry else math.inf,
                        radius_m(last - _NUDGE_M) if leaving else math.inf,
                    )
                    if last > first:
                        yield Span(first, last), (arc.radius_m, entry, leaving, *far)

    def _slight_angles(self) -> Iterator[tuple[Span, tuple[float, ...]]]:
        """Those between tangents that are too slight for the plan, which only anchors keep."""
        at = np.array([anchor.station_m for anchor in self.anchors[1:]])
        for station in at[
            np.abs(self.headings(at + _NUDGE_M) - self.headings(at - _NUDGE_M)) > 1e-5
        ]:
            near = Span(station, station).widened(2 * ANGLE_POINT_M)
            if not near.within(curve.span for curve in self.plan.curves):
                yield Span(float(station), float(station)), (0.0,)

    @property
    def pvis(self) -> tuple[Pvi, ...]:
        """Empty if it has no profile."""
        has_profile = self.profile and self.profile.span.end_m > 0
        return self.profile.pvis if self.profile and has_profile else ()

    def places(self, station_m: Floats) -> Any:
        """Metres east + i north."""
        at, place, turned = self._anchored(station_m)
        traced = self.plan.trace(np.append(station_m, at)) @ (1, 1j)
        return place + np.exp(1j * turned) * (traced[: len(at)] - traced[len(at) :])

    def points(self, station_m: Floats) -> Floats:
        """Rows of (x, y) in its frame; NaN beyond its ends."""
        station = np.atleast_1d(np.asarray(station_m, float))
        is_on = np.abs(station - self.plan.length_m / 2) <= self.plan.length_m / 2 + _BEYOND_M
        places = self.places(np.where(is_on, station, 0.0)) / self.unit_m
        places[~is_on] = complex(math.nan, math.nan)
        return unmirrored(np.column_stack([places.real, places.imag]), self.frame)

    def headings(self, station_m: Floats) -> Floats:
        """Radians left of east, counted on through whole turns."""
        turned = self._anchored(station_m)[2]
        first = self.anchors[0].heading
        return self.plan.heading(station_m) + first + np.angle(np.exp(1j * (turned - first)))

    def _anchored(self, station_m: Floats) -> tuple[Floats, Any, Floats]:
        """The station and place of the anchor behind each, and how far it turns the plan."""
        at, place, heading = map(np.array, zip(*self.anchors))
        index = np.maximum(np.searchsorted(at, station_m + 1e-9) - 1, 0)
        return at[index], place[index], (heading - self.plan.heading(at))[index]


def _numbered_curve(number: int, pi: Pi, turn: float) -> list[tuple[float, float, float]]:
    try:
        return _curve(pi, turn)
    except RouteError as error:
        words = Text("PI {number}: {problem}", number=number, problem=error.text)
        raise RouteError(words) from error


def _curve(pi: Pi, turn: float) -> list[tuple[float, float, float]]:
    if abs(turn) < _STRAIGHT_ON:
        return []
    if not pi.radius_m:
        return [(ANGLE_POINT_M, turn / ANGLE_POINT_M, turn / ANGLE_POINT_M)]
    first, own, last = (math.copysign(1 / size, turn) for size in (pi.from_m, pi.radius_m, pi.to_m))
    in_spirals = (pi.entry_spiral_m * (first + own) + pi.exit_spiral_m * (own + last)) / 2
    if (arc := (turn - in_spirals) / own) < -_ROUNDING_M:
        raise RouteError(Text("A curve's spirals turn further than its PI does; shorten them."))
    rows = (
        (pi.entry_spiral_m, first + 0.0, own),
        (arc, own, own),
        (pi.exit_spiral_m, own, last + 0.0),
    )
    return [row for row in rows if row[0] > 1e-9]


def tangent_lengths_m(rows: Iterable[tuple[float, float, float]]) -> tuple[float, float]:
    """From a curve's start to its PI, and from there to its end."""
    return _tangent_lengths_m(tuple(map(tuple, rows)))


@lru_cache(maxsize=1024)  # an edit lays out every curve again, and changes few
def _tangent_lengths_m(rows: tuple[tuple[float, float, float], ...]) -> tuple[float, float]:
    curve = Plan.of(rows)
    if not curve.elements:
        return 0.0, 0.0
    end = np.array([curve.length_m])
    (along, across), turn = curve.trace(end)[0], float(curve.heading(end)[0])
    after = across / math.sin(turn)
    return float(along - after * math.cos(turn)), float(after)


def turn_at(pis: Sequence[Pi], index: int) -> float:
    """In radians to the left; zero at an end."""
    if not 0 < index < len(pis) - 1:
        return 0.0
    before, own, after = (pi.place for pi in pis[index - 1 : index + 2])
    return cmath.phase((after - own) * (own - before).conjugate())


def tangents_at(pi: Pi, turn: float) -> tuple[float, float]:
    """How much of the leg before a PI, and of the one after, its curve takes."""
    return tangent_lengths_m(_curve(pi, turn))


def curve_spans(pis: Sequence[Pi]) -> list[Span]:
    """The stations between which each PI's curve lies. An end's has no length."""
    legs = np.diff([pi.place for pi in pis])
    turns = [*np.angle(legs[1:] * legs[:-1].conj()).tolist(), 0.0]
    spans, used = [Span(0.0, 0.0)], 0.0
    for pi, leg, turn in zip(pis[1:], np.abs(legs).tolist(), turns):
        before, after = tangent_lengths_m(curve := _curve(pi, turn))
        start, used = spans[-1].end_m + leg - used - before, after
        spans.append(Span(start, start + sum(row[0] for row in curve)))
    return spans
