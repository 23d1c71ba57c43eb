"""Routes from a line layer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from qgis.core import QgsFeature, QgsFields

from ...core.base.arrays import Floats
from ...core.base.errors import InputError, RouteError
from ...core.base.progress import Progress
from ...core.base.text import Text
from ...core.formats import stored_design
from ...core.formats.lines.joining import Piece, join_pieces, named_apart, skipped
from ...core.geometry.chainage import Chainage
from ...core.geometry.frame import height_unit_m
from ...core.geometry.route import Route
from ...core.standards.settings import Settings, standard_of
from ..support.compat import LINE_GEOMETRY
from ..support.geometry import curve_points
from .attributes import BRIDGE_FIELDS, TUNNEL_FIELDS, design_speed, field_index, is_tagged, text_of
from .lane_fields import LaneFields
from .line_digest import LineDigest
from .stated_speeds import at_stated_speeds


@dataclass(frozen=True)
class Centrelines:
    """Features, to be read once, and how to read them. `names` replace the name field's, by id.

    `lane_fields` has the fields that were chosen for the cross-section, by their OSM tags.
    """

    features: Iterable[QgsFeature]
    fields: QgsFields
    layer_name: str
    crs: str | None
    settings: Settings
    name_field: str = ""
    bridge_field: str = ""
    tunnel_field: str = ""
    speed_field: str = ""
    start_chainage_m: float | None = None
    reverse: bool = False
    names: Mapping[int, str] = field(default_factory=dict)
    only_ids: frozenset[int] | None = None
    z_unit: str = "auto"
    chainage_from_m: bool = False
    lane_fields: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def digest(self) -> LineDigest:
        """Of the features that have been read."""
        return LineDigest(self.fields)

    def read(self, progress: Progress) -> tuple[list[Route], list[Text]]:
        """The routes, and notes on what was left out or changed."""
        notes: list[Text] = []
        designs: list[Route] = []
        stored = self.fields.lookupField(stored_design.FIELD)
        if self.crs is None and stored < 0:
            raise InputError(
                Text(
                    "The centreline has no CRS; set the layer's CRS, or give it as CENTRELINE_CRS."
                )
            )
        if self.chainage_from_m and (self.reverse or self.start_chainage_m is not None):
            raise InputError(
                Text(
                    "M values set both the start and the direction of chainage; clear the start "
                    "chainage and the reversal, or do not use M values."
                )
            )

        def loose_pieces() -> Iterator[Piece]:
            for feature, pieces in self._features(notes):
                elements = text_of(feature[stored]) if stored >= 0 else ""
                if not elements or len(pieces) > 1:
                    yield from pieces
                    continue
                try:
                    designs.append(self._design(pieces[0], elements))
                except RouteError as error:
                    notes.append(skipped(pieces[0].label, error.text))

        joined, more_notes = join_pieces(loose_pieces(), self.crs, progress, self._z_unit)
        notes += more_notes
        if not (designs or joined):
            advice = Text("The centreline has no usable lines; choose a line layer with features.")
            raise InputError(
                Text("{first} {second}", first=advice, second=notes[0]) if notes else advice
            )
        routes = designs + joined
        if len(routes) == 1 and not routes[0].name:
            routes = [replace(routes[0], name=self.layer_name)]
        return [self.numbered(route) for route in named_apart(routes)], list(dict.fromkeys(notes))

    @property
    def _z_unit(self) -> str:
        """The plugin writes its own alignments in metres, unless their CRS has a unit of height."""
        is_own = self.fields.lookupField(stored_design.FIELD) >= 0
        is_unstated = self.z_unit == "auto" and not height_unit_m(self.crs)
        return "m" if is_own and is_unstated else self.z_unit

    def _features(self, notes: list[Text]) -> Iterator[tuple[QgsFeature, list[Piece]]]:
        fields = self.fields
        is_import = fields.lookupField(stored_design.FIELD) >= 0
        name = field_index(fields, self.name_field, ("name",) if is_import else ())
        bridge = field_index(fields, self.bridge_field, BRIDGE_FIELDS)
        tunnel = field_index(fields, self.tunnel_field, TUNNEL_FIELDS)
        speed = field_index(fields, self.speed_field)
        lanes = LaneFields(fields, self.lane_fields, self.settings)
        for feature in self.features:
            if self.only_ids is not None and feature.id() not in self.only_ids:
                continue
            self.digest.add(feature)
            label, geometry = str(feature.id()), feature.geometry()
            if geometry.isEmpty() or geometry.type() != LINE_GEOMETRY:
                notes.append(skipped(label, Text("It has no line.")))
                continue
            details = (
                self.names.get(feature.id()) or (text_of(feature[name]) if name >= 0 else ""),
                is_tagged(feature, bridge, "bridge"),
                is_tagged(feature, tunnel, "tunnel"),
                self._speed(text_of(feature[speed]), notes) if speed >= 0 else None,
            )
            across = lanes.read(feature)
            parts = (curve_points(part) for part in geometry.constParts() if not part.isEmpty())
            yield (
                feature,
                [
                    Piece(label, self._wanted(rows, notes), *details, turns, *across)
                    for rows, turns in parts
                ],
            )
        notes += lanes.notes()

    def _wanted(self, vertices: Floats, notes: list[Text]) -> Floats:
        """With their M values only if those are to be the chainage."""
        if self.chainage_from_m:
            return vertices
        if self.start_chainage_m is None and np.nan_to_num(vertices[:, 3]).any():
            notes.append(
                Text(
                    "The line's M values are not used. If they are its chainage, choose to take "
                    "chainage from M values."
                )
            )
        return vertices[:, :3]

    def _speed(self, text: str, notes: list[Text]) -> float | None:
        standard = standard_of(self.settings)
        speed = design_speed(
            text, standard.speeds_along_a_route(self.settings.road_class), standard.is_customary
        )
        if text and speed is None:
            notes.append(
                Text(
                    'The speed "{text}" is not a number, so the usual design speed applies there.',
                    text=text,
                )
            )
        elif speed and text not in (f"{speed:g}", f"{speed:g} {standard.speed_unit}"):
            notes.append(
                Text(
                    'The speed "{text}" is checked as {speed}.',
                    text=text,
                    speed=f"{speed:g} {standard.speed_unit}",
                )
            )
        if speed in standard.speeds() and speed not in standard.speeds(self.settings.road_class):
            notes.append(
                Text(
                    "The road class has no design speed of {speed}, so that stretch is checked "
                    "for every class that has.",
                    speed=f"{speed:g} {standard.speed_unit}",
                )
            )
        return speed

    def _design(self, piece: Piece, elements: str) -> Route:
        route = stored_design.with_stored_design(
            Route.from_line(piece.vertices, self.crs, piece.name, self._z_unit), elements
        )
        if piece.speed:
            route = replace(route, speeds=((route.span, piece.speed),))
        elif not route.speeds:
            route = at_stated_speeds(route, self.settings)
        whole = (route.span,)
        return replace(
            route,
            bridges=whole if piece.bridge else route.bridges,
            tunnels=whole if piece.tunnel else route.tunnels,
            carriageways=((route.span, piece.carriageway),)
            if piece.carriageway
            else route.carriageways,
            lit=whole if piece.lit else route.lit,
        )

    def numbered(self, route: Route) -> Route:
        """In the direction, and from the chainage, that were asked for."""
        route = route.mirrored() if self.reverse else route
        return (
            route
            if self.start_chainage_m is None
            else replace(route, chainage=Chainage(self.start_chainage_m))
        )
