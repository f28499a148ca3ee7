"""Columns and walls: their sections, and what they stand on."""

import math

import pytest
from pytest import approx

from auditor.building import steps
from auditor.geometry import wall_layout
from tests.auditor.geometry.plans import NO_RECTANGLE, Found, one_storey, with_column, with_walls
from tests.buildings import ends, grid

GROUP = {"group": "U"}
BASEMENT = {"kind": "basement", "thickness_mm": 250}


def lone(**section):
    return Found(with_column(one_storey(), "S", 20, 20, **section)).verticals["S"]


def outlined(outline):
    return lone(**NO_RECTANGLE, outline_mm=outline)


@pytest.mark.parametrize(("length", "kind"), [(1799, "column"), (1800, "wall")])
def test_six_thicknesses_make_a_wall_whichever_table_lists_it(length, kind):
    listed_as_wall = with_walls(one_storey(), P=(20, 20, 20 + length / 1000, 20))
    assert lone(bx_mm=length, by_mm=300).kind == Found(listed_as_wall).verticals["P"].kind == kind


@pytest.mark.parametrize(("angle", "sides"), [(0, (0.3, 0.6)), (90, (0.6, 0.3)), (180, (0.3, 0.6)), (-90, (0.6, 0.3))])
def test_a_quarter_turn_swaps_a_columns_sides(angle, sides):
    column = lone(bx_mm=300, by_mm=600, angle_deg=angle)
    assert column.sides == sides
    assert column.section.inertia == approx((sides[1] * sides[0] ** 3 / 12, sides[0] * sides[1] ** 3 / 12))


def test_a_turned_column_mixes_its_two_inertias():
    column, weak, strong = lone(bx_mm=300, by_mm=600, angle_deg=30), 0.6 * 0.3**3 / 12, 0.3 * 0.6**3 / 12
    assert column.section.inertia == approx((0.75 * weak + 0.25 * strong, 0.25 * weak + 0.75 * strong))
    assert column.skew == approx(30)


def test_a_circle():
    section = lone(**NO_RECTANGLE, diameter_mm=600).section
    assert (section.area, *section.inertia) == approx((math.pi * 0.3**2, *[math.pi * 0.3**4 / 4] * 2))


def test_a_stocky_l_is_a_polygonal_column():
    column = outlined("0 0; 600 0; 600 300; 300 300; 300 600; 0 600")
    centre = (0.18 * 0.3 + 0.09 * 0.15) / 0.27
    assert (column.kind, column.form, column.section.area) == ("column", "polygon", approx(0.27))
    assert column.section.centre == approx(complex(20 + centre, 20 + centre))
    assert column.section.inertia[0] == approx(0.3 * 0.6**3 / 3 + 0.3 * 0.3**3 / 3 - 0.27 * centre**2)


@pytest.mark.parametrize(
    ("outline", "legs", "area"),
    [
        ("0 0; 2000 0; 2000 300; 300 300; 300 900; 0 900", [(2, 0.3), (0.9, 0.3)], 0.6 + 0.18),
        ("0 0; 3000 0; 3000 500; 1100 500; 1100 800; 0 800", [(3, 0.5)], 1.5 + 0.33),
        ("0 0; 3000 0; 2800 250; 0 250", [(2.9, 0.25)], 2.9 * 0.25),
    ],
    ids=["short flange", "thickened end", "oblique end"],
)
def test_an_outline_with_a_slender_leg_is_a_wall_of_its_true_area(outline, legs, area):
    wall = outlined(outline)
    assert (wall.kind, wall.section.area) == ("wall", approx(area))
    assert [(leg.length, leg.thickness) for leg in wall.legs] == legs


def test_a_tapering_outline_has_no_thickness_to_make_a_wall_of():
    assert outlined("0 0; 3000 0; 3000 150; 0 400").form == "polygon"


def test_panels_in_line_are_one_wall_as_thin_as_the_thinnest():
    building = with_walls(one_storey(), P1=(20, 0, 21, 0), P2=(22.2, 0, 21, 0), P3=(22.3, 0, 25, 0))
    found = Found(building.changing("walls", "P2", thickness_mm=250)).verticals
    assert [(leg.length, leg.thickness) for leg in found["P1+P2"].legs] == [(2.2, 0.25)]
    assert found["P3"].legs[0].length == 2.7


def test_legs_act_together_only_if_they_share_a_group_and_touch():
    corner = {"P1": (20, 0, 23, 0), "P2": (20, 0, 20, 3)}
    assert {"P1", "P2"} <= Found(with_walls(one_storey(), **corner)).verticals.keys()
    found = Found(with_walls(one_storey(), cells=GROUP, **corner, P3=(30, 0, 33, 0))).verticals
    assert ([leg.name for leg in found["U"].legs], len(found["P3"].legs)) == (["P1", "P2"], 1)


@pytest.mark.parametrize(
    ("web", "root", "area"),
    [(0.15, -0.15, 4.3 * 0.3 + 2 * 2.85 * 0.3), (0.15, 0.15, 3.0), (0, 0, 3.0 - 2 * 0.15**2)],
    ids=["outer faces", "butted", "centre lines"],
)
def test_a_u_is_one_channel_however_its_corners_are_typed(web, root, area):
    legs = {"W": (20 - web, 0, 24 + web, 0), "L": (20, root, 20, 3), "R": (24, 3, 24, root)}
    core = Found(with_walls(one_storey(), cells=GROUP, **legs)).verticals["U"]
    assert core.section.area == approx(area)
    assert wall_layout.is_channel(core)
    assert {leg.name: wall_layout.held_ends(leg, core) for leg in core.legs} == {"W": 2, "L": 1, "R": 1}


