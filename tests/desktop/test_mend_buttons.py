"""Mend and Apply the cure, pressed in the real desktop."""

import pytest
from driving import LEFT, click_finding, settle
from editing import CONTROL, canvas, caught_up, dock, imported, layer, radii, shown, type_in
from gis_files import rows
from headless import run
from qgis.core import QgsRenderContext
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

__all__ = ["dock", "imported"]


def failing(path):
    return sorted({row["rule"] for row in rows(path, "findings", severity="fail")})


def test_a_cure_and_then_mend_clear_the_failures_and_can_be_undone(dock):
    type_in(dock, dock.editor.bench.pis, 1, 0, "100")
    before = failing(type_in(dock, dock.editor.bench.pvis, 1, 2, "20"))
    dock.tabs.setCurrentWidget(dock.findings)
    click_finding(dock, "min_radius")
    QTest.mouseClick(dock.findings.cure_button, LEFT)
    assert [] != failing(caught_up(dock)) != before
    assert "min_radius" not in failing(dock.review.path)
    assert "Radius 100 m" in dock.tabs.currentWidget().toPlainText()
    QTest.mouseClick(dock.edit_bar.mend, LEFT, pos=QPoint(8, 8))
    assert not failing(caught_up(dock))
    assert "Failures left: 0" in dock.edit_bar.message.text()
    for _ in range(2):
        QTest.keyClick(dock.chart, Qt.Key.Key_Z, CONTROL)
    assert failing(caught_up(dock)) == before


def test_a_mend_is_recorded_and_told_only_while_it_stands(dock):
    path = type_in(dock, dock.editor.bench.pis, 1, 0, "100")
    QTest.mouseClick(dock.edit_bar.mend, LEFT, pos=QPoint(8, 8))
    (change,) = rows(caught_up(dock), "changes", part="plan")
    assert "Radius 100 m" in change["before"]
    assert change["former_line"].startswith("LineString")
    settle(lambda: layer(dock, "changes") in canvas().layers())
    assert "former_line" in layer(dock, "changes").renderer().usedAttributes(QgsRenderContext())
    assert "Points changed" in dock.edit_bar.message.text()
    QTest.mouseClick(dock.edit_bar.undo, LEFT)
    assert not dock.edit_bar.message.text()
    assert not rows(caught_up(dock), "changes")
    QTest.mouseClick(dock.edit_bar.redo, LEFT)
    assert rows(caught_up(dock), "changes", part="plan")
    assert len(list(layer(dock, "changes").getFeatures())) == len(rows(path, "changes"))
    assert not rows(type_in(dock, dock.editor.bench.pis, 1, 0, "260"), "changes")


def test_a_cure_needs_no_edit_first(imported):
    dock = shown(run("review", **imported | {"SPEED": 100}))
    click_finding(dock, "min_radius")
    QTest.mouseClick(dock.findings.cure_button, LEFT)
    assert radii(caught_up(dock))[0] > 350
    assert radii(imported["OUTPUT"]) == pytest.approx([250])


def test_an_edit_that_stops_a_mend_says_so(dock):
    type_in(dock, dock.editor.bench.pis, 1, 0, "100")
    dock.edit_bar.mend.click()
    path = type_in(dock, dock.editor.bench.pis, 1, 0, "90")
    assert "Mending was stopped" in dock.edit_bar.message.text()
    assert not rows(path, "changes")
    type_in(dock, dock.editor.bench.pis, 1, 0, "95")
    assert not dock.edit_bar.message.text()
