"""The traceability matrix: each clause, its checks, their inputs, their members and how they came out."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from auditor.engine.result import Result
from auditor.engine.rule import Check, Rule
from auditor.reporting.wording import STATUSES


@dataclass(frozen=True)
class TracedCheck:
    check: Check | None
    """None for a definition."""
    inputs: list[str]
    findings: list[int]
    counts: Counter[str]


@dataclass(frozen=True)
class TracedClause:
    rule: Rule
    checks: list[TracedCheck]
    counts: Counter[str]
    status: str
    """The gravest of its findings, or `definition`."""


def gravest(counts: Counter[str]) -> str:
    return next(status for status in (*STATUSES, "definition") if counts[status])


def trace(result: Result) -> list[TracedClause]:
    findings, defining = result.findings, set(result.definitions)
    groups = findings.groupby(["rule", findings["check"].fillna("")], sort=False).indices
    statuses, clauses = findings["status"].to_numpy(), []
    for rule in result.rules:
        checks, every = [], list[Check | None](rule.checks) or [None]
        for check in every:
            positions = groups[rule.id, check.name if check else ""]
            counts = Counter(["definition"] if rule in defining else statuses[positions].tolist())
            checks.append(TracedCheck(check, result.registry.inputs(rule, check), list(map(int, positions)), counts))
        counts = sum((check.counts for check in checks), Counter[str]())
        clauses.append(TracedClause(rule, checks, counts, gravest(counts)))
    return clauses
