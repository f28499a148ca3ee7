"""The names that a user may give a table, a column or a value, in Turkish too. The words are in glossary.txt."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from auditor.submission.contract import TABLES
from auditor.submission.declaration import Column
from auditor.submission.spelling import fold, nearest
from auditor.text import Language, Text

EXAMPLE = Text("ÖRNEK", "EXAMPLE")
"""The name of the template's example row, which is never audited."""
# What heads a column of remarks, or names a sheet of them.
_REMARK_WORDS = "not notu notlar notlari aciklama aciklamalar aciklamasi ornek"
_REMARKS = frozenset(f"{_REMARK_WORDS} note notes remark remarks comment comments example readme".split())


class _Unit(NamedTuple):
    printed: str
    scales: dict[str, float]
    """For each way of writing a unit, what turns it into the contract's. One that may be left out has an empty way."""


# By the end of a column's name, the longest first.
_UNITS = {
    "_per_m2": _Unit("", {"": 1, "m2": 1, "adet_m2": 1}),
    "_kn_m": _Unit("kN/m", {"kn_m": 1}),
    "_kpa": _Unit("kN/m²", {"kpa": 1, "kn_m2": 1}),
    "_knm": _Unit("kNm", {"knm": 1, "kn_m": 1}),
    "_deg": _Unit("°", {"": 1, "deg": 1, "derece": 1}),
    "_pct": _Unit("%", {"": 1, "pct": 1}),
    "_dia": _Unit("", {"": 1, "dia": 1}),
    "_kn": _Unit("kN", {"kn": 1}),
    "_mm": _Unit("mm", {"mm": 1, "cm": 10}),
    "_m2": _Unit("m²", {"m2": 1}),
    "_m": _Unit("m", {"m": 1, "cm": 0.01, "mm": 0.001}),
    "_s": _Unit("s", {"": 1, "s": 1, "sn": 1}),
}


class Meaning(NamedTuple):
    name: str
    scale: float


@dataclass(frozen=True)
class Entry:
    turkish: tuple[str, ...]
    example: str = ""
    note: Text = field(default_factory=lambda: Text("", ""))


@cache
def _sections() -> dict[str, dict[str, Entry]]:
    """A table's own entry has the empty name."""
    sections: dict[str, dict[str, Entry]] = {}
    for line in Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").splitlines():
        if not line or line.startswith("#"):
            continue
        name, *cells = (cell.strip() for cell in line.strip("[]").split("|"))
        if line.startswith("["):
            section = sections[name] = {}
            name, cells = "", [*cells[:1], "", *cells[1:]]
        turkish, example, note_tr, note_en = [*cells, "", "", "", ""][:4]
        section[name] = Entry(tuple(turkish.split("; ")), example, Text(note_tr, note_en))
    return sections


def entry(table: str, column: str = "") -> Entry:
    return _sections()[table].get(column) or _sections()["*"][column]


def is_remark(typed: str) -> bool:
    return not _REMARKS.isdisjoint(fold(typed).split("_"))


def is_example(typed: str) -> bool:
    return typed in (EXAMPLE.tr, EXAMPLE.en)


def title(table: str, language: Language) -> str:
    return entry(table).turkish[0] if language == "tr" else table


@cache
def _tables() -> dict[str, str]:
    return {fold(spelling): name for name in TABLES for spelling in (name, *entry(name).turkish)}


def table_named(typed: str) -> str | None:
    return _tables().get(fold(typed))


def table_resembling(typed: str) -> str | None:
    """The spelling that was meant. "beams (2)" may hold the other half of the beams, so it resembles a table too."""
    titles = {fold(title(name, language)): title(name, language) for name in TABLES for language in ("en", "tr")}
    if is_remark(typed):
        return None
    return nearest(typed, titles.values()) or next(filter(None, map(titles.get, fold(typed).split("_"))), None)


def _unit(column: str) -> tuple[str, _Unit]:
    """With the name before it."""
    ending = next((ending for ending in _UNITS if column.endswith(ending)), "")
    return column.removesuffix(ending), _UNITS.get(ending, _Unit("", {"": 1}))


def heading(table: str, column: str, language: Language) -> str:
    if language == "en":
        return column
    name, unit = entry(table, column).turkish[0], _unit(column)[1].printed
    return f"{name} ({unit})" if unit else name


def spellings(table: str, column: str) -> Iterator[tuple[str, float]]:
    stem, unit = _unit(column)
    yield column, 1
    for name in (stem, *entry(table, column).turkish):
        for written, scale in unit.scales.items():
            # The corners of an outline are not scaled.
            if (written or name != stem) and (scale == 1 or not column.startswith("outline")):
                yield fold(f"{name} {written}"), scale


@cache
def meanings(table: str, columns: tuple[str, ...]) -> dict[str, Meaning]:
    """By every folded spelling."""
    return {typed: Meaning(column, scale) for column in columns for typed, scale in spellings(table, column)}


def resembling(typed: str, table: str, columns: list[str]) -> tuple[str, str] | None:
    """The column that was meant, and how to write it."""
    if english := nearest(typed, columns):
        return english, english
    turkish = {name: column for column in columns for name in entry(table, column).turkish}
    # Short Turkish words resemble one another too easily.
    meant = nearest(typed, turkish, 0.82)
    return (turkish[meant], heading(table, turkish[meant], "tr")) if meant else None


def choice_names(column: Column, choice: str) -> tuple[str, ...]:
    values = _sections()["values"]
    found = values.get(f"{column.name}.{choice}") or values.get(choice)
    return found.turkish if found else (choice,)


def choice_label(column: Column, choice: str, language: Language) -> str:
    return choice_names(column, choice)[0] if language == "tr" else choice


@cache
def _choices(column: Column) -> dict[str, str]:
    named = ((name, choice) for choice in column.choices for name in (*choice_names(column, choice), choice))
    return {fold(name).replace("_", ""): choice for name, choice in named}


def choice_named(column: Column, typed: str) -> str | None:
    return _choices(column).get(fold(typed).replace("_", ""))
