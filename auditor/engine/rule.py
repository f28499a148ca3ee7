"""A clause of a regulation as an object."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from auditor.engine.expression import Expr, deepest, require_truth
from auditor.engine.groups import ALWAYS
from auditor.engine.nodes import BUILDING, Domain, Factor, Node
from auditor.engine.quantity import Either, Quantity
from auditor.text import Text


@dataclass(frozen=True, eq=False)
class Applies:
    """Where the condition does not hold, the finding is `not_applicable` for this reason."""

    condition: Expr
    otherwise: Text


@dataclass(frozen=True, eq=False)
class Caveat:
    """Marks every finding of a rule, or a whole audit, in a building where the condition holds."""

    condition: Expr
    text: Text


@dataclass(frozen=True, eq=False)
class Plot:
    """What a check of a column or wall marks on its interaction diagram. It decides nothing."""

    axial: Sequence[Expr]
    moment: Expr
    """Signed: positive where it compresses the positive side."""
    corners: Sequence[tuple[Expr, Expr]] = ()
    """Force and moment along the clause's own curve, if it has one in place of strain compatibility."""


@dataclass(frozen=True, eq=False)
class Check:
    """One requirement of a clause."""

    name: str
    title: Text
    requirement: Expr | None
    equation: str | Either | None = None
    when: Sequence[Applies] = ()
    among: Expr = ALWAYS
    """The rows that the requirement is about. The others get no finding."""
    question: Text | None = None
    """Put to the reviewer instead of a violation, where the tables can show only that there is nothing to ask."""
    values: Mapping[str, Expr] = field(default_factory=dict)
    """What the `{fields}` of the question stand for."""
    plot: Plot | None = None

    def __post_init__(self) -> None:
        require_truth(self.among, *(scope.condition for scope in self.when), *self._requirements())

    def _requirements(self) -> list[Expr]:
        return [] if self.requirement is None else [self.requirement]

    def expressions(self) -> list[Expr]:
        branch = [either.condition for either in self.equation.branches()] if isinstance(self.equation, Either) else []
        conditions = (scope.condition for scope in self.when)
        return [*self._requirements(), self.among, *conditions, *self.values.values(), *branch]

    @cached_property
    def domain(self) -> Domain:
        return deepest(*(expression.domain for expression in self.expressions()))

    @cached_property
    def factors(self) -> tuple[Factor, ...]:
        return tuple(sorted({factor for expression in self.expressions() for factor in expression.factors}))


def ask(name: str, title: Text, question: Text, *, when: Sequence[Applies] = (), **values: Expr) -> Check:
    """A requirement that only the drawings can settle. Word it so that "yes" means that it is met."""
    return Check(name, title, None, when=when, question=question, values=values)


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    """The code and its clause, such as `TBDY-17.3.1.1`."""
    title: Text
    summary: Text
    """What the clause asks, in our own words."""
    checks: Sequence[Check] = ()
    when: Sequence[Applies] = ()
    """Conditions on the whole building. Those on a member belong to a check."""
    defines: Sequence[Quantity] = ()
    readings: Sequence[Text] = ()
    """The choices that we made where the wording leaves one open."""
    caveat: Caveat | None = None
    is_number_confirmed: bool = True
    """False where no source confirms the clause's number, which documents then mark with †."""

    def __post_init__(self) -> None:
        if any(scope.condition.domain is not BUILDING or scope.condition.factors for scope in self.when):
            raise TypeError(f"{self.id}: a rule's own conditions must be about the whole building")
        if len({check.name for check in self.checks}) < len(self.checks):
            raise ValueError(f"{self.id}: two checks have one name")
        if any(check.requirement is None and check.question is None for check in self.checks):
            raise ValueError(f"{self.id}: a check needs a requirement or a question")

    @property
    def code(self) -> str:
        return self.id.partition("-")[0]

    @property
    def clause(self) -> str:
        return self.id.partition("-")[2]

    @property
    def cited(self) -> str:
        return self.id if self.is_number_confirmed else f"{self.id}†"

    @property
    def kind(self) -> str:
        if not self.checks:
            return "definition"
        return "automatic" if any(check.requirement is not None for check in self.checks) else "manual"

    def is_under(self, selector: str) -> bool:
        """`17.3` takes in 17.3.1.1 of every code, but not 17.30; `TBDY-17.3` and `TBDY` that of one code."""
        wanted = selector.strip().upper().rstrip(".")
        return wanted == self.code.upper() or any(
            f"{n}.".upper().startswith(f"{wanted}.") for n in (self.id, self.clause)
        )

    def uses(self) -> Iterator[Node[Any] | str]:
        conditions = [scope.condition for scope in self.when] + ([self.caveat.condition] if self.caveat else [])
        for expression in (*conditions, *self.defines, *(e for check in self.checks for e in check.expressions())):
            yield from expression.uses()


@dataclass(frozen=True, eq=False)
class Code:
    """A regulation in one edition: what an entry point of the group `auditor.rules` refers to."""

    id: str
    edition: Text
    scope: Text
    """Which of its parts the rules cover."""
    rules: Sequence[Rule]
    headline: Sequence[Quantity] = ()
    """The values of the whole building that a report opens with."""
    caveats: Sequence[Caveat] = ()
    """What a report says of the whole audit, where the condition holds."""
    overlaps: Sequence[Sequence[str]] = ()
    """Groups of checks, each as `RULE/check`, that limit the same thing. Summaries show the governing one."""
    not_covered: Mapping[str, Text] = field(default_factory=dict)
    """By their numbers, the parts of the regulation that no rule checks."""
