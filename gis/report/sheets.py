"""The plan and profile sheets."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize

from ...core.arrays import Floats, interpolate_rows
from ...core.frame import Frame, true_scale_frame
from ...core.spans import Span
from ..chart.data import RouteData, View
from ..chart.plot import round_step
from ..chart.sheet import LEFT_PX, RIGHT_PX, as_svg, paint_chart
from ..compat import FEET, METRES, set_text_format
from ..layers import hillshade, open_layer
from ..store.saved_review import SavedReview
from ..styles import apply_style
from .pages import Pages

A3 = (420.0, 297.0)
MOST_ROUTES = 12
_MAP = (12.0, 20.0, 396.0, 118.0)
_CHART = (12.0, 152.0, 396.0, 132.0)
_PX_PER_MM = 4
_SCALES = (500, 1000, 2000, 2500, 5000, 10_000, 20_000, 25_000, 50_000, 100_000)
_FEW_SHEETS, _USUAL_SCALE, _MOST_SHEETS = 3, 5000, 16
_TABLES = (
    "sight_blocks",
    "sight_lines",
    "findings",
    "chainage",
    "structures",
    "routes",
    "footprint",
)
_NORTH_ARROW = b"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">
<circle cx="20" cy="20" r="19" fill="#fff" stroke="#222" stroke-width="0.6"/>
<path d="M20 14 26 35 20 30 14 35z" fill="#222"/>
<path d="M17 12V4l6 8V4" fill="none" stroke="#222" stroke-width="1.3"/></svg>"""


@dataclass(frozen=True)
class _Window:
    """`centre` is in the map's coordinates, and `turn` the degrees that lay the stretch level."""

    span: Span
    centre: complex
    turn: float


def add_sheets(pages: Pages, review: SavedReview) -> None:
    shade = (
        hillshade(source, review.voice.tr("Hillshade"))
        if (source := review.settings["dem_source"])
        else None
    )
    routes = review.routes[:MOST_ROUTES]
    scale = _scale(max(route["length_m"] for route in routes))
    for route in routes:
        data = RouteData.of(review, route["route"])
        own = Frame(review.settings["crs"])
        frame = true_scale_frame(own, data.stations["geom"])
        places = own.to(frame, data.stations["geom"])
        unit_m = float(np.hypot(*frame.metric(places[:1])[0, :, 0]))
        layers = [_layer(review, table, data.name) for table in _TABLES] + (
            [shade] if shade else []
        )
        pages.layout.project().addMapLayers(layers, False)
        keyed = [layers[_TABLES.index("findings")]]
        keyed += [layers[_TABLES.index("footprint")]] * (route["cost"] is not None)
        windows = _windows(data.stations["station_m"], places, unit_m, scale)
        for number, window in enumerate(windows, 1):
            pages.new_page(*A3)
            ends = " – ".join(review.label(data.name, at) for at in window.span)
            pages.label(f"{data.name}   {ends}", (12, 10, 310, 8), 13, bold=True)
            counted = review.voice.tr(
                "Sheet {number} of {count}, scale 1:{scale} on A3",
                number=number,
                count=len(windows),
                scale=f"{scale:,}",
            )
            pages.label(counted, (325, 10, 83, 8), 9, right=True)
            plan = _plan(pages, layers, frame, window, scale / 1000 / unit_m)
            _surrounds(pages, plan, keyed, review, scale)
            view = View(
                Span(window.span.start_m, window.span.start_m + _sheet_length_m(scale)),
                shown=window.span,
                finding_rows=7,
            )
            size = QSize(int(_CHART[2] * _PX_PER_MM), int(_CHART[3] * _PX_PER_MM))
            pages.picture(as_svg(size, partial(paint_chart, data, view)), _CHART)


def _sheet_length_m(scale: int) -> float:
    """The profile has the plan's scale."""
    return (_CHART[2] - (LEFT_PX + RIGHT_PX) / _PX_PER_MM) * scale / 1000


