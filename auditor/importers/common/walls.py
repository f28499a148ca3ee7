"""Merges meshed panels into walls, with the spandrels over their doors as beams."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from auditor.importers.common.members import CONCRETE_KN_M3, FULL_HEIGHT, XY, Span, Storey, WallOpening
from auditor.importers.common.pieces import BeamPiece, Load, Panel, Pieces
from auditor.importers.common.runs import GAP, Run, ends, in_runs, joined
from auditor.text import Text

# Metres. A hole no larger leaves its wall one section; a larger one parts it into piers.
_SMALL_HOLE = 1.0
_SHORTEST = 0.1

_LOW = Text(
    "{count} parapet ya da yarım perde, perde sayılmadı: {names}.",
    "{count} parapet(s) or part-height wall(s) are not listed as walls: {names}.",
)
_SPANDRELS = Text(
    "Perde boşluklarının üstündeki {count} panel kiriş olarak yazıldı: {names}.",
    "{count} panel(s) over openings in walls are listed as beams: {names}.",
)


def merge_panels(pieces: Pieces, storeys: list[Storey]) -> None:
    """Fills the `panels` of each storey, and adds to the beams and loads of `pieces`."""
    for run, panels in in_runs(pieces.panels):
        holes = shapely.union_all([_elevation(run, panel) for panel in panels if panel.is_opening])
        alike = defaultdict(list)
        for panel in panels:
            if not panel.is_opening:
                alike[round(panel.centre.thickness, 4), panel.cells].append(panel)
        for same in alike.values():
            face = _Face(run, same, holes)
            for storey, above in zip(storeys, [*storeys[1:], None], strict=True):
                face.add_to(storey, above, pieces)


def _elevation(run: Run, panel: Panel) -> BaseGeometry:
    start, end = map(run.distance, ends(panel.centre))
    return affinity.affine_transform(panel.face, (1 if end > start else -1, 0, 0, 1, start, 0))


class _Face:
    """All the concrete of one thickness in one vertical plane."""

    def __init__(self, run: Run, panels: list[Panel], holes: BaseGeometry) -> None:
        self.run, self.panels, self.thickness = run, panels, panels[0].centre.thickness
        self.parts = [_elevation(run, panel) for panel in panels]
        closed = shapely.union_all(shapely.buffer(self.parts, GAP / 2, join_style="mitre"))
        drawn = closed.buffer(-GAP / 2, join_style="mitre").difference(holes)
        rings = [shapely.Polygon(ring) for part in shapely.get_parts(drawn) for ring in shapely.get_rings(part)[1:]]
        self.small_holes = [ring for ring in rings if max(_size(ring)) <= _SMALL_HOLE + 1e-6]
        self.shape = shapely.union_all([drawn, *self.small_holes]).simplify(1e-4)

    def add_to(self, storey: Storey, above: Storey | None, pieces: Pieces) -> None:
        if self.shape.is_empty:
            return
        left, _, right, _ = self.shape.bounds
        part = self.shape.intersection(shapely.box(left - 1, storey.bottom, right + 1, storey.top))
        if part.area < GAP * _SHORTEST:
            return
        cuts = sorted({round(float(at), 5) for at in shapely.get_coordinates(part)[:, 0]})
        strips = [(start, end, self._role((start + end) / 2, storey, above)) for start, end in pairwise(cuts)]
        for role, group in groupby(strips, key=lambda strip: strip[2]):
            same = list(group)
            start, end = same[0][0], same[-1][1]
            box = shapely.box(start, storey.bottom, end, storey.top)
            if end - start < _SHORTEST or (area := part.intersection(box).area) < GAP * _SHORTEST:
                continue
            panel = self._named_by(box)
            centre = self.run.leg(start, end, self.thickness)
            if role == (storey.bottom, storey.top):
                storey.panels.append(Span(panel.name, panel.line, centre, storey.height, 0.0, cells=panel.cells))
                storey.wall_openings += self._openings(box, panel)
            elif role:
                bottom, top = role
                pieces.beams.append(
                    BeamPiece(panel.name, panel.line, centre, top - bottom, (top, top), None, panel.cells)
                )
                pieces.skipped[_SPANDRELS].append(panel.name)
            else:
                pieces.skipped[_LOW].append(panel.name)
                pieces.loads.append(Load(storey.top, area * self.thickness * CONCRETE_KN_M3))

    def _role(self, at: float, storey: Storey, above: Storey | None) -> XY | None:
        """The storey's own levels if a wall stands here, those of a spandrel, or None."""
        _, low, _, high = self.shape.bounds
        crossed = shapely.get_parts(self.shape.intersection(shapely.LineString([(at, low - 1), (at, high + 1)])))
        heights = joined((line.bounds[1], line.bounds[3]) for line in crossed if not line.is_empty)
        for bottom, top in heights:
            # Over a door the concrete may be tall too, but it does not stand on the floor.
            if bottom <= storey.bottom + _SHORTEST and top - storey.bottom >= FULL_HEIGHT * storey.height:
                return storey.bottom, storey.top
        for bottom, top in heights:
            if bottom < storey.top - _SHORTEST and top > storey.top - GAP:
                # The sill of the window above is part of the same beam.
                has_sill = above is not None and top - storey.top < FULL_HEIGHT * above.height
                return round(bottom, 3), round(top, 3) if has_sill else storey.top
        return None

    def _named_by(self, box: shapely.Polygon) -> Panel:
        return self.panels[int(shapely.area(shapely.intersection(self.parts, box)).round(4).argmax())]

    def _openings(self, box: shapely.Polygon, panel: Panel) -> Iterator[WallOpening]:
        for hole in self.small_holes:
            if box.contains(hole.centroid) and min(_size(hole)) >= _SHORTEST:
                middle = self.run.origin + hole.centroid.x * self.run.heading
                yield WallOpening(panel.name, panel.line, (middle.real, middle.imag), *_size(hole))


def _size(shape: shapely.Polygon) -> XY:
    left, bottom, right, top = shape.bounds
    return right - left, top - bottom
