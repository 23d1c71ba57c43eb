"""Array types and the few helpers that several steps share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.floating[Any]]
    Integers = NDArray[np.integer[Any]]
    Flags = NDArray[np.bool_]
    Complexes = NDArray[np.complexfloating[Any, Any]]
else:  # numpy 1.20, which QGIS has on macOS, has no NDArray
    Floats = Integers = Flags = Complexes = np.ndarray

MEDIAN_TO_SIGMA = 1.4826


def runs(flags: Flags) -> list[tuple[int, int]]:
    """The (first, past-the-last) indices of each unbroken run of true values."""
    padded = np.zeros(len(flags) + 2, bool)
    padded[1:-1] = flags
    edges = (padded[1:] != padded[:-1]).nonzero()[0].tolist()
    return list(zip(edges[::2], edges[1::2]))


def robust_sigma(values: Floats) -> float:
    """The standard deviation of zero-mean values, blind to outliers and NaN."""
    finite = values[np.isfinite(values)]
    return MEDIAN_TO_SIGMA * float(np.median(np.abs(finite))) if finite.size else 0.0


def fill_gaps(values: Floats) -> Floats:
    """Evenly spaced values with each NaN replaced by a straight line; zeros if all are NaN."""
    known = np.flatnonzero(np.isfinite(values))
    if not known.size:
        return np.zeros_like(values)
    return np.interp(np.arange(len(values)), known, values[known])


def interpolate_rows(at: Floats, positions: Floats, rows: Floats) -> Floats:
    """`numpy.interp` for each column of `rows`."""
    found = np.empty((*np.shape(at), rows.shape[1]))
    for index, column in enumerate(rows.T):
        found[..., index] = np.interp(at, positions, column)
    return found


def inverse_2x2(matrices: Floats) -> Floats:
    """Of one matrix or many. LAPACK would wake its threads for it, which then spin."""
    a, b, c, d = (matrices[..., row, column] for row in (0, 1) for column in (0, 1))
    adjugate = np.stack([d, -b, -c, a], axis=-1).reshape(matrices.shape)
    return adjugate / np.asarray(a * d - b * c)[..., None, None]


def halfway_edges(positions: Floats) -> Floats:
    """The bounds of the stretch nearest to each position: the two ends, and the points between."""
    return np.concatenate([positions[:1], (positions[1:] + positions[:-1]) / 2, positions[-1:]])


def cumulative(steps: Floats) -> Floats:
    """Running totals that start at zero."""
    return np.concatenate([np.zeros((1, *steps.shape[1:])), np.cumsum(steps, axis=0)])
