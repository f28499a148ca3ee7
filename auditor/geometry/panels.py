"""Slab panels between the faces of beams and walls, and the edges along which they load beams."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
import shapely

from auditor.geometry.floors import Floor, Slab, filled
from auditor.geometry.plan import Array, Plan, Point, Shape, by_storey, near_pairs, ranges_along, shapes, strips, tidy
from auditor.geometry.spans import Span
from auditor.geometry.verticals import Vertical, supports_of

_SKIN = 0.06
"""A slab drawn this far from a face still bears on it."""
_HELD, _FREE = 0.8, 0.35
"""The shares of an edge that must lie on supports for it to be held, and that may for it to be free."""
_SIDES = (-1 + 0j, 1 + 0j, -1j, 1j)

Support = Literal["all_round", "two_opposite", "one_edge", "irregular"]


@dataclass(frozen=True)
class Edge:
    slab: Slab
    span: Span
    support: Support
    is_left: bool
    along: float
    """The panel's clear size along the beam."""
    across: float


@dataclass(frozen=True)
class Panels:
    edges: list[Edge] = field(default_factory=list)
    hanging: dict[Slab, Point] = field(default_factory=dict)
    """Slabs that are held along one edge only, with the way that they point."""
    empty_area: dict[int, float] = field(default_factory=dict)
    """By storey: what beams and walls enclose that is listed neither as a slab nor as an opening."""


def find_panels(plan: Plan, verticals: list[Vertical], spans: list[Span], floors: list[Floor | None]) -> Panels:
    panels = Panels()
    storeys = zip(by_storey(verticals, plan), by_storey(spans, plan), floors, strict=True)
    for storey, (standing, in_storey, floor) in enumerate(storeys):
        if floor is None:
            continue
        pieces = [(span, beam) for span in in_storey for beam in span.beams]
        ends = [[beam.ends[number].centre for _, beam in pieces] for number in (0, 1)]
        ends[1] = [end if end != start else start + 1e-3 for start, end in zip(*ends, strict=True)]
        beams = strips(ends[0], ends[1], [beam.listed.width for _, beam in pieces], 1e-3)
        holders = np.concatenate([beams, shapes(support.shape for support in supports_of(standing))])
        structure = shapely.union_all(holders)
        listed = shapely.union_all(
            [structure, floor.net, *(slab.shape for slab in floor.slabs), floor.declared_openings]
        )
        panels.empty_area[storey] = tidy(filled(structure).difference(listed).area) if len(holders) else 0.0
        slabs, clear = _clear_panels(floor, structure)
        _read_edges(slabs, clear, holders, [span for span, _ in pieces], panels)
    return panels


def _clear_panels(floor: Floor, structure: Shape) -> tuple[list[Slab], Array]:
    bays, outlines = shapely.get_parts(floor.outline.difference(structure)), shapes(s.shape for s in floor.slabs)
    slab, bay = np.array(near_pairs(outlines, bays, 0), dtype=int).reshape(-1, 2).T
    parts, pair = shapely.get_parts(shapely.intersection(outlines[slab], bays[bay]), return_index=True)
    # Slivers beside an offset beam are no panels, and neither is what an opening takes away whole.
    is_panel = (shapely.area(parts) > 0.08 * shapely.length(parts)) & ~shapely.covers(floor.declared_openings, parts)
    return [floor.slabs[index] for index in slab[pair[is_panel]]], parts[is_panel]


def _read_edges(slabs: list[Slab], clear: Array, holders: Array, spans: list[Span], panels: Panels) -> None:
    """`spans` belongs to the first holders; the others are columns and walls."""
    boxes = shapely.bounds(clear).reshape(-1, 4)
    sizes, middles = boxes[:, 2:] - boxes[:, :2], ((boxes[:, 2:] + boxes[:, :2]) / 2) @ np.array([1, 1j])
    panel, holder = np.array(near_pairs(clear, holders, _SKIN), dtype=int).reshape(-1, 2).T
    contacts = shapely.intersection(shapely.buffer(clear, _SKIN, join_style="mitre")[panel], holders[holder])
    reach = shapely.bounds(contacts).reshape(-1, 4)
    touches: dict[int, list[tuple[int, int, float]]] = defaultdict(list)
    for index, other, (left, bottom, right, top) in zip(panel.tolist(), holder.tolist(), reach.tolist(), strict=True):
        # A beam that only meets a corner touches over less than its own width.
        if (length := max(right - left, top - bottom)) > 4 * _SKIN:
            offset = complex(left + right, bottom + top) / 2 - middles[index]
            touches[index].append(
                (other, 2 + (offset.imag > 0) if right - left > top - bottom else offset.real > 0, length)
            )
    is_rectangle = shapely.area(clear) >= 0.9 * sizes.prod(axis=1)
    pieces = defaultdict(list)
    for index, slab in enumerate(slabs):
        cover = [
            sum(length for _, s, length in touches[index] if s == side) / sizes[index, int(side < 2)]
            for side in range(4)
        ]
        support = _support(cover) if is_rectangle[index] else "irregular"
        held = [side for side in range(4) if cover[side] >= _HELD]
        root = max(held, key=lambda side: sizes[index, int(side < 2)], default=None)
        pieces[slab].append(-_SIDES[root] if support == "one_edge" and root is not None else None)
        bearing = {spans[other]: side for other, side, _ in touches[index] if other < len(spans)}
        for span, side in bearing.items():
            how = support if side in held and span.skew <= 3 else "irregular"
            if slab.kind == "cantilever" and support != "all_round" and side == root and is_rectangle[index]:
                how = "one_edge"
            panels.edges.extend(_edge(slab, span, how, clear[index], sizes[index], middles[index]))
    panels.hanging.update({slab: ways[0] for slab, ways in pieces.items() if len(ways) == 1 and ways[0] is not None})


def _support(cover: list[float]) -> Support:
    held = [share >= _HELD for share in cover]
    if any(_FREE < share < _HELD for share in cover):
        return "irregular"
    if all(held):
        return "all_round"
    if held in ([True, True, False, False], [False, False, True, True]):
        return "two_opposite"
    return "one_edge" if sum(held) == 1 else "irregular"


def _edge(slab: Slab, span: Span, support: Support, shape: Shape, size: Array, middle: Point) -> Iterator[Edge]:
    if span.kind == "embedded":
        return
    along, across = size[span.direction], size[1 - span.direction]
    if span.skew:
        starts, ends = ranges_along(shapes([shape, shape]), [span.start] * 2, [span.along, span.along * 1j])
        along, across = ends - starts
    yield Edge(slab, span, support, ((middle - span.start) / span.along).imag > 0, tidy(along), tidy(across))
