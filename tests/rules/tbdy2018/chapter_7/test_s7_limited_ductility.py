from dataclasses import replace

import pytest

from tests.buildings import grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7 import (
    test_s3_bars,
    test_s3_confinement,
    test_s3_shear,
    test_s4_bars,
    test_s4_sections,
    test_s4_shear,
    test_s5_joints,
)
from tests.rules.tbdy2018.chapter_7.frames import BAY, POLYGONAL, columns, loads, polygon, unanalysed
from tests.rules.tbdy2018.chapter_7.test_s3_bars import LOADED
from tests.rules.tbdy2018.chapter_7.test_s3_confinement import COLUMNS, amount_cases, amounts
from tests.rules.tbdy2018.chapter_7.test_s3_shear import MIDDLE, SECTION, SIMPLIFIED, concrete, quake, ties


def limited(written):
    """The same cases in a building of limited ductility."""
    for cases in written:
        cases.cases = [replace(case, building=case.building.declaring(ductility="limited")) for case in cases.cases]
        yield cases


def taken(clause, module, source, only=""):
    """The cases of the checks that the clause takes over from `source`."""
    for cases in module.CASES:
        if cases.rule.startswith(f"TBDY-{source}") and (not only or cases.check in only.split()):
            own = Cases(f"TBDY-{clause}", cases.check)
            for case in cases.cases:
                expected = {key: value for key, value in case.expected.items() if key != "equation"}
                own.cases.append(replace(case, rule=own.rule, expected=expected))
            yield own


# D is 2.5 in a frame of limited ductility.
SHEARED = loads(
    analysed(columns(usual={}, at_middle={}, at_section={}, over={}, light={}, polygon=polygon())),
    "column_forces",
    usual={"G": {"vy_kn": 10}},
    at_middle=quake(MIDDLE / 2.5),
    at_section=quake(SECTION / 2.5),
    over=quake(SECTION / 2.49),
    light={"G": {"n_kn": 100}},
)


def column_shear(check, exact, limit):
    return (
        Cases("TBDY-7.7.5.2", check)
        .met(SHEARED, element="usual", direction="y", value=1.08 * 10 + 2.5 * 40, limit=limit, equation="7.7")
        .at_limit(SHEARED, element=exact, direction="y")
        .violated(SHEARED, element="over", direction="y")
        .missing(unanalysed(BAY), lacks="column_forces")
        .not_applicable(SHEARED, element="polygon")
    )


SHORT = columns(
    usual={"short_mm": 1000, "joint_ties": "Ø10/100"},
    exact={"short_mm": 1000, "ties": "Ø10/50"},
    crowded={"short_mm": 1000, "ties": "Ø10/49/100"},
    bare={"short_mm": 1000, "ties": None},
    tall={"ties": "Ø10/49/100"},
)
REUSED = [
    *taken("7.7.1", test_s3_bars, "7.3.1"),
    Cases("TBDY-7.7.1", "axial-area").at_limit(LOADED, element="full", equation="7.23"),
    *taken("7.7.2", test_s3_bars, "7.3.2"),
    *taken("7.7.3", test_s3_bars, "7.3.3"),
    *taken("7.7.4.1", test_s3_confinement, "7.3.4.1", "zone-length into-foundation polygons"),
    Cases("TBDY-7.7.4.1", "tie-spacing")
    .met(COLUMNS, element="mixed", limit=8 * 16)
    .at_limit(COLUMNS.changing("columns", "mixed", ties="Ø10/128/150"), element="mixed")
    .violated(COLUMNS, element="narrow", limit=300 / 3)
    .missing(COLUMNS, element="bare", lacks="columns.ties", limit=150),
    *amount_cases("TBDY-7.7.4.1", 1 / 2, amounts(1 / 2).changing("columns", "few", ties="Ø10/150")),
    *taken("7.7.4.2", test_s3_confinement, "7.3.4.2"),
    column_shear("middle-zone", "at_middle", MIDDLE),
    column_shear("section", "at_section", SECTION),
    # The concrete's share is never dropped, and the simplified method lends its own shear.
    Cases("TBDY-7.7.5.2", "middle-zone").met(SHEARED, element="light", limit=concrete(82) + ties(150)),
    Cases("TBDY-7.7.5.2", "section").met(BAY, storey="Z", value=2.5 * SIMPLIFIED / 2),
    Cases("TBDY-7.7.5.2", "polygons").asked(POLYGONAL).not_applicable(BAY),
    *taken("7.7.6", test_s3_shear, "7.3.8"),
    Cases("TBDY-7.7.6", "least-spacing")
    .met(SHORT, element="usual", value=100, limit=50)
    .at_limit(SHORT, element="exact")
    .violated(SHORT, element="crowded")
    .spares(SHORT, element="tall")
    .missing(SHORT, element="bare", lacks="columns.ties"),
    *taken("7.8.1", test_s4_sections, "7.4.1.1"),
    *taken("7.8.2", test_s4_bars, "7.4.2"),
    *taken("7.8.3", test_s4_bars, "7.4.3"),
    *test_s4_sections.stirrup_cases("TBDY-7.8.4", 500 / 4, 200),
    *test_s4_shear.resistance_cases("TBDY-7.8.5.2", 2.5),
    Cases("TBDY-7.8.5.2", "end-zone").met(
        test_s4_shear.loaded(2.5), element="swayed", value=64 + 2.5 * 65, limit=test_s4_shear.END
    ),
    *test_s5_joints.tie_cases("TBDY-7.9", 1 / 2),
    test_s5_joints.shear_tie_cases("TBDY-7.9", 2.5),
    # A short column is confined as at high ductility, and its joint takes a share of that.
    Cases("TBDY-7.9", "tie-area").met(
        SHORT, element="usual", limit=0.6 * 2 / 3 * 100 * test_s3_confinement.tie_demand(500)
    ),
]
CASES = list(limited(REUSED))


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(
    ("fields", "sections"),
    [
        ({"ductility": "high"}, {"3", "4", "5"}),
        ({"ductility": "limited"}, {"7", "8", "9"}),
        ({"ductility": "mixed"}, {"7", "8", "9"}),
        ({"method": "preliminary"}, set()),
    ],
)
def test_which_sections_hold(fields, sections):
    findings = analysed(BAY).declaring(**fields).audit([f"TBDY-7.{n}" for n in "345789"]).findings
    assert {rule.split(".")[1] for rule in findings.query("status != 'not_applicable'")["rule"]} == sections


def test_nothing_passes_or_fails_while_the_ductility_is_unknown():
    findings = BAY.declaring(ductility=None).audit([f"TBDY-7.{n}" for n in "345789"]).findings
    assert set(findings["status"]) == {"missing_data", "not_applicable"}


@pytest.mark.parametrize(("ductility", "is_checked"), [("limited", True), ("mixed", False)])
def test_in_a_mixed_system_a_coupling_beam_goes_with_its_ductile_walls(ductility, is_checked):
    coupled = grid(xs=(0, 3, 5, 8), ys=(0, 5), storeys="Z", walls="A1-A2 A3-A4").declaring(ductility=ductility)
    findings = (analysed(coupled.changing("beams", "A2-A3", kind="coupling"))).audit("TBDY-7.8.5.2").findings
    assert ("A2-A3" in set(findings["element"])) == is_checked
    assert "B2-B3" in set(findings["element"])
