"""What the geometry finds in a test building."""

import cmath
import math

from auditor.building import steps
from auditor.engine.nodes import Run
from auditor.submission.readers import read_frames
from auditor.submission.validate import validate
from tests.buildings import Building, ends, grid

NO_RECTANGLE = dict.fromkeys(("bx_mm", "by_mm", "bars_x", "bars_y"))


class Found:
    """Members by name, in one storey counted from the lowest."""

    def __init__(self, building, storey=0):
        self.run, self.storey = Run(validate(read_frames(building.frames()))), storey

    def __getitem__(self, step):
        return self.run[step]

    def _here(self, members):
        return [member for member in members if member.storey == self.storey]

    @property
    def verticals(self):
        return {vertical.name: vertical for vertical in self._here(self[steps.VERTICALS])}

    def spans(self, name):
        return [span for span in self._here(self[steps.SPANS]) if span.name == name]

    def span(self, name):
        (span,) = self.spans(name)
        return span

    @property
    def floor(self):
        return self[steps.FLOORS][self.storey]

    @property
    def shares(self):
        return {name: self[steps.SHARES][vertical.index] for name, vertical in self.verticals.items()}

    def stacking(self, name):
        return self[steps.STACKS].of[self.verticals[name].index]

    @property
    def lines(self):
        return {line.axis.name: line for line in self._here(self[steps.GRID].lines)}

    @property
    def overhangs(self):
        return {it.member.name: (it.length, it.back_span) for it in self._here(self[steps.OVERHANGS])}

    def edges(self, slab):
        edges = self[steps.PANELS].edges
        return {edge.span.name: edge for edge in edges if (edge.slab.name, edge.slab.storey) == (slab, self.storey)}


def holders(span):
    """The name of the column, wall or beam under each end."""
    return [(holder := end.vertical or end.rests_on) and holder.name for end in span.ends]


def one_storey(**options):
    return grid(storeys="Z", **options)


def with_column(building, name, x, y, storey="*", **cells):
    return building.adding("columns", name, storey, x_m=x, y_m=y, **cells)


def with_walls(building, storey="*", cells=(), **lines):
    for name, line in lines.items():
        building = building.adding("walls", name, storey, **ends(*line), **dict(cells))
    return building


def with_beams(building, **lines):
    for name, line in lines.items():
        building = building.adding("beams", name, **ends(*line))
    return building


def placed(building, degrees=0, origin=0j):
    """The same building, turned about (0, 0) and then moved."""
    turn = cmath.rect(1, math.radians(degrees))

    def move(x, y):
        point = complex(x, y) * turn + origin
        return point.real, point.imag

    def axis(row):
        is_x = "x_m" in row
        x, y = move(row.get("x_m", 0), row.get("y_m", 0))
        slope = turn.imag / turn.real * (-1 if is_x else 1)
        return {"axis": row["axis"], "slope": slope} | ({"x_m": x - slope * y} if is_x else {"y_m": y - slope * x})

    def column(row):
        x, y = move(row["x_m"], row["y_m"])
        return row | {"x_m": x, "y_m": y, "angle_deg": row.get("angle_deg", 0) + degrees}

    def line(row):
        return row | ends(*move(row["x1_m"], row["y1_m"]), *move(row["x2_m"], row["y2_m"]))

    def slab(row):
        corners = (move(row[f"x{i}_m"], row[f"y{j}_m"]) for i, j in ((1, 1), (2, 1), (2, 2), (1, 2)))
        return row | ends(*[None] * 4) | {"outline_m": "; ".join(f"{x:.9f} {y:.9f}" for x, y in corners)}

    movers = {"axes": axis, "columns": column, "walls": line, "beams": line, "slabs": slab, "storeys": dict}
    return Building(building.fields, {name: list(map(movers[name], rows)) for name, rows in building.tables.items()})
