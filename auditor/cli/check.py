"""`auditor check`."""

from __future__ import annotations

from argparse import ArgumentTypeError, Namespace
from functools import partial
from pathlib import Path

from auditor.cli import console
from auditor.cli.arguments import Parser, declare_overrides, declare_review
from auditor.cli.status import OF_VERDICT
from auditor.reporting.files import FORMATS, render, safe_name, save
from auditor.submission.problems import InputError
from auditor.text import Language, Text

HELP = Text("bir projeyi denetle ve raporlarını yaz", "audit a submission and write its reports")
SUBMISSION = Text(
    "çalışma kitabı, CSV klasörü, model (.st4, .e2k, .ifc) veya bunların zip'i",
    "a workbook, a folder of CSV files, a model (.st4, .e2k, .ifc), or a zip of one",
)

_UNKNOWN = Text('"{name}" bilinen bir biçim değil; yazılabilenler: {known}', '"{name}" is no format; expected {known}')


def declare(parser: Parser) -> None:
    parser.option("submission", SUBMISSION, Text("PROJE", "SUBMISSION"), type=Path)
    about = Text("JSON'u standart çıktıya ver, dosya yazma", "print the JSON and write no file")
    parser.option("--json", about, action="store_true")
    about = Text("raporların klasörü; verilmezse reports", "where the reports go; by default reports")
    parser.option("--out", about, Text("KLASÖR", "FOLDER"), type=Path, default=Path("reports"))
    declare_formats(parser, "html,json")
    about = Text(
        "yalnız bu maddeler, örneğin 17.3 veya TBDY-17.4.1,17.7; yinelenebilir",
        "only these clauses, such as 17.3 or TBDY-17.4.1,17.7; may be repeated",
    )
    parser.option("--only", about, Text("MADDE", "CLAUSE"), type=_listed, action="extend", default=[])
    declare_overrides(parser)
    declare_review(parser)


def declare_formats(parser: Parser, usual: str) -> None:
    about = Text(
        "html, json, pdf, xlsx ve letter (düzeltme yazısı) arasından; verilmezse {usual}",
        "of html, json, pdf, xlsx and letter (to the designer); by default {usual}",
    ).format(usual=usual)
    formats = partial(_formats, language=parser.language)
    parser.option("--format", about, Text("BİÇİMLER", "FORMATS"), dest="formats", type=formats, default=usual)


def run(options: Namespace, language: Language) -> int:
    from auditor.api import audit, reviewed
    from auditor.reporting import terminal

    steps = 1 + len(options.formats) * (not options.json)
    progress = console.Progress(steps, is_long=not options.json and not {"html", "json"}.issuperset(options.formats))
    with progress:
        progress(0, options.submission.name)
        result = audit(options.submission, only=options.only, overrides=dict(options.overrides))
        review = reviewed(result, options.review)
        stem = safe_name(options.submission)
        documents = {
            stem + FORMATS[name].ending: partial(render, name, result, language, review) for name in options.formats
        }
        written, problems = (
            ([], []) if options.json else save(documents, options.out, lambda done, name: progress(done + 1, name))
        )
    if options.json:
        console.send(render("json", result, language, review))
    else:
        console.say(terminal.summary(result, language, written, review))
    if problems:
        raise InputError(problems)
    return OF_VERDICT[result.verdict]


def _listed(typed: str) -> list[str]:
    return list(dict.fromkeys(name.strip() for name in typed.split(",")))


def _formats(typed: str, language: Language) -> list[str]:
    names = _listed(typed.lower())
    for name in names:
        if name not in FORMATS:
            raise ArgumentTypeError(_UNKNOWN.format(name=name, known=", ".join(FORMATS))[language])
    return names
