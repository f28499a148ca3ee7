"""One bay of one storey on pads, on a raft and on strips."""

from cmath import rect
from math import radians

from tests.buildings import Building, ends, grid
from tests.forces import analysed

BAY = grid((0, 5), (0, 5), "Z").declaring(allowable_kpa=200, bearing_kpa=300)
WALLED = grid((0, 5), (0, 5), "Z", "A1-A2")
PLACES = {"A1": (0, 0), "A2": (5, 0), "B1": (0, 5), "B2": (5, 5)}
PLATE = {"thickness_mm": 600, "depth_m": 1.5, "cover_mm": 50, "bars_x": "Ø16/150", "bars_y": "Ø16/150"}
STRIP = {
    **{"kind": "strip", "b_mm": 500, "h_mm": 900, "base_mm": 1500, "flange_mm": 300, "flange_bars": "Ø12/150"},
    **{"top": "5Ø20", "bottom": "5Ø20", "web_bars": "4Ø12", "stirrups": "Ø10/100/200", "legs": 2, "cover_mm": 50},
}
# C30 and B420C, in MPa
FCD, FCTD, FYD = 30 / 1.5, 1.9 / 1.5, 420 / 1.15


def on_pads(building):
    for name, (x, y) in PLACES.items():
        plan = ends(x - 1.25, y - 1.25, x + 1.25, y + 1.25)
        building = building.adding("footings", f"T{name}", kind="pad", **plan, **PLATE)
    return building.declaring(foundation="pad")


def on_raft(building, name="R", plan=(-2, -2, 7, 7)):
    return building.adding("footings", name, kind="raft", **ends(*plan), **PLATE, top_x="Ø16/150", top_y="Ø16/150")


def on_strips(building):
    for name, y in (("SA", 0), ("SB", 5)):
        building = building.adding("foundation_beams", name, **ends(-1, y, 6, y), **STRIP)
    return building.declaring(foundation="strip")


def turned(building, degrees):
    """The whole plan about the origin, without its axes."""

    def point(x, y):
        moved = complex(x, y) * rect(1, radians(degrees))
        return round(moved.real, 9), round(moved.imag, 9)

    def row_of(table, row):
        if table == "columns":
            return row | dict(zip(("x_m", "y_m"), point(row["x_m"], row["y_m"]), strict=True)) | {"angle_deg": degrees}
        if table == "column_forces":
            return row | {"axes": "own"}
        if "x1_m" not in row:
            return row
        x1, y1, x2, y2 = (row[key] for key in ends(0, 0, 0, 0))
        if table not in ("slabs", "footings"):
            return row | ends(*point(x1, y1), *point(x2, y2))
        return row | outline(*(point(*each) for each in ((x1, y1), (x2, y1), (x2, y2), (x1, y2))))

    tables = {table: [row_of(table, row) for row in rows] for table, rows in building.tables.items() if table != "axes"}
    return Building(building.fields, tables)


def outline(*points):
    return ends(None, None, None, None) | {"outline_m": "; ".join(f"{x:.9f} {y:.9f}" for x, y in points)}


def steel_for(moment_knm, width, depth):
    """In mm², of a rectangle in mm."""
    block = depth - (depth**2 - 2e6 * moment_knm / (0.85 * FCD * width)) ** 0.5
    return 0.85 * FCD * width * block / FYD


PADS, RAFT, STRIPS = on_pads(analysed(BAY)), on_raft(analysed(BAY)), on_strips(BAY)
# One pad under A1 and A2, of 7.5 m by 2.5 m
COMBINED = PADS.without("footings", "TA2").changing("footings", "TA1", x2_m=6.25)
# On each column of tests/forces.py, with S_DS = 0.4
GRAVITY, SEISMIC, LEAST = 1.4 * 500 + 1.6 * 100, 600 + 0.2 * 0.4 * 500, 0.9 * 500 - 0.2 * 0.4 * 500
BASE_MOMENT = 50 + 40 * 0.6
