"""From a measured road to what its drivers can see."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..analysis.sight.driver import Sight
from ..analysis.sight.lanes import lanes_of
from ..analysis.sight.sections import Roadside, Sections, cut_sections
from ..analysis.sight.view import View
from ..base.progress import Progress
from ..base.side_by_side import side_by_side
from ..base.spans import Span, total_length_m
from ..base.text import Text, metres
from ..geometry.line import even_stations
from ..model.findings import FORWARD, REVERSE, Direction
from ..model.road import Road
from ..rules.sight.needs import MEETING, PASSING, STOPPING, reach_m, too_coarse
from ..standards.criteria import Criteria
from ..terrain.corridor import Corridor
from ..terrain.overheads import roofs_over
from ..terrain.surroundings import Surroundings
from ..terrain.terrain import Terrain, is_coarser
from .measure import STATION_STEP_M

_CELLS_ACROSS_A_ROAD = 3


def look_both_ways(
    road: Road,
    terrain: Terrain | None,
    surroundings: Surroundings,
    criteria: Sequence[Criteria],
    progress: Progress,
) -> tuple[Road, dict[Direction, Sight]]:
    """The road with its roofs and any notes, and sight by direction if it can be found."""
    roofs = roofs_over(surroundings.overheads, road.route.line, road.roadbed.half_width_m)
    road = replace(road, roofs=tuple(roof for _, roof in roofs))
    with_eyes = [each for each in criteria if each.eye_height_m]
    is_coarse = all(too_coarse(road, each) for each in with_eyes)
    if not with_eyes or (road.survey and is_coarse):
        return road, {}
    route, reach = road.route, reach_m(road, criteria)
    cell = road.ground.cell_m if road.ground and not is_coarse else 0.0
    lift = road.ground.lift_m if road.ground else 0.0
    corridor = Corridor(route.line, terrain, progress, lift) if terrain and cell else None
    roadside = _roadside(road, corridor, cell, surroundings)
    sections = cut_sections(route.line, road.profile, road.roadbed, roadside, reach)
    sideways = 2 * road.plan.noise_m + (cell / 2 if road.survey else 0.0)
    doubt = (sideways, 2 * road.survey.road_error_m if road.survey else 0.0)
    blur = _blur_m(roadside, 0.0 if road.settings.profile == "proposed" else cell)
    eyes, unknown = even_stations(route.length_m, STATION_STEP_M), road.without_curves
    ways: tuple[tuple[Direction, Sections, list[Span]], ...] = (
        (FORWARD, sections, unknown),
        (REVERSE, sections.mirrored(), [span.mirrored(route.length_m) for span in unknown]),
    )
    sights: dict[Direction, Sight] = {}
    for direction, ahead, unknown_ahead in ways:
        outer, *inner = (
            View(ahead, lane, with_eyes[0].eye_height_m.value, doubt, blur, progress)
            for lane in lanes_of(road.roadbed, sections.station_m, direction == FORWARD)
        )
        sights[direction] = Sight(outer, eyes, reach, tuple(unknown_ahead), next(iter(inner), None))
    for each in with_eyes:
        heights = [need.heights(each) for need in (STOPPING, MEETING, PASSING)]
        asked = each.eye_height_m.value, [pair.object_m for pair in heights if pair]
        forward, reverse = (partial(sight.look, *asked) for sight in sights.values())
        side_by_side(forward, reverse, route.length_m)
    notes = (*route.notes, *_surface_notes(roadside, sections))
    return replace(road, route=replace(route, notes=notes)), sights


def _roadside(
    road: Road, corridor: Corridor | None, cell_m: float, surroundings: Surroundings
) -> Roadside:
    is_fine = not is_coarser(cell_m, 2 * road.settings.section.half_width_m / _CELLS_ACROSS_A_ROAD)
    assumed = road.survey.assumptions if road.survey else ()
    return Roadside(
        corridor,
        as_surveyed=None
        if is_fine and road.settings.profile == "design"
        else is_fine and road.survey is not None,
        noise_m=road.survey.noise_m if road.survey and is_fine else 0.0,
        clear=(
            # Cells smear the hill over the portals. A design's cut faces trim that away.
            *(span.widened(cell_m) for span in road.tunnels if road.survey),
            *(each.reach for each in assumed if each.kind != "bridge"),
        ),
        surroundings=surroundings,
    )


def _blur_m(roadside: Roadside, cell_m: float) -> float:
    """The largest cell of the rasters that would show a face once it is cut back."""
    if roadside.corridor and (surface := roadside.surroundings.surface):
        return float(np.fmax(cell_m, Corridor(roadside.corridor.line, surface).cell_m))
    return cell_m


def _surface_notes(roadside: Roadside, sections: Sections) -> Iterator[Text]:
    if roadside.surroundings.surface is None:
        return
    if roadside.corridor is None:
        yield Text("The surface model is not used, as there is no DEM fine enough for sight.")
    elif sections.surface_lacks_elevations:
        yield Text(
            "The surface model does not match the DEM, so sight beside the road is not checked. "
            "If it holds heights above the ground, add the DEM to it; or else check its height "
            "unit and datum."
        )
    elif sections.without_surface:
        yield Text(
            "The surface model lacks heights beside {length} of the route. Sight lines that pass "
            "there are not checked.",
            length=metres(total_length_m(sections.without_surface)),
        )
