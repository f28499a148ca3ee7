"""Rectangular, round and polygonal columns, and which of them are walls."""

from collections import defaultdict
from dataclasses import dataclass

import shapely
from shapely import affinity

from auditor.importers.common.members import XY, Storey, Upright, wall_legs
from auditor.importers.sta4cad.grid import Grid, centre_offset
from auditor.importers.sta4cad.source import Line, Source
from auditor.text import Text

_CIRCLE = 2
_POSITION_COUNT = Text(
    "Genel bilgilere göre {expected} kolon yeri olmalı, bölümde {found} tane var.",
    "The general data declare {expected} column positions, but the section has {found}.",
)
_NO_POSITION = Text(
    "Bu kolonun /Column axis data/ bölümünde aks bilgisi yok.", "This column has no position in /Column axis data/."
)
_BAD_POLYGON = Text(
    "Bu poligon kesit /Polygon section/ bölümünde yok ya da kenarları birbirini kesiyor.",
    "This polygon is absent from /Polygon section/, or its sides cross.",
)


@dataclass(frozen=True)
class UprightReader:
    grid: Grid
    step: int
    positions: list[Line]
    polygons: dict[int, list[XY]]

    @classmethod
    def of(cls, source: Source, grid: Grid, step: int) -> "UprightReader":
        polygons = defaultdict(list)
        for (vertex,) in source["Polygon section"].records():
            polygons[vertex.whole(3)].append((round(vertex[1] / 100, 4), -round(vertex[2] / 100, 4)))
        section, declared = source["Column axis data"], source.header(4).whole(2)
        positions = [line for (line,) in section.records(closed=False)]
        if len(positions) != declared:
            raise section.heading.error(_POSITION_COUNT.format(expected=declared, found=len(positions)))
        return cls(grid, step, positions, polygons)

    def plain(self, name: str, storey: Storey, record: list[Line]) -> Upright:
        line, position = record[0], self._position(record[0])
        is_round = position.whole(1) == _CIRCLE or line[3] == 0
        bx = line.positive(2) / 100
        by = bx if is_round else line.positive(3) / 100
        x, y = centre_offset(position[4], bx), -centre_offset(position[5], by)
        bottom, top = _levels(storey, bottom=record[1][8], top=record[1][7])
        if is_round:
            circle = self._placed(shapely.Point(x, y).buffer(bx / 2), position)
            return Upright(name, line, circle, bottom, top, diameter=bx)
        outline = self._placed(shapely.box(x - bx / 2, y - by / 2, x + bx / 2, y + by / 2), position)
        return Upright(name, line, outline, bottom, top, wall_legs(outline), sides=(bx, by), angle=position[7])

    def polygonal(self, name: str, storey: Storey, record: list[Line]) -> Upright:
        line = record[0]
        vertices = self.polygons.get(line.whole(2), [])
        if len(vertices) < 3 or not shapely.Polygon(vertices).is_valid:
            raise line.error(_BAD_POLYGON, str(line.whole(2)))
        outline = self._placed(shapely.Polygon(vertices), self._position(line))
        bottom, top = _levels(storey, bottom=record[1][4], top=record[1][3])
        return Upright(name, line, outline, bottom, top, wall_legs(outline))

    def _position(self, line: Line) -> Line:
        number = line.whole(1) % self.step
        if not 1 <= number <= len(self.positions):
            raise line.error(_NO_POSITION, str(line.whole(1)))
        return self.positions[number - 1]

    def _placed(self, section: shapely.Polygon, position: Line) -> shapely.Polygon:
        """A section turns about the crossing of its axes, and its offsets turn with it."""
        turned = affinity.rotate(section, position[7], origin=(0, 0))
        return affinity.translate(turned, *self.grid.crossing(position, 2, 3))


def _levels(storey: Storey, bottom: float, top: float) -> tuple[float, float]:
    return (bottom, top) if top > bottom else (storey.bottom, storey.top)
