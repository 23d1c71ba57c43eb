"""The controls along the top of the dock."""

from __future__ import annotations

from collections.abc import Collection
from html import escape

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from ...gis.chart.data import PANELS
from ...gis.wording.language import say, tr
from ...gis.wording.words import WORDS
from .. import widgets


class Toolbar(QWidget):
    panels_changed = pyqtSignal(tuple)

    def __init__(self) -> None:
        super().__init__()
        self.review = widgets.combo("review", tr("Review"), characters=13)
        self.route = widgets.combo("route", tr("Route"), characters=13)
        ways = [
            (tr("Both directions"), "both"),
            *((say(WORDS[way]), way) for way in ("forward", "reverse")),
        ]
        self.direction = widgets.combo("direction", tr("Direction"), ways, characters=10)
        self.speed = widgets.combo("speed", tr("Design speed"), characters=7)
        self.live = QCheckBox(tr("Live"))
        self.live.setToolTip(tr("Review a route again whenever its centreline is edited"))
        self.live.setChecked(True)
        self.panels = widgets.tool("/mActionShowAllLayers.svg", tr("Panels of the chart"))
        self.panels.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.panels.setMenu(QMenu(self.panels))
        self.panel_actions = {
            name: self.panels.menu().addAction(say(title)) for name, title in PANELS.items()
        }
        for action in self.panel_actions.values():
            action.setCheckable(True)
            action.setChecked(True)
            action.toggled.connect(self._announce_panels)
        self.whole = widgets.tool("/mActionZoomFullExtent.svg", tr("Show the whole route"))
        self.save = widgets.tool("/mActionSaveMapAsImage.svg", tr("Save the chart as SVG or PNG"))
        self.status = widgets.plain_label(wrap=False)
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.export = QPushButton(tr("Export…"))
        self.edit = QPushButton(tr("Edit"))
        self.edit.setCheckable(True)
        self.edit.setToolTip(
            tr("Change this route by its PIs and PVIs. Your own layer is not altered.")
        )
        parts = (
            self.review,
            self.route,
            self.direction,
            self.speed,
            self.live,
            self.panels,
            self.whole,
            self.save,
        )
        widgets.boxed(QHBoxLayout(self), *parts, (self.status, 1), self.edit, self.export)

    def show_status(self, text: str) -> None:
        self.status.setText(text)
        self.status.setToolTip(text and f"<qt>{escape(text)}</qt>")  # a narrow dock cuts it short
        self.status.setStyleSheet(
            "background: #ffeaa8; color: #222222; padding: 0 4px" if text else ""
        )

    def offer_panels(self, empty: Collection[str]) -> None:
        """Grey out those that have nothing to show."""
        for name, action in self.panel_actions.items():
            action.setEnabled(name not in empty)

    def _announce_panels(self) -> None:
        self.panels_changed.emit(
            tuple(name for name, action in self.panel_actions.items() if action.isChecked())
        )
