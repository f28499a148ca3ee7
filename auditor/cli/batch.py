"""`auditor batch`."""

from __future__ import annotations

from argparse import ArgumentTypeError, Namespace
from pathlib import Path

from auditor.cli import console
from auditor.cli.arguments import Parser, declare_overrides
from auditor.cli.check import declare_formats
from auditor.cli.status import BAD_INPUT, INTERNAL_ERROR, OF_VERDICT
from auditor.text import Language, Text

HELP = Text("bir klasördeki bütün projeleri denetle", "audit every submission in a folder")

_STATUSES = {"error": INTERNAL_ERROR, "unreadable": BAD_INPUT} | {
    key: OF_VERDICT[key] for key in ("fail", "incomplete", "pass")
}
_RESUMED = Text("Önceki çalışmadan alınan proje: {count}", "Taken from an earlier run: {count}")
_TABLE = Text("Tablo: {file}", "Table: {file}")


def declare(parser: Parser) -> None:
    def count(typed: str) -> int:
        if not (typed.isdecimal() and int(typed) > 0):
            raise ArgumentTypeError(
                Text("pozitif bir tam sayı bekleniyor", "expected a positive whole number")[parser.language]
            )
        return int(typed)

    about = Text(
        "her alt klasörü ya da dosyası bir proje olan klasör", "a folder whose every folder or file is a submission"
    )
    parser.option("folder", about, Text("KLASÖR", "FOLDER"), type=Path)
    about = Text("sonuçların klasörü; verilmezse reports", "where the results go; by default reports")
    parser.option("--out", about, Text("KLASÖR", "FOLDER"), type=Path, default=Path("reports"))
    declare_formats(parser, "json")
    about = Text("aynı anda kaç proje; verilmezse çekirdek sayısı", "how many at once; by default one for each core")
    parser.option("--jobs", about, Text("SAYI", "COUNT"), type=count)
    declare_overrides(parser)


def run(options: Namespace, language: Language) -> int:
    from auditor.batch import table
    from auditor.batch.runner import Batch, Settings

    batch = Batch(options.folder, Settings(options.out, tuple(options.formats), language, dict(options.overrides)))
    resumed = len(batch.done)
    with console.Progress(len(batch.submissions), is_long=True) as progress:
        progress(resumed)
        for outcome in batch.run(options.jobs):
            progress(len(batch.done), outcome.name)
    outcomes = batch.outcomes()
    file = table.write(outcomes, options.out, language)
    console.say(
        [
            *table.summary(outcomes, language),
            *[_RESUMED.format(count=resumed)[language]] * bool(resumed),
            _TABLE.format(file=file)[language],
        ]
    )
    return next(status for verdict, status in _STATUSES.items() if any(each.verdict == verdict for each in outcomes))
