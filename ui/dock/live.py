"""Keeps a review up to date while its centreline is edited or its speed is changed."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.base.errors import InputError
from ...core.base.progress import Cancelled, Progress
from ...gis.inputs.centrelines import Centrelines
from ...gis.job import Job
from ...gis.store.connections import reusing_connections
from ...gis.store.saved_review import SavedReview
from ...gis.support.threads import on_fresh_thread
from ...gis.wording.language import say, tr
from ..processing.inputs import Inputs
from ..runner import algorithm, project_context, stop_task
from .watched_line import WatchedLine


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
                routes, notes = lines.read(progress)
                replace(job, line_digest=str(lines.digest)).update(review, routes, notes, progress)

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
    `standing` is the last that it gave.
    """

    updated = pyqtSignal()
    status = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.follows_edits, self.standing = True, ""
        self._review: SavedReview | None = None
        self._line = WatchedLine(self)
        self._line.edited.connect(self._edited)
        self._line.settled.connect(self.check_line)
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
        is_same = (
            review
            and self._review
            and (review.path, review.run_id) == (self._review.path, self._review.run_id)
        )
        if not is_same:
            self._timer.stop()
            self._is_wanted, self._changes, task, self._task = False, {}, self._task, None
            if task:
                stop_task(task)
            self._tell("")
        self._review = review
        if self._line.watch(review, bool(is_same)):
            self.check_line()

    def check_line(self) -> None:
        """Say whether the centreline has changed, as it may have while nothing watched it.

        The review is not updated unasked: it may be the record of an earlier submission.
        """
        if self.is_busy or not self._review:
            return
        try:
            has_changed = self._line.has_changed()
        except InputError as error:
            self._tell_out_of_date(say(error.text))
            return
        if has_changed:
            self._tell_out_of_date(tr("The centreline has been edited."))
        elif self._line.is_edited_apart:
            self._tell_edited_apart()
        elif has_changed is not None:
            self._tell("")

    def request(self, **changes: Any) -> None:
        """Review again, with these parameters changed."""
        self._changes |= changes
        self._is_wanted = True
        self._tell(tr("Updating the review"))
        if self._task:
            self._task.cancel()
        self._timer.start(0)  # once every signal of this edit is in

    def _edited(self) -> None:
        if self._line.has_other_filter:
            self._tell_edited_apart()
        elif self.follows_edits:
            self.request()
        else:
            self._tell_out_of_date(tr("The centreline has been edited."))

    def _start(self) -> None:
        if self._task or not (self._is_wanted and self._review):
            return
        self._is_wanted = False
        try:
            # These own any layer that is opened for the run, so they must outlive it.
            self._parameters = self._line.parameters() | self._changes
            self._algorithm, self._context = algorithm("review"), project_context()
            inputs = Inputs(self._algorithm, self._parameters, self._context)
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
            self._tell("")
            self.updated.emit()

    def _fail(self, reason: str) -> None:
        self._changes = {}
        self.updated.emit()
        self._tell_out_of_date(reason)

    def _tell_out_of_date(self, reason: str) -> None:
        self._tell(tr("The findings are out of date. {reason}", reason=reason))

    def _tell_edited_apart(self) -> None:
        self._tell(
            tr(
                "The findings may be out of date. The layer has another filter now, so its edits "
                "count only once they are saved."
            )
        )

    def _tell(self, standing: str) -> None:
        self.standing = standing
        self.status.emit(standing)
