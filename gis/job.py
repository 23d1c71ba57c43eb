"""A review of many routes, from its inputs to its file. It may run on any thread."""

from __future__ import annotations

import hashlib
import os
import uuid
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any

from ..core.base.errors import InputError, RouteError
from ..core.base.progress import Cancelled, Progress
from ..core.base.text import Text
from ..core.formats.tables.profile_table import ProfileTable
from ..core.formats.tables.superelevation_table import SuperelevationTable
from ..core.geometry.frame import Frame
from ..core.geometry.route import Route, approaches_of
from ..core.geometry.shifts import Shift
from ..core.review.junctions import junctions_digest, stray_side_roads
from ..core.review.mismatches import flat_obstacles, unused_overheads, unused_points
from ..core.review.review import review_route
from ..core.standards.costs import Weights
from ..core.standards.settings import Settings, criteria_at, standard_of
from ..core.standards.standard import digest_of, reading_notes
from ..core.terrain.surroundings import Surroundings
from .inputs.line_digest import LINE_DIGEST
from .inputs.raster_terrain import RasterTerrain
from .store.outputs import IS_EDITED
from .store.rows import review_rows
from .store.saved_review import SavedReview
from .store.sources import absolute
from .store.writer import RouteRows, changed_review, new_review
from .support.plugin_files import plugin_version
from .wording.language import Voice, interface_language


