"""Reads a submission from a folder of CSV files, a workbook or DataFrames."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import pandas as pd

from auditor.submission import csv_file
from auditor.submission.cells import is_empty, shown
from auditor.submission.contract import TABLES
from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.raw import RawSubmission, RawTable
from auditor.submission.spelling import fold, nearest, suggest
from auditor.text import Text

_NOT_FOUND = Text("böyle bir dosya veya klasör yok", "there is no such file or folder")
_WRONG_KIND = Text(
    "CSV dosyalarını içeren bir klasör veya .xlsx çalışma kitabı bekleniyor",
    "expected a folder of CSV files or an .xlsx workbook",
)
_CANNOT_OPEN = Text(
    "açılamıyor ({reason}); başka bir programda açıksa kapatın",
    "cannot be opened ({reason}); close it if another program has it open",
)
_MISSPELT = Text("bilinmeyen tablo; {hint}", "unknown table; {hint}")
_REPEATED = Text("{name} tablosu iki kez verilmiş; bir kez bekleniyor", "table {name} is given twice; expected it once")
_NOT_CSV = Text(
    "klasördeki tablolar CSV olmalı; {name}.csv bekleniyor", "tables in a folder are CSV; expected {name}.csv"
)
_NOT_A_FRAME = Text("pandas DataFrame bekleniyor", "expected a pandas DataFrame")
_NO_SHEETS = Text("şu adlarda sayfalar bekleniyor: {names}", "expected sheets named: {names}")
_IGNORED = Text("{place}: bilinen bir tablo değil, dikkate alınmadı.", "{place}: not a known table, so it was ignored.")
_BLANK = Text("{place}: tamamen boş, başlık satırı da yok.", "{place}: entirely empty, without even a header.")
_TITLE = Text(
    '{place}: sütun başlıklarının üstündeki "{text}" dikkate alınmadı.',
    '{place}: "{text}", above the header, was ignored.',
)


def read_path(path: Path) -> RawSubmission:
    """Raises `InputError` if nothing can be read. Faults of single tables are left for validation to report."""
    place = Place(shown(path.name or path))
    try:
        if path.is_dir():
            return _read_folder(path)
        if not path.exists():
            raise InputError([Problem(place, _NOT_FOUND)])
        if path.suffix.lower() != ".xlsx":
            raise InputError([Problem(place, _WRONG_KIND)])
        return _read_workbook(path)
    except OSError as error:
        raise InputError([_cannot_open(place, error)]) from error


def read_frames(frames: Mapping[str, pd.DataFrame]) -> RawSubmission:
    """Rows are numbered as in a spreadsheet: the first is row 2."""
    raw = RawSubmission({})
    for key, name, place in _identify(raw, ((key, key, Place(key)) for key in frames)):
        frame: object = frames[key]
        if not isinstance(frame, pd.DataFrame):
            _give_up(raw, name, [Problem(place, _NOT_A_FRAME, type(frame).__name__)])
            continue
        if any(level is not None and level not in frame.columns for level in frame.index.names):
            frame = frame.reset_index(allow_duplicates=True)
        # Through NumPy's own scalars, so that a float32 0.3 stays 0.3.
        columns = [
            [None if empty else cell for cell, empty in zip(cells.to_numpy(), cells.isna(), strict=True)]
            for _, cells in frame.items()
        ]
        rows = [list(row) for row in zip(*columns, strict=True)]
        raw.tables[name] = RawTable([shown(head) for head in frame.columns], rows, list(range(2, len(rows) + 2)), key)
    return raw


def _read_folder(folder: Path) -> RawSubmission:
    raw = RawSubmission({})
    files = sorted((file for file in folder.iterdir() if not file.name.startswith((".", "~$"))), key=lambda f: f.name)
    named = ((file.name, file.stem, Place(shown(file.name))) for file in files if file.suffix.lower() == ".csv")
    for file_name, name, place in _identify(raw, named):
        try:
            _add_table(raw, name, csv_file.read_rows(folder / file_name, TABLES[name]), place)
        except InputError as error:
            _give_up(raw, name, error.problems)
        except OSError as error:
            _give_up(raw, name, [_cannot_open(place, error)])
    for file in files:
        name = fold(file.name.partition(".")[0])
        tabular = file.suffix.lower() in (".txt", ".tsv", ".xls", ".xlsx", ".ods")
        if tabular and name in TABLES and name not in raw.tables and name not in raw.unreadable:
            _give_up(raw, name, [Problem(Place(shown(file.name)), _NOT_CSV.format(name=name))])
    return raw


def _read_workbook(path: Path) -> RawSubmission:
    from auditor.submission.workbook import read_sheets  # openpyxl is slow to import.

    raw = RawSubmission({})
    sheets = read_sheets(path, lambda title: fold(title) in TABLES)
    for title, name, place in _identify(raw, ((title, title, Place(path.name, title)) for title in sheets)):
        _add_table(raw, name, sheets[title], place)
    if not raw.tables and not raw.problems:
        raw.problems.append(Problem(Place(path.name), _NO_SHEETS.format(names=", ".join(TABLES))))
        raw.unreadable.update(TABLES)
    return raw


def _identify(raw: RawSubmission, candidates: Iterable[tuple[str, str, Place]]) -> Iterator[tuple[str, str, Place]]:
    """Of (key, typed name, place), those that are tables, with the contract's name. The others are told to `raw`."""
    seen = set()
    for key, typed, place in candidates:
        name = fold(typed)
        if name in seen:
            raw.problems.append(Problem(place, _REPEATED.format(name=name)))
        elif name in TABLES:
            seen.add(name)
            yield key, name, place
        # "beams (2)" may hold the other half of the beams, so it is never passed over.
        elif meant := nearest(name, TABLES) or next((word for word in name.split("_") if word in TABLES), None):
            _give_up(raw, meant, [Problem(place, _MISSPELT.format(hint=suggest(meant)), shown(typed))])
        else:
            raw.notes.append(_IGNORED.format(place=place.describe()))


def _add_table(raw: RawSubmission, name: str, rows: list[list[object]], place: Place) -> None:
    """The header is the first row with more than one cell: a lone cell above it is a title."""
    filled = [(number, row) for number, row in enumerate(rows, 1) if not all(map(is_empty, row))]
    if not filled:
        raw.notes.append(_BLANK.format(place=place.describe()))
    start = next((at for at, (_, row) in enumerate(filled) if sum(not is_empty(cell) for cell in row) > 1), 0)
    for number, title in filled[:start]:
        where = Place(place.file, place.sheet, number).describe()
        raw.notes.append(_TITLE.format(place=where, text="".join(map(shown, title))))
    (header_row, header), *body = filled[start:] or [(1, [])]
    numbers = [number for number, _ in body]
    raw.tables[name] = RawTable(
        [shown(head) for head in header], [row for _, row in body], numbers, place.file, place.sheet, header_row
    )


def _give_up(raw: RawSubmission, name: str, problems: Iterable[Problem]) -> None:
    raw.problems.extend(problems)
    raw.unreadable.add(name)


def _cannot_open(place: Place, error: OSError) -> Problem:
    return Problem(place, _CANNOT_OPEN.format(reason=error.strerror or type(error).__name__))
