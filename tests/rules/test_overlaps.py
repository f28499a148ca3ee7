"""Where TBDY and TS 500 limit the same thing, both are listed and the summary shows the defect once."""

import json

import pytest

from auditor.engine.registry import installed
from auditor.reporting import html_report, json_report, terminal
from tests.buildings import grid

SMALL = grid(xs=(0, 5), ys=(0, 5), storeys="Z")
CLAUSES = ("TBDY-7.3.2.1", "TS500-7.4.1")


def governing(building, element, only=CLAUSES):
    failed = building.audit(only).findings.query("status == 'fail' and element == @element")
    return dict(zip(failed["rule"] + "/" + failed["check"], failed["governed_by"], strict=True))


def test_every_group_names_registered_checks_and_each_check_once():
    registry = installed()
    named = [check for code in registry.codes for group in code.overlaps for check in group]
    failing = {f"{rule.id}/{check.name}" for rule in registry.select() for check in rule.checks if not check.question}
    assert named and len(named) == len(set(named))
    assert set(named) <= failing


LIGHT = SMALL.changing("columns", "A1", bars="12Ø14")  # 12 · 154 / 500² = 0.0074 < 0.01 in both


def test_tbdy_governs_where_the_limits_are_equal():
    assert governing(LIGHT, "A1") == {"TBDY-7.3.2.1/least-steel": None, "TS500-7.4.1/least-steel": "TBDY-7.3.2.1"}


def test_the_stricter_limit_governs():
    # Middle ties at 210 mm miss the 200 mm of TBDY, and by more the 12 · 14 = 168 mm of TS 500.
    found = governing(LIGHT.changing("columns", "A1", ties="Ø10/100/210"), "A1", ("TBDY-7.3.4.2", "TS500-7.4.1"))
    assert found["TBDY-7.3.4.2/tie-spacing"] == "TS500-7.4.1" and found["TS500-7.4.1/tie-spacing"] is None


def test_another_defect_of_the_member_and_the_same_defect_of_another_stay_apart():
    building = LIGHT.changing("columns", "A1", ties="Ø10/100/190").changing("columns", "B2", bars="12Ø14")
    assert governing(building, "A1")["TS500-7.4.1/tie-spacing"] is None  # 190 > 12 · 14
    assert governing(building, "B2")["TBDY-7.3.2.1/least-steel"] is None


def test_a_clause_that_is_not_selected_governs_nothing():
    assert governing(LIGHT, "A1", "TS500-7.4.1") == {"TS500-7.4.1/least-steel": None}


@pytest.mark.parametrize("language", ["tr", "en"])
def test_the_summaries_show_the_defect_once_and_the_lists_both(language):
    result = LIGHT.audit(CLAUSES)
    assert [line.split()[0] for line in terminal.summary(result, language) if "A1" in line] == ["TBDY-7.3.2.1"]
    summary, _, rest = html_report.render(result, language).decode().partition('id="fail"')
    assert "#fail-TBDY-7.3.2.1" in summary and "#fail-TS500-7.4.1" not in summary
    assert 'id="fail-TBDY-7.3.2.1"' in rest and 'id="fail-TS500-7.4.1"' in rest
    listed = json.loads(json_report.render(result, language))["findings"]
    assert [(each["rule"], each["governed_by"]) for each in listed if each["status"] == "fail"] == [
        ("TBDY-7.3.2.1", None),
        ("TS500-7.4.1", "TBDY-7.3.2.1"),
    ]
