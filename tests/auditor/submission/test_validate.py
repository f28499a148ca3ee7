"""What a sound submission becomes."""

import math
from collections import defaultdict
from pathlib import Path

import pandas as pd
import pytest

from auditor.submission.contract import TABLES
from auditor.submission.problems import Place
from auditor.submission.readers import read_path
from auditor.submission.validate import validate
from tests.auditor.submission.samples import edited, only_problem, problems_of, sample, sound_digest
from tests.shared_files import shared


def first_row(table, **cells):
    submission = validate(edited(table, **cells))
    frame = submission.tables[table]
    return frame.iloc[
        next(at for at in frame.index if table == "building" or submission.place(table, at, "x").row == 2)
    ]


@pytest.mark.parametrize(
    ("case", "counts"),
    [
        ("frame", {"columns": 12 * 4, "beams": 17 * 4, "slabs": 6 * 4 + 3, "walls": 0}),
        ("wall-frame", {"columns": 12 * 5, "walls": 6 * 5, "slabs": 16 * 5}),
    ],
)
def test_the_reference_cases_are_expanded(case, counts):
    tables = validate(read_path(shared(f"cases/{case}"))).tables
    assert {name: len(tables[name]) for name in counts} == counts


@pytest.mark.parametrize("members", [{}, dict.fromkeys(["axes", "columns", "walls", "beams", "slabs"])])
def test_every_table_has_every_column_with_its_type(members):
    tables = validate(sample(**members)).tables
    for name, table in TABLES.items():
        frame = tables[name]
        assert isinstance(frame.index, pd.RangeIndex)
        for column in table.columns:
            assert frame[column.name].dtype == (float if column.kind in ("number", "whole", "concrete") else object)
        assert all(frame[part].dtype == float for part in frame if "." in part)
        assert not table.holds_members or frame["level"].dtype == "int64"


def test_a_header_only_table_is_empty():
    assert validate(sample(beams="beam,storey")).tables["beams"].empty


def test_members_are_ordered_by_level_then_name():
    columns = validate(sample()).tables["columns"]
    assert list(zip(columns["column"], columns["storey"], columns["level"], strict=True)) == [
        *[("S10", "B", -1), ("S2", "Z", 0), ("S10", "Z", 0)],
        *[("S2", "1", 1), ("S10", "1", 1), ("S10", "2", 2)],
    ]


def test_only_angle_drop_and_slope_have_defaults():
    column, beam, axis = first_row("columns"), first_row("beams"), first_row("axes")
    assert (column["angle_deg"], beam["drop_mm"], axis["slope"]) == (0, 0, 0)
    assert all(math.isnan(column[name]) for name in ("concrete", "cover_mm", "steel.yield", "legs_y"))
    assert column["steel"] is None
    assert beam["top_2"] is None
    assert math.isnan(beam["top_2.area"])


@pytest.mark.parametrize("typed", ["2Ø14+3Ø16", "3ø16 + 2φ14", "3Φ16+2∅14", "1f16+2F14+2 Ø 16"])
def test_bars(typed):
    beam = first_row("beams", top_1=typed)
    assert [beam[f"top_1{part}"] for part in ("", ".count", ".largest", ".smallest")] == ["3Ø16+2Ø14", 5, 16, 14]
    assert beam["top_1.area"] == pytest.approx(3 * 201.062 + 2 * 153.938, rel=1e-5)


@pytest.mark.parametrize("typed", ["0", 0, 0.0])
def test_no_bars_is_not_an_empty_cell(typed):
    beam = first_row("beams", top_1=typed)
    assert [beam[f"top_1{part}"] for part in ("", ".area", ".count", ".largest", ".smallest")] == ["0", 0, 0, 0, 0]


@pytest.mark.parametrize(
    ("typed", "middle", "end"), [("Ø10/150/90", 150, 90), ("f10/90/150", 150, 90), ("Ø10/90", 90, 90)]
)
def test_ties(typed, middle, end):
    column = first_row("columns", ties=typed)
    assert [column[f"ties.{part}"] for part in ("diameter", "spacing", "end_spacing")] == [10, middle, end]


@pytest.mark.parametrize(
    ("table", "column", "typed", "value"),
    [
        ("building", "concrete", "C30/37", 30),
        ("building", "concrete", "c 25", 25),
        ("building", "steel", "b 500c", "B500C"),
        ("building", "system", "Wall-Frame", "wall_frame"),
        ("building", "ductility", "HİGH", "high"),
        ("building", "soil_class", "zc", "ZC"),
        ("building", "top_storey", 2.0, "2"),
        ("building", "base_storey", "z", "Z"),
        ("beams", "beam", "NA", "NA"),
        ("beams", "beam", "None", "None"),
        ("beams", "storey", "1.0", "1"),
        ("beams", "x2_m", "\u00a05,25 ", 5.25),
        ("beams", "x2_m", "5.250", 5.25),
        ("beams", "x1_m", "−1,2", -1.2),
        ("beams", "drop_mm", 1.125, 1.125),
        ("beams", "h_mm", "512.125", 512.125),
    ],
)
def test_unambiguous_spellings(table, column, typed, value):
    assert first_row(table, **{column: typed})[column] == value


