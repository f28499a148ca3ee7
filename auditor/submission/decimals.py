"""Tells whether 1.250 is a fraction or a thousand, from the other numbers of its table."""

import re
from collections.abc import Iterable

from auditor.submission.cells import GROUPED
from auditor.submission.declaration import Column
from auditor.submission.raw import Rejected
from auditor.text import Text

_FRACTION = re.compile(r"[+\-−]?[0-9]*([.,])[0-9]+")
_AMBIGUOUS = Text(
    "{text} hem {whole} hem {fraction} okunabilir; binlik ayırıcı kullanmayın ve tabloda tek bir ondalık işareti olsun",
    "{text} could be {whole} or {fraction}; use no thousands separator, and one decimal mark in the table",
)


def decimal_mark(numbers: Iterable[object], usual: str | None) -> str | None:
    """Those that the table's unmistakable fractions have; without any, the one that its kind of file implies."""
    texts = (number.strip() for number in numbers if isinstance(number, str))
    marks = {found[1] for text in texts if (found := _FRACTION.fullmatch(text)) and not GROUPED.fullmatch(text)}
    return "".join(sorted(marks)) or usual


def if_ambiguous(text: str, column: Column, scale: float, mark: str | None) -> Rejected | None:
    signed = text.replace("−", "-")
    if not GROUPED.fullmatch(signed):
        return None
    fraction = float(signed.replace(",", "."))
    whole = round(fraction * 1000)
    # No section is a few millimetres wide, so there the mark of the table proves nothing.
    is_section = column.unit == "mm" and column.high >= 1000 and column.low > abs(fraction * scale)
    # Nor does a plan run to kilometres, unless something speaks for it.
    is_fraction = signed[-4] == mark or (mark is None and column.unit == "m" and scale == 1)
    if (is_section or not is_fraction) and column.takes(whole * scale):
        return Rejected(text, _AMBIGUOUS.format(text=text, whole=whole, fraction=fraction))
    return None
