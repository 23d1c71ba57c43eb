"""The dialog that exports a review."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProject
from qgis.gui import QgisInterface, QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget
from qgis.utils import OverrideCursor

from ..core.base.errors import InputError
from ..gis.inputs.attributes import text_of
from ..gis.report.export import known_suffix
from ..gis.store.saved_review import SavedReview
from ..gis.wording.language import say, tr
from ..gis.wording.words import TINTS
from .exports import Export
from .form import Form
from .processing.report import DETAILS, FORMATS, read_report_inputs
from .runner import algorithm, project_context
from .widgets import plain_label


class SavingDialog(QDialog):
    """An algorithm's form and the file to save. It closes as the export starts."""

    def __init__(
        self,
        name: str,
        formats: str,
        left_out: tuple[str, ...],
        iface: QgisInterface,
        parent: QWidget,
    ) -> None:
        super().__init__(parent)
        self._iface, self._algorithm = iface, algorithm(name)
        self.setWindowTitle(self._algorithm.displayName())
        self.form = Form(self._algorithm, (*left_out, "OUTPUT"), iface.mapCanvas())
        self.output = QgsFileWidget()
        self.output.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.output.setFilter(formats)
        self._suffixes = re.findall(r"\.\w+", formats)
        self.output.lineEdit().setPlaceholderText("  ".join(re.findall(r"\(\*(\.\w+)", formats)))
        saving = QFormLayout()
        saving.addRow(tr("Save as"), self.output)
        self.problem, self.buttons = plain_label(), QDialogButtonBox()
        roles = QDialogButtonBox.ButtonRole
        self.export_button = self.buttons.addButton(tr("Export"), roles.AcceptRole)
        self.buttons.addButton(tr("Close"), roles.RejectRole)
        column = QVBoxLayout(self)
        column.addWidget(self.form)
        column.addLayout(saving)
        column.addWidget(self.problem)
        column.addWidget(self.buttons)
        self.buttons.accepted.connect(self._export)
        self.buttons.rejected.connect(self.reject)
        self.resize(520, 0)

    def parameters(self) -> dict[str, str]:
        """As text, which another process can be given. Raises InputError if one is lacking."""
        return {name: text_of(value) for name, value in self.form.values().items()}

    def _export(self) -> None:
        if not (chosen := self.output.filePath()):
            self.problem.setText(tr("Choose the file to save."))
            return
        path = Path(chosen if Path(chosen).suffix else f"{chosen}.pdf").absolute()
        try:
            known_suffix(path, self._suffixes)
            parameters = self.parameters() | {"OUTPUT": str(path)}
            self._algorithm.plan(parameters, project_context())  # to refuse while it can be mended
        except InputError as error:
            self.problem.setText(say(error.text))
            return
        Export(self._algorithm.name(), parameters, self._iface)
        self.accept()


class ExportDialog(SavingDialog):
    def __init__(self, review: SavedReview, iface: QgisInterface, parent: QWidget) -> None:
        super().__init__("report", FORMATS, ("REVIEW",), iface, parent)
        self._review = review
        # Only a review that is older than its title block takes the one that was last typed.
        if review.title_block or review.format > 1:
            self.form.set_values(dict.fromkeys(DETAILS, "") | review.title_block)
        self.layout_button = self.buttons.addButton(
            tr("Open as a layout"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.layout_button.clicked.connect(self._open_layout)
        self.standing = plain_label()
        self.standing.setStyleSheet(f"background: {TINTS['warn']}; color: #222222; padding: 4px")
        self.standing.hide()
        self.layout().insertWidget(0, self.standing)

    def show_standing(self, standing: str) -> None:
        """Warn of findings that are not current, unless `standing` is empty."""
        self.standing.setText(standing)
        self.standing.setVisible(bool(standing))

    def parameters(self) -> dict[str, str]:
        values = super().parameters()
        self.form.remember(left_as_they_were=DETAILS)
        with suppress(InputError):  # a review that is read-only can still be exported
            self._review.set_title_block({name: values[name] for name in DETAILS if values[name]})
        return {**values, "REVIEW": str(self._review.path.absolute())}

    def _open_layout(self) -> None:
        from ..gis.report.layout import build_layout

        project = QgsProject.instance()
        try:
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                review, details = read_report_inputs(
                    self._algorithm, self.parameters(), project_context()
                )
                review.check_rows()
                layout = build_layout(project, review, details)
        except InputError as error:
            self.problem.setText(say(error.text))
            return
        manager, title = project.layoutManager(), layout.name()
        names = (
            title if number == 1 else f"{title} ({number})"
            for number in range(1, len(manager.layouts()) + 2)
        )
        layout.setName(next(name for name in names if not manager.layoutByName(name)))
        manager.addLayout(layout)
        self.accept()
        self._iface.openLayoutDesigner(layout)
