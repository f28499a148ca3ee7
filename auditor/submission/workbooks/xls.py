"""Excel 97-2003, through xlrd."""

import io
from collections.abc import Callable
from typing import Any

import xlrd

from auditor.submission.grid import Grid
from auditor.submission.problems import Place


def read(name: str, data: bytes, wanted: Callable[[str], bool]) -> dict[str, Grid]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    sheets = {title: Grid(Place(name, title)) for title in book.sheet_names()}
    for title in filter(wanted, sheets):
        sheet, grid = book.sheet_by_name(title), sheets[title]
        for number, cells in enumerate(sheet.get_rows(), 1):
            grid.add(number, [_value(cell, book.datemode) for cell in cells])
        for top, bottom, left, right in sheet.merged_cells:
            grid.merge(range(top + 1, bottom + 1), range(left, right))
    return sheets


def _value(cell: Any, date_mode: Any) -> object:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code[cell.value]
    if cell.ctype == xlrd.XL_CELL_DATE:
        return xlrd.xldate_as_datetime(cell.value, date_mode)
    return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