@dataclass(frozen=True, eq=False)
class Job:
    """`parameters` are the algorithm's, as text and numbers, so that it can be run again.

    `line_digest` is of the features that the routes were read from, if they come from a layer.
    """

    settings: Settings
    terrain: RasterTerrain | None
    crs: str | None
    source_name: str
    parameters: Mapping[str, Any]
    weights: Weights
    surroundings: Surroundings = field(default_factory=Surroundings)
    table: ProfileTable | None = None
    language: str = field(default_factory=interface_language)
    shifts: tuple[Shift, ...] = ()
    superelevation: SuperelevationTable | None = None
    line_digest: str | None = None

    @property
    def voice(self) -> Voice:
        return Voice(self.language, standard_of(self.settings).is_customary)

    @property
    def frame(self) -> Frame:
        return Frame(self.crs, self.shifts)

    def write(
        self,
        path: Path,
        routes: Sequence[Route],
        notes: list[Text],
        progress: Progress,
        keep_alignments: bool = False,
    ) -> None:
        """Routes that cannot be reviewed are added to `notes`, unless none can."""
        notes += self._mismatches(routes)
        with new_review(path, self.frame, self.voice, keep_alignments) as writer:
            for rows in self.reviewed(routes, notes, progress.part(0, 0.97)):
                writer.add(rows)
            if keep_alignments:
                writer.add_alignments(routes)
            writer.finish(self.record(uuid.uuid4().hex, path), self._notes(notes))
            progress.reached(1.0)

    def update(
        self, review: SavedReview, routes: Sequence[Route], notes: list[Text], progress: Progress
    ) -> None:
        """Review again the routes that differ from those saved."""
        notes += self._mismatches(routes)
        saved = {
            row["route"]: row["fingerprint"]
            for row in SavedReview(review.path, self.language).routes
        }
        kept = {route.name for route in routes if saved.get(route.name) == self.fingerprint(route)}
        try:
            reviewed_rows = list(
                self.reviewed(
                    [route for route in routes if route.name not in kept], notes, progress
                )
            )
        except RouteError:
            if not kept:
                raise
            reviewed_rows = []
        with changed_review(review.path, self.frame, self.voice) as writer:
            writer.remove(saved.keys() - kept)
            if writer.run_id() != review.run_id:
                raise Cancelled  # a newer run has replaced the file
            for rows in reviewed_rows:
                writer.add(rows)
            writer.finish(self.record(review.run_id, review.path), self._notes(notes))
            progress.check()

    def revise(
        self,
        review: SavedReview,
        routes: Mapping[str, Route | None],
        progress: Progress,
        more_rows: Sequence[RouteRows] = (),
    ) -> None:
        """Put these routes in the review and its `alignments`; None removes one. Others stay.

        `more_rows` are of these routes too, and are written with those of their review.
        """
        present, notes = [route for route in routes.values() if route], list[Text]()
        reviewed_rows = [*self.reviewed(present, notes, progress), *more_rows]
        if notes:
            raise RouteError(notes[0])
        with changed_review(review.path, self.frame, self.voice, with_alignments=True) as writer:
            if writer.run_id() != review.run_id:
                raise Cancelled  # a newer run has replaced the file
            writer.remove(routes)
            writer.remove_alignments(routes)
            for rows in reviewed_rows:
                writer.add(rows)
            writer.add_alignments(present)
            writer.finish(
                self.record(review.run_id, review.path) | {IS_EDITED: True}, self._notes([])
            )

    @property
    def tables(self) -> list[ProfileTable | SuperelevationTable]:
        """Those that were given, of the profile and of the superelevation."""
        return [each for each in (self.table, self.superelevation) if each]

    def table_doubts(self, routes: Sequence[Route]) -> list[Text]:
        """What was guessed in the tables, and all in them that does not fit these routes."""
        return [note for table in self.tables for note in table.doubts_for(routes)]

    def _mismatches(self, routes: Sequence[Route]) -> list[Text]:
        """Notes on what was given and serves none of these routes."""
        around, section = self.surroundings, self.settings.section
        return [
            *self.table_doubts(routes),
            *stray_side_roads(routes, around, section),
            *unused_overheads(around.overheads, routes, section),
            *unused_points(around, routes),
            *flat_obstacles(around),
        ]

    def with_tables(self, route: Route) -> Route:
        """The route with what the tables give it."""
        for table in self.tables:
            route = table.applied_to(route)
        return route

    def check_table_serves(self, routes: Sequence[Route]) -> None:
        """Raises InputError if a profile table that names no route would have to serve several."""
        if self.table and "" in self.table.pvis and len(routes) > 1:
            raise InputError(
                Text(
                    "One profile table cannot serve {count} routes; select one route, or add a "
                    "Route column.",
                    count=len(routes),
                )
            )

    def reviewed(
        self, routes: Sequence[Route], notes: list[Text], progress: Progress
    ) -> Iterator[RouteRows]:
        """One route at a time, so that memory does not grow with their number."""
        self.check_table_serves(routes)
        total, done = sum(route.length_m for route in routes), 0.0
        errors = []
        for route in routes:
            share = progress.part(done / total, (done := done + route.length_m) / total)
            try:
                review = review_route(
                    self.with_tables(route),
                    self.terrain,
                    self.settings,
                    surroundings=self.surroundings,
                    progress=share,
                )
            except RouteError as error:
                errors.append(error)
                notes.append(
                    Text(
                        "Route {name} was not reviewed. {reason}",
                        name=route.name,
                        reason=error.text,
                    )
                )
            else:
                yield review_rows(review, self.voice, self.fingerprint(route))
        if errors and len(errors) == len(routes):
            raise errors[0]

    def fingerprint(self, route: Route) -> str:
        """It changes when the route's line, design or speed, or a road that leads to it does."""
        heights = b"" if route.heights_m is None else route.heights_m.tobytes()
        details = repr(
            (route.bridges, route.tunnels, route.speeds, criteria_at(self.settings).speed)
        )
        details += repr((self.shifts, route.chainage, route.plan, route.profile))
        details += repr((route.carriageways, route.superelevation, route.lit))
        details += junctions_digest(route, self.surroundings)
        for legs in (legs for end in approaches_of(route) for legs in end):
            details += repr([(leg.from_m, leg.to_m, leg.route.length_m) for leg in legs])
        return hashlib.sha256(route.line.points.tobytes() + heights + details.encode()).hexdigest()[
            :16
        ]

    def input_notes(self) -> list[Text]:
        of_table = [table.reading for table in self.tables]
        return of_table + ([self.terrain.unit_note] if self.terrain else [])

    def input_warnings(self) -> list[Text]:
        rasters = (self.terrain, self.surroundings.surface)
        notes = [note for each in rasters if isinstance(each, RasterTerrain) for note in each.notes]
        return notes + reading_notes(standard_of(self.settings))

    def _notes(self, of_lines: list[Text]) -> list[Text]:
        return list(dict.fromkeys(self.input_notes() + self.input_warnings())) + of_lines

    def record(self, run_id: str, path: Path) -> dict[str, Any]:
        standard, criteria, traffic = (
            standard_of(self.settings),
            criteria_at(self.settings),
            self.settings.traffic,
        )
        return {
            "run_id": run_id,
            "folder": os.path.dirname(os.path.abspath(path)),
            "plugin_version": plugin_version(),
            "created": datetime.now().astimezone().isoformat(timespec="seconds"),
            "crs": self.crs,
            "centreline": self.source_name,
            LINE_DIGEST: self.line_digest,
            "dem": self.terrain and self.terrain.name,
            "dem_source": self.terrain and absolute(self.terrain.source),
            "dem_crs": self.terrain and self.terrain.grid.crs,
            "datum_shifts": self.shifts,
            "standard_name": standard.name,
            "standard_digest": digest_of(standard),
            "customary": standard.is_customary,
            "chainage_style": standard.chainage_style,
            "speeds": standard.speeds(self.settings.road_class),
            "settings": {
                **asdict(self.settings),
                "speed": criteria.speed,
                "emax_pct": criteria.emax_pct,
            },
            "speed_kmh": criteria.speed_kmh,
            "traffic": {
                "design_hour_vehicles": traffic.design_hour_vehicles,
                "heavy_vehicle_factor": traffic.heavy_vehicle_factor,
                "lanes_needed": traffic.lanes_needed,
            }
            if traffic.daily_vehicles
            else None,
            "weights": asdict(self.weights),
            "parameters": dict(self.parameters),
        }
