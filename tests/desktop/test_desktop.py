"""The real widgets in the real desktop, driven with clicks."""

import gc

import pytest
from driving import (
    LEFT,
    NO_BUTTON,
    NO_KEY,
    accept,
    choose,
    click_finding,
    hover,
    menu,
    press_review,
    settle,
)
from gis_files import rows
from headless import run
from qgis import utils
from qgis.core import QgsApplication, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDialog, QDockWidget, QWidget

from corridor_review.gis.map.layers import layers_of
from corridor_review.gis.store.saved_review import SavedReview
from corridor_review.ui.export_dialog import ExportDialog
from corridor_review.ui.exports import RUNNING, stop_exports
from corridor_review.ui.form import layer_lists


def test_the_defaults_give_a_styled_group_and_the_dock(dock, dialog):
    assert dock.isVisible()
    assert not dialog.isVisible()
    assert dock.findings.rows[0]["severity"] == "fail"
    dialog.show()
    press_review(dialog)
    assert [group.name() for group in QgsProject.instance().layerTreeRoot().findGroups()] == [
        "Review of road"
    ]
    assert dock.minimumSizeHint().width() < 1050


@pytest.mark.parametrize(("option", "groups"), [({}, 0), ({"LOAD": True}, 1)])
def test_a_script_puts_its_review_on_the_map_only_if_it_asks(files, option, groups):
    run("review", **files, **option)
    settle()
    assert len(QgsProject.instance().layerTreeRoot().findGroups()) == groups


def test_the_cross_section_follows_the_cursor_and_a_finding(dock):
    blocked = click_finding(dock, "stopping_sight")
    dock.tabs.setCurrentWidget(dock.section)
    settle(lambda: dock.section.drawn)
    assert blocked["number"] in [block["number"] for block in dock.section.drawn.blocks]
    QTest.mouseClick(dock.bar.whole, LEFT)
    hover(dock.chart, QPointF(dock.chart.x_of(150), 40))
    settle(lambda: abs(dock.section.drawn.station_m - 150) < 3)
    assert dock.section.drawn.ground_note is None
    assert not dock.bar.panel_actions["mass"].isEnabled()


def test_speeds_follow_the_standard_and_choices_are_remembered(dialog):
    choose(dialog.findChild(QComboBox, "STANDARD"), "aashto-2018-us")
    choose(dialog.findChild(QComboBox, "SPEED"), 45)
    press_review(dialog)
    QgsProject.instance().clear()
    menu().actions["review"].trigger()
    assert menu().dialogs["review"].findChild(QComboBox, "SPEED").currentText() == "45 mph"


def test_the_dialog_shows_how_a_table_is_read_and_takes_a_choice(dialog, tmp_path):
    preview, path = dialog.table_preview, tmp_path / "pvis.csv"
    assert not preview.isVisible()
    path.write_text("Station,Elevation,Size\n0,100,\n500,110,2000\n1000,100,\n")
    dialog.form.set_values({"PROFILE_TABLE": str(path)})
    settle(lambda: "not understood: C (Size)" in preview.account.toPlainText())
    box = preview.cells.cellWidget(0, 2)
    box.setCurrentIndex(box.findData("radius"))
    box.activated.emit(box.currentIndex())
    settle(lambda: "C (Size) as radius in m" in preview.account.toPlainText())
    assert dialog.form.values()["PROFILE_COLUMNS"] == "C=radius"
    dialog.form.set_values({"PROFILE_TABLE": str(tmp_path / "another.csv")})
    settle(lambda: not dialog.form.values()["PROFILE_COLUMNS"])
    dialog.form.set_values({"PROFILE_TABLE": ""})
    settle(lambda: not preview.isVisible())


def test_a_refusal_shows_in_the_dialog(dialog):
    choose(dialog.findChild(QComboBox, "PROFILE"), "design")
    press_review(dialog)
    assert dialog.isVisible()
    assert dialog.problem.text().startswith("The line has no Z values")


def test_a_click_on_a_finding_zooms_and_draws_its_sight_line(dock):
    finding = click_finding(dock, "stopping_sight")
    assert (
        dock.chart.view.span.start_m
        <= finding["from_m"]
        < finding["to_m"]
        <= dock.chart.view.span.end_m
        < 1300
    )
    assert dock.map.sight_line.numberOfVertices() == 2
    assert utils.iface.mapCanvas().extent().contains(dock.map.block.center())
    assert finding["cure"] in dock.findings.table.currentItem().sentences


