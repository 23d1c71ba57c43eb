"""Makes room between curves that were meant to touch."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.errors import RouteError
from ..geometry.alignment import Alignment, Pi, tangents_at, turn_at
from ..geometry.placing import TRUE_TO_SCALE

_TOUCHING_M = 1e-3
_SHORTER = 0.99  # a step by which spirals give way; nearer to 1 keeps more of them, more slowly


def pis_of(alignment: Alignment) -> tuple[Pi, ...]:
    """Its PIs, such that they can be laid out again.

    Curves that touch on the ground overlap a little on a grid of a smaller scale.
    """
    pis = alignment.pis
    try:
        Alignment.through(pis, alignment.frame)
    except RouteError:
        parted = tuple(without_overlaps(pis))
        if np.allclose([pi[1:] for pi in parted], [pi[1:] for pi in pis], TRUE_TO_SCALE):
            return parted
    return pis


def without_overlaps(pis: Sequence[Pi]) -> list[Pi]:
    """Spirals that turn too far are shortened, and curves that overlap are scaled to touch."""
    mended, tangents = list(pis), list[tuple[float, float]]()
    while (index := len(tangents)) < len(pis):
        pi = mended[index]
        try:
            tangents.append(tangents_at(pi, turn_at(pis, index)))
        except RouteError:
            mended[index] = pi._replace(
                entry_spiral_m=_SHORTER * pi.entry_spiral_m,
                exit_spiral_m=_SHORTER * pi.exit_spiral_m,
            )
    shares = [1.0] * len(pis)
    for index, (first, second) in enumerate(zip(pis, pis[1:])):
        leg, used = abs(second.place - first.place), tangents[index][1] + tangents[index + 1][0]
        if used > leg + _TOUCHING_M:
            # An angle point takes a few millimetres that it cannot give up.
            fixed = tangents[index][1] * (not first.radius_m)
            fixed += tangents[index + 1][0] * (not second.radius_m)
            share = max(leg - fixed, 0.0) / max(used - fixed, _TOUCHING_M)
            shares[index : index + 2] = [min(shares[index], share), share]
    return [
        Pi(pi.place, *(size * share for size in pi[1:])) if share else Pi(pi.place)
        for pi, share in zip(mended, shares)
    ]
