"""What lies beyond each side of a slab panel."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

import numpy as np
import shapely

from auditor.geometry.floors import Floor, Slab
from auditor.geometry.panels import SIDES, Bay, Panels, Support
from auditor.geometry.plan import Array, coordinates, shapes

_BEYOND = 0.12
"""How far past the support the next panel is looked for."""
_GRAZE = 0.05
"""A neighbour along less than this share of a side only meets its corner."""
_LARGE_OPENING, _LONG_OPENING = 0.10, 0.5
"""An opening over these shares of a panel's area or side changes the way that it spans."""
_LONG_ROOT = 4
"""What holds the ends of a cantilever does not help its middle, if it is this many times as long as its reach."""

_Contact = tuple[int, int, int, float]
"""A panel, its side, the panel beyond, and the share of the side that they have in common."""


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
    held: list[bool]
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
        return self.panel.held[self.number]


def find_continuity(panels: Panels, floors: list[Floor | None]) -> list[Panel]:
    found: list[Panel] = []
    known: dict[Bay, tuple[list[_Contact], Array]] = {}
    for storey, listed in panels.bays.items():
        if not listed or (floor := floors[storey]) is None:
            continue
        if (first := listed[0][1]) not in known:
            known[first] = _survey([bay for _, bay in listed], floor)
        contacts, is_pierced = known[first]
        totals, seen = Counter(slab for slab, _ in listed), Counter[Slab]()
        own: list[Panel] = []
        for (slab, bay), has_opening in zip(listed, is_pierced.tolist(), strict=True):
            seen[slab] += 1
            number = seen[slab] if totals[slab] > 1 else 0
            (support, held), is_whole = _holding(slab, bay), bay.is_rectangle and not has_opening
            own.append(Panel(slab, bay, number, support, is_whole, len(found) + len(own), held))
            own[-1].sides = [Side(own[-1], side) for side in range(len(SIDES))]
        for panel, side, other, share in contacts:
            own[panel].sides[side].beyond.append((own[other].sides[side ^ 1], share))
        for each in own:
            if not each.is_whole or _leans_on_neighbour(each):
                each.support = "irregular"
        found += own
    return found


def _holding(slab: Slab, bay: Bay) -> tuple[Support, list[bool]]:
    if slab.kind == "cantilever" and bay.support == "irregular":
        for root, is_held in enumerate(bay.held):
            if is_held and not bay.held[root ^ 1] and bay.size[1 - root // 2] >= _LONG_ROOT * bay.size[root // 2]:
                return "one_edge", [side == root for side in range(len(SIDES))]
    return bay.support, bay.held


def _survey(bays: list[Bay], floor: Floor) -> tuple[list[_Contact], Array]:
    plans = shapes(bay.shape for bay in bays)
    boxes = shapely.bounds(plans)
    middles, halves = (boxes[:, :2] + boxes[:, 2:]) @ [0.5, 0.5j], (boxes[:, 2:] - boxes[:, :2]) / 2
    outward = np.array(SIDES)
    reach = np.repeat(halves, 2, axis=1) + np.array([bay.bearings for bay in bays]) + _BEYOND
    along = np.repeat(halves[:, ::-1], 2, axis=1) * outward * 1j
    ends = (middles[:, None] + reach * outward)[..., None] + along[..., None] * np.array([-1, 1])
    lines = np.asarray(shapely.linestrings(coordinates(ends.ravel()).reshape(-1, 2, 2)))
    return _contacts(lines, plans, floor), _is_pierced(plans, 2 * halves, floor)


def _contacts(lines: Array, plans: Array, floor: Floor) -> list[_Contact]:
    """`lines` run just beyond each side of each panel."""
    shapely.prepare(floor.net)
    solid, lengths, is_cut = lines.copy(), shapely.length(lines), ~shapely.covers(floor.net, lines)
    solid[is_cut] = shapely.intersection(lines[is_cut], floor.net)
    line, other = shapely.STRtree(plans).query(solid, predicate="intersects")
    shares = shapely.length(shapely.intersection(solid[line], plans[other])) / lengths[line]
    line, other, shares = (values[shares >= _GRAZE] for values in (line, other, shares))
    # The beams and columns between the neighbours do not interrupt the plate.
    whole = shapely.length(solid) / lengths
    shares *= np.minimum(whole[line] / np.bincount(line, shares)[line], 2)
    panel, side = np.divmod(line, len(SIDES))
    return sorted(zip(panel.tolist(), side.tolist(), other.tolist(), shares.tolist(), strict=True))


def _is_pierced(plans: Array, sizes: Array, floor: Floor) -> Array:
    lost, is_cut = np.full(len(plans), shapely.Polygon()), ~shapely.covers(floor.net, plans)
    lost[is_cut] = shapely.difference(plans[is_cut], floor.net)
    is_pierced = np.asarray(shapely.area(lost) > _LARGE_OPENING * shapely.area(plans))
    holes, panel = shapely.get_parts(lost, return_index=True)
    boxes = shapely.bounds(holes).reshape(-1, 4)
    is_long = (boxes[:, 2:] - boxes[:, :2] > _LONG_OPENING * sizes[panel]).any(axis=1)
    is_pierced[panel[is_long & (shapely.area(holes) > 0.01 * shapely.length(holes))]] = True
    return is_pierced


def _leans_on_neighbour(panel: Panel) -> bool:
    """A side with no beam but another slab is no free edge: the plate goes on, and spans some other way."""
    if panel.support == "one_edge":
        root = next(side for side in panel.sides if side.is_held)
        is_short = panel.bay.size[1 - root.direction] < _LONG_ROOT * panel.bay.size[root.direction]
        beside = (other.panel for side in panel.sides if side.direction != root.direction for other, _ in side.beyond)
        is_propped = is_short and panel.slab.kind != "ribbed" and any(map(_spans, beside))
        return is_propped or bool(panel.sides[root.number ^ 1].beyond)
    is_plate = panel.slab.kind not in ("ribbed", "cantilever")
    return is_plate and any(side.beyond for side in panel.sides if not side.is_held)


def _spans(panel: Panel) -> bool:
    return panel.slab.kind == "flat" or (panel.slab.kind != "cantilever" and sum(panel.held) > 1)
