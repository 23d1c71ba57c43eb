"""A design to edit, and the drags and typing that edit it in the real desktop."""

import pytest
from designs import landxml
from driving import LEFT, NO_BUTTON, NO_KEY, menu, settle
from gis_files import column, write_terrain
from headless import run
from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit
from roads import CRS, country

from corridor_review.gis.map.layers import layers_of

CONTROL = Qt.KeyboardModifier.ControlModifier


def canvas():
    return utils.iface.mapCanvas()


def shown(path):
    menu().show_review(path)
    settle()
    return menu().dock


def press_edit(dock):
    QTest.mouseClick(dock.bar.edit, LEFT)
    settle(lambda: not dock.editor.is_busy)
    assert dock.editor.session, dock.bar.status.text()
    return dock


def caught_up(dock):
    settle(lambda: not (dock.editor.is_busy or dock.live.is_busy))
    assert not dock.bar.status.text()
    return dock.review.path


def handle(tool, grip, number):
    """By name, as a plugin that has been reloaded has new classes."""
    pixels = {(each.grip.name, each.number): each.pixel for each in tool.handles}
    return pixels[grip.name, number].toPoint()


def drag(widget, start, by, drop=True):
    QTest.mousePress(widget, LEFT, pos=start)
    for point in (start + by / 2, start + by):
        event = QMouseEvent(QEvent.Type.MouseMove, QPointF(point), NO_BUTTON, LEFT, NO_KEY)
        QApplication.sendEvent(widget, event)
    if drop:
        QTest.mouseRelease(widget, LEFT, pos=start + by)


def drag_on_map(dock, grip, number, by, drop=True):
    drag(canvas().viewport(), handle(dock.editor.bench.plan, grip, number), by, drop)


def click_cell(dock, table, row, at, inset=None):
    dock.tabs.setCurrentWidget(table)
    table.scrollTo(index := table.model().index(row, at))
    box = table.visualRect(index)
    point = QPoint(box.left() + inset, box.center().y()) if inset else box.center()
    QTest.mouseClick(table.viewport(), LEFT, pos=point)


def type_in(dock, table, row, at, text):
    click_cell(dock, table, row, at)
    QTest.keyClick(table, Qt.Key.Key_F2)
    editor = table.findChild(QLineEdit)
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, Qt.Key.Key_Return)
    return caught_up(dock)


def radii(path, **equal):
    return column(path, "horizontal", "radius_m", kind="arc", **equal).tolist()


def heights(path):
    return column(path, "vertical_curves", "elevation_m").tolist()


@pytest.fixture
def imported(tmp_path):
    """A bend of R 250 m with spirals of 60 m; PVIs at 300 m and 550 m; chainage from 1K+000."""
    (tmp_path / "design.xml").write_bytes(landxml(name="A"))
    line = run("importlandxml", INPUT=tmp_path / "design.xml", CRS=CRS, OUTPUT=tmp_path / "in.gpkg")
    return {
        "CENTRELINE": f"{line}|layername=alignments",
        "DEM": write_terrain(tmp_path / "dem.tif", country(lambda x, _: 303 + 0 * x, 2000)),
        "PROFILE": "design",
        "SPEED": 60,
        "OUTPUT": tmp_path / "review.gpkg",
    }


@pytest.fixture
def dock(imported):
    return press_edit(shown(run("review", **imported)))


def layer(dock, table):
    return layers_of(QgsProject.instance(), dock.review.path)[table]
