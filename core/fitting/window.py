"""Least squares for a few neighbouring bends: their sizes exactly, their ends by iteration.

The matrices are so small that each call to numpy costs more than its sums. So what has one value
for each bend is worked out in plain floats. Vectors are multiplied by `einsum`, as OpenBLAS would
wake its threads for them, which takes far longer than the product.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from scipy.linalg.lapack import dposv

from ..base.arrays import Flags, Floats

_MAX_STEPS = 12
_SETTLED = 0.2  # a gain in chi-squared that is not worth another step
_SETTLED_SHARE = 0.01  # the same, of a misfit so large that a bend must still be missing
_PLENTY = 16  # samples to a bend; with fewer, the fits of mapped roads begin to lose bends
_LOTS = 4  # a product in this many lots is too small for OpenBLAS to wake its threads
_RIGID = 1e7  # how much stiffer than the data a constraint is held


@dataclass(frozen=True)
class Samples:
    """Values at rising positions. `weight` is one over each value's standard error."""

    position_m: Floats
    value: Floats
    weight: Floats

    def between(self, start_m: float, end_m: float) -> Samples:
        first = self.position_m.searchsorted(start_m - 1e-6)
        last = self.position_m.searchsorted(end_m + 1e-6)
        return Samples(self.position_m[first:last], self.value[first:last], self.weight[first:last])

    def mirrored(self) -> Samples:
        return Samples(-self.position_m[::-1], self.value[::-1], self.weight[::-1])


@dataclass(frozen=True)
class Shape:
    """What is expected of the line before the samples are seen. It decides only where they can't.

    `degree` is 1 when the samples are the line itself, and 2 when they are its integral.
    A bend's usual length is `usual_length_m`, or `length_per_change` times its change of slope.
    """

    degree: int
    usual_change: float
    usual_length_m: float
    length_per_change: float = 0.0
    shortest_m: float = 0.5


@dataclass(eq=False)
class Fit:
    """A window's best line for given bends, which are rows of (start, end)."""

    window: Window
    bends: Floats
    basis: Floats
    reach: Floats
    normal: Floats
    coefficients: Floats
    residual: Floats
    lengths_m: list[float]
    length_misfit: list[float]
    cost: float

    @property
    def changes(self) -> Floats:
        """Each bend's change of slope."""
        return self.coefficients[self.window.shape.degree + 1 :] / self.window.slope_scale

    @property
    def slopes(self) -> Floats:
        """The slope before the first bend and after each."""
        return np.cumsum(self.coefficients[self.window.shape.degree :]) / self.window.slope_scale

    @property
    def is_well_sampled(self) -> bool:
        """Whether each bend has samples enough to be placed with little help from the others."""
        return len(self.residual) > _PLENTY * len(self.bends)

    @cached_property
    def jacobian(self) -> Floats:
        """Rows: the coefficients, then the start and end of each free bend."""
        count, free = len(self.basis), self.window.free(self.bends)
        rows = slice(count - len(self.bends) + free.start, count - len(self.bends) + free.stop)
        changes = zip(self.coefficients[rows].tolist(), self.lengths_m[free])
        rates = np.array([(change / length, -change / length) for change, length in changes])
        ends = self.basis[rows, None] - self.reach[free]
        ends *= rates.reshape(-1, 2, 1)
        return np.concatenate([self.basis, ends.reshape(rates.size, self.basis.shape[1])])

    @cached_property
    def significance(self) -> Floats:
        """Each change of slope in standard errors, with the bends free to move."""
        changes = slice(self.window.shape.degree + 1, len(self.coefficients))
        return np.abs(self.coefficients[changes]) / np.sqrt(
            np.abs(self.covariance().diagonal()[changes])
        )

    def covariance(self, length_prior: float = 1.0) -> Floats:
        """In the order of the Jacobian's rows."""
        matrix, count = self._products.copy(), len(self.basis)
        matrix[count:, count:] += self._springs(length_prior)[0]
        diagonal = _diagonal(matrix)
        diagonal[count:] += 12 / self.window.width_m**2  # a bend lies somewhere in its window
        scale = 1 / np.sqrt(diagonal)
        scales = scale[:, None] * scale
        matrix *= scales
        diagonal += 1e-13
        return solve_symmetric(matrix, identity(len(matrix))) * scales

    def unexplained(self, rows: Floats) -> Floats:
        """What the fit cannot follow of each row of weighted values. They come in whole lots."""
        matrix = self.jacobian.dot(self.jacobian.T)
        diagonal = _diagonal(matrix)
        diagonal *= 1 + 1e-13
        diagonal += 1e-30
        lots = rows.reshape(_LOTS, -1, rows.shape[1])
        shares = solve_symmetric(matrix, (lots @ self.jacobian.T).reshape(len(rows), -1).T).T
        return rows - (shares.reshape(_LOTS, -1, len(matrix)) @ self.jacobian).reshape(rows.shape)

    @cached_property
    def end_equations(self) -> tuple[Floats, Floats]:
        """The Gauss-Newton matrix and right-hand side for the free ends, as the sizes follow."""
        count, (stiffness, pull) = len(self.basis), self._springs(1.0)
        coupling = self._products[:count, count:]
        matrix = self._products[count:, count:] + stiffness
        matrix -= coupling.T @ solve_symmetric(self.normal, coupling)
        return matrix, np.einsum("ij,j", self.jacobian[count:], self.residual) + pull

    @cached_property
    def _products(self) -> Floats:
        matrix = self.jacobian.dot(self.jacobian.T)
        matrix[: len(self.basis), : len(self.basis)] = self.normal
        return matrix

    def _springs(self, length_prior: float) -> tuple[Floats, Floats]:
        """What draws each free bend's ends towards its usual length: its stiffness and its pull."""
        free = self.window.free(self.bends)
        misfits, lengths = self.length_misfit[free], self.lengths_m[free]
        stiffness, pull = np.zeros((2 * len(lengths), 2 * len(lengths))), []
        for at, misfit, length in zip(range(0, len(stiffness), 2), misfits, lengths):
            rate = length_prior / (1 + misfit**2 / 3) / length
            stiffness[at, at] = stiffness[at + 1, at + 1] = rate / length
            stiffness[at, at + 1] = stiffness[at + 1, at] = -rate / length
            pull += [rate * misfit, -rate * misfit]
        return stiffness, np.array(pull)


