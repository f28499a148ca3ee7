"""Impossible and ambiguous data: one error for one fault, in the right cell."""

import datetime
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pandera.config import config_context

from auditor.submission.contract import TABLES
from auditor.submission.model import Submission
from auditor.submission.problems import InputError, Place
from auditor.submission.validate import validate
from tests.auditor.submission import samples
from tests.auditor.submission.samples import edited, only_problem, problems_of, sample

NO_SIDES = {"bx_mm": "", "by_mm": ""}
NO_CORNERS = dict.fromkeys(["x1_m", "y1_m", "x2_m", "y2_m"], "")

# The first cell of each case is the one to be blamed.
FAULTS = [
    ("columns", {"storey": "7"}, "unknown storey"),
    ("columns", {"storey": "-1"}, "unknown storey"),
    ("columns", {"storey": "Z..9"}, "unknown storey"),
    ("columns", {"storey": "2..Z"}, "expected Z..2"),
    ("columns", {"column": ""}, "required"),
    ("columns", {"x_m": ""}, "required"),
    ("columns", {"legs_x": "2.5"}, "whole number"),
    ("columns", {"x_m": "inf"}, "finite"),
    ("columns", {"x_m": float("inf")}, "finite"),
    ("columns", {"x_m": "1e999"}, "finite"),
    ("columns", {"angle_deg": "nan"}, "finite"),
    ("columns", {"x_m": "1_0"}, "finite"),
    ("columns", {"x_m": True}, "finite"),
    ("columns", {"bx_mm": "45"}, "centimetres: 45 cm is 450 mm"),
    ("columns", {"bx_mm": "0.4"}, "metres: 0.4 m is 400 mm"),
    ("columns", {"bx_mm": "1.250"}, "1250 or 1.25"),
    ("columns", {"confined_mm": "1,250"}, "1250 or 1.25"),
    ("columns", {"confined_mm": 1.25}, "metres"),
    ("columns", {"bars": "12Ø20"}, "= 10"),
    ("columns", {"bars": "0"}, "= 10"),
    ("columns", {"bars_x": "6", "bars_y": ""}, "need 12 bars"),
    ("columns", {"bars": "10Ø200"}, "4 to 50"),
    ("columns", {"bars": "10Ø3"}, "4 to 50"),
    ("columns", {"bars": "10x20"}, "like 8Ø16"),
    ("columns", {"bars": "200Ø50", "bars_x": "", "bars_y": ""}, "less steel"),
    ("columns", {"ties": "Ø10"}, "like Ø12/200"),
    ("columns", {"ties": "Ø60/100"}, "4 to 50"),
    ("columns", {"ties": "Ø10/10/15"}, "unclear"),
    ("columns", {"ties": "Ø10/10/150"}, "unclear"),
    ("columns", {"bx_mm": "", "by_mm": ""}, "exactly one section"),
    ("columns", {"by_mm": ""}, "exactly one section"),
    ("columns", {"diameter_mm": "500"}, "exactly one section"),
    ("columns", {"outline_mm": "0 0; 40 0; 40 50; 0 50", **NO_SIDES}, "centimetres"),
    ("columns", {"outline_mm": "0 0; 1.250 0; 0 500", **NO_SIDES}, "1250 or 1.25"),
    ("columns", {"outline_mm": "0 0; 900 0; 900 200; 0 200", "cover_mm": 100, **NO_SIDES}, "no core"),
    ("columns", {"bx_mm": "200", "cover_mm": "90"}, "no core"),
    ("columns", {"concrete": "C37/30"}, "concrete class"),
    ("columns", {"concrete": "C300"}, "8 to 120"),
    ("columns", {"steel": "B42OC"}, '"B420C"'),
    ("columns", {"column": "#REF!"}, "spreadsheet error"),
    ("columns", {"column": "#BAŞV!"}, "spreadsheet error"),
    ("columns", {"column": "S1\nS2"}, "line break"),
    ("columns", {"x_m": datetime.datetime(2024, 5, 3)}, "date"),
    ("walls", {"x2_m": "0"}, "length is zero"),
    ("walls", {"kind": "basement", "storey": "B..Z"}, "storey Z"),
    ("walls", {"kind": "basment"}, '"basement"'),
    ("walls", {"boundary_bars": "90Ø50", "boundary_mm": "500"}, "less steel"),
    ("beams", {"x2_m": "0"}, "length is zero"),
    ("beams", {"d_mm": "500"}, "less than h_mm"),
    ("beams", {"top_2": "40Ø50", "bottom_2": "39Ø50"}, "less steel"),
    ("slabs", {"y2_m": "0"}, "no area"),
    ("slabs", {"y2_m": ""}, "either"),
    ("slabs", NO_CORNERS, "either"),
    ("slabs", {"outline_m": "0 0; 1 0; 0 1"}, "either"),
    ("slabs", {"outline_m": "0 0; 1 1; 2 2", **NO_CORNERS}, "no area"),
    ("slabs", {"outline_m": "0 0; 4 3; 4 0; 0 1", **NO_CORNERS}, "crosses"),
    ("slabs", {"outline_m": "0,0; 4,0; 4,3", **NO_CORNERS}, "three or more"),
    ("slabs", {"topping_mm": "200"}, "no thicker"),
    ("axes", {"x_m": ""}, "exactly one"),
    ("axes", {"x_m": "0", "y_m": "1"}, "exactly one"),
    ("storeys", {"height_m": "280"}, "280 cm is 2.8 m"),
    ("storeys", {"height_m": "2800"}, "2800 mm is 2.8 m"),
    ("storeys", {"level": "-1.5"}, "whole number"),
]


