"""A review never passes for that of a line which has changed since."""

import subprocess

import pytest
from driving import LEFT, click_finding, loaded, menu, settle
from gis_files import wkt, write_features
from headless import run
from osgeo import gdal
from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QInputDialog, QMessageBox
from roads import CRS, ORIGIN, KnownRoad

# The form of splitFeatures that every supported QGIS can resolve.
pytestmark = pytest.mark.filterwarnings("ignore:.*splitFeatures")
ROAD = KnownRoad([(1000, 9)], heading=0)


@pytest.fixture(params=["gpkg", "shp"])
def streets(request, tmp_path):
    lines = [
        (ROAD.vertices(z=True) + (0, north, 0), {"name": name})
        for north, name in ((0, "A"), (500, "B"))
    ]
    path = write_features(tmp_path / "streets.gpkg", lines)
    if request.param == "shp":
        gdal.VectorTranslate(str(path := path.with_suffix(".shp")), str(tmp_path / "streets.gpkg"))
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "streets"))


def shown(source, path):
    job = {"CENTRELINE": source, "PROFILE": "design", "SPEED": 60, "NAME_FIELD": "name"}
    run("review", OUTPUT=path, LOAD=True, **job)
    settle()
    return utils.iface.mainWindow().findChild(QDockWidget, "CorridorReviewDock")


def shown_selected(layer, name, path):
    layer.selectByExpression(f"name = '{name}'")
    dock = shown(QgsProcessingFeatureSourceDefinition(layer.id(), True), path)
    layer.removeSelection()
    return dock


def names(dock):
    return sorted(row["route"] for row in dock.review.routes)


def update(dock):
    QTest.mouseClick(dock.out_of_date.button, LEFT)
    settle(lambda: not dock.live.is_busy)


def kink(layer, dock):
    layer.startEditing()
    first = next(layer.getFeatures())
    vertex = first.geometry().vertexAt(50)
    layer.moveVertex(vertex.x(), vertex.y() + 8, first.id(), 50)
    settle(lambda: not dock.live.is_busy)


def is_out_of_date(dock):
    return dock.out_of_date.isVisible() and "out of date" in dock.out_of_date.words.text()


def reopen(dock, folder):
    project = QgsProject.instance()
    project.write(str(folder / "project.qgz"))
    project.clear()
    settle()
    project.read(str(folder / "project.qgz"))
    settle(lambda: dock.review is not None)


def length_m(dock):
    settle(lambda: not dock.live.is_busy)
    return sum(row["length_m"] for row in dock.review.routes)


def split(layer, east):
    layer.startEditing()
    layer.splitFeatures([QgsPointXY(*ORIGIN + (east, north)) for north in (-50, 50)])


@pytest.mark.parametrize("is_saved", [True, False])
def test_edits_that_were_discarded_with_the_project(streets, tmp_path, is_saved):
    dock = shown(streets, tmp_path / "review.gpkg")
    kink(streets, dock)
    split(streets, 205)
    settle(lambda: not dock.live.is_busy)
    if is_saved:
        assert streets.commitChanges()
        settle(lambda: not dock.live.is_busy)
    reopen(dock, tmp_path)
    assert is_out_of_date(dock) != is_saved
    assert dock.review.findings(rule="min_radius")
    if not is_saved:
        update(dock)
        assert not is_out_of_date(dock)
        assert not dock.review.findings(rule="min_radius")


@pytest.mark.parametrize("is_edited", [True, False])
def test_a_layer_that_is_removed(streets, tmp_path, is_edited):
    dock = shown(streets, tmp_path / "review.gpkg")
    if is_edited:
        kink(streets, dock)
        discard = QMessageBox.StandardButton.Discard
        QTimer.singleShot(200, lambda: QApplication.activeModalWidget().button(discard).click())
    QgsProject.instance().removeMapLayer(streets)
    settle(lambda: not dock.live.is_busy)
    assert is_out_of_date(dock) == bool(dock.review.findings(rule="min_radius"))


