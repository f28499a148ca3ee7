import pytest

from tbdy2018.chapter_17.base import wall_height
from tbdy2018.chapter_17.s5_member_forces import design_wall_shear
from tests.buildings import ends, grid
from tests.rules.tbdy2018.chapter_17.layouts import OPEN_BASEMENT, with_perimeter
from tests.rules.tbdy2018.chapter_17.worked_forces import (
    FRAME,
    THREE_BAYS,
    WALLED,
    Sheet,
    storey_shears,
    with_basement,
)
from tests.values import Values

SHEAR = storey_shears(225)
THREE_FLOORS = storey_shears(225, floors=3)


def test_columns_and_beams_of_a_frame():
    sheet, (lower, upper) = Sheet(FRAME, "17.5.1"), storey_shears(100)
    sheet.expect("ΣV_col", lower, equation="17.29")
    sheet.expect("V_col", 2 * lower / 12, "A2", direction="x", equation="17.30")
    sheet.expect("V_col", lower / 12, "A2", direction="y", equation="17.31")
    sheet.expect("M_col", 2 * lower / 12 * 3 / 2, "B2", equation="17.32")
    sheet.expect("M_beam", 4 / 5 * lower / 6 * 1.5, "A1-A2", location="end 2", equation="17.33")
    sheet.expect("M_beam", 8 / 5 * lower / 12 * 1.5, "A2-B2", location="end 1", equation="17.34")
    sheet.expect("M_beam", 8 / 5 * upper / 12 * 1.5 / 2, "A1-A2", "1")


@pytest.mark.parametrize(("column", "root", "tip"), [("B1", 0, -1.5), ("B3", 10, 11.5)])
def test_a_cantilever_makes_no_column_interior_and_takes_no_earthquake_moment(column, root, tip):
    sheet = Sheet(FRAME.adding("beams", "K", **ends(root, 5, tip, 5)), "17.5.1")
    sheet.expect("V_col", storey_shears(100)[0] / 12, column, direction="x", equation="17.31")
    assert sheet.rows("M_beam", element="K").empty


def test_a_beam_that_leans_a_little_makes_no_column_interior_across_it():
    sheet = Sheet(FRAME.changing("beams", "B1-C1", x2_m=-0.1), "17.5.1")
    sheet.expect("V_col", storey_shears(100)[0] / 12, "B1", direction="x", equation="17.31")


def test_above_the_basement_a_column_is_interior_by_the_beams_of_its_own_floor():
    sheet = Sheet(FRAME.without("beams", "B1-B2", "Z"), "17.5.1")
    sheet.expect("V_col", storey_shears(100)[0] / (2 * 2 + 7), "B2", direction="x", equation="17.31")


def test_the_columns_take_everything_across_walls_that_run_one_way():
    sheet = Sheet(grid(THREE_BAYS, THREE_BAYS, walls="A2-A3 D2-D3"), "17.5.1")
    sheet.expect("ΣV_col", SHEAR[0] / 3, direction="x", equation="17.28")
    sheet.expect("ΣV_col", SHEAR[0], direction="y", equation="17.29")
    assert sheet.rows("M_beam", element="A1-A2", location="end 2").empty


def test_walls_that_stop_leave_the_storey_above_to_the_columns():
    frame = grid(THREE_BAYS, THREE_BAYS).without("columns", storey="Z").without("beams", storey="Z")
    building = WALLED.without("walls", storey="1").without("columns", storey="1").without("beams", storey="1")
    upper = {table: building.tables[table] + frame.tables[table] for table in ("columns", "beams")}
    sheet = Sheet(type(building)(building.fields, building.tables | upper), "17.5.1")
    sheet.expect("ΣV_col", SHEAR[1], storey="1", equation="17.29")
    sheet.expect("F_wall", SHEAR[0] / 2, "A2-A3", equation="17.27")
    sheet.expect("M_wall", SHEAR[0] / 2 * 3, "A2-A3")


@pytest.mark.parametrize(
    ("sides", "in_basement", "in_ground_storey"),
    [
        (0, THREE_FLOORS, THREE_FLOORS[1:]),
        (1, THREE_FLOORS, THREE_FLOORS[1:]),
        (2, THREE_FLOORS, THREE_FLOORS),
        (3, SHEAR, SHEAR),
        (4, SHEAR, SHEAR),
    ],
)
def test_basements(sides, in_basement, in_ground_storey):
    """Each storey is given the shears of the storey whose forces hold for it, and of those above that."""
    sheet = Sheet(with_basement(sides), "17.5.1")
    sheet.expect("V_t", in_basement[0], storey=None)
    for storey, shears in (("B", in_basement), ("Z", in_ground_storey), ("1", in_basement[-1:])):
        column_shear = 2 * shears[0] / 3 / (2 * 4 + 4)
        sheet.expect("V_wall*", shears[0] / 2, "B1-C1", storey)
        sheet.expect("M_wall*", sum(shears) / 2 * 3, "B1-C1", storey)
        sheet.expect("V_col*", column_shear, "B2", storey)
        sheet.expect("M_col*", column_shear * 1.5, "B2", storey)
        sheet.expect("M_beam", 0.8 * column_shear * 1.5 / (2 if storey == "1" else 1), "B2-B3", storey)


