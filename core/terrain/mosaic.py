"""The empty parts of a raster that does not mark them: lost tiles, and margins of zeros."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..base.arrays import Flags, Floats
from ..base.plain_xml import ElementTree, parse_xml
from ..base.text import Text
from .terrain import Grid, to_metres

# A higher cliff, along more of the rim, spares more real ground at 0 m and misses more fill.
_CLIFF_M, _CLIFF_SHARE = 3.0, 0.75
# A raster with a NoData value more likely means its zeros, so its cliff must outdo a real coast:
# this high, and as high as a cell is wide. Lower finds fill in lower land, and drops more seas.
_SURE_CLIFF_M = 20.0
# How far to look for the rim of a window of zeros: further is surer, and reads more cells.
_WIDER_BY_CELLS = (64, 512)
_MOST_TILES_NAMED = 5


class Mosaic(NamedTuple):
    """A VRT's text, in which cells without a tile are NaN; and the tiles that are gone.

    Tiles that are subdatasets are found only if GDAL is given `folder` as its ROOT_PATH.
    """

    xml: str
    folder: str
    lost_tiles: list[str]

    @property
    def notes(self) -> list[Text]:
        note = Text(
            "Tiles of the mosaic are missing, so it has no heights there: {count} ({names}). "
            "Restore them, or build the mosaic again.",
            count=len(self.lost_tiles),
            names=", ".join(self.lost_tiles[:_MOST_TILES_NAMED]),
        )
        return [note] if self.lost_tiles else []


def mended_mosaic(path: Path) -> Mosaic | None:
    """None unless the file is a VRT that would give zeros or errors where it has no tile."""
    try:
        with path.open("rb") as file:
            # Any other raster may be far too large to read whole.
            if b"<VRTDataset" not in (head := file.read(1024)):
                return None
            root = parse_xml(head + file.read())
    except (OSError, ValueError):
        return None
    band = root.find("VRTRasterBand")
    if band is None or "subClass" in band.attrib:
        return None
    lost = set()
    for owner in list(root.iter("VRTRasterBand")):
        for source in list(owner):
            name = source.find("SourceFilename")
            if name is None or (tile := _tile_path(name, path.parent)) is None:
                continue
            name.text, name.attrib["relativeToVRT"] = str(tile), "0"
            if not tile.exists():
                owner.remove(source)
                lost.add(tile.name)
    hidden = band.findall("HideNoDataValue")
    if band.find("NoDataValue") is not None and not (lost or hidden):
        return None
    for element in hidden:
        band.remove(element)
    if band.find("NoDataValue") is None:
        band.set("dataType", "Float64")
        ElementTree.SubElement(band, "NoDataValue").text = "nan"
    return Mosaic(ElementTree.tostring(root, "unicode"), str(path.parent), sorted(lost))


def _tile_path(name: ElementTree.Element, folder: Path) -> Path | None:
    """None for an address or a subdataset, which is left to GDAL."""
    text = name.text or ""
    if text.startswith("/vsi") or ":" in text[2:]:
        return None
    return (folder / text if name.get("relativeToVRT") == "1" else Path(text)).absolute()


class Cells(NamedTuple):
    """A raster's values as heights. `read` gives a window of them, in units of `unit_m`."""

    read: Callable[[slice, slice], Floats]
    grid: Grid
    unit_m: float
    has_no_data: bool
    keeps_zeros: bool = False

    def heights_m(self, rows: slice, columns: slice) -> Floats:
        """Unless zeros are kept, a patch of them that a cliff surrounds is NaN.

        Merging, warping or clipping leaves such patches. Real ground slopes down to 0.
        """
        heights = to_metres(self.read(rows, columns), self.unit_m)
        if self.keeps_zeros or not (heights == 0).any():
            return heights
        high, wide = heights.shape
        around, top, left = heights, rows.start, columns.start
        for margin in _WIDER_BY_CELLS:
            if not _has_ground(around):
                top, left = max(rows.start - margin, 0), max(columns.start - margin, 0)
                wider = (
                    slice(top, min(rows.stop + margin, self.grid.rows)),
                    slice(left, min(columns.stop + margin, self.grid.columns)),
                )
                around = to_metres(self.read(*wider), self.unit_m)
        if _has_ground(around):
            fill = _below_cliffs(around, self._cliff_m(top, left))
            heights[fill[rows.start - top :, columns.start - left :][:high, :wide]] = np.nan
        elif not self.has_no_data and around.shape != (self.grid.rows, self.grid.columns):
            heights[:] = np.nan  # or else it is open sea, or all is level at 0
        return heights

    def _cliff_m(self, row: int, column: int) -> float:
        if not self.has_no_data:
            return _CLIFF_M
        place = np.reshape(self.grid.transform, (2, 3)) @ np.array([1, column + 0.5, row + 0.5])
        return max(_SURE_CLIFF_M, self.grid.cell_size_m(place))


def _has_ground(heights: Floats) -> bool:
    return bool((heights > 0).any() or (heights < 0).any())


def _below_cliffs(heights: Floats, cliff_m: float) -> Flags:
    is_zero = heights == 0
    is_steep = is_zero & _beside((heights > cliff_m) | (heights < -cliff_m))
    if not is_steep.any():
        return is_steep
    on_rim = is_zero & _beside((heights > 0) | (heights < 0))
    patches, count = ndimage.label(is_zero)
    steep, rim = (np.bincount(patches[each], minlength=count + 1) for each in (is_steep, on_rim))
    is_fill = steep > _CLIFF_SHARE * rim
    return is_fill[patches] if is_fill.any() else np.zeros_like(is_zero)


def _beside(flags: Flags) -> Flags:
    """Several times as fast as scipy's dilation."""
    padded = np.pad(flags, 1)
    return padded[2:, 1:-1] | padded[:-2, 1:-1] | padded[1:-1, 2:] | padded[1:-1, :-2]
