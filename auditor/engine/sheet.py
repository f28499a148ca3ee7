"""The calculation sheet: each quantity with its formula, one worked example, and its value everywhere."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product, repeat
from typing import NamedTuple

import numpy as np

from auditor.engine.bounds import Array, Bounds
from auditor.engine.derivation import Deriver, Worked
from auditor.engine.labels import place_labels
from auditor.engine.listing import listed_values
from auditor.engine.nodes import Domain, Run
from auditor.engine.quantity import Choice, Either, Quantity
from auditor.engine.rule import Rule
from auditor.engine.spelling import UNKNOWN, Symbols, figure, spell_range, spell_value
from auditor.engine.units import ONE
from auditor.engine.working import named_in
from auditor.text import Language


class Reference(NamedTuple):
    symbol: str
    name: str
    number: int | None
    """Its position in the sheet, which tells apart the quantities that share a symbol. None if it is not listed."""
    clause: str


class Heading(NamedTuple):
    quantity: Reference
    case: str
    unit: str


@dataclass(frozen=True)
class Definition:
    quantity: Reference
    subject: str
    equation: str
    formula: str
    """With its fractions marked; or where the value comes from: a table's column, or the geometry."""
    uses: list[Reference]
    example: Worked


@dataclass(frozen=True)
class SheetTable:
    """The quantities of one kind of element. `cells` has a row for each of `places` and a column for each heading."""

    subject: str
    definitions: list[Definition]
    headings: list[Heading]
    places: list[tuple[str, str, str]]
    """Element, storey and location; empty where there is none."""
    cells: list[tuple[str, ...]]


