"""From a measured road and its side roads to the sight triangles of its junctions."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..analysis.junctions.arms import Arm, arms_of, distinct_arms, is_along
from ..analysis.junctions.needs import Need, lacks_approach, needs_of
from ..analysis.junctions.plane import Plane
from ..analysis.junctions.scene import Mouth, Scene
from ..analysis.junctions.tracing import Seen, fan_of, outline_of, trace
from ..analysis.junctions.triangle import Doubt, Triangle
from ..analysis.roadbed import Roadbed, stretches_of
from ..base.arrays import robust_sigma
from ..base.progress import Progress
from ..base.spans import Span
from ..base.text import Text
from ..geometry.route import Route, side_streets_of
from ..model.road import Road
from ..rules.sight.junctions import COARSEST_CELL_M, JUNCTION_SIGHT
from ..standards.criteria import Criteria
from ..standards.section import Section
from ..terrain.corridor import Corridor
from ..terrain.side_roads import SideRoad
from ..terrain.surroundings import Surroundings, obstacles_near, side_roads_near
from ..terrain.terrain import Terrain, is_coarser

_NOISIEST_M = 0.25  # more scatter could hide a bank half as high as a driver's eye
_ERROR_PER_CELL = 0.05  # of a coarse DEM's heights; less takes its smoothing for banks
_SHORTEST_LEG_M = 10.0
_SAME_JUNCTION_M = 30.0
_PIECES_MEET_M = 1.0
_MOST_NAMES = 10
_FURTHEST_EYE_M = 200.0  # from the route; further only takes longer


def sight_triangles(
    road: Road,
    terrain: Terrain | None,
    surroundings: Surroundings,
    speeds: Sequence[tuple[Criteria, list[Span]]],
    progress: Progress,
) -> tuple[Triangle, ...]:
    """Of the side roads that were given, or else of the network's lesser lines."""
    is_given = bool(surroundings.side_roads)
    if not (is_given or side_streets_of(road.route)):
        return ()
    if not any(JUNCTION_SIGHT.given(each) for each, _ in speeds):
        return ()
    plane = Plane(road.route.line)
    if not (arms := distinct_arms(list(_arms(road, plane, surroundings)))):
        return ()
    scene = _scene(road, plane, terrain, surroundings, progress)
    found = []
    for arm in arms:
        progress.check()
        here = Span(arm.station_m, arm.station_m).widened(0.5)
        criteria = next((each for each, spans in speeds if here.within(spans)), speeds[0][0])
        mouth, stretch = scene.mouth(arm), road.roadbed.stretch_at(arm.station_m)
        for need in needs_of(arm, stretch, criteria, mouth.upgrade_pct):
            by_lane = [_triangle(scene, mouth, need, at, criteria, is_given) for at in need.lanes_m]
            worst = min(
                by_lane, key=lambda t: (t.breach.value if t.breach else np.inf, not t.doubt)
            )
            if worst.status == "clear" and need.advised_back_m > need.back_m:
                further = _triangle(
                    scene, mouth, need.advised(), need.lanes_m[0], criteria, is_given
                )
                worst = further if further.breach else worst
            # Where a network's main road changes routes at a junction, each has its own leg.
            if is_given or worst.span.length_m > _SHORTEST_LEG_M:
                found.append(worst)
    return tuple(found)


def junctions_digest(route: Route, surroundings: Surroundings) -> str:
    """It changes when a road that may meet the route does."""
    digest = hashlib.sha256()
    for each in side_roads_near(surroundings, route.line):
        digest.update(
            each.line.tobytes() + repr((each.control, each.name, each.is_structure)).encode()
        )
    for street in side_streets_of(route):
        digest.update(street.points.tobytes() + street.name.encode())
    return digest.hexdigest()


