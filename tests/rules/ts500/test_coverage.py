"""`auditor rules` accounts for every clause of the specification, and marks what no source confirms."""

import json
import re
from collections import defaultdict
from functools import cache

import pytest

from auditor.engine.registry import installed
from auditor.reporting import catalogue, html_report, json_report, terminal
from tests.buildings import grid
from tests.shared_files import shared


@cache
def rows():
    """Each clause of TS 500 with, for each of its rows, whether the number has a † and whether the mark is U."""
    text = shared("clauses/ts500.md").read_text(encoding="utf-8").partition("## TS 498 live loads")[0]
    found = defaultdict(list)
    for cells in (line.split(" | ") for line in text.splitlines() if re.match(r"\| \d+\.\d", line)):
        cited = re.sub(r"\(.*\)|(Table|Fig\.) \S+", "", cells[0])
        for number, dagger in re.findall(r"(\d+(?:\.\d+)+)(†?)", cited):
            found[number].append((bool(dagger), cells[4].startswith("U")))
    return found


@cache
def listed():
    return {entry["rule"]: entry for entry in json.loads(catalogue.as_json(installed(), "en"))}


def test_the_rules_are_exactly_the_clauses_of_the_specification():
    clauses = {*rows(), "13.2.1"}  # That one stands in the text above Table 13.1, not in a row.
    assert {rule for rule in listed() if rule.startswith("TS500-")} == {f"TS500-{number}" for number in clauses}
    assert [rule for rule in listed() if rule.startswith("TS498-")] == ["TS498-15.1", "TS498-16"]


def test_a_number_is_unconfirmed_where_every_row_has_a_dagger():
    marked = {f"TS500-{number}" for number, marks in rows().items() if all(dagger for dagger, _ in marks)}
    assert marked == {rule for rule, entry in listed().items() if not entry["number_confirmed"]}


def test_a_clause_that_no_source_confirms_cannot_fail():
    from_memory = [number for number, marks in rows().items() if all(is_unconfirmed for _, is_unconfirmed in marks)]
    assert from_memory
    assert all(check.question for number in from_memory for check in installed().rules[f"TS500-{number}"].checks)


@pytest.mark.parametrize(("language", "sources"), [("tr", "kincil kaynak"), ("en", "secondary sources")])
def test_reports_name_the_sources_and_mark_an_unconfirmed_number(language, sources):
    result = grid(xs=(0, 3), ys=(0, 7), storeys="Z").changing("slabs", bars_x="Ø8/300").audit("TS500-11.2")
    summary = " ".join(" ".join(terminal.summary(result, language)).split())
    for report in (summary, html_report.render(result, language).decode()):
        assert sources in report and "TS500-11.2.3†" in report and "TS500-11.2.2†" not in report
    assert "TS500-11.2.3" in json.loads(json_report.render(result, language))["unconfirmed_numbers"]
