"""Mending, judged by a review of what it gives."""

from dataclasses import replace

import numpy as np
import pytest
from roads import CRS, ORIGIN, KnownRoad, bend, country
from shapely.geometry import LineString, Point

from corridor_review.core import (
    Cancelled,
    Progress,
    Route,
    Section,
    Settings,
    Surroundings,
    review_route,
)
from corridor_review.core.base.spans import Span
from corridor_review.core.design.editable import Design
from corridor_review.core.design.sketch import with_legal_curve, with_legal_curves
from corridor_review.core.geometry.alignment import Pi
from corridor_review.core.geometry.carriageway import Crossfalls
from corridor_review.core.geometry.frame import Frame
from corridor_review.core.geometry.profile import Pvi
from corridor_review.core.mending.effort import Effort
from corridor_review.core.mending.least_move import least_move
from corridor_review.core.mending.mend import mend
from corridor_review.core.mending.steps import Step
from corridor_review.core.standards.settings import criteria_at

AT_60 = Settings("tw-highway-2026", 60, "design")
STANDARDS = [
    ("tw-highway-2026", 60),
    ("tw-highway-2026", 80),
    ("tw-highway-1986", 50),
    ("aashto-2018", 70),
    ("aashto-2018-us", 40),
    ("cn-jtg-b01-2014", 60),
    ("tw-urban-2022", 50),
]


def laid(legs, headings, curves, pvis=()):
    """`pvis` are (station, grade that ends there, length of curve); the last grade is 1 %."""
    places = np.r_[0, np.cumsum(np.array(legs) * np.exp(1j * np.array(headings)))].tolist()
    pis = tuple(Pi(place, *size) for place, size in zip(places, [(), *curves, ()]))
    design, points = Design("road", pis, Frame(None)), [Pvi(0.0, 100.0)]
    for at, percent, length in [*pvis, (design.alignment.plan.length_m, 1, 0)]:
        height = points[-1].elevation_m + percent / 100 * (at - points[-1].station_m)
        points.append(Pvi(float(at), float(height), length / 2, length / 2))
    return design.with_pvis(points)


def found(design, settings=AT_60, severity="fail", terrain=None):
    findings = review_route(design.route(), terrain, settings).findings
    return [finding for finding in findings if finding.severity == severity]


def rules(*arguments, **options):
    return {finding.rule for finding in found(*arguments, **options)}


def legal_design(rng, settings, legs=8):
    headings = np.cumsum(rng.uniform(0.3, 0.8, legs) * np.resize([1, -1], legs))
    design = laid(rng.uniform(800, 1200, legs), headings, [()] * (legs - 1))
    pis = list(design.pis)
    for index in range(1, legs):
        pis[index] = with_legal_curve(pis, index, criteria_at(settings), settings.section)
    stations = (np.arange(1, legs) + rng.uniform(-0.1, 0.1, legs - 1)) * 750
    grades = rng.uniform(0.8, 2.2, legs) * np.resize([1, -1], legs)
    pvis = [(at, grade, 300) for at, grade in zip(stations, grades)]
    return laid(
        np.abs(np.diff([pi.place for pi in pis])), headings, [pi[1:] for pi in pis[1:-1]], pvis
    )


def spoilt(design, rng):
    pis, pvis = list(design.pis), list(design.pvis)
    index = int(rng.integers(1, 3))
    pis[index] = Pi(pis[index].place, *[(), (40,), (45, 5, 5)][rng.integers(3)])
    first, second = rng.permutation([1, 2, 3])[:2]
    half = rng.choice([0.0, 5.0])
    pvis[first] = replace(pvis[first], before_m=half, after_m=half)
    pvis[second] = replace(pvis[second], elevation_m=pvis[second].elevation_m + rng.uniform(-8, 8))
    return design.with_pvis(pvis).with_pis(pis)


