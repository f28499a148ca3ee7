"""`auditor checklist`."""

from __future__ import annotations

from argparse import Namespace
from functools import partial
from pathlib import Path

from auditor.cli import console
from auditor.cli.arguments import Parser, declare_force, declare_overrides, declare_review
from auditor.cli.check import SUBMISSION
from auditor.cli.status import DONE
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Language, Text

HELP = Text(
    "kalite kontrol listesini çalışma kitabı ve PDF olarak yaz", "write the QA checklist as a workbook and a PDF"
)

_WRITTEN = Text("Kontrol listesi: {file}", "Checklist: {file}")
_ONLY_BLANK = Text(
    "yalnız boş liste içindir; bir projede --set method=… kullanın",
    "is only for a blank list; with a submission, use --set method=…",
)
_NEEDS_SUBMISSION = Text("bir proje ile birlikte verilir", "needs a submission")


def declare(parser: Parser) -> None:
    parser.option("submission", SUBMISSION, Text("PROJE", "SUBMISSION"), type=Path, nargs="?")
    about = Text("boş listenin yöntemi; verilmezse general", "the method of a blank list; by default general")
    parser.option("--method", about, choices=("simplified", "preliminary", "general"))
    about = Text("boş listenin sistemi; verilmezse wall_frame", "the system of a blank list; by default wall_frame")
    parser.option("--system", about, choices=("frame", "wall_frame", "wall"))
    about = Text("dosyaların klasörü; verilmezse reports", "where the files go; by default reports")
    parser.option("--out", about, Text("KLASÖR", "FOLDER"), type=Path, default=Path("reports"))
    declare_overrides(parser)
    declare_review(parser)
    declare_force(parser)


def run(options: Namespace, language: Language) -> int:
    from auditor.api import audit, reviewed
    from auditor.engine.registry import installed
    from auditor.reporting import checklist, files
    from auditor.submission.writer import check_target

    method, system = options.method or "general", options.system or "wall_frame"
    if options.submission and (options.method or options.system):
        raise InputError([Problem(Place("--method, --system"), _ONLY_BLANK)])
    if not options.submission and (options.overrides or options.review):
        raise InputError([Problem(Place("--set, --review"), _NEEDS_SUBMISSION)])
    stem = files.safe_name(options.submission) if options.submission else f"{method}-{system}"
    # The reviewer may have answered in the last one.
    check_target(options.out / f"{stem}-checklist.xlsx", options.force)
    if options.submission:
        result = audit(options.submission, overrides=dict(options.overrides))
        listed = checklist.of_audit(result, language, reviewed(result, options.review))
    else:
        listed = checklist.blank(installed(), method, system, language)
    documents = {f"{stem}-checklist.{kind}": partial(files.render_checklist, kind, listed) for kind in ("xlsx", "pdf")}
    with console.Progress(len(documents), is_long=True) as progress:
        written, problems = files.save(documents, options.out, progress)
    console.say(_WRITTEN.format(file=file)[language] for file in written)
    if problems:
        raise InputError(problems)
    return DONE
