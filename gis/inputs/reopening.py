"""Opens a reviewed centreline again as it was opened then, when no project has its layer."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProviderRegistry, QgsVectorLayer

from .datum_shifts import crs_text

LINE_OPENING = "LINE_OPENING"  # among the parameters that are stored with a review


def opening_of(layer: QgsVectorLayer) -> dict[str, str | None]:
    """What a project knows of a layer, and its source does not say."""
    provider = layer.dataProvider()
    return {
        "provider": layer.providerType(),
        "encoding": provider.encoding(),
        "crs": None if layer.crs() == provider.crs() else crs_text(layer.crs()),
    }


def reopened(parameters: Mapping[str, Any]) -> QgsVectorLayer | None:
    """None unless it is a file that is there: a server is not called only to compare."""
    source, opening = str(parameters.get("CENTRELINE")), parameters.get(LINE_OPENING) or {}
    provider = opening.get("provider", "ogr")
    if not os.path.isfile(
        QgsProviderRegistry.instance().decodeUri(provider, source).get("path") or ""
    ):
        return None
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source, "", provider, options)
    if not layer.isValid():
        return None
    if opening.get("encoding"):
        layer.setProviderEncoding(opening["encoding"])
    if opening.get("crs"):
        layer.setCrs(QgsCoordinateReferenceSystem(opening["crs"]))
    return layer
