"""Which buildings the clauses on joints, walls and slabs leave alone, and the reason that they give."""

import pytest

from tests.buildings import grid

WALLED = grid((0, 5), (0, 5), "Z", "A1-A2").declaring(method="general")
FRAME = grid((0, 5), (0, 5), "Z").declaring(method="general", foundation="pad")
OF_WALLS = ["7.6.1", "7.6.2", "7.6.3.1", "7.6.3.3", "7.6.4", "7.6.5", "7.6.6", "7.6.7", "7.6.8", "7.6.9", "7.10"]


@pytest.mark.parametrize(
    ("building", "clauses", "reason"),
    [
        (WALLED.declaring(method="preliminary"), ["7.5", *OF_WALLS, "7.11.2", "7.11.5", "7.11.8"], "preliminary"),
        (FRAME, OF_WALLS, "no walls"),
        (FRAME.declaring(ductility="limited"), ["7.5.2"], "of limited ductility"),
        (WALLED.declaring(ductility="limited"), ["7.6.1.1", "7.6.6", "7.6.8.2", "7.6.8.3"], "7.10 governs"),
        (WALLED.declaring(method="simplified"), ["7.6.1.3", "7.11.5", "7.11.8"], "not designed by the general method"),
        (WALLED.declaring(method="simplified"), ["7.6.6.3"], "17.6.4 takes its place"),
        (WALLED, ["7.6.1.3"], "not of walls alone"),
        (FRAME, ["7.11.8"], "neither a flat slab nor a raft"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_clause_says_why_it_does_not_apply(building, clauses, reason):
    result = building.audit([f"TBDY-{clause}" for clause in clauses])
    assert set(result.findings["status"]) == {"not_applicable"}
    said = zip(result.findings["rule"], result.unsettled("en")["reason"], strict=True)
    assert [rule for rule, sentence in said if reason not in sentence] == []
