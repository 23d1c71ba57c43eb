import numpy as np
import pytest
from roads import KnownRoad
from shapely import wkt

from corridor_review.core import InputError
from corridor_review.core.formats.lines.joining import Piece, join_pieces
from corridor_review.core.geometry.chainage import Chainage


def piece(points, **details):
    flat = (
        np.array(wkt.loads(f"LINESTRING ({points})").coords) if isinstance(points, str) else points
    )
    return Piece("1", np.column_stack([flat, np.zeros(len(flat))]), **details)


@pytest.mark.parametrize(
    ("lines", "lengths"),
    [
        pytest.param(["0 0, 0 100"], [100], id="due north"),
        pytest.param(["0 0, 0 0, 50 0, 50 0, 100 0"], [100], id="repeated vertices"),
        pytest.param(["0 0, 100 0", "102 0, 200 0"], [200], id="small gap"),
        pytest.param(["0 0, 100 0", "120 0, 200 0"], [80, 100], id="wide gap"),
        pytest.param(["0 0, 100 0", "100 0, 300 0", "100 0, 100 50"], [50, 300], id="side street"),
        pytest.param(["0 0, 400 0", "400 0, 200 150, 0 0"], [400, 500], id="alternatives"),
        pytest.param(["0 0, 900 0", "0 300, 400 0, 900 0"], [900, 1000], id="one last stretch"),
        pytest.param(["0 0, 900 0", "0 0, 960 280"], [900, 1000], id="from one start"),
        pytest.param(["0 0, 900 0", "900 0, 600 0"], [300, 900], id="a leftover on its end"),
        pytest.param(["0 0, 900 0", "900 0, 660 70"], [1150], id="a switchback in two pieces"),
        pytest.param(
            ["0 0, 200 0", "200 0, 400 0", "0 0, 200 150", "200 150, 400 0"],
            [400, 500],
            id="alternatives in pieces",
        ),
        pytest.param(["0 0, 400 0, 400 300, 0 0"], [1200], id="closed line"),
        pytest.param(["0 0, 400 0", "400 0, 400 300", "400 300, 0 0"], [1200], id="loop of pieces"),
        pytest.param(["0 0, 100 0", "100 0, 0 0"], [100], id="duplicate"),
        pytest.param(["0 0, 100 0, 200 0, 100 0, 0 0"], [200], id="out and back"),
        pytest.param(["0 0, 200 0, 150 0, 300 0"], [300], id="backtrack"),
        pytest.param(["0 0, 100 0, 100 80, 100 0, 300 0"], [80, 300], id="spur"),
        pytest.param(["0 0, 100 0", "5 5, 5 5"], [100], id="no length"),
    ],
)
def test_pieces_make_these_routes(lines, lengths):
    routes, _ = join_pieces(map(piece, lines), None)
    assert sorted(route.length_m for route in routes) == pytest.approx(lengths)
    assert all(route.heights_m is None for route in routes)


@pytest.mark.parametrize("seed", range(5))
def test_order_and_direction_do_not_matter(seed):
    random, road = np.random.default_rng(seed), KnownRoad([(1000, 0)])
    pieces = [
        piece(road.vertices(10, at, at + 200)[:: random.choice([1, -1])], bridge=at == 400)
        for at in range(0, 1000, 200)
    ]
    (route,), notes = join_pieces(random.permutation(pieces), "EPSG:3826")
    assert (route.length_m, *route.bridges[0]) == pytest.approx((1000, 400, 600), abs=0.01)
    assert not notes


def test_names_keep_routes_apart_and_forks_are_told():
    lines = [
        ("0 0, 100 0", "a"),
        ("100 0, 200 0", "b"),
        ("200 0, 300 -20", "b"),
        ("200 0, 300 20", "b"),
    ]
    routes, _ = join_pieces((piece(points, name=name) for points, name in lines), None)
    assert [(route.name, "fork" in str(route.notes)) for route in routes] == [("a", False)] + [
        (f"b ({number})", True) for number in (1, 2, 3)
    ]


def test_limits_of_size():
    _, (note,) = join_pieces([piece("0 0, 600000 0")], None)
    assert "500 km" in str(note)
    with pytest.raises(InputError, match="20,000 km"):
        join_pieces((piece(f"0 {row}, 400000 {row}") for row in range(60)), None)


def test_chainage():
    chainage = Chainage(950.0, ((500.0, 2000.0),))
    assert [chainage.label(at) for at in (0, 49.6, 750)] == ["0K+950", "1K+000", "2K+250"]
    assert [chainage.label(750, style) for style in ("K3+250", "106+63")] == ["K2+250", "73+82"]
    assert chainage.ticks(0, 800, 250) == [50, 300, 500, 750]
    assert chainage.distance_m(2250) == 750