@pytest.mark.parametrize("seed", range(len(STANDARDS)))
def test_a_spoilt_design_is_cleared_and_nothing_far_away_moves(seed):
    rng, settings = np.random.default_rng(seed), Settings(*STANDARDS[seed % 7], "design")
    good = legal_design(rng, settings)
    untouched = mend(good, None, settings)
    assert (untouched.design, untouched.changes, untouched.left) == (good, (), ())
    bad = spoilt(good, rng)
    mended = mend(bad, None, settings)
    assert rules(bad, settings)
    assert not rules(mended.design, settings)
    assert 1 <= len(mended.changes) <= 5
    assert (mended.design.pis[0], *mended.design.pis[3:]) == (bad.pis[0], *bad.pis[3:])
    before, after = (
        each.profile.elevation_m(each.plan.length_m - np.arange(0, 2000, 50.0))
        for each in (bad.alignment, mended.design.alignment)
    )
    assert after == pytest.approx(before, abs=0.02)


SHARP = laid([700, 700], [0, 1.2], [(90, 60, 60)], [(300, 3, 20), (1000, -2, 200)])


def test_with_room_only_the_sizes_change_and_only_to_the_limits():
    mended = mend(SHARP, None, AT_60)
    assert mended.design.pis[1] == SHARP.pis[1]._replace(radius_m=120)
    crest = mended.design.pvis[1]
    assert (crest.station_m, crest.elevation_m) == pytest.approx((300, 109))
    assert 65 <= 2 * crest.before_m <= 66  # K 13, for a change of 5 %
    assert [change.part for change in mended.changes] == ["profile", "plan"]
    assert "Radius 90 m" in str(mended.changes[1].before)
    assert "requires 120 m" in str(mended.changes[1].why)


@pytest.mark.parametrize(
    ("rule", "design"),
    [
        ("runoff", laid([600, 90, 600], [0, 0.4, 0], [(200,), (200,)])),
        ("curve_length", laid([600, 600], [0, 0.03], [(1500,)])),
        ("min_radius", laid([600, 70, 600], [0, 0.5, 1], [(), ()])),
        (
            "compound_curve",
            laid([600, 530 * np.tan(0.25), 600], [0, 0.5, 1], [(130, 0, 0), (400, 0, 0)]),
        ),
        ("max_grade", laid([2000], [0], [], [(800, 0.5, 200), (1000, 10, 200)])),
        ("limit_length", laid([3000], [0], [], [(800, 0.5, 200), (1500, 7, 200)])),
        ("truck_speed", laid([3000], [0], [], [(800, 1, 150), (1100, 6, 90), (1350, 7.5, 150)])),
        ("vertical_curve", laid([2000], [0], [], [(900, 2, 20), (930, -2, 20), (960, 3, 20)])),
    ],
)
def test_each_kind_of_fault_is_cleared_between_the_same_ends(rule, design):
    assert rule in rules(design)
    mended = mend(design, None, AT_60).design
    assert not rules(mended)
    before, after = (each.route() for each in (design, mended))
    assert after.line.points[[0, -1]] == pytest.approx(before.line.points[[0, -1]], abs=0.01)
    assert [mended.pvis[end].elevation_m for end in (0, -1)] == [
        design.pvis[end].elevation_m for end in (0, -1)
    ]
    assert max(map(LineString(before.line.points).distance, map(Point, after.line.points))) < 20


def test_a_steep_grade_on_a_sharp_curve_is_eased():
    settings = replace(AT_60, overrides={"composite_grade_pct": 9.5})
    design = laid([900, 900], [0, 1], [(120, 60, 60)], [(750, 1, 150), (1050, 6, 150)])
    assert "composite_grade" in rules(design, settings)
    assert not rules(mend(design, None, settings).design, settings)


def test_a_cutting_that_hides_the_road_gets_a_flatter_curve():
    road = KnownRoad([(1300, 1)], 100, bend(500, 120, 100, 60))
    terrain = road.terrain(beside=lambda _, left: 8.0 * (np.abs(left) > 4.5), margin=100)
    settings = replace(AT_60, section=replace(AT_60.section, shoulder_width_m=0.25, cut_slope=0.2))
    line = Route.from_line(road.vertices(z=True), terrain.grid.crs)
    design = Design.of(review_route(line, terrain, settings).alignment, "road")
    assert rules(design, settings, terrain=terrain) == {"stopping_sight"}
    mended = mend(design, terrain, settings).design
    assert not rules(mended, settings, terrain=terrain)
    # S² / 8 M, for 70 m of sight and 2 m from the lane to the foot of the cut
    assert mended.pis[1].radius_m == pytest.approx(70**2 / 16, rel=0.1)


