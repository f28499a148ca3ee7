"""Gives each check its status at every row, on whole columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from math import prod
from typing import Any

import numpy as np

from auditor.engine import bounds
from auditor.engine.bounds import Array, Bounds, Gap
from auditor.engine.expression import ATOM, Comparison, Expr, Spelled, Speller
from auditor.engine.nodes import BUILDING, Node, Run
from auditor.engine.rule import Applies, Check, Rule
from auditor.text import Text, join

# In order of precedence among the cases of one finding.
STATUSES = ("not_applicable", "pass", "manual", "missing_data", "fail")
NOT_APPLICABLE, PASS, MANUAL, MISSING, FAIL = range(5)
_SKIPPED = -1

_NOTHING_TO_COVER = Text("Binada bu denetime konu olan eleman yok.", "The building has nothing that this check covers.")
_DEFINITION = Text(
    "Bu madde bir tanım veya kapsam verir; kendi başına denetlenecek bir koşulu yoktur.",
    "This clause defines a quantity or a scope; it has no requirement of its own.",
)


@dataclass(frozen=True)
class Verdicts:
    """The findings of one check at the rows of its domain."""

    check: Check
    row: Array
    case: Array
    """The governing position along each of the check's factors."""
    status: Array
    value: Array
    limit: Array
    utilisation: Array
    excluded_by: Array
    """For a finding that is not applicable, the index of the condition in `check.when`."""
    gaps: dict[Gap, Array]

    def only(self, chosen: Array) -> Verdicts:
        arrays = (self.row, self.case, self.status, self.value, self.limit, self.utilisation, self.excluded_by)
        row, case, status, value, limit, utilisation, excluded_by = (array[chosen] for array in arrays)
        gaps = {gap: mask[chosen] for gap, mask in self.gaps.items()}
        return Verdicts(self.check, row, case, status, value, limit, utilisation, excluded_by, gaps)


@dataclass(frozen=True)
class Remark:
    """One finding that stands for all the members of a check, or for those of a storey."""

    check: Check | None
    status: int
    reason: Text | None = None
    gaps: Sequence[Gap] = ()
    storey: int = -1


@dataclass
class Judgement:
    entries: list[Verdicts | Remark] = field(default_factory=list)
    applies: bool = True
    caveat: Text | None = None


class _Judge(Node[Judgement]):
    def __init__(self, rule: Rule) -> None:
        self.rule, self.label = rule, rule.id

    def needs(self) -> Iterator[Node[Any] | str]:
        return self.rule.uses()

    def compute(self, run: Run) -> Judgement:
        rule = self.rule
        if excluded := excluding(rule.when, run):
            checks: Sequence[Check | None] = rule.checks or [None]
            return Judgement([Remark(check, NOT_APPLICABLE, excluded.otherwise) for check in checks], applies=False)
        judgement = Judgement([entry for check in rule.checks for entry in judge(check, rule, run)])
        if not rule.checks:
            judgement.entries.append(Remark(None, NOT_APPLICABLE, _DEFINITION))
        if rule.caveat and rule.caveat.condition.values(run).low[0] > 0:
            judgement.caveat = rule.caveat.text
        return judgement


@cache
def node_of(rule: Rule) -> Node[Judgement]:
    return _Judge(rule)


def excluding(scopes: Sequence[Applies], run: Run) -> Applies | None:
    """The first condition on the whole building that certainly does not hold."""
    for scope in scopes:
        if scope.condition.domain is BUILDING and not np.count_nonzero(scope.condition.values(run).high):
            return scope
    return None


def _has_subjects(check: Check, run: Run) -> bool:
    return run.size(check.domain) > 0 and bool(np.count_nonzero(check.among.values(run).high))


def judge(check: Check, rule: Rule, run: Run) -> Iterator[Verdicts | Remark]:
    if excluded := excluding(check.when, run):
        yield Remark(check, NOT_APPLICABLE, excluded.otherwise)
        return
    has_findings = _has_subjects(check, run)
    if has_findings:
        yield _verdicts(check, rule, run)
    unlisted = run[check.domain].unlisted
    if unlisted:
        lacking = np.logical_or.reduce(list(unlisted.values()))
        if lacking.all() and not has_findings:
            yield Remark(check, MISSING, gaps=sorted(unlisted))
            return
        for storey in np.flatnonzero(lacking):
            yield Remark(check, MISSING, gaps=sorted(g for g in unlisted if unlisted[g][storey]), storey=int(storey))
    elif not has_findings:
        yield Remark(check, NOT_APPLICABLE, _NOTHING_TO_COVER)