def _scale(length_m: float) -> int:
    def is_enough(scale: int) -> bool:
        return length_m / _sheet_length_m(scale) <= (
            _FEW_SHEETS if scale < _USUAL_SCALE else _MOST_SHEETS
        )

    return next(filter(is_enough, _SCALES), _SCALES[-1])


def _windows(station_m: Floats, places: Floats, unit_m: float, scale: int) -> list[_Window]:
    """Stretches that each fit on a sheet. One that winds across the sheet is shortened."""
    room = (np.array(_MAP[2:]) - 24) * scale / 1000 / unit_m
    step = round_step(_sheet_length_m(scale), 20)
    windows, start, length = [], 0.0, float(station_m[-1])
    while start < length - 1e-6:
        end = min(start + _sheet_length_m(scale) // step * step, length)
        end = length if length - start <= _sheet_length_m(scale) else end
        while True:
            points = interpolate_rows(np.linspace(start, end, 200), station_m, places) @ (1, 1j)
            heading = np.exp(1j * np.angle(points[-1] - points[0]))
            level = (points - points[0]) / heading
            low, high = (
                complex(level.real.min(), level.imag.min()),
                complex(level.real.max(), level.imag.max()),
            )
            if (
                (high - low).real <= room[0] and (high - low).imag <= room[1]
            ) or end - start <= step:
                break
            end = math.ceil(end / step - 1) * step
        windows.append(
            _Window(
                Span(start, end),
                points[0] + heading * (low + high) / 2,
                float(np.degrees(np.angle(heading))),
            )
        )
        start = end
    return windows


def _layer(review: SavedReview, table: str, route: str) -> QgsMapLayer:
    layer = open_layer(review.path, table, route=route)
    apply_style(layer, table, review.voice)
    return layer


def _plan(
    pages: Pages, layers: list[QgsMapLayer], frame: Frame, window: _Window, units_per_mm: float
) -> QgsLayoutItemMap:
    plan = QgsLayoutItemMap(pages.layout)
    pages.place(plan, _MAP)
    plan.setCrs(layers[0].crs() if frame.is_local else QgsCoordinateReferenceSystem(frame.crs))
    plan.setLayers(layers)
    plan.setKeepLayerSet(True)
    plan.setFrameEnabled(True)
    half = complex(*_MAP[2:]) * units_per_mm / 2
    low, high = window.centre - half, window.centre + half
    plan.setExtent(QgsRectangle(low.real, low.imag, high.real, high.imag))
    plan.setMapRotation(window.turn)
    return plan


def _surrounds(
    pages: Pages, plan: QgsLayoutItemMap, keyed: list[QgsMapLayer], review: SavedReview, scale: int
) -> None:
    arrow = pages.picture(_NORTH_ARROW, (_MAP[0] + _MAP[2] - 15, _MAP[1] + 2, 13, 13))
    arrow.setLinkedMap(plan)
    plan.addLabelBlockingItem(arrow)
    below = _MAP[1] + _MAP[3] + 1.5

    bar = QgsLayoutItemScaleBar(pages.layout)
    unit, divisor = review.voice.unit("m")
    bar.setLinkedMap(plan)
    bar.setUnits(FEET if review.voice.customary else METRES)
    bar.setUnitLabel(unit)
    bar.setUnitsPerSegment(round_step(0.05 * scale / divisor, 4))
    bar.setNumberOfSegments(4)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(pages.text_format(7))
    pages.place(bar, (290, below, 110, 9))

    legend = QgsLayoutItemLegend(pages.layout)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.clear()
    for layer in keyed:
        QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), QgsLegendStyle.Style.Hidden)
    legend.setColumnCount(sum(len(layer.renderer().legendSymbolItems()) for layer in keyed))
    legend.setSplitLayer(True)
    legend.setColumnSpace(5)
    legend.setSymbolWidth(10)
    legend.setBoxSpace(0.5)
    set_text_format(legend.rstyle(QgsLegendStyle.Style.SymbolLabel), pages.text_format(8))
    pages.place(legend, (_MAP[0], below, 270, 9))
