"""A first guess at the bends: too many rather than too few, for the search to thin out."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .window import Samples, Shape

_CANDIDATES = 48


def seed_bends(samples: Samples, shape: Shape, penalty: float) -> Floats:
    """Halve the samples again and again until each piece is straight within its noise."""
    position = samples.position_m
    breaks, pending = [], [(0, len(position))]
    while pending:
        first, last = pending.pop()
        split = _best_split(samples, slice(first, last), shape.degree, penalty)
        if split is not None:
            breaks.append(position[first + split])
            pending += [(first, first + split + 1), (first + split, last)]
    centres = np.array([position[0], *sorted(breaks), position[-1]])
    gaps = np.diff(centres)
    half = np.maximum(0.45 * np.minimum(gaps[:-1], gaps[1:]), shape.shortest_m / 2)
    bends = np.stack([centres[1:-1] - half, centres[1:-1] + half], axis=1)
    return bends[np.minimum(gaps[:-1], gaps[1:]) >= shape.shortest_m]


def _best_split(samples: Samples, piece: slice, degree: int, penalty: float) -> int | None:
    position, weight = samples.position_m[piece], samples.weight[piece]
    count = len(position)
    if count < degree + 2:
        return None
    unit = (position - position[0]) / (position[-1] - position[0])
    trend = np.vander(unit, degree + 1) * weight[:, None]
    basis = np.linalg.qr(trend)[0]
    target = (samples.value[piece] - samples.value[piece][0]) * weight
    residual = target - basis @ (basis.T @ target)
    misfit = float(residual @ residual)
    if misfit < penalty / 2:
        return None
    splits = np.unique(np.linspace(1, count - 2, _CANDIDATES).astype(int))
    kinks = np.maximum(unit - unit[splits, None], 0.0) ** degree * weight
    kinks -= (kinks @ basis) @ basis.T
    gain = (kinks @ residual) ** 2 / (np.einsum("ij,ij->i", kinks, kinks) + 1e-12)
    if gain.max() > penalty / 2:
        return int(splits[gain.argmax()])
    # No one kink explains a hump in a long piece, though two or three would.
    drift = np.abs(np.cumsum(residual))
    if misfit > 1.5 * count + penalty or drift.max() ** 2 > 0.7 * count + penalty:
        return count // 2
    return None
