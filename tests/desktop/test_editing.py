"""A design edited in the real desktop, with the mouse and the keys."""

import numpy as np
import pytest
from driving import LEFT, choose, settle
from editing import (
    CONTROL,
    canvas,
    caught_up,
    click_cell,
    dock,
    drag,
    drag_on_map,
    handle,
    heights,
    imported,
    layer,
    press_edit,
    radii,
    shown,
    type_in,
)
from gis_files import column, rows
from headless import run
from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
)
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog
from roads import CRS

from corridor_review.gis.designs import design_of
from corridor_review.gis.store.saved_review import SavedReview
from corridor_review.ui.editing.handles import Grip

__all__ = ["dock", "imported"]


def test_editing_a_pi_on_the_map_keeps_the_profile_and_the_source(dock, tmp_path):
    source, before = (tmp_path / "in.gpkg").read_bytes(), dock.editor.session.design
    assert dock.minimumSizeHint().width() < 1050
    assert utils.iface.mainWindow().height() <= 768
    drag_on_map(dock, Grip.POINT, 1, QPoint(0, 12), drop=False)
    assert dock.editor.bench.plan.band
    assert dock.editor.session.design is before
    QTest.keyClick(canvas(), Qt.Key.Key_Escape)
    QTest.mouseRelease(canvas().viewport(), LEFT)
    assert dock.editor.session.design is before
    drag_on_map(dock, Grip.POINT, 1, QPoint(0, 12))
    stored = design_of(SavedReview(path := caught_up(dock), "en"), "A")
    moved = -12j * canvas().mapUnitsPerPixel()
    assert stored.pis[1].place - before.pis[1].place == pytest.approx(moved, abs=0.2)
    assert (radii(path), heights(path)) == (pytest.approx([250]), pytest.approx([309, 304]))
    assert dock.review.label("A", 0) == "1K+000"
    QTest.keyClick(canvas(), Qt.Key.Key_Z, CONTROL)
    assert column(caught_up(dock), "routes", "length_m") == pytest.approx([750], abs=0.01)
    QTest.mouseClick(dock.edit_bar.redo, LEFT)
    assert column(caught_up(dock), "routes", "length_m")[0] > 755
    assert (tmp_path / "in.gpkg").read_bytes() == source


@pytest.mark.parametrize("crs", [CRS, "EPSG:3857"])
def test_handles_size_a_curve(dock, crs):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(crs))
    settle()
    QTest.mouseClick(dock.bar.whole, LEFT)
    plan = dock.editor.bench.plan
    corner = handle(plan, Grip.POINT, 1)
    canvas().setCenter(QgsPointXY(canvas().getCoordinateTransform().toMapCoordinates(corner)))
    canvas().zoomByFactor(0.5)
    settle()
    inward = handle(plan, Grip.RADIUS, 1) - handle(plan, Grip.POINT, 1)
    drag_on_map(dock, Grip.RADIUS, 1, inward * 0.4)
    assert radii(caught_up(dock)) == pytest.approx([350], abs=20)
    drag_on_map(dock, Grip.ENTRY, 1, QPoint(10, 0))
    entry, leaving = (
        row["to_m"] - row["from_m"] for row in rows(caught_up(dock), "horizontal", kind="spiral")
    )
    assert entry > 70
    assert leaving == pytest.approx(60)


def test_a_pi_is_added_with_a_legal_curve_and_deleted(dock):
    type_in(
        dock,
        dock.editor.bench.pis,
        2,
        5,
        f"{dock.editor.session.design.pis[2].place.imag + 500:.2f}",
    )
    QTest.mouseClick(dock.bar.whole, LEFT)
    settle()
    point = handle(dock.editor.bench.plan, Grip.ADD, 2) + QPoint(14, 0)
    QTest.mouseDClick(canvas().viewport(), LEFT, pos=point)
    assert len(radii(path := caught_up(dock))) == 2
    assert not rows(path, "findings", rule="min_radius")
    QTest.keyClick(canvas(), Qt.Key.Key_Delete)
    assert radii(caught_up(dock)) == pytest.approx([250])