def test_steel_gives_its_yield_strength():
    assert first_row("building", steel="S220")["steel.yield"] == 220


def test_an_outline_becomes_corners():
    no_rectangle = dict.fromkeys(["x1_m", "y1_m", "x2_m", "y2_m"])
    slab = first_row("slabs", outline_m="0 0; 4,5 0; 0 3.5; 0 0;", **no_rectangle)
    assert slab["outline_m"] == ((0, 0), (4.5, 0), (0, 3.5))


def test_a_bad_design_is_not_an_input_error():
    validate(edited("columns", bx_mm=150, by_mm=150, bars="4Ø8", bars_x=2, bars_y=2, ties="Ø6/500"))


def in_centimetres():
    raw = edited("columns", ties="Ø10/10/15")
    raw.tables["columns"].rows[1][9] = "Ø8/20/8"
    return edited("beams", edited("walls", raw, web_vertical="Ø12/20"), stirrups="Ø8/10/20")


def test_spacings_in_centimetres_give_the_same_tables_and_a_note():
    submission = validate(in_centimetres())
    assert submission.digest == sound_digest()
    assert submission.tables["walls"]["web_vertical.spacing"][0] == 200
    assert "in cm" in submission.notes[-1].en
    assert "in mm" in validate(sample()).notes[-1].en


def test_a_declared_spacing_unit_settles_45():
    raw = edited("walls", in_centimetres(), web_vertical="Ø12/45")
    assert only_problem(raw).value == "Ø12/45"
    assert validate(raw, {"spacing_unit": "cm"}).tables["walls"]["web_vertical.spacing"][0] == 450


def test_a_declared_spacing_unit_that_cannot_be_right_is_refused():
    assert len(problems_of(in_centimetres(), {"spacing_unit": "mm"})) == 4
    assert len(problems_of(sample(), {"spacing_unit": "cm"})) == 4


def test_the_digest_ignores_row_order_and_ranges_but_no_value():
    raw = sample()
    for table in raw.tables.values():
        table.rows.reverse()
    assert validate(raw).digest == sound_digest()
    split = edited("beams", storey="Z..Z")
    assert validate(split).digest == sound_digest()
    changes = [
        {"h_mm": 501},
        {"top_1": "3Ø16"},
        {"stirrups": "Ø8/100"},
        {"beam": "K2"},
        {"storey": "1"},
        {"top_2": "0"},
    ]
    assert len({sound_digest(), *(validate(edited("beams", **change)).digest for change in changes)}) == 7


def test_places_lead_back_to_the_typed_cell():
    submission = validate(sample(walls=None))
    assert submission.place("columns", 1, "bars.area") == Place("columns.csv", None, 3, "bars")
    assert submission.place("columns", 5, "level") == Place("columns.csv", None, 2, "storey")
    assert submission.place("building", 0, "steel.yield") == Place("building.csv", None, 5, "steel")
    assert submission.place("building", 0, "sd1") == Place("building.csv", None, None, "sd1")
    assert submission.place("walls", 0, "kind") == Place("walls.csv", None, None, "kind")


def test_overrides_replace_clear_and_are_noted():
    raw = sample()
    submission = validate(raw, {"concrete": "C35", "sds": "", "method": "general"})
    building = submission.tables["building"].iloc[0]
    assert (building["concrete"], building["method"]) == (35, "general")
    assert math.isnan(building["sds"])
    assert submission.place("building", 0, "concrete").file == "--set"
    assert "concrete: C30 → C35" in submission.notes[0].en
    assert "sds: 0.45 → (empty)" in submission.notes[1].en
    assert raw == sample()


@pytest.mark.parametrize("overrides", [{"metod": "general"}, {"method": "genell"}, {"colour": "red"}, {"sds": "9"}])
def test_overrides_are_validated(overrides):
    assert only_problem(sample(), overrides).place.file == "--set"


def test_the_manual_names_every_column_and_choice():
    page = "\n## ".join(file.read_text(encoding="utf-8") for file in (Path(__file__).parents[3] / "docs").glob("*.md"))
    sections = defaultdict(str)
    for section in page.split("\n## "):
        sections[section.split("\n")[0]] += section
    for name, table in TABLES.items():
        text = sections[f"`{name}`"] + (sections["Every member table"] if table.holds_members else "")
        for column in table.columns:
            assert f"`{column.name}`" in text, f"{name}.{column.name}"
            assert all(choice in page for choice in column.choices)
