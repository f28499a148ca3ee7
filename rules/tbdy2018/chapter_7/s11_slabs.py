"""7.11: slabs. The tables hold no stresses of slabs, so most clauses are questions with the value to expect."""

from dataclasses import replace

from auditor.building import beam, slab, storey
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Rule,
    Text,
    any_of,
    ask,
    given_or_asked,
    in_all,
    is_given,
    sqrt,
)
from tbdy2018.chapter_3 import is_in_rigid_basement
from tbdy2018.chapter_3.s6_irregularities import may_be_weakened
from tbdy2018.chapter_4 import GENERAL
from tbdy2018.chapter_7 import s11_punching
from tbdy2018.chapter_7.base import DESIGNED, WALLS, question_rule
from tbdy2018.chapter_7.s11_punching import FLAT, has_flat_slabs, least_fctd, of_slabs, weakest
from tbdy2018.strengths import of_beams, of_building

_fck, _fcd = weakest(of_building.fck, of_slabs.fck), weakest(of_building.fcd, of_slabs.fcd)
_is_ribbed = slab.kind.one_of("ribbed")
_may_be_irregular = may_be_weakened | any_of(in_all(storey.projection > 0.20 * storey.side, DIRECTION), BUILDING)
_has_transfer_floor = any_of(is_in_rigid_basement, BUILDING)
_SHOWN_BY_CALCULATION = Text(
    "Kirişli döşemede aktarım, A2 veya A3 olabilecek binalarda (3.6.2.2) ve rijit bodruma geçiş döşemesinde (4.5.7.3) "
    "sorulur. Öbür binalarda hesap 4.5.6.5 altında sorulur.",
    "Of floors on beams this is asked where A2 or A3 may exist (3.6.2.2), and for the transfer floor over a rigid "
    "basement (4.5.7.3). Of other buildings, the calculation is asked for under 4.5.6.5.",
)

