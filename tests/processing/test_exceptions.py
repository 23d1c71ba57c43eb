"""An accepted exception stays at its place on the ground, or is told as lapsed."""

import gzip
from pathlib import Path

import numpy as np
import pytest
from gis_files import rows, write_features
from headless import run
from roads import CRS, KnownRoad

from corridor_review.core.geometry.frame import Frame
from corridor_review.gis.store.geopackage import opened, points_of
from corridor_review.gis.store.lapses import lapsed_exceptions
from corridor_review.gis.store.pairing import Placed, candidates, one_to_one
from corridor_review.gis.store.places import Place
from corridor_review.gis.store.saved_review import SavedReview
from corridor_review.ui.runner import Feedback


def hills(first=10.0, length=400):
    """Two like climbs, each as far from its end of the road as the other."""
    grades = [(500, 1), (length, first), (1000 - length, 1), (400, 10), (500, 1)]
    return KnownRoad(grades, 200).vertices(z=True)


@pytest.fixture
def review(tmp_path):
    """Reviews lines, given by name, into one file."""

    def reviewed(lines, crs=CRS, feedback=None, **others):
        moved = [
            (np.c_[Frame(CRS).to(Frame(crs), line[:, :2]), line[:, 2]], {"name": name})
            for name, line in lines.items()
        ]
        source = write_features(tmp_path / f"{len(list(tmp_path.iterdir()))}.gpkg", moved, crs)
        given = {"CENTRELINE": source, "NAME_FIELD": "name", "PROFILE": "design", "SPEED": 60}
        return run("review", feedback, **given | others, OUTPUT=tmp_path / "review.gpkg")

    return reviewed


def accept(path, remark="rock", **equal):
    first = min(rows(path, "findings", rule="max_grade", **equal), key=lambda row: row["from_m"])
    SavedReview(path, "en").set_exceptions([first["number"]], remark)


def accepted(path):
    """The route of each, and whether it is on the far climb."""
    return [
        (row["route"], 1500 < row["from_m"] < 1900) for row in rows(path, "findings", accepted=1)
    ]


def lapsed(path):
    return [row["remark"] for row in lapsed_exceptions(SavedReview(path, "en"))]


def ends(row, crs):
    """Where traffic enters and leaves a finding."""
    points = Frame(crs).to(Frame(CRS), points_of(row["geom"])[[0, -1]])
    if row["direction"] == "both":
        return points[np.argsort(points[:, 0])]
    return points if row["direction"] == "forward" else points[::-1]


@pytest.mark.parametrize("seed", range(4))
def test_each_exception_is_at_its_own_place_or_is_told_as_lapsed(review, seed):
    random, line = np.random.default_rng(seed), hills()
    path = review({"a": line[20:], "beside": line[20:] + np.array([-4, 9, 0])})
    breaches = [row for row in rows(path, "findings") if row["severity"] != "unchecked"]
    chosen = {f"no. {row['number']}": row for row in breaches if random.random() < 0.5}
    for remark, row in chosen.items():
        SavedReview(path, "en").set_exceptions([row["number"]], remark)
    for step in range(3):
        cut, start = random.integers(40, 200), random.integers(0, 30)
        lines = {f"b{step}": line[start : cut + 1], f"c{step}": line[cut:]}
        lines["a"] = line[20:] + np.array([-4, 9, 0])
        lines = {name: part[:: random.choice([1, -1])] for name, part in lines.items()}
        crs = str(random.choice([CRS, "EPSG:4326", "EPSG:3857"]))
        review(lines, crs)
        held = rows(path, "findings", accepted=1)
        assert sorted([row["remark"] for row in held] + lapsed(path)) == sorted(chosen)
        assert held
        for row in held:
            old = chosen[row["remark"]]
            assert (row["rule"], row["route"] == "a") == (old["rule"], old["route"] == "beside")
            (start_then, end_then), (start_now, end_now) = ends(old, CRS), ends(row, crs)
            way = (end_then - start_then) / np.hypot(*(end_then - start_then))
            assert (end_now - start_now) @ way > 0
            assert 0 < ((start_now + end_now) / 2 - start_then) @ way < old["to_m"] - old["from_m"]
    review({"a": line[20:], "beside": line[20:] + np.array([-4, 9, 0])})
    assert {row["remark"]: row["number"] for row in rows(path, "findings", accepted=1)} == {
        remark: row["number"] for remark, row in chosen.items()
    }


