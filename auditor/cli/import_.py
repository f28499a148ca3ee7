"""`auditor import`."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from auditor.cli import console
from auditor.cli.arguments import Parser
from auditor.cli.status import DONE
from auditor.reporting.plain import wrapped
from auditor.text import Language, Text

HELP = Text("bir modeli CSV tablolarına dönüştür", "turn a model into the CSV tables of a submission")

_NOTES = Text("Atlananlar ve varsayımlar:", "Skipped or assumed:")
_WRITTEN = Text("Tablolar şu klasöre yazıldı: {folder}", "The tables were written to {folder}")
_NEXT = Text(
    'Boş hücreleri doldurun, sonra denetleyin: auditor check "{folder}"',
    'Fill in the empty cells, then audit them: auditor check "{folder}"',
)


def declare(parser: Parser) -> None:
    parser.option("model", Text("STA4CAD modeli (.st4)", "a STA4CAD model (.st4)"), Text("MODEL", "MODEL"), type=Path)
    about = Text("tabloların yazılacağı yeni veya boş klasör", "a new or empty folder for the tables")
    parser.option("--out", about, Text("KLASÖR", "FOLDER"), type=Path, required=True)


def run(options: Namespace, language: Language) -> int:
    from auditor.importers import import_model
    from auditor.submission.validate import validate
    from auditor.submission.writer import write_csv_folder

    raw = import_model(options.model)
    notes = validate(raw).notes
    files = write_csv_folder(raw, options.out)
    lines = [_NOTES[language], *(line for note in notes for line in wrapped(note[language], "  - "))] if notes else []
    lines.append(_WRITTEN.format(folder=options.out)[language])
    lines += wrapped(", ".join(file.name for file in files), "  ")
    console.say([*lines, _NEXT.format(folder=options.out)[language]])
    return DONE
