"""The tables of a review. `migrations` says what a change here needs."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

from ...core.review.stations import Stations

FORMAT_VERSION = 2
POINT, LINE, POLYGON, LINE_Z = "Point", "LineString", "Polygon", "LineStringZ"


@dataclass(frozen=True)
class TableSchema:
    """In `spec`, a field is a number unless it ends in `:text` or `:int`.

    A table that lies `along` another has that one's extent, and no spatial index of its own.
    """

    name: str
    geometry: str | None
    spec: str
    along: str | None = None

    @cached_property
    def fields(self) -> dict[str, str]:
        """The kind of each field, by its name."""
        return {
            name: kind or "real"
            for name, _, kind in (word.partition(":") for word in self.spec.split())
        }

    def row(self, geometry: Any = None, /, **values: Any) -> list[Any]:
        """The geometry, then the values in the order of the fields. Those left out are NULL."""
        if unknown := values.keys() - self.fields.keys():
            raise KeyError(f"{self.name} has no field {', '.join(sorted(unknown))}")
        return [geometry, *map(values.get, self.fields)]


def _of_routes(name: str, geometry: str | None, spec: str, along: str | None = None) -> TableSchema:
    return TableSchema(name, geometry, f"route:text {spec}", along)


SITES = _of_routes(
    "sites",
    LINE,
    """number:int kind:text severity:text standing:text chainage:text from_m to_m summary:text
    cure:text supported_kmh weight wording:text""",
)
ROUTE_TABLES = (
    _of_routes(
        "routes",
        LINE,
        """rank:int length_m fail_m warn_m unchecked_m unseen_m fails:int warnings:int rise_m fall_m
        steepest_pct truck_fwd_min truck_rev_min passing_fwd_pct passing_rev_pct bridge_m tunnel_m
        cut_m3 fill_m3 cost score fail_by_rule:text dem_cell_m dem_noise_m line_noise_m
        elements:text fingerprint:text length_by_kind:text roadbed:text""",
    ),
    _of_routes(
        "findings",
        LINE,
        """number:int rule:text title:text severity:text direction:text chainage:text from_m to_m
        value required unit:text clause:text message:text cure:text certain:int accepted:int
        remark:text speed_kmh lane:int key:int wording:text accepted_as:text site:int
        throughout:int supported_kmh accepted_on:text""",
    ),
    SITES,
    # They are read by route, and an index would take two thirds of the time to write them.
    _of_routes("stations", POINT, " ".join(each.name for each in fields(Stations)), along="routes"),
    _of_routes("grades", LINE, "from_m to_m grade_pct error_pct critical_length_m limit_length_m"),
    _of_routes(
        "vertical_curves",
        LINE,
        "kind:text pvi_m elevation_m length_m k change_pct shortest_m longest_m",
    ),
    _of_routes(
        "horizontal",
        LINE,
        """kind:text hand:text from_m to_m radius_m radius_error_m least_superelevation_pct
        superelevation_pct runoff_m spiral_m widening_m clearance_m runout_m desirable_spiral_m
        longest_spiral_m deflection_deg""",
    ),
    _of_routes("sight_lines", LINE, "key:int severity:text"),
    _of_routes(
        "sight_blocks",
        POINT,
        "key:int severity:text station_m left_m depth_m elevation_m is_road:int",
    ),
    _of_routes(
        "sight_triangles",
        POLYGON,
        """status:text side_road:text control:text manoeuvre:text direction:text station_m
        required_m available_m reason:text wording:text""",
    ),
    _of_routes("passing_zones", LINE, "direction:text from_m to_m"),
    _of_routes(
        "climbing_lanes",
        LINE,
        "direction:text need:text from_m to_m entry_taper_m exit_taper_m slowest_kmh reason:text "
        "wording:text",
    ),
    _of_routes("structures", LINE, "kind:text from_m to_m is_candidate:int"),
    _of_routes("footprint", POLYGON, "kind:text from_m to_m"),
    _of_routes("chainage", POINT, "station_m label:text azimuth step:int"),
    _of_routes(
        "changes",
        LINE,
        """part:text chainage:text from_m to_m what:text before:text after:text why:text
        former_line:text wording:text""",
    ),
    _of_routes("checks", None, "rule:text clause:text status:text reason:text wording:text"),
    _of_routes("notes", None, "note:text wording:text"),
)
SETTINGS = TableSchema("review_settings", None, "key:text value:text")
LAPSED = _of_routes(
    "lapsed_exceptions",
    None,
    """rule:text direction:text severity:text from_m to_m value required remark:text unit:text
    chainage:text message:text wording:text accepted:int accepted_as:text lapse_cause:text
    lapse_successor:int accepted_on:text""",
)
ALIGNMENTS = TableSchema(
    "alignments", LINE_Z, "name:text length_m start_chainage_m notes:text design_elements:text"
)
STYLES = TableSchema(
    "layer_styles",
    None,
    """f_table_catalog:text f_table_schema:text f_table_name:text f_geometry_column:text
    styleName:text styleQML:text styleSLD:text useAsDefault:int description:text owner:text ui:text
    update_time:text""",
)
TABLES = {table.name: table for table in (*ROUTE_TABLES, LAPSED, SETTINGS, ALIGNMENTS, STYLES)}
