"""Slab panels between the faces of beams and walls, and the edges along which they load beams."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
import shapely

from auditor.geometry.floors import Floor, Slab
from auditor.geometry.overlay import common_bounds, common_parts
from auditor.geometry.plan import (
    PARALLEL_DEG,
    Array,
    Plan,
    Point,
    Shape,
    by_storey,
    fingerprint,
    near_indices,
    ranges_along,
    shapes,
    strips,
    tidy,
)
from auditor.geometry.spans import Span
from auditor.geometry.tributary import Holder, Tributary
from auditor.geometry.verticals import Vertical

_SKIN = 0.06
"""A slab drawn this far from a face still bears on it."""
_HELD, _FREE = 0.8, 0.35
"""The shares of an edge that must lie on supports for it to be held, and that may for it to be free."""
SIDES = (-1 + 0j, 1 + 0j, -1j, 1j)

Support = Literal["all_round", "two_opposite", "one_edge", "irregular"]


@dataclass(slots=True)
class Edge:
    slab: Slab
    span: Span
    support: Support
    is_left: bool
    along: float
    """The panel's clear size along the beam."""
    across: float
    tributary: Tributary
    number: int
    """Of the span, in its storey."""

    @property
    def nearest_depth(self) -> float:
        return self.tributary.depth(self.number, self.span.along)


@dataclass(frozen=True, eq=False)
class Bay:
    """The plan of one panel, shared by the storeys that are alike. Its sides run west, east, south, north."""

    shape: Shape
    size: tuple[float, float]
    support: Support
    is_rectangle: bool
    held: list[bool]
    bearings: list[float]
    """The width of the widest beam or wall along each side."""


@dataclass(frozen=True)
class Panels:
    edges: list[Edge] = field(default_factory=list)
    bays: dict[int, list[tuple[Slab, Bay]]] = field(default_factory=dict)
    """By storey."""
    hanging: dict[Slab, Point] = field(default_factory=dict)
    """Slabs that are held along one edge only, with the way that they point."""
    empty_area: dict[int, float] = field(default_factory=dict)
    """By storey: what beams and walls enclose that is listed neither as a slab nor as an opening."""


@dataclass(frozen=True)
class _Frame:
    """The beams, walls and columns of one storey. The shapes of `holders` come first, and then the columns."""

    spans: list[Span]
    holders: list[tuple[Holder, int]]
    shapes: Array

    @classmethod
    def of(cls, spans: list[Span], standing: list[Vertical]) -> _Frame:
        holders = [
            (
                Holder(
                    beam.ends[0].centre - beam.along * 1e-3, beam.ends[1].centre + beam.along * 1e-3, beam.listed.width
                ),
                number,
            )
            for number, span in enumerate(spans)
            for beam in span.beams
        ]
        beams = strips([h.start for h, _ in holders], [h.end for h, _ in holders], [h.width for h, _ in holders])
        legs = [leg for vertical in standing for leg in vertical.legs]
        holders += [(Holder(leg.start, leg.end, leg.thickness), -number) for number, leg in enumerate(legs, 1)]
        others = [leg.shape for leg in legs] + [vertical.section.shape for vertical in standing if not vertical.legs]
        return cls(spans, holders, np.concatenate([beams, shapes(others)]))

    def bearings(self, touches: list[tuple[int, int, float]]) -> list[float]:
        widths = [0.0] * len(SIDES)
        for index, side, _ in touches:
            if index < len(self.holders):
                widths[side] = max(widths[side], self.holders[index][0].width)
        return widths

    def carrying(self, indices: list[int]) -> dict[Holder, int]:
        """Without columns, and without beams that lie within a wall."""
        found = (self.holders[index] for index in indices if index < len(self.holders))
        return {holder: number for holder, number in found if number < 0 or self.spans[number].kind != "embedded"}


def find_panels(plan: Plan, verticals: list[Vertical], spans: list[Span], floors: list[Floor | None]) -> Panels:
    panels = Panels()
    known: dict[Hashable, tuple[Floor, list[Edge], dict[Slab, Point], list[tuple[Slab, Bay]], float]] = {}
    storeys = zip(by_storey(verticals, plan), by_storey(spans, plan), floors, strict=True)
    for storey, (standing, in_storey, floor) in enumerate(storeys):
        if floor is None:
            continue
        frame = _Frame.of(in_storey, standing)
        key = floor.layout, fingerprint(frame.shapes), tuple((s.kind, s.start, len(s.beams)) for s in in_storey)
        if key not in known:
            structure = shapely.union_all(frame.shapes)
            known[key] = floor, *_read_edges(floor, structure, frame), _empty_area(floor, structure)
        twin, edges, hanging, bays, panels.empty_area[storey] = known[key]
        own = dict(zip(twin.slabs, floor.slabs, strict=True))
        panels.edges.extend(
            edges
            if twin is floor
            else (replace(edge, slab=own[edge.slab], span=in_storey[edge.number]) for edge in edges)
        )
        panels.bays[storey] = [(own[slab], bay) for slab, bay in bays]
        panels.hanging.update({own[slab]: way for slab, way in hanging.items()})
    return panels


def _empty_area(floor: Floor, structure: Shape) -> float:
    rings = [part.interiors for part in shapely.get_parts(structure)]
    enclosed = shapes(shapely.Polygon(ring) for interiors in rings for ring in interiors)
    shapely.prepare(floor.net)
    if not len(unfloored := enclosed[~shapely.covers(floor.net, enclosed)]):
        return 0.0
    return tidy(
        shapely.union_all(unfloored).difference(shapely.union_all([structure, floor.net, floor.declared_openings])).area
    )


