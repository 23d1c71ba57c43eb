"""A line as samples for the fitter.

The running integral of the heading is the line's sideways position, unrolled. Its noise is the
nodes' own, and its second derivative is the curvature.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...base.arrays import Flags, Floats, Integers, cumulative
from ...base.spans import Span
from ..profile_fit import elevation_terms, pvi_layout
from ..window import Samples
from .nodes import Nodes

_LONG_CHORD_M = 30.0  # a longer one gets samples of its own, or the fit could swing wide of it
_LOOSEST_CHORD_M = 1.0  # more would let the fit stray; less would flatten sparsely drawn curves
_HELD_AT = np.array([0.15, 0.5, 0.85])


@dataclass(frozen=True, eq=False)
class Unrolled:
    """`along_m` is each node's distance along the road, which is longer than along the chords."""

    along_m: Floats
    sideways_m: Floats
    mean_heading: float

    @classmethod
    def of(cls, nodes: Nodes) -> Unrolled:
        lengths = nodes.chords_m / np.sinc(np.minimum(nodes.swept, 1.0) / 2 / np.pi)
        mean = float(nodes.headings.mean())
        return cls(cumulative(lengths), cumulative((nodes.headings - mean) * lengths), mean)

    def samples(self, nodes: Nodes, noise_m: float) -> Samples:
        """The nodes, and points that hold long chords as straight as their ends suggest."""
        lengths, curvature = np.diff(self.along_m), np.abs(nodes.curvatures)
        beside = np.minimum(np.append(lengths[1:], np.inf), np.append(np.inf, lengths[:-1]))
        bulge = (
            np.maximum(curvature[1:], curvature[:-1]) * lengths * np.minimum(lengths, beside) / 4
        )
        long = (lengths > _LONG_CHORD_M) | (lengths > 3 * beside)
        inner = self.along_m[:-1][long, None] + lengths[long, None] * _HELD_AT
        loose = np.hypot(noise_m, np.minimum(bulge, _LOOSEST_CHORD_M))[long]
        position = np.append(self.along_m, inner)
        order = position.argsort()
        sigma = np.append(np.full(len(nodes), noise_m), np.repeat(loose, len(_HELD_AT)))
        values = np.interp(position[order], self.along_m, self.sideways_m)
        return Samples(position[order], values, 1 / sigma[order])


@dataclass(frozen=True, eq=False)
class Chain:
    """The heading at the ends and at each bend's centre, the curvature between them, and how far
    each sample lies from the result."""

    headings: Floats
    curvatures: Floats
    misses_m: Floats


def best_chain(samples: Samples, bends: Floats, straight: Flags) -> Chain:
    """All the curvatures in one least squares, so that the pieces agree where they meet."""
    position, variance = samples.position_m, samples.weight**-2.0
    centres, _ = pvi_layout(bends, Span(position[0], position[-1]))
    # The unknowns: a pull on each step from sample to sample, then the headings. The two ends of a
    # straight share theirs.
    pull = np.arange(len(position) - 1)
    heading = len(pull) + cumulative(1.0 - straight).astype(int)
    step, pvi, gain = _sideways_gains(position, bends)
    gentle = ~straight * 25.0 / np.diff(centres) ** 2
    before, after, headings = heading[:-1], heading[1:], np.arange(len(pull), heading[-1] + 1)
    entries = [
        # Neighbouring steps share a sample's error, which makes their covariance tridiagonal.
        (pull, pull, variance[1:] + variance[:-1]),
        (pull[1:], pull[:-1], -variance[1:-1]),
        (pull[:-1], pull[1:], -variance[1:-1]),
        (step, heading[pvi], gain),
        (heading[pvi], step, gain),
        (before, before, -gentle),
        (after, after, -gentle),
        (before, after, gentle),
        (after, before, gentle),
        (headings, headings, np.full(len(headings), -1e-9)),
    ]
    rows, columns, values = map(np.concatenate, zip(*entries))
    right = np.append(np.diff(samples.value), np.zeros(len(headings)))
    last_step = np.append(pull, np.zeros(len(headings), int))
    np.maximum.at(last_step, heading[pvi], step)
    found = _solved_in_turn((rows, columns, values), right, last_step.argsort(kind="stable"))
    misses = -variance * np.diff(np.concatenate([[0.0], found[pull], [0.0]]))
    return Chain(found[heading], np.diff(found[heading]) / np.diff(centres), misses)


def _solved_in_turn(
    entries: tuple[Integers, Integers, Floats], right: Floats, order: Integers
) -> Floats:
    """With each heading taken after its steps, no pivot is small and the factors stay thin.

    The solver's own order and pivots take eight times as long.
    """
    (rows, columns, values), turn = entries, order.argsort()
    matrix = sparse.csc_matrix((values, (turn[rows], turn[columns])))
    factors = splu(matrix, "NATURAL", diag_pivot_thresh=0.0, relax=1, panel_size=1)
    return factors.solve(right[order])[turn]


def _sideways_gains(position_m: Floats, bends: Floats) -> tuple[Integers, Integers, Floats]:
    """Terms of what the line gains over a step, for each unit of the heading at a centre."""
    centres_m, halves_m = pvi_layout(bends, Span(position_m[0], position_m[-1]))
    knots = np.union1d(position_m, np.clip(bends.ravel(), position_m[0], position_m[-1]))
    # Simpson's rule is exact here, as the heading is a parabola between knots.
    at = np.concatenate([knots[:-1], (knots[1:] + knots[:-1]) / 2, knots[1:]])
    pvis, shares = elevation_terms(centres_m, halves_m, at)
    shares *= np.outer([1, 4, 1], np.diff(knots) / 6).ravel()
    step = np.tile(position_m.searchsorted(knots[:-1], side="right") - 1, 3)
    used = shares.nonzero()
    return step[used[1]], pvis[used], shares[used]
