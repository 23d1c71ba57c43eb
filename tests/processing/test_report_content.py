"""What a report says first, and what it leaves to the spreadsheet."""

import gzip
import re
import shutil
import sqlite3
import subprocess
from contextlib import closing
from datetime import datetime
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest
from gis_files import rows, write_features, write_terrain
from headless import run
from qgis.PyQt.QtCore import QSize
from roads import KnownRoad, bend

from corridor_review.gis.report.blocks import (
    Heading,
    Paragraph,
    Sheets,
    TableBlock,
    flattened,
    text_of,
)
from corridor_review.gis.report.content import Details, blocks_of
from corridor_review.gis.report.site_maps import SiteMaps
from corridor_review.gis.report.verdict import Verdict
from corridor_review.gis.store.saved_review import SavedReview

# A sharp curve at 0K+200, and a grade of 12 % from 0K+600 to 0K+800.
TWO_TROUBLES = KnownRoad([(600, 1), (200, 12), (300, 1)], 160, bend(200, 60, 80, 40))
RAW_KEY = re.compile(r"\b[a-z]+(_[a-z0-9]+)+\b|class-\d")


def reviewed(folder, lines, **options):
    features = [(vertices, {"name": name}) for name, vertices in lines.items()]
    return run(
        "review",
        CENTRELINE=write_features(folder / "lines.gpkg", features),
        NAME_FIELD="name",
        OUTPUT=folder / "review.gpkg",
        **{"PROFILE": "design", "STANDARD": "tw-highway-2026", "SPEED": 60, **options},
    )


@pytest.fixture(scope="module")
def troubled(tmp_path_factory):
    return reviewed(
        tmp_path_factory.mktemp("troubled"),
        {"Hill": TWO_TROUBLES.vertices(5, z=True)},
        CLASS="class-3-6",
        OVERRIDES="max_grade_pct=7",
    )


def said(blocks):
    words = []
    for block in flattened(blocks):
        if isinstance(block, (Heading, Paragraph)):
            words.append(block.text)
        elif isinstance(block, TableBlock):
            words += [text_of(cell) for row in (block.header, *block.rows) for cell in row]
    return "\n".join(words)


def report(path, language="en"):
    return blocks_of(SavedReview(path, language), Details())


def table_under(title, blocks):
    blocks = flattened(blocks)
    return next(b for b in blocks[blocks.index(Heading(title)) :] if isinstance(b, TableBlock))


def banner(path):
    review = SavedReview(path, "en")
    return Verdict(review, review.findings()).banner()


def test_the_first_page_stands_alone_and_the_contents_give_true_pages(troubled):
    pdf = run("report", REVIEW=troubled, AUTHOR="Lin", OUTPUT=troubled.with_suffix(".pdf"))
    pages = subprocess.check_output(["pdftotext", "-raw", pdf, "-"], text=True).split("\f")
    first, second = (" ".join(page.split()) for page in pages[:2])
    sites = rows(troubled, "sites", severity="fail")
    assert len(sites) >= 2
    for words in ("Does not meet", "Maximum grade = 7 %", "Not checked", "Lin", "Approved by"):
        assert words in first
    assert all(site["chainage"] in first for site in sites)
    for title in ("Leading sites", "List of sites", "Inputs and assumptions"):
        assert title in pages[int(re.search(rf"(\d+) {title}", second)[1]) - 1]
    assert "".join(pages).count("Designer's response") == len(rows(troubled, "sites"))


def test_no_key_shows_and_a_chinese_verdict_has_no_english(troubled):
    assert not RAW_KEY.search(said(report(troubled)))
    for language in ("zh-Hant", "zh-Hans"):
        assert set(re.findall("[A-Za-z]{3,}", said(report(troubled, language)[:1]))) == {"Hill"}


