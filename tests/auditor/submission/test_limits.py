"""Input past a limit is refused before it fills the memory."""

import sys
import zipfile

import pytest

from auditor.importers import read_submission
from auditor.submission.validate import validate
from tests.auditor.cli.calls import in_process_of_its_own
from tests.auditor.importers import e2k_text, st4_text
from tests.auditor.submission import books, samples

# The heap of one process, in which each command must end with an input error.
CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_DATA, (400_000_000, 400_000_000))
from auditor.cli import main
sys.exit(any(main(["check", path, "--lang", "en"]) != 2 for path in sys.argv[1:]))
"""


def sparse(path, megabytes):
    with path.open("wb") as file:
        file.truncate(megabytes * 1_000_000)
    return path


def bomb(path, entry):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive, archive.open(entry, "w") as file:
        for _ in range(301):
            file.write(bytes(1_000_000))
    return path


def folder(path, **tables):
    path.mkdir()
    return samples.save_folder(path, **tables)


def repeated_rows(path):
    books.ods(path, {"columns": [["column", "storey"]]})
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts["content.xml"] = parts["content.xml"].replace(
        b"<table:table-row", b'<table:table-row table:number-rows-repeated="999999999"'
    )
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


@pytest.mark.skipif(sys.platform != "linux", reason="caps the memory as Linux does")
def test_input_past_a_limit_is_refused_under_a_cap_on_memory(tmp_path):
    def storeys(count):
        return "storey,level,height_m\nB,-1,3\nZ,0,3\n" + "".join(f"{n},{n},3\n" for n in range(1, count - 1))

    columns = "column,storey,x_m,y_m,bx_mm,by_mm\n" + "".join(f"S{n},*,{n},0,400,400\n" for n in range(20_000))
    (tmp_path / "tall.e2k").write_text(e2k_text.model_text(*(f'STORY "{n}" HEIGHT 3' for n in range(300))), "utf-8")
    (tmp_path / "bomb.xlsx").write_bytes(bomb(tmp_path / "bomb.zip", "columns.csv").read_bytes())
    expected = {
        sparse(tmp_path / "big.xlsx", 3000): "the file has 3000 MB; at most 100 MB",
        sparse(tmp_path / "big.st4", 101): "the file has 101 MB; at most 100 MB",
        sparse(tmp_path / "big.ifc", 501): "the file has 501 MB; at most 500 MB",
        tmp_path / "bomb.zip": "bomb.zip: it unpacks to 301 MB; at most 300 MB",
        tmp_path / "bomb.xlsx": "bomb.xlsx: it unpacks to 301 MB; at most 300 MB",
        folder(tmp_path / "rows", axes="axis,x_m\n" + "1,1\n" * 5_000_000): "axes.csv: too many rows",
        repeated_rows(tmp_path / "rows.ods"): "rows.ods, sheet columns: too many rows",
        folder(tmp_path / "storeys", storeys=storeys(201)): "too many storeys; at most 200",
        tmp_path / "tall.e2k": ": too many storeys",
        folder(tmp_path / "members", storeys=storeys(200), columns=columns): "too many members, once ranges",
    }
    done = in_process_of_its_own(*map(str, expected), before=("-c", CAPPED), COLUMNS="300", OPENBLAS_NUM_THREADS="1")
    said = " ".join((done.stdout + done.stderr).decode().split())
    assert [message for message in expected.values() if message not in said] == [], said
    assert done.returncode == 0


@pytest.mark.parametrize("entry", ["../../out.st4", "/out.st4", "C:\\out.st4", "a/../../..\\out.st4"])
def test_a_zip_writes_nothing_outside_its_folder(tmp_path, monkeypatch, entry):
    (scratch := tmp_path / "a" / "b").mkdir(parents=True)
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    with zipfile.ZipFile(tmp_path / "model.zip", "w") as archive:
        archive.writestr(entry, st4_text.model_text().encode("cp1254"))
    raw = read_submission(tmp_path / "model.zip")
    assert (raw.tables["columns"].file, len(validate(raw).tables["columns"])) == ("out.st4", 8)
    assert [path.name for path in tmp_path.rglob("*") if path.is_file()] == ["model.zip"]