def test_what_is_locked_accepted_or_of_the_other_part_stays_and_is_told():
    locked = mend(replace(SHARP, locked_pis=frozenset([1])), None, AT_60)
    assert locked.design.pis == SHARP.pis
    assert ["locked" in str(reason) for reason in locked.left] == [True, True]
    accepted = [(f.rule, f.span) for f in found(SHARP) if f.rule in ("min_radius", "spiral")]
    excused = mend(SHARP, None, AT_60, accepted=accepted)
    assert (excused.design.pis, excused.left) == (SHARP.pis, ())
    assert rules(excused.design) == {"min_radius", "spiral"}
    plan = mend(SHARP, None, AT_60, parts="plan")
    assert {change.part for change in plan.changes} == {"plan"}
    assert "only the plan" in str(plan.left[0])


def test_a_control_height_stays():
    at = np.array([310.0])
    (point,), height = SHARP.alignment.points(at), SHARP.alignment.profile.elevation_m(at)
    around = Surroundings(control_heights=[(*point, height[0])])
    mended = mend(SHARP, None, AT_60, surroundings=around).design
    assert not rules(mended)
    assert mended.alignment.profile.elevation_m(at) == pytest.approx(height, abs=0.01)


def test_a_control_height_in_the_way_is_named_and_blocks_no_more_than_it_must():
    design = laid([900, 800], [0, np.pi / 2], [(60,)])
    at = np.array([887.0])  # the middle of the arc
    (point,), height = design.alignment.points(at), design.alignment.profile.elevation_m(at)
    settings = Settings("tw-highway-2026", 70, "design")
    assert rules(design, settings) == {"min_radius", "spiral", "curve_length"}
    assert not mend(design, None, settings).left
    around = Surroundings(control_heights=[(*point, height[0])])
    mended = mend(design, None, settings, surroundings=around)
    assert rules(mended.design, settings) == {"min_radius"}
    assert ["control height stands in the way" in str(each) for each in mended.left] == [True]


def test_sound_repairs_are_kept_when_others_make_a_new_failure():
    # Flatter curves shorten the road, and so make its second grade too steep.
    design = laid([500] * 5, [0, 1.2, 0, 1.2, 0], [(270, 25, 25), *[(90, 70, 70)] * 3])
    end_m = design.alignment.plan.length_m
    pvis = [Pvi(0, 0), Pvi(750, 7.5, 100, 100), Pvi(end_m, 7.5 + 0.0399 * (end_m - 750))]
    design = replace(design.with_pvis(pvis), locked_pvis=frozenset([1]))
    settings = replace(AT_60, overrides={"max_grade_pct": 4})
    assert rules(design, settings) == {"spiral", "min_radius"}
    mended = mend(design, None, settings)
    assert rules(mended.design, settings) == {"min_radius"}
    assert mended.design.pis[1].entry_spiral_m >= 60**3 / 24 / 270
    assert mended.left
    assert all("locked point stands in the way" in str(each) for each in mended.left)


@pytest.mark.parametrize("rule", ["spiral", "curve_length", "vertical_curve"])
def test_the_cure_of_one_warning_changes_one_point(rule):
    design = laid([700, 700], [0, 0.5], [(125, 50, 50)], [(300, 3, 70), (1000, -2, 10)])
    (warning,) = [f for f in found(design, severity="warn") if f.rule == rule]
    mended = mend(design, None, AT_60, only=[(rule, warning.span)])
    assert len(mended.changes) == 1
    assert rule not in rules(mended.design, severity="warn")
    assert rules(mended.design) == rules(design)


@pytest.mark.parametrize(("allowed_m", "is_mended"), [(30.0, True), (5.0, False)])
def test_no_repair_moves_the_profile_by_more_than_a_bridges_height(allowed_m, is_mended):
    """A rise of 48 m in 200 m is to be eased to 8 %, so its two ends move by about 16 m."""
    cliff = laid([3000], [0], [], [(1400, 0, 100), (1600, 24, 100)])
    section = Section(bridge_height_m=allowed_m, tunnel_depth_m=2 * allowed_m)
    settings, station = replace(AT_60, section=section), np.arange(0, 3000, 5.0)
    mended = mend(cliff, None, settings)
    before, after = (each.alignment.profile.elevation_m(station) for each in (cliff, mended.design))
    assert np.abs(after - before).max() <= allowed_m
    assert ("max_grade" not in rules(mended.design, settings)) == is_mended
    assert bool(mended.left) != is_mended


