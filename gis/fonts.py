"""A font that has the characters of each language, in that region's forms."""

from __future__ import annotations

from functools import cache

from qgis.core import QgsFontUtils
from qgis.PyQt.QtGui import QFont

_HANT = ("Noto Sans CJK TC", "Microsoft JhengHei", "PingFang TC")
_HANS = ("Noto Sans CJK SC", "Microsoft YaHei", "PingFang SC")
_FAMILIES = {
    "zh-Hant": _HANT + _HANS,
    "zh-Hans": _HANS + _HANT,
    "en": ("Noto Sans", "Arial", "Liberation Sans", "Helvetica", *_HANT),
}


@cache
def font_family(language: str) -> str:
    return next(filter(QgsFontUtils.fontFamilyOnSystem, _FAMILIES[language]), QFont().family())
