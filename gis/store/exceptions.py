"""What a reviewer put on findings, and how it outlives a new run.

An exception, a remark or a value in the user's own column follows its finding by place. What has
no finding to follow waits in `lapsed_exceptions`: an undo, or the earlier speed, brings it back.
"""

from __future__ import annotations

import json
import math
from operator import itemgetter

import numpy as np

from ...core.geometry.frame import Frame
from ...core.standards.figures import FAIL, WARN
from .geopackage import GeoPackage
from .migrations import Record, stored_crs
from .own_columns import OwnColumns
from .pairing import Placed, candidates, one_to_one, shared_place
from .places import Place
from .schema import LAPSED, TABLES, TableSchema

GONE, WORSE = "gone", "worse"
_FINDINGS = TABLES["findings"]
# Of the required value: more keeps exceptions through refitting, but excuses a worse breach.
_NO_WORSE = 0.05
# How much of a finding may lie outside the accepted stretch: the same trade, for its length.
_NO_LONGER, _NO_LONGER_M = 0.25, 20.0
# Less mends more findings that were split, but may take a neighbour for a piece of one.
_OTHER_EXTENT_M = 3.0
_TERMS = ("direction", "severity", "value", "required", "unit", "remark")


class Marks:
    """Make it before the findings are replaced, and call `carry_over` after."""

    def __init__(self, file: GeoPackage) -> None:
        self._file, self._frame = file, Frame(stored_crs(file))
        self._own = OwnColumns(file, _FINDINGS)
        self._findings, self._lapsed = _read(file, _FINDINGS), _read(file, LAPSED)

    def carry_over(self, frame: Frame) -> None:
        """Put each mark on its own finding, or among the lapsed. The new rows are in `frame`."""
        marked = [row for row in self._findings if row["accepted"] or self._is_annotated(row)]
        rules = {row["rule"] for row in marked + self._lapsed}
        earlier = [
            _placed(row, Place.stored(row["geom"], self._frame), frame)
            for row in self._findings
            if row["rule"] in rules
        ]
        later = {
            row["fid"]: Placed(row, Place.stored(row["geom"], frame))
            for row in self._file.rows(_FINDINGS.name)
            if row["rule"] in rules
        }
        # A live update leaves the rows of unchanged routes where they are.
        untouched = {old: later.pop(old.row["fid"]) for old in earlier if old.row["fid"] in later}
        replaced = [old for old in earlier if old not in untouched]
        # Findings with no mark are paired too, so that none of them inherits its neighbour's.
        successors = one_to_one(candidates(replaced, later.values()))
        for old in replaced:
            self._follow(old, successors.get(old), frame)
        numbers = {
            old.row["number"]: new.row["number"] for old, new in (untouched | successors).items()
        }
        for row in self._lapsed:
            if row["lapse_successor"] is not None:
                number = numbers.get(row["lapse_successor"])
                self._file.update(LAPSED.name, {"lapse_successor": number}, fid=row["fid"])
        self._bring_back(list(later.values()), {new: old for old, new in successors.items()}, frame)

    def adopt(self, findings: list[Record], frame: Frame, route: str | None = None) -> None:
        """Take over the exceptions and remarks of other findings, in this frame.

        With a `route`, only its findings do, and those that it has no finding for do not lapse.
        """
        heirs = [row for row in self._findings if route in (None, row["route"])]
        blank = dict.fromkeys(self._file.field_names(_FINDINGS.name))
        rules = {row["rule"] for row in findings if row["accepted"] or row["remark"]}
        earlier, later = (
            [
                Placed(blank | row, Place.stored(row["geom"], frame))
                for row in rows
                if row["rule"] in rules
            ]
            for rows in (findings, heirs)
        )
        successors = one_to_one(candidates(earlier, later))
        same = itemgetter("route", "rule", "chainage", "remark")
        lapsed = set(map(same, self._lapsed))
        for old in successors if route else earlier:
            if (old.row["accepted"] or old.row["remark"]) and same(old.row) not in lapsed:
                self._follow(old, successors.get(old), frame)

    def _is_annotated(self, row: Record) -> bool:
        """A finding that was added by hand has no key."""
        return bool(row["remark"] or self._own.values_of(row) or row["key"] is None)

    def _follow(self, old: Placed, new: Placed | None, frame: Frame) -> None:
        row, values = old.row, self._own.values_of(old.row)
        if row["key"] is None:
            new = None
        if new:
            self._mark(new, values if row["accepted"] else values | {"remark": row["remark"]})
        if not (row["accepted"] or (self._is_annotated(row) and not new)):
            return
        terms = self._terms_of(row)
        if new and _covers(_as_accepted(row, terms, frame), new):
            kept = {name: row[name] for name in ("remark", "accepted_on")}
            self._mark(new, {"accepted": 1, "accepted_as": terms, **kept})
            return
        is_worse = new is not None and (
            new.row["severity"] in (row["severity"], FAIL)
            or (new.row["severity"] == WARN and row["severity"] != FAIL)
        )
        lapsed = {name: row[name] for name in LAPSED.fields if name in _FINDINGS.fields} | {
            "accepted": int(bool(row["accepted"])),
            "accepted_as": terms,
            "lapse_cause": WORSE if is_worse else GONE,
            "lapse_successor": new.row["number"] if new else None,
        }
        self._file.insert(LAPSED, [LAPSED.row(**lapsed)])
        if values and not new:
            OwnColumns(self._file, LAPSED).write(
                self._file.last_fid(LAPSED.name), values, self._own
            )

    def _bring_back(
        self, findings: list[Placed], predecessors: dict[Placed, Placed], frame: Frame
    ) -> None:
        own_of_lapsed = OwnColumns(self._file, LAPSED)  # it may have gained columns

        def may_return(lapsed: Placed, new: Placed) -> bool:
            values = own_of_lapsed.values_of(lapsed.row) | {"remark": lapsed.row["remark"]}
            filled = self._own.values_of(new.row) | {"remark": new.row["remark"]}
            clashes = any(values[name] and filled.get(name) is not None for name in values)
            if new.row["accepted"] or clashes:
                return False
            before = predecessors.get(new)
            if not was_accepted(lapsed.row):
                return before is None
            if not (before and _covers(lapsed, before)):
                return _covers(lapsed, new)
            # One that it could have had all along is a neighbour, or was withdrawn; unless it was
            # a piece of the accepted finding, which has now grown back.
            has_grown = not _contains(before, new) or (
                _coincide(lapsed, new) and not _coincide(lapsed, before, _OTHER_EXTENT_M)
            )
            return has_grown and _covers(lapsed, new)

        waiting = [
            _as_accepted(row, row["accepted_as"], frame)
            if row["accepted_as"]
            else _placed_by_chainage(row, findings)
            for row in reversed(_read(self._file, LAPSED))
        ]
        pairs = [pair for pair in candidates(waiting, findings) if may_return(*pair)]
        for lapsed, new in one_to_one(pairs).items():
            row = lapsed.row
            self._own.write(new.row["fid"], own_of_lapsed.values_of(row), own_of_lapsed)
            if was_accepted(row):
                self._mark(
                    new, {"accepted": 1} | {k: row[k] for k in ("accepted_as", "accepted_on")}
                )
            self._mark(new, {"remark": row["remark"] or new.row["remark"]})
            self._file.delete(LAPSED.name, fid=row["fid"])

    def _mark(self, finding: Placed, values: Record) -> None:
        if changes := {name: v for name, v in values.items() if v != finding.row.get(name)}:
            finding.row.update(changes)
            self._file.update(_FINDINGS.name, changes, fid=finding.row["fid"])

    def _terms_of(self, row: Record) -> str:
        """The finding as it was first accepted, so that it cannot worsen by small steps."""
        if row["accepted"] and _read_terms(row["accepted_as"]).get("remark", 0) == row["remark"]:
            return str(row["accepted_as"])
        place = Place.stored(row["geom"], self._frame)
        terms = {name: row[name] for name in _TERMS}
        terms |= {"crs": self._frame.crs, "points": place and place.points.tolist()}
        return json.dumps(terms, ensure_ascii=False)


