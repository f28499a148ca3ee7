"""The text of a model: its header, sections and records. Fields and lines are counted from 1."""

import math
import re
from dataclasses import dataclass, field
from pathlib import Path

from auditor.importers.common.text_file import read_lines
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

_SIGNATURE = re.compile(r"STA4-?CAD\s+VER\.?\s*(\S+)", re.IGNORECASE)
_HEADING = re.compile(r"/([A-Za-z][A-Za-z ]*)/")
_TITLE_LINES = 3
_HEADER_LINES = 14

_FOREIGN = Text(
    'STA4CAD modeli değil: ilk satır "STA4CAD VER." ile başlamalı.',
    'Not a STA4CAD model: the first line must begin with "STA4CAD VER.".',
)
_TRUNCATED = Text(
    "Dosya yarıda kesilmiş: /EndNotes/ satırına gelmeden bitiyor. Modeli STA4CAD'de yeniden kaydedin.",
    "The file is cut short: it ends before /EndNotes/. Save the model again in STA4CAD.",
)
_SHORT_HEADER = Text("Yapı genel bilgileri eksik.", "The general data at the top of the file are incomplete.")
_NO_SECTION = Text("Dosyada /{name}/ bölümü yok ya da boş.", "The section /{name}/ is absent or empty.")
_REPEATED_SECTION = Text("/{name}/ bölümü iki kez geçiyor.", "The section /{name}/ occurs twice.")
_BROKEN_SECTION = Text(
    "Bölümde eksik ya da fazla satır var: her kayıt {size} satır olmalı.",
    "The section has a line too few or too many: each record takes {size} line(s).",
)
_UNCLOSED_SECTION = Text(
    "Bölüm yarıda kesilmiş: sıfırlardan oluşan son kaydı yok.",
    "The section is cut short: its closing record of zeros is absent.",
)
_FIELD_COUNT = Text(
    "Satırda {found} alan var, {expected} olmalı. Alanlar virgülle, ondalıklar noktayla ayrılır.",
    "The line has {found} fields instead of {expected}. Commas separate fields; the decimal mark is a point.",
)
_NO_FIELD = Text("Satırın {position}. alanı yok.", "Field {position} of the line is absent.")
_NOT_A_NUMBER = Text("{position}. alan sayı olmalı.", "Field {position} must be a number.")
_NOT_WHOLE = Text("{position}. alan tam sayı olmalı.", "Field {position} must be a whole number.")
_NOT_POSITIVE = Text("{position}. alan sıfırdan büyük olmalı.", "Field {position} must be greater than zero.")


@dataclass(frozen=True)
class Line:
    file: str
    section: str | None
    number: int
    text: str

    def __getitem__(self, position: int) -> float:
        fields = self.text.split(",")
        if position > len(fields):
            raise self.error(_NO_FIELD.format(position=position), self.text)
        try:
            value = float(fields[position - 1])
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise self.error(_NOT_A_NUMBER.format(position=position), fields[position - 1])
        return value

    @property
    def place(self) -> Place:
        return Place(self.file, self.section, self.number)

    @property
    def width(self) -> int:
        return self.text.count(",") + 1

    @property
    def is_zero(self) -> bool:
        return not any(self[position + 1] for position in range(self.width))

    def whole(self, position: int) -> int:
        if not self[position].is_integer():
            raise self.error(_NOT_WHOLE.format(position=position), f"{self[position]:g}")
        return int(self[position])

    def positive(self, position: int) -> float:
        if self[position] <= 0:
            raise self.error(_NOT_POSITIVE.format(position=position), f"{self[position]:g}")
        return self[position]

    def error(self, message: Text, value: str | None = None) -> InputError:
        return InputError([Problem(self.place, message, value and value[:60])])


@dataclass
class Section:
    heading: Line
    lines: list[Line] = field(default_factory=list)

    @property
    def filled(self) -> list[Line]:
        return [line for line in self.lines if line.text]

    def groups(self, lines: list[Line], size: int) -> list[list[Line]]:
        if len(lines) % size:
            raise lines[-1].error(_BROKEN_SECTION.format(size=size))
        return [lines[start : start + size] for start in range(0, len(lines), size)]

    def records(self, size: int = 1, closed: bool = True) -> list[list[Line]]:
        """Records of `size` numeric lines, without the record of zeros that ends a `closed` section."""
        records = self.groups(self.filled, size)
        if closed and not (records and records[-1][0].is_zero):
            raise (self.filled or [self.heading])[-1].error(_UNCLOSED_SECTION)
        for record in records:
            # A lost line or a decimal comma would otherwise shift every later field unnoticed.
            for line, last in zip(record, records[-1], strict=True):
                if line.width != last.width:
                    raise line.error(_FIELD_COUNT.format(found=line.width, expected=last.width), line.text)
        return [record for record in records if not (closed and record[0].is_zero)]


@dataclass(frozen=True)
class Source:
    file: str
    version: str
    top: list[Line]
    sections: dict[str, Section]

    def header(self, number: int) -> Line:
        return self.top[number - 1]

    def __getitem__(self, name: str) -> Section:
        if name not in self.sections:
            raise self.top[-1].error(_NO_SECTION.format(name=name))
        return self.sections[name]

    def first_line(self, name: str) -> Line:
        if not self[name].filled:
            raise self[name].heading.error(_NO_SECTION.format(name=name))
        return self[name].filled[0]

    def filled(self, name: str) -> list[Line]:
        """The lines of a section that need not be there."""
        return self.sections[name].filled if name in self.sections else []


def read_source(path: Path) -> Source:
    texts = read_lines(path)
    signature = _SIGNATURE.match(texts[0])
    if signature is None:
        shown = texts[0] if texts[0].isprintable() else None
        raise Line(path.name, None, 1, texts[0]).error(_FOREIGN, shown or None)
    top: list[Line] = []
    sections: dict[str, Section] = {}
    name, lines = None, top
    for number, text in enumerate(texts, 1):
        heading = _HEADING.match(text) if number > _TITLE_LINES else None
        if heading is None or (name == "Notes" and heading[1] != "EndNotes"):
            lines.append(Line(path.name, name, number, text))
            continue
        name = heading[1]
        section = Section(Line(path.name, name, number, text))
        if name in sections:
            raise section.heading.error(_REPEATED_SECTION.format(name=name))
        sections[name], lines = section, section.lines
    if "EndNotes" not in sections:
        raise Line(path.name, name, len(texts), texts[-1]).error(_TRUNCATED)
    if len(top) < _HEADER_LINES:
        raise top[-1].error(_SHORT_HEADER)
    return Source(path.name, signature[1], top, sections)