def test_a_review_that_was_not_on_show_and_its_export(streets, tmp_path):
    shown(streets, tmp_path / "first.gpkg")
    dock = shown(streets, tmp_path / "second.gpkg")
    kink(streets, dock)
    for name, is_stale in (("first", True), ("second", False)):
        dock.bar.review.setCurrentIndex(dock.bar.review.findText(name))
        assert is_out_of_date(dock) == is_stale
        QTest.mouseClick(dock.bar.export, LEFT)
        dialogs = dock.findChildren(loaded("ui.export_dialog").ExportDialog)
        (dialog,) = (each for each in dialogs if each.isVisible())
        assert (dialog.standing.isVisible() and "out of date" in dialog.standing.text()) == is_stale
        dialog.reject()


def test_a_saved_attribute_counts_and_a_virtual_field_does_not(streets, tmp_path):
    dock = shown(streets, tmp_path / "review.gpkg")
    label = QgsField(streets.fields().field("name"))
    label.setName("label")
    streets.addExpressionField("'a label'", label)
    dock.live.check_line()
    assert not is_out_of_date(dock)
    name = {streets.fields().lookupField("name"): "C"}
    streets.dataProvider().changeAttributeValues({next(streets.getFeatures()).id(): name})
    dock.live.check_line()
    assert is_out_of_date(dock)


def test_a_new_filter_does_not_swap_the_road_under_review(streets, tmp_path):
    streets.setSubsetString("name = 'A'")
    dock = shown(streets, tmp_path / "review.gpkg")
    streets.setSubsetString("name = 'B'")
    assert not is_out_of_date(dock)
    kink(streets, dock)
    assert names(dock) == ["A"]


def test_edits_under_another_filter_are_not_passed_over(streets, tmp_path):
    dock = shown(streets, tmp_path / "review.gpkg")
    streets.setSubsetString("name = 'A'")
    kink(streets, dock)
    assert "another filter" in dock.out_of_date.words.text()
    assert streets.commitChanges()
    assert "has been edited" in dock.out_of_date.words.text()
    update(dock)
    assert (is_out_of_date(dock), names(dock)) == (False, ["A", "B"])
    assert dock.review.findings(rule="min_radius")


def test_edits_that_are_discarded_with_live_off(streets, tmp_path):
    dock = shown(streets, tmp_path / "review.gpkg")
    dock.live.follows_edits = False
    kink(streets, dock)
    was_out_of_date = is_out_of_date(dock)
    streets.rollBack()
    dock.live.follows_edits = True
    assert (was_out_of_date, is_out_of_date(dock)) == (True, False)


def test_another_crs_needs_a_new_run(streets, tmp_path):
    dock, crs = shown(streets, tmp_path / "review.gpkg"), streets.crs()
    streets.setCrs(QgsCoordinateReferenceSystem("EPSG:2227"))
    assert "another CRS" in dock.out_of_date.words.text()
    update(dock)
    assert "another CRS" in dock.out_of_date.words.text()
    assert length_m(dock) == pytest.approx(2000, abs=1)
    streets.setCrs(crs)
    assert not is_out_of_date(dock)


def test_another_source_needs_a_new_run(streets, tmp_path):
    dock, source = shown(streets, tmp_path / "review.gpkg"), streets.source()
    newer = write_features(tmp_path / "newer.gpkg", [(ROAD.vertices(z=True), {"name": "C"})])
    streets.setDataSource(str(newer), "streets", "ogr")
    update(dock)
    assert ("another source" in dock.out_of_date.words.text(), names(dock)) == (True, ["A", "B"])
    streets.setDataSource(source, "streets", "ogr")
    assert not is_out_of_date(dock)


@pytest.mark.parametrize("kind", ["csv", "shp"])
def test_a_file_is_read_again_as_the_project_read_it(kind, tmp_path):
    """Only the project knew its CRS, and that the shapefile is in Big5."""
    path = tmp_path / f"road.{kind}"

    def write(road):
        vertices = road.vertices(z=True)
        if kind == "csv":
            path.write_text(f'WKT,name\n"{wkt(vertices)}",許功路\n', encoding="utf-8")
            return
        line = write_features(tmp_path / "line.gpkg", [(vertices, {"name": "許功路"})])
        path.unlink(missing_ok=True)
        subprocess.run(["ogr2ogr", path, line, "-lco", "ENCODING=BIG5"], check=True)
        for other in (line, path.with_suffix(".prj"), path.with_suffix(".cpg")):
            other.unlink()

    write(ROAD)
    if kind == "csv":
        layer = QgsVectorLayer(f"{path.as_uri()}?type=csv&wktField=WKT", "road", "delimitedtext")
    else:
        layer = QgsVectorLayer(str(path), "road")
        layer.setProviderEncoding("Big5")
    layer.setCrs(QgsCoordinateReferenceSystem(CRS))
    dock = shown(QgsProject.instance().addMapLayer(layer), tmp_path / "review.gpkg")
    QgsProject.instance().removeMapLayer(layer)
    settle()
    assert not is_out_of_date(dock)
    write(KnownRoad([(700, 9)], heading=0))
    dock.live.check_line()
    assert is_out_of_date(dock)
    update(dock)
    assert (is_out_of_date(dock), names(dock)) == (False, ["許功路"])
    assert length_m(dock) == pytest.approx(700, abs=1)


