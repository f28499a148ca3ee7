"""Finds the header among the rows of a sheet or a CSV file."""

from collections.abc import Iterable
from dataclasses import replace

from auditor.submission import glossary
from auditor.submission.cells import is_empty, shown
from auditor.submission.contract import TABLES
from auditor.submission.declaration import Table
from auditor.submission.grid import Grid
from auditor.submission.raw import RawSubmission, RawTable
from auditor.submission.spelling import fold
from auditor.text import Text

DEEPEST = 30
"""How many filled rows may stand above the header."""

_BLANK = Text("{place}: tamamen boş, başlık satırı da yok.", "{place}: entirely empty, without even a header.")
_TITLE = Text(
    '{place}: sütun başlıklarının üstündeki "{text}" dikkate alınmadı.',
    '{place}: "{text}", above the header, was ignored.',
)


def known_headings(cells: Iterable[object], table: Table) -> int:
    known = glossary.meanings(table.name, tuple(table.headers))
    return len({known[folded].name for cell in cells if isinstance(cell, str) and (folded := fold(cell)) in known})


def add_table(raw: RawSubmission, name: str, grid: Grid) -> None:
    filled = [(number, row) for number, row in grid.rows.items() if not all(map(is_empty, row))]
    if not filled:
        raw.notes.append(_BLANK.format(place=grid.place.describe()))
    start = _start([row for _, row in filled[: DEEPEST + 1]], TABLES[name])
    for number, title in filled[:start]:
        where = replace(grid.place, row=number).describe()
        raw.notes.append(_TITLE.format(place=where, text=" ".join(filter(None, map(shown, title)))))
    (header_row, header), *body = filled[start:] or [(1, [])]
    # A long table repeats its header on each page.
    body = [(number, row) for number, row in body if row != header]
    raw.tables[name] = RawTable(
        [shown(" ".join(head.split()) if isinstance(head, str) else head) for head in header],
        [row for _, row in body],
        [number for number, _ in body],
        *(grid.place.file, grid.place.sheet, header_row),
        decimal_mark=grid.decimal_mark,
    )


def _start(rows: list[list[object]], table: Table) -> int:
    """The first row that is mostly known headings; failing that, the first with more than one cell."""
    known = [known_headings(row, table) for row in rows]
    if max(known, default=0) >= 2:
        return next(at for at, count in enumerate(known) if count >= 2 and 2 * count > max(known))
    return next((at for at, row in enumerate(rows) if sum(not is_empty(cell) for cell in row) > 1), 0)
