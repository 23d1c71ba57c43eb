"""Places a reviewed plan on its line, for export."""

from __future__ import annotations

import cmath
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ..base.arrays import Floats, cumulative
from .alignment import Alignment, Anchor, Departure
from .axes import unmirrored
from .chainage import Chainage
from .frame import Frame
from .links import Feet, Links
from .plan import Plan
from .position_fit import Marks, fit_positions, shaping_vertices
from .profile import Profile
from .restationing import with_stations

# Wider forgives coarser rounding in a design, but lets its elements part further.
_WIDEST_GAP_M = 0.05
_STRAIGHT_M = 0.002  # less would split a design's tangents at the rounding of their coordinates
# Inside a corner several stations share one foot. This keeps them apart; more would move them.
_LEAST_PACE = 0.1
TRUE_TO_SCALE = 1.2e-3  # more would change a radius by more than the rules put down to rounding
_SAME_RADIUS = 1e-6
Fit = Callable[[Plan, Marks], tuple[Links, Feet]]


def laid_over(
    plan: Plan,
    profile: Profile,
    chainage: Chainage,
    frame: Frame,
    station_m: Floats,
    points: Floats,
    is_fitted: bool,
    fit: Fit = fit_positions,
) -> Alignment:
    """A plan placed on the line that has its vertices at these `points` and stations.

    A fitted plan is adjusted to stay on the line, and its PVIs keep their places on the ground.
    Another `fit` may change its elements, and then no departure from them is given.
    """
    unit = frame.grid_unit_m
    drawn = unmirrored(points, frame) @ (1, 1j) * unit
    if not is_fitted:
        if placed := _as_designed(plan, drawn):
            return Alignment(*placed, frame, unit, profile, chainage)
        # A design that was laid out in ground lengths is taken to the grid's scale.
        scale = _grid_scale(plan, station_m, drawn)
        scaled = Plan.of((length * scale, a / scale, b / scale) for length, a, b in plan.rows)
        if abs(scale - 1) < TRUE_TO_SCALE and (placed := _as_designed(scaled, drawn)):
            stations = scale * np.array([pvi.station_m for pvi in profile.pvis])
            equations = tuple((scale * at, ahead) for at, ahead in chainage.equations)
            numbered = replace(chainage, equations=equations)
            return Alignment(*placed, frame, unit, with_stations(profile, stations), numbered)
        return Alignment(plan, _as_a_whole(plan, station_m, drawn), frame, unit, profile, chainage)
    marks = Marks.along(station_m, drawn - drawn[0], plan.noise_m)
    links, feet = fit(plan, marks)
    slowest = _LEAST_PACE * marks.station_m
    reached = np.append(0.0, links.stations_m(feet)[1:-1])
    reached = np.maximum.accumulate(np.append(reached, links.edges_m[-1]) - slowest) + slowest
    gained = reached * links.edges_m[-1] / reached[-1] - marks.station_m

    def moved(station: Any) -> Any:
        return station + np.interp(station, marks.station_m, gained)

    equations = tuple((float(moved(at)), ahead) for at, ahead in chainage.equations)
    return Alignment(
        links.plan,
        replace(links, starts=links.starts + drawn[0]).anchors,
        frame,
        unit,
        with_stations(profile, moved(np.array([pvi.station_m for pvi in profile.pvis]))),
        replace(chainage, equations=equations),
        _departure(Links.of(plan), links, marks, feet) if fit is fit_positions else None,
    )


def _as_designed(plan: Plan, drawn: Any) -> tuple[Plan, tuple[Anchor, ...]] | None:
    """Each element between its own vertices, which keeps the angles too slight to be reviewed.

    None if the elements do not fit there, as on a grid of another scale than the design's.
    """
    links, station = Links.of(plan), cumulative(np.abs(np.diff(drawn)))
    station *= plan.length_m / station[-1]
    ends = np.interp(links.edges_m, station, np.arange(len(station))).round().astype(int)
    chords = links.places(links.ends) - links.starts
    if np.abs(np.abs(np.diff(drawn[ends])) - np.abs(chords)).max() > _WIDEST_GAP_M:
        return None
    pieces = []
    for link, (first, last) in enumerate(zip(ends, ends[1:])):
        own, length, chord = drawn[first : last + 1], links.lengths_m[link], chords[link]
        if len(own) < 2:
            return None
        if links.curvatures[link].any():
            # The chord of a full circle has no direction, so all the vertices have a say.
            traced = links.places(links.feet_at(station[first : last + 1])) - links.starts[link]
            is_open = abs(chord) > length / 10
            turned = (own[-1] - own[0]) / chord if is_open else (own - own[0]) @ traced.conj()
            pieces.append((link, own[0], cmath.phase(turned), length))
        else:
            corners = own[shaping_vertices(own, _STRAIGHT_M)]
            legs = np.diff(corners)
            lengths = np.abs(legs) * length / np.abs(legs).sum()
            pieces += zip([link] * len(legs), corners, np.angle(legs / chord), lengths)
    of_link, starts, turns, lengths = map(np.array, zip(*pieces))
    placed = Links(
        starts,
        links.headings[of_link] + np.unwrap(turns),
        lengths,
        links.curvatures[of_link],
        links.ends_in_angle[of_link] & np.append(np.diff(of_link) > 0, False),
    )
    return placed.plan, placed.anchors


def _grid_scale(plan: Plan, station_m: Floats, drawn: Any) -> float:
    traced = plan.trace(station_m) @ (1, 1j)
    return float(np.abs(np.diff(drawn)).sum() / np.abs(np.diff(traced)).sum())


def _as_a_whole(plan: Plan, station_m: Floats, drawn: Any) -> tuple[Anchor, ...]:
    traced = plan.trace(station_m) @ (1, 1j)
    heading = cmath.phase((drawn - drawn.mean()) @ (traced - traced.mean()).conj())
    return (Anchor(0.0, drawn.mean() - traced.mean() * cmath.rect(1, heading), heading),)


def _departure(reviewed: Links, links: Links, marks: Marks, feet: Feet) -> Departure:
    off_m = np.abs(marks.places - links.places(feet))
    # Between the feet of two marks, the chain may swing out where no mark sees it.
    reached = links.stations_m(feet)
    between = links.places(links.feet_at((reached[1:] + reached[:-1]) / 2)) - marks.places[:-1]
    chords = np.diff(marks.places)
    nearest = np.clip((between * chords.conj()).real / np.maximum(abs(chords) ** 2, 1e-12), 0, 1)
    off_m[:-1] = np.maximum(off_m[:-1], np.abs(between - nearest * chords))
    ends = Feet(np.array([0, len(links) - 1]), np.array([0.0, 1.0]))
    off_m[[0, -1]] = np.maximum(off_m[[0, -1]], np.abs(marks.places[[0, -1]] - links.places(ends)))
    evenly = np.linspace(0, marks.station_m[-1], 2 * len(off_m))
    is_arc = (reviewed.curvatures[:, 0] == reviewed.curvatures[:, 1]) & (reviewed.turns != 0)
    changes = np.abs(reviewed.curvatures[is_arc, 0] / links.curvatures[is_arc, 0] - 1)
    return Departure(
        usual_m=float(np.quantile(np.interp(evenly, marks.station_m, off_m), 0.95)),
        most_m=float(off_m.max()),
        station_m=float(marks.station_m[off_m.argmax()]),
        changed_radii=int((changes > _SAME_RADIUS).sum()),
        most_radius_change_pct=100 * float(changes.max(initial=0)),
    )
