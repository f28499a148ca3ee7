"""Chapter 4: strength-based design. One module for each section, or part of one."""

from auditor.engine import Caveat, Text
from tbdy2018.chapter_4 import s4_combinations, s5_weights, s9_drift, s9_joints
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

UNAUDITED = Caveat(
    GENERAL.condition,
    Text(
        "Genel yöntemde deprem hesabının kendisi (Bölüm 4) denetlenmez.",
        "Under the general method, the seismic analysis itself (Chapter 4) is not audited.",
    ),
)

_SECTIONS = (s4_combinations, s5_weights, s9_drift, s9_joints)

RULES = sorted(
    (rule for section in _SECTIONS for rule in section.RULES), key=lambda rule: [*map(int, rule.clause.split("."))]
)
