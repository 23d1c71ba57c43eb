"""A design's exact elements as JSON, to keep in a field beside its line."""

from __future__ import annotations

import json
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError, RouteError
from ..base.spans import Span
from ..base.text import Text
from ..geometry.carriageway import Crossfalls, carriageways_data, carriageways_from
from ..geometry.chainage import Chainage, stored_chainage
from ..geometry.plan import Element, Plan
from ..geometry.profile import Profile
from ..geometry.route import Route
from .edited_line import on_the_edited_line

FIELD = "design_elements"
_VERSION = 2
# Larger allows for more distorted projections, but misses a line that was rescaled.
_GRID_SCALE = 0.01


def store_design(route: Route) -> str:
    """The route's exact plan, profile, chainage, speeds, structures and notes as JSON.

    Without a whole plan, it keeps what elements there are, and the line's shape to tell an edit by.
    """
    return json.dumps(
        {
            "version": _VERSION,
            "plan": route.plan and route.plan.rows,
            **({} if route.plan else _partial_plan(route)),
            "profile": route.profile and route.profile.rows,
            "vertices": route.line.vertex_m.tolist(),
            "start": route.chainage.start_m,
            "equations": route.chainage.equations,
            "decreasing": route.chainage.decreasing,
            "speeds_kmh": [(*span, speed) for span, speed in route.stated_speeds_kmh],
            "speeds": [(*span, speed) for span, speed in route.speeds],
            "bridges": route.bridges,
            "tunnels": route.tunnels,
            "superelevation": route.superelevation and vars(route.superelevation),
            "carriageways": carriageways_data(route.carriageways),
            "lit": route.lit,
            "notes": [note.to_data() for note in route.notes],
        },
        separators=(",", ":"),
    )


def _partial_plan(route: Route) -> dict[str, object]:
    return {
        "elements": [(*e.span, e.start_curvature, e.end_curvature) for e in route.exact_elements],
        "shape": route.line.ground_at(route.line.vertex_m).round(3).tolist(),
    }


def with_stored_design(route: Route, stored: str) -> Route:
    """The route with its exact elements, or those that still hold if its line has been edited."""
    try:
        data = json.loads(stored, parse_constant=int)  # int refuses NaN and Infinity
        if data["version"] > _VERSION:
            raise RouteError(
                Text("It was saved by a newer version of the plugin; update the plugin.")
            )
        plan = None if data["plan"] is None else Plan.of(data["plan"])
        station = np.array(data["vertices"], float)
        shape = plan.trace(station) if plan else np.array(data["shape"], float)
        elements = tuple(
            Element(Span(start, end), first, last)
            for start, end, first, last in np.array(data.get("elements", []), float).tolist()
        )
        profile = data["profile"] and Profile.of(data["profile"])
        chainage = stored_chainage(data["start"], data)
        stated, speeds = (
            tuple((Span(float(a), float(b)), float(speed)) for a, b, speed in data.get(key, ()))
            for key in ("speeds_kmh", "speeds")
        )
        carriageways = carriageways_from(data.get("carriageways", ()))
        bridges, tunnels, lit = (
            tuple(Span(float(a), float(b)) for a, b in data.get(key, ()))
            for key in ("bridges", "tunnels", "lit")
        )
        own = data.get("superelevation")
        superelevation = Crossfalls(**own) if own else None
        notes = tuple(map(Text.from_data, data["notes"]))
        is_unchanged = len(station) == len(shape) and _follows(route, shape)
    except RouteError:
        raise
    except (
        InputError,
        ValueError,
        TypeError,
        LookupError,
        AttributeError,
        RecursionError,
    ) as error:
        raise RouteError(
            Text("Its stored elements are damaged; import the design again.")
        ) from error
    designed = replace(
        route,
        profile=profile,
        chainage=chainage,
        stated_speeds_kmh=stated,
        speeds=speeds,
        bridges=bridges,
        tunnels=tunnels,
        superelevation=superelevation,
        carriageways=carriageways,
        lit=lit,
    )
    if is_unchanged:
        line, notes = route.line.stretched_to(station), route.notes + notes
        return replace(designed, line=line, plan=plan, exact_elements=elements, notes=notes)
    if redrawn := on_the_edited_line(designed, station, shape):
        note = Text(
            "Its line has been edited, so its plan is reviewed as drawn. It keeps its stored "
            "profile and chainage."
        )
        return replace(redrawn, notes=(*route.notes, note))
    note = Text("Its line has been edited, so it is reviewed as drawn, not by its stored elements.")
    lost = Text("Its stored superelevation no longer fits the line, and is not used.")
    notes = (*route.notes, note, *([lost] if superelevation else []))
    return replace(route, chainage=Chainage(chainage.start_m), notes=notes)


def _follows(route: Route, shape: Floats) -> bool:
    """Whether the line has this shape, wherever it lies and whatever its CRS."""
    if len(shape) != len(route.line.vertex_m):
        return False
    drawn = np.diff(route.line.ground_at(route.line.vertex_m) @ (1, 1j))
    exact = np.diff(shape @ (1, 1j))
    turned = (drawn @ exact.conj()) / (exact @ exact.conj())
    misfit = np.abs(drawn - turned * exact) - 0.005 * np.abs(exact)
    return bool(abs(abs(turned) - 1) < _GRID_SCALE and misfit.max() < 0.06)
