"""A proposed profile and a found route should be cheap, and not merely legal."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from roads import CRS, ORIGIN, country, found, hills, settings
from shapely.geometry import Polygon

from corridor_review.core import Route, Section, find_routes, review_route
from corridor_review.core.design import programme, tuning
from corridor_review.core.design.section_area import area_m2

EASTWARDS = Route.from_line(ORIGIN + np.array([(100, 500), (2100, 500)]), CRS)


def proposed(terrain, route=EASTWARDS, **options):
    return review_route(route, terrain, settings(60, "proposed", **options))


@pytest.mark.parametrize("seed", range(10))
def test_a_priced_section_has_the_area_of_its_drawing(seed):
    random, section = np.random.default_rng(seed), Section()
    depth, fall, slope = random.uniform((-1, 0.01, 0.5), (8, 0.3, 1.5))
    half, far = section.half_width_m, 500
    dug = Polygon([(-half - far * slope, far), (-half, 0), (half, 0), (half + far * slope, far)])
    ground = Polygon([(-far, depth - far * fall), (far, depth + far * fall), (0, -9 * far)])
    area = area_m2(np.array(depth), np.array(fall), slope, section)
    assert area == pytest.approx(dug.intersection(ground).area, abs=1e-6)


def test_on_a_hillside_the_line_leans_to_the_cheaper_of_cut_and_fill():
    hillside, costs = country(lambda _, y: 100 + 0.25 * y), settings().costs

    def depth_m(cut, fill):
        prices = replace(costs, cut_per_m3=cut, fill_per_m3=fill)
        stations = proposed(hillside, costs=prices).stations
        return np.median(stations.ground_m - stations.road_m)

    assert depth_m(cut=2, fill=10) > 0.2
    assert depth_m(cut=10, fill=2) < -0.2


@pytest.mark.parametrize(("height", "is_followed"), [(0.03, False), (3.0, True)])
def test_a_swell_gets_pvis_only_if_they_pay(height, is_followed):
    swell = country(lambda x, _: 100 + 0.01 * x + height * np.exp(-(((x - 1100) / 150) ** 2)))
    assert (len(proposed(swell).profile.grades) > 1) == is_followed


def test_a_grade_line_is_found_when_the_simplex_method_fails(monkeypatch):
    expected, solve = proposed(hills(1)).summary.cost, programme.linprog

    def stumbling(*arguments, method):
        if method == "highs":
            return SimpleNamespace(success=False)
        return solve(*arguments, method=method)

    monkeypatch.setattr(programme, "linprog", stumbling)
    review = proposed(hills(1))
    assert not found(review, severity="fail")
    assert review.summary.cost == pytest.approx(expected, rel=0.02)


def test_tuning_makes_a_route_cheaper_by_the_review_and_keeps_it_legal(monkeypatch):
    terrain, ends = hills(7, relief=50), ORIGIN + [(300, 300), (2700, 2700)]

    def best():
        (route,) = find_routes(*ends, terrain, settings(), count=1)
        return proposed(terrain, route)

    tuned = best()
    monkeypatch.setattr(tuning, "_TRIALS", 0)
    assert tuned.summary.cost < best().summary.cost
    assert not found(tuned, severity="fail")


def test_a_route_drawn_to_the_edge_of_the_dem_stays_on_it():
    """A spur that is lowest at the edge pulls the route, and the shifts tried on it, outwards."""
    spur = country(lambda x, y: 50 + 0.6 * y * np.exp(-(((x - 750) / 150) ** 2)), 1500)
    (route,) = find_routes(ORIGIN + (100, 200), ORIGIN + (1400, 200), spur, settings(), count=1)
    assert 0 < (route.line.points - ORIGIN)[:, 1].min() < 60
    review = proposed(spur, route)
    assert np.isfinite(review.stations.ground_m).all()
    assert not found(review, severity="fail")
