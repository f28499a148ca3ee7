"""The report for the reviewer: one page that needs nothing but a browser."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from jinja2 import Environment, FileSystemBytecodeCache, PackageLoader, StrictUndefined
from jinja2.bccache import Bucket

from auditor.engine.result import Result
from auditor.engine.rule import Rule
from auditor.engine.sheet import Definition, SheetTable
from auditor.reporting import markup, payload, reviewed, wording
from auditor.reporting.figures.members import members_of
from auditor.reporting.figures.plans import plans
from auditor.reporting.lookups import lookups
from auditor.reporting.outline import CheckBlock, outline, problems
from auditor.reporting.places import names
from auditor.reporting.trace import trace
from auditor.review.standing import Standing
from auditor.text import Language, Text
from auditor.version import __version__


@dataclass(frozen=True)
class _Calculation:
    rule: Rule
    definitions: list[Definition]
    tables: list[tuple[int, SheetTable]]
    """Each with its position among the page's packed tables."""


class _CompiledTemplates(FileSystemBytecodeCache):
    """Kept beside the templates as Python keeps its own bytecode, and likewise skipped where that cannot be written."""

    def __init__(self) -> None:
        super().__init__(str(Path(__file__).with_name("__pycache__")), f"%s.{__version__}.jinja")

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


@cache
def environment(language: Language) -> Environment:
    """The templates, with the filters and the wording of one language."""
    made = Environment(
        loader=PackageLoader("auditor.reporting"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=markup.as_text,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,
        bytecode_cache=_CompiledTemplates(),
    )
    made.filters |= {"symbols": markup.symbols, "spots": markup.spots, "members": _members}
    made.filters["ratio"] = partial(wording.ratio, language=language)
    made.filters["said"] = lambda text: markup.symbols(text[language])
    made.globals |= {"t": lambda tr, en: Text(tr, en)[language], "language": language}
    made.globals |= {"wording": wording, "reviewed": reviewed, "version": __version__}
    return made


def render(result: Result, language: Language, review: Standing | None = None) -> bytes:
    members, traced = members_of(result), trace(result)
    sheet, tables = _sheet(result, language)
    page = (
        environment(language)
        .get_template("report.html")
        .render(
            result=result,
            review=review,
            problems=problems(result, language),
            lookups=lookups(result, language),
            sections=outline(result, language),
            plans=plans(result, members, language),
            traced=traced,
            sheet=sheet,
            packed=payload.packed(result, language, members, traced, tables),
        )
    )
    return f"{page}\n".encode()


def _members(check: CheckBlock) -> str:
    return names(check.elements, 3)


def _sheet(result: Result, language: Language) -> tuple[list[_Calculation], list[SheetTable]]:
    parts = []
    packed: list[SheetTable] = []
    for rule, tables in result.sheet(language):
        definitions = sorted((d for table in tables for d in table.definitions), key=lambda d: d.quantity.number or 0)
        own = [table for table in tables if not _is_in_examples(table)]
        parts.append(_Calculation(rule, definitions, list(enumerate(own, len(packed)))))
        packed += own
    return parts, packed


def _is_in_examples(table: SheetTable) -> bool:
    return table.places == [("", "", "")] and not any(heading.case for heading in table.headings)
