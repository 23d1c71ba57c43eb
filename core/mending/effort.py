"""Bounds the search by counting its trials. A clock would give no steady result."""

from __future__ import annotations

from dataclasses import dataclass

# More mends more of a road that has no room, slowly. These take about 5 s for 10 km.
_TRIALS_PER_KM = 40
_LEAST_KM = 10.0  # a shorter road has as many: its faults are no easier
# Other work, in trials that take as long.
CHECK_TRIALS, REVIEW_TRIALS_PER_KM = 3.0, 3.0


@dataclass
class Effort:
    """A trial is one solved window of PIs or PVIs. Each fault has a ration of those allowed."""

    allowed: float
    used: float = 0.0
    is_cut_short: bool = False  # whether a trial was refused under this ration
    _ration_ends: float = 0.0

    @classmethod
    def for_length(cls, length_m: float) -> Effort:
        """In proportion to the road."""
        return cls(_TRIALS_PER_KM * max(length_m / 1000, _LEAST_KM))

    @property
    def left(self) -> float:
        return max(self.allowed - self.used, 0.0)

    def ration(self, trials: float) -> None:
        """Allow this many from now on."""
        self._ration_ends, self.is_cut_short = self.used + trials, False

    def take_trial(self, weight: float = 1.0) -> bool:
        """Whether the ration has one left, which is then counted as `weight` trials."""
        self.is_cut_short = self.used >= self._ration_ends
        self.used += 0.0 if self.is_cut_short else weight
        return not self.is_cut_short
