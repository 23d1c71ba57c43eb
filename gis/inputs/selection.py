"""Finds selected features again, though saving a shapefile or GeoJSON renumbers them."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsVectorLayer

# Among the parameters that are stored with a review of selected features.
FEATURE_IDS, FEATURE_SHAPES = "FEATURE_IDS", "FEATURE_SHAPES"
_DECIMALS = 6  # fewer than a text format keeps


@dataclass(frozen=True)
class Selection:
    """`shapes` has a hash of each feature's geometry. Format 1 kept none."""

    ids: list[int]
    shapes: list[str] | None

    @classmethod
    def of(cls, layer: QgsVectorLayer, ids: Collection[int]) -> Selection:
        """These features as they now are, with unsaved edits."""
        return cls(sorted(ids), sorted(map(_shape, layer.getFeatures(_only(ids)))))

    @classmethod
    def stored(cls, parameters: Mapping[str, Any]) -> Selection | None:
        """None if the whole layer was reviewed."""
        ids = parameters.get(FEATURE_IDS)
        return cls(ids, parameters.get(FEATURE_SHAPES)) if ids else None

    def found_in(self, layer: QgsVectorLayer) -> Selection | None:
        """Under the ids that they have now. None if any has changed, or has a twin."""
        same_ids = self.of(layer, self.ids)
        if self.shapes in (None, same_ids.shapes):
            return same_ids
        wanted, every = set(self.shapes or ()), QgsFeatureRequest().setNoAttributes()
        found = self.of(layer, [f.id() for f in layer.getFeatures(every) if _shape(f) in wanted])
        return found if found.shapes == self.shapes else None

    def after_edits(self, layer: QgsVectorLayer, added: Collection[int]) -> Selection:
        """With the added features that touch it, as a split leaves. The ids must still hold."""
        features = layer.getFeatures(_only([*self.ids, *added]))
        lines, taken = {each.id(): each.geometry() for each in features}, set(self.ids)
        while parts := {
            new
            for new in lines.keys() - taken
            if any(lines[new].intersects(lines[old]) for old in lines.keys() & taken)
        }:
            taken |= parts
        return self.of(layer, taken)


def _only(ids: Collection[int]) -> QgsFeatureRequest:
    return QgsFeatureRequest().setFilterFids([*ids]).setNoAttributes()


def _shape(feature: QgsFeature) -> str:
    geometry = QgsGeometry(feature.geometry())
    geometry.convertToMultiType()
    return hashlib.sha256(geometry.asWkt(_DECIMALS).encode()).hexdigest()[:16]
