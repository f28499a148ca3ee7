"""LibreOffice's format. It is read as a stream, since a sheet repeats its last empty row a million times."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

from auditor.submission import archive, limits
from auditor.submission.grid import NO_VALUE, Grid
from auditor.submission.problems import Place
from auditor.submission.raw import Rejected

_CELLS = ("table-cell", "covered-table-cell")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}


def read(name: str, data: bytes, wanted: Callable[[str], bool]) -> dict[str, Grid]:
    reader, parser = _Reader(name, wanted), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = reader.text, _refuse
    with archive.opened(data, Place(name)) as packed, packed.open("content.xml") as content:
        parser.ParseFile(content)
    return reader.sheets


def _refuse(*_: object) -> None:
    raise ValueError("Entities could unpack to any size")


def _local(name: str) -> str:
    return name.rpartition(":")[2]


@dataclass
class _Reader:
    file: str
    wanted: Callable[[str], bool]
    sheets: dict[str, Grid] = field(default_factory=dict)
    grid: Grid | None = None
    merges: list[tuple[range, range]] = field(default_factory=list)
    number: int = 1
    repeats: int = 1
    row: list[object] = field(default_factory=list)
    position: int = 0
    cell: dict[str, str] = field(default_factory=dict)
    words: list[str] = field(default_factory=list)
    in_paragraph: bool = False
    in_comment: bool = False

    def start(self, element: str, attributes: dict[str, str]) -> None:
        tag = _local(element)
        # LibreOffice's own value-type comes second, and tells an error from text.
        named = {_local(key): value for key, value in attributes.items()}
        if tag == "table":
            title = named.get("name", "")
            self.sheets[title] = Grid(Place(self.file, title))
            self.grid, self.number, self.merges = self.sheets[title] if self.wanted(title) else None, 1, []
        elif tag == "table-row":
            self.row, self.position, self.repeats = [], 0, int(named.get("number-rows-repeated", 1))
        elif tag in _CELLS:
            self.cell, self.words = named, []
        elif tag == "annotation":
            self.in_comment = True
        elif tag == "p" and not self.in_comment:
            self.words += "\n" if self.words else ""
            self.in_paragraph = True
        elif tag in _SPACES:
            self.text(_SPACES[tag])

    def text(self, words: str) -> None:
        if self.in_paragraph and self.grid:
            self.words.append(words)

    def end(self, element: str) -> None:
        tag = _local(element)
        self.in_paragraph &= tag != "p"
        self.in_comment &= tag != "annotation"
        if self.grid is None:
            return
        if tag in _CELLS:
            self._add_cell(self.grid.place, None if tag == "covered-table-cell" else self._value())
        elif tag == "table-row":
            if self.row:
                limits.check_count(self.repeats, limits.ROWS, limits.OF_ROWS, self.grid.place)
                limits.check_count(self.repeats * len(self.row), limits.CELLS, limits.OF_CELLS, self.grid.place)
                for number in range(self.number, self.number + self.repeats):
                    self.grid.add(number, self.row)
            self.number += self.repeats
        elif tag == "table":
            for rows, columns in self.merges:
                self.grid.merge(rows, columns)

    def _add_cell(self, place: Place, value: object) -> None:
        repeats = int(self.cell.get("number-columns-repeated", 1))
        if value is not None:
            limits.check_count(self.position + repeats, limits.CELLS_IN_A_ROW, limits.OF_COLUMNS, place)
            self.row += [None] * (self.position - len(self.row)) + [value] * repeats
            down, across = (int(self.cell.get(f"number-{kind}-spanned", 1)) for kind in ("rows", "columns"))
            if down * across > 1:
                self.merges.append(
                    (range(self.number, self.number + down), range(self.position, self.position + across))
                )
        self.position += repeats

    def _value(self) -> object:
        kind, shown = self.cell.get("value-type"), "".join(self.words)
        if kind in ("float", "percentage", "currency"):
            return float(self.cell["value"])
        if kind == "date":
            return datetime.datetime.fromisoformat(self.cell["date-value"])
        if kind == "time":
            return datetime.time()
        if kind == "error":
            return shown if shown.startswith("#") else "#N/A"
        if kind is None and not self.words and "formula" in self.cell:
            return Rejected(self.cell["formula"].removeprefix("of:"), NO_VALUE)
        return self.cell.get("string-value") or shown.strip() or None
