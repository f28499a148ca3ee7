"""Floor areas, centres, shares and the panels between beams."""

import pytest
from pytest import approx

from auditor.building import steps
from tests.auditor.geometry.plans import Found, one_storey, placed, with_beams, with_walls
from tests.buildings import ends, grid


def with_slab(building, name, kind, *corners, storey="*"):
    return building.adding("slabs", name, storey, kind=kind, **ends(*corners))


def test_shares_on_a_grid_reach_to_mid_span():
    shares = Found(one_storey(xs=(0, 4, 10), ys=(0, 5, 8))).shares
    widths, depths = {"1": 2, "2": 5, "3": 3}, {"A": 2.5, "B": 4, "C": 1.5}
    assert shares == approx({row + line: widths[line] * depths[row] for row in depths for line in widths})


def test_a_balcony_adds_to_shares_and_an_opening_takes_from_them():
    building = with_slab(with_slab(one_storey(), "D", "cantilever", 0, -1.5, 5, 0), "O", "opening", 3, 3, 5, 5)
    found = Found(building)
    assert [found.shares[name] for name in ("A1", "A2", "B2")] == approx([6.25 + 3.75, 12.5 + 3.75, 25 - 4])
    assert sum(found.shares.values()) == approx(100 + 7.5 - 4) == found.floor.net.area


def test_a_wall_takes_the_shares_of_both_its_ends():
    assert Found(one_storey(walls="B1-B2")).shares["B1-B2"] == approx(12.5 + 25)


def test_a_basement_wall_takes_a_share_only_where_a_beam_rests_on_it_without_a_column():
    building = with_walls(grid(storeys="B Z"), "B", {"kind": "basement"}, P=(0, 0, 10, 0))
    assert Found(building).shares["P"] == 0
    assert Found(building.without("columns", "A2")).shares["P"] == approx(12.5)


@pytest.mark.parametrize(("side", "x"), [(2, 5), (2.5, (100 * 5 - 5 * 2.25) / 95)])
def test_only_an_opening_with_a_side_over_2_m_moves_the_mass_centre(side, x):
    floor = Found(with_slab(one_storey(), "O", "opening", 1, 1, 1 + side, 3)).floor
    assert (floor.mass_centre.real, floor.openings.area, floor.outline.area) == approx((x, 2 * side, 100))


def test_overlapping_slabs_and_openings_count_once():
    building = with_slab(one_storey(), "D", "solid", 2, 2, 8, 8)
    floor = Found(with_slab(with_slab(building, "O1", "opening", 1, 1, 3, 3), "O2", "opening", 2, 1, 4, 3)).floor
    assert floor.net.area == approx(100 - 6) == sum(slab.net_area for slab in floor.slabs)


def test_a_bay_without_a_slab_is_an_opening_that_nobody_listed():
    found = Found(one_storey(xs=(0, 5, 10, 15), ys=(0, 5, 10, 15)).without("slabs", "DB2"))
    assert found.floor.openings.area == approx(25)
    assert found[steps.PANELS].empty_area[0] == approx(4.7**2 - 4 * 0.1**2)


def test_the_rigidity_centre_weighs_walls_by_their_stiffness():
    building = one_storey(walls="A1-B1 B3-C3").changing("walls", "B3-C3", thickness_mm=600, y1_m=6)
    centre = building.audit("17.5.1.2").quantities.query("equation == '17.14' and direction == 'x'")
    left, right = 0.3 * 5**3, 0.6 * 4**3
    assert list(centre.value) == approx([10 * right / (left + right)])


def test_a_panel_is_measured_between_the_faces_of_its_beams():
    edges = Found(one_storey(xs=(0, 4, 10))).edges("DA1")
    assert {name: (edge.support, edge.along, edge.across) for name, edge in edges.items()} == {
        **dict.fromkeys(("A1-A2", "B1-B2"), ("all_round", 3.7, 4.7)),
        **dict.fromkeys(("A1-B1", "A2-B2"), ("all_round", 4.7, 3.7)),
    }


