"""`auditor serve`."""

from __future__ import annotations

import gc
from argparse import Namespace
from pathlib import Path

from auditor.cli import console
from auditor.cli.arguments import Parser
from auditor.cli.status import DONE
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Language, Text

HELP = Text("inceleme sayfasını tarayıcıda aç", "open the review page in the browser")

_PORT = 8218
_RUNNING = Text(
    "Projeler şu klasörde saklanır: {folder}. Kapatmak için Ctrl+C. Sayfa:",
    "Projects are kept in {folder}. Ctrl+C stops it. The page:",
)
_NO_PORT = Text(
    "bu kapı açılamıyor ({reason}); program zaten açık değilse --port ile başka bir kapı seçin",
    "this port cannot be opened ({reason}); unless the program is running already, choose another with --port",
)


def declare(parser: Parser) -> None:
    about = Text(
        "projelerin saklandığı klasör; verilmezse kullanıcı klasöründe tbdy-auditor-projects",
        "where the projects are kept; by default tbdy-auditor-projects in your home folder",
    )
    parser.option("--data", about, Text("KLASÖR", "FOLDER"), type=Path)
    about = Text("kapı; verilmezse {port}, 0 ise boş bir kapı", "by default {port}; 0 takes any free one").format(
        port=_PORT
    )
    parser.option("--port", about, Text("KAPI", "PORT"), type=int, default=_PORT)
    parser.option("--no-browser", Text("tarayıcıyı açma", "do not open the browser"), action="store_true")


def run(options: Namespace, language: Language) -> int:
    import webbrowser

    from auditor.web.app import create_server
    from auditor.web.store import Store

    # Unlike one audit, a server lives long enough for garbage to matter.
    gc.enable()
    store = Store(options.data or Path.home() / "tbdy-auditor-projects")
    try:
        server = create_server(store, language, options.port)
    except (OSError, OverflowError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise InputError([Problem(Place("--port"), _NO_PORT.format(reason=reason), str(options.port))]) from error
    address = f"http://127.0.0.1:{server.effective_port}/"
    console.say([_RUNNING.format(folder=store.folder)[language], address])
    if not options.no_browser:
        webbrowser.open(address)
    server.run()
    return DONE