@pytest.mark.parametrize(("table", "cells", "expected"), FAULTS)
def test_a_fault_is_reported_once_in_its_cell(table, cells, expected):
    problem = only_problem(edited(table, **cells))
    assert problem.place == Place(f"{table}.csv", None, 2, next(iter(cells)))
    assert expected in problem.message.en
    assert problem.message.tr != problem.message.en
    assert "{" not in problem.message.tr + problem.message.en


def test_all_faults_are_reported_together_in_reading_order():
    raw = edited("beams", edited("columns", bx_mm="abc", legs_x="2.5"), storey="9")
    raw.tables["columns"].rows[1][4] = "45"
    found = [(each.place.file, each.place.row, each.value) for each in problems_of(edited("building", raw, sds="-1"))]
    assert found == [
        *[("building.csv", 7, "-1"), ("columns.csv", 2, "abc"), ("columns.csv", 2, "2.5")],
        *[("columns.csv", 3, "45"), ("beams.csv", 2, "9")],
    ]


def test_switching_pandera_off_does_not_let_faults_through():
    with config_context(validation_enabled=False):
        assert only_problem(edited("columns", legs_x="2.5"))


@pytest.mark.parametrize("storey", ["Z", "*", "B..Z", "1..2"])
def test_a_member_given_twice_in_a_storey(storey):
    problem = only_problem(edited("columns", column="S2", storey=storey))
    assert (problem.place.row, problem.value) == (3, "S2")
    assert "row 2" in problem.message.en


def test_a_member_may_change_between_storeys():
    assert len(validate(edited("columns", column="S2", storey="2")).tables["columns"]) == 3


@pytest.mark.parametrize(
    ("rows", "row", "expected"),
    [
        ("Z,0,3\n1,0,3", 3, "repeats row 2"),
        ("Z,0,3\nZ,1,3", 3, "repeats row 2"),
        ("Z,0,3\n2,2,3", 3, "expected 1 after 0"),
        ("1,1,3\n2,2,3", 2, "no ground storey"),
        ("Z,0,3\n1..3,1,3", 3, "one row for each storey"),
        ("Z,0,3\n,1,3", 3, "required"),
        (",,", None, "empty"),
    ],
)
def test_faulty_storeys(rows, row, expected):
    problem = only_problem(
        sample(storeys=f"storey,level,height_m\n{rows}", columns=None, walls=None, beams=None, slabs=None)
    )
    assert problem.place.row == row
    assert expected in problem.message.en


def test_a_repeated_axis():
    assert "repeats row 2" in only_problem(edited("axes", axis="A")).message.en


