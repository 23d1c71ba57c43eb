"""The centreline of the review on show: its layer, its selection, and whether it has changed."""

from __future__ import annotations

from enum import Enum, auto
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.base.errors import InputError
from ...core.base.text import Text
from ...gis.inputs.datum_shifts import crs_text
from ...gis.inputs.line_digest import LINE_DIGEST, digest_of
from ...gis.inputs.reopening import reopened
from ...gis.inputs.selection import FEATURE_IDS, Selection
from ...gis.map.layers import file_and_table, layer_in, layers_of, source_parts
from ...gis.store.saved_review import SavedReview
from ...gis.store.schema import ALIGNMENTS


class _Source(Enum):
    """What the watched layer reads. Only the first is ever reviewed."""

    AS_REVIEWED, FILTERED_ANEW, REPLACED = auto(), auto(), auto()


class WatchedLine(QObject):
    """`settled` is sent when edits are saved or discarded, or the layer is read another way."""

    edited, settled = pyqtSignal(), pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._source = _Source.AS_REVIEWED
        self._review: SavedReview | None = None
        self._layer: Any = None
        self._selection: Selection | None = None
        self._added: set[int] | None = None  # None while the selection has taken in every edit

    @property
    def has_other_filter(self) -> bool:
        return self._source is _Source.FILTERED_ANEW

    @property
    def is_edited_apart(self) -> bool:
        """Whether its table has unsaved edits that a review would not see."""
        return bool(self.has_other_filter and self._is_alive and self._layer.isModified())

    def watch(self, review: SavedReview | None, is_same: bool) -> bool:
        """Whether it now follows another line or layer than before."""
        self._review = review
        layer, source = self._layer, self._source
        self._connect(*self._find_layer(is_same))
        if is_same and layer is self._layer and source is self._source:
            return False
        self._selection, self._added = Selection.stored(self._parameters), None
        if self._selection and self._is_reviewable:
            self._selection = self._selection.found_in(self._layer)
        return True

    def has_changed(self) -> bool | None:
        """None if there is nothing to compare. Raises InputError if no update could follow it."""
        if not self._settings.get(LINE_DIGEST) or (layer := self._readable()) is None:
            return None
        return bool(digest_of(layer, self._ids_in(layer)) != self._settings[LINE_DIGEST])

    def parameters(self) -> dict[str, Any]:
        """Those of the review, for the line as it now is. Keep them while they are in use."""
        if (layer := self._readable()) is None:
            return dict(self._parameters)
        return self._parameters | {"CENTRELINE": layer, FEATURE_IDS: self._ids_in(layer)}

    @property
    def _settings(self) -> dict[str, Any]:
        return self._review.settings if self._review else {"parameters": {}}

    @property
    def _parameters(self) -> dict[str, Any]:
        return self._settings["parameters"]

    @property
    def _is_alive(self) -> bool:
        return self._layer is not None and not sip.isdeleted(self._layer)

    @property
    def _is_reviewable(self) -> bool:
        return bool(
            self._is_alive and self._source is _Source.AS_REVIEWED and self._layer.isValid()
        )

    def _readable(self) -> QgsVectorLayer | None:
        """Raises InputError if it now has another source or CRS."""
        if self._source is _Source.REPLACED:
            raise InputError(Text("The centreline has another source now; run the review again."))
        if self._is_reviewable:
            layer = self._layer
        elif (layer := reopened(self._parameters)) is not None:
            layer.setName(self._settings["centreline"])
        else:
            return None
        self._check_crs(layer)
        return layer

    def _check_crs(self, layer: QgsVectorLayer) -> None:
        """The file's tables keep their CRS through an update. Its own designs are in that one."""
        own = self._review and (self._review.path.resolve(), ALIGNMENTS.name)
        if file_and_table(layer) == own or "CENTRELINE_CRS" in self._parameters:
            return
        texts = self._settings["crs"], crs_text(layer.crs())
        then, now = (QgsCoordinateReferenceSystem(text or "") for text in texts)
        if then != now:
            raise InputError(Text("The centreline has another CRS now; run the review again."))

    def _ids_in(self, layer: QgsVectorLayer) -> list[int] | None:
        """None for the whole layer."""
        if (stored := Selection.stored(self._parameters)) is None:
            return None
        self._take_in_edits()
        # Edits that were not watched may have been undone since.
        found = (self._selection and self._selection.found_in(layer)) or stored.found_in(layer)
        if not (found and found.shapes):
            raise InputError(
                Text("The selected lines have changed; select the road, and run the review again.")
            )
        self._selection = found
        return found.ids

    def _take_in_edits(self, *_: Any) -> None:
        if self._selection and self._added is not None and self._is_reviewable:
            self._selection = self._selection.after_edits(self._layer, self._added)
        self._added = None

    def _connect(self, layer: QgsVectorLayer | None, source: _Source) -> None:
        edits = "geometryChanged", "featureDeleted", "attributeValueChanged"
        slots = dict.fromkeys(edits, self._note_edit) | {
            "featureAdded": self._note_added,
            "beforeCommitChanges": self._take_in_edits,
            "afterCommitChanges": self._note_saved,
            "afterRollBack": self._note_discarded,
            "crsChanged": self._note_reading,
            "subsetStringChanged": self._note_reading,
            "dataSourceChanged": self._note_reading,
        }
        for name, slot in slots.items():
            if self._is_alive:
                getattr(self._layer, name).disconnect(slot)
            if layer is not None:
                getattr(layer, name).connect(slot)
        self._layer, self._source = layer, source

    def _note_edit(self, *_: Any) -> None:
        self._added = self._added or set()
        self.edited.emit()

    def _note_added(self, feature_id: int) -> None:
        self._added = {*(self._added or ()), feature_id}
        self.edited.emit()

    def _note_saved(self) -> None:
        self._added = None  # saving reports its new ids as edits
        self.settled.emit()

    def _note_discarded(self) -> None:
        self._note_edit()
        self.settled.emit()

    def _note_reading(self) -> None:
        self._connect(*self._find_layer(is_same=True))
        self.settled.emit()

    def _find_layer(self, is_same: bool) -> tuple[QgsVectorLayer | None, _Source]:
        """In the project: that of the source, else one of its table, else the one that was."""
        project, source = QgsProject.instance(), self._parameters.get("CENTRELINE")
        if source and (layer := layer_in(project, source)) is not None:
            return layer, _Source.AS_REVIEWED
        path, table = source_parts(source or "")
        if source and (layer := layers_of(project, path).get(table)) is not None:
            return layer, _Source.FILTERED_ANEW
        if is_same and self._is_alive and project.layerTreeRoot().findLayer(self._layer):
            return self._layer, _Source.REPLACED
        return None, _Source.AS_REVIEWED
