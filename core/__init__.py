"""The engineering of Corridor Review. It needs neither QGIS nor Qt.

The names in `__all__` are the public API; the modules behind them may change. They load on
first use, so that starting QGIS does not wait for scipy.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

_HOMES = {
    "Cancelled": "progress",
    "Costs": "settings",
    "Finding": "findings",
    "Grid": "terrain",
    "InputError": "errors",
    "Obstacle": "surroundings",
    "Progress": "progress",
    "RasterioTerrain": "rasterio_terrain",
    "Review": "review",
    "Route": "route",
    "Section": "settings",
    "Settings": "settings",
    "Stations": "stations",
    "Summary": "comparison",
    "Surroundings": "surroundings",
    "Terrain": "terrain",
    "Traffic": "traffic",
    "Weights": "comparison",
    "find_routes": "design.route_search",
    "rank": "comparison",
    "read_landxml": "formats.landxml",
    "review_route": "review",
    "standard_ids": "standards.catalogue",
}
__all__ = list(_HOMES)

if TYPE_CHECKING:
    from .comparison import Summary, Weights, rank
    from .design.route_search import find_routes
    from .errors import InputError
    from .findings import Finding
    from .formats.landxml import read_landxml
    from .progress import Cancelled, Progress
    from .rasterio_terrain import RasterioTerrain
    from .review import Review, review_route
    from .route import Route
    from .settings import Costs, Section, Settings
    from .standards.catalogue import standard_ids
    from .stations import Stations
    from .surroundings import Obstacle, Surroundings
    from .terrain import Grid, Terrain
    from .traffic import Traffic


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)
