"""The PIs and the PVIs as tables that can be typed into."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QLocale, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableView

from ...core.base.errors import InputError
from ...core.base.text import Quantity, Text
from ...core.design import edits
from ...core.design.coordinates import places_of_points, points_of_places
from ...core.design.editable import Design
from ...core.formats.tables.numbers import parse_number, parse_station, tidy, unit_in
from ...core.geometry.alignment import turn_at
from ...core.geometry.chainage import places_of
from ...core.geometry.profile import Pvi
from ...gis.wording.language import tr
from .limits import check_pvis, plausible_size_m
from .session import Session

_ROLES, _FLAGS = Qt.ItemDataRole, Qt.ItemFlag


class PointsModel(QAbstractTableModel):
    """A row for each point, and a last column of locks. `locks` names the design's field."""

    locks = ""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self._unit = session.review.voice.unit("m")[0]
        self._headings, self._cells = [*self.headings(), tr("Lock")], self.cells(session.design)
        session.changed.connect(self._refill)

    def headings(self) -> list[str]:
        raise NotImplementedError

    def cells(self, design: Design) -> list[list[str]]:
        raise NotImplementedError

    def can_type(self, row: int, column: int) -> bool:
        raise NotImplementedError

    def typed(self, design: Design, row: int, column: int, text: str) -> Design:
        raise NotImplementedError

    def rowCount(self, _: Any = None) -> int:
        return len(self._cells)

    def columnCount(self, _: Any = None) -> int:
        return len(self._headings)

    def headerData(self, section: int, way: Any, role: Any = _ROLES.DisplayRole) -> Any:
        is_column = way == Qt.Orientation.Horizontal
        if role == _ROLES.ToolTipRole and is_column and section == len(self._headings) - 1:
            return tr("Mending leaves a locked point as it is")
        if role == _ROLES.DisplayRole:
            return self._headings[section] if is_column else section + 1
        return None

    def flags(self, index: QModelIndex) -> Any:
        usual = _FLAGS.ItemIsEnabled | _FLAGS.ItemIsSelectable
        if self._is_lock(index):
            return usual | _FLAGS.ItemIsUserCheckable
        return (
            usual | _FLAGS.ItemIsEditable if self.can_type(index.row(), index.column()) else usual
        )

    def data(self, index: QModelIndex, role: Any = _ROLES.DisplayRole) -> Any:
        if self._is_lock(index):
            is_locked = index.row() in getattr(self.session.design, self.locks)
            state = Qt.CheckState.Checked if is_locked else Qt.CheckState.Unchecked
            return state if role == _ROLES.CheckStateRole else None
        if role == _ROLES.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        is_text = role in (_ROLES.DisplayRole, _ROLES.EditRole)
        return self._cells[index.row()][index.column()] if is_text else None

    def setData(self, index: QModelIndex, value: Any, _: Any = None) -> bool:
        row, column, session = index.row(), index.column(), self.session
        if self._is_lock(index):
            locks = {self.locks: getattr(session.design, self.locks) ^ {row}}
            return session.edit(tr("Lock"), lambda design: replace(design, **locks))
        if value == self._cells[row][column]:
            return False  # what is shown is rounded, and must not replace the exact value
        return session.edit(
            self._headings[column], lambda design: self.typed(design, row, column, tidy(value))
        )

    def heading(self, name: str) -> str:
        return f"{name} ({self._unit})"

    def shown(self, length_m: float, decimals: int = 2) -> str:
        return f"{length_m / self.session.unit_m:.{decimals}f}"

    def length_m(self, text: str) -> float:
        return _number(text) * self.session.unit_m

    def _is_lock(self, index: QModelIndex) -> bool:
        return bool(index.column() == len(self._headings) - 1)

    def _refill(self) -> None:
        cells = self.cells(self.session.design)
        if len(cells) != len(self._cells):
            self.beginResetModel()
            self._cells = cells
            self.endResetModel()
        elif cells:
            self._cells = cells
            last = self.index(len(cells) - 1, len(self._headings) - 1)
            self.dataChanged.emit(self.index(0, 0), last)


