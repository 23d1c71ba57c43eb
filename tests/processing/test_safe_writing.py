"""A write that fails, or is killed, loses nothing and leaves nothing."""

import os
import resource
import signal
import subprocess
import sys
from contextlib import contextmanager, nullcontext

import numpy as np
import pytest
from headless import RefusedError, run

from corridor_review.core import InputError
from corridor_review.gis.report import export
from corridor_review.gis.store.drafts import drafted
from corridor_review.gis.store.saved_review import SavedReview
from corridor_review.gis.store.surfaces import is_our_dem, write_dem
from corridor_review.ui.runner import Feedback


@contextmanager
def files_of_at_most(size):
    """As on a full disk, a write past this size fails."""
    limits, handler = (
        resource.getrlimit(resource.RLIMIT_FSIZE),
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN),
    )
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("suffix", [".pdf", ".xlsx", ".html", ".csv", ".dxf"])
def test_a_full_disk_fails_the_report_and_leaves_the_earlier_one(
    files, tmp_path, suffix, monkeypatch
):
    review = run("review", **files)
    run("report", REVIEW=review, OUTPUT=(report := tmp_path / "out" / f"report{suffix}"))
    before = contents(report.parent)
    room = int(0.7 * max(map(len, before.values())))
    for snapshot in (export.snapshot, nullcontext):  # the review's copy may fill the disk first
        monkeypatch.setattr(export, "snapshot", snapshot)
        with pytest.raises(RefusedError, match="free some room"), files_of_at_most(room):
            run("report", REVIEW=review, OUTPUT=report)
        assert contents(report.parent) == before


def test_an_export_is_of_one_moment_though_the_review_changes(files, tmp_path):
    review, feedback = SavedReview(run("review", **files), "en"), Feedback()
    feedback.progressChanged.connect(lambda _: review.set_exceptions([1], "Meanwhile"))
    path = run("report", feedback, REVIEW=review.path, OUTPUT=tmp_path / "report.csv")
    assert review.findings(number=1)[0]["remark"] == "Meanwhile"
    assert "Meanwhile" not in path.read_text("utf-8")


@pytest.mark.parametrize("share", [0.1, 0.5, 0.9])
def test_a_full_disk_fails_the_review_and_leaves_the_earlier_one(files, tmp_path, share):
    room, before = int(share * run("review", **files).stat().st_size), contents(tmp_path)
    with pytest.raises(RefusedError, match="free some room"), files_of_at_most(room):
        run("review", **files)
    assert contents(tmp_path) == before


def write_surface(path):
    with drafted(path, is_ours=is_our_dem) as draft:
        draft.write_text("alignments")
        heights = np.random.default_rng(0).random((99, 99))
        write_dem(draft.with_name("surface.tif"), heights, (0, 0), 1.0, None)


def test_a_surface_replaces_only_an_earlier_surface_and_only_whole(tmp_path):
    write_surface(tmp_path / "design")
    write_surface(tmp_path / "design")
    before = contents(tmp_path)
    with pytest.raises(InputError, match="free some room"), files_of_at_most(9000):
        write_surface(tmp_path / "design")
    assert contents(tmp_path) == before
    (tmp_path / "surface.tif").write_text("a survey")
    with pytest.raises(InputError, match=r"surface\.tif would be replaced"):
        write_surface(tmp_path / "design")


@pytest.mark.parametrize("heading", ["Station,Level", "\ufeffRoute,From (m),My note"])
def test_a_csv_replaces_its_own_tables_and_no_other(files, tmp_path, heading):
    review, report = run("review", **files), tmp_path / "road.csv"
    for language in ("zh-Hant", "en"):
        run("report", REVIEW=review, OUTPUT=report, LANGUAGE=language)
    (tmp_path / "road_stations.csv").write_text(f"{heading}\n", "utf-8")
    before = contents(tmp_path)
    with pytest.raises(RefusedError, match=r"road_stations\.csv would be replaced"):
        run("report", REVIEW=review, OUTPUT=report)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("table", ["pis", "pvis"])
def test_a_csv_does_not_replace_its_table_of_points_once_that_is_edited(files, tmp_path, table):
    review, report = run("review", **files), tmp_path / "road.csv"
    run("report", REVIEW=review, OUTPUT=report)
    edited = tmp_path / f"road_{table}.csv"
    edited.write_bytes(edited.read_bytes().replace(b"0", b"1", 1))
    with pytest.raises(RefusedError, match=f"{edited.name} would be replaced"):
        run("report", REVIEW=review, OUTPUT=report)


def test_a_report_does_not_replace_the_table_that_was_reviewed(files, tmp_path):
    (table := tmp_path / "pvis.csv").write_text("Station,Elevation\n0,300\n1300,313\n")
    review = run("review", **files, PROFILE_TABLE=table)
    with pytest.raises(RefusedError, match="is an input"):
        run("report", REVIEW=review, OUTPUT=tmp_path / "." / "pvis.csv")


def test_a_killed_run_leaves_nothing_beside_its_output_and_the_next_clears_the_rest(
    tmp_path, monkeypatch
):
    (scratch := tmp_path / "scratch").mkdir()
    killed = (
        "import os, pathlib, sys; from corridor_review.gis.store.drafts import drafted\n"
        "with drafted(pathlib.Path(sys.argv[1])) as draft: draft.write_text('x'); os._exit(9)"
    )
    output = tmp_path / "out" / "report.txt"
    subprocess.run(
        [sys.executable, "-c", killed, output], env={**os.environ, "TMPDIR": scratch}, check=False
    )
    assert (list(output.parent.iterdir()), len(list(scratch.iterdir()))) == ([], 2)
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    with drafted(output) as first, drafted(output) as second:
        first.write_text("first")
        second.write_text("second")
    assert (contents(output.parent), list(scratch.iterdir())) == ({"report.txt": b"first"}, [])


def test_an_output_has_the_permissions_of_a_new_file_or_of_the_one_it_replaces(tmp_path):
    (plain := tmp_path / "plain").touch()
    for mode in (plain.stat().st_mode, 0o100664):
        with drafted(tmp_path / "output") as draft:
            draft.write_text("x")
        assert (tmp_path / "output").stat().st_mode == mode
        (tmp_path / "output").chmod(0o664)


def test_an_export_replaces_only_its_own_landxml(files, tmp_path):
    review, design = run("review", **files), tmp_path / "design.xml"
    for _ in range(2):
        run("report", REVIEW=review, OUTPUT=design)
    design.write_text(design.read_text().replace("Corridor Review", "A CAD package"))
    with pytest.raises(RefusedError, match="would be replaced"):
        run("report", REVIEW=review, OUTPUT=design)
