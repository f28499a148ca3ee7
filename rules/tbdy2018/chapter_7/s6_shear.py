"""7.6.7: shear strength of walls and of their construction joints."""

from auditor.building import coupling, site, wall, wall_bars
from auditor.engine import (
    DIRECTION,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    ask,
    ask_unless_all,
    fact,
    in_all,
    is_given,
    minimum,
    sqrt,
    total,
    where,
)
from tbdy2018.chapter_7.base import WALLS, verticals
from tbdy2018.chapter_7.s6_design_forces import design_shear
from tbdy2018.details import leg_steel, wall_resistance, web_area

joint_steel = Quantity(
    "A_s",
    Text("Yüke paralel kolların bütün düşey donatısı", "All vertical bars of the legs along the load"),
    total(leg_steel, wall.WALL, wall.is_facing),
    "mm2",
    among=wall.faces,
)


def friction(steel: Expr, fyd: Expr, factor: float) -> Expr:
    """μ A_s f_yd, of TS 500 8.1.7 and Eq. 7.19. Steel stronger than f_yk = 500 MPa counts as that."""
    return factor * steel * minimum(fyd, Constant(500, "MPa") / 1.15)


_rough = Quantity(
    Text("V_r,pürüzlü", "V_r,rough"),
    Text("Pürüzlendirilmiş derzin dayanımı", "Resistance of a roughened joint"),
    verticals.fctd * web_area + friction(joint_steel, verticals.fyd, 1.0),
    among=wall.faces,
)
_smooth = Quantity(
    Text("V_r,düz", "V_r,smooth"),
    Text("Pürüzlendirilmemiş derzin dayanımı", "Resistance of a smooth joint"),
    friction(joint_steel, verticals.fyd, 0.6),
    among=wall.faces,
)
is_smooth = fact(Text("derzler düz", "the joints are smooth"), site.declares(site.construction_joints, "smooth"))
_SOURCE = Text(
    "V_e basitleştirilmiş yöntemde Denk. 17.40'tan, süneklik düzeyi sınırlı perdede 7.10'dan, öbürlerinde 7.6.6.3'ten "
    "alınır. Çok kollu perdede yalnızca yüke paralel kollar sayılır.",
    "V_e is that of Eq. 17.40 in the simplified method, of 7.10 for limited ductility, and else of 7.6.6.3. Of a "
    "group only the legs along the load count.",
)

RULES = (
    Rule(
        "TBDY-7.6.7.1",
        Text("Perdenin kesme güvenliği", "Shear strength of a wall"),
        Text(
            "V_e, A_ch (0,65 f_ctd + ρ_sh f_ywd) dayanımını ve 0,85 A_ch √f_ck (bağ kirişli perdede 0,65 A_ch √f_ck) "
            "sınırını aşmaz.",
            "V_e exceeds neither the resistance A_ch (0.65 f_ctd + ρ_sh f_ywd) nor 0.85 A_ch √f_ck, or 0.65 A_ch "
            "√f_ck if coupled.",
        ),
        [
            Check(
                "resistance",
                Text("Kesme dayanımı", "Shear resistance"),
                design_shear <= wall_resistance,
                "7.17",
                among=wall.faces,
            ),
            Check(
                "section",
                Text("Kesit boyutu için üst sınır", "Upper limit for the size of the section"),
                design_shear <= where(coupling.is_coupled, 0.65, 0.85) * web_area * sqrt(verticals.fck, "MPa"),
                "7.18",
                among=wall.faces,
            ),
        ],
        when=WALLS,
        readings=[_SOURCE],
    ),
    Rule(
        "TBDY-7.6.7.2",
        Text("İnşaat derzlerinde kesme sürtünmesi", "Shear friction at construction joints"),
        Text(
            "Temelde ve her yatay derzde V_e, f_ctd A_c + μ A_s f_yd değerini ve beton için verilen üst sınırı aşmaz.",
            "On the foundation and at each horizontal joint, V_e exceeds neither f_ctd A_c + μ A_s f_yd nor the upper "
            "limit for the concrete.",
        ),
        [
            Check(
                "friction",
                Text("Kesme sürtünmesi dayanımı", "Resistance by shear friction"),
                design_shear <= where(is_smooth, _smooth, _rough),
                "7.19",
                among=wall.faces,
            ),
            Check(
                "section",
                Text("Derz yüzeyi için üst sınır", "Upper limit for the joint's area"),
                design_shear <= minimum(0.2 * verticals.fck, Constant(3.3, "MPa") + 0.08 * verticals.fck) * web_area,
                "7.19",
                among=wall.faces,
            ),
            ask_unless_all(
                in_all(~wall.faces | (design_shear <= _smooth), DIRECTION),
                ask(
                    "roughening",
                    Text("Derzlerin pürüzlendirilmesi", "Roughening of the joints"),
                    Text(
                        "Bazı perdelerde düz derz yetmiyor. Proje, perdelerin inşaat derzlerinin en az 5 mm "
                        "pürüzlendirilmesini istiyor mu?",
                        "A smooth joint is not enough for some walls. Does the project call for the walls' "
                        "construction joints to be roughened by at least 5 mm?",
                    ),
                    when=[
                        Applies(
                            ~is_given(site.construction_joints),
                            Text(
                                "building.construction_joints ile beyan edilmiş.",
                                "Declared in building.construction_joints.",
                            ),
                        )
                    ],
                ),
            ),
        ],
        when=WALLS,
        readings=[
            Text(
                "Her katın tabanında derz olduğu kabul edilir. μ, pürüzlü derzde 1,0, düz derzde 0,6'dır (TS 500 "
                "8.1.7, ikincil kaynaklardan); f_ctd yalnız pürüzlü derzde eklenir. Derz türü verilmemişse pürüzlü "
                "alınır ve gerekiyorsa denetçiye sorulur.",
                "Each storey is taken to have a joint at its foot. μ is 1.0 if it is roughened and 0.6 if not (TS 500 "
                "8.1.7, from secondary sources), and only a roughened one adds f_ctd. An undeclared joint is taken as "
                "roughened, and the reviewer is asked where that matters.",
            ),
            _SOURCE,
            wall_bars.ASSUMED_LAYOUT,
        ],
    ),
)
