"""The printed lines of a report, without its drawings and page headers. Lines are counted from 1, as in the file."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import dropwhile, islice, takewhile
from pathlib import Path

from auditor.importers.common.text_file import read_lines
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

# Each text follows a line that places it: x, y, two zeros or an angle, size and font.
_POSITION = re.compile(r"-?[0-9.]+,(-?[0-9.]+)(?:,-?[0-9.]+){4}")
_PAGE_HEADER_END = 130
_WATERMARK = "@^#"
_END = "0,0,0"
# The program's font draws the lines of its tables with these letters.
_DIVIDER, _RULE_CORNERS = "¡", "ÚÃÀ"
_PLAIN = str.maketrans("İıŞşĞğÜüÖöÇç", "IiSsGgUuOoCc")

_FOREIGN = Text(
    "STA4CAD hesap raporu değil. Raporu programdan yeniden kaydedin ya da modelin yanından kaldırın.",
    "Not a STA4CAD calculation report. Save the report again, or move it away from the model.",
)
_TRUNCATED = Text(
    "Hesap raporu yarıda kesilmiş. Raporu STA4CAD'de yeniden kaydedin.",
    "The calculation report is cut short. Save it again in STA4CAD.",
)


class Printed:
    """A plain class, as a report has tens of thousands of lines."""

    __slots__ = ("_cells", "_place", "file", "is_row", "is_rule", "number", "text")

    def __init__(self, file: str, number: int, text: str) -> None:
        self.file, self.number, self.text = file, number, text
        self.is_row, self.is_rule = text[0] == _DIVIDER, text[0] in _RULE_CORNERS
        self._cells: list[str] | None = None
        self._place: Place | None = None

    @property
    def place(self) -> Place:
        self._place = self._place or Place(self.file, None, self.number)
        return self._place

    @property
    def cells(self) -> list[str]:
        """Of a table's row, from 0 and without padding."""
        self._cells = self._cells or list(map(str.strip, self.text.strip(_DIVIDER).split(_DIVIDER)))
        return self._cells

    def cell(self, position: int) -> str:
        try:
            return (self._cells or self.cells)[position]
        except IndexError:
            return ""

    def value(self, position: int) -> float | None:
        return number_in(self.cell(position))


@dataclass(frozen=True)
class Report:
    file: str
    lines: list[Printed]
    _tables: dict[str, list[Printed]] = field(default_factory=dict, repr=False, compare=False)

    @cached_property
    def _prose(self) -> list[tuple[int, str]]:
        """The lines outside tables, by position. Headings are printed with and without Turkish letters."""
        outside = ((index, line) for index, line in enumerate(self.lines) if not (line.is_row or line.is_rule))
        return [(index, _plain(line.text)) for index, line in outside]

    def _matches(self, pattern: str) -> Iterator[tuple[int, re.Match[str]]]:
        compiled = re.compile(_plain(pattern))
        return ((index, found) for index, text in self._prose if (found := compiled.search(text)))

    def search(self, pattern: str) -> Iterator[tuple[Printed, re.Match[str]]]:
        """Lines outside tables. Turkish letters match their plain forms, and a run of spaces is one space."""
        return ((self.lines[index], found) for index, found in self._matches(pattern))

    def after(self, heading: str) -> list[Printed]:
        """Every line after the first that matches, or none."""
        return next((self.lines[index + 1 :] for index, _ in self._matches(heading)), [])

    def table(self, heading: str) -> list[Printed]:
        """The rows, header rows too, between a line that begins so and the next prose. Pages repeat the heading."""
        if heading not in self._tables:
            self._tables[heading] = self._rows_under(heading)
        return list(self._tables[heading])

    def _rows_under(self, heading: str) -> list[Printed]:
        rows: dict[int, Printed] = {}
        for index, _ in self._matches(f"^(?:{heading})"):
            lines = dropwhile(lambda line: not line.is_row, islice(self.lines, index, None))
            rows |= {line.number: line for line in takewhile(lambda line: line.is_row or line.is_rule, lines)}
        return [line for line in rows.values() if line.is_row]


@lru_cache(maxsize=1 << 14)
def number_in(text: str) -> float | None:
    """None unless the text is one finite number. The odd one is printed with a comma."""
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def read_report(path: Path) -> Report:
    texts, lines = read_lines(path), []
    numbered = enumerate(texts, 1)
    for _, text in numbered:
        if position := _POSITION.fullmatch(text):
            number, printed = next(numbered, (0, ""))
            if printed and (number_in(position[1]) or 0) >= _PAGE_HEADER_END and not printed.startswith(_WATERMARK):
                lines.append(Printed(path.name, number, printed))
    report = Report(path.name, lines)
    if not any(report.search(r"STA4-?CAD")):
        raise InputError([Problem(Place(path.name), _FOREIGN)])
    if texts[-1] != _END:
        raise InputError([Problem(Place(path.name, None, len(texts)), _TRUNCATED)])
    return report


def _plain(text: str) -> str:
    return " ".join(text.translate(_PLAIN).split())
