"""The columns of slab bars, and the tables of foundations."""

from math import pi

import pytest

from auditor.submission.readers import read_path
from auditor.submission.validate import validate
from auditor.submission.writer import write_csv_folder
from tests.auditor.submission.samples import edited, only_problem, sample

FOUNDATIONS = {
    "footings": "footing,kind,x1_m,y1_m,x2_m,y2_m,thickness_mm\nT1,pad,-1,-1,1,1,500\nT2,pad,4,-2,6,0,500",
    "foundation_beams": "beam,kind,x1_m,y1_m,x2_m,y2_m,b_mm,h_mm\nTK1,strip,0,0,5,0,400,900",
}


@pytest.mark.parametrize(
    ("table", "cells", "expected"),
    [
        ("slabs", {"bars_x": "0"}, "expected"),
        ("slabs", {"bent_x": "3Ø10"}, "expected"),
        ("slabs", {"use": "balcon"}, "balcony"),
        ("slabs", {"rib_width_mm": "10"}, "10 cm is 100 mm"),
        ("slabs", {"cross_ribs": "1.5"}, "whole number"),
        ("building", {"sway": "braced"}, "prevented"),
        ("building", {"allowable_kpa": "2"}, "from 20"),
        ("footings", {"kind": ""}, "required"),
        ("footings", {"thickness_mm": "50"}, "50 cm is 500 mm"),
        ("footings", {"x2_m": "-1"}, "x1_m"),
        ("footings", {"mx_top_knm": "-120"}, "from 0"),
        ("foundation_beams", {"base_mm": "300"}, "no narrower"),
        ("foundation_beams", {"flange_mm": "950"}, "no thicker"),
    ],
)
def test_a_faulty_cell_is_named(table, cells, expected):
    problem = only_problem(edited(table, sample(**FOUNDATIONS), **cells))
    assert problem.place.column in (*cells, "value")
    assert expected in problem.describe("en")


def test_two_footings_cannot_share_a_name():
    assert "repeats row 2" in only_problem(edited("footings", sample(**FOUNDATIONS), footing="T2")).describe("en")


def test_spaced_bars_give_an_area_per_metre_and_zero_differs_from_empty():
    slab = validate(edited("slabs", bars_x="Ø10/200", top_west="0")).tables["slabs"].iloc[0]
    assert slab["bars_x.per_metre"] == pytest.approx(5 * pi * 10**2 / 4)
    assert slab["top_west.per_metre"] == 0
    assert slab[["top_east.per_metre"]].isna().all()


def test_they_are_written_and_read_back_whole(tmp_path):
    raw = edited("slabs", sample(**FOUNDATIONS), bent_x="Ø10/360", top_west="0", use="garage")
    write_csv_folder(raw, tmp_path)
    assert validate(read_path(tmp_path)).digest == validate(raw).digest != validate(sample(**FOUNDATIONS)).digest
