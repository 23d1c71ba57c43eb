"""What is done to save time must change no result."""

import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import astuple

import numpy as np
import pytest
from roads import CRS, KnownRoad, bend, random_road, settings

from corridor_review.core import Cancelled, InputError, Progress, Route, review_route
from corridor_review.core.base.progress import UNWATCHED
from corridor_review.core.base.text import Text
from corridor_review.core.fitting.seeds import seed_bends
from corridor_review.core.fitting.window import Samples, Shape
from corridor_review.core.review.looking import look_both_ways
from corridor_review.core.review.review import road_of
from corridor_review.core.rules.sight.needs import STOPPING
from corridor_review.core.standards.settings import criteria_at
from corridor_review.core.terrain.surroundings import Surroundings


class Watched:
    """A terrain that notes who reads it, and that can be damaged."""

    def __init__(self, terrain, error=None):
        self.grid, self._terrain, self._error, self.readers = terrain.grid, terrain, error, set()

    def window(self, rows, columns):
        self.readers.add(threading.current_thread())
        if self._error:
            raise self._error
        return self._terrain.window(rows, columns)


@pytest.fixture(scope="module")
def long_road():
    road = random_road(6000, 4)
    vertices = road.vertices(20)
    vertices += np.random.default_rng(4).normal(0, 0.3, vertices.shape)
    banks = road.terrain(
        3.0, lambda s, left: np.clip(np.abs(left) - 6, 0, 8) * np.sin(s / 300), 0.1
    )
    return Route.from_line(vertices, CRS), banks


def off_the_main_thread(route, terrain, **options):
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(review_route, route, terrain, settings(80), **options).result()


def test_two_threads_find_what_one_does_and_only_the_callers_reads_the_dem(long_road):
    route, terrain, workers = long_road[0], Watched(long_road[1]), set()
    progress = Progress(cancelled=lambda: workers.add(threading.current_thread()))
    shared = off_the_main_thread(route, terrain, progress=progress)
    alone = review_route(route, long_road[1], settings(80))
    assert (len(workers) > 1, len(terrain.readers)) == (True, 1)
    assert shared.findings
    assert (shared.findings, shared.plan) == (alone.findings, alone.plan)
    np.testing.assert_array_equal(astuple(shared.stations), astuple(alone.stations))


def test_a_script_on_the_main_thread_starts_no_other(long_road):
    workers = set()
    progress = Progress(cancelled=lambda: workers.add(threading.current_thread()))
    review_route(*long_road, progress=progress)
    assert workers == {threading.main_thread()}


def test_an_error_or_a_stop_reaches_the_caller_and_leaves_no_thread(long_road):
    (route, terrain), before, workers = long_road, threading.active_count(), set()
    with pytest.raises(InputError, match="damaged"):
        off_the_main_thread(route, Watched(terrain, InputError(Text("damaged"))))

    def is_second_thread():
        workers.add(own := threading.current_thread())
        return len(workers) > 1 and own not in watched.readers

    watched = Watched(terrain)
    with pytest.raises(Cancelled):
        off_the_main_thread(route, watched, progress=Progress(cancelled=is_second_thread))
    assert threading.active_count() == before


def test_an_eye_sees_as_far_alone_as_among_many():
    hairpins = [*bend(150, 25, 75), *bend(60, -25, 75), *bend(200, 120, 150)]
    road = KnownRoad([(400, 6), (300, -5), (4500, 1)], 80, hairpins)
    terrain = road.terrain(2.0, lambda s, left: np.clip(left - 5, -6, 6) * np.cos(s / 90), 0.05)
    criteria = criteria_at(settings())
    measured = road_of(review_route(road.route(), terrain, settings()))
    _, sights = look_both_ways(measured, terrain, Surroundings(), [criteria], UNWATCHED)
    heights = STOPPING.heights(criteria)
    for sight in sights.values():
        together = sight.seen(heights).blocked_m
        assert np.isfinite(together).sum() > 30
        for few in np.array_split(np.arange(len(together)), 150):
            alone = sight.seen_from(sight.eye_m[few], heights).blocked_m
            np.testing.assert_allclose(alone, together[few], atol=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_seeds_keep_apart_the_two_ends_of_a_straight_between_reverse_curves(seed):
    """Both change the curvature the same way, as the halves of one long spiral would."""
    random = np.random.default_rng(seed)
    lengths = np.column_stack([random.uniform(250, 400, 8), random.uniform(250, 350, 8)]).ravel()
    curvatures = np.column_stack([np.zeros(8), (-1) ** np.arange(8) / random.uniform(200, 400, 8)])
    along = np.arange(lengths.sum())
    sideways = curvatures.ravel()[np.cumsum(lengths).searchsorted(along)].cumsum().cumsum()
    at = np.cumsum(random.integers(12, 28, len(along) // 12))
    at = at[at < len(along)]
    samples = Samples(along[at], random.normal(sideways[at], 0.3), np.full(len(at), 1 / 0.3))
    centres = seed_bends(samples, Shape(2, 0.05, 15.0), 8.0).mean(axis=1)
    off_m = np.abs(centres[:, None] - np.cumsum(lengths)[:-1]).min(axis=0)
    assert np.mean(off_m < 80) > 0.8  # they are a first guess; the search parts the rest
