"""The thresholds that the page of methods gives, each tried from both sides."""

from dataclasses import replace

import numpy as np
import pytest
from roads import CRS, ORIGIN, KnownRoad, at, bend, country, found, settings

from corridor_review.core import Route, review_route
from corridor_review.core.base.spans import Span

PLAIN = KnownRoad([(2000, 2)])
RULES_OF_CRESTS = ("vertical_curve", "stopping_sight")


def on_a_dem(cell=2.0, speed=60, route=None, road=PLAIN, **terrain):
    return review_route(route or road.route(), road.terrain(cell, **terrain), settings(speed))


def of_z(east, z, north=0.0):
    vertices = np.column_stack([ORIGIN[0] + east, ORIGIN[1] + north + 0 * east, 100 + z])
    return review_route(Route.from_line(vertices, CRS), None, settings(60, "design"))


def unchecked_throughout(review):
    marks = found(review, severity="unchecked")
    return {each.rule for each in marks if each.span == review.route.span}


@pytest.mark.parametrize(
    ("speed", "cell", "is_checked"), [(60, 17, True), (60, 18, False), (100, 30, True)]
)
def test_crests_need_cells_of_a_quarter_of_the_stopping_distance(speed, cell, is_checked):
    """The 1986 code asks for 70 m at 60 km/h, and 155 m at 100."""
    unchecked = unchecked_throughout(on_a_dem(cell, speed))
    assert [rule not in unchecked for rule in RULES_OF_CRESTS] == [is_checked] * 2


@pytest.mark.parametrize(("cell", "noise", "is_marked"), [(10, 1, False), (90, 5, True)])
def test_the_maximum_grade_is_unchecked_throughout_on_srtm(cell, noise, is_marked):
    assert ("max_grade" in unchecked_throughout(on_a_dem(cell, noise=noise))) == is_marked


@pytest.mark.parametrize(
    ("height", "length", "side", "is_assumed"),
    [
        (-12, 560, 0.4, True),
        (-12, 700, 0.4, False),
        (7, 130, 0.4, True),
        (7, 200, 0.4, False),
        (-6, 200, 0.24, True),
        (-6, 200, 0.13, False),
        (-2.6, 60, 0.4, True),
        (-1.5, 60, 0.4, False),
    ],
)
def test_what_is_taken_for_an_untagged_structure(height, length, side, is_assumed):
    def beside(s, _):
        return np.sign(height) * np.clip(side * (length / 2 - np.abs(s - 1000)), 0, abs(height))

    review = on_a_dem(beside=beside, noise=0.03)
    messages = " ".join(each.message for each in found(review, "assumed_structure"))
    assert (("bridge" if height < 0 else "overpass") in messages) == is_assumed
    # Whatever it is taken for, neither side passes.
    for foot in (1000 - length / 2, 1000 + length / 2):
        marks = [each for each in review.findings if each.span.overlap(Span(foot - 30, foot + 30))]
        assert {each.severity for each in marks if each.span != review.route.span} - {"warn"}


def test_the_ground_within_a_cell_and_a_half_of_a_tagged_bridge_is_left_out():
    """A tag seldom ends where the abutment does."""
    route = replace(PLAIN.route(), bridges=(Span(900, 1100),))
    review = on_a_dem(10, route=route, beside=lambda s, _: -1.5 * (np.abs(s - 1000) < 105))
    assert np.nanmax(np.abs(review.stations.grade_pct - 2)) < 0.1


@pytest.mark.parametrize(
    ("cell", "aside_m", "is_told"), [(1, 18, True), (2, 18, True), (1, 34, False), (3, 18, False)]
)
def test_a_bench_is_found_within_24_m_on_cells_of_2_m(cell, aside_m, is_told):
    def hillside(s, left):
        away = left - aside_m * np.clip((400 - np.abs(s - 1000)) / 200, 0, 1)
        return 0.6 * (away - np.clip(away, -4, 4))

    marks = found(on_a_dem(cell, beside=hillside), "off_road")
    assert any(each.span.overlap(Span(990, 1010)) for each in marks) == is_told


@pytest.mark.parametrize(("cell", "noise"), [(1, 0.3), (1, 0.4), (2, 0.5)])
def test_noise_is_no_bank_beside_a_bench(cell, noise):
    marks = found(on_a_dem(cell, noise=noise), "off_road")
    assert sum(each.span.length_m for each in marks) < 0.05 * PLAIN.length


@pytest.mark.parametrize("stretch", [0.999, 1.001])
def test_three_cells_across_the_roadbed_stand_as_surveyed_on_any_projection(stretch):
    """The wall would be cut back to a slope of 1:1, which hides less."""
    road = KnownRoad([(700, 0)], bends=bend(150, 100, 300))

    def sight_m(cell):
        review = on_a_dem(cell, road=road, beside=lambda _, left: 20.0 * (left > 5))
        return at(review, "sight_fwd_m", 250)

    assert sight_m(3 * stretch) < sight_m(3.2) - 1


@pytest.mark.parametrize(
    ("every_m", "count", "is_a_design"), [(20, 7, True), (20, 40, False), (130, 40, True)]
)
def test_few_or_far_apart_heights_are_a_design(every_m, count, is_a_design):
    random = np.random.default_rng(count)
    east = np.cumsum(random.uniform(0.8, 1.2, count)) * every_m
    z = 0.02 * east + every_m * random.uniform(0.008, 0.012, count) * (-1) ** np.arange(count)
    certain = found(of_z(east, z), "vertical_curve", severity="fail", certain=True)
    assert bool(certain) == is_a_design


@pytest.mark.parametrize(
    ("every_m", "jump_m", "is_left_out"), [(2, 2.5, True), (2, 1.5, False), (10, 4, False)]
)
def test_a_height_is_left_out_if_it_jumps_far_and_steeply(every_m, jump_m, is_left_out):
    east = np.arange(0, 601.0, every_m)
    review = of_z(east, 0.02 * east + jump_m * (east == 300))
    assert bool(found(review, "no_data")) == is_left_out


@pytest.mark.parametrize(
    ("leg_m", "turn_deg", "severities"),
    [
        (410, 11, {"fail"}),
        (410, 8, {"unchecked"}),
        (410, 5, {"unchecked"}),
        (90, 8, {"unchecked"}),
        (90, 5, set()),
    ],
)
def test_a_lone_corner_of_a_built_road(leg_m, turn_deg, severities):
    east = leg_m * np.array([0.0, 1, 2.2])
    north = np.maximum(east - leg_m, 0) * np.tan(np.radians(turn_deg))
    route = Route.from_line(ORIGIN + np.column_stack([east, north]), CRS)
    review = review_route(route, country(lambda x, _: 50, 1000, 20), settings())
    assert {each.severity for each in found(review, "min_radius")} - {"warn"} == severities


@pytest.mark.parametrize(("turn_deg", "is_marked"), [(0.1, False), (0.5, True), (2.5, True)])
@pytest.mark.parametrize("every_m", [20, 400])
def test_a_slight_kink_between_the_straights_of_a_design(every_m, turn_deg, is_marked):
    east = np.arange(0, 801.0, every_m)
    review = of_z(east, 0 * east, np.maximum(east - 400, 0) * np.tan(np.radians(turn_deg)))
    places = [each.span.middle_m for each in found(review, "min_radius")]
    assert places == pytest.approx([400] * is_marked, abs=1)
