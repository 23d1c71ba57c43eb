import csv
import re
import subprocess
import zipfile
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from gis_files import rows, write_features
from headless import RefusedError, run
from osgeo import gdal, ogr
from qgis.core import QgsExpression, QgsExpressionContext, QgsPointXY
from roads import CRS, KnownRoad

from corridor_review.gis.map.hillshade import hillshade
from corridor_review.gis.map.layers import open_layer
from corridor_review.gis.store.saved_review import SavedReview

NAME = "=1+1 <b>台9線</b> [% 2+2 %] 'a' \"b\" | %%d"
REMARK = "@SUM(1) <script>x</script> [% 3+3 %] 高山長坡"


@pytest.fixture
def review(files, tmp_path, steep):
    line = write_features(tmp_path / "named.gpkg", [(steep[0].vertices(), {"name": NAME})])
    path = run("review", **{**files, "CENTRELINE": line})
    SavedReview(path, "en").set_exceptions([1], REMARK)
    return path


def exported(review, suffix, **options):
    return run("report", REVIEW=review, OUTPUT=review.with_suffix(suffix), **options)


def squeezed(text):
    return "".join(text.split())


def pdf_text(path):
    return subprocess.run(
        ["pdftotext", "-raw", path, "-"], capture_output=True, text=True, check=True
    ).stdout


@pytest.mark.parametrize(
    ("language", "heading"), [("en", "Verdict"), ("zh-Hant", "縱坡限制長"), ("zh-Hans", "最大坡长")]
)
def test_pdf_text_is_real_and_literal(review, language, heading):
    text = squeezed(
        pdf_text(exported(review, ".pdf", LANGUAGE=language, PROJECT="$CURRENT_DATE [% 4+4 %]"))
    )
    for words in (NAME, REMARK, heading, "3.10.2", "$CURRENT_DATE [% 4+4 %]", "0K+500", "#1"):
        assert squeezed(words) in text


def test_html_is_self_contained_and_literal(review):
    tags, texts, parser = [], [], HTMLParser()
    parser.handle_starttag, parser.handle_data = (
        lambda tag, attributes: tags.append((tag, dict(attributes))),
        texts.append,
    )
    parser.feed(exported(review, ".html").read_text("utf-8"))
    assert not {"script", "b", "link"} & {tag for tag, _ in tags}
    assert {attributes["src"][:11] for tag, attributes in tags if tag == "img"} == {"data:image/"}
    assert {NAME, REMARK, *(row["message"] for row in rows(review, "findings"))} <= set(texts)


def test_xlsx_has_numbers_as_numbers_and_no_formula(review):
    path = exported(review, ".xlsx")
    with zipfile.ZipFile(path) as book:
        assert not any(b"<f>" in book.read(part) for part in book.namelist())
    source = ogr.Open(str(path))
    first, stored = (
        source.GetLayer("Findings").GetNextFeature(),
        rows(review, "findings", number=1)[0],
    )
    assert (first["No."], first["Route"], first["From (m)"]) == (
        1,
        NAME,
        pytest.approx(stored["from_m"], abs=1e-3),
    )


def test_csv_opens_in_excel_and_runs_nothing(review):
    path = exported(review, ".csv", LANGUAGE="zh-Hant")
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    header, first, *_ = csv.reader(path.read_text("utf-8-sig").splitlines())
    assert (header[1], first[1], first[-3]) == ("路線", f"'{NAME}", f"'{REMARK}")
    assert path.with_name(f"{path.stem}_stations.csv").exists()


def test_kml_and_dxf_number_findings_alike(review):
    numbers = {str(row["number"]) for row in rows(review, "findings")}
    kml = ElementTree.parse(exported(review, ".kml"))
    assert {
        name.text.split()[0][1:]
        for name in kml.findall(".//{*}Placemark/{*}name")
        if name.text != NAME
    } == numbers
    assert "&lt;script&gt;" in "".join(each.text for each in kml.findall(".//{*}description"))
    source = ogr.Open(str(exported(review, ".dxf")))
    texts = [(feature["Layer"], feature["Text"] or "") for feature in source.GetLayer()]
    assert set(re.findall(r"#(\d+)", " ".join(text for _, text in texts))) == numbers
    assert any(layer == "MAX_GRADE" for layer, _ in texts)
    assert any("台9線" in text for _, text in texts)


