"""Finds the contract's columns among the headers of a raw table, and its fields among the rows of `building`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from auditor.submission.cells import is_empty, shown
from auditor.submission.contract import BUILDING
from auditor.submission.declaration import Table
from auditor.submission.model import Source
from auditor.submission.problems import Place, Problem
from auditor.submission.raw import RawTable
from auditor.submission.sheet import Sheet
from auditor.submission.spelling import fold, nearest, suggest
from auditor.text import Text

_COLUMN, _FIELD = Text("sütun", "column"), Text("alan", "field")
_UNKNOWN = Text("bilinmeyen {what}; {hint}", "unknown {what}; {hint}")
_IGNORED = Text(
    '{place}: bilinmeyen {what} "{name}" dikkate alınmadı.', '{place}: unknown {what} "{name}" was ignored.'
)
_REPEATED = Text("bu {what} birden çok kez yazılmış; bir kez bekleniyor", "this {what} is repeated; expected it once")
_TOO_LONG = Text(
    "satırda {found} hücre, başlıkta {expected} hücre var; virgülle ayrılmış dosyada ondalık için nokta kullanın",
    "the row has {found} cells and the header {expected}; in a comma-separated file use a decimal point",
)
_UNHEADED = Text("bu değerin üstünde sütun başlığı yok", "this value has no header above it; expected a column name")
_UNNAMED = Text("bu değerin yanında alan adı yok", "this value has no field name beside it")
_NO_HEADER = Text("ilk satırda sütun başlıkları bekleniyor: {names}, …", "expected the header row here: {names}, …")
_NO_FIELD_HEADER = Text('"field" ve "value" başlıkları bekleniyor', 'expected the headers "field" and "value"')
_EXPECTED_FIELDS = Text("şunlardan biri bekleniyor: {names}", "expected one of: {names}")
_OVERRIDDEN = Text("--set ile {name} değiştirildi: {old} → {new}.", "--set changed {name}: {old} → {new}.")
_EMPTY = Text("(boş)", "(empty)")


@dataclass
class Layout:
    """Lays raw tables out as sheets, and gathers what it has to say about them."""

    problems: list[Problem] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    def table(self, table: Table, raw: RawTable) -> Sheet:
        typed, kept, misspelt = self._columns(table, raw)
        rows = [raw.row_numbers[position] for position in kept]
        if not typed and (raw.header or rows):  # One error, and not one for each cell below.
            message = _NO_HEADER.format(names=", ".join(column.name for column in table.columns if column.required))
            self.problems.append(Problem(raw.place(raw.header_row), message, ", ".join(map(shown, raw.header))))
            rows = []
        elsewhere = [raw.elsewhere.get(position, {}) for position in kept] if raw.elsewhere else []
        return Sheet(table, Source(raw.place(raw.header_row), rows, elsewhere=elsewhere), len(rows), typed, misspelt)

    def building(self, raw: RawTable, overrides: Mapping[str, str]) -> Sheet:
        columns, kept, misspelt_headers = self._columns(BUILDING, raw)
        rows = [raw.row_numbers[position] for position in kept]
        if len(columns) < 2:
            if len(columns) + len(misspelt_headers) < 2 and (raw.header or raw.rows):
                self.problems.append(Problem(raw.place(raw.header_row), _NO_FIELD_HEADER, ", ".join(raw.header)))
            columns, rows = {"field": [], "value": []}, []
        names, values = [shown(name) for name in columns["field"]], columns["value"]
        for name, value, row in zip(names, values, rows, strict=True):
            if not name and not is_empty(value):
                self.problems.append(Problem(raw.place(row, "value"), _UNNAMED, shown(value)))
        found, misspelt = self._match(names, [raw.place(row, "field") for row in rows], BUILDING.names, _FIELD)
        typed = {name: [values[index]] for name, index in found.items()}
        places = {
            name: replace(raw.elsewhere.get(kept[index], {}).get("value") or raw.place(rows[index]), column=name)
            for name, index in found.items()
        }
        for name, value in self._overrides(overrides):
            old = shown(typed.get(name, [None])[0])
            self.notes.append(_OVERRIDDEN.format(name=name, old=old or _EMPTY, new=shown(value) or _EMPTY))
            typed[name], places[name] = [value], Place("--set", column=name)
        return Sheet(BUILDING, Source(raw.place(), fields=places), 1, typed, misspelt)

    def _overrides(self, overrides: Mapping[str, str]) -> Iterable[tuple[str, str]]:
        seen = set()
        for typed, value in overrides.items():
            name = fold(typed)
            if name not in BUILDING.names:
                meant = nearest(typed, BUILDING.names)
                hint = suggest(meant) if meant else _EXPECTED_FIELDS.format(names=", ".join(BUILDING.names))
                self.problems.append(Problem(Place("--set"), _UNKNOWN.format(what=_FIELD, hint=hint), shown(typed)))
            elif name in seen:
                self.problems.append(Problem(Place("--set"), _REPEATED.format(what=_FIELD), shown(typed)))
            else:
                seen.add(name)
                yield name, value

    def _columns(self, table: Table, raw: RawTable) -> tuple[dict[str, Sequence[object]], list[int], set[str]]:
        """The cells of each known column, the positions of the rows that are not empty, and the misspelt columns."""
        header = [shown(name) for name in raw.header]
        places = [raw.place(raw.header_row, name) for name in header]
        found, misspelt = self._match(header, places, table.headers, _COLUMN)
        unheaded = [position for position, name in enumerate(header) if found and not name]
        rows, kept = [], []
        for index, (row, number) in enumerate(zip(raw.rows, raw.row_numbers, strict=True)):
            if all(map(is_empty, row)):
                continue
            if found and len(row) > len(header):
                message = _TOO_LONG.format(found=len(row), expected=len(header))
                self.problems.append(Problem(raw.place(number), message, ", ".join(map(shown, row))))
            for position in unheaded:
                if position < len(row) and not is_empty(row[position]):
                    self.problems.append(Problem(raw.place(number, str(position + 1)), _UNHEADED, shown(row[position])))
            rows.append(row)
            kept.append(index)
        cells = list(zip_longest(header, *rows))
        return {name: cells[position][1:] for name, position in found.items()}, kept, misspelt

    def _match(
        self, names: list[str], places: list[Place], known: list[str], what: Text
    ) -> tuple[dict[str, int], set[str]]:
        """Where each known name stands, and which ones stand there only misspelt."""
        found: dict[str, int] = {}
        misspelt = set()
        present = set(map(fold, names))
        absent = [name for name in known if name not in present]
        for position, (name, place) in enumerate(zip(names, places, strict=True)):
            folded = fold(name)
            if folded in found:
                self.problems.append(Problem(place, _REPEATED.format(what=what), name))
            elif folded in known:
                found[folded] = position
            elif meant := nearest(name, absent) or nearest(name, known):
                self.problems.append(Problem(place, _UNKNOWN.format(what=what, hint=suggest(meant)), name))
                misspelt.add(meant)
            elif name:
                self.notes.append(_IGNORED.format(place=replace(place, column=None).describe(), what=what, name=name))
        return found, misspelt
