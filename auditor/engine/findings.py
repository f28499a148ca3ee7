"""The table of findings, whose keys are the same in every language."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
import pandas as pd

from auditor.engine.bounds import Array
from auditor.engine.expression import Comparison
from auditor.engine.judging import STATUSES, Remark, Verdicts, node_of
from auditor.engine.labels import equations, joined, place_ids, place_labels, storey_names
from auditor.engine.nodes import BUILDING, Domain, Run, Step
from auditor.engine.rule import Rule

_NUMBERS = ("value", "limit", "utilisation")
COLUMNS = (
    *("rule", "check", "equation", "element_type", "element", "storey", "location", "direction", "id", "status"),
    *("value", "limit", "unit", "utilisation", "case", "missing"),
)
_STATUSES = np.array(STATUSES, dtype=object)

Cells = dict[str, Array | str | None]
"""Of one entry, by column: one value for all its findings, or one for each. None leaves them empty."""


def entries(rules: Sequence[Rule], run: Run) -> Iterator[tuple[Rule, Verdicts | Remark]]:
    return ((rule, entry) for rule in rules for entry in run[node_of(rule)].entries)


def size_of(entry: Verdicts | Remark) -> int:
    return len(entry.row) if isinstance(entry, Verdicts) else 1


def finding_columns(rules: Sequence[Rule], run: Run) -> dict[str, Array]:
    listed = list(entries(rules, run))
    total = sum(size_of(entry) for _, entry in listed)
    columns = {name: np.full(total, np.nan) if name in _NUMBERS else np.empty(total, object) for name in COLUMNS}
    start = 0
    for rule, entry in listed:
        place = slice(start, start := start + size_of(entry))
        for name, cells in _cells(rule, entry, run).items():
            if cells is not None:
                columns[name][place] = cells
    return columns


def as_frame(columns: dict[str, Array]) -> pd.DataFrame:
    """Without a copy, and with None for an empty text."""
    return pd.DataFrame(
        {name: pd.Series(cells, dtype=cells.dtype, copy=False) for name, cells in columns.items()}, copy=False
    )


def _cells(rule: Rule, entry: Verdicts | Remark, run: Run) -> Cells:
    check = entry.check
    prefix = f"{rule.id}/{check.name}/" if check else f"{rule.id}/"
    cells = _of_members(prefix, entry, run) if isinstance(entry, Verdicts) else _of_remark(prefix, entry, run)
    requirement = check and check.requirement
    unit = requirement.compared_in.name or None if isinstance(requirement, Comparison) else None
    return cells | {"rule": rule.id, "check": check.name if check else None, "unit": unit}


def _ids(prefix: str, verdicts: Verdicts, run: Run) -> Array:
    """The end, face or zone that governs may change in a revision, so it is no part of the identity."""
    domain = verdicts.check.domain
    ids = prefix + run[place_ids(domain)][verdicts.row]
    for factor, position in zip(verdicts.check.factors, verdicts.case.T, strict=True):
        if factor.role == "direction":
            ids += np.array([f"/{key}" for key in factor.keys], dtype=object)[position]
    # Names may hold the separator, or be shared by a column and a stocky wall.
    if run[_has_namesakes(domain)]:
        totals, seen = Counter(ids.tolist()), Counter[str]()
        for position, identity in enumerate(ids.tolist()):
            seen[identity] += 1
            ids[position] += f"#{seen[identity]}" if totals[identity] > 1 else ""
    return np.asarray(ids)


@cache
def _has_namesakes(domain: Domain) -> Step[bool]:
    return Step(lambda ids: len(set(ids.tolist())) < len(ids), place_ids(domain))


def _of_members(prefix: str, verdicts: Verdicts, run: Run) -> Cells:
    check = verdicts.check
    place = (run, check.domain, check.factors, verdicts.row, verdicts.case)
    missing = None
    for source in sorted({gap.source for gap in verdicts.gaps} - {""}):
        lacks = np.logical_or.reduce([mask for gap, mask in verdicts.gaps.items() if gap.source == source])
        named = np.array([None, source])[lacks.astype(int)]
        missing = named if missing is None else joined(missing, named, ", ")
    labels = place_labels(*place)
    # Only a finding that was worked out has a case that governs.
    roles = {factor.role for factor in check.factors} - {"direction"}
    if roles and (undecided := np.isnan(verdicts.value) & np.isnan(verdicts.limit)).any():
        of_row = place_labels(run, check.domain, (), verdicts.row, verdicts.case[:, :0])
        labels |= {role: np.where(undecided, of_row[role], labels[role]) for role in roles}
    return {
        **labels,
        "id": _ids(prefix, verdicts, run),
        "equation": equations(check.equation, *place) if check.equation else None,
        "status": _STATUSES[verdicts.status],
        "value": verdicts.value,
        "limit": verdicts.limit,
        "utilisation": verdicts.utilisation,
        "missing": missing,
    }


def _of_remark(prefix: str, remark: Remark, run: Run) -> Cells:
    check, storey = remark.check, storey_names(run)[remark.storey]
    element_type = (check.domain if check else BUILDING).element_type
    return {
        "id": prefix + element_type + (f"/{storey}" if storey else ""),
        "equation": check.equation if check and isinstance(check.equation, str) else None,
        "element_type": element_type,
        "storey": storey,
        "status": STATUSES[remark.status],
        "missing": ", ".join(sorted({gap.source for gap in remark.gaps} - {""})) or None,
    }
