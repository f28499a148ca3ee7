import pytest

from auditor.submission.problems import InputError
from auditor.submission.readers import read_path
from auditor.submission.validate import validate
from auditor.submission.writer import write_csv_folder
from tests.auditor.submission.samples import TABLES, edited, read_book, sample, workbook


@pytest.mark.parametrize(
    "cells",
    [
        *({"beam": name} for name in ("=1+1", " =A1", "@K", "-K1", "+K", "'=K", "'K", 'K "1", a', "K;1", 1.125, -1)),
        {"drop_mm": 1.125, "x1_m": 0.1 + 0.2, "y1_m": -1e-7, "top_2": None, "top_mid": 0, "d_mm": float("nan")},
    ],
)
def test_reading_back_gives_the_same_digest(tmp_path, cells):
    raw = edited("building", edited("beams", **cells), cover_mm=25.125)
    written = write_csv_folder(raw, tmp_path / "new" / "folder")
    assert [file.stem for file in written] == list(TABLES)
    assert validate(read_path(written[0].parent)).digest == validate(raw).digest


def test_formulas_are_guarded_and_numbers_are_not(tmp_path):
    write_csv_folder(edited("beams", beam="=1+1", x1_m=-2.5), tmp_path)
    content = (tmp_path / "beams.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbfbeam,")
    assert b"\n'=1+1,Z,-2.5," in content


def test_nothing_is_written_beside_an_existing_table(tmp_path):
    (tmp_path / "Walls.csv").write_text("mine")
    with pytest.raises(InputError, match=r"Walls\.csv"):
        write_csv_folder(sample(walls=None), tmp_path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_a_cell_without_a_value_is_not_written_as_empty(tmp_path):
    book = workbook()
    book["columns"]["K2"] = "=2+2"
    with pytest.raises(InputError, match="no stored value"):
        write_csv_folder(read_book(book, tmp_path), tmp_path / "out")


def test_a_file_in_place_of_the_folder(tmp_path):
    (tmp_path / "out").touch()
    with pytest.raises(InputError, match="cannot write"):
        write_csv_folder(sample(), tmp_path / "out")
