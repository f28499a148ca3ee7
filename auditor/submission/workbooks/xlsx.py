"""Excel's present format, through openpyxl's streaming reader."""

import io
import re
from collections.abc import Callable, Iterator
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries

from auditor.submission import archive, limits
from auditor.submission.grid import NO_VALUE, Grid
from auditor.submission.problems import Place
from auditor.submission.raw import Rejected

_FORMULA = re.compile(rb"<(\w+:)?f[\s>/]")
_MERGE = re.compile(rb"<(?:\w+:)?mergeCell\s+ref=.([A-Z]+[0-9]+:[A-Z]+[0-9]+)")
_NEVER_CALCULATED = re.compile(rb"fullCalcOnLoad=.(1|true)")
_LAST_ROW = 1 << 20


def read(name: str, data: bytes, wanted: Callable[[str], bool]) -> dict[str, Grid]:
    with archive.opened(data, Place(name)) as packed:
        parts = {entry.filename: archive.read_entry(packed, entry) for entry in packed.infolist()}
    for part in parts.values():
        # Entities could unpack to any size.
        if b"<!ENTITY" in part:
            raise ValueError("entities")
        limits.check_count(part.count(b"<row") - part.count(b"<rowB"), _LAST_ROW, limits.OF_ROWS, Place(name))
        limits.check_count(part.count(b"<c") + part.count(b"<si"), limits.CELLS, limits.OF_CELLS, Place(name))
    placeholders = bool(_NEVER_CALCULATED.search(parts.get("xl/workbook.xml", b"")))
    sheets, as_typed = {}, None
    stored: Any
    for stored in load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
        grid = sheets[stored.title] = Grid(Place(name, stored.title))
        if not wanted(stored.title):
            continue
        text = parts[stored._worksheet_path]
        stored.reset_dimensions()  # Some programs record too small a size, which would cut rows off.
        # Formulas show only in a second reading, which most sheets can do without.
        if _FORMULA.search(text):
            as_typed = as_typed or load_workbook(io.BytesIO(data), read_only=True)
            rows = _compared(stored, as_typed[stored.title], placeholders)
        else:
            rows = map(list, stored.iter_rows(values_only=True))
        for number, row in enumerate(rows, 1):
            limits.check_count(number, _LAST_ROW, limits.OF_ROWS, grid.place)
            grid.add(number, row)
        for merged in _MERGE.finditer(text):
            left, top, right, bottom = (bound or 0 for bound in range_boundaries(merged[1].decode()))
            grid.merge(range(top, bottom + 1), range(left - 1, right))
    return sheets


def _compared(stored: Any, typed: Any, placeholders: bool) -> Iterator[list[object]]:
    """The stored values, but for cells that only seem empty. `placeholders`: an uncalculated formula may hold 0."""
    typed.reset_dimensions()
    for cells, formulas in zip(stored.iter_rows(), typed.iter_rows(), strict=True):
        row: list[object] = []
        for cell, formula in zip(cells, formulas, strict=True):
            # A formula whose result is "" has no value either, but is marked as text.
            seems_empty = (cell.value is None and cell.data_type == "n") or (placeholders and cell.value == 0)
            is_lost = seems_empty and formula.data_type == "f"
            row.append(
                Rejected(str(getattr(formula.value, "text", formula.value)), NO_VALUE) if is_lost else cell.value
            )
        yield row
