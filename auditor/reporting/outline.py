"""Sorts the findings by status, clause and check, with identical members on one line."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from math import inf, isnan
from typing import NamedTuple

import pandas as pd

from auditor.engine.result import Result
from auditor.engine.rule import Check, Rule
from auditor.reporting.places import Places, Spot
from auditor.reporting.wording import STATUSES
from auditor.text import Language


class Working(NamedTuple):
    """What the findings of one line have in common."""

    substituted: str
    value: str
    relation: str
    limit: str
    case: str
    reason: str


class Line(NamedTuple):
    working: Working
    spots: list[Spot]
    utilisation: float


@dataclass
class CheckBlock:
    name: str | None
    title: str
    formula: str
    typeset: str
    equations: str
    reason: str
    """What is said of all the lines. A line's own reason adds to it."""
    lines: list[Line]
    """The worst first."""
    elements: set[str]
    count: int
    total: int
    """The check's findings of every status."""

    @property
    def utilisation(self) -> float:
        return max((line.utilisation for line in self.lines if not isnan(line.utilisation)), default=float("nan"))


@dataclass
class ClauseBlock:
    rule: Rule
    checks: list[CheckBlock] = field(default_factory=list)
    graver: list[str] = field(default_factory=list)
    """The graver statuses that the clause also has, so that a part of it is not taken for the whole."""

    @property
    def shown(self) -> list[Check]:
        names = {block.name for block in self.checks}
        return [check for check in self.rule.checks if check.name in names]

    def reasons(self) -> dict[str, list[tuple[CheckBlock, list[Spot]]]]:
        """Each reason once, with the checks and places that it is given for."""
        given = defaultdict(list)
        for check in self.checks:
            for line in check.lines:
                given[check.reason or line.working.reason].append((check, line.spots))
        return given


def problems(result: Result, language: Language, leaving_out: Collection[int] = ()) -> list[tuple[Rule, CheckBlock]]:
    """The violations, with each defect of a member once, under the clause that governs.

    The most severe come first: those that no ratio measures, such as a system that is not permitted, then by ratio.
    """
    findings = result.findings
    is_open = (findings["status"] == "fail") & ~findings.index.isin(list(leaving_out))
    is_shown = is_open & findings["governed_by"].isna()
    # A repeat is shown after all if what governs it is left out.
    if leaving_out:
        governing = set(findings.loc[is_shown, ["rule", "element", "storey"]].itertuples(index=False, name=None))
        repeats = findings.loc[is_open & ~is_shown, ["governed_by", "element", "storey"]].itertuples(name=None)
        is_shown |= findings.index.isin([at for at, *place in repeats if tuple(place) not in governing])
    rows = _Rows(result, language, is_shown)
    totals = findings.loc[findings["rule"].isin(rows.rules)].groupby(["rule", "check"]).size().to_dict()
    found = [
        (result.registry.rules[rule], rows.block(check, by_status["fail"], int(totals[rule, check])))
        for (rule, check), by_status in rows.by_check().items()
    ]
    return sorted(found, key=lambda it: -inf if isnan(it[1].lines[0].utilisation) else -round(it[1].utilisation, 9))


def outline(result: Result, language: Language) -> dict[str, list[ClauseBlock]]:
    """For each status its clauses, in the regulation's order. Definitions are left out."""
    rows = _Rows(result, language)
    rules = {rule.id: rule for rule in result.rules if rule not in result.definitions}
    sections: dict[str, dict[str, ClauseBlock]] = {status: {} for status in STATUSES}
    for (rule, check), by_status in rows.by_check().items():
        total = sum(map(len, by_status.values()))
        for status, positions in by_status.items() if rule in rules else ():
            clause = sections[status].setdefault(rule, ClauseBlock(rules[rule]))
            clause.checks.append(rows.block(check, positions, total))
    for rank, clauses in enumerate(sections.values()):
        for rule, clause in clauses.items():
            clause.graver = [status for status in list(sections)[:rank] if rule in sections[status]]
    return {status: list(clauses.values()) for status, clauses in sections.items()}


class _Rows:
    """The findings as plain lists, which are quicker to pick from than a DataFrame."""

    def __init__(self, result: Result, language: Language, chosen: pd.Series[bool] | None = None) -> None:
        self._findings, self._texts = result.findings, result.working(language)
        if chosen is not None:
            self._findings, self._texts = self._findings[chosen], self._texts[chosen]
        self.rules = set(self._findings["rule"].tolist())
        self._places = Places(result.storeys)
        self._workings = list(zip(*(self._texts[name].tolist() for name in Working._fields), strict=True))
        self._ratios, self._equations = self._findings["utilisation"].tolist(), self._findings["equation"].tolist()
        headings = (self._findings["status"], self._texts["title"], self._texts["formula"], self._texts["typeset"])
        self._headings = list(zip(*(column.tolist() for column in headings), strict=True))
        named = (self._findings[name].tolist() for name in ("element", "storey", "direction"))
        self._spots = [
            (element or "", storey or "", f"{location}, {direction.upper()}".lstrip(", ") if direction else location)
            for element, storey, direction, location in zip(*named, self._texts["location"].tolist(), strict=True)
        ]

    def by_check(self) -> dict[tuple[str, str | None], dict[str, list[int]]]:
        checks: dict[tuple[str, str | None], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        keys = zip(*(self._findings[name].tolist() for name in ("rule", "check", "status")), strict=True)
        for position, (rule, check, status) in enumerate(keys):
            checks[rule, check][status].append(position)
        return checks

    def block(self, name: str | None, positions: list[int], total: int) -> CheckBlock:
        """Of a satisfied check, only the line that governs."""
        status, title, formula, typeset = self._headings[positions[0]]
        alike: dict[tuple[str, ...], list[int]] = defaultdict(list)
        for position in positions:
            alike[self._workings[position]].append(position)
        if status == "pass":
            worst = max(positions, key=lambda at: -inf if isnan(self._ratios[at]) else round(self._ratios[at], 9))
            alike = {self._workings[worst]: alike[self._workings[worst]]}
        shared, own = _factored({working[-1] for working in alike}, status)
        lines = [
            Line(
                Working._make((*working[:-1], own[working[-1]])),
                self._places.merged([self._spots[position] for position in same]),
                max(self._ratios[position] for position in same),
            )
            for working, same in alike.items()
        ]
        # A violation without a ratio has no capacity at all.
        no_ratio = -inf if status == "fail" else inf
        lines.sort(key=lambda line: no_ratio if isnan(line.utilisation) else -round(line.utilisation, 9))
        equations = ", ".join(sorted(filter(None, {self._equations[position] for position in positions})))
        elements = {self._spots[position][0] for position in positions}
        return CheckBlock(name, title, formula, typeset, equations, shared, lines, elements, len(positions), total)


def _factored(reasons: set[str], status: str) -> tuple[str, dict[str, str]]:
    """What the reasons share, and what is left of each. That of missing data is a list of what is lacking."""
    if len(reasons) == 1:
        return min(reasons), dict.fromkeys(reasons, "")
    if status != "missing_data":
        return "", {reason: reason for reason in reasons}
    parts = {reason: reason.removesuffix(".").split("; ") for reason in sorted(reasons)}
    shared = [part for part in parts[min(reasons)] if all(part in listed for listed in parts.values())]

    def sentence(listed: list[str]) -> str:
        return "; ".join(listed) + "." if listed else ""

    return sentence(shared), {
        r: sentence([part for part in listed if part not in shared]) for r, listed in parts.items()
    }
