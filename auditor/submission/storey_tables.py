"""What the designer reports of the seismic analysis, storey by storey."""

from auditor.submission.declaration import Column, Table, choice, millimetres

STOREY_CASES = ("EX+", "EX-", "EY+", "EY-")
"""Each direction, with the accidental eccentricity to either side."""

BUILDING_FIELDS = (
    choice("neighbour", "none level offset"),
    choice("diaphragm", "rigid shell"),
    *(Column(f"second_order_{axis}", "number", "", 1, 3) for axis in "xy"),
)
STOREY_COLUMNS = (
    Column("weight_kn", "number", "kN", 1, 1e7),
    *(Column(name, "number", "kN", 0, 1e7) for name in ("dead_kn", "live_kn", "g_kn", "q_kn")),
    Column("live_factor", "number", "", 0, 1),
    *(Column(f"force_{axis}_kn", "number", "kN", 0, 1e7) for axis in "xy"),
    Column("eccentricity", "number", "", 0, 0.5),
    millimetres("gap_mm", 0, 1e5),
    millimetres("neighbour_displacement_mm", 0, 999),
)
STOREY_RESULTS = Table(
    "storey_results",
    "case",
    (
        Column("case", required=True),
        Column("storey", required=True),
        millimetres("drift_max_mm", 0.001, 999),
        millimetres("drift_min_mm", -999, 999),
        millimetres("drift_mean_mm", 0.001, 999),
        millimetres("displacement_mm", 0, 999),
        Column("shear_kn", "number", "kN", 0.01, 1e7),
    ),
)
TABLES = (STOREY_RESULTS,)
