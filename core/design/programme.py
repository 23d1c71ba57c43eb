"""The linear programme that sets the elevations of given PVIs for the least earthwork."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import scipy
from scipy import sparse
from scipy.optimize import linprog

from ..analysis.truck import DRAG, GRAVITY, ROLLING, Truck
from ..base.arrays import Floats
from ..base.errors import InputError, RouteError
from ..base.text import Text
from ..base.versions import is_older
from ..fitting.profile_fit import elevation_matrix, grade_matrix
from ..geometry.profile import Profile
from .envelope import Envelope
from .site import Site

# High, so that too steep a grade is the last resort; far higher would strain the solver.
_RELIEF_COST = 1e4
# Above the solver's noise; more would hide a real excess of grade.
NO_RELIEF_PCT = 1e-4
_FIRST_SCIPY_WITH_HIGHS = "1.6"


class Shifts(NamedTuple):
    """Small changes of the plan, of which the programme may make any share. Each has a row.

    One raises the ground under the stations by `rises_m`, lengthens the road by the share
    `stretch`, and costs as much as `work_m2` besides what it does to the depths. It takes
    `taken_m` from each of the plan's tangents, which have `tangents_m` to give.
    """

    rises_m: Floats
    stretch: Floats
    work_m2: Floats
    taken_m: Floats
    tangents_m: Floats

    @classmethod
    def none(cls, stations: int) -> Shifts:
        nothing = np.zeros(0)
        return cls(np.zeros((0, stations)), nothing, nothing, np.zeros((0, 0)), nothing)


@dataclass(frozen=True, eq=False)
class Solution:
    """`relief_pct` is how much steeper than allowed it had to be, between each two ties.

    `shares` are how much it made of each of the shifts.
    """

    profile: Profile
    relief_pct: Floats
    shares: Floats

    @property
    def is_too_steep(self) -> bool:
        return bool(self.relief_pct.max() > NO_RELIEF_PCT)


def solve(
    site: Site,
    envelope: Envelope,
    layout: tuple[Floats, Floats],
    caps_pct: Floats,
    truck_kmh: list[Floats],
    shifts: Shifts | None = None,
) -> Solution:
    """`layout` is as `pvi_layout` gives it, and `caps_pct` is the steepest that each grade may be.

    The truck's thrust is made linear about `truck_kmh`, forwards and in reverse. That never
    flatters the truck. With no speeds, the truck is left out.
    """
    pvi_m, half_m = layout
    datum = site.ties[0, 1]
    elevations = elevation_matrix(pvi_m, half_m, site.station_m)
    grades = 100 * grade_matrix(pvi_m)
    bends = grades[1:] - grades[:-1]
    count, stretches = len(site.station_m), len(site.ties) - 1

    shifts = shifts or Shifts.none(count)

    def relief(at_m: Floats) -> sparse.csr_matrix:
        stretch = np.clip(np.searchsorted(site.ties[:, 0], at_m) - 1, 0, stretches - 1)
        return sparse.eye(stretches, format="csr")[stretch]

    def lengthened(limit: Floats) -> sparse.csr_matrix:
        return sparse.csr_matrix(-np.outer(limit, shifts.stretch))

    # Columns: elevations, relief of grade, relief of curvature, shifts, depths, the truck's energy.
    eased = relief((pvi_m[1:] + pvi_m[:-1]) / 2)
    curve_relief = sparse.csr_matrix(half_m[1:-1, None] / 50)
    depth_costs, depth_tops, depths = _depth_columns(site)
    energies = len(truck_kmh) * count
    rows = [
        ([grades, -eased, None, lengthened(caps_pct)], caps_pct),
        ([-grades, -eased, None, lengthened(caps_pct)], caps_pct),
        ([bends, None, -curve_relief, None], 2 * half_m[1:-1] / envelope.sag_k),
        ([-bends, None, -curve_relief, None], 2 * half_m[1:-1] / envelope.crest_k),
        ([None, None, None, sparse.csr_matrix(shifts.taken_m.T)], shifts.tangents_m),
    ]
    truck, step = Truck.of(envelope.criteria), site.station_m[1]
    rises = GRAVITY * (elevations[1:] - elevations[:-1])
    driving = [sparse.csr_matrix((0, 0))]
    for sign, speeds in zip((1, -1), truck_kmh):
        block, limit = _truck_rows(truck, speeds / 3.6, step, sign)
        truck_relief = -GRAVITY * step / 100 * relief(site.station_m[1:] - step / 2)
        pulled = lengthened(GRAVITY * step / 100 * truck.steepest_pct(speeds[1:]))
        rows.append(([sign * rises, truck_relief, None, pulled], limit))
        driving.append(block)
    left = sparse.bmat([blocks for blocks, _ in rows])
    unaffected = sparse.csr_matrix((left.shape[0] - len(truck_kmh) * (count - 1), depths.shape[1]))
    upper = sparse.hstack([left, sparse.block_diag([unaffected, *driving])])
    tied = elevation_matrix(pvi_m, half_m, site.ties[:, 0])
    unused = sparse.csr_matrix((count, stretches + 1)), sparse.csr_matrix((count, energies))
    shifted = sparse.csr_matrix(-shifts.rises_m.T)
    equal = sparse.bmat(
        [[elevations, unused[0], shifted, depths, unused[1]], [tied, None, None, None, None]]
    )

    slowest, fastest = ((kmh / 3.6) ** 2 / 2 for kmh in (envelope.slowest_kmh, truck.running_kmh))
    sizes = (len(pvi_m), stretches + 1, len(shifts.stretch), len(depth_costs), energies)

    def by_column(*values: Any) -> Floats:
        return np.concatenate([np.broadcast_to(each, size) for each, size in zip(values, sizes)])

    lowest, highest = (
        by_column(-np.inf, 0, 0, 0, slowest),
        by_column(np.inf, np.inf, 1, depth_tops, fastest),
    )
    optimum = _optimum(
        by_column(0, _RELIEF_COST, shifts.work_m2, depth_costs / count, 0),
        upper,
        np.concatenate([limit for _, limit in rows]),
        equal,
        np.concatenate([site.ground_m, site.ties[:, 1]]) - datum,
        np.column_stack([lowest, highest]),
    )
    heights, reliefs, shares, *_ = np.split(optimum, np.cumsum(sizes)[:-1])
    return Solution(Profile.of(zip(pvi_m, heights + datum, half_m, half_m)), reliefs[:-1], shares)


def _optimum(*programme: Any) -> Floats:
    """The simplex method is the quicker, but now and then it trips over its own rounding."""
    require_highs()
    for method in ("highs", "highs-ipm"):
        if (result := linprog(*programme, method=method)).success:
            return result.x
    raise RouteError(
        Text("No grade line passes through the control heights; move them further apart.")
    )


def require_highs() -> None:
    """Raises InputError if scipy is too old to solve the programme."""
    if is_older(scipy.__version__, _FIRST_SCIPY_WITH_HIGHS):
        raise InputError(
            Text(
                "Proposing a profile needs scipy {least} or later, and this is {version}; update "
                "it, or give the line a profile of its own.",
                least=_FIRST_SCIPY_WITH_HIGHS,
                version=scipy.__version__,
            )
        )


def _depth_columns(site: Site) -> tuple[Floats, Floats, sparse.csr_matrix]:
    """Each station's depth as layers of cut and of fill; deeper layers are wider and cost more."""
    (signs, thickness), count = site.layers, len(site.station_m)
    columns = sparse.kron(signs[None], sparse.eye(count), format="csr")
    return site.widths_m.ravel(), np.repeat(thickness, count), columns


def _truck_rows(
    truck: Truck, speeds: Floats, step_m: float, sign: int
) -> tuple[sparse.spmatrix, Floats]:
    """Energy after each step, less energy before, is at most what the engine adds over it."""
    slope = -truck.thrust / speeds**3 - 2 * DRAG
    level = 1.5 * truck.thrust / speeds - GRAVITY * ROLLING
    half = step_m / 2
    diagonals = [-sign - half * slope[:-1], sign - half * slope[1:]]
    block = sparse.diags(diagonals, [0, 1], shape=(len(speeds) - 1, len(speeds)))
    return block, half * (level[1:] + level[:-1])
