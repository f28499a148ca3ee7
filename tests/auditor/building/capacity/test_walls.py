from cmath import rect
from math import radians

import numpy as np
import pytest
from pytest import approx

from auditor.building.capacity import moment_capacity
from tests.auditor.building.capacity.solving import area, by_bisection, kn, solved
from tests.buildings import ends, grid

FRAME = grid(xs=(0, 5), ys=(0, 5), storeys="Z").declaring(system="wall_frame")
PLAIN = FRAME.adding("walls", "P", **ends(10, 0, 14, 0))
CAPACITY = moment_capacity(kn(2000))
ZONE, WEB_PER_MM = area(14, 20), area(2, 12) / 200
ZONE_EDGE, WEB_EDGE = 30 + 12 + 10, 30 + 12 + 6


def spread(steel, top, bottom):
    return [(steel / 200, depth) for depth in np.linspace(top, bottom, 401)[1::2]]


def lengthwise(length, start=0, shares=(1, 1)):
    """The layers of a leg that lies along the load."""
    first, last = (
        [(share * ZONE / 7, top + depth) for depth in np.linspace(ZONE_EDGE, 1000 - ZONE_EDGE, 7)]
        for share, top in zip(shares, (start, start + length - 1000), strict=True)
    )
    return first + last + spread(WEB_PER_MM * (length - 2000), start + 1000, start + length - 1000)


def crosswise(length, zones=2):
    """The layers of a leg that lies across the load, at the compressed face."""
    steels = ((zones * ZONE, ZONE_EDGE), (WEB_PER_MM * (length - 2000), WEB_EDGE))
    return [(steel / 2, depth) for steel, edge in steels for depth in (edge, 300 - edge)]


def both_senses(strips, layers, height):
    """With the face that the depths start from in compression, and then the other."""
    flipped = [(b, height - z2, height - z1) for b, z1, z2 in strips], [(a, height - d) for a, d in layers]
    return [by_bisection(strips, layers, 2000), by_bisection(*flipped, 2000)]


STRONG = by_bisection([(300, 0, 4000)], lengthwise(4000), 2000)
WEAK = by_bisection([(4000, 0, 300)], crosswise(4000), 2000)


@pytest.mark.parametrize("angle", [0, 25, 90, 115, 180, 250])
def test_a_plain_wall_bends_about_its_own_nearest_axis(angle):
    end = 20 + rect(4, radians(angle))
    building = FRAME.adding("walls", "P", **ends(20, 0, end.real, end.imag))
    x, y = (WEAK, STRONG) if 45 < angle % 180 < 135 else (STRONG, WEAK)
    assert solved(building, CAPACITY, "P").exact == approx([x, x, y, y], rel=1e-3)


def test_counted_web_bars_stand_between_the_assumed_zones():
    building = PLAIN.changing("walls", boundary_mm=None, web_vertical=None, assumed_boundary_mm=1000, web_bars="10Ø12")
    assert solved(building, CAPACITY, "P").exact[0] == approx(STRONG, rel=1e-3)


def test_a_total_is_spread_evenly():
    building = PLAIN.changing("walls", boundary_mm=None, web_vertical=None, bars="30Ø12+20Ø16")
    expected = by_bisection([(300, 0, 4000)], spread(area(30, 12) + area(20, 16), 0, 4000), 2000)
    assert solved(building, CAPACITY, "P").exact[0] == approx(expected, rel=2e-3)


def test_a_total_is_shared_among_the_legs_of_a_group():
    cells = {"group": "T", "boundary_mm": None, "web_vertical": None, "bars": "70Ø16"}
    building = FRAME.adding("walls", "F", **ends(10, -1.5, 10, 1.5), **cells)
    building = building.adding("walls", "W", **ends(10.15, 0, 14.15, 0), **cells)
    layers = [(area(15, 16), depth) for depth in (50, 250)] + spread(area(40, 16), 300, 4300)
    expected = both_senses([(3000, 0, 300), (300, 300, 4300)], layers, 4300)
    assert solved(building, CAPACITY, "T").exact[:2] == approx(expected[::-1], rel=3e-3)


def test_a_layout_that_is_given_comes_before_the_total():
    assert solved(PLAIN.changing("walls", bars="4Ø12"), CAPACITY, "P").exact[0] == approx(STRONG, rel=1e-3)


