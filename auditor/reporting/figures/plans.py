"""A plan of each storey, to scale, with its members marked by status."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from auditor.building.drawing import AXES, FOUNDATIONS
from auditor.engine.result import Result
from auditor.geometry.grid import Axis
from auditor.geometry.plan import shapes
from auditor.reporting.figures import svg
from auditor.reporting.figures.members import Member
from auditor.reporting.wording import MARKS, STATUSES
from auditor.text import Language, Text

_PER_METRE = 100
_LETTERS_ACROSS = 88
# For each status: the ink, the fill of a beam, column or wall, that of a slab, and the outline's weight.
_STYLES = {
    "fail": ("#b3261e", "#f0908a", "#fcecea", 2.6),
    "missing_data": ("#7d4e00", "#f7d488", "#fff8e8", 1.0),
    "manual": ("#17549c", "#a9c6ee", "#f0f5fc", 1.0),
    "pass": ("#1d6b3c", "#a5d6b7", "#f0f8f3", 1.0),
    "not_applicable": ("#566173", "#d9dee6", "#f8f9fb", 1.0),
}
_FOUNDATIONS, _STOREY = Text("Temel", "Foundations"), Text("Kat {name}", "Storey {name}")


class Plan(NamedTuple):
    storey: str
    title: str
    status: str
    svg: str
    aspect: float
    """Its height over its width."""


def plans(result: Result, members: list[Member], language: Language) -> list[Plan]:
    """From the foundations up, all to one scale and in one place."""
    if not members:
        return []
    outlines = shapes(member.drawn.shape for member in members)
    left, bottom, right, top = shapely.total_bounds(outlines)
    origin, size = complex(left, bottom), complex(right - left, top - bottom) * _PER_METRE
    sheet = _Sheet(origin, size, max(size.real, 1.1 * size.imag, 900) / _LETTERS_ACROSS)
    by_storey = defaultdict(list)
    for member, rings, middle in zip(members, sheet.rings(outlines), sheet.middles(outlines), strict=True):
        by_storey[member.drawn.storey].append((member, rings, middle))
    frame = [*sheet.axes(result.computed(AXES)), *sheet.scale_bar()]
    margin, drawn = 7 * sheet.letter * (1 + 1j), []
    whole = size + 1.6 * margin
    for index, own in sorted(by_storey.items()):
        storey = own[0][0].storey
        title = (_FOUNDATIONS if index == FOUNDATIONS else _STOREY.format(name=storey))[language]
        parts = [*frame, *(sheet.shape(member, rings) for member, rings, _ in own)]
        parts += ['<g pointer-events="none">', *(sheet.name(*each) for each in own), "</g>"]
        status = min((member.status for member, *_ in own), key=list(STATUSES).index)
        drawn.append(
            Plan(storey, title, status, svg.figure(parts, -margin, size + margin * 0.6, title), whole.imag / whole.real)
        )
    return drawn


@dataclass(frozen=True)
class _Sheet:
    origin: complex
    size: complex
    letter: float

    def _points(self, coordinates: np.ndarray) -> list[complex]:
        points: list[complex] = ((coordinates @ (1, 1j) - self.origin) * _PER_METRE).tolist()
        return points

    def rings(self, outlines: np.ndarray) -> list[list[list[complex]]]:
        parts, owners = shapely.get_parts(outlines, return_index=True)
        rings, ring_parts = shapely.get_rings(parts, return_index=True)
        points, found = self._points(shapely.get_coordinates(rings)), [[] for _ in outlines]  # type: ignore[var-annotated]
        ends = np.cumsum(shapely.get_num_coordinates(rings)).tolist()
        for owner, start, end in zip(owners[ring_parts].tolist(), [0, *ends], ends, strict=False):
            found[owner].append(points[start : end - 1])
        return found

    def middles(self, outlines: np.ndarray) -> list[complex]:
        centres = shapely.centroid(outlines)
        within = np.where(shapely.contains(outlines, centres), centres, shapely.point_on_surface(outlines))
        return self._points(shapely.get_coordinates(within))

    def shape(self, member: Member, rings: list[list[complex]]) -> str:
        ink, solid, pale, weight = _STYLES[member.status]
        kind, width = member.drawn.kind, weight * self.letter / 14
        if kind == "opening":
            return svg.outline(
                rings, f'fill="#fff" stroke="{svg.SOFT}" stroke-width="{width:.1f}" stroke-dasharray="9"'
            )
        is_plate = kind in ("slab", "footing")
        style = f'fill="{pale if is_plate else solid}" stroke="{ink}" stroke-width="{width / (1 + is_plate):.1f}"'
        return svg.outline(rings, f'{style} data-member="{member.number}"')

    def name(self, member: Member, rings: list[list[complex]], middle: complex) -> str:
        drawn, size = member.drawn, self.letter
        text, along = f"{MARKS[member.status]} {drawn.name}", drawn.along
        local = [(point - middle) / along for point in rings[0]] if rings else [0j]
        length = max(point.real for point in local) - min(point.real for point in local)
        if drawn.kind == "column":
            middle += complex(length / 2 + 0.3 * size * len(text), max(point.imag for point in local) + 0.7 * size)
        else:
            size = max(min(size, 0.8 * length / (0.58 * len(text))), size / 2)
        if drawn.kind == "opening":
            return svg.label(drawn.name, middle, 0.8 * size, colour=svg.SOFT)
        return svg.label(text, middle, size, along, _STYLES[member.status][0] if member.status == "fail" else svg.INK)

    def axes(self, axes: list[Axis]) -> Iterator[str]:
        """Named at their lower or left end, in as many as two rows where they crowd."""
        bubbles: list[complex] = []
        style = f'stroke="#b9c0cb" stroke-width="{self.letter / 20:.1f}"'
        for axis in sorted(axes, key=lambda axis: (axis.direction, axis.position)):
            # Turned, if need be, so that the axis runs along x.
            turn = 1j if axis.direction else 1
            through, heading = (axis.origin - self.origin) * _PER_METRE / turn, axis.along / turn
            length, width = abs((self.size / turn).real), abs((self.size / turn).imag)
            start, end, *spots = (
                (through + heading * (x - through.real) / heading.real) * turn
                for x in (-1.2 * self.letter, length + self.letter, -2.3 * self.letter, -4.5 * self.letter)
            )
            if abs(((start + end) / 2 - self.size / 2) / turn) > width / 2 + 4 * self.letter:
                continue
            spot = next((at for at in spots if all(abs(at - other) > 2 * self.letter for other in bubbles)), None)
            yield svg.line(spot or start, end, f'{style} stroke-dasharray="{self.letter:.0f} {self.letter / 3:.0f}"')
            if spot:
                bubbles.append(spot)
                yield svg.circles([spot], self.letter, f'fill="#fff" {style}')
                yield svg.label(axis.name, spot, self.letter * min(1, 2.8 / len(axis.name)))

    def scale_bar(self) -> Iterator[str]:
        metres = max(each for each in (1, 2, 5, 10, 20, 50) if each == 1 or each * _PER_METRE < self.size.real / 3)
        start = complex(0, self.size.imag + 3 * self.letter)
        end, style = start + metres * _PER_METRE, f'stroke="{svg.INK}" stroke-width="{self.letter / 5:.1f}"'
        yield svg.line(start, end, style)
        yield svg.label(f"{metres} m", end + 2 * self.letter, self.letter)
