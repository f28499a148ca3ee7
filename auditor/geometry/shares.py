"""Floor shares: each point of a floor belongs to the nearest support point."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator

import numpy as np
import shapely
from shapely import affinity

from auditor.geometry.floors import Floor
from auditor.geometry.plan import Array, Plan, Point, Shape, by_storey, coordinates, strips
from auditor.geometry.spans import Span
from auditor.geometry.verticals import Vertical


def find_shares(plan: Plan, verticals: list[Vertical], spans: list[Span], floors: list[Floor | None]) -> Array:
    """For each column and wall, its share of the floor above it; not a number where that floor has no slabs."""
    shares = np.full(len(verticals), np.nan)
    known: dict[Hashable, Array] = {}
    for standing, beams, floor in zip(by_storey(verticals, plan), by_storey(spans, plan), floors, strict=True):
        if floor is None:
            continue
        shares[[vertical.index for vertical in standing]] = 0
        owners: dict[Point, set[int]] = defaultdict(set)
        for point, vertical in _support_points(standing, beams):
            # Coordinates near the origin keep the diagram sound for a plan in map coordinates.
            local = point - floor.mass_centre
            owners[complex(round(local.real, 5), round(local.imag, 5))].add(vertical.index)
        key = floor.layout, tuple(owners)
        if key not in known:
            net = affinity.translate(floor.net, -floor.mass_centre.real, -floor.mass_centre.imag)
            known[key] = nearest_areas(np.array(list(owners)), net)
        for area, sharing in zip(known[key], owners.values(), strict=True):
            shares[list(sharing)] += area / len(sharing)
    return shares


def _support_points(standing: list[Vertical], spans: list[Span]) -> Iterator[tuple[Point, Vertical]]:
    for vertical in standing:
        if vertical.kind == "column":
            yield vertical.section.centre, vertical
        elif vertical.kind == "wall":
            yield from ((point, vertical) for leg in vertical.legs for point in (leg.start, leg.end))
    for end in (end.end for span in spans for end in span.ends):
        if end.support and (leg := end.support.leg) and not (end.is_in_line and end.support.vertical.kind == "wall"):
            distance = min(max(((end.centre - leg.start) / leg.along).real, 0.0), leg.length)
            yield leg.start + leg.along * distance, end.support.vertical


def nearest_areas(points: Array, floor: Shape) -> Array:
    if len(points) < 2:
        return np.full(len(points), floor.area)
    try:
        diagram = shapely.voronoi_polygons(shapely.multipoints(coordinates(points)), extend_to=floor, ordered=True)
        areas = np.asarray(shapely.area(shapely.intersection(shapely.get_parts(diagram), floor)))
        if len(areas) == len(points) and abs(areas.sum() - floor.area) < 1e-7 * floor.area:
            return areas
    except shapely.errors.GEOSException:
        pass
    # Points on a common circle can defeat the diagram. Cutting by half-planes is slower but sure.
    return np.array([_cut_to_nearest(point, points[points != point], floor) for point in points])


def _cut_to_nearest(point: Point, others: Array, floor: Shape) -> float:
    size = 4 * (np.abs(floor.bounds).max() + np.abs(others).max() + abs(point))
    middles = (point + others) / 2
    theirs = strips(middles, middles + size * (others - point) / np.abs(others - point), size)
    return float(floor.difference(shapely.union_all(theirs)).area)