def stray_side_roads(routes: Sequence[Route], around: Surroundings, section: Section) -> list[Text]:
    """A note that names the side roads of which no piece makes a junction."""
    if not (routes and (side_roads := around.side_roads)):
        return []
    met, own = set[SideRoad](), set[SideRoad]()
    for route in routes:
        plane, roadbed = Plane(route.line), Roadbed(stretches_of(route, section))
        for each in set(side_roads_near(around, route.line)) - met:
            if any(arms_of(plane, each, roadbed, route.bridges + route.tunnels)):
                met.add(each)
            elif is_along(plane, each, roadbed):
                own.add(each)
    ends = plane.places(np.concatenate([each.line[[0, -1]] for each in side_roads]))
    touching = cKDTree(np.column_stack([ends.real, ends.imag])).query_pairs(_PIECES_MEET_M)
    pairs = np.array([*touching], int).reshape(-1, 2) // 2
    links = coo_matrix((np.ones(len(pairs)), pairs.T), shape=(len(side_roads),) * 2)
    group = connected_components(links, directed=False)[1]
    used = {at for at, each in zip(group, side_roads) if each in met}
    strays = [each for at, each in zip(group, side_roads) if at not in used and each not in own]
    if not (names := list(dict.fromkeys(each.name for each in strays))):
        return []
    return [
        Text(
            "Side roads that meet no route at grade, and are not checked: {names} ({count} in "
            "all). If one should, draw it up to the centreline.",
            names=", ".join(names[:_MOST_NAMES] + ["…"] * (len(names) > _MOST_NAMES)),
            count=len(names),
        )
    ]


def _arms(road: Road, plane: Plane, around: Surroundings) -> Iterator[Arm]:
    structures = road.bridges + road.tunnels
    for each in side_roads_near(around, road.route.line):
        yield from arms_of(plane, each, road.roadbed, structures)
    for street in () if around.side_roads else side_streets_of(road.route):
        met = plane.places(street.junction[None])[0]
        arms = arms_of(plane, SideRoad(street.points, name=street.name), road.roadbed, structures)
        yield from (arm for arm in arms if abs(arm.path[0] - met) < _SAME_JUNCTION_M)


def _scene(
    road: Road, plane: Plane, terrain: Terrain | None, around: Surroundings, progress: Progress
) -> Scene:
    line, ground, survey = road.route.line, road.ground, road.survey
    dem, surface, noise, is_fine = None, None, 0.0, False
    if terrain and ground:
        noise = survey.noise_m if survey else robust_sigma(np.diff(ground.height_m, 3)) / 20**0.5
        is_fine = noise <= _NOISIEST_M and not is_coarser(ground.cell_m, COARSEST_CELL_M)
        noise = noise if is_fine else max(noise, _ERROR_PER_CELL * ground.cell_m)
        # A coarse DEM still shows where a design is in a deep cut, but not a built road's banks.
        if is_fine or not survey:
            dem = Corridor(line, terrain, progress, ground.lift_m)
            if around.surface:
                surface = Corridor(line, around.surface, progress, ground.lift_m)
    return Scene(
        plane,
        road.profile,
        road.roadbed,
        road.without_curves,
        dem,
        surface,
        obstacles_near(around, line, _FURTHEST_EYE_M),
        is_surveyed=survey is not None,
        is_fine=is_fine,
        noise_m=noise,
        road_error_m=2 * road.fit.road_error_m if road.fit else 0.0,
    )


def _triangle(
    scene: Scene, mouth: Mouth, need: Need, lane_m: float, criteria: Criteria, is_given: bool
) -> Triangle:
    arm, fan = mouth.arm, fan_of(scene, mouth, need, lane_m)
    eye = criteria.junction_eye_m or criteria.eye_height_m
    target = criteria.junction_object_m or criteria.stopping_object_m
    if arm.doubt:
        seen = Seen(np.inf, np.inf, None, arm.doubt)
    elif not (eye and target):
        seen = Seen(np.inf, np.inf, None, "heights")
    elif scene.is_surveyed and not (scene.is_fine or scene.obstacles):
        seen = Seen(np.inf, np.inf, None, "dem")
    else:
        seen = trace(scene, mouth, need, fan, eye.value, target.value)
    breach = need.distance.missed_by(seen.clear_m) if seen.block else None
    if breach:
        breach = replace(breach, certain=seen.at_best_m < breach.required)
    doubt: Doubt | None = seen.doubt
    if not doubt and need.distance.missed_by(fan.distance_m[-1]):
        doubt = "end"
    if not doubt and need.manoeuvre != "off" and lacks_approach(arm.road.control, criteria):
        doubt = "approach"
    span = Span(*sorted(map(float, fan.station_m[[0, -1]])))
    if span.length_m < _SHORTEST_LEG_M / 2:
        span = span.widened(_SHORTEST_LEG_M / 4)
    return Triangle(
        arm.station_m,
        arm.side,
        arm.road.name,
        arm.road.control,
        is_given,
        criteria.speed_kmh,
        need,
        span,
        scene.plane.points(np.array([fan.eye]))[0],
        scene.plane.points(outline_of(fan)),
        breach,
        seen.block if breach else None,
        doubt,
    )
