"""The country that a search covers: where a road may go, and what it costs there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import binary_opening, distance_transform_edt, gaussian_filter

from ..base.arrays import Complexes, Flags, Floats
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Quantity, Text, metres
from ..geometry.frame import Frame
from ..standards.costs import Costs
from ..standards.settings import Settings, criteria_at
from ..terrain.areas import Area, is_water
from ..terrain.terrain import Terrain, heights_at
from .envelope import Envelope
from .estimate import Estimate, Grades
from .land import Land, cells_of_areas, inside_areas, metric_frame, survey_land
from .lattice import Lattice
from .layouts import CurveLimits
from .moves import legal_moves, tightest_radius_m

# Each point to pass through adds as many states to search as the whole route had.
MOST_VIAS = 10
# Nearer ends leave no room for curves; further ones make the grid too coarse.
_NEAREST_M, _FURTHEST_M = 100.0, 100_000.0
# More squares find narrower passes; the states grow with the square of this.
_SQUARES_ACROSS = 96
# An area's cost is spread this far, or a route would cut through it between two samples. More
# keeps routes further from it than they need be.
_BLUR_M, _BLUR_CELLS = 10.0, 1.2


@dataclass(frozen=True, eq=False)
class Request:
    """`stops` are the start, the points to pass through and the end. All is in the DEM's CRS."""

    stops: Floats
    terrain: Terrain
    settings: Settings
    avoid: Sequence[Sequence[Floats]]
    areas: Sequence[Area]


@dataclass(frozen=True, eq=False)
class Country:
    """`clearance_m` is how far each cell lies from the nearest where no road may go."""

    lattice: Lattice
    estimate: Estimate
    limits: CurveLimits
    clearance_m: Floats
    settings: Settings

    @property
    def extra(self) -> Floats:
        """What areas and water add to a metre in each cell, in metres of plain road."""
        return self.estimate.extra


def survey_country(request: Request, reach: float, progress: Progress) -> Country:
    """It reaches beyond the stops by this share of the distance across them, or more."""
    settings, grid = request.settings, request.terrain.grid
    envelope, section = Envelope.of(criteria_at(settings), settings), settings.section
    heights = heights_at(request.terrain, *grid.cells(request.stops).T)
    frame, origin, stops = _placed(request, heights)
    grades, radius = Grades.of(envelope), tightest_radius_m(envelope, section)
    across = np.abs(stops - stops[:, None]).max()
    margin = max(reach * across, 0.25 * np.ptp(heights) / grades.safe, 4 * radius)
    land = survey_land(request.terrain, frame, origin, stops, margin, progress)
    for stop, height in zip(stops, heights):
        # A stop at the DEM's edge needs ground all round it, to be interpolated.
        is_near = land.distance_from(np.array([stop])) < 2 * land.cell_m
        land.heights[is_near & np.isnan(land.heights)] = height
    spacing = max(np.sqrt(land.heights.size) * land.cell_m / _SQUARES_ACROSS, 15.0)
    # Wide curves cannot use close squares, and each costs more to price.
    spacing = min(max(spacing, radius / 14), 1.5 * spacing, across / 4)
    step = min(max(spacing / 2, radius / 10, 15.0), 60.0)

    costs = _with_a_price_for_length(settings.costs)
    extra = _extra_costs(land, request, costs, has_sea=bool(heights[[0, -1]].all()))
    estimate = Estimate(_filled(land), extra, section, costs, grades)
    avoided = _avoided(land, request, stops)
    is_free = np.pad((np.isfinite(land.heights) & ~avoided)[1:-1, 1:-1], 1)
    clearance = (distance_transform_edt(is_free) * land.cell_m).astype(np.float32)
    if avoided.any():
        # The margin covers the gaps between samples, and the shift when a route is closed.
        room = np.maximum(land.distance_from(stops) - 2 * land.cell_m, 0) / 2
        beside = distance_transform_edt(~avoided) * land.cell_m
        land.heights[avoided | (beside < np.minimum(step / 2 + 0.7 * spacing, room))] = np.nan
    moves = legal_moves(envelope, section, 1.3 * spacing, step)
    lattice = Lattice(land, moves, stops[1:], grades.safe, section, spacing, costs)
    return Country(
        lattice,
        estimate,
        CurveLimits.of(envelope, section),
        clearance,
        replace(settings, costs=costs),
    )


