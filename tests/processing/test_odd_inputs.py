import base64
import math
import re
import zipfile
from xml.etree import ElementTree

import pytest
from designs import landxml
from gis_files import column, rows, wkt, write_features
from headless import RefusedError, run

from corridor_review.core import read_landxml
from corridor_review.gis.store.saved_review import SavedReview


def reviewed(folder, data, **parameters):
    (folder / "design.xml").write_bytes(data)
    imported = run("importlandxml", INPUT=folder / "design.xml", OUTPUT=folder / "in.gpkg")
    lines = f"{imported}|layername=alignments"
    return run("review", CENTRELINE=lines, PROFILE="design", OUTPUT=folder / "r.gpkg", **parameters)


@pytest.mark.parametrize(
    ("code", "north", "east"),
    [(5513, 1_050_000, 740_000), (3826, 2_650_000, 250_000), (32651, 2_650_000, 1_100_000)],
    ids=["mirrored", "true to scale", "far from its meridian"],
)
def test_a_design_goes_out_as_it_came_in(tmp_path, code, north, east):
    data = f"""<LandXML><Units><Metric linearUnit="meter"/></Units>
<CoordinateSystem epsgCode="{code}"/><Alignments><Alignment name="A"><CoordGeom>
<Line><Start>{north - 0.3} {east - 300}</Start><End>{north} {east}</End></Line>
<Line><Start>{north} {east}</Start><End>{north} {east + 200}</End></Line>
<Curve rot="ccw" radius="300"><Start>{north} {east + 200}</Start>
<End>{north + 300} {east + 500}</End></Curve></CoordGeom>
<StaEquation staInternal="300" staAhead="5000" staIncrement="decreasing"/>
</Alignment></Alignments></LandXML>"""
    review = reviewed(tmp_path, data.encode())
    labels = {round(row["station_m"]): row["label"] for row in rows(review, "chainage")}
    assert labels[700] == "4K+600"
    exported = run("report", REVIEW=review, OUTPUT=tmp_path / "out.xml")
    (before,), (after,) = map(read_landxml, (tmp_path / "design.xml", exported))
    assert (after.chainage, after.line.frame) == (before.chainage, before.line.frame)
    station = before.line.vertex_m
    assert after.line.at(station) == pytest.approx(before.line.at(station), abs=0.002)


@pytest.mark.parametrize(("chosen", "used"), [({}, {40, 80}), ({"SPEED": 50}, {50})])
def test_the_files_speeds_apply_unless_one_is_chosen(tmp_path, chosen, used):
    speeds = '<DesignSpeed speed="80"/><DesignSpeed staStart="1500" speed="40"/>'
    roadway = f'<Roadways><Roadway alignmentRefs="A"><Speeds>{speeds}</Speeds></Roadway></Roadways>'
    review = reviewed(tmp_path, landxml(name="A", crs=roadway), **chosen)
    assert set(column(review, "stations", "speed_kmh")) == used
    assert ("not the file's 80 km/h" in str(rows(review, "notes"))) == bool(chosen)


@pytest.mark.parametrize("name", ["SPEED", "EMAX", "LANES", "ADT", "COST_WEIGHT"])
def test_nan_is_refused(tmp_path, name):
    with pytest.raises(RefusedError, match=f"ordinary number|{name}"):
        reviewed(tmp_path, landxml(), **{name: math.nan})


def test_odd_text_is_harmless_in_every_format(tmp_path):
    odd = "Hill\vroad\x01\n\uffff" + "長" * 40_000
    lines = [
        (wkt([(250_000, north, 100), (250_300, north, 160)]), {"name": odd + str(north)})
        for north in (2_650_000, 2_650_100)
    ]
    layer = write_features(tmp_path / "lines.gpkg", lines)
    review = run(
        "review", CENTRELINE=layer, NAME_FIELD="name", PROFILE="design", OUTPUT=tmp_path / "r.gpkg"
    )
    names = {row["route"] for row in rows(review, "routes")}
    assert len(names) == 2
    assert all(name.isprintable() and len(name) < 210 for name in names)
    SavedReview(review, "en").set_exceptions([1], odd)
    files = {
        kind: run("report", REVIEW=review, PROJECT=odd, OUTPUT=tmp_path / f"out.{kind}")
        for kind in ("html", "xlsx", "kml", "xml", "dxf", "pdf")
    }
    page = files["html"].read_text(encoding="utf-8")
    documents = [base64.b64decode(each) for each in re.findall(r'svg\+xml;base64,([^"]*)', page)]
    with zipfile.ZipFile(files["xlsx"]) as book:
        documents += [book.read(name) for name in book.namelist() if name.endswith(".xml")]
    for document in (*documents, files["kml"].read_bytes(), files["xml"].read_bytes()):
        assert max(map(len, ElementTree.fromstring(document).itertext()), default=0) < 32_767
    assert not re.search(b"[\x01\x0b]", page.encode() + files["dxf"].read_bytes())
    with pytest.raises(RefusedError, match="too long"):
        run("report", REVIEW=review, OUTPUT=tmp_path / ("x" * 300 + ".csv"))
