"""Reads the arguments, and answers in the user's language."""

from __future__ import annotations

import argparse
import os
import re
import sys
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NoReturn

from auditor.cli import console
from auditor.text import Language, Text

_TURKISH_ON_WINDOWS, _PRIMARY_LANGUAGE = 0x1F, 0x3FF
# argparse has no Turkish catalogue.
_IN_TURKISH = {
    r"^usage:": "kullanım:",
    r"^the following arguments are required:": "eksik argüman:",
    r"^unrecognized arguments:": "tanınmayan argüman:",
    r"^argument ": "",
    r"invalid choice: (.*) \(choose from": r"geçersiz seçim: \1 (seçenekler:",
    r"expected one argument": "bir değer bekleniyor",
}


class WrongCallError(Exception):
    def __init__(self, *lines: str) -> None:
        super().__init__(*lines)
        self.lines = lines


class Parser(argparse.ArgumentParser):
    def __init__(self, language: Language, **settings: Any) -> None:
        super().__init__(add_help=False, allow_abbrev=False, **settings)
        self.language = language
        self._listed = self.add_argument_group(Text("argümanlar", "arguments")[language])
        self.option("-h --help", Text("bu yardımı göster", "show this help"), action="help")
        about = Text("dil; verilmezse sistemin dili", "the language; by default the system's")
        self.option("--lang", about, choices=("tr", "en"))

    def option(self, names: str, about: Text, shown_as: Text | None = None, **settings: Any) -> None:
        if shown_as:
            settings["metavar"] = shown_as[self.language]
        self._listed.add_argument(*names.split(), help=about[self.language], **settings)

    def print_help(self, file: object = None) -> None:
        console.say(self._translated(self.format_help()).splitlines())

    def error(self, message: str) -> NoReturn:
        usage = self._translated(self.format_usage()).splitlines()
        raise WrongCallError(*usage, f"{self.prog}: {self._translated(message)}")

    def _translated(self, text: str) -> str:
        for english, turkish in _IN_TURKISH.items() if self.language == "tr" else ():
            text = re.sub(english, turkish, text)
        return text


def declare_overrides(parser: Parser) -> None:
    def assignment(typed: str) -> tuple[str, str]:
        field, equals, value = typed.partition("=")
        if not (field.strip() and equals):
            expected = Text('"{}": ALAN=DEĞER bekleniyor', '"{}": expected FIELD=VALUE')
            raise argparse.ArgumentTypeError(expected[parser.language].format(typed))
        return field.strip(), value

    about = Text(
        "building tablosunun bir alanını değiştir, örneğin method=preliminary; yinelenebilir",
        "override a field of the table building, such as method=preliminary; may be repeated",
    )
    shown_as = Text("ALAN=DEĞER", "FIELD=VALUE")
    parser.option("--set", about, shown_as, dest="overrides", type=assignment, action="append", default=[])


def declare_review(parser: Parser) -> None:
    about = Text("kontrol mühendisinin kararlarını tutan dosya", "the file that holds the reviewer's decisions")
    parser.option("--review", about, Text("DOSYA", "FILE"), type=Path)


def declare_force(parser: Parser) -> None:
    about = Text("aynı adlı çalışma kitabı varsa üzerine yaz", "overwrite a workbook of that name")
    parser.option("--force", about, action="store_true")


def chosen_language(arguments: Sequence[str]) -> Language:
    """Found before the arguments are parsed, because the parser's own messages need it."""
    words = [word for each in arguments for word in (each.split("=", 1) if each.startswith("--lang=") else [each])]
    asked = [value for name, value in pairwise(words) if name == "--lang" and value in ("tr", "en")]
    return "tr" if (asked[-1] == "tr" if asked else _system_is_turkish()) else "en"


def _system_is_turkish() -> bool:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if setting := os.environ.get(variable):
            return re.split(r"[_.:@-]", setting.lower())[0] in ("tr", "turkish")
    if sys.platform == "win32":
        import ctypes

        # Offices often run an English Windows with the Turkish regional format.
        kernel = ctypes.windll.kernel32
        settings = (kernel.GetUserDefaultUILanguage(), kernel.GetUserDefaultLangID())
        return any(setting & _PRIMARY_LANGUAGE == _TURKISH_ON_WINDOWS for setting in settings)
    return False
