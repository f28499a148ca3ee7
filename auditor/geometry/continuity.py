"""What lies beyond each side of a slab panel."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

import numpy as np
import shapely

from auditor.geometry.floors import Floor, Slab
from auditor.geometry.panels import SIDES, Bay, Panels, Support
from auditor.geometry.plan import Array, dots, shapes

_PROBES = 12
_BEYOND = 0.12
"""How far past the support a probe looks for the next panel."""
_LARGE_OPENING = 0.10
"""An opening over this share of a panel changes the way that it spans."""

_Touching = Counter[tuple[int, int, int]]
"""The number of probes from a panel and its side that land in another panel."""


@dataclass(eq=False)
class Panel:
    slab: Slab
    bay: Bay
    number: int
    """Counts from 1 where a listed slab covers several bays."""
    support: Support
    is_whole: bool
    """A rectangle without a large opening."""
    index: int
    sides: list[Side] = field(default_factory=list)


@dataclass(eq=False)
class Side:
    panel: Panel
    number: int
    """West, east, south, north."""
    beyond: list[tuple[Side, float]] = field(default_factory=list)
    """The facing side of each panel beyond, with the share of this side that it borders."""

    @property
    def direction(self) -> int:
        """Of the bars that cross it."""
        return self.number // 2

    @property
    def is_held(self) -> bool:
        return self.panel.bay.held[self.number]


def find_continuity(panels: Panels, floors: list[Floor | None]) -> list[Panel]:
    found: list[Panel] = []
    known: dict[Bay, tuple[_Touching, Array]] = {}
    for storey, listed in panels.bays.items():
        if not listed or (floor := floors[storey]) is None:
            continue
        if (first := listed[0][1]) not in known:
            known[first] = _survey([bay for _, bay in listed], floor)
        touching, is_pierced = known[first]
        totals, seen = Counter(slab for slab, _ in listed), Counter[Slab]()
        own: list[Panel] = []
        for (slab, bay), has_opening in zip(listed, is_pierced.tolist(), strict=True):
            seen[slab] += 1
            number = seen[slab] if totals[slab] > 1 else 0
            own.append(
                Panel(slab, bay, number, bay.support, bay.is_rectangle and not has_opening, len(found) + len(own))
            )
            own[-1].sides = [Side(own[-1], side) for side in range(len(SIDES))]
        for (panel, side, other), probes in touching.items():
            own[panel].sides[side].beyond.append((own[other].sides[side ^ 1], probes / _PROBES))
        for each in own:
            if not each.is_whole or _leans_on_neighbour(each):
                each.support = "irregular"
        found += own
    return found


def _survey(bays: list[Bay], floor: Floor) -> tuple[_Touching, Array]:
    plans = shapes(bay.shape for bay in bays)
    boxes = shapely.bounds(plans)
    middles, halves = (boxes[:, :2] + boxes[:, 2:]) @ [0.5, 0.5j], (boxes[:, 2:] - boxes[:, :2]) / 2
    outward = np.array(SIDES)
    reach = np.repeat(halves, 2, axis=1) + np.array([bay.bearings for bay in bays]) + _BEYOND
    along = np.repeat(halves[:, ::-1], 2, axis=1) * outward * 1j
    # The ends of a side are left out: columns stand there.
    points = (middles[:, None] + reach * outward)[..., None] + along[..., None] * np.linspace(-0.85, 0.85, _PROBES)
    probe, hit = shapely.STRtree(plans).query(dots(points.ravel()), predicate="intersects")
    is_solid = ~shapely.intersects_xy(floor.declared_openings, points.real.ravel()[probe], points.imag.ravel()[probe])
    panel, side, _ = np.unravel_index(probe[is_solid], points.shape)
    touching = Counter(zip(panel.tolist(), side.tolist(), hit[is_solid].tolist(), strict=True))
    lost = shapely.area(shapely.difference(plans, floor.net))
    return touching, lost > _LARGE_OPENING * shapely.area(plans)


def _leans_on_neighbour(panel: Panel) -> bool:
    """A side with no beam but another slab is no free edge: the plate goes on, and spans some other way."""
    if panel.support == "one_edge":
        root = next(side for side in panel.sides if side.is_held)
        return bool(panel.sides[root.number ^ 1].beyond)
    is_plate = panel.slab.kind not in ("ribbed", "cantilever")
    return is_plate and any(side.beyond for side in panel.sides if not side.is_held)
