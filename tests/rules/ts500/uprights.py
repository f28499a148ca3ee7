"""One bay of columns, and one with a wall, in C30 and B420C."""

from math import pi

from tests.buildings import ends, grid
from tests.forces import analysed, loading

FCD, FCTD, FYD = 30 / 1.5, 1.9 / 1.5, 420 / 1.15
BAY = grid((0, 5), (0, 5), "Z")
LOADED = analysed(BAY)
WALLED = grid((0, 5), (0, 5), "Z", "A1-A2")
NO_SIDES = dict.fromkeys(("bx_mm", "by_mm", "bars_x", "bars_y"))


def area(count, diameter):
    return count * pi * diameter**2 / 4


def ell(leg):
    return NO_SIDES | {
        "outline_mm": f"-100 -100; 600 -100; 600 {leg - 100}; {leg - 100} {leg - 100}; {leg - 100} 600; -100 600"
    }


def under(building, names="*", **cases):
    for case, cells in cases.items():
        building = loading(building, "column_forces", case, names, **cells)
    return building


def with_basement_walls(**walls):
    """Each stands 2 m further from the frame."""
    building = grid((0, 5), (0, 5), "B Z")
    for number, (name, cells) in enumerate(walls.items(), 1):
        building = building.adding("walls", name, "B", kind="basement", **ends(0, -2 * number, 5, -2 * number) | cells)
    return building
