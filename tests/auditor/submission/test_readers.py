"""The same submission, as files and DataFrames really arrive."""

import datetime
import io
import subprocess
import sys
import zipfile
from contextlib import suppress

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.submission.problems import InputError, Place
from auditor.submission.readers import read_frames, read_path
from auditor.submission.validate import validate
from tests.auditor.submission.samples import (
    TABLES,
    only_problem,
    problems_of,
    read_book,
    save_folder,
    sound_digest,
    workbook,
)


def turkish_excel(text):
    return text.replace(",", ";").replace(".", ",").replace(",,", "..").replace("\n", "\r\n")


def each_cell(change):
    return lambda text: "\n".join(",".join(map(change, line.split(","))) for line in text.splitlines())


SAVED_AS = {
    "bom": (str, "utf-8-sig"),
    "utf-16 with tabs": (lambda text: text.replace(",", "\t"), "utf-16"),
    "utf-16 without a mark": (str, "utf-16-be"),
    "turkish excel": (turkish_excel, "cp1254"),
    "declared separator": (lambda text: "sep=;\r\n" + turkish_excel(text), "utf-8"),
    "padded": (each_cell(" {} ".format), "utf-8"),
    "quoted and padded": (each_cell(' "{}" '.format), "utf-8"),
    "quoted decimal commas": (each_cell(lambda cell: f'"{turkish_excel(cell)}"'), "utf-8"),
    "empty rows": (lambda text: "\n" + text.replace("\n", "\n\n,,\n"), "utf-8"),
    "trailing separators": (lambda text: (text + "\n").replace("\n", ",,\n"), "utf-8"),
    "capital headers": (lambda text: text.split("\n")[0].upper().replace("I", "İ") + text[text.index("\n") :], "utf-8"),
    "title": (lambda text: "Proje, 2. blok;;\n" + turkish_excel(text), "utf-8"),
}


@pytest.mark.parametrize("way", SAVED_AS)
def test_csv_saved_in_any_usual_way(tmp_path, way):
    assert validate(read_path(save_folder(tmp_path, *SAVED_AS[way]))).digest == sound_digest()


def test_rows_are_numbered_as_in_a_spreadsheet(tmp_path):
    problem = only_problem(read_path(save_folder(tmp_path, axes="\naxis,x_m\n\n1,abc")))
    assert problem.place == Place("axes.csv", None, 4, "x_m")


def test_file_names_in_any_case_and_other_files(tmp_path):
    (save_folder(tmp_path) / "building.csv").rename(tmp_path / "BUİLDİNG.CSV")
    for name in ("metraj.csv", "plan.pdf", "._beams.csv"):
        (tmp_path / name).write_bytes(b"\0\1")
    submission = validate(read_path(tmp_path))
    assert submission.digest == sound_digest()
    assert "metraj.csv" in submission.notes[0].en


@pytest.mark.parametrize(
    ("table", "name"),
    [("columns", "colums.csv"), ("storeys", "stories.csv"), ("beams", "beams - Kopya.csv"), ("walls", "walls.txt")],
)
def test_a_misnamed_table_is_never_passed_over(tmp_path, table, name):
    (save_folder(tmp_path) / f"{table}.csv").rename(tmp_path / name)
    problem = only_problem(read_path(tmp_path))
    assert problem.place == Place(name)
    assert table in problem.message.en


@pytest.mark.parametrize(
    "content",
    [
        b"PK\x03\x04\0\0\x81",
        b'axis,x_m,note\n1,0,"open\n2,5,',
        b'axis,x_m,note\n1,0,"\n2,5,"\n',
        "axis,x_m\nØ,0\n".encode() + "Ş,1".encode("cp1254"),
    ],
)
def test_an_unreadable_file_is_reported_with_the_other_faults(tmp_path, content):
    save_folder(tmp_path, building="field,value\nsds,abc")
    (tmp_path / "axes.csv").write_bytes(content)
    assert sorted(problem.place.file for problem in problems_of(read_path(tmp_path))) == ["axes.csv", "building.csv"]


@pytest.mark.parametrize(("name", "exists"), [("yok", False), ("a.xls", True), ("a.csv", True), ("a.xlsx", True)])
def test_a_path_that_is_no_submission(tmp_path, name, exists):
    if exists:
        (tmp_path / name).write_text("text")
    with pytest.raises(InputError) as caught:
        read_path(tmp_path / name)
    assert caught.value.problems[0].place == Place(name)


@settings(max_examples=60, deadline=None)
@given(st.binary() | st.text('axis_my,;\t"\n\r01.').map(str.encode))
def test_any_bytes_give_a_submission_or_an_input_error(tmp_path_factory, content):
    folder = save_folder(tmp_path_factory.mktemp("bytes"), columns=None, walls=None, beams=None, slabs=None)
    (folder / "axes.csv").write_bytes(content)
    with suppress(InputError):
        validate(read_path(folder))


