"""The design that a line stands for: a sketch's corners rounded, or a drawn road's elements."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..base.errors import RouteError
from ..base.spans import Span
from ..base.text import Text, metres
from ..fitting.plan.nodes import telling_nodes, vertices_of
from ..fitting.plan.smooth import SURVEYED_M
from ..fitting.plan.tight_spots import Leeway, tight_spots
from ..geometry.alignment import SLIGHTEST_ANGLE, Alignment, Pi, turn_at
from ..geometry.axes import unmirrored
from ..geometry.carriageway import moved_crossfalls
from ..geometry.frame import Frame, true_scale_frame
from ..geometry.placing import laid_over
from ..geometry.plan import Plan
from ..geometry.profile import NO_PROFILE, Profile
from ..geometry.restationing import with_stations
from ..geometry.route import Route
from ..standards.criteria import Criteria
from ..standards.section import Section
from .corners import corners_of, is_sketch
from .editable import Design
from .overlaps import without_overlaps
from .plain_curves import fit_plainly
from .sketch import with_legal_curves

_DOUBLING_BACK = math.radians(179)  # no curve of any use fits in a sharper corner
_Moved = Callable[[Any], Any]  # from stations on the line to stations on its design


def design_from_line(
    route: Route, plan: Plan, profile: Profile, criteria: Criteria, section: Section
) -> tuple[Design, list[Text]]:
    """The design, and notes on how it was made. `plan` and `profile` are those fitted to the line.

    The ends stay where they are, and all that has a station keeps its place on the ground.
    """
    frame = true_scale_frame(route.line.frame, route.line.points)
    sketched = is_sketch(route)
    pis, moved, notes = (
        _sketched(route, frame) if sketched else _drawn(route, plan, frame, criteria)
    )

    def followed(span: Span) -> Span:
        return Span(*moved(np.array(span)).tolist())

    if profile != NO_PROFILE:
        profile = with_stations(profile, moved(np.array([pvi.station_m for pvi in profile.pvis])))
    equations = tuple((at and float(moved(at)), ahead) for at, ahead in route.chainage.equations)
    angular = Design(
        route.name,
        tuple(pis),
        frame,
        frame.grid_unit_m,
        () if profile == NO_PROFILE else Profile.of(profile.rows).pvis,
        replace(route.chainage, equations=equations),
        tuple(map(followed, route.bridges)),
        tuple(map(followed, route.tunnels)),
        tuple((followed(span), speed) for span, speed in route.speeds),
        superelevation=route.superelevation and moved_crossfalls(route.superelevation, moved),
        carriageways=tuple((followed(span), own) for span, own in route.carriageways),
        lit=tuple(map(followed, route.lit)),
    )
    corners = [
        i for i, pi in enumerate(pis) if not pi.radius_m and abs(turn_at(pis, i)) > SLIGHTEST_ANGLE
    ]
    if not corners:
        return angular, notes
    if not sketched:
        notes.append(Text("Corners that were made PIs, with curves: {count}.", count=len(corners)))
    return angular.with_pis(with_legal_curves(pis, corners, criteria, section)), notes


def _places(route: Route, station_m: Any, frame: Frame) -> Any:
    points = route.line.frame.to(frame, route.line.at(station_m))
    return unmirrored(points, frame) @ (1, 1j) * frame.grid_unit_m


def _sketched(route: Route, frame: Frame) -> tuple[list[Pi], _Moved, list[Text]]:
    station, slips = corners_of(route)
    places = _places(route, station, frame)
    pis = [Pi(place) for place in places.tolist()]
    for index, at in enumerate(station.tolist()):
        if abs(turn_at(pis, index)) > _DOUBLING_BACK:
            raise RouteError(
                Text(
                    "It doubles back {distance} from its start; draw that turn with two corners.",
                    distance=metres(at),
                )
            )
    gained = np.append(0, np.abs(np.diff(places)).cumsum()) - station
    note = Text(
        "Vertices left out, as double clicks or as lying on a straight: {count}.", count=slips
    )
    return pis, lambda at: at + np.interp(at, station, gained), [note] * (slips > 0)


def _drawn(
    route: Route, plan: Plan, frame: Frame, criteria: Criteria
) -> tuple[list[Pi], _Moved, list[Text]]:
    line = route.line
    points = line.frame.to(frame, line.points)
    fit = partial(fit_plainly, _too_sharp(route, plan, criteria))
    fitted = laid_over(plan, NO_PROFILE, route.chainage, frame, line.distance_m, points, True, fit)
    first, last = _places(route, np.array(route.span), frame).tolist()
    pis = without_overlaps([Pi(first), *fitted.pis[1:-1], Pi(last)])
    laid = Alignment.through(pis, frame)
    length, places = laid.plan.length_m, _places(route, line.distance_m, frame)
    found = line.distance_m * length / line.length_m
    for _ in range(4):
        off = (places - laid.places(found)) * np.exp(-1j * laid.headings(found))
        found = np.maximum.accumulate(np.clip(found + off.real, 0, length))
    found[[0, -1]] = 0, length
    note = Text(
        "Its elements are fitted to the line, and lie within {distance} of its vertices.",
        distance=metres(float(np.abs(places - laid.places(found)).max()), 2).rounded_up(),
    )
    return pis, lambda at: at + np.interp(at, line.distance_m, found - line.distance_m), [note]


def _too_sharp(route: Route, plan: Plan, criteria: Criteria) -> list[Span]:
    """Where no road with the least radius could have been traced as this line."""
    if plan.noise_m <= SURVEYED_M or not criteria.min_radius_m:
        return []
    nodes, leeway = telling_nodes(vertices_of(route.line)), Leeway.utmost(plan.noise_m)
    return [spot.span for spot in tight_spots(nodes, criteria.min_radius_m.value, leeway)]
