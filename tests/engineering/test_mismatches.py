from dataclasses import replace

import numpy as np
import pytest
from roads import KnownRoad, designed, settings

from corridor_review.core import Surroundings, review_route

ROAD = KnownRoad([(600, 5)])


@pytest.mark.parametrize(("left", "is_named"), [(20, False), (43, True), (400, False)])
def test_a_control_height_that_just_misses_the_road_is_named(left, is_named):
    around = Surroundings(control_heights=[(*ROAD.xy(300.0, left), 315.0)])
    assert (
        "lies 43 m from the road" in str(designed(ROAD, surroundings=around).route.notes)
    ) == is_named


@pytest.mark.parametrize("order", [1, -1])
def test_a_profile_for_the_other_direction_is_told(order):
    route = ROAD.route(z=True)
    route = replace(route, heights_m=np.array(route.heights_m[::order]))
    notes = str(review_route(route, ROAD.terrain(4.0), settings(60, "design")).route.notes)
    assert ("lies 30 m from the ground" in notes) == (order == -1)


@pytest.mark.parametrize(("above", "is_told"), [(0.0, False), (0.03, False), (-7.0, True)])
def test_a_control_height_that_a_design_misses_is_told(above, is_told):
    around = Surroundings(control_heights=[(*ROAD.xy(300.0, 5.0), ROAD.z(300.0) + above)])
    notes = str(designed(ROAD, surroundings=around).route.notes)
    assert ("misses a control height" in notes) == is_told
    assert ("by 7 m" in notes) == is_told
