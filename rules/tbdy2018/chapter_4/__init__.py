"""Chapter 4: strength-based design. One module for each section, or part of one."""

from auditor.engine import Caveat, Text
from tbdy2018.chapter_4 import (
    s3_factors,
    s3_systems,
    s4_combinations,
    s5_modelling,
    s5_weights,
    s7_base_shear,
    s7_storey_forces,
    s9_drift,
    s9_joints,
)
from tbdy2018.chapter_4.factors import member_overstrength as overstrength
from tbdy2018.chapter_4.s4_combinations import (
    Combined,
    axial,
    beam_axial,
    beam_moment,
    beam_shear,
    bottom_moment,
    coupled_axial,
    shear,
    top_moment,
)
from tbdy2018.general import GENERAL

__all__ = [
    "GENERAL",
    "RULES",
    "Combined",
    "axial",
    "beam_axial",
    "beam_moment",
    "beam_shear",
    "bottom_moment",
    "coupled_axial",
    "overstrength",
    "shear",
    "top_moment",
]

NOT_ANALYSED_AGAIN = Caveat(
    GENERAL.condition,
    Text(
        "Yapı yeniden çözülmez: periyotlar, ötelemeler ve iç kuvvetler projenin hesabından alınır.",
        "The structure is not analysed again: periods, drifts and member forces are those of the project.",
    ),
)

_SECTIONS = (
    *(s3_factors, s3_systems, s4_combinations, s5_modelling, s5_weights),
    *(s7_base_shear, s7_storey_forces, s9_drift, s9_joints),
)

RULES = sorted(
    (rule for section in _SECTIONS for rule in section.RULES), key=lambda rule: [*map(int, rule.clause.split("."))]
)
