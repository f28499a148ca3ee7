"""Chapter 7: cast-in-place reinforced concrete. One module for each section, or part of one."""

from tbdy2018.chapter_7 import (
    s2_general,
    s3_bars,
    s3_confinement,
    s3_shear,
    s3_strong_columns,
    s4_bars,
    s4_sections,
    s4_shear,
    s5_joints,
    s6_boundary_bars,
    s6_boundary_zones,
    s6_coupling,
    s6_design_forces,
    s6_openings,
    s6_shear,
    s6_thickness,
    s6_web,
    s7_limited_ductility,
    s10_limited_walls,
    s11_slabs,
    s13_drawings,
)

_SECTIONS = (
    *(s2_general, s3_bars, s3_confinement, s3_strong_columns, s3_shear, s4_sections, s4_bars, s4_shear, s5_joints),
    *(s6_thickness, s6_boundary_zones, s6_web, s6_boundary_bars, s6_design_forces, s6_shear, s6_coupling, s6_openings),
    *(s7_limited_ductility, s10_limited_walls, s11_slabs, s13_drawings),
)

RULES = sorted(
    (rule for section in _SECTIONS for rule in section.RULES), key=lambda rule: [*map(int, rule.clause.split("."))]
)
