"""Splits the wording of a rule into what a document sets differently: subscripts and stacked fractions."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from auditor.engine.expression import OVER, OVER_END, OVER_START
from auditor.reporting.plain import printable

# `A_c`, `S_DS`, `H_N,17`, `Σw_jH_j`, `n_−`; but no column of a table, such as `columns.bx_mm` or `g_kpa`.
_SUBSCRIPT = re.compile(
    r"((?<![A-Za-z._])(?![a-z]{3})[A-Za-z]{1,3}(?!_(?:kpa|knm|kn|mm)\b)|[α-ωℓΔ)])_"
    r"((?:[A-Z]+|[0-9a-zçğıöşü]+(?:[-+][a-z]+)?|[+−α-ωΣ])(?:,[^\W_]+)?)"
    r"(?:([A-Z])_([a-z]))?(?![A-Za-z0-9_çğıöşü])"
)
_MARKS = re.compile(f"([{OVER_START}{OVER}{OVER_END}])")
_INNERMOST = re.compile(f"{OVER_START}([^{OVER_START}{OVER}]*){OVER}([^{OVER_START}{OVER_END}]*){OVER_END}")


class Subscript(NamedTuple):
    text: str


class Fraction(NamedTuple):
    above: Pieces
    below: Pieces


Pieces = tuple[str | Subscript | Fraction, ...]


@lru_cache(maxsize=1 << 14)
def pieces(text: str) -> Pieces:
    """Never of a user's text, whose underscores are its own."""
    return tuple(_until_mark(iter(_MARKS.split(printable(text)))))


def _until_mark(tokens: Iterator[str]) -> Iterator[str | Subscript | Fraction]:
    for token in tokens:
        if token in (OVER, OVER_END):
            return
        if token == OVER_START:
            yield Fraction(tuple(_until_mark(tokens)), tuple(_until_mark(tokens)))
        elif "_" in token:
            # The split gives the text before a match, then its four groups, of which every other is lowered.
            parts = enumerate(_SUBSCRIPT.split(token))
            yield from (Subscript(part) if index % 5 in (2, 4) else part for index, part in parts if part)
        elif token:
            yield token


def unstacked(text: str) -> str:
    """On one line again."""
    while found := _INNERMOST.search(text):
        above, below = (f"({part})" if " " in part else part for part in found.groups())
        text = f"{text[: found.start()]}{above} / {below}{text[found.end() :]}"
    return text
