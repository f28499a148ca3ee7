"""Footings and foundation beams, and the columns and walls that stand on them."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate
from typing import Any

import numpy as np
import pandas as pd

from auditor.geometry.floors import outline_of
from auditor.geometry.plan import TOUCH, Plan, Point, Shape, corners, records, strip, tidy, unit
from auditor.geometry.stacks import Stacks
from auditor.geometry.verticals import Vertical

_CENTRED = 0.02
"""A column stands in the middle of its pad if it is off by no more than this share of the pad's side."""


@dataclass(frozen=True, eq=False)
class Footing:
    row: int
    name: str
    kind: str
    shape: Shape
    members: list[Vertical]

    @property
    def sides(self) -> tuple[float, float]:
        left, bottom, right, top = self.shape.bounds
        return tidy(right - left), tidy(top - bottom)

    @property
    def lone_column(self) -> Vertical | None:
        """The one column in the middle of a rectangular pad, with its sides along the pad's."""
        if self.kind != "pad" or len(self.members) != 1 or self.shape.area < 0.99 * self.shape.envelope.area:
            return None
        (member,), (side_x, side_y) = self.members, self.sides
        offset = member.section.centre - corners(self.shape.centroid)[0]
        is_centred = abs(offset.real) <= _CENTRED * side_x and abs(offset.imag) <= _CENTRED * side_y
        return member if member.kind == "column" and member.form != "polygon" and is_centred else None


@dataclass(frozen=True, eq=False)
class FoundationBeam:
    row: int
    name: str
    web: Shape
    base: Shape | None
    clear_span: float | None
    """The longest between the members that stand on it."""
    wall_thickness: float | None
    """Of the thinnest wall that runs along it."""


def founded(verticals: list[Vertical], stacks: Stacks) -> list[Vertical]:
    return [vertical for vertical in verticals if stacks.of[vertical.index].footing == "foundation"]


def find_footings(plan: Plan, table: pd.DataFrame, standing: list[Vertical]) -> list[Footing]:
    footings = []
    for row, cells in enumerate(records(table)):
        shape = outline_of(cells, plan)
        members = [each for each in standing if shape.intersection(each.section.shape).area > TOUCH**2]
        footings.append(Footing(row, cells.footing, cells.kind, shape, members))
    return footings


def find_foundation_beams(plan: Plan, table: pd.DataFrame, standing: list[Vertical]) -> list[FoundationBeam]:
    listed = zip(records(table), *plan.ends(table), strict=True)
    return [_foundation_beam(row, *each, standing) for row, each in enumerate(listed)]


def _foundation_beam(row: int, cells: Any, start: Point, end: Point, standing: list[Vertical]) -> FoundationBeam:
    web, along = strip(start, end, cells.b_mm / 1000), unit(end - start)
    base = None if np.isnan(cells.base_mm) else strip(start, end, cells.base_mm / 1000)
    covered, walls = [], []
    for member in (each for each in standing if each.section.shape.dwithin(web, TOUCH)):
        reach = (
            (corners(member.section.shape.intersection(web.buffer(2 * TOUCH, join_style="mitre"))) - start) / along
        ).real
        own = ((corners(member.section.shape) - start) / along).real
        covered.append((own.min(), own.max()) if member.kind == "column" else (reach.min(), reach.max()))
        walls += [
            leg.thickness for leg in member.legs if leg.shape.intersects(web) and abs((leg.along / along).imag) < 0.1
        ]
    covered.sort()
    passed = accumulate((far for _, far in covered), max)
    gaps = [near - last for (near, _), last in zip(covered[1:], passed, strict=False)]
    clear = tidy(max([0.0, *gaps])) if gaps or walls else None
    return FoundationBeam(row, cells.beam, web, base, clear, min(walls, default=None))
