"""Times edits until the dock has drawn their findings. It is run by pytest, inside QGIS."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import Any

import pytest
from bench import design, review
from bench_data import traced
from bench_timing import FOLDER
from driving import menu, settle
from gis_files import write_features
from qgis import utils
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop

from corridor_review.core.design.edits import moved_pi


@pytest.fixture(autouse=True)
def empty_project() -> Iterator[None]:
    utils.iface.mainWindow().resize(1366, 768)
    yield
    QgsProject.instance().clear()
    settle()


def shown(path: Path) -> Any:
    menu().show_review(path)
    settle()
    return menu().dock


def tell(name: str, dock: Any, edit: Callable[[int], Any]) -> None:
    """Each of nine edits is made once the map is at rest."""
    loop, seconds = QEventLoop(), []

    def draw() -> None:
        dock.repaint()
        seconds.append(perf_counter() - began)
        loop.quit()

    dock.shown.connect(draw)
    for number in range(9):
        settle(lambda: not utils.iface.mapCanvas().isDrawing())
        began = perf_counter()
        edit(number)
        loop.exec()
    dock.shown.disconnect(draw)
    print(f"{name} {median(seconds):.2f} s, at worst {max(seconds):.2f} s")


def test_a_drop() -> None:
    dock = shown(design("10km"))
    dock.bar.edit.click()
    settle(lambda: not dock.editor.is_busy)
    session = dock.editor.session

    def drop(_: int) -> None:
        session.edit_plan("", lambda pis: moved_pi(pis, 5, pis[5].place + 1j, *session.standard))

    tell("a drop on 10 km", dock, drop)


def test_a_live_review() -> None:
    line, vertices = FOLDER / "traced.gpkg", traced(8000)
    line.unlink(missing_ok=True)
    layer = QgsVectorLayer(str(write_features(line, [(vertices, {})])))
    QgsProject.instance().addMapLayer(layer)
    dock = shown(review("traced", "rough.tif", "live"))
    layer.startEditing()

    def move(number: int) -> None:
        index = 20 + 40 * number
        layer.moveVertex(*(vertices[index] + (0, 2)), 1, index)

    tell("live review of 8 km", dock, move)
    layer.rollBack()
