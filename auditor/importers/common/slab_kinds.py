"""The model does not say how a slab is carried, so its kind is read from what lies along its edges."""

import cmath
import math
from collections import Counter
from enum import Enum, auto

import numpy as np
import shapely

from auditor.geometry.legs import Leg
from auditor.importers.common.members import XY, Slab, Storey, are_parallel, footprint

# Metres between an edge and a member that still lies along it.
_REACH = 0.06
# The share of an edge that a support must cover.
_COVERED = 0.5
# Metres. Both edges of a cornice this narrow end in the same columns, but only one of them is held.
_CORNICE = 0.5


class _Edge(Enum):
    BEAM_OR_WALL = auto()
    COLUMN_STRIP = auto()
    NEXT_SLAB = auto()
    FREE = auto()


_HELD = {_Edge.BEAM_OR_WALL, _Edge.COLUMN_STRIP}


def slab_kinds(storey: Storey) -> dict[Slab, str | None]:
    """None where the edges do not settle it."""
    surroundings = _Surroundings(storey)
    return {slab: _kind(slab, surroundings) for slab in storey.slabs}


class _Surroundings:
    def __init__(self, storey: Storey) -> None:
        lines = [span.centre for span in (*storey.beams, *storey.full_panels)]
        lines += [leg for upright in storey.uprights for leg in upright.legs]
        self.lines = _indexed(lines)
        self.strips = _indexed([strip.centre for strip in storey.strips])
        self.uprights = [_widened(upright.outline) for upright in storey.uprights]
        middles = np.array([upright.outline.centroid for upright in storey.uprights if not upright.legs], dtype=object)
        self.columns = np.delete(middles, self.lines[1].query(middles, "intersects")[0])
        """The middles of those that no beam reaches."""
        self.slabs = {slab: _widened(slab.outline) for slab in storey.slabs}

    def edge(self, slab: Slab, start: XY, end: XY) -> _Edge:
        if math.dist(start, end) < _REACH:
            return _Edge.NEXT_SLAB
        edge, line = Leg(*start, *end, 0.0), shapely.LineString([start, end])
        if _lies_along(edge, line, *self.lines):
            return _Edge.BEAM_OR_WALL
        at_start, at_end = (shapely.intersects_xy(self.uprights, *point) for point in (start, end))
        between_uprights = (at_start & ~at_end).any() and (at_end & ~at_start).any()
        is_cornice = slab.outline.area < _CORNICE * edge.length
        if (between_uprights and not is_cornice) or _lies_along(edge, line, *self.strips):
            return _Edge.COLUMN_STRIP
        if _covers([shape for other, shape in self.slabs.items() if other is not slab], line):
            return _Edge.NEXT_SLAB
        return _Edge.FREE


def _widened(shape: shapely.Polygon) -> shapely.Polygon:
    return shape.buffer(_REACH, join_style="mitre")


def _indexed(legs: list[Leg]) -> tuple[list[Leg], shapely.STRtree]:
    return legs, shapely.STRtree([_widened(footprint(leg)) for leg in legs])


def _lies_along(edge: Leg, line: shapely.LineString, legs: list[Leg], tree: shapely.STRtree) -> bool:
    return _covers([tree.geometries[index] for index in tree.query(line) if are_parallel(edge, legs[index])], line)


def _covers(shapes: list[shapely.Polygon], line: shapely.LineString) -> bool:
    touching = [shape for shape, touches in zip(shapes, shapely.intersects(shapes, line), strict=True) if touches]
    if not touching:
        return False
    covered = touching[0] if len(touching) == 1 else shapely.union_all(touching)
    return line.intersection(covered).length > _COVERED * line.length


def _kind(slab: Slab, surroundings: _Surroundings) -> str | None:
    if slab.is_flight:
        # A flight leaves the floor, so it is no part of the diaphragm.
        return "opening"
    if slab.is_ribbed:
        return "ribbed"
    if shapely.contains(slab.outline.buffer(-_CORNICE), surroundings.columns).any():
        return "flat"
    edges = _four_sides(slab, surroundings)
    opposite = [set(edges[0::2]), set(edges[1::2])]
    if {_Edge.BEAM_OR_WALL} in opposite:
        return "solid"
    spans = any(pair <= _HELD for pair in opposite)
    if not spans and any(_Edge.FREE in pair and pair & _HELD for pair in opposite):
        return "cantilever"
    if _Edge.COLUMN_STRIP in edges:
        return "flat"
    # A landing in the corner of a stair well.
    return "solid" if edges.count(_Edge.BEAM_OR_WALL) == 2 else None


def _four_sides(slab: Slab, surroundings: _Surroundings) -> list[_Edge]:
    """Of another outline, each way takes the kind that most of the edges running that way have."""
    ends = [(slab.corners[index - 1], corner) for index, corner in enumerate(slab.corners)]
    edges = [surroundings.edge(slab, *pair) for pair in ends]
    if len(edges) == 4:
        return edges
    steps = [complex(*end) - complex(*start) for start, end in ends]
    longest = max(steps, key=abs)
    sides: list[Counter[_Edge]] = [Counter() for _ in range(4)]
    for edge, step in zip(edges, steps, strict=True):
        sides[round(cmath.phase(step / longest) / (math.pi / 2)) % 4][edge] += round(1000 * abs(step))
    # A triangle has no fourth side, and is held there as its neighbour is.
    return [(side or sides[index - 1] or sides[0]).most_common(1)[0][0] for index, side in enumerate(sides)]
