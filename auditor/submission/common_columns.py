"""Columns that several tables of the contract share."""

from auditor.submission.declaration import Column, Table, choice, millimetres

STEEL_YIELD_MPA = {"S220": 220, "S420": 420, "B420B": 420, "B420C": 420, "S500": 500}
STEEL_YIELD_MPA |= {"B500A": 500, "B500B": 500, "B500C": 500}


def position(*names: str, required: bool = True) -> tuple[Column, ...]:
    return tuple(Column(name, "number", "m", required=required) for name in names)


def spaced(names: str) -> tuple[Column, ...]:
    return tuple(Column(name, "ties", may_be_none=True) for name in names.split())


def member(key: str) -> tuple[Column, ...]:
    return Column(key, required=True), Column("storey", required=True)


ENDS = ("x1_m", "y1_m", "x2_m", "y2_m")
MATERIALS = (
    Column("concrete", "concrete", "MPa", 8, 120),
    Column("steel", "steel", choices=tuple(STEEL_YIELD_MPA)),
    millimetres("cover_mm", 10, 150),
)
LOADS = (Column("g_kpa", "number", "kN/m2", 0, 200), Column("q_kpa", "number", "kN/m2", 0, 100))
FLOOR_USES = (
    "attic dwelling office ward terrace roof service_roof dwelling_stair classroom dormitory clinic roof_garden "
    "corridor "
    "public_stair balcony shop assembly library workshop garage stand"
)
DROP = millimetres("drop_mm", -10_000, 10_000)


def force_table(name: str, key: str, forces: str, moments: str, *others: Column) -> Table:
    numbers = (
        *(Column(f"{force}_kn", "number", "kN", -1e7, 1e7) for force in forces.split()),
        *(Column(f"{moment}_knm", "number", "kNm") for moment in moments.split()),
    )
    case = Column("case", required=True), choice("combination", "seismic envelope gravity")
    return Table(name, key, (*member(key), *case, *others, *numbers), repeats_by="case")
