"""corridorreview:mend"""

import gzip
import json
from pathlib import Path

import pytest
from designs import landxml
from gis_files import rows
from headless import RefusedError, run
from qgis.core import QgsGeometry, QgsProject, QgsVectorLayer, edit

from corridor_review.gis.map.layers import layers_of, load_review
from corridor_review.gis.store.geopackage import opened
from corridor_review.gis.store.saved_review import SavedReview
from corridor_review.ui.runner import Feedback


def failing(path):
    return {row["rule"] for row in rows(path, "findings", severity="fail")}


def test_the_changes_reach_the_map_the_log_and_the_reports(files, tmp_path):
    review, feedback = run("review", **files), Feedback()
    before = review.read_bytes()
    mended = run("mend", feedback, REVIEW=review, OUTPUT=tmp_path / "mended.gpkg")
    assert review.read_bytes() == before
    assert failing(review)
    assert not failing(mended)
    assert [row["name"] for row in rows(mended, "alignments")] == ["台9線"]
    changes = rows(mended, "changes")
    assert all(QgsGeometry.fromWkt(row["former_line"]).length() > 9 for row in changes)
    page = run("report", REVIEW=mended, LANGUAGE="en", OUTPUT=tmp_path / "a.html").read_text(
        "utf-8"
    )
    assert changes[0]["after"] in page
    assert "Mending took the cut from" in page
    run("report", REVIEW=mended, LANGUAGE="zh-Hant", OUTPUT=tmp_path / "a.csv")
    sheet = (tmp_path / "a_changes.csv").read_text("utf-8-sig").splitlines()
    assert len(sheet) == len(changes) + 1
    assert "交點" in sheet[1]
    project = QgsProject()
    for path in (review, mended):
        load_review(project, path, SavedReview(path, "en").table_names)
    assert ["changes" in layers_of(project, path) for path in (review, mended)] == [False, True]
    assert not rows(run("mend", REVIEW=mended, OUTPUT=tmp_path / "again.gpkg"), "changes")


def test_an_exception_stays_accepted_however_often_it_is_run(files, tmp_path):
    review = run("review", **files)
    (steep,) = rows(review, "findings", rule="max_grade", severity="fail")
    SavedReview(review, "en").set_exceptions([steep["number"]], "Rock")
    for _ in range(2):
        mended = run("mend", REVIEW=review, OUTPUT=tmp_path / "mended.gpkg")
        (kept,) = rows(mended, "findings", accepted=1)
        assert (kept["rule"], kept["remark"]) == ("max_grade", "Rock")
        assert kept["value"] == pytest.approx(steep["value"], abs=0.05)
        assert not rows(mended, "lapsed_exceptions")


def test_it_never_replaces_its_input(files):
    review = run("review", **files)
    with pytest.raises(RefusedError, match="choose another name"):
        run("mend", REVIEW=review, OUTPUT=review)


def test_a_design_in_feet_with_no_dem_and_no_crs(tmp_path):
    (tmp_path / "design.xml").write_bytes(landxml(unit="foot", size=0.3048))
    line = run("importlandxml", INPUT=tmp_path / "design.xml", OUTPUT=tmp_path / "in.gpkg")
    review = run(
        "review",
        CENTRELINE=f"{line}|layername=alignments",
        PROFILE="design",
        STANDARD="aashto-2018-us",
        SPEED=55,
        OUTPUT=tmp_path / "review.gpkg",
    )
    feedback = Feedback()
    mended = run("mend", feedback, REVIEW=review, PARTS="profile", OUTPUT=tmp_path / "mended.gpkg")
    assert (failing(review), failing(mended)) == ({"min_radius", "vertical_curve"}, {"min_radius"})
    assert " ft" in rows(mended, "changes", part="profile")[0]["after"]
    assert "only the profile was mended" in feedback.warnings[0]
    assert not failing(run("mend", REVIEW=mended, OUTPUT=tmp_path / "both.gpkg"))


def test_a_review_of_the_first_format(files, tmp_path):
    packed = Path(__file__).parents[1] / "stored/format_1_review.gpkg.gz"
    (tmp_path / "old.gpkg").write_bytes(gzip.decompress(packed.read_bytes()))
    with pytest.raises(RefusedError, match="DEM cannot be opened"):
        run("mend", REVIEW=tmp_path / "old.gpkg", OUTPUT=tmp_path / "mended.gpkg")
    parameters = SavedReview(tmp_path / "old.gpkg", "en").settings["parameters"]
    with opened(tmp_path / "old.gpkg") as file:
        found_again = json.dumps(parameters | {"DEM": str(files["DEM"])})
        file.update("review_settings", {"value": found_again}, key="parameters")
    mended = run("mend", REVIEW=tmp_path / "old.gpkg", OUTPUT=tmp_path / "mended.gpkg")
    assert len(rows(mended, "routes")) == len(rows(tmp_path / "old.gpkg", "routes"))
    assert "Rock on both sides" in [row["remark"] for row in rows(mended, "findings")]


def test_a_line_that_was_edited_since_its_review_is_not_mended_without_the_edit(files, tmp_path):
    mended = run("mend", REVIEW=run("review", **files), OUTPUT=tmp_path / "mended.gpkg")
    layer = QgsVectorLayer(f"{mended}|layername=alignments")
    feature = next(layer.getFeatures())
    vertex = feature.geometry().vertexAt(20)
    with edit(layer):
        layer.moveVertex(vertex.x() + 3, vertex.y() + 4, feature.id(), 20)
    with pytest.raises(RefusedError, match="has been edited since its review"):
        run("mend", REVIEW=mended, OUTPUT=tmp_path / "again.gpkg")


def test_an_exception_is_out_of_the_failing_length_before_and_after(files, tmp_path):
    review = run("review", **files)
    fails = rows(review, "findings", severity="fail")
    SavedReview(review, "en").set_exceptions([row["number"] for row in fails], "Rock")
    mended = run("mend", REVIEW=review, OUTPUT=tmp_path / "mended.gpkg")
    kept = rows(mended, "findings", severity="fail")
    assert {row["accepted"] for row in kept} == {1}
    assert [row["fail_m"] for row in rows(mended, "routes")] == [0]
    assert "fail" not in {row["standing"] for row in rows(mended, "sites")}
