"""How the legs of a wall sit within its section, and how walls sit under a floor."""

from __future__ import annotations

from collections import defaultdict

import shapely

from auditor.geometry.floors import Floor, box_sides
from auditor.geometry.plan import AT_EDGE, TOUCH, UNIT_VECTORS, Point, corners, dots, nearest_x, part, tidy
from auditor.geometry.verticals import Leg, Vertical

CLOSED_SIDE = 0.75
"""The share of a side of a basement that walls must cover to close it."""
_FLUSH = 0.05


def reaches_face(leg: Leg, wall: Vertical, direction: int, is_positive: bool) -> bool:
    """Whether the leg reaches the section's outermost face on that side, give or take half a crossing leg."""
    position = direction + 2 * is_positive
    allowance = max((other.thickness / 2 for other in wall.legs if other.direction != leg.direction), default=0.0)
    return bool(abs(leg.shape.bounds[position] - wall.section.shape.bounds[position]) <= allowance + _FLUSH)


def _crossing_at(point: Point, leg: Leg, wall: Vertical) -> Leg | None:
    for other in wall.legs:
        local = (point - other.middle) / other.along
        within = (
            abs(local.imag) <= other.thickness / 2 + TOUCH and abs(local.real) <= (other.length + leg.thickness) / 2
        )
        if other.direction != leg.direction and within:
            return other
    return None


def held_ends(leg: Leg, wall: Vertical) -> int:
    """How many of the leg's ends meet a crossing leg."""
    return sum(_is_met_at(point, leg, wall) for point in (leg.start, leg.end))


def _is_met_at(point: Point, leg: Leg, wall: Vertical) -> bool:
    return _crossing_at(point, leg, wall) is not None or is_corner(point, leg, wall)


def is_corner(point: Point, leg: Leg, wall: Vertical) -> bool:
    crossing = (other for other in wall.legs if other.direction != leg.direction)
    return any(
        abs(end - point) <= max(leg.thickness, other.thickness)
        for other in crossing
        for end in (other.start, other.end)
    )


def own_x(wall: Vertical) -> Point:
    """The axis of the longest leg, or the one across it. Forces and capacities must share it."""
    return nearest_x(max(wall.legs, key=lambda leg: leg.length).along)


def corner_ends(leg: Leg, wall: Vertical) -> int:
    """How many of the leg's ends are also the end of a crossing leg."""
    return sum(is_corner(point, leg, wall) for point in (leg.start, leg.end))


def is_channel(wall: Vertical) -> bool:
    """A U or a C: three legs or more, of which just two parallel ones have a free end."""
    loose = [leg for leg in wall.legs if held_ends(leg, wall) == 1]
    return len(wall.legs) >= 3 and len(loose) == 2 and loose[0].direction == loose[1].direction


def side_of(leg: Leg, point: Point) -> float:
    """How far the leg's centre line lies beyond a point, across its own direction."""
    return round(part(leg.middle - point, 1 - leg.direction), 6)


def lies_on_walls(floor: Floor, standing: list[Vertical]) -> bool:
    """Whether there is no column, and walls run along two thirds of every slab's edge."""
    if not standing or any(vertical.kind == "column" for vertical in standing):
        return False
    walls = shapely.union_all([vertical.section.shape for vertical in standing]).buffer(_FLUSH)
    edges = [slab.shape.boundary for slab in floor.slabs if slab.kind != "cantilever"]
    return all(edge.intersection(walls).length >= 2 / 3 * edge.length for edge in edges)


def walled_sides(floor: Floor, standing: list[Vertical]) -> int:
    """A side counts where the walls that face it run along three quarters of it. Overlaps count once."""
    stretches = defaultdict(list)
    for wall in standing:
        for leg in wall.legs:
            for is_beyond in _outer_sides(leg, wall, floor):
                ends = [(part(end, leg.direction), 0) for end in (leg.start, leg.end)]
                stretches[leg.direction, is_beyond].append(shapely.LineString(ends))
    sides = box_sides(floor.core)
    return sum(tidy(shapely.union_all(lines).length) >= CLOSED_SIDE * sides[d] for (d, _), lines in stretches.items())


def _outer_sides(leg: Leg, wall: Vertical, floor: Floor) -> list[bool]:
    """The side, if any, on which the leg has the outside: true for that of the larger coordinate."""
    step = UNIT_VECTORS[1 - leg.direction] * AT_EDGE
    before, beyond = (not floor.core.intersects(dot) for dot in dots([leg.middle - step, leg.middle + step]))
    if before != beyond:
        return [beyond]
    middle = complex(corners(floor.core.centroid)[0])
    return [side_of(leg, middle) > 0] if beyond or wall.kind == "basement" else []
