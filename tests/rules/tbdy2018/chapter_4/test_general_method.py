"""Chapter 4 is about the general method alone: Chapter 17 takes its place in the simplified one."""

from tbdy2018 import chapter_4
from tests.buildings import grid


def test_no_clause_applies_under_the_simplified_method():
    clauses = [rule.id for rule in chapter_4.RULES]
    result = grid((0, 5), (0, 5), "Z").audit(clauses)
    assert set(result.findings["rule"]) == set(clauses)
    assert set(result.findings["status"]) == {"not_applicable"}
    assert set(result.unsettled("en")["reason"]) == {"The project is not designed by the general method."}
