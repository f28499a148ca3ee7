"""The mutants of the installed rules: a constant moved by 2 %, a comparison flipped, a condition or a scope dropped."""

from collections import Counter
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from math import inf, pi

import networkx as nx

from auditor.engine import ALWAYS, Constant, Quantity
from auditor.engine.expression import AND, Comparison, Infix
from auditor.engine.functions import Interpolated
from auditor.engine.judging import node_of
from auditor.engine.registry import installed
from auditor.engine.spelling import Symbols
from tests.mutation.origins import ORIGINS, Origin

_FLIPPED = {"≥": "≤", "≤": "≥", ">": "<", "<": ">"}


@dataclass(eq=False)
class Mutant:
    """One change to the source. A function that is called twice builds the changed part twice."""

    kind: str
    origin: Origin
    name: str
    changes: dict = field(default_factory=dict)
    """The new attributes of each object."""
    owners: set = field(default_factory=set)
    """The quantities, checks and rules in whose own formula it lies, each with its node. Rules may share a check."""

    @contextmanager
    def applied(self):
        # Through the dictionary, since checks and rules are frozen.
        before = {target: {key: vars(target)[key] for key in changed} for target, changed in self.changes.items()}
        for target, changed in self.changes.items():
            vars(target).update(changed)
        try:
            yield
        finally:
            for target, sound in before.items():
                vars(target).update(sound)

    @cached_property
    def downstream(self):
        nodes = {node for _, node in self.owners}
        return nodes.union(*(nx.descendants(installed().graph, node) for node in nodes))


def _spelled(expression, most=70):
    whole = expression.spell(Symbols("en"))[0].replace("\u00a0", " ")
    return whole if len(whole) <= most else f"{whole[: most // 2]}…{whole[-most // 2 :]}"


def _own_parts(expression, whole=None):
    if not isinstance(expression, Quantity):
        yield expression, whole
        for part in expression.parts:
            yield from _own_parts(part, expression)


def _moved(constant, whole):
    """Upwards, but for a count that is met at its limit: at most 4.08 bars would still be at most 4."""
    is_count = isinstance(whole, Comparison) and isinstance(constant.value, int) and not constant.unit.name
    is_upper = is_count and whole.relation in ("≤>" if constant is whole.limit else "≥<")
    return constant.value * (0.98 if is_upper else 1.02)


def _changes(part, whole):
    """Kind, what tells it from other changes at the same place in the source, its name, and the new attributes."""
    if isinstance(part, Constant) and not part.is_truth and abs(part.value) not in (0, inf, pi):
        within = f" in {_spelled(whole)}" if whole is not None else ""
        yield "constant", part.value, f"move {_spelled(part)}{within}", {"value": _moved(part, whole)}
    elif isinstance(part, Interpolated):
        for row in ("points", "entries"):
            numbers = getattr(part, row)
            for index in (index for index, number in enumerate(numbers) if number):
                moved = [number * 1.02 if at == index else number for at, number in enumerate(numbers)]
                name = f"move {numbers[index]:g} of the {row} of {_spelled(part)}"
                yield "constant", (row, index, *numbers), name, {row: moved}
    elif isinstance(part, Comparison):
        if flipped := _FLIPPED.get(part.relation):
            function = Comparison(flipped, *part.parts).function
            yield "comparison", None, f"flip {_spelled(part)}", {"function": function}
    elif isinstance(part, Infix) and part.binding <= AND:
        for side, (dropped, kept) in enumerate((part.parts, part.parts[::-1])):
            name = f"drop [{_spelled(dropped)}] from its '{part.sign.en}' with [{_spelled(kept, 40)}]"
            yield "condition", side, name, {"parts": (kept, kept)}


def _scopes(owner):
    for scope in owner.when:
        others = [other for other in owner.when if other is not scope]
        yield "scope", ORIGINS.get(scope.condition, scope), f"drop when [{_spelled(scope.condition)}]", {"when": others}
    if getattr(owner, "among", ALWAYS) is not ALWAYS:
        yield "scope", None, f"drop among [{_spelled(owner.among)}]", {"among": ALWAYS}


def _owners():
    """Each with its node, its name and its formulas."""
    for node in installed().graph:
        if isinstance(node, Quantity):
            yield node, node, node.label, [node.definition]
    for rule in installed().select():
        yield rule, node_of(rule), rule.id, [scope.condition for scope in rule.when]
        for check in rule.checks:
            yield check, node_of(rule), f"{rule.id}/{check.name}", check.expressions()


def mutants():
    found, names = {}, Counter()
    for owner, node, label, formulas in _owners():
        targets = [(part, _changes(part, whole)) for formula in formulas for part, whole in _own_parts(formula)]
        if not isinstance(owner, Quantity):
            targets.append((owner, _scopes(owner)))
        for target, changes in targets:
            for kind, detail, change, attributes in changes if target in ORIGINS else ():
                if (key := (ORIGINS[target], kind, detail)) not in found:
                    names[ORIGINS[target].file, name := f"{label}: {change}"] += 1
                    number = names[ORIGINS[target].file, name]
                    found[key] = Mutant(kind, ORIGINS[target], name if number == 1 else f"{name} #{number}")
                found[key].changes[target] = attributes
                found[key].owners.add((owner, node))
    return sorted(found.values(), key=lambda mutant: mutant.origin)
