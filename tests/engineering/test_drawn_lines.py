"""The plan of lines as people have them: sparse, uneven, cornered, noisy and redrawn."""

import numpy as np
import pytest
from roads import CRS, ORIGIN, KnownRoad, bend, found, settings
from tracing import (
    arcs_of,
    chainage,
    densified,
    drawn_by_cad,
    resampled,
    simplified,
    traced,
    winding_road,
)

from corridor_review.core import Route, review_route
from corridor_review.core.base.progress import UNWATCHED
from corridor_review.core.fitting.plan_fit import fit_plan
from corridor_review.core.geometry.plan import Plan

LEAST_AT_60 = 120


def reviewed(vertices, speed=60):
    level = np.column_stack([vertices, np.full(len(vertices), 50.0)])
    return review_route(
        Route.from_line(level, CRS), None, settings(speed, "design", "tw-highway-2026")
    )


def marks(vertices, speed=60):
    return [f for f in found(reviewed(vertices, speed), "min_radius") if f.severity != "warn"]


def near(findings, start, end, slack=10):
    return [f for f in findings if f.from_m - slack <= end and start <= f.to_m + slack]


def plan_of(vertices):
    return fit_plan(Route.from_line(vertices, CRS).line, UNWATCHED)


def sketch(legs, turns_deg):
    places = np.append(0, np.cumsum(legs * np.exp(1j * np.radians(np.cumsum([0, *turns_deg])))))
    return np.column_stack([places.real, places.imag]) + ORIGIN


@pytest.mark.parametrize("redraw", [np.array, densified, resampled])
@pytest.mark.parametrize("seed", range(5))
def test_every_corner_is_marked_and_no_straight(seed, redraw):
    random = np.random.default_rng(seed)
    legs = np.exp(random.uniform(np.log(60), np.log(1200), 9))
    turns = random.uniform(8, 150, 8) * random.choice([-1, 1], 8)
    vertices = redraw(sketch(legs, turns))
    corners = np.cumsum(legs)[:-1] * chainage(vertices)[-1] / legs.sum()
    findings = marks(vertices)
    assert all(near(findings, at, at) for at in corners)
    assert all(any(near([finding], at, at) for at in corners) for finding in findings)


def test_corners_of_one_hand_between_long_legs_each_fail_as_an_angle():
    review = reviewed(sketch(np.array([600.0, 550.0, 640.0, 300.0]), [90, 75, 90]))
    corners = found(review, "min_radius")
    assert [(each.severity, each.value) for each in corners] == [("fail", 0)] * 3


@pytest.mark.parametrize("redraw", [np.array, densified, resampled])
def test_a_right_angle_is_an_angle_point_and_certainly_fails(redraw):
    review = reviewed(redraw(sketch(np.array([303.0, 416.0]), [90])))
    (corner,) = found(review, "min_radius")
    assert (corner.severity, corner.certain) == ("fail", True)
    assert corner.message.startswith("An angle of 90° with no curve")
    assert corner.span.middle_m == pytest.approx(303, abs=3)
    assert [element.kind for element in review.plan.elements] == ["tangent", "arc", "tangent"]


@pytest.mark.parametrize(("radius", "severities"), [(500, {"unchecked"}), (70, {"fail"})])
def test_a_bend_with_too_few_nodes_fails_only_if_no_legal_radius_fits(radius, severities):
    chord = 2 * radius * np.sin(np.radians(15))
    vertices = sketch(np.array([chord] * 5), [30] * 4)
    assert {finding.severity for finding in marks(vertices)} == severities


@pytest.mark.parametrize(("sag", "scatter"), [(0.3, 0.3), (1.0, 0.7)])
def test_traced_roads_lose_no_sharp_bend_and_accuse_no_good_one(sag, scatter):
    failed, covered = [], []
    for seed in range(6):
        road = winding_road(seed)
        vertices, true_m = traced(road, sag, scatter, seed)
        review = reviewed(vertices)
        findings = [f for f in found(review, "min_radius") if f.severity != "warn"]
        arcs = [(*np.interp([a, b], true_m, chainage(vertices)), k) for a, b, k in arcs_of(road)]
        for start, end, curvature in arcs:
            if abs(1 / curvature) < 0.8 * LEAST_AT_60:
                assert near(findings, start, end)
                failed.append(any(f.severity == "fail" for f in near(findings, start, end)))
            fitted = next(e for e in review.plan.elements if e.span.end_m > (start + end) / 2)
            covered.append(abs(fitted.curvature - curvature) <= fitted.curvature_error)
        for finding in (f for f in findings if f.certain):
            assert any(near([finding], a, b) for a, b, k in arcs if abs(1 / k) < LEAST_AT_60)
    assert np.mean(failed) >= 0.85
    assert np.mean(covered) >= 0.9


