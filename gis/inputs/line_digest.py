"""Tells whether a centreline is still as it was when it was reviewed."""

from __future__ import annotations

import hashlib
from collections.abc import Collection

from qgis.core import QgsFeature, QgsFeatureRequest, QgsFields, QgsGeometry, QgsVectorLayer

from ..support.compat import STORED_FIELD_ORIGINS
from .attributes import text_of

LINE_DIGEST = "line_digest"  # its key among a review's settings


class LineDigest:
    """Of features in any order. Saving edits, which renumbers them, leaves it the same."""

    def __init__(self, fields: QgsFields) -> None:
        # Joined and virtual fields belong to a project, and come and go with its labels.
        self._fields = [
            at
            for at, name in enumerate(fields.names())
            if name.lower() != "fid" and fields.fieldOrigin(at) in STORED_FIELD_ORIGINS
        ]
        self._sum = 0

    def add(self, feature: QgsFeature) -> None:
        geometry, values = QgsGeometry(feature.geometry()), feature.attributes()
        geometry.convertToMultiType()
        texts = "\n".join(filter(None, (text_of(values[at]) for at in self._fields)))
        content = bytes(geometry.asWkb()) + texts.encode(errors="replace")
        self._sum += int.from_bytes(hashlib.sha256(content).digest()[:8], "big")

    def __str__(self) -> str:
        return f"{self._sum:x}"


def digest_of(layer: QgsVectorLayer, only_ids: Collection[int] | None) -> str:
    """With its unsaved edits."""
    digest, request = LineDigest(layer.fields()), QgsFeatureRequest()
    for feature in layer.getFeatures(request.setFilterFids([*only_ids]) if only_ids else request):
        digest.add(feature)
    return str(digest)
