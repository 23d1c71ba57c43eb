"""Curves for the corners of a sketch, judged by the rules themselves."""

import math
import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from roads import KnownRoad, bend
from tracing import arcs_of, densified, drawn_by_cad, traced, winding_road

from corridor_review.core import InputError, Route, Settings, Surroundings, review_route
from corridor_review.core.base.progress import UNWATCHED
from corridor_review.core.base.spans import Span
from corridor_review.core.design.corners import is_sketch
from corridor_review.core.design.curve_sizes import tangent_m
from corridor_review.core.design.editable import Design
from corridor_review.core.design.sketch import with_legal_curve, with_legal_curves
from corridor_review.core.geometry.alignment import Pi, tangents_at
from corridor_review.core.geometry.frame import WGS84, Frame
from corridor_review.core.review.designing import designed_route
from corridor_review.core.standards.settings import criteria_at, standard_of

STANDARDS = (
    "aashto-2018",
    "aashto-2018-us",
    "cn-highway-1954",
    "cn-jtg-b01-2014",
    "tw-highway-1986",
    "tw-highway-2026",
    "tw-urban-2022",
)
AT_60 = Settings("tw-highway-2026", 60, "design")


def corners(legs, turns_deg):
    headings = np.radians(np.cumsum([20, *turns_deg]))
    return [Pi(complex(place)) for place in np.cumsum([0, *(legs * np.exp(1j * headings))])]


def curved(pis, settings):
    return with_legal_curves(pis, range(len(pis)), criteria_at(settings), settings.section)


def breaches(pis, settings, severities=("fail", "warn")):
    review = review_route(Design("Sketch", tuple(pis), Frame(None)).route(), None, settings)
    return [(f.rule, f.value, f.required) for f in review.findings if f.severity in severities]


