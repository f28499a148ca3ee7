"""Chapter 17: simplified design of regular cast-in-place buildings. One module for each section, or part of one."""

from tbdy2018.chapter_17 import (
    s1_scope,
    s2_limits,
    s3_sizing,
    s4_minimums,
    s5_earthquake,
    s5_gravity,
    s5_member_forces,
    s6_design_forces,
    s6_shear,
    s7_beams,
    s7_columns_and_walls,
    s8_wall_groups,
    s9_transfer,
)

_SECTIONS = (
    s1_scope,
    s2_limits,
    s3_sizing,
    s4_minimums,
    s5_earthquake,
    s5_member_forces,
    s5_gravity,
    s6_design_forces,
    s6_shear,
    s7_beams,
    s7_columns_and_walls,
    s8_wall_groups,
    s9_transfer,
)

RULES = sorted(
    (rule for section in _SECTIONS for rule in section.RULES), key=lambda rule: [*map(int, rule.clause.split("."))]
)
