"""Which cells and rows differ between two submissions, and the newer one with some of them put back."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from auditor.submission.contract import TABLES
from auditor.submission.declaration import Table
from auditor.submission.model import Columns, Submission

Key = tuple[Any, ...]

_PLACES = ("x_m", "y_m", "x1_m", "y1_m", "x2_m", "y2_m", "outline_m")
# A row has one of several forms, so an emptied cell among these is a new form and no loss of data.
_FORMS = (*_PLACES, "bx_mm", "by_mm", "diameter_mm", "outline_mm")
_LOAD_UNITS = ("kN", "kNm", "kN/m", "kN/m2")
_STRENGTHS = ("allowable_kpa", "bearing_kpa")
_HAZARD = ("sds", "sd1", "ss", "s1", "sds_dd3", "sd1_dd3", "ss_dd3", "s1_dd3")


@dataclass(frozen=True)
class Edit:
    table: str
    name: str
    storey: str
    column: str
    """Empty if the whole row came or went."""
    old: Any
    new: Any
    rows: tuple[int | None, int | None]
    """In the old and in the new table."""

    @property
    def lowers_a_load(self) -> bool:
        if not self.column or self.old is None or self.new is None:
            return False
        if self.column in ("soil_class", "use_class") and self.table == "building":
            # Which soil gives the larger spectrum depends on the period, so any change is put to the test.
            return self.column == "soil_class" or self.new > self.old
        is_load = TABLES[self.table][self.column].unit in _LOAD_UNITS and self.column not in _STRENGTHS
        return (is_load or self.column in _HAZARD) and abs(self.new) < abs(self.old)

    @property
    def empties_a_cell(self) -> bool:
        return bool(self.column) and self.new is None and self.column not in _FORMS

    @property
    def removes_a_row(self) -> bool:
        return self.rows[1] is None


def edits(old: Submission, new: Submission) -> list[Edit]:
    return [edit for table in TABLES.values() for edit in _edits(table, old.tables[table.name], new.tables[table.name])]


def _keys(table: Table, frame: pd.DataFrame) -> dict[Key, int]:
    if table.name == "building":
        return {("", "", "", 1): 0}
    parts = (table.key, "storey" if table.holds_members else None, table.repeats_by)
    seen: Counter[Key] = Counter()
    keys = {}
    for row, key in enumerate(
        zip(*(frame[part].tolist() if part else [""] * len(frame) for part in parts), strict=True)
    ):
        seen[key] += 1
        keys[*key, seen[key]] = row
    return keys


def _edits(table: Table, old: pd.DataFrame, new: pd.DataFrame) -> Iterator[Edit]:
    before, after = _keys(table, old), _keys(table, new)

    def edit(key: Key, column: str = "", was: Any = None, now: Any = None) -> Edit:
        name = f"{key[0]} {key[2]}".strip()
        return Edit(table.name, name, key[1], column, was, now, (before.get(key), after.get(key)))

    yield from (edit(key) for key in (*before, *after) if (key in before) != (key in after))
    shared = [key for key in after if key in before]
    rows = [[keys[key] for key in shared] for keys in (before, after)]
    for column in table.names if shared else ():
        was, now = (frame[column].to_numpy()[own] for frame, own in zip((old, new), rows, strict=True))
        for at in np.flatnonzero((was != now) & ~(pd.isna(was) & pd.isna(now))).tolist():
            cells = (cell.item() if isinstance(cell, np.generic) else cell for cell in (was[at], now[at]))
            yield edit(shared[at], column, *(None if cell != cell else cell for cell in cells))


def undone(old: Submission, new: Submission, chosen: Iterable[Edit]) -> Submission:
    """The new submission without some of its edits."""
    cells: dict[tuple[str, str], list[Any]] = {}
    removed: dict[str, list[int]] = {}
    for edit in chosen:
        if edit.column:
            cells.setdefault((edit.table, edit.column), []).append(edit.rows)
        elif edit.rows[0] is not None and edit.table != "storeys":
            removed.setdefault(edit.table, []).append(edit.rows[0])
    tables = {name: frame.copy() for name, frame in new.tables.items()}
    for (table, column), rows in cells.items():
        there, here = np.array(rows).T
        for part in (each for each in tables[table].columns if each.partition(".")[0] == column):
            values = tables[table][part].to_numpy().copy()
            values[here] = old.tables[table][part].to_numpy()[there]
            tables[table][part] = pd.Series(values, dtype=values.dtype)
    for table, gone in removed.items():
        tables[table] = _with_rows(tables[table], old.tables[table].iloc[gone], new.tables["storeys"])
    return replace(
        new,
        columns={
            name: Columns({head: frame[head].to_numpy() for head in frame.columns}) for name, frame in tables.items()
        },
    )


def _with_rows(frame: pd.DataFrame, rows: pd.DataFrame, storeys: pd.DataFrame) -> pd.DataFrame:
    """Not those whose storey has gone, nor those that still stand there under another name."""
    if "level" in rows:
        levels = dict(zip(storeys["storey"], storeys["level"], strict=True))
        rows = rows[rows["storey"].isin(levels)]
        rows = rows.assign(level=rows["storey"].map(levels).astype(frame["level"].dtype))
    if place := [name for name in (*_PLACES, "storey") if name in rows and rows.columns.isin(_PLACES).any()]:
        taken = set(map(repr, frame[place].itertuples(index=False)))
        rows = rows[np.array([repr(row) not in taken for row in rows[place].itertuples(index=False)], dtype=bool)]
    return pd.concat([frame, rows], ignore_index=True) if len(rows) else frame
