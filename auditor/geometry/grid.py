"""The axes that carry the structure in each storey, and the bays between them."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any

import shapely

from auditor.geometry.beams import Beam
from auditor.geometry.floors import Floor
from auditor.geometry.plan import (
    PARALLEL_DEG,
    TOUCH,
    UNIT_VECTORS,
    Plan,
    Point,
    Shape,
    X,
    Y,
    are_parallel,
    by_storey,
    coordinates,
    dots,
    near_pairs,
    nearest_direction,
    part,
    ranges_along,
    shapes,
    skew_deg,
    tidy,
    unit,
)
from auditor.geometry.spans import Span
from auditor.geometry.verticals import Leg, Support, Vertical, supports_of
from auditor.submission.model import Columns

_FAR = 2000.0
_SLACK = 0.06
"""A break shorter than this is the looseness of a drawing."""


@dataclass(frozen=True, eq=False)
class Axis:
    name: str
    origin: Point
    """Its point nearest to the middle of the building."""
    along: Point
    direction: int
    _stretches: dict[int, list[tuple[float, float]]] = field(default_factory=dict, init=False, repr=False)

    def offset(self, point: Point) -> float:
        return abs(((point - self.origin) / self.along).imag)

    def distance(self, point: Point) -> float:
        return ((point - self.origin) / self.along).real

    def stretches(self, shape: Shape) -> list[tuple[float, float]]:
        """Where it runs within a floor. Floors that are alike share one shape."""
        if id(shape) not in self._stretches:
            pieces = shapely.get_parts(self.line.intersection(shape))
            starts, ends = ranges_along(pieces, [self.origin] * len(pieces), [self.along] * len(pieces))
            self._stretches[id(shape)] = list(zip(starts.tolist(), ends.tolist(), strict=True))
        return self._stretches[id(shape)]

    @property
    def position(self) -> float:
        return part(self.origin, 1 - self.direction)

    @cached_property
    def line(self) -> Shape:
        return shapely.LineString(coordinates([self.origin - _FAR * self.along, self.origin + _FAR * self.along]))


@dataclass(eq=False)
class FrameLine:
    """A carrying axis in one storey."""

    axis: Axis
    storey: int
    gap: float = 0.0
    """The length between its first and last support that no beam, column or wall covers."""
    shortfall: float = math.nan
    """The length of floor beyond its ends that none covers."""
    legs: list[Leg] = field(default_factory=list)
    covered: list[tuple[float, float]] = field(default_factory=list)
    """The stretches of the axis that beams, columns and walls cover."""

    def passes(self, point: Point) -> bool:
        """Whether the line has a member abreast of the point."""
        distance = self.axis.distance(point)
        return any(near - _SLACK <= distance <= far + _SLACK for near, far in self.covered)


@dataclass(eq=False)
class Bay:
    first: FrameLine
    second: FrameLine
    is_core_gap: bool
    """It lies between two parallel legs of one U or C."""

    def __post_init__(self) -> None:
        self.storey, self.direction = self.first.storey, 1 - self.first.axis.direction
        self.length = tidy(self.second.axis.position - self.first.axis.position)


@dataclass(frozen=True)
class Grid:
    has_axes: bool
    lines: list[FrameLine] = field(default_factory=list)
    bays: list[Bay] = field(default_factory=list)
    on_axis: set[tuple[Vertical | Leg, int]] = field(default_factory=set)
    """Each column or leg with the direction of an axis that passes through it."""
    usual_section: dict[Beam, tuple[float, float]] = field(default_factory=dict)
    """For a beam on a frame line, the width and depth that most of that line has."""


def find_grid(
    plan: Plan, table: Columns, verticals: list[Vertical], spans: list[Span], floors: list[Floor | None]
) -> Grid:
    grid = Grid(has_axes=len(table) > 0)
    if not len(table) or not verticals:
        return grid
    middle = sum(vertical.section.centre for vertical in verticals) / len(verticals)
    axes = [axis_of(cells, plan, middle) for cells in table.records()]
    for storey, (standing, beams) in enumerate(zip(by_storey(verticals, plan), by_storey(spans, plan), strict=True)):
        supports = supports_of(standing)
        crossed: dict[Axis, list[Support]] = defaultdict(list)
        for axis, support in near_pairs(shapes(a.line for a in axes), shapes(s.shape for s in supports), TOUCH / 2):
            crossed[axes[axis]].append(supports[support])
        along = _spans_along(axes, beams, crossed)
        lines = _carrying(storey, crossed, along, grid)
        for line in lines:
            _measure_breaks(line, crossed[line.axis], along[line.axis], floors[storey])
            _note_sections(along[line.axis], grid)
        grid.lines.extend(lines)
        grid.bays.extend(_bays(lines, standing))
    return grid


def axis_of(cells: Any, plan: Plan, middle: Point) -> Axis:
    if math.isnan(cells.y_m):
        first, second = plan.points([cells.x_m, cells.x_m + 1000 * cells.slope], [0, 1000]).tolist()
    else:
        first, second = plan.points([0, 1000], [cells.y_m, cells.y_m + 1000 * cells.slope]).tolist()
    along = unit(second - first)
    return Axis(cells.axis, first + along * ((middle - first) / along).real, along, nearest_direction(along))


def _spans_along(axes: list[Axis], spans: list[Span], crossed: dict[Axis, list[Support]]) -> dict[Axis, list[Span]]:
    """A span lies along an axis that runs within its width, or that passes through both its supports."""
    through: dict[Support | None, set[Axis]] = defaultdict(set)
    for axis, supports in crossed.items():
        for support in supports:
            if support.leg is None or support.leg.direction == axis.direction:
                through[support].add(axis)
    middles = dots([(span.start + span.finish) / 2 for span in spans])
    nearby: dict[int, set[Axis]] = defaultdict(set)
    reach = max((span.width for span in spans), default=0) / 2 + TOUCH
    for position, index in near_pairs(shapes(axis.line for axis in axes), shapes(middles), reach):
        if axes[position].offset((spans[index].start + spans[index].finish) / 2) <= spans[index].width / 2 + TOUCH:
            nearby[index].add(axes[position])
    along: dict[Axis, list[Span]] = defaultdict(list)
    for index, span in enumerate(spans):
        joining = through[span.ends[0].end.support] & through[span.ends[1].end.support]
        for axis in nearby[index] | joining:
            if are_parallel(axis.along, span.along, 10 if axis in joining else 3):
                along[axis].append(span)
    return along


def _carrying(
    storey: int, crossed: dict[Axis, list[Support]], along: dict[Axis, list[Span]], grid: Grid
) -> list[FrameLine]:
    """Of several axes through one member, one carries it: that of its beams, or else the squarest and busiest."""
    offers: dict[tuple[Vertical | Leg | Span, int], list[tuple[Axis, float]]] = defaultdict(list)
    for axis, supports in crossed.items():
        for support in (support for support in supports if support.vertical.kind != "basement"):
            leg = support.leg
            if leg is None:
                offers[support.vertical, axis.direction].append((axis, axis.offset(support.vertical.section.centre)))
            elif are_parallel(leg.along, axis.along) and axis.offset(leg.middle) <= leg.thickness / 2 + TOUCH:
                offers[leg, axis.direction].append((axis, axis.offset(leg.middle)))
        for span in along[axis]:
            if span.is_frame and all(
                end.vertical and end.vertical.kind == "wall" and not end.end.is_in_line for end in span.ends
            ):
                offers[span, axis.direction].append((axis, axis.offset(span.start)))
    weight = Counter(axis for choices in offers.values() for axis, _ in choices)
    miss: dict[Axis, float] = defaultdict(float)
    for axis, offset in (choice for choices in offers.values() for choice in choices):
        miss[axis] += offset
    framed = {axis: {end.vertical for span in along[axis] for end in span.ends} for axis in weight}
    order = {
        axis: (skew_deg(axis.along) > PARALLEL_DEG, -weight[axis], round(miss[axis], 4), axis.name) for axis in weight
    }
    lines: dict[Axis, FrameLine] = {}
    for (member, direction), choices in offers.items():
        best = min((axis for axis, _ in choices), key=lambda axis: (member not in framed[axis], order[axis]))
        line = lines.setdefault(best, FrameLine(best, storey))
        if isinstance(member, Leg):
            line.legs.append(member)
        if not isinstance(member, Span):
            grid.on_axis.add((member, direction))
    return sorted(lines.values(), key=lambda line: (-line.axis.direction, line.axis.position))


def _measure_breaks(line: FrameLine, supports: list[Support], spans: list[Span], floor: Floor | None) -> None:
    axis = line.axis
    held = [(min(along), max(along)) for support in supports for along in [list(map(axis.distance, support.corners))]]
    structural = [reach for reach, support in zip(held, supports, strict=True) if support.vertical.kind != "basement"]
    first, last = min(start for start, _ in structural), max(end for _, end in structural)
    bridged = [(axis.distance(span.start), axis.distance(span.finish)) for span in spans]
    covered = line.covered = sorted(held + [(min(reach), max(reach)) for reach in bridged])
    line.gap = _uncovered(first, last, covered)
    if floor:
        beyond = [((start, min(end, first)), (max(start, last), end)) for start, end in axis.stretches(floor.core)]
        line.shortfall = tidy(sum(_uncovered(*reach, covered) for pair in beyond for reach in pair))


def _uncovered(start: float, end: float, covered: list[tuple[float, float]]) -> float:
    if end - start <= _SLACK:
        return 0.0
    total, reached = 0.0, start
    for near, far in [*covered, (math.inf, math.inf)]:
        if (gap := min(near, end) - reached) > _SLACK:
            total += gap
        reached = max(reached, far)
    return tidy(total)


def _note_sections(spans: list[Span], grid: Grid) -> None:
    beams = [beam for span in spans if span.kind != "embedded" for beam in span.beams]
    counts = Counter((beam.listed.width, beam.listed.depth) for beam in beams)
    if beams:
        grid.usual_section.update(dict.fromkeys(beams, max(counts, key=lambda section: (counts[section], section))))


def _bays(lines: list[FrameLine], standing: list[Vertical]) -> Iterator[Bay]:
    wall_of = {leg: vertical for vertical in standing for leg in vertical.legs}
    for direction in (Y, X):
        for first, second in pairwise(line for line in lines if line.axis.direction == direction):
            yield Bay(first, second, bool({wall_of[leg] for leg in first.legs} & {wall_of[leg] for leg in second.legs}))


def bay_behind(bays: list[Bay], root: Point, outward: Point) -> float:
    """The span that a cantilever at this point springs from, given the bays of its storey.

    A frame line that has no member abreast of the cantilever does not end that span.
    """
    direction = nearest_direction(outward)
    inside = part(root - UNIT_VECTORS[direction] * math.copysign(0.6, part(outward, direction)), direction)
    lines = {line for bay in bays if bay.direction == direction for line in (bay.first, bay.second)}
    before = [line for line in lines if line.axis.position <= inside]
    after = [line for line in lines if line.axis.position > inside]
    if not (before and after):
        return math.nan
    behind = before if part(outward, direction) > 0 else after
    behind[:] = [line for line in behind if line.passes(root)] or behind
    return tidy(min(line.axis.position for line in after) - max(line.axis.position for line in before))