def _clear_panels(floor: Floor, structure: Shape) -> tuple[list[Slab], Array, Array]:
    """Each panel's slab, its shape, and the whole bay that it lies in."""
    bays, outlines = shapely.get_parts(floor.outline.difference(structure)), shapes(s.shape for s in floor.slabs)
    slab, bay = near_indices(outlines, bays, 0)
    parts, pair = shapely.get_parts(common_parts(outlines[slab], bays[bay]), return_index=True)
    # Slivers beside an offset beam are no panels, and neither is what an opening takes away whole.
    is_panel = (shapely.area(parts) > 0.08 * shapely.length(parts)) & ~shapely.covers(floor.declared_openings, parts)
    return [floor.slabs[index] for index in slab[pair[is_panel]]], parts[is_panel], bays[bay[pair[is_panel]]]


def _touches(clear: Array, middles: list[Point], holders: Array) -> dict[int, list[tuple[int, int, float]]]:
    """For each panel, the shapes along its edges, each with the side that it lies on and the length of the contact."""
    panel, holder = near_indices(clear, holders, _SKIN)
    reach = common_bounds(shapely.buffer(clear, _SKIN, join_style="mitre"), panel, holders, holder)
    touches = defaultdict(list)
    for index, other, (left, bottom, right, top) in zip(panel.tolist(), holder.tolist(), reach.tolist(), strict=True):
        # A beam that only meets a corner touches over less than its own width.
        if (length := max(right - left, top - bottom)) > 4 * _SKIN:
            offset = complex(left + right, bottom + top) / 2 - middles[index]
            side = 2 + (offset.imag > 0) if right - left > top - bottom else offset.real > 0
            touches[index].append((other, int(side), length))
    return touches


def _read_edges(
    floor: Floor, structure: Shape, frame: _Frame
) -> tuple[list[Edge], dict[Slab, Point], list[tuple[Slab, Bay]]]:
    slabs, clear, bays = _clear_panels(floor, structure)
    boxes = shapely.bounds(clear).reshape(-1, 4)
    sizes, middles = boxes[:, 2:] - boxes[:, :2], (((boxes[:, 2:] + boxes[:, :2]) / 2) @ np.array([1, 1j])).tolist()
    touches = _touches(clear, middles, frame.shapes)
    is_rectangle = shapely.area(clear) >= 0.9 * sizes.prod(axis=1)
    edges: list[Edge] = []
    ways, planned = defaultdict(list), []
    for index, slab in enumerate(slabs):
        cover, size = [0.0] * len(SIDES), sizes[index].tolist()
        for _, side, length in touches[index]:
            cover[side] += length
        cover = [length / size[side < 2] for side, length in enumerate(cover)]
        support = _support(cover) if is_rectangle[index] else "irregular"
        held = [side for side in range(4) if cover[side] >= _HELD]
        size_x, size_y = map(tidy, size)
        is_held, bearings = [side in held for side in range(4)], frame.bearings(touches[index])
        planned.append(
            (slab, Bay(clear[index], (size_x, size_y), support, bool(is_rectangle[index]), is_held, bearings))
        )
        root = max(held, key=lambda side: size[side < 2], default=None)
        ways[slab].append(-SIDES[root] if support == "one_edge" and root is not None else None)
        sides = {number: side for other, side, _ in touches[index] for number in frame.carrying([other]).values()}
        # A panel that touches no beam or wall hangs on its neighbours, and so loads what they rest on.
        around = [other for other, _, _ in touches[index]] if sides else _around(bays[index], frame)
        tributary = Tributary(clear[index], frame.carrying(around))
        for number in dict.fromkeys(number for number in tributary.holders.values() if number >= 0):
            span, side = frame.spans[number], sides.get(number, -1)
            how = support if side in held and span.skew <= PARALLEL_DEG else "irregular"
            if slab.kind == "cantilever" and support != "all_round" and side == root and is_rectangle[index]:
                how = "one_edge"
            if sides or tributary.depth(number, span.along) > 0:
                is_left = ((middles[index] - span.start) / span.along).imag > 0
                edges.append(Edge(slab, span, how, is_left, *_size_along(span, clear[index], size), tributary, number))
    hanging = {slab: found[0] for slab, found in ways.items() if len(found) == 1 and found[0] is not None}
    return edges, hanging, planned


def _around(bay: Shape, frame: _Frame) -> list[int]:
    return [int(index) for index in np.flatnonzero(shapely.dwithin(frame.shapes, bay, _SKIN))]


def _support(cover: list[float]) -> Support:
    held = [share >= _HELD for share in cover]
    if any(_FREE < share < _HELD for share in cover):
        return "irregular"
    if all(held):
        return "all_round"
    if held in ([True, True, False, False], [False, False, True, True]):
        return "two_opposite"
    return "one_edge" if sum(held) == 1 else "irregular"


def _size_along(span: Span, shape: Shape, size: list[float]) -> tuple[float, float]:
    """The panel's size along the span and across it."""
    along, across = size[span.direction], size[1 - span.direction]
    if span.skew:
        starts, ends = ranges_along(shapes([shape, shape]), [span.start] * 2, [span.along, span.along * 1j])
        along, across = ends - starts
    return tidy(along), tidy(across)