class Sheet:
    def __init__(self, listed: Sequence[tuple[Rule, list[Quantity]]], run: Run, language: Language) -> None:
        self._run, self._language, self._deriver = run, language, Deriver(run, language)
        self._values: dict[Quantity, tuple[Bounds, Array]] = {}
        self._homes: dict[Quantity, tuple[int | None, str]] = {}
        self._places: dict[Domain, list[tuple[str, str, str]]] = {}
        self._formulas: dict[Quantity, tuple[str, list[Quantity]]] = {}
        every = {quantity for _, quantities in listed for quantity in quantities}
        for rule, quantities in listed:
            checked = named_in(*(check.requirement for check in rule.checks if check.requirement is not None))
            self._take(q for q in (*rule.defines, *checked, *(q for q in quantities if q.equation)) if q in every)
        for rule, quantities in listed:
            for quantity in (quantity for quantity in quantities if quantity in self._formulas):
                value, shown = listed_values(quantity, run)
                if shown.any():
                    self._values[quantity], self._homes[quantity] = (value, shown), (len(self._homes) + 1, rule.clause)

    def _take(self, quantities: Iterable[Quantity]) -> None:
        """With what their formulas name, leaving out the branches that no member of this building takes."""
        for quantity in (quantity for quantity in quantities if quantity not in self._formulas):
            # Where only a constant would be left, the branches are what tells why it is that constant.
            for symbols in (Symbols(self._language, run, stacks=True) for run in (self._run, None)):
                self._formulas[quantity] = quantity.definition.spell(symbols)[0], list(symbols.named)
                if symbols.named:
                    break
            self._take(symbols.named)

    def references(self, quantities: Iterable[Quantity]) -> list[Reference]:
        symbols = Symbols(self._language)
        return [
            Reference(q.spell(symbols)[0], q.name[self._language], *self._homes.get(q, (None, ""))) for q in quantities
        ]

    def span(self, quantity: Quantity) -> str:
        """The one value that a quantity has everywhere, or its least and greatest. Empty if it has none."""
        if quantity not in self._values:
            return ""
        value, shown = self._values[quantity]
        low, high = value.low[shown], value.high[shown]
        if quantity.is_truth or isinstance(quantity, Choice):
            pairs = sorted(set(zip(low.tolist(), high.tolist(), strict=True)))
            return " / ".join(spell_value(quantity, *pair, self._language)[0] for pair in pairs)
        known = np.isfinite(low) & np.isfinite(high)
        if not known.any():
            return UNKNOWN[self._language]
        return spell_range(low[known].min(), high[known].max(), quantity.unit, self._language)[0]

    def tables(self, quantities: Sequence[Quantity]) -> list[SheetTable]:
        by_domain: dict[Domain, list[Quantity]] = {}
        for quantity in quantities:
            if quantity in self._values:
                by_domain.setdefault(quantity.domain, []).append(quantity)
        return [self._table(domain, listed) for domain, listed in by_domain.items()]

    def _table(self, domain: Domain, quantities: list[Quantity]) -> SheetTable:
        headings, columns = zip(*(column for quantity in quantities for column in self._columns(quantity)), strict=True)
        rows = zip(self._places_of(domain), zip(*columns, strict=True), strict=True)
        filled = [(place, cells) for place, cells in rows if any(cells)]
        return SheetTable(
            domain.name[self._language],
            [self._definition(quantity) for quantity in quantities],
            list(headings),
            [place for place, _ in filled],
            [cells for _, cells in filled],
        )

    def _places_of(self, domain: Domain) -> list[tuple[str, str, str]]:
        if domain not in self._places:
            rows = np.arange(len(self._run[domain]))
            labels = place_labels(self._run, domain, (), rows, np.empty((len(rows), 0)), self._language)
            named = zip(*(labels[part] for part in ("element", "storey", "location", "direction")), strict=True)
            self._places[domain] = [
                (element or "", storey or "", ", ".join(filter(None, (location, direction and direction.upper()))))
                for element, storey, location, direction in named
            ]
        return self._places[domain]

    def _columns(self, quantity: Quantity) -> Iterator[tuple[Heading, list[str]]]:
        """One for each case, leaving out the factors that make no difference in this building."""
        cells, factors = self._cells(quantity), list(quantity.factors)
        for axis in range(len(factors), 0, -1):
            if (cells == cells.take([0], axis)).all():
                cells = cells.take(0, axis)
                del factors[axis - 1]
        (reference,) = self.references([quantity])
        for case in product(*(range(len(factor)) for factor in factors)):
            label = "\n".join(f.labels[position][self._language] for f, position in zip(factors, case, strict=True))
            if any(column := cells.T[case[::-1]].tolist()):
                yield Heading(reference, label, quantity.unit.printed), column

    def _cells(self, quantity: Quantity) -> Array:
        value, shown = self._values[quantity]
        low, high = value.low[shown], value.high[shown]
        is_plain = (low == high) & np.isfinite(low) & (not (quantity.is_truth or isinstance(quantity, Choice)))
        spelled = np.empty(low.shape, dtype=object)
        numbers, positions = np.unique(low[is_plain] / quantity.unit.scale, return_inverse=True)
        spelled[is_plain] = np.array(list(map(figure, numbers.tolist(), repeat(self._language))), object)[positions]
        pairs = list(zip(low[~is_plain].tolist(), high[~is_plain].tolist(), strict=True))
        others = {pair: self._cell(quantity, *pair) for pair in set(pairs)}
        spelled[~is_plain] = [others[pair] for pair in pairs]
        cells = np.full(shown.shape, "", dtype=object)
        cells[shown] = spelled
        return cells

    def _cell(self, quantity: Quantity, low: float, high: float) -> str:
        if quantity.is_truth or isinstance(quantity, Choice):
            return spell_value(quantity, low, high, self._language)[0]
        scale = quantity.unit.scale
        return spell_range(low / scale, high / scale, ONE, self._language)[0]

    def _definition(self, quantity: Quantity) -> Definition:
        equation, (formula, uses) = quantity.equation, self._formulas[quantity]
        value, shown = self._values[quantity]
        # The first row that shows something: an example made of zeros or of unknowns teaches nothing.
        known = shown & np.isfinite(value.low) & np.isfinite(value.high)
        row, *case = np.argwhere(next(m for m in (known & (value.high != 0), known, shown) if m.any()))[0].tolist()
        return Definition(
            self.references([quantity])[0],
            quantity.domain.name[self._language],
            ", ".join(dict.fromkeys(equation.numbers())) if isinstance(equation, Either) else equation or "",
            formula,
            self.references(used for used in uses if used in self._values),
            self._deriver.worked(quantity, row, tuple(case)),
        )
