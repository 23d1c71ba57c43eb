"""Designs for all the routes of a job, from their lines or from a table of PIs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..core.base.errors import InputError, RouteError
from ..core.base.progress import Progress
from ..core.base.text import Quantity, Text
from ..core.design.corners import is_sketch
from ..core.formats.tables.pi_table import PiTable
from ..core.geometry.route import Route
from ..core.review.designing import designed_route, with_exact_elements
from .inputs.centrelines import Centrelines
from .job import Job

MOST_DESIGNED_M = 1_000_000.0  # more would take hours


def refuse_too_long(length_m: float) -> None:
    """Raises InputError for more road than one run designs or mends."""
    if length_m > MOST_DESIGNED_M:
        raise InputError(
            Text(
                "One run designs or mends up to {most}, and these routes are {length} long; take "
                "fewer at a time.",
                most=Quantity(MOST_DESIGNED_M / 1000, "km"),
                length=Quantity(length_m / 1000, "km"),
            )
        )


def routes_of_table(table: PiTable, lines: Centrelines, job: Job) -> tuple[list[Route], list[Text]]:
    """Numbered and named as `lines` would be, with the table's doubts."""
    routes = [
        replace(table.design(name, job.frame), name=name or lines.layer_name).route(job.frame)
        for name in table.rows
    ]
    return list(map(lines.numbered, routes)), list(table.doubts)


def designed_routes(
    job: Job, routes: Sequence[Route], notes: list[Text], progress: Progress
) -> list[Route]:
    """Each with exact elements. Those that cannot be designed are added to `notes`, unless all."""
    refuse_too_long(sum(route.length_m for route in routes))
    job.check_table_serves(routes)
    designed, tabled, errors = [], list(routes), list[InputError]()
    for done, route in enumerate(routes):
        share = progress.part(done / len(routes), (done + 1) / len(routes))
        try:
            # Curves shorten a sketch, and a table's stations are those of its design.
            if job.tables and is_sketch(route):
                drawn = replace(route, heights_m=None) if job.table else route
                tabled[done] = with_exact_elements(drawn, job.settings, share.part(0, 0))
            own = job.with_tables(tabled[done])
            designed.append(designed_route(own, job.terrain, job.settings, job.surroundings, share))
        except RouteError as error:
            errors.append(error)
            notes.append(
                Text("Route {name} was not designed. {reason}", name=route.name, reason=error.text)
            )
    if not designed:
        raise errors[0]
    notes += job.table_doubts(tabled)
    return designed
