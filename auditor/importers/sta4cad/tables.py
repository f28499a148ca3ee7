"""Lays a model out as the tables of a submission."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import shapely

from auditor.geometry.legs import Leg
from auditor.importers.sta4cad.basement import Perimeter, find_perimeter
from auditor.importers.sta4cad.building import building_fields
from auditor.importers.sta4cad.grid import XY, Axis
from auditor.importers.sta4cad.members import Slab, Span, Storey, Upright
from auditor.importers.sta4cad.model import Model, read_model
from auditor.importers.sta4cad.notes import import_notes
from auditor.importers.sta4cad.slab_kinds import slab_kinds
from auditor.importers.sta4cad.weights import Weight, weigh
from auditor.submission.contract import BUILDING, TABLES
from auditor.submission.raw import RawSubmission, RawTable

# A table drawn from several sections names them all; its row numbers tell which.
_SECTIONS = {
    "storeys": ("Story",),
    "axes": ("Axis data",),
    "columns": ("Columns Data", "Polygon columns"),
    "walls": ("Columns Data", "Polygon columns", "Beams Data"),
    "beams": ("Beams Data",),
    "slabs": ("Floors Data",),
}


@dataclass
class _Row:
    line: int
    cells: dict[str, object]
    position: XY = (0.0, 0.0)


def import_st4(path: Path) -> RawSubmission:
    model = read_model(path)
    rows: dict[str, list[_Row]] = {name: [] for name in _SECTIONS}
    rows["axes"] = [_axis(axis) for axis in model.grid.axes.values()]
    kinds: dict[Slab, str | None] = {}
    weights, closed_sides = [], []
    for storey in model.storeys:
        storey_kinds = slab_kinds(storey)
        kinds |= storey_kinds
        perimeter = find_perimeter(storey, storey_kinds)
        if storey.level < 0:
            closed_sides.append(perimeter.closed_sides)
        weights.append(weigh(storey, model.unit_weight))
        rows["storeys"].append(_storey(storey, weights[-1]))
        members = {
            "columns": [_column(upright) for upright in storey.uprights if not upright.legs],
            "walls": list(_walls(storey, perimeter)),
            "beams": [_beam(beam) for beam in storey.beams],
            "slabs": [_slab(slab, kinds[slab]) for slab in storey.slabs],
        }
        for name, storey_rows in members.items():
            _identify(storey_rows, TABLES[name].key, storey)
            rows[name] += storey_rows
    tables = {"building": _building_table(model, min(closed_sides, default=0))}
    tables |= {name: _table(model, name, table_rows) for name, table_rows in rows.items()}
    return RawSubmission(tables, import_notes(model, kinds, weights))


def _building_table(model: Model, basement_wall_sides: int) -> RawTable:
    stated = building_fields(model, basement_wall_sides)
    fields = {name: stated.get(name, (None, model.source.header(1))) for name in BUILDING.names}
    rows = [[name, value] for name, (value, _) in fields.items()]
    return RawTable(["field", "value"], rows, [line.number for _, line in fields.values()], model.source.file)


def _table(model: Model, name: str, rows: list[_Row]) -> RawTable:
    header = TABLES[name].names
    return RawTable(
        header,
        [[_tidy(row.cells.get(column)) for column in header] for row in rows],
        [row.line for row in rows],
        model.source.file,
        sheet=" + ".join(_SECTIONS[name]),
        header_row=model.source[_SECTIONS[name][0]].heading.number,
    )


def _identify(rows: list[_Row], key: str, storey: Storey) -> None:
    """Gives each row its storey, and a repeated name a suffix: left to right, then bottom to top."""
    namesakes = defaultdict(list)
    for row in rows:
        row.cells["storey"] = storey.name
        namesakes[row.cells[key]].append(row)
    for name, same in namesakes.items():
        if len(same) > 1:
            for number, row in enumerate(sorted(same, key=lambda row: [round(part, 3) for part in row.position]), 1):
                row.cells[key] = f"{name}/{number}"


def _tidy(value: object, digits: int = 7) -> object:
    """Drops floating-point noise and the sign of zero."""
    return round(float(value), digits) + 0.0 if isinstance(value, float) else value


def _metres(**lengths: float) -> dict[str, object]:
    return {f"{name}_m": round(length, 4) for name, length in lengths.items()}


def _millimetres(**lengths: float) -> dict[str, object]:
    return {f"{name}_mm": round(length * 1000, 1) for name, length in lengths.items()}


def _outline(points: Iterable[XY], digits: int) -> str:
    return "; ".join(f"{_tidy(x, digits):.10g} {_tidy(y, digits):.10g}" for x, y in points)


def _storey(storey: Storey, weight: Weight) -> _Row:
    loads = {"g_kpa": _tidy(weight.g_kpa, 3), "q_kpa": _tidy(weight.q_kpa, 3)}
    return _Row(storey.line.number, {"storey": storey.name, "level": storey.level, "height_m": storey.height, **loads})


def _axis(axis: Axis) -> _Row:
    return _Row(
        axis.line, {"axis": axis.name, "x_m" if axis.fixes_x else "y_m": axis.offset, "slope": axis.slope or None}
    )


def _column(column: Upright) -> _Row:
    x, y = column.outline.centroid.x, column.outline.centroid.y
    cells = {"column": column.name, "angle_deg": column.angle, **_metres(x=x, y=y)}
    if column.sides:
        cells |= _millimetres(bx=column.sides[0], by=column.sides[1])
    elif column.diameter:
        cells |= _millimetres(diameter=column.diameter)
    else:
        corners = shapely.get_coordinates(column.outline)[:-1]
        cells["outline_mm"] = _outline((corners - (x, y)) * 1000, digits=1)
    return _Row(column.line.number, cells, (x, y))


def _along(leg: Leg, line: int, cells: dict[str, object]) -> _Row:
    middle = (leg.x1 + leg.x2) / 2, (leg.y1 + leg.y2) / 2
    return _Row(line, cells | _metres(x1=leg.x1, y1=leg.y1, x2=leg.x2, y2=leg.y2), middle)


def _walls(storey: Storey, perimeter: Perimeter) -> Iterator[_Row]:
    def wall(member: Upright | Span, leg: Leg, kind: str, group: str | None = None) -> _Row:
        cells = {"wall": member.name, "kind": kind, "group": group, **_millimetres(thickness=leg.thickness)}
        return _along(leg, member.line.number, cells)

    for upright in storey.uprights:
        for leg in upright.legs:
            yield wall(upright, leg, "structural", upright.name if len(upright.legs) > 1 else None)
    for panel in storey.full_panels:
        yield wall(panel, panel.centre, "basement" if panel in perimeter.panels else "structural")


def _beam(beam: Span) -> _Row:
    sizes = _millimetres(b=beam.centre.thickness, h=beam.depth, drop=sum(beam.drops) / 2)
    return _along(beam.centre, beam.line.number, {"beam": beam.name, "wall_load_kn_m": beam.wall_load, **sizes})


def _slab(slab: Slab, kind: str | None) -> _Row:
    cells: dict[str, object] = {"slab": slab.name, "kind": kind}
    x1, y1, x2, y2 = slab.outline.bounds
    if (x2 - x1) * (y2 - y1) - slab.outline.area < 1e-6:
        cells |= _metres(x1=x1, y1=y1, x2=x2, y2=y2)
    else:
        cells["outline_m"] = _outline(slab.corners, digits=4)
    if kind != "opening":
        cells |= _millimetres(thickness=slab.thickness, drop=slab.drop)
        cells |= {"g_kpa": slab.dead_load, "q_kpa": slab.live_load}
    return _Row(slab.line.number, cells, ((x1 + x2) / 2, (y1 + y2) / 2))
