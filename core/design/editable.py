"""A design that can be changed: its PIs and PVIs, and what is tied to its stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Floats
from ..base.errors import RouteError
from ..base.spans import Span
from ..base.text import Text, metres
from ..geometry.alignment import Alignment, Pi
from ..geometry.carriageway import Carriageway, Crossfalls
from ..geometry.chainage import Chainage
from ..geometry.frame import Frame
from ..geometry.profile import NO_PROFILE, Profile, Pvi
from ..geometry.restationing import new_stations, on_the_new_plan, with_stations
from ..geometry.route import Route, route_along
from .overlaps import pis_of

_ROUNDING_M = 0.005  # curves that overlap by less than this are meant to touch
_AT_THE_END_M = 1.0  # a profile that stops this near the end of its plan is meant to reach it
_CLOSEST_PVIS_M = 0.1


@dataclass(frozen=True, eq=False)
class Design:
    """Each change gives a new one, or raises RouteError if it cannot be laid out.

    Places are as in `Alignment`. `pvis` is empty where there is no profile. The locks are the
    indices of the points that mending must leave.
    """

    name: str
    pis: tuple[Pi, ...]
    frame: Frame
    unit_m: float = 1.0
    pvis: tuple[Pvi, ...] = ()
    chainage: Chainage = field(default_factory=Chainage)
    bridges: tuple[Span, ...] = ()
    tunnels: tuple[Span, ...] = ()
    speeds: tuple[tuple[Span, float], ...] = ()
    locked_pis: frozenset[int] = frozenset()
    locked_pvis: frozenset[int] = frozenset()
    superelevation: Crossfalls | None = None
    carriageways: tuple[tuple[Span, Carriageway], ...] = ()
    lit: tuple[Span, ...] = ()

    @classmethod
    def of(cls, alignment: Alignment, name: str) -> Design:
        """What was fitted is from now on taken as exact."""
        pvis = tuple(Pvi(p.station_m, p.elevation_m, p.before_m, p.after_m) for p in alignment.pvis)
        pis = pis_of(alignment)
        return cls(name, pis, alignment.frame, alignment.unit_m, pvis, alignment.chainage)

    @cached_property
    def alignment(self) -> Alignment:
        """Laid out."""
        laid = Alignment.through(self.pis, self.frame, self.unit_m)
        profile = Profile(self.pvis) if self.pvis else NO_PROFILE
        return replace(laid, profile=profile, chainage=self.chainage)

    def route(self, frame: Frame | None = None) -> Route:
        """To review or to store, drawn in its own frame or in another."""
        route = route_along(self.alignment, self.name, frame)
        route = replace(route, superelevation=self.superelevation)
        route = replace(route, carriageways=self.carriageways, lit=self.lit)
        return replace(route, bridges=self.bridges, tunnels=self.tunnels, speeds=self.speeds)

    def with_pis(self, pis: Sequence[Pi]) -> Design:
        """PVIs, structures and speeds keep their places on the ground, where the plan has."""
        locks = _followed(self.locked_pis, [pi.place for pi in self.pis], [pi.place for pi in pis])
        changed = replace(self, pis=tuple(pis), locked_pis=locks)
        moved, whole = (
            new_stations(self.alignment, changed.alignment),
            Span(0.0, changed.alignment.plan.length_m),
        )

        def followed(span: Span) -> Span:
            return Span(*np.clip(moved(np.array(span)), *whole).tolist())

        equations = tuple((at and float(moved(at)), ahead) for at, ahead in self.chainage.equations)
        pvis = self._on_the_new_plan(moved(np.array([pvi.station_m for pvi in self.pvis])), whole)
        plans, own = (self.alignment.plan, changed.alignment.plan), self.superelevation
        return replace(
            changed,
            superelevation=own and on_the_new_plan(own, *plans, moved),
            chainage=replace(self.chainage, equations=equations),
            bridges=tuple(map(followed, self.bridges)),
            tunnels=tuple(map(followed, self.tunnels)),
            carriageways=tuple((followed(span), own) for span, own in self.carriageways),
            lit=tuple(map(followed, self.lit)),
            speeds=tuple((followed(span), speed) for span, speed in self.speeds),
        ).with_pvis(pvis, is_checked=False)

    def _on_the_new_plan(self, station_m: Floats, whole: Span) -> list[Pvi]:
        """A profile that reached an end still does, at the same height."""
        if not self.pvis:
            return []
        for end, was in ((0, 0.0), (-1, self.alignment.plan.length_m)):
            if abs(self.pvis[end].station_m - was) < _AT_THE_END_M:
                station_m[end] = whole[end]
        is_kept = (station_m > station_m[0] + _CLOSEST_PVIS_M) & (
            station_m < station_m[-1] - _CLOSEST_PVIS_M
        )
        is_kept[[0, -1]] = True
        kept = Profile(tuple(pvi for pvi, keep in zip(self.pvis, is_kept) if keep))
        return list(with_stations(kept, station_m[is_kept]).pvis)

    def with_pvis(self, pvis: Sequence[Pvi], is_checked: bool = True) -> Design:
        """The plan stays as it is. Curves that overlapped before may go on doing so."""
        if is_checked:
            _refuse_overlaps(pvis, set(zip(self.pvis, self.pvis[1:])))
        heights = ([pvi.elevation_m for pvi in each] for each in (self.pvis, pvis))
        return replace(self, pvis=tuple(pvis), locked_pvis=_followed(self.locked_pvis, *heights))


def _followed(
    indices: frozenset[int], before: Sequence[complex], after: Sequence[complex]
) -> frozenset[int]:
    """The same points' indices, after others have been added or removed."""
    if len(before) == len(after):
        return indices
    same = next(
        (i for i, (a, b) in enumerate(zip(before, after)) if a != b), min(len(before), len(after))
    )
    shifted = (index if index < same else index + len(after) - len(before) for index in indices)
    return frozenset(
        new
        for old, new in zip(indices, shifted)
        if 0 <= new < len(after) and after[new] == before[old]
    )


def _refuse_overlaps(pvis: Sequence[Pvi], unchanged: set[tuple[Pvi, Pvi]]) -> None:
    for number, pair in enumerate(zip(pvis, pvis[1:]), 1):
        run = pair[1].station_m - pair[0].station_m
        over = pair[0].after_m + pair[1].before_m - run
        if run < _CLOSEST_PVIS_M:
            raise RouteError(
                Text("PVI {second} must lie after PVI {first}.", first=number, second=number + 1)
            )
        if over > _ROUNDING_M and pair not in unchanged:
            raise RouteError(
                Text(
                    "The curves at PVIs {first} and {second} overlap by {length}; shorten one.",
                    first=number,
                    second=number + 1,
                    length=metres(over, 2),
                )
            )
