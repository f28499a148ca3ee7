"""What the designer claims and reports of the seismic analysis, for the building as a whole."""

from auditor.submission.declaration import Column, Table, choice

SYSTEM_CODES = "A11 A12 A13 A14 A15 A16 A21 A22 A23 A24 A31 A32 A33"

BUILDING_FIELDS = (
    *(Column(f"{name}_dd3", "number", "", 0.001, 5) for name in ("sds", "sd1", "ss", "s1")),
    choice("ground_motion", "DD-1 DD-2 DD-3 DD-4"),
    Column("importance", "number", "", 0.5, 3),
    choice("design_class", "1 1a 2 2a 3 3a 4 4a"),
    Column("total_height_m", "number", "m", 1, 1000),
    Column("height_class", "whole", "", 1, 8),
    choice("analysis_method", "equivalent modal"),
    Column("damping_pct", "number", "", 1, 50),
    *(choice(name, "yes no") for name in ("site_specific", "effective_stiffness", "two_stage")),
)

ANALYSIS = Table(
    "analysis",
    "direction",
    (
        Column("direction", "choice", choices=("x", "y"), required=True),
        choice("system_code", SYSTEM_CODES),
        Column("r", "number", "", 1, 10),
        Column("d", "number", "", 1, 5),
        *(Column(f"{name}_s", "number", "s", 0.01, 20) for name in ("period", "period_used", "upper_period")),
        *(Column(f"{name}_kn", "number", "kN", 1, 1e7) for name in ("base_shear", "modal_shear")),
        Column("modal_mass_pct", "number", "", 2, 100.5),
        Column("overturning_knm", "number", "kNm", 1, 1e9),
        *(Column(f"{name}_knm", "number", "kNm", 0, 1e9) for name in ("wall_moment", "largest_wall", "edge_walls")),
        Column("wall_share", "number", "", 0, 5),
        Column("coupling_degree", "number", "", 0, 1),
    ),
)
TABLES = (ANALYSIS,)