@pytest.mark.parametrize("seed", range(3))
def test_redrawing_a_tracing_keeps_its_certain_failures(seed):
    vertices, _ = traced(winding_road(seed), 0.4, 0.3, seed)
    before, length = marks(vertices), chainage(vertices)[-1]
    sure = [finding.span for finding in before if finding.certain]
    assert sure
    shifted = np.vstack([vertices[0] + (vertices[1] - vertices[0]) * 0.03, vertices[1:]])
    for again in (shifted, densified(vertices), resampled(vertices), simplified(vertices)):
        after = [finding for finding in marks(again) if finding.severity == "fail"]
        assert all(near(after, *span) for span in sure)
        assert all(near(before, *finding.span) for finding in after if finding.certain)
    backwards = [f.span.mirrored(length) for f in marks(vertices[::-1]) if f.certain]
    assert np.array(sorted(backwards)) == pytest.approx(np.array(sure), abs=1)


@pytest.mark.parametrize("redraw", [np.array, densified, resampled, simplified])
def test_a_traced_motorway_has_no_failure(redraw):
    vertices, _ = traced(winding_road(7, 8000, (600, 3000)), 0.5, 0.3, 7)
    assert not [finding for finding in marks(redraw(vertices)) if finding.severity == "fail"]


@pytest.mark.parametrize(("every", "scatter"), [(2, 0.5), (5, 0.3), (10, 1.0), (15, 2.0)])
def test_the_zigzag_of_a_gps_track_is_no_certain_failure(every, scatter):
    vertices = winding_road(3, radii=(250, 900)).vertices(every)
    vertices += np.random.default_rng(3).normal(0, scatter, vertices.shape)
    review = reviewed(vertices)
    assert review.plan.noise_m == pytest.approx(scatter, rel=0.25)
    assert not found(review, "min_radius", certain=True, severity="fail")
    is_unchecked_throughout = any(f.span == review.route.span for f in found(review, "min_radius"))
    assert is_unchecked_throughout == (scatter > 1.5)


@pytest.mark.parametrize("redraw", [np.array, lambda vertices: densified(vertices).round(3)])
@pytest.mark.parametrize("seed", range(4))
def test_a_polyline_from_cad_gives_its_radii(seed, redraw):
    road = winding_road(seed, 2000, (25, 900), spirals=seed % 2)
    plan = plan_of(redraw(drawn_by_cad(road, 0.05)))
    fitted = [element.curvature for element in plan.elements if element.kind == "arc"]
    assert fitted == pytest.approx([k for _, _, k in arcs_of(road)], rel=0.01)


@pytest.mark.parametrize(
    ("radius", "spiral", "every"), [(150, 60, 5), (60, 40, 2), (500, 100, 10), (100, 20, 1)]
)
def test_spirals_in_even_steps_are_not_taken_for_arcs(radius, spiral, every):
    road = KnownRoad([(300 + 2 * spiral, 1)], bends=bend(100, radius, 100, spiral))
    (curve,) = plan_of(road.vertices(every).round(3)).curves
    assert [arc.radius_m for arc in curve.arcs] == pytest.approx([radius], rel=0.005)
    assert (curve.entry_spiral_m, curve.exit_spiral_m) == pytest.approx((spiral, spiral), abs=1)


def test_a_curve_in_very_short_chords_is_not_lost():
    road = KnownRoad([(380, 1)], bends=bend(100, 250, 100, 40))
    (curve,) = plan_of(road.vertices(1)).curves
    assert curve.turn == pytest.approx(140 / 250, rel=0.01)


def test_a_short_arc_in_three_chords_is_read_exactly():
    road = KnownRoad([(640, 1)], bends=[(300, 0, 0), (40, 1 / 200, 1 / 200), (300, 0, 0)])
    (finding,) = marks(road.xy(np.array([0, *np.linspace(300, 340, 4), 640])), speed=80)
    assert (finding.value, finding.certain) == (pytest.approx(200, abs=0.5), True)
    assert finding.span == pytest.approx((300, 340), abs=0.1)


