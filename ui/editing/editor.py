"""Starts and ends the editing of the route on show, and ties it to the dock."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject

from ...core.base.errors import InputError
from ...core.base.text import Quantity, Text
from ...core.mending.faults import BOTH_PARTS, PLAN, PROFILE
from ...gis.designs import made_editable
from ...gis.map.layers import layers_of, show_changes
from ...gis.store.saved_review import Record, SavedReview
from ...gis.wording.language import say, tr
from ..processing.saved_job import job_of
from ..runner import project_context
from . import commands
from .route_focus import RouteFocus
from .session import Session
from .workbench import Workbench
from .worker import Worker

if TYPE_CHECKING:
    from ..dock.dock import ReviewDock


class Editor(QObject):
    """`session` and `bench` are there while a design is edited."""

    def __init__(self, dock: ReviewDock, canvas: QgsMapCanvas) -> None:
        super().__init__(dock)
        self._dock, self._canvas, self._bar = dock, canvas, dock.edit_bar
        self.session: Session | None = None
        self.bench: Workbench | None = None
        self._preparing, self._focus = Worker(self), RouteFocus(canvas, self)
        self._preparing.ended.connect(self._prepared)
        dock.bar.edit.clicked.connect(lambda is_on: self.start() if is_on else self.stop())
        dock.findings.cure_button.clicked.connect(self._cure)
        self._bar.mend.clicked.connect(lambda: self._mend(BOTH_PARTS))
        self._bar.mend_plan.triggered.connect(lambda: self._mend(PLAN))
        self._bar.mend_profile.triggered.connect(lambda: self._mend(PROFILE))
        self._bar.write.clicked.connect(self._export_tables)
        self._bar.read.clicked.connect(self._read_tables)
        dock.shown.connect(self._follow_dock)
        dock.closed.connect(self.stop)
        dock.live.status.connect(self._make_way)

    @property
    def is_busy(self) -> bool:
        return self._preparing.is_busy or bool(self.session and self.session.is_busy)

    def start(self, then: Callable[[], None] = lambda: None) -> None:
        """Make the route on show editable, in the background. `then` is called once it is."""
        dock, review = self._dock, self._dock.review
        if self.session:
            then()
        elif review and not self._preparing.is_busy:
            try:
                self._refuse_if_in_use(review)
                self._context = project_context()  # it owns any layer that is opened for the job
                job, route = job_of(review, self._context), dock.bar.route.currentData()
            except InputError as error:
                self._prepared(error)
                return
            work = partial(made_editable, job, review, route)
            self._preparing.start(work, partial(self._open, review, route, then))
            dock.bar.edit.setChecked(True)
            self._show_status(tr("Making the design"))

    def stop(self) -> None:
        """The last edit is stored first."""
        self._preparing.cancel()
        session, bench, self.session, self.bench = self.session, self.bench, None, None
        self._dock.bar.edit.setChecked(False)
        if session and bench:
            bench.remove()
            self._focus.show_all()
            self._bar.hide()
            session.close()
            session.deleteLater()
            self._dock.chart.hovered.emit(math.nan)

    def finish_storing(self) -> None:
        if self.session:
            self.session.finish_storing()

    def shut_down(self) -> None:
        self.stop()
        self._preparing.shut_down()

    def _cure(self) -> None:
        """A finding on show during an update may be of an earlier design."""
        if self.is_busy:
            self._bar.tell(tr("The review is being updated; try again when that is done."), True)
        elif finding := self._dock.findings.current:
            self.start(partial(self._mend, BOTH_PARTS, finding))

    def _mend(self, parts: str, finding: Record | None = None) -> None:
        if self.session and self.bench:
            commands.start_mending(self.session, parts, finding, self.bench.show_changes)

    def _export_tables(self) -> None:
        if self.session:
            commands.export_tables(self.session, self._dock)

    def _read_tables(self) -> None:
        if self.session and self.bench:
            commands.read_tables(self.session, self._dock, self.bench.show_changes)

    def _refuse_if_in_use(self, review: SavedReview) -> None:
        if self._dock.live.is_busy:
            raise InputError(Text("The review is being updated; try again when that is done."))
        if self._is_layer_edited(review):
            raise InputError(Text("Save or discard your edits of the Alignments layer first."))

    def _is_layer_edited(self, review: SavedReview) -> bool:
        layer = layers_of(QgsProject.instance(), review.path).get("alignments")
        return layer is not None and bool(layer.isModified())

    def _prepared(self, error: InputError | None) -> None:
        self._dock.bar.edit.setChecked(self.session is not None)
        if error or not self.session:
            self._show_status(say(error.text) if error else "")

    def _open(self, earlier: SavedReview, route: str, then: Callable[[], None], path: Path) -> None:
        dock = self._dock
        if not (dock.bar.edit.isChecked() and dock.review and dock.review.path == earlier.path):
            return
        if path == earlier.path:
            dock.reload()
        else:
            # Its findings would be taken for those of the design.
            for layer in layers_of(QgsProject.instance(), earlier.path).values():
                QgsProject.instance().layerTreeRoot().findLayer(layer).setItemVisibilityChecked(
                    False
                )
            dock.open_review(path, keep_view=True)
        dock.bar.route.setCurrentIndex(dock.bar.route.findData(route))
        self.session = session = Session(dock.review, route, self)
        self.bench = Workbench(session, dock, self._canvas)
        self._connect(session)
        self._show_status("")
        self._bar.show()
        told = [tr("The design is saved as {name}.", name=path.name)] * (path != earlier.path)
        if earlier.elements(route)["is_fitted"]:
            told.insert(
                0, tr("The fitted curves now count as exact, so doubts may become failures.")
            )
        self._bar.tell(" ".join(told))
        dock.chart.hovered.emit(math.nan)
        self._show_totals(session)
        self._focus.show_only(session.review, route)
        then()

    def _connect(self, session: Session) -> None:
        """Qt drops these connections when the session is deleted."""
        bar, history = self._bar, session.history
        session.told.connect(bar.tell)
        session.status.connect(self._show_status)
        session.stored.connect(self._show_stored)
        bar.copy.clicked.connect(session.keep_copy)
        bar.remove.clicked.connect(session.remove_route)
        for button, step, changed in (
            (bar.undo, history.undo, history.canUndoChanged),
            (bar.redo, history.redo, history.canRedoChanged),
        ):
            button.setEnabled(False)
            button.clicked.connect(step)
            changed.connect(button.setEnabled)

    def _show_status(self, text: str) -> None:
        bar = self._dock.bar
        bar.show_status(text)
        # These start a live review, which would write to the same file.
        for widget in (bar.speed, bar.live):
            widget.setEnabled(self._dock.review is not None and not self.is_busy)
        self._dock.out_of_date.setEnabled(not self.is_busy)

    def _show_stored(self) -> None:
        self._dock.reload(self.session.route if self.session else None)
        if (review := self._dock.review) and review.rows("changes"):
            show_changes(QgsProject.instance(), review.path)

    def _make_way(self) -> None:
        if self.session:
            self.session.hold(self._dock.live.is_busy)
            if self._is_layer_edited(self.session.review):
                self.stop()

    def _follow_dock(self) -> None:
        session, review = self.session, self._dock.review
        if session is None:
            return
        if not review or (review.path, review.run_id) != (
            session.review.path,
            session.review.run_id,
        ):
            self.stop()
            self._show_status("")
            return
        try:
            session.follow(review, self._dock.bar.route.currentData())
        except InputError as error:
            self.stop()
            self._show_status(say(error.text))
        else:
            session.hold(self._dock.live.is_busy)
            self._show_totals(session)
            self._focus.show_only(review, session.route)

    def _show_totals(self, session: Session) -> None:
        review = session.review
        row = review.route(self._dock.bar.route.currentData())
        fails = review.findings(route=row["route"], severity="fail")
        count = sum(not finding["accepted"] for finding in fails)
        totals = [review.voice.tr("Failures: {count}", count=count)]
        if row["cut_m3"] is not None and row["cost"] is not None:
            cut, fill = (Quantity(row[name], "m³") for name in ("cut_m3", "fill_m3"))
            words = Text(
                "cut {cut}, fill {fill}, cost {cost}",
                cut=cut,
                fill=fill,
                cost=Quantity(row["cost"]),
            )
            totals.append(review.voice(words))
        self._bar.totals.setText(" · ".join(totals))
