"""Lengths as they are typed into a layer's fields, or drawn on a map."""

from __future__ import annotations

import re
import unicodedata

from .text import METRES_PER_FOOT

# A length that was drawn to a round figure is up to this much longer, or shorter, on the ground.
# A bound that should take in its own figure is widened by it.
AS_DRAWN = 1.0015

# A comma before three digits is not read: "1,200" may be about a thousand, or about one.
_NUMBER = r"(\d+(?:\.\d*|,\d{1,2})?|\.\d+)"
_METRIC = re.compile(rf"([+-]?){_NUMBER}\s*(?:(m|metres?|meters?|公尺|米)|(cm|公分|厘米))?")
_FEET = re.compile(rf"""{_NUMBER}\s*(?:['\u2019]|ft|feet|foot)(?:[\s-]*{_NUMBER}\s*(?:"|”|in)?)?""")


def typed_length_m(text: str, bare_unit_m: float) -> float | None:
    """From 4.5, 4,5 m, 450 cm or 14'9"; None for anything else. A stated unit is believed."""
    text = unicodedata.normalize("NFKC", text).strip().lower()
    if match := _METRIC.fullmatch(text):
        sign, number, metres, centimetres = match.groups()
        return _number(sign + number) * (1.0 if metres else 0.01 if centimetres else bare_unit_m)
    if match := _FEET.fullmatch(text):
        return (_number(match[1]) + _number(match[2] or "0") / 12) * METRES_PER_FOOT
    return None


def likely_length_m(text: str, bare_unit_m: float, likely_m: tuple[float, float]) -> float | None:
    """A typed length, or None if it lies outside those bounds."""
    length = typed_length_m(text, bare_unit_m)
    return length if length is not None and likely_m[0] <= length <= likely_m[1] else None


def _number(text: str) -> float:
    return float(text.replace(",", "."))
