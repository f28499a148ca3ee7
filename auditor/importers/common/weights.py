"""The weight of a storey, added up from its members."""

from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from auditor.importers.common.members import Slab, Storey, centre_line, filled, footprint
from auditor.submission.contract import STOREYS

# With slabs on less of the framed plan than this, a load per square metre of slab would describe nothing.
_LEAST_FLOORED = 0.25


@dataclass(frozen=True)
class Weight:
    dead_kn: float
    live_kn: float | None
    g_kpa: float | None
    q_kpa: float | None


def weigh(storey: Storey, unit_weight: float) -> Weight:
    """The floor with everything on it, and the columns and walls under it."""
    holes = [opening.outline for opening in storey.openings]
    plans = _without_overlaps(holes + [slab.outline for slab in storey.slabs])[len(holes) :]
    pieces = list(zip(storey.slabs, plans, strict=True))
    dead = sum((slab.dead_load or 0.0) * piece.area for slab, piece in pieces)
    dead += unit_weight * _concrete_beside_slabs(storey, pieces) + _masonry(storey) + storey.other_loads[0]
    spread = sum((slab.live_load or 0.0) * piece.area for slab, piece in pieces)
    is_known = all(slab.live_load is not None for slab in storey.slabs)
    live = spread + storey.other_loads[1] if is_known else None

    flights = shapely.union_all(holes + [slab.outline for slab in storey.slabs if slab.is_flight])
    area = shapely.union_all([slab.outline for slab in storey.slabs]).difference(flights).area
    framed = filled(storey.standing + [footprint(beam.centre) for beam in storey.beams]).area
    if area == 0 or area < _LEAST_FLOORED * framed or dead / area > STOREYS["g_kpa"].high:
        return Weight(dead, live, None, None)
    return Weight(dead, live, dead / area, spread / sum(piece.area for _, piece in pieces) if is_known else None)


def _without_overlaps(shapes: list[shapely.Polygon]) -> list[BaseGeometry]:
    """Each shape less those before it."""
    tree = shapely.STRtree(shapes)
    left = np.array(shapes, dtype=object)
    pairs = tree.query(left, predicate="intersects") if shapes else np.empty((2, 0), int)
    for earlier in range(len(shapes)):
        later = pairs[0, (pairs[1] == earlier) & (pairs[0] > earlier)]
        if later.size:
            left[later] = shapely.difference(left[later], shapes[earlier])
    return list(left)


def _concrete_beside_slabs(storey: Storey, slabs: list[tuple[Slab, BaseGeometry]]) -> float:
    """Cubic metres of columns, walls and beams: a joint counts once, and not what the slabs' loads already hold."""
    prisms = [(upright.outline, upright.top - upright.bottom) for upright in storey.uprights]
    prisms += [(footprint(span.centre), span.depth) for span in (*storey.panels, *storey.beams, *storey.strips)]
    prisms.sort(key=lambda prism: -prism[1])
    # How much of a ribbed floor's depth is concrete is not known, so nothing is taken off for it.
    solid = [(slab, piece) for slab, piece in slabs if not slab.is_ribbed]
    tree = shapely.STRtree([piece for _, piece in solid])
    volume = 0.0
    for plan, (_, height) in zip(_without_overlaps([shape for shape, _ in prisms]), prisms, strict=True):
        volume += plan.area * height
        for slab, piece in (solid[index] for index in sorted(tree.query(plan))):
            volume -= plan.intersection(piece).area * min(slab.thickness, height)
    return volume


def _masonry(storey: Storey) -> float:
    """Walls stand between the faces of columns."""
    uprights = shapely.union_all([upright.outline for upright in storey.uprights])
    total = 0.0
    for span in (*storey.panels, *storey.beams, *storey.strips, *storey.partitions):
        total += (span.wall_load or 0.0) * centre_line(span.centre).difference(uprights).length
    return total
