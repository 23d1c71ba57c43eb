import sqlite3
import sys

import numpy as np
import pytest
from gis_files import column, rows, write_features, write_terrain
from headless import RefusedError, run
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsVectorLayer,
)
from roads import ORIGIN, country

from corridor_review.core.base.errors import InputError
from corridor_review.gis.map.layers import LAYERS, layers_of, load_review, open_layer
from corridor_review.gis.store.saved_review import SavedReview
from corridor_review.gis.support import plugin_files
from corridor_review.ui.runner import Feedback, project_context


def test_the_file_holds_the_review_and_opens_styled(files):
    path = run("review", **files)
    (steep,) = rows(path, "findings", rule="max_grade")
    assert (steep["route"], steep["severity"], steep["direction"], steep["certain"]) == (
        "台9線",
        "fail",
        "both",
        1,
    )
    assert (steep["value"], steep["required"], steep["unit"]) == (
        pytest.approx(9, abs=0.02),
        8,
        "%",
    )
    assert sorted(column(path, "findings", "number")) == list(
        range(1, len(rows(path, "findings")) + 1)
    )
    assert np.diff(column(path, "stations", "station_m")).max() <= 10
    for table, _, _ in LAYERS:
        assert table == "alignments" or open_layer(path, table).isValid()
    findings = open_layer(path, "findings")
    assert findings.renderer().rootRule().children()[0].label() == "Fail"
    drawn = next(findings.getFeatures("rule = 'max_grade'")).geometry()
    assert drawn.length() == pytest.approx(steep["to_m"] - steep["from_m"], rel=1e-3)
    assert next(findings.getFeatures(drawn.boundingBox())).isValid()


def test_overlapping_findings_are_drawn_apart(files):
    breaches = [
        row for row in rows(run("review", **files), "findings") if row["severity"] != "unchecked"
    ]
    for one in breaches:
        sharing = [
            o
            for o in breaches
            if o["lane"] == one["lane"]
            and o["from_m"] < one["to_m"] - 0.01
            and one["from_m"] < o["to_m"] - 0.01
        ]
        assert sharing == [one]


def test_it_runs_through_processing_and_in_a_model(files):
    sys.path.append(f"{QgsApplication.pkgDataPath()}/python/plugins")
    import processing

    plain = {name: str(value) for name, value in files.items()}
    assert processing.run("corridorreview:review", plain)["FAILS"] > 0
    model, source = QgsProcessingModelAlgorithm("m"), QgsProcessingModelChildParameterSource
    sheet = files["OUTPUT"].with_suffix(".xlsx")
    steps = {
        "review": {name: source.fromStaticValue(value) for name, value in plain.items()},
        "report": {
            "REVIEW": source.fromChildOutput("review", "OUTPUT"),
            "OUTPUT": source.fromStaticValue(str(sheet)),
        },
    }
    for name, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"corridorreview:{name}")
        child.setChildId(name)
        for parameter, value in sources.items():
            child.addParameterSources(parameter, [value])
        model.addChildAlgorithm(child)
    assert model.run({}, project_context(), Feedback())[1]


def test_bad_input_is_told_plainly_and_leaves_the_earlier_review(files, tmp_path, steep):
    road, terrain = steep
    before = run("review", **files).read_bytes()
    for change, told in (
        (
            {
                "CENTRELINE": write_features(
                    tmp_path / "far.gpkg", [(road.vertices() + 9000, {"name": "a"})]
                )
            },
            "DEM has no heights",
        ),
        (
            {"CENTRELINE": write_features(tmp_path / "none.gpkg", [(None, {"name": "a"})])},
            "no usable lines",
        ),
        ({"DEM": write_terrain(tmp_path / "lost.tif", terrain, crs=None)}, "has no CRS"),
        ({"DEM": None}, "Choose a DEM"),
        ({"PROFILE": "design"}, "no Z values"),
        ({"SPEED": 65}, "60, 70"),
        ({"NAME_FIELD": "nom"}, "no field nom"),
        ({"STANDARD": "tw"}, "no standard tw"),
        ({"OVERRIDES": "steep"}, "max_grade_pct=7"),
        ({"START_CHAINAGE": "soon"}, "3K.250"),
    ):
        with pytest.raises(RefusedError, match=told) as refusal:
            run("review", **{**files, **change})
        assert "Traceback" not in str(refusal.value)
    assert files["OUTPUT"].read_bytes() == before
    assert not list(tmp_path.glob(".draft*"))


def test_a_cancelled_run_leaves_the_earlier_review(files):
    before, feedback = run("review", **files).read_bytes(), Feedback()
    feedback.cancel()
    with pytest.raises(RefusedError):
        run("review", feedback, **{**files, "SPEED": 80})
    assert files["OUTPUT"].read_bytes() == before


def test_other_data_is_never_overwritten(files, tmp_path):
    other = write_features(tmp_path / "other.gpkg", [("POINT (1 1)", {})])
    for output in (other, files["CENTRELINE"]):
        with pytest.raises(RefusedError, match="choose another name"):
            run("review", **{**files, "OUTPUT": output})
    assert len(rows(other, "roads")) == 1


def test_running_again_while_on_the_map_keeps_exceptions_that_still_hold(files):
    path, project = run("review", **files), QgsProject.instance()
    review = SavedReview(path, "en")
    load_review(project, path, review.table_names)
    for rule in ("max_grade", "limit_length"):
        review.set_exceptions([review.findings(rule=rule)[0]["number"]], "cliff; it's agreed")
    run("review", **files, LANE_WIDTH=3.25)
    assert [row["remark"] for row in rows(path, "findings", accepted=1)] == [
        "cliff; it's agreed"
    ] * 2
    run("review", **{**files, "SPEED": 80})
    assert not rows(path, "findings", accepted=1, rule="max_grade")
    load_review(project, path, review.table_names)
    assert len(project.layerTreeRoot().findGroups()) == 1
    assert layers_of(project, path)["findings"].featureCount() == len(rows(path, "findings"))
    project.clear()


