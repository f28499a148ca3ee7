"""`auditor template`, and `auditor import` into a workbook."""

import pytest
from openpyxl import load_workbook

from auditor.cli import main
from auditor.importers import read_submission
from auditor.submission.glossary import is_example
from auditor.submission.problems import InputError
from auditor.submission.template import NEEDED
from auditor.submission.validate import validate
from tests.auditor.importers.e2k_text import model_text


@pytest.fixture
def model(tmp_path):
    (tmp_path / "a.e2k").write_text(model_text().replace('"C1"', '"=1+1"'), encoding="utf-8")
    return tmp_path / "a.e2k"


@pytest.mark.parametrize(("language", "sheet", "choice"), [("tr", "Perdeler", "bodrum"), ("en", "walls", "basement")])
def test_the_template_has_units_notes_lists_and_an_example(tmp_path, language, sheet, choice):
    assert main(["template", "--out", str(tmp_path / "a.xlsx"), "--lang", language]) == 0
    walls = load_workbook(tmp_path / "a.xlsx")[sheet]
    assert "mm" in walls["G1"].value
    assert all(cell.comment.text.partition("\n")[0] for cell in walls[1])
    assert any(choice in each.formula1 for each in walls.data_validations.dataValidation)
    assert is_example(walls["A2"].value)


@pytest.mark.parametrize("language", ["tr", "en"])
def test_the_example_is_never_audited(tmp_path, language):
    main(["template", "--out", str(tmp_path / "a.xlsx"), "--lang", language])
    with pytest.raises(InputError, match="expected a row per storey"):
        validate(read_submission(tmp_path / "a.xlsx"))
    book = load_workbook(tmp_path / "a.xlsx")
    book.worksheets[2].append(["Z", 0, 3])
    book.save(tmp_path / "a.xlsx")
    tables = validate(read_submission(tmp_path / "a.xlsx")).tables
    assert {name for name, frame in tables.items() if len(frame)} == {"building", "storeys"}


@pytest.mark.parametrize("language", ["tr", "en"])
def test_the_workbook_of_a_model_is_that_model_with_the_gaps_marked(tmp_path, model, language):
    assert main(["import", str(model), "--out", str(tmp_path / "a.xlsx"), "--lang", language]) == 0
    assert validate(read_submission(tmp_path / "a.xlsx")).digest == validate(read_submission(model)).digest
    headings, first = load_workbook(tmp_path / "a.xlsx").worksheets[4][1:2]
    marked = {
        head.comment.text.split(".")[-1][:-1] for head, cell in zip(headings, first, strict=True) if cell.fill == NEEDED
    }
    assert {"bars", "ties"} <= marked
    assert not {"bx_mm", "diameter_mm"} & marked
    assert (first[0].value, first[0].data_type) == ("=1+1", "s")


@pytest.mark.parametrize("command", ["template", "import"])
def test_a_file_is_overwritten_only_when_asked(tmp_path, model, command):
    (file := tmp_path / "a.xlsx").write_bytes(b"mine")
    arguments = [command, *([str(model)] if command == "import" else []), "--out", str(file)]
    assert (main(arguments), file.read_bytes()) == (2, b"mine")
    assert (main([*arguments, "--force"]), file.read_bytes()[:2]) == (0, b"PK")
