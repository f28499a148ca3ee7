"""Buildings with a wall or two, for the cases of 7.6 and 7.10. All are of C30 and B420C, in storeys of 3 m."""

from math import pi, sqrt

import numpy as np

from tests.auditor.building.capacity.solving import by_bisection
from tests.buildings import Building, ends, grid
from tests.forces import analysed, loading

FCTD, FYD = 0.35 * sqrt(30) / 1.5, 420 / 1.15
TALL = "Z 1 2 3"
VERTICAL_SHARE = 0.3 * 2 / 3 * 0.4
"""0.3 E_Z over G, with S_DS = 0.4."""


def area(count, diameter):
    return count * pi * diameter**2 / 4


def plain(storeys=TALL, length=5):
    """Wall P, 300 mm thick, stands along X from x = 2 m, at y = 5 m."""
    return with_legs(storeys, P=(2, 5, 2 + length, 5))


def with_legs(storeys=TALL, **legs):
    """Walls are the only members listed. Several legs are the group G."""
    frame = grid(storeys=storeys).declaring(system="wall_frame", method="general")
    building = Building(frame.fields, {"storeys": frame.tables["storeys"]})
    for name, line in legs.items():
        building = building.adding("walls", name, group="G" if len(legs) > 1 else None, **ends(*line))
    return building


def in_frame(building):
    """Adds a bay of 12 m × 12 m round the walls, with its columns, beams and slab."""
    storeys = " ".join(row["storey"] for row in building.tables["storeys"])
    return Building(building.fields, grid((0, 12), (0, 12), storeys).tables | building.tables)


def stopping(building, storey, names="*"):
    """The walls end under these storeys, which a column holds up: a storey with no member is one left out."""
    return building.without("walls", names, storey).adding("columns", "post", x_m=30, y_m=30)


def walls(building, names="*", storey="*", **cells):
    return building.changing("walls", names, storey, **cells)


def loaded(building, shear=40, moment=120, names="P", storey="*"):
    """The earthquake along X; the moment is that at the foot, and falls by 3 m times the shear."""
    forces = building if "column_forces" in building.tables else analysed(building)
    cells = {"vx_kn": shear, "mx_bottom_knm": moment, "mx_top_knm": moment - 3 * shear}
    return loading(forces, "column_forces", "EX", names, storey, **cells)


def pressed(building, dead, names="P"):
    """Dead load alone, in every storey."""
    forces = loading(analysed(building), "column_forces", "Q", names, n_kn=0)
    return loading(forces, "column_forces", "G", names, n_kn=dead)


def with_shears(building, *shears):
    """From the top storey down: a cantilever with these shears."""
    moment = 0
    for row, shear in zip(reversed(building.tables["storeys"]), shears, strict=True):
        moment += 3 * shear
        building = loaded(building, shear, moment, storey=row["storey"])
    return building


def ready(building):
    """G + E along X, as the only rows: one ready combination."""
    rows = building.tables["column_forces"]
    combined = [row | {"case": "C1", "combination": "seismic", "n_kn": 500} for row in rows if row["case"] == "EX"]
    return Building(building.fields, building.tables | {"column_forces": combined})


def capacity(axial_kn, length=5000):
    """M_r of the usual wall in kNm: seven pairs of Ø20 in each 1 m zone, and Ø12/200 on both faces between."""
    edge, web = 30 + 12 + 10, length - 2000
    zone = np.linspace(edge, 1000 - edge, 7)
    layers = [(area(2, 20), depth) for depth in (*zone, *(length - zone))]
    layers += [(area(2, 12) * web / 200 / 100, 1000 + web * (n + 0.5) / 100) for n in range(100)]
    return by_bisection([(300, 0, length)], layers, axial_kn)


def coupled(storeys=TALL, kind="coupling", **cells):
    """Piers P and R of 4 m in line, and between them the beam BK: 300 mm × 800 mm over 1.5 m, with d = 750 mm."""
    building = with_legs(storeys, P=(1, 5, 5, 5)).adding("walls", "R", **ends(6.5, 5, 10.5, 5))
    return building.adding("beams", "BK", kind=kind, **ends(5, 5, 6.5, 5), **{"h_mm": 800, "d_mm": 750} | cells)


def in_basement(building, sides=4):
    """The walls of the perimeter are declared, and listed in every basement."""
    lines = {"S": (0, 0, 12, 0), "N": (0, 12, 12, 12), "W": (0, 0, 0, 12), "E": (12, 0, 12, 12)}
    basements = " ".join(row["storey"] for row in building.tables["storeys"] if row["level"] < 0)
    for name in list(lines)[:sides]:
        building = building.adding("walls", f"B{name}", basements, kind="basement", **ends(*lines[name]))
    return building.declaring(basement_wall_sides=sides)


def over_two_basements(length=5):
    """Basement B lies over basement A."""
    building = plain("A B Z 1 2", length)
    for level, name in enumerate(["A", "B", "Z", "1", "2"], -2):
        building = building.changing("storeys", name, level=level)
    return building


def as_column(building):
    """P, listed among the columns."""
    return building.without("walls").adding("columns", "P", x_m=4.5, y_m=5, bx_mm=5000, by_mm=300)


def quantities(building, clause, symbol, element="P"):
    """By storey."""
    found = building.audit(f"TBDY-{clause}").quantities
    found = found[(found["symbol"] == symbol) & (found["element"] == element)]
    return dict(zip(found["storey"], found["value"], strict=True))


def counted(building, web_bars="12Ø12", **cells):
    """As a report gives a rectangle: zones of 1 m are only assumed, and the web bars are counted."""
    bars = {"boundary_mm": None, "web_vertical": None, "assumed_boundary_mm": 1000, "web_bars": web_bars}
    return walls(building, **bars | cells)


def in_total(building, bars, **cells):
    """As a report gives a polygon."""
    return walls(building, boundary_mm=None, boundary_bars=None, web_vertical=None, bars=bars, **cells)


SLENDER = plain()
"""H_w/ℓ_w = 2.4 and H_cr = 5 m, so that storeys Z and 1 are critical."""
SQUAT = plain("Z 1")
"""H_w/ℓ_w = 1.2."""
NO_WALLS = SLENDER.without("walls")
ELL = with_legs(X=(2, 5, 6.85, 5), Y=(2, 5, 2, 8.85))
"""Typed to the centre lines: 5 m and 4 m overall."""
TEE = with_legs(X=(2, 5, 6.85, 5), Y=(2, 3, 2, 7))
SHORT_TEE = walls(with_legs(X=(2, 5, 6.85, 5), Y=(2, 4.6, 2, 5.4)), "Y", boundary_mm=400, boundary_bars="4Ø16")
LIPPED = with_legs(X=(2, 5, 6.7, 5), Y=(2, 5, 2, 6), V=(6.7, 5, 6.7, 6))
"""A web X of 5 m overall between two legs of 1.15 m, which are no walls themselves."""
CHANNEL = with_legs(X=(2, 5, 6.7, 5), Y=(2, 5, 2, 7.85), V=(6.7, 5, 6.7, 7.85))
"""A web X of 5 m overall between two legs of 3 m."""
Z, TOP = {"storey": "Z"}, {"storey": "3"}
