"""From an algorithm's parameters to the values that `gis` and `core` take."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsReferencedPointXY,
    QgsWkbTypes,
)

from ...core.base.errors import InputError
from ...core.base.text import METRES_PER_FOOT, Text
from ...core.formats.tables.numbers import lone_station_m
from ...core.geometry.datums import unshifted_note
from ...core.geometry.frame import Frame
from ...core.standards.costs import Costs, Weights
from ...core.standards.options import options_of
from ...core.standards.section import Section
from ...core.standards.settings import Settings, standard_of
from ...core.standards.traffic import Traffic
from ...core.terrain.areas import Area
from ...core.terrain.surroundings import Surroundings
from ...gis.inputs import other_inputs
from ...gis.inputs.attributes import field_index, legacy_names, stated_z_unit, text_of
from ...gis.inputs.centrelines import Centrelines
from ...gis.inputs.datum_shifts import crs_text, project_frame
from ...gis.inputs.lane_fields import FIELD_PARAMETERS
from ...gis.inputs.overheads import read_overheads
from ...gis.inputs.raster_terrain import RasterTerrain
from ...gis.inputs.reopening import LINE_OPENING, opening_of
from ...gis.inputs.selection import FEATURE_IDS, FEATURE_SHAPES, Selection
from ...gis.inputs.side_roads import read_side_roads
from ...gis.inputs.tables import read_profile_table, read_superelevation_table
from ...gis.job import Job
from ...gis.map.layers import file_and_table
from ...gis.store.outputs import (
    check_output,
    refuse_edited_designs,
    refuse_own_input,
    review_tables,
)
from ...gis.store.sources import absolute
from .base import Parameters
from .overrides import read_overrides

_Group = TypeVar("_Group")


class Inputs:
    """Use it on the main thread, where the project's layers live."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Parameters,
        context: QgsProcessingContext,
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context

    def _as(self, kind: str, name: str) -> Any:
        return getattr(self._algorithm, f"parameterAs{kind}")(self._parameters, name, self._context)

    def is_set(self, name: str) -> bool:
        return bool(text_of(self._parameters.get(name)))

    def text(self, name: str) -> str:
        return self._as("String", name).strip()

    def number(self, name: str) -> float:
        """Zero if it is optional and not set."""
        return self._as("Double", name)

    def source(self, name: str) -> Any:
        source = self._as("Source", name)
        if source is None and (self.is_set(name) or name == "CENTRELINE"):
            raise _unopened(name)
        return source

    def frame(self, crs: str | None, *others: QgsCoordinateReferenceSystem) -> Frame:
        """With the project's datum transformations, those between it and `others` included."""
        return project_frame(crs, self._context.transformContext(), *others)

    def placed(self, name: str, crs: str | None) -> tuple[Any, Frame]:
        """An optional source, and the frame that takes its features to `crs`."""
        source = self.source(name)
        return source, Frame(crs) if source is None else self.frame(crs, source.sourceCrs())

    def point(self, name: str, crs: str | None, notes: list[Text]) -> tuple[float, float]:
        """In `crs`, which is also that of a point that names none. A doubtful datum is noted."""
        given, point = self._parameters.get(name), self._as("Point", name)
        if not (isinstance(given, QgsReferencedPointXY) or "[" in str(given)):
            return point.x(), point.y()
        own, place = self._as("PointCrs", name), np.array([[point.x(), point.y()]])
        source, target = Frame(crs_text(own)), self.frame(crs, own)
        if (note := unshifted_note(source, target, place)) and note not in notes:
            notes.append(note)
        x, y = source.to(target, place)[0].tolist()
        return x, y

    def terrain(self, name: str, crs: str | None) -> RasterTerrain | None:
        layer = self._as("RasterLayer", name) if self.is_set(name) else None
        if layer is None or not layer.isValid():
            if self.is_set(name):
                raise _unopened(name)
            return None
        shifts = self.frame(crs, layer.crs()).shifts
        terrain = RasterTerrain(layer, self.text("DEM_UNIT"), shifts, keeps_zeros=name == "SURFACE")
        if terrain.grid.frame.is_local and not Frame(crs).is_local:
            raise InputError(
                Text(
                    "The DEM {name} has no CRS; set it in the layer's properties.",
                    name=layer.name(),
                )
            )
        return terrain

    def settings(self, profile: str) -> Settings:
        number = self.number
        return Settings(
            standard=self.text("STANDARD_FILE") or self.text("STANDARD"),
            speed=number("SPEED") or None,
            profile=profile,
            road_class=self.text("CLASS"),
            emax_pct=number("EMAX") or None,
            climate=self.text("CLIMATE"),
            vehicle=self.text("VEHICLE") or None,
            decision_case=self.text("DECISION_CASE") or None,
            overrides=read_overrides(self.text("OVERRIDES"), number("MAX_GRADE")),
            aim_for_desirable=self._as("Boolean", "DESIRABLE"),
            section=self._group(Section),
            costs=self._group(Costs),
            traffic=self._group(Traffic),
        )

    def areas(self, crs: str | None) -> list[Area]:
        """Those with a cost per metre, in `crs`."""
        fields = self.text("AREA_KIND_FIELD"), self.text("AREA_COST_FIELD")
        return other_inputs.read_priced_areas(*self.placed("AREAS", crs), *fields)

    def weights(self) -> Weights:
        return self._group(Weights)

    def _group(self, group: type[_Group]) -> _Group:
        kinds = {bool: "Boolean", int: "Int", float: "Double"}
        return group(
            **{
                name: self._as(kinds[type(default)], each.parameter)
                for name, default, each in options_of(group)
            }
        )

    def review(self) -> tuple[Job, Centrelines]:
        """All that `review` needs."""
        has_table = self.is_set("PROFILE_TABLE")
        settings = self.settings("design" if has_table else self.text("PROFILE"))
        in_feet = standard_of(settings).is_customary
        unit_m = METRES_PER_FOOT if in_feet else 1.0
        source, layer = self.source("CENTRELINE"), self._layer("CENTRELINE")
        crs = crs_text(
            self._as("Crs", "CENTRELINE_CRS")
            if self.is_set("CENTRELINE_CRS")
            else source.sourceCrs()
        )
        if settings.profile != "design" and not self.is_set("DEM"):
            raise InputError(Text("Choose a DEM, or set the profile to design."))
        ids = self._parameters.get(FEATURE_IDS)
        lines = Centrelines(
            other_inputs.Snapshot(source),
            source.fields(),
            _stable_name(layer, source),
            crs,
            settings,
            name_field=self.text("NAME_FIELD"),
            bridge_field=self.text("BRIDGE_FIELD"),
            tunnel_field=self.text("TUNNEL_FIELD"),
            speed_field=self.text("SPEED_FIELD"),
            start_chainage_m=_chainage(self.text("START_CHAINAGE"), in_feet),
            reverse=self._as("Boolean", "REVERSE"),
            names=legacy_names(layer, field_index(source.fields(), self.text("NAME_FIELD")))
            if layer
            else {},
            only_ids=frozenset(ids) if ids else None,
            z_unit=self._z_unit(source, layer),
            chainage_from_m=self._as("Boolean", "M_CHAINAGE"),
            lane_fields={tag: self.text(name) for name, tag in FIELD_PARAMETERS.items()},
        )
        surroundings = Surroundings(
            other_inputs.read_points(*self.placed("DECISION_POINTS", crs)),
            other_inputs.read_points(*self.placed("JUNCTIONS", crs)),
            other_inputs.read_control_heights(
                *self.placed("CONTROL_POINTS", crs),
                self.text("CONTROL_FIELD"),
                unit_m,
                stated_z_unit(self._layer("CONTROL_POINTS")),
            ),
            other_inputs.read_obstacles(
                *self.placed("OBSTACLES", crs), self.text("OBSTACLE_FIELD"), unit_m
            ),
            self.terrain("SURFACE", crs),
            self.areas(crs),
            read_side_roads(*self.placed("SIDE_ROADS", crs), self.text("SIDE_CONTROL_FIELD")),
            read_overheads(*self.placed("OVERHEADS", crs), self.text("CLEARANCE_FIELD"), unit_m),
        )
        table = (
            read_profile_table(
                Path(self._as("File", "PROFILE_TABLE")),
                in_feet,
                self.text("PROFILE_SHEET"),
                self.text("PROFILE_COLUMNS"),
            )
            if has_table
            else None
        )
        dem = self.terrain("DEM", crs)
        job = Job(
            settings,
            dem,
            crs,
            source.sourceName(),
            self.storable(),
            self.weights(),
            surroundings,
            table,
            shifts=(dem.grid.frame if dem else self.frame(crs)).shifts,
            superelevation=read_superelevation_table(
                Path(self._as("File", "SUPERELEVATION_TABLE")), in_feet
            )
            if self.is_set("SUPERELEVATION_TABLE")
            else None,
        )
        return job, lines

    def _z_unit(self, source: Any, layer: Any) -> str:
        """As set; else as the layer's vertical CRS states."""
        asked = self.text("Z_UNIT")
        if asked != "auto" or not QgsWkbTypes.hasZ(source.wkbType()):
            return asked
        return stated_z_unit(layer) or asked

    def check_output(self, path: Path, with_alignments: bool = False) -> None:
        """Refuse a review that would replace one of its inputs, or anybody else's data."""
        layers = (
            self._layer(definition.name())
            for definition in self._algorithm.parameterDefinitions()
            if definition.type() == "source" and self.is_set(definition.name())
        )
        read = (_table_read(layer) for layer in layers if layer and layer.providerType() == "ogr")
        tables = review_tables(with_alignments)
        refuse_own_input(path, tables, read)
        check_output(path, tables)
        if with_alignments:
            refuse_edited_designs(path)

    def storable(self) -> Parameters:
        """The parameters that were set, with each layer as its source."""
        stored = self._of_the_line()
        for definition in self._algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if not self.is_set(name) or definition.isDestination():
                continue
            if kind in ("source", "raster"):
                layer = self._layer(name) if kind == "source" else self._as("RasterLayer", name)
                stored[name] = layer and (
                    layer.id()
                    if layer.providerType() == "memory"
                    else absolute(layer.publicSource())
                )
            elif kind == "file":
                stored[name] = absolute(self._as("File", name))
            elif kind == "crs":
                stored[name] = crs_text(self._as("Crs", name))
            elif kind != "point":
                stored[name] = self._as(
                    {"number": "Double", "boolean": "Boolean"}.get(kind, "String"), name
                )
        return stored

    def _of_the_line(self) -> Parameters:
        """What it takes to read the same features of the centreline again."""
        given, ids = self._parameters.get("CENTRELINE"), self._parameters.get(FEATURE_IDS)
        if not self.is_set("CENTRELINE") or (layer := self._layer("CENTRELINE")) is None:
            return {FEATURE_IDS: ids}
        if isinstance(given, QgsProcessingFeatureSourceDefinition) and given.selectedFeaturesOnly:
            ids = sorted(layer.selectedFeatureIds())
        shapes = Selection.of(layer, ids).shapes if ids else None
        return {FEATURE_IDS: ids, FEATURE_SHAPES: shapes, LINE_OPENING: opening_of(layer)}

    def _layer(self, name: str) -> Any:
        given = self._parameters.get(name)
        if isinstance(given, QgsProcessingFeatureSourceDefinition):
            given = given.source
        return self._algorithm.parameterAsVectorLayer({name: given}, name, self._context)


def _unopened(parameter: str) -> InputError:
    return InputError(
        Text("The layer for {parameter} cannot be opened; check its path.", parameter=parameter)
    )


def _table_read(layer: Any) -> tuple[Path, str]:
    """A source that names no table is one by its number, or else the file's first."""
    path, table = file_and_table(layer)
    if not table and path.suffix.lower() == ".gpkg" and (file := ogr.Open(str(path))):
        number = re.search(r"\|layerid=(\d+)", layer.source())
        found = file.GetLayer(int(number[1]) if number else 0)
        table = found.GetName() if found is not None else ""
    return path, table


def _stable_name(layer: Any, source: Any) -> str:
    """The same for a file in the project and by its path."""
    if layer is not None and layer.providerType() == "ogr":
        return file_and_table(layer)[0].stem
    return source.sourceName()


def _chainage(text: str, in_feet: bool) -> float | None:
    if not text:
        return None
    if (value := lone_station_m(text, in_feet)) is None:
        raise InputError(
            Text(
                'The start chainage "{text}" is not understood; write it as 3K+250 or 3250.',
                text=text,
            )
        )
    return value
