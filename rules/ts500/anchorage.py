"""9.1 to 9.4: anchorage, splices, hooks and bends."""

from auditor.building import beam, beam_end, column, foundation, site, slab, vertical, wall_bars
from auditor.engine import (
    BUILDING,
    Check,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    ask,
    ceiling,
    given_or_asked,
    highest,
    is_given,
    maximum,
    minimum,
    where,
)
from tbdy2018.chapter_7.base import WITH_COLUMNS, replaced_by
from ts500.base import doubt, rule
from ts500.materials import Strengths, of_beams, of_building, of_footings, of_foundation_beams, of_slabs, of_verticals


def in_diameters(strengths: Strengths, bar: Expr | None = None) -> Expr:
    """ℓ_b/φ of Eq. 9.1, in good bond."""
    basic = maximum(0.12 * strengths.fyd / strengths.fctd, 20) * where(strengths.is_plain, 2, 1)
    if bar is None:
        return basic
    return basic * maximum(100 / (132 - minimum(bar / Constant(1, "mm"), 40)), 1)


_beam_bar = maximum(beam_end.top_bar, beam_end.bottom_bar, beam.mid_top_bar, beam.mid_bottom_bar)
_of_columns = Quantity(
    Text("ℓ_b/φ,kolon", "ℓ_b/φ,col"),
    Text("Kolonların gerektirdiği kenetlenme boyu / donatı çapı", "Anchorage that the columns need, over bar diameter"),
    highest(in_diameters(of_verticals, column.largest_bar), BUILDING),
)
_basic = Quantity(
    "ℓ_b/φ",
    Text(
        "Binada gereken en büyük kenetlenme boyu / donatı çapı",
        "Longest anchorage that the building needs, over bar diameter",
    ),
    maximum(
        in_diameters(of_building),
        _of_columns,
        highest(in_diameters(of_verticals, wall_bars.largest_zone_bar), BUILDING),
        highest(in_diameters(of_beams, _beam_bar), BUILDING, beam_end.is_held),
        *(
            where(materials.any_own, highest(in_diameters(strengths), BUILDING), 0)
            for materials, strengths in (
                (vertical.materials, of_verticals),
                (slab.materials, of_slabs),
                (foundation.materials, of_footings),
                (foundation.beam_materials, of_foundation_beams),
            )
        ),
    ),
    equation="9.1",
)
_largest = maximum(
    highest(column.largest_bar, BUILDING),
    highest(wall_bars.largest_zone_bar, BUILDING),
    highest(_beam_bar, BUILDING, beam_end.is_held),
)


def _question(clause: str, name: str, title: Text, summary: Text, question: Text) -> Rule:
    return rule(clause, title, summary, [ask(name, title, question)])


def _declared(name: str, title: Text, declared: Quantity, least: Expr, question: Text) -> list[Check]:
    return given_or_asked(
        is_given(declared),
        [Check(name, title, declared >= least)],
        ask(f"{name}-on-drawings", title, question, length=ceiling(least)),
    )


