"""Finds the contract's columns among the headers of a raw table, and its fields among the rows of `building`."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from auditor.submission import glossary
from auditor.submission.cells import is_empty, shown
from auditor.submission.contract import BUILDING
from auditor.submission.declaration import Table
from auditor.submission.glossary import resembling
from auditor.submission.model import Source
from auditor.submission.problems import Place, Problem
from auditor.submission.raw import RawTable
from auditor.submission.sheet import Sheet
from auditor.submission.spelling import fold, suggest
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
_EXAMPLE = Text("{place}: örnek satır denetlenmedi.", "{place}: the example row was not audited.")
_STRAY = Text(
    '{place}: başlığı olmayan "{text}" not sayıldı.', '{place}: "{text}", under no heading, was taken for a note.'
)
_WORD = re.compile(r"[^\W\d_]{4,}")


@dataclass
class _Matched:
    positions: dict[str, int] = field(default_factory=dict)
    scales: dict[str, float] = field(default_factory=dict)
    renamed: dict[str, str] = field(default_factory=dict)
    misspelt: set[str] = field(default_factory=set)


@dataclass
class Layout:
    """Lays raw tables out as sheets, and gathers what it has to say about them."""

    problems: list[Problem] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    def table(self, table: Table, raw: RawTable) -> Sheet:
        typed, kept, found = self._columns(table, raw)
        rows = [raw.row_numbers[position] for position in kept]
        if not typed and (raw.header or rows):  # One error, and not one for each cell below.
            message = _NO_HEADER.format(names=", ".join(column.name for column in table.columns if column.required))
            self.problems.append(Problem(raw.place(raw.header_row), message, ", ".join(map(shown, raw.header))))
            rows = []
        elsewhere = [raw.elsewhere.get(position, {}) for position in kept] if raw.elsewhere else []
        source = Source(raw.place(raw.header_row), rows, elsewhere=elsewhere, headings=found.renamed)
        return Sheet(table, source, len(rows), typed, found.misspelt, found.scales, raw.decimal_mark)

    def building(self, raw: RawTable, overrides: Mapping[str, str]) -> Sheet:
        columns, kept, headers = self._columns(BUILDING, raw)
        rows = [raw.row_numbers[position] for position in kept]
        if len(columns) < 2:
            if len(columns) + len(headers.misspelt) < 2 and (raw.header or raw.rows):
                self.problems.append(Problem(raw.place(raw.header_row), _NO_FIELD_HEADER, ", ".join(raw.header)))
            columns, rows = {"field": [], "value": []}, []
        names, values = [shown(name) for name in columns["field"]], columns["value"]
        for name, value, row in zip(names, values, rows, strict=True):
            if not name and not is_empty(value):
                self.problems.append(Problem(raw.place(row, "value"), _UNNAMED, shown(value)))
        found = self._match(names, [raw.place(row, "field") for row in rows], BUILDING, BUILDING.names, _FIELD)
        typed = {name: [values[index]] for name, index in found.positions.items()}
        places = {
            name: replace(
                raw.elsewhere.get(kept[index], {}).get("value") or raw.place(rows[index]),
                column=found.renamed.get(name, name),
            )
            for name, index in found.positions.items()
        }
        for (name, scale), value in self._overrides(overrides):
            old = shown(typed.get(name, [None])[0])
            self.notes.append(_OVERRIDDEN.format(name=name, old=old or _EMPTY, new=shown(value) or _EMPTY))
            typed[name], places[name], found.scales[name] = [value], Place("--set", column=name), scale
        return Sheet(
            BUILDING, Source(raw.place(), fields=places), 1, typed, found.misspelt, found.scales, raw.decimal_mark
        )

    def _overrides(self, overrides: Mapping[str, str]) -> Iterable[tuple[glossary.Meaning, str]]:
        seen, known = set(), glossary.meanings(BUILDING.name, tuple(BUILDING.names))
        for typed, value in overrides.items():
            if (meaning := known.get(fold(typed))) is None:
                meant = resembling(typed, BUILDING.name, BUILDING.names)
                hint = suggest(meant[1]) if meant else _EXPECTED_FIELDS.format(names=", ".join(BUILDING.names))
                self.problems.append(Problem(Place("--set"), _UNKNOWN.format(what=_FIELD, hint=hint), shown(typed)))
            elif meaning.name in seen:
                self.problems.append(Problem(Place("--set"), _REPEATED.format(what=_FIELD), shown(typed)))
            else:
                seen.add(meaning.name)
                yield meaning, value

    def _columns(self, table: Table, raw: RawTable) -> tuple[dict[str, Sequence[object]], list[int], _Matched]:
        """The cells of each known column, and the positions of the rows that are not empty."""
        header = [shown(name) for name in raw.header]
        found = self._match(header, [raw.place(raw.header_row, name) for name in header], table, table.headers, _COLUMN)
        unheaded = [position for position, name in enumerate(header) if not name]
        key = found.positions.get(table.key, len(header))
        rows, kept = [], []
        for index, (row, number) in enumerate(zip(raw.rows, raw.row_numbers, strict=True)):
            if all(map(is_empty, row)):
                continue
            if key < len(row) and isinstance(name := row[key], str) and glossary.is_example(name):
                self.notes.append(_EXAMPLE.format(place=raw.place(number).describe()))
                continue
            if found.positions and (unheaded or len(row) > len(header)):
                self._check_strays(table, raw, index, unheaded)
            rows.append(row)
            kept.append(index)
        cells = list(zip_longest(header, *rows))
        return {name: cells[position][1:] for name, position in found.positions.items()}, kept, found

    def _check_strays(self, table: Table, raw: RawTable, index: int, unheaded: list[int]) -> None:
        """Words under no heading are a note. Anything else may be a value that has slipped out of its column."""
        row, number, width = raw.rows[index], raw.row_numbers[index], len(raw.header)
        for position in (*unheaded, *range(width, len(row))):
            text = shown(row[position]) if position < len(row) else ""
            if _WORD.search(text) and not any(glossary.choice_named(column, text) for column in table.columns):
                self.notes.append(_STRAY.format(place=raw.place(number).describe(), text=text))
            elif position >= width and (text or all(map(is_empty, row[width:]))):
                message = _TOO_LONG.format(found=len(row), expected=width)
                self.problems.append(Problem(raw.place(number), message, ", ".join(map(shown, row))))
                return
            elif text:
                self.problems.append(Problem(raw.place(number, str(position + 1)), _UNHEADED, text))

    def _match(self, names: list[str], places: list[Place], table: Table, columns: list[str], what: Text) -> _Matched:
        """Where each known name stands, and which ones stand there only misspelt."""
        found, known = _Matched(), glossary.meanings(table.name, tuple(columns))
        meanings = [known.get(fold(name)) for name in names]
        present = {meaning.name for meaning in meanings if meaning}
        absent = [name for name in columns if name not in present]
        for position, (name, meaning, place) in enumerate(zip(names, meanings, places, strict=True)):
            if meaning and meaning.name in found.positions:
                self.problems.append(Problem(place, _REPEATED.format(what=what), name))
            elif meaning:
                found.positions[meaning.name] = position
                found.scales |= {meaning.name: meaning.scale} if meaning.scale != 1 else {}
                found.renamed |= {meaning.name: name} if fold(name) != meaning.name else {}
            elif not name or glossary.is_remark(name):
                continue
            elif meant := resembling(name, table.name, absent) or resembling(name, table.name, columns):
                self.problems.append(Problem(place, _UNKNOWN.format(what=what, hint=suggest(meant[1])), name))
                found.misspelt.add(meant[0])
            else:
                self.notes.append(_IGNORED.format(place=replace(place, column=None).describe(), what=what, name=name))
        return found
