"""What each kind of sight distance asks: how far, between which heights, and of what DEM."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...analysis.braking import Braking
from ...analysis.sight.driver import Heights, longest_sight_m
from ...base.arrays import Floats
from ...base.text import Text, metres
from ...geometry.line import even_stations
from ...geometry.profile import Profile
from ...model.road import Road
from ...standards.criteria import Criteria
from ...standards.figures import FAIL, WARN, Figure, FigureTable, Severity
from ...terrain.terrain import is_coarser

_CELLS_IN_A_SIGHT_LINE = 4
_GRADE_STEP_M = 10.0
_SPARE_REACH = 1.05  # for the drivers between the steps, and for a cure's margin


@dataclass(frozen=True)
class Need:
    """One kind of sight distance, by its rule's id and the keys of its figures."""

    rule: str
    distance_key: str
    object_key: str
    correction_key: str = ""
    eye_key: str = "eye_height_m"

    def figure(self, criteria: Criteria) -> Figure:
        """The distance on the level."""
        figure: Figure = getattr(criteria, self.distance_key)
        return figure

    def heights(self, criteria: Criteria) -> Heights | None:
        """None unless the standard gives both."""
        eye, seen = getattr(criteria, self.eye_key), getattr(criteria, self.object_key)
        return Heights(eye.value, seen.value) if eye and seen else None

    def added_m(self, criteria: Criteria, profile: Profile, eye_m: Floats) -> Floats:
        """What the grade ahead adds to it: by the standard's table, or else by its braking."""
        if not (table := self._corrections(criteria)):
            if braking := self._braking(criteria):
                return braking.added_m(braking.grade_pct(profile, eye_m))
            return np.zeros(len(eye_m))
        ahead = np.minimum(eye_m + self.figure(criteria).value, profile.span.end_m)
        rise = profile.elevation_m(ahead) - profile.elevation_m(eye_m)
        grade = np.nan_to_num(100 * rise / np.maximum(ahead - eye_m, 1.0))
        gentlest = min(abs(key) for key, _ in table.rows)
        return np.where(np.abs(grade) < gentlest - 0.005, 0.0, table.interpolated(grade))

    def needed_m(
        self, criteria: Criteria, profile: Profile, eye_m: Floats, level: Severity = FAIL
    ) -> Floats:
        """How far each eye must see to escape a finding of this level; NaN with no figure."""
        figure = self.figure(criteria)
        on_the_level = figure.value if level == FAIL else figure.best
        return on_the_level + self.added_m(criteria, profile, eye_m)

    def most_added_m(self, criteria: Criteria, steepest_pct: float) -> float:
        """No less than any descent up to this grade adds."""
        table, braking = self._corrections(criteria), self._braking(criteria)
        if braking and not table:
            return float(braking.added_m(np.array([-steepest_pct]))[0])
        return max((row.value for _, row in table.rows), default=0.0)

    def _corrections(self, criteria: Criteria) -> FigureTable:
        return getattr(criteria, self.correction_key) if self.correction_key else FigureTable()

    def _braking(self, criteria: Criteria) -> Braking | None:
        return Braking.of(criteria) if self == STOPPING else None


STOPPING = Need("stopping_sight", "stopping_sight_m", "stopping_object_m", "sight_correction_m")
TRUCK = Need(
    "truck_sight", "truck_sight_m", "truck_object_m", "truck_sight_correction_m", "truck_eye_m"
)
MEETING = Need("meeting_sight", "meeting_sight_m", "meeting_object_m")
DECISION = Need("decision_sight", "decision_sight_m", "decision_object_m")
PASSING = Need("passing_sight", "passing_sight_m", "passing_object_m")
NO_HEIGHTS = Text("The height of the eye or the object is not known.")


def reach_m(road: Road, criteria: Sequence[Criteria]) -> float:
    """How far drivers must look for every rule, on this road's descents too."""
    length, lengths = road.route.length_m, [longest_sight_m(criteria)]
    for each in criteria:
        if TRUCK.heights(each) and each.truck_sight_m:
            lengths.append(_SPARE_REACH * (each.truck_sight_m.best + TRUCK.most_added_m(each, 0)))
        if Braking.of(each):
            eye_m = even_stations(length, _GRADE_STEP_M)
            for profile in (road.profile, road.profile.mirrored(length)):
                needed = STOPPING.needed_m(each, profile, eye_m, WARN)
                lengths.append(_SPARE_REACH * float(needed.max()))
    return max(lengths)


def too_coarse(road: Road, criteria: Criteria) -> Text | None:
    """Why the DEM cannot show crests or the roadside at this speed, if it cannot."""
    coarsest_m = criteria.stopping_sight_m.value / _CELLS_IN_A_SIGHT_LINE
    if not (road.ground and is_coarser(road.ground.cell_m, coarsest_m)):
        return None
    return Text(
        "The DEM's cells of {cell} are too coarse for this rule, which needs {needed} or less.",
        cell=metres(road.ground.cell_m),
        needed=metres(math.floor(coarsest_m)),
    )


def too_coarse_a_survey(road: Road, criteria: Criteria) -> Text | None:
    """The same, where the profile itself comes from the DEM, so that no sight is known."""
    return too_coarse(road, criteria) if road.survey else None
