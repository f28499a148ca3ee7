"""Values that come from other rows: a neighbour's, a sum over a group, a running total."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from auditor.engine import bounds
from auditor.engine.bounds import Array, Bounds
from auditor.engine.expression import (
    ATOM,
    POWER,
    Constant,
    Expr,
    Operand,
    Spelled,
    Speller,
    as_expression,
    bracketed,
    common_unit,
    in_language,
    require_truth,
)
from auditor.engine.nodes import Domain, Link, Node, Run
from auditor.text import Text


def _down_rows(mask: Array, like: Array) -> Array:
    return mask.reshape(len(mask), *[1] * (like.ndim - 1))


def _route(link: Link, speller: Speller) -> str:
    return f" → {link.name[speller.language]}"


class _Linked(Expr):
    def __init__(self, link: Link, domain: Domain, *parts: Expr) -> None:
        super().__init__(*parts)
        self.link, self.domain = link, domain

    def uses(self) -> Iterator[Node[Any] | str]:
        yield self.link
        yield from super().uses()


class _Has(_Linked):
    is_truth = True

    def evaluate(self, run: Run) -> Bounds:
        return Bounds.exactly((run[self.link] >= 0).astype(float))

    def symbols(self, speller: Speller) -> Spelled:
        return Text("{} var", "{} exists")[speller.language].format(self.link.name[speller.language]), ATOM


def has(link: Link) -> Expr:
    return _Has(link, link.source)


class _Every(Expr):
    is_truth = True

    def __init__(self, domain: Domain) -> None:
        super().__init__()
        self.domain = domain

    def uses(self) -> Iterator[Node[Any] | str]:
        yield self.domain

    def evaluate(self, run: Run) -> Bounds:
        return Bounds.exactly(np.ones(len(run[self.domain])))

    def symbols(self, speller: Speller) -> Spelled:
        return self.domain.name[speller.language], ATOM


def every(domain: Domain) -> Expr:
    """True at each row of the domain: to count them, or to ask an owner's value of them alone."""
    return _Every(domain)


class _At(_Linked):
    def __init__(self, value: Expr, link: Link, otherwise: float) -> None:
        if value.domain not in link.target.lineage:
            raise TypeError(f"The link '{link.label}' does not lead to {value.domain.label}")
        super().__init__(link, link.source, value)
        self.unit, self.is_truth, self.otherwise = value.unit, value.is_truth, float(otherwise)

    def evaluate(self, run: Run) -> Bounds:
        def follow(array: Array) -> Array:
            # Index -1 finds the added last row.
            spare = np.full((1, *array.shape[1:]), False if array.dtype == bool else self.otherwise)
            return np.asarray(np.concatenate([array, spare])[run[self.link]])

        found = self.parts[0].filled(run, self.link.target, self.factors).rearranged(follow)
        if not (self.is_truth and np.isnan(self.otherwise)):
            return found
        absent = np.isnan(found.low)
        gaps = [*found.gaps.items(), (bounds.UNDEFINED, absent)]
        return bounds.settled(np.where(absent, 0, found.low), np.where(absent, 1, found.high), gaps)

    def reach(self, run: Run, rows: Array) -> Iterator[tuple[Expr, Array]]:
        linked = run[self.link][rows]
        yield self.parts[0].seen_from(self.link.target, run, linked[linked >= 0])

    def symbols(self, speller: Speller) -> Spelled:
        return f"{bracketed(self.parts[0].spell(speller), ATOM)}[{self.link.name[speller.language]}]", ATOM


def at(value: Expr, link: Link, otherwise: float = np.nan) -> Expr:
    """The value at the linked row. With no such row it is `otherwise`, which by default settles no comparison."""
    return _At(value, link, otherwise)


