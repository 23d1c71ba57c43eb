"""Everything that differs between the versions of QGIS and Qt that we support."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsFields,
    QgsPalLayerSettings,
    QgsRenderContext,
    QgsTask,
    QgsUnitTypes,
    QgsWkbTypes,
)
from qgis.PyQt import QtGui, QtWidgets


def _enum(name: str, member: str, old_home: Any, old_member: str | None = None) -> Any:
    """A member of an enum that later versions moved into `Qgis`."""
    return (
        getattr(getattr(Qgis, name), member)
        if hasattr(Qgis, name)
        else getattr(old_home, old_member or member)
    )


POINT_GEOMETRY = _enum("GeometryType", "Point", QgsWkbTypes, "PointGeometry")
LINE_GEOMETRY = _enum("GeometryType", "Line", QgsWkbTypes, "LineGeometry")
LABEL_ALONG_LINE = _enum("LabelPlacement", "Line", QgsPalLayerSettings)
LABEL_HORIZONTAL = _enum("LabelPlacement", "Horizontal", QgsPalLayerSettings)
LABEL_OVER_POINT = _enum("LabelPlacement", "OverPoint", QgsPalLayerSettings)
LABEL_AROUND_POINT = _enum("LabelPlacement", "AroundPoint", QgsPalLayerSettings)
TEXT_AS_TEXT = _enum("TextRenderFormat", "AlwaysText", QgsRenderContext, "TextFormatAlwaysText")
METRES = _enum("DistanceUnit", "Meters", QgsUnitTypes, "DistanceMeters")
FEET = _enum("DistanceUnit", "Feet", QgsUnitTypes, "DistanceFeet")
STORED_FIELD_ORIGINS = [
    _enum("FieldOrigin", name, QgsFields, f"Origin{name}") for name in ("Provider", "Edit")
]
_HOME_OF_UNDO = QtGui if hasattr(QtGui, "QUndoStack") else QtWidgets  # Qt 6 moved them
QUndoCommand: Any = _HOME_OF_UNDO.QUndoCommand
QUndoStack: Any = _HOME_OF_UNDO.QUndoStack


def event_point(event: Any) -> Any:
    """Where a mouse event happened, in its widget."""
    return event.position() if hasattr(event, "position") else event.localPos()


def set_text_format(owner: Any, text_format: Any) -> None:
    """Layout labels and legend styles once took only a font."""
    if hasattr(owner, "setTextFormat"):
        owner.setTextFormat(text_format)
    else:
        owner.setFont(text_format.toQFont())


# A task that can be cancelled, and of whose end QGIS 3.26 and later say nothing themselves.
QUIET_TASK = QgsTask.Flag.CanCancel | getattr(QgsTask.Flag, "Silent", QgsTask.Flag.CanCancel)
