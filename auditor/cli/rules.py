"""`auditor rules`."""

from __future__ import annotations

from argparse import Namespace

from auditor.cli import console
from auditor.cli.arguments import Parser
from auditor.cli.status import DONE
from auditor.text import Language, Text

HELP = Text("kapsanan maddeleri listele", "list the clauses that are covered")


def declare(parser: Parser) -> None:
    parser.option("--json", Text("JSON olarak, girdileriyle", "as JSON, with their inputs"), action="store_true")


def run(options: Namespace, language: Language) -> int:
    from auditor.engine.registry import installed
    from auditor.reporting import catalogue

    if options.json:
        console.send(catalogue.as_json(installed(), language))
    else:
        console.say(catalogue.as_lines(installed(), language))
    return DONE
