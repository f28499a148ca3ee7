"""Cantilever beams and slabs, each with the span behind it."""

from __future__ import annotations

from dataclasses import dataclass

import shapely

from auditor.geometry.floors import Floor, Slab, box_sides
from auditor.geometry.grid import Grid, bay_behind
from auditor.geometry.panels import Panels
from auditor.geometry.plan import (
    UNIT_VECTORS,
    Plan,
    Point,
    Shape,
    by_storey,
    corners,
    dots,
    nearest_direction,
    part,
    tidy,
)
from auditor.geometry.spans import Span


@dataclass(frozen=True)
class Overhang:
    member: Span | Slab
    length: float
    back_span: float

    @property
    def storey(self) -> int:
        return self.member.storey


def find_overhangs(
    plan: Plan, spans: list[Span], floors: list[Floor | None], panels: Panels, grid: Grid
) -> list[Overhang]:
    overhangs = []
    for beams, floor, bays in zip(by_storey(spans, plan), floors, by_storey(grid.bays, plan), strict=True):
        for span in (span for span in beams if span.kind == "cantilever"):
            root = next(end for end in span.ends if end.is_held)
            behind = root.opposite.span if root.opposite and not root.end.is_in_line else None
            back = behind.length if behind and behind.kind == "span" else bay_behind(bays, root.end.centre, root.inward)
            overhangs.append(Overhang(span, span.length, back))
        for slab in floor.slabs if floor else ():
            if floor and (slab.kind == "cantilever" or (slab in panels.hanging and slab.kind != "flat")):
                start, reach = _reach(slab, floor, panels.hanging.get(slab))
                overhangs.append(Overhang(slab, tidy(abs(reach)), bay_behind(bays, start, reach)))
    return overhangs


def _reach(slab: Slab, floor: Floor, outward: Point | None) -> tuple[Point, Point]:
    """A point of the slab's root, and the vector from there to its tip."""
    left, bottom, right, top = slab.shape.bounds
    middle, sides = complex(left + right, bottom + top) / 2, box_sides(slab.shape)
    if outward is None and slab.shape.area >= 0.95 * sides[0] * sides[1]:
        contact = {
            way: _side(middle, sides, -way).intersection(floor.core.buffer(0.2)).length for way in (1, -1, 1j, -1j)
        }
        shares = {way: length / sides[1 - nearest_direction(way)] for way, length in contact.items()}
        rooted = [way for way in contact if shares[way] > 0.5 and shares[-way] <= 0.5]
        outward = max(rooted, key=contact.__getitem__, default=None)
    if outward is not None:
        reach = outward * sides[nearest_direction(outward)]
        return middle - reach / 2, reach
    # A corner piece or a free shape: how far its furthest corner lies from the floor.
    tips = dots(corners(slab.shape))
    start, tip = max(
        (corners(line) for line in shapely.shortest_line(floor.core, tips)), key=lambda e: abs(e[1] - e[0])
    )
    direction = nearest_direction(tip - start)
    if abs(tip - start) < 0.01:
        direction = int(sides[1] < sides[0])
        return middle, UNIT_VECTORS[direction] * sides[direction]
    return start, UNIT_VECTORS[direction] * part(tip - start, direction) if _at_corner(start, floor) else tip - start


def _at_corner(point: Point, floor: Floor) -> bool:
    return bool(abs(corners(floor.core.simplify(0.01)) - point).min() < 0.01)


def _side(middle: Point, sides: tuple[float, float], way: Point) -> Shape:
    direction = nearest_direction(way)
    centre, half = middle + way * sides[direction] / 2, way * 0.5j * sides[1 - direction]
    return shapely.LineString(
        [((centre - half).real, (centre - half).imag), ((centre + half).real, (centre + half).imag)]
    )
