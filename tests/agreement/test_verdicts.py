"""What the audit settles in the four real projects, and what it rejects."""

import pytest

from auditor.reporting.lookups import lookups
from tests.real_projects import PROJECTS, audited

pytestmark = [pytest.mark.xdist_group("real"), pytest.mark.parametrize("name", PROJECTS)]

# Each kind was compared with the report's own lines; docs/sta4cad-agreement.md gives the reasons.
VIOLATED = {
    "frame_3st": "7.8.1/least-depth 7.8.4/middle-spacing 7.3/least-depth 7.3/least-in-span 8.1.6/spacing "
    "8.2.6/bar-spacing 10.4.3/beam-end-compression 11.2.3/main-spacing",
    "flatslab_4st": "7.10/bending 7.1/slab-support 8.3.1/slab 11.4.5/ratio",
    "dual_3st": "3.3.1.1/base 3.3.1.3/top-storey 3.3.1.3/height 3.3.2.1/height-class 7.3.4.1/tie-spacing "
    "7.3.8/resistance 7.3.8/section 7.4.1.1/web-area 7.4.2.3/bottom-share 7.4.3.1/top-through 7.6.1.2/thickness "
    "7.6.5.2/tie-spacing 7.1/column 7.3/least-in-span 7.3/least-at-support 8.3.1/footing 11.2.2/outer-support "
    "11.2.3/short-edge 11.4.3/support",
    "dual_8st": "7.3.4.1/tie-area 7.4.1.1/web-area 7.4.2.1/bottom-ratio 7.4.4/stirrup-spacing 7.5.2.2/joint-shear "
    "7.3/least-in-span 7.3/least-at-support 8.1.6/end-spacing 8.2.6/bar-spacing 11.2.2/outer-support "
    "11.2.2/inner-support 11.2.3/main-spacing 11.2.3/short-edge 11.4.3/support",
}


@pytest.mark.parametrize(
    ("table", "clause", "checks"),
    [
        ("column", "TS500-7.4.1", ["most-steel"]),
        ("column", "TS500-7.4.1", ["tie-spacing"]),
        ("beam", "TS500-7.3", ["most-in-span", "most-at-support"]),
        ("beam", "TS500-8.1.6", ["spacing"]),
    ],
)
def test_nearly_every_member_has_a_verdict_on_its_bars_and_its_ties(name, table, clause, checks):
    found = audited(name).findings
    listed = set(found[(found["element_type"] == table) & (found["rule"] == clause)]["element"].dropna())
    own = found[(found["rule"] == clause) & found["check"].isin(checks)]
    settled = set(own[own["status"].isin(["pass", "fail"])]["element"])
    settled -= set(own[own["status"] == "missing_data"]["element"])
    assert len(settled) >= 0.95 * len(listed) > 0


def test_what_the_report_leaves_out_comes_to_a_few_questions(name):
    questions = lookups(audited(name), "en")
    assert len(questions) <= 12
    assert sum(question.count for question in questions) == audited(name).counts["missing_data"]


def test_only_the_examined_kinds_of_violation_are_reported(name):
    found = audited(name).findings.query("status == 'fail'")
    assert set(found["rule"].str.partition("-")[2] + "/" + found["check"]) == set(VIOLATED[name].split())
