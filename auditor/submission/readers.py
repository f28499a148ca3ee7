"""Reads a submission from CSV files, a workbook or DataFrames."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path, PurePath

import pandas as pd

from auditor.submission import csv_file, glossary, limits, workbooks
from auditor.submission.cells import shown
from auditor.submission.contract import TABLES
from auditor.submission.header import add_table
from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.raw import RawSubmission, RawTable
from auditor.submission.spelling import suggest
from auditor.text import Text

_NOT_FOUND = Text("böyle bir dosya veya klasör yok", "there is no such file or folder")
_WRONG_KIND = Text(
    "CSV dosyalarını içeren bir klasör veya zip, bir çalışma kitabı (.xlsx, .xls, .ods) ya da bir model (.st4, .e2k, "
    ".$et, .ifc) bekleniyor",
    "expected a folder or zip of CSV files, a workbook (.xlsx, .xls, .ods) or a model (.st4, .e2k, .$et, .ifc)",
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
_NO_SHEETS = Text(
    "şu adlarda sayfalar bekleniyor: {names}. `auditor template` boş bir çalışma kitabı yazar. ETABS'ın tablo dökümü "
    "okunmaz; modeli .e2k olarak gönderin",
    "expected sheets named: {names}. `auditor template` writes a blank workbook. Tables exported from ETABS are not "
    "read; send the model as .e2k",
)
_IGNORED = Text("{place}: bilinen bir tablo değil, dikkate alınmadı.", "{place}: not a known table, so it was ignored.")

TABULAR = (".csv", ".txt", ".tsv", *workbooks.SUFFIXES)
Files = list[tuple[str, Callable[[], bytes]]]
"""Each name, with what reads its content."""


def read_path(path: Path) -> RawSubmission:
    """Raises `InputError` if nothing can be read. Faults of single tables are left for validation to report."""
    place = Place(shown(path.name or path))
    try:
        if path.is_dir():
            files = sorted(file for file in path.iterdir() if not file.name.startswith((".", "~$")))
            return read_files([(file.name, partial(limits.read_bytes, file)) for file in files])
        if not path.exists():
            raise InputError([Problem(place, _NOT_FOUND)])
        if path.suffix.lower() not in workbooks.SUFFIXES:
            raise InputError([Problem(place, _WRONG_KIND)])
        return read_workbook(path.name, limits.read_bytes(path))
    except OSError as error:
        raise InputError([cannot_open(place, error)]) from error


def read_frames(frames: Mapping[str, pd.DataFrame]) -> RawSubmission:
    """Rows are numbered as in a spreadsheet: the first is row 2."""
    raw = RawSubmission({})
    for key, name, place in _identify(raw, ((key, key, Place(key)) for key in frames)):
        frame: object = frames[key]
        if not isinstance(frame, pd.DataFrame):
            _give_up(raw, name, [Problem(place, _NOT_A_FRAME, type(frame).__name__)])
            continue
        limits.check_count(len(frame), limits.ROWS, limits.OF_ROWS, place)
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


def read_files(files: Files) -> RawSubmission:
    """The CSV files of a folder or a zip."""
    raw = RawSubmission({})
    tables = [(name, read) for name, read in files if name.lower().endswith(".csv")]
    named = ((name, PurePath(name).stem, Place(shown(name))) for name, _ in tables)
    for file, name, place in _identify(raw, named):
        try:
            add_table(raw, name, csv_file.read_rows(dict(tables)[file](), place, TABLES[name]))
        except InputError as error:
            _give_up(raw, name, error.problems)
        except OSError as error:
            _give_up(raw, name, [cannot_open(place, error)])
    for file, _ in files:
        meant = glossary.table_named(file.partition(".")[0])
        if meant and file.lower().endswith(TABULAR) and meant not in raw.tables and meant not in raw.unreadable:
            _give_up(raw, meant, [Problem(Place(shown(file)), _NOT_CSV.format(name=meant))])
    return raw


def read_workbook(file: str, data: bytes) -> RawSubmission:
    raw = RawSubmission({})
    sheets = workbooks.read_sheets(file, data, lambda title: glossary.table_named(title) is not None)
    for title, name, _ in _identify(raw, ((title, title, Place(file, title)) for title in sheets)):
        add_table(raw, name, sheets[title])
    if not raw.tables:
        names = Text(*(", ".join(glossary.title(name, language) for name in TABLES) for language in ("tr", "en")))
        raw.problems.append(Problem(Place(file), _NO_SHEETS.format(names=names)))
        raw.unreadable.update(TABLES)
    return raw


def _identify(raw: RawSubmission, candidates: Iterable[tuple[str, str, Place]]) -> Iterator[tuple[str, str, Place]]:
    """Of (key, typed name, place), those that are tables, with the contract's name. The others are told to `raw`."""
    seen = set()
    for key, typed, place in candidates:
        name = glossary.table_named(typed)
        if name in seen:
            raw.problems.append(Problem(place, _REPEATED.format(name=name)))
        elif name:
            seen.add(name)
            yield key, name, place
        elif meant := glossary.table_resembling(typed):
            problem = Problem(place, _MISSPELT.format(hint=suggest(meant)), shown(typed))
            _give_up(raw, glossary.table_named(meant) or meant, [problem])
        elif not glossary.is_remark(typed):
            raw.notes.append(_IGNORED.format(place=place.describe()))


def _give_up(raw: RawSubmission, name: str, problems: Iterable[Problem]) -> None:
    raw.problems.extend(problems)
    raw.unreadable.add(name)


def cannot_open(place: Place, error: OSError) -> Problem:
    if isinstance(error, FileNotFoundError):
        return Problem(place, _NOT_FOUND)
    return Problem(place, _CANNOT_OPEN.format(reason=error.strerror or type(error).__name__))
