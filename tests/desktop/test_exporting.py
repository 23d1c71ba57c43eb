"""Exports in the background, in the real desktop."""

import os
import signal
import subprocess

import pytest
from driving import LEFT, loaded, settle
from headless import run
from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtTest import QTest


@pytest.fixture
def window(files):
    utils.iface.messageBar().clearWidgets()
    review = loaded("gis.store.saved_review").SavedReview(run("review", **files), "en")
    window = loaded("ui.export_dialog").ExportDialog(review, utils.iface, utils.iface.mainWindow())
    window.show()
    yield window
    sip.delete(window)


@pytest.fixture
def earlier(tmp_path):
    path = tmp_path / "out" / "報告.pdf"
    path.parent.mkdir()
    path.write_text("earlier")
    return path


def press_export(window, path):
    window.output.setFilePath(str(path))
    QTest.mouseClick(window.export_button, LEFT)


def last_message():
    settle(
        lambda: not (
            loaded("ui.exports").RUNNING or QgsApplication.taskManager().countActiveTasks()
        )
    )
    told = (f"{item.title()}: {item.text()}" for item in utils.iface.messageBar().items())
    return next(each for each in told if not each.startswith("Task "))  # not QGIS's own


def under_way(window, path):
    press_export(window, path)
    (export,) = loaded("ui.exports").RUNNING
    settle(lambda: export.progress.value() > 0)
    return export


def is_as_it_was(path):
    return {each: each.read_bytes() for each in path.parent.iterdir()} == {path: b"earlier"}


def test_the_desktop_goes_on_while_a_report_is_made(window, earlier):
    window.form.set_values({"PROJECT": "高山 bypass"})
    export = under_way(window, earlier)
    assert (window.isVisible(), export.progress.isVisible()) == (False, True)
    assert is_as_it_was(earlier)
    utils.iface.messageBar().clearWidgets()
    assert last_message().startswith("Exported")
    assert "高山bypass" in "".join(
        subprocess.check_output(["pdftotext", earlier, "-"]).decode().split()
    )


@pytest.mark.parametrize("by", ["button", "task manager", "unloading"])
def test_a_cancel_leaves_the_earlier_file(window, earlier, by):
    export = under_way(window, earlier)
    if by == "button":
        QTest.mouseClick(export.cancel_button, LEFT)
    elif by == "task manager":
        export.task.cancel()
    else:
        assert utils.unloadPlugin("corridor_review")
        assert utils.loadPlugin("corridor_review")
        assert utils.startPlugin("corridor_review")
    assert "Cancelled" in last_message()
    assert is_as_it_was(earlier)


def test_a_crash_is_told_and_leaves_the_earlier_file(window, earlier):
    os.kill(under_way(window, earlier).run.process.processId(), signal.SIGKILL)
    assert "stopped unexpectedly" in last_message()
    assert is_as_it_was(earlier)


def test_a_refusal_is_told_with_its_reason(window, earlier):
    press_export(window, earlier.with_suffix(".docx"))
    assert (window.isVisible(), loaded("ui.exports").RUNNING) == (True, [])
    assert "no known extension" in window.problem.text()
    foreign = earlier.rename(earlier.with_suffix(".xml"))
    press_export(window, foreign)
    assert "not as the plugin wrote it" in last_message()
    assert is_as_it_was(foreign)


def test_with_no_python_to_start_it_is_made_in_the_desktop(window, tmp_path, monkeypatch):
    monkeypatch.setattr(loaded("ui.background"), "python_program", lambda: tmp_path / "missing")
    press_export(window, tmp_path / "report.kml")
    assert last_message().startswith("Exported")
    assert "台9線" in (tmp_path / "report.kml").read_text("utf-8")
