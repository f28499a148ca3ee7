import pytest

from tests.buildings import ends, grid
from tests.rules.tbdy2018.chapter_17.worked_forces import (
    BEAM_WEIGHT,
    COMBINATIONS,
    FRAME,
    THREE_BAYS,
    WALLED,
    Sheet,
    line_load,
    partitioned,
)

BARE = FRAME.changing("slabs", g_kpa=0, q_kpa=0)
"""Every beam carries its own weight alone."""
W = BEAM_WEIGHT


def gravity(building):
    return Sheet(building, "17.5.2")


def expect_span(sheet, beam, load, clear, shears, supports, span):
    """Shears as multiples of wℓ_n/2, and moments by the divisors of wℓ_n²."""
    for end, shear, divisor in zip(("end 1", "end 2"), shears, supports, strict=True):
        sheet.expect("V_g", shear * load * clear / 2, beam, location=end)
        sheet.expect("M_g⁻", load * clear**2 / divisor, beam, location=end)
    sheet.expect("M_g⁺", load * clear**2 / span, beam)


def test_two_spans_and_more():
    sheet, load = gravity(grid(THREE_BAYS)), line_load(1, 1, 1)
    expect_span(sheet, "A1-B1", load, 4.5, (1, 1.15), (16, 9), 14)
    expect_span(sheet, "A3-A4", load, 4.5, (1.15, 1), (10, 16), 14)
    expect_span(sheet, "A2-A3", load, 4.5, (1, 1), (10, 10), 16)


def test_spans_that_meet_walls():
    sheet = gravity(WALLED)
    expect_span(sheet, "A1-A2", line_load(1, 1, 1), 4.75, (1, 1.15), (16, 12), 14)
    expect_span(sheet, "A2-B2", line_load(1, 1, 2), 4.6, (1, 1.15), (16, 10), 14)


def test_a_wall_in_line_is_the_first_interior_support_with_no_beam_beyond_it():
    expect_span(gravity(grid(walls="A2-A3")), "A1-A2", line_load(1, 1, 1), 4.75, (1, 1.15), (16, 12), 14)


def test_a_wall_in_line_is_no_first_interior_support_of_a_span_from_an_interior_column_or_another_wall():
    load = line_load(1, 1, 1)
    expect_span(gravity(grid((0, 5, 10, 15, 20), walls="A2-A3")), "A3-A4", load, 4.75, (1, 1), (12, 9), 16)
    between_walls = gravity(grid(THREE_BAYS, walls="A1-A2 A3-A4"))
    between_walls.expect("V_g", load * 5 / 2, "A2-A3")


def test_a_crosswise_wall_inside_the_plan():
    expect_span(gravity(grid(walls="A2-B2")), "B1-B2", line_load(1, 1, 2), 4.6, (1, 1.15), (16, 9), 14)


def test_cantilever():
    sheet = gravity(FRAME.adding("beams", "K", wall_load_kn_m=6, **ends(-1.5, 0, 0, 0)))
    sheet.expect("V_g", (W + 6) * 1.25, "K", location="end 2")
    sheet.expect("M_g⁻", 3 * (W + 6) * 1.25**2 / 4, "K", location="end 2")
    sheet.expect("M_g⁻", 0, "K", location="end 1")


def test_a_secondary_beam_halves_the_panel_and_is_simply_supported():
    sheet = gravity(FRAME.adding("beams", "T", **ends(2.5, 0, 2.5, 5)))
    load = 2 * 7 * 2.2 / 2 + W
    expect_span(sheet, "T", load, 4.7, (1, 1), (float("inf"),) * 2, 8)
    sheet.expect("P", load * 4.7 / 2, "T")


@pytest.mark.parametrize("x", [2.5, 1.5])
def test_point_load_on_a_frame_beam(x):
    sheet = gravity(BARE.adding("beams", "T", wall_load_kn_m=10, **ends(x, 0, x, 5)))
    force, a, b, clear = (W + 10) * 4.7 / 2, x - 0.25, 4.75 - x, 4.5
    sheet.expect("V_g", W * clear / 2 + force * b / clear, "A1-A2", location="end 1")
    sheet.expect("M_g⁻", (W * clear**2 + 12 * force * a * b**2 / clear**2) / 16, "A1-A2", location="end 1")
    sheet.expect("M_g⁻", (W * clear**2 + 12 * force * a**2 * b / clear**2) / 9, "A1-A2", location="end 2")
    sheet.expect("M_g⁺", W * clear**2 / 14 + (1 - 6 / 16) * force * a * b / clear, "A1-A2")


def test_point_load_on_an_interior_span():
    """Table 17.1 gives the span 1/16, which is half of the simple beam's 1/8."""
    building = grid(THREE_BAYS).changing("slabs", g_kpa=0, q_kpa=0).adding("beams", "T", **ends(7.5, 0, 7.5, 5))
    gravity(building).expect("M_g⁺", W * 4.5**2 / 16 + (W * 4.7 / 2) * 4.5 / 4 / 2, "A2-A3")


def test_an_edge_beam_loads_the_tips_of_its_cantilevers():
    building = FRAME.adding("beams", "K1", **ends(0, 0, 0, -1.5)).adding("beams", "K2", **ends(5, -1.5, 5, 0))
    sheet, force = gravity(building.adding("beams", "E", **ends(0, -1.5, 5, -1.5))), W * 4.7 / 2
    for beam, root in (("K1", "end 1"), ("K2", "end 2")):
        sheet.expect("V_g", W * 1.25 + force, beam, location=root)
        sheet.expect("M_g⁻", 3 * W * 1.25**2 / 4 + force * 1.25, beam, location=root)
    sheet.expect("M_g⁻", 0, "K1", location="end 2")


