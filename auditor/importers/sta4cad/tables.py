"""Lays a model out as the tables of a submission."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import shapely

from auditor.geometry.legs import Leg
from auditor.importers.sta4cad.basement import Perimeter, find_perimeter
from auditor.importers.sta4cad.building import analysis_rows, building_fields
from auditor.importers.sta4cad.draft import Draft, Row, metres, millimetres, outline, tidy
from auditor.importers.sta4cad.foundations import add_foundation_sizes
from auditor.importers.sta4cad.grid import Axis
from auditor.importers.sta4cad.members import Slab, Span, Storey, Upright
from auditor.importers.sta4cad.model import read_model
from auditor.importers.sta4cad.notes import import_notes
from auditor.importers.sta4cad.report import add_report, report_beside
from auditor.importers.sta4cad.slab_kinds import slab_kinds
from auditor.importers.sta4cad.weights import Weight, weigh
from auditor.submission.contract import TABLES
from auditor.submission.raw import RawSubmission


def import_st4(path: Path) -> RawSubmission:
    model = read_model(path)
    draft = Draft(model)
    draft.rows["axes"] = [_axis(axis) for axis in model.grid.axes.values()]
    kinds: dict[Slab, str | None] = {}
    weights, closed_sides = [], []
    for storey in model.storeys:
        storey_kinds = slab_kinds(storey)
        kinds |= storey_kinds
        perimeter = find_perimeter(storey, storey_kinds)
        if storey.level < 0:
            closed_sides.append(perimeter.closed_sides)
        weights.append(weigh(storey, model.unit_weight))
        draft.rows["storeys"].append(_storey(storey, weights[-1]))
        members = {
            "columns": [_column(upright) for upright in storey.uprights if not upright.legs],
            "walls": list(_walls(storey, perimeter)),
            "beams": [_beam(beam) for beam in storey.beams],
            "slabs": [_slab(slab, kinds[slab]) for slab in storey.slabs],
        }
        for name, storey_rows in members.items():
            _identify(storey_rows, TABLES[name].key, storey)
            draft.rows[name] += storey_rows
    for name, (value, line) in building_fields(model, min(closed_sides, default=0)).items():
        draft.declare(line, **{name: value})
    report = report_beside(path)
    draft.rows["analysis"] = analysis_rows(model.source)
    draft.notes += import_notes(model, kinds, weights, has_report=report is not None)
    add_foundation_sizes(draft)
    if report:
        add_report(draft, report)
    return draft.submission()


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


def _storey(storey: Storey, weight: Weight) -> Row:
    loads = {"g_kpa": tidy(weight.g_kpa, 3), "q_kpa": tidy(weight.q_kpa, 3)}
    loads |= {"g_kn": tidy(weight.dead_kn, 1), "q_kn": tidy(weight.live_kn, 1)}
    return Row(storey.line, {"storey": storey.name, "level": storey.level, "height_m": storey.height, **loads}, storey)


def _axis(axis: Axis) -> Row:
    return Row(
        axis.line, {"axis": axis.name, "x_m" if axis.fixes_x else "y_m": axis.offset, "slope": axis.slope or None}
    )


def _column(column: Upright) -> Row:
    x, y = column.outline.centroid.x, column.outline.centroid.y
    cells = {"column": column.name, "angle_deg": column.angle, **metres(x=x, y=y)}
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
    return Row(member.line, cells | metres(x1=leg.x1, y1=leg.y1, x2=leg.x2, y2=leg.y2), member, middle)


def _walls(storey: Storey, perimeter: Perimeter) -> Iterator[Row]:
    def wall(member: Upright | Span, leg: Leg, kind: str, group: str | None = None) -> Row:
        cells = {"wall": member.name, "kind": kind, "group": group, **millimetres(thickness=leg.thickness)}
        return _along(leg, member, cells)

    for upright in storey.uprights:
        for leg in upright.legs:
            yield wall(upright, leg, "structural", upright.name if len(upright.legs) > 1 else None)
    for panel in storey.full_panels:
        yield wall(panel, panel.centre, "basement" if panel in perimeter.panels else "structural")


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
        cells |= {"g_kpa": slab.dead_load, "q_kpa": slab.live_load}
    return Row(slab.line, cells, slab, ((x1 + x2) / 2, (y1 + y2) / 2))