@pytest.mark.parametrize(("turn", "is_mended"), [(1.2, True), (2.8, False)])
def test_no_repair_moves_the_line_by_more_than_the_least_radius(turn, is_mended):
    """From R 30 m to 120 m, the middle of the curve would move by 19 m, or by 440 m."""
    tight = laid([2000, 2000], [0, turn], [(30, 30, 30)])
    mended = mend(tight, None, AT_60)
    before, after = (LineString(each.route().line.points) for each in (tight, mended.design))
    assert before.hausdorff_distance(after) <= 120
    assert ("min_radius" not in rules(mended.design)) == is_mended
    assert is_mended or "120 m" in str(mended.left[0])


@pytest.mark.parametrize(("apart_m", "is_mended"), [(160, True), (25, False)])
def test_no_repair_makes_the_road_run_into_itself(apart_m, is_mended):
    """It curls inwards, and ends this far inside a sharp corner, which its cure will cut."""
    inside = apart_m / np.sqrt(2)
    corners = [0, 1500, 1500 + 900j, 600 + 900j, 1500 - inside + inside * 1j]
    curves = [(), (30, 30, 30), (150, 60, 60), (150, 60, 60), ()]
    design = Design(
        "road", tuple(map(lambda at, size: Pi(at, *size), corners, curves)), Frame(None)
    )
    assert "self_crossing" not in rules(design, severity="unchecked")
    mended = mend(design, None, AT_60).design
    assert "self_crossing" not in rules(mended, severity="unchecked")
    assert LineString(mended.route().line.points).is_simple
    assert not is_mended or "min_radius" not in rules(mended)


def test_an_accepted_failure_is_no_part_of_the_failing_length():
    accepted = [(each.rule, each.span) for each in found(SHARP) if each.from_m < 450]
    mended = mend(SHARP, None, AT_60, accepted=accepted)
    assert rules(mended.design) == {rule for rule, _ in accepted}
    assert mended.after.fail_m == 0 < mended.before.fail_m


def test_a_change_quotes_the_failure_as_it_was_given():
    crest = laid([1175], [0], [], [(900, 12 / 9, 20), (1100, -36 / 11, 100)])
    settings = Settings("tw-highway-1986", 60, "design")
    assert "crest curve of 20 m" in str(mend(crest, None, settings).changes[0].why)


def test_no_spiral_is_made_too_short_to_set_out():
    """Only a few metres would ease so slight a change of radius."""
    sharp, flat = 100, 104
    joined = laid([600, (sharp + flat) * np.tan(0.4), 600], [0, 0.8, 1.6], [(sharp,), (flat,)])
    mended = mend(joined, None, AT_60).design
    assert mended.pis != joined.pis
    assert all(each == 0 or each >= 10 for pi in mended.pis for each in pi[2:4])


def test_a_repair_beside_an_exception_leaves_it_where_it_is():
    pis = [(0, 0), (500, 0), (900, 300), (1000, 310), (1080, 200), (1600, 202)]
    pis = [Pi(complex(*each)) for each in pis]
    settings = Settings("tw-highway-1986", 60, "design")
    pis = with_legal_curves(pis, range(1, 5), criteria_at(settings), settings.section)
    design = Design("road", tuple(pis), Frame(None))
    (sharp,) = [each for each in found(design, settings) if each.rule == "min_radius"]
    mended = mend(design, None, settings, accepted=[(sharp.rule, sharp.span)])
    line = LineString(mended.design.route().line.points)
    assert max(line.distance(Point(at)) for at in design.route().line.between(sharp.span)) < 2.1


def test_a_failure_that_only_becomes_unchecked_is_not_called_mended():
    adverse = Crossfalls((0.0, 1400.0), (-2.0, -2.0), (-2.0, -2.0))
    design = replace(SHARP, superelevation=adverse)
    assert {"min_radius", "superelevation"} <= rules(design)
    mended = mend(design, None, AT_60)
    assert "superelevation" in rules(mended.design, severity="unchecked")
    assert any(str(each).startswith("Not shown to be mended") for each in mended.left)