SECONDARY = BARE.adding("beams", "T", **ends(2.5, 0, 2.5, 5))


def test_a_secondary_beam_that_runs_on_takes_the_larger_moment_and_balances_its_span():
    sheet = gravity(SECONDARY.adding("beams", "T2", wall_load_kn_m=10, **ends(2.5, 5, 2.5, 10)))
    sheet.expect("M_g⁻", (W + 10) * 4.7**2 / 9, "T", location="end 2")
    at_pin = (W + 10) * 4.7 * (1 / 2 - 1 / 9)
    sheet.expect("M_g⁺", at_pin**2 / (2 * (W + 10)), "T2")


def test_a_secondary_beam_holds_the_cantilever_beyond_it():
    sheet = gravity(SECONDARY.adding("beams", "K", **ends(2.5, 0, 2.5, -1.5)))
    sheet.expect("M_g⁻", 3 * W * 1.35**2 / 4, "T", location="end 1")


def test_the_middle_one_of_three_secondary_spans_is_an_interior_span():
    building = grid(ys=THREE_BAYS).changing("slabs", g_kpa=0, q_kpa=0)
    for name, y in (("T1", 0), ("T2", 5), ("T3", 10)):
        building = building.adding("beams", name, **ends(2.5, y, 2.5, y + 5))
    expect_span(gravity(building), "T2", W, 4.7, (1, 1), (10, 10), 16)


def test_a_span_from_a_column_to_a_pin_puts_more_shear_on_the_column():
    sheet, clear = gravity(SECONDARY.adding("columns", "S", x_m=2.5, y_m=0)), 5 - 0.25 - 0.15
    sheet.expect("V_g", 1.15 * W * clear / 2, "T", location="end 1")
    sheet.expect("V_g", W * clear / 2, "T", location="end 2")


def test_cantilevers_on_both_sides_of_a_beam_keep_their_own_moments():
    building = BARE.adding("beams", "K1", **ends(2.5, 5, 2.5, 6)).adding("beams", "K2", **ends(2.5, 5, 2.5, 3.5))
    sheet = gravity(building)
    sheet.expect("M_g⁻", 3 * W * 0.85**2 / 4, "K1", location="end 1")
    sheet.expect("M_g⁻", 3 * W * 1.35**2 / 4, "K2", location="end 1")


def test_loads_pass_along_a_chain_of_three_beams_and_no_further():
    three = SECONDARY.adding("beams", "U", **ends(0, 2.5, 2.5, 2.5))
    gravity(three).expect("V_g", W * 4.5 / 2 + (W * 4.7 / 2 + W * 2.2 / 2 / 2) / 2, "A1-A2", location="end 1")
    assert gravity(three.adding("beams", "V", **ends(1.25, 2.5, 1.25, 5))).rows("V_g", element="A1-A2").empty


def test_a_column_on_a_secondary_beam_leaves_its_carriers_open():
    sheet = gravity(SECONDARY.adding("columns", "S", "1", x_m=2.5, y_m=2.5))
    assert sheet.rows("M_g⁺", element="T", storey="Z").empty
    assert sheet.rows("M_g⁺", element="A1-A2", storey="Z").empty
    sheet.expect("M_g⁺", W * 4.5**2 / 14, "C2-C3")


def test_columns_share_the_unbalanced_moment_by_stiffness():
    building = partitioned(BARE, "B1-B2")(10).changing("storeys", "Z", height_m=4)
    sheet = gravity(building.changing("columns", "B2", "1", by_mm=400))
    unbalanced, below, above = 10 * 4.5**2 / 9, 500 / 4, 400 / 3
    along_x = {"direction": "x", "element": "B2"}
    sheet.expect("ΔM_beam", unbalanced, **along_x)
    sheet.expect("M_g", 0, location="bottom", **along_x)
    sheet.expect("M_g", unbalanced * below / (below + above), location="top", equation="17.37", **along_x)
    sheet.expect(
        "M_g", unbalanced * above / (below + above), storey="1", location="bottom", equation="17.37", **along_x
    )
    sheet.expect("M_g", unbalanced, storey="1", location="top", equation="17.39", **along_x)
    sheet.expect("M_g", 0, "B2", direction="y")


def test_walls_share_the_unbalanced_moment():
    sheet, unbalanced = gravity(partitioned(WALLED, "A1-A2")(10)), 10 * 4.75**2 / 12
    sheet.expect("M_g", unbalanced / 2, "A2-A3", direction="x", location="top", equation="17.38")
    sheet.expect("M_g", unbalanced, "A2-A3", "1", direction="x", location="top", equation="17.39")


@pytest.mark.parametrize("case", COMBINATIONS)
def test_axial_forces(case):
    dead, live, _ = COMBINATIONS[case]
    sheet = gravity(WALLED.declaring(snow_kpa=1.5).changing("storeys", "Z", g_kpa=12))
    for element, share in (("A1", 6.25), ("B2", 25), ("A2-A3", 2 * 12.5)):
        sheet.expect("N_d", share * (dead * (12 + 10) + live * (2 + 2 + 0.2 * 1.5)), element, case=case)
