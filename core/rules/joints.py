"""Marks a corner, crest or sag where two routes meet, as it lies within neither."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..base.spans import Span
from ..base.text import Text
from ..model.findings import Finding, unchecked
from ..model.joint import Joint
from ..model.road import Road
from ..standards.criteria import Criteria
from ..standards.figures import Figure

_MARKED_M = 10.0
# Mappers draw flat curves with nodes that turn this much. Less would mark smooth joints.
_SLIGHT_TURN = math.radians(6)
# Times the turn of the next vertices. Less would take more nodes of a curve for corners.
_LONE_TURN = 2.0


def joint_marks(rule: str, road: Road, criteria: Criteria) -> Iterator[Finding]:
    """The joints at which this rule could be broken."""
    for joint in road.joints:
        corner = _is_corner(joint, criteria)
        crest = _is_sharper(joint, -1, criteria.crest_k, criteria)
        at_risk = {
            "min_radius": corner,
            "vertical_curve": crest or _is_sharper(joint, 1, criteria.sag_k, criteria),
            "stopping_sight": corner or crest,
            "truck_sight": corner or crest,
            "meeting_sight": corner or crest,
        }
        if at_risk.get(rule):
            around = Span(joint.station_m, joint.station_m).widened(_MARKED_M)
            reason = Text("The road bends sharply here, where it goes on as another route.")
            cure = (
                Text("Draw the road across the gap, and review it again.")
                if joint.gap_m
                else Text("Give both lines one name, and review them again.")
            )
            for span in around.within([road.route.span]):
                yield unchecked(rule, span, reason, cure)


def _is_corner(joint: Joint, criteria: Criteria) -> bool:
    turn = joint.turn - joint.gap_m / criteria.min_radius_m.value if joint.gap_m else joint.turn
    is_tight = joint.chord_m < turn * criteria.min_radius_m.value
    return turn > _SLIGHT_TURN and (is_tight or turn > _LONE_TURN * joint.turn_beside)


def _is_sharper(joint: Joint, upwards: int, k: Figure, criteria: Criteria) -> bool:
    """Whether the road beyond leaves the grade faster than a curve of the least K would."""
    by_curve = joint.beyond_m * (joint.beyond_m + 2 * joint.gap_m) / (200 * k.value)
    exempt = joint.beyond_m * (criteria.curve_free_change_pct.limit or 0.0) / 100
    return bool((upwards * joint.above_m > np.maximum(by_curve, exempt) + joint.error_m).any())
