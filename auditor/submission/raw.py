"""A submission as it was read, before any cell is interpreted. Every reader and importer ends here."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from auditor.submission.problems import Place, Problem
from auditor.text import Text


@dataclass(frozen=True, slots=True)
class Rejected:
    """Stands for a cell that has no usable value."""

    shown: str
    reason: Text


@dataclass
class RawTable:
    header: list[str]
    rows: list[list[object]]
    row_numbers: list[int]
    """Where each row stands in its file: the spreadsheet row, or a model's line."""
    file: str
    sheet: str | None = None
    header_row: int = 1
    elsewhere: Mapping[int, Mapping[str, Place]] = field(default_factory=dict)
    """By a row's position in `rows`: its cells that come from another file, such as a model's report."""
    decimal_mark: str | None = None
    """What the kind of file implies, for a number such as 1.250."""

    def place(self, row: int | None = None, column: str | None = None) -> Place:
        return Place(self.file, self.sheet, row, column)


@dataclass
class RawSubmission:
    tables: dict[str, RawTable]
    notes: list[Text] = field(default_factory=list)
    """What the reader skipped or assumed."""
    problems: list[Problem] = field(default_factory=list)
    """What the reader could not read. Validation reports these together with its own."""
    unreadable: set[str] = field(default_factory=set)
    """Tables that one of `problems` accounts for, so that they are not also reported as absent."""
