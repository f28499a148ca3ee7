"""Writes a submission as a folder of CSV files or as a workbook. No file of the user's is replaced unasked."""

import csv
import io
import re
from pathlib import Path

from auditor.files import write_whole
from auditor.submission.cells import shown, spell
from auditor.submission.contract import TABLES
from auditor.submission.csv_file import FORMULA
from auditor.submission.glossary import table_named
from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.raw import RawSubmission, RawTable, Rejected
from auditor.submission.spelling import fold
from auditor.text import Text

_NEGATIVE_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?(e[+-]?[0-9]+)?")

_EXISTS = Text(
    "dosya zaten var, üzerine yazılmadı; boş veya yeni bir klasör seçin",
    "the file exists and was not overwritten; choose an empty or new folder",
)
_CANNOT_WRITE = Text("klasöre yazılamıyor ({reason})", "cannot write to this folder ({reason})")
_TAKEN = Text(
    "dosya zaten var, üzerine yazılmadı; başka bir ad seçin veya --force ekleyin",
    "the file exists and was not overwritten; choose another name, or add --force",
)
_NOT_XLSX = Text("çalışma kitabının adı .xlsx ile bitmeli", "expected a name that ends in .xlsx")
_NOT_WRITTEN = Text(
    "yazılamadı ({reason}); Excel'de açıksa kapatın", "was not written ({reason}); close it if Excel has it open"
)


def check_target(file: Path, replace: bool) -> None:
    if file.suffix.lower() != ".xlsx":
        raise InputError([Problem(Place(file.name), _NOT_XLSX)])
    if file.exists() and not replace:
        raise InputError([Problem(Place(file.name), _TAKEN)])


def write_workbook(content: bytes, file: Path, replace: bool = False) -> None:
    check_target(file, replace)
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        write_whole(file, content)
    except OSError as error:
        raise InputError([Problem(Place(file.name), _NOT_WRITTEN.format(reason=error.strerror))]) from error


def write_csv_folder(raw: RawSubmission, folder: Path) -> list[Path]:
    """Writes nothing if the folder holds any table already: a stale one would be audited with the new ones."""
    problems = list(raw.problems)
    contents = {folder / f"{name}.csv": _render(name, table, problems) for name, table in raw.tables.items()}
    try:
        for file in sorted(folder.iterdir()) if folder.is_dir() else ():
            if file.suffix.lower() == ".csv" and (table_named(file.stem) or file in contents):
                problems.append(Problem(Place(file.name), _EXISTS))
        if problems:
            raise InputError(problems)
        folder.mkdir(parents=True, exist_ok=True)
        for file, content in contents.items():
            file.write_bytes(content.encode("utf-8-sig", "replace"))
    except OSError as error:
        raise InputError([Problem(Place(folder.name), _CANNOT_WRITE.format(reason=error.strerror))]) from error
    return list(contents)


def _render(name: str, table: RawTable, problems: list[Problem]) -> str:
    numeric = {column.name for column in TABLES[name].columns if column.is_numeric} if name in TABLES else set()
    header = [fold(head) for head in table.header]
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow(map(_guard, table.header))
    for row, number in zip(table.rows, table.row_numbers, strict=True):
        heads = dict(enumerate(header))
        if name == "building":
            field = fold(shown(dict(zip(header, row, strict=False)).get("field")))
            heads = {position: field if head == "value" else head for position, head in heads.items()}
        cells = [spell(value, heads.get(position) in numeric) for position, value in enumerate(row)]
        for position, cell in enumerate(cells):
            if isinstance(cell, Rejected):
                problems.append(Problem(table.place(number, heads.get(position)), cell.reason, cell.shown))
        writer.writerow(_guard(cell) for cell in cells if isinstance(cell, str))
    return output.getvalue()


def _guard(text: str) -> str:
    bare = text.strip()
    return f"'{bare}" if FORMULA.match(bare) and not _NEGATIVE_NUMBER.fullmatch(bare) else bare
