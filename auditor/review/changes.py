"""What became of each violation between two audits of a project."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from auditor.engine.result import Result
from auditor.review.edits import Edit, edits, undone

FATES = ("data_removed", "member_removed", "load_lowered", "new", "open", "fixed")
"""The first three are violations that went away without being mended."""

_MEMBER_TABLES = ("storeys", "columns", "walls", "beams", "slabs", "footings", "foundation_beams", "tie_beams")
_CAUSES: dict[str, Callable[[Edit], bool]] = {
    "load_lowered": lambda edit: edit.lowers_a_load,
    "data_removed": lambda edit: edit.empties_a_cell or (edit.removes_a_row and edit.table not in _MEMBER_TABLES),
    "member_removed": lambda edit: edit.removes_a_row or edit.empties_a_cell,
}


@dataclass(frozen=True)
class Changes:
    old: Result
    new: Result
    edits: list[Edit]
    fates: dict[str, list[str]]
    """For each of `FATES`, the ids of its violations."""


def compare(old: Result, new: Result) -> Changes:
    """A violation counts as mended only if it stays away when the lowered loads and what was removed are put back."""
    before, after = _statuses(old), _statuses(new)
    made, fates = edits(old.submission, new.submission), {fate: list[str]() for fate in FATES}
    for identity in (identity for identity, status in after.items() if status == "fail"):
        fates["open" if before.get(identity) == "fail" else "new"].append(identity)
    gone = [identity for identity, status in before.items() if status == "fail" and after.get(identity) != "fail"]
    absent = _of_absent_members(old, made)
    fates["member_removed"] = [identity for identity in gone if identity in absent and identity not in after]
    fates["data_removed"] = [identity for identity in gone if after.get(identity) == "missing_data"]
    explained = {*fates["member_removed"], *fates["data_removed"]}
    tests = [*_CAUSES.items(), ("load_lowered", lambda edit: any(cause(edit) for cause in _CAUSES.values()))]
    tried: list[list[Edit]] = [[]]
    for fate, is_cause in tests:
        left, chosen = [identity for identity in gone if identity not in explained], list(filter(is_cause, made))
        if left and chosen not in tried:
            tried.append(chosen)
            clauses = sorted({identity.partition("/")[0] for identity in left})
            without = _statuses(Result(undone(old.submission, new.submission, chosen), new.registry, clauses))
            returning = [identity for identity in left if without.get(identity) == "fail"]
            fates[fate] += returning
            explained.update(returning)
    for identity in (identity for identity in gone if identity not in explained):
        # It has become a question, which the tables no longer settle.
        fates["data_removed" if after.get(identity) == "manual" else "fixed"].append(identity)
    return Changes(old, new, made, fates)


def _statuses(result: Result) -> dict[str, str]:
    return dict(zip(result.findings["id"].tolist(), result.findings["status"].tolist(), strict=True))


def _of_absent_members(old: Result, made: list[Edit]) -> set[str]:
    removed = {(edit.name, edit.storey) for edit in made if edit.removes_a_row and edit.table in _MEMBER_TABLES}
    failed = old.findings.loc[old.findings["status"] == "fail", ["id", "element", "storey"]].fillna("")
    return {
        identity
        for identity, element, storey in failed.itertuples(index=False, name=None)
        if (storey, "") in removed or any((name, storey) in removed for name in (element, *element.split("+")))
    }
