"""A validated submission."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import pandas as pd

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


@dataclass(frozen=True, eq=False)
class Submission:
    tables: dict[str, pd.DataFrame]
    notes: tuple[Text, ...]
    digest: str
    """SHA-256 of the validated values: the same whatever the file format and the order of rows."""
    sources: Mapping[str, Source] = field(repr=False)

    def place(self, table: str, index: int, column: str) -> Place:
        """The cell behind a value. `index` is its position in the validated frame; `bars.area` was typed as `bars`."""
        typed = "storey" if column == "level" and table != "storeys" else column.partition(".")[0]
        return self.sources[table].place(index, typed)
