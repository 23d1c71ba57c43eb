"""From any route to one with exact elements, and a profile of its own or a proposed one."""

from __future__ import annotations

from dataclasses import replace

from ..base.progress import Progress
from ..base.spans import total_length_m
from ..base.text import Text, metres
from ..design.from_line import design_from_line
from ..geometry.known_profile import without_unknown_ends
from ..geometry.profile import NO_PROFILE
from ..geometry.route import Route
from ..standards.criteria import Criteria
from ..standards.settings import Settings, criteria_at
from ..terrain.surroundings import Surroundings
from ..terrain.terrain import Terrain
from .measure import measure

PROPOSED = Text("Its profile was proposed from the DEM.")


def designed_route(
    route: Route,
    terrain: Terrain | None,
    settings: Settings,
    surroundings: Surroundings,
    progress: Progress,
) -> Route:
    """It keeps its own profile unless the settings ask for a proposed one, or it has none."""
    route = with_exact_elements(route, settings, progress.part(0, 0.3))
    if route.profile != NO_PROFILE:
        return route
    if terrain is None:
        note = Text("With no DEM and no heights, it has a plan alone; give a DEM for a profile.")
        return replace(route, notes=(*route.notes, note))
    proposing, fastest = replace(settings, profile="proposed"), _fastest(route, settings)
    road = measure(route, terrain, proposing, surroundings, fastest, progress.part(0.3, 1))
    return replace(route, profile=road.profile, notes=(*route.notes, PROPOSED))


def with_exact_elements(route: Route, settings: Settings, progress: Progress) -> Route:
    """A plan, and its own profile if it is to keep one; else `NO_PROFILE`."""
    fastest = _fastest(route, settings)
    if settings.profile == "proposed" or (route.profile is None and route.heights_m is None):
        route = replace(route, profile=NO_PROFILE, heights_m=None)
    elif route.profile == NO_PROFILE:  # the Z values of a stored plan are only zeros
        route = replace(route, heights_m=None)

    as_drawn = replace(settings, profile="design")
    road = measure(route, None, as_drawn, Surroundings(), fastest, progress)
    profile, notes = without_unknown_ends(road.profile, road.without_profile), [*road.route.notes]
    gaps = [part for span in road.without_profile if (part := span.overlap(profile.span))]
    if unknown_m := round(total_length_m(gaps)):
        note = Text(
            "For {length} the line has no heights, and the design's profile is drawn across the "
            "gap; check it there.",
            length=metres(unknown_m),
        )
        notes.append(note)
    if route.plan:
        route = replace(route, profile=route.profile or profile)
    else:
        design, made = design_from_line(route, road.plan, profile, fastest, settings.section)
        route, notes = design.route(route.line.frame), notes + made
    return replace(route, notes=tuple(notes))


def _fastest(route: Route, settings: Settings) -> Criteria:
    """Curves and grades are made for the highest of its design speeds."""
    speeds = {speed for _, speed in route.speeds}
    if route.span.without(span for span, _ in route.speeds):
        speeds.add(criteria_at(settings).speed)
    return criteria_at(settings, max(speeds))
