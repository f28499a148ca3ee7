"""Builds the validated frames, in an order that owes nothing to the files, and their digest."""

import hashlib
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from auditor.submission.common_columns import STEEL_YIELD_MPA
from auditor.submission.declaration import Column
from auditor.submission.model import Columns, Source
from auditor.submission.sheet import Array, Sheet
from auditor.submission.storeys import Storeys
from auditor.text import natural_order

_ZERO_IF_EMPTY = ("angle_deg", "drop_mm", "slope")


def build_frame(
    sheet: Sheet, storeys: Storeys, spans: list[range] | None, spacing_scale: float
) -> tuple[Columns, Source]:
    """`spans` gives the storeys of each row of a member table."""
    rows, placed = (_row_order(sheet), {}) if spans is None else _expand(sheet, storeys, spans)
    columns = {
        name: values[rows]
        for column in sheet.table.columns
        for name, values in _spread(sheet, column, spacing_scale).items()
    }
    typed_rows = np.array(sheet.source.rows)[rows].tolist() if sheet.source.rows else []
    elsewhere = [sheet.source.elsewhere[row] for row in rows.tolist()] if sheet.source.elsewhere else []
    return Columns(columns | placed), replace(sheet.source, rows=typed_rows, elsewhere=elsewhere)


def digest(tables: Mapping[str, Columns]) -> str:
    """Empty columns count for nothing, so a new optional column leaves the digest of an old submission alone."""
    hashed = hashlib.sha256()
    for table, frame in sorted(tables.items()):
        for name in sorted(name for name in frame.arrays if "." not in name):
            values = frame[name]
            if not len(values) or pd.isna(values).all():
                continue
            hashed.update(f"\n{table}.{name}:{len(values)}\n".encode())
            if values.dtype == object:
                hashed.update("\n".join(str(value or "") for value in values).encode())
            else:
                hashed.update(np.nan_to_num(values, nan=np.inf).astype("<f8").tobytes())
    return hashed.hexdigest()


def _row_order(sheet: Sheet) -> Array:
    if sheet.table.name == "building":
        return np.arange(1)
    return np.argsort(sheet["level"] if sheet.table.name == "storeys" else _natural_ranks(sheet[sheet.table.key]))


def _expand(sheet: Sheet, storeys: Storeys, spans: list[range]) -> tuple[Array, dict[str, Array]]:
    """The typed row behind each member and storey, and the columns that say which storey that is."""
    rows = np.repeat(np.arange(sheet.size), np.array([len(span) for span in spans], dtype=np.intp))
    positions = np.array([position for span in spans for position in span], dtype=np.int64)
    keys = filter(None, (sheet.table.repeats_by, sheet.table.key))
    order = np.lexsort((*(_natural_ranks(sheet[key])[rows] for key in keys), positions))
    names = np.array(storeys.names, dtype=object)
    return rows[order], {"storey": names[positions[order]], "level": positions[order] + storeys.lowest_level}


def _natural_ranks(names: Array) -> Array:
    ranks = {name: rank for rank, name in enumerate(sorted(set(names), key=natural_order))}
    return np.array([ranks[name] for name in names], dtype=np.intp)


def _spread(sheet: Sheet, column: Column, spacing_scale: float) -> dict[str, Array]:
    """A column, with the numbers that its notation stands for."""
    name, values = column.name, sheet[column.name]
    if column.kind == "steel":
        return {name: values, f"{name}.yield": np.array([STEEL_YIELD_MPA.get(each, np.nan) for each in values], float)}
    if column.kind == "bars":
        texts = np.array([None if bars is None else bars.text for bars in values], dtype=object)
        parts = ("area", "count", "largest", "smallest")
        return {name: texts} | {f"{name}.{part}": sheet.part(name, part) for part in parts}
    if column.kind == "ties":
        diameter = sheet.part(name, "diameter")
        middle, end = ((sheet.part(name, part) * spacing_scale).round(6) for part in ("spacing", "end_spacing"))
        sizes = list(zip(diameter.tolist(), end.tolist(), middle.tolist(), strict=True))
        spelt = {size: _spell_ties(*size) for size in set(sizes) if size[0] > 0}
        texts = np.array([spelt.get(size, "0" if size[0] == 0 else None) for size in sizes], dtype=object)
        per_metre = np.where(diameter == 0, 0, np.pi * diameter**2 / 4 * 1000 / middle)
        parts_of_ties = {"diameter": diameter, "spacing": middle, "end_spacing": end, "per_metre": per_metre}
        return {name: texts} | {f"{name}.{part}": numbers for part, numbers in parts_of_ties.items()}
    return {name: np.nan_to_num(values) if name in _ZERO_IF_EMPTY else values}


def _spell_ties(diameter: float, end: float, middle: float) -> str:
    return "Ø" + "/".join(f"{size:.12g}" for size in (diameter, *sorted({end, middle})))
