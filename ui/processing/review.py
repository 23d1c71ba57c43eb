"""corridorreview:review"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
)

from ...core.base.progress import Progress
from ...core.base.text import Text
from ...gis.wording.language import tr
from . import options
from .base import Parameters, Work, warn_of
from .options import LINES, POINTS, POLYGONS, field, layer
from .showing import ReviewingAlgorithm, load_option


class ReviewRoad(ReviewingAlgorithm):
    ID = "review"
    TITLE = Text("Review a road")
    HELP = (
        Text(
            "Checks centrelines against a design standard: grades, grade lengths, truck speed, "
            "vertical and horizontal curves, and sight distance over the terrain."
        ),
        Text(
            "The profile is fitted to the DEM (existing), taken from Z values, a PVI table or an "
            "imported LandXML file (design), or laid over the ground with the least earthwork "
            "(proposed)."
        ),
        Text(
            "Pieces that meet end to end are joined into routes. The result is one styled "
            "GeoPackage. What could not be judged is marked as unchecked, never as a pass."
        ),
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        main = [
            QgsProcessingParameterFeatureSource("CENTRELINE", tr("Centreline"), [LINES]),
            QgsProcessingParameterRasterLayer("DEM", tr("DEM"), optional=True),
            *options.standard_options(),
            options.choice("PROFILE", tr("Profile"), ["existing", "design", "proposed"]),
            field("NAME_FIELD", tr("Route name field"), "CENTRELINE"),
            load_option(),
        ]
        folded = {
            tr("Centreline"): [
                options.file("PROFILE_TABLE", tr("Table of PVIs"), options.TABLE_FILES),
                options.text("START_CHAINAGE", tr("Start chainage, as in 3K+250")),
                options.flag("REVERSE", tr("Count chainage from the other end")),
                field("SPEED_FIELD", tr("Design speed field"), "CENTRELINE"),
                field("BRIDGE_FIELD", tr("Bridge field"), "CENTRELINE"),
                field("TUNNEL_FIELD", tr("Tunnel field"), "CENTRELINE"),
                QgsProcessingParameterCrs(
                    "CENTRELINE_CRS", tr("CRS, if the layer has none"), optional=True
                ),
            ],
            tr("Points and obstacles"): [
                layer("DECISION_POINTS", tr("Decision points"), POINTS),
                layer("JUNCTIONS", tr("Junctions"), POINTS),
                layer("CONTROL_POINTS", tr("Control heights"), POINTS),
                field("CONTROL_FIELD", tr("Control height field"), "CONTROL_POINTS"),
                layer("OBSTACLES", tr("Buildings, walls and barriers"), POLYGONS, LINES),
                field("OBSTACLE_FIELD", tr("Obstacle height field"), "OBSTACLES"),
                QgsProcessingParameterRasterLayer("SURFACE", tr("Surface model"), optional=True),
            ],
        }
        of_table = {
            tr("Table of PVIs"): [
                options.text("PROFILE_SHEET", tr("Sheet")),
                options.text("PROFILE_COLUMNS", tr("Columns, as in B=station; C=elevation")),
            ]
        }
        options.add_all(self, main, {**folded, **options.advanced_options(), **of_table})
        table = self.parameterDefinition("PROFILE_TABLE")  # models rely on its place in the order
        table.setMetadata({**table.metadata(), "heading": tr("Table of PVIs")})
        self.addParameter(options.geopackage_output(tr("Review")))
        # Added last, so that the earlier parameters keep their places.
        later = [
            options.choice(
                "Z_UNIT", tr("Unit of the line's Z values"), ["auto", "m", "ft", "us-ft"]
            ),
            options.flag("M_CHAINAGE", tr("Take chainage from M values")),
        ]
        options.add_all(self, [], {tr("Centreline"): later, **options.area_options()})
        across = {
            tr("Cross-section and DEM"): [
                options.file(
                    "SUPERELEVATION_TABLE", tr("Table of superelevation"), options.TABLE_FILES
                )
            ],
            tr("Points and obstacles"): [
                layer("SIDE_ROADS", tr("Side roads"), LINES),
                field("SIDE_CONTROL_FIELD", tr("Junction control field"), "SIDE_ROADS"),
                layer("OVERHEADS", tr("Structures over the road"), POLYGONS, LINES, POINTS),
                field("CLEARANCE_FIELD", tr("Clearance field"), "OVERHEADS"),
            ],
        }
        options.add_all(self, [], across)
        options.add_late_settings(self)
        of_lanes = {
            "LANES_FIELD": tr("Field of the number of lanes"),
            "WIDTH_FIELD": tr("Field of the carriageway's width"),
            "LANE_WIDTH_FIELD": tr("Lane width field"),
            "SHOULDER_WIDTH_FIELD": tr("Shoulder width field"),
            "MEDIAN_WIDTH_FIELD": tr("Median width field"),
            "ONE_WAY_FIELD": tr("One-way field"),
            "LIT_FIELD": tr("Lighting field"),
        }
        fields = [field(name, label, "CENTRELINE") for name, label in of_lanes.items()]
        options.add_all(self, [], {tr("Centreline"): fields})
        self.add_review_outputs()

    def plan(self, parameters: Parameters, context: QgsProcessingContext) -> Work:
        from ...gis.store.saved_review import SavedReview
        from .inputs import Inputs

        inputs, path = Inputs(self, parameters, context), self.output_path(parameters, context)
        inputs.check_output(path)
        job, lines = inputs.review()

        def work(progress: Progress, feedback: QgsProcessingFeedback) -> Parameters:
            routes, notes = lines.read(progress)
            replace(job, line_digest=str(lines.digest)).write(path, routes, notes, progress)
            for note in job.input_notes():
                feedback.pushInfo(job.voice(note))
            saved = SavedReview(path, job.language).rows("notes")
            of_routes = (f"{row['route']}: {row['note']}" for row in saved if row["route"])
            warn_of([*map(job.voice, job.input_warnings() + notes), *of_routes], feedback)
            return self.results(path, feedback)

        return work