def test_editing_pvis_on_the_chart_keeps_the_plan(dock):
    chart, tool, pis = dock.chart, dock.editor.bench.profile, dock.editor.session.design.pis
    scale = chart.scale_of("profile")
    drag(chart, handle(tool, Grip.POINT, 1), QPoint(0, 10))
    lower = 10 * (scale.high - scale.low) / scale.box.height()
    assert heights(caught_up(dock)) == pytest.approx([309 - lower, 304], abs=0.01)
    drag(chart, handle(tool, Grip.EXIT, 1), QPoint(15, 0))
    longer = 2 * 15 * 750 / scale.box.width()
    lengths = column(caught_up(dock), "vertical_curves", "length_m")
    assert lengths == pytest.approx([120 + longer, 80], abs=0.6)
    QTest.mouseDClick(chart, LEFT, pos=chart.scale_of("profile").pixel(100, 301).toPoint())
    assert heights(caught_up(dock))[0] == pytest.approx(301, abs=0.2)
    QTest.keyClick(chart, Qt.Key.Key_Delete)
    assert len(heights(caught_up(dock))) == 2
    design = dock.editor.session.design
    drag(chart, handle(tool, Grip.POINT, 1), QPoint(int(scale.box.width() / 2), 0))
    assert "must lie after" in dock.edit_bar.message.text()
    assert dock.editor.session.design is design
    assert design.pis == pis


def test_tables_take_typing_refuse_the_impossible_and_store_locks(dock):
    bench, history = dock.editor.bench, dock.editor.session.history
    assert rows(type_in(dock, bench.pis, 1, 0, "100"), "findings", rule="min_radius")
    assert "min_radius" in [row["rule"] for row in dock.findings.rows]
    for text, reason in (("5000", "overlap"), ("wide", "not a plain number"), ("-5", "negative")):
        assert radii(type_in(dock, bench.pis, 1, 0, text)) == pytest.approx([100])
        assert reason in dock.edit_bar.message.text()
    assert history.count() == 1
    type_in(dock, bench.pvis, 1, 0, "1K+280")
    crest = rows(type_in(dock, bench.pvis, 1, 3, "30"), "vertical_curves")[0]
    assert (crest["pvi_m"], crest["k"]) == pytest.approx((280, 30))
    click_cell(dock, bench.pis, 1, 6, inset=9)
    click_cell(dock, bench.pvis, 2, 5, inset=9)
    stored = design_of(SavedReview(caught_up(dock), "en"), "A")
    assert (stored.locked_pis, stored.locked_pvis) == ({1}, {2})


def test_a_us_standard_is_typed_in_feet(imported):
    dock = press_edit(
        shown(run("review", **imported | {"STANDARD": "aashto-2018-us", "SPEED": 40}))
    )
    assert radii(type_in(dock, dock.editor.bench.pis, 1, 0, "1000")) == pytest.approx([304.8])
    path = type_in(dock, dock.editor.bench.pvis, 1, 0, "42+00")
    assert column(path, "vertical_curves", "pvi_m")[0] == pytest.approx(4200 * 0.3048 - 1000)


def test_a_traced_road_takes_its_proposed_profile_and_its_exceptions(files):
    first = run("review", **files | {"PROFILE": "proposed", "SPEED": 80})
    (tight,) = rows(first, "findings", rule="min_radius")
    SavedReview(first, "en").set_exceptions([tight["number"]], "A temple")
    dock = press_edit(shown(first))
    assert dock.review.path != first
    drag(dock.chart, handle(dock.editor.bench.profile, Grip.POINT, 0), QPoint(0, 5))
    path = caught_up(dock)
    assert [row["remark"] for row in rows(path, "findings", accepted=1)] == ["A temple"]
    assert column(path, "stations", "road_m")[-30:] == pytest.approx(
        column(first, "stations", "road_m")[-30:], abs=0.1
    )


