"""Which storeys are basements, which panels stand on their perimeter, and how many sides those close."""

import re
from dataclasses import dataclass
from itertools import takewhile

import shapely
from shapely.geometry.base import BaseGeometry

from auditor.geometry.legs import Leg
from auditor.geometry.wall_layout import CLOSED_SIDE
from auditor.importers.common.members import XY, Slab, Span, Storey, direction, extent, filled, footprint, shortened

# Metres from a wall's face at which the outside is looked for; also how near a corner counts as supported.
_PROBE = 0.4
_GROUND = re.compile(r"ZEM[İIıi]N|GROUND|^Z-?$", re.IGNORECASE)
_BASEMENT = re.compile(r"BODRUM|BASEMENT|^\d*B\d*-?$", re.IGNORECASE)


def basements_by_name(titles: list[tuple[str, ...]]) -> int | None:
    """How many storeys are basements, from all that each is called, bottom to top. None if no name tells."""
    is_basement = [any(map(_BASEMENT.search, texts)) for texts in titles]
    for index, texts in enumerate(titles):
        if any(map(_GROUND.search, texts)) and not is_basement[index]:
            return index
    return len(list(takewhile(bool, is_basement))) or None


@dataclass(frozen=True)
class Perimeter:
    panels: frozenset[Span] = frozenset()
    closed_sides: int = 0


def find_perimeter(storey: Storey, kinds: dict[Slab, str | None]) -> Perimeter:
    if storey.level >= 0 or not storey.full_panels:
        return Perimeter()
    plan = _Plan(storey, kinds)
    outward = {panel: plan.outward_normal(panel.centre) for panel in storey.full_panels}
    panels = frozenset(panel for panel, normal in outward.items() if normal)
    if not panels:
        return Perimeter()
    # A shear wall between two panels holds back the soil as they do.
    walls = [(leg, plan.outward_normal(leg)) for upright in storey.uprights for leg in upright.legs]
    walls += [(panel.centre, normal) for panel, normal in outward.items()]
    faces = [(leg, normal) for leg, normal in walls if normal]
    x, y = direction(max((leg for leg, _ in faces), key=lambda leg: leg.length))
    sides = ((x, y), (-x, -y), (-y, x), (y, -x))
    return Perimeter(panels, sum(_closed_share(side, faces, plan.standing) >= CLOSED_SIDE for side in sides))


class _Plan:
    def __init__(self, storey: Storey, kinds: dict[Slab, str | None]) -> None:
        self.standing = shapely.union_all(storey.standing)
        floor = [slab for slab, kind in kinds.items() if kind != "cantilever"]
        beams = [footprint(beam.centre) for beam in storey.beams]
        self.inside = filled(storey.standing + beams + [slab.outline for slab in floor])
        self.overhangs = shapely.union_all([slab.outline for slab in floor if any(map(self._hangs, slab.corners))])

    def _hangs(self, corner: XY) -> bool:
        point = shapely.Point(corner)
        return self.inside.boundary.distance(point) < _PROBE < self.standing.distance(point)

    def outward_normal(self, wall: Leg) -> XY | None:
        """Of two outward faces, the one nearer to its side of the building: a wall closes only one side."""
        dx, dy = direction(wall)
        normals = [normal for normal in ((-dy, dx), (dy, -dx)) if self._looks_out(wall, normal)]
        return min(normals, key=lambda normal: self._depth_beyond(wall, normal), default=None)

    def _depth_beyond(self, wall: Leg, normal: XY) -> float:
        return extent(self.standing, normal)[1] - extent(footprint(wall), normal)[1]

    def _looks_out(self, wall: Leg, normal: XY) -> bool:
        """The plan ends at this face, or all that lies beyond it is a floor on cantilever beams."""
        probe, depth = _band(wall, normal, 0.01), self._depth_beyond(wall, normal)
        if depth < _PROBE or probe.intersection(self.inside).area < probe.area / 2:
            return True
        under_overhang = probe.intersection(self.overhangs).area > probe.area / 2
        return under_overhang and not _band(wall, normal, depth).intersects(self.standing)


def _band(wall: Leg, normal: XY, depth: float) -> shapely.Polygon:
    """A rectangle beside a wall, clear of its face and of the members at its ends."""
    dx, dy = (part * (wall.thickness / 2 + _PROBE + depth / 2) for part in normal)
    margin = min(_PROBE, wall.length / 4)
    return footprint(shortened(Leg(wall.x1 + dx, wall.y1 + dy, wall.x2 + dx, wall.y2 + dy, depth), margin, margin))


def _closed_share(side: XY, faces: list[tuple[Leg, XY]], standing: BaseGeometry) -> float:
    """The share of the building's width that walls cover, seen from one side."""
    across = (-side[1], side[0])
    covered = [extent(footprint(leg), across) for leg, (x, y) in faces if x * side[0] + y * side[1] > 0.5]
    low, high = extent(standing, across)
    return shapely.union_all([shapely.box(start, 0, end, 1) for start, end in covered]).area / (high - low)
