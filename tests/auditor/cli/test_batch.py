import json
import os
from collections import deque
from concurrent.futures import ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool

from openpyxl import load_workbook

from auditor.batch import runner
from auditor.cli import main
from tests.auditor.cli.calls import SOUND, THIN, written


def test_a_bad_submission_stops_nothing_and_an_interrupted_run_continues(tmp_path, capsys):
    folder, out = tmp_path / "in", tmp_path / "out"
    for name, building in (
        ("a", THIN),
        ("b", THIN.declaring(name="=1+1")),
        ("c", SOUND.changing("columns", "A1", bars=None)),
    ):
        written(building, folder / name)
    (folder / "a.xlsx").write_bytes(b"no workbook")
    (folder / "notes.txt").write_text("not a submission")
    batch = runner.Batch(folder, runner.Settings(out, ("json",), "en", {}))
    first = next(outcome for outcome in batch.run(1) if outcome.files)
    with (out / "batch.jsonl").open("a") as journal:
        journal.write('{"name": "b", "sta')
    os.utime(out / first.files[0], (1, 1))

    assert main(["batch", str(folder), "--out", str(out), "--lang", "en", "--jobs", "2"]) == 2
    said = capsys.readouterr()
    assert "Taken from an earlier run: 1" in said.out and "4/4" in said.err
    assert (out / first.files[0]).stat().st_mtime == 1
    verdicts, clauses = (list(sheet.values)[1:] for sheet in load_workbook(out / "batch.xlsx"))
    assert [row[:3] for row in verdicts][:3] == [
        ("a", "Grid", "VIOLATIONS FOUND"),
        ("a.xlsx", None, "UNREADABLE"),
        ("b", "=1+1", "VIOLATIONS FOUND"),
    ]
    assert verdicts[2][3] == json.loads((out / "b.json").read_bytes())["counts"]["fail"]
    assert ("TBDY-17.4.1.1", 2, 2) in [(row[0], *row[2:]) for row in clauses]

    (folder / "b" / "axes.csv").unlink()
    assert set(runner.Batch(folder, batch.settings).done) == {"a", "c"}


def test_a_submission_that_kills_its_process_is_the_only_one_lost(tmp_path, monkeypatch):
    def audited(job):
        if job.stem == "deadly":
            raise BrokenProcessPool
        return runner.Outcome(job.stem, "", "pass")

    monkeypatch.setattr(runner, "ProcessPoolExecutor", lambda workers, *_: ThreadPoolExecutor(workers))
    monkeypatch.setattr(runner, "_audited", audited)
    settings = runner.Settings(tmp_path, (), "en", {})
    jobs = deque(runner._Job(tmp_path / name, name, "", settings) for name in ("a", "deadly", "b", "c", "d"))
    outcomes = sorted((each.name, each.verdict) for each in runner._outcomes(jobs, 2))
    assert outcomes == [("a", "pass"), ("b", "pass"), ("c", "pass"), ("d", "pass"), ("deadly", "error")]
