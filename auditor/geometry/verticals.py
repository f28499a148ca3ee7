"""Columns and walls as their sections make them, whichever table lists them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import pandas as pd
import shapely

from auditor.geometry import sections
from auditor.geometry.legs import split_into_legs
from auditor.geometry.plan import (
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
    heading,
    near_pairs,
    nearest_direction,
    records,
    shapes,
    skew_deg,
    strips,
    tidy,
    unit,
)

WALL_RATIO = 6.0
"""The least length over thickness of a wall."""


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
    index: int = -1

    def __post_init__(self) -> None:
        self.length, self.along = tidy(abs(self.end - self.start)), unit(self.end - self.start)
        self.middle, self.skew = (self.start + self.end) / 2, skew_deg(self.along)
        self.direction = nearest_direction(self.along)
        self.shape: Shape = strips([self.start], [self.end], [self.thickness])[0]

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


@dataclass(frozen=True)
class Support:
    """What a beam can rest on: a column, or one leg of a wall."""

    vertical: Vertical
    leg: Leg | None

    @property
    def shape(self) -> Shape:
        return self.leg.shape if self.leg else self.vertical.section.shape


def supports_of(verticals: list[Vertical]) -> list[Support]:
    no_leg: list[Leg | None] = [None]
    return [Support(vertical, leg) for vertical in verticals for leg in vertical.legs or no_leg]


def find_verticals(plan: Plan, columns: pd.DataFrame, walls: pd.DataFrame) -> list[Vertical]:
    verticals: list[Vertical] = []
    panels: list[Leg] = []
    centres = plan.points(columns["x_m"], columns["y_m"]).tolist()
    for row, (cells, storey) in enumerate(zip(records(columns), plan.storeys(columns), strict=True)):
        column, legs = _listed_column(cells, row, storey, centres[row], plan)
        if any(leg.is_slender for leg in legs):
            panels += legs
        else:
            verticals.append(column)
    starts, ends = (points.tolist() for points in plan.ends(walls))
    for row, (listed, storey) in enumerate(zip(records(walls), plan.storeys(walls), strict=True)):
        groups = (listed.group,) if isinstance(listed.group, str) else ()
        leg = Leg(listed.wall, storey, starts[row], ends[row], listed.thickness_mm / 1000, (row,), (), groups)
        if listed.kind == "basement":
            verticals.append(replace(_joined(leg.name, [leg]), kind="basement", legs=[leg]))
        else:
            panels.append(leg)
    for in_storey in by_storey(panels, plan):
        verticals += _grouped(_merged_in_line(in_storey))
    verticals.sort(key=lambda vertical: vertical.storey)
    for index, vertical in enumerate(verticals):
        vertical.index = index
    for index, leg in enumerate(leg for vertical in verticals if vertical.kind == "wall" for leg in vertical.legs):
        leg.index = index
    return verticals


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
        found = split_into_legs(shape) or []
        legs = [
            Leg(
                name if len(found) == 1 else f"{name}.{n}",
                storey,
                complex(leg.x1, leg.y1),
                complex(leg.x2, leg.y2),
                tidy(leg.thickness),
                (),
                rows,
                (name,),
            )
            for n, leg in enumerate(found, 1)
        ]
        if len(legs) == 1:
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
        thinnest = min(line, key=lambda panel: panel.thickness)
        reach = [((end - thinnest.start) / thinnest.along).real for panel in line for end in (panel.start, panel.end)]
        start, end = (thinnest.start + thinnest.along * distance for distance in (min(reach), max(reach)))
        groups = tuple(group for panel in line for group in panel.groups)
        name = "+".join(panel.name for panel in line)
        merged.append(Leg(name, thinnest.storey, start, end, thinnest.thickness, *_rows(line), groups))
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
    if len(legs) == 1:
        section = sections.rectangle(first.shape, first.middle, first.length, first.thickness, first.along)
    else:
        section = sections.polygon(shapely.union_all([leg.shape for leg in legs]))
    member = Vertical(name, first.storey, "column", section, column_rows, wall_rows, skew=max(leg.skew for leg in legs))
    if len(legs) > 1:
        member.form = "polygon"
    if any(leg.is_slender for leg in legs):
        member.kind, member.legs = "wall", legs
    elif len(legs) == 1:
        member.sides = (first.thickness, first.length) if first.direction == Y else (first.length, first.thickness)
    return member
