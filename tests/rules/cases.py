"""How the cases of a check are written. A test module lists them in `CASES`, where the registry's test finds them."""

from dataclasses import dataclass

import pytest

from auditor.engine import Either
from auditor.engine.expression import Comparison
from tests.buildings import Building

_KEYS = ("element", "storey", "location", "direction", "case", "equation")


@dataclass(frozen=True)
class Case:
    rule: str
    check: str
    kind: str
    building: Building
    status: str | None
    expected: dict

    def run(self):
        result = self.building.audit(self.rule)
        positions = self.verify(result)
        for language in ("tr", "en"):
            said = result.working(language)["substituted" if self.status in ("pass", "fail") else "reason"]
            assert all(said.to_numpy()[positions])

    def verify(self, result):
        """Returns the positions of its findings."""
        columns = {name: cells.to_numpy() for name, cells in result.findings.items()}
        is_meant = is_own = (columns["rule"] == self.rule) & (columns["check"] == self.check)
        for key in (key for key in _KEYS if key in self.expected):
            is_meant = is_meant & (columns[key] == self.expected[key])
        found = {name: cells[is_meant] for name, cells in columns.items()}

        def shown():
            return result.findings[is_own].drop(columns=["rule", "check", "id"]).to_string()

        assert set(found["status"]) == {self.status} - {None}, shown()
        if self.status is None:
            assert self._names_something(), "The building has no such member or storey"
        for key in ("value", "limit"):
            if key in self.expected:
                assert list(found[key]) == pytest.approx([self.expected[key]] * is_meant.sum(), rel=1e-4), shown()
        if self.kind == "at_limit":
            assert list(found["value"]) == pytest.approx(list(found["limit"]), rel=1e-8), shown()
        if "lacks" in self.expected:
            assert all(self.expected["lacks"] in (missing or "").split(", ") for missing in found["missing"]), shown()
        if "says" in self.expected:
            said = result.unsettled("en")["reason"].loc[is_meant.nonzero()[0]].str.replace("\u00a0", " ")
            assert all(self.expected["says"] in sentence for sentence in said), list(said)
        return is_meant.nonzero()

    def _names_something(self):
        """A storey is no element: its findings have only `storey`."""
        tables = self.building.tables
        if "element" not in self.expected:
            return any(row["storey"] == self.expected["storey"] for row in tables["storeys"])
        cells = (cell for rows in tables.values() for row in rows for name, cell in row.items() if name != "storey")
        return self.expected["element"] in cells


class Cases:
    """The cases of one check. Each holds for every finding that has the given element, storey, location and so on.

    `value` and `limit` are in the finding's unit, and come from arithmetic written in the test.
    """

    def __init__(self, rule, check):
        self.rule, self.check, self.cases, self.excuses = rule, check, [], {}

    def _add(self, kind, building, status, expected):
        assert set(expected) <= {*_KEYS, "value", "limit", "lacks", "says"}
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
        """`says` is a part of the question in English, such as the value to expect."""
        return self._add("asked", building, "manual", expected)

    def not_applicable(self, building, **expected):
        return self._add("not_applicable", building, "not_applicable", expected)

    def spares(self, building, **expected):
        """The check is not about this `element` or `storey`, which gets no finding."""
        return self._add("spares", building, None, expected)

    def never(self, kind, because):
        """No building gives a case of this kind, such as `missing` where only required columns are read."""
        assert because.strip(), f"{self.rule}/{self.check}: say why there is no such case as {kind}"
        self.excuses[kind] = because
        return self

    def kinds(self):
        equations = (f"equation {case.expected['equation']}" for case in self.cases if "equation" in case.expected)
        return {*(case.kind for case in self.cases), *equations}


def kinds_required(check):
    """What the form of a check calls for."""
    is_computed = check.requirement is not None
    required = {
        "met": is_computed,
        "violated": check.question is None,
        "asked": check.question is not None,
        "at_limit": isinstance(check.requirement, Comparison),
        "missing": is_computed,
        "not_applicable": bool(check.when),
    }
    branches = check.equation.numbers() if isinstance(check.equation, Either) else []
    return {kind for kind, is_required in required.items() if is_required} | {f"equation {n}" for n in branches}


def each_of(checks):
    """Parametrises a test's `case` with all the cases of these checks."""
    cases = [case for check in checks for case in check.cases]
    return pytest.mark.parametrize("case", cases, ids=lambda case: f"{case.rule}/{case.check}/{case.kind}")
