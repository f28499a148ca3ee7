"""The contract's tables of beams."""

from auditor.submission.common_columns import (
    DROP,
    ENDS,
    MATERIALS,
    force_table,
    member,
    position,
)
from auditor.submission.declaration import Column, Table, choice, millimetres

BEAMS = Table(
    "beams",
    "beam",
    (
        *member("beam"),
        *position(*ENDS),
        DROP,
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
        Column("m_span_knm", "number", "kNm"),
        Column("t_design_knm", "number", "kNm", 0, 1e7),
        millimetres("shear_offset_mm", 0, 30_000),
        Column("web_bars", "bars"),
        Column("diagonal_bars", "bars"),
        Column("diagonal_deg", "number", "deg", 1, 80),
        Column("diagonal_ties", "ties"),
        *MATERIALS,
    ),
)

BEAM_FORCES = force_table("beam_forces", "beam", "n v_1 v_2", "m_1 m_mid m_2 t")
