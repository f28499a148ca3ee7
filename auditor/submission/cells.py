"""Turns whatever a file or a DataFrame holds in a cell into plain text."""

import datetime
import math
import re
import unicodedata

import numpy as np

from auditor.submission.raw import Rejected
from auditor.text import Text

Cell = str | Rejected
"""Empty is the empty string."""

GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
"""1.250: a fraction to one reader, and over a thousand to another."""

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad"))
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_SPREADSHEET_ERROR = re.compile(r"#([A-ZÇĞİÖŞÜ/0_]+[!?]|N/A|YOK|#+)")

_ERROR = Text(
    "hücrede hesap tablosu hatası var; değer bekleniyor", "the cell holds a spreadsheet error; expected a value"
)
_DATE = Text(
    "hücre tarihe veya saate dönüşmüş; hücreyi metin olarak biçimlendirip değeri yeniden yazın",
    "the cell has become a date or a time; format it as text and type the value again",
)
_UNPRINTABLE = Text(
    "hücrede satır sonu veya yazdırılamayan karakter var; tek satırlık değer bekleniyor",
    "the cell holds a line break or an unprintable character; expected a value on one line",
)


def spell(value: object, numeric: bool = False) -> Cell:
    """`numeric` says that the text will be read as a number, and so must not look like grouped thousands."""
    if isinstance(value, float | np.floating):
        if math.isnan(value):
            return ""
        text = str(value).removesuffix(".0")
        return text + "0" if numeric and GROUPED.fullmatch(text) else text
    if value is None:
        return ""
    if isinstance(value, Rejected):
        return value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta | np.datetime64):
        return Rejected(str(value), _DATE)
    return str(value)


def tidy(cell: Cell) -> Cell:
    """Without padding; or rejected, if no column could hold it."""
    if isinstance(cell, Rejected):
        return cell
    if cell.isascii() and cell.isprintable() and "#" not in cell:
        return cell.strip()
    text = unicodedata.normalize("NFC", cell.translate(_INVISIBLE)).replace("\u00a0", " ").strip()
    if _CONTROL.search(text):
        return Rejected(_CONTROL.sub(lambda found: repr(found[0])[1:-1], text), _UNPRINTABLE)
    return Rejected(text, _ERROR) if _SPREADSHEET_ERROR.fullmatch(text) else text


def shown(value: object) -> str:
    """A cell as a message quotes it."""
    cell = tidy(spell(value))
    return cell.shown if isinstance(cell, Rejected) else cell


def is_empty(value: object) -> bool:
    return tidy(spell(value)) == ""
