"""A design profile from a table of PVIs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError, RouteError
from ...base.text import Text, metres
from ...geometry.chainage import Chainage, places_of
from ...geometry.profile import Profile, Pvi
from ...geometry.route import Route
from ..pvis import checked_profile
from .choice import Choice
from .curve_rows import marks_of, with_ends_folded
from .curve_sizes import CURVE_KINDS, sized_pvis
from .numbers import tidy
from .profile_columns import PROFILE_LAYOUT
from .rows import Row, at_row
from .sheets import Sheet
from .table import Table, listed, read_table

# A profile's ends may miss the route's by this share of its length, or by this many metres.
# Larger is quieter about lines drawn a little long, and about a wrong start chainage too.
_END_SHARE, _END_M = 0.05, 20.0
# No road lies outside these, so a number beyond them has been misread.
LOWEST_M, HIGHEST_M = -500.0, 8900.0
# Larger knows coarsely rounded grade lengths for what they are, and may take curves for them.
_SAME_RUN_M = 0.5
_SAME_STATION_M = 1e-3
# More notes on single rows name more slips, and bury the other notes.
_MOST_ROW_NOTES = 10


@dataclass(frozen=True)
class ProfileTable:
    """`pvis` are the rows under each route's name, or under "" for any route.

    `reading` tells how it was read; `doubts` name what was guessed or left out.
    `guessed_lengths` names the columns that were only guessed to be curve lengths.
    """

    name: str
    pvis: dict[str, list[Row]]
    reading: Text
    doubts: list[Text]
    guessed_lengths: str = ""

    def applied_to(self, route: Route) -> Route:
        """The route with its profile."""
        if (key := self._key(route)) is None:
            raise RouteError(
                Text(
                    "The profile table has rows only for {names}; check the route's name.",
                    names=listed(rows[0].typed.get("route", k) for k, rows in self.pvis.items()),
                )
            )
        pvis = list(self._profile(key, route.chainage)[0].pvis)
        for end, at in zip((0, -1), route.span):  # rounding must not leave an end without a height
            if abs(pvis[end].station_m - at) < _SAME_STATION_M:
                pvis[end] = replace(pvis[end], station_m=at)
        return replace(route, profile=Profile(tuple(pvis)))

    def _profile(self, key: str, chainage: Chainage) -> tuple[Profile, list[Text]]:
        """The profile of one of `pvis`, and notes on its rows."""
        rows = self.pvis[key]
        if key and len(rows) == 1:
            problem = Text('It is the only row of route "{route}"; check the name.', route=key)
            raise RouteError(at_row(self.name, rows[0].number, problem))
        distances, notes = placed_rows(self.name, rows, chainage)

        def refuse(at: int, problem: Text) -> InputError:
            return InputError(at_row(self.name, rows[at].number, problem))

        def refuse_curve(at: int, problem: Text) -> InputError:
            if self.guessed_lengths:
                problem = Text(
                    "{problem} Column {column} was taken for the curve's length; if it is the "
                    "radius or K, choose that, or head it so.",
                    problem=problem,
                    column=self.guessed_lengths,
                )
            return refuse(at, problem)

        # Stations out of order would make nonsense of the grades, and so of the curves.
        checked_profile([Pvi(distance, 0.0, 0.0, 0.0) for distance in distances], refuse)
        pvis, disagreements = sized_pvis(self.name, rows, distances)
        return checked_profile(pvis, refuse_curve), _first_few(self.name, notes + disagreements)

    def doubts_for(self, routes: Sequence[Route]) -> list[Text]:
        """The table's own doubts, and all that does not fit these routes."""
        notes, keys = list(self.doubts), [self._key(route) for route in routes]
        for route, key in zip(routes, keys):
            if key is not None:
                with suppress(InputError):  # `applied_to` raises it
                    profile, of_rows = self._profile(key, route.chainage)
                    notes += [*of_rows, *_extent_notes(profile, route)]
        notes += [
            Text(
                '{name}: no route is named "{route}", so these rows are not used: {rows}.',
                name=self.name,
                route=key,
                rows=listed(row.number for row in rows),
            )
            for key, rows in self.pvis.items()
            if key not in keys
        ]
        return notes

    def row_doubts(self) -> list[Text]:
        """Notes on single rows, before any route is known. Raises InputError for a bad profile."""
        notes = []
        for key, rows in self.pvis.items():
            first, last = (row.values["station"].amount for row in (rows[0], rows[-1]))
            chainage = Chainage(first, ((0.0, first),), (0,)) if last < first else Chainage()
            notes += self._profile(key, chainage)[1]
        return notes

    def _key(self, route: Route) -> str | None:
        return next((key for key in (tidy(route.name), "") if key in self.pvis), None)


