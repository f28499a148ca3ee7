"""The members of a model, in metres and kilonewtons, in a plan with y up."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from auditor.geometry.legs import Leg, split_into_legs
from auditor.geometry.plan import strip
from auditor.geometry.verticals import WALL_RATIO

XY = tuple[float, float]
Cells = tuple[tuple[str, object], ...]
"""What else the model says of a member, by the column of its table."""
Line = Any
"""Where its file states a member: the importer's own kind of line, which has a `place`."""

# As Turkish practice rounds it, and so that 2.5 t/m3 is the 25 kN/m3 of TS 500.
KN_PER_TONNE = 10.0
CONCRETE_KN_M3 = 25.0
# The share of a storey's height from which a column or panel joins one floor to the next.
FULL_HEIGHT = 0.75


def footprint(leg: Leg) -> shapely.Polygon:
    return strip(complex(leg.x1, leg.y1), complex(leg.x2, leg.y2), leg.thickness)


def centre_line(leg: Leg) -> shapely.LineString:
    return shapely.LineString([(leg.x1, leg.y1), (leg.x2, leg.y2)])


def direction(leg: Leg) -> XY:
    length = leg.length
    return (leg.x2 - leg.x1) / length, (leg.y2 - leg.y1) / length


def shortened(leg: Leg, start: float, end: float) -> Leg:
    dx, dy = direction(leg)
    return Leg(leg.x1 + start * dx, leg.y1 + start * dy, leg.x2 - end * dx, leg.y2 - end * dy, leg.thickness)


def are_parallel(first: Leg, second: Leg) -> bool:
    (x1, y1), (x2, y2) = direction(first), direction(second)
    return abs(x1 * y2 - y1 * x2) < math.sin(math.radians(10))


def extent(shape: BaseGeometry, along: XY) -> tuple[float, float]:
    """The interval that a shape covers when it is projected on a unit vector."""
    distances = shapely.get_coordinates(shape) @ along
    return float(distances.min()), float(distances.max())


def filled(shapes: list[shapely.Polygon]) -> BaseGeometry:
    """All that the shapes cover or enclose; hairline gaps between them are closed."""
    joined = shapely.union_all([shape.buffer(0.01, join_style="mitre") for shape in shapes])
    return shapely.union_all(shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(joined))))


def wall_legs(outline: shapely.Polygon) -> tuple[Leg, ...]:
    """Empty if the section is that of a column."""
    legs = split_into_legs(outline) or []
    return tuple(legs) if any(leg.length >= WALL_RATIO * leg.thickness - 1e-6 for leg in legs) else ()


@dataclass(frozen=True)
class Upright:
    """A column, a rectangular wall or a polygonal wall."""

    name: str
    line: Line
    outline: shapely.Polygon
    bottom: float
    top: float
    legs: tuple[Leg, ...] = ()
    """Empty unless it is a wall."""
    sides: XY | None = None
    diameter: float | None = None
    angle: float = 0.0
    cells: Cells = ()


@dataclass(frozen=True)
class Span:
    """A beam, a wall panel, a strip within a slab or a partition on one."""

    name: str
    line: Line
    centre: Leg
    depth: float
    wall_load: float | None
    """kN/m of masonry, without the member's own weight."""
    drops: tuple[float, float] = (0.0, 0.0)
    cells: Cells = ()


@dataclass(frozen=True)
class Slab:
    name: str
    line: Line
    corners: tuple[XY, ...]
    thickness: float
    dead_load: float | None
    live_load: float | None
    """None where the model does not say."""
    drop: float
    is_flight: bool
    is_ribbed: bool
    cells: Cells = ()

    @cached_property
    def outline(self) -> shapely.Polygon:
        return shapely.Polygon(self.corners)


@dataclass(frozen=True)
class WallOpening:
    name: str
    line: Line
    middle: XY
    width: float
    height: float


@dataclass
class Storey:
    """The uprights and panels that stand in a storey, and the floor that covers it."""

    name: str
    prefix: str
    line: Line
    level: int
    bottom: float
    top: float
    uprights: list[Upright] = field(default_factory=list)
    panels: list[Span] = field(default_factory=list)
    beams: list[Span] = field(default_factory=list)
    strips: list[Span] = field(default_factory=list)
    partitions: list[Span] = field(default_factory=list)
    slabs: list[Slab] = field(default_factory=list)
    openings: list[Slab] = field(default_factory=list)
    wall_openings: list[WallOpening] = field(default_factory=list)
    other_loads: XY = (0.0, 0.0)
    """Dead and live kN that no member above carries."""

    def carry(self, dead: float, live: float = 0.0) -> None:
        self.other_loads = self.other_loads[0] + dead, self.other_loads[1] + live

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def full_panels(self) -> list[Span]:
        """Without parapets and other low panels, which do not join one floor to the next."""
        return [panel for panel in self.panels if panel.depth >= FULL_HEIGHT * self.height]

    @property
    def standing(self) -> list[shapely.Polygon]:
        return [upright.outline for upright in self.uprights] + [footprint(panel.centre) for panel in self.panels]