def test_every_link_of_the_web_page_leads_somewhere(troubled):
    tags, parser = [], HTMLParser()
    parser.handle_starttag = lambda _, attributes: tags.append(dict(attributes))
    parser.feed(
        run("report", REVIEW=troubled, OUTPUT=troubled.with_suffix(".html")).read_text("utf-8")
    )
    anchors = [tag["id"] for tag in tags if "id" in tag]
    targets = {tag["href"][1:] for tag in tags if "href" in tag}
    assert len(anchors) == len(set(anchors))
    assert targets <= set(anchors)
    for row in rows(troubled, "findings", severity="fail"):
        assert {f"finding-{row['number']}", f"site-{row['site']}", f"map-{row['site']}"} <= targets


def test_an_exception_is_registered_and_leaves_the_failing_length(troubled, tmp_path):
    path = shutil.copy(troubled, tmp_path)

    def failing_length():
        table = table_under("Totals by rule", report(path))
        return next(row[-1] for row in table.rows if row[0] == "Minimum radius")

    assert int(failing_length().removesuffix(" m")) >= 80
    (finding,) = rows(path, "findings", rule="min_radius", severity="fail")
    SavedReview(path, "en").set_exceptions([finding["number"]], "A cliff")
    assert failing_length() == "–"
    (row,) = table_under("Register of exceptions", report(path)).rows
    assert row[-2:] == ["A cliff", datetime.now().astimezone().date().isoformat()]


def test_only_a_whole_check_reads_as_a_pass(tmp_path):
    path = reviewed(tmp_path, {"Level": KnownRoad([(500, 1)]).vertices(z=True)})
    assert not rows(path, "findings", severity="fail")
    assert (banner(path).mark, banner(path).text[:17]) == ("unchecked", "Not shown to meet")
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("DELETE FROM findings")
    assert banner(path).mark == "unchecked"
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE checks SET status = 'checked'")
    assert banner(path).mark == "pass"


def test_a_route_that_could_not_be_reviewed_is_on_the_first_page(tmp_path, steep):
    lines = {"On": steep[0].vertices(end=300), "Off": steep[0].vertices(end=300) + 5000}
    dem = write_terrain(tmp_path / "dem.tif", steep[1])
    path = reviewed(tmp_path, lines, PROFILE="existing", DEM=dem)
    assert "Routes not reviewed\n1: Off" in said(report(path)[:1])


def test_a_network_is_screened_and_its_long_lists_are_cut_short(tmp_path):
    street = KnownRoad([(60, 9), (60, -9)] * 6).vertices(z=True)
    path = reviewed(tmp_path, {f"S{n}": street + np.array([0, 2000 * n, 0]) for n in range(7)})
    blocks, count = report(path), len(rows(path, "sites"))
    listed = len(table_under("List of sites", blocks).rows)
    assert listed < count
    assert f"{listed} of {count}. The full list is in the spreadsheet" in said(blocks)
    assert not re.search("Rank|ranks first|Score|Plan curves", said(blocks))
    (sheets,) = [block for block in blocks if isinstance(block, Sheets)]
    worst = rows(path, "sites", number=1)[0]
    assert sheets.stretches[0] == (worst["route"], (worst["from_m"], worst["to_m"]))
    assert len(sheets.stretches) < 10


def test_a_number_on_the_key_map_stands_by_its_site(tmp_path):
    """The road runs east for 2 km, and is too steep about 1K+500."""
    road = KnownRoad([(1450, 1), (100, 12), (450, 1)], 90, heading=0)
    review = SavedReview(reviewed(tmp_path, {"East": road.vertices(z=True)}), "en")
    (spot,) = SiteMaps(review, review.sites()).key_map(QSize(1000, 300), 1).spots
    assert spot.x == pytest.approx(750, abs=60)


def test_a_review_of_format_1_has_sites_in_its_report(tmp_path):
    packed, path = Path(__file__).parents[1] / "stored/format_1_review.gpkg.gz", tmp_path / "a.gpkg"
    path.write_bytes(gzip.decompress(packed.read_bytes()))
    blocks = report(path)
    assert table_under("List of sites", blocks).rows
    assert table_under("Register of exceptions", blocks).rows[0][-1] == "Not recorded"
    assert not RAW_KEY.search(said(blocks))
