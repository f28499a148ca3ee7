"""How the legs of a wall sit within its section."""

from __future__ import annotations

from auditor.geometry.plan import TOUCH, Point, part
from auditor.geometry.verticals import Leg, Vertical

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
    return _crossing_at(point, leg, wall) is not None or _is_corner(point, leg, wall)


def _is_corner(point: Point, leg: Leg, wall: Vertical) -> bool:
    crossing = (other for other in wall.legs if other.direction != leg.direction)
    return any(
        abs(end - point) <= max(leg.thickness, other.thickness)
        for other in crossing
        for end in (other.start, other.end)
    )


def corner_ends(leg: Leg, wall: Vertical) -> int:
    """How many of the leg's ends are also the end of a crossing leg."""
    return sum(_is_corner(point, leg, wall) for point in (leg.start, leg.end))


def is_channel(wall: Vertical) -> bool:
    """A U or a C: three legs or more, of which just two parallel ones have a free end."""
    loose = [leg for leg in wall.legs if held_ends(leg, wall) == 1]
    return len(wall.legs) >= 3 and len(loose) == 2 and loose[0].direction == loose[1].direction


def side_of(leg: Leg, point: Point) -> float:
    """How far the leg's centre line lies beyond a point, across its own direction."""
    return round(part(leg.middle - point, 1 - leg.direction), 6)
