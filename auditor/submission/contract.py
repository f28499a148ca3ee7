"""The tables of a submission and what each cell may hold.

Ranges reject only what no building can have, or what betrays a wrong unit. Whether a design is good is for the rules.
"""

from auditor.submission import analysis_tables, storey_tables
from auditor.submission.declaration import Column, Table, choice, millimetres

STEEL_YIELD_MPA = {"S220": 220, "S420": 420, "B420B": 420, "B420C": 420, "S500": 500}
STEEL_YIELD_MPA |= {"B500A": 500, "B500B": 500, "B500C": 500}


def _position(*names: str, required: bool = True) -> tuple[Column, ...]:
    return tuple(Column(name, "number", "m", required=required) for name in names)


def _spaced(names: str) -> tuple[Column, ...]:
    return tuple(Column(name, "ties", may_be_none=True) for name in names.split())


def _member(key: str) -> tuple[Column, ...]:
    return Column(key, required=True), Column("storey", required=True)


_ENDS = ("x1_m", "y1_m", "x2_m", "y2_m")
_MATERIALS = (
    Column("concrete", "concrete", "MPa", 8, 120),
    Column("steel", "steel", choices=tuple(STEEL_YIELD_MPA)),
    millimetres("cover_mm", 10, 150),
)
_LOADS = (Column("g_kpa", "number", "kN/m2", 0, 200), Column("q_kpa", "number", "kN/m2", 0, 100))
FLOOR_USES = (
    "attic dwelling office ward terrace roof service_roof dwelling_stair classroom dormitory clinic roof_garden "
    "corridor "
    "public_stair balcony shop assembly library workshop garage stand"
)
_DROP = millimetres("drop_mm", -10_000, 10_000)

BUILDING = Table(
    "building",
    "name",
    (
        Column("name"),
        choice("method", "simplified preliminary general"),
        choice("system", "frame wall_frame wall"),
        choice("ductility", "high limited mixed"),
        choice("construction", "cast_in_place precast"),
        Column("use_class", "whole", "", 1, 3),
        choice("occupancy", "residential workplace other"),
        *(Column(name, "number", "", 0.001, 5) for name in ("sds", "sd1", "ss", "s1")),
        choice("soil_class", "ZA ZB ZC ZD ZE ZF"),
        *_MATERIALS,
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
        *_LOADS,
        choice("use", FLOOR_USES),
        *(Column(name, "number", "m2", 0, 1e4) for name in ("infill_x_m2", "infill_y_m2")),
        *storey_tables.STOREY_COLUMNS,
    ),
)

AXES = Table(
    "axes",
    "axis",
    (Column("axis", required=True), *_position("x_m", "y_m", required=False), Column("slope", "number", "", -100, 100)),
)

COLUMNS = Table(
    "columns",
    "column",
    (
        *_member("column"),
        *_position("x_m", "y_m"),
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
        *_MATERIALS,
    ),
)

WALLS = Table(
    "walls",
    "wall",
    (
        *_member("wall"),
        *_position(*_ENDS),
        millimetres("thickness_mm", 80, 3000, required=True),
        choice("kind", "structural basement"),
        Column("group"),
        millimetres("boundary_mm", 0, 15_000),
        Column("boundary_bars", "bars"),
        Column("boundary_ties", "ties"),
        *(Column(name, "whole", "", 1, 100) for name in ("boundary_legs_across", "boundary_legs_along")),
        Column("web_vertical", "ties"),
        Column("web_horizontal", "ties"),
        Column("web_ties_per_m2", "number", "1/m2", 0, 200),
        millimetres("web_tie_mm", 4, 50),
        *_MATERIALS,
    ),
)

BEAMS = Table(
    "beams",
    "beam",
    (
        *_member("beam"),
        *_position(*_ENDS),
        _DROP,
        millimetres("b_mm", 80, 5000, required=True),
        millimetres("h_mm", 101, 6000, required=True),
        millimetres("d_mm", 80, 6000),
        *(Column(f"{face}_{place}", "bars") for place in ("1", "mid", "2") for face in ("top", "bottom")),
        Column("stirrups", "ties"),
        Column("legs", "whole", "", 2, 50),
        millimetres("confined_mm", 0, 30_000),
        Column("wall_load_kn_m", "number", "kN/m", 0, 200),
        choice("kind", "frame secondary coupling"),
        choice("torsion", "equilibrium compatibility"),
        Column("web_bars", "bars"),
        Column("diagonal_bars", "bars"),
        Column("diagonal_deg", "number", "deg", 1, 80),
        Column("diagonal_ties", "ties"),
        *_MATERIALS,
    ),
)

