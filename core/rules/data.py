"""Where the data fall short, and what was assumed in their place."""

from __future__ import annotations

from collections.abc import Iterator

from ..base.spans import Span, merge
from ..base.text import Text, metres
from ..geometry.line import even_stations
from ..geometry.loops import loops
from ..model.findings import Finding, unchecked
from ..model.road import UNLIKELY_OFFSET_M, Road
from ..standards.criteria import Criteria
from .rule import Rule

_ASSUMED = {
    "bridge": Text(
        "Taken for a bridge or embankment that the DEM lacks: the ground dips {size}. Its curves "
        "and sight are not checked."
    ),
    "overpass": Text(
        "Taken for an overpass, or a cutting that the DEM lacks: the ground rises {size}. Its "
        "curves and sight are not checked."
    ),
    "step": Text("The DEM steps by {size}, which no road does. The profile here is not checked."),
    "astray": Text(
        "The DEM lies up to {size} from the fitted profile. The profile here is not checked."
    ),
    "beside": Text(
        "The line runs up to {size} beside the road. Grades are taken from the road; curves and "
        "sight are not checked."
    ),
}


def no_data(road: Road, _: Criteria) -> Iterator[Finding]:
    """Where the DEM or the design gives no heights."""
    if road.settings.profile == "design":
        reason, cure = Text("The design has no profile here."), Text("Extend the profile.")
    else:
        reason, cure = (
            Text("The DEM has no heights here."),
            Text("Give a DEM that covers this stretch."),
        )
    for span in road.without_profile:
        yield unchecked("no_data", span, reason, cure)
    if road.settings.profile == "design" and road.ground:
        for gap in road.ground.gaps:
            for span in gap.without(road.without_profile + road.bridges + road.tunnels):
                yield unchecked(
                    "no_data",
                    span,
                    Text("The DEM has no heights here; only the design itself is checked."),
                )
        if abs(road.ground.offset_m) > UNLIKELY_OFFSET_M:
            yield unchecked(
                "no_data",
                road.route.span,
                Text(
                    "The profile keeps about {gap} from the DEM, so what rests on the ground is "
                    "in doubt.",
                    gap=metres(abs(road.ground.offset_m)),
                ),
                Text("Put both on one vertical datum, or tag the bridges and tunnels."),
            )


def structure(road: Road, _: Criteria) -> Iterator[Finding]:
    """Where an existing road's profile was carried across, and not read from the DEM."""
    if road.survey is None:
        return
    cure = Text("Review the design profile of the structure.")
    for span in merge(road.route.bridges + road.route.tunnels):
        if span in road.open_structures:
            reason = Text(
                "The route ends on this bridge or tunnel, so its grade is only carried on, and "
                "not checked."
            )
            yield unchecked("structure", span, reason, cure)
        else:
            reason = Text(
                "The profile is carried across this bridge or tunnel. Its curves and sight are "
                "not checked."
            )
            yield unchecked("structure", span, reason, cure)
    for assumed in road.survey.assumptions:
        reason = _ASSUMED[assumed.kind].filled(size=metres(assumed.size_m))
        if assumed.kind == "beside":
            yield unchecked("off_road", assumed.reach, reason, Text("Move the line onto the road."))
        else:
            cure = Text("Check it on a photo, and tag the line if it is a bridge or tunnel.")
            yield unchecked("assumed_structure", assumed.reach, reason, cure)


def self_crossing(road: Road, _: Criteria) -> Iterator[Finding]:
    """Where a proposed road or an exact design passes over itself, or over its own roadbed."""
    if road.survey or not (road.route.plan or road.settings.profile == "proposed"):
        return
    width = 2 * max(each.section.half_width_m for each in road.roadbed.stretches)
    station = even_stations(road.route.length_m, width / 2)
    ends = [
        Span(at, at).widened(width)
        for loop in loops(station, road.route.line.ground_at(station), width)
        if loop.length_m < road.route.length_m - 2 * width  # or else it is a ring road
        for at in loop
    ]
    reason = Text("The route crosses itself here. The headroom and the flyover are not checked.")
    for span in merge(ends):
        yield unchecked("self_crossing", span, reason)


RULES = (
    Rule(no_data, Text("No data"), ()),
    Rule(structure, Text("Bridge or tunnel"), ()),
    Rule(self_crossing, Text("Route crosses itself"), ()),
)
OTHER_TITLES = {
    "off_road": Text("Line beside the road"),
    "assumed_structure": Text("Assumed structure"),
}