def test_every_exception_follows_a_reversal_a_new_name_and_another_crs(review):
    path = review({"a": hills()})
    with opened(path) as file:
        file.execute("UPDATE findings SET accepted = 1, remark = direction")
    review({"b": hills()}, "EPSG:4326", REVERSE=True)
    turned = {(row["remark"], row["direction"]) for row in rows(path, "findings")}
    assert turned - {("both", "both"), ("reverse", "forward")} == {("forward", "reverse")}
    assert lapsed(path) == []


def test_it_passes_to_no_parallel_road_and_its_lapse_is_told_on_every_run(review, tmp_path):
    path = review({"a": hills()})
    accept(path, "rock <b>")
    for _ in range(2):
        review({"a": hills() + np.array([-3, 7, 0])}, feedback=(feedback := Feedback()))
        assert accepted(path) == []
        assert any('"rock <b>"' in line and "has lapsed" in line for line in feedback.warnings)
    page = run("report", REVIEW=path, OUTPUT=tmp_path / "report.html").read_text()
    assert "Exceptions that have lapsed: 1." in page
    assert "rock &lt;b&gt;" in page
    review({"b": hills()[::-1]})
    assert (accepted(path), lapsed(path)) == ([("b", True)], [])


def test_it_does_not_pass_to_an_alternative_on_the_same_ground(review):
    path = review({"a": hills(), "b": hills()[:130] + np.array([0, 0.5, 0])})
    accept(path, route="a")
    for _ in range(2):
        review({"b": hills()[:130] + np.array([0, 0.5, 0])})
        assert (accepted(path), lapsed(path)) == ([], ["rock"])


def test_a_finding_cannot_worsen_by_small_steps_or_grow(review):
    path = review({"a": hills()})
    accept(path)
    counts = [
        len(accepted(review({"a": hills(*climb)})))
        for climb in ((10.3,), (10.6,), (9.5,), (10.0, 700), (10.0,))
    ]
    assert counts == [1, 0, 1, 0, 1]


def test_accepting_the_worse_finding_ends_the_notice_but_keeps_the_remark(review):
    path = review({"a": hills()})
    accept(path)
    review({"a": hills(12)})
    assert "is worse" in lapsed_exceptions(SavedReview(path, "en"))[0]["why"]
    accept(path, "deeper rock")
    review({"a": hills(12)[::-1]})
    assert lapsed(path) == []
    assert [row["remark"] for row in rows(path, "lapsed_exceptions")] == ["rock"]


def test_neighbours_a_metre_apart_keep_their_own_identities():
    def finding(start, value):
        row = {"route": "a", "rule": "r", "direction": "both", "severity": "warn", "value": value}
        return Placed(row, Place(Frame(None), np.array([[start, 0.0], [start + 40, 0.0]])))

    earlier, later = [finding(0, 1.9), finding(1, 1.6)], [finding(1.6, 1.6), finding(0.7, 1.9)]
    assert one_to_one(candidates(earlier, later)) == dict(zip(earlier, later[::-1]))
    assert one_to_one(candidates(earlier, later[:1])) == {earlier[1]: later[0]}


def test_an_exception_of_format_1_follows_its_finding(files, steep, tmp_path):
    packed = Path(__file__).parents[1] / "stored" / "format_1_review.gpkg.gz"
    files["OUTPUT"].write_bytes(gzip.decompress(packed.read_bytes()))
    (old,) = rows(files["OUTPUT"], "findings", accepted=1)
    (new,) = rows(run("review", **files, REVERSE=True), "findings", accepted=1)
    assert new["remark"] == old["remark"]
    assert new["from_m"] == pytest.approx(steep[0].route().length_m - old["to_m"], abs=10)
