"""Reads the sheets of an .xlsx, .xls or .ods workbook. The reader of each loads only when it is needed."""

import warnings
from collections.abc import Callable
from importlib import import_module

from auditor.submission.grid import Grid
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")

_UNREADABLE = Text(
    "çalışma kitabı okunamıyor; sağlam ve parolasız bir .xlsx, .xls veya .ods dosyası bekleniyor",
    "the workbook cannot be read; expected an undamaged .xlsx, .xls or .ods file with no password",
)


def read_sheets(name: str, data: bytes, wanted: Callable[[str], bool]) -> dict[str, Grid]:
    """A sheet that is not wanted is empty. The content decides the format, since files get renamed."""
    is_open_document = b"opendocument.spreadsheet" in data[:200] or name.lower().endswith(".ods")
    reader = "xls" if not data.startswith(b"PK") else "ods" if is_open_document else "xlsx"
    read = import_module(f"{__name__}.{reader}").read
    try:
        with warnings.catch_warnings(action="ignore"):  # About styles and extensions, which are not read.
            sheets: dict[str, Grid] = read(name, data, wanted)
    except InputError:
        raise
    except Exception as error:  # The libraries have no error of their own for a damaged file.
        raise InputError([Problem(Place(name), _UNREADABLE)]) from error
    return sheets
