"""The profiles of the roads that lead to a route, roughly: enough to tell a climb."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from shapely.geometry import LineString

from ..base.arrays import Floats
from ..base.progress import Progress
from ..base.spans import covered
from ..geometry.line import Line, even_stations, ground_steps
from ..geometry.profile import Profile, Pvi
from ..geometry.route import Approach, Leg, Route, approaches_of
from ..model.findings import FORWARD, REVERSE, Direction
from ..model.joint import Joint
from ..model.road import Road
from ..terrain.corridor import Corridor
from ..terrain.terrain import Terrain

_STEP_M = 10.0
# Larger takes less of the heights' noise for grades, but flattens short pitches.
_Z_TOLERANCE_M, _DEM_TOLERANCE_M, _TOLERANCE_PER_CELL = 0.2, 0.5, 0.1
# Grades as close as this are one climb; more would join those that a designer meant apart.
_GRADE_ERROR_PCT = 0.5
# Further finds slighter breaks at a joint, but blames it for the other route's own curves.
_BEYOND_A_JOINT_M = 50.0
_Z_TRUE_TO_M = 0.05


def approach_profiles(
    road: Road, terrain: Terrain | None, progress: Progress
) -> dict[Direction, tuple[Profile, ...]]:
    """By the direction that they lead into. Each ends at station 0, at a height of 0."""
    is_design = road.settings.profile == "design"
    tolerance = _Z_TOLERANCE_M if is_design else _dem_tolerance_m(road)
    found: dict[Direction, tuple[Profile, ...]] = {}
    directions: tuple[Direction, ...] = (FORWARD, REVERSE)
    for direction, approaches in zip(directions, approaches_of(road.route)):
        progress.check()
        # Ways that fork share the legs before the fork.
        legs = list(dict.fromkeys(leg for approach in approaches for leg in approach))
        distances = [even_stations(leg.length_m - leg.gap_m, _STEP_M) for leg in legs]
        heights = _leg_heights(legs, distances, None if is_design else terrain)
        along = dict(zip(legs, zip(distances, heights)))
        inward = _STEP_M * np.arange(3.0)
        station = inward if direction == FORWARD else road.route.length_m - inward
        grade = np.nan_to_num(road.profile.grade_pct(station[1:2]))[0] / 100
        found[direction] = tuple(
            _profile(
                *_heights(approach, along), tolerance, grade if direction == FORWARD else -grade
            )
            for approach in approaches
        )
    return found


def joints_of(road: Road, terrain: Terrain | None) -> Iterator[Joint]:
    """The ends at which the road plainly goes on as another route."""
    for at_end, approaches in enumerate(approaches_of(road.route)):
        if leg := next((legs[0] for legs in approaches if legs[0].is_joint), None):
            own = _steps_from(road.route.line, bool(at_end))
            other = _steps_from(leg.route.line, leg.to_m < leg.from_m)
            turn = abs(cmath.phase(-other[0] / own[0]))
            beside = max(abs(cmath.phase(steps[-1] / steps[0])) for steps in (own, other))
            chord_m = min(abs(own[0]), abs(other[0]))
            heights = _off_the_grade(road, leg, bool(at_end), terrain)
            yield Joint(at_end * road.route.length_m, turn, beside, chord_m, *heights, leg.gap_m)


def _steps_from(line: Line, from_end: bool) -> list[complex]:
    """The first two segments from one end, in metres on the ground."""
    points = line.points[::-1] if from_end else line.points
    return [complex(east, north) for east, north in ground_steps(points[:3], line.frame)]


def _off_the_grade(
    road: Road, leg: Leg, at_end: bool, terrain: Terrain | None
) -> tuple[Floats, Floats, Floats]:
    """Distances along the leg, its heights above the route's grade carried on, and their errors."""
    is_design = road.settings.profile == "design"
    beyond = even_stations(min(leg.length_m - leg.gap_m, _BEYOND_A_JOINT_M), _STEP_M)
    (heights,) = _leg_heights([leg], [beyond], None if is_design else terrain)
    end = np.array([road.route.length_m - 0.01 if at_end else 0.01])
    outward = road.profile.grade_pct(end) / (100 if at_end else -100)
    if road.settings.profile == "proposed" or covered(end, road.without_curves).any():
        outward *= np.nan
    error = _Z_TRUE_TO_M if is_design else _dem_tolerance_m(road)
    error += 3 * road.fit.noise_m if road.fit else 0.0
    errors = error + beyond * road.profile.grade_error_pct(end) / 100
    return beyond, heights - heights[0] - outward * beyond, errors


def _dem_tolerance_m(road: Road) -> float:
    return max(_DEM_TOLERANCE_M, _TOLERANCE_PER_CELL * (road.ground.cell_m if road.ground else 0.0))


def _heights(
    approach: Approach, along_leg: Mapping[Leg, tuple[Floats, Floats]]
) -> tuple[Floats, Floats]:
    """Distances from the route's end, and the heights there; NaN where they are not known."""
    distances, heights, reached = [], [], 0.0
    for leg in approach:
        along, own = along_leg[leg]
        distances.append(reached + leg.gap_m + along)
        heights.append(own)
        reached += leg.length_m
    return np.concatenate(distances), np.concatenate(heights)


def _leg_heights(
    legs: Sequence[Leg], along_m: Sequence[Floats], terrain: Terrain | None
) -> list[Floats]:
    """At these distances along each leg. The DEM is read once for all, as they share a CRS."""
    places = [
        (leg.route, leg.from_m + np.sign(leg.to_m - leg.from_m) * along)
        for leg, along in zip(legs, along_m)
    ]
    if terrain is None or not legs:
        return [_z_values(route, station) for route, station in places]
    points = np.concatenate([route.line.at(station) for route, station in places])
    ground = Corridor(legs[0].route.line, terrain).under(points)
    found = np.split(ground, np.cumsum([len(along) for along in along_m[:-1]], dtype=int))
    for heights, (route, station) in zip(found, places):
        if structures := route.bridges + route.tunnels:
            order = np.argsort(station)
            heights[order[covered(station[order], structures)]] = np.nan
    return found


def _z_values(route: Route, station_m: Floats) -> Floats:
    if route.heights_m is None:
        return np.full(len(station_m), np.nan)
    return np.interp(station_m, route.line.vertex_m, route.heights_m)


def _profile(distance_m: Floats, height_m: Floats, tolerance_m: float, grade: float) -> Profile:
    """Before the first known height and after the last, the route's own `grade` is carried on."""
    distance, first = np.unique(np.append(distance_m, 0.0).round(2), return_index=True)
    excess = np.append(height_m, np.nan)[first] + grade * distance
    known = np.isfinite(excess)
    excess = np.interp(distance, distance[known], excess[known]) if known.any() else 0 * distance
    height = excess - excess[0] - grade * distance
    line = LineString(np.column_stack([-distance, height])[::-1])
    corners = line.simplify(tolerance_m, preserve_topology=False).coords
    return Profile(tuple(Pvi(at, z, grade_error_pct=_GRADE_ERROR_PCT) for at, z in corners))
