"""Joins the pieces of a beam, and cuts it again from support to support."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import shapely

from auditor.geometry.legs import Leg
from auditor.importers.common.members import XY, Span, Storey, are_parallel, centre_line, footprint
from auditor.importers.common.pieces import BeamPiece
from auditor.importers.common.runs import GAP, Run, ends, in_runs, joined, overlap

# Metres. Less than this beyond the middle of a support is no span.
_SHORTEST = 0.1


def spans_of(pieces: list[BeamPiece], storey: Storey) -> list[Span]:
    supports = _Supports(storey)
    alike = defaultdict(list)
    spans = []
    for piece in pieces:
        if abs(piece.tops[0] - piece.tops[1]) > GAP:
            drops = round(storey.top - piece.tops[0], 4), round(storey.top - piece.tops[1], 4)
            spans.append(Span(piece.name, piece.line, piece.centre, piece.depth, piece.wall_load, drops, piece.cells))
        else:
            drop = round(storey.top - piece.tops[0], 3)
            alike[round(piece.centre.thickness, 3), round(piece.depth, 3), drop, piece.cells].append(piece)
    for (width, _, drop, _), same in alike.items():
        for run, members in in_runs(same):
            for whole in joined(run.stretch(piece.centre) for piece in members):
                spans += (_span(run, stretch, members, drop) for stretch in supports.cut(run, whole, width))
    return _cut_at_girders(spans, supports)


def without_span(pieces: list[BeamPiece], spans: list[Span]) -> list[BeamPiece]:
    tree = shapely.STRtree([footprint(span.centre) for span in spans])
    return [piece for piece in pieces if not tree.query(centre_line(piece.centre).centroid, "intersects").size]


def _span(run: Run, stretch: XY, pieces: list[BeamPiece], drop: float) -> Span:
    """It takes the name of its longest piece, and the mean of their loads."""
    shares = [overlap(stretch, run.stretch(piece.centre)) for piece in pieces]
    main = max(zip(shares, pieces, strict=True), key=lambda pair: round(pair[0], 4))[1]
    total = sum(share * (piece.wall_load or 0.0) for share, piece in zip(shares, pieces, strict=True))
    load = None if main.wall_load is None else round(total / (stretch[1] - stretch[0]), 3)
    centre = run.leg(*stretch, main.centre.thickness)
    return Span(main.name, main.line, centre, main.depth, load, (drop, drop), main.cells)


class _Supports:
    def __init__(self, storey: Storey) -> None:
        legs = [leg for upright in storey.uprights for leg in upright.legs] + [panel.centre for panel in storey.panels]
        columns = [upright.outline for upright in storey.uprights if not upright.legs]
        self.legs: list[Leg | None] = [*legs, *(None for _ in columns)]
        self.tree = shapely.STRtree([*map(footprint, legs), *columns])

    def holds(self, point: complex) -> bool:
        return bool(self.tree.query(shapely.Point(point.real, point.imag), "dwithin", 3 * GAP).size)

    def cut(self, run: Run, whole: XY, width: float) -> Iterator[XY]:
        """At the middle of a column or of a crosswise wall. What lies in a wall, or within one column, is no span."""
        centre = run.leg(*whole, width / 2)
        covered: list[XY] = []
        stops: list[float] = []
        for index in self.tree.query(footprint(centre), "intersects"):
            shape, leg = self.tree.geometries[index], self.legs[index]
            under = footprint(run.leg(whole[0] - 50, whole[1] + 50, width / 2)).intersection(shape)
            if under.is_empty:
                continue
            along = [run.distance(complex(*corner)) for corner in shapely.get_coordinates(under)]
            covered.append((min(along), max(along)))
            stops += covered[-1] if leg and are_parallel(centre, leg) else [sum(covered[-1]) / 2]
        solid = joined(covered)
        inner = sorted(stop for stop in stops if whole[0] + _SHORTEST < stop < whole[1] - _SHORTEST)
        for stretch in pairwise([whole[0], *inner, whole[1]]):
            if stretch[1] - stretch[0] - sum(overlap(stretch, part) for part in solid) >= _SHORTEST:
                yield stretch


def _cut_at_girders(spans: list[Span], supports: _Supports) -> list[Span]:
    """A beam that does not run from upright to upright rests on those that do."""
    is_girder = [all(map(supports.holds, ends(span.centre))) for span in spans]
    girders = [span for span, flag in zip(spans, is_girder, strict=True) if flag]
    tree = shapely.STRtree([centre_line(girder.centre) for girder in girders])
    result = []
    for span, flag in zip(spans, is_girder, strict=True):
        if flag or span.drops[0] != span.drops[1]:
            result.append(span)
            continue
        run, line = Run.along(span.centre), centre_line(span.centre)
        start, end = run.stretch(span.centre)
        stops = {start, end}
        for index in tree.query(line, "intersects"):
            girder, crossing = girders[index], line.intersection(tree.geometries[index]).centroid
            at, margin = run.distance(complex(crossing.x, crossing.y)), girder.centre.thickness / 2 + _SHORTEST
            is_level = abs(girder.drops[0] - span.drops[0]) < girder.depth
            is_clear = all(abs(at - stop) > margin for stop in stops)
            if is_level and is_clear and not are_parallel(span.centre, girder.centre):
                stops.add(at)
        result += (replace(span, centre=run.leg(*part, span.centre.thickness)) for part in pairwise(sorted(stops)))
    return result