@cache
def identity(size: int) -> Floats:
    """Shared, so not to be changed."""
    return np.eye(size)


def _diagonal(matrix: Floats) -> Floats:
    """A view that can be written to."""
    return matrix.ravel("K")[:: len(matrix) + 1]


def solve_symmetric(matrix: Floats, right: Floats) -> Floats:
    """By Cholesky, straight from LAPACK: on matrices this small, numpy's checks cost the most."""
    _, solution, failed = dposv(matrix, right)
    return np.linalg.lstsq(matrix, right, rcond=None)[0] if failed else solution


def merged_bend(bends: Floats, changes: Floats) -> Floats:
    """One bend with the centre and spread of several that turn the same way."""
    if len(bends) == 1:
        return bends[0]
    share = changes / changes.sum()
    centres, lengths = bends.mean(axis=1), bends[:, 1] - bends[:, 0]
    centre = share @ centres
    half = np.sqrt(share @ (lengths**2 + 12 * (centres - centre) ** 2)) / 2
    return np.array([max(centre - half, bends[0, 0]), min(centre + half, bends[-1, 1])])


def _is_out_of_reach(needed: float, promise: float, is_first_step: bool) -> bool:
    """Whether a gain is too far beyond what the next step promises.

    On mapped roads and their profiles, giving up so leaves the fits' cost within half a per cent.
    """
    return needed > 1.2 * promise + 15 if is_first_step else needed > 3 * promise


@cache
def _widening(ends: int) -> Floats:
    """The matrix from the moves of bends' ends to the growth of the gaps around them."""
    return np.eye(ends + 1, ends) - np.eye(ends + 1, ends, -1)


