"""The highest design speed that the radius, the vertical curve and the sight at a station allow."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence

import numpy as np

from ..base.arrays import Flags, Floats
from ..base.errors import InputError
from ..base.spans import covered
from ..model.findings import Finding, passing_speed_kmh
from ..model.road import Road
from ..rules.runner import Zone
from ..rules.sight.needs import STOPPING
from ..rules.status import NOT_CHECKED, RuleStatus
from ..standards.criteria import Criteria
from ..standards.figures import FAIL, UNCHECKED, Figure
from ..standards.settings import criteria_at, standard_of

SPEED_RULES = ("min_radius", "vertical_curve", "stopping_sight")
_FIGURES = ("min_radius_m", "crest_k", "sag_k", "vertical_curve_length_m", "stopping_sight_m")
_REACH_M = 5.0  # half the step of the stations, so that none of them misses a short curve
_LEAST_CHANGE_PCT = 0.5  # a slighter change of grade is left to the rule to judge


def supported_kmh(
    station_m: Floats, zone: Zone, findings: Sequence[Finding], checks: Sequence[RuleStatus]
) -> Floats:
    """Zero where not even the lowest design speed is met, and NaN where that is not known.

    It agrees with the findings: below the design speed only where one of its rules fails.
    """
    road, design = zone.road, zone.criteria
    offered = _offered(road, design)
    speeds = np.array([each.speed_kmh for each in offered])
    fails = [each for each in findings if each.severity == FAIL and each.rule in SPEED_RULES]
    is_met = _radius_is_met(station_m, road, offered, fails)
    is_met &= _curve_is_met(station_m, road, offered)
    highest = np.where(is_met & _sight_is_met(station_m, road, offered), speeds[:, None], 0.0)
    shown, possible = highest.max(axis=1)

    most = np.full(len(station_m), np.inf)
    next_lower = speeds[speeds < design.speed_kmh].max(initial=0.0)
    for finding in fails:
        inside = _stations_of(finding, station_m)
        most[inside] = np.minimum(most[inside], passing_speed_kmh(finding) or next_lower)
    is_failing = np.isfinite(most)
    supported = np.where(is_failing, np.minimum(shown, most), np.maximum(shown, design.speed_kmh))
    is_unknown = np.where(
        is_failing, supported < np.minimum(possible, most), _is_unknown(station_m, findings, checks)
    )
    # The tables of radius take the superelevation for granted.
    is_unknown |= covered(station_m, [each.span for each in findings if _lacks_bank(each)])
    return np.where(is_unknown, np.nan, supported)


def _lacks_bank(finding: Finding) -> bool:
    """Whether it is a failure of the crossfall itself, and not of the length of a runoff."""
    return (finding.rule, finding.severity, finding.unit) == ("superelevation", FAIL, "%")


def speed_supported_by(finding: Finding, station_m: Floats, supported: Floats) -> float | None:
    """What its cure names; else the lowest along it, for a rule on radius, curves or sight."""
    if finding.severity == FAIL and (speed := passing_speed_kmh(finding)):
        return speed
    along = supported[_stations_of(finding, station_m)]
    if finding.severity == UNCHECKED or finding.rule not in SPEED_RULES or not len(along):
        return None
    return 0.0 if (along == 0).any() else None if np.isnan(along).any() else float(along.min())


def _stations_of(finding: Finding, station_m: Floats) -> slice:
    is_short = finding.span.length_m < 2 * _REACH_M
    return finding.span.widened(_REACH_M * is_short).indices(station_m)


def _offered(road: Road, design: Criteria) -> list[Criteria]:
    """A limit of the user's own is for the design speed, and says nothing of a higher one."""
    settings, offered = road.settings, [design]
    is_overridden = any(key in settings.overrides for key in _FIGURES)
    for speed in standard_of(settings).speeds_along_a_route(settings.road_class):
        if speed < design.speed or (speed > design.speed and not is_overridden):
            with contextlib.suppress(InputError):  # the chosen class or emax lacks this speed
                criteria = criteria_at(settings, speed)
                needed = ["stopping_sight_m"] if speed < design.speed else _FIGURES
                offered += [criteria] * (not any(getattr(criteria, k).unknown for k in needed))
    return offered


