import pytest

from auditor import InputError
from auditor.engine.nodes import Run
from tbdy2018.chapter_3.s6_irregularities import least_strength_ratio
from tests.buildings import ends, grid
from tests.storey_results import drifting, with_results

FRAME = with_results(grid())
OVER_BASEMENT = drifting(with_results(grid(storeys="B Z 1")), 0.5, storey="B")


def classes(building):
    """Each irregularity with yes or no; one that is not settled has neither."""
    result = building.audit("3.6.1")
    return {line.symbol[:2]: span for line, span in result.defined(result.rules[0], "en")}


def ratios(building, symbol, direction="x"):
    quantities = building.audit("3.6.1").quantities
    return quantities[(quantities.symbol == symbol) & (quantities.direction == direction)].value.tolist()


@pytest.mark.parametrize(
    ("building", "found"),
    [
        (FRAME, ""),
        (drifting(FRAME, 3, 2, "EY-", "1"), ""),
        (drifting(FRAME, 3, 1.99, "EY-", "1"), "A1"),
        (FRAME.adding("slabs", "O", kind="opening", **ends(1, 1, 6, 7.6)), ""),
        (FRAME.adding("slabs", "O", kind="opening", **ends(1, 1, 6, 7.7)), "A2"),
        (FRAME.adding("slabs", "W", **ends(10, 0, 12.5, 5)), ""),
        (FRAME.adding("slabs", "W", **ends(10, 0, 12.51, 5)), "A3"),
        (FRAME.changing("columns", storey="Z", bx_mm=400), ""),
        (FRAME.changing("columns", storey="Z", bx_mm=399), "B1"),
        (drifting(FRAME, 4, storey="Z"), ""),
        (drifting(FRAME, 4.01, cases="EX+", storey="Z"), "B2"),
        (drifting(FRAME, 4.01, cases="EX+", storey="1"), "B2"),
        (OVER_BASEMENT, "B2"),
        (drifting(OVER_BASEMENT, 5, storey="B").declaring(basement_wall_sides=4), ""),
        (FRAME.adding("columns", "P", "1", x_m=2.5, y_m=0), "B3"),
    ],
)
def test_the_classes_of_table_3_6(building, found):
    said = classes(building)
    assert {name: said[name] for name in ("A1", "A2", "A3", "B1", "B2", "B3")} == {
        name: "yes" if name == found else "no" for name in ("A1", "A2", "A3", "B1", "B2", "B3")
    }


def test_a_walled_basement_makes_no_soft_storey():
    assert ratios(OVER_BASEMENT.declaring(basement_wall_sides=4), "η_ki") == [1, 1]


def test_the_soft_storey_ratio_compares_drifts_over_heights():
    tall = drifting(FRAME.changing("storeys", "Z", height_m=4.5), 6, storey="Z")
    assert ratios(tall, "η_ki") == pytest.approx([(6 / 4.5) / (2 / 3), (2 / 3) / (6 / 4.5)])


@pytest.mark.parametrize(
    ("least", "mean", "ratio"), [(1, None, 3 / 2), (-1, None, 3 / 1), (None, 2.5, 3 / 2.5)], ids=str
)
def test_torsion_is_that_of_the_worse_eccentricity(least, mean, ratio):
    twisted = FRAME.changing("storey_results", "EX-", "Z", drift_max_mm=3, drift_min_mm=least, drift_mean_mm=mean)
    assert ratios(twisted, "η_bi") == pytest.approx([ratio, 1])


@pytest.mark.parametrize(("diaphragm", "ratio"), [("rigid", 3 / 2), ("shell", 3 / 2.6)])
def test_a_rigid_diaphragm_takes_the_mean_of_its_two_edges(diaphragm, ratio):
    twisted = drifting(FRAME, 3, 1, "EX-", "Z", drift_mean_mm=2.6).declaring(diaphragm=diaphragm)
    assert ratios(twisted, "η_bi") == pytest.approx([ratio, 1])


def test_one_eccentricity_left_out_settles_no_absence():
    said = classes(FRAME.without("storey_results", "EX-", "1"))
    assert not {said.get("A1"), said.get("B2")} & {"yes", "no"}


def test_cases_are_read_in_any_letter_case_and_three_decimals_are_no_thousands():
    typed = FRAME.changing("storey_results", "EX-", "Z", drift_max_mm="2,545", case="ex −")
    assert ratios(typed, "η_bi")[0] == pytest.approx(2.545 / ((2.545 + 2) / 2))


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"case": "EX"}, "unknown case"),
        ({"case": "ex+"}, "duplicate"),
        ({"drift_min_mm": 3}, "no more in size than drift_max_mm"),
        ({"drift_min_mm": -3}, "no more in size than drift_max_mm"),
        ({"drift_mean_mm": 3}, "no more in size than drift_max_mm"),
        ({"drift_mean_mm": 1}, "no less than drift_min_mm"),
    ],
)
def test_rows_that_cannot_be_are_refused(cells, message):
    with pytest.raises(InputError, match=message):
        FRAME.changing("storey_results", "EX-", "Z", **cells).audit("3.6.1")


def test_a_given_mean_does_not_hide_torsion_while_the_diaphragm_is_not_declared():
    # 3 / 2.6 is under 1.2, and 3 / 2 over it.
    twisted = drifting(FRAME, 3, 1, "EX-", "Z", drift_mean_mm=2.6).declaring(diaphragm=None)
    assert classes(twisted).get("A1") not in ("yes", "no")
    assert classes(twisted.declaring(diaphragm="shell"))["A1"] == "no"


def test_a_single_storey_is_no_weaker_than_itself():
    found = Run(with_results(grid(storeys="Z")).submission())[least_strength_ratio]
    assert found.low.item() == found.high.item() == 1
