"""A review never passes for that of a line which has changed since."""

import pytest
from driving import LEFT, click_finding, loaded, settle
from gis_files import wkt, write_features
from headless import run
from osgeo import gdal
from qgis import utils
from qgis.core import (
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
from roads import ORIGIN, KnownRoad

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
        QTest.mouseClick(dock.out_of_date.button, LEFT)
        settle(lambda: not dock.live.is_busy)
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
    assert [row["route"] for row in dock.review.routes] == ["A"]


def test_a_selected_line_stays_whole_when_it_is_split(streets, tmp_path):
    streets.selectByExpression("name = 'A'")
    dock = shown(QgsProcessingFeatureSourceDefinition(streets.id(), True), tmp_path / "review.gpkg")
    streets.removeSelection()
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
