"""A validated submission."""

from collections import namedtuple
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any

import pandas as pd
from numpy.typing import NDArray

from auditor.submission.problems import Place
from auditor.text import Text


@dataclass(frozen=True)
class Source:
    """Where the rows of one table were typed."""

    table: Place
    rows: Sequence[int] = ()
    fields: Mapping[str, Place] = field(default_factory=dict)
    """For `building`, where each field has a row of its own."""
    elsewhere: Sequence[Mapping[str, Place]] = ()
    """For each row, its cells that come from another file."""
    headings: Mapping[str, str] = field(default_factory=dict)
    """Of the columns that the user calls something else."""

    def place(self, index: int, column: str) -> Place:
        if column in self.fields:
            return self.fields[column]
        if 0 <= index < len(self.elsewhere) and (place := self.elsewhere[index].get(column)):
            return replace(place, column=column)
        row = self.rows[index] if 0 <= index < len(self.rows) else None
        return replace(self.table, row=row, column=self.headings.get(column, column))


@dataclass(frozen=True)
class Columns:
    """A validated table as its arrays, which cost nothing to pick from. An empty cell is None, or not a number."""

    arrays: dict[str, NDArray[Any]]

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.arrays[name]

    def __len__(self) -> int:
        return len(next(iter(self.arrays.values())))

    def only(self, names: Iterable[str]) -> "Columns":
        return Columns({name: self.arrays[name] for name in names})

    def records(self) -> Iterator[Any]:
        return map(
            _record_of(tuple(self.arrays))._make, zip(*(each.tolist() for each in self.arrays.values()), strict=True)
        )

    def frame(self) -> pd.DataFrame:
        # Left to itself, pandas would turn text into its own string type, whose empty value is not None.
        return pd.DataFrame({name: pd.Series(values, dtype=values.dtype) for name, values in self.arrays.items()})


@cache
def _record_of(names: tuple[str, ...]) -> Any:
    return namedtuple("Record", names, rename=True)


@dataclass(frozen=True, eq=False)
class Submission:
    columns: dict[str, Columns]
    notes: tuple[Text, ...]
    digest: str
    """SHA-256 of the validated values: the same whatever the file format and the order of rows."""
    sources: Mapping[str, Source] = field(repr=False)

    @cached_property
    def tables(self) -> dict[str, pd.DataFrame]:
        return {name: table.frame() for name, table in self.columns.items()}

    def place(self, table: str, index: int, column: str) -> Place:
        """The cell behind a value. `index` is its position in the validated frame; `bars.area` was typed as `bars`."""
        typed = "storey" if column == "level" and table != "storeys" else column.partition(".")[0]
        return self.sources[table].place(index, typed)
