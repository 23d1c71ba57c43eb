"""Grades and vertical curves from heights: a DEM's noisy ones, or a design's exact Z values."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.linalg import solve_banded

from ..base.arrays import Floats, Integers, robust_sigma
from ..base.progress import Progress
from ..base.spans import Span
from ..geometry.profile import Profile, Pvi
from .precision import precision
from .search import find_bends
from .window import Samples, Shape

PENALTY = 14.0
ROAD = Shape(degree=1, usual_change=0.08, usual_length_m=40.0, length_per_change=2000.0)
_DESIGN = Shape(degree=1, usual_change=0.08, usual_length_m=40.0, shortest_m=0.05)
_EXACT_M = 0.001
_BANDS = 3  # a PVI shares stations with this many others on each side


def elevation_terms(pvi_m: Floats, half_lengths_m: Floats, at_m: Floats) -> tuple[Integers, Floats]:
    """The four PVIs around each station, and their shares in its elevation: a column for each."""
    runs, last = np.diff(pvi_m), len(pvi_m) - 1
    left = np.minimum(np.maximum(pvi_m.searchsorted(at_m, side="right") - 1, 0), last - 1)
    shares = np.zeros((4, len(at_m)))
    shares[2] = (at_m - pvi_m[left]) / runs[left]
    shares[1] = 1 - shares[2]
    for row, pvi in enumerate((left, left + 1)):
        inside = half_lengths_m[pvi] - np.abs(at_m - pvi_m[pvi])
        (on_curve,) = ((inside > 0) & (pvi > 0) & (pvi < last)).nonzero()
        at = pvi[on_curve]
        lift = inside[on_curve] ** 2 / (4 * half_lengths_m[at])
        before, after = lift / runs[at - 1], lift / runs[at]
        shares[row : row + 3, on_curve] += (before, -before - after, after)
    return np.minimum(np.maximum(left + np.arange(-1, 3)[:, None], 0), last), shares


def elevation_matrix(pvi_m: Floats, half_lengths_m: Floats, station_m: Floats) -> sparse.csr_matrix:
    """The matrix that turns the PVIs' elevations into the road's elevation at each station."""
    pvis, shares = elevation_terms(pvi_m, half_lengths_m, station_m)
    used = shares.nonzero()
    shape = len(station_m), len(pvi_m)
    return sparse.csr_matrix((shares[used], (used[1], pvis[used])), shape=shape)


def grade_matrix(pvi_m: Floats) -> sparse.csr_matrix:
    """The matrix that turns the PVIs' elevations into the grades between them, as fractions."""
    steps = 1 / np.diff(pvi_m)
    return sparse.diags([-steps, steps], [0, 1], shape=(len(steps), len(pvi_m)), format="csr")


def pvi_layout(bends: Floats, span: Span) -> tuple[Floats, Floats]:
    """The stations of the PVIs, ends included, and half the length of each one's curve."""
    station = np.concatenate([[span.start_m], bends.mean(axis=1), [span.end_m]])
    return station, np.concatenate([[0.0], (bends[:, 1] - bends[:, 0]) / 2, [0.0]])


def best_elevations(samples: Samples, pvi_m: Floats, half_lengths_m: Floats) -> Floats:
    """The heights of these PVIs that fit the samples best."""
    pvis, shares = elevation_terms(pvi_m, half_lengths_m, samples.position_m)
    shares *= samples.weight
    count, datum, slope = len(pvi_m), samples.value[0], 1 / np.diff(pvi_m)
    changes = np.array([slope[:-1], -slope[:-1] - slope[1:], slope[1:]]) / ROAD.usual_change
    # Where the samples leave it open, changes of grade are slight, and failing that, grades.
    bands = _normal_bands(pvis, shares, count)
    for terms in (changes, np.array([-slope, slope]) * 1e-3):
        bands += _normal_bands(np.indices(terms.shape).sum(axis=0), terms, count)
    shares *= (samples.value - datum) * samples.weight
    target = np.bincount(pvis.ravel(), shares.ravel(), count)
    return datum + solve_banded((_BANDS, _BANDS), bands, target, check_finite=False)


