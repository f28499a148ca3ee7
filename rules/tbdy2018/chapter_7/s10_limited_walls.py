"""7.10: walls of limited ductility."""

from auditor.building import coupling, site, wall_bars
from auditor.engine import BUILDING, Check, Rule, Text, any_of, ask, given_or_asked, is_given
from tbdy2018.chapter_7 import base, design_forces, s6_design_forces, s6_thickness

_has_coupling_beams = any_of(coupling.is_coupling, BUILDING)
_SOLID = Text("Perdeler boşluksuz (7.2.1.2)", "The walls are solid (7.2.1.2)")

RULES = (
    Rule(
        "TBDY-7.10",
        Text("Süneklik düzeyi sınırlı perdeler", "Walls of limited ductility"),
        Text(
            "Basınç 0,35 A_c f_ck değerini aşmaz ve perde hesap iç kuvvetlerine göre donatılır. 7.6.6, 7.6.8.2 ve "
            "7.6.8.3 dışında 7.6, V_e = D V_d ile geçerlidir.",
            "The compression is at most 0.35 A_c f_ck, and the wall is designed for its analysed forces. All of 7.6 "
            "but 7.6.6, 7.6.8.2 and 7.6.8.3 holds, with V_e = D V_d.",
        ),
        [
            s6_thickness.axial_area("7.24"),
            s6_design_forces.bending(s6_design_forces.analysed_moment),
            s6_design_forces.AXIAL_STRENGTH,
            *given_or_asked(
                is_given(site.coupled_walls) | _has_coupling_beams,
                [Check("solid-walls", _SOLID, ~_has_coupling_beams & ~site.declares(site.coupled_walls, "yes"))],
                ask(
                    "solid-on-drawings",
                    _SOLID,
                    Text(
                        "Hesapta ve kalıp planlarında bütün perdeler boşluksuz (bağ kirişsiz) mu?",
                        "Are all walls solid, without coupling beams, in the analysis and on the formwork plans?",
                    ),
                ),
            ),
        ],
        base.LIMITED_WALLS,
        defines=[s6_design_forces.limited_shear],
        readings=[
            Text(
                "7.6'dan gelen koşullar, kendi madde numaraları altında listelenir.",
                "The conditions taken from 7.6 are listed under their own clauses.",
            ),
            s6_design_forces.SQUAT,
            s6_design_forces.BIAXIAL,
            design_forces.REDUCTION,
            wall_bars.ASSUMED_LAYOUT,
        ],
    ),
)
