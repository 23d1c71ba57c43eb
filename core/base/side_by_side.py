"""Two pieces of one route's work at once, where numpy or GDAL lets go of Python's lock."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

_Here = TypeVar("_Here")
_Aside = TypeVar("_Aside")

# On a shorter route the arrays are so small that two threads only wait for each other.
_SHORTEST_M = 5000.0


def side_by_side(
    here: Callable[[], _Here], aside: Callable[[], _Aside], route_length_m: float
) -> tuple[_Here, _Aside]:
    """Both results. Only `here` may read a terrain, as `aside` may run on another thread.

    The main thread does both itself: it may own Qt's objects, and QGIS crashes if Python's
    collector frees those on another.
    """
    if route_length_m < _SHORTEST_M or threading.current_thread() is threading.main_thread():
        return here(), aside()
    with ThreadPoolExecutor(1) as thread:
        later = thread.submit(aside)
        return here(), later.result()