def test_the_inertia_of_a_u_counts_its_corners_once():
    legs = {"W": (19.85, 0, 24.15, 0), "L": (20, -0.15, 20, 3), "R": (24, -0.15, 24, 3)}
    section = Found(with_walls(one_storey(), cells=GROUP, **legs)).verticals["U"].section
    assert section.inertia[0] == approx((3.15 * 4.3**3 - 2.85 * 3.7**3) / 12)


def test_a_column_listed_twice_counts_once_and_keeps_its_whole_share():
    found = Found(with_column(one_storey(), "S", 5, 5))
    assert (found.verticals["B2+S"].section.area, found.shares["B2+S"]) == approx((0.25, 25))
    assert len(found.verticals) == 9


def test_overlapping_columns_are_one_polygon_but_touching_ones_are_two():
    overlapping = Found(with_column(one_storey(), "S", 5.25, 5)).verticals["B2+S"]
    assert (overlapping.form, overlapping.section.area) == ("polygon", approx(0.75 * 0.5))
    assert {"B2", "S"} <= Found(with_column(one_storey(), "S", 5.5, 5)).verticals.keys()


@pytest.mark.parametrize(
    ("width", "storeys", "kind"), [(250, "B", "basement"), (300, "B", "column"), (250, "B Z", "column")]
)
def test_a_column_is_part_of_a_basement_wall_only_if_flush_and_idle(width, storeys, kind):
    building = with_walls(grid(storeys="B Z"), "B", BASEMENT, P=(0, 0, 2.5, 0))
    building = with_column(building, "S", 2.5, 0, storeys, bx_mm=600, by_mm=width)
    assert Found(building).verticals["S"].kind == kind


def test_a_wall_without_a_kind_retains_only_on_the_perimeter_of_a_basement():
    building = with_walls(grid(storeys="B Z"), "B", {"kind": None}, outer=(0, 0, 5, 0), inner=(0, 5, 5, 5))
    found = Found(with_walls(building, cells={"kind": None}, rising=(0, 10, 5, 10)))
    assert [found.verticals[name].kind for name in ("outer", "inner", "rising")] == ["basement", "wall", "wall"]
    assert any("walls.kind" in note.en for note in found.run.submission.notes)


@pytest.mark.parametrize(
    ("lines", "sides"),
    [
        ([(0, 0, 10, 0), (0, 10, 10, 10), (0, 0, 0, 10), (10, 0, 10, 10)], 4),
        ([(0, 0, 7.5, 0), (0, 0, 0, 7.4)], 1),
        ([(0, 0, 5, 0), (0, 0, 5, 0)], 0),
    ],
    ids=["all round", "three quarters", "listed twice"],
)
def test_walled_sides(lines, sides):
    walls = {f"P{number}": line for number, line in enumerate(lines)}
    found = Found(with_walls(grid(storeys="B Z"), "B", BASEMENT, **walls))
    assert wall_layout.walled_sides(found.floor, list(found.verticals.values())) == sides


def test_interior_walls_close_no_side():
    found = Found(with_walls(grid(storeys="B Z"), P=(0, 3, 10, 3)))
    assert wall_layout.walled_sides(found.floor, list(found.verticals.values())) == 0


@pytest.mark.parametrize(
    ("x", "footing"), [(5, "continuous"), (5.2, "continuous"), (5.4, "partial"), (7, "interrupted")]
)
def test_stacks_follow_position_and_not_names(x, footing):
    building = grid().changing("columns", "B2", "1", column="upper", x_m=x)
    stacking = Found(building, 1).stacking("upper")
    assert (stacking.footing, stacking.below and stacking.below.name) == (footing, None if x == 7 else "B2")


def test_a_column_on_a_beam_may_load_both_its_supports():
    found = Found(with_column(grid(), "S", 2.5, 5, "1"))
    assert {name for name in found.verticals if found.stacking(name).takes_stray_load} == {"B1", "B2"}


def test_a_wall_on_two_columns_is_interrupted():
    building = grid().without("columns", "A1 A2", "1").adding("walls", "P", "1", **ends(0, 0, 5, 0))
    assert Found(building, 1).stacking("P").footing == "interrupted"


def test_a_column_beside_a_partial_basement_stands_on_the_foundation():
    building = grid(storeys="B Z").without("columns", "A3 B3 C3", "B").without("slabs", "DA2 DB2", "B")
    found = Found(building, 1)
    assert (found.stacking("B3").footing, found.stacking("B2").footing) == ("foundation", "continuous")


@pytest.mark.parametrize("storey", ["1", "2"])
def test_columns_under_a_storey_without_columns_carry_an_unknown_load(storey):
    findings = grid(storeys="Z 1 2").without("columns", storey=storey).audit("17.3.1.1").findings
    assert set(findings.query("storey == 'Z'").status) == {"missing_data"}


@pytest.mark.parametrize("storey", ["Z", "2"])
def test_a_storey_with_walls_but_none_of_its_neighbours_columns_has_them_unlisted(storey):
    building = grid(storeys="Z 1 2", walls="A1-A2 B3-C3").without("columns", storey=storey)
    assert list(Found(building)[steps.UNLISTED].columns) == [storey == "Z", False, storey == "2"]