def test_a_secondary_beam_divides_a_slab_into_two_panels():
    edges = Found(with_beams(one_storey(), T=(2, 0, 2, 5))).edges("DA1")
    assert (edges["A1-B1"].across, edges["A2-B2"].across) == (1.7, 2.7)


def test_the_nearest_part_of_a_rectangle_is_the_regulations_triangle_or_trapezium():
    edges = Found(one_storey(xs=(0, 4, 10), ys=(0, 6, 10))).edges("DA1")
    short, ratio = 3.7, 5.7 / 3.7
    assert edges["A1-A2"].nearest_depth == approx(short / 3, rel=0.01)
    assert edges["A1-B1"].nearest_depth == approx(short / 3 * (1.5 - 0.5 / ratio**2), rel=0.01)


def test_a_slab_with_a_free_edge_puts_all_its_load_on_the_other_three():
    building = with_slab(one_storey().changing("slabs", "DA1", y2_m=3), "O", "opening", 0, 3, 5, 5)
    edges = Found(building).edges("DA1")
    assert {name: edge.support for name, edge in edges.items()} == dict.fromkeys(
        ("A1-A2", "A1-B1", "A2-B2"), "irregular"
    )
    assert edges["A1-A2"].nearest_depth == approx(4.7 / 3, rel=0.01)
    assert sum(edge.nearest_depth * edge.along for edge in edges.values()) >= 4.7 * 2.85


def test_a_slab_that_touches_no_beam_loads_those_round_its_bay():
    building = with_slab(with_slab(one_storey(), "D", "cantilever", 0, -1.5, 5, 0), "E", "cantilever", 0, -2, 5, -1.5)
    edge = Found(building).edges("E")["A1-A2"]
    assert edge.nearest_depth == approx(0.5, rel=0.01)


def test_a_balcony_hangs_from_its_beam():
    found = Found(with_slab(one_storey(ys=(0, 4, 10)), "D", "solid", 0, -1.5, 5, 0))
    assert (found.edges("D")["A1-A2"].support, found.edges("D")["A1-A2"].across) == ("one_edge", 1.35)
    assert found.overhangs == {"D": (1.5, 4)}


def test_storeys_that_differ_a_little_do_not_share_results():
    building = grid(storeys="Z 1 2 3").changing("beams", "A1-A2", "1", b_mm=500).changing("columns", "B2", "2", x_m=5.2)
    building = with_slab(building, "O", "opening", 0, 0, 1, 1, storey="3")
    found = [Found(building, storey) for storey in range(4)]
    assert [each.edges("DA1")["B1-B2"].across for each in found] == [4.7, 4.6, 4.7, 4.7]
    assert [each.shares["B1"] > 12.6 for each in found] == [False, False, True, False]
    assert [each.floor.net.area for each in found] == approx([100, 100, 100, 99])
    assert all(edge.span.storey == edge.slab.storey for edge in found[0][steps.PANELS].edges)


@pytest.mark.parametrize(
    ("degrees", "origin"), [(0, 487_250.37 + 4_412_830.81j), (25, 0j), (-30, 487_250 + 4_412_830j)]
)
def test_turning_a_plan_or_moving_it_to_map_coordinates_changes_no_finding(degrees, origin):
    building = grid(xs=(0, 5, 9, 14), walls="A1-A2 C3-C4 B1-C1 A4-B4")
    building = with_slab(with_slab(building, "D", "cantilever", 5, -1.5, 9, 0), "O", "opening", 6, 6, 8, 9)
    plain, moved = (each.audit().findings for each in (building, placed(building, degrees, origin)))
    assert dict(zip(moved.id, moved.status, strict=True)) == dict(zip(plain.id, plain.status, strict=True))
    assert list(moved.utilisation) == approx(list(plain.utilisation), rel=1e-3, abs=1e-4, nan_ok=True)
