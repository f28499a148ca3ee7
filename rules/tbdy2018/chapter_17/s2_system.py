"""17.2.1 to 17.2.3 and 17.2.10 to 17.2.19: structural system, floors, foundation, basement and materials."""

from dataclasses import replace
from functools import reduce
from operator import or_

from auditor.building import beam, beam_end, column, site, slab, storey, vertical, wall
from auditor.building.site import Materials
from auditor.engine import (
    ALWAYS,
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    at,
    by,
    count,
    every,
    fact,
    has,
    is_given,
    maximum,
    minimum,
    pick,
    where,
)
from tbdy2018.chapter_3 import design_class
from tbdy2018.chapter_17 import base

_walls = Quantity(
    Text("n_perde", "n_walls"),
    Text("Bodrum üstündeki katlarda perde sayısı", "Walls in the storeys above the basement"),
    count(~storey.is_basement & every(wall.WALL), BUILDING),
)
_columns = Quantity(
    Text("n_kolon", "n_columns"),
    Text("Bütün katlardaki kolon sayısı", "Columns in all storeys"),
    count(every(column.COLUMN), BUILDING),
)

_is_ribbed = slab.kind.one_of("ribbed")
_collects = any_of(has(beam_end.wall_in_line), beam.SPAN)
_ribs_run_along = by(DIRECTION, slab.rib_direction.one_of("x"), slab.rib_direction.one_of("y")) & at(
    beam.is_along, slab.beam
)
_ribs_follow_beam = fact(
    Text("dişler kirişe paralel", "the ribs run along the beam"),
    pick(_ribs_run_along, DIRECTION, "x") | pick(_ribs_run_along, DIRECTION, "y"),
)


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
_is_over_walled_basement = (
    ~storey.is_basement & at(storey.is_basement, storey.below, False) & (site.basement_wall_sides >= 2)
)
_is_critical = fact(
    Text("kritik perde yüksekliği içinde", "within the critical height"),
    ~base.is_above_base | _is_over_walled_basement | (base.elevation - storey.height < _critical_height),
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
        "TBDY-17.2.1",
        Text("Taşıyıcı sistem", "Structural system"),
        Text(
            "Yatay yükleri süneklik düzeyi yüksek çerçeveler, tek başına veya süneklik düzeyi yüksek boşluksuz "
            "perdelerle birlikte taşır.",
            "High-ductility frames carry the lateral load, alone or with high-ductility solid walls.",
        ),
        [
            Check("ductility", Text("Süneklik düzeyi yüksek", "High ductility"), site.ductility.one_of("high")),
            Check(
                "system",
                Text("Çerçeve veya perde + çerçeve", "Frames, or walls with frames"),
                site.system.one_of("frame", "wall_frame"),
            ),
            Check(
                "members",
                Text("Beyan edilen sistem elemanlarla uyuşuyor", "The members agree with the declared system"),
                where(site.system.one_of("frame"), _walls.equals(0), _walls >= 1) & (_columns >= 1),
            ),
            Check(
                "solid-walls",
                Text("Perdeler boşluksuz", "The walls are solid"),
                site.coupled_walls.one_of("no"),
                when=[
                    base.WITH_WALLS,
                    Applies(is_given(site.coupled_walls), Text("Denetçiye soruldu.", "Put to the reviewer.")),
                ],
            ),
            ask(
                "solid-walls-on-drawings",
                Text("Perdeler boşluksuz (çizimlerden)", "The walls are solid (from the drawings)"),
                Text(
                    "Kalıp planlarında bütün perdeler boşluksuz (bağ kirişsiz) mu?",
                    "Are all walls on the formwork plans solid, without coupling beams?",
                ),
                when=[
                    base.WITH_WALLS,
                    Applies(
                        ~is_given(site.coupled_walls),
                        Text("building.coupled_walls ile beyan edilmiş.", "Declared in building.coupled_walls."),
                    ),
                ],
            ),
        ],
        when=[base.SIMPLIFIED],
        readings=[
            Text(
                "Uzunluğu kalınlığının en az 6 katı olan eleman, hangi tabloda verilirse verilsin perdedir (4.5.3.2, "
                "4.5.3.3). Hangi denklemlerin uygulanacağını beyan değil, mevcut elemanlar belirler.",
                "A member at least 6 times as long as it is thick is a wall, whichever table lists it (4.5.3.2, "
                "4.5.3.3). The members present, not the declaration, decide which equations apply.",
            )
        ],
    ),
    Rule(
        "TBDY-17.2.2",
        Text("Bölüm 7 ve diğer standartlarla ilişki", "Relation to Chapter 7 and the standards"),
        Text(
            "Bölüm 17 yalnızca kesit ve donatıyı belirler; geri kalan her konuda Bölüm 7 ve TS 500 geçerlidir. Göreli "
            "kat ötelemesi kontrolü gerekmez.",
            "Chapter 17 settles only sections and bars; Chapter 7 and TS 500 govern all the rest. No drift check is "
            "needed.",
        ),
    ),
    Rule(
        "TBDY-17.2.3",
        Text("Dolgu duvarlarda esnek derz", "Flexible joints at infill walls"),
        Text(
            "Perdesiz binada gevrek dolgu duvarlar ve cephe elemanları çerçeveden esnek derz veya bağlantıyla ayrılır.",
            "Without walls, brittle infill and cladding are separated from the frame by flexible joints or "
            "connections.",
        ),
        [Check("flexible-joints", Text("Esnek derz", "Flexible joints"), site.infill_joints.one_of("flexible"))],
        when=[base.SIMPLIFIED, base.FRAMES_ONLY],
    ),
    Rule(
        "TBDY-17.2.10",
        Text("Döşemeler", "Floors"),
        Text(
            "Kirişli plak en az 150 mm, dişli döşemenin plağı en az 70 mm kalınlıktadır. Dişler, perdelere yük "
            "aktaran kirişlere dik uzanır; kolon ve perdeler arasındaki kirişler süneklik düzeyi yüksek olarak "
            "düzenlenir.",
            "A solid slab is at least 150 mm thick, the topping of a ribbed one 70 mm. Ribs run across the beams that "
            "deliver load to walls, and the beams between supports are detailed for high ductility.",
        ),
        [
            Check(
                "on-beams",
                Text("Kirişli veya dişli döşeme", "A slab on beams, or a ribbed one"),
                slab.kind.one_of("solid", "ribbed", "cantilever"),
            ),
            Check(
                "thickness",
                Text("Plak kalınlığı", "Slab thickness"),
                slab.thickness >= Constant(150, "mm"),
                among=slab.kind.one_of("solid", "cantilever"),
            ),
            Check(
                "topping",
                Text("Dişli döşemede plak kalınlığı", "Topping"),
                slab.topping >= Constant(70, "mm"),
                among=_is_ribbed,
            ),
            Check(
                "rib-direction",
                Text("Dişler aktarma kirişine dik", "Ribs across the collector beam"),
                ~_ribs_follow_beam,
                among=_is_ribbed & at(_collects, slab.beam),
            ),
            ask(
                "ductile-beams",
                Text("Dişli döşemede çerçeve kirişleri", "Frame beams of a ribbed floor"),
                Text(
                    "Dişli döşemelerde kolon ve perdeler arasındaki kirişler süneklik düzeyi yüksek çerçeve kirişi "
                    "olarak (7.4) donatılmış mı?",
                    "In the ribbed floors, are the beams between columns and walls detailed as high-ductility frame "
                    "beams (7.4)?",
                ),
                when=[
                    Applies(
                        any_of(_is_ribbed, BUILDING),
                        Text("Binada dişli döşeme yok.", "The building has no ribbed floor."),
                    )
                ],
            ),
        ],
        when=[base.SIMPLIFIED],
        readings=[
            Text(
                "Bölümde kirişsiz döşemeye yer verilmediğinden kirişsiz döşeme ihlal sayılır. 150 mm sınırı konsol "
                "plaklara da uygulanır.",
                "The chapter offers no flat slab, so one is a violation. The 150 mm hold for cantilever slabs too.",
            )
        ],
    ),
    Rule(
        "TBDY-17.2.11",
        Text("Temel türü", "Kind of foundation"),
        Text(
            "Çerçeveli binada radye veya sürekli temel, perdeli binada radye temel yapılır.",
            "Frames stand on a raft or on strips; walls with frames on a raft.",
        ),
        [
            Check(
                "foundation",
                Text("Temel türü", "Kind of foundation"),
                where(wall.building_has_walls, site.foundation.one_of("raft"), site.foundation.one_of("raft", "strip")),
            )
        ],
        when=[base.SIMPLIFIED],
    ),
    Rule(
        "TBDY-17.2.12",
        Text("Yük birleşimleri", "Load combinations"),
        Text(
            "Depremli birleşimler G + Q + 0,2S ± E ve 0,9G ± E'dir. Düşey deprem ve doğrultu birleştirmesi "
            "kullanılmaz.",
            "The seismic combinations are G + Q + 0.2S ± E and 0.9G ± E, with no vertical earthquake and no "
            "combination of directions.",
        ),
        when=[base.SIMPLIFIED],
        defines=[base.dead_factor, base.live_factor, base.earthquake_factor, base.q],
        readings=[
            base.ROOF,
            Text(
                "Bunlara ek olarak 1,4G + 1,6Q da denetlenir; çatıda Q, 0,2S'yi içerir.",
                "1.4G + 1.6Q is checked as well; on the roof its Q includes 0.2S.",
            ),
        ],
    ),
    Rule(
        "TBDY-17.2.13",
        Text("DTS 1 ve 2'de perde zorunluluğu", "Walls are compulsory in DTS 1 and 2"),
        Text(
            "DTS 1 ve 2'de boşluksuz perde kullanılır. Deprem yükünün tamamını perdeler, ayrıca üçte birini "
            "çerçeveler karşılar.",
            "DTS 1 and 2 need solid walls. The walls then take all the earthquake load, and the frames a further "
            "third.",
        ),
        [Check("walls", Text("Perde bulunması", "Walls are present"), _walls >= 1)],
        when=[base.SIMPLIFIED, Applies(design_class <= 2, Text("DTS 3 veya 4.", "The design class is DTS 3 or 4."))],
    ),
    Rule(
        "TBDY-17.2.14",
        Text("İki kenarı perdeli bodrum", "A basement walled on two sides"),
        Text(
            "Bodrum, hesapta zemin kat sayılır; deprem iç kuvvetleri bir üst kat için de geçerlidir.",
            "The basement is analysed as the ground storey, and its earthquake forces also hold for the storey above "
            "it.",
        ),
        readings=[
            Text(
                "Üst kattaki eleman, kendi iç kuvveti ile altındaki elemanınkinin büyüğünü alır. İkiden az kenarı "
                "perdeli bodrum sıradan bir kattır.",
                "A member of the storey above takes the larger of its own force and that of the member below. A "
                "basement walled on fewer sides is an ordinary storey.",
            )
        ],
    ),
    Rule(
        "TBDY-17.2.15",
        Text("Üç veya dört kenarı perdeli bodrum", "A basement walled on three or four sides"),
        Text(
            "Hesap bodrumun üstünden başlar; zemin katın deprem iç kuvvetleri bodrum için de geçerlidir.",
            "The analysis starts above the basement, and the ground storey's earthquake forces also hold for the "
            "basement.",
        ),
        readings=[
            Text(
                "Bodrumdaki eleman, üzerine oturan elemanın iç kuvvetini alır.",
                "A member of the basement takes the force of the member that stands on it.",
            )
        ],
    ),
    Rule(
        "TBDY-17.2.16",
        Text("Dengelenmemiş zemin itkisi", "Unbalanced earth pressure"),
        Text(
            "Yöntem zemin itkisini içermez; dengelenmemiş itkinin temele ulaştığı ayrıca gösterilir.",
            "The method leaves out earth pressure; that an unbalanced one reaches the foundation is shown separately.",
        ),
        [
            ask(
                "earth-pressure",
                Text("Zemin itkisinin temele aktarılması", "Earth pressure reaches the foundation"),
                Text(
                    "Bodrumdaki zemin itkileri dengeli mi, değilse temele güvenle aktarıldığı hesap raporunda "
                    "gösterilmiş mi?",
                    "Is the earth pressure on the basement balanced, or else does the calculation report show that it "
                    "safely reaches the foundation?",
                ),
            )
        ],
        when=[base.SIMPLIFIED, base.WITH_BASEMENT],
    ),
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
            )
        ],
    ),
)
