"""The profile of `test_profile_table`, with named numbers, short stations and rows for curves."""

# ruff: noqa: F811
import pytest
from test_profile_table import TRUTH, read, typed  # noqa: F401

from corridor_review.core import InputError
from corridor_review.core.formats.tables.numbers import lone_station_m

LONG = """Point,Station,Elevation
Begin,1000,100.5
PVC,1190,108.1
PVI,1250,110.5
PVT,1310,109.3
PVC,1560,104.3
PVI,1600,103.5
PVT,1640,104.3
End,2000,111.5
"""
ZDM = "HINTCAD5.83_ZDM_SHUJU\n\t  4\n" + typed("", "s z r", "\t")[1:].replace(
    "\n", "\t0.000\t0.0\n"
)


def with_curves(heading, first, second):
    return (
        f"桩号,高程,{heading}\nK1+000,100.5,\nK1+250,110.5,{first}\n"
        f"K1+600,103.5,{second}\nK2+000,111.5,\n"
    )


@pytest.mark.parametrize(
    "text",
    [
        *(
            with_curves(heading, 60, 40)
            for heading in ("半曲线长", "豎曲線長之半", "1/2曲線長", "½L", "0.5L", "L(m)/2")
        ),
        with_curves("竖曲线要素", "R=2000 T=60 E=0.9", "R-2000 T-40 E-0.4"),
        with_curves("Curve data", "L = 120 m; K = 20", "L1=40 L2=40"),
        with_curves("竖曲线", "R=2000", "R-2000.0"),
        with_curves("竖曲线", "L=120", "半径\uff1a2000"),
        with_curves("曲线长", "R2000", "80"),
        "里程,高程,L\n1K+000,EL.100.50,\n1K+250,EL=110.5,120\n1K+600,EL.+103.5m,80\n2K+000,▽111.5,",
        with_curves("半径", 2000, 2000).replace("K1+250", "+250").replace("K1+600", "+600"),
        "Station,Level,BVC,EVC\n10+00,100.5,,\n12+50,110.5,11+90,13+10\n16+00,103.5,+60,+40\n"
        "20+00,111.5,,",
        LONG,
        LONG.replace("Point", "Remarks").replace("PVC", "B.V.C. 1").replace("PVT", "EVC-1"),
        LONG.replace("PVC", "曲線起點").replace("PVT", "曲線終點").replace("Begin", "起點"),
        ZDM,
    ],
)
def test_each_form_gives_the_profile_without_a_doubt(read, text):
    pvis, doubts = read(text)
    assert pvis == pytest.approx(TRUTH, abs=1e-4)
    assert not doubts


def test_a_dash_after_el_is_a_minus_only_if_another_level_has_none(read):
    pvis, _ = read("Station,Level\n0,EL+1.5\n250,EL-2.0\n500,EL-1.0")
    assert pvis[:, 1] == pytest.approx([1.5, -2, -1])
    pvis, _ = read("Station,Level\n0,EL=-1.5\n250,EL=-2.0")
    assert pvis[:, 1] == pytest.approx([-1.5, -2])
    with pytest.raises(InputError, match="a minus or a hyphen"):
        read("Station,Level,Curve\n0,EL-100.00,\n300,EL-109.00,R-1100\n600,EL-100.00,")


@pytest.mark.parametrize("shared", ["PRC,1400,107.5", "PVT,1400,107.5\nPVC,1400,107.5"])
def test_curves_may_touch_each_other_and_the_ends(read, shared):
    pvis, doubts = read(
        f"Point,Station,Elevation\nPVC,1000,100.5\nPVI,1250,110.5\n{shared}\nPVI,1600,103.5\n"
        "PVT,2000,111.5"
    )
    assert pvis[1:3, 2:].ravel() == pytest.approx([250, 150, 200, 400])
    assert not doubts


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (LONG.replace("110.5", "109.6"), "off the grade"),
        (LONG.replace("PVT,1310", "High point,1270,109.7\nPVT,1310"), "row 5: It lies within"),
        (with_curves("竖曲线要素", "R=2000 T=90", "R=2000"), "its tangent length gives 180"),
        (with_curves("竖曲线要素", "R=2000 Q=7", "R=2000"), '"q=7" is not understood'),
        (with_curves("R,Curve data", "2000,R=3000", "2000,"), "differs from its other radius"),
        (with_curves("L,Plan", "120,R=300", "80,"), "D (Plan)"),
        (with_curves("平曲线要素", "R=300", "R=400"), "gives no curves"),
        (ZDM.replace("2000\t0.000", "2000\t5.000"), "not understood, and are not used: D"),
    ],
)
def test_what_is_left_out_or_disagrees_is_named(read, text, told):
    assert told in read(text)[1]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (typed("", "s z r", " "), "Column C was taken for the curve's length"),
        (with_curves("半径", 2000, 2000).replace("K1+600", "K1+100"), "row 4: Its station is not"),
        (LONG.replace("PVT,1310,109.3\n", ""), "row 3: It is one end of a curve"),
        (with_curves("竖曲线要素", 2000, 2000), "write it as R=2000"),
        (with_curves("竖曲线", "E=0.9", "E=0.4"), "write it as R=2000"),
        (with_curves("Other", "R=2000", "R=2000"), r"not understood: C \(Other\)"),
        (ZDM.replace("  4", "5"), "has 4 PVIs"),
    ],
)
def test_a_refusal_names_its_cause(read, text, told):
    with pytest.raises(InputError, match=told):
        read(text)


@pytest.mark.parametrize(
    ("text", "metres"),
    [("1K+250", 1250), ("1+250", 1250), ("12+50", 381), ("1250", 381), ("1250 m", 1250)],
)
def test_a_start_chainage_has_the_unit_of_a_tables_station(text, metres):
    assert lone_station_m(text, in_feet=True) == pytest.approx(metres)