def test_members_that_stand_on_a_perimeter_wall_have_the_forces_of_members_that_go_through_it():
    building = with_basement(2).changing("walls", "A2-A3", thickness_mm=400).changing("walls", "PA", thickness_mm=400)
    hidden = building.without("walls", "A2-A3 D2-D3", "B").without("columns", "A1 A4 D1 D4", "B")
    through, standing = Sheet(building, ("17.5.1", "17.6.7")), Sheet(hidden, ("17.5.1", "17.6.7"))
    for symbol in ("V_wall*", "M_wall*", "V_col*", "M_col*"):
        for row in through.rows(symbol, storey="Z").itertuples():
            standing.expect(symbol, row.value, row.element, direction=row.direction)
    squat = [
        Sheet(each, "17.6.1").rows("β", element="A2-A3", storey="Z")["value"].item() for each in (building, hidden)
    ]
    assert squat == pytest.approx([3 / (1 + 9 / 5)] * 2)
    standing.expect("M_foundation", through.rows("M_foundation", element="A2-A3")["value"].item(), "A2-A3")


def test_an_interior_column_on_a_perimeter_wall_takes_twice_the_basement_shear_of_an_exterior_one():
    sheet = Sheet(with_perimeter(OPEN_BASEMENT, 2).without("columns", "A1 A2 A3 C1 C2 C3", "B"), "17.5.1")
    exterior = storey_shears(100, floors=3)[0] / (2 * 3 + 6)
    sheet.expect("V_col*", exterior, "A1", direction="x")
    sheet.expect("V_col*", 2 * exterior, "A2", direction="x")


def test_a_wall_on_a_perimeter_wall_takes_the_basement_shear_only_in_its_own_plane():
    values = Values(with_basement(2).without("walls", "A2-A3 D2-D3", "B"))
    assert list(values.of(design_wall_shear, "A2-A3")[0]) == pytest.approx([THREE_FLOORS[0] / 2, 0])


def test_the_height_of_a_wall_needs_the_members_of_every_storey_but_a_rigid_basement():
    def heights(bare):
        building = with_basement(4).without("walls", storey=bare).without("columns", storey=bare)
        return list(Values(building).of(wall_height, "B1-C1"))

    assert heights("B") == [6, 6]
    assert heights("1") == pytest.approx([float("nan")] * 2, nan_ok=True)


def reasons(building, element):
    result = building.audit(("17.6.4", "17.7.5"))
    own = result.findings["element"] == element
    assert set(result.findings.loc[own, "status"]) == {"missing_data"}
    return list(zip(*(result.working(language).loc[own, "reason"] for language in ("tr", "en")), strict=True))


def test_a_sloping_wall_is_beyond_the_method():
    for turkish, english in reasons(WALLED.adding("walls", "P", **ends(6, 6, 8.5, 8)), "P"):
        assert "eğik perde yöntemin kapsamı dışındadır" in turkish
        assert "a sloping wall is beyond the method" in english


def test_a_lone_wall_has_no_share_of_torsion_but_can_fail_without_it():
    lone = grid((0.1, 5.2, 10.3, 15.4), (0.7, 5, 10, 15), walls="A2-A3")
    assert all("single wall" in english for _, english in reasons(lone, "A2-A3"))
    findings = lone.declaring(sds=4).audit("17.6.4").findings
    assert set(findings.loc[findings["check"] == "resistance", "status"]) == {"fail"}


@pytest.mark.parametrize(
    ("building", "is_marked"),
    [(FRAME, False), (FRAME.declaring(use_class=2), True), (FRAME.declaring(foundation="pad"), True)],
    ids=["within the limits", "17.1.3", "17.2.11"],
)
def test_results_beyond_the_limits_of_the_method_are_marked(building, is_marked):
    result = building.audit("17.7")
    worked = result.findings["status"].isin(("pass", "fail"))
    assert worked.any()
    assert {"may not use" in caveat for caveat in result.working("en").loc[worked, "caveat"]} == {is_marked}


def test_a_storey_without_slabs_passes_nothing_that_it_weighs_on():
    findings = WALLED.without("slabs", storey="1").audit(("17.7.2", "17.7.5", "17.6.4", "17.9.2")).findings
    assert set(findings["status"]) == {"missing_data"}


def test_a_column_that_is_left_out_may_stand_in_a_basement_wall():
    """Beam A2-B2 runs from the perimeter wall to a wall across it, so it has supports even without columns."""
    building = grid(THREE_BAYS, THREE_BAYS, "B Z 1", "B2-B3").declaring(basement_wall_sides=1, sds=1.5)
    building = building.adding("walls", "PA", "B", kind="basement", **ends(0, 0, 15, 0))
    place = "TBDY-17.7.1/support-top/beam/A2-B2/B/end 1"
    for each, status in ((building, "fail"), (building.without("columns"), "missing_data")):
        assert each.audit("17.7.1").findings.set_index("id").loc[place, "status"] == status
