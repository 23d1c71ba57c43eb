"""The profile of a line's Z values: a design's exact ones, or levels that were measured."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Flags, Floats, robust_sigma, runs
from ..base.progress import Progress
from ..base.spans import Span
from ..geometry.profile import Profile
from .precision import COVERAGE
from .profile_fit import PENALTY, ROAD, divided_noise, exact_profile, fitted_profile, is_backwards
from .search import find_bends
from .survey import misfit, noise, terraces
from .survey.existing import Survey, resolution_m
from .survey.readings import Readings
from .window import Samples

_EXACT_M = 0.01  # heights that scatter less may be a design's
_LEAST_SIGMA_M = 0.02  # measured levels are followed no closer: no pavement is truer
# The usual distance between vertices: up to the first they sample a road, and past the second
# they are its PVIs. Between the two they may be either.
_SPACING_M = (51.0, 101.0)
_MORE_BENDS = 1.5  # a design needs no more bends to a millimetre than to centimetres; a drape does
# Past a parabola, higher powers explain nothing of a design, and this many times more of a drape.
_SMOOTHER = 2.0
_ARITHMETIC_M = 5e-5  # a design leaves its parabolas by less, as chords stand in for its arcs
_WALL = 0.5  # a slope that no road has
_LOWEST_WALL_M = 2.0
_STEEPEST_ROAD = 0.2
# PVIs closer than this, on average, may follow a receiver's drift. More makes fewer certain.
_RESTLESS_M = 250.0
_FEWEST_RESTLESS = 3
_DRIFT_M = (20.0, 40.0, 80.0, 120.0)  # the lengths over which drift is measured


@dataclass(frozen=True, eq=False)
class Levels:
    """`survey` is there when the heights were measured, and `dropped` is where they are absurd."""

    profile: Profile
    vertex_m: Floats
    survey: Survey | None = None
    dropped: tuple[Span, ...] = ()


def read_levels(vertex_m: Floats, heights_m: Floats, progress: Progress) -> Levels | None:
    """The profile over the stretch where the vertices have heights; None if under two have."""
    known = np.isfinite(heights_m)
    station, height = vertex_m[known], heights_m[known]
    if len(station) < 2:
        return None
    wild = _wild(station, height)
    dropped = tuple(
        Span(float(station[max(first - 1, 0)]), float(station[min(last, len(station) - 1)]))
        for first, last in runs(wild)
    )
    station, height, end_m = station[~wild], height[~wild], float(vertex_m[-1])
    if is_backwards(height):
        profile, survey = _fit(end_m - station[::-1], height[::-1], progress)
        profile, survey = profile.mirrored(end_m), survey and survey.mirrored(end_m)
    else:
        profile, survey = _fit(station, height, progress)
    return Levels(profile, station, survey, dropped)


def _wild(station: Floats, height: Floats) -> Flags:
    """Heights that a wall parts from the road on each side, as where a Z value was lost."""
    rises, wild = np.diff(height), np.zeros(len(height), bool)
    lowest = max(_LOWEST_WALL_M, 6 * np.nan_to_num(divided_noise(station, height, 3)))
    walls = np.flatnonzero(np.abs(rises) > np.maximum(_WALL * np.diff(station), lowest))
    for before, after in zip(walls, walls[1:] + 1):
        step, run = abs(height[after] - height[before]), station[after] - station[before]
        is_made_good = step < min(_STEEPEST_ROAD * run + lowest, abs(rises[before]) / 2)
        if is_made_good and rises[before] * rises[after - 1] < 0 and not wild[before]:
            wild[before + 1 : after] = True
    if len(height) > 4:
        wild[0] = 0 in walls and not wild[1]
        wild[-1] = len(rises) - 1 in walls and not wild[-2]
    return wild if (~wild).sum() >= 2 else np.zeros_like(wild)


def _fit(station: Floats, height: Floats, progress: Progress) -> tuple[Profile, Survey | None]:
    spacing, scatter = float(np.median(np.diff(station))), divided_noise(station, height, 3)
    if np.isnan(scatter) or spacing > _SPACING_M[1]:
        return exact_profile(station, height, 0.0, progress), None
    if spacing > _SPACING_M[0] and scatter > _EXACT_M:
        profile = _in_doubt(exact_profile(station, height, 0.0, progress), scatter)
        turns = np.pad(np.abs(np.diff(np.diff(height) / np.diff(station))), 1)
        errors = np.maximum(scatter, turns * np.gradient(station) / 2)  # off the neighbours' chord
        return profile, _survey(profile, station, height, scatter, errors)
    unit = terraces.rounding_unit_m(height)
    sigma = max(scatter, unit / math.sqrt(12))
    errors = np.full(len(height), max(sigma, _LEAST_SIGMA_M))
    if sigma <= _EXACT_M:
        profile = exact_profile(station, height, sigma, progress)
        if not _is_draped(profile, Samples(station, height, 1 / errors), progress):
            return profile, None
    elif unit:
        rises = np.round(np.diff(height, append=height[-1]) / unit)
        errors = np.maximum(errors, terraces.stair_errors(rises, unit / math.sqrt(12), spacing))
    return _measured(Samples(station, height, 1 / errors), max(sigma, _LEAST_SIGMA_M), progress)


def _is_draped(exact: Profile, loose: Samples, progress: Progress) -> bool:
    """Whether the profile's curves only piece together a shape that is not made of parabolas."""
    if not _is_restless(len(exact.curves), exact.span):
        return False
    third, fifth = (divided_noise(loose.position_m, loose.value, order) for order in (3, 5))
    if third > max(_SMOOTHER * fifth, _ARITHMETIC_M):
        return True
    return len(exact.curves) > _MORE_BENDS * len(find_bends(loose, ROAD, PENALTY, progress))


