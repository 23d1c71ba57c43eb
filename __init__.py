"""Corridor Review: checks a road against its terrain and a design standard."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS calls this. The import waits until then, so that `core` works without QGIS."""
    from .plugin import CorridorReviewPlugin

    return CorridorReviewPlugin(iface)
