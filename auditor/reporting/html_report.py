"""The report for the reviewer: one page that needs nothing but a browser."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby

from jinja2 import Environment, PackageLoader, StrictUndefined

from auditor.engine.result import Result
from auditor.engine.rule import Rule
from auditor.engine.sheet import Definition, Heading, SheetTable
from auditor.reporting import markup, wording
from auditor.reporting.outline import CheckBlock, outline
from auditor.reporting.places import Places, Spot, names
from auditor.text import Language, Text
from auditor.version import __version__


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


def render(result: Result, language: Language) -> bytes:
    environment = Environment(
        loader=PackageLoader("auditor.reporting"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=markup.as_text,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,
    )
    environment.filters |= {"symbols": markup.symbols, "spots": markup.spots, "cells": markup.cells}
    environment.filters |= {"ratio": partial(wording.ratio, language=language), "members": _members}
    environment.filters["said"] = lambda text: markup.symbols(text[language])
    environment.globals |= {"t": lambda tr, en: Text(tr, en)[language], "language": language}
    environment.globals |= {"result": result, "wording": wording}
    places = Places(result.storeys)
    page = environment.get_template("report.html").render(
        version=__version__,
        sections=outline(result, language),
        sheet=[_calculation(rule, tables, places) for rule, tables in result.sheet(language)],
    )
    return f"{page}\n".encode()


def _members(check: CheckBlock) -> str:
    return names(check.elements, 5)


def _calculation(rule: Rule, tables: Sequence[SheetTable], places: Places) -> _Calculation:
    definitions = sorted((d for table in tables for d in table.definitions), key=lambda d: d.quantity.number or 0)
    return _Calculation(rule, definitions, [_merged(table, places) for table in tables if not _is_in_examples(table)])


def _is_in_examples(table: SheetTable) -> bool:
    return table.places == [("", "", "")] and not any(heading.case for heading in table.headings)


def _merged(table: SheetTable, places: Places) -> _Table:
    alike = defaultdict(list)
    for place, cells in zip(table.places, table.cells, strict=True):
        alike[cells].append(place)
    groups = (list(cases) for _, cases in groupby(table.headings, lambda heading: heading.quantity))
    return _Table(
        table.subject,
        [(cases[0], len(cases)) for cases in groups],
        [heading.case for heading in table.headings],
        [(places.merged(same), cells) for cells, same in alike.items()],
    )
