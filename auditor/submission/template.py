"""The workbook that a user fills in: blank with an example row, or filled from a model."""

import io
from collections.abc import Collection, Iterator
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from auditor.submission import glossary
from auditor.submission.contract import BUILDING, TABLES
from auditor.submission.declaration import Column, Table
from auditor.submission.raw import RawSubmission, RawTable
from auditor.text import Language, Text

_HEADING, _REQUIRED = PatternFill("solid", fgColor="DCE3EC"), PatternFill("solid", fgColor="9DB7D8")
NEEDED = PatternFill("solid", fgColor="FFE699")
_EXAMPLE, _BOLD = Font("Calibri", 11, italic=True, color="808080"), Font("Calibri", 11, bold=True)
_TEXT_FORMAT = "@"
_LAST_ROW = 1 << 20
_LONGEST_LIST = 255

_GUIDE = Text("Açıklama", "Notes")
_NOTE, _SAMPLE = Text("açıklama", "note"), Text("örnek", "example")
_LINES = (
    Text("Betonarme bina denetimi: proje tabloları", "Audit of a reinforced-concrete building: the project's tables"),
    Text(
        "Bina ve Katlar sayfaları zorunludur. Boş bırakılan hücre veya sayfa “bilinmiyor” demektir, sıfır değil.",
        "The sheets building and storeys are required. An empty cell or sheet means unknown, not zero.",
    ),
    Text(
        "Koyu mavi başlıklı sütunlar her satırda doldurulur. Başlığın üzerine gelince açıklaması görünür.",
        "Columns with a dark blue heading are filled in every row. Point at a heading to see its note.",
    ),
    Text(
        "Birim başlıktadır. Kesitleri santimetre yazmak için başlıktaki (mm) yerine (cm) yazın.",
        "The unit is in the heading. To give sections in centimetres, change _mm in it to _cm.",
    ),
    Text(
        "Donatıyı paftadaki gibi yazın: 8Ø16, 3Ø16+2Ø14, Ø10/100/150. Ø yerine f veya Q da yazılabilir.",
        "Type bars as on the drawings: 8Ø16, 3Ø16+2Ø14, Ø10/100/150. f or Q may stand for Ø.",
    ),
)
_ABOUT_EXAMPLES = Text(
    "Adı ÖRNEK olan gri satır denetlenmez. Silebilir veya üzerine yazabilirsiniz.",
    "The grey row named EXAMPLE is not audited. Delete it, or type over it.",
)
_ABOUT_NEEDED = Text(
    "Sarı hücreler ve sarı sekmeli sayfalar modelde yoktur; bunları bekleyen denetimler var.",
    "Yellow cells, and sheets with a yellow tab, are not in the model; some checks wait for them.",
)
_SKIPPED = Text("Aktarımda atlananlar ve varsayımlar", "Skipped or assumed in the import")


def workbook(language: Language, raw: RawSubmission | None = None, needed: Collection[str] = ()) -> bytes:
    """`raw` has the contract's own headers, as an importer gives them. `needed` holds `table` or `table.column`."""
    book = Workbook()
    _guide(book.worksheets[0], language, raw)
    for table in TABLES.values():
        sheet = book.create_sheet(glossary.title(table.name, language))
        given = raw.tables.get(table.name) if raw else None
        wanted = {name for name in table.names if f"{table.name}.{name}" in needed}
        if table is BUILDING:
            _building(sheet, language, dict(map(tuple, given.rows)) if given else {}, wanted)  # type: ignore[arg-type]
        else:
            _headings(sheet, table, language)
            _rows(sheet, table, language, given, wanted) if raw else _example(sheet, table, language)
        if wanted or table.name in needed:
            sheet.sheet_properties.tabColor = NEEDED.fgColor
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def _put(sheet: Any, row: int, position: int, value: object) -> Any:
    cell = sheet.cell(row, position, ILLEGAL_CHARACTERS_RE.sub("", value) if isinstance(value, str) else value)
    if isinstance(value, str):
        cell.data_type = "s"  # Or a name such as =1+1 would become a formula.
    return cell


