"""Footings and foundation beams, and the columns and walls that stand on them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np
import shapely

from auditor.geometry.flat_slabs import own_x, turned
from auditor.geometry.floors import box_sides, outlines_of, united
from auditor.geometry.plan import (
    PARALLEL_DEG,
    TOUCH,
    Plan,
    Point,
    Shape,
    are_parallel,
    connected,
    corners,
    dots,
    near_pairs,
    nearest_direction,
    shapes,
    skew_deg,
    strip,
    tidy,
    unit,
)
from auditor.geometry.stacks import Stacks
from auditor.geometry.verticals import Vertical
from auditor.submission.model import Columns

_CENTRED = 0.02
"""A column stands in the middle of its pad if it is off by no more than this share of the pad's side."""


@dataclass(frozen=True, eq=False)
class Footing:
    row: int
    name: str
    kind: str
    shape: Shape
    thickness: float
    members: list[Vertical]
    plate: Shape
    """With the rafts that it adjoins, if it is a raft."""
    first_row: int
    """Of the parts of that plate."""

    @cached_property
    def along(self) -> Point:
        return own_x(self.shape.oriented_envelope)

    @property
    def sides(self) -> tuple[float, float]:
        return box_sides(turned(self.shape, self.along))

    @property
    def cantilevers(self) -> list[float]:
        """Along each side, the longer of the two beyond all that stands on it."""
        if not self.members:
            return [0.0, 0.0]
        own = turned(self.shape, self.along).bounds
        held = turned(shapely.union_all([member.section.shape for member in self.members]), self.along).bounds
        return [tidy(max(held[d] - own[d], own[2 + d] - held[2 + d], 0.0)) for d in (0, 1)]

    @property
    def offsets(self) -> tuple[float, float]:
        """Of the first member from the middle."""
        offset = self.members[0].section.centre - corners(self.shape.centroid)[0] if self.members else 0j
        return tidy(abs(offset.real)), tidy(abs(offset.imag))

    @cached_property
    def lone_column(self) -> Vertical | None:
        """The one column in the middle of a rectangular pad, with the sides of both along X and Y."""
        if self.kind != "pad" or len(self.members) != 1 or self.shape.area < 0.99 * np.prod(self.sides):
            return None
        (member,) = self.members
        is_centred = all(offset <= tidy(_CENTRED * side) for offset, side in zip(self.offsets, self.sides, strict=True))
        is_square_on = max(member.skew, skew_deg(self.along)) <= PARALLEL_DEG
        return member if member.kind == "column" and member.form != "polygon" and is_centred and is_square_on else None


@dataclass(frozen=True, eq=False)
class FoundationBeam:
    row: int
    name: str
    start: Point
    end: Point
    web: Shape
    base: Shape | None

    @property
    def along(self) -> Point:
        return unit(self.end - self.start)

    def extent_of(self, shape: Shape) -> tuple[float, float]:
        """Measured along the beam from its start."""
        reach = ((corners(shape) - self.start) / self.along).real
        return float(reach.min()), float(reach.max())


def founded(verticals: list[Vertical], stacks: Stacks) -> list[Vertical]:
    return [vertical for vertical in verticals if stacks.of[vertical.index].footing == "foundation"]


def find_footings(plan: Plan, table: Columns, standing: list[Vertical]) -> list[Footing]:
    listed = list(table.records())
    plans, footings = outlines_of(table, plan), []
    adjoining = [pair for pair in near_pairs(plans, plans, TOUCH) if all(listed[row].kind != "pad" for row in pair)]
    for rows in connected(len(listed), adjoining):
        plate = united(plans[rows])
        for row in rows:
            cells, shape = listed[row], plans[row]
            members = [each for each in standing if shape.intersection(each.section.shape).area > TOUCH**2]
            thickness = cells.thickness_mm / 1000
            footings.append(Footing(row, cells.footing, cells.kind, shape, thickness, members, plate, rows[0]))
    return sorted(footings, key=lambda footing: footing.row)


