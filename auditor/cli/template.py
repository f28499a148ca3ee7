"""`auditor template`."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from auditor.cli import console
from auditor.cli.arguments import Parser, declare_force
from auditor.cli.status import DONE
from auditor.text import Language, Text

HELP = Text("doldurulacak boş bir çalışma kitabı yaz", "write a blank workbook to fill in")

_USUAL_NAME = Text("proje.xlsx", "project.xlsx")
WRITTEN = Text("Çalışma kitabı yazıldı: {file}", "The workbook was written to {file}")
_NEXT = Text('Doldurun, sonra denetleyin: auditor check "{file}"', 'Fill it in, then audit it: auditor check "{file}"')


def declare(parser: Parser) -> None:
    about = Text("yazılacak .xlsx dosyası; verilmezse proje.xlsx", "the .xlsx file to write; by default project.xlsx")
    parser.option("--out", about, Text("DOSYA", "FILE"), type=Path)
    declare_force(parser)


def run(options: Namespace, language: Language) -> int:
    from auditor.submission.template import workbook
    from auditor.submission.writer import write_workbook

    file = options.out or Path(_USUAL_NAME[language])
    write_workbook(workbook(language), file, options.force)
    console.say([WRITTEN.format(file=file)[language], _NEXT.format(file=file)[language]])
    return DONE