def test_filters_and_a_click_on_the_chart(dock):
    choose(dock.findings.rule, "max_grade")
    assert [row["rule"] for row in dock.findings.rows] == ["max_grade"]
    choose(dock.findings.severity, "warn")
    assert dock.findings.table.topLevelItemCount() == 0
    worst = dock.contents.sites[0]
    middle = (worst["from_m"] + worst["to_m"]) / 2

    def click_top_bar():
        top = dock.chart.scale_of("findings").box.top()
        QTest.mouseClick(dock.chart, LEFT, pos=QPoint(int(dock.chart.x_of(middle)), int(top) + 5))
        settle()

    click_top_bar()
    assert dock.findings.current_site is worst
    click_top_bar()
    assert dock.findings.current_site is None
    assert dock.findings.current["from_m"] <= middle <= dock.findings.current["to_m"]


def test_chart_and_map_follow_each_other(dock, steep):
    hover(dock.chart, QPointF(dock.chart.x_of(500), 60))
    centre = dock.map.marker.center()
    assert (centre.x(), centre.y()) == pytest.approx(steep[0].xy(500.0), abs=0.5)
    assert "9.0 %" in dock.readout.text()
    canvas = utils.iface.mapCanvas()
    hover(
        canvas.viewport(),
        canvas.getCoordinateTransform().transform(QgsPointXY(*steep[0].xy(900.0))).toQPointF(),
    )
    assert dock.chart.cursor_m == pytest.approx(900, abs=10)


def test_zoom_panels_and_saving(dock, tmp_path):
    at = QPointF(dock.chart.x_of(650), 60)
    QApplication.sendEvent(
        dock.chart,
        QWheelEvent(
            at, at, QPoint(), QPoint(0, 240), NO_BUTTON, NO_KEY, Qt.ScrollPhase.NoScrollPhase, False
        ),
    )
    assert dock.chart.view.span == pytest.approx((234, 1066), abs=1)
    QTest.mouseDClick(dock.chart, LEFT)
    assert dock.chart.view.span == pytest.approx((0, 1300), abs=0.1)
    dock.bar.panel_actions["speed"].trigger()
    dock.chart.save(tmp_path / "chart.svg")
    dock.chart.save(tmp_path / "chart.png")
    dock.bar.panel_actions["speed"].trigger()
    picture = (tmp_path / "chart.svg").read_text()
    assert ("+9.0 %" in picture, "Supported speed (" in picture) == (True, False)
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")


def test_an_exception_is_saved_and_survives_a_new_run(dock, dialog):
    click_finding(dock, "max_grade")
    accept(dock, "agreed")
    dialog.show()
    press_review(dialog)
    accepted = [(row["rule"], row["remark"]) for row in dock.findings.rows if row["accepted"]]
    assert accepted == [("max_grade", "agreed")]


def test_the_dock_says_when_an_exception_lapses(dock):
    def change_speed(speed):
        dock.live.request(SPEED=speed)
        settle(lambda: not dock.live.is_busy)

    speed, (steep,) = dock.bar.speed.currentData(), dock.review.findings(rule="max_grade")
    dock.review.set_exceptions([steep["number"]], "agreed")
    change_speed(100)
    assert "lapsed: 1" in dock.findings.lapses.text()
    assert '"agreed"' in dock.checks.toPlainText()
    change_speed(speed)
    assert dock.findings.lapses.isHidden()


def test_findings_follow_edits_and_the_last_wish_wins(dock, line):
    line.startEditing()
    vertex = line.getFeature(1).geometry().vertexAt(10)
    line.moveVertex(vertex.x(), vertex.y() + 8, 1, 10)
    settle(lambda: not dock.live.is_busy)
    assert any(row["rule"] == "min_radius" and row["from_m"] < 150 for row in dock.findings.rows)
    line.rollBack()
    for speed in (100, 30):
        QTest.qWait(120)
        choose(dock.bar.speed, speed)
    settle(lambda: not dock.live.is_busy)
    assert {row["speed_kmh"] for row in rows(dock.review.path, "stations")} == {30}
    assert all(row["rule"] != "min_radius" for row in dock.findings.rows)
    assert layers_of(QgsProject.instance(), dock.review.path)["findings"].featureCount() == len(
        dock.review.findings()
    )


def test_findings_that_cannot_follow_are_marked_out_of_date(dock, line):
    line.startEditing()
    line.translateFeature(1, 50_000, 0)
    settle(lambda: not dock.live.is_busy)
    assert "out of date" in dock.out_of_date.words.text()
    line.rollBack()


def test_export_and_the_editable_layout(dock, tmp_path):
    for button in ("export_button", "layout_button"):
        QTest.mouseClick(dock.bar.export, LEFT)
        (window,) = [
            w
            for w in utils.iface.mainWindow().findChildren(QDialog)
            if hasattr(w, button) and w.isVisible()
        ]
        window.output.setFilePath(str(tmp_path / "report.xlsx"))
        QTest.mouseClick(getattr(window, button), LEFT)
        settle(lambda: not RUNNING)
    assert (tmp_path / "report.xlsx").exists()
    (designer,) = utils.iface.openLayoutDesigners()
    assert designer.layout().pageCollection().pageCount() >= 5
    designer.close()


