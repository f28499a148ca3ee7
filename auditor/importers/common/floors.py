"""Merges the plates of a floor, and cuts them again into the bays between its beams and walls."""

from collections import defaultdict
from collections.abc import Iterator

import shapely
from shapely.geometry.base import BaseGeometry

from auditor.importers.common.members import XY, Slab, Storey, centre_line, footprint, shortened
from auditor.importers.common.pieces import Plate
from auditor.importers.common.runs import GAP

# Metres by which a centre line is drawn on, so that those which meet in a column close their bay.
_OVERRUN = 0.35
# Metres. A plate that rises more is a flight, a ramp or a pitched roof.
_LEVEL = 0.3
# Metres. What is no wider beside the beams and walls is their edge, not a slab.
_SLIVER = 0.06
# Coordinates snap to this, so that the same building gives the same bays in any unit.
_GRID = 1e-4


def add_floor(plates: list[Plate], storey: Storey) -> list[Plate]:
    """Returns the sloping plates that lie over a level one, as a pitched roof does, and so leave no hole in it."""
    frame, alike, roofs = _Frame(storey), defaultdict(list), []
    level = [plate.outline for plate in plates if plate.thickness and plate.tops[1] - plate.tops[0] <= _LEVEL]
    for plate in plates:
        if not plate.thickness:
            storey.openings.append(_slab(plate, plate.outline, 0.0, []))
        elif plate.tops[1] - plate.tops[0] > _LEVEL:
            if shapely.union_all(level).intersection(plate.outline).area > plate.outline.area / 2:
                roofs.append(plate)
            else:
                storey.slabs.append(_slab(plate, plate.outline, 0.0, [(plate, 1.0)], is_flight=True))
        else:
            drop = round(storey.top - sum(plate.tops) / 2, 3)
            alike[round(plate.thickness, 4), drop, plate.is_ribbed, plate.cells].append(plate)
    drawn = shapely.union_all([plate.outline for plate in plates], grid_size=_GRID)
    for (_, drop, *_), same in alike.items():
        tree = shapely.STRtree([plate.outline for plate in same])
        for bay in frame.bays_of(_merged(list(tree.geometries))):
            shares = [(same[at], same[at].outline.intersection(bay).area) for at in sorted(tree.query(bay))]
            if shares := [share for share in shares if share[1] > 1e-6]:
                main = max(shares, key=lambda share: round(share[1], 4))[0]
                storey.slabs.append(_slab(main, bay, drop, shares))
                holes = (shapely.Polygon(ring) for ring in bay.interiors)
                storey.openings += (_slab(main, hole, 0.0, []) for hole in holes if frame.is_open(hole - drawn))
    return roofs


def _merged(outlines: list[shapely.Polygon]) -> BaseGeometry:
    closed = shapely.union_all(shapely.buffer(outlines, GAP / 2, join_style="mitre"))
    return closed.buffer(-GAP / 2, join_style="mitre")


class _Frame:
    def __init__(self, storey: Storey) -> None:
        legs = [span.centre for span in (*storey.beams, *storey.panels)]
        legs += [leg for upright in storey.uprights for leg in upright.legs]
        self.lines = shapely.STRtree([centre_line(shortened(leg, -_OVERRUN, -_OVERRUN)) for leg in legs])
        self.solids = shapely.STRtree([*map(footprint, legs), *(upright.outline for upright in storey.uprights)])
        self.bays = shapely.STRtree(_faces(list(self.lines.geometries)))

    def clear(self, shape: BaseGeometry) -> BaseGeometry:
        return shape - shapely.union_all(list(self.solids.geometries[self.solids.query(shape)]))

    def is_open(self, shape: BaseGeometry) -> bool:
        return not self.clear(shape).buffer(-_SLIVER / 2).is_empty

    def bays_of(self, floor: BaseGeometry) -> Iterator[shapely.Polygon]:
        # A slab drawn between the faces of its beams, or notched for its columns, still fills its bay.
        filled = [bay for bay in self.bays.geometries[self.bays.query(floor)] if not self.is_open(bay - floor)]
        whole = shapely.union_all([floor, *filled], grid_size=_GRID)
        lines = self.lines.geometries[self.lines.query(whole)]
        for face in _faces([*shapely.get_rings(shapely.get_parts(whole)), *lines]):
            if whole.contains(face.representative_point()) and self.is_open(face):
                yield face


def _faces(lines: list[BaseGeometry]) -> list[shapely.Polygon]:
    noded = shapely.get_parts(shapely.union_all(lines, grid_size=_GRID))
    return list(shapely.get_parts(shapely.polygonize(list(noded))))


def _slab(
    plate: Plate, bay: shapely.Polygon, drop: float, shares: list[tuple[Plate, float]], is_flight: bool = False
) -> Slab:
    """Its loads are the mean of those of its plates."""

    def mean(loads: list[float | None]) -> float | None:
        if not loads or None in loads:
            return None
        total = sum((load or 0.0) * area for load, (_, area) in zip(loads, shares, strict=True))
        return round(total / sum(area for _, area in shares), 4)

    dead, live = mean([each.dead_load for each, _ in shares]), mean([each.live_load for each, _ in shares])
    return Slab(
        *(plate.name, plate.line, _corners(bay), plate.thickness, dead, live, drop),
        *(is_flight, plate.is_ribbed, plate.cells),
    )


def _corners(bay: shapely.Polygon) -> tuple[XY, ...]:
    ring = shapely.normalize(shapely.Polygon(bay.exterior).simplify(GAP / 4))
    return tuple((round(x, 4), round(y, 4)) for x, y in shapely.get_coordinates(ring)[:0:-1].tolist())
