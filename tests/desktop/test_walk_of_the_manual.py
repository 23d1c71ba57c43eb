"""The manual's walk from a sketch to a signed report, step by step, on the sample's DEM."""

import subprocess

import numpy as np
from driving import LEFT, accept, choose, click_row, loaded, menu, press_review, settle, top_rows
from editing import caught_up, press_edit, type_in
from gis_files import rows
from qgis import utils
from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QDialog
from test_sketching import click


def sketch_on_the_sample(output):
    menu().actions["sample"].trigger()
    settle(lambda: not menu().sample_runner.is_running)
    layers = QgsProject.instance().mapLayers().values()
    (dem,) = (layer for layer in layers if isinstance(layer, QgsRasterLayer))
    menu().actions["design"].trigger()
    dialog = menu().dialogs["design"]
    assert dialog.form.values()["DEM"]
    choose(dialog.findChild(QComboBox, "STANDARD"), "tw-highway-2026")
    choose(dialog.findChild(QComboBox, "SPEED"), 40)
    dialog.output.setFilePath(str(output))
    QTest.mouseClick(dialog.draw_button, LEFT)
    canvas, middle = utils.iface.mapCanvas(), dem.extent().center()
    places = np.array([(300, -300), (600, -50), (900, -300), (1200, -50)])
    for place in places + (middle.x(), middle.y()):
        click(canvas, place)
    click(canvas, (middle.x(), middle.y()), Qt.MouseButton.RightButton)
    settle(lambda: not dialog.runner.is_running)
    return menu().dock


def failures(dock):
    return rows(caught_up(dock), "findings", severity="fail", route=dock.editor.session.route)


def test_from_a_sketch_to_a_report_to_sign(tmp_path):
    dock = sketch_on_the_sample(tmp_path / "road.gpkg")
    assert dock.review.path == tmp_path / "road.gpkg"
    assert len(rows(dock.review.path, "horizontal", kind="arc")) == 2

    press_edit(dock)
    QTest.mouseClick(dock.edit_bar.copy, LEFT)
    assert len(rows(caught_up(dock), "routes")) == 2
    for row in (1, 2):
        type_in(dock, dock.editor.bench.pis, row, 0, "45")
    assert [row["rule"] for row in failures(dock)].count("min_radius") == 2

    dock.tabs.setCurrentWidget(dock.findings)
    site = click_row(dock.findings.table, top_rows(dock.findings.table)[0])
    assert site["cure"]
    accept(dock, "A temple is in the way")
    caught_up(dock)
    QTest.mouseClick(dock.edit_bar.mend, LEFT, pos=QPoint(8, 8))
    assert {row["accepted"] for row in failures(dock)} == {1}
    assert "Superelevation" in dock.banner.words

    menu().actions["review"].trigger()
    menu().dialogs["review"].form.set_values({"SHOULDER_WIDTH": 2})
    press_review(menu().dialogs["review"])
    assert dock.review.path == tmp_path / "road.gpkg"
    assert dock.review.settings["parameters"]["SHOULDER_WIDTH"] == 2
    assert len(dock.review.routes) == 2

    press_edit(dock)
    dock.bar.route.setCurrentIndex(dock.bar.route.findText("copy", Qt.MatchFlag.MatchContains))
    QTest.mouseClick(dock.edit_bar.remove, LEFT)
    assert len(rows(caught_up(dock), "routes")) == 1
    QTest.mouseClick(dock.bar.export, LEFT)
    dialogs = utils.iface.mainWindow().findChildren(QDialog)
    (window,) = [w for w in dialogs if hasattr(w, "layout_button") and w.isVisible()]
    window.form.set_values({"PROJECT": "Temple road"})
    window.output.setFilePath(str(tmp_path / "report.pdf"))
    QTest.mouseClick(window.export_button, LEFT)
    settle(lambda: not loaded("ui.exports").RUNNING)
    text = subprocess.check_output(["pdftotext", "-raw", tmp_path / "report.pdf", "-"], text=True)
    first = " ".join(text.partition("\f")[0].split())
    for words in ("Temple road", "Not shown to meet the standard", "What was not checked", "(sign"):
        assert words in first
    assert "A temple is in the way" in " ".join(text.split())
