"""The tables of a project while a model, and its report if any, fill them in. Every cell remembers its line."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Protocol

from auditor.importers.common.members import XY
from auditor.submission.contract import BUILDING, TABLES
from auditor.submission.problems import Place
from auditor.submission.raw import RawSubmission, RawTable
from auditor.text import Text

# Listed even when empty, so that `auditor import` leaves a file to fill in.
_ALWAYS = ("axes", "columns", "walls", "beams", "slabs")
_NAMES_SHOWN = 4


class Located(Protocol):
    """A line of the model or of its report."""

    @property
    def place(self) -> Place: ...


@dataclass(eq=False)
class Row:
    line: Located
    cells: dict[str, object]
    member: object = None
    """What the model holds for this row."""
    position: XY = (0.0, 0.0)
    elsewhere: dict[str, Place] = field(default_factory=dict)

    def fill(self, line: Located, **cells: object) -> None:
        """Sets cells that come from another line than the row's own."""
        self.cells |= cells
        self.elsewhere |= dict.fromkeys(cells, line.place)


@dataclass
class Draft:
    origin: Located
    """The head of the model, which stands for whatever has no line of its own."""
    rows: defaultdict[str, list[Row]] = field(default_factory=lambda: defaultdict(list))
    fields: dict[str, tuple[object, Located]] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)

    def declare(self, line: Located, **fields: object) -> None:
        """Sets fields of `building`."""
        self.fields |= {name: (value, line) for name, value in fields.items()}

    def note_members(self, message: Text, names: list[str]) -> None:
        """Adds a note with the `{count}` and the first `{names}` of some members, if there are any."""
        if names:
            self.notes.append(message.format(count=len(names), names=some(names)))

    def submission(self) -> RawSubmission:
        tables = {name: self._table(name, rows) for name, rows in self.rows.items() if rows or name in _ALWAYS}
        return RawSubmission({"building": self._building(), **tables}, self.notes)

    def _building(self) -> RawTable:
        file = self.origin.place.file
        stated = [(name, *self.fields.get(name, (None, self.origin))) for name in BUILDING.names]
        places = [line.place for *_, line in stated]
        return RawTable(
            ["field", "value"],
            [[name, tidy(value)] for name, value, _ in stated],
            [place.row or 1 for place in places],
            file,
            elsewhere={index: {"value": place} for index, place in enumerate(places) if place.file != file},
        )

    def _table(self, name: str, rows: list[Row]) -> RawTable:
        """A table drawn from several sections names them all; its row numbers tell which."""
        header, places = TABLES[name].names, [row.line.place for row in rows]
        first = places[0] if places else self.origin.place
        return RawTable(
            header,
            [_tidied(map(row.cells.get, header)) for row in rows],
            [place.row or 1 for place in places],
            first.file,
            sheet=" + ".join(dict.fromkeys(place.sheet for place in places if place.sheet)) or None,
            header_row=first.row or 1,
            elsewhere={index: row.elsewhere for index, row in enumerate(rows) if row.elsewhere},
        )


def some(names: list[str]) -> str:
    return ", ".join(names[:_NAMES_SHOWN]) + (f" (+{len(names) - _NAMES_SHOWN})" if len(names) > _NAMES_SHOWN else "")


def _tidied(cells: Iterable[object]) -> list[object]:
    return [_rounded(cell) if isinstance(cell, float) else cell for cell in cells]


@lru_cache(maxsize=1 << 14)
def _rounded(value: float) -> object:
    return tidy(value)


def tidy(value: object, digits: int = 7) -> object:
    """Drops floating-point noise and the sign of zero."""
    return round(float(value), digits) + 0.0 if isinstance(value, float) else value


def metres(**lengths: float) -> dict[str, object]:
    return {f"{name}_m": round(length, 4) for name, length in lengths.items()}


def millimetres(**lengths: float) -> dict[str, object]:
    return {f"{name}_mm": round(length * 1000, 1) for name, length in lengths.items()}


def outline(points: Iterable[XY], digits: int) -> str:
    return "; ".join(f"{tidy(x, digits):.10g} {tidy(y, digits):.10g}" for x, y in points)
