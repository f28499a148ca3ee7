"""Design strengths, the balanced ratio and shear resistance, which TBDY takes from TS 500 (6.2.5, 7.1, 8.1)."""

from math import pi

from auditor.building import beam, site, vertical
from auditor.building.site import Materials
from auditor.engine import Constant, Expr, Quantity, Text, maximum, minimum, sqrt


class Strengths:
    def __init__(self, materials: Materials) -> None:
        self.fck = materials.fck
        self.fcd = Quantity("f_cd", Text("Betonun tasarım basınç dayanımı", "Design concrete strength"), self.fck / 1.5)
        self.fctd = Quantity(
            "f_ctd",
            Text("Betonun tasarım çekme dayanımı", "Design tensile strength"),
            0.35 * sqrt(self.fck, "MPa") / 1.5,
        )
        self.fyd = Quantity(
            "f_yd", Text("Donatının tasarım akma dayanımı", "Design yield strength"), materials.fyk / 1.15
        )
        k1 = Quantity(
            "k_1",
            Text("Basınç bloğu derinliği katsayısı", "Depth factor of the stress block"),
            minimum(maximum(0.85 - 0.006 * (self.fck / Constant(1, "MPa") - 25), 0.70), 0.85),
        )
        self.balanced_block = Quantity(
            "a_b/d",
            Text("Dengeli durumda basınç bloğunun derinliği", "Depth of the stress block at balance"),
            k1 * Constant(600, "MPa") / (Constant(600, "MPa") + self.fyd),
        )
        self.balanced_ratio = Quantity(
            "ρ_b",
            Text("Dikdörtgen kesitte dengeli donatı oranı", "Balanced ratio of a rectangle"),
            0.85 * self.fcd / self.fyd * self.balanced_block,
        )

    def concrete_shear(self, width: Expr, depth: Expr) -> Expr:
        """0.8 V_cr, without axial force."""
        return 0.52 * self.fctd * width * depth

    def crushing_limit(self, area: Expr) -> Expr:
        """TBDY Eq. 7.7, 7.10 and 7.18."""
        return 0.85 * area * sqrt(self.fck, "MPa")


of_building, of_verticals, of_beams = map(Strengths, (site.materials, vertical.materials, beam.materials))


def bar_area(diameter: Expr) -> Expr:
    return pi * diameter**2 / 4


TS500_SHEAR = Text(
    "Kesme dayanımı TS 500:2000 madde 8.1'e göredir (V_c = 0,8 V_cr = 0,52 f_ctd b d). "
    "TS 500'ün formülleri standardın kendisinden değil, ikincil kaynaklardan alınmıştır.",
    "Shear resistance follows TS 500:2000, 8.1 (V_c = 0.8 V_cr = 0.52 f_ctd b d). "
    "The formulas of TS 500 come from secondary sources, not from the standard itself.",
)
