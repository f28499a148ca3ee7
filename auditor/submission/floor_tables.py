"""The contract's tables of slabs and foundations."""

from auditor.submission.common_columns import (
    DROP,
    ENDS,
    FLOOR_USES,
    LOADS,
    MATERIALS,
    member,
    position,
    spaced,
)
from auditor.submission.declaration import Column, Table, choice, millimetres


def _forces(unit: str, high: float, *names: str) -> tuple[Column, ...]:
    return tuple(Column(name, "number", unit, 0, high) for name in names)


_PRESSURE = Column("pressure_kpa", "number", "kN/m2", 0, 20_000)

SLABS = Table(
    "slabs",
    "slab",
    (
        *member("slab"),
        *position(*ENDS, required=False),
        Column("outline_m", "outline"),
        choice("kind", "solid ribbed flat cantilever opening"),
        millimetres("thickness_mm", 40, 3000),
        millimetres("topping_mm", 30, 500),
        choice("rib_direction", "x y"),
        DROP,
        *LOADS,
        Column("bars_x", "ties"),
        Column("bars_y", "ties"),
        *spaced("bent_x bent_y top_west top_east top_south top_north top_x top_y"),
        millimetres("d_mm", 20, 3000),
        *_forces("kNm", 1e5, "mx_knm", "my_knm", "m_west_knm", "m_east_knm", "m_south_knm", "m_north_knm"),
        Column("deflection_mm", "number", "mm", 0, 1000),
        choice("use", FLOOR_USES),
        millimetres("rib_width_mm", 50, 1000),
        millimetres("rib_gap_mm", 100, 3000),
        *(Column(name, "bars") for name in ("rib_bars", "rib_top_bars")),
        Column("rib_stirrups", "ties"),
        Column("cross_ribs", "whole", "", 0, 20),
        *(choice(name, "yes no") for name in ("drop_panels", "punching_steel")),
        *MATERIALS,
    ),
)

TIE_BEAMS = Table(
    "tie_beams",
    "tie_beam",
    (
        Column("tie_beam", required=True),
        *position(*ENDS),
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
        *position(*ENDS, required=False),
        Column("outline_m", "outline"),
        millimetres("thickness_mm", 101, 8000),
        Column("depth_m", "number", "m", 0, 40),
        *(Column(name, "ties") for name in ("bars_x", "bars_y")),
        *spaced("top_x top_y"),
        *(Column(f"m{axis}_{face}_knm", "number", "kNm", 0, 1e6) for axis in "xy" for face in ("bottom", "top")),
        millimetres("d_mm", 50, 8000),
        _PRESSURE,
        *MATERIALS,
    ),
)

FOUNDATION_BEAMS = Table(
    "foundation_beams",
    "beam",
    (
        Column("beam", required=True),
        Column("kind", "choice", choices=("strip", "wall_footing", "raft_beam"), required=True),
        *position(*ENDS),
        *(millimetres(name, 101, 8000, required=True) for name in ("b_mm", "h_mm")),
        millimetres("base_mm", 101, 10_000),
        millimetres("flange_mm", 101, 4000),
        Column("flange_bars", "ties"),
        *(Column(name, "bars") for name in ("top", "bottom", "web_bars", "top_1", "bottom_1", "top_2", "bottom_2")),
        Column("stirrups", "ties"),
        Column("legs", "whole", "", 2, 50),
        *_forces("kNm", 1e7, *(f"m_{face}{end}_knm" for end in ("", "_1", "_2") for face in ("bottom", "top"))),
        *_forces("kN", 1e7, "v_kn"),
        _PRESSURE,
        *MATERIALS,
    ),
)