def _guide(sheet: Any, language: Language, raw: RawSubmission | None) -> None:
    sheet.title = _GUIDE[language]
    lines = [line[language] for line in (*_LINES, _ABOUT_NEEDED if raw else _ABOUT_EXAMPLES)] + [""]
    lines += [f"{glossary.title(name, language)}: {glossary.entry(name).note[language]}" for name in TABLES]
    if raw and raw.notes:
        lines += ["", _SKIPPED[language], *(note[language] for note in raw.notes)]
    for number, line in enumerate(lines, 1):
        cell = _put(sheet, number, 1, line)
        cell.alignment = Alignment(wrap_text=True, vertical="top")
        if line in (_LINES[0][language], _SKIPPED[language]):
            cell.font = _BOLD
        sheet.row_dimensions[number].height = 15 * (len(line) // 115 + 1)
    sheet.column_dimensions["A"].width = 120


def _building(sheet: Any, language: Language, values: dict[str, object], wanted: set[str]) -> None:
    headings = [glossary.heading(BUILDING.name, name, language) for name in BUILDING.headers]
    for position, (heading, width) in enumerate(
        zip((*headings, _SAMPLE[language], _NOTE[language]), (36, 24, 20, 80), strict=True), 1
    ):
        cell = _put(sheet, 1, position, heading)
        cell.font, cell.fill, sheet.column_dimensions[cell.column_letter].width = _BOLD, _HEADING, width
    for number, column in enumerate(BUILDING.columns, 2):
        entry = glossary.entry(BUILDING.name, column.name)
        _put(sheet, number, 1, glossary.heading(BUILDING.name, column.name, language))
        cell = _put(sheet, number, 2, _shown(column, values.get(column.name), language))
        cell.alignment = Alignment(horizontal="left")
        if not column.is_numeric:
            cell.number_format = _TEXT_FORMAT
        if cell.value is None and column.name in wanted:
            cell.fill = NEEDED
        example = _put(sheet, number, 3, _example_of(column, entry.example, language))
        example.font, example.alignment = _EXAMPLE, Alignment(horizontal="left")
        _put(sheet, number, 4, entry.note[language])
        _offer_choices(sheet, column, language, cell.coordinate)
    sheet.freeze_panes = "A2"


def _headings(sheet: Any, table: Table, language: Language) -> None:
    for position, column in enumerate(table.columns, 1):
        heading, letter = glossary.heading(table.name, column.name, language), get_column_letter(position)
        cell = _put(sheet, 1, position, heading)
        cell.font, cell.fill = _BOLD, _REQUIRED if column.required else _HEADING
        note = glossary.entry(table.name, column.name).note[language]
        cell.comment = Comment(f"{note}\n({table.name}.{column.name})", "", height=110, width=300)
        sheet.column_dimensions[letter].width = max(len(heading) + 3, 9 if column.is_numeric else 15)
        if not column.is_numeric:
            # Or Excel would turn 10/20 into a date.
            sheet.column_dimensions[letter].number_format = _TEXT_FORMAT
        _offer_choices(sheet, column, language, f"{letter}2:{letter}{_LAST_ROW}")
    sheet.freeze_panes = "B2"


def _offer_choices(sheet: Any, column: Column, language: Language, cells: str) -> None:
    listed = ",".join(glossary.choice_label(column, choice, language) for choice in column.choices)
    if listed:
        assert len(listed) <= _LONGEST_LIST, "Excel takes no longer list"
        sheet.add_data_validation(DataValidation("list", formula1=f'"{listed}"', allow_blank=True, sqref=cells))


def _example(sheet: Any, table: Table, language: Language) -> None:
    for position, column in enumerate(table.columns, 1):
        typed = glossary.entry(table.name, column.name).example
        value = glossary.EXAMPLE[language] if column.name == table.key else _example_of(column, typed, language)
        cell = _put(sheet, 2, position, value)
        cell.font, cell.number_format = _EXAMPLE, "General" if column.is_numeric else _TEXT_FORMAT


def _example_of(column: Column, typed: str, language: Language) -> object:
    return float(typed) if typed and column.kind in ("number", "whole") else _shown(column, typed or None, language)


def _shown(column: Column, value: object, language: Language) -> object:
    return glossary.choice_label(column, str(value), language) if value in column.choices else value


def _rows(sheet: Any, table: Table, language: Language, given: RawTable | None, wanted: set[str]) -> None:
    for number, row in enumerate(given.rows if given else (), 2):
        cells = dict(zip(given.header if given else (), row, strict=True))
        lacking = set(_lacking(cells, wanted))
        for position, column in enumerate(table.columns, 1):
            if (value := cells.get(column.name)) is not None or column.name in lacking:
                cell = _put(sheet, number, position, _shown(column, value, language))
                if not column.is_numeric:
                    cell.number_format = _TEXT_FORMAT
                if value is None:
                    cell.fill = NEEDED


def _lacking(cells: dict[str, object], wanted: set[str]) -> Iterator[str]:
    """An opening has no section, and a basement wall no boundary zones."""
    if cells.get("kind") != "opening":
        for name in wanted:
            if cells.get(name) is None and not (cells.get("kind") == "basement" and name.startswith("boundary")):
                yield name
