"""17.2.17 to 17.2.19: materials, anchorage and the critical height of walls."""

from auditor.building import site, wall
from auditor.building.site import Materials
from auditor.engine import (
    Check,
    Constant,
    Rule,
    Text,
    maximum,
)
from tbdy2018.chapter_17 import base
from tbdy2018.materials import for_each_material
from tbdy2018.wall_heights import SLENDER, is_critical


def _concrete(materials: Materials) -> list[Check]:
    return [
        Check(
            "least-concrete",
            Text("En düşük beton sınıfı", "Lowest concrete class"),
            materials.fck >= Constant(25, "MPa"),
        ),
        Check(
            "greatest-concrete",
            Text("En yüksek beton sınıfı", "Highest concrete class"),
            materials.fck <= Constant(50, "MPa"),
        ),
    ]


def _steel(materials: Materials) -> list[Check]:
    return [Check("steel", Text("Donatı sınıfı", "Steel class"), materials.steel.one_of("B420C", "S420"))]


_critical_zone = wall.boundary_length >= maximum(0.2 * wall.length, 2 * wall.thickness)

RULES = (
    Rule(
        "TBDY-17.2.17",
        Text("Malzeme", "Materials"),
        Text(
            "Beton C25 ile C50 arasında, donatı B420C veya S420 olmalıdır.",
            "Concrete is C25 to C50, and steel B420C or S420.",
        ),
        for_each_material(_concrete, _steel),
        when=[base.SIMPLIFIED],
    ),
    Rule(
        "TBDY-17.2.18",
        Text("Kenetlenme ve bindirme boyları", "Anchorage and laps"),
        Text(
            "Boyuna donatıda düz kenetlenme ve bindirme en az 50φ, 90° kancalı kenetlenme en az 25φ boyundadır.",
            "Longitudinal bars are anchored and lapped over at least 50φ, or anchored over 25φ with a 90° hook.",
        ),
        [
            Check("anchorage", Text("Düz kenetlenme boyu", "Straight anchorage"), site.anchorage >= 50),
            Check("lap", Text("Bindirme boyu", "Lap length"), site.lap >= 50),
            Check("hook", Text("Kancalı kenetlenme boyu", "Hooked anchorage"), site.hook >= 25),
        ],
        when=[base.SIMPLIFIED],
    ),
    Rule(
        "TBDY-17.2.19",
        Text("Kritik perde yüksekliği", "Critical wall height"),
        Text(
            "Kritik perde yüksekliği temelden başlayarak en az bir kat, bodrumu iki veya daha çok kenardan perdeli "
            "binada en az iki kat sürer.",
            "The critical height runs for at least one storey above the foundation, and two where the basement is "
            "walled on two sides or more.",
        ),
        [
            Check(
                "critical-zone",
                Text("Kritik katlarda uç bölgesi", "Boundary zones in the critical storeys"),
                _critical_zone,
                when=[SLENDER],
                among=is_critical & ~wall.is_group,
            ),
            Check(
                "critical-zone-of-leg",
                Text("Kritik katlarda perde kolunun uç bölgesi", "Boundary zones of a leg in the critical storeys"),
                _critical_zone,
                when=[SLENDER],
                among=is_critical & wall.is_group,
                question=Text(
                    "Bu kolun uç bölgeleri, birleştiği kolun içinde 7.6.2.4'e göre kritik yüksekliğe uygun "
                    "düzenlenmiş mi?",
                    "Are this leg's boundary zones laid out for the critical height inside the crossing leg, by "
                    "7.6.2.4?",
                ),
            ),
        ],
        when=[base.SIMPLIFIED, base.WITH_WALLS],
        readings=[
            Text(
                "Bu madde ile 7.6.2.2'den büyük olanı geçerlidir; bir kısmı H_cr içinde kalan kat kritiktir. Kritik "
                "yüksekliğin o katta sürdüğü, uç bölgesinin 7.6.2.3'teki uzunlukta olmasından anlaşılır.",
                "The larger of this clause and 7.6.2.2 governs, and a storey is critical if any of it lies within "
                "H_cr. That the critical height reaches a storey is seen from boundary zones of the length that "
                "7.6.2.3 asks there.",
            ),
            Text(
                "İki kat koşulu, kaç kenarı perdeli olursa olsun her bodrumlu binaya uygulanır.",
                "The two storeys hold for every building with a basement, however many of its sides are walled.",
            ),
        ],
    ),
)