def _is_restless(bends: int, span: Span) -> bool:
    return bends >= max(_FEWEST_RESTLESS, span.length_m / _RESTLESS_M)


def _in_doubt(profile: Profile, scatter_m: float) -> Profile:
    """The angles between sparse vertices, with the errors that they have if they are samples."""
    lengths = [grade.span.length_m for grade in profile.grades]
    pvis = [
        replace(
            pvi,
            station_error_m=min(before, after),
            grade_error_pct=100 * COVERAGE * math.sqrt(2) * scatter_m / after,
            length_range_m=(0.0, before + after),
        )
        for pvi, before, after in zip(profile.pvis, [0.0, *lengths], lengths)
    ]
    return Profile((*pvis, profile.pvis[-1]))


def _measured(samples: Samples, scatter_m: float, progress: Progress) -> tuple[Profile, Survey]:
    station, height = samples.position_m, samples.value
    fitted = misfit.settled(samples, 1.0, 1.0, progress)
    scatter_m *= float(samples.weight[0] / fitted.samples.weight[0])
    fitted = misfit.with_lone_humps(fitted, 1 / fitted.samples.weight, progress)
    settled, bends = fitted.samples, fitted.bends
    span, stated = Span(float(station[0]), float(station[-1])), 1 / settled.weight
    if _is_restless(len(bends), span):
        stated = np.maximum(stated, _drift_m(station, height))
    profile = fitted_profile(settled, bends, span, replace(settled, weight=1 / stated))
    survey = _survey(profile, station, height, scatter_m, stated)
    if survey.readings:
        level = np.zeros(len(survey.readings.station_m))
        profile = misfit.with_full_errors(profile, survey.readings, level, 0.0)
    return profile, replace(survey, profile=profile)


def _even(station: Floats) -> Floats:
    """Stations about as far apart as the vertices are."""
    steps = (station[-1] - station[0]) / max(float(np.median(np.diff(station))), 1.0)
    return np.linspace(station[0], station[-1], max(round(steps), 2) + 1)


def _drift_m(station: Floats, height: Floats) -> float:
    """Each height's error, if the ups and downs of a few hundred metres are all drift."""
    even = _even(station)
    blocks = {max(round(length / (even[1] - even[0])), 1) for length in _DRIFT_M}
    heights = np.interp(even, station, height)
    return float(np.nan_to_num([noise.pilot_sigma(heights, block) for block in blocks]).max())


def _survey(
    profile: Profile, station: Floats, height: Floats, scatter_m: float, errors: Floats
) -> Survey:
    even, off = _even(station), height - profile.elevation_m(station)
    # Chords between the vertices would cut the curves, so only the misfit is interpolated.
    heights = profile.elevation_m(even) + np.interp(even, station, off)
    readings = Readings(even, heights, np.interp(even, station, errors), scatter_m)
    return Survey(
        profile,
        noise_m=max(robust_sigma(off), scatter_m),
        road_error_m=float(np.median(errors)) * math.sqrt(2 * len(profile.grades) / len(station)),
        resolution_m=resolution_m(readings.step_m, scatter_m),
        readings=readings,
    )
