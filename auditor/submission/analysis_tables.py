"""What the designer claims and reports of the seismic analysis, for the building as a whole."""

from auditor.submission.declaration import Column, Table, choice

BUILDING_FIELDS: tuple[Column, ...] = (
    *(Column(f"{name}_dd3", "number", "", 0.001, 5) for name in ("sds", "sd1", "ss", "s1")),
)

ANALYSIS = Table(
    "analysis",
    "direction",
    (
        Column("direction", "choice", choices=("x", "y"), required=True),
        choice("system_code", "A11 A12 A13 A14 A15 A16 A21 A22 A23 A24 A31 A32 A33"),
        Column("r", "number", "", 1, 10),
        Column("d", "number", "", 1, 5),
        Column("period_s", "number", "s", 0.01, 20),
    ),
)
TABLES: tuple[Table, ...] = (ANALYSIS,)
