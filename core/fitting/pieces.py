"""Cuts samples into pieces that are each straight within their noise.

All the pieces of one round of cutting are fitted at once, from sums of powers: one by one, the
calls to numpy would cost more than the sums.
"""

from __future__ import annotations

import math
from typing import NamedTuple, TypeVar

import numpy as np

from ..base.arrays import Floats, Integers
from .window import Samples

_Values = TypeVar("_Values", Floats, Integers)

_CANDIDATES = 32  # places tried for a cut, or up to twice as many; more would only take longer
_ROUNDING = 1e-12  # of a kink's own size: what the trend leaves of it below this is noise


class Piece(NamedTuple):
    """`error` is the standard error of `slope`."""

    start_m: float
    end_m: float
    slope: float
    error: float

    @property
    def length_m(self) -> float:
        return self.end_m - self.start_m


def straight_pieces(samples: Samples, degree: int, penalty: float) -> list[Piece]:
    """In order. Neighbours share a sample. `degree` is as in `Shape`."""
    position, pieces = samples.position_m, list[Piece]()
    ends = np.array([[0, len(position) - 1]])
    while True:
        is_tiny = ends[:, 1] - ends[:, 0] < degree
        pieces += [Piece(start, end, 0.0, math.inf) for start, end in position[ends[is_tiny]]]
        if not len(ends := ends[~is_tiny]):
            return sorted(pieces)
        trends = _Trends(samples, ends, degree)
        cuts = trends.cuts(penalty)
        found = np.column_stack([position[ends], trends.slopes, trends.errors])
        pieces += map(Piece._make, found[cuts == 0].tolist())
        (first, last), cuts = ends[cuts > 0].T, cuts[cuts > 0]
        ends = np.array([[first, first + cuts], [first + cuts, last]]).swapaxes(1, 2).reshape(-1, 2)


class _Trends:
    """The best polynomial through each run of samples. `ends` has rows of (first, last)."""

    def __init__(self, samples: Samples, ends: Integers, degree: int) -> None:
        first, last = ends.T
        self._degree, self._counts = degree, last - first + 1
        self._starts = self._counts.cumsum() - self._counts
        index = np.arange(self._counts.sum()) + self._spread(first - self._starts)
        position, weight = samples.position_m, samples.weight.take(index)
        length = position[last] - position[first]
        # Measured back from each run's end, so that the sums past a late kink are exact.
        self._back = (self._spread(position[last]) - position.take(index)) / self._spread(length)
        powers = np.empty((2 * degree + 1, len(index)))
        powers[0] = weight
        for row in range(2 * degree):
            np.multiply(powers[row], self._back, out=powers[row + 1])
        self._trend, self._moments = powers[: degree + 1], powers * weight
        orders = np.add.outer(np.arange(degree + 1), np.arange(degree + 1))
        self._inverse = _inverses(self._sums(self._moments)[:, orders])
        target = (samples.value.take(index) - self._spread(samples.value[first])) * weight
        coefficients = np.einsum("pij,pj->ip", self._inverse, self._sums(self._trend * target))
        self._residual = target - np.einsum("in,in->n", self._spread(coefficients), self._trend)
        scale = degree / (-length) ** degree
        self.slopes = scale * coefficients[-1]
        self.errors = np.abs(scale) * np.sqrt(np.abs(self._inverse[:, -1, -1]))

    def cuts(self, penalty: float) -> Integers:
        """After how many steps to cut each run; 0 if it is straight."""
        counts, misfit = self._counts, self._sums(self._residual**2)
        may_bend = (counts > self._degree + 1) & (misfit > penalty / 2)
        if not may_bend.any():
            return np.zeros_like(counts)
        kinks, gains = self._best_kinks()
        # No one kink explains a hump in a long piece, though two or three would.
        drift = self._residual.cumsum()
        drift -= self._spread(drift[self._starts] - self._residual[self._starts])
        has_hump = np.maximum.reduceat(drift**2, self._starts) > 0.7 * counts + penalty
        has_hump |= misfit > 1.5 * counts + penalty
        return may_bend * np.where(gains > penalty / 2, kinks, has_hump * (counts // 2))

    def _best_kinks(self) -> tuple[Integers, Floats]:
        """For each run, where a kink lowers chi-squared most, and by how much."""
        degree, counts = self._degree, self._counts[:, None]
        tried = np.arange(min(2 * _CANDIDATES, counts.max() - 1))
        steps = np.append(0 * counts, 1 + tried * np.maximum(counts // _CANDIDATES, 1), axis=1)
        is_inside = steps < counts - 1
        at = (self._starts[:, None] + steps)[is_inside]
        terms = np.concatenate([self._moments, self._trend * self._residual])
        blocks = np.zeros((len(terms), *steps.shape))
        blocks[:, is_inside] = np.add.reduceat(terms, at, axis=1)
        past = blocks[..., ::-1].cumsum(axis=2)[..., ::-1][:, is_inside]
        back = self._back[at]

        def with_kink(sums: Floats) -> Floats:
            """Each row is multiplied by the kink, which takes up the last `degree` rows."""
            for _ in range(degree):
                sums = back * sums[:-1] - sums[1:]
            return sums

        shared, (explained,) = with_kink(past[: 2 * degree + 1]), with_kink(past[2 * degree + 1 :])
        (size,), inverse = with_kink(shared), self._inverse.repeat(is_inside.sum(axis=1), axis=0)
        own = np.abs(size - np.einsum("in,nij,jn->n", shared, inverse, shared))
        gains = np.zeros(steps.shape)
        gains[is_inside] = explained**2 / (own + _ROUNDING * size + 1e-12)
        best = np.arange(len(steps)), 1 + gains[:, 1:].argmax(axis=1)
        return steps[best], gains[best]

    def _spread(self, values: _Values) -> _Values:
        """From a value for each run to one for each of its samples."""
        return values.repeat(self._counts, axis=-1)

    def _sums(self, terms: Floats) -> Floats:
        """A row for each run."""
        return np.add.reduceat(terms, self._starts, axis=-1).T


def _inverses(matrices: Floats) -> Floats:
    """By Gauss-Jordan on all at once: LAPACK would wake its threads for each."""
    left = matrices.copy()
    for at in range(left.shape[1]):
        pivot = left[:, at, at].copy()
        if not (pivot > 0).all():  # samples all but on top of each other
            return np.linalg.pinv(matrices)
        column = left[:, :, at].copy()
        left[:, :, at] = 0.0
        left[:, at, at], column[:, at] = 1.0, 0.0
        left[:, at] /= pivot[:, None]
        left -= column[:, :, None] * left[:, at, None]
    return left
