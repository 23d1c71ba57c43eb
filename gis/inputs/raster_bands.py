"""The cells of a raster layer's first band, scaled, and NaN where they are marked as empty."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsRasterLayer, QgsRectangle

from ...core.base.arrays import Floats
from ...core.base.text import Text
from ...core.terrain.mosaic import mended_mosaic

NUMBER_TYPES = {
    getattr(Qgis.DataType, name, None): np.dtype(name.lower().replace("byte", "uint8"))
    for name in ("Byte", "Int8", "UInt16", "Int16", "UInt32", "Int32", "Float32", "Float64")
}


def open_dataset(layer: QgsRasterLayer) -> Any:
    """The layer's file in GDAL; None if only QGIS can open it."""
    try:
        return gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    except RuntimeError:
        return None


class FileBand:
    """By GDAL, as QGIS ignores masks and alpha, resamples a rotated grid and hides failed reads."""

    def __init__(self, dataset: Any, uses_no_data: bool) -> None:
        self.notes: list[Text] = []
        self.transform: tuple[float, ...] = dataset.GetGeoTransform()
        self.size: tuple[int, int] = dataset.RasterXSize, dataset.RasterYSize
        is_virtual = dataset.GetDriver().ShortName == "VRT"
        if is_virtual and (mosaic := mended_mosaic(Path(dataset.GetDescription()))):
            dataset = gdal.OpenEx(mosaic.xml, open_options=[f"ROOT_PATH={mosaic.folder}"])
            self.notes = mosaic.notes
        self._dataset = dataset  # a band does not keep its dataset alive
        self._band, *others = (dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount))
        self._no_data = self._band.GetNoDataValue() if uses_no_data else None
        # GDAL's own mask leaves out an alpha band of floats, which is what a warped DEM has.
        self._masks = [b for b in others if b.GetColorInterpretation() == gdal.GCI_AlphaBand]
        if not self._band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA | gdal.GMF_ALPHA):
            self._masks.append(self._band.GetMaskBand())

    def read(self, rows: slice, columns: slice) -> Floats:
        """Raises RuntimeError if the file is damaged."""
        values = _cells(self._band, rows, columns)
        _blank(values, self._no_data)
        for mask in self._masks:
            values[_cells(mask, rows, columns) == 0] = np.nan
        scale, offset = self._band.GetScale() or 1.0, self._band.GetOffset() or 0.0
        return values if (scale, offset) == (1, 0) else values * scale + offset


class ProviderBand:
    """By QGIS, for a service or a calculated layer, or a file placed by control points."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self.notes: list[Text] = []
        self._provider = provider = layer.dataProvider().clone()
        provider.enableProviderResampling(False)
        extent = provider.extent()
        self.size: tuple[int, int] = provider.xSize(), provider.ySize()
        width, height = extent.width() / self.size[0], extent.height() / self.size[1]
        self.transform = (extent.xMinimum(), width, 0.0, extent.yMaximum(), 0.0, -height)

    def read(self, rows: slice, columns: slice) -> Floats:
        """Raises RuntimeError if the provider gives nothing."""
        left, width, _, top, _, height = self.transform
        extent = QgsRectangle(
            left + columns.start * width,
            top + rows.stop * height,
            left + columns.stop * width,
            top + rows.start * height,
        )
        shape = rows.stop - rows.start, columns.stop - columns.start
        block = self._provider.block(1, extent, shape[1], shape[0])
        if not block.isValid() or block.isEmpty():
            raise RuntimeError(block.error().summary())
        stored = np.frombuffer(block.data(), NUMBER_TYPES[block.dataType()])
        values = stored.reshape(shape).astype(float)
        _blank(values, block.noDataValue() if block.hasNoDataValue() else None)
        return values


def _cells(band: Any, rows: slice, columns: slice) -> Floats:
    high, wide = rows.stop - rows.start, columns.stop - columns.start
    data = band.ReadRaster(columns.start, rows.start, wide, high, buf_type=gdal.GDT_Float64)
    if data is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return np.require(np.frombuffer(data, float).reshape(high, wide), requirements="W")


def _blank(values: Floats, no_data: float | None) -> None:
    if no_data is not None:
        with np.errstate(over="ignore"):
            for value in {no_data, float(np.float32(no_data))}:
                if (is_empty := values == value).any():
                    values[is_empty] = np.nan
