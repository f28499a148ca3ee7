"""The working of each finding, in one language."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product, repeat
from math import isfinite
from typing import NamedTuple

import numpy as np
import pandas as pd

from auditor.engine.bounds import UNDEFINED, Array, Gap
from auditor.engine.expression import COMPARISON, Comparison, Expr, Infix, bracketed
from auditor.engine.findings import entries
from auditor.engine.judging import FAIL, MANUAL, MISSING, NOT_APPLICABLE, PASS, Remark, Verdicts, node_of
from auditor.engine.labels import place_labels
from auditor.engine.many_numbers import ManyNumbers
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


def working_table(rules: Sequence[Rule], run: Run, language: Language, is_whole: bool = True) -> pd.DataFrame:
    """One row for each finding, in the same order; unless `is_whole`, none for those that are met or violated."""
    rows: list[tuple[str, ...]] = []
    for rule, entry in entries(rules, run):
        judgement, check = run[node_of(rule)], entry.check
        caveat = judgement.caveat[language] if judgement.caveat else ""
        if isinstance(entry, Remark):
            named = _plain_heading(check, language) if check else ("", "", "")
            rows.append((*named, caveat, *_Line(reason=_remark(entry, language))))
        elif len((chosen := entry if is_whole else entry.only((entry.status != PASS) & (entry.status != FAIL))).row):
            heading = (*_heading(entry.check, language, run), caveat)
            rows += zip(*map(repeat, heading), *_lines(chosen, run, language), strict=False)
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


@cache
def named_in(*expressions: Expr) -> tuple[Quantity, ...]:
    """The quantities whose symbols the formulas show."""
    return tuple(dict.fromkeys(used for e in expressions for used in e.uses() if isinstance(used, Quantity)))


def _remark(remark: Remark, language: Language) -> str:
    return remark.reason[language] if remark.reason else _why_unknown(remark.gaps, language)


def _why_unknown(gaps: Sequence[Gap], language: Language) -> str:
    return "; ".join(dict.fromkeys(gap.reason[language].rstrip(".") for gap in gaps or [UNDEFINED])) + "."


def _lines(verdicts: Verdicts, run: Run, language: Language) -> list[list[str]]:
    """The columns of `_Line`."""
    check, status = verdicts.check, verdicts.status
    numbers = Numbers(language, run, check.domain, check.factors)
    texts = np.full((len(_Line._fields), len(status)), "", dtype=object)
    if check.requirement is not None:
        _substitute(check.requirement, verdicts, numbers, texts[:4])
    governs = (status == PASS) | (status == FAIL)
    reasons: dict[bytes | int, str] = {}
    for index, key in _reason_keys(verdicts, np.flatnonzero(~governs)):
        if key not in reasons:
            numbers.move_to(int(verdicts.row[index]), *verdicts.case[index].tolist())
            reasons[key] = _reason(verdicts, index, numbers)
        texts[4, index] = reasons[key]
    if check.factors or run[check.domain].location is not None:
        labels = place_labels(run, check.domain, check.factors, verdicts.row, verdicts.case, language)
        own = place_labels(run, check.domain, (), verdicts.row, verdicts.case[:, :0], language)["location"]
        texts[5], texts[6] = np.where(governs, labels["location"], own), np.where(governs, labels["case"], "")
        texts[5:][~texts[5:].astype(bool)] = ""
    columns: list[list[str]] = texts.tolist()
    return columns


def _reason_keys(verdicts: Verdicts, chosen: Array) -> Iterator[tuple[int, bytes | int]]:
    """Equal for findings that have the same reason. A question has numbers of its own."""
    if len(chosen):
        table = np.column_stack([verdicts.status, verdicts.excluded_by, *verdicts.gaps.values()]).astype(np.int8)
        for index in chosen.tolist():
            yield index, index if table[index, 0] == MANUAL else table[index].tobytes()


def _substitute(requirement: Expr, verdicts: Verdicts, numbers: Numbers, texts: Array) -> None:
    """The formula is spelled once for all the findings that take the same branches, and then filled in."""
    status, rows = verdicts.status, ManyNumbers(numbers, (verdicts.row, *verdicts.case.T))
    waiting = status != NOT_APPLICABLE
    for index in np.flatnonzero(waiting & _is_close(requirement, rows)).tolist() if waiting.any() else ():
        numbers.move_to(int(verdicts.row[index]), *verdicts.case[index].tolist())
        while numbers.digits < _MOST_DIGITS and not _is_plain_to_see(requirement, numbers):
            numbers.digits += 1
        if numbers.digits > DIGITS:
            texts[:, index], waiting[index] = _substituted(requirement, numbers, status[index]), False
        numbers.digits = DIGITS
    while waiting.any():
        first = int(waiting.argmax())
        rows.take_after(first, waiting & (status == status[first]))
        patterns = _substituted(requirement, rows, status[first])
        for position, pattern in enumerate(patterns):
            texts[position, rows.alike] = rows.filled(pattern)
        waiting &= ~rows.alike


def _is_close(requirement: Expr, rows: ManyNumbers) -> Array:
    """Where two sides that must look different might print alike with the usual digits."""
    close = np.zeros(rows.size, dtype=bool)
    for comparison in _comparisons(requirement):
        turns_on_it = rows.truths(comparison) == (comparison.relation in "<>")
        if turns_on_it.any():
            for value, limit in product(*(rows.ends(side) for side in comparison.parts)):
                with np.errstate(all="ignore"):
                    close |= turns_on_it & (np.abs(value - limit) <= 0.002 * np.abs(value) + 1e-9)
    return close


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


def _substituted(requirement: Expr, numbers: Numbers | ManyNumbers, status: int) -> tuple[str, str, str, str]:
    if not isinstance(requirement, Comparison):
        return _as_it_came_out(requirement, numbers), "", "", ""
    relation = _BROKEN[requirement.relation] if status in (FAIL, MANUAL) else requirement.relation
    value, limit = (numbers.in_unit(side, requirement.compared_in) for side in requirement.parts)
    left, right = (side.spell(numbers)[0] for side in requirement.parts)
    return f"{left} {relation} {right}", value, relation, limit


def _as_it_came_out(requirement: Expr, numbers: Numbers | ManyNumbers) -> str:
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
