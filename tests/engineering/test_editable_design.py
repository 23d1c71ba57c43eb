"""A design keeps its shape as PIs, and an edit moves nothing that is far from it."""

from dataclasses import replace

import numpy as np
import pytest
from roads import CRS, ORIGIN, bend
from tracing import traced, winding_road

from corridor_review.core import InputError, Route, Settings, review_route
from corridor_review.core.base.spans import Span
from corridor_review.core.design.editable import Design
from corridor_review.core.geometry.alignment import Alignment, Anchor, Pi
from corridor_review.core.geometry.chainage import Chainage
from corridor_review.core.geometry.frame import Frame
from corridor_review.core.geometry.placing import laid_over
from corridor_review.core.geometry.plan import Plan
from corridor_review.core.geometry.profile import NO_PROFILE, Profile, Pvi

START = complex(*ORIGIN)
PIS = (
    Pi(START),
    Pi(START + 600, 200, 50, 50),
    Pi(START + 1200 + 500j, 300),
    Pi(START + 2200 + 400j, 400),
    Pi(START + 3000 + 900j),
)


@pytest.fixture
def design():
    plain = Design("A", PIS, Frame(CRS), bridges=(Span(2000, 2100),), locked_pis=frozenset({3}))
    end = plain.alignment.plan.length_m
    pvis = [Pvi(0, 100), Pvi(300, 106, 40, 40), Pvi(1900, 90, 60, 60), Pvi(end, 99)]
    return replace(plain.with_pvis(pvis), locked_pvis=frozenset({2}))


def furthest_m(first, second):
    station = np.linspace(0, first.plan.length_m, 300)
    return np.abs(first.places(station) - second.places(station)).max()


@pytest.mark.parametrize(
    "rows",
    [
        [(90, 0, 0), (40, 0, 1 / 90), (50, 1 / 90, 1 / 90), (30, 1 / 90, 1 / 300),
         (60, 1 / 300, 1 / 300), (80, 0, 0)],
        [(50, 1 / 400, 1 / 200), (70, 1 / 200, 1 / 200), *bend(0, -150, 60, 40), (30, 0, 1 / 90)],
        [(300, 0, 0), (0.01, 30, 30), (200, 0, 0), (60, 0, 1 / 80), (60, 1 / 80, 0), (50, 0, 0)],
    ],
    ids=["a spiral between arcs", "curves at both ends", "an angle point and no arc"],
)  # fmt: skip
def test_any_plan_is_laid_out_again_from_its_pis(rows):
    first = Alignment(Plan.of(rows), (Anchor(0.0, START, 1.0),), Frame(CRS))
    assert furthest_m(first, Design.of(first, "A").alignment) < 0.002


@pytest.mark.parametrize("seed", range(6))
def test_so_is_one_fitted_to_a_tracing(seed):
    vertices, _ = traced(winding_road(seed, 2000), 0.6, 0.5, seed)
    route = Route.from_line(np.column_stack([vertices, np.full(len(vertices), 9.0)]), CRS)
    fitted = review_route(route, None, Settings(profile="design")).alignment
    assert furthest_m(fitted, Design.of(fitted, "A").alignment) < 0.02


def test_a_new_radius_leaves_the_profile_and_the_bridge_on_their_ground(design):
    changed = design.with_pis([PIS[0], PIS[1]._replace(radius_m=450), *PIS[2:]])
    assert changed.alignment.plan.length_m < design.alignment.plan.length_m - 5

    def ground(each):
        stations = [*(pvi.station_m for pvi in each.pvis), *each.bridges[0]]
        return each.alignment.places(np.array(stations))

    assert ground(changed) == pytest.approx(ground(design), abs=0.002, rel=0)
    assert [pvi.elevation_m for pvi in changed.pvis] == [100, 106, 90, 99]


def test_a_start_moved_back_along_its_tangent_moves_no_other_pvi(design):
    changed = design.with_pis([Pi(START - 80), *PIS[1:]])
    assert [pvi.station_m for pvi in changed.pvis[:3]] == pytest.approx([0, 380, 1980], abs=0.002)


def test_locks_stay_on_their_points(design):
    assert design.with_pis([PIS[0], *PIS[2:]]).locked_pis == {2}
    assert design.with_pis([*PIS[:3], PIS[4]]).locked_pis == set()
    added = [*design.pvis[:2], Pvi(900, 101), *design.pvis[2:]]
    assert design.with_pvis(added).locked_pvis == {3}


def test_what_cannot_be_laid_out_is_refused(design):
    with pytest.raises(InputError, match="PIs 1 and 2 overlap"):
        design.with_pis([PIS[0], PIS[1]._replace(radius_m=2000), *PIS[2:]])
    with pytest.raises(InputError, match="PVIs 1 and 2 overlap by 10 m"):
        design.with_pvis([Pvi(0, 100), Pvi(30, 101, 40, 40), *design.pvis[2:]])


def test_a_design_in_ground_lengths_keeps_its_ends_on_a_utm_grid():
    origin = 500_000 + 4_000_000j
    laid = Alignment.through(
        [pi._replace(place=pi.place - START + origin) for pi in PIS], Frame("EPSG:32610")
    )
    station = laid.plan.drawing_stations()
    points = (laid.points(station) - (origin.real, origin.imag)) * 0.9996 + (
        origin.real,
        origin.imag,
    )
    profile = Profile.of([(0, 100, 0, 0), (station[-1], 110, 0, 0)])
    placed = laid_over(laid.plan, profile, laid.chainage, laid.frame, station, points, False)
    ends = [pi.place for pi in Design.of(placed, "A").pis[:: len(PIS) - 1]]
    assert ends == pytest.approx(points[[0, -1]] @ (1, 1j), abs=0.002, rel=0)


@pytest.mark.parametrize("scale", [0.9996, 0.9999, 1.0, 1.0004])
def test_curves_that_touch_on_the_ground_can_be_edited_on_any_grid(scale):
    plan = Plan.of([(100, 0, 0), (90, 1 / 120, 1 / 120), (90, -1 / 120, -1 / 120), (100, 0, 0)])
    station = np.arange(0.0, 381.0, 2.0)
    points = scale * plan.trace(station)
    placed = laid_over(plan, NO_PROFILE, Chainage(), Frame(None), station, points, False)
    design = Design.of(placed, "road")
    assert [pi.radius_m for pi in design.pis[1:-1]] == pytest.approx([120, 120], rel=1e-3)
    assert design.route().line.points[-1] == pytest.approx(points[-1], abs=0.05)


def test_spirals_that_turn_too_far_are_told_by_their_pi():
    pis = (Pi(0), Pi(300 + 50j, 500), Pi(600, 150, 200, 200), Pi(1000 + 400j))
    with pytest.raises(InputError, match="PI 3: A curve's spirals"):
        Design("road", pis, Frame(None)).route()
