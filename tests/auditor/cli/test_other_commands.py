import json
from pathlib import Path

import pytest

import auditor
from auditor.engine.registry import installed
from tests.auditor.cli.calls import THIN, written
from tests.shared_files import shared


def test_no_command_is_a_wrong_call(call):
    done = call()
    assert done.status == 2
    assert "usage: auditor" in done.err


def test_rules_lists_every_clause(call):
    listed = {entry["rule"]: entry for entry in json.loads(call("rules", "--json").out)}
    assert list(listed) == list(installed().rules)
    assert {entry["kind"] for entry in listed.values()} == {"automatic", "manual", "definition"}
    assert {"columns.bx_mm", "columns.storey"} <= set(listed["TBDY-17.4.1.1"]["inputs"])
    plain = call("rules").out
    for rule, entry in listed.items():
        assert f"{rule}{' ' if entry['number_confirmed'] else '†'}" in plain and entry["title"] in plain


def test_an_imported_folder_audits_as_its_model_does(call):
    model = shared("models/st4/flatslab_4st.st4")
    done = call("import", str(model), "--out", "tables")
    assert done.status == 0
    assert "Skipped or assumed:" in done.out
    assert auditor.audit("tables").submission.digest == auditor.audit(model).submission.digest
    again = call("import", str(model), "--out", "tables")
    assert again.status == 2
    assert "was not overwritten" in again.err


@pytest.mark.parametrize("name", ["foreign.st4", "foreign.dwg", "absent.st4"])
def test_import_refuses_what_is_no_model(call, name):
    if "foreign" in name:
        Path(name).write_bytes(b"\x00\x01 not a model")
    done = call("import", name, "--out", "tables")
    assert done.status == 2
    assert name in done.err
    assert not Path("tables").exists()


def test_explain_a_clause(call):
    out = call("explain", "17.3.1.1").out
    for expected in ("A_c ≥ 0.00014", "(Eq. 17.1)", "Our reading", "g_kpa"):
        assert expected in out


@pytest.mark.parametrize("language", ["tr", "en"])
def test_every_clause_can_be_explained(call, language):
    out = call("explain", "TBDY", "--lang", language).out
    assert all(f"{rule.id}  " in out for rule in installed().select(["TBDY"]))


def test_explain_a_finding(call, tmp_path):
    folder = written(THIN, tmp_path / "thin")
    out = call("explain", "TBDY-17.4.1.1/short-side/column/A1/Z", folder).out
    for expected in ("min(250 mm; 400 mm) = 250 mm", "250 mm < 300 mm", "violated, utilisation 1.20", "columns.csv"):
        assert expected in out.replace("\u00a0", " ")
    assert call("explain", "17.4.1.1/short-side/a1", folder).out == out
    several = call("explain", "17.4.1.1", folder).out.splitlines()
    assert several[1].split() == ["TBDY-17.4.1.1/short-side/column/A1/Z", "violated", "1.20"]


@pytest.mark.parametrize(
    ("what", "has_submission", "said"),
    [("99.1", False, "no such clause"), ("17.4.1.1/A1", False, "needs its"), ("17.4.1.1/Q9", True, "no such finding")],
)
def test_explain_refuses_what_does_not_exist(call, tmp_path, what, has_submission, said):
    done = call("explain", what, *([written(THIN, tmp_path / "thin")] if has_submission else []))
    assert done.status == 2
    assert said in done.err
