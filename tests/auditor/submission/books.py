"""Writes rows of cells as a workbook of each format. A sheet is a list of rows; merges are (sheet, column, rows)."""

import datetime
import zipfile
from dataclasses import dataclass
from xml.sax.saxutils import escape, quoteattr

import xlwt
from openpyxl import Workbook


@dataclass(frozen=True)
class Error:
    shown: str = "#REF!"


def _is_covered(merges, title, number, position):
    return any((title, position) == (sheet, column) and number in rows[1:] for sheet, column, rows in merges)


def xlsx(path, sheets, merges=()):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append([cell.shown if isinstance(cell, Error) else cell for cell in row])
    for title, column, rows in merges:
        book[title].merge_cells(None, rows[0] + 1, column + 1, rows[-1] + 1, column + 1)
    book.save(path)


def xls(path, sheets, merges=()):
    book = xlwt.Workbook()
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        for number, row in enumerate(rows):
            for position, cell in enumerate(row):
                if isinstance(cell, Error):
                    sheet.row(number).set_cell_error(position, cell.shown)
                elif isinstance(cell, datetime.date):
                    sheet.write(number, position, cell, xlwt.easyxf(num_format_str="D-MMM"))
                elif cell is not None and not _is_covered(merges, title, number, position):
                    sheet.write(number, position, cell)
        for _, column, merged in (merge for merge in merges if merge[0] == title):
            sheet.merge(merged[0], merged[-1], column, column)
    book.save(str(path))


def _ods_cell(cell, span):
    spanned = f' table:number-rows-spanned="{span}" table:number-columns-spanned="1"' if span else ""
    if cell is None:
        return "<table:table-cell/>"
    if isinstance(cell, Error):
        kind, text = 'table:formula="of:=#REF!" office:value-type="string" calcext:value-type="error"', cell.shown
    elif isinstance(cell, datetime.date):
        kind, text = f'office:value-type="date" office:date-value="{cell}"', "20.Eki"
    elif isinstance(cell, str):
        kind, text = 'office:value-type="string"', cell
    else:
        kind, text = f'office:value-type="float" office:value="{cell}"', f"{cell:.0f}"
    comment = "<office:annotation><text:p>kontrol et</text:p></office:annotation>"
    return f"<table:table-cell {kind}{spanned}>{comment}<text:p>{escape(text)}</text:p></table:table-cell>"


def ods_of(path, body):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet", zipfile.ZIP_STORED)
        archive.writestr("content.xml", f"<office:document-content>{body}</office:document-content>")


def ods(path, sheets, merges=()):
    """With the empty rows and columns to the end of the sheet, as LibreOffice writes them."""
    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    tables = []
    for title, rows in sheets.items():
        spans = {(merged[0], column): len(merged) for sheet, column, merged in merges if sheet == title}
        tables.append(f"<table:table table:name={quoteattr(title)}>")
        for number, row in enumerate(rows):
            cells = (
                "<table:covered-table-cell/>"
                if _is_covered(merges, title, number, position)
                else _ods_cell(cell, spans.get((number, position)))
                for position, cell in enumerate(row)
            )
            tables.append(f"<table:table-row>{''.join(cells)}{rest}</table:table-row>")
        tables.append(f'<table:table-row table:number-rows-repeated="1048000">{rest}</table:table-row></table:table>')
    ods_of(path, "".join(tables))


WRITERS = {"xlsx": xlsx, "xls": xls, "ods": ods}
