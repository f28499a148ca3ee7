"""The outline, area and openings of each floor."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from auditor.geometry.plan import (
    TOUCH,
    Array,
    Plan,
    Point,
    Shape,
    by_storey,
    coordinates,
    corners,
    fingerprint,
    shapes,
    tidy,
)
from auditor.submission.model import Columns

SMALL_OPENING = 2.0
"""An opening with no longer side than this does not move the mass centre."""


@dataclass(eq=False)
class Slab:
    row: int
    name: str
    storey: int
    kind: str | None
    shape: Shape
    net_area: float = 0.0
    """Without openings, and without what an earlier slab covers too."""
    index: int = -1


@dataclass(frozen=True)
class Floor:
    slabs: list[Slab]
    net: Shape
    outline: Shape
    """With the openings filled."""
    core: Shape
    """The outline without cantilevers."""
    openings: Shape
    """Listed ones, and holes that no slab covers."""
    declared_openings: Shape
    mass_centre: Point
    layout: Hashable
    """Equal for floors with the same slabs in the same order."""

    @property
    def sides(self) -> tuple[float, float]:
        return box_sides(self.outline)


def box_sides(shape: Shape) -> tuple[float, float]:
    left, bottom, right, top = shape.bounds
    return tidy(right - left), tidy(top - bottom)


def outlines_of(table: Columns, plan: Plan) -> Array:
    """Of rows that each give a rectangle or `outline_m`."""
    is_polygon = np.array([isinstance(outline, tuple) for outline in table["outline_m"]], dtype=bool)
    left, bottom, right, top = (table[name][~is_polygon] for name in ("x1_m", "y1_m", "x2_m", "y2_m"))
    points = plan.points(np.stack([left, right, right, left], 1), np.stack([bottom, bottom, top, top], 1))
    outlines = np.empty(len(table), dtype=object)
    outlines[~is_polygon] = shapely.polygons(coordinates(points))
    for row in np.flatnonzero(is_polygon):
        outlines[row] = shapely.Polygon(coordinates(plan.points(*zip(*table["outline_m"][row], strict=True))))
    return outlines


def find_floors(plan: Plan, table: Columns) -> list[Floor | None]:
    """None for a storey without slabs."""
    rows = zip(table["slab"], plan.storeys(table), table["kind"], outlines_of(table, plan), strict=True)
    listed = [Slab(row, *cells) for row, cells in enumerate(rows)]
    floors = []
    known: dict[Hashable, Floor | None] = {}
    for slabs in by_storey(listed, plan):
        layout = fingerprint(shapes(slab.shape for slab in slabs)), tuple(slab.kind for slab in slabs)
        if layout not in known:
            known[layout] = _floor(slabs, layout)
        floors.append(_with_own_slabs(known[layout], slabs))
    for index, slab in enumerate(slabs_of(floors)):
        slab.index = index
    return floors


def slabs_of(floors: list[Floor | None]) -> list[Slab]:
    return [slab for floor in floors if floor for slab in floor.slabs]


def united(parts: Iterable[Shape]) -> Shape:
    """The union, with hairline gaps between the parts closed."""
    whole = shapely.union_all(list(parts))
    if shapely.get_num_geometries(whole) == 1 and abs(whole.area - whole.convex_hull.area) < 1e-9:
        return whole
    return whole.buffer(TOUCH, join_style="mitre").buffer(-TOUCH, join_style="mitre")


def filled(shape: Shape) -> Shape:
    return shapely.union_all(shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(shape))))


def _with_own_slabs(twin: Floor | None, listed: list[Slab]) -> Floor | None:
    if twin is None:
        return None
    slabs = [slab for slab in listed if slab.kind != "opening"]
    for slab, same in zip(slabs, twin.slabs, strict=True):
        slab.net_area = same.net_area
    return replace(twin, slabs=slabs)


def _floor(listed: list[Slab], layout: Hashable) -> Floor | None:
    slabs = [slab for slab in listed if slab.kind != "opening"]
    cut_out = shapely.union_all([slab.shape for slab in listed if slab.kind == "opening"])
    net = united(slab.shape for slab in slabs).difference(cut_out)
    if net.area < 1e-6:
        return None
    outline = filled(united(slab.shape for slab in listed))
    held = [slab.shape for slab in listed if slab.kind != "cantilever"]
    core = outline if len(held) in (0, len(listed)) else filled(united(held))
    openings = outline.difference(net)
    small = [
        hole for hole in shapely.get_parts(openings) if not hole.is_empty and max(box_sides(hole)) <= SMALL_OPENING
    ]
    areas = shapely.area(shapely.difference([slab.shape for slab in slabs], cut_out))
    for slab, area in zip(slabs, (areas * min(1.0, net.area / areas.sum())).tolist(), strict=True):
        slab.net_area = area
    centre = complex(corners(shapely.union_all([net, *small]).centroid)[0])
    return Floor(slabs, net, outline, core, openings, cut_out, centre, layout)


def largest_projection(floor: Floor) -> tuple[float, float]:
    """The sides of the part beyond the main rectangle that is largest against the plan in both directions at once."""
    points = corners(floor.outline.simplify(TOUCH))
    xs, ys = (_grid_lines(values) for values in (points.real, points.imag))
    inside = shapely.contains_xy(floor.outline, ((xs[1:] + xs[:-1]) / 2)[:, None], ((ys[1:] + ys[:-1]) / 2)[None, :])
    length_x, length_y = floor.sides
    left, right, bottom, top = _best_rectangle(inside, xs, ys, np.multiply)
    column, row = np.indices(inside.shape)
    best = (0.0, 0.0)

    def share(a: Any, b: Any) -> Any:
        return np.minimum(a / length_x, b / length_y)

    for beyond in (column < left, column >= right, row < bottom, row >= top):
        if (inside & beyond).any():
            x1, x2, y1, y2 = _best_rectangle(inside & beyond, xs, ys, share)
            best = max(best, (tidy(xs[x2] - xs[x1]), tidy(ys[y2] - ys[y1])), key=lambda sides: share(*sides))
    return best


def _grid_lines(values: Array) -> Array:
    """The corners' coordinates, and more lines between them, so that a sloping edge becomes fine steps."""
    return np.unique(np.concatenate([values, np.linspace(values.min(), values.max(), 21)]).round(6))


def _best_rectangle(inside: Array, xs: Array, ys: Array, score: Callable[[Any, Any], Any]) -> tuple[int, int, int, int]:
    """The grid lines around the block of inside cells with the highest score of width and height."""
    best, found = -math.inf, (0, 0, 0, 0)
    tops = np.arange(1, len(ys))
    for left in range(len(xs) - 1):
        full = np.logical_and.accumulate(inside[left:], axis=0)
        bottoms = np.maximum.accumulate(np.where(full, 0, tops), axis=1)
        scores = score((xs[left + 1 :] - xs[left])[:, None], ys[tops] - ys[bottoms])
        width, top = np.unravel_index(scores.argmax(), scores.shape)
        if scores[width, top] > best + 1e-9:
            best, found = scores[width, top], (left, left + int(width) + 1, int(bottoms[width, top]), int(top) + 1)
    return found
