"""Files that are saved differently, damaged, or no model at all."""

import subprocess
import sys
from pathlib import Path

import pytest

from auditor.importers import import_model, is_model
from auditor.submission.problems import InputError
from tests.auditor.importers.st4_text import import_text, model_text


def test_models_are_known_by_their_suffix_in_any_case():
    names = ["a.st4", "A.ST4", "a.b.St4", "a.gpr", "a.xlsx", "st4"]
    assert [is_model(Path(name)) for name in names] == [True, True, True, False, False, False]


def test_a_format_loads_its_library_only_when_it_is_read():
    code = "import sys, auditor.importers; sys.exit(bool({'ifcopenshell', 'openpyxl', 'xlrd'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[3]).returncode == 0


@pytest.mark.parametrize("encoding", ["cp1254", "utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r", " \n"])
def test_encodings_and_line_ends_change_nothing(tmp_path, encoding, line_end):
    assert import_text(tmp_path, model_text().replace("\n", line_end), encoding) == import_text(tmp_path, model_text())


def test_a_file_cut_at_any_line_is_refused_there(tmp_path):
    lines = model_text().splitlines()
    for count in range(1, len(lines)):
        with pytest.raises(InputError) as refusal:
            import_text(tmp_path, "\n".join(lines[:count]))
        assert refusal.value.describe("en").startswith("small.ST4")
        assert f"row {count}: The file is cut short" in refusal.value.describe("en")
        assert f"satır {count}: Dosya yarıda kesilmiş" in refusal.value.describe("tr")


@pytest.mark.parametrize("content", [b"", b"column,storey\nS1,Z\n", b"PK\x03\x04\x00\x81\xff", b"\xff\xfe\x00"])
def test_a_foreign_file_is_refused(tmp_path, content):
    (tmp_path / "other.st4").write_bytes(content)
    with pytest.raises(InputError, match=r"other\.st4, row 1: .*Not a STA4CAD model"):
        import_model(tmp_path / "other.st4")


@pytest.mark.parametrize(("name", "message"), [("absent.st4", "no such file"), ("a.txt", "Not a model file")])
def test_an_absent_file_or_another_format_is_refused(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        import_model(tmp_path / name)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("201,30,60,145", "201,30,6O,145", "must be a number"),
        ("201,30,60,145", "201,30,nan,145", "must be a number"),
        ("201,30,60,145", "201,0,60,145", "greater than zero"),
        ("201,30,60,145", "901,30,60,145", "storey that the model does not have"),
        ("201,30,60,145,2001", "201,30,60,145,2009", "No straight axis"),
        ("201,30,60,145,2001", "201,30,60,145,1001", "do not cross"),
        ("201,30,60,145,2001,1001", "201,30,60,145,2001,1002", "same point"),
        ("201,15,.5", "201,15,0,5", "29 fields instead of 28"),
        ("201,15,.5,.2,0,0,0,0,1001", "201,15,.5,.2,0,0,0,0,1002", "enclose no area"),
        ("204,40,40", "209,40,40", "no position"),
        ("6.5,2,.3", "2.5,2,.3", "above the one below"),
        ("2,2,100,100", "2,2,0,100", "100 or 1000"),
    ],
)
def test_a_damaged_line_is_named(tmp_path, old, new, message):
    text = model_text()
    with pytest.raises(InputError, match=message) as refusal:
        import_text(tmp_path, text.replace(old, new))
    assert refusal.value.problems[0].place.row == text[: text.index(old)].count("\n") + 1


def test_a_lost_line_within_a_section_is_never_read_past(tmp_path):
    lines = model_text().splitlines()
    for lost in range(lines.index("/Story/"), lines.index("/Windows/")):
        with pytest.raises(InputError):
            raw = import_text(tmp_path, "\n".join(lines[:lost] + lines[lost + 1 :]))
            pytest.fail(f"read without line {lost + 1}: {raw.notes}")
