"""The computed quantities: which clause each is listed under, and their table for programs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from auditor.engine.bounds import Bounds
from auditor.engine.findings import as_frame
from auditor.engine.judging import Verdicts, node_of
from auditor.engine.labels import equations, place_labels, repeated
from auditor.engine.nodes import Run
from auditor.engine.quantity import Choice, Quantity, Source
from auditor.engine.rule import Rule
from auditor.engine.working import named_in

COLUMNS = ("code", "equation", "symbol", "element", "storey", "direction", "value", "unit", "location", "case")


def by_rule(rules: Sequence[Rule], run: Run, owners: dict[Quantity, Rule]) -> Iterator[tuple[Rule, list[Quantity]]]:
    """Each quantity once, inputs first: under the rule that defines it, or else under the first that needs it."""
    live = dict.fromkeys(rule for rule in rules if run[node_of(rule)].applies)
    owned = {quantity: owner for quantity, owner in owners.items() if owner in live}
    seen: set[Quantity] = set()
    for rule in live:
        checks = (entry.check for entry in run[node_of(rule)].entries if isinstance(entry, Verdicts))
        wanted = [*rule.defines, *named_in(*(c.requirement for c in checks if c.requirement is not None))]
        yield rule, list(_gather(wanted, rule, owned, seen, run))


def _gather(
    wanted: Sequence[Quantity], rule: Rule, owners: dict[Quantity, Rule], seen: set[Quantity], run: Run
) -> Iterator[Quantity]:
    for quantity in wanted:
        if quantity not in seen and owners.get(quantity, rule) is rule:
            seen.add(quantity)
            if not isinstance(quantity.definition, Source):
                yield from _gather(named_in(quantity.definition.taken(run)), rule, owners, seen, run)
            yield quantity


def listed_values(quantity: Quantity, run: Run) -> tuple[Bounds, np.ndarray]:
    with np.errstate(all="ignore"):
        return run[quantity], quantity.among.filled(run, quantity.domain, quantity.factors).high > 0


def quantities_table(listed: Sequence[tuple[Rule, list[Quantity]]], run: Run) -> pd.DataFrame:
    """Every known value that has an equation number or that a clause defines."""
    blocks = []
    for rule, quantities in listed:
        for quantity in quantities:
            if quantity.is_truth or isinstance(quantity, Choice) or not (quantity.equation or quantity in rule.defines):
                continue
            value, shown = listed_values(quantity, run)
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
    return as_frame(columns)
