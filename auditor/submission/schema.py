"""Checks each cell against the contract with pandera, and words its failures."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import repeat
from typing import Any

import numpy as np
import pandas as pd
import pandera.pandas as pa
from pandera.config import ValidationDepth, config_context
from pandera.errors import SchemaErrors

from auditor.submission.contract import TABLES
from auditor.submission.declaration import Column, Table
from auditor.submission.glossary import choice_label
from auditor.submission.problems import Problem
from auditor.submission.raw import Rejected
from auditor.submission.sheet import Array, Sheet
from auditor.submission.spelling import nearest, suggest
from auditor.text import Text, join

_NO_COLUMN = Text("zorunlu sütun başlıkta yok", "this required column is not in the header")
_REQUIRED = Text("hücre boş; bu sütunda değer zorunlu", "the cell is empty; a value is required")
_REPEATED = Text(
    "satır {row} ile aynı; her satırda farklı bir değer bekleniyor",
    "repeats row {row}; expected a different value in each row",
)
_CHOICES = Text("şunlardan biri bekleniyor: {choices}", "expected one of: {choices}")
_RANGE = Text("{low} ile {high}{unit} arasında bir sayı bekleniyor", "expected a number from {low} to {high}{unit}")
_WHOLE = Text("{low} ile {high} arasında bir tam sayı bekleniyor", "expected a whole number from {low} to {high}")
_WRONG_UNIT = Text(
    "{typed} yazılmış olabilir: {value} {symbol} = {meant} {unit}",
    "this looks like {typed}: {value} {symbol} is {meant} {unit}",
)
_CENTIMETRES = Text("santimetre", "centimetres")
_UNIT_SLIPS = {
    "mm": ((10, "cm", _CENTIMETRES), (1000, "m", Text("metre", "metres"))),
    "m": ((0.001, "mm", Text("milimetre", "millimetres")), (0.01, "cm", _CENTIMETRES)),
}
_LOWEST_PLAUSIBLE_M = 1
_POSSIBLE = "possible"


def check_cells(sheet: Sheet) -> None:
    """Reports every faulty cell and empties it. Numeric columns come out as floats."""
    faults = list(_faults(sheet)) if sheet.size else []
    first_rows: dict[tuple[str, object], int] = {}
    for name, index, check in sorted(faults):
        value = sheet[name][index]
        if isinstance(value, Rejected):
            message = value.reason
        elif not sheet.given[name][index]:
            message = _REQUIRED
        elif check != "field_uniqueness":
            message = _expected(sheet.table[name], value)
        elif (first := first_rows.setdefault((name, value), index)) != index:
            message = _REPEATED.format(row=sheet.source.rows[first])
        else:
            continue
        sheet.report(index, name, message)
    numeric = {column.name for column in sheet.table.columns if column.is_numeric}
    for name, index, check in faults:
        if check != "field_uniqueness":
            sheet[name][index] = np.nan if name in numeric else None
    for name in numeric:
        sheet.values[name] = sheet[name].astype(float)


def _faults(sheet: Sheet) -> Iterator[tuple[str, int, str]]:
    """The column, row index and check of each failure."""
    cells = np.array([sheet[name] for name in sheet.typed], dtype=object).reshape(-1, sheet.size)
    frame = pd.DataFrame(cells.T, columns=list(sheet.typed), dtype=object)
    try:
        # An environment variable can switch pandera off, and an audit must not depend on that.
        with config_context(validation_enabled=True, validation_depth=ValidationDepth.SCHEMA_AND_DATA):
            _schema(sheet.table.name).validate(frame, lazy=True, inplace=True)
    except SchemaErrors as errors:
        cases = errors.failure_cases[["column", "index", "check", "failure_case"]]
        for name, index, check, case in cases.itertuples(index=False):
            if check == "column_in_dataframe":
                if case not in sheet.misspelt:
                    sheet.problems.append(Problem(replace(sheet.source.table, column=case), _NO_COLUMN))
            elif check == _POSSIBLE and (impossible := list(_impossible(sheet.table, frame))):
                yield from ((column, row, check) for column, row in impossible)
            elif pd.isna(index):
                raise  # A check that could not run has passed nothing.
            else:
                yield name, int(index), check


@cache
def _schema(table_name: str) -> pa.DataFrameSchema:
    """One check covers the values of all columns, since pandera's cost goes by the check and not by the cell."""
    table = TABLES[table_name]
    unique = () if table.holds_members or table_name == "building" else (table.key, "level")
    columns = {column.name: column for column in table.columns}

    return pa.DataFrameSchema(
        {name: pa.Column(unique=name in unique) for name, column in columns.items() if column.required},
        checks=pa.Check(lambda frame: not any(_impossible(table, frame)), name=_POSSIBLE, ignore_na=False),
    )


def _impossible(table: Table, frame: pd.DataFrame) -> Iterator[tuple[str, int]]:
    for name, cells in zip(frame.columns, frame.to_numpy().T, strict=True):
        yield from ((name, row) for row in np.flatnonzero(~_are_possible(table[name], cells)).tolist())


def _are_possible(column: Column, cells: Array) -> Array:
    """An empty cell is possible here; whether it may be empty is a check of its own."""
    if column.choices:
        return np.array([cell is None or cell in column.choices for cell in cells], dtype=bool)
    is_rejected = np.fromiter(map(isinstance, cells, repeat(Rejected)), bool, len(cells))
    if not column.is_numeric:
        return ~is_rejected
    numbers = np.where(is_rejected, np.inf, cells).astype(float)
    is_fraction = (numbers != numbers.round()) & (column.kind == "whole")
    return np.asarray(np.isnan(numbers) | ((column.low <= numbers) & (numbers <= column.high) & ~is_fraction))


def _expected(column: Column, value: Any) -> Text:
    if column.choices:
        labels = (
            ", ".join(choice_label(column, each, language) for each in column.choices) for language in ("tr", "en")
        )
        expected = _CHOICES.format(choices=Text(*labels))
        meant = nearest(value, column.choices, 0.6)
        return join([expected, suggest(meant)]) if meant else expected
    wording = _WHOLE if column.kind == "whole" else _RANGE
    expected = wording.format(low=float(column.low), high=float(column.high), unit=f" {column.unit}".rstrip())
    low = column.low if column.unit == "mm" else _LOWEST_PLAUSIBLE_M
    for factor, symbol, typed in _UNIT_SLIPS.get(column.unit, ()):
        if low <= value * factor <= column.high:
            slip = _WRONG_UNIT.format(typed=typed, value=value, symbol=symbol, meant=value * factor, unit=column.unit)
            return join([expected, slip])
    return expected