@pytest.mark.parametrize("is_live", [True, False])
def test_a_selection_outlives_the_renumbering_of_its_file(streets, tmp_path, is_live):
    dock = shown_selected(streets, "B", tmp_path / "review.gpkg")
    dock.live.follows_edits = is_live
    streets.startEditing()
    first, second = streets.getFeatures()
    vertex = second.geometry().vertexAt(50)
    streets.moveVertex(vertex.x(), vertex.y() + 8, second.id(), 50)
    streets.deleteFeature(first.id())
    third = QgsFeature(streets.fields())
    third.setGeometry(first.geometry())
    assert streets.addFeature(third)
    assert streets.commitChanges()
    update(dock)
    dock.live.follows_edits = True
    assert (is_out_of_date(dock), names(dock)) == (False, ["B"])
    assert dock.review.findings(rule="min_radius")


def test_a_selection_that_was_renumbered_unwatched_is_restored(streets, tmp_path):
    dock = shown_selected(streets, "B", tmp_path / "first.gpkg")
    shown(streets, tmp_path / "second.gpkg")
    streets.startEditing()
    streets.deleteFeature(next(streets.getFeatures()).id())
    assert streets.commitChanges()
    length_m(dock)
    dock.bar.review.setCurrentIndex(dock.bar.review.findText("first"))
    assert not is_out_of_date(dock)
    menu().actions["review"].trigger()
    menu().dialogs["review"].close()
    assert [each["name"] for each in streets.selectedFeatures()] == ["B"]


@pytest.mark.parametrize("change", ["split unwatched", "deleted"])
def test_a_selection_that_is_lost_is_not_guessed(streets, tmp_path, change):
    dock = shown_selected(streets, "A", tmp_path / "first.gpkg")
    if change == "deleted":
        streets.startEditing()
        streets.deleteFeature(next(streets.getFeatures()).id())
    else:
        shown(streets, tmp_path / "second.gpkg")
        split(streets, 205)
    assert streets.commitChanges()
    length_m(dock)
    dock.bar.review.setCurrentIndex(dock.bar.review.findText("first"))
    update(dock)
    assert "select the road" in dock.out_of_date.words.text()
    assert (names(dock), length_m(dock)) == (["A"], pytest.approx(1000, abs=1))


def test_a_selected_line_stays_whole_when_it_is_split(streets, tmp_path):
    dock = shown_selected(streets, "A", tmp_path / "review.gpkg")
    for east in (305, 705):
        split(streets, east)
    elsewhere = QgsFeature(streets.fields())
    elsewhere.setGeometry(QgsGeometry.fromWkt(wkt(ROAD.vertices(z=True) + (0, 900, 0))))
    assert streets.addFeature(elsewhere)
    assert (streets.featureCount(), length_m(dock)) == (5, pytest.approx(1000, abs=1))
    assert streets.commitChanges()
    assert length_m(dock) == pytest.approx(1000, abs=1)
    reopen(dock, tmp_path)
    assert not is_out_of_date(dock)


def test_no_reason_is_asked_for_while_the_findings_are_replaced(streets, tmp_path, monkeypatch):
    dock, asked = shown(streets, tmp_path / "review.gpkg"), []
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: asked.append(1) or ("", False))
    click_finding(dock, "max_grade")
    dock.live.request(SPEED=50)
    dock.findings.accept_button.click()
    assert (asked, "try again" in dock.bar.status.text()) == ([], True)
    settle(lambda: not dock.live.is_busy)
    click_finding(dock, "max_grade")
    dock.findings.accept_button.click()
    assert asked