@pytest.mark.parametrize("fields", [{"base_storey": "9"}, {"top_storey": "*"}, {"base_storey": "1", "top_storey": "Z"}])
def test_faulty_base_and_top(fields):
    assert only_problem(edited("building", **fields)).place.column == next(iter(fields))


@pytest.mark.parametrize("table", ["building", "storeys"])
def test_a_required_table_is_absent(table):
    assert only_problem(sample(**{table: None})).place == Place(f"{table}.csv")


@pytest.mark.parametrize(
    ("table", "right", "wrong"),
    [
        ("columns", "bx_mm", "bx_m"),
        ("columns", "by_mm", "by"),
        ("columns", "storey", "story"),
        ("columns", "ties", "tie"),
        ("storeys", "height_m", "heigth_m"),
        ("building", "concrete", "concret"),
        ("building", "value", "valeu"),
    ],
)
def test_a_misspelt_name_is_given_with_the_nearest(table, right, wrong):
    problem = only_problem(sample(**{table: samples.TABLES[table].replace(right, wrong)}))
    assert problem.value == wrong
    assert f'"{right}"' in problem.message.en
    assert f'"{right}"' in problem.message.tr


@pytest.mark.parametrize("table", ["columns", "building"])
def test_a_name_that_resembles_nothing_is_ignored_with_a_note(table):
    submission = validate(edited(table, pafta="x"))
    assert "pafta" in submission.notes[0].tr
    assert submission.digest == samples.sound_digest()


@pytest.mark.parametrize(
    ("table", "text", "row", "expected"),
    [
        ("axes", "axis,x_m,X_M\n1,0,1", 1, "repeated"),
        ("axes", "axis,x_m\n1,4,5", 2, "3 cells and the header 2"),
        ("axes", "axis,x_m,y_m\n1,4,,", 2, "4 cells and the header 3"),
        ("axes", "axis,x_m,\n1,4,5", 2, "no header"),
        ("axes", "x_m,y_m\n1,", 1, "required column"),
        ("storeys", "Z,0,3\n1,1,3", 1, "expected the header row"),
        ("building", "field,value\nsds,1\nSDS,1", 3, "repeated"),
        ("building", "field,value\n,1", 2, "no field name"),
        ("building", "method,general\nsds,1", 1, '"field" and "value"'),
    ],
)
def test_faulty_layout(table, text, row, expected):
    problem = only_problem(sample(**{table: text}))
    assert problem.place.row == row
    assert expected in problem.message.en


OPTIONAL_TABLES = {
    "wall_openings": "opening,storey,x_m,y_m,width_mm,height_mm\nB1,B,2,0,600,600",
    "tie_beams": "tie_beam,x1_m,y1_m,x2_m,y2_m,b_mm,h_mm\nBK1,0,0,5,0,300,500",
    "footings": "footing,kind,x1_m,y1_m,x2_m,y2_m,thickness_mm\nT1,pad,-1,-1,1,1,500",
    "foundation_beams": "beam,kind,x1_m,y1_m,x2_m,y2_m,b_mm,h_mm\nTK1,strip,0,0,5,0,400,900",
    "column_forces": "member,storey,case,n_kn,vx_kn\nS10,Z,EX,-20,40\nS10,Z,G,500,0",
    "beam_forces": "beam,storey,case,v_1_kn,v_2_kn\nK1,Z,G,50,-50",
    "analysis": "direction,r,d,period_s\nx,7,2.5,0.4",
    "storey_results": "case,storey,drift_max_mm,drift_min_mm\nEX+,Z,2,1",
}
COLUMNS = [(name, column) for name, table in TABLES.items() for column in table.names]
CELLS = st.text() | st.text("0123456789Ø/+-.,; *ZBCe{}", max_size=14) | st.floats() | st.integers() | st.none()


@settings(max_examples=150, deadline=None)
@given(st.lists(st.tuples(st.sampled_from(COLUMNS), CELLS), min_size=1, max_size=4))
def test_any_cell_gives_a_submission_or_an_input_error(changes):
    raw = sample(**OPTIONAL_TABLES)
    for (table, column), cell in changes:
        edited(table, raw, **{column: cell})
    with suppress(InputError):
        assert isinstance(validate(raw), Submission)
