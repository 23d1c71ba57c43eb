"""What must not change a review, on seeded random roads."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from pyproj import Transformer
from roads import CRS, random_road, settings

from corridor_review.core import Cancelled, Progress, Route, review_route

OPPOSITE = {"forward": "reverse", "reverse": "forward", "both": "both"}


@pytest.fixture(scope="module", params=range(3))
def case(request):
    road = random_road(3000, request.param)
    terrain = road.terrain(
        3.0, lambda s, left: np.clip(np.abs(left) - 6, 0, 8) * np.sin(s / 300), 0.05, request.param
    )
    return road.vertices(), terrain, review_route(road.route(), terrain, settings(80))


def assert_alike(review, other, metres):
    def listed(findings):
        return sorted(
            (f for f in findings if f.certain and f.span.length_m > 30),
            key=lambda f: (f.rule, f.direction, f.from_m),
        )

    first, second = listed(review), listed(other)
    assert first
    assert [(f.rule, f.severity, f.direction) for f in first] == [
        (f.rule, f.severity, f.direction) for f in second
    ]
    assert np.abs(np.subtract([f.span for f in first], [f.span for f in second])).max() <= metres


def test_reversing_a_route_mirrors_its_findings(case):
    vertices, terrain, review = case
    back = review_route(Route.from_line(vertices[::-1], CRS), terrain, settings(80))
    length = review.route.length_m
    mirrored = [
        replace(f, span=f.span.mirrored(length), direction=OPPOSITE[f.direction])
        for f in back.findings
    ]
    assert_alike(review.findings, mirrored, 0.1)


@pytest.mark.parametrize(
    "crs",
    ["EPSG:4326", "EPSG:3857", "EPSG:32651", "+proj=tmerc +lon_0=121 +datum=WGS84 +units=us-ft"],
)
def test_the_crs_changes_nothing(case, crs):
    vertices, terrain, review = case
    moved = np.column_stack(Transformer.from_crs(CRS, crs, always_xy=True).transform(*vertices.T))
    other = review_route(Route.from_line(moved, crs), terrain, settings(80))
    assert other.route.length_m == pytest.approx(review.route.length_m, abs=0.01)
    assert_alike(review.findings, other.findings, 0.5)


def test_moving_and_raising_it_changes_nothing(case):
    vertices, terrain, review = case
    transform = np.add(terrain.grid.transform, (0, 0, 0, 70_000, 0, 0))
    moved = replace(
        terrain,
        heights=terrain.heights + 1500,
        grid=replace(terrain.grid, transform=tuple(transform)),
    )
    other = review_route(Route.from_line(vertices + (0, 70_000), CRS), moved, settings(80))
    assert_alike(review.findings, other.findings, 0.5)


def test_arguments_and_result_can_be_pickled(case):
    _, terrain, review = case
    again = review_route(*pickle.loads(pickle.dumps((review.route, terrain, settings(80)))))
    assert pickle.loads(pickle.dumps(again)).findings == review.findings


def test_cancelling_stops_the_work(case):
    _, terrain, review = case
    shares = []
    with pytest.raises(Cancelled):
        review_route(review.route, terrain, progress=Progress(shares.append, lambda: bool(shares)))
    assert len(shares) == 1