def _least(offered: list[Criteria], key: str) -> Floats:
    """A column, with zero where the standard asks nothing.

    What was not found for a speed is taken from the next one up, which can only ask more.
    """
    rising = sorted(offered, key=lambda each: each.speed)

    def known_from(speed: float) -> Figure | None:
        faster = (getattr(each, key) for each in rising if each.speed >= speed)
        return next((figure for figure in faster if not figure.unknown), None)

    figures = (known_from(each.speed) for each in offered)
    return np.array([[Figure.tolerated(f.value, is_maximum=False) if f else 0.0] for f in figures])


def _radius_is_met(
    station_m: Floats, road: Road, offered: list[Criteria], fails: list[Finding]
) -> Flags:
    sharpest = np.zeros(len(station_m))
    for curve in (curve for curve in road.plan.curves if not curve.is_angle):
        inside = curve.span.indices(station_m)
        along = np.abs(road.plan.curvature(station_m[inside]))
        sharpest[inside] = np.maximum(sharpest[inside], along)
        for arc in curve.arcs:
            inside = arc.span.widened(_REACH_M).indices(station_m)
            sharpest[inside] = np.maximum(sharpest[inside], abs(arc.curvature))
    # A finding's radius is the surer: it knows of corners, and of arcs that the fit only guessed.
    too_sharp = (each for each in fails if each.rule == "min_radius")
    for finding in sorted(too_sharp, key=lambda each: -(each.value or 0.0)):
        sharpest[_stations_of(finding, station_m)] = 1 / max(finding.value or 0.0, 1e-3)
    return sharpest * _least(offered, "min_radius_m") <= 1


def _curve_is_met(station_m: Floats, road: Road, offered: list[Criteria]) -> Flags:
    crest, sag, length, free = (
        _least(offered, key)
        for key in ("crest_k", "sag_k", "vertical_curve_length_m", "curve_free_change_pct")
    )
    is_met = np.ones((len(offered), len(station_m)), bool)
    for curve in (curve for curve in road.profile.curves if curve.change_pct >= _LEAST_CHANGE_PCT):
        own_k, own_m = Figure.tolerated(curve.k), Figure.tolerated(curve.length_m)  # as the rule
        is_enough = (own_k >= (crest if curve.is_crest else sag)) & (own_m >= length)
        inside = curve.span.widened(_REACH_M).indices(station_m)
        is_met[:, inside] &= is_enough | (curve.change_pct < free)
    return is_met


def _sight_is_met(station_m: Floats, road: Road, offered: list[Criteria]) -> Flags:
    """Two layers: where the view is shown to be long enough, and where nothing known blocks it."""
    is_met = np.ones((2, len(offered), len(station_m)), bool)
    for travel in road.travels:
        if not (travel.sight and (heights := STOPPING.heights(offered[0]))):
            continue
        sight, own = travel.sight, travel.own(station_m)
        seen = sight.seen(heights)
        views = (np.minimum(each, sight.reach_m) for each in (seen.clear_m, seen.blocked_m))
        clear = np.array([[np.interp(own, sight.eye_m, each)] for each in views])
        needed = np.array([STOPPING.needed_m(each, travel.profile, own) for each in offered])
        is_met &= ~(clear < needed) | covered(station_m, road.roadbed.closed_to(travel.direction))
    return is_met


def _is_unknown(
    station_m: Floats, findings: Sequence[Finding], checks: Sequence[RuleStatus]
) -> Flags:
    if any(each.status == NOT_CHECKED for each in checks if each.rule in SPEED_RULES):
        return np.ones(len(station_m), bool)
    others = {each.rule for each in checks} - set(SPEED_RULES)  # what is left is about the data
    doubts = [each for each in findings if each.severity == UNCHECKED and each.rule not in others]
    return covered(station_m, [each.span for each in doubts])
