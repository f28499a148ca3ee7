import pytest

from tbdy2018.chapter_17.s5_beam_loads import has_point_load
from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.worked_forces import (
    BEAM_WEIGHT,
    COMBINATIONS,
    FRAME,
    FULL,
    PANEL,
    ROUND,
    Sheet,
    line_load,
    partitioned,
)
from tests.values import Values

P = 5 + 2


def one_bay(length, width, **slab):
    """Beam A1-A2 runs along `length`, and A1-B1 along `width`."""
    return Sheet(grid((0, length), (0, width), "Z").changing("slabs", **slab), "17.5.2")


def expect_slab_loads(sheet, along_x, along_y):
    sheet.expect("w", along_x + BEAM_WEIGHT, "A1-A2")
    sheet.expect("w", along_y + BEAM_WEIGHT, "A1-B1")


@pytest.mark.parametrize("length", [6, 7.7])
def test_two_way_panel(length):
    sheet, m = one_bay(length, 4), (length - 0.3) / 3.7
    long_edge, short_edge = P * 3.7 / 3 * (1.5 - 0.5 / m**2), P * 3.7 / 3
    sheet.expect("w_two-way", short_edge, location="A1-B1", equation="17.35")
    sheet.expect("w_two-way", long_edge, location="A1-A2", equation="17.36")
    expect_slab_loads(sheet, long_edge, short_edge)


def test_one_way_panel():
    expect_slab_loads(one_bay(7.5, 3), P * 2.7 / 2, 0)


def test_a_square_panel_on_two_opposite_beams_spans_between_them():
    building = grid((0, 5), (0, 5), "Z").without("beams", "A1-B1 A2-B2")
    Sheet(building, "17.5.2").expect("w", P * PANEL / 2 + BEAM_WEIGHT, "A1-A2")


def test_ribs_load_the_beams_that_they_meet_even_the_long_way():
    expect_slab_loads(one_bay(6, 4, kind="ribbed", rib_direction="x"), 0, P * 5.7 / 2)
    expect_slab_loads(one_bay(6, 4, kind="ribbed", rib_direction="y"), P * 3.7 / 2, 0)


def test_ribs_of_unknown_direction_leave_the_load_open():
    assert one_bay(6, 4, kind="ribbed").rows("w").empty


def test_a_balcony_has_its_own_live_load_and_puts_everything_on_its_root():
    sheet = Sheet(FRAME.adding("slabs", "K", kind="cantilever", q_kpa=5, **ends(0, -1.5, 5, 0)), "17.5.2")
    sheet.expect("w", line_load(1, 1, 1) + (5 + 5) * 1.35, "A1-A2")


def test_a_stair_well_gives_no_load():
    sheet = Sheet(FRAME.changing("slabs", "DA1", kind="opening"), "17.5.2")
    sheet.expect("w", BEAM_WEIGHT, "A1-A2")
    sheet.expect("w", line_load(1, 1, 1), "B1-B2")


@pytest.mark.parametrize("case", COMBINATIONS)
def test_partitions_are_dead_load_and_snow_joins_the_live_load_of_the_roof(case):
    dead, live, _ = COMBINATIONS[case]
    sheet = Sheet(partitioned(FRAME, "B1-B2")(8).declaring(snow_kpa=1.5), "17.5.2")
    sheet.expect("w", line_load(dead, live, 2, 8), "B1-B2", case=case)
    sheet.expect("w", line_load(dead, live, 2, 8) + 2 * live * 0.2 * 1.5 * PANEL / 3, "B1-B2", "1", case=case)


def test_a_slab_beside_a_stair_well_loads_the_nearest_beams():
    """Held on three sides, it gives the edge opposite the well the triangle of Eq. 17.35."""
    building = FRAME.without("slabs", "DA1").adding("slabs", "D", **ends(0, 0, 5, 3))
    sheet = Sheet(building.adding("slabs", "well", kind="opening", **ends(0, 3, 5, 5)), "17.5.2")
    found = sheet.rows("w", element="A1-A2", storey="Z", case=FULL)["value"].item()
    # The panel is sampled on a grid of points.
    assert found == pytest.approx(P * PANEL / 3 + BEAM_WEIGHT, rel=0.02)


def test_ordinary_features_leave_nothing_open():
    building = (
        FRAME.without("slabs", "DB2")
        .adding("slabs", "D", **ends(5, 5, 10, 8))
        .adding("slabs", "well", kind="opening", **ends(5, 8, 10, 10))
        .adding("beams", "T", **ends(2.5, 0, 2.5, 5))
        .adding("slabs", "balcony", kind="cantilever", **ends(5, -1.5, 10, 0))
        .adding("beams", "K1", **ends(5, 0, 5, -1.5))
        .adding("beams", "K2", **ends(10, 0, 10, -1.5))
        .changing("columns", "B2", **ROUND)
        .changing("beams", top_1="0", top_mid="0", top_2="0", bottom_mid="2Ø12")
    )
    assert "missing_data" not in set(building.audit(("17.6", "17.7")).findings["status"])


def test_a_beam_or_a_column_on_a_beam_is_a_point_load():
    values = Values(FRAME.adding("beams", "T", **ends(2.5, 0, 2.5, 5)).adding("columns", "S", "1", x_m=7.5, y_m=10))
    on_lower_floor = {beam: values.of(has_point_load, beam)[0] for beam in ("A1-A2", "C2-C3", "A2-A3")}
    assert on_lower_floor == {"A1-A2": True, "C2-C3": True, "A2-A3": False}


def weighing(g, **slab):
    return FRAME.changing("slabs", g_kpa=g, thickness_mm=160, **slab)


CASES = [
    Cases("TBDY-17.5.2.1", "slab-dead-load")
    .met(weighing(5), value=5, limit=25 * 0.16)
    .at_limit(weighing(4))
    .violated(weighing(2.12))
    .violated(weighing(2.12, kind="cantilever"), value=2.12, limit=25 * 0.16)
    .missing(weighing(None), lacks="slabs.g_kpa", limit=25 * 0.16)
    .not_applicable(weighing(2.12, kind="ribbed"))
]


@each_of(CASES)
def test_case(case):
    case.run()