def _placed(request: Request, heights: Floats) -> tuple[Frame, complex, Complexes]:
    """A frame in metres, the start in it, and the stops as measured from the start."""
    if len(heights) > MOST_VIAS + 2:
        raise InputError(Text("Give at most {count} points to pass through.", count=MOST_VIAS))
    if not np.isfinite(heights[[0, -1]]).all():
        raise InputError(
            Text("The DEM has no height at the start or the end; pick points on the DEM.")
        )
    if not np.isfinite(heights).all():
        raise InputError(
            Text(
                "The DEM has no height at point {number} to pass through; move it onto the DEM.",
                number=int(np.isfinite(heights).argmin()),
            )
        )
    own = request.terrain.grid.frame
    frame = metric_frame(own, request.stops[[0, -1]].mean(axis=0))
    places = own.to(frame, request.stops) @ (1, 1j)
    if not _NEAREST_M <= abs(places[-1] - places[0]) <= _FURTHEST_M:
        raise InputError(
            Text(
                "The start and the end must be {least} to {most} apart.",
                least=metres(_NEAREST_M),
                most=Quantity(_FURTHEST_M / 1000, "km"),
            )
        )
    if np.abs(np.diff(places)).min() < _NEAREST_M:
        raise InputError(
            Text(
                "Each point to pass through must be {least} or more from the one before and the "
                "one after, the ends included.",
                least=metres(_NEAREST_M),
            )
        )
    return frame, complex(places[0]), places - places[0]


def _with_a_price_for_length(costs: Costs) -> Costs:
    """Were length free, a route would wander without end."""
    least = max(costs.cut_per_m3, costs.fill_per_m3, costs.bridge_per_m / 1000) or 1.0
    return replace(costs, road_per_m=max(costs.road_per_m, least))


def _extra_costs(land: Land, request: Request, costs: Costs, has_sea: bool) -> Floats:
    """Most DEMs give the sea as exactly zero. With an end on it, it must be a plain."""
    is_wet = binary_opening(land.heights == 0) & has_sea
    extra = np.zeros(land.heights.shape, np.float32)
    rings = [area.rings for area in request.areas]
    cells = cells_of_areas(land, rings, request.terrain.grid.frame)
    for area, (window, inside) in zip(request.areas, cells):
        extra[window] += inside * area.cost_per_m
    # A river may be narrower than a cell, and must still be paid for.
    waters = [area.rings for area in request.areas if is_water(area.kind)]
    is_wet |= inside_areas(land, waters, request.terrain.grid.frame)
    extra[is_wet] += costs.bridge_per_m
    blur = max(_BLUR_M / land.cell_m, _BLUR_CELLS)
    return gaussian_filter(extra / np.float32(costs.road_per_m), blur, truncate=2.5)


def _avoided(land: Land, request: Request, stops: Complexes) -> Flags:
    inside = inside_areas(land, request.avoid, request.terrain.grid.frame)
    is_in = inside[tuple(np.round(land.indices(stops)).astype(int))]
    if is_in[[0, -1]].any():
        raise InputError(Text("The start or the end lies in an area to avoid; move one of them."))
    if is_in.any():
        raise InputError(
            Text(
                "Point {number} to pass through lies in an area to avoid; move it.",
                number=int(is_in.argmax()),
            )
        )
    return inside


def _filled(land: Land) -> Land:
    """With the nearest height in each hole."""
    nearest = distance_transform_edt(
        np.isnan(land.heights), return_distances=False, return_indices=True
    )
    return replace(land, heights=land.heights[tuple(nearest)])
