"""Names the rows of a domain for findings and listed quantities."""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np

from auditor.engine.bounds import Array
from auditor.engine.nodes import Cells, Domain, Factor, Rows, Run, Step
from auditor.engine.quantity import Either
from auditor.submission.model import Columns
from auditor.text import Language


def _named(storeys: Columns) -> Array:
    return np.array([*storeys["storey"], None], dtype=object)


_STOREY_NAMES = Step(_named, Cells("storeys", "storey"))


def storey_names(run: Run) -> Array:
    """With a last entry for the index -1."""
    return run[_STOREY_NAMES]


def repeated(value: Any, size: int) -> Array:
    cells = np.empty(size, dtype=object)
    if value is not None:
        cells.fill(value)
    return cells


@cache
def _locations(domain: Domain, language: Language) -> Step[Array]:
    def worded(rows: Rows) -> Array:
        texts = [] if rows.location is None else rows.location.tolist()
        return np.array([getattr(text, language, None) for text in texts], dtype=object)

    return Step(worded, domain)


@cache
def place_ids(domain: Domain) -> Step[Array]:
    """For each row, the part of a finding's id that names it."""

    def named(rows: Rows, storeys: Array, locations: Array) -> Array:
        kinds = repeated(domain.element_type, len(rows)) if rows.element_type is None else rows.element_type
        parts = (rows.element, storeys[rows.storey], None if rows.location is None else locations, rows.direction)
        places = zip(kinds, *(part for part in parts if part is not None), strict=True)
        return np.array(["/".join(filter(None, place)) for place in places], dtype=object)

    return Step(named, domain, _STOREY_NAMES, _locations(domain, "en"))


def place_labels(
    run: Run, domain: Domain, factors: tuple[Factor, ...], row: Array, case: Array, language: Language | None = None
) -> dict[str, Array]:
    """Element, storey, location, direction and case: as keys, or worded in a language."""
    rows, nothing = run[domain], np.empty(len(row), dtype=object)
    labels = {
        "element_type": repeated(domain.element_type, len(row))
        if rows.element_type is None
        else rows.element_type[row],
        "element": nothing if rows.element is None else rows.element[row],
        "storey": storey_names(run)[rows.storey[row]],
        "location": nothing if rows.location is None else run[_locations(domain, language or "en")][row],
        "direction": nothing if rows.direction is None else rows.direction[row],
        "case": nothing,
    }
    named = {role for role, own in (("location", rows.location), ("direction", rows.direction)) if own is not None}
    for factor, position in zip(factors, case.T, strict=True):
        names = [label[language] for label in factor.labels] if language and factor.role != "direction" else factor.keys
        chosen = np.array(names, dtype=object)[position]
        labels[factor.role] = joined(labels[factor.role], chosen, ", ") if factor.role in named else chosen
        named.add(factor.role)
    return labels


def joined(first: Array, second: Array, separator: str) -> Array:
    """Row by row, leaving out what is None."""
    has_first, has_second = first.astype(bool), second.astype(bool)
    both = has_first & has_second
    result = np.where(has_first, first, second)
    result[both] = first[both] + separator + second[both]
    return result


def equations(
    equation: str | Either | None, run: Run, domain: Domain, factors: tuple[Factor, ...], row: Array, case: Array
) -> Array:
    if not isinstance(equation, Either):
        return repeated(equation, len(row))
    with np.errstate(all="ignore"):
        holds = equation.condition.filled(run, domain, factors)
    index = (row, *case.T)
    then, otherwise = (
        equations(branch, run, domain, factors, row, case) for branch in (equation.then, equation.otherwise)
    )
    return np.where(holds.low[index] > 0, then, np.where(holds.high[index] < 1, otherwise, repeated(None, len(row))))
