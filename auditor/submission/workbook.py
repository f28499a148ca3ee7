"""Reads the sheets of an .xlsx workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from openpyxl import load_workbook

from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.raw import Rejected
from auditor.text import Text

Rows = list[list[object]]

_FORMULA_OR_MERGE = re.compile(rb"<(\w+:)?(f|mergeCell)[\s>/]")
_NEVER_CALCULATED = re.compile(rb"fullCalcOnLoad=.(1|true)")

_UNREADABLE = Text(
    "çalışma kitabı okunamıyor; sağlam ve parolasız bir .xlsx dosyası bekleniyor",
    "the workbook cannot be read; expected an undamaged .xlsx file with no password",
)
_NO_VALUE = Text(
    "formülün kayıtlı sonucu yok; dosyayı Excel'de açıp kaydedin veya değeri yazın",
    "the formula has no stored value; open and save the workbook in Excel, or type the value",
)
_MERGED = Text(
    "birleştirilmiş hücre; hücreleri ayırıp değeri her birine yazın",
    "a merged cell; unmerge the cells and type the value in each",
)


def read_sheets(path: Path, wanted: Callable[[str], bool]) -> dict[str, Rows]:
    """The rows of each sheet from row 1 on, or none for a sheet that is not wanted."""
    data = path.read_bytes()
    try:
        with warnings.catch_warnings(action="ignore"):  # About styles and extensions, which are not read.
            return _read(data, wanted)
    except Exception as error:  # openpyxl has no error of its own for a damaged file: it raises whatever it meets.
        raise InputError([Problem(Place(path.name), _UNREADABLE)]) from error


def _read(data: bytes, wanted: Callable[[str], bool]) -> dict[str, Rows]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = [archive.read(name) for name in archive.namelist() if name.endswith(".xml")]
    # Formulas and merges show only in a second, much slower reading, which most workbooks can do without.
    as_typed = load_workbook(io.BytesIO(data)) if any(map(_FORMULA_OR_MERGE.search, parts)) else None
    placeholders = as_typed is not None and any(map(_NEVER_CALCULATED.search, parts))
    sheets: dict[str, Rows] = {}
    stored: Any
    for stored in load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
        sheets[stored.title] = []
        if not wanted(stored.title):
            continue
        stored.reset_dimensions()  # Some programs record too small a size, which would cut rows off.
        if as_typed is None:
            rows = [list(row) for row in stored.iter_rows(values_only=True)]
        else:
            rows = _compare(stored, as_typed[stored.title], placeholders)
        for row in rows:
            while row and (row[-1] is None or not str(row[-1]).strip()):
                row.pop()
        sheets[stored.title] = rows
    return sheets


def _compare(stored: Any, typed: Any, placeholders: bool) -> Rows:
    """The stored values, but for cells that only seem empty. `placeholders`: an uncalculated formula may hold 0."""
    rows: Rows = []
    for number, cells in enumerate(stored.iter_rows(), 1):
        rows.append([cell.value for cell in cells])
        for position, cell in enumerate(cells):
            # A formula whose result is "" has no value either, but is marked as text.
            if (cell.value is None and cell.data_type == "n") or (placeholders and cell.value == 0):
                formula = typed.cell(number, position + 1)
                if formula.data_type == "f":
                    rows[-1][position] = Rejected(str(getattr(formula.value, "text", formula.value)), _NO_VALUE)
    for merged in typed.merged_cells.ranges:
        value = typed.cell(merged.min_row, merged.min_col).value
        for number in range(merged.min_row, min(merged.max_row, len(rows)) + 1):
            row = rows[number - 1]
            if value is None or sum(cell is not None for cell in row) < 2 <= merged.max_col - merged.min_col + 1:
                continue  # Nothing is hidden, or it is a title across the page.
            row.extend([None] * (merged.max_col - len(row)))
            for position in range(merged.min_col - (number != merged.min_row), merged.max_col):
                row[position] = Rejected(str(value), _MERGED)
    return rows
