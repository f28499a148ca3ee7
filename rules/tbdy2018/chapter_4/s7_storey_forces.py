"""4.5.10.2, 4.7.2 and 4.7.4: the share of the base shear that each floor takes, and where on the floor it acts."""

from auditor.building import storey
from auditor.building import storey_results as results
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Quantity,
    Rule,
    Text,
    accumulated,
    ask,
    at,
    count,
    envelope,
    given_or_asked,
    is_given,
    minimum,
    total,
    where,
)
from tbdy2018.chapter_3.s3_height import base, ceiling, is_above_base, is_left_out
from tbdy2018.chapter_3.s6_irregularities import torsion
from tbdy2018.chapter_4.s7_base_shear import EQUIVALENT, base_shear
from tbdy2018.general import GENERAL, ROUNDED, allowing_for_rounding

_is_counted = is_above_base & ~is_left_out
_is_top = _is_counted & ~at(_is_counted, storey.above, False)
top_force = Quantity(
    "ΔF_NE",
    Text("Binanın tepesine etkiyen ek eşdeğer deprem yükü", "Extra equivalent force at the top"),
    0.0075
    * Quantity("N", Text("Taban üstündeki kat sayısı", "Storeys above the base"), count(_is_counted, BUILDING))
    * base_shear,
    equation="4.22",
)
_moment_of_weight = Quantity(
    "w_i·H_i",
    Text("Kat ağırlığı ile tabandan yüksekliğinin çarpımı", "Weight of the floor times its height above the base"),
    results.weight * (ceiling - base),
    among=is_above_base,
)
storey_force = Quantity(
    "F_iE",
    Text("Kata etkiyen eşdeğer deprem yükü (tepede ΔF_NE ile)", "Equivalent force on the floor, with ΔF_NE at the top"),
    (base_shear - top_force) * _moment_of_weight / total(_moment_of_weight, BUILDING, is_above_base)
    + where(_is_top, top_force, 0),
    equation="4.23",
    among=is_above_base,
)
_storey_shear = Quantity(
    "ΣF_iE",
    Text("Eşdeğer deprem yüklerinden kat kesme kuvveti", "Storey shear of the equivalent forces"),
    accumulated(storey_force, storey.below),
    among=is_above_base,
)
_declared_shear = Quantity(
    Text("ΣF_i,beyan", "ΣF_i,declared"),
    Text("Projedeki yüklerden kat kesme kuvveti", "Storey shear of the declared forces"),
    accumulated(results.force, storey.below),
    among=is_above_base,
)

_torsion = envelope(torsion, DIRECTION)
_is_twisted = is_above_base & (_torsion > 1.2)
magnifier = Quantity(
    "D_bi",
    Text("Ek dışmerkezlik büyütme katsayısı", "Factor on the accidental eccentricity"),
    (minimum(_torsion, 2.0) / 1.2) ** 2,
    equation="4.29",
    among=_is_twisted,
)
_magnified = Quantity(
    "0.05D_bi", Text("Büyütülmüş ek dışmerkezlik", "Magnified eccentricity"), 0.05 * magnifier, among=_is_twisted
)
_TWISTED = Applies(_is_twisted, Text("Bu katta A1 düzensizliği yok.", "This storey has no irregularity A1."))

RULES = (
    Rule(
        "TBDY-4.5.10.2",
        Text("Ek dışmerkezlik", "Accidental eccentricity"),
        Text(
            "Kat kütlesi, deprem doğrultusuna dik kat boyutunun %5'i kadar iki yana kaydırılır.",
            "Each floor's mass is shifted both ways by 5 % of the floor's size across the earthquake.",
        ),
        given_or_asked(
            is_given(results.eccentricity),
            [Check("eccentricity", results.eccentricity.name, results.eccentricity >= 0.05)],
            ask(
                "eccentricity-in-report",
                results.eccentricity.name,
                Text(
                    "Deprem hesabında her katta, iki doğrultuda da ±%5 ek dışmerkezlik uygulanmış mı?",
                    "Does the analysis apply an accidental eccentricity of ±5 % to every floor, in both directions?",
                ),
            ),
            is_above_base,
        ),
        when=[GENERAL],
    ),
    Rule(
        "TBDY-4.7.2",
        Text("Katlara etkiyen eşdeğer deprem yükleri", "Equivalent forces on the floors"),
        Text(
            "V_tE'nin 0,0075N katı tepeye etkir; kalanı katlara, ağırlıkları ile tabandan yüksekliklerinin çarpımıyla "
            "orantılı dağıtılır.",
            "0.0075N of V_tE acts at the top. The floors share the rest in proportion to their weights times their "
            "heights above the base.",
        ),
        [
            Check(
                "storey-shear",
                Text("Kat kesme kuvveti", "Storey shear"),
                _declared_shear >= allowing_for_rounding(_storey_shear),
                "4.23",
                among=is_above_base,
            )
        ],
        when=[GENERAL, EQUIVALENT],
        defines=[top_force, storey_force],
        readings=[
            Text(
                "Yükler tek tek değil, tepeden toplanarak karşılaştırılır. H_N'ye katılmayan çatı uzantısı N'ye de "
                "katılmaz; ΔF_NE onun altındaki kata etkir.",
                "The forces are compared as sums from the top, not one by one. A roof-top addition that is left out "
                "of H_N is left out of N too, and ΔF_NE acts on the floor below it.",
            ),
            ROUNDED,
        ],
    ),
    Rule(
        "TBDY-4.7.4",
        Text("Burulma düzensizliğinde ek dışmerkezlik", "Accidental eccentricity with torsional irregularity"),
        Text(
            "Eşdeğer deprem yükü yönteminde, η_b > 1,2 olan katın %5 ek dışmerkezliği iki doğrultuda da "
            "D_b = (η_b/1,2)² ile çarpılır.",
            "Under the equivalent lateral force method, the 5 % eccentricity of a storey with η_b > 1.2 is multiplied "
            "by D_b = (η_b/1.2)² in both directions.",
        ),
        [
            Check(
                "eccentricity",
                _magnified.name,
                results.eccentricity >= allowing_for_rounding(_magnified),
                "4.29",
                when=[_TWISTED],
                among=is_above_base,
            )
        ],
        when=[GENERAL, EQUIVALENT],
        defines=[magnifier],
        readings=[
            Text(
                "İki doğrultunun büyük η_b'si alınır. Yönetmelik η_b > 2,0 için katsayı vermez; orada en az "
                "η_b = 2,0'ın katsayısı aranır.",
                "The greater η_b of both directions counts. The code gives no factor beyond η_b = 2.0; there, that of "
                "2.0 is the least accepted.",
            ),
            ROUNDED,
        ],
    ),
)