def test_a_rise_too_steep_from_end_to_end_is_left_with_the_reason():
    design = laid([1000], [0], []).with_pvis([Pvi(0, 0), Pvi(500, 55, 50, 50), Pvi(1000, 120)])
    mended = mend(design, None, AT_60)
    assert mended.design.pvis == design.pvis
    assert any("lengthen the route" in str(reason) for reason in mended.left)


def test_each_stretch_is_mended_for_its_own_speed():
    design = laid([700, 900, 700], [0, 1, 0], [(100, 70, 70)] * 2)
    mended = mend(replace(design, speeds=((Span(0, 1100), 50.0),)), None, AT_60)
    assert [pi.radius_m for pi in mended.design.pis[1:3]] == [100, 120]


def test_a_search_that_is_cut_short_keeps_its_gains_and_tells_of_the_rest(monkeypatch):
    monkeypatch.setattr(Effort, "for_length", lambda _: Effort(70))
    design = laid([500] * 13, np.resize([0, 1.2], 13), [(90, 70, 70)] * 12)
    before, mended = found(design), mend(design, None, AT_60)
    after = found(mended.design)
    assert 0 < len(after) < len(before)
    assert {each.rule for each in after} <= {each.rule for each in before}
    assert ["reached its limit" in str(each) for each in mended.left] == [True] * len(after)
    assert mend(design, None, AT_60).design.pis == mended.design.pis
    assert len(found(mend(mended.design, None, AT_60).design)) < len(after)


def test_a_repair_is_repeated_only_where_its_points_are_as_they_were():
    design = laid(
        [500] * 5, [0, 1, 0, 1, 0], [(90,)] * 4, [(at, at / 900, 20) for at in (1500, 1800, 2100)]
    )

    def with_radius(given, index, radius):
        pis = list(given.pis)
        pis[index] = pis[index]._replace(radius_m=radius)
        return given.with_pis(pis)

    step = Step(design, with_radius(design, 4, 150), [])
    elsewhere = with_radius(design, 1, 200)
    assert [pi.radius_m for pi in step.repeated_on(elsewhere).pis[1:-1]] == [200, 90, 90, 150]
    assert step.repeated_on(with_radius(design, 3, 200)) is None
    pvis = list(design.pvis)
    pvis[2] = replace(pvis[2], before_m=50, after_m=50)
    step = Step(design, design.with_pvis(pvis), [])
    repeated = step.repeated_on(elsewhere).pvis[2]
    shorter_m = 110 * (2 * np.tan(0.5) - 1)
    assert (repeated.station_m, repeated.before_m) == pytest.approx((1800 - shorter_m, 50))
    assert step.repeated_on(with_radius(design, 4, 200)) is None


def test_it_can_be_cancelled():
    with pytest.raises(Cancelled):
        mend(SHARP, None, AT_60, progress=Progress(cancelled=lambda: True))


def test_the_solver_finds_the_nearest_point_of_a_disc():
    def model(rows):
        return rows - (3, 4), 1 - np.hypot(*rows.T)[:, None]

    assert least_move(model, np.array([3.0, 4]), np.ones(2)) == pytest.approx((0.6, 0.8), abs=1e-3)
    assert least_move(model, np.array([3.0, 4]), np.array([1, 0])) is None


@pytest.mark.parametrize("seed", range(6))
def test_an_exception_that_shifts_by_an_eye_does_not_stop_the_mending_of_another_bend(seed):
    at_40 = Settings("tw-highway-2026", 40, "design")
    legs = np.random.default_rng(seed).uniform(370, 410, 3)
    local, start = laid(legs, [0.7, -0.7, 0.7], [(45, 35, 35)] * 2), complex(*ORIGIN + (100, 300))
    pis = tuple(pi._replace(place=pi.place + start) for pi in local.pis)
    design = replace(local, frame=Frame(CRS), pis=pis)
    land = country(lambda x, y: 97 + x / 100 + y / 50 + 4 * np.sin(x / 37 + seed), 1200, 2)
    first = [(f.rule, f.span) for f in found(design, at_40, terrain=land) if f.from_m < 560]
    mended = mend(design, land, at_40, accepted=first)
    assert [f.from_m < 560 for f in found(mended.design, at_40, terrain=land)] == [True] * 2