def _normal_bands(unknowns: Integers, factors: Floats, count: int) -> Floats:
    """The normal matrix, by diagonals, of equations that each have a column in both arrays."""
    cells = (_BANDS + unknowns[:, None] - unknowns) * count + unknowns
    products = factors[:, None] * factors
    sums = np.bincount(cells.ravel(), products.ravel(), (2 * _BANDS + 1) * count)
    return sums.reshape(-1, count).astype(float)


def fitted_heights(samples: Samples, bends: Floats) -> Floats:
    """The best profile with these bends, at each sample."""
    layout = pvi_layout(bends, Span(samples.position_m[0], samples.position_m[-1]))
    pvis, shares = elevation_terms(*layout, samples.position_m)
    return (shares * best_elevations(samples, *layout)[pvis]).sum(axis=0)


def fitted_profile(
    samples: Samples, bends: Floats, span: Span, doubted: Samples | None = None
) -> Profile:
    """The profile with these curves that best fits the samples, with its errors.

    The errors follow from the weights of `doubted`, where those are given.
    """
    station, half = pvi_layout(bends, span)
    elevation = best_elevations(samples, station, half)
    errors = precision(doubted or samples, ROAD, bends)
    columns = (
        station,
        elevation,
        half,
        half,
        np.pad(errors.centre_error_m, 1),
        np.append(100 * errors.slope_error, 0.0),
    )
    ranges = zip(np.pad(errors.shortest_m, 1).tolist(), np.pad(errors.longest_m, 1).tolist())
    rows = np.stack(columns, axis=1).tolist()
    return Profile(tuple(replace(Pvi(*row), length_range_m=own) for row, own in zip(rows, ranges)))


def exact_profile(station: Floats, height: Floats, scatter_m: float, progress: Progress) -> Profile:
    """The profile of a design whose vertices have these heights, to within `scatter_m`."""
    sigma = max(scatter_m, _EXACT_M)
    samples = _with_straight_segments(station, height, sigma)
    bends = find_bends(samples, _DESIGN, PENALTY, progress)
    span = Span(float(station[0]), float(station[-1]))
    pvi_m, half = pvi_layout(bends, span)
    # A curve that holds no more than one vertex is an angle at that vertex.
    held = np.searchsorted(station, pvi_m + 0.8 * half) - np.searchsorted(
        station, pvi_m - 0.8 * half
    )
    could_be_none = np.pad(precision(samples, _DESIGN, bends).shortest_m, 1) <= 1.0
    half[(held < 2) & could_be_none] = 0.0
    elevation = best_elevations(samples, pvi_m, half)
    return Profile.of(zip(pvi_m, elevation, half, half))


def is_backwards(values: Floats) -> bool:
    """Fits run in the direction that this picks, so that they do not depend on the line's."""
    known = values[np.isfinite(values)]
    lopsided = np.sum((known - known[::-1]) * np.linspace(1, 0, len(known)) ** 2)
    return bool(lopsided > 1e-6 * len(known))


def divided_noise(position: Floats, values: Floats, order: int) -> float:
    """The scatter of unevenly spaced values about any polynomial of a lower order; or NaN."""
    if len(position) < order + 5:
        return np.nan
    at, heights = (
        np.lib.stride_tricks.sliding_window_view(a, order + 1) for a in (position, values)
    )
    gaps = at[:, :, None] - at[:, None, :] + np.eye(order + 1)
    weights = 1 / gaps.prod(axis=2)
    scaled = ((heights - heights[:, :1]) * weights).sum(axis=1) / np.linalg.norm(weights, axis=1)
    return robust_sigma(scaled)


def _with_straight_segments(station: Floats, height: Floats, sigma: float) -> Samples:
    """The vertices, and points that hold each long segment straight."""
    lengths = np.diff(station)
    beside = np.minimum(np.append(lengths[1:], np.inf), np.append(np.inf, lengths[:-1]))
    long = (lengths > 50) | (lengths > 3 * beside)
    inner = station[:-1][long, None] + lengths[long, None] * np.array([0.02, 0.25, 0.5, 0.75, 0.98])
    position = np.sort(np.append(station, inner))
    return Samples(
        position, np.interp(position, station, height), np.full(len(position), 1 / sigma)
    )
