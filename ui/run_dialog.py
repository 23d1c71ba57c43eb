"""The dialog that starts a review, a design or a route search."""

from __future__ import annotations

import re
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)
from qgis.gui import QgisInterface, QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
)

from ..gis.inputs.attributes import text_of
from ..gis.inputs.glance import glance_at
from ..gis.inputs.selection import Selection
from ..gis.map.layers import layer_in, result_layers
from ..gis.store.saved_review import SavedReview
from ..gis.wording.language import interface_language, tr
from .form import Form
from .runner import Feedback, Runner, algorithm, project_context
from .table_preview import TablePreview
from .widgets import plain_label


class RunDialog(QDialog):
    """`reviewed` gives the path of the review, and the warnings of the run.

    `design_wanted` gives the form's values, when the user takes up the offer to design a sketch.
    """

    reviewed = pyqtSignal(object, list)
    design_wanted = pyqtSignal(object)
    sketch_wanted = pyqtSignal()

    def __init__(self, name: str, verb: str, iface: QgisInterface) -> None:
        super().__init__(iface.mainWindow())
        self._algorithm, self.runner = algorithm(name), Runner(self)
        self.setObjectName(f"CorridorReview_{name}")
        self.setWindowTitle(self._algorithm.displayName())
        self.form = Form(self._algorithm, ("OUTPUT", "LOAD"), iface.mapCanvas())
        scroll = QScrollArea()
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(self.form)

        self.output = QgsFileWidget()
        self.output.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.output.setFilter("GeoPackage (*.gpkg)")
        self.output.lineEdit().setPlaceholderText(tr("A temporary file, deleted when QGIS closes"))
        saving = QFormLayout()
        saving.addRow(tr("Save as"), self.output)
        self.problem, self.progress = plain_label(), QProgressBar()
        self.problem.setStyleSheet("background: #f6c5cc; color: #222222; padding: 6px")
        buttons = QDialogButtonBox()
        self.run_button = buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
        self.close_button = buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        self.draw_button = QPushButton(tr("Draw on the map"))
        if name == "design":  # a button box shows even the buttons that were hidden
            buttons.addButton(self.draw_button, QDialogButtonBox.ButtonRole.ActionRole)
        self.draw_button.clicked.connect(self.sketch_wanted)

        column = QVBoxLayout(self)
        self.offer, self.design_button = self._offer_of_a_design()
        column.addWidget(self.offer)
        column.addWidget(scroll)
        self.table_preview = TablePreview(self.form)
        column.addWidget(self.table_preview)
        column.addLayout(saving)
        for widget in (self.problem, self.progress, buttons):
            column.addWidget(widget)
        buttons.accepted.connect(self.run)
        buttons.rejected.connect(self.reject)
        self.runner.progressed.connect(self.progress.setValue)
        self.runner.ended.connect(self._finish)
        self.form.centreline_changed.connect(self._start_another_job)
        self.form.centreline_changed.connect(self._glance_at_line)
        self._job: tuple[Path, str] | None = None
        self._is_restored = False
        self._show_state()
        self.resize(660, 560)

    def _offer_of_a_design(self) -> tuple[QFrame, QPushButton]:
        offer, words, button = QFrame(), plain_label(), QPushButton(tr("Design it…"))
        words.setText(tr("This line is a sketch: its corners have no curves, and will not pass."))
        button.setAutoDefault(False)
        button.clicked.connect(self._hand_over)
        offer.setFrameShape(QFrame.Shape.StyledPanel)
        row = QHBoxLayout(offer)
        row.addWidget(words, 1)
        row.addWidget(button)
        offer.hide()
        return offer, button

    def _hand_over(self) -> None:
        self.hide()
        self.design_wanted.emit(self.form.values())

    def _glance_at_line(self) -> None:
        values, context = self.form.values(), project_context()
        seen = glance_at(
            self._algorithm.parameterAsSource(values, "CENTRELINE", context)
            if values.get("CENTRELINE")
            else None
        )
        self.offer.setVisible(seen.is_sketch and self._algorithm.name() == "review")
        self.form.offer_stated_speeds(seen.has_stated_speeds)

    def prepare(self, review: SavedReview | None) -> None:
        """Before it is shown: with the job of the review on show, unless that was its own last."""
        self.form.leave_out(result_layers(QgsProject.instance()))
        job = (review.path, review.run_id) if review else None
        if review and job != self._job and not self.isVisible():
            self._job = job
            if "CENTRELINE" in review.settings["parameters"] and self._algorithm.name() == "review":
                self._restore(review)
        self._suggest_dem()
        self._glance_at_line()

    def _restore(self, review: SavedReview) -> None:
        self._is_restored, values = False, dict(review.settings["parameters"])
        for name, source in values.items():
            if isinstance(source, str) and (layer := layer_in(QgsProject.instance(), source)):
                values[name] = layer.id()
        line = QgsProject.instance().mapLayer(values["CENTRELINE"])
        if line and (selection := Selection.stored(values)):
            if found := selection.found_in(line):  # else it is for the user to select them
                line.selectByIds(found.ids)
            values["CENTRELINE"] = QgsProcessingFeatureSourceDefinition(line.id(), True)
        self.form.restore(values)
        self.output.setFilePath(str(review.path))
        self._is_restored = True

    def _start_another_job(self) -> None:
        """Another road must not take over a restored job's table, chainage or file."""
        if self._is_restored:
            self._is_restored = False
            self.form.forget_the_job()
            self.output.setFilePath("")

    def _suggest_dem(self) -> None:
        """The project's only raster of one band is most likely the DEM."""
        layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
        dems = [
            layer
            for layer in layers
            if isinstance(layer, QgsRasterLayer)
            and layer.providerType() == "gdal"
            and layer.bandCount() == 1
        ]
        if len(dems) == 1 and not self.form.values()["DEM"]:
            self.form.set_values({"DEM": dems[0].id()})

    def run(self) -> None:
        parameters = self.form.values()
        self.form.remember()
        self.progress.setValue(0)
        self.runner.start(
            self._algorithm.name(), {**parameters, "OUTPUT": self._output_path(parameters)}
        )
        self._show_state()

    def reject(self) -> None:
        if self.runner.is_running:
            self.runner.cancel()
        else:
            super().reject()

    def _output_path(self, parameters: dict[str, Any]) -> str:
        """A layer's temporary review keeps one name, so that running again replaces it."""
        if chosen := self.output.filePath():
            return chosen if Path(chosen).suffix else f"{chosen}.gpkg"
        context = project_context()
        source = (
            self._algorithm.parameterAsSource(parameters, "CENTRELINE", context)
            if parameters.get("CENTRELINE")
            else None
        )
        if self._algorithm.name() == "design":
            own = source.sourceName() if source else Path(text_of(parameters["PI_TABLE"])).stem
            return _unused_temporary(tr("Design of {name}", name=own))
        if source is None:  # the routes of an earlier search may have been edited
            return _unused_temporary(tr("Found routes"))
        return str(_temporary(tr("Review of {name}", name=source.sourceName())))

    def _finish(self, results: dict[str, Any] | None, feedback: Feedback) -> None:
        self._show_state("" if results or feedback.isCanceled() else feedback.error)
        if results:
            self.accept()
            path = Path(results["OUTPUT"]).resolve()
            self._job = path, SavedReview(path, interface_language()).run_id
            self.reviewed.emit(Path(results["OUTPUT"]), feedback.warnings)

    def _show_state(self, problem: str = "") -> None:
        is_running = self.runner.is_running
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))
        self.progress.setVisible(is_running)
        for button in (self.run_button, self.draw_button, self.design_button):
            button.setEnabled(not is_running)
        self.close_button.setText(tr("Cancel") if is_running else tr("Close"))


def _temporary(name: str, ending: str = "") -> Path:
    stem = re.sub(r"[^\w -]+", "_", name)[:80]
    return Path(QgsProcessingUtils.tempFolder(), f"{stem}{ending}.gpkg")


def _unused_temporary(name: str) -> str:
    """An earlier design may have been edited since, so it is not replaced."""
    paths = (_temporary(name, f" ({number})" * (number > 1)) for number in count(1))
    return str(next(path for path in paths if not path.exists()))
