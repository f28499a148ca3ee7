"""Grid lines as the rows of `axes`."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from auditor.importers.common.draft import Row
from auditor.importers.common.members import Line


class GridLine(NamedTuple):
    name: str
    line: Line
    start: complex
    end: complex


def axis_rows(lines: Iterable[GridLine]) -> list[Row]:
    """A line that is drawn twice is listed once, and a name that is used twice gets a suffix."""
    rows: dict[tuple[str, float, float], Row] = {}
    names: Counter[str] = Counter()
    for name, line, start, end in lines:
        step = end - start
        if abs(step) < 1e-6:
            continue
        if abs(step.imag) >= abs(step.real):
            column, slope = "x_m", step.real / step.imag
            offset = start.real - slope * start.imag
        else:
            column, slope = "y_m", step.imag / step.real
            offset = start.imag - slope * start.real
        if (key := (column, round(offset, 4) + 0.0, round(slope, 7))) not in rows:
            label = name.strip() or column[0].upper()
            names[label] += 1
            label += f"/{names[label]}" if names[label] > 1 else ""
            rows[key] = Row(line, {"axis": label, column: key[1], "slope": key[2] or None})
    return list(rows.values())