SLABS = Table(
    "slabs",
    "slab",
    (
        *_member("slab"),
        *_position(*_ENDS, required=False),
        Column("outline_m", "outline"),
        choice("kind", "solid ribbed flat cantilever opening"),
        millimetres("thickness_mm", 40, 3000),
        millimetres("topping_mm", 30, 500),
        choice("rib_direction", "x y"),
        _DROP,
        *_LOADS,
        Column("bars_x", "ties"),
        Column("bars_y", "ties"),
        *_spaced("bent_x bent_y top_west top_east top_south top_north"),
        choice("use", FLOOR_USES),
        millimetres("rib_width_mm", 50, 1000),
        millimetres("rib_gap_mm", 100, 3000),
        *(Column(name, "bars") for name in ("rib_bars", "rib_top_bars")),
        Column("rib_stirrups", "ties"),
        Column("cross_ribs", "whole", "", 0, 20),
        *(choice(name, "yes no") for name in ("drop_panels", "punching_steel")),
        *_MATERIALS,
    ),
)

WALL_OPENINGS = Table(
    "wall_openings",
    "opening",
    (
        *_member("opening"),
        *_position("x_m", "y_m"),
        *(millimetres(name, 50, 30_000, required=True) for name in ("width_mm", "height_mm")),
        *(Column(name, "bars") for name in ("vertical_bars", "horizontal_bars")),
        Column("ties", "ties"),
    ),
)

TIE_BEAMS = Table(
    "tie_beams",
    "tie_beam",
    (
        Column("tie_beam", required=True),
        *_position(*_ENDS),
        *(millimetres(name, 101, 6000, required=True) for name in ("b_mm", "h_mm")),
        Column("bars", "bars"),
        Column("stirrups", "ties"),
    ),
)

FOOTINGS = Table(
    "footings",
    "footing",
    (
        Column("footing", required=True),
        Column("kind", "choice", choices=("pad", "raft", "beam_raft"), required=True),
        *_position(*_ENDS, required=False),
        Column("outline_m", "outline"),
        millimetres("thickness_mm", 101, 8000),
        Column("depth_m", "number", "m", 0, 40),
        *(Column(name, "ties") for name in ("bars_x", "bars_y")),
        *_spaced("top_x top_y"),
        *(Column(f"m{axis}_{face}_knm", "number", "kNm", 0, 1e6) for axis in "xy" for face in ("bottom", "top")),
        *_MATERIALS,
    ),
)

FOUNDATION_BEAMS = Table(
    "foundation_beams",
    "beam",
    (
        Column("beam", required=True),
        Column("kind", "choice", choices=("strip", "wall_footing", "raft_beam"), required=True),
        *_position(*_ENDS),
        *(millimetres(name, 101, 8000, required=True) for name in ("b_mm", "h_mm")),
        millimetres("base_mm", 101, 10_000),
        millimetres("flange_mm", 101, 4000),
        Column("flange_bars", "ties"),
        *(Column(name, "bars") for name in ("top", "bottom", "web_bars")),
        Column("stirrups", "ties"),
        Column("legs", "whole", "", 2, 50),
        *(Column(name, "number", "kNm", 0, 1e7) for name in ("m_bottom_knm", "m_top_knm")),
        Column("v_kn", "number", "kN", 0, 1e7),
        *_MATERIALS,
    ),
)


def _forces(name: str, key: str, forces: str, moments: str, *others: Column) -> Table:
    numbers = (
        *(Column(f"{force}_kn", "number", "kN", -1e7, 1e7) for force in forces.split()),
        *(Column(f"{moment}_knm", "number", "kNm") for moment in moments.split()),
    )
    case = Column("case", required=True), choice("combination", "seismic envelope gravity")
    return Table(name, key, (*_member(key), *case, *others, *numbers), repeats_by="case")


COLUMN_FORCES = _forces(
    "column_forces", "member", "n vx vy", "mx_bottom mx_top my_bottom my_top", choice("axes", "plan own")
)
BEAM_FORCES = _forces("beam_forces", "beam", "n v_1 v_2", "m_1 m_mid m_2 t")

TABLES = {
    table.name: table
    for table in (
        *(BUILDING, STOREYS, AXES, COLUMNS, WALLS, BEAMS, SLABS),
        *(WALL_OPENINGS, TIE_BEAMS, FOOTINGS, FOUNDATION_BEAMS, COLUMN_FORCES, BEAM_FORCES),
        *analysis_tables.TABLES,
        *storey_tables.TABLES,
    )
}
