"""Measures speed and memory: bench.py [WORD ...] runs the parts whose names have one of the words.

Each part runs in a process of its own, so that its memory is its own.
"""

from __future__ import annotations

import subprocess
import sys
import time
from collections import Counter
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

from bench_timing import FOLDER, SETTINGS, grown_mb, timed

_SIGHT_REACH_M = 410


def review(line: str, dem: str = "corridor.tif", output: str = "out", **others: Any) -> Path:
    return make("review", output, CENTRELINE=FOLDER / f"{line}.gpkg", DEM=FOLDER / dem, **others)


def design(line: str, output: str = "out") -> Path:
    return make("design", output, CENTRELINE=FOLDER / f"{line}.gpkg", DEM=FOLDER / "corridor.tif")


def make(algorithm: str, output: str, **parameters: Any) -> Path:
    """A new review, in place of any of this name."""
    from headless import run

    path = FOLDER / f"{output}.out.gpkg"
    path.unlink(missing_ok=True)
    return run(algorithm, OUTPUT=path, **({} if algorithm == "mend" else SETTINGS), **parameters)


def prepare() -> None:
    from bench_data import write_all

    write_all(FOLDER)


def stages(kind: str) -> None:
    """The whole review of 50 km on 2 m cells, its stages, and GDAL's viewshed on the same road."""
    from bench_data import ROAD
    from osgeo import gdal

    from corridor_review.core.review import measure
    from corridor_review.core.review import review as steps
    from corridor_review.gis import job
    from corridor_review.gis.store import writer

    line, dem = {"clean": ("road", "corridor.tif"), "rough": ("rough", "rough.tif")}[kind]
    memory = gdal.Translate("", str(FOLDER / dem), format="MEM")
    eyes = ROAD.xy(ROAD.s[::500]).tolist()  # every tenth of the stations
    options = (1.05, 0.15, 1, 0, 0, -1, 0, gdal.GVM_Edge, _SIGHT_REACH_M)

    def viewsheds() -> None:
        for eye in eyes:
            gdal.ViewshedGenerate(memory.GetRasterBand(1), "MEM", "", [], *eye, *options)

    # In turns, so that a busy spell slows both.
    runs = [(10 * timed(viewsheds), timed(lambda: review(line, dem))) for _ in range(5)]
    viewshed, whole = map(median, zip(*runs))
    spent = Counter[str]()

    def clock(owner: Any, name: str, stage: str) -> None:
        inner = getattr(owner, name)

        def clocked(*arguments: Any) -> Any:
            began, result = time.perf_counter(), inner(*arguments)
            spent[stage] += time.perf_counter() - began
            return result

        setattr(owner, name, clocked)

    for stage, *places in (
        ("plan", (measure, "fit_around")),
        ("profile", (measure, "_ground"), (measure, "survey"), (measure, "_with_ground")),
        ("sight", (steps, "look_both_ways")),
        ("trucks and rules", (steps, "driven"), (steps, "run_rules"), (steps, "tabulate")),
        ("output", (job, "review_rows"), (writer.ReviewWriter, "add"), (writer, "settle")),
    ):
        for place in places:
            clock(*place, stage)
    review(line, dem)
    for stage, seconds in {"GDAL viewshed": viewshed, "whole review": whole, **spent}.items():
        per_km = f"{1e6 * seconds / ROAD.length:7.1f} ms/km"
        print(f"{kind} road: {stage:18}{per_km}  {viewshed / seconds:6.1f} times as fast")


def scale(line: str, dem: str = "corridor.tif") -> None:
    from gis_files import column

    review("short")
    seconds, memory = grown_mb(lambda: review(line, dem, NAME_FIELD="name"))
    lengths = column(FOLDER / "out.out.gpkg", "routes", "length_m") / 1000
    size = f"{len(lengths):5} routes {lengths.sum():6.0f} km on {dem:13}"
    print(f"{size}{1000 * seconds / lengths.sum():7.1f} ms/km  {memory:5.0f} MB more")


def growth(job: str, km: str) -> None:
    """One job on a road of this length, after a short one has loaded all that it needs."""
    from headless import run

    from corridor_review.gis.store.geopackage import opened
    from corridor_review.gis.store.saved_review import SavedReview
    from corridor_review.gis.store.sites import store_sites

    def sites(path: Path) -> None:
        voice = SavedReview(path, "en").voice
        with opened(path) as file:
            file.delete("sites")
            store_sites(file, voice)

    def work(line: str) -> Any:
        if job == "design":
            return lambda: design(line)
        if job == "mend":
            return partial(make, "mend", "out", REVIEW=design(line, "source"))
        source = review(line, output="source", NAME_FIELD="name")
        if job == "sites":
            return lambda: sites(source)
        return lambda: run("report", REVIEW=source, OUTPUT=FOLDER / f"report.{job}")

    work("1km")()
    seconds, memory = grown_mb(work(f"{km}km"))
    print(f"{job:7}{km:>5} km {1000 * seconds / int(km):8.1f} ms/km  {memory:5.0f} MB more")


def new_roads() -> None:
    from roads import CRS, ORIGIN, hills, settings

    from corridor_review.core import Route, find_routes, review_route

    terrain = hills(1, size=6000)
    sketch = Route.from_line(ORIGIN + [(300, 300), (5700, 3000), (2100, 4700)], CRS)
    proposing = timed(lambda: review_route(sketch, terrain, settings(60, "proposed")))
    searching = timed(lambda: find_routes(ORIGIN + 500, ORIGIN + 5500, terrain, settings()))
    print(
        f"proposed profile, 10 km {proposing:.1f} s; three routes over 6 by 6 km {searching:.1f} s"
    )


def desktop() -> None:
    """The wait after an edit, in the real desktop."""
    here = Path(__file__).parent
    launcher = here.parent / "tests/desktop/launch.py"
    subprocess.run([sys.executable, launcher, here / "bench_desktop.py"], check=True)


def start_up() -> None:
    import qgis.gui  # noqa: F401
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    began = time.perf_counter()
    import corridor_review.ui.menu

    corridor_review.classFactory(None).initProcessing()
    print(f"start-up {time.perf_counter() - began:.3f} s")


PARTS = (
    "start_up",
    "stages clean",
    "stages rough",
    "new_roads",
    "desktop",
    *(f"growth {job} {km}" for job in ("design", "mend", "pdf", "html", "xlsx") for km in (5, 50)),
    *(f"growth sites {km}" for km in (100, 1000)),
    *(f"scale {name}" for name in ("100km", "1000km", "65", "650", "road mosaic.vrt")),
)
# It takes as long as all the others together, so it runs only by its number.
CROWDED = "scale 6500"

if __name__ == "__main__":
    words = sys.argv[1:]
    if words[:1] != ["--part"]:
        chosen = [part for part in PARTS if not words or set(words) & set(part.split())]
        chosen += [CROWDED] * ("6500" in words)
        if not chosen:
            sys.exit(f"The parts are: {', '.join([*PARTS, CROWDED])}.")
        for part in ("prepare", *chosen):
            subprocess.run([sys.executable, __file__, "--part", *part.split()], check=True)
    elif words[1] in ("start_up", "desktop"):
        globals()[words[1]]()
    else:
        from headless import start_qgis

        with start_qgis():
            globals()[words[1]](*words[2:])
