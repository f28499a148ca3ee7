import pytest

from tests.buildings import ends
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.worked_forces import (
    FRAME,
    GRAVITY,
    LIGHT,
    WALLED,
    Sheet,
    partitioned,
    storey_shears,
    wall_moment,
    walled,
    with_basement,
)

LONG_WALL_UPSTAIRS = walled("Z 1 2 3").adding("walls", "P", "1 2 3", **ends(2.5, 7.5, 12.5, 7.5))

CASES = [
    Cases("TBDY-17.6.7", "base-forces").asked(FRAME).asked(WALLED).not_applicable(FRAME.declaring(method="general")),
    Cases("TBDY-17.6.7", "foundation-moment")
    .asked(WALLED)
    # The long wall has the largest moment of all, but stands on no foundation.
    .asked(LONG_WALL_UPSTAIRS, says=f"should be {2 * sum(storey_shears(225, floors=4)) / 2 * 3:.0f}")
    .not_applicable(FRAME),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(
    ("storeys", "height", "magnifier"),
    [("Z", 2, 2), ("Z", 2.5, 2), ("Z 1", 3, 3 / (1 + 6 / 5)), ("Z 1 2", 3.3, 3 / (1 + 9.9 / 5)), ("Z 1 2", 4, 1)],
)
def test_squat_walls(storeys, height, magnifier):
    sheet = Sheet(walled(storeys).changing("storeys", height_m=height), "17.6.1")
    moment = sum(storey_shears(225, floors=len(storeys.split()))) / 2 * height
    sheet.expect("M_d", magnifier * moment, "A2-A3", location="bottom")


def test_the_gravity_moment_of_a_wall_is_not_magnified():
    sheet, unbalanced = Sheet(partitioned(WALLED, "A1-A2")(10), "17.6.1"), 10 * 4.75**2 / 12
    earthquake = 3 / (1 + 6 / 5) * storey_shears(225)[1] / 2 * 3
    sheet.expect("M_d", earthquake + 0.9 * unbalanced / 2, "A2-A3", location="top", case=LIGHT)
    sheet.expect("M_d", earthquake + unbalanced / 2, "A2-A3", "1", location="bottom")
    sheet.expect("M_d", 1.4 * unbalanced, "A2-A3", "1", location="top", case=GRAVITY)


def test_a_wall_in_a_rigid_basement_has_the_whole_moment_at_both_ends():
    Sheet(with_basement(4), "17.6.1").expect("M_d", wall_moment(), "B1-C1", "B")


@pytest.mark.parametrize(
    ("building", "storey", "floors", "factor"),
    [
        (WALLED, "Z", 2, 2),
        (WALLED.declaring(basement_wall_sides=None), "Z", 2, 2),
        (with_basement(0), "B", 3, 2),
        (with_basement(1), "B", 3, 2),
        (with_basement(2), "B", 3, 1.75),
        (with_basement(3), "B", 2, 1.75),
        (with_basement(4), "B", 2, 1.5),
        (with_basement(4).without("walls", "A2-A3 D2-D3 B1-C1 B4-C4", "B"), "Z", 2, 1.5),
    ],
)
def test_moment_passed_to_the_foundation(building, storey, floors, factor):
    moment = factor * sum(storey_shears(225, floors=floors)) / 2 * 3
    result = building.audit("17.6.7")
    passed = result.quantities[result.quantities["symbol"] == "M_foundation"]
    assert list(passed["storey"]) == [storey] * 4
    assert list(passed["value"]) == pytest.approx([moment] * 4)
    asked = result.findings.query("check == 'foundation-moment'").index
    assert f"{moment:.0f}" in result.working("en").loc[asked, "reason"].item()
