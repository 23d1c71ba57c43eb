"""How well the samples pin down each slope and bend of a fitted line."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Flags, Floats
from .search import window_around
from .window import Fit, Samples, Shape, Window

# An error is this many standard deviations: 99 % one-sided, and a little for the choice of bends.
COVERAGE = 2.5
_AT_ONCE = 3  # bends to a window; more save little time, and spoil its conditioning


@dataclass(frozen=True)
class Precision:
    """Slopes, one more than there are bends, with the errors of both."""

    slope: Floats
    slope_error: Floats
    centre_error_m: Floats
    shortest_m: Floats
    longest_m: Floats


def precision(
    samples: Samples, shape: Shape, bends: Floats, level: Flags | None = None
) -> Precision:
    """Each is worked out in a window around its bend. Slopes marked `level` are held at zero."""
    count = len(bends)
    slope, slope_error = np.zeros(count + 1), np.zeros(count + 1)
    centre_error, square_error = np.zeros(count), np.zeros(count)
    lengths = bends[:, 1] - bends[:, 0]
    if not count:
        fit = Window(samples, shape, (samples.position_m[0], samples.position_m[-1])).solve(bends)
        slope[0], slope_error[0] = fit.slopes[0], _slope_error(fit, fit.covariance(), 0)
    for first in range(0, count, _AT_ONCE):
        window, held = window_around(samples, shape, bends, first, _AT_ONCE)
        fit = window.solve(
            bends[held], None if level is None else level[held.start : held.stop + 1]
        )
        # In `loose`, what is usual has next to no say: only the samples can make a length certain.
        slopes, covariance, loose = fit.slopes, fit.covariance(), fit.covariance(1e-4)
        for index in range(first, min(first + _AT_ONCE, count)):
            own = index - held.start
            for after in (0, 1) if index == 0 else (1,):
                slope[index + after] = slopes[own + after]
                slope_error[index + after] = _slope_error(fit, covariance, own + after)
            start = len(fit.coefficients) + 2 * (own - window.held_before)
            centre_error[index] = COVERAGE * _spread(covariance, start, 1) / 2
            # The line moves with the square of a bend's length, so the error is even in that.
            square_error[index] = COVERAGE * 2 * lengths[index] * _spread(loose, start, -1)
    edges = np.concatenate([samples.position_m[:1], bends.ravel(), samples.position_m[-1:]])
    beside = np.pad(lengths, 1)
    for index, (start, end) in enumerate(edges.reshape(-1, 2)):
        reach = min(beside[index : index + 2])
        if end - start < reach:
            local = _local_error(samples, shape, (start, end), reach, slope[index])
            slope_error[index] = min(slope_error[index], local)
    shortest = np.sqrt(np.maximum(lengths**2 - square_error, 0.0))
    return Precision(slope, slope_error, centre_error, shortest, np.sqrt(lengths**2 + square_error))


def _local_error(
    samples: Samples, shape: Shape, piece: tuple[float, float], reach_m: float, slope: float
) -> float:
    """Between bends that all but touch, the covariance runs wild.

    The mean slope nearby does not.
    """
    errors = [np.inf]
    for share in (0.2, 0.5):
        window = Window(samples, shape, (piece[0] - share * reach_m, piece[1] + share * reach_m))
        if len(window.samples.value) > shape.degree + 1:
            fit = window.solve(np.zeros((0, 2)))
            errors.append(abs(fit.slopes[0] - slope) + _slope_error(fit, fit.covariance(), 0))
    return min(errors)


def _slope_error(fit: Fit, covariance: Floats, index: int) -> float:
    first = fit.window.shape.degree
    terms = slice(first, first + index + 1)
    return float(COVERAGE * np.sqrt(abs(covariance[terms, terms].sum())) / fit.window.slope_scale)


def _spread(covariance: Floats, at: int, sign: int) -> float:
    """The standard error of the sum of one unknown and the next, or of their difference."""
    (first, shared), (_, second) = covariance[at : at + 2, at : at + 2].tolist()
    return math.sqrt(abs(first + second + 2 * sign * shared))
