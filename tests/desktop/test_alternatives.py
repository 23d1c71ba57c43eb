"""Copies of a design are kept and removed in the real desktop, with their exceptions."""

import pytest
from driving import LEFT, choose
from editing import caught_up, dock, imported, radii, type_in
from gis_files import column, rows
from qgis.PyQt.QtTest import QTest

__all__ = ["dock", "imported"]


def test_a_copy_is_compared_and_a_new_speed_keeps_the_edits(dock):
    QTest.mouseClick(dock.edit_bar.copy, LEFT)
    type_in(dock, dock.editor.bench.pis, 1, 0, "200")
    assert dock.routes.table.columnCount() == 3
    choose(dock.bar.speed, 70)
    caught_up(dock)
    path = type_in(dock, dock.editor.bench.pis, 1, 0, "300")
    assert radii(path, route="A") + radii(path, route="A (copy 1)") == pytest.approx([300, 250])
    assert set(column(path, "stations", "speed_kmh")) == {70}
    for _ in range(3):
        QTest.mouseClick(dock.edit_bar.undo, LEFT)
    assert [row["name"] for row in rows(caught_up(dock), "alignments")] == ["A"]
    assert radii(path) == pytest.approx([250])


def test_a_copy_has_the_exceptions_and_the_original_keeps_them(dock):
    def accepted():
        found = rows(caught_up(dock), "findings", accepted=1)
        return sorted((row["route"], row["rule"], row["remark"]) for row in found)

    path = type_in(dock, dock.editor.bench.pis, 1, 0, "100")
    (tight,) = rows(path, "findings", rule="min_radius")
    dock.findings.decided.emit([tight["number"]], "A temple")
    both = [(name, "min_radius", "A temple") for name in ("A", "A (copy 1)")]
    QTest.mouseClick(dock.edit_bar.copy, LEFT)
    dock.editor.bench.pis.model().setData(dock.editor.bench.pis.model().index(1, 0), "250")
    assert accepted() == both[1:]
    for button, expected in (("undo", both), ("undo", both[:1]), ("redo", both)):
        QTest.mouseClick(getattr(dock.edit_bar, button), LEFT)
        assert accepted() == expected
        assert not rows(path, "lapsed_exceptions")


@pytest.mark.parametrize(("removed", "kept"), [("A (copy 1)", "A"), ("A", "A (copy 1)")])
def test_an_alternative_is_removed_before_the_report_and_undo_brings_it_back(dock, removed, kept):
    def accepted():
        assert not rows(caught_up(dock), "lapsed_exceptions")
        return {row["route"] for row in rows(dock.review.path, "findings", accepted=1)}

    path = type_in(dock, dock.editor.bench.pis, 1, 0, "100")
    dock.findings.decided.emit([rows(path, "findings", rule="min_radius")[0]["number"]], "A temple")
    QTest.mouseClick(dock.edit_bar.copy, LEFT)
    caught_up(dock)
    dock.bar.route.setCurrentIndex(dock.bar.route.findData(removed))
    for _ in range(2):
        QTest.mouseClick(dock.edit_bar.remove, LEFT)
        assert accepted() == {kept}
        assert [row["name"] for row in rows(path, "alignments")] == [dock.bar.route.currentData()]
    assert "at least one route" in dock.edit_bar.message.text()
    QTest.mouseClick(dock.edit_bar.undo, LEFT)
    assert accepted() == {removed, kept}


def test_a_removed_route_takes_its_exceptions_along_and_undo_brings_them_back(dock):
    def press(*buttons):
        for button in buttons:
            QTest.mouseClick(button, LEFT)
        return caught_up(dock)

    def accept_radius(route, reason):
        (finding,) = dock.review.findings(rule="min_radius", route=route)
        dock.findings.decided.emit([finding["number"]], reason)

    def reasons():
        return {row["route"]: row["remark"] for row in rows(path, "findings", accepted=1)}

    bar, path = dock.edit_bar, type_in(dock, dock.editor.bench.pis, 1, 0, "100")
    press(bar.copy)
    accept_radius("A", "A temple")
    accept_radius("A (copy 1)", "A school")
    type_in(dock, dock.editor.bench.pis, 1, 0, "200")
    assert len(rows(path, "lapsed_exceptions")) == 1
    assert not rows(press(bar.remove), "lapsed_exceptions")
    assert reasons() == {"A (copy 1)": "A school"}
    press(bar.undo, bar.undo)
    assert reasons() == {"A": "A temple", "A (copy 1)": "A school"}

    choose(dock.bar.route, "A (copy 1)")
    press(bar.remove, bar.copy)
    assert reasons() == {"A": "A temple", "A (copy 1)": "A temple"}
    press(bar.undo, bar.undo)
    assert reasons() == {"A": "A temple", "A (copy 1)": "A school"}
    assert not rows(path, "lapsed_exceptions")
