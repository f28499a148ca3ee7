import re
from functools import cache
from html.parser import HTMLParser

import pytest

from auditor.reporting import markup
from auditor.reporting.html_report import render
from auditor.reporting.places import Spot
from tests.auditor.reporting.audits import HOSTILE, hostile, mixed
from tests.buildings import grid


class Page(HTMLParser):
    def __init__(self, result, language="en"):
        super().__init__()
        self.tags, self.attributes, self.parts, self.part = [], [], {"": ""}, ""
        self.feed(render(result, language).decode())
        self.text = "".join(self.parts.values())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes += attributes
        if tag in ("header", "section", "article"):
            self.part = dict(attributes)["id"]
        self.handle_data(" " if tag in ("td", "th") else "")

    def handle_data(self, data):
        if self.lasttag not in ("script", "style"):
            self.parts[self.part] = self.parts.get(self.part, "") + re.sub(r"\s+", " ", data)

    def values(self, attribute):
        return [value for name, value in self.attributes if name == attribute]


@cache
def page(language="en"):
    return Page(mixed(), language)


def test_violations_come_first_and_the_sheet_last():
    order = ["summary", "fail", "missing_data", "manual", "pass", "not_applicable", "definition", "sheet"]
    assert [part for part in page().parts if part in order] == order


def test_every_clause_is_listed_under_each_of_its_statuses():
    defining = {rule.id for rule in mixed().definitions}
    pairs = set(zip(mixed().findings["rule"], mixed().findings["status"], strict=True))
    expected = {f"{'definition' if rule in defining else status}-{rule}" for rule, status in pairs}
    assert {part for part in page().values("id") if re.match(r"(?!sheet)\w+-(TBDY|TS\d+)-", part)} == expected


def test_identical_members_share_a_line_with_their_working():
    clause = page().parts["fail-TBDY-17.4.1.1"]
    assert "bshort ≥ 300 mm" in clause
    assert re.search(r"A3, B2 Z\.\.2 +250 mm < 300 mm +1\.20", clause)


def test_a_clause_that_is_met_only_in_part_says_so():
    assert "other findings too: violated" in page().parts["pass-TBDY-17.4.1.1"]
    assert "other findings" not in page().parts["pass-TBDY-17.1.3"]


def test_missing_data_shows_its_limit():
    clause = page().parts["missing_data-TBDY-17.4.2.1"]
    assert "columns.bars is not given" in clause
    assert "required ≥ 0.01" in clause


def test_a_definition_shows_its_value():
    # 0.4 · 3 floors · (10 + 0.3 · 2) kN/m² · 130 m² / 4
    assert "Vt = 413.4 kN" in page().parts["definition"]
    assert "0.4 · 4134 kN / 4 = 413.4 kN" in page().parts["sheet-TBDY-17.5.1.1"]
    assert "0,4 · 4134 kN / 4 = 413,4 kN" in page("tr").parts["sheet-TBDY-17.5.1.1"]


def test_the_caveat_is_on_the_first_screen_and_beside_the_results():
    (caveat,) = mixed().caveats
    assert caveat.en in page().parts["summary"]
    assert caveat.en in page().parts["sheet-TBDY-17.5.1.1"]


def test_a_clean_preliminary_audit_claims_no_more_than_it_did():
    summary = Page(grid(storeys="Z").declaring(method="preliminary").audit("17.4.1.1")).parts["summary"]
    for said in ("No violation found, 0 items await the reviewer", "no final design", "audited: 17.4.1.1", "2018"):
        assert said in summary


@pytest.mark.parametrize("language", ["tr", "en"])
def test_it_needs_nothing_outside_and_every_link_leads_somewhere(language):
    shown = page(language)
    identities = shown.values("id")
    assert len(identities) == len(set(identities))
    assert set(shown.values("href")) <= {f"#{identity}" for identity in identities}
    assert not shown.values("src")
    assert not re.search(r"approved|onaylan|\bnan\b|\bNone\b", shown.text)


def test_names_stay_text():
    shown = Page(hostile())
    assert shown.tags.count("script") == 2
    assert HOSTILE in shown.parts["summary"]
    assert f"{HOSTILE} Z, {{0}}<i>" in shown.parts["fail-TBDY-17.4.1.1"]
    assert shown.text.count("alert(1)") == shown.text.count(HOSTILE)


def test_the_most_severe_problem_comes_first():
    building = grid(storeys="Z").changing("columns", "A1", bx_mm=290).changing("beams", "A1-A2", b_mm=200)
    summary = Page(building.audit("17.4.1")).parts["summary"]
    assert summary.index("200 mm < 300 mm") < summary.index("290 mm < 300 mm")


def test_a_fraction_is_stacked():
    stacked = '<span class="over-under"><span>ℓ<sub>n</sub></span><span>6</span></span>'
    assert stacked in render(grid(storeys="Z").audit("7.3.4.1"), "en").decode()


def test_control_characters_are_spelled_out():
    assert markup.spots([Spot("S\x1b1\u202e", "", "")]) == r"<b>S\x1b1\u202e</b>"
    assert markup.as_text("a\x00b") == r"a\x00b"


@pytest.mark.parametrize(
    ("plain", "marked"),
    [
        ("H_N,17 ≤ ℓ_w³", "H<sub>N,17</sub> ≤ ℓ<sub>w</sub>³"),
        ("Σw_jH_j", "Σw<sub>j</sub>H<sub>j</sub>"),
        ("columns.bx_mm < b_kısa", "columns.bx_mm &lt; b<sub>kısa</sub>"),
    ],
)
def test_symbols_get_subscripts(plain, marked):
    assert markup.symbols(plain) == marked


def test_symbols_get_subscripts_and_the_names_of_columns_do_not():
    assert markup.symbols("ℓ_kn f_ck") == "ℓ<sub>kn</sub> f<sub>ck</sub>"
    assert markup.symbols("g_kpa d_mm top_west use_class") == "g_kpa d_mm top_west use_class"
