"""The registry accounts for every numbered clause of the chapter."""

from auditor.engine.registry import installed
from tests.buildings import grid

# Each heading of the regulation, with the number of clauses directly under it.
HEADINGS = {
    **{"17.1": 4, "17.2": 20, "17.3.1": 3, "17.3.2": 4, "17.4.1": 4, "17.4.2": 4},
    **{"17.5.1": 12, "17.5.2": 4, "17.6": 7, "17.7": 7, "17.8": 5, "17.9": 6},
}
# 17.3 is the one heading whose own paragraph sets a requirement.
CLAUSES = {"17.3", *(f"{heading}.{n}" for heading, count in HEADINGS.items() for n in range(1, count + 1))}


def test_every_clause_has_a_rule_and_every_rule_a_clause():
    assert {rule.clause for rule in installed().select(["TBDY-17"])} == CLAUSES


def test_every_rule_appears_in_a_full_audit():
    for method in ("simplified", "preliminary", "general", None):
        assert set(grid().declaring(method=method).audit().findings["rule"]) == set(installed().rules)
