"""Measures the solid of a column, a beam, a wall or a slab."""

import math
from dataclasses import replace

import shapely

from auditor.importers.common.members import Cells, Upright, centre_line, direction, footprint
from auditor.importers.common.pieces import INCLINED, UNREAD_SHAPE, BeamPiece, Panel, Plate
from auditor.importers.common.runs import GAP
from auditor.importers.ifc.mesh import Mesh, X, Y, Z, envelope
from auditor.importers.ifc.source import Line
from auditor.text import Text

# Where a member is cut: clear of its joints, and of the corners of a regular mesh.
_CUTS = (0.31, 0.47, 0.69)
# The share of its envelope that the plan of a straight member fills, with mitred or notched ends.
_STRAIGHT = 0.75
_SAME_AREA = 0.99
_FEWEST_ROUND_CORNERS = 10


def column(name: str, line: Line, mesh: Mesh, cells: Cells) -> Upright | Text:
    """Its least section, so that a corbel or a capital does not count."""
    cuts = [cut for share in _CUTS if not (cut := mesh.slice(Z, share)).is_empty]
    section = min(cuts, key=lambda cut: round(cut.area, 5), default=None)
    if not isinstance(section, shapely.Polygon) or section.interiors:
        return UNREAD_SHAPE
    if any(not cut.buffer(GAP).contains(section) for cut in cuts):
        return INCLINED
    post, box = Upright(name, line, section, *mesh.extent(Z), cells=cells), envelope(section)
    if section.area >= _SAME_AREA * box.length * box.thickness:
        dx, dy = direction(box)
        heading = math.degrees(math.atan2(dy, dx))
        angle = math.remainder(heading, 90)
        sides = round(box.length, 3), box.thickness
        is_along_x = round((heading - angle) / 90) % 2 == 0
        return replace(post, sides=sides if is_along_x else (sides[1], sides[0]), angle=round(angle, 2) + 0.0)
    diameter = 2 * shapely.minimum_bounding_radius(section)
    is_round = len(section.exterior.coords) > _FEWEST_ROUND_CORNERS and section.area > 0.93 * math.pi * diameter**2 / 4
    return replace(post, diameter=round(diameter, 3)) if is_round else post


def beam(name: str, line: Line, mesh: Mesh, cells: Cells) -> BeamPiece | Text:
    """The least of its sections, and of that the web."""
    plan = mesh.shadow(Z)
    if plan.is_empty or plan.area < _STRAIGHT * footprint(box := envelope(plan)).area:
        return UNREAD_SHAPE
    turned = mesh.along(box)
    cuts = [turned.slice(X, share) for share in _CUTS]
    if any(cut.is_empty for cut in cuts):
        return UNREAD_SHAPE
    section = min(cuts, key=lambda cut: cut.bounds[3] - cut.bounds[1])
    left, bottom, right, top = section.bounds
    levels = (bottom + share * (top - bottom) for share in (0.1, 0.5, 0.9))
    webs = [section.intersection(shapely.LineString([(left - 1, z), (right + 1, z)])) for z in levels]
    web = min((web for web in webs if web.length), key=lambda web: round(web.length, 3), default=None)
    slope = (cuts[-1].bounds[3] - cuts[0].bounds[3]) / ((_CUTS[-1] - _CUTS[0]) * box.length)
    if web is None or abs(slope) > 1:
        return INCLINED if web else UNREAD_SHAPE
    start = cuts[0].bounds[3] - slope * _CUTS[0] * box.length
    dx, dy = (web.centroid.x * part for part in direction(box))
    centre = replace(
        box, x1=box.x1 - dy, y1=box.y1 + dx, x2=box.x2 - dy, y2=box.y2 + dx, thickness=round(web.length, 3)
    )
    depth = round((top - bottom) / math.hypot(1, slope), 3)
    return BeamPiece(name, line, centre, depth, (start, start + slope * box.length), None, cells)


def wall(name: str, line: Line, mesh: Mesh, cells: Cells, core: float | None) -> Panel | Text:
    plan = mesh.shadow(Z)
    if plan.is_empty or plan.area < _STRAIGHT * footprint(box := envelope(plan)).area:
        return UNREAD_SHAPE
    turned = mesh.along(box)
    widths = [cut.bounds[3] - cut.bounds[1] for share in _CUTS if not (cut := turned.slice(Z, share)).is_empty]
    if not widths or min(widths) < box.thickness / 2:
        return INCLINED
    thickness = round(min(*widths, core or math.inf), 3)
    return Panel(name, line, replace(box, thickness=thickness), turned.shadow(Y), cells)


def slab(name: str, line: Line, mesh: Mesh, cells: Cells, core: float | None) -> list[Plate] | Text:
    tops, thickness = mesh.upper_face()
    outlines = [part for part in shapely.get_parts(mesh.shadow(Z)) if part.area > GAP**2]
    if not outlines or round(thickness, 3) <= 0:
        return UNREAD_SHAPE
    return [
        Plate(name, line, outline, tops, round(min(thickness, core or math.inf), 3), cells=cells)
        for outline in outlines
    ]


def through_slabs(beams: list[BeamPiece], plates: list[Plate]) -> list[BeamPiece]:
    """A modeller that joins a beam to its slab gives the slab their common part. It is the beam's too."""
    tree = shapely.STRtree([plate.outline for plate in plates])

    def whole(piece: BeamPiece) -> BeamPiece:
        line = centre_line(piece.centre)
        above = [plates[index] for index in tree.query(footprint(piece.centre))]
        above = [
            plate
            for plate in above
            if max(abs(z - plate.thickness - top) for z in plate.tops for top in piece.tops) < GAP / 2
        ]
        covered = shapely.union_all([plate.outline for plate in above]).buffer(GAP)
        if not above or line.intersection(covered).length < line.length / 2:
            return piece
        rise = min(plate.thickness for plate in above)
        return replace(piece, depth=piece.depth + rise, tops=(piece.tops[0] + rise, piece.tops[1] + rise))

    return list(map(whole, beams))
