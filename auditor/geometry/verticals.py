"""Columns and walls as their sections make them, whichever table lists them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import shapely

from auditor.geometry import sections
from auditor.geometry.legs import split_into_legs, straight_leg
from auditor.geometry.plan import (
    AT_EDGE,
    PARALLEL_DEG,
    TOUCH,
    Plan,
    Point,
    Shape,
    Y,
    are_parallel,
    by_storey,
    connected,
    coordinates,
    corners,
    heading,
    near_pairs,
    nearest_direction,
    shapes,
    skew_deg,
    strip,
    tidy,
    unit,
)
from auditor.submission.model import Columns

WALL_RATIO = 6.0
"""The least length over thickness of a wall."""
_SHARED = 0.25
"""Two columns that overlap by this share of the smaller are one."""


@dataclass(eq=False)
class Leg:
    """A straight wall, or one leg of a group. Panels in line are one leg."""

    name: str
    storey: int
    start: Point
    end: Point
    thickness: float
    wall_rows: tuple[int, ...] = ()
    column_rows: tuple[int, ...] = ()
    groups: tuple[str, ...] = ()
    outlines: tuple[Shape, ...] = ()
    """Of the listed sections that it is part of, where their legs do not fill them."""
    index: int = -1

    def __post_init__(self) -> None:
        self.length, self.along = tidy(abs(self.end - self.start)), unit(self.end - self.start)
        self.middle, self.skew = (self.start + self.end) / 2, skew_deg(self.along)
        self.direction = nearest_direction(self.along)
        self.shape: Shape = strip(self.start, self.end, self.thickness)

    @cached_property
    def corners(self) -> list[Point]:
        return list(corners(self.shape).tolist())

    @property
    def is_slender(self) -> bool:
        return self.length >= WALL_RATIO * self.thickness * (1 - 1e-9)

    def runs_along(self, direction: int) -> bool:
        return self.direction == direction and self.skew <= PARALLEL_DEG


@dataclass(eq=False)
class Vertical:
    name: str
    storey: int
    kind: Literal["column", "wall", "basement"]
    section: sections.Section
    column_rows: tuple[int, ...] = ()
    wall_rows: tuple[int, ...] = ()
    legs: list[Leg] = field(default_factory=list)
    form: Literal["rectangle", "circle", "polygon"] = "rectangle"
    sides: tuple[float, float] = (math.nan, math.nan)
    """Of a rectangular column: the sides nearest to X and to Y."""
    is_quarter_turned: bool = False
    """The column's own x lies along the plan's Y."""
    skew: float = 0.0
    index: int = -1

    @cached_property
    def corners(self) -> list[Point]:
        return list(corners(self.section.shape).tolist())


@dataclass(frozen=True)
class Support:
    """What a beam can rest on: a column, or one leg of a wall."""

    vertical: Vertical
    leg: Leg | None

    @property
    def shape(self) -> Shape:
        return self.leg.shape if self.leg else self.vertical.section.shape

    @property
    def corners(self) -> list[Point]:
        return (self.leg or self.vertical).corners


def supports_of(verticals: list[Vertical]) -> list[Support]:
    no_leg: list[Leg | None] = [None]
    return [Support(vertical, leg) for vertical in verticals for leg in vertical.legs or no_leg]


def find_verticals(plan: Plan, columns: Columns, walls: Columns) -> list[Vertical]:
    verticals: list[Vertical] = []
    panels: list[Leg] = []
    retaining: list[Leg] = []
    centres = plan.points(columns["x_m"], columns["y_m"]).tolist()
    for row, (cells, storey) in enumerate(zip(columns.records(), plan.storeys(columns), strict=True)):
        column, legs = _listed_column(cells, row, storey, centres[row], plan)
        if any(leg.is_slender for leg in legs):
            panels += legs
        else:
            verticals.append(column)
    starts, ends = (points.tolist() for points in plan.ends(walls))
    undeclared = []
    for row, (listed, storey) in enumerate(zip(walls.records(), plan.storeys(walls), strict=True)):
        groups = (listed.group,) if isinstance(listed.group, str) else ()
        leg = Leg(listed.wall, storey, starts[row], ends[row], listed.thickness_mm / 1000, (row,), (), groups)
        (retaining if listed.kind == "basement" else panels).append(leg)
        if listed.level < 0 and not isinstance(listed.kind, str):
            undeclared.append(leg)
    retaining += [leg for leg in undeclared if _only_retains(leg, panels, verticals, -plan.lowest_level)]
    verticals += [replace(_joined(leg.name, [leg]), kind="basement", legs=[leg]) for leg in retaining]
    panels = [leg for leg in panels if leg not in retaining]
    for in_storey in by_storey(panels, plan):
        verticals += _grouped(_merged_in_line(in_storey))
    verticals = _with_basement_ends(_merged_overlapping(verticals))
    verticals.sort(key=lambda vertical: vertical.storey)
    for index, vertical in enumerate(verticals):
        vertical.index = index
    for index, leg in enumerate(leg for vertical in verticals if vertical.kind == "wall" for leg in vertical.legs):
        leg.index = index
    return verticals


def _only_retains(leg: Leg, panels: list[Leg], columns: list[Vertical], ground: int) -> bool:
    """Whether a wall of a basement stands on its perimeter, and does not go on above the ground."""
    upper = shapely.union_all([other.shape for other in panels if other.storey == ground])
    standing = [other.shape for other in panels if other.storey == leg.storey]
    standing += [column.section.shape for column in columns if column.storey == leg.storey]
    rim = shapely.union_all(standing).convex_hull.boundary
    return bool(rim.dwithin(leg.shape.centroid, AT_EDGE) and upper.intersection(leg.shape).area < leg.shape.area / 2)


def _listed_column(cells: Any, row: int, storey: int, centre: Point, plan: Plan) -> tuple[Vertical, list[Leg]]:
    """The row as a column, and as legs where its section may make it a wall."""
    own_x = heading(cells.angle_deg - plan.turn_deg)
    name, rows = cells.column, (row,)
    if not math.isnan(cells.diameter_mm):
        return Vertical(
            name, storey, "column", sections.circle(centre, cells.diameter_mm / 1000), rows, form="circle"
        ), []
    if isinstance(cells.outline_mm, tuple):
        shape = shapely.Polygon(coordinates([centre + complex(x, y) / 1000 * own_x for x, y in cells.outline_mm]))
        legs = _legs_of(shape, name, storey, rows)
        if len(legs) == 1 and not legs[0].outlines:
            return _joined(name, legs), legs
        return Vertical(name, storey, "column", sections.polygon(shape), rows, form="polygon"), legs
    bx, by = cells.bx_mm / 1000, cells.by_mm / 1000
    half = own_x * (bx if bx >= by else by * 1j) / 2
    leg = Leg(name, storey, centre - half, centre + half, min(bx, by), (), rows)
    is_turned = nearest_direction(own_x) == Y
    section = sections.rectangle(leg.shape, centre, bx, by, own_x)
    sides = (by, bx) if is_turned else (bx, by)
    return Vertical(name, storey, "column", section, rows, sides=sides, is_quarter_turned=is_turned, skew=leg.skew), [
        leg
    ]


def _legs_of(shape: shapely.Polygon, name: str, storey: int, rows: tuple[int, ...]) -> list[Leg]:
    exact = split_into_legs(shape)
    found = exact or split_into_legs(shape, allow_steps=True) or list(filter(None, [straight_leg(shape)]))
    return [
        Leg(
            name if len(found) == 1 else f"{name}.{number}",
            storey,
            complex(leg.x1, leg.y1),
            complex(leg.x2, leg.y2),
            tidy(leg.thickness),
            column_rows=rows,
            groups=(name,),
            outlines=() if exact else (shape,),
        )
        for number, leg in enumerate(found, 1)
    ]


def _touching(legs: list[Leg]) -> list[tuple[int, int]]:
    outlines = shapes(leg.shape for leg in legs)
    return [(first, second) for first, second in near_pairs(outlines, outlines, TOUCH) if first < second]


def _in_line(first: Leg, second: Leg) -> bool:
    offset = abs(((second.middle - first.middle) / first.along).imag)
    return are_parallel(first.along, second.along, 1.0) and offset <= max(first.thickness, second.thickness) / 2


def _merged_in_line(panels: list[Leg]) -> list[Leg]:
    merged = []
    for indices in connected(len(panels), (p for p in _touching(panels) if _in_line(panels[p[0]], panels[p[1]]))):
        line = [panels[index] for index in indices]
        if len(line) == 1:
            merged += line
            continue
        thinnest = min(line, key=lambda panel: panel.thickness)
        reach = [((end - thinnest.start) / thinnest.along).real for panel in line for end in (panel.start, panel.end)]
        start, end = (thinnest.start + thinnest.along * distance for distance in (min(reach), max(reach)))
        groups = tuple(group for panel in line for group in panel.groups)
        outlines = tuple(outline for panel in line for outline in panel.outlines)
        name = "+".join(panel.name for panel in line)
        merged.append(Leg(name, thinnest.storey, start, end, thinnest.thickness, *_rows(line), groups, outlines))
    return merged


def _rows(legs: list[Leg]) -> tuple[tuple[int, ...], tuple[int, ...]]:
    column_rows = dict.fromkeys(row for leg in legs for row in leg.column_rows)
    return tuple(row for leg in legs for row in leg.wall_rows), tuple(column_rows)


def _grouped(legs: list[Leg]) -> Iterator[Vertical]:
    """Legs act together only where they share a group and touch: a name alone gives no stiffness."""
    pairs = (pair for pair in _touching(legs) if set(legs[pair[0]].groups) & set(legs[pair[1]].groups))
    used: dict[str, int] = defaultdict(int)
    for indices in connected(len(legs), pairs):
        members = [legs[index] for index in indices]
        name = members[0].name if len(members) == 1 else members[0].groups[0]
        used[name] += 1
        yield _joined(name if used[name] == 1 else f"{name}/{used[name]}", members)


def _joined(name: str, legs: list[Leg]) -> Vertical:
    first = legs[0]
    wall_rows, column_rows = _rows(legs)
    outlines = [outline for leg in legs for outline in leg.outlines]
    if len(legs) == 1 and not outlines:
        section = sections.rectangle(first.shape, first.middle, first.length, first.thickness, first.along)
    else:
        section = sections.polygon(
            shapely.union_all(
                [leg.shape for leg in legs if not leg.outlines or leg.wall_rows or len(leg.column_rows) > 1] + outlines
            )
        )
    member = Vertical(name, first.storey, "column", section, column_rows, wall_rows, skew=max(leg.skew for leg in legs))
    if len(legs) > 1 or outlines:
        member.form = "polygon"
    if any(leg.is_slender for leg in legs):
        member.kind, member.legs = "wall", legs
    elif len(legs) == 1:
        member.sides = (first.thickness, first.length) if first.direction == Y else (first.length, first.thickness)
    return member


def _overlaps(verticals: list[Vertical], distance: float = 0.0) -> list[tuple[int, int]]:
    """Every two that touch in plan and stand in the same storey, both ways round."""
    pairs: list[tuple[int, int]] = []
    for storey in {vertical.storey for vertical in verticals}:
        indices = [index for index, vertical in enumerate(verticals) if vertical.storey == storey]
        outlines = shapes(verticals[index].section.shape for index in indices)
        pairs += [(indices[a], indices[b]) for a, b in near_pairs(outlines, outlines, distance) if a != b]
    return pairs


def _merged_overlapping(verticals: list[Vertical]) -> list[Vertical]:
    """Columns that share much of their concrete are one, so that it neither counts twice nor halves their load."""

    def are_one(first: Vertical, second: Vertical) -> bool:
        least = min(first.section.area, second.section.area)
        return (
            first.kind == second.kind == "column"
            and first.section.shape.intersection(second.section.shape).area >= _SHARED * least
        )

    merged = []
    for indices in connected(
        len(verticals), (p for p in _overlaps(verticals) if are_one(verticals[p[0]], verticals[p[1]]))
    ):
        parts = [verticals[index] for index in indices]
        whole = max(parts, key=lambda part: part.section.area)
        if len(parts) > 1:
            whole.name = "+".join(part.name for part in parts)
            whole.column_rows = tuple(row for part in parts for row in part.column_rows)
            whole.wall_rows = tuple(row for part in parts for row in part.wall_rows)
            union = shapely.union_all([part.section.shape for part in parts])
            if union.area > 1.001 * whole.section.shape.area:
                whole.section, whole.form = sections.polygon(union), "polygon"
        merged.append(whole)
    return merged


def _with_basement_ends(verticals: list[Vertical]) -> list[Vertical]:
    """A rectangle that only continues a basement wall, flush with it and with nothing on top, is part of that wall.

    Models put such columns wherever a panel needs an end.
    """
    basements = {vertical.storey for vertical in verticals if vertical.kind == "basement"}
    below = [vertical for vertical in verticals if vertical.storey in basements]
    for first, second in _overlaps(below, TOUCH):
        column, wall = below[first], below[second]
        if column.kind != "column" or column.form != "rectangle" or wall.kind != "basement":
            continue
        panel, shape = wall.legs[0], column.section.shape
        local = (corners(shape) - panel.middle) / panel.along
        upper = [other.section.shape for other in verticals if other.storey == column.storey + 1]
        is_flush = abs(local.imag).max() <= panel.thickness / 2 + TOUCH
        if is_flush and upper and shapely.area(shapely.intersection(upper, shape)).max() < 1e-4:
            start, end = (panel.middle + panel.along * reach for reach in (local.real.min(), local.real.max()))
            leg = Leg(column.name, column.storey, start, end, panel.thickness, column.wall_rows, column.column_rows)
            column.kind, column.legs = "basement", [leg]
    return verticals
