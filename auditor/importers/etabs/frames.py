"""The lines of a model, as columns and the pieces of beams."""

import cmath
import math

import shapely

from auditor.geometry.legs import Leg
from auditor.geometry.plan import strip
from auditor.importers.common.members import XY, Cells, Upright
from auditor.importers.common.pieces import INCLINED, NOT_CONCRETE, UNREAD_SHAPE, BeamPiece, Load, Pieces
from auditor.importers.common.runs import GAP
from auditor.importers.etabs import materials
from auditor.importers.etabs.loads import Loads
from auditor.importers.etabs.source import Record, Source
from auditor.importers.etabs.space import Point, Space

_RECTANGLES, _CIRCLES = ("RECTANGULAR", "CONCRETE RECTANGULAR"), ("CIRCLE", "CONCRETE CIRCLE")
_FLANGED = ("TEE", "CONCRETE TEE", "CONCRETE L")
_OTHER_MATERIALS = ("AUTO SELECT", "STEEL")


def add_frames(space: Space, loads: Loads, pieces: Pieces) -> None:
    source = space.source
    for assignment in source.listed["LINEASSIGN"]:
        line = source.get("LINE", assignment.name, assignment)
        start = _offset(source, assignment, "I", space.point(line.at(2), assignment, line.number_at(4, "LINE")))
        end = _offset(source, assignment, "J", space.point(line.at(3), assignment))
        length = math.hypot(abs(end[0] - start[0]), end[1] - start[1])
        load = loads.on_line(assignment, length)
        piece = _piece(source, assignment, start, end, load.dead / max(abs(end[0] - start[0]), GAP), pieces)
        if isinstance(piece, Upright):
            pieces.posts.append(piece)
        elif piece:
            pieces.beams.append(piece)
        dead = 0.0 if isinstance(piece, BeamPiece) else load.dead
        # Even a steel beam with no load shows that its level has a floor.
        if dead or load.live or (piece is None and abs(end[1] - start[1]) < GAP):
            pieces.loads.append(Load(max(start[1], end[1]), dead, load.live or 0.0))


def _offset(source: Source, assignment: Record, end: str, point: Point) -> Point:
    x, y, z = (source.length(assignment.number(f"OFFSET{axis}{end}", 0)) for axis in "XYZ")
    return point[0] + complex(x, y), point[1] + z


def _piece(
    source: Source, assignment: Record, start: Point, end: Point, wall_load: float, pieces: Pieces
) -> Upright | BeamPiece | None:
    if assignment.word("SECTION") in ("", "NONE"):
        return None
    section = source.get("FRAMESECTION", assignment.text("SECTION"), assignment)
    shape, run, rise = section.word("SHAPE"), abs(end[0] - start[0]), abs(end[1] - start[1])
    material = source.get("MATERIAL", section.text("MATERIAL"), section) if section.text("MATERIAL") else None
    piece: Upright | BeamPiece | None = None
    reason = UNREAD_SHAPE
    if shape.startswith(_OTHER_MATERIALS) or (material and not materials.is_concrete(material)):
        reason = NOT_CONCRETE
    elif run > 2 * GAP and rise > run:
        reason = INCLINED
    elif material and max(run, rise) > GAP:
        cells = materials.concrete_cells(source, material) + materials.steel_cells(source, section, material)
        if rise > run:
            piece = _column(source, assignment, section, end[0], (start[1], end[1]), cells)
        else:
            piece = _beam(source, assignment, section, start, end, wall_load, cells)
    if piece is None:
        pieces.skipped[reason].append(assignment.name)
    return piece


def _insertion(assignment: Record, depth: float, width: float) -> complex:
    """From the line to the centroid, along the section's axes 2 and 3."""
    point = round(assignment.number("CARDINALPT", 10))
    if not 1 <= point <= 9:
        return 0j
    row, column = divmod(point - 1, 3)
    return complex((1 - row) * depth / 2, (column - 1) * width / 2)


def _column(source: Source, assignment: Record, section: Record, at: complex, ends: XY, cells: Cells) -> Upright | None:
    is_round = section.word("SHAPE") in _CIRCLES
    if not is_round and section.word("SHAPE") not in _RECTANGLES:
        return None
    depth = source.length(section.positive("D"))
    width = depth if is_round else source.length(section.positive("B"))
    angle = math.remainder(assignment.number("ANG", 0), 360)
    turn = cmath.rect(1, math.radians(angle))
    middle = at + turn * _insertion(assignment, depth, width)
    cells += materials.column_bars(source, section, is_round)
    name, bottom, top = assignment.name, min(ends), max(ends)
    if is_round:
        circle = shapely.Point(middle.real, middle.imag).buffer(depth / 2)
        return Upright(name, assignment, circle, bottom, top, diameter=depth, cells=cells)
    outline = strip(middle - turn * max(depth, GAP) / 2, middle + turn * max(depth, GAP) / 2, max(width, GAP))
    return Upright(name, assignment, outline, bottom, top, sides=(depth, width), angle=angle, cells=cells)


def _beam(
    source: Source, assignment: Record, section: Record, start: Point, end: Point, wall_load: float, cells: Cells
) -> BeamPiece | None:
    """Its top is at the level of its line, where the floor is, whatever point of it the analysis puts there."""
    shape, quarter_turns = section.word("SHAPE"), assignment.number("ANG", 0) / 90
    if shape not in (*_RECTANGLES, *_FLANGED) or abs(quarter_turns - round(quarter_turns)) > 0.01:
        return None
    depth, width = (source.length(section.positive(key)) for key in ("D", "B" if shape in _RECTANGLES else "TW"))
    if round(quarter_turns) % 2:
        depth, width = width, depth
    aside = -1j * (end[0] - start[0]) / abs(end[0] - start[0]) * _insertion(assignment, depth, width).imag
    first, second = start[0] + aside, end[0] + aside
    centre = Leg(first.real, first.imag, second.real, second.imag, width)
    return BeamPiece(assignment.name, assignment, centre, depth, (start[1], end[1]), wall_load, cells)
