"""Writes to the terminal, whatever its encoding and whether or not anyone is still reading."""

from __future__ import annotations

import errno
import os
import sys
import unicodedata
from collections.abc import Iterable
from typing import TextIO

from auditor.reporting.plain import clipped, printable

_BAR, _LINE = 20, 72
_IN_ASCII = {
    **{"≥": ">=", "≤": "<=", "≠": "!=", "−": "-", "–": "-", "·": "*", "×": "x", "±": "+/-", "√": "sqrt", "∞": "inf"},
    **{"∈": "in", "⌈": "ceil(", "⌉": ")", "→": "->", "Σ": "sum", "ı": "i", "Ø": "fi", "°": "deg", "’": "'"},
    **{"²": "^2", "³": "^3", "⁴": "^4", "⁻": "^-", "⁺": "^+"},
}


def say(lines: Iterable[str]) -> None:
    _show(sys.stdout, lines)


def warn(lines: Iterable[str]) -> None:
    _show(sys.stderr, lines)


class Progress:
    """A bar on a terminal. Elsewhere, work that `is_long` gets a line for each tenth, and other work none."""

    def __init__(self, total: int, is_long: bool) -> None:
        self._total, self._is_long, self._tenth = max(total, 1), is_long, -1
        self._is_terminal = bool(sys.stderr and sys.stderr.isatty())

    def __call__(self, done: int, about: str = "") -> None:
        filled = _BAR * done // self._total
        line = clipped(f"[{'#' * filled:<{_BAR}}] {done}/{self._total} {about}".rstrip(), _LINE)
        if self._is_terminal:
            _write(sys.stderr, f"\r{line:<{_LINE}}")
        elif self._is_long and self._tenth != (tenth := 10 * done // self._total):
            self._tenth = tenth
            warn([line])

    def __enter__(self) -> Progress:
        return self

    def __exit__(self, *_: object) -> None:
        if self._is_terminal:
            _write(sys.stderr, f"\r{'':<{_LINE}}\r")


def send(document: bytes) -> None:
    """UTF-8 for another program, untouched by the stream's encoding and line ends."""
    _write(sys.stdout, document)


def _show(stream: TextIO | None, lines: Iterable[str]) -> None:
    text = "".join(f"{printable(line)}\n" for line in lines)
    encoding = getattr(stream, "encoding", None) or "utf-8"
    stand_ins = {ord(each): _stand_in(each) for each in set(text) if not each.encode(encoding, "ignore")}
    _write(stream, text.translate(stand_ins))


def _stand_in(character: str) -> str:
    if character in _IN_ASCII:
        return _IN_ASCII[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        return name.split()[-1].lower() if "SMALL" in name else name.split()[-1].title()
    return unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"


def _write(stream: TextIO | None, content: str | bytes) -> None:
    if stream is None:
        return
    try:
        if isinstance(content, str):
            stream.write(content)
        elif hasattr(stream, "buffer"):
            stream.buffer.write(content)
        else:
            stream.write(content.decode())
        stream.flush()
    except OSError as error:
        # Python flushes once more on exit, and would replace the exit status if that failed too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # A reader that has left (EINVAL on Windows) changes no verdict.
        if error.errno not in (errno.EPIPE, errno.EINVAL) and stream is not sys.stderr:
            raise
