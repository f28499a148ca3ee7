"""Mutates the rules, and counts the mutants that their cases catch: `python -m tests.rules.mutation [CLAUSE ...]`.

Each constant is moved by 2 %, each comparison flipped and each condition dropped. Only the `CASES` are run against
them, so a mutant that survives here may still be caught by a test of a whole building.
"""

import sys
from collections import Counter, defaultdict
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from math import inf, pi
from unittest.mock import patch

import networkx as nx
import numpy as np

from auditor.engine import ALWAYS, Constant, Expr, Quantity
from auditor.engine.expression import AND, Comparison, Infix
from auditor.engine.judging import Verdicts, node_of
from auditor.engine.nodes import Run
from auditor.engine.registry import installed
from auditor.engine.result import Result
from auditor.engine.spelling import Symbols
from tests.rules.test_registry import written

_FLIPPED = {"≥": "≤", "≤": "≥", ">": "<", "<": ">"}


@dataclass(eq=False)
class Mutant:
    kind: str
    about: str
    target: object
    changes: dict
    owners: set
    """The quantities, checks and rules in whose own formula it lies."""
    is_caught: bool = False

    @contextmanager
    def applied(self):
        # Through the dictionary, since checks and rules are frozen.
        with patch.dict(vars(self.target), self.changes):
            yield


def spelled(expression):
    return expression.spell(Symbols("en"))[0]


def _own_parts(expression):
    yield expression
    for part in () if isinstance(expression, Quantity) else expression.parts:
        yield from _own_parts(part)


def _changes(part):
    if isinstance(part, Constant) and not part.is_truth and abs(part.value) not in (0, inf, pi):
        yield "constant", spelled(part), {"value": part.value * 1.02}
    elif isinstance(part, Comparison):
        if flipped := _FLIPPED.get(part.relation):
            yield "comparison", spelled(part), {"function": Comparison(flipped, *part.parts).function}
    elif isinstance(part, Infix) and part.binding <= AND:
        for dropped, kept in (part.parts, part.parts[::-1]):
            yield "condition", f"without {spelled(dropped)}", {"parts": (kept, kept)}


def _of_the_building():
    """The quantities that describe the submission, and are no part of a regulation."""
    modules = [module for name, module in sys.modules.items() if name.startswith("auditor.building")]
    roots = {value for module in modules for value in vars(module).values() if isinstance(value, Quantity)}
    graph = installed().graph
    return roots.union(*(nx.ancestors(graph, root) for root in roots if root in graph))


def mutants():
    registry, given = installed(), _of_the_building()
    formulas = [
        (node, node.label, [node.definition])
        for node in registry.graph
        if isinstance(node, Quantity) and node not in given
    ]
    found = []
    for rule in registry.select():
        formulas.append((rule, rule.id, [scope.condition for scope in rule.when]))
        formulas += [(check, f"{rule.id}/{check.name}", check.expressions()) for check in rule.checks]
        for owner, name in ((rule, rule.id), *((check, f"{rule.id}/{check.name}") for check in rule.checks)):
            for scope in owner.when if rule.checks else ():
                others = {"when": [other for other in owner.when if other is not scope]}
                found.append(Mutant("scope", f"{name}: without {spelled(scope.condition)}", owner, others, {owner}))
            if owner is not rule and owner.among is not ALWAYS:
                found.append(
                    Mutant("scope", f"{name}: without {spelled(owner.among)}", owner, {"among": ALWAYS}, {owner})
                )
    by_part: dict[Expr, list[Mutant]] = {}
    for owner, name, expressions in formulas:
        for part in (part for expression in expressions for part in _own_parts(expression)):
            if part not in by_part:
                whole = spelled(expressions[0])[:120]
                by_part[part] = [
                    Mutant(kind, f"{name}: {about} in {whole}", part, changes, set())
                    for kind, about, changes in _changes(part)
                ]
            for mutant in by_part[part]:
                mutant.owners.add(owner)
    return found + [mutant for listed in by_part.values() for mutant in listed]


@cache
def _downstream(mutant):
    graph = installed().graph
    quantities = [owner for owner in mutant.owners if isinstance(owner, Quantity)]
    return set(quantities).union(*(nx.descendants(graph, quantity) for quantity in quantities))


def _outcome(run, rule, name):
    entries = (entry for entry in run[node_of(rule)].entries if entry.check and entry.check.name == name)
    return [
        [np.asarray(part).tobytes() for part in (entry.row, entry.case, entry.status, entry.value, entry.limit)]
        + list(entry.gaps)
        if isinstance(entry, Verdicts)
        else entry
        for entry in entries
    ]


def _catches(case, sound, mutant):
    """What the mutant cannot change is taken over from the sound audit."""
    rule, stale = installed().rules[case.rule], _downstream(mutant)
    run = Run(sound.submission)
    run._values = {node: value for node, value in sound._run._values.items() if node not in stale}
    run._values.pop(node_of(rule), None)
    with mutant.applied():
        try:
            if _outcome(run, rule, case.check) != _outcome(sound._run, rule, case.check):
                with patch("auditor.engine.result.Run", lambda _: run):
                    case.verify(Result(sound.submission, installed(), [case.rule]))
        except Exception:
            return True
    return False


def main(selectors):
    every, by_owner = mutants(), defaultdict(list)
    for mutant in every:
        for owner in mutant.owners:
            by_owner[owner].append(mutant)
    rules, tried = {rule.id: rule for rule in installed().select(selectors)}, set()
    for cases in (cases for cases in written() if cases.rule in rules):
        rule = rules[cases.rule]
        (check,) = (check for check in rule.checks if check.name == cases.check)
        used = {node for each in (*check.expressions(), *(s.condition for s in rule.when)) for node in each.uses()}
        used = used.union(*(nx.ancestors(installed().graph, node) for node in used))
        tried.update(mutant for owner in (rule, check, *used) for mutant in by_owner.get(owner, ()))
        for case in cases.cases:
            sound = case.building.audit(case.rule)
            owners = (rule, check, *(node for node in sound._run._values if node in used))
            for mutant in {mutant for owner in owners for mutant in by_owner.get(owner, ()) if not mutant.is_caught}:
                mutant.is_caught = _catches(case, sound, mutant)
    counted = [mutant for mutant in every if mutant in tried]
    print(*sorted(f"{mutant.kind}: {mutant.about}" for mutant in counted if not mutant.is_caught), sep="\n")
    totals, caught = Counter(m.kind for m in counted), Counter(m.kind for m in counted if m.is_caught)
    for kind, total in (*totals.items(), ("all", totals.total())):
        count = caught[kind] if kind in totals else caught.total()
        print(f"{kind:<12}{count:>6} of {total:<6}{count / total:.1%}")


if __name__ == "__main__":
    main(sys.argv[1:])
