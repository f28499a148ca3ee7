"""What each column and wall stands on."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np
import shapely

from auditor.geometry.floors import Floor
from auditor.geometry.plan import TOUCH, Array, Plan, by_storey, near_pairs, shapes, strips
from auditor.geometry.spans import Span
from auditor.geometry.verticals import Leg, Vertical

_LIKELY_CARRIERS = 4


@dataclass
class Stacking:
    footing: Literal["foundation", "continuous", "partial", "interrupted", "unknown"] = "foundation"
    below: Vertical | None = None
    above: Vertical | None = None
    takes_stray_load: bool = False
    """A member that does not continue downwards may pass some of its load to this one."""


@dataclass(frozen=True)
class Stacks:
    of: list[Stacking]
    """By the index of the vertical."""
    leg_below: dict[Leg, Leg]
    bearing: set[Vertical]
    """Columns and walls with one of their kind on top."""
    loaded_spans: set[Span]
    """Beams on which a column or wall stands."""


def find_stacks(
    plan: Plan, verticals: list[Vertical], spans: list[Span], floors: list[Floor | None], supports_listed: list[bool]
) -> Stacks:
    stacks = Stacks([Stacking() for _ in verticals], {}, set(), set())
    beams = by_storey(spans, plan)
    for storey, (lower, upper) in enumerate(pairwise(by_storey(verticals, plan))):
        outlines = [shapes(vertical.section.shape for vertical in members) for members in (upper, lower)]
        pairs = near_pairs(outlines[0], outlines[1], 0)
        areas = shapely.area(
            shapely.intersection(outlines[0][[a for a, _ in pairs]], outlines[1][[b for _, b in pairs]])
        )
        overlaps: dict[int, dict[Vertical, float]] = defaultdict(dict)
        for (above, below), area in zip(pairs, areas.tolist(), strict=True):
            if area > 1e-4:
                overlaps[above][lower[below]] = round(area, 6)
        for position, vertical in enumerate(upper):
            stacking = stacks.of[vertical.index]
            _stand(vertical, overlaps[position], stacks)
            if stacking.footing == "continuous":
                continue
            floor = floors[storey]
            is_basement = storey + plan.lowest_level < 0
            if (
                is_basement
                and floor
                and not overlaps[position]
                and not floor.outline.dwithin(vertical.section.shape, TOUCH)
            ):
                stacking.footing = "foundation"
            elif not supports_listed[storey] or (is_basement and not floor):
                stacking.footing = "unknown"
            if stacking.footing != "foundation":
                _spread_load(vertical, list(overlaps[position]), lower, beams[storey], stacks)
    return stacks


def columns_left_out(plan: Plan, verticals: list[Vertical], floors: list[Floor | None]) -> Array:
    """For each storey, whether it lists no column at all, although its floor reaches those of a neighbouring storey."""
    left_out = np.zeros(plan.storey_count, dtype=bool)
    for storey, (standing, floor) in enumerate(zip(by_storey(verticals, plan), floors, strict=True)):
        if floor and not any(vertical.kind == "column" for vertical in standing):
            walls = shapely.union_all([vertical.section.shape for vertical in standing])
            near = shapes(v.section.shape for v in verticals if v.kind == "column" and abs(v.storey - storey) == 1)
            left_out[storey] = (shapely.intersects(near, floor.core) & ~shapely.intersects(near, walls)).any()
    return left_out


def _stand(vertical: Vertical, overlaps: dict[Vertical, float], stacks: Stacks) -> None:
    stacking = stacks.of[vertical.index]
    alike = {other: area for other, area in overlaps.items() if other.kind == vertical.kind} or overlaps
    if not overlaps or (vertical.kind != "column" and all(other.kind == "column" for other in overlaps)):
        stacking.footing = "interrupted"
        return
    stacks.bearing.update(other for other in overlaps if other.kind in (vertical.kind, "column"))
    below = stacking.below = max(alike, key=alike.__getitem__)
    lower = stacks.of[below.index]
    if lower.above is None or lower.above.section.area < vertical.section.area:
        lower.above = vertical
    covered = sum(overlaps.values()) / vertical.section.area
    if vertical.kind == "column":
        centre = vertical.section.centre
        is_whole = covered >= 0.5 or bool(shapely.intersects_xy(below.section.shape, centre.real, centre.imag))
    else:
        is_whole = covered >= 0.98 or all(
            _length_held(leg, list(overlaps)) >= 0.98 * leg.length for leg in vertical.legs
        )
        for leg in vertical.legs:
            parallel = [other for other in below.legs if other.direction == leg.direction and below.kind == "wall"]
            if under := [other for other in parallel if other.shape.dwithin(leg.shape, 0)]:
                stacks.leg_below[leg] = min(under, key=lambda other: abs(other.middle - leg.middle))
    stacking.footing = "continuous" if is_whole else "partial"
    # A wall across two structural members below shares its load between them in a way that is not known.
    others = [other for other, area in overlaps.items() if other.kind == "wall" and area > 0.1 * vertical.section.area]
    for other in others if vertical.kind == "wall" else ():
        stacks.of[other.index].takes_stray_load |= other is not below


def _length_held(leg: Leg, lower: list[Vertical]) -> float:
    centre_line = shapely.LineString([(leg.start.real, leg.start.imag), (leg.end.real, leg.end.imag)])
    return float(centre_line.intersection(shapely.union_all([v.section.shape for v in lower]).buffer(TOUCH)).length)


def _spread_load(
    vertical: Vertical, touched: list[Vertical], lower: list[Vertical], spans: list[Span], stacks: Stacks
) -> None:
    shape, stacking = vertical.section.shape, stacks.of[vertical.index]
    free = [span for span in spans if span.kind != "embedded" and span.length > 0]
    outlines = strips([s.start for s in free], [s.finish for s in free], [s.width for s in free])
    under = [span for span, outline in zip(free, outlines, strict=True) if outline.intersects(shape)]
    stacks.loaded_spans.update(under)
    carriers = touched + [end.vertical for span in under for end in span.ends if end.vertical]
    if not touched and not (under and all(span.is_frame for span in under)):
        carriers += sorted(lower, key=lambda other: other.section.shape.distance(shape))[:_LIKELY_CARRIERS]
    for carrier in carriers:
        stacks.of[carrier.index].takes_stray_load |= carrier is not stacking.below
