"""The working of each finding, in one language."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from math import isfinite
from typing import NamedTuple

import numpy as np
import pandas as pd

from auditor.engine.bounds import UNDEFINED, Gap
from auditor.engine.expression import COMPARISON, Comparison, Expr, Infix, bracketed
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
    rows: list[tuple[str, ...]] = []
    for rule, entry in entries(rules, run):
        judgement, check = run[node_of(rule)], entry.check
        caveat = judgement.caveat[language] if judgement.caveat else ""
        if isinstance(entry, Verdicts):
            heading = (*_heading(entry.check, language, run), caveat)
            rows += [(*heading, *line) for line in _lines(entry, run, language)]
        else:
            named = _plain_heading(check, language) if check else ("", "", "")
            rows.append((*named, caveat, *_Line(reason=_remark(entry, language))))
    return pd.DataFrame(rows, columns=["title", "formula", "typeset", "caveat", *_Line._fields], dtype=object)


def _heading(check: Check, language: Language, run: Run | None = None) -> tuple[str, str, str]:
    plain = formula(check, Symbols(language, run))
    return check.title[language], plain, formula(check, Symbols(language, run, stacks=True)) if "/" in plain else plain


_plain_heading = cache(_heading)


def formula(check: Check, symbols: Symbols) -> str:
    return "" if check.requirement is None else check.requirement.spell(symbols)[0]


def required_relation(broken: str) -> str:
    """What a violation that is printed with this relation should have had."""
    return next(relation for relation, opposite in _BROKEN.items() if opposite == broken)


def printed_in(check: Check) -> list[Expr]:
    """What a finding of the check shows as one number each."""
    return [*check.values.values(), *([] if check.requirement is None else _leaves(check.requirement))]


def named_in(*expressions: Expr) -> list[Quantity]:
    """The quantities whose symbols the formulas show."""
    return list(dict.fromkeys(used for e in expressions for used in e.uses() if isinstance(used, Quantity)))


def _remark(remark: Remark, language: Language) -> str:
    return remark.reason[language] if remark.reason else _why_unknown(remark.gaps, language)


def _why_unknown(gaps: Sequence[Gap], language: Language) -> str:
    return "; ".join(dict.fromkeys(gap.reason[language].rstrip(".") for gap in gaps or [UNDEFINED])) + "."


def _lines(verdicts: Verdicts, run: Run, language: Language) -> Iterator[tuple[str, ...]]:
    check = verdicts.check
    numbers = Numbers(language, run, check.domain, check.factors)
    labels = place_labels(run, check.domain, check.factors, verdicts.row, verdicts.case, language)
    moves = any(factor.role == "location" for factor in check.factors)
    of_row = place_labels(run, check.domain, (), verdicts.row, verdicts.case[:, :0], language) if moves else labels
    worded: dict[bytes, tuple[str, ...]] = {}
    columns = (
        _signatures(verdicts, numbers),
        verdicts.status.tolist(),
        labels["location"],
        of_row["location"],
        labels["case"],
    )
    for index, (signature, status, location, own, case) in enumerate(zip(*columns, strict=True)):
        if signature not in worded:
            numbers.move_to(int(verdicts.row[index]), *verdicts.case[index].tolist())
            shown = _substituted(None if status == NOT_APPLICABLE else check.requirement, numbers, status)
            worded[signature] = (*shown, _reason(verdicts, index, numbers))
        governs = status in (PASS, FAIL)
        yield (*worded[signature], (location if governs else own) or "", case or "" if governs else "")


def _signatures(verdicts: Verdicts, numbers: Numbers) -> list[bytes]:
    """Equal for findings that print alike, which in a regular building are most."""
    check, index = verdicts.check, (verdicts.row, *verdicts.case.T)
    ends = (end[index] for value in map(numbers.everywhere, printed_in(check)) for end in (value.low, value.high))
    table = np.column_stack([verdicts.status, verdicts.excluded_by, *verdicts.gaps.values(), *ends]).astype(float, "C")
    return list(table.view(f"V{table.shape[1] * table.itemsize}").ravel().tolist())


def _leaves(expression: Expr) -> list[Expr]:
    """What is printed as one number. An expression that spells itself otherwise shows its parts."""
    if type(expression).spell is Expr.spell:
        return [expression]
    return [leaf for part in expression.parts for leaf in _leaves(part)]


def _reason(verdicts: Verdicts, index: int, numbers: Numbers) -> str:
    check, status, language = verdicts.check, verdicts.status[index], numbers.language
    if status == NOT_APPLICABLE:
        return check.when[int(verdicts.excluded_by[index])].otherwise[language]
    if status == MISSING:
        return _why_unknown([gap for gap, mask in verdicts.gaps.items() if mask[index]], language)
    return (
        check.question[language].format(**numbers.fields(check.values)) if status == MANUAL and check.question else ""
    )


def _substituted(requirement: Expr | None, numbers: Numbers, status: int) -> tuple[str, str, str, str]:
    if requirement is None:
        return "", "", "", ""
    numbers.digits = DIGITS
    while numbers.digits < _MOST_DIGITS and not _is_plain_to_see(requirement, numbers):
        numbers.digits += 1
    if not isinstance(requirement, Comparison):
        return _as_it_came_out(requirement, numbers), "", "", ""
    relation = _BROKEN[requirement.relation] if status in (FAIL, MANUAL) else requirement.relation
    value, limit = (numbers.in_unit(side, requirement.compared_in) for side in requirement.parts)
    left, right = (side.spell(numbers)[0] for side in requirement.parts)
    return f"{left} {relation} {right}", value, relation, limit


def _as_it_came_out(requirement: Expr, numbers: Numbers) -> str:
    """Of several conditions, one that is not met is printed with the relation that does hold."""
    printed = requirement.spell(numbers)[0]
    for comparison in (found for found in _comparisons(requirement) if numbers.truth(found) is False):
        left, right = (bracketed(side.spell(numbers), COMPARISON) for side in comparison.parts)
        printed = printed.replace(
            f"{left} {comparison.relation} {right}", f"{left} {_BROKEN[comparison.relation]} {right}"
        )
    return printed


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
