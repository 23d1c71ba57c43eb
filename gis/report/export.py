"""Picks the format by the file's extension."""

from __future__ import annotations

from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path

from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import Text
from ..comparing.comparison import Comparison
from ..store.drafts import drafted, refuse_foreign
from ..store.saved_review import SavedReview
from ..store.snapshots import snapshot
from ..store.sources import is_same_file
from .comparison import (
    TITLE,
    Account,
    cautions,
    changes_table,
    comparison_blocks,
    comparison_tables,
    verdict,
)
from .content import Details
from .dxf import write_dxf
from .kml import write_kml
from .landxml import is_our_landxml, write_landxml
from .layout import write_blocks_pdf, write_pdf
from .spreadsheets import (
    csv_path,
    is_as_exported,
    write_book,
    write_csv,
    write_text_table,
    write_xlsx,
)
from .web_page import write_blocks_html, write_html


def export(review: SavedReview, details: Details, path: Path, progress: Progress) -> list[str]:
    """Returns what the user should know of the file.

    An earlier file stays as it was unless the whole export succeeds.
    """
    writers: dict[str, Callable[[SavedReview, Path, Progress], list[str] | None]] = {
        ".pdf": partial(write_pdf, details),
        ".html": partial(write_html, details),
        ".htm": partial(write_html, details),
        ".xlsx": write_xlsx,
        ".csv": write_csv,
        ".kml": write_kml,
        ".dxf": write_dxf,
        ".xml": write_landxml,
        ".landxml": write_landxml,
    }
    write = writers[known_suffix(path, writers)]
    for own in [path, *[csv_path(path, "pvis")] * (write is write_csv)]:
        _refuse_input(own, review)
    if write is write_landxml and path.is_file():
        refuse_foreign(path, is_our_landxml)  # it may be the designer's original
    with drafted(path, is_ours=partial(is_as_exported, path)) as draft, snapshot(review) as frozen:
        notes = write(frozen, draft, progress)
        progress.reached(1.0)
    return notes or []


def export_comparison(
    earlier: SavedReview, later: SavedReview, path: Path, progress: Progress
) -> Account:
    """Compare two reviews, and write that in the later one's language and units."""
    suffix = known_suffix(path, (".pdf", ".html", ".htm", ".xlsx", ".csv"))
    for review in (earlier, later):
        _refuse_input(path, review)
    with drafted(path) as draft, snapshot(earlier) as before, snapshot(later) as now:
        comparison, voice = Comparison(before, now, progress.part(0, 0.7)), now.voice
        if suffix == ".csv":
            write_text_table(changes_table(comparison), draft, voice)
        elif suffix == ".xlsx":
            write_book(comparison_tables(comparison), draft, voice)
        else:
            write = write_blocks_pdf if suffix == ".pdf" else write_blocks_html
            write(voice(TITLE), comparison_blocks(comparison), voice, draft)
        progress.reached(1.0)
        return Account(comparison.counts, verdict(comparison), cautions(comparison))


def known_suffix(path: Path, known: Collection[str]) -> str:
    """In lower case. Raises InputError if it is none of these."""
    if path.suffix.lower() not in known:
        raise InputError(
            Text(
                "{name} has no known extension; end it in one of {options}.",
                name=path.name,
                options=", ".join(known),
            )
        )
    return path.suffix.lower()


def _refuse_input(path: Path, review: SavedReview) -> None:
    if any(is_same_file(path, source) for source in review.settings["parameters"].values()):
        raise InputError(
            Text("{name} is an input of this review; choose another name.", name=path.name)
        )
