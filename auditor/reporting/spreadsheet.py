"""Writes tables as the sheets of a workbook. Text is never a formula or a link, and numbers stay numbers."""

from __future__ import annotations

import datetime
import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from math import isfinite

from auditor.reporting.plain import printable

_ROWS_IN_A_SHEET = 1_048_575
_LONGEST_TEXT = 32_000


@dataclass
class Sheet:
    title: str
    headings: Sequence[str]
    widths: Sequence[float]
    rows: Iterable[Sequence[object]]
    wraps: bool = True
    choices: dict[int, list[str]] = field(default_factory=dict)
    """By column: what its cells may be filled in with."""


def as_xlsx(sheets: Iterable[Sheet]) -> bytes:
    import xlsxwriter

    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        # A fixed date, so that the same audit gives the same bytes.
        book.set_properties({"created": datetime.datetime(2018, 3, 18)})
        heading = book.add_format({"bold": True, "bg_color": "#DCE3EC", "text_wrap": True, "valign": "top"})
        for sheet in sheets:
            style, rows = book.add_format({"text_wrap": sheet.wraps, "valign": "top"}), iter(sheet.rows)
            part = 0
            while (chunk := list(islice(rows, _ROWS_IN_A_SHEET))) or not part:
                part += 1
                page = book.add_worksheet(sheet.title + (f" {part}" if part > 1 else ""))
                for position, (text, width) in enumerate(zip(sheet.headings, sheet.widths, strict=True)):
                    page.set_column(position, position, width, style)
                    page.write_string(0, position, text, heading)
                for number, row in enumerate(chunk, 1):
                    for position, cell in enumerate(row):
                        if isinstance(cell, str) and cell:
                            page.write_string(number, position, printable(cell)[:_LONGEST_TEXT])
                        elif isinstance(cell, int | float) and isfinite(cell):
                            page.write_number(number, position, cell)
                for position, choices in sheet.choices.items() if chunk else ():
                    page.data_validation(1, position, len(chunk), position, {"validate": "list", "source": choices})
                page.autofilter(0, 0, len(chunk), len(sheet.headings) - 1)
                page.freeze_panes(1, 0)
                page.repeat_rows(0)
                page.set_landscape()
                page.set_paper(9)
                page.fit_to_pages(1, 0)
    return output.getvalue()
