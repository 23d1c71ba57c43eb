"""A road to review: its line, and whatever else its source says about it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Flags, Floats, cumulative
from ..base.errors import RouteError
from ..base.spans import Span
from ..base.text import Text, metres
from .alignment import Alignment
from .carriageway import Carriageway, Crossfalls, mirrored_carriageway, mirrored_crossfalls
from .chainage import Chainage
from .frame import Frame
from .line import Line
from .plan import Element, Plan
from .profile import NO_PROFILE, Profile
from .z_values import choose_z_unit, heights_of

# Longer refuses more stray clicks, and real stubs with them.
SHORTEST_M = 1.0
# Of a line with a profile: shorter shows the curves better in its Z values, for more vertices.
_LONGEST_SEGMENT_M = 10.0


class Leg(NamedTuple):
    """Part of another route, followed between two of its stations after crossing `gap_m`.

    It `is_joint` if the two lines meet end to end with no third, or are one road with a gap.
    """

    route: Route
    from_m: float
    to_m: float
    gap_m: float = 0.0
    is_joint: bool = False

    @property
    def length_m(self) -> float:
        return self.gap_m + abs(self.to_m - self.from_m)


# A road that leads to a route's end, as it is followed away from that end.
Approach = tuple[Leg, ...]


class SideStreet(NamedTuple):
    """The part of a lesser route around the `junction` at which it meets this one."""

    name: str
    points: Floats
    junction: Floats


@dataclass(frozen=True, eq=False)
class Route:
    """`heights_m` are the Z values of the line's vertices. `speeds` overrule the design speed.

    `plan` and `profile` are a design's exact elements; without them, they are fitted.
    A design that gives only part of its plan has that part in `exact_elements`.
    `stated_speeds_kmh` are what its file says; a review goes by `speeds` alone.
    `carriageways` overrule the settings' cross-section, `superelevation` is the design's own,
    and `lit` is where the road has lighting. `notes` tell the user how the line was read.
    """

    name: str
    line: Line
    heights_m: Floats | None = None
    bridges: tuple[Span, ...] = ()
    tunnels: tuple[Span, ...] = ()
    speeds: tuple[tuple[Span, float], ...] = ()
    chainage: Chainage = field(default_factory=Chainage)
    plan: Plan | None = None
    profile: Profile | None = None
    notes: tuple[Text, ...] = ()
    exact_elements: tuple[Element, ...] = ()
    stated_speeds_kmh: tuple[tuple[Span, float], ...] = ()
    _approaches: tuple[tuple[Approach, ...], ...] = field(default=((), ()), repr=False)
    _guessed_z_unit: str = field(default="", repr=False)
    carriageways: tuple[tuple[Span, Carriageway], ...] = ()
    superelevation: Crossfalls | None = None
    lit: tuple[Span, ...] = ()
    _side_streets: tuple[SideStreet, ...] = field(default=(), repr=False)

    @classmethod
    def from_line(cls, line: Any, crs: Any, name: str = "Route", z_unit: str = "auto") -> Route:
        """From a shapely line, or rows of (x, y) or (x, y, z). `crs` is None for local metres.

        `z_unit` is m, ft or us-ft; auto takes the CRS's vertical unit, or else that of x and y.
        """
        vertices = np.asarray(getattr(line, "coords", line), float)
        frame = Frame(crs if crs is None or isinstance(crs, str) else crs.to_wkt())
        if vertices.ndim != 2 or not np.isfinite(vertices[:, :2]).all():
            raise RouteError(Text("Its coordinates are not all numbers; mend the line."))
        vertices = vertices[distinct(vertices)]
        measured = Line.through(vertices[:, :2], frame) if len(vertices) > 1 else None
        if measured is None or measured.length_m < SHORTEST_M:
            raise RouteError(
                Text("It is shorter than {least}; draw a longer line.", least=metres(SHORTEST_M))
            )
        if vertices.shape[1] < 3:
            return cls(name, measured)
        unit, is_guess = choose_z_unit(z_unit, frame)
        heights = heights_of(vertices[:, 2], measured.vertex_m, unit)
        return cls(name, measured, heights, _guessed_z_unit=unit if is_guess else "")

    @property
    def length_m(self) -> float:
        """Along the line in plan, in metres on the ground."""
        return self.line.length_m

    @property
    def span(self) -> Span:
        """The whole route, in metres from its start rather than in chainage."""
        return Span(0.0, self.length_m)

    def mirrored(self) -> Route:
        """The same road, from its other end."""
        length = self.length_m
        return replace(
            self,
            line=self.line.mirrored(),
            heights_m=None if self.heights_m is None else self.heights_m[::-1],
            bridges=tuple(span.mirrored(length) for span in reversed(self.bridges)),
            tunnels=tuple(span.mirrored(length) for span in reversed(self.tunnels)),
            speeds=tuple((span.mirrored(length), speed) for span, speed in reversed(self.speeds)),
            stated_speeds_kmh=tuple(
                (span.mirrored(length), speed) for span, speed in reversed(self.stated_speeds_kmh)
            ),
            carriageways=tuple(
                (span.mirrored(length), mirrored_carriageway(each))
                for span, each in reversed(self.carriageways)
            ),
            superelevation=self.superelevation and mirrored_crossfalls(self.superelevation, length),
            lit=tuple(span.mirrored(length) for span in reversed(self.lit)),
            chainage=self.chainage.mirrored(),
            _approaches=self._approaches[::-1],
            plan=self.plan and self.plan.mirrored(),
            exact_elements=tuple(
                Element(each.span.mirrored(length), -each.end_curvature, -each.start_curvature)
                for each in reversed(self.exact_elements)
            ),
            profile=self.profile
            if self.profile in (None, NO_PROFILE)
            else self.profile and self.profile.mirrored(length),
        )


def approaches_of(route: Route) -> tuple[tuple[Approach, ...], ...]:
    """The roads that lead to its start, and those that lead to its end."""
    return route._approaches


def guessed_z_unit(route: Route) -> str:
    """The unit in which its Z values were read, if nothing stated one; else empty."""
    return route._guessed_z_unit


def approached_by(route: Route, start: tuple[Approach, ...], end: tuple[Approach, ...]) -> Route:
    """The route, with the roads that lead to its two ends."""
    return replace(route, _approaches=(start, end))


def side_streets_of(route: Route) -> tuple[SideStreet, ...]:
    """The lesser routes of its network that meet it."""
    return route._side_streets


def joined_by(route: Route, streets: tuple[SideStreet, ...]) -> Route:
    """The route, with the lesser routes that meet it."""
    return replace(route, _side_streets=streets)


def route_along(alignment: Alignment, name: str, frame: Frame | None = None) -> Route:
    """A route with these exact elements, drawn in the alignment's own frame or in another."""
    plan, frame = alignment.plan, frame or alignment.frame
    station = np.append(plan.drawing_stations(), [anchor.station_m for anchor in alignment.anchors])
    station = np.unique(station.round(6))
    if alignment.pvis:
        index = cumulative(np.ceil(np.diff(station) / _LONGEST_SEGMENT_M))
        station = np.interp(np.arange(index[-1] + 1), index, station)
    station[-1] = plan.length_m
    points = alignment.frame.to(frame, alignment.points(station))
    route = Route.from_line(points, frame.crs, name)
    line = route.line.stretched_to(station[distinct(points)])
    return replace(
        route, line=line, chainage=alignment.chainage, plan=plan, profile=alignment.profile
    )


def distinct(vertices: Floats) -> Flags:
    """Which vertices do not repeat the one before."""
    return np.append(True, np.abs(np.diff(vertices[:, :2], axis=0)).max(axis=1, initial=0) > 1e-9)