def test_an_exception_comes_back_with_its_finding_until_it_is_withdrawn(files):
    def remarks_at(speed):
        path = run("review", **{**files, "SPEED": speed})
        return [row["remark"] for row in rows(path, "findings", accepted=1)]

    review = SavedReview(run("review", **files), "en")
    number = review.findings(rule="max_grade")[0]["number"]
    review.set_exceptions([number], "agreed")
    assert [remarks_at(speed) for speed in (30, 80, 60)] == [[], [], ["agreed"]]
    review.set_exceptions([number], None)
    assert remarks_at(60) == []


def test_a_newer_format_is_refused(files):
    path = run("review", **files)
    with sqlite3.connect(path) as database:
        database.execute("UPDATE review_settings SET value = '99' WHERE key = 'format_version'")
    with pytest.raises(InputError, match="newer version"):
        SavedReview(path, "en")


def test_selected_features_only(files, tmp_path, steep):
    road, _ = steep
    halves = [
        (road.vertices(10, a, b), {"name": name})
        for a, b, name in ((0, 600, "a"), (600, 1300, "b"))
    ]
    layer = QgsProject.instance().addMapLayer(
        QgsVectorLayer(str(write_features(tmp_path / "two.gpkg", halves)))
    )
    layer.selectByExpression("name = 'b'")
    path = run(
        "review", **{**files, "CENTRELINE": QgsProcessingFeatureSourceDefinition(layer.id(), True)}
    )
    assert [row["route"] for row in rows(path, "routes")] == ["b"]
    QgsProject.instance().clear()


def test_chainage_direction_and_us_units(files):
    path = run(
        "review",
        **{**files, "STANDARD": "aashto-2018-us", "SPEED": 50},
        START_CHAINAGE="100+00",
        REVERSE=True,
        OVERRIDES="max_grade_pct=7",
    )
    (steep,) = rows(path, "findings", rule="max_grade")
    assert steep["message"].endswith("ft; Ch. 5-8 (override) allows 7 % at 50 mph")
    assert steep["from_m"] == pytest.approx(632, abs=3)
    assert steep["chainage"].startswith("120+")
    # AASHTO's feet at 50 mph, on the level and down 9 %.
    assert 425 <= rows(path, "findings", rule="stopping_sight")[0]["required"] <= 507


def test_points_and_obstacles_in_another_crs(files, tmp_path, steep):
    road, _ = steep
    wall = write_features(
        tmp_path / "wall.gpkg", [(road.xy(np.arange(800, 1000, 5.0), 4.0), {"height": "2.5"})]
    )
    exit_ = write_features(tmp_path / "exit.gpkg", [("POINT ({} {})".format(*road.xy(760.0)), {})])
    gdal.VectorTranslate(str(tmp_path / "wall.geojson"), str(wall), dstSRS="EPSG:4326")
    path = run("review", **files, OBSTACLES=tmp_path / "wall.geojson", DECISION_POINTS=exit_)
    assert rows(path, "findings", rule="decision_sight")
    assert max(column(path, "sight_blocks", "station_m")) > 800


def test_a_profile_table_in_a_workbook(files, tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "pvis.xlsx"))
    book.CreateLayer("empty").CreateField(ogr.FieldDefn("note", ogr.OFTString))
    sheet = book.CreateLayer("pvis")
    for name, kind in (("樁號", ogr.OFTString), ("高程", ogr.OFTReal), ("曲線長", ogr.OFTReal)):
        sheet.CreateField(ogr.FieldDefn(name, kind))
    for values in (("0K+000", 300, 0), ("0K+500", 310.125, 150), ("1K+300", 300, 0)):
        row = ogr.Feature(sheet.GetLayerDefn())
        for index, value in enumerate(values):
            row.SetField(index, value)
        sheet.CreateFeature(row)
    del sheet, book
    path = run("review", **files, PROFILE_TABLE=tmp_path / "pvis.xlsx", PROFILE_SHEET="pvis")
    assert any("C (曲線長) as curve length in m" in row["note"] for row in rows(path, "notes"))
    (curve,) = rows(path, "vertical_curves")
    assert (curve["pvi_m"], curve["elevation_m"], curve["length_m"]) == (500, 310.125, 150)


def test_alternatives_are_ranked_and_have_footprints(files, tmp_path):
    terrain = country(lambda x, y: 100 + 90 * np.exp(-((x - 1500) ** 2 + (y - 1500) ** 2) / 350**2))
    t = np.linspace(0, 1, 200)
    lines = [
        (ORIGIN + np.c_[200 + 2600 * t, 1500 + bow * np.sin(np.pi * t)], {"name": name})
        for name, bow in (("over", 0), ("round", 750))
    ]
    inputs = {
        "CENTRELINE": write_features(tmp_path / "ways.gpkg", lines),
        "DEM": write_terrain(tmp_path / "hill.tif", terrain),
    }
    review = SavedReview(run("review", **{**files, **inputs}, PROFILE="proposed"), "en")
    assert [route["route"] for route in review.routes] == ["round", "over"]
    assert "comparative cost" in review.why_first()
    assert all(
        feature.geometry().isGeosValid()
        for feature in open_layer(review.path, "footprint").getFeatures()
    )


def test_a_missing_package_is_named(files, monkeypatch):
    monkeypatch.setitem(plugin_files._MODULES, "no-such-package", "no_such_module")
    with pytest.raises(RefusedError, match="pip install no-such-package"):
        run("review", **files)