class PiModel(PointsModel):
    """Coordinates are those of the review's layers."""

    locks = "locked_pis"
    _SIZES = ("radius_m", "entry_spiral_m", "exit_spiral_m")

    def headings(self) -> list[str]:
        sizes = map(self.heading, (tr("Radius"), tr("Spiral in"), tr("Spiral out")))
        return [*sizes, tr("Deflection"), "X", "Y"]

    def cells(self, design: Design) -> list[list[str]]:
        frame, rows = self.session.review.frame, []
        points = points_of_places(design, [pi.place for pi in design.pis], frame)
        decimals = 8 if frame.unit_m(points[0]) > 100 else 3  # degrees need more
        for index, (pi, point) in enumerate(zip(design.pis, points.tolist())):
            curve = [""] * 4
            if 0 < index < len(design.pis) - 1:
                turn = math.degrees(turn_at(design.pis, index))
                angle = Quantity(abs(turn), "°", 2)
                curve = [self.shown(getattr(pi, name)) for name in self._SIZES]
                curve.append(
                    tr("{angle} L", angle=angle) if turn > 0 else tr("{angle} R", angle=angle)
                )
            rows.append([*curve, *(f"{each:.{decimals}f}" for each in point)])
        return rows

    def can_type(self, row: int, column: int) -> bool:
        return column > 3 or (column < 3 and 0 < row < self.rowCount() - 1)

    def typed(self, design: Design, row: int, column: int, text: str) -> Design:
        if column < 3:
            sizes = {self._SIZES[column]: plausible_size_m(self.length_m(text))}
            return design.with_pis(edits.resized_pi(design.pis, row, **sizes))
        frame, pis = self.session.review.frame, list(design.pis)
        point = points_of_places(design, [pis[row].place], frame).copy()
        point[0, column - 4] = _number(text)
        pis[row] = pis[row]._replace(place=complex(places_of_points(design, point, frame)[0]))
        return design.with_pis(edits.within_reach(pis, design.pis))


class PviModel(PointsModel):
    locks = "locked_pvis"

    def headings(self) -> list[str]:
        lengths = map(self.heading, (tr("Elevation"), tr("Length")))
        return [tr("Chainage"), *lengths, "K", tr("Grade ahead (%)")]

    def cells(self, design: Design) -> list[list[str]]:
        pvis, style, rows = design.pvis, self.session.review.settings["chainage_style"], []
        for index, pvi in enumerate(pvis):
            curve, length = ["", ""], pvi.before_m + pvi.after_m
            if 0 < index < len(pvis) - 1:
                per_k = edits.length_per_k_m(pvis, index)
                curve = [self.shown(length), self.shown(length / per_k, 1) if per_k > 1e-6 else ""]
            grade = f"{edits.grade_pct(pvis, index):+.3f}" if index < len(pvis) - 1 else ""
            chainage = design.chainage.label(pvi.station_m, style, decimals=2)
            rows.append([chainage, self.shown(pvi.elevation_m, 3), *curve, grade])
        return rows

    def can_type(self, row: int, column: int) -> bool:
        return column < 2 or (row < self.rowCount() - 1 and (row > 0 or column == 4))

    def typed(self, design: Design, row: int, column: int, text: str) -> Design:
        pvis: Sequence[Pvi] = design.pvis
        if column == 0:
            pvis = edits.changed_pvi(pvis, row, station_m=self._station_m(design, row, text))
        elif column == 1:
            pvis = edits.changed_pvi(pvis, row, elevation_m=self.length_m(text))
        elif column == 4:
            rise = _number(text) / 100 * (pvis[row + 1].station_m - pvis[row].station_m)
            pvis = edits.changed_pvi(pvis, row + 1, elevation_m=pvis[row].elevation_m + rise)
        else:
            per_typed = edits.length_per_k_m(pvis, row) if column == 3 else 1.0
            length_m = plausible_size_m(self.length_m(text) * per_typed)
            pvis = edits.with_curve_length(pvis, row, length_m)
        check_pvis(pvis, design)
        return design.with_pvis(pvis)

    def _station_m(self, design: Design, row: int, text: str) -> float:
        """Where a chainage occurs twice, the place that is nearer to the PVI."""
        chainage = _number(text, parse_station) * self.session.unit_m
        places = places_of(design.chainage, chainage) or [design.chainage.distance_m(chainage)]
        return min(places, key=lambda at: abs(at - design.pvis[row].station_m))


def _number(text: str, parse: Any = parse_number) -> float:
    is_comma = "," in text and QLocale().decimalPoint() == ","
    number = None if unit_in(text) else parse(text, "," if is_comma else ".")
    if number is None:
        raise InputError(Text("{text} is not a plain number; type one, with no unit.", text=text))
    return float(number)


class PointsTable(QTableView):
    """`chose` gives the current row, and `deleting` the row on which Delete was pressed."""

    chose, deleting = pyqtSignal(int), pyqtSignal(int)

    def __init__(self, model: PointsModel) -> None:
        super().__init__()
        self.setModel(model)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.horizontalHeader().moveSection(model.columnCount() - 1, 0)  # the locks stay in view
        self.resizeColumnsToContents()
        model.modelReset.connect(self.resizeColumnsToContents)
        self.selectionModel().currentRowChanged.connect(self._announce)

    def choose(self, row: int) -> None:
        self.setCurrentIndex(self.model().index(row, max(self.currentIndex().column(), 0)))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Delete and self.currentIndex().isValid():
            self.deleting.emit(self.currentIndex().row())
        else:
            super().keyPressEvent(event)

    def _announce(self, current: QModelIndex) -> None:
        self.chose.emit(current.row())
