"""The routes side by side, with the weights that rank them."""

from __future__ import annotations

from dataclasses import astuple
from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from ...core.standards.costs import Weights
from ...gis.chart.sheet import paint_comparison
from ...gis.store.saved_review import SavedReview
from ...gis.wording import columns
from ...gis.wording.language import tr
from .. import widgets
from .chart_view import theme_of


class ComparisonView(QWidget):
    """The profiles of the best routes over one another."""

    def __init__(self) -> None:
        super().__init__()
        self._review: SavedReview | None = None

    def show_review(self, review: SavedReview | None) -> None:
        self._review = review
        self.update()

    def paintEvent(self, _: Any) -> None:
        if self._review and self._review.path.exists():
            painter = QPainter(self)
            try:
                paint_comparison(self._review, painter, QRectF(self.rect()), theme_of(self))
            finally:
                painter.end()


class RoutesPanel(QWidget):
    weighed = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.reason, self.table = widgets.plain_label(), widgets.table("routes")
        self.table.horizontalHeader().setStretchLastSection(False)
        self.weights = [QDoubleSpinBox() for _ in astuple(Weights())]
        row = widgets.boxed(QHBoxLayout(), QLabel(tr("Weights:")))
        for box, name in zip(self.weights, (tr("Cost"), tr("Length"), tr("Time"), tr("Warnings"))):
            box.setDecimals(1)
            box.setPrefix(f"{name} ")
            box.setKeyboardTracking(False)
            box.setMinimumWidth(60)
            box.valueChanged.connect(self._announce)
            row.addWidget(box)
        widgets.boxed(QVBoxLayout(self), self.reason, (self.table, 1), row)

    def show_review(self, review: SavedReview | None) -> None:
        self.reason.setText(review.why_first() if review else "")
        self.reason.setVisible(bool(self.reason.text()))
        if review is None:
            widgets.fill(self.table, (), ())
            return
        routes, voice = columns.records(review, "routes"), review.voice
        shown = [
            column
            for column in columns.ROUTES
            if column.decimals is not None and any(row[column.field] is not None for row in routes)
        ]
        rows = [
            [column.heading(voice), *(column.shown(row, voice) for row in routes)]
            for column in shown
        ]
        rows[3:3] = columns.failing_by_rule(review, routes)
        rows += columns.length_by_kind(review, routes)
        widgets.fill(self.table, ["", *(row["route"] for row in routes)], rows)
        for index in range(self.table.rowCount() * len(routes)):
            cell = self.table.item(index // len(routes), 1 + index % len(routes))
            cell.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        for box, weight in zip(self.weights, astuple(review.weights)):
            box.blockSignals(True)
            box.setValue(weight)
            box.blockSignals(False)

    def _announce(self) -> None:
        self.weighed.emit(Weights(*(box.value() for box in self.weights)))
