"""Vertical curves: long enough for their change of grade, and never very short."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from ...analysis.grade_lengths import whole_grades
from ...base.spans import Span
from ...base.text import Quantity, Text, metres, percent
from ...geometry.profile import VerticalCurve
from ...model.findings import Finding, Verdict, measured, unchecked
from ...model.road import Road
from ...standards.criteria import Criteria
from ...standards.figures import WARN, Figure
from ..lower_speeds import confirming_lower_speeds
from ..rule import Rule, where_no_curves
from ..scatter import hidden_curves
from ..second_look import sharp_ground
from ..sight.needs import too_coarse
from ..sight.night import with_headlights
from .slight_breaks import curves_made_by
from .unseen import with_the_rest_verified

_MARKED_M = 5.0
_PAVEMENT_TRUE_TO_M = 0.03
_LEAST_FITTED_CHANGE_PCT = 0.5
# Of its error: by how much a curve on a noisy DEM must fall short to be shown. Less shows more
# of the noise; at 1, a certain finding would vanish at the least change to the line.
_LIKELY = 0.6


def vertical_curve(road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """Each change of grade needs a curve of K times its size, and of the least length."""
    verdicts = list(confirming_lower_speeds(judged_curves)(road, criteria))
    return with_headlights(road, criteria, verdicts)


def judged_curves(road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """That rule's verdicts, before their cures are completed."""
    if road.survey and (coarse := too_coarse(road, criteria)):
        yield unchecked("vertical_curve", road.route.span, coarse, Text("Use a finer DEM."))
        return
    is_noisy = bool(road.fit and road.fit.resolution_m > criteria.stopping_sight_m.value)
    found: list[Finding] = []
    for curve in _real_curves(road):
        if _is_partly_seen(curve, road, criteria):
            reason = Text("Only part of this vertical curve is known.")
            parts = [] if is_noisy else _marked(curve).without(road.without_curves)
            found += [unchecked("vertical_curve", part, reason) for part in parts]
            continue
        if finding := _too_short(curve, road, criteria):
            likely = _too_short(curve, road, criteria, _LIKELY) if is_noisy else None
            if not is_noisy or (likely and likely.certain):
                found.append(finding)
        if not is_noisy and (finding is None or finding.severity == WARN):
            found += _maybe_too_short(curve, criteria)
    found += _runs_of_breaks(road, criteria, [finding.span for finding in found])
    if not is_noisy:
        reason = Text("The heights show a sharper crest or sag here than the fitted profile has.")
        for span in sharp_ground(road, criteria, found):
            found.append(unchecked("vertical_curve", span, reason, Text("Check the levels here.")))
    found += hidden_curves(road, criteria)
    yield from with_the_rest_verified(found, road.profile.span.without(road.without_curves))


def _real_curves(road: Road) -> list[VerticalCurve]:
    """All but the PVIs of a design that lie on a grade, and are off it only by rounding."""
    bends = {grade.span.start_m for grade in whole_grades(road.profile)}
    return [c for c in road.profile.curves if c.pvi.length_range_m or c.pvi.station_m in bends]


def _free_change_pct(criteria: Criteria) -> float:
    """A change under this needs no curve. One that equals the standard's figure does."""
    return Figure.tolerated(criteria.curve_free_change_pct.limit or 0.0, is_maximum=False)


def _runs_of_breaks(road: Road, criteria: Criteria, told: list[Span]) -> Iterator[Finding]:
    """A design's breaks that are too slight to judge alone, as the curves that they make."""
    free_pct, least = _free_change_pct(criteria), criteria.vertical_curve_length_m
    judged = {curve for curve in _real_curves(road) if curve.change_pct >= free_pct}
    slight = {c for c in road.profile.curves if not c.pvi.length_range_m} - judged
    # Breaks that are further apart make a curve that is both long and flat enough.
    by_k = [k.best * free_pct for k in (criteria.crest_k, criteria.sag_k) if k]
    reach_m = max([least.best / 2 if least else 0.0, *by_k])
    of_a_part = replace(criteria, vertical_curve_length_m=Figure())
    for curve, is_whole in curves_made_by(road.profile.curves, slight, reach_m):
        if curve.change_pct < _LEAST_FITTED_CHANGE_PCT or curve.span.within(told):
            continue
        if finding := _too_short(curve, road, criteria if is_whole else of_a_part):
            told = [*told, finding.span]
            yield _too_short(curve, road, criteria) or finding


def _is_partly_seen(curve: VerticalCurve, road: Road, criteria: Criteria) -> bool:
    """Whether a fitted curve runs into a hole or a structure, or too soon off the route's end.

    What is seen of a curve at the end still gives its K, but not its length.
    """
    if not (road.survey or curve.pvi.length_range_m):
        return False
    reach = curve.span.widened(_MARKED_M)
    if reach.within(road.without_curves):
        return True
    k = criteria.crest_k if curve.is_crest else criteria.sag_k
    is_short = criteria.vertical_curve_length_m.missed_by(curve.length_m)
    return bool(reach.without([road.profile.span]) and is_short and not k.missed_by(curve.k))


