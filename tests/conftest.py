"""Fixtures that the tests of the algorithms and of the desktop share."""

import pytest
from roads import KnownRoad, bend

STEEP = KnownRoad([(300, 0), (400, 9), (600, -2)], 100, bend(750, 200, 150, 70))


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
