"""The computed quantities: as a table for programs, and as a calculation sheet for the reviewer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, product

import numpy as np
import pandas as pd

from auditor.engine.bounds import Bounds
from auditor.engine.expression import in_language
from auditor.engine.judging import Verdicts, node_of
from auditor.engine.labels import equations, place_labels, repeated
from auditor.engine.nodes import Domain, Run
from auditor.engine.quantity import Choice, Either, Quantity, Source
from auditor.engine.rule import Rule
from auditor.engine.spelling import Numbers, Symbols, spell_range, spell_value
from auditor.engine.units import ONE
from auditor.engine.working import named_in
from auditor.text import Language

COLUMNS = ("code", "equation", "symbol", "element", "storey", "direction", "value", "unit", "location", "case")


@dataclass(frozen=True)
class Definition:
    symbol: str
    name: str
    unit: str
    equation: str
    formula: str
    """Or where the value comes from: a table's column, or the geometry."""
    example: str
    """The formula with the numbers of the table's first row that has a value."""


@dataclass(frozen=True)
class SheetTable:
    """The quantities of one kind of element. `cells` has a row for each of `places` and a column for each heading."""

    subject: str
    definitions: list[Definition]
    headings: list[tuple[str, str, str]]
    """Symbol, case and unit."""
    places: list[tuple[str, str, str]]
    """Element, storey and location; empty where there is none."""
    cells: list[tuple[str, ...]]


def by_rule(rules: Sequence[Rule], run: Run, owners: dict[Quantity, Rule]) -> Iterator[tuple[Rule, list[Quantity]]]:
    """Each quantity once, inputs first: under the rule that defines it, or else under the first that needs it."""
    live = [rule for rule in rules if run[node_of(rule)].applies]
    seen: set[Quantity] = set()

    def gather(quantity: Quantity, rule: Rule) -> Iterator[Quantity]:
        owner = owners.get(quantity, rule)
        if quantity not in seen and (owner is rule or owner not in live):
            seen.add(quantity)
            for used in [] if isinstance(quantity.definition, Source) else named_in(quantity.definition.taken(run)):
                yield from gather(used, rule)
            yield quantity

    for rule in live:
        checks = (entry.check for entry in run[node_of(rule)].entries if isinstance(entry, Verdicts))
        wanted = [*rule.defines, *named_in(*(c.requirement for c in checks if c.requirement is not None))]
        yield rule, [found for quantity in wanted for found in gather(quantity, rule)]


def _listed(quantity: Quantity, run: Run) -> tuple[Bounds, np.ndarray]:
    with np.errstate(all="ignore"):
        return run[quantity], quantity.among.filled(run, quantity.domain, quantity.factors).high > 0


def quantities_table(listed: Sequence[tuple[Rule, list[Quantity]]], run: Run) -> pd.DataFrame:
    """Every known value that has an equation number or that a clause defines."""
    blocks = []
    for rule, quantities in listed:
        for quantity in quantities:
            if quantity.is_truth or isinstance(quantity, Choice) or not (quantity.equation or quantity in rule.defines):
                continue
            value, shown = _listed(quantity, run)
            index = np.argwhere(shown & (value.low == value.high) & np.isfinite(value.low))
            place = (run, quantity.domain, quantity.factors, index[:, 0], index[:, 1:])
            constants = {"code": rule.code, "symbol": quantity.label, "unit": quantity.unit.name or None}
            blocks.append(
                place_labels(*place)
                | {name: repeated(cell, len(index)) for name, cell in constants.items()}
                | {"equation": equations(quantity.equation, *place)}
                | {"value": value.low[tuple(index.T)] / quantity.unit.scale}
            )
    columns = {name: np.concatenate([block[name] for block in blocks] or [np.empty(0)]) for name in COLUMNS}
    return pd.DataFrame({name: pd.Series(cells, dtype=cells.dtype) for name, cells in columns.items()})


def sheet_tables(quantities: Sequence[Quantity], run: Run, language: Language) -> list[SheetTable]:
    first = {quantity.domain: index for index, quantity in reversed(list(enumerate(quantities)))}
    ordered = sorted(quantities, key=lambda quantity: first[quantity.domain])
    tables = (_table(domain, list(group), run, language) for domain, group in groupby(ordered, lambda q: q.domain))
    return [table for table in tables if table.cells]


def _table(domain: Domain, quantities: list[Quantity], run: Run, language: Language) -> SheetTable:
    definitions, headings, columns = [], [], []
    for quantity in quantities:
        value, shown = _listed(quantity, run)
        if not shown.any():
            continue
        definitions.append(_definition(quantity, shown, run, language))
        for case in product(*(range(len(factor)) for factor in quantity.factors)):
            label = ", ".join(f.labels[position][language] for f, position in zip(quantity.factors, case, strict=True))
            headings.append((definitions[-1].symbol, label, quantity.unit.printed))
            index: tuple[slice | int, ...] = (slice(None), *case)
            entries = list(
                zip(shown[index].tolist(), value.low[index].tolist(), value.high[index].tolist(), strict=True)
            )
            spelled = {entry: _cell(quantity, *entry, language) for entry in set(entries)}
            columns.append([spelled[entry] for entry in entries])
    rows = np.arange(len(run[domain]))
    labels = place_labels(run, domain, (), rows, np.empty((len(rows), 0)), language)
    named = zip(labels["element"], labels["storey"], labels["location"], strict=True)
    places = [(element or "", storey or "", location or "") for element, storey, location in named]
    filled = [(place, cells) for place, cells in zip(places, zip(*columns, strict=True), strict=False) if any(cells)]
    return SheetTable(domain.name[language], definitions, headings, [p for p, _ in filled], [c for _, c in filled])


def _cell(quantity: Quantity, shown: bool, low: float, high: float, language: Language) -> str:
    if not shown:
        return ""
    if quantity.is_truth or isinstance(quantity, Choice):
        return spell_value(quantity, low, high, language)[0]
    return spell_range(low / quantity.unit.scale, high / quantity.unit.scale, ONE, language)[0]


def _definition(quantity: Quantity, shown: np.ndarray, run: Run, language: Language) -> Definition:
    symbols, equation, example = Symbols(language, run), quantity.equation, ""
    if not isinstance(quantity.definition, Source):
        numbers = Numbers(language, run, quantity.domain, quantity.factors)
        numbers.move_to(*np.argwhere(shown)[0].tolist())
        worked, result = quantity.definition.spell(numbers)[0], quantity.spell(numbers)[0]
        example = "" if worked == result else f"{worked} = {result}"
    return Definition(
        in_language(quantity.symbol, symbols),
        quantity.name[language],
        quantity.unit.printed,
        ", ".join(equation.numbers()) if isinstance(equation, Either) else equation or "",
        quantity.definition.spell(symbols)[0],
        example,
    )
