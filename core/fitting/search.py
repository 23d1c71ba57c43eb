"""Chooses the bends: each must lower chi-squared by more than a penalty, or it goes."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats
from ..base.progress import Progress
from .seeds import seed_bends
from .window import Fit, Samples, Shape, Window, merged_bend

_MAX_SWEEPS = 4
_BEYOND_DOUBT = 15.0  # standard errors: no time is spent trying to do without such a bend


def find_bends(samples: Samples, shape: Shape, penalty: float, progress: Progress) -> Floats:
    """The bends of the line with the best penalised likelihood, as rows of (start, end)."""
    bends = seed_bends(samples, shape, penalty)
    return _settled(samples, shape, bends, [True] * len(bends), penalty, progress)


def with_bends_over(
    samples: Samples,
    shape: Shape,
    bends: Floats,
    pieces: Floats,
    penalty: float,
    progress: Progress,
) -> Floats:
    """Tries a new piece over each row of (start, end), and keeps what earns its penalty."""
    known = set(bends.ravel().tolist())
    for at in pieces.ravel():
        grown = _with_bend_at(bends, at, shape.shortest_m)
        is_inside = samples.position_m[0] + 1 < at < samples.position_m[-1] - 1
        if is_inside and (grown[:, 1] - grown[:, 0]).min() >= shape.shortest_m * 0.99:
            bends = grown
    is_new = [not known.issuperset(bend) for bend in bends.tolist()]
    return _settled(samples, shape, bends, is_new, penalty, progress)


def _settled(
    samples: Samples,
    shape: Shape,
    bends: Floats,
    unsettled: list[bool],
    penalty: float,
    progress: Progress,
) -> Floats:
    for sweep in range(_MAX_SWEEPS):
        index = 0
        while index < len(bends):
            if not unsettled[index]:
                index += 1
                continue
            progress.check()
            window, held = window_around(samples, shape, bends, index)
            fit = window.refine(bends[held])
            better = _simpler(fit, index - held.start, penalty)
            if better is None and sweep:
                better = _richer(fit, penalty)
            bends = np.concatenate([bends[: held.start], (better or fit).bends, bends[held.stop :]])
            if better is None:
                unsettled[index] = sweep == 0 and _misfit_remains(fit, penalty)
                index += 1
                if _needs_no_window(fit, index - held.start):
                    unsettled[index] &= unsettled[index - 1]
                    index += 1
            else:
                unsettled[held] = [True] * len(better.bends)
                grew = len(better.bends) > len(fit.bends)
                index = index + 2 if grew else max(index - 1, 0)
    return bends


def window_around(
    samples: Samples, shape: Shape, bends: Floats, index: int, count: int = 1
) -> tuple[Window, slice]:
    """It frees `count` bends and their neighbours, and holds the next one on each side."""
    held = slice(max(index - 2, 0), min(index + count + 2, len(bends)))
    start = bends[held.start - 1, 1] if held.start else samples.position_m[0]
    end = bends[held.stop, 0] if held.stop < len(bends) else samples.position_m[-1]
    return Window(samples, shape, (start, end), index >= 2, index + count + 1 < len(bends)), held


def _needs_no_window(fit: Fit, index: int) -> bool:
    """Whether a bend is so plain that the windows of its two neighbours can place it."""
    is_free = index + 1 < len(fit.bends)
    return is_free and fit.is_well_sampled and next(_reductions(fit, index), None) is None


def _simpler(fit: Fit, index: int, penalty: float) -> Fit | None:
    for bends in _reductions(fit, index):
        goal = fit.cost + penalty * (len(fit.bends) - len(bends))
        trial = fit.window.refine(bends, goal)
        if trial.cost < goal:
            return trial
    return None


def _reductions(fit: Fit, index: int) -> Iterator[Floats]:
    bends, changes = fit.bends, fit.changes
    has_next = index + 1 < len(bends)
    pair = slice(index, index + 2)
    is_plain = fit.significance[pair] > _BEYOND_DOUBT
    if (
        has_next
        and changes[index] * changes[index + 1] > 0
        and not (is_plain.all() and _lie_apart(bends[pair]))
    ):
        yield np.concatenate(
            [bends[:index], [merged_bend(bends[pair], changes[pair])], bends[pair.stop :]]
        )
    if is_plain[0]:
        return
    yield np.delete(bends, index, axis=0)
    if has_next and abs(changes[index] + changes[index + 1]) < abs(changes[index]) / 2:
        yield np.delete(bends, [index, index + 1], axis=0)


def _lie_apart(pair: Floats) -> bool:
    return bool(pair[1, 0] - pair[0, 1] > (pair[:, 1] - pair[:, 0]).mean())


def _misfit_remains(fit: Fit, penalty: float) -> bool:
    return bool(fit.residual @ fit.residual > penalty)


def _richer(fit: Fit, penalty: float) -> Fit | None:
    """Add a bend where the residuals ask for one."""
    window, bends = fit.window, fit.bends
    if not _misfit_remains(fit, penalty):
        return None
    low = bends[0, 1] if window.held_before else window.start_m
    high = bends[-1, 0] if window.held_after else window.end_m
    centres = low + np.arange(1, 33) * ((high - low) / 33)
    half = (high - low) / 66
    trials = fit.unexplained(window.ramps(centres[:, None] + (-half, half))[0])
    gain = np.einsum("ij,j", trials, fit.residual) ** 2 / (np.square(trials).sum(axis=1) + 1e-12)
    if gain.max() < penalty / 2:
        return None
    grown = _with_bend_at(bends, centres[gain.argmax()], half)
    if (grown[:, 1] - grown[:, 0]).min() < window.shape.shortest_m * 0.99:
        return None
    trial = window.refine(grown, fit.cost - penalty)
    return trial if trial.cost < fit.cost - penalty else None


def _with_bend_at(bends: Floats, centre: float, half: float) -> Floats:
    """Split the bend that lies at `centre`, or put a new one on the straight there."""
    ends = bends.ravel()
    place = int(np.searchsorted(ends, centre))
    half = min(half, 0.5 * float(np.abs(ends - centre).min(initial=np.inf)))
    return np.insert(ends, place, [centre - half, centre + half]).reshape(-1, 2)
