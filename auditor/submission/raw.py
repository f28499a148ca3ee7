"""A submission as it was read, before any cell is interpreted. Every reader and importer ends here."""

from dataclasses import dataclass, field

from auditor.text import Text


@dataclass
class RawTable:
    header: list[str]
    rows: list[list[object]]
    row_numbers: list[int]
    """Where each row stands in its file: the spreadsheet row, or a model's line."""
    file: str
    sheet: str | None = None
    header_row: int = 1


@dataclass
class RawSubmission:
    tables: dict[str, RawTable]
    notes: list[Text] = field(default_factory=list)
    """What the reader skipped or assumed."""