def was_accepted(lapsed: Record) -> bool:
    """False for a row that only holds the user's values. Format 1 had no such rows."""
    return lapsed.get("accepted") != 0


def _read(file: GeoPackage, table: TableSchema) -> list[Record]:
    """Text that was typed over a number reads as unknown."""
    numbers = [name for name, kind in table.fields.items() if kind == "real"]
    return [
        row | {name: None for name in numbers if isinstance(row[name], (str, bytes))}
        for row in file.rows(table.name)
    ]


def _placed(row: Record, place: Place | None, frame: Frame) -> Placed:
    return Placed(row, place and place.seen_in(frame))


def _read_terms(text: str | None) -> Record:
    """Empty if they are missing, or were spoilt by hand."""
    try:
        terms = json.loads(text or "{}")
        return {name: terms[name] for name in (*_TERMS, "crs", "points")}
    except (ValueError, KeyError, TypeError):
        return {}


def _as_accepted(row: Record, text: str, frame: Frame) -> Placed:
    terms = _read_terms(text)
    if not terms.get("points"):
        return Placed(row, None)
    then = row | {name: terms[name] for name in _TERMS if name != "remark"}
    return _placed(then, Place(Frame(terms["crs"]), np.array(terms["points"], float)), frame)


def _placed_by_chainage(row: Record, findings: list[Placed]) -> Placed:
    """Format 1 kept no place for a lapsed exception, so only the very same finding will do."""

    def is_same(new: Record) -> bool:
        return all(row[name] == new[name] for name in ("route", "rule", "direction")) and all(
            math.isclose(row[name] or 0.0, new[name] or 0.0, rel_tol=relative, abs_tol=absolute)
            for name, relative, absolute in (("from_m", 0, 5), ("to_m", 0, 5), ("value", 0.01, 0))
        )

    return Placed(row, next((new.place for new in findings if is_same(new.row)), None))


def _coincide(earlier: Placed, later: Placed, within_m: float = 1.0) -> bool:
    overlap = shared_place(earlier, later)
    return overlap is not None and overlap.shift_m <= within_m


def _contains(earlier: Placed, later: Placed) -> bool:
    """Whether the later finding is at the earlier one's place, and not much longer."""
    if not (overlap := shared_place(earlier, later)):
        return False
    outside = 1 - overlap.share_of_later
    return outside <= _NO_LONGER or outside * overlap.later_length_m <= _NO_LONGER_M


def _covers(accepted: Placed, finding: Placed) -> bool:
    """Whether the finding is at the accepted place, and neither longer nor worse."""
    old, new = accepted.row, finding.row
    if old["severity"] != new["severity"] or not _contains(accepted, finding):
        return False
    figures = [row[name] for row in (old, new) for name in ("value", "required")]
    if None in figures:
        return figures[:2] == figures[2:]
    before, now = (abs(row["value"] - row["required"]) for row in (old, new))
    if old["unit"] not in (None, new["unit"]) and new["required"]:
        now *= abs(old["required"] / new["required"])  # feet and metres compare as shares
    return bool(now <= before + _NO_WORSE * abs(old["required"]))
