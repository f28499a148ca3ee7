"""How the cases of a check are written. A test module lists them in `CASES`, where the registry's test finds them."""

from dataclasses import dataclass

import pytest

from tests.buildings import Building

_KEYS = ("element", "storey", "location", "direction", "case", "equation")


@dataclass(frozen=True)
class Case:
    rule: str
    check: str
    kind: str
    building: Building
    status: str
    expected: dict

    def run(self):
        result = self.building.audit(self.rule)
        findings = result.findings
        found = findings[(findings["rule"] == self.rule) & (findings["check"] == self.check)]
        shown = found.drop(columns=["rule", "check", "id"]).to_string()
        for key in _KEYS:
            if key in self.expected:
                found = found[found[key] == self.expected[key]]
        assert set(found["status"]) == {self.status}, shown
        for key in ("value", "limit"):
            if key in self.expected:
                assert list(found[key]) == pytest.approx([self.expected[key]] * len(found), rel=1e-4), shown
        if self.kind == "at_limit":
            assert list(found["value"]) == pytest.approx(list(found["limit"]), rel=1e-8), shown
        if "lacks" in self.expected:
            assert all(self.expected["lacks"] in (missing or "").split(", ") for missing in found["missing"]), shown
        for language in ("tr", "en"):
            working = result.working(language).loc[found.index]
            assert all(working["substituted" if self.status in ("pass", "fail") else "reason"]), shown


class Cases:
    """The cases of one check. Each holds for every finding that has the given element, storey, location and so on.

    `value` and `limit` are in the finding's unit, and come from arithmetic written in the test.
    """

    def __init__(self, rule, check):
        self.rule, self.check, self.cases = rule, check, []

    def _add(self, kind, building, status, expected):
        assert set(expected) <= {*_KEYS, "value", "limit", "lacks"}
        self.cases.append(Case(self.rule, self.check, kind, building, status, expected))
        return self

    def met(self, building, **expected):
        return self._add("met", building, "pass", expected)

    def violated(self, building, **expected):
        return self._add("violated", building, "fail", expected)

    def at_limit(self, building, status="pass", **expected):
        """Value and limit are equal. A strict inequality gives another status."""
        return self._add("at_limit", building, status, expected)

    def missing(self, building, **expected):
        """`lacks` is a `table` or `table.column` that the finding must name."""
        return self._add("missing", building, "missing_data", expected)

    def asked(self, building, **expected):
        return self._add("asked", building, "manual", expected)

    def not_applicable(self, building, **expected):
        return self._add("not_applicable", building, "not_applicable", expected)


def each_of(checks):
    """Parametrises a test's `case` with all the cases of these checks."""
    cases = [case for check in checks for case in check.cases]
    return pytest.mark.parametrize("case", cases, ids=lambda case: f"{case.rule}/{case.check}/{case.kind}")
