"""Writes the files by which a release's format is tested: format_sample.py COMMIT FORMAT.

The release itself writes them, from a generated road.
"""

from __future__ import annotations

import gzip
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_IN_THE_RELEASE = """
from pathlib import Path
from designs import landxml
from gis_files import write_features, write_terrain
from headless import run, start_qgis
from roads import KnownRoad, bend
from corridor_review.gis.store.saved_review import SavedReview

road = KnownRoad([(300, 0), (400, 9), (600, -2)], 100, bend(750, 200, 150, 70))
with start_qgis():
    write_features("road.gpkg", [(road.vertices(), {"name": "Hill"})])
    write_terrain("dem.tif", road.terrain(margin=130))
    run("review", CENTRELINE="road.gpkg", DEM="dem.tif", STANDARD="tw-highway-1986", SPEED=60,
        NAME_FIELD="name", OUTPUT="review.gpkg")
    review = SavedReview("review.gpkg", "en")
    number, reason = review.findings(rule="max_grade")[0]["number"], "Rock on both sides"
    if hasattr(review, "set_exception"):  # the release of format 1
        review.set_exception(number, reason)
    else:
        review.set_exceptions([number], reason)
    Path("design.xml").write_bytes(landxml())
    run("importlandxml", INPUT="design.xml", CRS="EPSG:3826", OUTPUT="alignments.gpkg")
"""


def write_sample(commit: str, version: str) -> None:
    """The files go in tests/stored."""
    with tempfile.TemporaryDirectory() as folder:
        release = Path(folder, "corridor_review")
        release.mkdir()
        archive = subprocess.run(
            ["git", "archive", commit], cwd=ROOT, capture_output=True, check=True
        )
        subprocess.run(["tar", "-x"], cwd=release, input=archive.stdout, check=True)
        path = os.pathsep.join([folder, str(release / "tests")])
        environment = {**os.environ, "PYTHONPATH": path, "QT_QPA_PLATFORM": "offscreen"}
        subprocess.run(
            [sys.executable, "-c", _IN_THE_RELEASE], cwd=folder, env=environment, check=True
        )
        for name in ("review.gpkg", "alignments.gpkg"):
            packed = gzip.compress(Path(folder, name).read_bytes(), mtime=0)
            (ROOT / "tests" / "stored" / f"format_{version}_{name}.gz").write_bytes(packed)


if __name__ == "__main__":
    write_sample(*sys.argv[1:])
