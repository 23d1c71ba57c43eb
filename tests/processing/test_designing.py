"""The design algorithm, and the tables of PIs and PVIs that go out and come back."""

from dataclasses import replace

import numpy as np
import pytest
from designs import landxml
from gis_files import column, rows, write_features, write_terrain
from headless import RefusedError, run
from roads import CRS, hills

from corridor_review.core.design.editable import Design
from corridor_review.core.geometry.alignment import Pi
from corridor_review.core.geometry.chainage import Chainage
from corridor_review.core.geometry.frame import Frame
from corridor_review.core.geometry.profile import Pvi
from corridor_review.gis.design_tables import read_design_tables, write_design_tables
from corridor_review.gis.designs import design_of
from corridor_review.gis.store.saved_review import SavedReview
from corridor_review.gis.wording.language import LANGUAGES, Voice

LAND = hills(1, 6.0)
CORNER = np.array([LAND.grid.transform[0], LAND.grid.transform[3] - 3000])
SKETCH = CORNER + np.array([(300, 300), (900, 500), (1300, 1100), (2000, 1200)], float)
AT = complex(250_000, 2_700_000)
# Chainage repeats from 600 m, and counts down from 1,500 m. The PVI at 700 m is on the repeat.
DESIGN = Design(
    "=Hill Road",
    (Pi(AT), Pi(AT + 600, 300, 60, 45), Pi(AT + 1100 + 500j, 250.5), Pi(AT + 1900 + 400j)),
    Frame(CRS),
    pvis=(Pvi(0, 100), Pvi(700.1234, 121.4567, 40, 90), Pvi(1600, 110, 75, 75), Pvi(2000, 118)),
    chainage=Chainage(1000.25, ((600.0, 1400.0), (1500.0, 9000.0)), (1,)),
)


def notes(path):
    return " ".join(row["note"] for row in rows(path, "notes"))


def assert_alike(first, second):
    for own, other in zip(first.pis, second.pis):
        assert own == pytest.approx(other, abs=1e-3)
    assert len(first.pis) == len(second.pis)
    profiles = (np.array(each.alignment.profile.rows) for each in (first, second))
    assert next(profiles) == pytest.approx(next(profiles), abs=1e-3)
    for at in (0, 650, 1700):
        assert first.chainage.at(at) == pytest.approx(second.chainage.at(at), abs=1e-3)


def test_sketches_become_designs_that_pass_and_stay_as_they_were(tmp_path):
    bridge = {"name": "A", "bridge": "yes"}
    middle = [(SKETCH[1] * share + SKETCH[2] * (1 - share)) for share in (0.55, 0.45)]
    pieces = [
        ([*SKETCH[:2], middle[0]], {"name": "A"}),
        (middle, bridge),
        ([middle[1], *SKETCH[2:]], {"name": "A"}),
        (SKETCH + np.array([0, 900]), {"name": "B"}),
    ]
    line = write_features(tmp_path / "sketch.gpkg", pieces)
    before, dem = line.read_bytes(), write_terrain(tmp_path / "dem.tif", LAND)
    made = run("design", CENTRELINE=line, DEM=dem, NAME_FIELD="name", OUTPUT=tmp_path / "d.gpkg")
    assert [row["name"] for row in rows(made, "alignments")] == ["A", "B"]
    assert len(rows(made, "horizontal", kind="arc")) == 4
    assert not rows(made, "findings", severity="fail")
    (span,) = rows(made, "structures", route="A", is_candidate=0)
    assert span["to_m"] - span["from_m"] == pytest.approx(72.1, abs=0.2)
    assert "proposed" in notes(made)
    assert line.read_bytes() == before


def test_with_no_heights_there_is_a_plan_alone(tmp_path):
    line = write_features(tmp_path / "sketch.gpkg", [(SKETCH, {})])
    made = run("design", CENTRELINE=line, OUTPUT=tmp_path / "d.gpkg")
    assert "plan alone" in notes(made)
    assert not rows(made, "grades")
    assert rows(made, "findings", severity="unchecked")
    dem, own = write_terrain(tmp_path / "dem.tif", LAND), f"{made}|layername=alignments"
    assert rows(run("design", CENTRELINE=own, DEM=dem, OUTPUT=tmp_path / "e.gpkg"), "grades")
    with pytest.raises(RefusedError):
        run("design", CENTRELINE=line, OUTPUT=line)


def test_an_imported_design_stays_exact(tmp_path):
    (tmp_path / "in.xml").write_bytes(landxml())
    imported = run("importlandxml", INPUT=tmp_path / "in.xml", OUTPUT=tmp_path / "in.gpkg")
    own = f"{imported}|layername=alignments"
    made = run("design", CENTRELINE=own, OUTPUT=tmp_path / "d.gpkg")
    reviewed = run("review", CENTRELINE=own, PROFILE="design", OUTPUT=tmp_path / "r.gpkg")
    assert rows(made, "routes")[0]["elements"] == rows(reviewed, "routes")[0]["elements"]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(("name", "in_feet"), [("t.xlsx", True), ("t.csv", False)])
