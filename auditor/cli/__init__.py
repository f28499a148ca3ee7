"""The command line. A command is a module with `HELP`, `declare` and `run`, listed in `_COMMANDS`.

Commands import the engine only inside `run`, so that `--help` is instant and a broken installation is reported.
"""

from __future__ import annotations

import atexit
import gc
import os
import sys
import traceback
from collections.abc import Sequence

from auditor.cli import batch, check, checklist, console, diff, explain, import_, rules, section, serve, template
from auditor.cli.arguments import Parser, WrongCallError, chosen_language
from auditor.cli.status import BAD_INPUT, INTERNAL_ERROR, INTERRUPTED
from auditor.submission.problems import InputError
from auditor.text import Language, Text
from auditor.version import __version__

_COMMANDS = {
    "serve": serve,
    "check": check,
    "checklist": checklist,
    "diff": diff,
    "batch": batch,
    "template": template,
    "import": import_,
    "rules": rules,
    "explain": explain,
    "section": section,
}

_ABOUT = Text(
    "Betonarme bir binayı TBDY 2018 ve TS 500'e göre madde madde denetler.",
    "Audits a reinforced-concrete building against TBDY 2018 and TS 500, clause by clause.",
)
_STATUSES = Text(
    "Çıkış kodu: 0 ihlal yok, 1 ihlal var, 2 okunamayan girdi veya hatalı çağrı, 3 eksik veri, 70 iç hata.",
    "Exit status: 0 no violation, 1 violation, 2 unreadable input or wrong call, 3 missing data, 70 internal error.",
)
_PROBLEMS = Text("İşlem tamamlanamadı. Sorun sayısı: {count}", "Could not finish. Problems found: {count}")
_INTERNAL = Text(
    "İç hata: sorun programda veya kurulumunda. Denetim sonucu yoktur. Lütfen yukarıdaki satırları bildirin.",
    "Internal error: the fault is in the program or its installation. There is no verdict. "
    "Please report the lines above.",
)


def main(arguments: Sequence[str] | None = None) -> int:
    if arguments is None:
        _tune_process()
    given = list(sys.argv[1:] if arguments is None else arguments)
    language = chosen_language(given)
    try:
        options = _parser(language).parse_args(given)
        status: int = _COMMANDS[options.command].run(options, language)
    except WrongCallError as error:
        console.warn(error.lines)
        return BAD_INPUT
    except InputError as error:
        heading = _PROBLEMS.format(count=len(error.problems))[language]
        console.warn([heading, *(f"  {problem.describe(language)}" for problem in error.problems)])
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception:
        # Python's own status for an uncaught error is 1, which would read as a violation.
        console.warn([*traceback.format_exc().splitlines(), _INTERNAL[language]])
        return INTERNAL_ERROR
    return status


def _tune_process() -> None:
    """An audit is short and frees almost nothing, so looking for garbage, while it runs or at exit, only costs time."""
    gc.disable()
    atexit.register(gc.freeze)
    # No matrix is large enough to repay starting a thread for each core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # pandera loads this testing library wherever it is installed, to make up sample data.
    sys.modules.setdefault("hypothesis", None)  # type: ignore[arg-type]


def _parser(language: Language) -> Parser:
    parser = Parser(language, prog="auditor", description=_ABOUT[language], epilog=_STATUSES[language])
    parser.option("--version", Text("sürümü göster", "show the version"), action="version", version=__version__)
    title, name = Text("komutlar", "commands")[language], Text("KOMUT", "COMMAND")[language]
    commands = parser.add_subparsers(dest="command", required=True, title=title, metavar=name, prog="auditor")
    for name, command in _COMMANDS.items():
        about = command.HELP[language]
        command.declare(commands.add_parser(name, language=language, help=about, description=about))
    return parser
