"""A small sound submission, and ways to spoil it."""

import pytest
from openpyxl import Workbook

from auditor.submission.problems import InputError
from auditor.submission.raw import RawSubmission, RawTable
from auditor.submission.readers import read_path
from auditor.submission.validate import validate

TABLES = {
    "building": """field,value
name,Işık Apartmanı
system,wall_frame
concrete,C30
steel,B420C
cover_mm,30
sds,0.45""",
    "storeys": """storey,level,height_m
B,-1,2.8
Z,0,3.5
1,1,3
2,2,3""",
    "axes": """axis,x_m,y_m
1,0,
A,,4.5""",
    "columns": """column,storey,x_m,y_m,bx_mm,by_mm,bars,bars_x,bars_y,ties,legs_x
S10,*,0,0,400,500,10Ø20,3,4,Ø10/100/150,4
S2,Z..1,5,-1.2,300,450,8Ø14,3,3,Ø8/200/80,2""",
    "walls": """wall,storey,x1_m,y1_m,x2_m,y2_m,thickness_mm,kind,web_vertical
P1,B,0,0,5,0,300,basement,Ø12/200""",
    "beams": """beam,storey,x1_m,y1_m,x2_m,y2_m,b_mm,h_mm,top_1,stirrups
K1,Z,0,0,5,0,300,500,2Ø14+3Ø16,Ø8/100/200""",
    "slabs": """slab,storey,x1_m,y1_m,x2_m,y2_m,thickness_mm
D1,Z,0,0,5,4.5,150""",
}


def sample(**replaced):
    """The sound submission, with whole tables replaced by other text, or left out for None."""
    tables = {}
    for name, text in (TABLES | replaced).items():
        if text is not None:
            header, *rows = (line.split(",") for line in text.splitlines())
            tables[name] = RawTable(header, rows, list(range(2, len(rows) + 2)), f"{name}.csv")
    return RawSubmission(tables)


def edited(table, raw=None, /, **cells):
    """With cells of the table's first row set, or with fields of `building` set."""
    raw = raw or sample()
    target = raw.tables[table]
    for name, value in cells.items():
        if table == "building":
            target.rows = [*(row for row in target.rows if row[0] != name), [name, value]]
            target.row_numbers = list(range(2, len(target.rows) + 2))
            continue
        if name not in target.header:
            target.header.append(name)
            for row in target.rows:
                row.append("")
        target.rows[0][target.header.index(name)] = value
    return raw


def problems_of(raw, overrides=None):
    with pytest.raises(InputError) as caught:
        validate(raw, overrides)
    return caught.value.problems


def only_problem(raw, overrides=None):
    (problem,) = problems_of(raw, overrides)
    return problem


def save_folder(folder, change=str, encoding="utf-8", **replaced):
    for name, text in (TABLES | replaced).items():
        if text is not None:
            (folder / f"{name}.csv").write_bytes(change(text).encode(encoding))
    return folder


def typed(text):
    """What a spreadsheet makes of typed text."""
    try:
        return float(text)
    except ValueError:
        return text or None


def workbook():
    book = Workbook()
    book.remove(book.active)
    for name, text in TABLES.items():
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append([typed(cell) for cell in line.split(",")])
    return book


def read_book(book, folder):
    book.save(folder / "proje.xlsx")
    return read_path(folder / "proje.xlsx")


def sound_digest():
    return validate(sample()).digest