RULES = (
    question_rule(
        "7.11.1",
        "diaphragm",
        Text("Döşemenin yük aktarması", "Floors pass on the load"),
        Text(
            "Döşemeler, deprem yükünü kolon ve perdelere dağıtacak rijitlik ve dayanımdadır.",
            "Floors are stiff and strong enough to pass the earthquake load to columns and walls.",
        ),
        Text(
            "Kalıp planlarında her kolon ve perde, deprem yükünü aktarabilecek bir döşeme veya kirişle kata bağlı mı?",
            "On the formwork plans, is every column and wall tied to its floor by a slab or beam that can pass the "
            "earthquake load?",
        ),
    ),
    Rule(
        "TBDY-7.11.2",
        Text("Dişli döşemeler", "Ribbed floors"),
        Text(
            "Dişli döşemenin plağı en az 70 mm'dir; diş ile plak arasındaki kesme bağlantısı hesapla gösterilir. Öbür "
            "döşemelerin kalınlığı TS 500'e göredir.",
            "The topping of a ribbed floor is at least 70 mm, and its shear connection to the ribs is shown by "
            "calculation. TS 500 sets the thickness of other slabs.",
        ),
        [
            *given_or_asked(
                is_given(slab.topping),
                [Check("topping", Text("Plak kalınlığı", "Topping"), slab.topping >= Constant(70, "mm"))],
                ask(
                    "topping-on-drawings",
                    Text("Plak kalınlığı (çizimlerden)", "Topping (from the drawings)"),
                    Text(
                        "Dişli döşemelerde plak kalınlığı en az 70 mm mi?",
                        "Is the topping of the ribbed floors at least 70 mm thick?",
                    ),
                ),
                among=_is_ribbed,
            ),
            ask(
                "rib-connection",
                Text("Diş ile plak arasındaki bağlantı", "Connection of ribs and topping"),
                Text(
                    "Hesap raporunda dişlerle plak arasındaki kesme bağlantısının yeterli olduğu gösterilmiş mi?",
                    "Does the calculation report show that the shear connection of ribs and topping is enough?",
                ),
                when=[
                    Applies(
                        any_of(_is_ribbed, BUILDING),
                        Text("Binada dişli döşeme yok.", "The building has no ribbed floor."),
                    )
                ],
            ),
        ],
        when=[DESIGNED],
        readings=[
            Text(
                "Öbür döşemelerin TS 500'e göre kalınlığı bu maddede denetlenmez.",
                "The thickness of other slabs by TS 500 is not checked under this clause.",
            )
        ],
    ),
    question_rule(
        "7.11.3",
        "in-plane-stresses",
        Text("Döşeme düzlemi içindeki gerilmeler", "Stresses in the plane of a floor"),
        Text(
            "Elastik diyaframla bulunup D ile büyütülen çekme, basınç ve kayma gerilmeleri sınırlıdır (Denk. 7.25, "
            "7.26). Yalnızca eğilmeden artan donatı sayılır.",
            "Tension, compression and shear from an elastic diaphragm, multiplied by D, are limited (Eq. 7.25, 7.26). "
            "Only bars that bending leaves over count.",
        ),
        Text(
            "Hesap raporunda D ile büyütülmüş düzlem içi gerilmeler için çekme ≤ {tension} (veya ρ f_yd), basınç ≤ "
            "{compression}, kayma ≤ 0,65 f_ctd + ρ f_yd ve ≤ {shear}, perde yüzünde ≤ ρ f_yd gösterilmiş mi (veya, "
            "yalnız A2 ve A3 bulunmayan binanın geçiş katı dışındaki kirişli döşemelerinde, 4.5.6.3'e göre rijit "
            "diyafram gerekçelendirilmiş mi)?",
            "Does the calculation report show, with D, an in-plane tension ≤ {tension} (or ρ f_yd), compression ≤ "
            "{compression}, shear ≤ 0.65 f_ctd + ρ f_yd and ≤ {shear}, and ≤ ρ f_yd at walls, or else justify a rigid "
            "diaphragm by 4.5.6.3 (not with A2 or A3, and not for flat slabs or transfer floors)?",
        ),
        [GENERAL],
        tension=least_fctd,
        compression=0.85 * _fcd,
        shear=0.65 * sqrt(_fck, "MPa"),
    ),
    question_rule(
        "7.11.4",
        "collectors",
        Text("A2 veya A3 düzensizliğinde aktarma kirişleri", "Collector beams with irregularity A2 or A3"),
        Text(
            "Yükü perdelere aktaran kirişler D ile büyütülmüş eksenel kuvvete göre tasarlanır; gerilme 0,5 f_ck'yi "
            "aşarsa kolon gibi sargılanır.",
            "Beams that deliver load to walls are designed for their axial force with D, and confined like columns "
            "above a stress of 0.5 f_ck.",
        ),
        Text(
            "Binada A2 veya A3 düzensizliği varsa, aktarma kirişleri D ile büyütülmüş eksenel kuvvete göre "
            "tasarlanmış, basınç kolon olarak taşıma gücünün altında kalmış ve gerilmesi {stress} değerini aşanlar "
            "Denk. 7.1'e göre sargılanmış mı?",
            "If the building has irregularity A2 or A3, are the collector beams designed for their axial force with "
            "D, within their capacity as columns, and those stressed beyond {stress} confined by Eq. 7.1?",
        ),
        [
            GENERAL,
            Applies(
                _may_be_irregular,
                Text(
                    "Döşemelerde boşluk, kalınlık veya kot değişimi ve büyük çıkıntı yok.",
                    "The floors have no opening, no change of thickness or level, and no large projection.",
                ),
            ),
        ],
        stress=0.5 * weakest(of_building.fck, of_beams.fck, beam.materials),
    ),
    replace(
        question_rule(
            "7.11.5",
            "transfer",
            Text("Döşemeden perdeye yük aktarımı", "Passing load from floor to wall"),
            Text(
                "Katın altı ile üstündeki D V_d farkı, 2 A_sa f_yd + μ A_sb f_yd değerini aşmaz.",
                "The difference in D V_d below and above a floor is at most 2 A_sa f_yd + μ A_sb f_yd.",
            ),
            Text(
                "Döşeme kirişsizse, A2 veya A3 varsa ya da bodruma geçiş döşemesinde: her perdede D V_d farkını "
                "aktarma ve bağlantı donatısının taşıdığı gösterilmiş; bu donatı perde boyunca azaltılmadan "
                "kenetlenmiş ve aktarma elemanı boyunca kesme sürtünmesi kontrol edilmiş mi?",
                "With flat slabs, with A2 or A3, or at a transfer floor over a basement: is each wall's difference in "
                "D V_d shown to be carried by collector and interface bars, anchored and not reduced along the wall, "
                "with shear friction checked along the collector?",
            ),
            [
                GENERAL,
                replace(WALLS[-1], condition=WALLS[-1].condition | _has_transfer_floor),
                Applies(
                    has_flat_slabs | _may_be_irregular | _has_transfer_floor,
                    Text(
                        "Döşemeler kirişli ve düzenli; rijit bodrum yok.",
                        "The floors are regular and on beams, with no rigid basement.",
                    ),
                ),
            ],
        ),
        readings=[_SHOWN_BY_CALCULATION],
    ),
    question_rule(
        "7.11.6",
        "openings",
        Text("Döşeme boşluklarının çevresi", "Edges of openings in floors"),
        Text(
            "Büyük boşluğun iki yanına, kestiği donatı kadar etriyeli ilave donatı konur.",
            "A large opening has, at both sides, as many added bars with ties as it cuts.",
        ),
        Text(
            "Büyük döşeme boşluklarının iki yanında, her doğrultuda kesilen donatı kadar, boşluğun en az 3 katı boyda "
            "ve en çok 150 mm aralıklı etriyeyle sarılı ilave donatı var mı?",
            "At both sides of large openings, and in each direction, are there as many added bars as were cut, at "
            "least 3 times as long as the opening and tied at 150 mm or less?",
        ),
        [
            Applies(
                any_of(storey.opening_area > 0, BUILDING),
                Text("Döşemelerde boşluk yok.", "The floors have no opening."),
            )
        ],
    ),
    *s11_punching.RULES,
    question_rule(
        "7.11.14",
        "flat-slab-bars",
        Text("Kirişsiz döşemede donatı düzeni", "Bars of a flat slab"),
        Text(
            "Kolon şeridinde alt donatı azaltılmaz; zımbalamanın kritik olduğu yerde ek yapılmaz.",
            "The bottom bars of a column strip are not curtailed, and no bar is lapped where punching is critical.",
        ),
        Text(
            "Kirişsiz döşemede şerit donatıları Şekil 7.17'ye uygun mu; kolon şeridinde alt donatı azaltılmadan "
            "sürüyor ve zımbalama bölgesinde ekten kaçınılmış mı?",
            "Do the strips of the flat slab follow Figure 7.17, with the column strips' bottom bars uncurtailed and "
            "no laps where punching is critical?",
        ),
        [FLAT],
    ),
)
