"""Numbers and stations as people type them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from ...base.text import METRES_PER_FOOT

UNITS_M = {"m": 1.0, "ft": METRES_PER_FOOT, "km": 1e3, "cm": 0.01, "mm": 1e-3, "mi": 1609.344}
_SPELLINGS = {
    "km": "km|kilomet(?:re|er)s?|公里|千米",
    "cm": "cm|公分|厘米",
    "mm": "mm|公釐|毫米",
    "m": "m|met(?:re|er)s?|公尺|米",
    "ft": "(?:us.?)?(?:ft|feet|foot)|英尺|呎",
    "mi": "mi|miles?",
}
UNIT_NAMES = "|".join(_SPELLINGS.values())
_STATION = re.compile(
    r"(-?)\s*(?:(?:sta|ch)[.:]?\s*)?[a-z]{0,2}?k?\s*(\d{1,6})\s*(k?)\s*\+\s*(\d{1,6})([.,]\d*)?"
)
_UNIT = re.compile(rf"\s*({UNIT_NAMES}|['\u2019%‰])$")
_LEVEL_SIGN = re.compile(r"^(?:(?:elev|el|rl|frl|fgl)\.?|[▽▼∇]) ?[=:]? ?(?=[+-]?\d)")
# After "=" a dash is a minus. A bare L1 or T2 is a name, so a number run on needs two digits.
_SYMBOL = re.compile(
    r"(?:([^\W\d][\w.]{0,11}) ?[=:] ?|(lvc|vcl|lv|[rltke])(?: ?- ?| |(?=\d\d)))"
    rf"([+-]?\d+(?:[.,]\d+)*(?: ?(?:{UNIT_NAMES}|['%‰])(?![a-z]))?)[ ,;/、]*"
)
_ERROR = re.compile(r"#(ref!|div/0!|value!|n/a|name\?|num!|null!|spill!|error!?|##+)|err:\d+")
_BLANK = re.compile(r"[-\u2014\u2013\u2500/\\]*|n/?a|none|null|nil|[無无∞]")
_THOUSANDS = r"[+-]?[1-9]\d{{0,2}}(\{0}\d{{3}})+(\{1}\d*)?"


def tidy(cell: str) -> str:
    """Without width forms, invisible marks or capitals."""
    plain = unicodedata.normalize("NFKC", cell).replace("\u2212", "-").lower()
    visible = "".join(c for c in plain if unicodedata.category(c) != "Cf")
    return " ".join(visible.split()).lstrip("'")


def is_blank(cell: str) -> bool:
    """Whether it is empty, or holds a dash or the like that says so."""
    return bool(_BLANK.fullmatch(cell))


def is_error(cell: str) -> bool:
    """Whether it is what a spreadsheet shows for a formula that failed."""
    return bool(_ERROR.fullmatch(cell))


def is_number(cell: str) -> bool:
    """Whether it is a number or a station, with either decimal mark."""
    return any(parse_station(cell, mark) is not None for mark in ".,")


def symbols_in(cell: str) -> list[tuple[str, str]]:
    """The names and numbers of a cell such as "R=2000 T=60" or "R-2000"; none for any other."""
    found, at = [], 0
    while match := _SYMBOL.match(cell, at):
        found.append((match[1] or match[2], match[3]))
        at = match.end()
    return found if at == len(cell) and not is_number(cell) else []


def has_dash_after_level_sign(cell: str) -> bool:
    """Whether it is written as EL-100.00, where the dash may be a minus or only a hyphen."""
    match = _LEVEL_SIGN.match(cell)
    return bool(match and match[0].isalpha() and cell[match.end()] == "-")


def holds_numbers(cell: str) -> bool:
    """Whether it is a number, or gives one a name."""
    return is_number(cell) or bool(symbols_in(cell) or re.search(r"= ?[+-]?\d", cell))


def unit_in(text: str) -> str | None:
    """The unit of length that a cell or a heading names, as a key of UNITS_M."""
    if re.search(r"\d\s*['\u2019]$", text):
        return "ft"
    for unit, spelling in _SPELLINGS.items():
        if re.search(rf"(?<![a-z])({spelling})(?![a-z]|/h)", text):
            return unit
    return None


def counts_kilometres(cell: str) -> bool:
    """Whether it is a station such as 1K+250 or 1+250, which is never written in feet."""
    match = _STATION.fullmatch(_UNIT.sub("", cell))
    return bool(match and ("k" in match[0] or len(match[4]) == 3))


def rounding_of(cell: str, mark: str | None) -> float:
    """Half of the last digit that is written."""
    decimals = re.search(rf"\{mark or '.'}(\d+)", _bare(cell))
    return 0.5 / 10.0 ** min(len(decimals[1]) if decimals else 0, 9)


def decimal_mark(cells: Iterable[str], otherwise: str | None) -> str | None:
    """The mark that some cell shows to be decimal, as 12,5 does and 1,250 does not."""
    for cell in cells:
        digits = _bare(cell).replace(" ", "")
        marks = re.findall(r"[.,](?=\d)", digits)
        if marks and not re.fullmatch(_THOUSANDS.format(marks[-1], "#"), digits):
            return str(marks[-1])
    return otherwise


def parse_number(cell: str, mark: str | None) -> float | None:
    """None if it is no number, or if it could be read two ways."""
    digits = re.sub(r"(?<=\d)[ '\u2019](?=\d{3})", "", _bare(cell))
    if mark is None and re.search("[.,]", digits):
        return None
    grouping = "." if mark == "," else ","
    if re.fullmatch(_THOUSANDS.format(grouping, mark or "."), digits):
        digits = digits.replace(grouping, "")
    elif grouping in digits:
        return None
    digits = digits.replace(",", ".")
    return (
        float(digits) if re.fullmatch(r"[+-]?(\d{1,9}\.?\d*|\.\d+)(e[+-]?0?\d)?", digits) else None
    )


def parse_station(cell: str, mark: str | None = ".") -> float | None:
    """1K+250, K1+250 and 1+250 count thousands; 12+50 counts hundreds. A unit is left aside."""
    if not (match := _STATION.fullmatch(_UNIT.sub("", cell))):
        return parse_number(cell, mark)
    sign, major, _, minor, fraction = match.groups()
    size = 1000 if "k" in match[0] or len(minor) == 3 else 100 if len(minor) == 2 else 0
    if int(minor) >= size:
        return None
    value = int(major) * size + float(minor + (fraction or "").replace(",", "."))
    return -value if sign else value


def metres_in_unit(cell: str, usual: str) -> float:
    """The metres in the cell's own unit, or else in `usual`."""
    unit = unit_in(cell) or usual
    # Under a heading of km, 1+250 is still 1,250 m.
    return UNITS_M[system_of(unit) if re.search(r"[\dk] ?\+", cell) else unit]


def lone_station_m(text: str, in_feet: bool) -> float | None:
    """A station typed by itself, in the unit that it would have in a table."""
    cell = tidy(text)
    usual = "ft" if in_feet and not counts_kilometres(cell) else "m"
    return None if (amount := parse_station(cell)) is None else amount * metres_in_unit(cell, usual)


def system_of(unit: str) -> str:
    """Feet for a customary unit, and metres for a metric one."""
    return "ft" if unit in ("ft", "mi") else "m"


def _bare(cell: str) -> str:
    """Without its unit, or the EL. that marks a level."""
    return _LEVEL_SIGN.sub("", _UNIT.sub("", cell))
