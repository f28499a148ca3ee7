"""What the tables of forces refuse and accept, and that every form of file holds them."""

import pandas as pd
import pytest

from auditor.submission.forces import load_of
from auditor.submission.readers import read_frames, read_path
from auditor.submission.validate import validate
from auditor.submission.writer import write_csv_folder
from tests.auditor.submission.samples import only_problem
from tests.buildings import ends, grid
from tests.forces import analysed, loading, with_case, without_case

FRAME = analysed(grid((0, 5), (0, 5), "Z"))
WALLED = analysed(grid(ys=(0, 5), storeys="Z", walls="A1-A2"))


def columns(case, building=FRAME, names="*", **cells):
    return loading(building, "column_forces", case, names, **cells)


def beams(names="*", **cells):
    return loading(FRAME, "beam_forces", "G", names, **cells)


@pytest.mark.parametrize(
    ("load", "names"),
    [
        ("G", "G g"),
        ("Q", "Q q2 QQ_QQ_"),
        ("EX", "EX EX+ EX-0.05 EXP exn EX_2"),
        ("RSY", "RSY RSY1"),
        ("W", "W WX WY-"),
        (None, "G2 DEAD WALL QUAKE EXTRA EQX EXY EZ2 SNOW G+Q+EX Q+EX"),
    ],
)
def test_the_names_of_cases(load, names):
    assert {load_of(name) for name in names.split()} == {load}


EXCHANGED = columns("EX", mx_bottom_knm=0, mx_top_knm=0, my_bottom_knm=50, my_top_knm=-50)
EXCHANGED = columns("EY", EXCHANGED, mx_bottom_knm=50, mx_top_knm=-50, my_bottom_knm=0, my_top_knm=0)


@pytest.mark.parametrize(
    ("building", "column", "words"),
    [
        (FRAME.changing("column_forces", "A1", member="A9"), "member", "no member of this name"),
        (FRAME.changing("beam_forces", "A1-A2", beam="A1"), "beam", "no member of this name"),
        (FRAME.adding("walls", "A1", **ends(10, 0, 13, 0)), "member", "more than one member"),
        (WALLED.adding("walls", "P", **ends(20, 0, 23, 0), group="A1-A2"), "member", "more than one member"),
        (FRAME.adding("column_forces", "A1", case="ex"), "case", "duplicate"),
        (with_case(FRAME, "beam_forces", "WALL", "G"), "case", "unknown load case"),
        (columns("G", n_kn=-500), "n_kn", "compression to be positive"),
        (with_case(FRAME, "column_forces", "C1", "G", -1, combination="seismic"), "n_kn", "compression to be positive"),
        (EXCHANGED, "mx_bottom_knm", "exchange the columns"),
        (columns("EY", columns("EX", mx_top_knm=50), my_top_knm=50), "mx_top_knm", "reverse the sign"),
        (beams(v_1_kn=-50, v_2_kn=50), "v_2_kn", "no downward load"),
        (beams(v_2_kn=50), "v_2_kn", "no downward load"),
        (with_case(FRAME, "beam_forces", "C1", "G", -1, combination="seismic"), "v_2_kn", "no downward load"),
        (beams(m_1_knm=40), "m_1_knm", "hogging to be negative"),
        (beams(m_2_knm=40), "m_2_knm", "hogging to be negative"),
    ],
)
def test_a_fault_is_reported_once_at_a_cell(building, column, words):
    problem = only_problem(read_frames(building.frames()))
    assert problem.place.column == column
    assert problem.place.row >= 2
    assert words in problem.message.en


@pytest.mark.parametrize(
    "building",
    [
        # A hanger, a cantilever from either end, a beam that another lifts, and pieces of a span.
        columns("G", names="A1", n_kn=-80),
        beams("A1-A2", v_2_kn=0, m_2_knm=0),
        beams("A1-A2", v_1_kn=0, m_1_knm=0),
        beams("A1-A2", v_1_kn=-5, v_2_kn=3, m_mid_knm=-60),
        beams("A1-A2 B1-B2", v_2_kn=20, m_2_knm=45),
        # Walls bend one way over a storey, and spectrum results have no signs.
        columns("EY", columns("EX", mx_bottom_knm=900, mx_top_knm=780), my_bottom_knm=900, my_top_knm=780),
        without_case(with_case(FRAME, "column_forces", "RSX", "EX", mx_top_knm=50), "column_forces", "EX"),
    ],
)
def test_true_results_that_look_odd_are_accepted(building):
    tables = validate(read_frames(building.frames())).tables
    assert [len(tables[name]) for name in ("column_forces", "beam_forces")] == [16, 16]


def test_csv_files_and_a_workbook_hold_every_table(tmp_path):
    building = with_case(WALLED, "column_forces", "-EX+0.9G", "G", combination="envelope", axes="own", vx_kn=-1.25)
    building = building.adding("tie_beams", "BK1", **ends(0, 5, 5, 5), b_mm=300, h_mm=500, stirrups="Ø8/200")
    frames = building.adding("wall_openings", "B1", x_m=2, y_m=0, width_mm=600, height_mm=600).frames()
    write_csv_folder(read_frames(frames), tmp_path / "csv")
    with pd.ExcelWriter(tmp_path / "proje.xlsx") as book:
        for name, frame in frames.items():
            frame.to_excel(book, sheet_name=name, index=False)
    digest = validate(read_frames(frames)).digest
    assert [validate(read_path(tmp_path / name)).digest for name in ("csv", "proje.xlsx")] == [digest, digest]
