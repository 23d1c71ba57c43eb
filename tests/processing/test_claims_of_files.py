"""What the manual promises of files and algorithms, where no other test holds it."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from designs import landxml
from gis_files import column, rows, wkt, write_features, write_terrain
from headless import RefusedError, run
from osgeo import gdal
from roads import ORIGIN, KnownRoad, bend, country
from test_odd_inputs import reviewed

from corridor_review.gis.report.verdict import Verdict
from corridor_review.gis.store.saved_review import SavedReview
from corridor_review.gis.store.schema import TABLES
from corridor_review.ui.runner import algorithm

DOCS = Path(__file__).resolve().parents[2] / "docs"
LEVEL = KnownRoad([(1000, 1)])


def example(page, heading):
    return re.search(rf"(?s)```csv\n({heading}.*?)```", (DOCS / page).read_text("utf-8"))[1]


def review(folder, features, name="review", **others):
    job = {"STANDARD": "tw-highway-2026", "SPEED": 60, "OUTPUT": folder / f"{name}.gpkg"}
    job |= {"PROFILE": "design"} if name == "review" else {}
    return run(name, CENTRELINE=write_features(folder / "line.gpkg", features), **job | others)


def in_pieces(*tags):
    """The level road in pieces of 100 m, each with its tags."""
    return [(LEVEL.vertices(10, 100 * n, 100 * n + 100, True), tag) for n, tag in enumerate(tags)]


def test_the_algorithms_have_the_names_on_the_scripting_page():
    page = (DOCS / "scripting.md").read_text("utf-8").partition("## Python")[0]
    listed = re.findall(r"(?m)^\| `(\w+)` \|(.*)\|(.*)\|", page)
    assert len(listed) == 7
    for name, parameters, outputs in listed:
        own = algorithm(name)
        lacking = {
            p for p in re.findall("`([A-Z_]+)`", parameters) if not own.parameterDefinition(p)
        }
        assert lacking == ({"PROFILE"} if name == "design" else set())
        assert all(own.outputDefinition(each) for each in re.findall("`([A-Z_]+)`", outputs))


def test_the_page_of_the_review_file_names_every_field_but_the_plugins_own():
    page = (DOCS / "review-file.md").read_text("utf-8")
    tables = (table for name, table in TABLES.items() if name != "layer_styles")
    unnamed = {name for table in tables for name in table.fields if f"`{name}`" not in page}
    assert unnamed == {"azimuth", "elements", "fingerprint", "lane", "roadbed", "step"}


@pytest.mark.parametrize("kind", ["csv", "ods"])
def test_the_example_of_a_table_of_pvis(tmp_path, kind):
    (table := tmp_path / "pvis.csv").write_text(example("inputs.md", "Station"))
    if kind == "ods":
        gdal.VectorTranslate(str(tmp_path / "pvis.ods"), str(table), format="ODS")
    job = {"PROFILE_TABLE": table.with_suffix(f".{kind}"), "START_CHAINAGE": "1K+000"}
    path = review(tmp_path, [(LEVEL.vertices(), {})], **job)
    assert column(path, "grades", "grade_pct") == pytest.approx([4, -2])
    assert column(path, "vertical_curves", "length_m") == pytest.approx([120])


def test_the_example_of_a_table_of_pis(tmp_path):
    (table := tmp_path / "pis.csv").write_text(example("inputs.md", "Easting"))
    path = run("design", PI_TABLE=table, OUTPUT=tmp_path / "design.gpkg")
    (arc,) = rows(path, "horizontal", kind="arc")
    assert (arc["radius_m"], arc["hand"]) == (pytest.approx(300, abs=0.1), "left")
    spirals = rows(path, "horizontal", kind="spiral")
    assert [s["to_m"] - s["from_m"] for s in spirals] == pytest.approx([50, 50], abs=0.1)
    assert rows(path, "checks", rule="max_grade")[0]["status"] == "not checked"


def test_the_example_of_a_table_of_superelevation(tmp_path):
    (table := tmp_path / "e.csv").write_text(example("the-road-across.md", "Station"))
    path = review(tmp_path, [(LEVEL.vertices(z=True), {})], SUPERELEVATION_TABLE=table)
    sides = [column(path, "stations", f"crossfall_{side}_pct")[46] for side in ("left", "right")]
    assert sides == pytest.approx([-6, 14 / 3], abs=0.1)


def test_a_table_over_ten_megabytes_is_refused(tmp_path):
    (table := tmp_path / "pvis.csv").write_text(example("inputs.md", "Station") + "\n" * 10**7)
    with pytest.raises(RefusedError, match="10 MB"):
        review(tmp_path, [(LEVEL.vertices(), {})], PROFILE_TABLE=table)


def test_too_many_vertices_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("corridor_review.core.formats.lines.joining.MAX_VERTICES", 100)
    with pytest.raises(RefusedError, match="100 vertices"):
        review(tmp_path, [(LEVEL.vertices(5, z=True), {})])


@pytest.mark.parametrize(
    ("kind", "field", "values"),
    [
        ("bridge", "橋梁", ["否", "是", "0"]),
        ("bridge", "桥梁", ["", "1", "F"]),
        ("tunnel", "隧道", ["no", "是", "否"]),
        ("tunnel", "other_tags", ['"tunnel"=>"no"', '"lit"=>"no","tunnel"=>"yes"', ""]),
    ],
)
def test_structures_are_found_in_chinese_fields_and_other_tags(tmp_path, kind, field, values):
    path = review(tmp_path, in_pieces(*({field: value} for value in values)))
    (structure,) = rows(path, "structures")
    assert structure["kind"] == kind
    assert (structure["from_m"], structure["to_m"]) == pytest.approx((100, 200), abs=0.5)


def test_a_speed_that_the_standard_lacks_is_the_next_one_up(tmp_path):
    path = review(tmp_path, in_pieces({"v": "62"}, {"v": "63"}, {"v": "45"}), SPEED_FIELD="v")
    assert column(path, "stations", "speed_kmh")[[5, 15, 25]].tolist() == [60, 70, 50]


def test_a_speed_above_all_of_the_standards_is_refused(tmp_path):
    with pytest.raises(RefusedError, match="no design speed 160"):
        review(tmp_path, in_pieces({"v": "160"}), SPEED_FIELD="v")


@pytest.mark.parametrize("height", [-501.0, 8901.0])
def test_heights_that_no_land_has_are_a_gap(tmp_path, height):
    road = KnownRoad([(600, 2)])
    land = road.terrain(beside=lambda s, _: np.where(abs(s - 300) < 40, height - road.z(s), 0))
    dem = write_terrain(tmp_path / "dem.tif", land)
    path = review(tmp_path, [(road.vertices(), {})], DEM=dem, PROFILE="existing")
    (gap,) = rows(path, "findings", rule="no_data")
    assert (gap["from_m"], gap["to_m"]) == pytest.approx((260, 340), abs=10)


def test_a_search_for_more_than_ten_routes_is_refused(tmp_path):
    job = {"START": "{},{}".format(*ORIGIN + 100), "END": "{},{}".format(*ORIGIN + 500)}
    dem = write_terrain(tmp_path / "dem.tif", country(lambda x, _: 50, 600))
    with pytest.raises(RefusedError, match="COUNT"):
        run("findroute", **job, DEM=dem, COUNT=11, OUTPUT=tmp_path / "routes.gpkg")


@pytest.mark.parametrize(
    ("standard", "speed", "height", "blocks"),
    [("aashto-2018", 60, "2", True), ("aashto-2018-us", 40, "2", False),
     ("aashto-2018-us", 40, "2 m", True)],
)  # fmt: skip
def test_a_bare_height_of_an_obstacle_is_feet_under_a_us_standard(
    tmp_path, standard, speed, height, blocks
):
    road = KnownRoad([(600, 0)], bends=bend(200, 150, 200))
    wall = [(road.xy(np.arange(200.0, 400, 5), 5.5), {"height": height})]
    job = {
        "STANDARD": standard,
        "SPEED": speed,
        "OBSTACLES": write_features(tmp_path / "w.gpkg", wall),
    }
    dem = write_terrain(tmp_path / "dem.tif", road.terrain(beside=lambda s, _: -0.5 + 0 * s))
    path = review(tmp_path, [(road.vertices(5, z=True), {})], DEM=dem, **job)
    assert bool(rows(path, "findings", rule="stopping_sight", severity="fail")) == blocks


def test_an_obstacle_of_no_height_is_noted_and_one_below_the_ground_is_refused(tmp_path):
    def with_wall(height):
        wall = [(LEVEL.xy(np.array([200.0, 400]), 6.0), {"height": height})]
        walls = write_features(tmp_path / "walls.gpkg", wall)
        return review(tmp_path, [(LEVEL.vertices(z=True), {})], OBSTACLES=walls)

    assert "height of zero" in str(rows(with_wall(0.0), "notes"))
    assert "height of zero" not in str(rows(with_wall(2.0), "notes"))
    with pytest.raises(RefusedError, match="below zero"):
        with_wall(-9999.0)


@pytest.mark.parametrize("parameter", ["JUNCTIONS", "DECISION_POINTS"])
def test_points_that_are_near_no_route_are_counted(tmp_path, parameter):
    places = [(100, 0), (300, 220), (800, 43), (600, -500)]
    points = [("POINT ({} {})".format(*LEVEL.xy(*place)), {}) for place in places]
    lines = [
        (LEVEL.vertices(z=True) + (0, north, 0), {"name": name})
        for north, name in ((0, "A"), (230, "B"))
    ]
    given = {parameter: write_features(tmp_path / "points.gpkg", points), "NAME_FIELD": "name"}
    notes = str(rows(review(tmp_path, lines, **given), "notes"))
    assert "2 in all. The nearest is 43 m from A, 800 m from its start" in notes


def test_only_water_may_have_no_cost_and_it_is_priced_as_a_bridge(tmp_path):
    dem = write_terrain(tmp_path / "dem.tif", country(lambda x, _: 50, 600))
    line = [(ORIGIN + [(100, 300), (500, 300)], {})]
    strip = wkt(ORIGIN + [(200, 0), (300, 0), (300, 599), (200, 599), (200, 0)], "POLYGON")

    def through(**attributes):
        areas = write_features(tmp_path / "areas.gpkg", [(strip, attributes)])
        return rows(review(tmp_path, line, DEM=dem, PROFILE="proposed", AREAS=areas), "routes")[0]

    free, water = through(kind="", cost="0"), through(kind="water", cost="")
    assert list(json.loads(free["length_by_kind"])) == ["areas"]
    assert (free["bridge_m"], water["bridge_m"]) == pytest.approx((0, 100), abs=11)
    assert water["cost"] > 2 * free["cost"]
    with pytest.raises(RefusedError, match="cost"):
        through(kind="marsh", cost="")


def test_a_design_keeps_the_lines_own_heights_unless_asked_to_propose(tmp_path):
    dem = write_terrain(tmp_path / "dem.tif", KnownRoad([(1000, 3)]).terrain(10))
    for propose, percent in ((False, 1), (True, 3)):
        path = review(tmp_path, [(LEVEL.vertices(z=True), {})], "design", DEM=dem, PROPOSE=propose)
        assert column(path, "grades", "grade_pct") == pytest.approx([percent], abs=0.05)


def test_mending_leaves_a_design_that_passes_as_it_is(tmp_path):
    road = KnownRoad([(500, 2), (500, -1)], 200, bend(300, 400, 200, 80))
    sound = review(tmp_path, [(road.vertices(5, z=True), {})], "design")
    assert not rows(sound, "findings", severity="fail")
    mended = run("mend", REVIEW=sound, OUTPUT=tmp_path / "mended.gpkg")
    assert not rows(mended, "changes")
    for table, field in (("horizontal", "to_m"), ("stations", "road_m")):
        assert column(mended, table, field) == pytest.approx(column(sound, table, field), abs=1e-3)


def execute(path, statement):
    source = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    source.ExecuteSQL(statement)


def test_a_lapsed_exception_is_told_until_its_row_is_deleted(tmp_path):
    steep, mild = ([(KnownRoad([(200, g)]).vertices(z=True), {})] for g in (9, 2))
    path = review(tmp_path, steep)
    execute(path, "UPDATE findings SET accepted = 1, remark = 'rock' WHERE rule = 'max_grade'")
    assert [row["remark"] for row in rows(review(tmp_path, mild), "lapsed_exceptions")] == ["rock"]
    execute(path, "DELETE FROM lapsed_exceptions")
    assert not rows(review(tmp_path, mild), "lapsed_exceptions")
    assert not rows(review(tmp_path, steep), "findings", accepted=1)


def test_accepting_an_unchecked_stretch_does_not_check_it(tmp_path):
    line = LEVEL.vertices(z=True)
    line[40:60, 2] = -9999
    path = review(tmp_path, [(line, {})])
    execute(path, "UPDATE findings SET accepted = 1, remark = 'seen on site'")
    saved = SavedReview(path, "en")
    assert saved.findings()
    assert Verdict(saved, saved.findings()).banner().text.startswith("Not shown to meet")


def test_a_speed_that_is_no_number_is_named(tmp_path):
    path = review(tmp_path, in_pieces({"v": "walk"}), SPEED_FIELD="v")
    assert set(column(path, "stations", "speed_kmh")) == {60}
    assert any('"walk"' in row["note"] for row in rows(path, "notes"))


@pytest.mark.parametrize(("oneway", "directions"), [("yes", []), ("-1", ["reverse"])])
def test_a_one_way_road_is_not_checked_against_its_traffic(tmp_path, oneway, directions):
    descent = KnownRoad([(900, -6.5)]).vertices(z=True)
    path = review(tmp_path, [(descent, {"oneway": oneway})])
    assert [row["direction"] for row in rows(path, "findings", rule="limit_length")] == directions


def test_an_inherited_class_keeps_its_own_entry(tmp_path):
    entry = 'max_grade_pct: {clause: "1", limit: 4}'
    (own := tmp_path / "own.yaml").write_text(f"extends: tw-highway-2026\n{entry}\n")
    line = [(KnownRoad([(200, 4.5)]).vertices(z=True), {})]
    for road_class, count in (("class-3-6", 1), ("ramp", 0)):
        path = review(tmp_path, line, STANDARD_FILE=own, CLASS=road_class)
        assert len(rows(path, "findings", rule="max_grade", severity="fail")) == count


def test_the_speed_stations_of_civil_3d_apply_when_no_speed_is_chosen(tmp_path):
    stations = "".join(
        f'<Feature name="SpeedStation"><Property label="station" value="{at}"/>'
        f'<Property label="speed" value="{speed}"/></Feature>'
        for at, speed in ((1000, 80), (1500, 40))
    )
    path = reviewed(tmp_path, landxml(extra=stations))
    speeds = column(path, "stations", "speed_kmh")
    assert (set(speeds[:49]), set(speeds[52:])) == ({80}, {40})
