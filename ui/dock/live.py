"""Keeps a review up to date while its centreline is edited or its speed is changed."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsTask, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.base.errors import InputError
from ...core.base.progress import Cancelled, Progress
from ...gis.inputs.centrelines import Centrelines
from ...gis.job import Job
from ...gis.map.layers import layer_in
from ...gis.store.connections import reusing_connections
from ...gis.store.saved_review import SavedReview
from ...gis.support.threads import on_fresh_thread
from ...gis.wording.language import say, tr
from ..processing.inputs import Inputs
from ..runner import algorithm, project_context, stop_task

_EDITS = (
    "geometryChanged",
    "featureAdded",
    "featureDeleted",
    "attributeValueChanged",
    "afterRollBack",
)


class _Update(QgsTask):
    def __init__(self, job: Job, lines: Centrelines, review: SavedReview) -> None:
        super().__init__(
            tr("Updating the review"), QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        )
        self._inputs, self.problem = (job, lines, review), ""

    def run(self) -> bool:
        job, lines, review = self._inputs
        progress = Progress(lambda share: self.setProgress(100 * share), self.isCanceled)

        def update() -> None:
            with reusing_connections():
                job.update(review, *lines.read(progress), progress)

        try:
            on_fresh_thread(update)
        except InputError as error:
            self.problem = say(error.text)
        except Cancelled:
            return False
        return True


class LiveReview(QObject):
    """One update runs at a time, and a newer wish cancels it: so none can land out of order.

    `status` gives what to tell the user about the findings on show; empty when they are current.
    """

    updated = pyqtSignal()
    status = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.follows_edits = True
        self._review: SavedReview | None = None
        self._layer: QgsVectorLayer | None = None
        self._task: _Update | None = None
        self._changes: dict[str, Any] = {}
        self._is_wanted = False
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._start)

    @property
    def is_busy(self) -> bool:
        return self._is_wanted or self._task is not None

    def watch(self, review: SavedReview | None) -> None:
        """Follow this review. Work for another review, or for another run of it, is dropped."""
        if not (
            review
            and self._review
            and (review.path, review.run_id) == (self._review.path, self._review.run_id)
        ):
            self._timer.stop()
            self._is_wanted, self._changes, task, self._task = False, {}, self._task, None
            if task:
                stop_task(task)
            self.status.emit("")
        self._review = review
        source = review and review.settings["parameters"].get("CENTRELINE")
        layer = layer_in(QgsProject.instance(), source) if source else None
        for name in _EDITS:
            if self._layer is not None and not sip.isdeleted(self._layer):
                getattr(self._layer, name).disconnect(self._edited)
            if layer is not None:
                getattr(layer, name).connect(self._edited)
        self._layer = layer

    def request(self, **changes: Any) -> None:
        """Review again, with these parameters changed."""
        self._changes |= changes
        self._is_wanted = True
        self.status.emit(tr("Updating the review"))
        if self._task:
            self._task.cancel()
        self._timer.start(0)  # once every signal of this edit is in

    def _edited(self, *_: Any) -> None:
        if self.follows_edits:
            self.request()
        else:
            self.status.emit(
                tr(
                    "The findings are out of date. {reason}",
                    reason=tr("The centreline has been edited."),
                )
            )

    def _start(self) -> None:
        if self._task or not (self._is_wanted and self._review):
            return
        self._is_wanted = False
        parameters = {**self._review.settings["parameters"], **self._changes}
        if self._layer is not None and not sip.isdeleted(self._layer):
            parameters["CENTRELINE"] = self._layer
        # These own any layer that is opened for the run, so they must outlive it.
        self._algorithm, self._context = algorithm("review"), project_context()
        try:
            inputs = Inputs(self._algorithm, parameters, self._context)
            job, lines = inputs.review()
            with reusing_connections():
                inputs.check_output(self._review.path)
        except InputError as error:
            self._fail(say(error.text))
            return
        self._task = _Update(replace(job, weights=self._review.weights), lines, self._review)
        self._task.taskCompleted.connect(self._finish)
        self._task.taskTerminated.connect(self._finish)
        QgsApplication.taskManager().addTask(self._task)

    def _finish(self) -> None:
        task, self._task = self._task, None
        if task is None:
            return
        if self._is_wanted:
            self._timer.start(0)
        elif task.problem or task.status() != QgsTask.TaskStatus.Complete:
            self._fail(task.problem or tr("The update was stopped."))
        else:
            self.status.emit("")
            self.updated.emit()

    def _fail(self, reason: str) -> None:
        self._changes = {}
        self.updated.emit()
        self.status.emit(tr("The findings are out of date. {reason}", reason=reason))
