"""Notes on inputs that were probably meant to meet the road, and do not."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..analysis.roadbed import Roadbed, stretches_of
from ..base.arrays import Floats
from ..base.spans import covered
from ..base.text import Text, metres
from ..geometry.route import Route
from ..model.road import Ground, Road
from ..standards.section import Section
from ..terrain.overheads import Overhead, roofs_over
from ..terrain.surroundings import NEAR_M, Surroundings, on_line

_MEANT_WITHIN_M = 150.0  # more would name the points of other routes; less, miss a cut corner's
_END_OFF_THE_GROUND_M = 15.0  # less would remark on roads that do end on a bank or in a cut
_MET_WITHIN_M = 0.05  # less would remark on the rounding of a table
_MOST_NAMED = 10


def unused_control_heights(road: Road, points: Sequence[Sequence[float]]) -> Iterator[Text]:
    """Those that lie a little too far from the road to count."""
    if not len(points):
        return
    for station, left in zip(*road.route.line.locate(np.asarray(points, float)[:, :2])):
        if NEAR_M < abs(left) <= _MEANT_WITHIN_M:
            yield Text(
                "A control height lies {off} from the road, {along} from its start, and is not "
                "used; move it to within {reach}.",
                off=metres(abs(left)),
                along=metres(station),
                reach=metres(NEAR_M),
            )


def missed_control_heights(road: Road, points: Sequence[Sequence[float]]) -> Iterator[Text]:
    """Those that a design's own profile does not meet."""
    for station, height, *_ in on_line(points, road.route.line):
        if abs(miss := road.profile.elevation_m(np.array([station]))[0] - height) > _MET_WITHIN_M:
            yield Text(
                "The profile misses a control height by {miss}, {along} from its start. Only a "
                "proposed profile is drawn through control heights; propose one, or edit this one.",
                miss=metres(abs(miss), 2),
                along=metres(station),
            )


def unused_overheads(
    overheads: Sequence[Overhead], routes: Sequence[Route], section: Section
) -> Iterator[Text]:
    """One note that names the structures that are over none of the routes."""
    idle = dict(enumerate(overheads))
    for route in routes if overheads else ():
        half_width_m = Roadbed(stretches_of(route, section)).half_width_m
        for at in {at for at, _ in roofs_over(overheads, route.line, half_width_m)}:
            idle.pop(at, None)
    if names := list(dict.fromkeys(each.name or str(at + 1) for at, each in idle.items())):
        yield Text(
            "These overhead structures cross no route, and are not used: {names}.",
            names=", ".join(names[:_MOST_NAMED] + ["…"] * (len(names) > _MOST_NAMED)),
        )


def unused_points(around: Surroundings, routes: Sequence[Route]) -> Iterator[Text]:
    """A note for the junctions that count for no route, and one for such decision points."""
    junctions = Text(
        "Junctions that lie over {reach} from every route are not checked: {count} in all. The "
        "nearest is {off} from {name}, {along} from its start."
    )
    decisions = Text(
        "Decision points that lie over {reach} from every route are not checked: {count} in all. "
        "The nearest is {off} from {name}, {along} from its start."
    )
    for points, words in ((around.junctions, junctions), (around.decision_points, decisions)):
        if not len(points):
            continue
        idle = np.asarray(points, float)[:, :2]
        for route in routes:
            idle = idle[np.abs(route.line.locate(idle)[1]) > NEAR_M] if len(idle) else idle
        if len(idle) and routes:
            off_m, along_m, name = min(_nearest(idle, route) for route in routes)
            yield words.filled(
                reach=metres(NEAR_M),
                count=len(idle),
                off=metres(off_m),
                name=name,
                along=metres(along_m),
            )


def _nearest(points: Floats, route: Route) -> tuple[float, float, str]:
    station, left = route.line.locate(points)
    at = np.abs(left).argmin()
    return abs(left[at]), station[at], route.name


def flat_obstacles(around: Surroundings) -> Iterator[Text]:
    """A shapefile may hold zero for a height that is not known."""
    if count := sum(each.height_m <= 0 for each in around.obstacles):
        yield Text(
            "Obstacles with a height of zero hide nothing: {count} in all. If their heights are "
            "not known, give an estimate.",
            count=count,
        )


def ends_off_the_ground(road: Road, ground: Ground) -> Iterator[Text]:
    """As when a profile was given for the other direction, or for another chainage."""
    ends = ground.station_m[[0, -1]]
    off = np.abs(road.profile.elevation_m(ends) - ground.height_m[[0, -1]])
    off[covered(ends, road.route.bridges + road.route.tunnels)] = 0.0
    if (worst := float(np.nan_to_num(off).max())) > _END_OFF_THE_GROUND_M:
        yield Text(
            "At an end of the route the profile lies {gap} from the ground; check its direction "
            "and its chainage.",
            gap=metres(worst),
        )
