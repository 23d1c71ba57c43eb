"""Where a proposed climb must be gentler, so that the grades between may be steep."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..analysis.grade_lengths import whole_grades
from ..base.spans import Span
from ..geometry.profile import Profile
from .envelope import Envelope

# A stretch, and the steepest that a grade which has a station in it may be.
Cap = tuple[Span, float]


def easing_caps(
    profile: Profile, envelope: Envelope, spacing_m: float, is_sparing: bool
) -> Iterator[Cap]:
    """The standard's easing sections, so spaced that any grade may lie between them."""
    gentle = min(envelope.level(envelope.criteria.easing_grade_pct) - 0.05, envelope.endless_pct)
    reach = max(envelope.level(envelope.criteria.easing_length_m), envelope.shortest_curve_m) / 2
    run = envelope.longest_m(envelope.steepest_pct)
    grades = whole_grades(profile)
    for climb in profile.steeper_than(gentle + 0.01):
        used = sum(
            part.length_m / envelope.longest_m(abs(g.percent))
            for g in grades
            if (part := g.span.overlap(climb))
        )
        if used > 0.99:
            parts = math.ceil(climb.length_m / (run + reach))
            for at in np.linspace(*climb, max(parts, 2) + 1)[1:-1]:
                (grade,) = profile.grades_in(Span(at, at + 1e-3))[:1]
                # One short grade is enough, and a cap that strayed past it would take two.
                is_enough = is_sparing and 2 * reach < grade.span.length_m < 3 * reach
                middle = grade.span.middle_m if is_enough else at
                half = max(0.0 if is_enough else reach - spacing_m, spacing_m / 2)
                yield Span(middle, middle).widened(half), gentle
