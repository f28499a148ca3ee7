import json

import pytest

from auditor.cli import main
from auditor.review.decisions import as_bytes, read_decisions
from auditor.review.standing import Standing, decision_on
from auditor.submission.problems import InputError
from tests.auditor.cli.calls import THIN, written
from tests.buildings import grid

SIZES, ZONES = "17.4.1.1", "7.3.4.1"
UNCONFINED = grid(storeys="Z").changing("columns", "A1 B2", confined_mm=None)
# As version 1 of the format was first written. It must open, and hold, in every later release.
STORED = """{"format": 1, "decisions": [{"answer": "accepted", "by": "Denetçi", "date": "2026-01-02",
"reason": "Mevcut", "findings": {"TBDY-17.4.1.1/short-side/column/A1/Z": "2f5d358bcb5dc7f0"}}]}"""


def decided(result, status, answer, reason="why"):
    return decision_on(
        result, result.findings.index[result.findings["status"] == status], answer, "A", "2026-01-02", reason
    )


def test_an_accepted_violation_stays_a_violation(tmp_path, capsys):
    (tmp_path / "review.json").write_text(STORED, encoding="utf-8")
    status = main(["check", written(THIN, tmp_path / "a"), "--json", "--review", str(tmp_path / "review.json")])
    audit = json.loads(capsys.readouterr().out)
    (entry,) = audit["review"]["decisions"]
    assert (status, audit["verdict"], entry["state"]) == (1, "fail", "holds")
    assert [each["status"] for each in audit["findings"] if each["id"] in entry["holds"]] == ["fail"]
    assert audit["review"]["open"]["fail"] == audit["counts"]["fail"] - 1


@pytest.mark.parametrize(
    ("revised", "state"),
    [
        (THIN.changing("columns", "B2", bx_mm=600).declaring(name="Other", sds=0.3), "holds"),
        (THIN.changing("columns", "A1", bars="12Ø22"), "holds"),
        (THIN.changing("columns", "A1", bx_mm=250.01), "lapsed"),
        (THIN.changing("columns", "A1", bx_mm=300), "lapsed"),
        (THIN.without("columns", "A1"), "lapsed"),
    ],
)
def test_a_decision_lapses_only_when_its_own_values_change(revised, state):
    review = Standing(revised.audit(SIZES), [decided(THIN.audit(SIZES), "fail", "accepted")])
    assert (review.entries[0].state, bool(review.decided)) == (state, state == "holds")


def test_a_group_lapses_member_by_member():
    settled = decided(UNCONFINED.audit(ZONES), "missing_data", "yes")
    review = Standing(UNCONFINED.changing("columns", "B2", bx_mm=600).audit(ZONES), [settled])
    assert (review.entries[0].state, review.open["missing_data"]) == ("partly_lapsed", 1)
    assert review.entries[0].lapsed[0].endswith("B2/Z")


def test_the_outcome_follows_the_latest_decisions_and_the_history_is_kept():
    result = UNCONFINED.audit()
    made = [decided(result, "missing_data", "yes"), decided(result, "manual", "yes")]
    made += [decided(result, "fail", "accepted")] * bool(result.counts["fail"])
    assert Standing(result, made).outcome == "closed"
    assert Standing(result, [*made, decided(result, "manual", "no")]).outcome == "returned"
    withdrawn = Standing(result, [*made, decided(result, "missing_data", "withdrawn")])
    assert (withdrawn.outcome, withdrawn.entries[0].state) == ("open", "replaced")


def test_a_yes_does_not_settle_a_violation():
    assert Standing(THIN.audit(SIZES), [decided(THIN.audit(SIZES), "fail", "yes")]).outcome == "returned"


def test_a_file_gives_back_what_was_written(tmp_path):
    made = [decided(THIN.audit(SIZES), "fail", "accepted", 'çok "iyi"\n')]
    (tmp_path / "a.json").write_bytes(as_bytes(made))
    assert read_decisions(tmp_path / "a.json") == made


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ('"format": 1', '"format": 2', "newer version"),
        *(('"format": 1', f'"format": {typed}', "damaged") for typed in ("1e999", "0", '"1"')),
        ("}]}", "", "damaged"),
        ('"Denetçi"', "7", "damaged"),
        ("Denetçi", " ", r"decisions\[0\].*name"),
        ("Mevcut", "", "needs a reason"),
        ("2026-01-02", "2.1.2026", "YYYY-MM-DD"),
        ("accepted", "ok", "one of these answers"),
    ],
)
def test_a_faulty_file_is_refused(tmp_path, old, new, expected):
    (tmp_path / "a.json").write_text(STORED.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=expected):
        read_decisions(tmp_path / "a.json")