def test_a_map_tip_shows_a_name_as_text(review):
    layer, context = open_layer(review, "findings"), QgsExpressionContext()
    context.setFeature(layer.getFeature(1))
    assert "&lt;b&gt;台9線&lt;/b&gt; [% 2+2 %]" in QgsExpression.replaceExpressionText(
        layer.mapTipTemplate(), context
    )


def test_reviews_with_no_findings_and_with_very_many(tmp_path):
    for name, grades, verdict in (
        ("none", [(500, 1)], "No failure"),
        ("many", [(60, 9), (60, -9)] * 60, "Does not meet"),
    ):
        line = write_features(tmp_path / f"{name}.gpkg", [(KnownRoad(grades).vertices(z=True), {})])
        review = run(
            "review", CENTRELINE=line, PROFILE="design", OUTPUT=tmp_path / f"{name}_review.gpkg"
        )
        text = pdf_text(exported(review, ".pdf"))
        assert verdict in text
        assert {str(row["number"]) for row in rows(review, "findings")} <= set(text.split())


def test_alternatives_share_an_overview_sheet(tmp_path):
    features = [
        (KnownRoad([(400, 2)], heading=heading).vertices(z=True), {"name": name})
        for name, heading in (("East", 0.9), ("North", 1.5))
    ]
    review = run(
        "review",
        CENTRELINE=write_features(tmp_path / "both.gpkg", features),
        NAME_FIELD="name",
        PROFILE="design",
        OUTPUT=tmp_path / "review.gpkg",
    )
    (sheet,) = [
        page for page in pdf_text(exported(review, ".pdf")).split("\f") if "Overview" in page
    ]
    assert {"East", "North", "1:1,200"} <= set(sheet.split())  # 399 m in 366 mm, turned


def test_sheets_are_drawn_for_the_12_best_alternatives(tmp_path):
    features = [
        (KnownRoad([(300 + 5 * n, 2)], heading=0.02 * n).vertices(z=True), {"name": f"Line{n:02}"})
        for n in range(13)
    ]
    line = write_features(tmp_path / "all.gpkg", features)
    options = {"NAME_FIELD": "name", "PROFILE": "design", "OUTPUT": tmp_path / "review.gpkg"}
    pages = pdf_text(exported(run("review", CENTRELINE=line, **options), ".pdf")).split("\f")
    drawn = {name for page in pages if "Plan and profile" in page for name in page.split()}
    assert {f"Line{n:02}" for n in range(12)} <= drawn
    assert "Line12" not in drawn


def test_a_dem_in_degrees_is_shaded_in_the_crs_of_the_map(files, tmp_path, steep):
    degrees = tmp_path / "degrees.tif"
    gdal.Warp(str(degrees), str(files["DEM"]), dstSRS="EPSG:4326")
    shade, original = hillshade(str(degrees), "", CRS), hillshade(str(files["DEM"]), "")
    middle = QgsPointXY(*steep[0].xy(500.0))
    assert shade.crs() == original.crs()
    assert shade.dataProvider().sample(middle, 1)[0] == pytest.approx(
        original.dataProvider().sample(middle, 1)[0], abs=0.3
    )


def test_a_failed_export_leaves_the_earlier_file(review, files):
    earlier = exported(review, ".kml")
    before = earlier.read_bytes()
    review.with_suffix(".dxf").mkdir()
    for source, output, told in (
        (files["CENTRELINE"], earlier, "not a saved review"),
        (review, review.with_suffix(".docx"), "no known extension"),
        (review, review.with_suffix(".dxf"), "cannot be written"),
    ):
        with pytest.raises(RefusedError, match=told):
            run("report", REVIEW=source, OUTPUT=output)
    assert earlier.read_bytes() == before
