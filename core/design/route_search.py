"""Finds clearly different routes between two points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from string import ascii_uppercase

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.progress import UNWATCHED, Progress
from ..base.spans import covered
from ..base.text import Text, metres
from ..geometry.alignment import Alignment, Anchor
from ..geometry.closing import close_plan
from ..geometry.line import even_stations
from ..geometry.loops import loops
from ..geometry.route import Route, route_along
from ..standards.settings import Settings
from ..terrain.areas import Area
from ..terrain.terrain import Terrain
from .appraisal import Appraisal, Taken
from .country import Country, Request, survey_country
from .lattice import Path
from .layouts import samples_of
from .moves import ARC_SLACK_M
from .programme import require_highs

# Each further route takes another search, and is pushed onto worse ground.
MOST_ROUTES = 10
# How far around the ends to look, as shares of their distance: wider finds detours, but coarsely.
_REACHES = (0.5, 3.0)
# Of the distance between the ends: more gives routes that differ more, and cost more.
_APART_SHARE = 0.06
# Of the distance apart, over which a surcharge dies away: wider pushes the next route further.
_FADE = 0.3
# Times the surcharge, on a route followed all the same: more saves tries, but shuns good ground.
_INSISTENCE = 3.0
# Searches that may be thrown away: more fill the count more often, and take longer.
_SPARE_TRIES = 3


def find_routes(
    start: Sequence[float],
    end: Sequence[float],
    terrain: Terrain,
    settings: Settings | None = None,
    *,
    count: int = 3,
    avoid: Sequence[Sequence[Floats]] = (),
    progress: Progress = UNWATCHED,
    areas: Sequence[Area] = (),
    via: Sequence[Sequence[float]] = (),
) -> list[Route]:
    """Up to `count` routes, to review with a proposed profile. All points are in the DEM's CRS.

    Each area to `avoid` is a list of rings of (x, y): its outline, then its holes. The `areas` may
    be crossed at their cost. Every route passes the points `via`, in order.
    """
    require_highs()
    stops = np.array([point[:2] for point in (start, *via, end)], float)
    request = Request(stops, terrain, settings or Settings(), avoid, areas)
    for reach in _REACHES:
        country = survey_country(request, reach, progress)
        if found := list(_different_routes(country, min(count, MOST_ROUTES), progress)):
            return [
                _route(alignment, name, country, terrain)
                for name, alignment in zip(ascii_uppercase, found)
            ]
    raise InputError(
        Text(
            "No route joins the points: the DEM's edge, its holes or the areas to avoid are "
            "in the way. Free some room, or lower the design speed."
        )
    )


def _different_routes(country: Country, count: int, progress: Progress) -> Iterator[Alignment]:
    """Each search is kept off the routes before it by a surcharge.

    A route that crosses itself needs a flyover, so it is the last resort.
    """
    lattice, land = country.lattice, country.lattice.land
    stops, half_width = np.append(0, lattice.stops), lattice.section.half_width_m
    apart = _APART_SHARE * np.abs(np.diff(stops)).sum() / len(lattice.stops)
    off_the_stops = np.clip(land.distance_from(stops) / apart / 3, 0, 1)
    plain, surcharge = lattice.ground_costs() + country.extra, np.zeros_like(country.extra)

    taken: list[Taken] = []
    looping = []
    for _ in range(count + _SPARE_TRIES):
        if len(taken) == count:
            break
        share = progress.part(len(taken) / count, (len(taken) + 1) / count)
        share.reached(0)
        # Costly areas grow dearer with the surcharge, or it would drive the next route out to sea.
        if not (
            path := lattice.cheapest(plain + surcharge + country.extra * surcharge.max(), share)
        ):
            break
        alignment = _closed(path, country)
        station = even_stations(alignment.plan.length_m, half_width)
        places = alignment.places(station)
        cells, _ = land.cells_and_heights(places)
        followed = [each.nearness for each in taken if each.excess_m(cells, station[-1])]
        points = np.column_stack([places.real, places.imag])
        if followed:
            surcharge_shares = _INSISTENCE * np.max(followed, axis=0) * off_the_stops
        elif (on_loop := covered(station, loops(station, points, 2 * half_width))).any():
            looping.append(alignment)
            surcharge_shares = land.distance_from(places[on_loop]) < lattice.spacing_m
        else:
            alignment = Appraisal(country, tuple(taken), alignment).refined(share.part(0.6, 1))
            yield alignment
            places = alignment.places(even_stations(alignment.plan.length_m, half_width))
            nearness = np.clip(1 + (1 - land.distance_from(places) / apart) / _FADE, 0, 1)
            taken.append(Taken(nearness.astype(np.float32), alignment.plan.length_m))
            surcharge_shares = nearness * off_the_stops
        surcharge += surcharge_shares * _cost_of_a_metre(alignment, country)
    if not taken:
        yield from looping[:1]


def _cost_of_a_metre(alignment: Alignment, country: Country) -> float:
    _, costs = country.estimate.cells_and_cost_m(samples_of(alignment, 500))
    return float(costs[0]) / alignment.plan.length_m


def _closed(path: Path, country: Country) -> Alignment:
    """The search stops near the goal; this takes the route to it."""
    goal = country.lattice.goal
    lengths, curvature, _ = np.array(path.plan.rows).T
    targets = path.plan.trace(np.cumsum(lengths), path.heading)
    targets[-1] = goal.real, goal.imag
    leeway = np.append(np.full(len(lengths) - 1, 10.0), 0.001)
    plan, heading = close_plan(
        path.plan, path.heading, targets, leeway, np.where(curvature, lengths - ARC_SLACK_M, 1.0)
    )
    return Alignment(plan, (Anchor(0.0, 0j, heading),), country.lattice.land.frame)


def _route(alignment: Alignment, name: str, country: Country, terrain: Terrain) -> Route:
    """On the map, with a note for each point that its roadbed does not cover."""
    lattice = country.lattice
    places = alignment.places(even_stations(alignment.plan.length_m, 1.0))
    notes = tuple(
        Text(
            "It passes {distance} from point {number}; no legal curve was found that comes nearer.",
            distance=metres(miss),
            number=number,
        )
        for number, stop in enumerate(lattice.stops[:-1], 1)
        if (miss := float(np.abs(places - stop).min())) > lattice.section.half_width_m
    )
    anchor = alignment.anchors[0]._replace(place=lattice.land.origin)
    route = route_along(replace(alignment, anchors=(anchor,)), name, terrain.grid.frame)
    return replace(route, notes=notes)