RULES = (
    rule(
        "9.1.1",
        Text("Donatının konumu", "Position of a bar"),
        Text(
            "Betonlamada dik duran, kesitin alt yarısında veya üst yüzden 300 mm'den derinde olan çubuk Konum II'de, "
            "öbürleri Konum I'dedir.",
            "A bar that is steep at casting, in the lower half, or over 300 mm below the top is in Position II, and "
            "any other in Position I.",
        ),
    ),
    rule(
        "9.1.2.1",
        Text("Düz kenetlenme", "Straight anchorage"),
        Text(
            "ℓ_b = 0,12 (f_yd/f_ctd) φ ≥ 20φ'dir; düz yüzeyli çubukta 2, Konum I'de 1,4, örtü φ'den veya aralık "
            "1,5φ'den azsa 1,2 katı alınır. Ø32'den kalın çubukta artırılır.",
            "ℓ_b is 0.12 (f_yd/f_ctd) φ and at least 20φ. It doubles for a plain bar, and takes 1.4 in Position I and "
            "1.2 with cover under φ or gaps under 1.5φ. It grows for bars over Ø32.",
        ),
        [
            *_declared(
                "length",
                Text("Kenetlenme boyu", "Anchorage length"),
                site.anchorage,
                _basic,
                Text(
                    "Çizimlerde düz kenetlenme boyu en az {length} φ mi?",
                    "On the drawings, is a straight anchorage at least {length} φ long?",
                ),
            ),
            doubt(
                "increases",
                Text("Üst donatıda ve sık donatıda kenetlenme", "Anchorage of top bars and of close bars"),
                Text(
                    "Üst donatı (Konum I) en az {top} φ kenetlenmiş; örtüsü φ'den veya aralığı 1,5φ'den az çubuklarda "
                    "boy ayrıca 1,2 katına çıkarılmış; düz yüzeyli çubuklar kancalı mı?",
                    "Are top bars (Position I) anchored for at least {top} φ, with a further 1.2 times where cover is "
                    "under φ or gaps under 1.5φ, and are plain bars hooked?",
                ),
                ~(is_given(site.anchorage) & (site.anchorage >= 1.4 * 1.2 * _basic) & ~of_building.is_plain),
                top=ceiling(1.4 * _basic),
            ),
        ],
        defines=[_basic],
        readings=[
            Text(
                "Beyan edilen tek boy, binadaki en elverişsiz malzeme ve çapla karşılaştırılır. Fazla donatı "
                "azaltması yapılmaz; süneklik düzeyi yüksek elemanlarda zaten yasaktır.",
                "The one declared length is compared with the building's worst material and diameter. No relief is "
                "given for surplus steel, which members of high ductility may not have anyway.",
            )
        ],
    ),
    rule(
        "9.1.2.2",
        Text("Kancalı kenetlenme", "Hooked anchorage"),
        Text(
            "Standart kanca veya fiyongla boy 0,75ℓ_b'ye iner.",
            "A standard hook or loop shortens the length to 0.75ℓ_b.",
        ),
        [
            *_declared(
                "length",
                Text("Kancalı kenetlenme boyu", "Hooked anchorage length"),
                site.hook,
                0.75 * _basic,
                Text(
                    "Çizimlerde kancalı kenetlenme boyu en az {length} φ mi?",
                    "On the drawings, is a hooked anchorage at least {length} φ long?",
                ),
            ),
            doubt(
                "increases",
                Text(
                    "Üst donatıda ve sık donatıda kancalı kenetlenme", "Hooked anchorage of top bars and of close bars"
                ),
                Text(
                    "Kancalı üst donatı (Konum I) en az {top} φ kenetlenmiş; örtüsü φ'den veya aralığı 1,5φ'den az "
                    "çubuklarda boy ayrıca 1,2 katına çıkarılmış mı?",
                    "Are hooked top bars (Position I) anchored for at least {top} φ, with a further 1.2 times where "
                    "cover is under φ or gaps under 1.5φ?",
                ),
                ~(is_given(site.hook) & (site.hook >= 0.75 * 1.4 * 1.2 * _basic)),
                top=ceiling(0.75 * 1.4 * _basic),
            ),
        ],
        when=[replaced_by("TBDY 17.2.18")],
    ),
    rule(
        "9.1.3",
        Text("Basınç donatısının kenetlenmesi", "Anchorage in compression"),
        Text(
            "Her birleşimde basınçta kalan çubuk kancasız 0,75ℓ_b ile kenetlenebilir. Depremde her çubuk çekme "
            "alabildiğinden bu azaltma kullanılmaz.",
            "A bar that every combination compresses may have 0.75ℓ_b and no hook. An earthquake may stretch any bar, "
            "so this relief is not used.",
        ),
    ),
    _question(
        "9.1.4",
        "hooks",
        Text("Etriyelerin kenetlenmesi", "Anchorage of stirrups"),
        Text(
            "135° kancanın ucu en az 6φ ve 50 mm'dir. 90° kanca yalnız dişlerde kullanılır. Deprem veya burulma "
            "etkisinde etriye bindirmeyle kapatılmaz.",
            "A 135° hook has a tail of 6φ and 50 mm. A 90° hook is for ribs only. Under earthquake or torsion no "
            "stirrup is closed by a lap.",
        ),
        Text(
            "Tali kirişler dahil bütün etriyeler, ucu en az 6φ ve 50 mm olan 135° kancalı mı (dişlerde plak içinde "
            "10φ ve 70 mm uçlu 90° olabilir)?",
            "Do all stirrups, those of secondary beams too, have 135° hooks with tails of 6φ and 50 mm (in ribs, 90° "
            "within the topping with 10φ and 70 mm)?",
        ),
    ),
    _question(
        "9.2.2",
        "gap",
        Text("Bindirmeli eklerin düzeni", "Arrangement of laps"),
        Text(
            "Eklenen çubukların arası en çok ℓ_0/6 ve 100 mm'dir. Demette çubuklar ayrı kesitlerde ve 1,2 kat boyla "
            "eklenir.",
            "Lapped bars are at most ℓ_0/6 and 100 mm apart. Those of a bundle are lapped at different sections, 1.2 "
            "times as long.",
        ),
        Text(
            "Bindirilen çubuklar bitişik ya da en çok ℓ_0/6 ve 100 mm aralıklı mı; demet varsa ekleri şaşırtılmış ve "
            "%20 uzun mu?",
            "Do lapped bars touch, or lie within ℓ_0/6 and 100 mm, and are the laps of any bundle staggered and 20 % "
            "longer?",
        ),
    ),
    _question(
        "9.2.3†",
        "couplers",
        Text("Manşonlu ekler", "Couplers"),
        Text(
            "Manşon çekmede ve basınçta 1,25 f_yk taşır.", "A coupler carries 1.25 f_yk in tension and in compression."
        ),
        Text(
            "Manşonlu ek yok ya da 1,25 f_yk taşıdığı deneyle gösterilmiş mi?",
            "Are there no couplers, or do tests show them to carry 1.25 f_yk?",
        ),
    ),
    _question(
        "9.2.4†",
        "welds",
        Text("Kaynaklı ekler", "Welded splices"),
        Text(
            "Çelik kaynaklanabilir olur; her 50 ekten biri, en az 5'i denenir ve 1,25 f_yk taşır.",
            "The steel is weldable, and 1 splice in 50, at least 5, is tested to 1.25 f_yk.",
        ),
        Text(
            "Kaynaklı ek yok ya da proje kaynaklanabilir çelik ve 1,25 f_yk için deney istiyor mu?",
            "Are there no welded splices, or does the project call for weldable steel and tests to 1.25 f_yk?",
        ),
    ),
    rule(
        "9.2.5.1",
        Text("Çekme donatısında bindirme", "Laps in tension"),
        Text(
            "ℓ_0 = (1 + 0,5r) ℓ_b'dir; r, bir kesitte eklenen donatının oranıdır. Tamamı çekmedeki kesitte katsayı "
            "1,8, Konum I'de boy 1,4 katıdır. Ek boyunca en az 6 etriye bulunur.",
            "ℓ_0 is (1 + 0.5r) ℓ_b, where r is the share of bars lapped at one section. The factor is 1.8 in a "
            "section wholly in tension, and Position I takes 1.4 times. At least 6 ties lie along a lap.",
        ),
        [
            *_declared(
                "length",
                Text("Bindirme boyunun alt sınırı", "Lower limit of a lap"),
                site.lap,
                _basic,
                Text(
                    "Çizimlerde bindirme boyu hiçbir yerde {length} φ'den kısa değil mi?",
                    "On the drawings, is every lap at least {length} φ long?",
                ),
            ),
            doubt(
                "increases",
                Text("Aynı kesitte ve üst donatıda bindirme", "Laps at one section, and of top bars"),
                Text(
                    "Çubukların hepsi bir kesitte ekleniyorsa boy en az {all} φ, üst donatıda {top} φ mi (çekme "
                    "elemanında 1,2 katı)? Daha kısa ekler, merkezleri 1,5ℓ_0 arayla şaşırtılmış mı?",
                    "Where all bars are lapped at one section, is the lap at least {all} φ, and {top} φ for top bars "
                    "(1.2 times that in a tension member)? Are shorter laps staggered, with centres 1.5ℓ_0 apart?",
                ),
                ~(is_given(site.lap) & (site.lap >= 1.8 * 1.4 * _basic)),
                all=ceiling(1.5 * _basic),
                top=ceiling(1.5 * 1.4 * _basic),
            ),
            ask(
                "ties",
                Text("Ek boyunca etriye", "Ties along a lap"),
                Text(
                    "Kiriş ve kolonlarda ek boyunca en az Ø8 ve φ/3 çaplı, en çok h/4 ve 200 mm aralıklı en az 6 "
                    "etriye var mı?",
                    "In beams and columns, does each lap have at least 6 ties of Ø8 and φ/3, at most h/4 and 200 mm "
                    "apart?",
                ),
            ),
        ],
        readings=[
            Text(
                "Eklerin şaşırtılması tablolarda yoktur; bu yüzden yalnızca ℓ_b'den kısa ek ihlal sayılır. Konum I "
                "katsayısı bir kez uygulanır.",
                "The tables do not say how laps are staggered, so only a lap shorter than ℓ_b is a violation. The "
                "factor for Position I is applied once.",
            )
        ],
    ),
    rule(
        "9.2.6.1",
        Text("Basınç donatısında bindirme", "Laps in compression"),
        Text(
            "Boy en az ℓ_b ve 300 mm, etriye aralığı d/4'ten azdır; kanca yapılmaz. Ø30'dan kalın çubuk bindirilmez.",
            "The lap is at least ℓ_b and 300 mm, without hooks, and its ties are under d/4 apart. No bar over Ø30 is "
            "lapped.",
        ),
        [
            Check(
                "large-bars",
                Text("Bindirilebilecek en kalın çubuk", "Largest bar that may be lapped"),
                _largest <= Constant(30, "mm"),
                question=Text(
                    "Projede {bar} çaplı çubuk var. Ø30'dan kalın çubuklar bindirme yerine manşon veya kaynakla mı "
                    "eklenmiş?",
                    "The design has bars of {bar}. Are those over Ø30 spliced by couplers or welds instead of laps?",
                ),
                values={"bar": _largest},
            ),
            ask(
                "ties",
                Text("Basınç ekinin etriyesi", "Ties of a lap in compression"),
                Text(
                    "Basınç donatısının ekleri kancasız, en az 300 mm ve d/4'ten sık etriyeli mi?",
                    "Are laps in compression without hooks, at least 300 mm long, and with ties closer than d/4?",
                ),
            ),
        ],
    ),
    rule(
        "9.2.7",
        Text("Kolon donatısında bindirme", "Laps of column bars"),
        Text(
            "Kolon ortasındaki ek en az ℓ_b'dir. Alt uçta çekme alan ek 1,25ℓ_b, yarıdan çoğu ekleniyorsa 1,5ℓ_b olur.",
            "A lap at mid-height is at least ℓ_b. One in tension at the foot is 1.25ℓ_b, or 1.5ℓ_b if over half the "
            "bars are lapped.",
        ),
        _declared(
            "length",
            Text("Kolon ortasında bindirme boyu", "Lap length at mid-height"),
            site.lap,
            _of_columns,
            Text(
                "Çizimlerde kolon ortasındaki bindirme boyu en az {length} φ mi?",
                "On the drawings, is a lap at a column's mid-height at least {length} φ long?",
            ),
        ),
        when=[WITH_COLUMNS],
        readings=[
            Text(
                "TBDY 7.3.3.1 eki yalnız orta üçte birde kabul eder; yeri orada sorulur.",
                "TBDY 7.3.3.1 allows a lap only in the middle third, and asks where it lies.",
            )
        ],
    ),
    _question(
        "9.3.1",
        "hooks",
        Text("Boyuna donatı kancaları", "Hooks of longitudinal bars"),
        Text(
            "180° kancanın ucu 4φ ve 60 mm, 90° kancanınki 12φ'dir; büküm çapı 6φ, fiyongda 12φ'dir.",
            "A 180° hook has a tail of 4φ and 60 mm, and a 90° one of 12φ. The bend is 6φ across, and that of a loop "
            "12φ.",
        ),
        Text(
            "90° kancaların ucu en az 12φ, 180° kancalarınki 4φ (şekle göre 6φ) ve 60 mm; büküm iç çapı en az 6φ "
            "(fiyongda 12φ) mi?",
            "Do 90° hooks have tails of 12φ, and 180° ones of 4φ (6φ by the figure) and 60 mm, with bends at least 6φ "
            "across (12φ for loops)?",
        ),
    ),
    _question(
        "9.3.2",
        "bend",
        Text("Etriye kancasının bükümü", "Bend of a stirrup's hook"),
        Text("Büküm iç çapı en az 4φ'dir.", "The bend is at least 4φ across."),
        Text(
            "Etriye kancalarının büküm iç çapı en az 4φ (şekle göre 6φ) mi?",
            "Are the bends of the stirrups' hooks at least 4φ across (6φ by the figure)?",
        ),
    ),
    _question(
        "9.4",
        "bending",
        Text("Donatının bükülmesi", "Bending of bars"),
        Text(
            "Boyuna donatı, çapı en az 6φ olan merdanede soğuk bükülür.",
            "Longitudinal bars are bent cold, on a mandrel of at least 6φ.",
        ),
        Text(
            "Proje notları, boyuna donatının ısıtılmadan ve en az 6φ çaplı merdanede bükülmesini istiyor mu?",
            "Do the project's notes call for longitudinal bars to be bent cold, on a mandrel of at least 6φ?",
        ),
    ),
)