def test_an_export_to_landxml_says_how_far_off_it_is(dock, tmp_path):
    QTest.mouseClick(dock.bar.export, LEFT)
    dialogs = utils.iface.mainWindow().findChildren(QDialog)
    (window,) = [w for w in dialogs if hasattr(w, "export_button") and w.isVisible()]
    window.output.setFilePath(str(tmp_path / "road.xml"))
    QTest.mouseClick(window.export_button, LEFT)
    settle(lambda: not RUNNING)
    assert "m of 95 % of the line" in utils.iface.messageBar().currentItem().text()


def test_a_saved_project_opens_its_review_and_removing_it_empties_the_dock(dock, tmp_path):
    project = QgsProject.instance()
    project.write(str(tmp_path / "project.qgz"))
    project.clear()
    settle()
    assert dock.review is None
    utils.iface.addProject(str(tmp_path / "project.qgz"))
    settle(lambda: dock.review is not None)
    project.layerTreeRoot().removeChildNode(project.layerTreeRoot().findGroups()[0])
    settle()
    assert (dock.review, dock.findings.table.topLevelItemCount()) == (None, 0)


def test_the_dialog_restores_a_saved_job_and_offers_none_of_its_layers(files, line, tmp_path):
    job = {**files, "SPEED": 50, "START_CHAINAGE": "3K+000", "LANE_WIDTH": 3.25}
    other = QgsProject.instance().addMapLayer(
        QgsVectorLayer("LineString?crs=EPSG:3826", "A", "memory")
    )
    menu().show_review(run("review", **job))
    settle()
    menu().actions["review"].trigger()
    dialog = menu().dialogs["review"]
    values = dialog.form.values()
    assert {
        name: values[name] for name in ("SPEED", "START_CHAINAGE", "LANE_WIDTH", "NAME_FIELD")
    }.items() <= job.items()
    assert dialog.output.filePath() == str(files["OUTPUT"])
    (lines,) = layer_lists(dialog.findChild(QWidget, "CENTRELINE"))
    assert lines.currentLayer() is line
    assert {lines.layer(index) for index in range(lines.count())} - {None} == {line, other}
    lines.setLayer(other)
    assert not dialog.output.filePath()
    assert not dialog.form.values()["START_CHAINAGE"]


def test_a_title_block_does_not_leak_into_the_next_review(files, line, tmp_path):
    def typed_in(review, project=None):
        window = ExportDialog(SavedReview(review, "en"), utils.iface, utils.iface.mainWindow())
        shown = window.form.values()["PROJECT"]
        window.form.set_values({"PROJECT": project or shown})
        window.output.setFilePath(str(tmp_path / "report.kml"))
        QTest.mouseClick(window.export_button, LEFT)
        sip.delete(window)
        stop_exports()
        return shown or ""

    first, second = (run("review", **{**files, "OUTPUT": tmp_path / f"{n}.gpkg"}) for n in "ab")
    typed_in(first, "Hill bypass")
    assert [typed_in(second), typed_in(first)] == ["", "Hill bypass"]


def test_a_closed_project_leaves_no_dialog_to_watch_the_next(dialog, files):
    project = QgsProject.instance()
    project.clear()
    assert sip.isdeleted(dialog)
    gc.collect()
    project.addMapLayer(QgsVectorLayer(str(files["CENTRELINE"]), "next"))
    project.clear()


def test_the_sample_takes_one_click():
    menu().actions["sample"].trigger()
    settle(lambda: not menu().sample_runner.is_running)
    assert {"max_grade", "min_radius", "stopping_sight"} <= {
        row["rule"] for row in menu().dock.findings.rows
    }
    menu().dock.tabs.setCurrentIndex(1)
    settle()
    assert menu().dock.routes.table.rowCount() > 10
    menu().dock.tabs.setCurrentIndex(0)


def test_disabling_in_mid_run_leaves_nothing_behind(dock, dialog):
    scene, window = utils.iface.mapCanvas().scene(), utils.iface.mainWindow()
    items = len(scene.items())
    choose(dock.bar.speed, 80)
    dialog.show()
    QTest.mouseClick(dialog.run_button, LEFT)
    QTest.qWait(100)
    assert utils.unloadPlugin("corridor_review")
    settle()
    assert not window.findChild(QDockWidget, "CorridorReviewDock")
    assert len(scene.items()) == items - 4
    assert "Corridor Review" not in [action.text() for action in utils.iface.pluginMenu().actions()]
    assert not QgsApplication.taskManager().countActiveTasks()
    assert not QgsApplication.processingRegistry().providerById("corridorreview")
    assert utils.loadPlugin("corridor_review")
    assert utils.startPlugin("corridor_review")
