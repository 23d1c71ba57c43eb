"""The values of a table's rows, in metres."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import reduce
from typing import NamedTuple

from ...base.errors import InputError
from ...base.text import Text
from .headings import UNUSED, Column, Head, Layout
from .numbers import (
    counts_kilometres,
    decimal_mark,
    has_dash_after_level_sign,
    is_blank,
    is_number,
    metres_in_unit,
    parse_number,
    parse_station,
    rounding_of,
    symbols_in,
    system_of,
    tidy,
    unit_in,
)
from .sheets import Line, Sheet

_UNIT_TITLE = re.compile(r"\bunits?\b|\bin (feet|met)|[單单]位|\((m|ft|feet)\)")


class Value(NamedTuple):
    """In metres if it is a length. `rounding` is half of the last digit written."""

    amount: float
    rounding: float


@dataclass(frozen=True)
class Row:
    """A row's cells by kind. It has every required value, or none if it lies between two such rows.

    `faults` says what is wrong with each optional cell that could not be read. `remarks` are
    the cells of the columns that are not used. `labels` are tidied for matching, and `typed` has
    them as they were written.
    """

    number: int
    values: dict[str, Value] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    faults: dict[str, Text] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    typed: dict[str, str] = field(default_factory=dict)


def at_row(name: str, number: int, problem: Text) -> Text:
    """The problem, with its file and row."""
    return Text("{name}, row {row}: {problem}", name=name, row=number, problem=problem)


def has_value(cell: str) -> bool:
    """Whether it is neither blank nor zero."""
    return not is_blank(cell) and parse_number(cell.replace(",", "."), ".") != 0


class RowReader:
    """Holds the decimal mark and the units, which only the whole table shows."""

    def __init__(
        self,
        name: str,
        layout: Layout,
        used: list[Column],
        lines: list[Line],
        sheet: Sheet,
        head: Head,
        in_feet: bool,
    ) -> None:
        self._name, self._layout, self._used, self._sheet = name, layout, used, sheet
        numbers = {
            column: [cell for line in lines for cell in _numbers_in(line.cell(column.position))]
            for column in used
            if self._measure(column) != "label"
        }
        cells = [cell for column in numbers.values() for cell in column]
        has_points = sheet.delimiter != ";" and any("." in cell for cell in cells)
        self._mark = decimal_mark(cells, "." if has_points or sheet.delimiter == "," else None)
        stated = {
            column: unit_in(tidy(column.heading)) or _only(map(unit_in, column_cells))
            for column, column_cells in numbers.items()
            if self._measure(column) != "number"
        }
        self._counts_kilometres = any(map(counts_kilometres, cells))
        # A dash is plainly a minus only where another level of its column has none.
        self._dashed = {
            column for column, own in numbers.items() if all(map(has_dash_after_level_sign, own))
        }
        titles = (" ".join(line.cells) for line in head.titles)
        usual = (
            _only(unit_in(title) for title in titles if _UNIT_TITLE.search(title))
            or _only(unit and system_of(unit) for unit in stated.values())
            or ("ft" if in_feet and not self._counts_kilometres else "m")
        )
        self._units = {column: unit or system_of(usual) for column, unit in stated.items()}
        self._usual_unit = system_of(usual)
        self._kilometre = ""  # what stood before the plus of the last whole station
        self._kinds_read = {column: dict[str, None]() for column in used}

    def row(self, line: Line) -> Row:
        """Give it the lines in order. Raises InputError if a required cell is bad or missing."""
        taken, required = {column.position for column in self._used}, self._layout.required
        remarks = [cell for at, cell in enumerate(line.cells) if cell and at not in taken]
        row = Row(line.number, remarks=remarks)
        # Other stations are completed from the required one, and symbols checked against columns.
        for column in sorted(
            self._used,
            key=lambda c: (c.kind not in required, bool(symbols_in(line.cell(c.position)))),
        ):
            if not is_blank(cell := line.cell(column.position)):
                self._read(cell, column, row)
                if self._measure(column) == "label":
                    typed = self._sheet.cells[line.number - 1][column.position]
                    row.typed[column.kind] = typed.strip().removeprefix("'")
        faults = [row.faults[kind] for kind in required if kind in row.faults]
        missing = [kind for kind in required if kind not in row.values]
        if 0 < len(missing) < len(required):
            label = self._layout.kinds[missing[0]].label
            faults.append(Text("Its {kind} is missing; fill it in.", kind=label))
        if faults:
            raise InputError(at_row(self._name, line.number, faults[0]))
        return row

    def described(self, rows: list[Row]) -> Text:
        """Which column was read as what, and in which unit."""

        def described(column: Column) -> Text:
            kinds = self._kinds_read[column] or [column.kind]
            label = _joined(self._layout.kinds[kind].label for kind in kinds)
            if unit := self._units.get(column):
                return Text(
                    "{column} as {kind} in {unit}", column=str(column), kind=label, unit=unit
                )
            return Text("{column} as {kind}", column=str(column), kind=label)

        return Text(
            "{name}, rows {first} to {last}, was read with {columns}.",
            name=self._name,
            first=rows[0].number,
            last=rows[-1].number,
            columns=_joined(map(described, self._used)),
        )

    def _measure(self, column: Column) -> str:
        return self._layout.kinds[column.kind].measure

    def _read(self, cell: str, column: Column, row: Row) -> None:
        kind, measure = column.kind, self._measure(column)
        if kind in row.values and not has_value(cell):
            return
        if measure == "label":
            row.labels[kind] = cell
        elif symbols := symbols_in(cell):
            if all(self._layout.term_for(symbol).kind == UNUSED for symbol, _ in symbols):
                row.faults[kind] = _unnamed(cell)
            for symbol, number in symbols:
                self._read_symbol(symbol, number, column, row)
        elif self._counts_kilometres and re.match(r"[1-9]\d*\+\d\d\b", cell):
            row.faults[kind] = Text(
                '"{cell}" counts hundreds where others count kilometres; write them alike.',
                cell=cell[:40],
            )
        elif column in self._dashed and has_dash_after_level_sign(cell):
            row.faults[kind] = Text(
                'The dash in "{cell}" could be a minus or a hyphen; write the levels as EL=100.00 '
                "or EL=-100.00.",
                cell=cell[:40],
            )
        elif measure == "symbols":
            if has_value(cell):
                row.faults[kind] = _unnamed(cell)
        elif value := (
            self._station(cell, column, row)
            if measure == "station"
            else self._value(cell, column, measure)
        ):
            row.values[kind] = value
            self._kinds_read[column][kind] = None
        else:
            row.faults[kind] = _fault(cell)

    def _read_symbol(self, symbol: str, number: str, column: Column, row: Row) -> None:
        """The symbol overrules the heading, except in a required column."""
        term, required = self._layout.term_for(symbol), self._layout.required
        kind, written = term.kind, f"{symbol}={number}"
        if kind == UNUSED and column.kind not in required:
            return
        if kind not in self._layout.kinds or (
            kind != column.kind and (kind in required or column.kind in required)
        ):
            row.faults[column.kind] = _unnamed(written)
        elif not (value := self._value(number, column, self._layout.kinds[kind].measure)):
            row.faults[kind] = _fault(number)
        else:
            first = row.values.setdefault(kind, value)
            self._kinds_read[column][kind] = None
            if abs(abs(first.amount) - abs(value.amount)) > first.rounding + value.rounding:
                row.faults[kind] = Text(
                    '"{cell}" differs from its other {kind}, which is used; check both.',
                    cell=written,
                    kind=self._layout.kinds[kind].label,
                )

    def _station(self, cell: str, column: Column, row: Row) -> Value | None:
        """+500 keeps the kilometre of the row above; a curve ends at the nearest such place."""
        is_main = column.kind in self._layout.required
        if not (cell.startswith("+") and self._kilometre):
            if is_main:
                self._kilometre = cell.partition("+")[0] if "+" in cell else ""
            return self._value(cell, column, "station")
        whole = self._kilometre + cell
        value, main = self._value(whole, column, "station"), row.values.get("station")
        if value and main and not is_main:
            step = 1000 if counts_kilometres(whole) else 100
            step_m = step * metres_in_unit(whole, self._units[column])
            shift_m = step_m * round((main.amount - value.amount) / step_m)
            return value._replace(amount=value.amount + shift_m)
        return value

    def _value(self, cell: str, column: Column, measure: str) -> Value | None:
        amount = (parse_station if measure == "station" else parse_number)(cell, self._mark)
        if amount is None or (measure != "number" and cell.endswith(("%", "‰"))):
            return None
        unit = self._units.get(column, self._usual_unit)
        scale = 1.0 if measure == "number" else metres_in_unit(cell, unit)
        return Value(amount * scale, rounding_of(cell, self._mark) * scale)


def _joined(texts: Iterable[Text]) -> Text:
    return reduce(lambda a, b: Text("{first}; {second}", first=a, second=b), texts)


def _numbers_in(cell: str) -> list[str]:
    return [cell] if is_number(cell) else [number for _, number in symbols_in(cell)]


def _unnamed(cell: str) -> Text:
    return Text('"{cell}" is not understood; write it as R=2000 or L=120.', cell=cell[:40])


def _only(units: Iterable[str | None]) -> str | None:
    found = set(filter(None, units))
    return found.pop() if len(found) == 1 else None


def _fault(cell: str) -> Text:
    if is_number(cell) and re.search("[.,]", cell) and not re.search("[%+]", cell):
        return Text(
            '"{cell}" could be read two ways; write every number with one decimal mark and '
            "no thousands mark.",
            cell=cell[:40],
        )
    return Text('"{cell}" is not a number or a station; mend it.', cell=cell[:40])
