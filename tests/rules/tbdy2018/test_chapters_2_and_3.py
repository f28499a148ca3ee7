"""The spectrum, DTS, H_N and BYS at the edges of Tables 2.1, 2.2, 3.2 and 3.3."""

import pytest

from auditor.engine import Constant, Quantity, Text
from auditor.engine.nodes import Run
from auditor.submission.readers import read_frames
from auditor.submission.validate import validate
from tbdy2018.chapter_2 import elastic_spectrum, sd1, sds
from tbdy2018.chapter_3 import design_class, height, height_class, named_design_class
from tbdy2018.chapter_3.s3_height import is_first_storey
from tbdy2018.chapter_4.s7_base_shear import elastic_acceleration
from tests.buildings import Building, grid
from tests.storey_results import analysing, with_results

BOX = grid(xs=(0, 5), ys=(0, 5), storeys="B Z 1 2")


def known(quantity, building):
    """Its value, or None if the submission leaves it open."""
    value = Run(validate(read_frames(building.frames()), None))[quantity]
    return value.low.item() if value.low == value.high else None


TABLE_2_1 = {
    "ZA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
    "ZB": (0.9, 0.9, 0.9, 0.9, 0.9, 0.9),
    "ZC": (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
    "ZD": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
    "ZE": (2.4, 1.7, 1.3, 1.1, 0.9, 0.8),
}


@pytest.mark.parametrize(
    ("soil", "ss", "factor"),
    [
        *((soil, 0.25 * n, factor) for soil, row in TABLE_2_1.items() for n, factor in enumerate(row, 1)),
        ("ZE", 0.1, 2.4),
        ("ZE", 2.0, 0.8),
        ("ZE", 0.3, 2.4 - 0.7 * 0.05 / 0.25),
        ("ZD", 0.6, 1.4 - 0.2 * 0.1 / 0.25),
    ],
)
def test_sds_from_the_site(soil, ss, factor):
    assert known(sds, BOX.declaring(sds=None, ss=ss, soil_class=soil)) == pytest.approx(ss * factor)


TABLE_2_2 = {
    "ZA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
    "ZB": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
    "ZC": (1.5, 1.5, 1.5, 1.5, 1.5, 1.4),
    "ZD": (2.4, 2.2, 2.0, 1.9, 1.8, 1.7),
    "ZE": (4.2, 3.3, 2.8, 2.4, 2.2, 2.0),
}


@pytest.mark.parametrize(
    ("soil", "s1", "factor"),
    [
        *((soil, 0.1 * n, factor) for soil, row in TABLE_2_2.items() for n, factor in enumerate(row, 1)),
        ("ZE", 0.05, 4.2),
        ("ZE", 0.9, 2.0),
        ("ZE", 0.15, 3.75),
    ],
)
def test_sd1_from_the_site(soil, s1, factor):
    assert known(sd1, BOX.declaring(sd1=None, s1=s1, soil_class=soil)) == pytest.approx(s1 * factor)


@pytest.mark.parametrize(
    ("period", "expected"), [(0.05, 0.7 * 0.4), (0.1, 0.4), (0.5, 0.4), (2, 0.2 / 2), (6, 0.2 / 6), (8, 0.2 * 6 / 64)]
)
def test_each_branch_of_the_spectrum(period, expected):
    ordinate = Quantity("S_ae", Text("İvme", "Acceleration"), elastic_spectrum(Constant(period, "s")))
    assert known(ordinate, BOX) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("declared", "ss", "soil", "used"),
    [
        (0.4, None, None, 0.4),
        (0.4, None, "ZC", 0.4),
        (0.4, 1.0, None, 0.4),
        (0.4, 1.0, "ZC", 1.2),
        (1.5, 1.0, "ZC", 1.5),
        (0.4, 1.0, "ZF", 0.4),
        (None, 1.0, "ZF", None),
        (None, 1.0, None, None),
        (None, None, "ZC", None),
    ],
)
def test_a_declared_sds_cannot_lower_that_of_the_site(declared, ss, soil, used):
    assert known(sds, BOX.declaring(sds=declared, ss=ss, soil_class=soil)) == used


