"""17.2.17 to 17.2.19: materials, anchorage and the critical height of walls."""

from dataclasses import replace
from functools import reduce
from operator import or_

from auditor.building import beam, site, slab, storey, vertical, wall
from auditor.building.site import Materials
from auditor.engine import (
    ALWAYS,
    Applies,
    Check,
    Constant,
    Quantity,
    Rule,
    Text,
    at,
    fact,
    maximum,
    minimum,
)
from tbdy2018.chapter_17 import base


def _material_checks(materials: Materials, suffix: str = "") -> list[Check]:
    """For members, only where they have a material of their own."""
    concrete, steel = (reduce(or_, own) if own else ALWAYS for own in (materials.own_concrete, materials.own_steel))
    fck = materials.fck
    return [
        Check(
            f"least-concrete{suffix}",
            Text("En düşük beton sınıfı", "Lowest concrete class"),
            fck >= Constant(25, "MPa"),
            among=concrete,
        ),
        Check(
            f"greatest-concrete{suffix}",
            Text("En yüksek beton sınıfı", "Highest concrete class"),
            fck <= Constant(50, "MPa"),
            among=concrete,
        ),
        Check(
            f"steel{suffix}", Text("Donatı sınıfı", "Steel class"), materials.steel.one_of("B420C", "S420"), among=steel
        ),
    ]


def _member_material_checks(materials: Materials, kind: str, name: Text) -> list[Check]:
    own = Applies(
        materials.any_own,
        Text("Bu elemanlar için ayrı malzeme verilmemiş.", "These members have no material of their own."),
    )
    titled = Text("{title} ({name})", "{title} ({name})")
    return [
        replace(check, title=titled.format(title=check.title, name=name), when=[own])
        for check in _material_checks(materials, f"-{kind}")
    ]


_critical_height = Quantity(
    "H_cr",
    Text("Kritik perde yüksekliği (7.6.2.2)", "Critical wall height (7.6.2.2)"),
    minimum(2 * wall.length, maximum(wall.length, base.wall_height / 6)),
)
_is_over_basement = at(storey.is_basement, storey.below, False)
_is_critical = fact(
    Text("kritik perde yüksekliği içinde", "within the critical height"),
    ~base.is_above_base | _is_over_basement | (base.elevation - storey.height < _critical_height),
)
_SLENDER = Applies(
    base.wall_height / wall.length > 2,
    Text(
        "H_w/ℓ_w ≤ 2 olan perdede uç bölgesi gerekmez (7.6.2.1).",
        "A wall with H_w/ℓ_w ≤ 2 needs no boundary zones (7.6.2.1).",
    ),
)
_critical_zone = wall.boundary_length >= maximum(0.2 * wall.length, 2 * wall.thickness)

RULES = (
    Rule(
        "TBDY-17.2.17",
        Text("Malzeme", "Materials"),
        Text(
            "Beton C25 ile C50 arasında, donatı B420C veya S420 olmalıdır.",
            "Concrete is C25 to C50, and steel B420C or S420.",
        ),
        [
            *_material_checks(site.materials),
            *_member_material_checks(vertical.materials, "vertical", Text("kolon ve perdeler", "columns and walls")),
            *_member_material_checks(beam.materials, "beam", Text("kirişler", "beams")),
            *_member_material_checks(slab.materials, "slab", Text("döşemeler", "slabs")),
        ],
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
                when=[_SLENDER],
                among=_is_critical & ~wall.is_group,
            ),
            Check(
                "critical-zone-of-leg",
                Text("Kritik katlarda perde kolunun uç bölgesi", "Boundary zones of a leg in the critical storeys"),
                _critical_zone,
                when=[_SLENDER],
                among=_is_critical & wall.is_group,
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
