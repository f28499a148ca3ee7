"""Chapter 3 and 6.2.5: concrete and steel."""

from auditor.building import beam, foundation, site, slab, vertical
from auditor.building.site import Materials
from auditor.engine import (
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    between,
    first_of,
    interpolate,
    maximum,
    sqrt,
)
from tbdy2018 import strengths
from tbdy2018.materials import for_each_material
from ts500.base import rule

MPA = Constant(1, "MPa")
STEEL_MODULUS = Constant(200_000, "MPa")
_CLASSES = (16, 18, 20, 25, 30, 35, 40, 45, 50)
_TENSILE = (1.4, 1.5, 1.6, 1.8, 1.9, 2.1, 2.2, 2.3, 2.5)
_MODULI = (27_000, 27_500, 28_000, 30_000, 32_000, 33_000, 34_000, 36_000, 37_000)
_BEYOND = Text("TS 500 Çizelge 3.2, C50'de biter", "Table 3.2 of TS 500 ends at C50")


def _of_class(fck: Expr, values: tuple[float, ...], formula: Expr) -> Expr:
    listed = interpolate(Text("Çizelge 3.2", "Table 3.2"), fck / MPA, _CLASSES, values) * MPA
    return first_of(
        (fck > Constant(50, "MPa"), between(listed, maximum(listed, formula), _BEYOND)),
        (fck < Constant(16, "MPa"), formula),
        otherwise=listed,
    )


class Strengths:
    def __init__(self, materials: Materials, shared: strengths.Strengths | None = None) -> None:
        """`shared` has the values that TBDY's rules already name for these members."""
        shared = shared or strengths.Strengths(materials)
        self.fck, self.fcd, self.fyd = shared.fck, shared.fcd, shared.fyd
        self.is_plain = materials.steel.one_of("S220")
        self.fctk = Quantity(
            "f_ctk",
            Text("Betonun karakteristik çekme dayanımı", "Characteristic tensile strength"),
            _of_class(self.fck, _TENSILE, 0.35 * sqrt(self.fck, "MPa")),
        )
        self.fctd = Quantity(
            "f_ctd",
            Text("Betonun tasarım çekme dayanımı (TS 500)", "Design tensile strength (TS 500)"),
            self.fctk / 1.5,
        )
        self.modulus = Quantity(
            "E_c",
            Text("Betonun elastisite modülü", "Modulus of the concrete"),
            _of_class(self.fck, _MODULI, 3250 * sqrt(self.fck, "MPa") + Constant(14_000, "MPa")),
        )
        self.balanced_block, self.balanced_ratio = shared.balanced_block, shared.balanced_ratio
        self.least_ratio = Quantity(
            "ρ_min", Text("En az çekme donatısı oranı", "Least ratio of tension bars"), 0.8 * self.fctd / self.fyd
        )


of_building = Strengths(site.materials, strengths.of_building)
of_verticals = Strengths(vertical.materials, strengths.of_verticals)
of_beams = Strengths(beam.materials, strengths.of_beams)
of_slabs, of_footings = Strengths(slab.materials), Strengths(foundation.materials)
of_foundation_beams = Strengths(foundation.beam_materials)


def _within_table(materials: Materials) -> list[Check]:
    return [
        Check(
            "class",
            Text("Beton sınıfı Çizelge 3.2'de", "The concrete is in Table 3.2"),
            (materials.fck >= Constant(16, "MPa")) & (materials.fck <= Constant(50, "MPa")),
            question=Text(
                "f_ck = {fck}, TS 500'ün C16–C50 aralığının dışında. Kesit hesapları bu sınıfı kapsayan bir standarda "
                "göre yapılmış mı?",
                "f_ck = {fck} is outside C16–C50, the range of TS 500. Are the sections designed to a standard that "
                "covers this class?",
            ),
            values={"fck": materials.fck},
        )
    ]


RULES = (
    rule(
        "3.2",
        Text("Donatı çeliği", "Reinforcing steel"),
        Text(
            "f_yk, sınıfa göre 220, 420 veya 500 MPa; E_s 200 000 MPa'dır. Çekme/akma oranı TS 708'e göre deneyle "
            "belgelenir.",
            "f_yk is 220, 420 or 500 MPa by grade, and E_s is 200 000 MPa. Tests to TS 708 certify the ratio of "
            "tensile to yield strength.",
        ),
        readings=[Text("Deney belgeleri TBDY 7.2.5.3'te sorulur.", "TBDY 7.2.5.3 asks about the certificates.")],
    ),
    rule(
        "3.3.2",
        Text("Betonun çekme dayanımı", "Tensile strength of concrete"),
        Text("f_ctk, C16–C50 için Çizelge 3.2'den okunur.", "For C16 to C50, f_ctk is read from Table 3.2."),
        for_each_material(_within_table),
        defines=[of_building.fctk],
        readings=[
            Text(
                "Çizelge ile 0,35√f_ck arasında %3'e kadar fark vardır. TS 500 kurallarında çizelge, TBDY "
                "kurallarında formül kullanılır; f_ctd'ye bağlı olup sınıra %3'ten yakın bir sonuç sınırda "
                "sayılmalıdır. C50'nin üstünde değer, çizelgenin son satırı ile formül arasında bırakılır.",
                "The table and 0.35√f_ck differ by up to 3 %. The rules of TS 500 take the table and those of TBDY "
                "the formula, so a result that rests on f_ctd and is within 3 % of its limit is marginal. Above C50 "
                "the value is left open between the table's last row and the formula.",
            )
        ],
    ),
    rule(
        "3.3.3",
        Text("Betonun elastisite modülü", "Modulus of concrete"),
        Text(
            "28 günlük E_c, Çizelge 3.2'den okunur; çizelge 3250√f_ck + 14 000 bağıntısını izler.",
            "E_c at 28 days is read from Table 3.2, which follows 3250√f_ck + 14 000.",
        ),
        defines=[of_building.modulus],
    ),
    rule(
        "3.4",
        Text("Betonun kabulü", "Acceptance of concrete"),
        Text(
            "Şantiyede beton, TS 13515 Ek B1'e göre kabul edilir. Bu, projenin değil yapım denetiminin konusudur.",
            "On site, concrete is accepted by Annex B1 of TS 13515. That is for the inspection of the works, not of "
            "the design.",
        ),
    ),
    rule(
        "6.2.5",
        Text("Malzeme katsayıları", "Material factors"),
        Text(
            "Tasarım dayanımları için beton dayanımı 1,5'e, çelik dayanımı 1,15'e bölünür.",
            "Design strengths are those of concrete over 1.5 and of steel over 1.15.",
        ),
        defines=[of_building.fctd],
        readings=[
            Text(
                "Önüretimde izin verilen 1,4 ve denetimsiz beton için istenen 1,7 kullanılmaz.",
                "Neither the 1.4 allowed for precast members nor the 1.7 for uncontrolled concrete is used.",
            )
        ],
    ),
)