def test_a_wall_without_boundary_zones_has_web_bars_only():
    building = PLAIN.changing("walls", boundary_mm=0, boundary_bars=None, boundary_ties=None)
    expected = by_bisection([(300, 0, 4000)], spread(WEB_PER_MM * 4000, 0, 4000), 2000)
    assert solved(building, CAPACITY, "P").exact[0] == approx(expected, rel=2e-3)


def test_the_positive_sense_compresses_the_flange_on_the_positive_side():
    tee = PLAIN.adding("walls", "F", **ends(13.85, -1.5, 13.85, 1.5)).changing("walls", group="T")
    expected = both_senses([(3000, 0, 300), (300, 300, 4000)], crosswise(3000) + lengthwise(4000), 4000)
    found = solved(tee, CAPACITY, "T").exact
    assert found[:2] == approx(expected, rel=1e-3) and found[2] == approx(found[3])


def test_a_corner_zone_counts_once():
    angle = PLAIN.adding("walls", "F", **ends(10.15, -0.15, 10.15, 2.85)).changing("walls", group="L")
    along_x = [(3000, 0, 300), (300, 300, 4000)], crosswise(3000, 1.5) + lengthwise(4000, shares=(0.5, 1))
    along_y = [(4000, 0, 300), (300, 300, 3000)], crosswise(4000, 1.5) + lengthwise(3000, shares=(0.5, 1))
    expected = both_senses(*along_x, 4000)[::-1] + both_senses(*along_y, 3000)[::-1]
    assert solved(angle, CAPACITY, "L").exact == approx(expected, rel=1e-3)


def test_a_closed_core_has_a_hole():
    core = PLAIN
    for name, line in {
        "N": (10, 3.7, 14, 3.7),
        "W": (10.15, -0.15, 10.15, 3.85),
        "E": (13.85, -0.15, 13.85, 3.85),
    }.items():
        core = core.adding("walls", name, **ends(*line))
    flange = crosswise(4000, 1)
    layers = 2 * lengthwise(4000, shares=(0.5, 0.5)) + flange + [(steel, 4000 - depth) for steel, depth in flange]
    expected = by_bisection([(4000, 0, 300), (600, 300, 3700), (4000, 3700, 4000)], layers, 40_000)
    found = solved(core.changing("walls", group="O"), moment_capacity(kn(40_000)), "O")
    assert found.exact == approx([expected] * 4, rel=1e-3)


@pytest.mark.parametrize("cell", ["boundary_mm", "boundary_bars", "web_vertical", "web_horizontal"])
def test_an_empty_cell_of_one_leg_leaves_only_its_own_wall_unknown(cell):
    building = PLAIN.adding("walls", "A", group="L", **ends(20, 0, 24, 0))
    building = building.adding("walls", "B", group="L", **ends(20.15, -0.15, 20.15, 2.85), **{cell: None})
    found = solved(building, CAPACITY, "L")
    assert found.is_unknown and found.lacks == {f"walls.{cell}"}
    assert solved(building, CAPACITY, "P").exact[0] == approx(STRONG, rel=1e-3)


def test_a_wall_in_the_table_of_columns_has_its_bars_as_a_total():
    building = FRAME.changing("columns", "A1", bx_mm=1800, by_mm=300)
    expected = by_bisection([(300, 0, 1800)], spread(area(12, 20), 0, 1800), 2000)
    assert solved(building, CAPACITY, "A1").exact[0] == approx(expected, rel=2e-3)
    found = solved(building.changing("columns", "A1", bars=None), CAPACITY, "A1")
    assert found.is_unknown and "walls.web_vertical" in found.lacks


def test_a_basement_wall_is_left_out():
    building = grid(storeys="B Z").adding("walls", "BP", "B", kind="basement", **ends(0, -1, 10, -1))
    found = solved(building, CAPACITY, "BP")
    assert found.is_unknown and "basement" in found.reasons


def test_a_building_of_walls_alone():
    building = PLAIN.declaring(system="wall").without("columns").without("beams").without("slabs")
    assert solved(building, CAPACITY, "P").exact[0] == approx(STRONG, rel=1e-3)
