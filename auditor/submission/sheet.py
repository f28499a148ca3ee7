"""One table on its way through validation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from auditor.submission import decimals, notation
from auditor.submission.cells import shown, spell, tidy
from auditor.submission.declaration import Column, Table
from auditor.submission.model import Source
from auditor.submission.problems import Problem
from auditor.submission.raw import Rejected
from auditor.text import Text

Array = NDArray[Any]
Mask = NDArray[np.bool_]


@dataclass
class Sheet:
    table: Table
    source: Source
    size: int
    typed: Mapping[str, Sequence[object]]
    """The cells of the columns that the file has."""
    misspelt: set[str] = field(default_factory=set)
    """Columns already reported under a wrong name, whose absence is no further error."""
    scales: Mapping[str, float] = field(default_factory=dict)
    """Of the columns whose heading names another unit than the contract's."""
    decimal_mark: str | None = None
    values: dict[str, Array] = field(default_factory=dict, init=False)
    """Every contract column. Once the schema has run, a faulty cell is empty here, so it causes no second error."""
    given: dict[str, Mask] = field(default_factory=dict, init=False)
    """Which cells were filled in, rightly or wrongly."""
    problems: list[Problem] = field(default_factory=list, init=False)

    def __post_init__(self) -> None:
        numeric = (self.typed.get(column.name, ()) for column in self.table.columns if column.kind == "number")
        self.decimal_mark = decimals.decimal_mark(
            {cell for cells in numeric for cell in cells if type(cell) is str}, self.decimal_mark
        )
        for column in self.table.columns:
            if column.name in self.typed:
                self._parse(column)
            else:
                self.values[column.name] = np.full(self.size, np.nan if column.is_numeric else None)
                self.given[column.name] = np.full(self.size, column.name in self.misspelt)

    def __getitem__(self, column: str) -> Array:
        return self.values[column]

    def part(self, column: str, attribute: str) -> Array:
        """One number out of each cell of bars or ties."""
        return np.array([np.nan if cell is None else getattr(cell, attribute) for cell in self[column]], dtype=float)

    def report(self, index: int, column: str, message: Text) -> None:
        value = shown(self.typed[column][index]) if column in self.typed else ""
        self.problems.append(Problem(self.source.place(index, column), message, value or None))

    def report_where(self, faulty: Mask, column: str, message: Text, **numbers: Array) -> None:
        for index in np.flatnonzero(faulty).tolist():
            self.report(index, column, message.format(**{name: float(each[index]) for name, each in numbers.items()}))

    def _parse(self, column: Column) -> None:
        numeric, typed = column.is_numeric, self.typed[column.name]
        # An importer's numbers need no reading.
        if numeric and column.name not in self.scales and set(map(type, typed)) <= {float, type(None)}:
            numbers = np.array(typed, dtype=float) + 0.0
            if not np.isinf(numbers).any():
                self.values[column.name], self.given[column.name] = numbers.astype(object), ~np.isnan(numbers)
                return
        cells = [cell if type(cell) is str else spell(cell, numeric) for cell in typed]
        distinct = {cell: position for position, cell in enumerate(dict.fromkeys(cells))}
        values = np.full(len(distinct), np.nan if numeric else None, dtype=object)
        given = np.zeros(len(distinct), dtype=bool)
        for position, cell in enumerate(map(tidy, distinct)):
            if cell != "":
                given[position] = True
                values[position] = cell if isinstance(cell, Rejected) else self._read(cell, column)
        positions = np.fromiter(map(distinct.__getitem__, cells), np.intp, self.size)
        self.values[column.name] = values[positions]
        self.given[column.name] = given[positions]

    def _read(self, text: str, column: Column) -> object:
        if column.kind not in ("number", "whole"):
            return notation.parse(text, column)
        scale = self.scales.get(column.name, 1)
        value = decimals.if_ambiguous(text, column, scale, self.decimal_mark) or notation.parse(text, column)
        return round(value * scale, 9) if scale != 1 and isinstance(value, float) else value
