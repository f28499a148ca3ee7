"""Columns under flat slabs, and the spans between them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely import affinity

from auditor.geometry.floors import Floor, Slab
from auditor.geometry.panels import SIDES
from auditor.geometry.plan import TOUCH, Array, Plan, Point, Shape, by_storey, corners, nearest_x, strip, tidy, unit
from auditor.geometry.spans import Span
from auditor.geometry.verticals import Support, Vertical, supports_of

_FAR = 1000.0
_OFF_LINE = 0.3
"""A support lies in line if it is off the line by no more than this share of its distance."""
_PERIMETER_OFFSET, _PERIMETER_POINTS = 0.1, 360
_NEAR_OPENING = 5.0
_BRIDGED = 0.3
"""A span goes on past an opening that reaches no further than this to one side of its line."""


@dataclass(eq=False)
class Head:
    """The top of a column that carries a flat slab."""

    column: Vertical
    slabs: list[Slab]
    has_beam: bool
    overhangs: list[float]
    openings: list[tuple[float, float]]
    """The distance of each opening nearby, and the share of the punching perimeter that it shades."""
    others: list[Slab]
    """The slabs of other kinds round the column."""
    to_edge: tuple[float, float]
    to_flat_edge: tuple[float, float]
    """With the other slabs left out."""
    neighbours: list[tuple[Vertical, float, float] | None] = field(default_factory=list)
    """On each side the next support, with the span to its centre and the clear span."""
    cut: list[tuple[float, float]] = field(default_factory=lambda: [(0.0, 0.0)] * 2)
    """In each direction the longest span and clear span, in full, of those that are cut short."""


@dataclass(frozen=True)
class FlatSpan:
    head: Head
    other: Vertical
    slab: Slab
    direction: int
    length: float
    clear: float
    widths: tuple[float, float]
    """Of the floor that it carries, to either side."""
    strip_width: float
    is_end: bool
    slab_count: int
    """The span is listed once for each slab beside it."""


def overhangs(shape: Shape, plate: Shape, along: Point = 1) -> list[float]:
    """How far a plate goes on beyond a section's west, east, south and north faces, with `along` as east."""
    shape, plate = turned(shape, along), turned(plate, along)
    own, centre = shape.bounds, corners(shape.centroid)[0]
    whole, found = shapely.union(plate, shape), []
    for direction, axis in enumerate((1, 1j)):
        band = strip(centre - _FAR * axis, centre + _FAR * axis, own[3 - direction] - own[1 - direction] - TOUCH)
        parts = shapely.get_parts(whole.intersection(band))
        reach = shapely.union_all(parts[shapely.intersects(parts, shape)]).bounds
        found += [own[direction] - reach[direction], reach[2 + direction] - own[2 + direction]]
    return [tidy(max(length, 0.0)) for length in found]


def turned(shape: Shape, along: Point) -> Shape:
    """So that a unit vector becomes +X."""
    return affinity.affine_transform(shape, [along.real, along.imag, -along.imag, along.real, 0, 0])


def own_x(rectangle: Shape) -> Point:
    first, second, *_ = corners(rectangle)
    return nearest_x(unit(complex(second - first)))


def edge_distances(member: Vertical, plate: Shape) -> tuple[float, float]:
    """From the faces to the nearer edge of a plate, along the member's own sides."""
    shape = member.section.shape
    west, east, south, north = overhangs(shape, plate, own_x(shape) if member.skew else 1)
    return min(west, east), min(south, north)


def notched_share(member: Vertical, plate: Shape, offset: float) -> float:
    """Of the perimeter at an offset, what a re-entrant corner takes away where the plate goes on from every face."""
    if plate.contains(member.section.shape.buffer(offset, join_style="mitre")):
        return 0.0
    points = _perimeter(member, offset)
    is_outside = ~shapely.intersects_xy(plate.buffer(TOUCH / 10), points.real, points.imag)
    return float(is_outside.mean()) if min(edge_distances(member, plate)) >= offset else 0.0


def _perimeter(member: Vertical, offset: float) -> Array:
    ring = member.section.shape.convex_hull.buffer(offset, join_style="mitre").exterior
    places = (np.arange(_PERIMETER_POINTS) + 0.5) / _PERIMETER_POINTS
    return np.asarray(shapely.get_coordinates(shapely.line_interpolate_point(ring, places, normalized=True)) @ [1, 1j])


def find_heads(plan: Plan, verticals: list[Vertical], spans: list[Span], floors: list[Floor | None]) -> list[Head]:
    """A slab of unknown kind may be flat where a column has no beam."""
    heads = []
    with_beams = {end.vertical for span in spans if span.kind != "embedded" for end in span.ends}
    for standing, floor in zip(by_storey(verticals, plan), floors, strict=True):
        if floor is None or not (slabs := [slab for slab in floor.slabs if slab.kind in ("flat", None)]):
            continue
        supports = supports_of(standing)
        boxes = shapely.bounds([support.shape for support in supports]).reshape(-1, 2, 2) @ [1, 1j]
        own: list[Head] = []
        for column in (vertical for vertical in standing if vertical.kind == "column"):
            has_beam, shape = column in with_beams, column.section.shape
            carried = [s for s in slabs if (s.kind or not has_beam) and s.shape.dwithin(shape, TOUCH)]
            if carried:
                head = _head(column, carried, has_beam, floor)
                head.neighbours = [_next_support(head, supports, boxes, side) for side in range(len(SIDES))]
                own.append(head)
        _interrupt(own, floor)
        heads += own
    return heads