def _marked(curve: VerticalCurve) -> Span:
    at = curve.pvi.station_m
    return curve.span if curve.length_m > 2 * _MARKED_M else Span(at, at).widened(_MARKED_M)


def _maybe_too_short(curve: VerticalCurve, criteria: Criteria) -> Iterator[Finding]:
    if not curve.pvi.length_range_m:
        return
    shortest, k = (
        curve.pvi.length_range_m[0],
        criteria.crest_k if curve.is_crest else criteria.sag_k,
    )
    out_by_m = (k.value * curve.change_pct - shortest) * curve.change_pct / 800
    if out_by_m > _PAVEMENT_TRUE_TO_M:
        reason = Text("The heights do not show whether this curve is long enough.")
        yield unchecked("vertical_curve", curve.span, reason, Text("Check the levels here."))


def needed_length_m(k: Figure, least: Figure, change_pct: float) -> Figure:
    """The greater of K times the change of grade and the least length, at each speed."""
    if not k:
        return Figure() if k.unknown else least
    slower = dict(least.at_lower_speeds)
    lower = tuple(
        (speed, needed_length_m(figure, slower.get(speed, Figure()), change_pct))
        for speed, figure in k.at_lower_speeds
    )
    limit = max((k.limit or 0.0) * change_pct, least.limit or 0.0)
    best = max(k.best * change_pct, least.best if least else 0.0)
    return Figure(k.clause, limit or None, best if best > limit else None, "m", False, lower)


def _too_short(
    curve: VerticalCurve, road: Road, criteria: Criteria, error_share: float = 1.0
) -> Finding | None:
    change, lengths = curve.change_pct, curve.pvi.length_range_m
    if change < (_free_change_pct(criteria) or 0.01):
        return None
    k, least = (
        criteria.crest_k if curve.is_crest else criteria.sag_k,
        criteria.vertical_curve_length_m,
    )
    if lengths and change < _LEAST_FITTED_CHANGE_PCT:
        least = Figure()
    # An unsymmetric curve needs K on its sharper side, and the least length over both.
    evenness = curve.k * change / curve.length_m if curve.k else 1.0
    length = curve.length_m if curve.k else 0.0
    error = 0.0
    if lengths:
        unseen = 800 * _PAVEMENT_TRUE_TO_M / change
        error = max(math.hypot(lengths[1] - length, k.value * curve.change_error_pct), unseen)
    needed = needed_length_m(k, least, change / evenness)
    # A projection that shortens the curve also steepens its grades, so it counts twice.
    if not (breach := needed.missed_by(Figure.tolerated(length), error_share * error)):
        return None
    breach = replace(breach, value=length)
    if not length:
        words = Text("No vertical curve at a change of {change}")
    elif curve.is_crest:
        words = Text("A crest curve of {length} (K {k}) for a change of {change}")
    else:
        words = Text("A sag curve of {length} (K {k}) for a change of {change}")
    shown = percent(change) if change >= 0.1 else Quantity(change, "%", 2)
    observed = words.filled(
        length=measured(breach), k=Quantity(curve.k, "m/%", 1, trim=True), change=shown
    )
    if_even = dict(needed_length_m(k, least, change).levels).get(breach.severity, breach.required)
    return Finding("vertical_curve", _marked(curve), breach, observed, _cure(curve, road, if_even))


def _cure(curve: VerticalCurve, road: Road, length_m: float) -> Text:
    """`length_m` is what a symmetric curve needs."""
    pvi, pvis = curve.pvi, road.profile.pvis
    if pvi not in pvis:
        length = metres(length_m).rounded_up()
        return Text("Replace these small breaks of grade with a curve of {length}.", length=length)
    if math.isclose(pvi.before_m, pvi.after_m, rel_tol=1e-3):
        cure = Text("Lengthen the curve to {length}.", length=metres(length_m).rounded_up())
    else:
        half = metres(length_m / 2).rounded_up()
        cure = Text("Give the curve {length} on each side of its PVI.", length=half)
    index = pvis.index(pvi)
    last, following = pvis[index - 1], pvis[index + 1]
    room_m = min(
        pvi.station_m - last.station_m - last.after_m,
        following.station_m - following.before_m - pvi.station_m,
    )
    if math.ceil(length_m / 2) <= room_m:
        return cure
    make_room = Text("It has no room until the PVIs are moved apart.")
    return Text("{first} {second}", first=cure, second=make_room)


RULES = (
    Rule(
        vertical_curve,
        Text("Vertical curve"),
        ("crest_k", "sag_k", "vertical_curve_length_m"),
        where_no_curves,
    ),
)
