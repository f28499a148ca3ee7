"""Reads one CSV file, in whichever encoding and with whichever separator a spreadsheet saved it."""

import codecs
import csv
import io
import re
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from auditor.submission import limits
from auditor.submission.declaration import Table
from auditor.submission.grid import Grid
from auditor.submission.header import DEEPEST, known_headings
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

FORMULA = re.compile(r"'*[=+\-@]")
"""Text that is written behind an apostrophe, so that a spreadsheet does not run it."""

_SEPARATORS = ",;\t"
_DECIMAL_MARKS = {",": ".", ";": ","}
_FILLED_LINE = re.compile(r"[^\s,;|][^\r\n]*")
_DECLARATION = re.compile(r'"?sep=([,;\t|])"?[,;\t]*(?:\r\n?|\n)', re.IGNORECASE)

_NOT_TEXT = Text(
    'dosya metin olarak okunamıyor; "CSV UTF-8" biçiminde kaydedin',
    'the file cannot be read as text; save it as "CSV UTF-8"',
)
_MIXED = Text(
    'dosyada UTF-8 ile başka bir kodlama karışmış; "CSV UTF-8" biçiminde yeniden kaydedin',
    'the file mixes UTF-8 with another encoding; save it again as "CSV UTF-8"',
)
_BROKEN = Text(
    'satır okunamıyor; tırnak işareti (") kapatılmamış veya yanlış yerde olabilir',
    'the row cannot be read; a quotation mark (") may be unclosed or misplaced',
)


def read_rows(data: bytes, place: Place, table: Table) -> Grid:
    """Rows are numbered as a spreadsheet numbers them."""
    text = _decode(data, place)
    _check_limits(text, place)
    if declared := _DECLARATION.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _headers_found(text, candidate, table))
    grid, number = Grid(place, decimal_mark=_DECIMAL_MARKS.get(separator)), 0
    guarded, quoted = "'" in text, '"' in text
    if quoted:  # The strict reader allows no padding after a closing quotation mark.
        text = re.sub(rf'" +(?=[{separator}\r\n]|$)', '"', text)
    try:
        for row in csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True):
            if quoted and _swallows_a_row(row, separator):
                raise csv.Error
            number += 1
            # Between commas, a surplus empty cell may be all that shows of a decimal comma.
            grid.add(number, list(map(_unguard, row) if guarded else row), trim=separator != ",")
    except csv.Error:
        raise InputError([Problem(replace(place, row=number + 1), _BROKEN)]) from None
    return grid


def _check_limits(text: str, place: Place) -> None:
    """Excel may write out every empty row of its sheet."""
    if max(text.count("\n"), text.count("\r")) > limits.ROWS:
        filled = sum(1 for _ in islice(_FILLED_LINE.finditer(text), limits.ROWS + 1))
        limits.check_count(filled, limits.ROWS, limits.OF_ROWS, place)
    limits.check_count(max(map(text.count, _SEPARATORS + "|\n\r")), limits.CELLS, limits.OF_CELLS, place)


def _decode(data: bytes, place: Place) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1254"]
    for encoding in encodings:
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding)
            if "\0" in text:
                break
            if encoding == "cp1254" and re.search("ï»¿|Ã[˜‡§–¶œ¼]|Ä[°±Ÿ]|ÅŸ", text):
                raise InputError([Problem(place, _MIXED)])
            return text.removesuffix("\x1a")
    raise InputError([Problem(place, _NOT_TEXT)])


def _headers_found(text: str, separator: str, table: Table) -> tuple[int, int]:
    """Ranks a separator by the known headers that it yields, and then by the cells."""
    lines = [line.split(separator) for line in islice(filter(str.strip, text[:20_000].splitlines()), DEEPEST)]
    return max(((known_headings(line, table), len(line)) for line in lines), default=(0, 0))


def _swallows_a_row(row: list[str], separator: str) -> bool:
    """Two stray quotation marks, such as ditto marks, make one cell of all that lies between them."""
    return any(("\n" in cell or "\r" in cell) and cell.count(separator) >= max(len(row) - 1, 1) for cell in row)


def _unguard(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and FORMULA.match(cell) else cell
