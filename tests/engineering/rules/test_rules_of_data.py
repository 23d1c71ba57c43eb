from dataclasses import replace

import numpy as np
import pytest
from exact_roads import exact, one, reviewed, rows
from roads import KnownRoad, bend, found, settings

from corridor_review.core import review_route
from corridor_review.core.base.spans import Span

ROAD = KnownRoad([(800, 2)])


def test_a_profile_that_ends_early():
    assert not found(reviewed(exact(ROAD)), "no_data")
    review = reviewed(replace(exact(ROAD), profile=exact(KnownRoad([(500, 2)])).profile))
    (missing,) = found(review, "no_data", severity="unchecked")
    assert missing.span == pytest.approx((500, 800), abs=1)
    assert review.summary.unseen_m == pytest.approx(300, abs=1)


@pytest.mark.parametrize(("profile", "unseen"), [("existing", 200), ("design", 0)])
def test_a_hole_in_the_dem(profile, unseen):
    terrain = ROAD.terrain(beside=lambda s, _: np.where((s > 300) & (s < 500), np.nan, 0))
    review = review_route(exact(ROAD), terrain, settings(profile=profile))
    (missing,) = found(review, "no_data", severity="unchecked")
    assert missing.span == pytest.approx((300, 500), abs=6)
    assert review.summary.unseen_m == pytest.approx(unseen, abs=12)


@pytest.mark.parametrize("kind", ["bridges", "tunnels"])
@pytest.mark.parametrize("span", [(300, 340), (600, 800)])
def test_the_dem_does_not_show_a_structure(kind, span):
    route = exact(ROAD, **{kind: (Span(*span),)})
    review = review_route(route, ROAD.terrain(), settings())
    assert rows(review, "structure") == one("unchecked", None, None, *span)
    assert {"vertical_curve", "stopping_sight"} <= set(review.not_checked)
    assert not found(reviewed(route), "structure")


@pytest.mark.parametrize(("degrees", "stations"), [(180, []), (270, [140, 260 + 90 * np.pi])])
def test_self_crossing(degrees, stations):
    """The tangents of a three-quarter loop cross one radius from its ends."""
    arc = 60 * np.radians(degrees)
    road = KnownRoad([(400 + arc, 0)], bends=bend(200, 60, arc))
    review = review_route(exact(road), road.terrain(4.0), settings(40, "proposed"))
    crossings = found(review, "self_crossing", severity="unchecked")
    assert [f.span.middle_m for f in crossings] == pytest.approx(stations, abs=10)


def test_an_exact_design_that_crosses_itself_is_marked_too():
    road = KnownRoad([(400 + 90 * np.pi, 0)], bends=bend(200, 60, 90 * np.pi))
    review = review_route(exact(road), None, settings(40, "design"))
    assert len(found(review, "self_crossing", severity="unchecked")) == 2
