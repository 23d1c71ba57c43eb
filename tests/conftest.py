"""Fixtures that the tests of the algorithms and of the desktop share."""

import pytest
import scipy
from roads import KnownRoad, bend

from corridor_review.core.base.versions import is_older

STEEP = KnownRoad([(300, 0), (400, 9), (600, -2)], 100, bend(750, 200, 150, 70))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(call):
    """With the oldest scipy, a test that has a profile proposed is told so, and is skipped."""
    report = yield
    is_refused = call.excinfo and "needs scipy 1.6" in str(call.excinfo.value)
    if is_refused and is_older(scipy.__version__, "1.6"):
        report.outcome, report.longrepr = "skipped", (__file__, 0, str(call.excinfo.value))
    return report


@pytest.fixture(scope="session")
def steep():
    """A road that fails on grade, grade length and sight; and its terrain."""
    return STEEP, STEEP.terrain(margin=130)


@pytest.fixture
def files(tmp_path, steep):
    """The parameters of a review of that road."""
    from gis_files import write_features, write_terrain

    road, terrain = steep
    return {
        "CENTRELINE": write_features(
            tmp_path / "道路.gpkg", [(road.vertices(), {"name": "台9線"})]
        ),
        "DEM": write_terrain(tmp_path / "地形.tif", terrain),
        "STANDARD": "tw-highway-1986",
        "SPEED": 60,
        "NAME_FIELD": "name",
        "OUTPUT": tmp_path / "檢核.gpkg",
    }
