"""Lays the storeys of a model out as the tables of a submission."""

from collections import defaultdict
from collections.abc import Iterator

import shapely

from auditor.geometry.legs import Leg
from auditor.importers.common.basement import Perimeter, find_perimeter
from auditor.importers.common.draft import Draft, Located, Row, metres, millimetres, outline, tidy
from auditor.importers.common.members import Slab, Span, Storey, Upright, WallOpening
from auditor.importers.common.notes import add_member_notes
from auditor.importers.common.slab_kinds import slab_kinds
from auditor.importers.common.weights import Weight, weigh
from auditor.submission.contract import TABLES


def add_storeys(draft: Draft, storeys: list[Storey], unit_weight: float | None, members_line: Located) -> None:
    """A model without loads has no `unit_weight`, and its storeys are not weighed."""
    kinds: dict[Slab, str | None] = {}
    weights, closed_sides = [], []
    for storey in storeys:
        storey_kinds = slab_kinds(storey)
        kinds |= storey_kinds
        perimeter = find_perimeter(storey, storey_kinds)
        if storey.level < 0:
            closed_sides.append(perimeter.closed_sides)
        weights.append(None if unit_weight is None else weigh(storey, unit_weight))
        draft.rows["storeys"].append(_storey(storey, weights[-1]))
        members = {
            "columns": [_column(upright) for upright in storey.uprights if not upright.legs],
            "walls": list(_walls(storey, perimeter)),
            "beams": [_beam(beam) for beam in storey.beams],
            "slabs": [_slab(slab, kinds[slab]) for slab in storey.slabs]
            + [_slab(opening, "opening") for opening in storey.openings],
            "wall_openings": [_wall_opening(opening) for opening in storey.wall_openings],
        }
        for name, storey_rows in members.items():
            _identify(storey_rows, TABLES[name].key, storey)
            draft.rows[name] += storey_rows
    draft.declare(members_line, system=_system(storeys), basement_wall_sides=min(closed_sides, default=0))
    add_member_notes(draft, storeys, kinds, weights)


def _system(storeys: list[Storey]) -> str:
    """Judged above ground. Columns without any beam make no frame."""
    above = [storey for storey in storeys if storey.level >= 0] or storeys
    if not any(storey.full_panels or any(upright.legs for upright in storey.uprights) for storey in above):
        return "frame"
    has_frames = any(storey.beams and not all(upright.legs for upright in storey.uprights) for storey in above)
    return "wall_frame" if has_frames else "wall"


def _identify(rows: list[Row], key: str, storey: Storey) -> None:
    """Gives each row its storey, and a repeated name a suffix: left to right, then bottom to top."""
    namesakes = defaultdict(list)
    for row in rows:
        row.cells["storey"] = storey.name
        namesakes[row.cells[key]].append(row)
    for name, same in namesakes.items():
        if len(same) > 1:
            for number, row in enumerate(sorted(same, key=lambda row: [round(part, 3) for part in row.position]), 1):
                row.cells[key] = f"{name}/{number}"


def _storey(storey: Storey, weight: Weight | None) -> Row:
    cells: dict[str, object] = {"storey": storey.name, "level": storey.level, "height_m": storey.height}
    if weight:
        cells |= {"g_kpa": tidy(weight.g_kpa, 3), "q_kpa": tidy(weight.q_kpa, 3)}
        cells |= {"g_kn": tidy(weight.dead_kn, 1), "q_kn": tidy(weight.live_kn, 1)}
    return Row(storey.line, cells, storey)


def _column(column: Upright) -> Row:
    x, y = column.outline.centroid.x, column.outline.centroid.y
    cells = {"column": column.name, "angle_deg": column.angle, **metres(x=x, y=y), **dict(column.cells)}
    if column.sides:
        cells |= millimetres(bx=column.sides[0], by=column.sides[1])
    elif column.diameter:
        cells |= millimetres(diameter=column.diameter)
    else:
        corners = shapely.get_coordinates(column.outline)[:-1]
        cells["outline_mm"] = outline((corners - (x, y)) * 1000, digits=1)
    return Row(column.line, cells, column, (x, y))


def _along(leg: Leg, member: Upright | Span, cells: dict[str, object]) -> Row:
    middle = (leg.x1 + leg.x2) / 2, (leg.y1 + leg.y2) / 2
    cells |= metres(x1=leg.x1, y1=leg.y1, x2=leg.x2, y2=leg.y2)
    # A column that is long enough to be a wall has no faces to count its bars on.
    cells |= {name: value for name, value in member.cells if name not in ("bars_x", "bars_y")}
    return Row(member.line, cells, member, middle)


def _walls(storey: Storey, perimeter: Perimeter) -> Iterator[Row]:
    def wall(member: Upright | Span, leg: Leg, kind: str, group: str | None = None) -> Row:
        cells = {"wall": member.name, "kind": kind, "group": group, **millimetres(thickness=leg.thickness)}
        return _along(leg, member, cells)

    for upright in storey.uprights:
        for leg in upright.legs:
            yield wall(upright, leg, "structural", upright.name if len(upright.legs) > 1 else None)
    for panel in storey.full_panels:
        yield wall(panel, panel.centre, "basement" if panel in perimeter.panels else "structural")


def _wall_opening(opening: WallOpening) -> Row:
    sizes = metres(x=opening.middle[0], y=opening.middle[1]) | millimetres(width=opening.width, height=opening.height)
    return Row(opening.line, {"opening": opening.name, **sizes}, opening, opening.middle)


def _beam(beam: Span) -> Row:
    sizes = millimetres(b=beam.centre.thickness, h=beam.depth, drop=sum(beam.drops) / 2)
    return _along(beam.centre, beam, {"beam": beam.name, "wall_load_kn_m": beam.wall_load, **sizes})


def _slab(slab: Slab, kind: str | None) -> Row:
    cells: dict[str, object] = {"slab": slab.name, "kind": kind}
    x1, y1, x2, y2 = slab.outline.bounds
    if (x2 - x1) * (y2 - y1) - slab.outline.area < 1e-6:
        cells |= metres(x1=x1, y1=y1, x2=x2, y2=y2)
    else:
        cells["outline_m"] = outline(slab.corners, digits=4)
    if kind != "opening":
        cells |= millimetres(thickness=slab.thickness, drop=slab.drop)
        cells |= {"g_kpa": slab.dead_load, "q_kpa": slab.live_load, **dict(slab.cells)}
    return Row(slab.line, cells, slab, ((x1 + x2) / 2, (y1 + y2) / 2))
