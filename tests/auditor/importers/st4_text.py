"""A small invented model, and access to an import's rows.

The plan is 6 m by 4 m: X axes at 0 and 6, Y axes at 0 and 4 down the drawing, so at y = 0 and -4.
"""

from auditor.importers import import_model

# Name: the number of fields on each line of a record.
WIDTHS = {
    "Axis data": [5],
    "Column axis data": [12],
    "Floors Data": [28, 12],
    "Beams Data": [28, 12, 11],
    "Slabs Data": [17],
    "Columns Data": [15, 10, 11],
    "Polygon columns": [8, 12],
    "Polygon section": [3],
    "Walls": [18],
    "Windows": [7],
}
UNCLOSED = {"Axis data", "Column axis data"}
SIDES = ["2001,1001,1002", "2002,1001,1002", "1001,2001,2002", "1002,2001,2002"]

HEADER = """STA4CAD VER.14.1
BÜRO
IŞIKLI ÇARŞI
2,{positions},.1,0,7,1.2,.4,.15,.3
{axes},100,100,100,0,1
3,3,3,3,3,3,3,3
3,1700,32,.05,.9,1,2
1,1,1,0
0,0,0,0,.01,0,0,0
0,0,0,0,7,3,1,0
0,0,.5,3,3,7,7,1,1,1
0,0,1.8,30,7,0,0,0,0,0
3,1,3,1,1,3,5,0,1,0
2.5,.9,.3,.75,.2,23,39,32,.3,.1
1,1,1,1,1,0,0,0,0,0
1,.7,0,2030,0,0,0,0,0,0
/Materials/ /
300,4200,318000,2.5,0,3
/Symmetri/
0,0
/Spectra/
TBDY2018 FORMULU
/Story/
Su basman
S-
0,0,.3,0
BODRUM
B-
3,1,.3,0
ZEMİN
Z-
6.5,2,.3,0
"""


def panel(number, side, height=300):
    """250 mm thick, loaded with its own weight only."""
    return f"{number},25,{height},{round(height * 0.625)},{side},0,0,0,0,0,0,0,1"


def model_text(axis_counts="2,2", **replaced):
    """Four 400 mm columns in each storey, under a 150 mm slab; panels round the basement and beams above it.

    A keyword such as Beams_Data replaces a section. Records leave out their trailing zeros; | starts a new line.
    """
    sections = {
        "Axis data": ["0,0", "0,6", "0,0", "0,4"],
        "Column axis data": ["1,1001,2001", "1,1002,2001", "1,1001,2002", "1,1002,2002"],
        "Floors Data": [f"{number},15,.5,.2,0,0,0,0,1001,1002,2001,2002" for number in (101, 201)],
        "Beams Data": [panel(101 + index, side) for index, side in enumerate(SIDES)]
        + [f"{201 + index},30,60,145,{side}" for index, side in enumerate(SIDES)],
        "Columns Data": [f"{storey}0{position},40,40" for storey in (1, 2) for position in (1, 2, 3, 4)],
    } | {name.replace("_", " "): records for name, records in replaced.items()}
    lines = HEADER.format(axes=axis_counts, positions=len(sections["Column axis data"])).splitlines()
    for name, widths in WIDTHS.items():
        lines.append(f"/{name}/")
        for record in sections.get(name, []) + ([] if name in UNCLOSED else ["0"]):
            for text, width in zip([*record.split("|"), "0", "0"], widths, strict=False):
                lines.append(text + ",0" * (width - 1 - text.count(",")))
    return "\n".join([*lines, "/Notes/", "/Story/ is only a word here", "/EndNotes/", ""])


def import_text(folder, text, encoding="cp1254"):
    path = folder / "small.ST4"
    path.write_bytes(text.encode(encoding))
    return import_model(path)


def rows(raw, name):
    table = raw.tables[name]
    return [dict(zip(table.header, row, strict=True)) for row in table.rows]


def named(raw, name):
    return {row[raw.tables[name].header[0]]: row for row in rows(raw, name)}


def building(raw):
    return dict(raw.tables["building"].rows)


def ends(row):
    return row["x1_m"], row["y1_m"], row["x2_m"], row["y2_m"]


def points(outline):
    return [tuple(map(float, point.split())) for point in outline.split(";")]


def notes(raw):
    return "\n".join(note.en for note in raw.notes)
