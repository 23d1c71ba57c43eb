import pytest
from headless import start_qgis


@pytest.fixture(scope="session", autouse=True)
def qgis():
    with start_qgis():
        yield