class Window:
    """A stretch of samples. With `held_before` or `held_after`, that outer bend stays in place."""

    def __init__(
        self,
        samples: Samples,
        shape: Shape,
        span_m: tuple[float, float],
        held_before: bool = False,
        held_after: bool = False,
    ) -> None:
        self.shape = shape
        self.start_m, self.end_m = map(float, span_m)
        self.samples = samples.between(*span_m)
        self.held_before, self.held_after = held_before, held_after
        # Positions are scaled to 0..1, which keeps the normal equations well conditioned.
        self.width_m = max(self.end_m - self.start_m, shape.shortest_m)
        self.slope_scale = self.width_m**shape.degree
        self._unit = (self.samples.position_m - self.start_m) / self.width_m
        weight = self.samples.weight
        squares = [self._unit**2 / 2 * weight] if shape.degree == 2 else []
        self._trend = np.array([weight, self._unit * weight, *squares])
        self._reach_weight = weight / shape.degree
        value = self.samples.value
        self._target = (value - value[:1]) * weight

    def free(self, bends: Floats) -> slice:
        return slice(int(self.held_before), len(bends) - self.held_after)

    def ramps(self, bends: Floats) -> tuple[Floats, Floats]:
        """The weighted effect of a unit change of slope over each bend, and of its two ends."""
        ends = (bends - self.start_m) / self.width_m
        past = self._unit - ends[..., None]
        np.maximum(past, 0.0, out=past)
        reach = (past if self.shape.degree == 1 else past * past) * self._reach_weight
        past *= reach
        ramps = past[:, 0] - past[:, 1]
        ramps /= (ends[:, 1:] - ends[:, :1]) * (self.shape.degree + 1)
        return ramps, reach

    def solve(self, bends: Floats, level: Flags | None = None) -> Fit:
        """The best line with the bends where they are. Slopes marked `level` are held at zero."""
        shape, first = self.shape, self.shape.degree + 1
        ramps, reach = self.ramps(bends)
        basis = np.concatenate([self._trend, ramps])
        normal = basis.dot(basis.T)
        diagonal = _diagonal(normal)
        stiffness = (shape.usual_change * self.slope_scale) ** -2
        diagonal *= 1 + 1e-14
        diagonal += [1e-12] * first + [stiffness] * len(bends)
        if level is not None and level.any():
            sums = np.tri(len(bends) + 1)[level]
            normal[shape.degree :, shape.degree :] += 1e3 * diagonal[0] * (sums.T @ sums)
        coefficients = solve_symmetric(normal, np.einsum("ij,j", basis, self._target))
        residual = self._target - np.einsum("i,ij", coefficients, basis)
        changes = coefficients.tolist()[first:]
        lengths = [end - start for start, end in bends.tolist()]
        per_change, usual_m = shape.length_per_change / self.slope_scale, shape.usual_length_m
        ratios = [own / max(abs(by) * per_change, usual_m) for own, by in zip(lengths, changes)]
        cost, misfits = float(residual.dot(residual)), np.log(ratios).tolist()
        for change, misfit in zip(changes, misfits):
            cost += stiffness * change * change + 3 * math.log1p(misfit * misfit / 3)
        return Fit(
            self, bends, basis, reach, normal, coefficients, residual, lengths, misfits, cost
        )

    def refine(self, bends: Floats, goal: float = np.inf, level: Flags | None = None) -> Fit:
        """Move the free bends to their best places, giving up once `goal` is out of reach."""
        fit = self.solve(bends, level)
        if not len(bends[self.free(bends)]):
            return fit
        damping = 1e-4
        for number in range(_MAX_STEPS):
            step, promise = self._step(fit, damping)
            misfit = max(fit.cost - 2 * len(self._unit), 0.0)
            is_settled = 0 <= promise < _SETTLED + _SETTLED_SHARE * misfit
            if is_settled or _is_out_of_reach(fit.cost - goal, abs(promise), number == 0):
                break
            trial = self.solve(self._moved(fit.bends, step), level)
            if trial.cost < fit.cost:
                fit, damping = trial, damping / 5
            else:
                damping = max(damping * 20, 1e-2)
        return fit

    def _step(self, fit: Fit, damping: float) -> tuple[Floats, float]:
        """One Levenberg-Marquardt step that keeps the bends in order, and the gain it promises."""
        matrix, gradient = fit.end_equations
        damped = matrix.copy()
        diagonal, least = _diagonal(damped), 4 / self.width_m**2
        diagonal += [damping * abs(each) + least for each in diagonal.tolist()]
        step = solve_symmetric(damped, gradient)

        edges, shortest = self._edges(fit.bends), self.shape.shortest_m
        room = [b - a - n % 2 * shortest for n, (a, b) in enumerate(zip(edges, edges[1:]))]
        widening, closed = _widening(len(step)), set[int]()
        for _ in range(3):
            growth = widening.dot(step).tolist()
            if not (overrun := [n for n, gap in enumerate(room) if gap + growth[n] < -1e-3]):
                break
            closed.update(overrun)
            rows, rigid = widening.take(sorted(closed), 0), _RIGID * max(diagonal.tolist())
            pull = gradient - rigid * np.dot([room[n] for n in sorted(closed)], rows)
            step = solve_symmetric(damped + rigid * rows.T.dot(rows), pull)
        return step, float(step.dot(2 * gradient - matrix.dot(step)))

    def _moved(self, bends: Floats, step: Floats) -> Floats:
        """With each free end moved by its step, as far as there is room."""
        (low, *ends, high), shortest = self._edges(bends), self.shape.shortest_m
        high -= len(ends) // 2 * shortest
        for at, by in enumerate(step.tolist()):
            packed = (at + 1) // 2 * shortest  # the least that the bends take up to here
            low = min(max(ends[at] + by - packed, low), high)
            ends[at] = low + packed
        moved = bends.copy()
        moved[self.free(bends)].flat[:] = ends
        return moved

    def _edges(self, bends: Floats) -> list[float]:
        """The ends of the free bends, between the two limits of their room."""
        edges = [self.start_m, *bends.ravel().tolist(), self.end_m]
        return edges[2 * self.held_before : len(edges) - 2 * self.held_after]