@pytest.mark.parametrize(
    ("value", "dts"), [(0.329, 4), (0.33, 3), (0.499, 3), (0.5, 2), (0.749, 2), (0.75, 1), (2, 1), (None, None)]
)
def test_design_class(value, dts):
    assert known(design_class, BOX.declaring(sds=value)) == dts


@pytest.mark.parametrize(
    ("use_class", "value", "name"), [(1, 0.75, "1a"), (1, 0.3, "4a"), (2, 0.5, "2"), (3, 0.4, "3")]
)
def test_use_class_1_has_the_lettered_design_classes(use_class, value, name):
    position = known(named_design_class, BOX.declaring(sds=value, use_class=use_class))
    assert position == named_design_class.keys.index(name)


def tower(height_m, value):
    storeys = [{"storey": str(level), "level": level, "height_m": height_m / 5} for level in range(5)]
    return Building(BOX.fields, {"storeys": storeys}).declaring(sds=value)


# For an S_DS in each DTS: the height above which BYS 1, 2, … 7 begins.
TABLE_3_3 = {
    0.75: (70, 56, 42, 28, 17.5, 10.5, 7),
    0.50: (70, 56, 42, 28, 17.5, 10.5, 7),
    0.33: (91, 70, 56, 42, 28, 17.5, 10.5),
    0.32: (105, 91, 56, 42, 28, 17.5, 10.5),
}


@pytest.mark.parametrize(
    ("value", "edge", "bys"), [(value, edge, n) for value, row in TABLE_3_3.items() for n, edge in enumerate(row, 1)]
)
def test_height_class_on_both_sides_of_each_edge(value, edge, bys):
    assert (known(height_class, tower(edge, value)), known(height_class, tower(edge + 0.01, value))) == (bys + 1, bys)


def test_height_class_without_sds_is_known_only_where_all_columns_agree():
    assert (known(height_class, tower(7, None)), known(height_class, tower(9, None))) == (8, None)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"basement_wall_sides": 2}, 4 * 3),
        ({"basement_wall_sides": 3}, 3 * 3),
        ({"basement_wall_sides": None}, None),
        ({"basement_wall_sides": 4, "base_storey": "B"}, 4 * 3),
        ({"basement_wall_sides": 4, "base_storey": "1"}, 3 * 3),
        ({"basement_wall_sides": 4, "top_storey": "1"}, 3 * 3),
        ({"base_storey": "Z", "base_offset_m": 1}, 4 * 3),
    ],
)
def test_a_declared_base_or_top_lowers_the_height_only_as_far_as_the_code_allows(fields, expected):
    assert known(height, BOX.declaring(**fields)) == expected


@pytest.mark.parametrize(("period", "expected"), [(0.05, (0.4 + 0.6 * 0.05 / 0.1) * 0.4), (7, 0.2 * 6 / 7**2)])
def test_a_very_stiff_and_a_very_tall_building_take_the_outer_branches(period, expected):
    # At 210 m, 4.7.3.2 allows a period of 1.4 × 0.1 × 210^0.75 = 7.7 s.
    building = with_results(grid((0, 5), (0, 5), "Z 1 2 3 4 5 6").changing("storeys", height_m=30))
    found = Run(analysing(building, period_s=period).submission())[elastic_acceleration]
    assert (found.low, found.high) == (pytest.approx(expected), pytest.approx(expected))


@pytest.mark.parametrize("rule", ["TBDY-2.3.4.1", "TBDY-3.6.1"])
def test_the_simplified_method_uses_neither_the_spectrum_nor_the_classes_of_irregularity(rule):
    assert with_results(BOX).audit(rule).definitions
    assert not BOX.audit(rule).definitions


@pytest.mark.parametrize(("sides", "expected"), [(2, [1, 0, 0, 0]), (3, [0, 1, 0, 0])])
def test_the_first_storey_stands_on_the_base(sides, expected):
    found = Run(BOX.declaring(basement_wall_sides=sides).submission())[is_first_storey]
    assert list(found.low) == list(found.high) == expected
