import json

import pytest
from gis_files import rows, wkt, write_features, write_terrain
from headless import run
from roads import CRS, ORIGIN, country


def strip(west, east):
    return wkt(ORIGIN + [(west, 0), (east, 0), (east, 999), (west, 999), (west, 0)], "POLYGON")


def test_a_found_route_and_its_review_are_priced_alike_and_reported(tmp_path):
    dem = write_terrain(tmp_path / "dem.tif", country(lambda x, _: 50, 1000))
    areas = write_features(
        tmp_path / "areas.gpkg", [(strip(300, 400), {"kind": "<i>bog", "cost": 200.0})]
    )
    via = write_features(
        tmp_path / "via.gpkg", [("POINT ({} {})".format(*ORIGIN + (500, 540)), {})]
    )
    start, end = ("{},{} [{}]".format(*ORIGIN + point, CRS) for point in ((100, 500), (900, 500)))
    shared = {"DEM": dem, "AREAS": areas}
    found = run(
        "findroute", START=start, END=end, COUNT=1, VIA=via, OUTPUT=tmp_path / "a.gpkg", **shared
    )
    line = f"{found}|layername=alignments"
    again = run("review", CENTRELINE=line, PROFILE="proposed", OUTPUT=tmp_path / "b.gpkg", **shared)
    for (route,) in (rows(found, "routes"), rows(again, "routes")):
        assert json.loads(route["length_by_kind"]) == pytest.approx({"<i>bog": 101}, abs=2)
        assert route["length_m"] > 802
        assert route["cost"] == pytest.approx(500 * route["length_m"] + 200 * 101, abs=500)
    run("report", REVIEW=found, OUTPUT=tmp_path / "report.html")
    assert "Length in &lt;i&gt;bog (m)" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("kind", "cost"), [("type", "price"), ("Kind", "cost_per_m")])
def test_the_fields_of_areas_are_found_by_their_other_names(tmp_path, kind, cost):
    dem = write_terrain(tmp_path / "dem.tif", country(lambda x, _: 50, 1000))
    areas = write_features(tmp_path / "areas.gpkg", [(strip(300, 400), {kind: "bog", cost: 200.0})])
    line = write_features(tmp_path / "line.gpkg", [(ORIGIN + [(100, 500), (900, 500)], {})])
    inputs = {"CENTRELINE": line, "DEM": dem, "AREAS": areas, "PROFILE": "proposed"}
    (route,) = rows(run("review", OUTPUT=tmp_path / "a.gpkg", **inputs), "routes")
    assert json.loads(route["length_by_kind"]) == pytest.approx({"bog": 100}, abs=2)
    assert route["cost"] == pytest.approx(500 * 800 + 200 * 100, abs=500)
