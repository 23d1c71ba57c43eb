"""What was drawn to a round figure is judged alike anywhere in a projection's zone."""

import numpy as np
import pytest
from exact_roads import JTG, URBAN, reviewed
from roads import KnownRoad, at, found

from corridor_review.core import Route, Surroundings
from corridor_review.core.formats.lines.joining import Piece, join_pieces

UTM = "EPSG:32651"


@pytest.fixture(params=[(500_000, 2_600_000), (820_000, 200_000)], ids=["0.9996", "1.0009"])
def origin(request):
    return np.array([*request.param, 0.0])


def drawn(origin, grades, curve=0.0):
    """A straight road whose lengths are those of the grid."""
    road = KnownRoad(grades, curve)
    east = np.arange(0, road.length + 1, 5.0)
    return Route.from_line(origin + np.column_stack([east, 0 * east, road.z(east)]), UTM)


@pytest.mark.parametrize(
    ("piece", "eases"), [((60, 2), False), ((100, 3), False), ((65, 2.95), True)]
)
def test_an_urban_easing_section_may_not_equal_its_figures(origin, piece, eases):
    review = reviewed(drawn(origin, [(380, 8), piece, (380, 8)], 40), 50, standard=URBAN)
    assert bool(found(review, "limit_length")) != eases


@pytest.mark.parametrize(("change", "fails"), [(0.5, True), (0.49, False)])
def test_a_break_of_half_a_point_needs_a_curve(origin, change, fails):
    route = drawn(origin, [(300, 2), (300, 2 - change)])
    assert bool(found(reviewed(route, 40, standard="tw-highway-2026"), "vertical_curve")) == fails


@pytest.mark.parametrize(("length", "fails"), [(60, False), (59.5, True)])
def test_a_sag_of_the_least_radius_passes(origin, length, fails):
    review = reviewed(drawn(origin, [(300, -3), (300, 3)], length), standard=JTG)
    assert bool(found(review, "vertical_curve", severity="fail")) == fails
    assert (at(review, "supported_kmh", 300) < 60) == fails


@pytest.mark.parametrize(("aside", "counts"), [(30, True), (30.2, False)])
def test_a_junction_counts_within_30_m(origin, aside, counts):
    around = Surroundings(junctions=[origin[:2] + (150, aside)])
    review = reviewed(drawn(origin, [(300, 6)]), surroundings=around, standard="tw-highway-2026")
    assert bool(found(review, "junction_grade")) == counts


@pytest.mark.parametrize(("apart", "is_one"), [(30, True), (30.2, False)])
def test_points_within_30_m_are_one_junction(origin, apart, is_one):
    around = Surroundings(junctions=[origin[:2] + (100, 0), origin[:2] + (100 + apart, 0)])
    review = reviewed(drawn(origin, [(300, 1)]), surroundings=around, standard=JTG)
    assert bool(found(review, "junction_spacing")) != is_one


def joined(origin, second, name):
    lines = [(0, 0, 0), (200, 0, 14)], second
    pieces = [Piece(each, origin + line, name=each) for line, each in zip(lines, ("A", name))]
    return join_pieces(pieces, UTM)[0]


@pytest.mark.parametrize(("gap", "count"), [(5, 1), (5.1, 2)])
def test_a_gap_of_5_m_is_joined(origin, gap, count):
    assert len(joined(origin, [(200 + gap, 0, 14), (400, 0, 28)], "A")) == count


@pytest.mark.parametrize(("gap", "aside", "name"), [(60, 0, "B"), (250, 0, "A"), (0, 40, "B")])
@pytest.mark.parametrize(("times", "is_followed"), [(1, True), (1.01, False)])
def test_a_climb_is_followed_over_the_widest_breaks(origin, gap, aside, name, times, is_followed):
    start = np.array([200 + times * gap, times * aside, 14 + 0.07 * gap])
    _, upper = joined(origin, [start, start + (200, 0, 14)], name)
    assert bool(found(reviewed(upper), "limit_length")) == is_followed
