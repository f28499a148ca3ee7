"""Where a clause of TS 500 has nothing to be about, it says why."""

import pytest

from tests.buildings import grid
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.foundations import PADS, RAFT
from tests.rules.ts500.uprights import BAY, LOADED

PRELIMINARY = BAY.declaring(method="preliminary")
ONLY_WALLS = grid((0, 5), (0, 5), "Z", "A1-A2 B1-B2").declaring(system="wall")

CASES = [
    Cases("TS500-7.4.1", "least-size")
    .not_applicable(PRELIMINARY, says="preliminary sizing")
    .not_applicable(ONLY_WALLS, says="no columns"),
    Cases("TS500-8.3.1", "thinner-side").not_applicable(LOADED, says="No slab is flat"),
    Cases("TS500-10.1", "uplift").not_applicable(RAFT, says="No footing is a pad"),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(
    ("rule", "building", "reason"),
    [
        ("TS500-8.1.7", BAY, "no walls"),
        ("TS500-8.2.2", LOADED, "No torque is given"),
        ("TS500-8.3.2", LOADED, "No slab is flat"),
        ("TS500-10.2", LOADED, "no foundations"),
        ("TS500-10.2", PADS, "no wall footing"),
        ("TS500-10.3.2", RAFT, "No footing is a pad"),
        ("TS500-10.4.2", PADS, "no strip or raft"),
        ("TS500-11.3.1", BAY, "No slab is ribbed"),
        ("TS500-12.2", BAY, "no walls"),
        ("TS498-15.1", PRELIMINARY, "preliminary sizing"),
        ("TS498-16", PRELIMINARY, "preliminary sizing"),
    ],
)
def test_a_whole_clause_is_set_aside_with_its_reason(rule, building, reason):
    result = building.audit(rule)
    assert set(result.findings["status"]) == {"not_applicable"}
    assert all(reason in said for said in result.unsettled("en")["reason"])
