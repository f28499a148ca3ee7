import math

import pytest

from tests.buildings import grid
from tests.rules.cases import Cases, each_of
from tests.storey_results import drifting, with_results

# The floors move by 2, 4, 6 and 8 mm, and R/I is 8.
FRAME = with_results(grid(xs=(0, 5), ys=(0, 5), storeys="Z 1 2 3"))
DETACHED = FRAME.declaring(neighbour="none")
LEVEL = FRAME.declaring(neighbour="level").changing("storeys", gap_mm=50)
OFFSET = LEVEL.declaring(neighbour="offset")
GAPS_ONLY = LEVEL.declaring(neighbour=None)
NOTHING_ADJOINS = LEVEL.declaring(neighbour="none")
NO_GAP_AT_TOP = LEVEL.changing("storeys", "3", gap_mm=None)
ON_BASEMENT = with_results(grid(storeys="B Z")).declaring(basement_wall_sides=4).changing("storeys", "Z", gap_mm=50)

CASES = [
    Cases("TBDY-4.9.3.1", "gap")
    .met(LEVEL, storey="3", value=50, limit=0.25 * 8 * math.hypot(8, 8))
    .met(OFFSET, storey="3", limit=0.5 * 8 * math.hypot(8, 8))
    .met(LEVEL.changing("storey_results", displacement_mm=5), limit=0.25 * 8 * math.hypot(5, 5))
    .at_limit(OFFSET.changing("storeys", gap_mm=40, neighbour_displacement_mm=6), storey="3")
    .violated(drifting(OFFSET, 3, cases="EY-"), storey="3", limit=0.5 * 8 * math.hypot(12, 12))
    .missing(LEVEL.without("storey_results"), lacks="storey_results.drift_max_mm")
    .missing(drifting(LEVEL, 3).declaring(neighbour=None), storey="3", lacks="building.neighbour")
    .not_applicable(NOTHING_ADJOINS)
    .not_applicable(DETACHED),
    Cases("TBDY-4.9.3.1", "gap-asked")
    .asked(FRAME)
    .asked(drifting(FRAME, 10), says=f"at least {0.25 * 8 * math.hypot(40, 40):.1f} mm")
    .not_applicable(DETACHED)
    .not_applicable(LEVEL)
    .not_applicable(ON_BASEMENT),
    Cases("TBDY-4.9.3.2", "least-gap")
    .met(LEVEL, storey="1", limit=30)
    .at_limit(LEVEL, storey="3")
    .violated(LEVEL.changing("storeys", "Z", height_m=3.1), storey="3", limit=60)
    .missing(
        with_results(grid(storeys="B Z 1")).declaring(basement_wall_sides=None).changing("storeys", gap_mm=30),
        storey="1",
    )
    .not_applicable(NOTHING_ADJOINS)
    .not_applicable(DETACHED),
    Cases("TBDY-4.9.3.3", "free")
    .asked(FRAME.declaring(neighbour="level"))
    .asked(GAPS_ONLY)
    .not_applicable(FRAME)
    .not_applicable(DETACHED),
    Cases("TBDY-4.9.3.4", "travel")
    .asked(LEVEL, says=f"{1.5 * 8 * (8 + 8):.0f} mm")
    .not_applicable(FRAME)
    .not_applicable(DETACHED),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_the_question_gives_the_gaps_to_expect():
    result = drifting(FRAME, 4).audit("4.9.3.1")
    question = result.working("en").reason[result.findings.check == "gap-asked"].iloc[0]
    assert "at least 50\xa0mm with floors at the same levels" in question
    assert f"or {0.5 * 8 * math.hypot(16, 16):.2f}\xa0mm" in question


@pytest.mark.parametrize(("rule", "check"), [("TBDY-4.9.3.1", "gap"), ("TBDY-4.9.3.2", "least-gap")])
def test_only_the_gaps_that_are_given_are_compared(rule, check):
    found = NO_GAP_AT_TOP.audit(rule).findings
    assert set(found["storey"][found["check"] == check]) == {"Z", "1", "2"}
