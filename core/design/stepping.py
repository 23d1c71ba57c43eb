"""Where to put gentler steps in a climb that is longer than its grade may be."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..analysis.grade_lengths import TOKEN_RELIEF_M, sustained_grades, whole_grades
from ..base.spans import Span
from ..geometry.profile import Grade, Profile
from .easing import Cap
from .envelope import Envelope
from .site import Site

# Times the least relief that breaks a climb: less gains height, but often needs another round.
_RELIEF_IN_HAND = 1.1
# What any step costs, as height given up: more gives fewer steps, and more earthwork.
_STEP_COST_M = 0.1


def step_caps(profile: Profile, envelope: Envelope, site: Site) -> Iterator[Cap]:
    """Steps that part each climb that is too long, where they give up the least height."""
    for sign in (1, -1):
        grades = [replace(each, percent=sign * each.percent) for each in whole_grades(profile)]
        climbs = [*(each for each in grades if each.percent > 0), *sustained_grades(grades)]
        parted: list[Span] = []
        for climb in sorted(climbs, key=lambda each: -each.span.length_m):
            is_too_long = climb.span.length_m > envelope.longest_m(climb.percent)
            if is_too_long and not climb.span.within(parted):
                parted.append(climb.span)
                # Not the whole grades: a step is one of the pieces that they may be made of.
                pieces = profile.grades_in(climb.span.widened(-1.0))
                yield from _steps(pieces, sign, envelope, site)


def _steps(pieces: Sequence[Grade], sign: int, envelope: Envelope, site: Site) -> Iterator[Cap]:
    edges = np.array([pieces[0].span.start_m, *(each.span.end_m for each in pieces)])
    lengths, road = np.diff(edges), sign * np.array([each.percent for each in pieces])
    ground = 100 * sign * np.diff(np.interp(edges, site.station_m, site.ground_m)) / lengths
    around = np.pad(np.minimum(road[:-2], road[2:]), 1, constant_values=np.inf)[: len(road)]
    caps = np.minimum(
        envelope.steepest_for_pct(lengths.sum()),
        around - 100 * _RELIEF_IN_HAND * TOKEN_RELIEF_M / lengths,
    )
    # The line may lie evenly over ground that does not, and a step belongs where that is gentle.
    losses = _STEP_COST_M + np.maximum((road + ground) / 2 - caps, 0) / 100 * lengths
    longest = envelope.longest_m(float(np.average(road, weights=lengths)))
    for index in _cheapest_parting(edges.tolist(), losses.tolist(), longest):
        middle = pieces[index].span.middle_m
        yield Span(middle, middle).widened(site.station_m[1] / 2), float(caps[index])


def _cheapest_parting(edges_m: list[float], losses: list[float], longest_m: float) -> list[int]:
    """The pieces, one at least, that leave no run longer than `longest_m` beside them."""
    best: list[tuple[float, list[int]]] = []  # of the partings that end with each piece
    for index, start in enumerate(edges_m[:-1]):
        earlier = [each for n, each in enumerate(best) if start - edges_m[n + 1] <= longest_m]
        first: list[tuple[float, list[int]]] = [(0.0, [])] * (start - edges_m[0] <= longest_m)
        loss, steps = min(first + earlier, default=(math.inf, []))
        best.append((loss + losses[index], [*steps, index]))
    return min(each for n, each in enumerate(best) if edges_m[-1] - edges_m[n + 1] <= longest_m)[1]
