"""What the user adds beside the line and the DEM."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.lengths import AS_DRAWN
from ..base.text import Text
from ..geometry.line import Line
from .areas import Area
from .outlines import located, outline_rows, within_reach
from .overheads import Overhead
from .side_roads import SideRoad
from .terrain import Terrain

# Wider takes points placed further off the line, and those of other roads with them.
NEAR_M = 30.0 * AS_DRAWN
_WIDEST_ROADBED_M = 80.0  # from its centreline; wider only takes longer


@dataclass(frozen=True, eq=False)
class Obstacle:
    """A wall, or the outline of a building, and its height above the ground.

    `outline` is rows of (x, y), or a shapely line or polygon.
    """

    outline: Any
    height_m: float

    def __post_init__(self) -> None:
        if (rows := outline_rows(self.outline)) is None:
            raise InputError(
                Text("An obstacle needs one line, one polygon, or rows of x and y as its outline.")
            )
        object.__setattr__(self, "outline", rows)


@dataclass(frozen=True, eq=False)
class Surroundings:
    """Points are in the routes' CRS, and count for each route that passes within 30 m.

    `surface` is a model of buildings and trees. `control_heights` are (x, y, height in metres)
    that a proposed profile must pass through. `areas` add to the cost of a route in them.
    """

    decision_points: Sequence[Sequence[float]] = ()
    junctions: Sequence[Sequence[float]] = ()
    control_heights: Sequence[Sequence[float]] = ()
    obstacles: Sequence[Obstacle] = ()
    surface: Terrain | None = None
    areas: Sequence[Area] = ()
    side_roads: Sequence[SideRoad] = ()
    overheads: Sequence[Overhead] = ()

    @cached_property
    def _bounds(self) -> Floats:
        return _boxes([np.asarray(obstacle.outline)[:, :2] for obstacle in self.obstacles])

    @cached_property
    def _side_road_bounds(self) -> Floats:
        return _boxes([road.line for road in self.side_roads])


def _boxes(lines: Sequence[Floats]) -> Floats:
    return np.array([(each.min(axis=0), each.max(axis=0)) for each in lines]).reshape(-1, 2, 2)


def obstacles_near(surroundings: Surroundings, line: Line, reach_m: float) -> list[Obstacle]:
    """All that come within reach of the line, and some that do not."""
    return [surroundings.obstacles[at] for at in within_reach(surroundings._bounds, line, reach_m)]


def side_roads_near(surroundings: Surroundings, line: Line) -> list[SideRoad]:
    """All that may meet the line, and some that do not."""
    near = within_reach(surroundings._side_road_bounds, line, _WIDEST_ROADBED_M)
    return [surroundings.side_roads[at] for at in near]


def on_line(points: Sequence[Sequence[float]], line: Line) -> list[tuple[float, ...]]:
    """For each point near the line: its station, then any values that follow its x and y."""
    if not len(points):
        return []
    rows = np.asarray(points, float)
    station, left = line.locate(rows[:, :2])
    near = np.abs(left) <= NEAR_M
    return sorted(map(tuple, np.column_stack([station, rows[:, 2:]])[near].tolist()))


def points_by_obstacle(surroundings: Surroundings, line: Line, reach_m: float) -> Iterator[Floats]:
    """For each within reach: rows of (station, offset to the left, height) along its outline."""
    for index in within_reach(surroundings._bounds, line, reach_m):
        obstacle = surroundings.obstacles[index]
        station, left = located(obstacle.outline[:, :2], line)
        near = (np.abs(left) <= reach_m) & (station > 0) & (station < line.length_m)
        yield np.column_stack([station, left, np.full(len(left), obstacle.height_m)])[near]
