"""`auditor diff`."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from auditor.cli import console
from auditor.cli.arguments import Parser, declare_overrides
from auditor.cli.status import OF_VERDICT
from auditor.text import Language, Text

HELP = Text("bir projenin iki sürümünü karşılaştır", "compare two revisions of a project")


def declare(parser: Parser) -> None:
    parser.option("old", Text("önceki proje", "the earlier submission"), Text("ESKİ", "OLD"), type=Path)
    parser.option("new", Text("revize proje", "the revised submission"), Text("YENİ", "NEW"), type=Path)
    parser.option("--json", Text("JSON olarak yaz", "print JSON"), action="store_true")
    declare_overrides(parser)


def run(options: Namespace, language: Language) -> int:
    from auditor.api import audit
    from auditor.reporting import comparison
    from auditor.review.changes import compare

    changes = compare(*(audit(path, overrides=dict(options.overrides)) for path in (options.old, options.new)))
    if options.json:
        console.send(comparison.as_json(changes))
    else:
        console.say(comparison.as_lines(changes, language))
    return OF_VERDICT[changes.new.verdict]
