"""Buildings and arithmetic for the cases of columns, beams and joints. Materials are C30 and B420C, cover 30 mm."""

from tests.auditor.building.capacity.solving import area, by_bisection
from tests.buildings import Building, ends, grid
from tests.forces import loading

ROOT = 30**0.5
FCTD, FYD = 0.35 * ROOT / 1.5, 420 / 1.15
ANCHORAGE = 0.12 * FYD / FCTD
"""ℓ_b/φ, 34.3."""
HAIR = 4e-9
"""Keeps a limit that rests on a solved capacity on the side that is met."""

_NO_RECTANGLE = dict.fromkeys(("bx_mm", "by_mm", "bars_x", "bars_y"))
CIRCLE = _NO_RECTANGLE | {"diameter_mm": 500, "bars": "8Ø20", "legs_x": None, "legs_y": None}
SMALL = {"bx_mm": 300, "by_mm": 300, "bars": "4Ø16", "bars_x": 2, "bars_y": 2, "legs_x": 2, "legs_y": 2}
OBLONG = {"bx_mm": 700, "by_mm": 400, "bars": "12Ø20", "bars_x": 5, "bars_y": 3, "legs_x": 3, "legs_y": 5}
NO_BARS = dict.fromkeys(f"{face}_{place}" for face in ("top", "bottom") for place in ("1", "mid", "2"))


def just_within(spacing):
    """Spacings are read to a millionth of a millimetre."""
    return int(spacing * 1e6) / 1e6


def polygon(leg=300):
    """An L of 700 mm by 700 mm."""
    low, far = -leg / 2, 700 - leg / 2
    outline = f"{low} {low}; {far} {low}; {far} {-low}; {-low} {-low}; {-low} {far}; {low} {far}"
    return _NO_RECTANGLE | {"outline_mm": outline}


BAY = grid(xs=(0, 5), ys=(0, 5))
POLYGONAL = BAY.changing("columns", "A1", **polygon())
NO_COLUMNS = grid(xs=(0, 5), ys=(0, 5), walls="A1-A2 B1-B2").without("beams").declaring(system="wall")
NO_FRAME_BEAMS = NO_COLUMNS.adding("beams", "inside", **ends(1, 0, 4, 0))


def _row(count, storeys):
    return grid(xs=range(0, 5 * count, 5), ys=(0, 5), storeys=storeys)


def columns(storeys="Z", **variants):
    """Each variant is a column of that name. All have one beam along Y, and a clear height of 2.5 m.

    Many cases share such a building, since reading one takes longer than checking it.
    """
    building = _row(max(2, (len(variants) + 1) // 2), storeys)
    for place, (name, cells) in zip(
        [row["column"] for row in building.tables["columns"] if row["storey"] == "Z"], variants.items(), strict=False
    ):
        building = building.changing("columns", place, column=name, **cells)
    return building


def beams(**variants):
    """Each variant is a single span along Y, 4.5 m clear, at x = 5, 10, … m, with a slab on both sides."""
    building = _row(len(variants) + 2, "Z")
    for number, (name, cells) in enumerate(variants.items(), 2):
        building = building.changing("beams", f"A{number}-B{number}", beam=name, **cells)
    return building


def with_cantilever(building, name="cantilever", x=0, **cells):
    """1.5 m beyond the face of the column at (x, 0). Its end 1 is the root."""
    return building.adding("beams", name, **ends(x, 0, x, -1.75), **cells)


def with_secondary(building, name="secondary", x=2.5, **cells):
    return building.adding("beams", name, **ends(x, 0, x, 5), **cells)


def loads(building, table, **members):
    """For each member, the cells to change in each of its cases."""
    for name, cases in members.items():
        for case, cells in cases.items():
            building = loading(building, table, case, name, **cells)
    return building


def ready(building):
    """In place of the load cases, two ready combinations: G + Q + EX + EY and G + Q − EX − EY."""

    def combined(rows):
        for start in range(0, len(rows), 4):
            g, q, x, y = rows[start : start + 4]
            forces = [name for name in g if name.endswith(("_kn", "_knm"))]
            for sense in (1, -1):
                summed = {name: g[name] + q[name] + sense * (x[name] + y[name]) for name in forces}
                yield g | summed | {"case": f"C{sense}", "combination": "seismic"}

    tables = {name: list(combined(building.tables[name])) for name in ("column_forces", "beam_forces")}
    return Building(building.fields, building.tables | tables)


def unanalysed(building):
    return building.declaring(method="general")


def usual_column(axial):
    """M_r of 500 × 500 with 12Ø20."""
    layers = [(area(count, 20), 50 + 400 * row / 3) for row, count in enumerate((4, 2, 2, 4))]
    return by_bisection([(500, 0, 500)], layers, axial)


def small_column(axial):
    return by_bisection([(300, 0, 300)], [(area(2, 16), 48), (area(2, 16), 252)], axial)


HOGGING = by_bisection([(300, 0, 500)], [(area(3, 16), 48), (area(5, 16), 452)])


def sagging(flange):
    return by_bisection([(flange, 0, 150), (300, 150, 500)], [(area(5, 16), 48), (area(3, 16), 452)])
