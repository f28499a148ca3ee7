"""The working of each finding, in one language."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from math import isfinite
from typing import NamedTuple

import pandas as pd

from auditor.engine.bounds import UNDEFINED, Gap
from auditor.engine.expression import Comparison, Expr, Infix
from auditor.engine.findings import entries
from auditor.engine.judging import FAIL, MANUAL, MISSING, NOT_APPLICABLE, PASS, Remark, Verdicts, node_of
from auditor.engine.labels import place_labels
from auditor.engine.nodes import Run
from auditor.engine.quantity import Quantity
from auditor.engine.rule import Check, Rule
from auditor.engine.spelling import DIGITS, Numbers, Symbols, figure
from auditor.text import Language

_BROKEN = {"≥": "<", "≤": ">", ">": "≤", "<": "≥", "=": "≠"}
_MOST_DIGITS = 12


class _Line(NamedTuple):
    substituted: str = ""
    value: str = ""
    relation: str = ""
    limit: str = ""
    reason: str = ""
    location: str = ""
    case: str = ""


def working_table(rules: Sequence[Rule], run: Run, language: Language) -> pd.DataFrame:
    """One row for each finding, in the same order."""
    rows = []
    for rule, entry in entries(rules, run):
        judgement, check = run[node_of(rule)], entry.check
        caveat = judgement.caveat[language] if judgement.caveat else ""
        if isinstance(entry, Verdicts):
            heading = (entry.check.title[language], formula(entry.check, Symbols(language, run)), caveat)
            rows += [(*heading, *line) for line in _lines(entry, run, language)]
        else:
            title, shown = (check.title[language], formula(check, Symbols(language))) if check else ("", "")
            rows.append((title, shown, caveat, *_Line(reason=_remark(entry, language))))
    return pd.DataFrame(rows, columns=["title", "formula", "caveat", *_Line._fields], dtype=object)


def formula(check: Check, symbols: Symbols) -> str:
    return "" if check.requirement is None else check.requirement.spell(symbols)[0]


def named_in(*expressions: Expr) -> list[Quantity]:
    """The quantities whose symbols the formulas show."""
    return list(dict.fromkeys(used for e in expressions for used in e.uses() if isinstance(used, Quantity)))


def _remark(remark: Remark, language: Language) -> str:
    return remark.reason[language] if remark.reason else _why_unknown(remark.gaps, language)


def _why_unknown(gaps: Sequence[Gap], language: Language) -> str:
    return "; ".join(dict.fromkeys(gap.reason[language].rstrip(".") for gap in gaps or [UNDEFINED])) + "."


def _lines(verdicts: Verdicts, run: Run, language: Language) -> Iterator[_Line]:
    check = verdicts.check
    numbers = Numbers(language, run, check.domain, check.factors)
    labels = place_labels(run, check.domain, check.factors, verdicts.row, verdicts.case, language)
    moves = any(factor.role == "location" for factor in check.factors)
    columns = (
        verdicts.row.tolist(),
        verdicts.case.tolist(),
        verdicts.status.tolist(),
        labels["location"],
        labels["case"],
    )
    for index, (row, position, status, location, case) in enumerate(zip(*columns, strict=True)):
        numbers.move_to(row, *position)
        reason = ""
        if status == NOT_APPLICABLE:
            reason = check.when[verdicts.excluded_by[index]].otherwise[language]
        elif status == MISSING:
            reason = _why_unknown([gap for gap, mask in verdicts.gaps.items() if mask[index]], language)
        elif status == MANUAL and check.question:
            reason = check.question[language].format(**numbers.fields(check.values))
        shown = ("", "", "", "") if status == NOT_APPLICABLE else _substituted(check.requirement, numbers, status)
        governs = status in (PASS, FAIL)
        yield _Line(*shown, reason, location or "" if governs or not moves else "", case or "" if governs else "")


def _substituted(requirement: Expr | None, numbers: Numbers, status: int) -> tuple[str, str, str, str]:
    if requirement is None:
        return "", "", "", ""
    numbers.digits = DIGITS
    while numbers.digits < _MOST_DIGITS and not _is_plain_to_see(requirement, numbers):
        numbers.digits += 1
    if not isinstance(requirement, Comparison):
        return requirement.spell(numbers)[0], "", "", ""
    relation = _BROKEN[requirement.relation] if status in (FAIL, MANUAL) else requirement.relation
    value, limit = (numbers.in_unit(side, requirement.compared_in) for side in requirement.parts)
    left, right = (side.spell(numbers)[0] for side in requirement.parts)
    return f"{left} {relation} {right}", value, relation, limit


def _is_plain_to_see(requirement: Expr, numbers: Numbers) -> bool:
    """Whether the printed digits tell apart the sides of each comparison that turns on their being different."""
    for comparison in _comparisons(requirement):
        if numbers.truth(comparison) is (comparison.relation in "<>"):
            scale = comparison.compared_in.scale
            value, limit = (
                {figure(end / scale, "en", numbers.digits) for end in numbers.bounds(side) if isfinite(end)}
                for side in comparison.parts
            )
            if value & limit:
                return False
    return True


@cache
def _comparisons(expression: Expr) -> list[Comparison]:
    if isinstance(expression, Comparison):
        return [expression]
    return [found for part in expression.parts for found in _comparisons(part)] if isinstance(expression, Infix) else []
