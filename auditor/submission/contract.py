"""The tables of a submission and what each cell may hold.

Ranges reject only what no building can have, or what betrays a wrong unit. Whether a design is good is for the rules.
"""

from auditor.submission import analysis_tables, storey_tables
from auditor.submission.beam_tables import BEAM_FORCES, BEAMS
from auditor.submission.common_columns import (
    FLOOR_USES,
    LOADS,
    MATERIALS,
    force_table,
    member,
    position,
)
from auditor.submission.declaration import Column, Table, choice, millimetres
from auditor.submission.floor_tables import FOOTINGS, FOUNDATION_BEAMS, SLABS, TIE_BEAMS
from auditor.submission.wall_tables import WALL_OPENINGS, WALLS

PERMIT_FIELDS = ("province", "district", "block", "parcel", "owner", "designer")
BUILDING = Table(
    "building",
    "name",
    (
        *map(Column, ("name", *PERMIT_FIELDS)),
        choice("method", "simplified preliminary general"),
        choice("system", "frame wall_frame wall"),
        choice("ductility", "high limited mixed"),
        choice("construction", "cast_in_place precast"),
        Column("use_class", "whole", "", 1, 3),
        choice("occupancy", "residential workplace other"),
        *(Column(name, "number", "", 0.001, 5) for name in ("sds", "sd1", "ss", "s1")),
        choice("soil_class", "ZA ZB ZC ZD ZE ZF"),
        *MATERIALS,
        choice("foundation", "raft strip pad piled"),
        Column("basement_wall_sides", "whole", "", 0, 4),
        Column("base_storey"),
        Column("base_offset_m", "number", "m", 0, 30),
        Column("top_storey"),
        choice("infill_joints", "flexible rigid"),
        Column("snow_kpa", "number", "kN/m2", 0, 20),
        *(Column(name, "number", "", 1, 200) for name in ("anchorage_dia", "lap_dia", "hook_dia")),
        choice("spacing_unit", "mm cm"),
        *(
            choice(name, "yes no")
            for name in ("coupled_walls", "wall_openings", "short_columns", "squat_factor_applied")
        ),
        choice("construction_joints", "rough smooth"),
        Column("overstrength", "number", "", 1, 5),
        choice("forces_at", "faces nodes"),
        choice("sway", "prevented free analysed"),
        choice("exposure", "indoor humid outdoor_humid aggressive"),
        choice("partitions", "sensitive tolerant none"),
        millimetres("aggregate_mm", 8, 80),
        *(Column(name, "number", "kN/m2", 20, 20_000) for name in ("allowable_kpa", "bearing_kpa")),
        *analysis_tables.BUILDING_FIELDS,
        *storey_tables.BUILDING_FIELDS,
    ),
)

STOREYS = Table(
    "storeys",
    "storey",
    (
        Column("storey", required=True),
        Column("level", "whole", "", -20, 500, required=True),
        Column("height_m", "number", "m", 0.3, 30, required=True),
        *LOADS,
        choice("use", FLOOR_USES),
        *(Column(name, "number", "m2", 0, 1e4) for name in ("infill_x_m2", "infill_y_m2")),
        *storey_tables.STOREY_COLUMNS,
    ),
)

AXES = Table(
    "axes",
    "axis",
    (Column("axis", required=True), *position("x_m", "y_m", required=False), Column("slope", "number", "", -100, 100)),
)

COLUMNS = Table(
    "columns",
    "column",
    (
        *member("column"),
        *position("x_m", "y_m"),
        millimetres("bx_mm", 101, 30_000),
        millimetres("by_mm", 101, 30_000),
        millimetres("diameter_mm", 101, 5000),
        Column("outline_mm", "outline"),
        Column("angle_deg", "number", "deg", -360, 360),
        Column("bars", "bars"),
        *(Column(name, "whole", "", 2, 200) for name in ("bars_x", "bars_y")),
        Column("ties", "ties"),
        *(Column(name, "whole", "", 2, 100) for name in ("legs_x", "legs_y")),
        millimetres("confined_mm", 0, 30_000),
        choice("tie_form", "hoops spiral"),
        Column("joint_ties", "ties"),
        millimetres("short_mm", 101, 30_000),
        *MATERIALS,
    ),
)

COLUMN_FORCES = force_table(
    "column_forces", "member", "n vx vy", "mx_bottom mx_top my_bottom my_top", choice("axes", "plan own")
)
TABLES = {
    table.name: table
    for table in (
        *(BUILDING, STOREYS, AXES, COLUMNS, WALLS, BEAMS, SLABS),
        *(WALL_OPENINGS, TIE_BEAMS, FOOTINGS, FOUNDATION_BEAMS, COLUMN_FORCES, BEAM_FORCES),
        *analysis_tables.TABLES,
        *storey_tables.TABLES,
    )
}
