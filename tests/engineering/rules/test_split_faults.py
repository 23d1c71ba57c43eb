"""A fault does not pass for being cut into pieces: by a flatter grade, slight breaks or a joint."""

import numpy as np
import pytest
from exact_roads import JTG, URBAN, exact, reviewed
from roads import CRS, ORIGIN, KnownRoad, bend, found
from shapely.geometry import LineString, MultiPoint, box

from corridor_review.core import InputError, Obstacle, Route
from corridor_review.core.base.progress import UNWATCHED
from corridor_review.core.formats.lines.approaches import with_approaches


def street(*grades):
    return reviewed(exact(KnownRoad([(200, 0), *grades, (200, 0)])), 50, standard=URBAN)


@pytest.mark.parametrize("piece", [(41, 5.5), (41, 6.2), (1, 0), (50, 2)])
def test_only_an_easing_section_ends_a_climb(piece):
    (finding,) = found(street((440, 7.5), piece, (440, 7.5)), "limit_length")
    assert (finding.severity, finding.value) == ("fail", pytest.approx(880 + piece[0]))


def test_a_climb_in_pieces_under_jtg():
    road = KnownRoad([(550, 6), (150, 3.5), (550, 6)])
    assert found(reviewed(exact(road), 60, standard=JTG), "limit_length", severity="fail")


@pytest.mark.parametrize(
    ("grades", "fails"),
    [
        ([(600, 6), (200, 3), (600, 6)], False),
        ([(200, 2.8), *[(600, 6), (200, 2.9)] * 3], False),
        ([(600, 6), (100, 3), (600, 6)], True),
        ([(600, 6), (1300, 3)], True),
        ([(700, 3), (700, 2.98)], True),
        ([(700, 3.2), (700, 3)], True),
    ],
)
def test_jtg_lets_three_percent_ease_a_climb_though_it_limits_its_length(grades, fails):
    review = reviewed(exact(KnownRoad(grades)), 60, standard=JTG)
    assert bool(found(review, "limit_length", severity="fail")) == fails


@pytest.mark.parametrize(
    ("piece", "eases"), [((61, 2.9), True), ((60, 2), False), ((90, 3), False)]
)
def test_the_figures_of_an_urban_easing_section_may_not_be_equalled(piece, eases):
    review = street((490, 7), piece, (490, 7))
    assert bool(found(review, "easing_section") + found(review, "limit_length")) != eases


@pytest.mark.parametrize(("apart", "fails"), [(0.1, True), (1, True), (5, False), (40, False)])
@pytest.mark.parametrize("sign", [1, -1])
def test_slight_breaks_make_a_curve(apart, fails, sign):
    grades = [(300, -3), *((apart, -3 + 0.45 * n) for n in range(1, 13)), (300, 2.85)]
    road = KnownRoad([(length, sign * grade) for length, grade in grades])
    review = reviewed(exact(road), 40, standard="tw-highway-2026")
    lengths = [f.value for f in found(review, "vertical_curve", severity="fail")]
    assert lengths == pytest.approx([13 * apart] * fails, abs=0.01)


def marks(*lines, name=None):
    """The rules that are marked unchecked on each line of a network."""
    routes = [Route.from_line(np.add(line, [*ORIGIN, 100]), CRS) for line in lines]
    linked = with_approaches(routes, [name or str(n) for n in range(len(lines))], UNWATCHED)
    reviews = (reviewed(route, standard="tw-highway-2026") for route in linked)
    return [
        {f.rule for f in found(review, severity="unchecked") if "another" in f.message}
        for review in reviews
    ]


CLIMB = [(0, 0, 0), (250, 0, 17.5)]


@pytest.mark.parametrize(("aside", "is_followed"), [(20, True), (-35, True), (100, False)])
def test_a_climb_over_a_stagger(aside, is_followed):
    _, upper = marks(CLIMB, [(250, aside, 17.5), (500, aside, 35)])
    assert ("limit_length" in upper) == is_followed


@pytest.mark.parametrize(("top", "is_marked"), [(35, True), (18, False)])
def test_a_climb_that_joins_a_line_between_its_ends(top, is_marked):
    joining, _ = marks(CLIMB, [(250, -60, 17.5), (250, 0, 17.5), (500, 0, top)])
    assert ("limit_length" in joining) == is_marked


@pytest.mark.parametrize(
    ("end", "rules"),
    [
        ((500, 5, 5), set()),
        ((500, 0, -5), {"vertical_curve", "stopping_sight"}),
        ((500, 0, 12), {"vertical_curve"}),
        ((450, 150, 5), {"min_radius", "stopping_sight"}),
    ],
)
def test_a_joint_is_marked_for_what_it_could_break(end, rules):
    lines = [(0, 0, 0), (250, 0, 2.5)], [(250, 0, 2.5), end]
    assert marks(*lines) == [rules, rules]
    assert not any(marks(*lines, [(250, 0, 2.5), (250, -200, 2.5)]))


@pytest.mark.parametrize(
    ("gap", "end", "rules"),
    [
        (6, (300, 0, -18), {"vertical_curve", "stopping_sight"}),
        (6, (260, 150, 3), {"min_radius", "stopping_sight"}),
        (6, (300, 0, 3), set()),
        (150, (300, 0, -18), set()),
        (150, (260, 150, 3), set()),
    ],
)
def test_a_gap_in_a_named_road_is_marked_unless_a_legal_curve_could_fill_it(gap, end, rules):
    resumed = np.array([250 + gap, 0, 2.5])
    assert marks([(0, 0, 0), (250, 0, 2.5)], [resumed, resumed + end], name="A") == [rules, rules]


def test_a_joint_within_legal_curves_is_not_marked():
    road = KnownRoad([(300, 3), (300, -3)], 120, bend(200, 150, 200))
    halves = (road.vertices(20, start, start + 300, z=True) for start in (0, 300))
    assert not any(marks(*(half - [*ORIGIN, 100] for half in halves)))


@pytest.mark.parametrize("cell", [3, 5])
def test_cutting_back_cures_on_coarse_cells(cell):
    road = KnownRoad([(600, 0)], bends=bend(200, 150, 230))

    def failures(offset):
        terrain = road.terrain(cell, lambda _, left: 6.0 * (left > offset))
        review = reviewed(exact(road), 80, terrain)
        return found(review, "stopping_sight", severity="fail", direction="forward")

    assert not failures(float(failures(5)[0].cure.split("back to ")[1].split()[0]))


def test_an_obstacle_from_shapely():
    assert Obstacle(box(0, 0, 2, 1), 3).outline.shape == (5, 2)
    assert Obstacle(LineString([(0, 0), (2, 1)]), 3).outline.tolist() == [[0, 0], [2, 1]]
    with pytest.raises(InputError, match="outline"):
        Obstacle(MultiPoint([(0, 0), (2, 1)]), 3)
