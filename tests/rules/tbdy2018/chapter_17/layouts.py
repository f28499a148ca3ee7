"""Buildings that meet 17.1 to 17.4, for the cases of those sections to start from."""

from tests.buildings import ends, grid

FOUR_AXES = (0, 5, 10, 15)
EDGE_WALLS = "A2-A3 D2-D3 B1-C1 B4-C4"
FRAME = grid()
"""10 m × 10 m with nine 500 mm columns, and two storeys of 3 m."""
WALLED = grid(FOUR_AXES, FOUR_AXES, walls=EDGE_WALLS)
"""15 m × 15 m with eight columns, and a 5 m × 300 mm wall in the middle of each side."""
CORED = grid(FOUR_AXES, FOUR_AXES, walls="B2-C2 B2-B3 B3-C3").changing("walls", group="U")
"""A U of 5 m legs round the middle bay."""
BEAM_IN_WALL = WALLED.adding("beams", "H", b_mm=200, h_mm=300, **ends(5, 0, 10, 0))
"""Beam H lies wholly within wall A2-A3."""
SECONDARY = FRAME.adding("beams", "T", **ends(2.5, 0, 2.5, 5))
"""Beam T rests on A1-A2 and B1-B2."""
UNKNOWN_WALLS = WALLED.without("walls")
BARE_GROUND_STOREY = WALLED.without("walls", storey="Z").without("columns", storey="Z")
UNKNOWN_METHOD = FRAME.declaring(method=None)


def with_perimeter(building, sides=4, size=10, **cells):
    """Walls along the first sides of the square basement `B`, which the building also declares."""
    lines = {"S": (0, 0, size, 0), "N": (0, size, size, size), "W": (0, 0, 0, size), "E": (size, 0, size, size)}
    for name in list(lines)[:sides]:
        building = building.adding("walls", name, "B", kind="basement", **ends(*lines[name]), **cells)
    return building.declaring(basement_wall_sides=sides)


OPEN_BASEMENT = grid(storeys="B Z 1")
BASEMENT = with_perimeter(OPEN_BASEMENT)
WALLED_BASEMENT = with_perimeter(grid(FOUR_AXES, FOUR_AXES, "B Z 1", EDGE_WALLS).without("walls", storey="B"), size=15)
"""The walls stand on the perimeter walls."""


def of_height(building, height_m, storey="*"):
    return building.changing("storeys", storey, height_m=height_m)


def with_roof_room(building, slabs="DA1", storey="2"):
    """Of the storey, which lies over the declared top, only the bay at A1 and the named slabs are left."""
    kept = {"columns": "A1 A2 B1 B2", "beams": "A1-A2 B1-B2 A1-B1 A2-B2", "slabs": slabs}
    for table, names in kept.items():
        others = {row[table[:-1]] for row in building.tables[table]} - set(names.split())
        building = building.without(table, " ".join(others), storey)
    return building.declaring(top_storey="1")


def with_circle(building, name, diameter_mm, **cells):
    section = {"bx_mm": None, "by_mm": None, "bars_x": None, "bars_y": None, "diameter_mm": diameter_mm}
    return building.changing("columns", name, **section, **cells)


def with_trapezoid(building, name, **cells):
    """600 mm and 400 mm wide and 500 mm deep: 0.25 m²."""
    outline = "-300 -250; 300 -250; 200 250; -200 250"
    return with_circle(building, name, None, outline_mm=outline, **cells)
