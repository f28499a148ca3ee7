"""The PDF, the letter, the checklist and the workbook."""

import io
import json
import re
from collections import Counter
from functools import cache

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from auditor.engine.registry import installed
from auditor.reporting import checklist, wording
from auditor.reporting.files import render, render_checklist
from auditor.review.standing import Standing, decision_on
from tests.auditor.reporting.audits import mixed
from tests.buildings import grid

pytestmark = pytest.mark.xdist_group("documents")
NAMES = ["#panic()", "=1+1", "<script>", "$x_1$ *ğ* @a", "http://a"]


def pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


def sheets(content):
    return {sheet.title: list(sheet.values) for sheet in load_workbook(io.BytesIO(content), read_only=True)}


@cache
def pdf():
    return pages(render("pdf", mixed(), "en"))


@cache
def workbook():
    return sheets(render("xlsx", mixed(), "en"))


@cache
def thin():
    building = grid(storeys="Z").declaring(name="Işık Çağrı", province="İzmir", parcel="12", designer="Öz Şirket")
    building = building.changing("columns", "A1", bx_mm=250, by_mm=400).changing("columns", "B2", confined_mm=None)
    return building.audit(("17.4.1.1", "7.3.3.1", "7.3.4.1"))


def test_the_counts_agree_in_every_format():
    counted = Counter(each["status"] for each in json.loads(render("json", mixed(), "en"))["findings"])
    defined = len(mixed().definitions)
    expected = {
        label.en: count
        for key, label in wording.STATUSES.items()
        if (count := counted[key] - defined * (key == "not_applicable"))
    }
    expected["definition"] = defined
    page, matrix = render("html", mixed(), "en").decode(), workbook()["Traceability"]
    for label, count in expected.items():
        assert f"<strong>{count}</strong> {label}" in page
        assert f" {count} {label}" in pdf()[0].replace("\u2003", " ")
        assert (label, count) in workbook()["Summary"]
        assert sum(row[matrix[0].index(label)] or 0 for row in matrix[1:]) == count
    assert Counter(row[2] for row in workbook()["Findings"][1:]) == expected
    items = checklist.of_audit(mixed(), "en").items
    for status in ("fail", "missing_data", "manual"):
        assert sum(len(item.findings) for item in items if item.status == status) == counted[status]


def test_the_pdf_lists_every_clause_in_tens_of_pages():
    text = " ".join(pdf())
    assert [rule.id for rule in mixed().rules if not re.search(rf"{re.escape(rule.id)}(?!\.?\d)", text)] == []
    assert 10 < len(pdf()) < 70
    assert all(
        mixed().submission.digest in page and f"{number} / {len(pdf())}" in page for number, page in enumerate(pdf(), 1)
    )
    assert all(said in text for said in ("250 mm < 300 mm", "Official Gazette", "Storey Z", "not covered", "Signature"))


def test_the_pdf_has_turkish_letters_and_the_header_block():
    content = render("pdf", thin(), "tr")
    assert all(said in pages(content)[0] for said in ("Işık Çağrı", "İl İzmir", "Parsel 12", "İHLAL VAR"))
    assert [round(float(side)) for side in PdfReader(io.BytesIO(content)).pages[0].mediabox[2:]] == [595, 842]
    assert content == render("pdf", thin(), "tr")


def test_the_letter_gives_what_was_provided_and_what_is_required():
    (page,) = pages(render("letter", thin(), "en"))
    assert "Dear Öz Şirket," in page
    assert re.search(r"TBDY-17\.4\.1\.1 .*A1 \(Z\) 250 mm ≥ 300 mm", page)


def test_the_letter_takes_a_no_and_leaves_out_an_accepted_violation():
    findings = thin().findings
    refused = decision_on(
        thin(), findings.index[findings["status"] == "manual"][:1], "no", "A", "2026-01-02", "Sheet 4"
    )
    accepted = decision_on(
        thin(), findings.index[findings["rule"] == "TBDY-17.4.1.1"], "accepted", "A", "2026-01-02", "x"
    )
    (page,) = pages(render("letter", thin(), "en", Standing(thin(), [refused, accepted])))
    assert "TBDY-7.3.3.1" in page and "Sheet 4" in page and "17.4.1.1 " not in page.partition("Required")[2]


def test_the_workbook_has_numbers_as_numbers_and_traces_inputs_and_members():
    (row,) = (row for row in workbook()["Findings"] if row[-1] == "TBDY-17.4.1.1/short-side/column/B2/Z")
    assert row[8:12] == (250, 300, "mm", 1.2)
    traced = next(row for row in workbook()["Traceability"] if row[0] == "TBDY-17.4.1.1" and row[7] == "violated")
    assert "columns.bx_mm" in traced[5] and "B2" in traced[6]
    assert {row[7] for row in workbook()["Traceability"]} >= {"to review", "not applicable", "not covered"}
    assert load_workbook(io.BytesIO(render("xlsx", thin(), "tr")))["Bulgular"].auto_filter.ref.startswith("A1:")


def test_names_stay_text():
    building = grid(storeys="Z").declaring(name=NAMES[0], owner=NAMES[1])
    for old, new in zip(("A1", "A2", "A3", "B1", "B2"), NAMES, strict=True):
        building = building.changing("columns", old, column=new, bx_mm=250)
    result = building.audit("17.4.1.1")
    for name in ("pdf", "letter"):
        assert all(each in " ".join(pages(render(name, result, "en"))) for each in NAMES)
    for content in (render("xlsx", result, "en"), render_checklist("xlsx", checklist.of_audit(result, "en"))):
        cells = [cell for sheet in load_workbook(io.BytesIO(content)) for row in sheet for cell in row]
        assert any("=1+1" in str(cell.value) for cell in cells)
        assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)


def test_the_checklist_of_a_submission():
    listed = checklist.of_audit(thin(), "en")
    (asked,) = (item for item in listed.items if item.status == "missing_data")
    # 1.5 times the side of 500 mm.
    assert (asked.question.replace("\u00a0", " ").endswith("is it at least 750 mm?"), asked.members, asked.answer) == (
        True,
        "B2",
        "",
    )
    assert asked.drawing == "Column plans and elevations"
    assert {(item.status, item.answer) for item in listed.items if item.is_automatic} == {
        ("pass", "yes"),
        ("fail", "no"),
    }
    assert "is it at least 750 mm?" in " ".join(pages(render_checklist("pdf", listed)))
    assert len(sheets(render_checklist("xlsx", listed))["QA checklist"]) == len(listed.items) + 1


@pytest.mark.parametrize(
    ("method", "system", "present", "absent"),
    [
        ("simplified", "frame", "17.3.1.1 7.3.4.1", "7.6.5.1 4.9.1.3"),
        ("general", "wall", "7.6.5.1 4.9.1.3 7.11.7", "17.3.1.1"),
    ],
)
def test_a_blank_checklist_follows_the_method_and_the_system(method, system, present, absent):
    items = checklist.blank(installed(), method, system, "tr").items
    clauses = {item.rule.clause for item in items if item.rule.code == "TBDY"}
    assert clauses >= set(present.split()) and not clauses & set(absent.split())
    assert all("?" in item.question and not item.answer for item in items)