def parse_profile_table(
    sheets: Sequence[Sheet], name: str, choice: Choice, in_feet: bool
) -> ProfileTable:
    """`in_feet` holds unless the table shows its unit. Raises InputError for what is unclear."""
    table = read_table(sheets, name, PROFILE_LAYOUT, choice, in_feet)
    routes, doubts = _by_route(_without_grade_lengths(table))
    for key, rows in routes.items():
        routes[key], notes = with_ends_folded(table.name, rows)
        doubts += _first_few(table.name, notes)
    inner = [row for rows in routes.values() for row in rows[1:-1]]
    if inner and not any(
        kind in row.values or kind in row.faults for row in inner for kind in CURVE_KINDS
    ):
        if table.unknown:
            raise InputError(
                Text(
                    "{name} gives no curves, but has columns of numbers that were not understood: "
                    "{columns}. Choose what they hold, or head them Curve length, Radius or K.",
                    name=table.name,
                    columns=listed(table.unknown),
                )
            )
        doubts.append(
            Text("{name} gives no curves, so its grades meet at angles.", name=table.name)
        )
    lengths = listed(column for column in table.guessed if column.kind == "length")
    return ProfileTable(table.name, routes, table.reading, doubts, lengths)


def _first_few(name: str, notes: list[Text]) -> list[Text]:
    if more := notes[_MOST_ROW_NOTES:]:
        last = Text("{name}: more rows are in doubt: {count}.", name=name, count=len(more))
        return [*notes[:_MOST_ROW_NOTES], last]
    return notes


def _without_grade_lengths(table: Table) -> Table:
    """A column headed only Length or Tangent may hold the distances from PVI to PVI."""
    stations = [row.values["station"].amount for row in table.rows if "station" in row.values]
    runs = np.abs(np.diff(stations))
    for kind in ("length", "tangent"):
        given = [row.values[kind].amount for row in table.rows if kind in row.values]
        given = [amount for amount in given if amount]
        if len(given) == len(runs) > 0 and np.allclose(given, runs, rtol=0, atol=_SAME_RUN_M):
            note = Text(
                "{name}: the {kind} is the distance between PVIs in every row, so it is not used.",
                name=table.name,
                kind=PROFILE_LAYOUT.kinds[kind].label,
            )
            rows = [
                replace(row, values={key: row.values[key] for key in row.values.keys() - {kind}})
                for row in table.rows
            ]
            table = replace(table, rows=rows, doubts=[*table.doubts, note])
    return table


def _by_route(table: Table) -> tuple[dict[str, list[Row]], list[Text]]:
    """A route's name holds until the next; a grade between two PVIs belongs to the first."""
    routes: dict[str, list[Row]] = {}
    route, doubts = "", list(table.doubts)
    for row in table.rows:
        route = row.labels.get("route", route)
        rows, problem = routes.setdefault(route, []), None
        if "station" not in row.values:
            if any(row.values[kind].amount for kind in CURVE_KINDS if kind in row.values):
                problem = Text("It has a curve, but no station or elevation; fill them in.")
            elif rows and "grade" in row.values:
                values = {**rows[-1].values, "grade_out": row.values["grade"]}
                rows[-1] = replace(rows[-1], values=values)
        elif not LOWEST_M <= row.values["elevation"].amount <= HIGHEST_M:
            problem = Text(
                "No road lies at an elevation of {height}; check its unit and decimal mark.",
                height=metres(row.values["elevation"].amount),
            )
        elif rows and rows[-1].values == row.values and marks_of(rows[-1]) == marks_of(row):
            doubts.append(
                at_row(table.name, row.number, Text("It repeats the row before, and is not used."))
            )
        else:
            rows.append(row)
        if problem:
            raise InputError(at_row(table.name, row.number, problem))
    return {route: rows for route, rows in routes.items() if rows}, doubts


def placed_rows(
    name: str, rows: Sequence[Row], chainage: Chainage
) -> tuple[list[float], list[Text]]:
    """Each row's distance along the route: the first place of its station past the row before.

    Of two places with one station, a column of distances may choose.
    """
    distances: list[float] = []
    notes = []
    for row in rows:
        station = row.values["station"].amount
        found, stated = places_of(chainage, station), row.values.get("distance")
        if stated and abs(chainage.at(stated.amount) - station) < _SAME_STATION_M:
            found = [stated.amount]
        places = found or [chainage.distance_m(station)]
        if not found and places[0] > 0:  # a station before the route's start is not skipped
            problem = Text("A station equation of the route skips its station; check it.")
            raise InputError(at_row(name, row.number, problem))
        place = next((at for at in places if not distances or at > distances[-1]), places[0])
        if max(places) - min(places) > _SAME_STATION_M:
            problem = Text(
                "A station equation makes its station occur twice; it is placed {distance} from "
                "the route's start.",
                distance=metres(place),
            )
            notes.append(at_row(name, row.number, problem))
        distances.append(place)
    return distances, notes


def _extent_notes(profile: Profile, route: Route) -> Iterator[Text]:
    first, last = profile.pvis[0].station_m, profile.pvis[-1].station_m
    if max(abs(first), abs(last - route.length_m)) > max(_END_M, _END_SHARE * route.length_m):
        yield Text(
            "The profile runs from {first} to {last} along route {name}, which is {length} long; "
            "check the start chainage, and the unit and form of the stations.",
            name=route.name,
            first=metres(first),
            last=metres(last),
            length=metres(route.length_m),
        )
