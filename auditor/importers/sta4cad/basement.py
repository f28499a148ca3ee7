"""Which panels of a basement stand on its perimeter, and how many sides of the building they close."""

from dataclasses import dataclass, replace

import shapely
from shapely.geometry.base import BaseGeometry

from auditor.geometry.legs import Leg
from auditor.importers.sta4cad.grid import XY
from auditor.importers.sta4cad.members import Slab, Span, Storey, direction, extent, filled, footprint

# The share of a side that walls must cover for it to count as closed.
CLOSED_SIDE = 0.8
# Metres beyond a wall's face at which the outside is looked for.
_PROBE = 0.4


@dataclass(frozen=True)
class Perimeter:
    panels: frozenset[Span] = frozenset()
    closed_sides: int = 0


def find_perimeter(storey: Storey, kinds: dict[Slab, str | None]) -> Perimeter:
    if storey.level >= 0 or not storey.full_panels:
        return Perimeter()
    standing = shapely.union_all(storey.standing)
    floor = [slab.outline for slab, kind in kinds.items() if kind != "cantilever"]
    inside = filled(storey.standing + floor + [footprint(beam.centre) for beam in storey.beams])
    outward = {panel: _outward_normals(panel.centre, inside, standing) for panel in storey.full_panels}
    panels = frozenset(panel for panel, normals in outward.items() if normals)
    if not panels:
        return Perimeter()
    faces = [(panel.centre, normal) for panel, normals in outward.items() for normal in normals]
    # A shear wall between two panels holds back the soil as they do.
    legs = [leg for upright in storey.uprights for leg in upright.legs]
    faces += [(leg, normal) for leg in legs for normal in _outward_normals(leg, inside, standing)]
    x, y = direction(max((leg for leg, _ in faces), key=lambda leg: leg.length))
    sides = ((x, y), (-x, -y), (-y, x), (y, -x))
    return Perimeter(panels, sum(_closed_share(side, faces, standing) >= CLOSED_SIDE for side in sides))


def _outward_normals(wall: Leg, inside: BaseGeometry, standing: BaseGeometry) -> list[XY]:
    """A face looks outward if the plan ends there, or if only an overhang lies beyond it."""
    dx, dy = direction(wall)
    clear = wall.thickness / 2 + _PROBE
    normals = []
    for normal in ((-dy, dx), (dy, -dx)):
        probe = footprint(replace(_moved(wall, normal, clear), thickness=0.01))
        reach = extent(standing, normal)[1] - extent(probe, normal)[0]
        if probe.intersection(inside).area < probe.area / 2 or reach < 0:
            normals.append(normal)
    if len(normals) == 2:
        # With no floor on either side, it can still close only one side: the nearer.
        return [min(normals, key=lambda way: extent(standing, way)[1] - extent(footprint(wall), way)[1])]
    return normals


def _moved(leg: Leg, way: XY, distance: float) -> Leg:
    dx, dy = way[0] * distance, way[1] * distance
    return Leg(leg.x1 + dx, leg.y1 + dy, leg.x2 + dx, leg.y2 + dy, leg.thickness)


def _closed_share(side: XY, faces: list[tuple[Leg, XY]], standing: BaseGeometry) -> float:
    """The share of the building's width that walls cover, seen from one side."""
    across = (-side[1], side[0])
    covered = [extent(footprint(leg), across) for leg, (x, y) in faces if x * side[0] + y * side[1] > 0.5]
    low, high = extent(standing, across)
    return shapely.union_all([shapely.box(start, 0, end, 1) for start, end in covered]).area / (high - low)