def _interrupt(heads: list[Head], floor: Floor) -> None:
    """A span ends at a large opening, and rests on a shorter one that crosses it."""
    voids = floor.openings.buffer(-_BRIDGED)
    lines = []
    for head in heads:
        for side, neighbour in enumerate(head.neighbours):
            if neighbour:
                start = head.column.section.centre
                end = start + SIDES[side] * neighbour[1]
                line = shapely.LineString([(start.real, start.imag), (end.real, end.imag)])
                if line.intersects(voids):
                    head.neighbours[side] = None
                    _note_cut(head, side, *neighbour[1:])
                else:
                    lines.append((head, side, neighbour, line))
    tree = shapely.STRtree([line for *_, line in lines])
    for head, side, (other, length, clear), line in lines:
        for crosser, _, (far, crossing, _), across in (lines[index] for index in tree.query(line, "crosses")):
            cut = tidy(abs(corners(line.intersection(across))[0] - head.column.section.centre))
            if crossing < length and not {crosser.column, far} & {head.column, other} and length - clear < cut:
                shortest = head.neighbours[side]
                if shortest and cut < shortest[1]:
                    head.neighbours[side] = other, cut, tidy(cut - head.column.section.extent[side // 2] / 2)
                    _note_cut(head, side, length, clear)


def _note_cut(head: Head, side: int, length: float, clear: float) -> None:
    before = head.cut[side // 2]
    head.cut[side // 2] = max(before[0], length), max(before[1], clear)


def _head(column: Vertical, carried: list[Slab], has_beam: bool, floor: Floor) -> Head:
    shape, plate = column.section.shape, floor.outline
    others = [s for s in floor.slabs if s.kind not in ("flat", None) and s.shape.dwithin(shape, _PERIMETER_OFFSET)]
    to_edge = to_flat_edge = edge_distances(column, plate)
    if others:
        left_out = shapely.union_all([slab.shape for slab in others]).buffer(TOUCH / 10, join_style="mitre")
        to_flat_edge = edge_distances(column, plate.difference(left_out))
    openings = list(_openings(column, floor))
    return Head(column, carried, has_beam, overhangs(shape, plate), openings, others, to_edge, to_flat_edge)


def _openings(column: Vertical, floor: Floor) -> Iterator[tuple[float, float]]:
    shape, centre = column.section.shape, column.section.centre
    if share := notched_share(column, floor.outline, _PERIMETER_OFFSET):
        yield 0.0, share
    # An opening that is drawn to the axes has a corner at the centre, where no tangent is defined.
    for opening in shapely.get_parts(floor.openings.difference(shape)):
        if opening.area > TOUCH**2 and (distance := opening.distance(shape)) <= _NEAR_OPENING:
            points = _perimeter(column, _PERIMETER_OFFSET)
            towards = corners(opening.representative_point())[0] - centre
            tangents, angles = (np.angle((each - centre) / towards) for each in (corners(opening), points))
            yield tidy(distance), float(((tangents.min() <= angles) & (angles <= tangents.max())).mean())


def _next_support(head: Head, supports: list[Support], boxes: Array, side: int) -> tuple[Vertical, float, float] | None:
    """`boxes` has two opposite corners of the box round each support."""
    half = head.column.section.extent[side // 2] / 2
    local = (boxes - head.column.section.centre) / SIDES[side]
    nears, fars = local.real.min(axis=1), local.real.max(axis=1)
    offs = np.maximum(np.maximum(local.imag.min(axis=1), -local.imag.max(axis=1)), 0)
    is_in_line = (half < nears) & (nears <= half + head.overhangs[side] + TOUCH) & (offs <= _OFF_LINE * nears)
    if not is_in_line.any():
        return None
    best = int(np.where(is_in_line, nears + 3 * offs, np.inf).argmin())
    other, near, far = supports[best].vertical, float(nears[best]), float(fars[best])
    # A wall that is met end on bears over its thickness, not over half its length.
    centre = (near + far) / 2 if other.kind == "column" else near + min(far - near, 2 * half) / 2
    return other, tidy(centre), tidy(near - half)


def find_flat_spans(heads: list[Head], spans: list[Span]) -> list[FlatSpan]:
    """Between each column and the next support, unless a beam joins them."""
    joined = {frozenset(end.vertical for end in span.ends) for span in spans}
    head_of, found = {head.column: head for head in heads}, []
    for head in heads:
        for side, neighbour in enumerate(head.neighbours):
            if neighbour is None or (pair := frozenset((head.column, neighbour[0]))) in joined:
                continue
            joined.add(pair)
            other, length, clear = neighbour
            ends = [head, head_of.get(other, head)]
            first, second = (
                [_to_side(end, across) for end in ends] for across in (2 - side // 2 * 2, 3 - side // 2 * 2)
            )
            widths = max(width for width, _ in first), max(width for width, _ in second)
            strip_width = sum(min(min(length / 4, width * share) for width, share in each) for each in (first, second))
            is_end = (
                head.neighbours[side ^ 1] is None or other not in head_of or head_of[other].neighbours[side] is None
            )
            middle = head.column.section.centre + SIDES[side] * length / 2
            place = shapely.Point(middle.real, middle.imag)
            slabs = [slab for end in ends for slab in end.slabs]
            beside = [
                slab for slab in dict.fromkeys(slabs) if slab.shape.dwithin(place, max(head.column.section.extent))
            ]
            found += [
                FlatSpan(head, other, slab, side // 2, length, clear, widths, strip_width, is_end, len(beside))
                for slab in beside
            ]
    return sorted(found, key=lambda span: span.slab.index)


def _to_side(head: Head, side: int) -> tuple[float, float]:
    """The width of floor that a column carries on one side, and the share of it that may be column strip."""
    if neighbour := head.neighbours[side]:
        return neighbour[1] / 2, 0.5
    return head.overhangs[side] + head.column.section.extent[side // 2] / 2, 1.0