def some_speeds(standard):
    speeds = standard_of(Settings(standard)).speeds("")
    return speeds[0], speeds[len(speeds) // 2], speeds[-1]


def sketch(legs, turns_deg):
    places = np.array([pi.place for pi in corners(np.array(legs), turns_deg)])
    return np.column_stack([places.real, places.imag])


def designed(vertices, settings, crs=None, **more):
    route = replace(Route.from_line(vertices, crs), **more)
    return designed_route(route, None, settings, Surroundings(), UNWATCHED)


def radii(route):
    return [element.radius_m for element in route.plan.elements if element.kind == "arc"]


def test_the_tangent_length_is_that_of_the_curve_laid_out():
    for turn, radius, spiral in ((0.3, 400, 60), (2.9, 30, 45), (-1.0, 120, 0)):
        laid = tangents_at(Pi(0j, radius, spiral, spiral), turn)
        assert laid == pytest.approx([tangent_m(turn, radius, spiral)] * 2, abs=1e-6)


@pytest.mark.parametrize("standard", STANDARDS)
def test_a_sketch_with_room_has_every_desirable_value(standard):
    random = np.random.default_rng(1)
    for speed in some_speeds(standard):
        settings = Settings(standard, speed, "design")
        turns = random.choice([-1, 1], 5) * np.exp(random.uniform(math.log(0.3), math.log(80), 5))
        legs = random.uniform(1, 1.5, 6) * (criteria_at(settings).speed_kmh ** 2 + 300)
        assert not breaches(curved(corners(legs, turns), settings), settings), speed


def test_one_curve_keeps_clear_of_its_neighbours():
    settings = Settings("tw-highway-2026", 60, "design")
    pis = corners(np.array([600, 330, 330, 600]), [40, -50, 40])
    pis[1], pis[3] = (
        pis[i]._replace(radius_m=300, entry_spiral_m=60, exit_spiral_m=60) for i in (1, 3)
    )
    pis[2] = with_legal_curve(pis, 2, criteria_at(settings), settings.section)
    assert pis[2].entry_spiral_m > 0
    assert not breaches(pis, settings, ["fail"])


def test_without_room_the_curve_is_the_largest_that_fits():
    settings = Settings("tw-highway-2026", 60, "design")
    pis = corners(np.array([50.5, 400]), [90])
    assert with_legal_curve(pis, 1, criteria_at(settings), settings.section).radius_m == 50


@pytest.mark.parametrize("standard", STANDARDS)
def test_a_cramped_sketch_passes_or_says_which_pis_are_too_close(standard):
    random = np.random.default_rng(2)
    for speed in some_speeds(standard)[:2]:
        settings = Settings(standard, speed, "design")
        legs = random.uniform(1.5, 9, 9) * criteria_at(settings).speed_kmh
        route = designed(
            sketch(legs, random.choice([-1, 1], 8) * random.uniform(3, 90, 8)), settings
        )
        for finding in review_route(route, None, settings).findings:
            if finding.severity == "fail" and finding.rule != "runoff":
                assert "too close" in finding.cure, (speed, finding.message)


def test_the_distance_that_two_pis_lack_is_just_enough():
    def fails(leg):
        route = designed(sketch([600, leg, 600], [50, -60]), AT_60)
        return [f for f in review_route(route, None, AT_60).findings if f.severity == "fail"]

    lacking = int(re.search(r"PIs 2 and 3 are too close .* by (\d+) m", fails(90)[0].cure)[1])
    assert not fails(90 + lacking)
    assert fails(90 + lacking - 3)


def test_a_leg_is_shared_so_that_neither_curve_is_left_at_the_limit():
    first, second = radii(designed(sketch([900, 260, 900], [30, 70]), AT_60))
    assert min(first, second) > 1.5 * criteria_at(AT_60).min_radius_m.value


def test_an_open_sight_line_stays_over_the_roadbed():
    (radius,) = radii(designed(sketch([900, 900], [60]), AT_60))
    lane = radius - AT_60.section.lane_centre_m
    inside = lane * (1 - math.cos(criteria_at(AT_60).stopping_sight_m.best / lane / 2))
    assert inside <= AT_60.section.half_width_m - AT_60.section.lane_centre_m


def test_slips_of_the_hand_change_nothing():
    tidy = sketch([700, 800, 900], [35, -50])
    on_a_straight = (tidy[1] + tidy[2]) / 2 + 0.3
    untidy = [tidy[0], tidy[0] + 1, tidy[1], tidy[1] + (2, -3), on_a_straight, *tidy[2:], tidy[3]]
    for vertices in (np.array(untidy), densified(tidy)):
        route = designed(vertices, AT_60)
        assert route.line.points[[0, -1]] == pytest.approx(tidy[[0, -1]], abs=1e-3)
        assert route.length_m == pytest.approx(designed(tidy, AT_60).length_m, abs=0.05)


@pytest.mark.parametrize("turn", [0.5, 170, -178])
def test_the_slightest_and_sharpest_corners_get_curves(turn):
    route = designed(sketch([2500, 2500], [turn]), AT_60)
    assert math.degrees(route.plan.curves[0].turn) == pytest.approx(turn)
    findings = review_route(route, None, AT_60).findings
    assert any(f.severity == "fail" for f in findings) == (turn == -178)


def test_a_line_that_doubles_back_is_refused():
    with pytest.raises(InputError, match="doubles back 500 m"):
        designed(sketch([500, 300], [179.9]), AT_60)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:2227", "EPSG:26910"])
def test_ends_heights_and_a_bridge_keep_their_places_in_any_crs(crs):
    utm = sketch([700, 800, 900], [60, -50]) + (545000, 4158000)
    points = WGS84.to(Frame(crs), Frame("EPSG:32610").to(WGS84, utm))
    drawn = Route.from_line(np.column_stack([points, [100, 120, 110, 130]]), crs, z_unit="m")
    drawn = replace(drawn, bridges=(Span(1050, 1150),))
    route = designed_route(drawn, None, AT_60, Surroundings(), UNWATCHED)
    places = np.concatenate([drawn.line.at(np.array(s)) for s in (drawn.span, *drawn.bridges)])
    station, off = route.line.locate(places)
    assert np.abs(off).max() < 0.05
    assert station == pytest.approx([*route.span, *route.bridges[0]], abs=0.1)
    assert route.profile.elevation_m(np.array(route.span)) == pytest.approx([100, 130], abs=0.01)


def test_a_cad_line_keeps_its_radii_and_its_corner_gets_a_curve():
    road = KnownRoad([(1500, 1)], bends=[*bend(200, 250, 150, 60), *bend(200, -400, 200)])
    vertices = drawn_by_cad(road)[:, :2]
    ahead = (vertices[-1] - vertices[-2]) @ (1, 1j)
    beyond = 600 * ahead / abs(ahead) * np.exp(0.5j)
    route = designed(np.vstack([vertices, vertices[-1] + (beyond.real, beyond.imag)]), AT_60)
    assert radii(route)[:2] == pytest.approx([250, 400], rel=0.01)
    assert len(radii(route)) == 3
    assert radii(route)[2] > 120


def test_a_very_short_leg_leaves_a_sketch_a_sketch():
    assert is_sketch(Route.from_line(sketch([600, 700, 15, 600], [20, 30, 25]), None))


@pytest.mark.parametrize("every", [1, 10, 25])
def test_a_curve_that_is_drawn_is_no_corner(every):
    road = KnownRoad([(1300, 1)], bends=bend(750, 200, 150, 70))
    assert not is_sketch(Route.from_line(road.vertices(every), None))


@pytest.mark.parametrize("seed", range(3))
def test_a_tracing_is_no_sketch_and_its_design_keeps_to_it(seed):
    vertices = traced(winding_road(seed, 1500), 0.5, 0.3, seed)[0][:, :2]
    assert not is_sketch(Route.from_line(vertices, None))
    line = designed(vertices, AT_60).line
    assert line.points[[0, -1]] == pytest.approx(vertices[[0, -1]], abs=0.01)
    assert np.abs(line.locate(vertices)[1]).max() < 3


@cache
def design_of_a_tracing(seed):
    road = winding_road(seed, 2500, spirals=False)
    vertices = traced(road, 0.7, 0.4, seed)[0][:, :2]
    return road, vertices, designed(vertices, AT_60)


def test_tracings_get_the_curves_of_their_roads():
    """Some arcs have only two or three nodes, so it is told by their share."""
    is_close, added = [], 0
    for road, _, route in map(design_of_a_tracing, range(10)):
        start, end, true = np.array(arcs_of(road)).T
        found = route.plan.curvature(route.line.locate(road.xy((start + end) / 2))[0])
        is_close += list(np.abs(found - true) <= np.maximum(np.abs(true) / 10, 1 / 700))
        added += abs(len(radii(route)) - len(true))
    assert np.mean(is_close) > 0.85
    assert added <= len(is_close) / 10


@pytest.mark.parametrize("seed", range(10))
def test_the_design_of_a_tracing_stays_on_it_and_keeps_its_sharp_curves(seed):
    _, vertices, route = design_of_a_tracing(seed)
    assert np.abs(route.line.locate(vertices)[1]).max() < 2
    tracing = Route.from_line(np.column_stack([vertices, np.full(len(vertices), 9.0)]), None)
    was, now = (
        [
            f.span
            for f in review_route(each, None, AT_60).findings
            if (f.rule, f.severity) == ("min_radius", "fail")
        ]
        for each in (tracing, route)
    )
    assert was
    assert all(span.within(now) for span in was)
