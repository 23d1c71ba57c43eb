"""The optional inputs: points, obstacles and areas."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.lengths import typed_length_m
from ...core.base.text import Quantity, Text
from ...core.geometry.datums import require_shift
from ...core.geometry.frame import Frame
from ...core.geometry.z_values import HEIGHT_UNITS_M
from ...core.terrain.areas import WATER, Area, is_water
from ...core.terrain.surroundings import Obstacle
from ..support.geometry import outlines
from .attributes import field_index, text_of
from .datum_shifts import crs_text

MOST_FEATURES = 100_000  # QGIS waits while they are read
_HEIGHT_FIELDS = ("height", "height_m", "高度")
_ELEVATION_FIELDS = ("elevation", "elev", "z", "height", "高程")
_KIND_FIELDS = ("kind", "type", "類別", "类别")
_COST_FIELDS = ("cost", "cost_per_m", "unit_cost", "price", "price_per_m", "單價", "单价")


class Snapshot:
    """A source's features, valid or not, to be read once.

    The layer may then be edited or removed.
    """

    def __init__(self, source: Any) -> None:
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        self._features = source.getFeatures(QgsFeatureRequest(), unchecked)
        self._source = source  # an iterator over a selection does not keep its source alive

    def __iter__(self) -> Iterator[QgsFeature]:
        try:
            yield from self._features
        finally:
            self._features.close()


def features_of(source: Any) -> Iterator[QgsFeature]:
    """Those with a geometry; none without a source."""
    features = Snapshot(source) if source is not None else ()
    return (feature for feature in features if not feature.geometry().isEmpty())


def refuse_oversize(source: Any) -> None:
    """Raises InputError for a layer of more than MOST_FEATURES, before any is read."""
    if source.featureCount() > MOST_FEATURES:
        raise InputError(
            Text(
                "{name} has more than {count} features; clip it to the corridor, or select some.",
                name=source.sourceName(),
                count=Quantity(MOST_FEATURES),
            )
        )


def moved(points: Floats, source: Any, frame: Frame) -> Floats:
    """Points of a source, in `frame`."""
    own = Frame(crs_text(source.sourceCrs()))
    if own != frame:
        require_shift(own, frame, points, source.sourceName())
    return own.to(frame, points)


def height_m_of(feature: QgsFeature, index: int, source: Any, bare_unit_m: float) -> float:
    """Raises InputError unless the field holds a length."""
    value = typed_length_m(text_of(feature[index]), bare_unit_m) if index >= 0 else None
    if value is None:
        raise InputError(
            Text(
                "Feature {label} of {name} has no height; give it a number in the height field.",
                label=str(feature.id()),
                name=source.sourceName(),
            )
        )
    return value


def read_points(source: Any, frame: Frame) -> list[list[float]]:
    """Every vertex as (x, y) in `frame`; empty without a source."""
    rows = [
        (point.x(), point.y())
        for feature in features_of(source)
        for point in feature.geometry().vertices()
    ]
    return moved(np.array(rows), source, frame).tolist() if rows else []


def read_control_heights(
    source: Any, frame: Frame, field: str, unit_m: float, z_unit: str | None = None
) -> list[list[float]]:
    """The height is in the field, or else in the point's Z, which may have a unit of its own."""
    rows = []
    for feature in features_of(source):
        index = field_index(source.fields(), field, _ELEVATION_FIELDS)
        for point in feature.geometry().vertices():
            if index < 0 and np.isfinite(point.z()):
                height_m = point.z() * (HEIGHT_UNITS_M[z_unit] if z_unit else unit_m)
            else:
                height_m = height_m_of(feature, index, source, unit_m)
            rows.append([*moved(np.array([[point.x(), point.y()]]), source, frame)[0], height_m])
    return rows


def read_obstacles(source: Any, frame: Frame, field: str, unit_m: float) -> list[Obstacle]:
    """Outlines in `frame`, without holes. A bare height in `field` is in units of `unit_m`."""
    found = []
    for feature in features_of(source):
        if not (parts := [rings[0] for rings in outlines(feature.geometry()) if rings]):
            raise InputError(
                Text(
                    "Feature {label} of {name} is a point, which hides nothing; buffer it to its "
                    "real size.",
                    label=str(feature.id()),
                    name=source.sourceName(),
                )
            )
        index = field_index(source.fields(), field, _HEIGHT_FIELDS)
        if (height_m := height_m_of(feature, index, source, unit_m)) < 0:
            raise InputError(
                Text(
                    "Feature {label} of {name} has a height below zero; give its height above the "
                    "ground.",
                    label=str(feature.id()),
                    name=source.sourceName(),
                )
            )
        found += [Obstacle(moved(part, source, frame), height_m) for part in parts]
    return found


def read_areas(source: Any, frame: Frame) -> list[list[Floats]]:
    """Each area as rings of (x, y) in `frame`: its outline, then its holes."""
    areas = [rings for feature in features_of(source) for rings in outlines(feature.geometry())]
    return _moved_areas([rings for rings in areas if rings], source, frame)


def read_priced_areas(source: Any, frame: Frame, kind_field: str, cost_field: str) -> list[Area]:
    """In `frame`. An area of no kind takes the layer's name. Only water may lack a cost."""
    if source is None:
        return []
    refuse_oversize(source)
    kind_at = field_index(source.fields(), kind_field, _KIND_FIELDS)
    cost_at = field_index(source.fields(), cost_field, _COST_FIELDS)
    parts = []
    for feature in features_of(source):
        kind, cost = (text_of(feature[at]) if at >= 0 else "" for at in (kind_at, cost_at))
        kind = kind or source.sourceName()
        kind, cost = (WATER, cost or "0") if is_water(kind) else (kind, cost)
        try:
            parts += [Area(r, kind, float(cost)) for r in outlines(feature.geometry()) if r]
        except (ValueError, InputError) as error:
            raise InputError(
                Text(
                    "Feature {label} of {name} has no cost per metre; give it a number, zero or "
                    "more, in the cost field.",
                    label=str(feature.id()),
                    name=source.sourceName(),
                )
            ) from error
    placed = _moved_areas([part.rings for part in parts], source, frame)
    return [replace(part, rings=rings) for part, rings in zip(parts, placed)]


def _moved_areas(
    areas: Sequence[Sequence[Floats]], source: Any, frame: Frame
) -> list[list[Floats]]:
    """All at once, as a layer may hold thousands."""
    rings = [ring for area in areas for ring in area]
    if not rings:
        return []
    points = moved(np.concatenate(rings), source, frame)
    placed = iter(np.split(points, np.cumsum([len(ring) for ring in rings])))
    return [[next(placed) for _ in area] for area in areas]