def test_a_design_s_tables_come_back(tmp_path, language, name, in_feet):
    read = replace(DESIGN, pis=(Pi(AT), Pi(AT + 900)), pvis=(), chainage=Chainage())
    for path in write_design_tables(DESIGN, tmp_path / name, Voice(language, in_feet)):
        read, told = read_design_tables(read, path, not in_feet)
        assert "not understood" not in str(told)
        assert "twice" not in str(told)
    assert_alike(read, DESIGN)


@pytest.mark.parametrize(
    ("language", "standard", "kind"),
    [
        ("en", "aashto-2018-us", "xlsx"),
        ("zh-Hant", "aashto-2018", "xlsx"),
        ("zh-Hans", "aashto-2018-us", "csv"),
    ],
)
def test_a_report_s_tables_make_the_same_designs(tmp_path, language, standard, kind):
    def designed(pis, pvis, name):
        return run(
            "design", PI_TABLE=pis, PROFILE_TABLE=pvis, STANDARD=standard, OUTPUT=tmp_path / name
        )

    other = replace(
        DESIGN, name="台9線", pis=tuple(p._replace(place=p.place + 900j) for p in DESIGN.pis)
    )
    files = write_design_tables(DESIGN, tmp_path / "a.csv", Voice("en"))
    for path, more in zip(files, write_design_tables(other, tmp_path / "b.csv", Voice("en"))):
        path.write_bytes(path.read_bytes() + more.read_bytes().split(b"\n", 1)[1])
    first = designed(*files, "first.gpkg")
    for _ in range(2):  # its own files may be replaced
        out = run("report", REVIEW=first, LANGUAGE=language, OUTPUT=tmp_path / f"out.{kind}")
    tables = [out.with_name(f"out_{n}.csv") if kind == "csv" else out for n in ("pis", "pvis")]
    second = SavedReview(designed(*tables, "second.gpkg"), "en")
    for design in (DESIGN, other):
        assert_alike(design_of(second, design.name), design)


def test_the_pvis_of_a_fitted_profile_give_its_heights_to_both_ends(tmp_path, steep):
    line = write_features(tmp_path / "3d.gpkg", [(steep[0].vertices(z=True), {})])
    first = run("review", CENTRELINE=line, PROFILE="design", OUTPUT=tmp_path / "a.gpkg")
    run("report", REVIEW=first, OUTPUT=tmp_path / "out.csv")
    table = tmp_path / "out_pvis.csv"
    second = run("review", CENTRELINE=line, PROFILE_TABLE=table, OUTPUT=tmp_path / "b.gpkg")
    heights = [column(path, "stations", "road_m") for path in (first, second)]
    assert heights[1] == pytest.approx(heights[0], abs=1e-3)
    with pytest.raises(RefusedError, match="is an input"):
        run("report", REVIEW=second, OUTPUT=tmp_path / "out.csv")


def test_a_typed_table_of_pis_is_read_or_refused_with_its_row(tmp_path):
    def designed(text, **more):
        (tmp_path / "t.csv").write_text(f"Northing,Easting,R,Ls\n{text}")
        return run("design", PI_TABLE=tmp_path / "t.csv", OUTPUT=tmp_path / "d.gpkg", **more)

    good = "2700000,250000,,\n2700000,250600,300,50\n2700400,251000,,\n"
    made = designed(good, CENTRELINE_CRS=CRS)
    assert column(made, "horizontal", "radius_m", kind="arc", hand="left") == pytest.approx([300])
    for text, reason in (
        (good.replace("300", "3oo"), "row 3"),
        (good.replace("300", ""), "no radius"),
        (good.replace("300", "3000"), "overlap"),
    ):
        with pytest.raises(RefusedError, match=reason):
            designed(text, CENTRELINE_CRS=CRS)
    with pytest.raises(RefusedError, match="names no CRS"):
        designed(good)
    with pytest.raises(RefusedError, match="either a line or a table"):
        run("design", OUTPUT=tmp_path / "d.gpkg")


def test_a_table_of_pvis_is_in_the_chainage_of_a_sketchs_design(tmp_path):
    corner = CORNER + np.array([(0, 0), (1000, 0), (1000, 1000)], float)
    options = {"CENTRELINE": write_features(tmp_path / "sketch.gpkg", [(corner, {})]), "SPEED": 60}
    (length,) = column(run("design", **options, OUTPUT=tmp_path / "a.gpkg"), "routes", "length_m")
    assert length < 1950
    table = tmp_path / "pvis.csv"
    table.write_text(
        f"Station,Elevation,Curve length\n0,100,\n700,103,100\n1150,112,200\n{length:.3f},106,\n"
    )
    design = run("design", **options, PROFILE_TABLE=table, OUTPUT=tmp_path / "b.gpkg")
    assert column(design, "vertical_curves", "pvi_m") == pytest.approx([700, 1150])
    assert column(design, "grades", "grade_pct")[1] == pytest.approx(2.0)
    assert not rows(design, "findings", rule="no_data")
    assert "long" not in notes(design)