@pytest.mark.parametrize("upset", ["removed", "run again", "closed", "unloaded"])
def test_the_last_edit_is_kept_whatever_happens_in_mid_edit(dock, upset):
    path, parameters = dock.review.path, dock.review.settings["parameters"]
    items, plan = len(canvas().scene().items()), dock.editor.bench.plan
    drag_on_map(dock, Grip.POINT, 1, QPoint(0, 12))
    drag_on_map(dock, Grip.POINT, 2, QPoint(9, 0), drop=False)
    if upset == "removed":
        QgsProject.instance().clear()
    elif upset == "run again":
        dock.editor.finish_storing()
        shown(run("review", **parameters, OUTPUT=path))
    elif upset == "closed":
        dock.close()
    else:
        assert utils.unloadPlugin("corridor_review")
        assert utils.loadPlugin("corridor_review")
        assert utils.startPlugin("corridor_review")
    settle()
    QTest.mouseRelease(canvas().viewport(), LEFT)
    assert canvas().mapTool() is not plan
    assert len(canvas().scene().items()) < items
    assert column(path, "alignments", "length_m")[0] > 755
    assert np.array_equal(*(column(path, each, "length_m") for each in ("alignments", "routes")))


def test_values_that_no_road_has_are_refused(dock):
    bench = dock.editor.bench
    for table, row, at, text, reason in (
        (bench.pvis, 1, 1, "1e9", "No road lies"),
        (bench.pvis, 1, 1, "-600", "No road lies"),
        (bench.pvis, 1, 4, "1e6", "No road lies"),
        (bench.pvis, 3, 0, "900K+000", "from the design"),
        (bench.pvis, 1, 2, "1e9", "at most 100 km"),
        (bench.pis, 1, 0, "1e9", "at most 100 km"),
        (bench.pis, 1, 1, "1e9", "at most 100 km"),
        (bench.pis, 1, 4, "1e9", "from the design"),
        (bench.pis, 1, 5, "1e999", "not a plain number"),
    ):
        type_in(dock, table, row, at, text)
        assert reason in dock.edit_bar.message.text(), text
    assert dock.editor.session.history.count() == 0


def test_the_map_shows_only_the_edited_routes_findings(dock):
    def drawn():
        settings = QgsMapSettings(canvas().mapSettings())
        settings.setLayers([layer(dock, "findings")])
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        return job.renderedImage()

    type_in(dock, dock.editor.bench.pis, 1, 0, "100")
    QTest.mouseClick(dock.edit_bar.copy, LEFT)
    path = type_in(dock, dock.editor.bench.pis, 1, 0, "250")
    assert rows(path, "findings", route="A (copy 1)", rule="min_radius")
    findings, editing = layer(dock, "findings"), drawn()
    assert not findings.subsetString()
    assert not findings.renderer().rootRule().filterExpression()
    choose(dock.bar.route, "A (copy 1)")
    assert drawn() != editing
    QTest.mouseClick(dock.bar.edit, LEFT)
    assert not canvas().layerStyleOverrides()
    assert drawn() != editing
    findings.setSubsetString("route = 'A'")
    assert drawn() == editing


def test_exported_tables_bring_a_design_back(dock, tmp_path, monkeypatch):
    for name in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_: (str(tmp_path / "points.xlsx"), ""))
    QTest.mouseClick(dock.edit_bar.write, LEFT)
    type_in(dock, dock.editor.bench.pis, 1, 0, "180")
    type_in(dock, dock.editor.bench.pvis, 1, 1, "305")
    QTest.mouseClick(dock.edit_bar.read, LEFT)
    assert radii(path := caught_up(dock)) + heights(path) == pytest.approx([250, 309, 304])


def test_a_project_that_is_closed_while_editing_leaves_no_button_disabled(dock, imported, files):
    QgsProject.instance().clear()
    settle(lambda: dock.review is None)
    shown(imported["OUTPUT"])
    buttons = dock.bar.speed, dock.bar.live, dock.bar.edit, dock.out_of_date.button
    assert [each.isEnabled() for each in buttons] == [True] * 4
    assert shown(run("review", **files)).bar.live.isEnabled()