def test_an_angle_between_the_curves_of_a_cad_line_is_found():
    rows = [*bend(200, 400, 150), (200, 0, 0), (0.4, 0.13, 0.13), *bend(199.6, -400, 150)]
    road = KnownRoad([(1100, 1)], bends=rows)
    (finding,) = marks(road.xy(np.arange(0.2, 1100, 5)))
    assert finding.message.startswith("An angle of 3° with no curve")
    assert finding.span.middle_m == pytest.approx(550, abs=1)


@pytest.mark.parametrize("seed", range(40))
def test_any_scribble_gets_a_plan_that_covers_it(seed):
    random = np.random.default_rng(seed)
    count = random.integers(2, 30)
    legs = np.exp(random.uniform(-4, 6, count + 1))
    legs[0] += 30
    turns = random.choice([0, 0.01, 3, 20, 90, 179, 180], count) * random.choice([-1, 1], count)
    review = reviewed(sketch(legs, turns))
    spans = np.array([element.span for element in review.plan.elements])
    assert spans[1:, 0] == pytest.approx(spans[:-1, 1], abs=1e-5)
    assert (spans[0, 0], spans[-1, 1]) == pytest.approx(tuple(review.route.span), abs=1e-5)
    assert np.isfinite(review.plan.rows).all()


@pytest.mark.parametrize("turns", [[1, -2, 22], [2, 1, 88], [-3, 0.5, -35]])
def test_a_hook_at_the_end_of_a_sparse_line_stays_in_the_plan(turns):
    review = reviewed(sketch(np.array([310.0, 160, 240, 12 if turns[-1] > 45 else 30]), turns))
    assert review.alignment.departure.most_m < 3


@pytest.mark.parametrize("cell", [1, 5, 10])
@pytest.mark.parametrize("heading", [0.1, 0.4, 0.7])
def test_the_staircase_of_a_raster_is_no_certain_failure(cell, heading):
    cells = (KnownRoad([(800, 0)], heading=heading).vertices(0.5) / cell).round() * cell
    for vertices in (cells, simplified(cells, cell)):
        assert not [finding for finding in marks(vertices) if finding.certain]


@pytest.mark.parametrize("seed", range(4))
def test_a_gps_at_rest_is_no_certain_failure(seed):
    vertices = KnownRoad([(600, 0)]).vertices(10)
    resting = vertices[30] + np.random.default_rng(seed).normal(0, 1.2, (20, 2))
    assert not [f for f in marks(np.vstack([vertices[:30], resting, vertices[31:]])) if f.certain]


@pytest.mark.parametrize("seed", range(6))
def test_a_sharp_bend_at_the_very_end_of_a_rounded_line_is_marked(seed):
    road = KnownRoad([(326 + seed, 0)], bends=bend(300 + seed, 50, 26), heading=seed)
    assert near(marks(road.vertices(5).round()), 300, road.length)


def test_a_cad_line_that_goes_on_as_a_tracing_is_no_certain_failure():
    for seed in range(4):
        road = winding_road(seed, 2500, (220, 400))
        clicked, true_m = traced(road, 0.5, 0.5, seed)
        vertices = np.vstack([road.vertices(2, end=1500), clicked[true_m > 1510]])
        assert not [finding for finding in marks(vertices) if finding.certain]


def test_the_radius_where_two_spirals_meet_is_one_of_its_curve():
    rows = [(50, 0, 1 / 60), (40, 1 / 60, 1 / 300), (90, 1 / 300, 1 / 300), (30, 1 / 300, 1 / 90)]
    (curve,) = Plan.of(rows).curves
    arcs = [(*arc.span, arc.radius_m) for arc in curve.arcs]
    assert np.array(arcs) == pytest.approx(np.array([(50, 50, 60), (90, 180, 300), (210, 210, 90)]))


def test_a_straight_that_rounding_has_bent_is_still_a_tangent():
    headings = np.cumsum([0, 1.5e-5, 0.01 + 0.75e-5, *[0.02] * 9, 0.01])
    places = np.cumsum([0, *(np.array([200, 200, *[10] * 10, 400]) * np.exp(1j * headings))])
    plan = fit_plan(Route.from_line(ORIGIN + np.c_[places.real, places.imag], CRS).line, UNWATCHED)
    assert [element.kind for element in plan.elements] == ["tangent", "arc", "tangent"]
