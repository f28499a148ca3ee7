"""The table of findings, whose keys are the same in every language."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from auditor.engine.bounds import Array
from auditor.engine.expression import Comparison
from auditor.engine.judging import STATUSES, Remark, Verdicts, node_of
from auditor.engine.labels import equations, joined, place_ids, place_labels, repeated, storey_names
from auditor.engine.nodes import BUILDING, Run
from auditor.engine.rule import Rule

_NUMBERS = ("value", "limit", "utilisation")
COLUMNS = (
    *("rule", "check", "equation", "element_type", "element", "storey", "location", "direction", "id", "status"),
    *("value", "limit", "unit", "utilisation", "case", "missing"),
)


def entries(rules: Sequence[Rule], run: Run) -> Iterator[tuple[Rule, Verdicts | Remark]]:
    return ((rule, entry) for rule in rules for entry in run[node_of(rule)].entries)


def findings_table(rules: Sequence[Rule], run: Run) -> pd.DataFrame:
    blocks = [_block(rule, entry, run) for rule, entry in entries(rules, run)]
    columns = {name: np.concatenate([block[name] for block in blocks]) for name in COLUMNS}
    table = pd.DataFrame({name: pd.Series(cells, dtype=cells.dtype) for name, cells in columns.items()})
    # Names may hold the separator, or be shared by a column and a stocky wall.
    if (repeats := table["id"].duplicated(keep=False)).any():
        again = table.loc[repeats, "id"]
        table.loc[repeats, "id"] = again + "#" + (again.groupby(again).cumcount() + 1).astype(str).astype(object)
    return table


def _block(rule: Rule, entry: Verdicts | Remark, run: Run) -> dict[str, Array]:
    check = entry.check
    block = _of_members(entry, run) if isinstance(entry, Verdicts) else _of_remark(entry, run)
    size = len(block["status"])
    requirement = check and check.requirement
    block["rule"], block["check"] = repeated(rule.id, size), repeated(check and check.name, size)
    block["unit"] = repeated(
        requirement.compared_in.name or None if isinstance(requirement, Comparison) else None, size
    )
    return block | {"id": _ids(f"{rule.id}/{check.name}/" if check else f"{rule.id}/", entry, block, run)}


def _ids(prefix: str, entry: Verdicts | Remark, block: dict[str, Array], run: Run) -> Array:
    """The end, face or zone that governs may change in a revision, so it is no part of the identity."""
    if isinstance(entry, Remark):
        return repeated(prefix + "/".join(filter(None, (block["element_type"][0], block["storey"][0]))), 1)
    ids = prefix + run[place_ids(entry.check.domain)][entry.row]
    for factor, position in zip(entry.check.factors, entry.case.T, strict=True):
        if factor.role == "direction":
            ids = ids + np.array([f"/{key}" for key in factor.keys], dtype=object)[position]
    return np.asarray(ids)


def _of_members(verdicts: Verdicts, run: Run) -> dict[str, Array]:
    check, size = verdicts.check, len(verdicts.row)
    place = (run, check.domain, check.factors, verdicts.row, verdicts.case)
    missing = repeated(None, size)
    for source in sorted({gap.source for gap in verdicts.gaps} - {""}):
        lacks = np.logical_or.reduce([mask for gap, mask in verdicts.gaps.items() if gap.source == source])
        missing = joined(missing, np.array([None, source])[lacks.astype(int)], ", ")
    labels = place_labels(*place)
    # Only a finding that was worked out has a case that governs.
    undecided = np.isnan(verdicts.value) & np.isnan(verdicts.limit)
    if (roles := {factor.role for factor in check.factors} - {"direction"}) and undecided.any():
        of_row = place_labels(run, check.domain, (), verdicts.row, verdicts.case[:, :0])
        labels |= {role: np.where(undecided, of_row[role], labels[role]) for role in roles}
    return labels | {
        "equation": equations(check.equation, *place),
        "status": np.array(STATUSES, dtype=object)[verdicts.status],
        "value": verdicts.value,
        "limit": verdicts.limit,
        "utilisation": verdicts.utilisation,
        "missing": missing,
    }


def _of_remark(remark: Remark, run: Run) -> dict[str, Array]:
    check = remark.check
    cells = {
        "equation": check.equation if check and isinstance(check.equation, str) else None,
        "element_type": (check.domain if check else BUILDING).element_type,
        "storey": storey_names(run)[remark.storey],
        "status": STATUSES[remark.status],
        "missing": ", ".join(sorted({gap.source for gap in remark.gaps} - {""})) or None,
    }
    return {name: np.full(1, np.nan) if name in _NUMBERS else repeated(cells.get(name), 1) for name in COLUMNS}
