import gzip
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest
from gis_files import rows, write_features, write_terrain
from headless import run
from roads import KnownRoad

from corridor_review.gis.store.geopackage import opened
from corridor_review.gis.store.saved_review import SavedReview

# A curve of R 50 at 300-380, and a crest of 30 m at 900.
ROAD = KnownRoad([(900, 3), (400, -2)], curve=30, bends=[(300, 0, 0), (80, 0.02, 0.02)])


def reviewed(folder, **more):
    if not (folder / "dem.tif").exists():
        write_features(folder / "line.gpkg", [(ROAD.vertices(5, z=True), {})])
        write_terrain(folder / "dem.tif", ROAD.terrain())
    inputs = {"CENTRELINE": folder / "line.gpkg", "DEM": folder / "dem.tif", "PROFILE": "design"}
    inputs |= {"STANDARD": "tw-highway-2026", "SPEED": 60, "OUTPUT": folder / "review.gpkg"}
    return SavedReview(run("review", **inputs | more), "en")


def test_the_bend_and_the_crest_are_the_failing_sites(tmp_path):
    review = reviewed(tmp_path)
    failing = {site["kind"]: site for site in review.sites() if site["severity"] == "fail"}
    assert sorted(site["number"] for site in failing.values()) == [1, 2]
    assert failing["bend"]["findings"][0]["rule"] == "min_radius"
    assert failing["bend"]["supported_kmh"] in (30, 40)
    assert "passes at" in failing["bend"]["findings"][0]["cure"]
    assert "passes at" not in failing["bend"]["cure"]
    assert failing["crest"]["from_m"] < 900 < failing["crest"]["to_m"]
    assert failing["crest"]["points"][0] == pytest.approx(
        ROAD.xy(failing["crest"]["from_m"]), abs=1
    )
    stored = {row["number"]: row["summary"] for row in rows(review.path, "sites")}
    assert stored == {site["number"]: site["summary"] for site in review.sites()}
    assert all(row["site"] in stored for row in rows(review.path, "findings", severity="fail"))
    (arc,) = rows(review.path, "horizontal", kind="arc")
    assert arc["deflection_deg"] == pytest.approx(np.degrees(80 / 50), abs=1)


def test_an_accepted_site_keeps_its_number_and_date_and_leaves_the_failing_length(tmp_path):
    review = reviewed(tmp_path)
    first, before = review.sites()[0], review.routes[0]["fail_m"]
    for row in first["findings"]:
        review.set_exceptions([row["number"]], "Rock")
    today = datetime.now().astimezone().date().isoformat()
    for each in (review, reviewed(tmp_path)):
        last = each.sites()[-1]
        assert (last["number"], last["standing"]) == (1, "accepted")
        assert {row["accepted_on"] for row in last["findings"]} == {today}
        assert rows(each.path, "sites", number=1)[0]["standing"] == "accepted"
        assert 0 < each.routes[0]["fail_m"] == rows(each.path, "routes")[0]["fail_m"] < before


def test_the_stored_site_tells_of_what_is_still_open(tmp_path):
    review = reviewed(tmp_path)
    (radius,) = review.findings(rule="min_radius")
    for reason, is_told in (("Rock", False), (None, True)):
        review.set_exceptions([radius["number"]], reason)
        (stored,) = rows(review.path, "sites", number=radius["site"])
        assert (radius["message"] in stored["summary"]) == is_told


def test_an_exception_withdrawn_in_the_table_counts_again(tmp_path):
    review = reviewed(tmp_path)
    before = review.routes[0]["fail_m"]
    for row in review.findings(severity="fail"):
        review.set_exceptions([row["number"]], "Rock")
    assert review.routes[0]["fail_m"] == 0
    with opened(review.path) as file:
        file.update("findings", {"accepted": 0})
        file.delete("sites", number=1)
    again = SavedReview(review.path, "en")
    assert again.routes[0]["fail_m"] == before
    assert [site["standing"] for site in again.sites()[:2]] == ["fail", "fail"]


def test_a_rule_that_is_unchecked_all_along_is_told_once(tmp_path):
    review = reviewed(tmp_path, STANDARD="aashto-2018")
    (told,) = (each for each in review.unchecked_throughout() if each["rule"] == "max_grade")
    assert len(told["routes"]) == 1
    assert [row["throughout"] for row in review.findings(rule="max_grade")] == [1]
    assert not any(row["throughout"] for row in review.findings(severity="fail"))


def test_a_review_of_format_1_has_sites_and_keeps_a_column_of_that_name(tmp_path):
    path = tmp_path / "old.gpkg"
    packed = Path(__file__).parents[1] / "stored" / "format_1_review.gpkg.gz"
    path.write_bytes(gzip.decompress(packed.read_bytes()))
    with opened(path) as file:
        file.add_column("findings", "Site", "TEXT DEFAULT 'Quarry'")
    review = SavedReview(path, "en")
    review.check_rows()
    sites = [(site["number"], site["summary"]) for site in review.sites()]
    fails = review.findings(severity="fail")
    assert {row["site"] for row in fails} <= set(dict(sites))
    review.set_exceptions([fails[0]["number"]], "Rock")
    assert {row["own_Site"] for row in rows(path, "findings")} == {"Quarry"}
    assert sorted(row["number"] for row in rows(path, "sites")) == sorted(dict(sites))
