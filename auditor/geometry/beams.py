"""Where each beam meets columns and walls. A beam that passes over a support is cut there."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from auditor.geometry.overlay import common_ranges
from auditor.geometry.plan import Point, are_parallel, near_indices, ranges_along, shapes, strips, unit
from auditor.geometry.verticals import Support

REACH = 0.05
"""A beam that stops this short of a face still reaches it."""
_STUB = 0.15
"""A beam that pokes no further than this out of a support ends in it."""


@dataclass(frozen=True)
class Listed:
    """A row of the beams table."""

    row: int
    name: str
    storey: int
    start: Point
    end: Point
    width: float
    depth: float
    drop: float


@dataclass(eq=False)
class End:
    number: int
    """1 towards the start of the listed beam, 2 towards its end."""
    centre: Point
    face: Point
    support: Support | None = None
    is_in_line: bool = False
    """It meets a wall in the wall's strong direction."""
    is_listed: bool = True
    """It is an end of the listed beam, so that the table gives its bars."""


@dataclass(eq=False)
class Beam:
    listed: Listed
    ends: tuple[End, End]
    part: int = 0
    """Counts from 1 where the listed beam was cut."""
    is_embedded: bool = False
    """It lies wholly within a wall or column."""
    index: int = -1

    def __post_init__(self) -> None:
        self.along, self.storey = unit(self.listed.end - self.listed.start), self.listed.storey

    def inward(self, end: End) -> Point:
        return self.along if end.number == 1 else -self.along

    def other(self, end: End) -> End:
        return self.ends[end is self.ends[0]]


@dataclass
class _Bearing:
    start: float
    end: float
    support: Support
    centre: float
    is_in_line: bool

    @property
    def precedence(self) -> tuple[int, float]:
        """Of overlapping supports: a wall in line, a column, a crosswise wall, a basement wall."""
        kind = self.support.vertical.kind
        return 3 if kind == "basement" else 0 if self.is_in_line else 1 if kind == "column" else 2, self.start


def cut_at_supports(listed: list[Listed], supports: list[Support]) -> list[Beam]:
    """For the beams and supports of one storey."""
    bearings = _bearings(listed, supports) if listed else {}
    return [beam for index, row in enumerate(listed) for beam in _cut(row, bearings.get(index, []))]


def _bearings(listed: list[Listed], supports: list[Support]) -> dict[int, list[_Bearing]]:
    starts, ends = np.array([beam.start for beam in listed]), np.array([beam.end for beam in listed])
    widths, lengths = np.array([beam.width for beam in listed]), np.abs(ends - starts)
    outlines, whole = shapes(support.shape for support in supports), strips(starts, ends, widths - 0.002, REACH)
    beam, support = near_indices(whole, outlines, 0)
    along = ((ends - starts) / lengths)[beam]
    first, last = common_ranges(outlines, support, strips(starts, ends, 0.002, REACH), beam, starts[beam], along)
    # A support beside the centre line counts at the beam's end, or where it lies under a good part of its width.
    beside = np.flatnonzero(first > last)
    grazed = shapely.intersection(whole[beam[beside]], outlines[support[beside]])
    near, far = ranges_along(grazed, starts[beam[beside]], along[beside])
    at_end = ((near <= 0) | (far >= lengths[beam[beside]])) & (far - near < 1.0)
    bears = at_end | (shapely.area(grazed) >= 0.25 * widths[beam[beside]] * (far - near))
    first[beside[bears]], last[beside[bears]] = near[bears], far[bears]

    found = defaultdict(list)
    for index, other, start, end, axis in zip(*(a.tolist() for a in (beam, support, first, last, along)), strict=True):
        if start <= end:
            held = supports[other]
            centre = (start + end) / 2
            if held.leg is None or not are_parallel(held.leg.along, axis, 45):
                middle = held.leg.middle if held.leg else held.vertical.section.centre
                normal = held.leg.along * 1j if held.leg else axis
                centre = ((middle - listed[index].start) / normal).real / (axis / normal).real
            found[index].append(
                _Bearing(start, end, held, centre, bool(held.leg and are_parallel(held.leg.along, axis, 45)))
            )
    return found


def _cut(listed: Listed, bearings: list[_Bearing]) -> Iterator[Beam]:
    length, along = abs(listed.end - listed.start), unit(listed.end - listed.start)
    clusters: list[list[_Bearing]] = []
    for bearing in sorted(bearings, key=lambda bearing: bearing.start):
        if clusters and bearing.start <= max(other.end for other in clusters[-1]) + REACH:
            clusters[-1].append(bearing)
        else:
            clusters.append([bearing])

    def end_at(cluster: list[_Bearing], number: int) -> End:
        if not cluster:
            point = listed.start if number == 1 else listed.end
            return End(number, point, point)
        face = max(b.end for b in cluster) if number == 1 else min(b.start for b in cluster)
        nearby = [b for b in cluster if abs((b.end if number == 1 else b.start) - face) <= 1.0]
        main = min(nearby, key=lambda bearing: bearing.precedence)
        centre = (main.end if number == 1 else main.start) if main.is_in_line else main.centre
        return End(number, listed.start + along * centre, listed.start + along * face, main.support, main.is_in_line)

    if not clusters or clusters[0][0].start > _STUB:
        clusters.insert(0, [])
    if not clusters[-1] or max(bearing.end for bearing in clusters[-1]) < length - _STUB:
        clusters.append([])
    if len(clusters) == 1:
        yield Beam(listed, (end_at([], 1), end_at([], 2)), is_embedded=True)
    for number, (behind, ahead) in enumerate(pairwise(clusters), 1):
        ends = end_at(behind, 1), end_at(ahead, 2)
        ends[0].is_listed, ends[1].is_listed = number == 1, number == len(clusters) - 1
        yield Beam(listed, ends, number if len(clusters) > 2 else 0)


def cut_at_beams(beams: list[Beam], carriers: dict[Beam, list[Beam]]) -> list[Beam]:
    """Cuts each beam where it passes right across the centre line of one of its carriers."""
    parts: dict[Listed, list[Beam]] = defaultdict(list)
    for beam in beams:
        start, stops = beam.ends[0], []
        reached, last = (((end.face - start.face) / beam.along).real for end in beam.ends)
        for distance, width in sorted(_crossings(beam, carriers.get(beam, []))):
            if reached + width / 2 + _STUB < distance < last - width / 2 - _STUB:
                stops.append(start.face + beam.along * distance)
                reached = distance
        firsts, seconds = ([End(number, stop, stop, is_listed=False) for stop in stops] for number in (1, 2))
        pairs = zip([start, *firsts], [*seconds, beam.ends[1]], strict=True)
        parts[beam.listed] += [Beam(beam.listed, ends) for ends in pairs] if stops else [beam]
    for row in (row for row in parts.values() if len(row) > 1):
        for number, beam in enumerate(row, 1):
            beam.part = number
    return [beam for row in parts.values() for beam in row]


def _crossings(beam: Beam, others: list[Beam]) -> Iterator[tuple[float, float]]:
    """The distance from the beam's first face to each other's centre line, with that one's width."""
    origin = beam.ends[0].face
    for other in others:
        distance = ((other.listed.start - origin) / other.along).imag / (beam.along / other.along).imag
        near, far = (((end.centre - origin - beam.along * distance) / other.along).real for end in other.ends)
        if near - beam.listed.width <= 0 <= far + beam.listed.width:
            yield distance, other.listed.width
