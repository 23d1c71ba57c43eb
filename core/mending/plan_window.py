"""A few PIs in a row, set to the least movement of the line that keeps the plan's rules."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..analysis.curve_design import spiral_between_m
from ..base.arrays import Floats
from ..base.spans import Span
from ..geometry.alignment import Alignment, Pi
from ..geometry.line import even_stations
from .bends import Bends, lay_out
from .curve_needs import SHORTEST_SPIRAL_M, curve_needs
from .least_move import least_move
from .needs import Needs

TOKEN_TANGENT_M = 5.5  # arcs of one hand that lie closer are reviewed as one curve
_CONTEXT = 3  # PIs on each side: a moved PI turns the next, whose curve may then meet another
_HELD_M = 300.0  # a longer tangent keeps its line. Less would leave too little to move.
_HELD_WITHIN_M = 1e-3
_CORNER_M = 1e-3  # the radius that stands for an angle point
# What a metre's change of a PI or of a radius counts for: enough to leave what need not change.
_RELUCTANCE = np.array([0.3, 0.3, 0.1])
_SPARE_M = 1.0  # for rounding


class Node(NamedTuple):
    """A PI, the stretch that it rounds, and whether it joins the next in a compound curve."""

    pi: Pi
    span: Span
    is_fixed: bool
    is_joined: bool = False


class Trial(NamedTuple):
    """The nodes from `first` to `last` may change; and their places too, if they `may_move`."""

    nodes: Sequence[Node]
    first: int
    last: int
    may_move: bool
    wants_spirals: bool
    holds_tangents: bool = True


class OldLine:
    """Measures how far points lie to the side of a plan."""

    def __init__(self, alignment: Alignment, span: Span) -> None:
        station = span.start_m + even_stations(span.length_m, 2.0)
        self._places = alignment.places(station)
        self._back = np.exp(-1j * alignment.headings(station))
        self._tree = cKDTree(np.column_stack([self._places.real, self._places.imag]))

    def offsets_m(self, places: Any) -> Floats:
        """The rows of `places` are all but the same, so the first finds the stations of all."""
        first = np.where(np.abs(places[0]) < 1e12, places[0], 0)
        near = self._tree.query(np.column_stack([first.real, first.imag]))[1]
        return np.asarray(((places - self._places[near]) * self._back[near]).imag)


@dataclass
class PlanWindow:
    """The unknowns are each inner PI's move east and north, and its radius."""

    needs: Needs
    trial: Trial
    line: OldLine

    def __post_init__(self) -> None:
        trial = self.trial
        self._from = max(trial.first - _CONTEXT, 0)
        nodes = self._nodes = trial.nodes[self._from : trial.last + _CONTEXT + 1]
        inner = nodes[1:-1]
        self._places = np.array([node.pi.place for node in nodes])
        legs = np.diff(self._places)
        turns = np.angle(legs[1:] * legs[:-1].conj())
        self._hands = np.where(turns < 0, -1.0, 1.0)
        self._is_free = np.array(
            [
                trial.first <= index <= trial.last and not node.is_fixed
                for index, node in enumerate(inner, self._from + 1)
            ]
        )
        self._radii = np.array([node.pi.radius_m or _CORNER_M for node in inner])
        self._spirals = np.array([node.pi[2:4] for node in inner])
        self._far = 1 / np.array([node.pi[4:6] for node in inner])
        self._is_joined = np.array([node.is_joined for node in inner[:-1]], bool)
        self._criteria = self.needs.state.criteria(nodes[trial.first - self._from].span)
        self._wanted = {
            index: curve_needs(
                self.needs,
                node.pi,
                node.span,
                turns[index],
                trial.wants_spirals and bool(self.needs.at(node.span.widened(_SPARE_M))),
            )
            for index, node in enumerate(inner)
            if self._is_free[index]
        }
        self._runoffs_m: dict[int, float] = {}
        self._betweens_m: dict[int, float] = {}
        self._start = np.column_stack([np.zeros((len(inner), 2)), self._radii])
        self._was = self._laid(self._start[None], self._spirals[None])
        for index, wanted in self._wanted.items():
            self._start[index, 2] = max(self._radii[index], wanted.radii_m[0])
        self._betweens_m.clear()  # they follow the radii that the search starts from
        curves = [max(node.span.length_m, 30.0) / 7 for node in inner]
        self._weights = np.sqrt(
            np.append(np.repeat(curves, 7), np.maximum(self._was.tangent_m[0], 10.0))
        )

    def solved(self) -> tuple[list[Pi], float, float] | None:
        """All the plan's PIs, the movement, and its greatest; None if there is no room."""
        is_free = self._is_free[:, None] & np.array([self.trial.may_move] * 2 + [True])
        found = least_move(self._model, self._start.ravel(), is_free.ravel())
        if found is None:
            return None
        unknowns = self._tidied(found.reshape(-1, 3), is_free)
        spirals = self._spirals_m(unknowns[None, :, 2])[0]
        spirals = np.where(spirals == self._spirals, spirals, self._rounded(spirals))
        moves = self._model(unknowns.reshape(1, -1))[0][0][: len(self._weights)]
        far = self._curvatures(unknowns[None, :, 2])[0]
        pis = [node.pi for node in self.trial.nodes]
        for index, (east, north, radius) in enumerate(unknowns.tolist()):
            if self._is_free[index] or spirals[index].any():
                ends = [1 / each if each else math.inf for each in far[index, ::2].tolist()]
                was = pis[self._from + index + 1]
                ends = [a if math.isclose(a, b) else b for a, b in zip(was[4:], ends)]
                place = was.place + complex(east, north)
                pis[self._from + index + 1] = Pi(place, radius, *spirals[index].tolist(), *ends)
        return pis, float(np.linalg.norm(moves)), float(np.abs(moves / self._weights).max())

    def _rounded(self, spirals_m: Floats) -> Floats:
        """The arcs of a compound curve must go on meeting, so its spirals are left as solved."""
        return spirals_m if self._is_joined.any() else np.ceil(spirals_m - 1e-3)

    def _tidied(self, unknowns: Floats, is_free: Floats) -> Floats:
        """Radii in whole metres, and no change too slight to matter, where that still fits."""
        is_slight = np.abs(unknowns - self._start) < (0.05, 0.05, 1.0)
        tidy = np.column_stack([unknowns[:, :2], np.floor(unknowns[:, 2] + 1e-3)])
        tidy = np.where(is_slight, self._start, tidy)
        if self._model(tidy.reshape(1, -1))[1].min() > -_HELD_WITHIN_M / 10:
            return tidy
        is_free = is_free & ~is_slight & (True, True, False)
        found = least_move(self._model, tidy.ravel(), is_free.ravel()) if is_free.any() else None
        if found is None:
            return tidy if not self._is_joined.any() and not is_free.any() else unknowns
        return found.reshape(-1, 3)

    def _spirals_m(self, radii_m: Floats) -> Floats:
        spirals = np.repeat(self._spirals[None], len(radii_m), axis=0)
        for index, wanted in self._wanted.items():
            needed = wanted.spiral_m(radii_m[:, index])[:, None]
            spirals[:, index] = np.maximum(needed, self._spirals[index] * self.needs.is_sparing)
        for index in np.flatnonzero(self._is_free[:-1] | self._is_free[1:]).tolist():
            if self._is_joined[index]:
                spirals[:, index, 1], spirals[:, index + 1, 0] = self._between_m(index), 0.0
            elif self._is_close_reverse(index) and (ratio := self._criteria.reverse_spiral_ratio):
                pair = radii_m[:, index : index + 2]
                own = np.column_stack([spirals[:, index, 1], spirals[:, index + 1, 0]])
                alike = (own * pair).max(axis=1, keepdims=True) / (0.98 * ratio.best) ** 2 / pair
                own = np.where(
                    own.all() & self._is_free[index : index + 2], np.fmax(own, alike), own
                )
                spirals[:, index, 1], spirals[:, index + 1, 0] = own.T
        return spirals

    def _is_close_reverse(self, index: int) -> bool:
        """Near enough to count as one, or to do so once the curves have grown."""
        is_near = self._was.tangent_m[0, index + 1] < 2 * self._criteria.curve_length_m.value
        return bool(self._hands[index] != self._hands[index + 1] and is_near)

    def _between_m(self, index: int) -> float:
        """The spiral between two arcs of a compound curve, if they need one."""
        if index not in self._betweens_m:
            self._betweens_m[index] = self._needed_between_m(index)
        return self._betweens_m[index]

    def _needed_between_m(self, index: int) -> float:
        sharp, flat = sorted(self._start[index : index + 2, 2].tolist())
        own = float(self._spirals[index, 1])
        if not own and not (self.trial.wants_spirals and self._criteria.compound_ratio):
            return 0.0
        needed = spiral_between_m(sharp, flat, self._criteria)
        return max(own, max(math.ceil(needed.value), SHORTEST_SPIRAL_M) if needed else 0.0)

    def _curvatures(self, radii_m: Floats) -> Floats:
        own = 1 / radii_m
        start, end = (np.repeat(each[None], len(own), axis=0) for each in self._far.T)
        for index in np.flatnonzero(self._is_joined & (self._is_free[:-1] | self._is_free[1:])):
            end[:, index] = own[:, index + 1] * bool(self._between_m(int(index)))
        return np.stack([start, own, end], axis=-1)

    def _laid(self, unknowns: Floats, spirals_m: Floats) -> Bends:
        places = np.repeat(self._places[None], len(unknowns), axis=0)
        places[:, 1:-1] += unknowns[..., 0] + 1j * unknowns[..., 1]
        return lay_out(places, self._hands, self._curvatures(unknowns[..., 2]), spirals_m)

    def _model(self, rows: Floats) -> tuple[Floats, Floats]:
        unknowns = rows.reshape(len(rows), -1, 3)
        spirals = self._spirals_m(unknowns[..., 2])
        laid = self._laid(unknowns, spirals)
        ends = np.repeat(self._places[None, [0, -1]], len(rows), axis=0)
        middles = (
            np.hstack([ends[:, :1], laid.points[..., -1]])
            + np.hstack([laid.points[..., 0], ends[:, 1:]])
        ) / 2
        points = np.hstack([laid.points.reshape(len(rows), -1), middles])
        moves = [
            self.line.offsets_m(points) * self._weights,
            ((unknowns - self._start) * _RELUCTANCE).reshape(len(rows), -1),
        ]
        margins = [
            *self._curve_margins(unknowns[..., 2], spirals, laid),
            *self._leg_margins(unknowns, spirals, laid),
        ]
        return np.hstack(moves), np.column_stack(margins)

    def _curve_margins(self, radii_m: Floats, spirals_m: Floats, laid: Bends) -> list[Floats]:
        length = laid.arc_m + spirals_m.sum(axis=-1)
        was = self._was.arc_m[0] + self._spirals.sum(axis=-1)
        usual = np.minimum(was, np.nan_to_num(self._criteria.curve_length_m.value))
        is_compound = np.append(self._is_joined, False) | np.append(False, self._is_joined)
        least_arc = np.nan_to_num(self._criteria.compound_arc_length_m.value)
        margins = []
        for index, arc in enumerate(laid.arc_m.T):
            if not (wanted := self._wanted.get(index)):
                margins.append(arc - min(self._was.arc_m[0, index], least_arc * is_compound[index]))
                margins.append(length[:, index] - usual[index] + _HELD_WITHIN_M)
                continue
            spare = _SPARE_M * (1 + laid.turn[:, index])
            margins.append(radii_m[:, index] - wanted.radii_m[0])
            margins.append(arc - spare - least_arc * is_compound[index])
            if not is_compound[index]:
                has_it = was[index] >= wanted.length_m
                margins.append(length[:, index] - wanted.length_m - spare * (not has_it))
        return margins

    def _leg_margins(self, unknowns: Floats, spirals_m: Floats, laid: Bends) -> list[Floats]:
        margins, count = [], len(self._radii)
        shifts = np.pad(unknowns[..., 0] + 1j * unknowns[..., 1], ((0, 0), (1, 1)))
        for leg, tangent in enumerate(laid.tangent_m.T):
            was, pair = self._was.tangent_m[0, leg], (leg - 1, leg)
            is_inner, is_free = 0 < leg < count, any(each in self._wanted for each in pair)
            if is_inner and self._is_joined[leg - 1]:
                goal = 0.0 if is_free else was
                margins += [tangent - goal + 5e-4, goal + 5e-5 - tangent]
                if (ratio := self._criteria.compound_ratio) and not spirals_m[0, leg - 1, 1]:
                    first, second = unknowns[:, leg - 1, 2], unknowns[:, leg, 2]
                    most = 0.98 * ratio.value
                    margins += [most * first - second, most * second - first]
            elif is_free:
                margins.append(tangent - self._gap_m(leg, spirals_m[0]) - _SPARE_M)
            else:
                margins.append(tangent - min(was, TOKEN_TANGENT_M) + _HELD_WITHIN_M)
            if was > _HELD_M and self.trial.holds_tangents:
                along = self._places[leg + 1] - self._places[leg]
                for across in (shifts[:, leg : leg + 2] * abs(along) / along).imag.T:
                    margins += [_HELD_WITHIN_M - across, _HELD_WITHIN_M + across]
        return margins

    def _gap_m(self, leg: int, spirals_m: Floats) -> float:
        """The least tangent between two curves."""
        if not 0 < leg < len(self._radii):
            return 0.0
        bare = [index for index, end in ((leg - 1, 1), (leg, 0)) if not spirals_m[index, end]]
        if self._hands[leg - 1] == self._hands[leg]:
            return TOKEN_TANGENT_M * (len(bare) == 2)
        for index in bare:
            if index not in self._runoffs_m:
                node, turn = self._nodes[index + 1], float(self._was.turn[0, index])
                wanted = self._wanted.get(index) or curve_needs(
                    self.needs, node.pi, node.span, turn, False
                )
                self._runoffs_m[index] = wanted.runoff_m
        return sum(self._runoffs_m[index] for index in bare)
