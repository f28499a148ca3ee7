"""`auditor import`."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from auditor.cli import console, template
from auditor.cli.arguments import Parser, declare_force
from auditor.cli.status import DONE
from auditor.reporting.plain import wrapped
from auditor.text import Language, Text

HELP = Text("bir modeli çalışma kitabına veya CSV tablolarına dönüştür", "turn a model into a workbook or CSV tables")

_NOTES = Text("Atlananlar ve varsayımlar:", "Skipped or assumed:")
_WRITTEN = Text("Tablolar şu klasöre yazıldı: {folder}", "The tables were written to {folder}")
_NEXT = Text(
    'Boş hücreleri doldurun, sonra denetleyin: auditor check "{folder}"',
    'Fill in the empty cells, then audit them: auditor check "{folder}"',
)


def declare(parser: Parser) -> None:
    about = Text(
        "STA4CAD (.st4), ETABS (.e2k, .$et) veya IFC modeli", "a STA4CAD (.st4), ETABS (.e2k, .$et) or IFC model"
    )
    parser.option("model", about, Text("MODEL", "MODEL"), type=Path)
    about = Text(
        "yazılacak .xlsx dosyası, ya da CSV tabloları için yeni veya boş klasör",
        "the .xlsx file to write, or a new or empty folder for CSV tables",
    )
    parser.option("--out", about, Text("HEDEF", "TARGET"), type=Path, required=True)
    declare_force(parser)


def run(options: Namespace, language: Language) -> int:
    from auditor.engine.registry import installed
    from auditor.engine.result import Result
    from auditor.importers import import_model
    from auditor.submission import workbooks, writer
    from auditor.submission.validate import validate

    is_workbook = options.out.suffix.lower() in workbooks.SUFFIXES
    if is_workbook:
        writer.check_target(options.out, options.force)
    raw = import_model(options.model)
    submission = validate(raw)
    notes = submission.notes
    lines = [_NOTES[language], *(line for note in notes for line in wrapped(note[language], "  - "))] if notes else []
    if is_workbook:
        from auditor.submission.template import workbook

        needed = {source for source, _ in Result(submission, installed()).unlocks()}
        writer.write_workbook(workbook(language, raw, needed), options.out, options.force)
        lines.append(template.WRITTEN.format(file=options.out)[language])
    else:
        files = writer.write_csv_folder(raw, options.out)
        lines.append(_WRITTEN.format(folder=options.out)[language])
        lines += wrapped(", ".join(file.name for file in files), "  ")
    console.say([*lines, _NEXT.format(folder=options.out)[language]])
    return DONE
