from pathlib import Path

from auditor.cli import main
from tests.auditor.cli.calls import SIZES, THIN, in_process_of_its_own, written


def test_every_format_is_written_with_progress(tmp_path, capsys):
    out = tmp_path / "out"
    assert main(["check", written(THIN, tmp_path / "a"), *SIZES, "--out", str(out), "--format", "pdf,xlsx,letter"]) == 1
    assert {file.name: file.read_bytes()[:2] for file in out.iterdir()} == {
        "a.pdf": b"%P",
        "a.xlsx": b"PK",
        "a-letter.pdf": b"%P",
    }
    assert "1/4 a.pdf" in capsys.readouterr().err


def test_a_workbook_that_is_open_in_excel_stays_whole(tmp_path, capsys, monkeypatch):
    def locked(self, target):
        raise PermissionError(13, "Permission denied")

    folder = written(THIN, tmp_path / "a")
    (tmp_path / "a.xlsx").write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", locked)
    assert main(["check", folder, *SIZES, "--out", str(tmp_path), "--format", "xlsx", "--lang", "en"]) == 2
    assert "Close it if Excel" in capsys.readouterr().err
    assert {file.name: file.read_bytes() for file in tmp_path.iterdir() if file.is_file()} == {"a.xlsx": b"old"}


def test_a_checklist_that_may_hold_answers_is_not_overwritten(tmp_path):
    arguments = ["checklist", "--method", "simplified", "--system", "frame", "--out", str(tmp_path)]
    assert (main(arguments), main(arguments)) == (0, 2)
    assert sorted(file.name for file in tmp_path.iterdir()) == [
        "simplified-frame-checklist.pdf",
        "simplified-frame-checklist.xlsx",
    ]


def test_the_libraries_of_other_formats_are_not_loaded(tmp_path):
    code = "import sys; from auditor.cli import main; main(sys.argv[1:]); "
    code += "print({'typst', 'xlsxwriter', 'openpyxl', 'flask'} & set(sys.modules))"
    done = in_process_of_its_own(
        "check", written(THIN, tmp_path / "a"), *SIZES, "--out", str(tmp_path), before=("-c", code)
    )
    assert done.stdout.splitlines()[-1] == b"set()"


def test_the_tree_of_a_finding_ends_in_cells(tmp_path, capsys):
    main(["explain", "17.4.2.1/A2/Z", written(THIN, tmp_path / "a"), "--lang", "en"])
    tree = capsys.readouterr().out.partition("Tree of values")[2].partition("\n\n")[0]
    # 12Ø20 is 3770 mm², and A2 is the second column.
    assert "3770 mm²  (columns.csv, row 3, column bars)" in tree.replace("\u00a0", " ")
    assert "\n  | " in tree
