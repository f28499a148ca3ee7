import json
from pathlib import Path

import pytest

from auditor.reporting.files import safe_name
from tests.auditor.cli.calls import SIZES, SOUND, THIN, written


@pytest.fixture
def thin(tmp_path):
    return written(THIN, tmp_path / "thin")


@pytest.mark.parametrize(
    ("building", "only", "status", "said"),
    [
        (SOUND, "17.4.1.1", 0, "No violation found, 0 items await the reviewer."),
        (THIN, "17.4.1.1", 1, "1 violation of 1 clause"),
        (SOUND.changing("columns", bars=None), "17.4.2.1", 3, "columns.bars (9)"),
        (SOUND, "17.1.3", 3, "no member was checked"),
    ],
)
def test_the_exit_status_is_the_verdict(call, tmp_path, building, only, status, said):
    done = call("check", written(building, tmp_path / "block"), "--only", only)
    assert (done.status, done.err) == (status, "")
    assert said in done.out
    assert f"Only these clauses were audited: {only}." in done.out


def test_both_reports_go_to_reports_and_the_summary_says_so(call, thin):
    done = call("check", thin, *SIZES)
    files = sorted(Path("reports").iterdir())
    assert [file.name for file in files] == ["thin.html", "thin.json"]
    assert all(f"Report: {file}" in done.out for file in files)


def test_out_and_format_choose_the_files(call, thin):
    call("check", thin, *SIZES, "--out", "a/b", "--format", "HTML")
    assert [file.name for file in Path("a/b").iterdir()] == ["thin.html"]


def test_json_is_printed_and_nothing_is_written(call, thin):
    done = call("check", thin, "--json", "--only", "17.4.1.1,17.1.4", "--only", "17.1.3", "--set", "method=preliminary")
    document = json.loads(done.out)
    assert (done.status, document["verdict"]) == (1, "fail")
    assert (document["only"], document["set"]) == (["17.4.1.1", "17.1.4", "17.1.3"], {"method": "preliminary"})
    assert not Path("reports").exists()


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--format", "html,docx"], "is no format"),
        (["--format", "doc"], '"doc" is no format'),
        (["--set", "method"], "expected FIELD=VALUE"),
        (["--set", "metod=general"], "method"),
        (["--only", "99"], "no clause has this number"),
        (["--only", ""], "no clause has this number"),
        (["--lang", "de"], "invalid choice"),
        (["--colour", "--lang=tr"], "tanınmayan argüman"),
    ],
)
def test_a_wrong_call_is_refused(call, thin, arguments, said):
    done = call("check", thin, *arguments)
    assert (done.status, done.out) == (2, "")
    assert said in done.err
    assert not Path("reports").exists()


def test_input_errors_come_together(call, tmp_path):
    faulty = SOUND.changing("columns", "A1", bx_mm=45).changing("beams", "A1-A2", legs=2.5)
    done = call("check", written(faulty, tmp_path / "faulty"), "--json")
    assert (done.status, done.out) == (2, "")
    assert "columns.csv, row 2, column bx_mm" in done.err
    assert "beams.csv, row 2, column legs" in done.err
    assert "Traceback" not in done.err


def test_a_folder_that_cannot_be_made(call, thin):
    Path("taken").write_text("a file")
    done = call("check", thin, *SIZES, "--out", "taken")
    assert done.status == 2
    assert "choose another with --out" in done.err
    assert "VIOLATIONS FOUND" in done.out


def test_a_report_that_is_open_elsewhere_is_named_as_old(call, thin, monkeypatch):
    replace = Path.replace

    def as_on_windows(draft, target):
        if target.suffix == ".html":
            raise PermissionError(13, "Access is denied")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    done = call("check", thin, *SIZES)
    assert done.status == 2
    assert "thin.html: the report was not written" in done.err
    assert "thin.html" not in done.out
    assert [file.name for file in Path("reports").iterdir()] == ["thin.json"]


def test_an_internal_error_is_no_verdict(call, thin, monkeypatch):
    monkeypatch.setattr("auditor.api.Result", lambda *_: 1 / 0)
    done = call("check", thin)
    assert (done.status, done.out) == (70, "")
    assert "ZeroDivisionError" in done.err


@pytest.mark.parametrize(
    ("path", "name"),
    [
        ("Çiğdem Apt. (rev 2).xlsx", "Çiğdem-Apt.-rev-2"),
        ("a<b>|c?\x1b.st4", "a-b-c"),
        ("con.xlsx", "report-con"),
        ("???.xlsx", "report"),
        ("x" * 200 + ".xlsx", "x" * 60),
    ],
)
def test_file_names_are_safe(path, name):
    assert safe_name(Path(path)) == name


def test_the_current_folder_gives_its_own_name(tmp_path, monkeypatch):
    (tmp_path / "block.v2").mkdir()
    monkeypatch.chdir(tmp_path / "block.v2")
    assert safe_name(Path()) == "block.v2"
