"""What a report says. The PDF and the HTML page only lay it out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from qgis.PyQt.QtCore import QSize

from ...core.base.lengths import AS_DRAWN
from ...core.base.printable import one_line
from ...core.base.progress import UNWATCHED, Progress
from ...core.base.text import Text
from ..store.saved_review import Record, SavedReview, span_of
from .basis import input_blocks, unchecked_blocks
from .blocks import Block, Boxes, Contents, Heading, NewPage, Paragraph, Section, Sheets, TableBlock
from .design_data import design_blocks
from .registers import change_blocks, exception_blocks, finding_blocks, shortened
from .route_tables import route_blocks
from .sheets import MOST_ROUTES
from .site_maps import SiteMaps
from .site_pages import site_sections, site_table
from .verdict import Verdict

# Sites with a half page, with a number on the key map, and in a network's list and sheets: more
# tell more, and bury the worst.
_LEADING, _NUMBERED, _LISTED, _WITH_SHEETS = 8, 30, 60, 6
_DRAWN_WHOLE_M = 8_000.0 * AS_DRAWN  # of a network; more could take its report past 40 pages
_KEY_MAP, _NETWORK_MAP = QSize(860, 330), QSize(860, 1130)


@dataclass(frozen=True)
class Details:
    """The title block."""

    project: str = ""
    client: str = ""
    author: str = ""
    checker: str = ""
    reference: str = ""

    def __post_init__(self) -> None:
        for name, text in list(vars(self).items()):
            object.__setattr__(self, name, one_line(text))


def title_of(review: SavedReview, details: Details) -> str:
    """The project's name, or a general title in the review's language."""
    return details.project or review.voice.tr("Geometric design review")


def blocks_of(review: SavedReview, details: Details, progress: Progress = UNWATCHED) -> list[Block]:
    """The whole report in order, for both PDF and HTML."""
    findings, sites = review.findings(), review.sites()
    verdict, maps = Verdict(review, findings), SiteMaps(review, sites)
    leading = [site for site in sites if site["standing"] != "accepted"][:_LEADING]
    return [
        Section(list(_first_page(review, details, verdict, sites, leading, maps))),
        NewPage(is_wide=False),
        Contents(),
        *verdict.totals(),
        *unchecked_blocks(review, findings),
        *_site_blocks(review, sites, leading, maps, progress),
        *exception_blocks(review, findings),
        *route_blocks(review),
        *input_blocks(review),
        NewPage(is_wide=True),
        *finding_blocks(review, findings),
        *change_blocks(review),
        *_drawings(review, leading),
    ]


def _first_page(
    review: SavedReview,
    details: Details,
    verdict: Verdict,
    sites: Sequence[Record],
    leading: Sequence[Record],
    maps: SiteMaps,
) -> Iterator[Block]:
    tr = review.voice.tr
    facts = {
        **({tr("Report"): title_of(review, Details())} if details.project else {}),
        tr("Client"): details.client,
        tr("Document number"): details.reference,
        tr("Date of review"): review.settings["created"][:10],
    }
    yield TableBlock((1,) * len(facts), list(facts), [list(facts.values())])
    yield Heading(tr("Verdict"))
    yield verdict.banner()
    yield verdict.scope(sites)
    if review.is_network:
        yield maps.key_map(_KEY_MAP, _LEADING, has_anchors=False)
    else:
        yield maps.key_map(_KEY_MAP, _NUMBERED)
    if leading:
        yield Heading(tr("Worst sites"), is_minor=True)
        yield site_table(review, leading, is_brief=True)
    if any(site["supported_kmh"] is not None for site in leading):
        yield Paragraph(
            tr(
                "On a curve, the supported speed allows for radius, K and sight together, as far "
                "as they were checked."
            )
        )
    yield from verdict.unchecked()
    signers = (
        (tr("Prepared by"), details.author),
        (tr("Checked by"), details.checker),
        (tr("Approved by"), ""),
    )
    captions = [
        f"{tr('{role} (sign and date)', role=role)}\n{name}".strip() for role, name in signers
    ]
    yield Boxes(captions, (1, 1, 1))


def _site_blocks(
    review: SavedReview,
    sites: Sequence[Record],
    leading: Sequence[Record],
    maps: SiteMaps,
    progress: Progress,
) -> Iterator[Block]:
    tr = review.voice.tr
    if review.is_network:
        yield Heading(tr("The network, by worst severity"), on_new_page=True)
        yield maps.key_map(maps.snug(_NETWORK_MAP), _LISTED)
    if leading:
        first, *others = site_sections(review, leading, maps, progress)
        key = tr(
            "On each profile the bar is the site, the tick is its cross-section, and blue is "
            "unchecked."
        )
        if review.settings["settings"]["profile"] == "existing":
            doubt = Text("The road is only fitted to the DEM, so it may lie off the ground.")
            key = tr("{first} {second}", first=key, second=doubt)
        yield Section([Heading(tr("Leading sites")), Paragraph(key), *first.blocks], first.per_page)
        yield from others
    if sites:
        listed, note = shortened(sites, _LISTED, review)
        yield Heading(tr("List of sites"))
        yield Paragraph(
            tr(
                "A site is the findings that share a place and a cause. Its sentence and cure are "
                "those of the leading finding."
            )
        )
        yield from note
        yield site_table(review, listed)


def _drawings(review: SavedReview, leading: Sequence[Record]) -> Iterator[Block]:
    # A few roads of one scheme are no alternatives, but each is still to be drawn whole.
    lengths_m = [route["length_m"] for route in review.routes]
    if review.is_network and (len(lengths_m) > _WITH_SHEETS or sum(lengths_m) > _DRAWN_WHOLE_M):
        if worst := leading[:_WITH_SHEETS]:
            yield Sheets([(site["route"], span_of(site)) for site in worst])
        return
    if len(review.routes) > MOST_ROUTES:
        yield Paragraph(
            review.voice.tr("Sheets are drawn for the {count} best routes only.", count=MOST_ROUTES)
        )
    for route in review.routes[:MOST_ROUTES]:
        yield from design_blocks(review, route["route"])
    yield Sheets()
