import re

import pytest

from auditor.reporting.html_report import render
from tests.auditor.reporting.audits import HOSTILE, hostile, mixed
from tests.browser import IN_ONE_PROCESS, new_page

pytestmark = IN_ONE_PROCESS


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    with new_page() as page:
        requests = []
        page.on("request", lambda request: requests.append(request.url))

        def show(result, language="en"):
            (file := tmp_path_factory.mktemp("page") / "a.html").write_bytes(render(result, language))
            page.goto(file.as_uri())
            page.wait_for_selector("#matches tr", state="attached")
            return page

        yield show
        assert all(address.startswith(("file:", "blob:")) for address in requests)


@pytest.fixture(scope="module")
def page(opened):
    return opened(mixed())


def matched(page, **filters):
    page.evaluate("document.querySelector('#filters').reset()")
    for name, value in filters.items():
        (page.select_option if name in ("status", "storey") else page.fill)(f"#filters [name={name}]", value)
    return int(page.inner_text("#matched"))


def shape_of(page, name):
    names = page.locator("#plans figure:not([hidden]) g text").all_text_contents()
    return page.locator("#plans figure:not([hidden]) [data-member]").nth([each[2:] for each in names].index(name))


def test_the_first_screen(page):
    for part in (".verdict", ".unlock", ".problems tbody tr"):
        assert page.locator(part).first.bounding_box()["y"] < 700
    assert "columns.bars" in page.inner_text(".unlock")


def test_the_filters_count_as_the_findings_do(page):
    findings = mixed().findings
    for status in ("fail", "missing_data", "manual", "pass"):
        assert matched(page, status=status) == mixed().counts[status]
    assert matched(page, storey="1") == (findings["storey"] == "1").sum()
    assert matched(page, clause="17.4") == findings["rule"].str.startswith("TBDY-17.4.").sum()
    assert matched(page, member="b2, a3", status="fail", clause="TBDY-17.4.1.1") == 6
    assert page.locator("#plans [data-member]:not(.dim)").count() == 6


def test_the_plan_is_to_scale_and_marks_status_by_a_sign(page):
    matched(page, storey="Z")
    slab, column = (
        shape_of(page, name).evaluate("it => [it.getBBox().width, it.getBBox().height]") for name in ("DA2", "B2")
    )
    assert (slab, column) == ([800, 500], pytest.approx([25, 40], abs=1))
    labels = page.locator("#plans figure:not([hidden]) text").all_text_contents()
    assert {"✕ B2", "A", "3"} <= set(labels)


def test_a_member_shows_its_section_its_checks_and_its_diagram(page):
    matched(page, storey="Z")
    shape_of(page, "B2").click()
    findings = mixed().findings.query("element == 'B2' and storey == 'Z'")
    assert page.locator("#member .found tbody tr").count() == len(findings)
    assert "violated" in page.locator("#member .found tbody tr").first.inner_text()
    assert (
        len(
            {
                (bar.get_attribute("cx"), bar.get_attribute("cy"))
                for bar in page.locator("#member .section circle").all()
            }
        )
        == 12
    )
    marks = page.locator("#member .diagram").first.locator(".demand title").all_text_contents()
    greatest = max(float(re.search(r"M = (\S+)", mark)[1]) for mark in marks)
    assert greatest >= round(findings.query("rule == 'TBDY-17.7.5' and direction == 'x'")["value"].max(), 1) > 0
    page.keyboard.press("Escape")


def test_the_matrix_and_the_sheet_unfold(page):
    page.locator("#trace > details > summary").first.click()
    page.click("[data-rule='TBDY-17.4.1.1'] summary")
    assert {"columns.bx_mm", "A3,", "B2", "violated"} <= set(
        page.inner_text("[data-rule='TBDY-17.4.1.1'] .matrix").split()
    )
    assert "not covered" in page.inner_text("#trace")
    page.locator("[data-table] summary").first.click()
    assert page.locator("[data-table] .grid tbody tr").first.inner_text().strip()


def test_names_stay_text(opened):
    page = opened(hostile(), "tr")
    page.select_option("#filters [name=storey]", "{0}<i>")
    shape_of(page, HOSTILE).click()
    assert f"Kolon {HOSTILE} kat {{0}}<i>" in page.inner_text("#member h2")
    page.evaluate("for (const fold of document.querySelectorAll('details')) fold.open = true")
    page.wait_for_selector(".grid", state="attached")
    assert page.locator("script").count() == 2