def _verdicts(check: Check, rule: Rule, run: Run) -> Verdicts:
    domain, factors = check.domain, check.factors

    def filled(expression: Expr) -> Bounds:
        return expression.filled(run, domain, factors)

    among = filled(check.among)
    scopes = [filled(scope.condition) for scope in check.when]
    whole = [filled(scope.condition) for scope in rule.when if not scope.condition.values(run).uniform]
    applies = bounds.least(among, *scopes, *whole) if scopes or whole else among
    is_computed = check.requirement is not None and np.count_nonzero(applies.high)
    met = (
        filled(check.requirement)
        if check.requirement is not None and is_computed
        else Bounds.exactly(np.zeros(among.low.shape))
    )
    status = np.where(met.low > 0, np.int8(PASS), np.int8(MANUAL if check.question else FAIL))
    # Each overrules those before it.
    if not met.is_exact:
        status[(met.low < 1) & (met.high > 0)] = MISSING
    if not applies.uniform:
        status[applies.low < 1] = MISSING
        status[applies.high < 1] = NOT_APPLICABLE
        status[among.high < 1] = _SKIPPED
    sides = np.full((3, *status.shape), np.nan)
    if is_computed and isinstance(comparison := check.requirement, Comparison):
        _put_sides(comparison, filled(comparison.value), filled(comparison.limit), met, sides)

    chosen = _governing(check, status, sides[2])
    status, sides = status[chosen], np.array([side[chosen] for side in sides])
    excluded_by = np.zeros(len(status), dtype=np.int8)
    gaps: dict[Gap, Array] = {}
    if np.count_nonzero(is_undecided := (status != PASS) & (status != FAIL)):
        sides[:2, status == NOT_APPLICABLE] = sides[2, is_undecided] = np.nan
        for index, scope in reversed(list(enumerate(scopes))):
            excluded_by[scope.high[chosen] < 1] = index
        for gap, mask in sorted(bounds.gaps_of(applies, met), key=lambda entry: entry[0]):
            gaps[gap] = gaps.get(gap, False) | (mask[chosen] & (status == MISSING))
    case = np.array(chosen[1:], dtype=np.int16).reshape(len(factors), len(status)).T
    value, limit, utilisation = sides
    gaps = {gap: mask for gap, mask in gaps.items() if mask.any()}
    return Verdicts(check, chosen[0], case, status, value, limit, utilisation, excluded_by, gaps)


def _put_sides(comparison: Comparison, value: Bounds, limit: Bounds, met: Bounds, sides: Array) -> None:
    """Value, limit and utilisation. Of a side known only within bounds, the bound that settles the check."""
    is_minimum = comparison.relation in "≥>"
    for side, given, is_value in ((sides[0], value, True), (sides[1], limit, False)):
        shown = given.low
        if not given.is_exact:
            settling = np.where((met.low > 0) == (is_minimum == is_value), given.low, given.high)
            shown = np.where((met.low == met.high) | (given.low == given.high), settling, np.nan)
        np.divide(shown, comparison.compared_in.scale, out=side, where=np.isfinite(shown))
    demand, capacity = (sides[1], sides[0]) if is_minimum else (sides[0], sides[1])
    if comparison.relation != "=":
        np.divide(demand, capacity, out=sides[2], where=(demand >= 0) & (capacity > 0))


def _governing(check: Check, status: Array, utilisation: Array) -> tuple[Array, ...]:
    """The index of the worst case of each row and direction."""
    kept = [0, *(axis for axis, factor in enumerate(check.factors, 1) if factor.role == "direction")]
    if len(kept) == status.ndim:
        return np.nonzero(status != _SKIPPED)
    order = kept + [axis for axis in range(status.ndim) if axis not in kept]
    cases = prod(status.shape[axis] for axis in order[len(kept) :])
    flat = np.arange(status.size).reshape(status.shape).transpose(order).reshape(-1, cases)
    ranks = status.ravel()[flat]
    # A violation with no ratio is one with no capacity at all. Rounding lets the first of equal cases govern.
    ratios = np.where(np.isnan(utilisation), np.where(status == FAIL, np.inf, -1), utilisation.round(9)).ravel()[flat]
    worst = np.where(ranks == ranks.max(axis=1, keepdims=True), ratios, -np.inf).argmax(axis=1)
    chosen = flat[np.arange(len(flat)), worst]
    chosen = chosen[status.ravel()[chosen] != _SKIPPED]
    return np.unravel_index(chosen, status.shape) if len(chosen) else (chosen,) * status.ndim


class Tally(Expr):
    """How many findings of some rules have a status. A finding that lacks data may yet turn out to be a violation."""

    def __init__(self, status: int, rules: Sequence[Rule]) -> None:
        super().__init__()
        self.status, self.rules = status, rules

    def uses(self) -> Iterator[Node[Any] | str]:
        return map(node_of, self.rules)

    def evaluate(self, run: Run) -> Bounds:
        entries = [entry for rule in self.rules for entry in run[node_of(rule)].entries]
        found, undecided = (sum(np.sum(e.status == status) for e in entries) for status in (self.status, MISSING))
        return bounds.settled(
            np.array([found], dtype=float),
            np.array([found + (undecided if self.status == FAIL else 0)], dtype=float),
            [(gap, np.array(True)) for entry in entries for gap in entry.gaps],
        )

    def symbols(self, speller: Speller) -> Spelled:
        clauses = join((Text(rule.clause, rule.clause) for rule in (self.rules[0], self.rules[-1])), " … ")
        return clauses[speller.language], ATOM


def violations(rules: Sequence[Rule]) -> Expr:
    return Tally(FAIL, rules)


def questions(rules: Sequence[Rule]) -> Expr:
    return Tally(MANUAL, rules)
