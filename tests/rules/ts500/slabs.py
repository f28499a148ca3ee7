"""What the tests of slabs share: C30, B420C, 30 mm of cover, beams of 300 mm, g = 5 and q = 2 kN/m²."""

from math import pi, sqrt

from tests.buildings import ends, grid

FCD, FCTD, FYD = 30 / 1.5, 1.9 / 1.5, 420 / 1.15
PRESSURE = 1.4 * 5 + 1.6 * 2
MOMENTS = dict.fromkeys(("m_west_knm", "m_east_knm", "m_south_knm", "m_north_knm"), 0) | {"mx_knm": 8, "my_knm": 4}


def floor(xs, ys, **slabs):
    return grid(xs, ys, "Z").changing("slabs", **slabs)


def with_moments(building, **cells):
    """Every slab has all six moments of the designer's analysis."""
    return building.changing("slabs", **MOMENTS | cells).declaring(method="general")


def with_opening(building, *corners):
    return building.adding("slabs", "O", kind="opening", **ends(*corners))


def with_balcony(building, reach=1.5, length=5, **cells):
    """To the west of axis 1, with its reach measured from the face of the beam."""
    return building.adding("slabs", "BL", **{"kind": "cantilever"} | ends(-0.15 - reach, 0, 0, length) | cells)


def area(diameter, spacing=1000):
    """In mm² for each metre; without a spacing, of one bar."""
    return pi * diameter**2 / 4 * 1000 / spacing


def steel_for(moment, depth, width=1000):
    """In mm², for a moment in kNm on a rectangle."""
    block = depth - sqrt(depth**2 - 2e6 * moment / (0.85 * FCD * width))
    return 0.85 * FCD * width * block / FYD


def moment_of(steel, depth, width=1000):
    return steel * FYD * (depth - steel * FYD / (2 * 0.85 * FCD * width)) / 1e6


def dead_load_for(pressure):
    return (pressure - 1.6 * 2) / 1.4


def bars_of(steel, diameter=10):
    """Bars spaced to give this area for each metre, to the six decimals that a spacing keeps."""
    return f"Ø{diameter}/{int(area(diameter) * 1e9 / steel) / 1e6}"
