"""Wording in both languages."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

Language = Literal["tr", "en"]


@dataclass(frozen=True, slots=True, order=True)
class Text:
    tr: str
    en: str

    def __getitem__(self, language: Language) -> str:
        return self.tr if language == "tr" else self.en

    def format(self, **values: object) -> Text:
        """Fill `{name}` fields. A Text is taken in the matching language, a float with that language's decimal mark."""
        return Text(
            self.tr.format(**{name: _spell(value, "tr") for name, value in values.items()}),
            self.en.format(**{name: _spell(value, "en") for name, value in values.items()}),
        )


def join(texts: Iterable[Text], separator: str = "; ") -> Text:
    listed = list(texts)
    return Text(separator.join(text.tr for text in listed), separator.join(text.en for text in listed))


@lru_cache(maxsize=8192)
def natural_order(name: str) -> tuple[str, str]:
    """A key that puts S2 before S10."""
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(20), name.lower()), name


def number(value: float, language: Language, digits: int = 4) -> str:
    """`digits` significant digits, but a whole part is never rounded; no thousands separator."""
    size = abs(value)
    if size == float("inf"):
        return "∞" if value > 0 else "−∞"
    spelled = f"{size:.0f}" if size >= 10 ** (digits - 1) else f"{size:.{digits}g}"
    if "e" in spelled:
        mantissa, exponent = spelled.split("e")
        spelled = f"{mantissa}·10{str(int(exponent)).translate(_SUPERSCRIPT)}"
    return ("−" if value < 0 else "") + (spelled.replace(".", ",") if language == "tr" else spelled)


_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def _spell(value: object, language: Language) -> object:
    if isinstance(value, Text):
        return value[language]
    return number(value, language, 6) if isinstance(value, float) else value
