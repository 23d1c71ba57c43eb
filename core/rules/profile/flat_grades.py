"""How flat the road may be where water must run along it."""

from __future__ import annotations

from collections.abc import Iterator

from ...base.lengths import AS_DRAWN
from ...base.spans import Span, merge
from ...base.text import Quantity, Text, metres
from ...geometry.profile import Profile
from ...model.findings import Finding, Verdict, measured, unchecked
from ...model.road import Road
from ...standards.criteria import Criteria
from ...standards.figures import Figure
from .unseen import DOUBTED_PAST, with_the_rest_verified

NO_CUTS = Text("Without a DEM, the cuts are not known.")
_SHORTEST_FLAT_M = 30.0 / AS_DRAWN


def min_grade(road: Road, criteria: Criteria) -> Iterator[Verdict]:
    """Cuts and structures must be steep enough to drain."""
    structures = merge(road.bridges + road.tunnels)
    in_the_open = road.route.span.without(structures)
    cuts = [p for cut in (road.ground.cuts if road.ground else ()) for p in cut.without(structures)]
    ruled = merge(road.bridges + ruled_tunnels(road, criteria))
    in_a_cut = Text("{grade} for {length} in a cut")
    on_a_structure = Text("{grade} for {length} on a structure")
    found = [
        *_too_flat(road.profile, cuts, criteria.min_grade_pct, in_a_cut),
        *_too_flat(road.profile, ruled, criteria.structure_min_grade_pct, on_a_structure),
    ]
    if road.ground is None:
        found += [unchecked("min_grade", span, NO_CUTS) for span in in_the_open]
    else:
        told = [*structures, *cuts, *road.ground.gaps]
        unseen = [part for span in road.ground.unseen_banks for part in span.without(told)]
        reason = Text("This grade is too flat for a cut, and the DEM does not show the roadside.")
        flat = _too_flat(road.profile, unseen, criteria.min_grade_pct, in_a_cut)
        found += [unchecked("min_grade", finding.span, reason) for finding in flat]
    unknown = where_no_cuts(road)
    yield from with_the_rest_verified(found, road.profile.span.without(unknown))


def ruled_tunnels(road: Road, criteria: Criteria) -> list[Span]:
    """All but those that are exempt for being short. One that the route ends in may be long."""
    inner = road.route.span.widened(-1.0)
    return [
        tunnel
        for tunnel in road.tunnels
        if tunnel.without([inner]) or not criteria.short_tunnel_m.missed_by(tunnel.length_m)
    ]


def where_no_cuts(road: Road) -> list[Span]:
    """Where the grade is not known, or a hole in the DEM may hide a cut."""
    gaps = road.ground.gaps if road.ground else ()
    holes = [part for gap in gaps for part in gap.without(road.bridges + road.tunnels)]
    return merge(road.without_grades + holes)


def _too_flat(profile: Profile, zones: list[Span], least: Figure, words: Text) -> Iterator[Finding]:
    def in_zones(is_flat: list[bool]) -> list[Span]:
        parts = (part for span in _stretches(profile, is_flat) for part in span.within(zones))
        return [part for part in parts if part.length_m >= _SHORTEST_FLAT_M]

    flat = in_zones([bool(least.missed_by(abs(grade.percent))) for grade in profile.grades])
    for span in flat:
        grade = min(profile.grades_in(span), key=lambda each: abs(each.percent) + each.error_pct)
        if breach := least.missed_by(abs(grade.percent), grade.error_pct):
            observed = words.filled(grade=measured(breach), length=metres(span.length_m))
            cure = Text(
                "Steepen the grade to {grade} or more; or accept it, and give the side drains "
                "their own fall.",
                grade=Quantity(breach.required, "%", 2, trim=True).rounded_up(),
            )
            yield Finding("min_grade", span, breach, observed, cure)
    reason = Text("This grade is too near the least allowed for the data to judge.")
    for span in in_zones(
        [(abs(g.percent) - g.error_pct) * DOUBTED_PAST < least.value for g in profile.grades]
    ):
        yield from (
            unchecked("min_grade", part, reason)
            for part in span.without(flat)
            if part.length_m >= _SHORTEST_FLAT_M
        )


def _stretches(profile: Profile, is_flat: list[bool]) -> list[Span]:
    """The straight parts of the flat grades, and the curves that join two of them."""
    pvis, beside = profile.pvis, [False, *is_flat, False]
    return merge(
        Span(
            first.station_m + (0.0 if before else first.after_m),
            last.station_m - (0.0 if after else last.before_m),
        )
        for first, last, before, own, after in zip(pvis, pvis[1:], beside, is_flat, beside[2:])
        if own
    )
