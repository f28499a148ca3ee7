"""`auditor check`."""

from __future__ import annotations

from argparse import ArgumentTypeError, Namespace
from functools import partial
from pathlib import Path

from auditor.cli import console
from auditor.cli.arguments import Parser, declare_overrides
from auditor.cli.status import OF_VERDICT
from auditor.reporting.files import FORMATS, save
from auditor.submission.problems import InputError
from auditor.text import Language, Text

HELP = Text("bir projeyi denetle ve raporlarını yaz", "audit a submission and write its reports")
SUBMISSION = Text(
    "CSV klasörü, .xlsx çalışma kitabı veya STA4CAD modeli (.st4)",
    "a folder of CSV files, an .xlsx workbook or a STA4CAD model (.st4)",
)

_PLANNED = ("pdf", "xlsx")
_NOT_YET = Text(
    "{name} raporu bu sürümde yok; yazılabilenler: {known}. PDF için HTML raporunu tarayıcıdan yazdırın.",
    "this version writes no {name} report, only {known}. For a PDF, print the HTML report from a browser.",
)
_UNKNOWN = Text('"{name}" bilinen bir biçim değil; yazılabilenler: {known}', '"{name}" is no format; expected {known}')


def declare(parser: Parser) -> None:
    parser.option("submission", SUBMISSION, Text("PROJE", "SUBMISSION"), type=Path)
    about = Text("JSON'u standart çıktıya ver, dosya yazma", "print the JSON and write no file")
    parser.option("--json", about, action="store_true")
    about = Text("raporların klasörü; verilmezse reports", "where the reports go; by default reports")
    parser.option("--out", about, Text("KLASÖR", "FOLDER"), type=Path, default=Path("reports"))
    about = Text("yazılacak raporlar; verilmezse html,json", "which reports to write; by default html,json")
    formats = partial(_formats, language=parser.language)
    parser.option("--format", about, Text("BİÇİMLER", "FORMATS"), dest="formats", type=formats, default="html,json")
    about = Text(
        "yalnız bu maddeler, örneğin 17.3 veya TBDY-17.4.1,17.7; yinelenebilir",
        "only these clauses, such as 17.3 or TBDY-17.4.1,17.7; may be repeated",
    )
    parser.option("--only", about, Text("MADDE", "CLAUSE"), type=_listed, action="extend", default=[])
    declare_overrides(parser)


def run(options: Namespace, language: Language) -> int:
    from auditor.api import audit
    from auditor.reporting import json_report, terminal

    result = audit(options.submission, only=options.only, overrides=dict(options.overrides))
    if options.json:
        console.send(json_report.render(result, language))
        return OF_VERDICT[result.verdict]
    written, problems = save(result, language, options.formats, options.out, options.submission)
    console.say(terminal.summary(result, language, written))
    if problems:
        raise InputError(problems)
    return OF_VERDICT[result.verdict]


def _listed(typed: str) -> list[str]:
    return list(dict.fromkeys(name.strip() for name in typed.split(",")))


def _formats(typed: str, language: Language) -> list[str]:
    names = _listed(typed.lower())
    for name in names:
        if name not in FORMATS:
            refusal = _NOT_YET if name in _PLANNED else _UNKNOWN
            raise ArgumentTypeError(refusal.format(name=name, known=", ".join(FORMATS))[language])
    return names
