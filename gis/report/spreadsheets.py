"""The review's tables as XLSX or CSV."""

from __future__ import annotations

import csv
import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ...core.base.progress import UNWATCHED, Progress
from ...core.base.text import Text
from ...core.design.overlaps import pis_of
from ...core.geometry.profile import Profile
from ..store.saved_review import Record, SavedReview
from ..wording.columns import Column
from ..wording.language import LANGUAGES, Voice
from ..wording.point_tables import POINT_SHEETS, pi_records, pvi_records
from .listings import LISTINGS, listing
from .workbook import Sheet, write_workbook

_CHECKSUM_LINE = re.compile(r"[0-9a-f]{64} \*.+")


class Table(NamedTuple):
    """`name` ends a CSV file's name, and `title` is a sheet's. Values are in the units shown."""

    name: str
    title: Text
    columns: Sequence[Column]
    rows: list[list[Any]]


def point_table(name: str, points: Iterable[Record], voice: Voice) -> Table:
    """The table of "pis" or "pvis", without the columns that no row needs."""
    (title, columns), listed = POINT_SHEETS[name], list(points)
    used = [c for c in columns if any(row.get(c.field) is not None for row in listed)] or columns
    blank = dict.fromkeys(column.field for column in used)
    return Table(name, title, used, [[c.value(blank | row, voice) for c in used] for row in listed])


def _tables(review: SavedReview, progress: Progress) -> Iterator[Table]:
    voice, points = review.voice, list(_point_tables(review, progress.part(0, 0.5)))
    for done, (name, (title, _)) in enumerate(LISTINGS.items()):
        progress.reached((1 + done / len(LISTINGS)) / 2)
        if listed := listing(review, name):
            columns, rows = listed
            yield Table(name, title, columns, [[c.value(r, voice) for c in columns] for r in rows])
        if name == "routes":  # read back as a profile, the first sheet with levels is taken
            yield from points


def _point_tables(review: SavedReview, progress: Progress) -> Iterator[Table]:
    voice, pis, pvis = review.voice, list[Record](), list[Record]()
    for done, route in enumerate(row["route"] for row in review.routes):
        progress.reached(done / len(review.routes))
        placed = review.alignment(route)
        pis += pi_records(route, pis_of(placed), placed)
        if placed.pvis:  # at the line's own stations, from which a fitted plan's differ a little
            profile = Profile.of(review.elements(route)["profile"])
            pvis += pvi_records(route, profile.pvis, review.chainage(route))
    yield point_table("pis", pis, voice)
    yield point_table("pvis", pvis, voice)


def write_xlsx(review: SavedReview, path: Path, progress: Progress) -> None:
    """A sheet for each table."""
    write_book(_tables(review, progress), path, review.voice, progress)


def write_book(
    tables: Iterable[Table], path: Path, voice: Voice, progress: Progress = UNWATCHED
) -> None:
    """Numbers stay numbers, and text is never a formula."""
    sheets = (
        Sheet(
            voice(title), [c.heading(voice) for c in columns], [c.decimals for c in columns], rows
        )
        for _, title, columns, rows in tables
    )
    write_workbook(sheets, path, progress)


def write_csv(review: SavedReview, path: Path, progress: Progress) -> None:
    """The findings go in the named file, and each other table in a file beside it."""
    checksums = ""
    for table in _tables(review, progress):
        write_text_table(table, own := csv_path(path, table.name), review.voice)
        checksums += f"{_checksum_line(own)}\n"
    _checksums_path(path).write_bytes(checksums.encode())


def csv_path(path: Path, table: str) -> Path:
    """Where a report of this name puts a table."""
    return path if table == "findings" else path.with_name(f"{path.stem}_{table}{path.suffix}")


def write_text_table(table: Table, path: Path, voice: Voice) -> None:
    """As CSV, with the byte-order mark that tells Excel that it is UTF-8."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(column.heading(voice) for column in table.columns)
        writer.writerows([_inert(value) for value in row] for row in table.rows)


def is_as_exported(report: Path, path: Path) -> bool:
    """Whether a file beside a report is one of its tables, and has not been edited since."""
    listing = _checksums_path(report)
    lines = listing.read_text("utf-8", "replace").splitlines() if listing.is_file() else []
    if path == listing:
        return all(map(_CHECKSUM_LINE.fullmatch, lines))
    if any(line.endswith(f" *{path.name}") for line in lines):
        return _checksum_line(path) in lines
    return is_our_csv(path)


def _checksums_path(report: Path) -> Path:
    return report.with_name(f"{report.name}.sha256")


def _checksum_line(path: Path) -> str:
    """As sha256sum gives it."""
    return f"{hashlib.sha256(path.read_bytes()).hexdigest()} *{path.name}"


def is_our_csv(path: Path) -> bool:
    """Whether it has a byte-order mark, and no heading but those that `write_csv` gives."""
    voices = [Voice(language, in_feet) for language in LANGUAGES for in_feet in (False, True)]
    sheets = [*LISTINGS.values(), *POINT_SHEETS.values()]
    ours = {c.heading(voice) for _, columns in sheets for c in columns for voice in voices}
    with path.open(encoding="utf-8", errors="replace", newline="") as file:
        first = file.readline(10_000)
    headings = next(csv.reader([first[1:].replace("\0", "")]), [])
    return first.startswith("\ufeff") and len(headings) > 1 and ours.issuperset(headings)


def _inert(value: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    return (
        f"'{value}"
        if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
        else value
    )