class Gather(Expr):
    def __init__(self, sign: str | Text, join: np.ufunc, start: float, value: Expr, into: Domain | Link, among: Expr):
        super().__init__(value, among)
        require_truth(among)
        self.sign, self.join, self.start, self.into = sign, join, start, into
        self.source = into.source if isinstance(into, Link) else self.domain
        target = into.target if isinstance(into, Link) else into
        if self.domain not in self.source.lineage or not (isinstance(into, Link) or target in self.domain.lineage[1:]):
            raise TypeError(f"Values of {self.domain.label} cannot be gathered into {into.label}")
        self.domain, self.unit = target, common_unit(value)
        self.is_truth = value.is_truth and join is not np.add

    def uses(self) -> Iterator[Node[Any] | str]:
        yield from (self.into, self.source)
        yield from super().uses()

    def _groups(self, run: Run) -> Array:
        return run[self.into] if isinstance(self.into, Link) else self.source.owners(self.domain, run)

    def reach(self, run: Run, rows: Array) -> Iterator[tuple[Expr, Array]]:
        members = np.flatnonzero(np.isin(self._groups(run), rows))
        return (part.seen_from(self.source, run, members) for part in self.parts)

    def evaluate(self, run: Run) -> Bounds:
        among = self.parts[1].filled(run, self.source, self.factors)
        value = Bounds.exactly(np.full(among.low.shape, self.start))
        if (always := among.uniform) is not False:
            counted = self.parts[0].filled(run, self.source, self.factors)
            value = counted if always else bounds.choose(among, counted, value)
        index, rows = self._groups(run), run[self.domain]

        def gather(array: Array, join: np.ufunc = self.join, start: float = self.start) -> Array:
            # Index -1 lands in a spare last row.
            gathered = np.full((len(rows) + 1, *array.shape[1:]), start)
            join.at(gathered, index, array)
            return gathered[:-1]

        low = gather(value.low)
        unlisted = {} if self.source is self.domain else run[self.source].unlisted
        if value.is_exact and not unlisted:
            return Bounds.exactly(low)
        high = gather(value.high)
        gaps = [(gap, gather(mask, np.logical_or, False)) for gap, mask in value.gaps.items()]
        for gap, storeys in unlisted.items():
            affected = _down_rows(np.append(storeys, storeys.any())[rows.storey], low)
            if self.join is np.minimum:
                low = np.where(affected, np.minimum(low, 0), low)
            else:
                high = np.where(affected, 1 if self.is_truth else np.inf, high)
            gaps.append((gap, affected))
        return bounds.settled(low, high, gaps)

    def symbols(self, speller: Speller) -> Spelled:
        value, among = self.parts
        shown = [part.spell(speller)[0] for part in (value, among) if not isinstance(part, Constant)]
        route = _route(self.into, speller) if isinstance(self.into, Link) else ""
        return f"{in_language(self.sign, speller)}({' | '.join(shown)}{route})", ATOM


ALWAYS = Constant(True)


def total(value: Expr, into: Domain | Link, among: Expr = ALWAYS) -> Expr:
    """The sum over the rows that belong to each row of `into`, or that link to it. Unlisted rows can only add."""
    return Gather("Σ", np.add, 0.0, value, into, among)


def count(condition: Expr, into: Domain | Link) -> Expr:
    require_truth(condition)
    return Gather(Text("adet", "count"), np.add, 0.0, condition, into, ALWAYS)


def highest(value: Expr, into: Domain | Link, among: Expr = ALWAYS) -> Expr:
    """For values that are not negative: an empty group gives zero."""
    return Gather(Text("maks", "max"), np.maximum, 0.0, value, into, among)


def lowest(value: Expr, into: Domain | Link, among: Expr = ALWAYS) -> Expr:
    """For values that are not negative: an empty group gives infinity."""
    return Gather("min", np.minimum, np.inf, value, into, among)


def any_of(condition: Expr, into: Domain | Link) -> Expr:
    require_truth(condition)
    return Gather(Text("en az biri", "any"), np.maximum, 0.0, condition, into, ALWAYS)


def has_unlisted(domain: Domain, into: Domain) -> Expr:
    """False where the submission lists all the rows of `domain`, and undecided elsewhere."""
    return any_of(~every(domain), into)


class Accumulate(_Linked):
    def reach(self, run: Run, rows: Array) -> Iterator[tuple[Expr, Array]]:
        found = [rows]
        while len(found[-1]):
            found.append(np.flatnonzero(np.isin(run[self.link], found[-1])))
        yield self.parts[0].seen_from(self.domain, run, np.concatenate(found))

    def evaluate(self, run: Run) -> Bounds:
        onward = run[self.link]

        def accumulate(array: Array, join: np.ufunc = np.add) -> Array:
            totals = array.copy()
            origin = reached = np.arange(len(array))
            while (goes_on := onward[reached] >= 0).any():
                origin, reached = origin[goes_on], onward[reached[goes_on]]
                join.at(totals, reached, array[origin])
            return totals

        value = self.parts[0].filled(run, self.domain, self.factors)
        if value.is_exact:
            return Bounds.exactly(accumulate(value.low))
        gaps = [(gap, accumulate(mask, np.logical_or)) for gap, mask in value.gaps.items()]
        return bounds.settled(accumulate(value.low), accumulate(value.high), gaps)

    def symbols(self, speller: Speller) -> Spelled:
        pattern = Text("birikimli Σ({})", "running Σ({})")[speller.language]
        return pattern.format(self.parts[0].spell(speller)[0] + _route(self.link, speller)), POWER


def accumulated(value: Operand, towards: Link) -> Expr:
    """A row's value plus that of every row whose links lead to it: loads passed down a stack of columns."""
    summed = as_expression(value)
    if towards.source is not towards.target or summed.domain not in towards.source.lineage:
        raise TypeError(f"Values of {summed.domain.label} cannot be passed along '{towards.label}'")
    running = Accumulate(towards, towards.source, summed)
    running.unit = summed.unit
    return running
