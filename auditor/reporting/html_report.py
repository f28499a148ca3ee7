"""The report for the reviewer: one page that needs nothing but a browser."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from pathlib import Path

from jinja2 import Environment, FileSystemBytecodeCache, PackageLoader, StrictUndefined
from jinja2.bccache import Bucket

from auditor.engine.result import Result
from auditor.engine.rule import Rule
from auditor.engine.sheet import Definition, Heading, SheetTable
from auditor.reporting import markup, wording
from auditor.reporting.lookups import lookups
from auditor.reporting.outline import CheckBlock, outline, problems
from auditor.reporting.places import Places, Spot, names
from auditor.text import Language, Text
from auditor.version import __version__

_MOST_COLUMNS = 12


@dataclass(frozen=True)
class _Table:
    subject: str
    headings: list[tuple[Heading, int]]
    """Each quantity, with the number of its cases."""
    cases: list[str]
    rows: list[tuple[list[Spot], tuple[str, ...]]]


@dataclass(frozen=True)
class _Calculation:
    rule: Rule
    definitions: list[Definition]
    tables: list[_Table]


class _CompiledTemplates(FileSystemBytecodeCache):
    """Kept beside the templates as Python keeps its own bytecode, and likewise skipped where that cannot be written."""

    def __init__(self) -> None:
        super().__init__(str(Path(__file__).with_name("__pycache__")), f"%s.{__version__}.jinja")

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def render(result: Result, language: Language) -> bytes:
    environment = Environment(
        loader=PackageLoader("auditor.reporting"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=markup.as_text,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,
        bytecode_cache=_CompiledTemplates(),
    )
    environment.filters |= {"symbols": markup.symbols, "spots": markup.spots, "cells": markup.cells}
    environment.filters |= {"ratio": partial(wording.ratio, language=language), "members": _members}
    environment.filters["said"] = lambda text: markup.symbols(text[language])
    environment.globals |= {"t": lambda tr, en: Text(tr, en)[language], "language": language}
    environment.globals |= {"result": result, "wording": wording}
    places = Places(result.storeys)
    page = environment.get_template("report.html").render(
        version=__version__,
        problems=problems(result, language),
        lookups=lookups(result, language),
        sections=outline(result, language, places),
        sheet=[_calculation(rule, tables, places) for rule, tables in result.sheet(language)],
    )
    return f"{page}\n".encode()


def _members(check: CheckBlock) -> str:
    return names(check.elements, 5)


def _calculation(rule: Rule, tables: Sequence[SheetTable], places: Places) -> _Calculation:
    definitions = sorted((d for table in tables for d in table.definitions), key=lambda d: d.quantity.number or 0)
    parts = (part for table in tables if not _is_in_examples(table) for part in _narrow_tables(table, places))
    return _Calculation(rule, definitions, list(parts))


def _is_in_examples(table: SheetTable) -> bool:
    return table.places == [("", "", "")] and not any(heading.case for heading in table.headings)


def _narrow_tables(table: SheetTable, places: Places) -> Iterator[_Table]:
    """Cut between quantities, so that each part fits a page."""
    start = end = 0
    for _, cases in groupby(table.headings, lambda heading: heading.quantity):
        width = len(list(cases))
        if end > start and end + width - start > _MOST_COLUMNS:
            yield _merged(table, slice(start, end), places)
            start = end
        end += width
    yield _merged(table, slice(start, end), places)


def _merged(table: SheetTable, columns: slice, places: Places) -> _Table:
    alike = defaultdict(list)
    for place, cells in zip(table.places, table.cells, strict=True):
        alike[cells[columns]].append(place)
    groups = (list(cases) for _, cases in groupby(table.headings[columns], lambda heading: heading.quantity))
    return _Table(
        table.subject,
        [(cases[0], len(cases)) for cases in groups],
        [heading.case for heading in table.headings[columns]],
        [(places.merged(same), cells) for cells, same in alike.items() if any(cells)],
    )
