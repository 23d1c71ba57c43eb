"""From a route and its terrain to the measured road that the rules read."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..analysis.as_built import measure_crossfall
from ..analysis.banking import banking_of, with_measured
from ..analysis.earthwork import measure_earthwork
from ..base.errors import RouteError
from ..base.progress import Progress
from ..base.side_by_side import side_by_side
from ..base.spans import flagged, merge, total_length_m
from ..base.text import Text, metres, percent
from ..design.grade_line import propose_profile
from ..fitting.levels import read_levels
from ..fitting.partly_exact import fit_around
from ..fitting.survey.existing import survey
from ..geometry.line import even_stations
from ..geometry.profile import NO_PROFILE
from ..geometry.route import Route
from ..model.road import Ground, Road
from ..standards.criteria import Criteria
from ..standards.settings import Settings, standard_of
from ..terrain.areas import crossings, is_water, sea_crossings
from ..terrain.corridor import Corridor
from ..terrain.surroundings import Surroundings, on_line
from ..terrain.terrain import Terrain
from .mismatches import ends_off_the_ground, missed_control_heights, unused_control_heights
from .vertical_datum import offset_note, steady_offset_m, unit_mismatch, z_notes, zero_ground_notes

STATION_STEP_M = 10.0
_CUT_DEPTH_M = 1.0
_CUT_FACE_M = 4.0
_WRONG_DATUM_M = 100.0


def measure(
    route: Route,
    terrain: Terrain | None,
    settings: Settings,
    surroundings: Surroundings,
    fastest: Criteria,
    progress: Progress,
) -> Road:
    """The road's plan, profile and ground.

    A proposed profile is made for the `fastest` criteria.
    """
    if settings.profile != "design" and terrain is None:
        raise RouteError(Text("Choose a DEM, or set the profile to design."))
    corridor = None if terrain is None else Corridor(route.line, terrain, progress)
    if corridor:
        corridor.require_placed(Text("The DEM"))
    if surroundings.surface:
        Corridor(route.line, surroundings.surface).require_placed(Text("The surface model"))
    ground, plan = side_by_side(
        lambda: _ground(route, corridor) if corridor else None,
        lambda: route.plan or fit_around(route.line, route.exact_elements, progress),
        route.length_m,
    )
    if settings.profile != "design" and ground is None:
        raise RouteError(
            Text(
                "The DEM has no heights under the line; choose a DEM that covers it, and check "
                "both layers' CRS."
            )
        )
    road = Road(
        route,
        settings,
        profile=NO_PROFILE,
        plan=plan,
        ground=ground,
        crossings=tuple(crossings(surroundings.areas, route.line)),
        decision_m=tuple(row[0] for row in on_line(surroundings.decision_points, route.line)),
        junction_m=tuple(row[0] for row in on_line(surroundings.junctions, route.line)),
    )
    road = replace(road, banking=banking_of(route, road.plan, settings))
    if settings.profile == "design":
        road = _designed(road, progress)
        for note in missed_control_heights(road, surroundings.control_heights):
            road = _noted(road, note)
    for note in unused_control_heights(road, surroundings.control_heights):
        road = _noted(road, note)
    progress.reached(0.4)
    if corridor is None or ground is None:
        return road
    if settings.profile == "proposed":
        controls = on_line(surroundings.control_heights, route.line)
        road = propose_profile(road, ground, corridor, fastest, controls, progress)
    elif settings.profile == "existing":
        road = _as_built(_surveyed(road, corridor), corridor)
    return _with_ground(road, ground, corridor)


def _ground(route: Route, corridor: Corridor) -> Ground | None:
    station = even_stations(route.length_m, 5.0)
    heights = corridor.along(station)
    if np.isnan(corridor.cell_m) or np.isfinite(heights).sum() < 2:
        return None
    # A DEM that stops with the road misses only the very last station, which is no gap.
    gaps = merge(flagged(station, np.isnan(heights)), 3 * station[1])
    return Ground(
        station, heights, corridor.cell_m, tuple(g for g in gaps if g.length_m > 0.6 * station[1])
    )


def _designed(road: Road, progress: Progress) -> Road:
    route, profile, levels = road.route, road.route.profile, None
    if profile is None and route.heights_m is not None:
        levels = read_levels(route.line.vertex_m, route.heights_m, progress)
        profile = levels.profile if levels else None
    if profile is None:
        raise RouteError(
            Text(
                "The line has no Z values for a design profile; give a 3D line or a profile "
                "table, or set the profile to existing."
            )
        )
    if profile != NO_PROFILE and not profile.span.overlap(route.span):
        raise RouteError(
            Text("The profile's stations lie outside the route; check the start chainage.")
        )
    if levels and levels.dropped:
        note = Text(
            "Over {length} the Z values jump as no road does, and are left out; correct them.",
            length=metres(total_length_m(levels.dropped)),
        )
        road = _noted(road, note)
    for note in z_notes(road, standard_of(road.settings).is_customary) if levels else ():
        road = _noted(road, note)
    return replace(road, profile=profile, levels=levels)


def _surveyed(road: Road, corridor: Corridor) -> Road:
    found = survey(road.route, corridor, corridor.progress)
    if found.profile is None:
        raise RouteError(
            Text(
                "The DEM shows too little of this road, outside its bridges and tunnels; review "
                "a longer stretch."
            )
        )
    return replace(road, profile=found.profile, survey=found)


def _as_built(road: Road, corridor: Corridor) -> Road:
    """With the crossfall that the DEM shows, if it shows any."""
    if not (found := measure_crossfall(corridor, road.roadbed, road.without_curves)):
        return road
    banking = with_measured(road.banking, *found)
    error = percent(float(np.median([found.errors.left_pct, found.errors.right_pct])))
    if banking.unlike:
        note = Text(
            "For {length}, between {first} and {last} along the route, the DEM shows another "
            "crossfall than the design's. There the measured one is checked, typically to within "
            "{error}.",
            length=metres(total_length_m(banking.unlike)),
            first=metres(banking.unlike[0].start_m),
            last=metres(banking.unlike[-1].end_m),
            error=error,
        )
        road = _noted(road, note)
    if alone := [part for span in banking.measured for part in span.without(banking.unlike)]:
        note = (
            Text(
                "Where the design gives no crossfall, it was measured on the DEM for {length}, "
                "typically to within {error}."
            )
            if road.banking.designed
            else Text(
                "The crossfall was measured on the DEM for {length}, typically to within {error}. "
                "Elsewhere it is not known."
            )
        )
        road = _noted(road, note.filled(length=metres(total_length_m(alone)), error=error))
    return replace(road, banking=banking) if banking.measured else road


def _with_ground(road: Road, ground: Ground, corridor: Corridor) -> Road:
    """Adds the cuts, and the earthwork of a road that is not yet built."""
    station = ground.station_m
    level = road.profile.elevation_m(station)
    for note in zero_ground_notes(road, ground):
        road = _noted(road, note)
    if road.settings.profile == "design" and (mismatch := unit_mismatch(road, ground)):
        return replace(_noted(road, mismatch), ground=None)
    misfit = np.abs(ground.height_m - level)
    if (
        road.settings.profile == "design"
        and np.isfinite(misfit).any()
        and np.nanmin(misfit) > _WRONG_DATUM_M
    ):
        note = Text(
            "The DEM lies {gap} from the profile, so it is not used; check its height unit and "
            "datum.",
            gap=metres(float(np.nanmedian(misfit))),
        )
        return replace(_noted(road, note), ground=None)
    if road.settings.profile == "design" and (offset := steady_offset_m(road, ground)):
        road, ground = _noted(road, offset_note(offset)), replace(ground, offset_m=offset)
    elif road.settings.profile == "design":
        for note in ends_off_the_ground(road, ground):
            road = _noted(road, note)
    reach = road.roadbed.half_width_m(station) + _CUT_FACE_M
    sides = corridor.across(station, np.column_stack([-reach, reach]))
    banks = np.fmax.reduce(sides, axis=1) - level
    in_cut = uniform_filter1d(np.nan_to_num(banks + ground.lift_m), 5) > _CUT_DEPTH_M
    cuts, unseen = (
        tuple(merge(flagged(station, flags), 20.0))
        for flags in (in_cut, np.isnan(sides).any(axis=1))
    )
    road = replace(road, ground=replace(ground, cuts=cuts, unseen_banks=unseen))
    if road.survey or road.profile == NO_PROFILE:
        return road
    road = _with_sea(road, corridor)
    water = [each.span for each in road.crossings if is_water(each.kind)]
    works = measure_earthwork(road.route, road.plan, road.profile, corridor, road.roadbed, water)
    if works.unmeasured_m:
        note = Text(
            "For {length} a side slope does not meet the DEM; the earthwork there is too low, or "
            "needs a wall.",
            length=metres(works.unmeasured_m),
        )
        road = _noted(road, note)
    return replace(road, earthwork=works)


def _with_sea(road: Road, corridor: Corridor) -> Road:
    if not (sea := sea_crossings(corridor)):
        return road
    note = Text(
        "For {length} the DEM is at exactly zero. That is taken for water, and costed as a bridge "
        "unless the road is in a tunnel.",
        length=metres(total_length_m(each.span for each in sea)),
    )
    return replace(_noted(road, note), crossings=(*road.crossings, *sea))


def _noted(road: Road, note: Text) -> Road:
    return replace(road, route=replace(road.route, notes=(*road.route.notes, note)))
