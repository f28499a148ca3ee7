"""A designer's forces for the buildings of tests/buildings.py. They are round numbers, not an analysis."""

from tests.buildings import Building

_COLUMN = ("n_kn", "vx_kn", "vy_kn", "mx_bottom_knm", "mx_top_knm", "my_bottom_knm", "my_top_knm")
_BEAM = ("n_kn", "v_1_kn", "v_2_kn", "m_1_knm", "m_mid_knm", "m_2_knm")
COLUMN_CASES = {
    "G": (500, 0, 0, 0, 0, 0, 0),
    "Q": (100, 0, 0, 0, 0, 0, 0),
    "EX": (0, 40, 0, 50, -50, 0, 0),
    "EY": (0, 0, 40, 0, 0, 50, -50),
}
BEAM_CASES = {
    "G": (0, 50, -50, -40, 20, -40),
    "Q": (0, 10, -10, -8, 4, -8),
    "EX": (0, -20, -20, 45, 0, -45),
    "EY": (0, 0, 0, 0, 0, 0),
}


def analysed(building):
    """Under the general method, with the cases above on every column, wall and beam, whichever way it runs."""

    def rows(key, listed, columns, cases):
        return [
            {key: row[name], "storey": row["storey"], "case": case} | dict(zip(columns, values, strict=True))
            for table, name in listed
            for row in building.tables.get(table, ())
            for case, values in cases.items()
        ]

    tables = {
        "column_forces": rows("member", (("columns", "column"), ("walls", "wall")), _COLUMN, COLUMN_CASES),
        "beam_forces": rows("beam", (("beams", "beam"),), _BEAM, BEAM_CASES),
    }
    return Building(building.fields | {"method": "general"}, building.tables | tables)


def loading(building, table, case, names="*", storey="*", **cells):
    """Changes the cells of one case, as `Building.changing` does those of a member."""
    changed = building.changing(table, names, storey, **cells).tables[table]
    rows = [new if old["case"] == case else old for old, new in zip(building.tables[table], changed, strict=True)]
    return Building(building.fields, building.tables | {table: rows})


def with_case(building, table, case, like, factor=1, **cells):
    """Adds a case to every member: another case times a factor, with some cells changed."""
    rows = building.tables[table]
    added = [
        row | {name: factor * row[name] for name in row if name.endswith(("_kn", "_knm"))} | {"case": case} | cells
        for row in rows
        if row["case"] == like
    ]
    return Building(building.fields, building.tables | {table: [*rows, *added]})


def without_case(building, table, case, name=None):
    """Of one member, or of all."""
    key = "member" if table == "column_forces" else "beam"
    rows = [row for row in building.tables[table] if row["case"] != case or name not in (None, row[key])]
    return Building(building.fields, building.tables | {table: rows})
