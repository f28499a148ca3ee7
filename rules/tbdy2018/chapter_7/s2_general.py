"""7.1 and 7.2: scope, classes of system, materials, splices and seismic ties."""

from dataclasses import replace

from auditor.building import foundation, site
from auditor.building.site import Materials
from auditor.engine import BUILDING, Applies, Check, Constant, Rule, Text, any_of, ask, between, fact, where
from auditor.engine.bounds import Gap
from tbdy2018.chapter_7.base import DESIGNED, TS500_ANCHORAGE, question_rule, replaced_by
from tbdy2018.materials import Checks, for_each_material, uses_steel

_ONLY_STRENGTH = Text(
    "S500 yalnızca akma dayanımını belirtir; steel için çizimlerdeki sınıfı (B500A, B500B veya B500C) yazın",
    "S500 states only a yield strength; for steel, give the class on the drawings (B500A, B500B or B500C)",
)
_MAY_BE_B500C = fact(
    Text("S500 olarak verilen çelik B500C", "the steel given as S500 is B500C"),
    between(0, 1, Gap(_ONLY_STRENGTH, "building.steel")) >= 1,
)


def _least_concrete(materials: Materials) -> list[Check]:
    return [
        Check(
            "least-concrete",
            Text("En düşük beton sınıfı", "Lowest concrete class"),
            materials.fck >= Constant(25, "MPa"),
        )
    ]


def _greatest_concrete(materials: Materials) -> list[Check]:
    return [
        Check(
            "greatest-concrete",
            Text("En yüksek beton sınıfı", "Highest concrete class"),
            materials.fck <= Constant(80, "MPa"),
        )
    ]


def _steel(materials: Materials) -> list[Check]:
    is_allowed = materials.steel.one_of("B420C", "B500C", "S420")
    requirement = where(materials.steel.one_of("S500"), _MAY_BE_B500C, is_allowed)
    return [Check("steel", Text("Donatı sınıfı", "Steel class"), requirement)]


_FOUNDATIONS = (
    (foundation.materials, "footing", Text("tekil ve radye temeller", "pads and rafts")),
    (foundation.beam_materials, "foundation-beam", Text("temel kirişleri", "foundation beams")),
)
_NONE_OF_THEIR_OWN = Text(
    "Bu temeller için ayrı malzeme verilmemiş.", "These foundations have no material of their own."
)
_foundations_use_s420 = [
    where(materials.any_own, any_of(materials.steel.one_of("S420"), BUILDING), False)
    for materials, _, _ in _FOUNDATIONS
]


def _of_foundations(concrete: Checks, steel: Checks = lambda materials: []) -> list[Check]:
    return [
        replace(
            check,
            name=f"{check.name}-{kind}",
            title=Text("{title} ({name})", "{title} ({name})").format(title=check.title, name=name),
            when=[Applies(materials.any_own, _NONE_OF_THEIR_OWN)],
            among=own,
        )
        for materials, kind, name in _FOUNDATIONS
        for listed, (own,) in ((concrete, materials.own_concrete), (steel, materials.own_steel))
        for check in listed(materials)
    ]


def _definition(clause: str, title: Text, summary: Text, *readings: Text) -> Rule:
    return Rule(f"TBDY-{clause}", title, summary, readings=readings)