def test_a_folder_is_read_without_importing_openpyxl(tmp_path):
    script = "import sys, pathlib, auditor.submission.readers as r; r.read_path(pathlib.Path(sys.argv[1]));"
    subprocess.run(
        [sys.executable, "-c", script + "assert 'openpyxl' not in sys.modules", save_folder(tmp_path)], check=True
    )


def test_a_workbook(tmp_path):
    book = workbook()
    book.create_sheet("Kapak")["A1"] = "=1+1"
    book["axes"].insert_rows(1, 2)
    book["axes"]["A1"] = "Akslar"
    book["axes"].merge_cells("A1:C1")
    submission = validate(read_book(book, tmp_path))
    assert submission.digest == sound_digest()
    assert submission.place("axes", 1, "y_m") == Place("proje.xlsx", "axes", 5, "y_m")


@pytest.mark.parametrize(
    ("value", "expected"),
    [("=2+2", "no stored value"), ("#REF!", "spreadsheet error"), (datetime.date(2024, 5, 2), "date")],
)
def test_workbook_cells_without_a_usable_value(tmp_path, value, expected):
    book = workbook()
    book["columns"]["K2"] = value
    problem = only_problem(read_book(book, tmp_path))
    assert problem.place == Place("proje.xlsx", "columns", 2, "legs_x")
    assert expected in problem.message.en


def with_formula_result(folder, cell):
    """A workbook whose formula in columns!K2 has a stored result, which openpyxl itself cannot write."""
    book, saved, path = workbook(), io.BytesIO(), folder / "proje.xlsx"
    book["columns"]["K2"] = "=2+2"
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            before, found, after = source.read(name).partition(b'<c r="K2"><f>')
            target.writestr(name, before + cell + after.partition(b"</c>")[2] if found else before)
    return read_path(path)


def test_a_formula_counts_as_its_stored_result(tmp_path):
    assert validate(with_formula_result(tmp_path, b'<c r="K2"><f>2+2</f><v>4</v></c>')).digest == sound_digest()
    blank = validate(with_formula_result(tmp_path, b'<c r="K2" t="str"><f>""</f><v></v></c>'))
    assert pd.isna(blank.tables["columns"]["legs_x"][0])
    placeholder = with_formula_result(tmp_path, b'<c r="K2"><f>2+2</f><v>0</v></c>')
    assert "no stored value" in only_problem(placeholder).message.en


def test_a_cell_merged_across_columns_is_not_taken_for_an_empty_one(tmp_path):
    book = workbook()
    book["columns"].merge_cells("J2:K2")
    assert only_problem(read_book(book, tmp_path)).place == Place("proje.xlsx", "columns", 2, "legs_x")


def test_a_workbook_named_in_capitals(tmp_path):
    workbook().save(tmp_path / "PROJE.XLSX")
    assert validate(read_path(tmp_path / "PROJE.XLSX")).digest == sound_digest()


def test_an_empty_file_is_an_empty_table_with_a_note(tmp_path):
    submission = validate(read_path(save_folder(tmp_path, walls="")))
    assert submission.tables["walls"].empty
    assert submission.notes[0].en.startswith("walls.csv: entirely empty")


def test_a_misspelt_sheet(tmp_path):
    book = workbook()
    book["beams"].title = "beam"
    assert only_problem(read_book(book, tmp_path)).place == Place("proje.xlsx", "beam")


def frames():
    return {name: pd.read_csv(io.StringIO(text)) for name, text in TABLES.items()}


@pytest.mark.parametrize(
    "change",
    [
        lambda frame: frame,
        lambda frame: frame.convert_dtypes(),
        lambda frame: frame.astype("category"),
        lambda frame: frame.set_index(frame.columns[0]),
        lambda frame: frame.astype(dict.fromkeys(frame.select_dtypes("number"), "float32")),
        lambda frame: frame.iloc[::-1],
    ],
)
def test_dataframes_are_read_and_left_alone(change):
    given = {name: change(frame) for name, frame in frames().items()}
    assert validate(read_frames(given)).digest == sound_digest()
    for name, frame in frames().items():
        pd.testing.assert_frame_equal(given[name], change(frame))


def test_faults_in_dataframes():
    given = frames() | {"slabs": [1], "wals": pd.DataFrame()}
    given["columns"] = given["columns"].assign(legs_x=[4, 2.5])
    places = {problem.place for problem in problems_of(read_frames(given))}
    assert places == {Place("slabs"), Place("wals"), Place("columns", None, 3, "legs_x")}
