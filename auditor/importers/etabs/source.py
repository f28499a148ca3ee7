"""The records of a model. One object may be spread over several lines, and they are merged."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from auditor.importers.common.text_file import read_lines
from auditor.submission import limits
from auditor.submission.cells import shown
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

_TOKEN = re.compile(r'"((?:[^"]|"")*)"|([^\s"]+)|(")')
_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([Ee][+-]?[0-9]+)?")
_LARGEST = 1e15
# Metres; map coordinates stay below it.
_FARTHEST = 2e7
# How many names follow each keyword that is read. The rest of such a line is pairs of a key and its value.
_MERGED = dict.fromkeys(("STORY", "GRIDSYSTEM", "COORDSYSTEM", "MATERIAL", "REBARDEFINITION", "SHELLPROP"), 1)
_MERGED |= dict.fromkeys(("FRAMESECTION", "CONCRETESECTION", "LOADPATTERN", "LOADCASE"), 1)
_MERGED |= {"LINEASSIGN": 2, "AREAASSIGN": 2}
_LISTED = {"GRID": 1, "GENGRID": 1, "SHELLUNIFORMLOADSET": 1, "POINTLOAD": 2, "LINELOAD": 2, "AREALOAD": 2}
_POSITIONAL = ("PROGRAM", "UNITS", "TITLE1", "TITLE2", "POINT", "LINE", "AREA")

_METRES = {"MICRON": 1e-6, "MM": 0.001, "CM": 0.01, "M": 1.0, "IN": 0.0254, "FT": 0.3048}
_KILONEWTONS = {"N": 0.001, "KN": 1.0, "KGF": 0.00980665, "TON": 9.80665, "TONF": 9.80665}
_KILONEWTONS |= {"LB": 0.0044482216, "KIP": 4.4482216}

_FOREIGN = Text(
    'ETABS metin modeli değil: PROGRAM "ETABS" satırı yok. Modeli ETABS\'tan .e2k olarak dışa aktarın.',
    'Not an ETABS text model: it has no line PROGRAM "ETABS". Export the model from ETABS as .e2k.',
)
_TRUNCATED = Text(
    "Dosya yarıda kesilmiş: son satırı (END OF MODEL FILE) yok. Modeli yeniden dışa aktarın.",
    "The file is cut short: its last line (END OF MODEL FILE) is absent. Export the model again.",
)
_UNITS = Text(
    "UNITS satırında kuvvet ({forces}) ve uzunluk ({lengths}) birimi bekleniyor.",
    "Expected a line UNITS with a unit of force ({forces}) and of length ({lengths}).",
)
_OPEN_QUOTE = Text("Satırda kapanmamış bir tırnak var.", "The line has a quotation mark that is not closed.")
_TOO_SHORT = Text("Satır eksik.", "The line is incomplete.")
_NO_KEY = Text("{key} değeri yok.", "{key} is not given.")
_NOT_A_NUMBER = Text("{key} bir sayı olmalı.", "{key} must be a number.")
_NOT_POSITIVE = Text("{key} sıfırdan büyük olmalı.", "{key} must be greater than zero.")
_TOO_FAR = Text("Modelde bir binaya sığmayacak bir uzunluk var.", "The model has a length too great for a building.")
_UNDEFINED = Text("Bu adla bir {keyword} tanımlı değil.", "No {keyword} has this name.")
_REPEATED = Text("Bu ad iki kez, farklı biçimde tanımlanmış.", "This name is defined twice, differently.")


@dataclass(eq=False)
class Record:
    place: Place
    names: list[str]
    """Of a positional record, all that follows its keyword."""
    values: dict[str, tuple[str, Place]] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.at(0)

    def at(self, position: int) -> str:
        if position >= len(self.names):
            raise self.error(_TOO_SHORT)
        return self.names[position]

    def number_at(self, position: int, what: str) -> float:
        return _number(self.at(position), what, self.place)

    def text(self, key: str) -> str:
        return self.values[key][0] if key in self.values else ""

    def word(self, key: str) -> str:
        return self.text(key).upper()

    def number(self, key: str, default: float | None = None) -> float:
        if key in self.values:
            return _number(self.values[key][0], key, self.values[key][1])
        if default is None:
            raise self.error(_NO_KEY.format(key=key), self.name)
        return default

    def positive(self, key: str) -> float:
        if self.number(key) <= 0:
            raise InputError([Problem(self.values[key][1], _NOT_POSITIVE.format(key=key), self.text(key))])
        return self.number(key)

    def error(self, message: Text, value: str | None = None) -> InputError:
        return InputError([Problem(self.place, message, value and shown(value))])


def _number(token: str, what: str, place: Place) -> float:
    """Windows decides the decimal mark, and the program writes no thousands separator."""
    value = float(token.replace(",", ".")) if _NUMBER.fullmatch(token) else math.inf
    if abs(value) > _LARGEST:
        raise InputError([Problem(place, _NOT_A_NUMBER.format(key=what), shown(token))])
    return value


class Source:
    def __init__(self, path: Path) -> None:
        self.listed: defaultdict[str, list[Record]] = defaultdict(list)
        self._named: dict[tuple[str, ...], Record] = {}
        lines = read_lines(path)
        limits.check_count(len(lines), 2 * limits.ROWS, limits.OF_ROWS, Place(path.name))
        if not any(re.match(r'PROGRAM\s+"ETABS"', line, re.IGNORECASE) for line in lines[:50]):
            raise InputError([Problem(Place(path.name), _FOREIGN)])
        if not any("END OF MODEL FILE" in line.upper() or line.upper() == "END" for line in lines[-5:]):
            raise InputError([Problem(Place(path.name, None, len(lines)), _TRUNCATED)])
        for number, line in enumerate(lines, 1):
            if line.upper() == "$ LOG":
                break
            keyword = line.split(maxsplit=1)[0].upper() if line else ""
            if keyword in _MERGED or keyword in _LISTED or keyword in _POSITIONAL:
                self._add(keyword, line, Place(path.name, None, number))
        self.head = (self.listed["PROGRAM"] or [Record(Place(path.name), [])])[0]
        units = (self.listed["UNITS"] or [self.head])[0]
        force, length = (*(name.upper() for name in units.names), "", "")[:2]
        if force not in _KILONEWTONS or length not in _METRES:
            raise units.error(_UNITS.format(forces=", ".join(_KILONEWTONS), lengths=", ".join(_METRES)))
        self.kilonewtons, self.metres = _KILONEWTONS[force], _METRES[length]

    def _add(self, keyword: str, line: str, place: Place) -> None:
        found = _TOKEN.findall(line)[1:]
        if any(stray for *_, stray in found) and not keyword.startswith("TITLE"):
            raise InputError([Problem(place, _OPEN_QUOTE, shown(line))])
        tokens = [bare or quoted.replace('""', '"') for quoted, bare, _ in found]
        count = _MERGED.get(keyword) or _LISTED.get(keyword) or len(tokens)
        record = Record(place, tokens[:count])
        if len(tokens) < count:
            raise record.error(_TOO_SHORT, line)
        known = record
        if keyword not in _LISTED:
            known = self._named.setdefault((keyword, *tokens[: _MERGED.get(keyword, 1)]), record)
        if known is record:
            self.listed[keyword].append(record)
        elif keyword in _POSITIONAL and known.names != record.names:
            raise record.error(_REPEATED, record.name)
        # A key is any bare word; a quoted value can never be taken for one.
        for position in range(count, len(tokens) - 1):
            if found[position][1][:1].isalpha():
                known.values[tokens[position].upper()] = tokens[position + 1], place
            elif found[position][0].upper() == "UNIFLOADSET":
                known.values["UNIFLOADSET"] = tokens[position + 1], place

    @property
    def version(self) -> str:
        return self.head.names[2] if len(self.head.names) > 2 else "?"

    def find(self, keyword: str, name: str) -> Record | None:
        return self._named.get((keyword, name))

    def get(self, keyword: str, name: str, user: Record) -> Record:
        if (record := self.find(keyword, name)) is None:
            raise user.error(_UNDEFINED.format(keyword=keyword), name)
        return record

    def length(self, value: float) -> float:
        """In metres, to the micrometre, so that the file's unit leaves no trace."""
        if abs(value * self.metres) > _FARTHEST:
            raise self.head.error(_TOO_FAR, f"{value:g}")
        return round(value * self.metres, 6)

    def per(self, value: float, power: int) -> float:
        """A force over a power of length, in kilonewtons and metres."""
        return float(f"{value * self.kilonewtons / self.metres**power:.7g}")