RULES = (
    _definition(
        "7.1.1",
        Text("Bölümün önceliği", "Precedence of the chapter"),
        Text(
            "Betonarme taşıyıcı elemanlar öncelikle bu bölüme göre boyutlandırılır ve donatılır; temeller Bölüm "
            "16'dadır.",
            "Reinforced-concrete members are sized and reinforced by this chapter first; foundations are in Chapter "
            "16.",
        ),
    ),
    _definition(
        "7.1.2",
        Text("Taşıyıcı sistem türleri", "Kinds of structural system"),
        Text(
            "Yatay yükü çerçeveler, perdeler veya ikisi birlikte taşır.",
            "Lateral load is resisted by frames, by walls, or by both.",
        ),
    ),
    Rule(
        "TBDY-7.1.3",
        Text("Kapsam", "Scope"),
        Text(
            "Bölüm, C80'e kadar betonla yerinde dökülen binalar içindir. Önüretimli binalar Bölüm 8'e, kompozit "
            "kolonlar Bölüm 9'a tabidir.",
            "The chapter is for buildings cast in place with concrete up to C80. Precast ones follow Chapter 8, "
            "composite columns Chapter 9.",
        ),
        [
            Check(
                "cast-in-place",
                Text("Yerinde dökme betonarme", "Cast in place"),
                site.construction.one_of("cast_in_place"),
                question=Text(
                    "Bina önüretimli. Burada denetlenmeyen Bölüm 8 kuralları ayrıca kontrol edildi mi?",
                    "The building is precast. Were the rules of Chapter 8, which are not audited here, checked "
                    "separately?",
                ),
            )
        ],
        when=[DESIGNED],
        readings=[Text("C80 sınırı 7.2.5.3'te denetlenir.", "The limit of C80 is checked under 7.2.5.3.")],
    ),
    _definition(
        "7.2.1.1",
        Text("Süneklik düzeyi yüksek sistemler", "High-ductility systems"),
        Text("Çerçeveler 7.3, 7.4 ve 7.5'e, perdeler 7.6'ya uyar.", "Frames follow 7.3, 7.4 and 7.5, and walls 7.6."),
    ),
    _definition(
        "7.2.1.2",
        Text("Süneklik düzeyi sınırlı sistemler", "Limited-ductility systems"),
        Text(
            "Çerçeveler 7.7, 7.8 ve 7.9'a, boşluksuz perdeler 7.10'a uyar.",
            "Frames follow 7.7, 7.8 and 7.9, and solid walls 7.10.",
        ),
    ),
    _definition(
        "7.2.1.3",
        Text("Süneklik düzeyi karma sistemler", "Mixed systems"),
        Text(
            "Süneklik düzeyi sınırlı çerçeveler, süneklik düzeyi yüksek perdelerle birlikte kullanılır.",
            "Limited-ductility frames stand together with high-ductility walls.",
        ),
    ),
    question_rule(
        "7.2.1.4",
        "system",
        Text("Süneklik düzeyinin seçimi", "Choice of the ductility level"),
        Text(
            "Hangi süneklik düzeyinin nerede kullanılabileceğini 4.3.4 belirler.",
            "4.3.4 says where each ductility level may be used.",
        ),
        Text(
            "Taşıyıcı sistem ve süneklik düzeyi, binanın DTS ve BYS değerleri için 4.3.4'e ve Tablo 4.1'e uygun mu?",
            "Do 4.3.4 and Table 4.1 allow this system and ductility level for the building's DTS and BYS?",
        ),
        [replaced_by("17.2")],
    ),
    _definition(
        "7.2.2",
        Text("İlgili standartlar", "Related standards"),
        Text(
            "TS 498, TS 500, TS 708 ve TS EN 13670 de geçerlidir; farklı oldukları yerde bu bölüm esastır.",
            "TS 498, TS 500, TS 708 and TS EN 13670 hold too; where they differ, this chapter governs.",
        ),
    ),
    Rule(
        "TBDY-7.2.3",
        Text("Etkin kesit rijitlikleri", "Effective stiffness"),
        Text(
            "Hesapta 4.5.8'deki etkin kesit rijitlikleri kullanılır.",
            "The analysis uses the effective stiffnesses of 4.5.8.",
        ),
        [
            ask(
                "stiffness",
                Text("Etkin kesit rijitlikleri", "Effective stiffness"),
                Text(
                    "Hesap raporunda depremli birleşimler için Tablo 4.2'deki etkin kesit rijitliği çarpanları "
                    "kullanılmış mı?",
                    "Does the calculation report use the factors of Table 4.2 on stiffness for the seismic "
                    "combinations?",
                ),
            )
        ],
        when=[DESIGNED, replaced_by("17.5")],
    ),
    _definition(
        "7.2.4",
        Text("Kesit hesabı", "Design of sections"),
        Text(
            "Kesitler TS 500'ün kabulleriyle hesaplanır; C50'nin üstünde gerilme dağılımı TS EN 1992-1'den alınır.",
            "Sections are designed on the assumptions of TS 500; above C50 the stress block is that of TS EN 1992-1.",
        ),
    ),
    Rule(
        "TBDY-7.2.5.1",
        Text("En düşük beton dayanımı", "Lowest concrete strength"),
        Text("C25'ten düşük dayanımlı beton kullanılamaz.", "No concrete is weaker than C25."),
        [*for_each_material(concrete=_least_concrete), *_of_foundations(_least_concrete)],
        when=[DESIGNED],
    ),
    question_rule(
        "7.2.5.2",
        "concreting",
        Text("Betonun üretimi ve yerleştirilmesi", "Making and placing the concrete"),
        Text(
            "Beton nitelik denetimli, bakımı yapılmış ve vibratörle yerleştirilmiş veya kendiliğinden yerleşen "
            "betondur.",
            "Concrete is quality-controlled, cured, and vibrated or self-compacting.",
        ),
        Text(
            "Proje notları nitelik denetimli, bakımı yapılan ve vibratörle yerleştirilen (veya kendiliğinden "
            "yerleşen) beton istiyor mu?",
            "Do the project's notes call for quality-controlled concrete that is cured, and vibrated or "
            "self-compacting?",
        ),
    ),
    Rule(
        "TBDY-7.2.5.3",
        Text("Beton ve donatı sınıfları", "Classes of concrete and steel"),
        Text(
            "Beton en çok C80, donatı nervürlü B420C veya B500C'dir. S420 ancak ek koşullarla kullanılabilir.",
            "Concrete is at most C80, and steel ribbed B420C or B500C. S420 is allowed on further conditions.",
        ),
        [
            *for_each_material(concrete=_greatest_concrete, steel=_steel),
            *_of_foundations(_greatest_concrete, _steel),
            ask(
                "s420",
                Text("S420 için ek koşullar", "Conditions on S420"),
                Text(
                    "S420 donatı için çekme/akma dayanımı oranının 1,35'ten küçük, eşdeğer karbon oranının en çok "
                    "%0,55 olması şart koşulmuş mu?",
                    "Is S420 steel specified with a ratio of tensile to yield strength under 1.35, and a carbon "
                    "equivalent of at most 0.55 %?",
                ),
                when=[
                    Applies(
                        uses_steel("S420") | _foundations_use_s420[0] | _foundations_use_s420[1],
                        Text("S420 kullanılmıyor.", "No S420 is used."),
                    )
                ],
            ),
        ],
        when=[DESIGNED],
    ),
    _definition(
        "7.2.6",
        Text("Kenetlenme boyu", "Anchorage length"),
        Text(
            "Bu bölüm başka bir değer vermedikçe kenetlenme boyları TS 500'den alınır.",
            "Anchorage lengths come from TS 500 unless this chapter gives another.",
        ),
        TS500_ANCHORAGE,
    ),
    question_rule(
        "7.2.7.1",
        "welded-splices",
        Text("Kaynaklı ekler", "Welded splices"),
        Text(
            "Küt kaynak yasaktır; bindirmeli kaynağı sertifikalı kaynakçı, karbon eşdeğeri en çok %0,50 olan çelikte "
            "yapar.",
            "Butt welds are forbidden; lap welds need certified welders and a carbon equivalent of at most 0.50 %.",
        ),
        Text(
            "Kaynaklı ek varsa bindirmeli mi (küt değil), sertifikalı kaynakçı ve en çok %0,50 karbon eşdeğeri şart "
            "koşulmuş mu?",
            "If bars are welded, are the welds lapped and not butted, with certified welders and a carbon equivalent "
            "of at most 0.50 % specified?",
        ),
    ),
    question_rule(
        "7.2.7.2",
        "splice-tests",
        Text("Kaynaklı ve manşonlu eklerin belgelenmesi", "Proof for welded splices and couplers"),
        Text(
            "Ekin tekrarlı yük altındaki davranışı belgelenir; kopma dayanımı çubuğunkinden düşük olamaz.",
            "A splice's behaviour under cyclic load is documented, and it is no weaker than the bar.",
        ),
        Text(
            "Kaynaklı veya manşonlu ek varsa, Ek 8A'ya göre belgelenmiş ve kopma dayanımı çubuğunkine en az eşit mi?",
            "If there are welded splices or couplers, are they documented by Annex 8A, and at least as strong as the "
            "bar?",
        ),
    ),
    question_rule(
        "7.2.7.3",
        "welded-ties",
        Text("Enine donatının kaynaklanmaması", "No welded ties"),
        Text("Enine donatı boyuna donatıya kaynaklanamaz.", "Ties are never welded to longitudinal bars."),
        Text(
            "Detaylarda etriye ve çirozlar boyuna donatıya kaynaksız bağlanmış mı?",
            "In the details, are ties and crossties fixed to the bars without welding?",
        ),
    ),
    question_rule(
        "7.2.7.4",
        "welded-fittings",
        Text("Donatıya kaynakla bağlantı yapılmaması", "Nothing is welded to the bars"),
        Text(
            "Kasa, dübel, plaka, tesisat ve makineler donatıya kaynaklanamaz.",
            "Door frames, dowels, plates, services and machines are never welded to the bars.",
        ),
        Text(
            "Detaylarda kasa, plaka ve tesisat bağlantıları donatıya kaynaksız çözülmüş mü?",
            "In the details, are frames, plates and services fixed without welding to the bars?",
        ),
    ),
    question_rule(
        "7.2.7.5",
        "post-installed-bars",
        Text("Filiz ekimi", "Post-installed bars"),
        Text(
            "Filiz ekimi ve donatı ekleri uluslararası geçerli düzenlemelere göre yapılır.",
            "Post-installed bars and splices follow internationally accepted standards.",
        ),
        Text(
            "Filiz ekimi varsa uluslararası geçerli bir standarda göre tasarlanmış mı?",
            "If bars are post-installed, are they designed to an internationally accepted standard?",
        ),
    ),
    _definition(
        "7.2.8",
        Text("Özel deprem etriyeleri ve çirozları", "Seismic ties and crossties"),
        Text(
            "Her süneklik düzeyinde kolon, birleşim, perde uç bölgesi ve kiriş sarılma bölgesi enine donatısı 7.2.8.1 "
            "ve 7.2.8.2'ye uyar.",
            "At every ductility level, the ties of columns, joints, boundary zones and the end zones of beams follow "
            "7.2.8.1 and 7.2.8.2.",
        ),
    ),
    question_rule(
        "7.2.8.1",
        "hooks",
        Text("Özel deprem etriyesi ve çirozu: kancalar", "Seismic ties and crossties: hooks"),
        Text(
            "Etriyenin iki ucu 135° kancalıdır. Çirozun bir ucu, şaşırtmalı olmak koşuluyla 90° olabilir.",
            "A tie has 135° hooks at both ends. One end of a crosstie may have 90°, if the ends alternate.",
        ),
        Text(
            "Kolon, birleşim, perde uç bölgesi ve kiriş sarılma bölgelerinde kancalar 135°, iç büküm çapı en az 5φ, "
            "düz boy en az 6φ ve 80 mm mi; çirozların 90° uçları yatayda ve düşeyde şaşırtmalı mı?",
            "In columns, joints, boundary zones and the end zones of beams, are the hooks 135° with an inner bend of "
            "at least 5φ and a tail of at least 6φ and 80 mm, and do the 90° ends of crossties alternate both ways?",
        ),
    ),
    question_rule(
        "7.2.8.2",
        "grip",
        Text("Özel deprem etriyesi ve çirozu: yerleşim", "Seismic ties and crossties: placing"),
        Text(
            "Etriye boyuna donatıyı dıştan sarar. Çiroz, etriyeyle aynı çap ve aralıktadır ve onu da kavrar.",
            "A tie encloses the bars. A crosstie has the ties' diameter and spacing, and grips them too.",
        ),
        Text(
            "Etriyeler boyuna donatıyı dıştan sarıp aynı çubukta kapanıyor mu; çirozlar etriyeyle aynı çap ve "
            "aralıkta olup iki uçta hem çubuğu hem etriyeyi kavrıyor mu?",
            "Do the ties enclose the bars and close on one bar, and do the crossties have the same diameter and "
            "spacing and grip both a bar and the tie at each end?",
        ),
    ),
)
