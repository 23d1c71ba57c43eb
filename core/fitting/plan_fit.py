"""The plan of a polyline: exact if a program drew it from a design, and else as far as it shows."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Flags, runs
from ..base.progress import Progress
from ..geometry.line import Line
from ..geometry.plan import Plan, end_in_angle
from .plan.chords import arcs_from_chords
from .plan.nodes import Nodes, telling_nodes, thinned, vertices_of
from .plan.scatter import grid_scatter_m, scatter_m, traced_scatter_m
from .plan.smooth import SURVEYED_M, Stretch, fit_stretch
from .profile_fit import is_backwards

_LEAST_NOISE_M = 0.003  # less would fit the rounding of coordinates; more would blur spirals
_FEWEST_ON_A_CURVE = 3  # any one or two turning vertices lie on some curve
_MOST_UNKNOWNS_PER_VERTEX = 0.7  # a fit that needs more has only joined up the vertices
_TRACED_STEP_M = 200.0  # three angles or bare curves within this were clicked, and not designed
_WORST_MISS = 8.0  # standard deviations; a fit that misses a vertex by more is not the line's


def fit_plan(line: Line, progress: Progress) -> Plan:
    """The result does not depend on the line's direction, nor on vertices along its chords."""
    vertices = vertices_of(line)
    nodes = telling_nodes(vertices)
    if len(nodes) < 3:
        return Plan.of([(line.length_m, 0.0, 0.0)])
    if plan := arcs_from_chords(vertices):
        return plan
    grid_m = grid_scatter_m(line)
    if is_backwards(np.abs(nodes.turns)):
        return _fit(vertices.mirrored(), nodes.mirrored(), grid_m, progress).mirrored()
    return _fit(vertices, nodes, grid_m, progress)


def _fit(vertices: Nodes, nodes: Nodes, grid_m: float, progress: Progress) -> Plan:
    if grid_m <= SURVEYED_M:
        dense = thinned(vertices, nodes)
        for drawn in [nodes] if np.array_equal(dense.places, nodes.places) else [dense, nodes]:
            if plan := _exact_plan(drawn, progress):
                return plan
    noise = traced_scatter_m(nodes, grid_m)
    return _joined(_between_corners(nodes, nodes.corners, noise, progress), noise)


def _exact_plan(nodes: Nodes, progress: Progress) -> Plan | None:
    """None unless a few elements pass through many vertices, to within a surveyor's error."""
    noise = max(min(scatter_m(nodes), 1.5 * scatter_m(nodes, 0.25)), _LEAST_NOISE_M)
    if not noise <= SURVEYED_M or (noise == _LEAST_NOISE_M and _is_densified(nodes)):
        return None
    curvature = np.pad(np.abs(nodes.curvatures), 1)
    is_angle = curvature[1:-1] > 5 * np.maximum(curvature[2:], curvature[:-2])
    is_angle &= np.abs(nodes.turns) * nodes.shorter_chords_m > 20 * noise
    stretches = _between_corners(nodes, nodes.corners | is_angle, noise, progress)
    plan = _joined(stretches, noise)
    is_close = max(stretch.worst_miss for stretch in stretches) < _WORST_MISS
    return plan if is_close and _is_simple(plan, nodes) else None


def _is_simple(plan: Plan, nodes: Nodes) -> bool:
    """Whether its curves have fewer unknowns than vertices, in all and along each stretch."""
    curves = [curve for curve in plan.curves if not curve.is_angle]
    unknowns = {curve: 1 + len(curve.elements) + len(curve.arcs) for curve in plan.curves}
    vertices = {c: len(nodes[c.span.widened(0.1).indices(nodes.station_m)]) for c in plan.curves}
    bare = [curve.span for curve in plan.curves if vertices[curve] < unknowns[curve]]
    if not curves or any(b.start_m - a.end_m < _TRACED_STEP_M for a, b in zip(bare, bare[2:])):
        return False
    most = _MOST_UNKNOWNS_PER_VERTEX * sum(vertices[curve] for curve in curves)
    return sum(unknowns[curve] for curve in curves) <= most


def _is_densified(nodes: Nodes) -> bool:
    """Whether it turns mostly at single vertices, and owes its smoothness to those between."""
    is_turning = np.abs(nodes.turns) * nodes.shorter_chords_m > 6 * _LEAST_NOISE_M
    counts = np.array([last - first for first, last in runs(is_turning)])
    return bool(counts[counts < _FEWEST_ON_A_CURVE].sum() > 0.3 * counts.sum())


def _between_corners(
    nodes: Nodes, corners: Flags, noise_m: float, progress: Progress
) -> list[Stretch]:
    edges = [0, *np.flatnonzero(corners).tolist(), len(nodes) - 1]
    pending, stretches = [nodes[a : b + 1] for a, b in zip(edges, edges[1:])][::-1], []
    while pending:
        part = pending.pop()
        stretch = fit_stretch(part, noise_m, progress)
        # Where no curve follows a traced line, the node there is taken for a corner after all.
        if noise_m > SURVEYED_M and stretch.worst_miss > _WORST_MISS:
            pending += [part[stretch.worst_node :], part[: stretch.worst_node + 1]]
        else:
            stretches.append(stretch)
    return stretches


def _joined(stretches: list[Stretch], noise_m: float) -> Plan:
    """With an angle point between each two."""
    elements = list(stretches[0].elements)
    for before, after in zip(stretches, stretches[1:]):
        end_in_angle(elements, math.remainder(after.first_heading - before.last_heading, math.tau))
        elements += after.elements
    return Plan(tuple(elements), noise_m)
