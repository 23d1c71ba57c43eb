"""The designs of a review while they are edited: their history, and their way into the file."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import count
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import Quantity, Text
from ...core.design.editable import Design
from ...core.geometry.alignment import Pi
from ...core.geometry.profile import Pvi
from ...core.mending.mend import Mended
from ...core.standards.criteria import Criteria
from ...core.standards.section import Section
from ...core.standards.settings import criteria_at
from ...gis.alternatives import Alternative
from ...gis.designs import design_of, store_designs
from ...gis.mending import record_of
from ...gis.store.saved_review import SavedReview
from ...gis.store.writer import RouteRows
from ...gis.support.compat import QUndoCommand, QUndoStack
from ...gis.wording.language import tr
from ..processing.saved_job import job_of
from ..runner import project_context
from .worker import Worker

Designs = dict[str, "Design | None"]


class _Step(QUndoCommand):
    def __init__(self, text: str, forward: Callable[[], None], back: Callable[[], None]) -> None:
        super().__init__(text)
        self._forward, self._back = forward, back

    def redo(self) -> None:
        self._forward()

    def undo(self) -> None:
        self._back()


class Session(QObject):
    """An edit shows at once, and is reviewed and stored behind it. A newer one overtakes it.

    `changed` is sent when `design` is another; `stored` when the file has caught up. `told` gives
    a sentence and whether it is a refusal; `status` is as that of a live review.
    """

    changed, stored = pyqtSignal(), pyqtSignal()
    told, status = pyqtSignal(str, bool), pyqtSignal(str)

    def __init__(self, review: SavedReview, route: str, parent: QObject) -> None:
        self._designs: Designs = {route: design_of(review, route)}
        self._take_job(review)
        super().__init__(parent)
        self.review, self.route = review, route
        self.history, self._worker = QUndoStack(self), Worker(self)
        self._unstored: set[str] = set()
        self._alternatives: dict[str, Alternative] = {}  # that are yet to come or go, by name
        self._waiting: tuple[Callable[[Progress], Any], Callable[[Any], None]] | None = None
        self.is_closed = self._is_held = self._is_overtaken = self._has_stopped_work = False
        self._worker.ended.connect(self._carry_on)
        self.history.indexChanged.connect(self._drop_message)

    @property
    def design(self) -> Design:
        if (design := self._designs[self.route]) is None:
            raise KeyError(self.route)
        return design

    @property
    def standard(self) -> tuple[Criteria, Section]:
        """What a new curve is sized by."""
        return self._criteria, self.job.settings.section

    @property
    def unit_m(self) -> float:
        """The metres in a unit of the lengths that are shown and typed."""
        return self.review.voice.unit("m")[1]

    @property
    def is_busy(self) -> bool:
        return self._worker.is_busy

    def length(self, length_m: float, decimals: int = 0) -> str:
        return self.review.voice(Quantity(length_m, "m", decimals))

    def rounded_m(self, length_m: float, decimals: int = 0) -> float:
        """A dragged length, made round in the units on show."""
        return round(length_m / self.unit_m, decimals) * self.unit_m

    def follow(self, review: SavedReview, route: str) -> None:
        """The same run of the review has been read again, or another of its routes is on show."""
        if review.settings["parameters"] != self.review.settings["parameters"]:
            self._take_job(review)
        self.review = review
        is_leaving = route in self._unstored and self._designs[route] is None
        if route != self.route and not is_leaving:
            self._designs[route] = self._designs.get(route) or design_of(review, route)
            self.route = route
            self._drop_waiting()
            self.changed.emit()

    def hold(self, is_held: bool) -> None:
        """Keep edits out of the file while a live review is writing to it."""
        if is_held != self._is_held:
            self._is_held = is_held
            self._start()

    def edit(self, text: str, change: Callable[[Design], Design]) -> bool:
        """False, with nothing changed, if it cannot be laid out."""
        before = self.design
        try:
            after = change(before)
        except InputError as error:
            self.refuse(error.text)
            return False
        self.history.push(_Step(text, partial(self._put, after), partial(self._put, before)))
        return True

    def edit_plan(self, text: str, change: Callable[[Sequence[Pi]], Sequence[Pi]]) -> bool:
        """Tells of the curves that had to give way to it."""
        radii = {pi.place: pi.radius_m for pi in self.design.pis}
        if not self.edit(text, lambda design: design.with_pis(change(design.pis))):
            return False
        pis = self.design.pis
        eased = [str(n) for n, pi in enumerate(pis, 1) if 0 < pi.radius_m < radii.get(pi.place, 0)]
        if eased and radii.keys() != {pi.place for pi in pis}:
            words = tr(
                "To make room, the curves at these PIs are now smaller: {numbers}.",
                numbers=", ".join(eased),
            )
            self.told.emit(words, False)
        return True

    def edit_profile(self, text: str, change: Callable[[Sequence[Pvi]], Sequence[Pvi]]) -> bool:
        return self.edit(text, lambda design: design.with_pvis(change(design.pvis)))

    def take_mended(self, mended: Mended) -> None:
        """One step. Its record is in the file whenever the mended design is."""
        self._records[mended.design] = record_of(self.job, self.design, mended)
        self.edit(tr("Mend"), lambda _: mended.design)

    def refuse(self, reason: Text) -> None:
        self.told.emit(self.review.voice(Text("Not changed. {reason}", reason=reason)), True)
        self.changed.emit()

    def keep_copy(self) -> None:
        """Add the design as it now is, as another route. Editing stays with the original."""
        self.finish_storing()  # the copy takes its exceptions from the file
        original = self.design
        taken = {row["route"] for row in self.review.routes} | self._unstored
        names = (tr("{name} (copy {number})", name=self.route, number=n) for n in count(1))
        copy = replace(original, name=next(name for name in names if name not in taken))
        text = tr("Keep a copy as an alternative")
        put = partial(self._put_alternative, original, Alternative(copy.name, original.name))
        add, remove = partial(put, copy), partial(put, None)
        self.history.push(_Step(text, add, remove))
        self.told.emit(tr("Kept as {name}. The Routes tab compares them.", name=copy.name), False)

    def remove_route(self) -> None:
        """Take the design out of the review. Editing goes on with the best of the others."""
        self.finish_storing()
        name, design = self.route, self.design
        others = (row["route"] for row in self.review.routes if row["route"] != name)
        if (kept := next(others, None)) is None:
            self.refuse(Text("A review needs at least one route."))
            return
        other = self._designs[kept] = self._designs.get(kept) or design_of(self.review, kept)
        put = partial(self._put_alternative, other, Alternative(name))
        add, remove = partial(put, design), partial(put, None)
        self.history.push(_Step(tr("Remove this route"), remove, add))
        self.told.emit(tr("{name} is removed. Undo brings it back.", name=name), False)

    def run(self, work: Callable[[Progress], Any], then: Callable[[Any], None]) -> None:
        """Other work, done once the edits are stored. An edit in the meantime drops it."""
        if self._waiting and not self._unstored:
            return  # the first is under way, and its result must go to its own caller
        self._waiting = work, then
        self._start()

    def finish_storing(self) -> None:
        if self._drop_waiting() and not self._unstored:
            self._worker.cancel()
        self._worker.wait()

    def close(self) -> None:
        """Returns when every edit is in the file, or has been refused by it."""
        self.finish_storing()
        self.is_closed, self._is_held = True, False
        self._start()
        self._worker.shut_down()
        self.history.clear()

    def _take_job(self, review: SavedReview) -> None:
        context = project_context()  # it owns any layer that is opened for the job
        self.job, self._context = job_of(review, context), context
        self._criteria = criteria_at(self.job.settings)
        self._records: dict[Design | None, RouteRows] = {}  # of mends under these settings

    def _drop_waiting(self) -> bool:
        """Whether there was work that waited. The user is told."""
        waiting, self._waiting = self._waiting, None
        if waiting:
            self.told.emit(tr("Mending was stopped, and changed nothing."), True)
        return bool(waiting)

    def _drop_message(self) -> None:
        """It was of the step before, unless it says that this step has stopped a mend."""
        if not self._has_stopped_work:
            self.told.emit("", False)

    def _put_alternative(self, shown: Design, route: Alternative, design: Design | None) -> None:
        if self._alternatives.get(route.name, route) is not route:
            self.finish_storing()  # another of that name, whose exceptions are its own
        self._alternatives[route.name] = route
        self._put(shown, {route.name: design})

    def _put(self, design: Design, others: Designs | None = None) -> None:
        changes = {design.name: design} if others is None else others
        self._designs |= changes
        self._unstored |= changes.keys()
        self.route, self._has_stopped_work = design.name, self._drop_waiting()
        self.changed.emit()
        self._is_overtaken = self._worker.is_busy
        self._worker.cancel()
        self._start()

    def _start(self) -> None:
        if self._worker.is_busy or self._is_held:
            return
        self._is_overtaken = False
        if self._unstored:
            work, designs = self._next_to_store()
            self._worker.start(work, lambda _: self._note_stored(designs))
            self.status.emit(tr("Updating the review"))
        elif self._waiting:
            self._worker.start(self._waiting[0], self._deliver)
            self.status.emit(tr("Mending"))

    def _next_to_store(self) -> tuple[Callable[[Progress], None], Designs]:
        """A route that comes or goes is first, and alone."""
        job, review = replace(self.job, weights=self.review.weights), self.review
        for name, route in self._alternatives.items():
            if design := self._designs[name]:
                return partial(route.add, job, review, design), {name: design}
            return partial(route.remove, job, review), {name: None}
        designs = {name: self._designs[name] for name in sorted(self._unstored)}
        records = [self._records[each] for each in designs.values() if each in self._records]
        return partial(store_designs, job, review, designs, more_rows=records), designs

    def _note_stored(self, designs: Designs) -> None:
        self._unstored -= {name for name, each in designs.items() if self._designs[name] is each}
        self._alternatives = {
            name: each for name, each in self._alternatives.items() if name in self._unstored
        }
        if self._unstored:
            self._start()
        else:
            self.stored.emit()

    def _deliver(self, result: Any) -> None:
        waiting, self._waiting = self._waiting, None
        if waiting:
            waiting[1](result)

    def _carry_on(self, error: InputError | None) -> None:
        if self._worker.is_busy:
            return
        if self._is_overtaken or (self._waiting and not (error or self._unstored)):
            self._start()
        elif self._unstored:
            reason = error.text if error else Text("The update was stopped.")
            self.status.emit(tr("The last edit is not saved. {reason}", reason=reason))
        else:
            self._waiting = None
            self.status.emit("")
            if error:
                self.refuse(error.text)