def find_foundation_beams(plan: Plan, table: Columns) -> list[FoundationBeam]:
    beams = []
    for row, (cells, start, end) in enumerate(zip(table.records(), *plan.ends(table), strict=True)):
        base = None if np.isnan(cells.base_mm) else strip(start, end, cells.base_mm / 1000)
        beams.append(FoundationBeam(row, cells.beam, start, end, strip(start, end, cells.b_mm / 1000), base))
    return beams


def stands_on(member: Vertical, plans: list[Shape]) -> bool:
    """With its centre, or with the middle of every leg."""
    middles = dots([leg.middle for leg in member.legs] or [member.section.centre])
    return bool(shapely.dwithin(middles[:, None], shapes(plans)[None, :], TOUCH).any(axis=1).all())


def _lines(beams: list[FoundationBeam]) -> list[list[int]]:
    """The rows of the beams that continue one another."""
    webs = shapes(beam.web for beam in beams)
    in_line = [(a, b) for a, b in near_pairs(webs, webs, TOUCH) if are_parallel(beams[a].along, beams[b].along)]
    return list(connected(len(beams), in_line))


def tied_by_beams(beams: list[FoundationBeam], standing: list[Vertical]) -> set[Vertical]:
    """The members that stand, in both directions, on a line of beams that reaches another member or line."""
    lines = [(beams[rows[0]].along, shapely.union_all([beams[row].web for row in rows])) for rows in _lines(beams)]
    tied: tuple[set[Vertical], set[Vertical]] = set(), set()
    for along, line in lines:
        on_it = [member for member in standing if line.intersection(member.section.shape).area > TOUCH**2]
        crossings = sum(not are_parallel(along, other) and line.intersects(shape) for other, shape in lines)
        if max(len(on_it), crossings) > 1:
            tied[nearest_direction(along)].update(on_it)
    return tied[0] & tied[1]


def find_clear_spans(beams: list[FoundationBeam], standing: list[Vertical]) -> list[float | None]:
    """The longest that each beam is part of. Beams in line are one beam, whose ends may rest on others."""
    webs, spans = shapes(beam.web for beam in beams), {}
    for rows in _lines(beams):
        first, line = beams[rows[0]], shapely.union_all(webs[rows])
        near = line.buffer(2 * TOUCH, join_style="mitre")
        covered: list[tuple[float, float]] = []
        members = [member for member in standing if member.section.shape.dwithin(line, TOUCH)]
        for member in members:
            shape = member.section.shape
            parts = [shape] if member.kind == "column" else shapely.get_parts(shape.intersection(near))
            covered += map(first.extent_of, parts)
        start, end = first.extent_of(line)
        for other in (beam for beam in beams if beam.row not in rows and beam.web.dwithin(line, TOUCH)):
            low, high = first.extent_of(other.web.intersection(near))
            for tip in (start, end):
                if low - TOUCH <= tip <= high + TOUCH and not any(a - TOUCH <= tip <= b + TOUCH for a, b in covered):
                    covered.append((low, high))
        covered.sort()
        passed = accumulate((far for _, far in covered), max)
        gaps = [(last, following) for (following, _), last in zip(covered[1:], passed, strict=False)]
        for row in rows:
            low, high = first.extent_of(webs[row])
            own = [b - a for a, b in gaps if a < high - TOUCH and b > low + TOUCH]
            spans[row] = tidy(max([0.0, *own])) if gaps or any(member.legs for member in members) else None
    return [spans[beam.row] for beam in beams]


def wall_faces(beam: FoundationBeam, standing: list[Vertical]) -> list[float]:
    """How far the faces of the walls along a beam lie from its centre line, each towards its own side."""
    found = []
    for leg in (leg for member in standing for leg in member.legs):
        # A wall that only ends on the beam belongs to the next one.
        if are_parallel(leg.along, beam.along) and leg.shape.intersection(beam.web).area > leg.thickness**2:
            offset = ((corners(leg.shape.intersection(beam.web).centroid)[0] - leg.middle) / leg.along).real
            off_line = ((leg.middle + offset * leg.along - beam.start) / beam.along).imag
            found += [tidy(leg.thickness / 2 + sign * off_line) for sign in (1, -1)]
    return found
