"""Routes that are added to a review of designs, or taken out, with their exceptions."""

from __future__ import annotations

from ..core.base.progress import Progress
from ..core.design.editable import Design
from .designs import store_designs
from .job import Job
from .store.exceptions import Marks
from .store.geopackage import opened
from .store.own_columns import OwnColumns
from .store.renewing import settle
from .store.saved_review import Record, SavedReview
from .store.schema import LAPSED


class Alternative:
    """Its exceptions and remarks leave the file with it, and come back with it.

    A copy first takes those of its `original`. It is stored alone: an exception follows its place,
    and could leave the original for the copy.
    """

    def __init__(self, name: str, original: str | None = None) -> None:
        self.name, self._original = name, original
        self._set_aside: list[Record] = []

    def add(self, job: Job, review: SavedReview, design: Design, progress: Progress) -> None:
        self._put_back(review)
        store_designs(job, review, {self.name: design}, progress)
        if self._original is None:
            return
        with opened(review.path) as file:
            findings = file.rows("findings", route=self._original)
            Marks(file).adopt(
                [row | {"route": self.name} for row in findings], job.frame, self.name
            )
            settle(file, job.voice)
        self._original = None

    def remove(self, job: Job, review: SavedReview, progress: Progress) -> None:
        store_designs(job, review, {self.name: None}, progress)
        with opened(review.path) as file:
            lapsed = file.rows(LAPSED.name, route=self.name)
            file.delete(LAPSED.name, route=self.name)
        self._set_aside += lapsed

    def _put_back(self, review: SavedReview) -> None:
        """Among the lapsed, from where each returns to its finding."""
        with opened(review.path) as file:
            own = OwnColumns(file, LAPSED)
            for row in self._set_aside:
                file.insert(LAPSED, [LAPSED.row(**{name: row[name] for name in LAPSED.fields})])
                own.write(file.last_fid(LAPSED.name), own.values_of(row), own)
        self._set_aside = []
