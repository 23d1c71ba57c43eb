"""A review as it was saved: what the dock and the reports read."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable
from dataclasses import asdict, replace
from datetime import datetime
from functools import cached_property
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np

from ...core.analysis.roadbed import Roadbed, Stretch, roadbed_from
from ...core.base.arrays import Floats
from ...core.base.printable import LONGEST_REMARK, printable
from ...core.base.spans import Span
from ...core.base.text import Text
from ...core.geometry.alignment import Alignment
from ...core.geometry.carriageway import Crossfalls, moved_crossfalls
from ...core.geometry.chainage import Chainage, stored_chainage
from ...core.geometry.frame import Frame, true_scale_frame
from ...core.geometry.line import Line
from ...core.geometry.placing import Fit, laid_over
from ...core.geometry.plan import Plan
from ...core.geometry.position_fit import fit_positions
from ...core.geometry.profile import Profile
from ...core.geometry.shifts import Shift
from ...core.review.comparison import why_first
from ...core.review.networks import MOST_ALTERNATIVES, is_network
from ...core.rules.runner import TITLES
from ...core.rules.status import NOT_CHECKED
from ...core.standards.costs import Weights
from ...core.standards.figures import UNCHECKED
from ...core.standards.section import Section
from ..wording.language import Voice
from ..wording.names import standard_title
from ..wording.words import STANDINGS
from . import damage
from .geopackage import not_a_review, opened, points_of
from .migrations import current_rows, format_of
from .ranking import ranked_routes, store_ranks, summary_of
from .renewing import settle
from .schema import FORMAT_VERSION, ROUTE_TABLES, SETTINGS, TABLES
from .sites import Arrangement, arranged, described
from .sources import relocated
from .stored_styles import write_styles
from .writer import upgrade_review

Record = dict[str, Any]
# A route that is one-way throughout, by the flows of its stretches.
_ONE_WAY = {frozenset({"forward"}): 1, frozenset({"reverse"}): -1}


def span_of(row: Record) -> Span:
    """A stored row's stretch, in metres from the route's start."""
    return Span(row["from_m"], row["to_m"])


# Chords fall short of their arcs by less than this share; more would pass another scale.
_SAME_LENGTH = 1e-3
_TITLE_BLOCK = "title_block"


class SavedReview:
    """Sentences come in the language asked for, whichever they were saved in."""

    def __init__(self, path: str | os.PathLike[str], language: str) -> None:
        self.path = Path(path)
        if not self.path.is_file():
            raise not_a_review(self.path)
        with opened(self.path) as file:
            self.format = format_of(file)
            self.settings: Record = relocated(damage.read_settings(file, self.path), self.path)
            damage.check_table(file, self.path, TABLES["routes"], self.format)
            self.routes = ranked_routes(file)
            self.table_names = file.table_names()
        if not self.routes:
            raise not_a_review(self.path)
        self.voice = Voice(language, self.settings["customary"])
        self._routes = {row["route"]: row for row in self.routes}
        self._chainages: dict[str, Chainage] = {}

    @property
    def run_id(self) -> str:
        """It changes with each whole run, but not when some routes are brought up to date."""
        return str(self.settings["run_id"])

    def check_rows(self) -> None:
        """Raises InputError if it has been edited so that it can no longer be trusted."""
        with opened(self.path) as file:
            damage.check_rows(file, self.path, self.format)

    @property
    def frame(self) -> Frame:
        """The review's CRS, with the datum transformations that its project had."""
        shifts = (Shift(*each) for each in self.settings.get("datum_shifts", ()))
        return Frame(self.settings["crs"], tuple(shifts))

    def route(self, name: str) -> Record:
        return self._routes[name]

    def rows(self, table: str, **equal: Any) -> list[Record]:
        with opened(self.path) as file:
            rows = current_rows(file, table, **equal)
        if table == "findings" and any(row["throughout"] is None for row in rows):
            rows = [row | self._first_arrangement.marks.get(row["fid"], {}) for row in rows]
        return self._voiced(table, rows)

    @cached_property
    def _first_arrangement(self) -> Arrangement:
        """For findings that were stored with no sites."""
        with opened(self.path) as file:
            return arranged(file, self.voice)

    def _voiced(self, table: str, rows: list[Record]) -> list[Record]:
        for row in rows:
            for name, data in json.loads(row.get("wording") or "{}").items():
                row[name] = self.voice(Text.from_data(data))
            if row.get("remark"):
                row["remark"] = printable(str(row["remark"]), LONGEST_REMARK)
            if table == "findings":
                row["accepted"] = int(bool(row["accepted"]))
            if "rule" in row:
                row["title"] = self.title(row["rule"])
        return rows

    def title(self, rule: str) -> str:
        return self.voice(TITLES.get(rule)) or rule

    def findings(self, **equal: Any) -> list[Record]:
        return sorted(self.rows("findings", **equal), key=lambda row: row["number"])

    def sites(self) -> list[Record]:
        """Worst first, with those whose findings are all accepted last.

        Each has its `points`, and its `findings` with the leading one first. `standing`, `summary`
        and `cure` are of what is not accepted; `number` and `severity` never change with that.
        """
        with opened(self.path) as file:
            arrangement = arranged(file, self.voice)
        for site in arrangement.sites:
            site.update(described(site["kind"], site["findings"], self.voice))
            rows = [row | arrangement.marks[row["fid"]] for row in site["findings"]]
            rows.sort(key=lambda row: row["fid"] != site["lead"])
            site["findings"] = self._voiced("findings", rows)
            if "points" not in site:
                site["points"] = points_of(site["geom"])
        return sorted(arrangement.sites, key=lambda site: STANDINGS.index(site["standing"]))

    def unchecked_throughout(self) -> list[Record]:
        """Once for each rule and reason that holds along whole routes, those of most routes first.

        Each has the `rule`, its `title`, a `message`, a `cure` and the names of the `routes`.
        """
        rows = [row for row in self.rows("findings", severity=UNCHECKED) if row["throughout"]]
        marked = {(row["route"], row["rule"]) for row in rows}
        rows += [
            row | {"message": row["reason"] or "", "cure": ""}
            for row in self.rows("checks", status=NOT_CHECKED)
            if (row["route"], row["rule"]) not in marked
        ]
        told: dict[tuple[str, str], Record] = {}
        for row in rows:
            first = {name: row[name] for name in ("rule", "title", "message", "cure")}
            routes = told.setdefault((row["rule"], row["message"]), first | {"routes": []})[
                "routes"
            ]
            routes += [row["route"]] * (row["route"] not in routes[-1:])
        return sorted(told.values(), key=lambda each: -len(each["routes"]))

    @property
    def standard_name(self) -> str:
        """In the review's language, if it is a built-in one."""
        name = str(self.settings["standard_name"])
        return self.voice(standard_title(name)) or name

    @cached_property
    def is_network(self) -> bool:
        """Whether its routes serve different journeys, so that no rank is shown."""
        ends = np.array([points_of(row["geom"])[[0, -1]] for row in self.routes])
        (metric,) = self.frame.metric(ends[0, :1])
        lengths = np.array([row["length_m"] for row in self.routes])
        few = self.routes if len(self.routes) <= MOST_ALTERNATIVES else []
        flows = ({each.flow for each in self.roadbed(row["route"]).stretches} for row in few)
        one_way = [_ONE_WAY.get(frozenset(own), 0) for own in flows]
        return is_network((ends - ends[0, 0]) @ metric.T, lengths, one_way)

    def stations(self, route: str) -> dict[str, Floats]:
        """An array for each field, and the points under `geom`."""
        with opened(self.path) as file:
            rows = current_rows(file, "stations", route=route)
        names = list(TABLES["stations"].fields)[1:]
        columns = np.array(list(map(itemgetter(*names), rows)), float).T.copy()
        points = np.concatenate([points_of(row["geom"]) for row in rows])
        return {**dict(zip(names, columns)), "geom": points}

    def elements(self, route: str) -> Record:
        return json.loads(self.route(route)["elements"])

    def alignment(self, route: str, fit: Fit = fit_positions) -> Alignment:
        """Placed on its design's grid or one true to scale, the same for all the routes."""
        own, elements, row = Frame(self.settings["crs"]), self.elements(route), self.route(route)
        plan = replace(Plan.of(elements["plan"]), noise_m=row["line_noise_m"] or 0.0)
        line = Line.through(points_of(row["geom"]), own)
        frame = self._grid(own)
        return laid_over(
            plan,
            Profile.of(elements["profile"]),
            self.chainage(route),
            frame,
            line.distance_m * plan.length_m / line.length_m,
            own.to(frame, line.points),
            elements["is_fitted"],
            fit,
        )

    def superelevation(self, route: str, plan: Plan) -> Crossfalls | None:
        """The design's own, at the stations of its alignment's `plan`."""
        if not (own := self.elements(route).get("superelevation")):
            return None
        scale = plan.length_m / self.route(route)["length_m"]
        return moved_crossfalls(Crossfalls(**own), lambda station_m: scale * station_m)

    def roadbed(self, route: str) -> Roadbed:
        """A review of format 1 has one level cross-section all along."""
        row = self.route(route)
        if row["roadbed"]:
            return roadbed_from(json.loads(row["roadbed"]))
        section = Section(**self.settings["settings"]["section"])
        tunnels = self.rows("structures", route=route, kind="tunnel")
        return Roadbed(
            (Stretch(Span(0.0, row["length_m"]), section, "both"),),
            tunnels=tuple(map(span_of, tunnels)),
        )

    def _grid(self, own: Frame) -> Frame:
        """A design stays on the grid that it was laid out on, whatever that grid's scale."""
        first = self.routes[0]
        points, elements = points_of(first["geom"]), self.elements(first["route"])
        drawn_m = np.hypot(*np.diff(points[:, :2], axis=0).T).sum() * own.grid_unit_m
        is_on_grid = abs(drawn_m / Plan.of(elements["plan"]).length_m - 1) < _SAME_LENGTH
        return own if is_on_grid and not elements["is_fitted"] else true_scale_frame(own, points)

    def chainage(self, route: str) -> Chainage:
        if route not in self._chainages:
            data = self.elements(route)["chainage"]
            self._chainages[route] = stored_chainage(data["start_m"], data)
        return self._chainages[route]

    def label(self, route: str, station_m: float) -> str:
        return self.chainage(route).label(station_m, self.settings["chainage_style"])

    @property
    def weights(self) -> Weights:
        return Weights(**self.settings["weights"])

    def why_first(self) -> str:
        if len(self.routes) < 2 or self.is_network:
            return ""
        first, second = self.routes[:2]
        reason = why_first(summary_of(first), summary_of(second), second["route"], self.weights)
        return self.voice.tr("{name} ranks first. {reason}", name=first["route"], reason=reason)

    def set_exceptions(self, numbers: Iterable[int], reason: str | None) -> None:
        """Accept these findings for a reason, or withdraw that: all of them, or none."""
        is_accepted = reason is not None
        today = datetime.now().astimezone().date().isoformat() if is_accepted else None
        if self.format < FORMAT_VERSION:
            upgrade_review(self.path)
            self.format = FORMAT_VERSION
            with opened(self.path) as file:
                write_styles(file, ROUTE_TABLES, self.voice)
        with opened(self.path) as file:
            values = {"accepted": int(is_accepted), "remark": reason, "accepted_on": today}
            for number in numbers:
                file.update("findings", values, number=number)
            settle(file, self.voice)
            self.routes = ranked_routes(file)
        self._routes = {row["route"]: row for row in self.routes}

    @property
    def title_block(self) -> dict[str, str]:
        """By the names of the report's parameters."""
        return dict(self.settings.get(_TITLE_BLOCK) or {})

    def set_title_block(self, block: dict[str, str]) -> None:
        """The file is written only if this changes it."""
        if block != self.title_block:
            with opened(self.path) as file:
                file.delete(SETTINGS.name, key=_TITLE_BLOCK)
                file.insert(SETTINGS, [SETTINGS.row(key=_TITLE_BLOCK, value=json.dumps(block))])
            self.settings[_TITLE_BLOCK] = block

    def set_weights(self, weights: Weights) -> None:
        with opened(self.path) as file:
            file.update(SETTINGS.name, {"value": json.dumps(asdict(weights))}, key="weights")
            store_ranks(file)
