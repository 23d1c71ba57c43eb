"""The ground under a plan, and what it costs a grade line to leave it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, fill_gaps
from ..base.spans import covered
from ..geometry.profile import Profile
from ..model.road import Ground, Road
from ..standards.settings import Settings
from ..terrain.corridor import Corridor
from .section_area import area_m2

# Between these, area is taken to grow evenly: more steps price it better, and solve slower.
_DEPTHS_M = np.array([0.0, 0.3, 1.0, 3.0, 9.0, 20.0])
# Of the flatter side slope. Steeper ground needs a wall, whose size no grade line should decide.
_STEEPEST_HILLSIDE = 0.7
# Cut or fill that is free, or nearly so, would let the line stray from the ground without end.
_LEAST_PRICE_SHARE = 0.2
_IGNORED = 1e-3  # what counts of the ground under a structure: enough to keep the line near it
_AT_THE_END_M = 5.0


@dataclass(frozen=True, eq=False)
class Site:
    """The ground at even stations, and rows of (station, height) that the line must meet.

    Work is earthwork weighted by its price, in square metres of the dearer kind. `on_ground_m2`
    is that of a line on the ground. Each row of `widths_m` is what a further metre adds within
    one layer: those of cut downwards, then those of fill upwards.
    """

    station_m: Floats
    ground_m: Floats
    ties: Floats
    on_ground_m2: Floats
    widths_m: Floats

    @property
    def layers(self) -> tuple[Floats, Floats]:
        """For each row of `widths_m`: 1 for cut or -1 for fill, and its thickness."""
        thickness = np.append(np.diff(_DEPTHS_M)[:-1], np.inf)
        return np.repeat([1.0, -1.0], len(thickness)), np.tile(thickness, 2)

    def work_m2(self, profile: Profile) -> float:
        """The mean work of a grade line."""
        return float(self.works_m2(profile).mean())

    def works_m2(self, profile: Profile) -> Floats:
        """Its work at each station."""
        signs, thickness = self.layers
        depth = signs[:, None] * (self.ground_m - profile.elevation_m(self.station_m))
        within = (depth - np.tile(_DEPTHS_M[:-1], 2)[:, None]).clip(0, thickness[:, None])
        return self.on_ground_m2 + (within * self.widths_m).sum(axis=0)

    def mean_depth_m(self, profile: Profile) -> float:
        """Of cut or fill on the centreline, where the ground counts."""
        depths = np.abs(self.ground_m - profile.elevation_m(self.station_m))
        return float(np.average(depths, weights=self.widths_m[-1]))


def site_of(
    road: Road,
    along: Ground,
    corridor: Corridor,
    controls: Sequence[Sequence[float]],
    station: Floats,
) -> Site:
    """`controls` are (station, height)."""
    route = road.route
    ground = np.interp(station, along.station_m, fill_gaps(along.height_m))
    # A control height near an end takes the place of the ground there.
    ends = [
        (at, z)
        for at, z in zip(station[[0, -1]], ground[[0, -1]])
        if all(abs(at - control[0]) > _AT_THE_END_M for control in controls)
    ]
    ties = np.array(sorted([*ends, *(tuple(control) for control in controls)]))
    half_width = road.settings.section.half_width_m
    left, right = corridor.across(station, np.array([half_width, -half_width])).T
    crossfall = np.nan_to_num(np.abs(left - right) / (2 * half_width))
    counts = np.where(covered(station, along.gaps + route.bridges + route.tunnels), _IGNORED, 1.0)
    works = priced_layers(crossfall, road.settings)
    ties = ties if len(ties) > 1 else ties[[0, 0]]
    return Site(station, ground, ties, *(counts * each for each in works))


def priced_layers(crossfall: Floats, settings: Settings) -> tuple[Floats, Floats]:
    """A site's `on_ground_m2` and `widths_m`, where the ground has this rise for a metre across."""
    cuts, fills = (_work_m2(sign * _DEPTHS_M[:, None], crossfall, settings) for sign in (1.0, -1.0))
    # A linear programme takes the cheapest layer first, so no deeper one may be narrower.
    widths = [
        np.maximum.accumulate(np.diff(each, axis=0) / np.diff(_DEPTHS_M)[:, None])
        for each in (cuts, fills)
    ]
    return cuts[0], np.vstack(widths)


def _work_m2(depth_m: Floats, crossfall: Floats, settings: Settings) -> Floats:
    section, prices = settings.section, (settings.costs.cut_per_m3, settings.costs.fill_per_m3)
    cut, fill = (
        max(each / max(prices), _LEAST_PRICE_SHARE) if any(prices) else 1 for each in prices
    )
    fall = np.minimum(crossfall, _STEEPEST_HILLSIDE / max(section.cut_slope, section.fill_slope))
    cuts = area_m2(depth_m, fall, section.cut_slope, section)
    return cut * cuts + fill * area_m2(-depth_m, fall, section.fill_slope, section)
