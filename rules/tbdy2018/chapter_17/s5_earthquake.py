"""17.5.1.1 to 17.5.1.5: earthquake forces and torsion of the storeys."""

from auditor.building import storey
from auditor.engine import BUILDING, DIRECTION, Quantity, Text, accumulated, envelope, total, where
from tbdy2018.chapter_2 import sds
from tbdy2018.chapter_17 import base, rigidity
from tbdy2018.chapter_17.base import elevation, is_above_base, is_first_storey
from tbdy2018.chapter_17.s2_limits import method_rule

_weight = Quantity(
    "w_i",
    Text("Katın deprem ağırlığı", "Seismic weight of the floor"),
    (storey.g + 0.30 * base.q) * storey.area,
    among=is_above_base,
)
_total_weight = Quantity(
    "W", Text("Binanın toplam ağırlığı", "Weight of the building"), total(_weight, BUILDING, is_above_base)
)
base_shear = Quantity(
    "V_t",
    Text("Toplam eşdeğer deprem yükü (R_a = 4)", "Base shear (R_a = 4)"),
    sds * _total_weight / 4,
    equation="17.9",
)
_weighted_height = Quantity(
    "Σw_jH_j",
    Text("Kat ağırlıkları ile yüksekliklerinin çarpım toplamı", "Sum of weight times height"),
    total(_weight * elevation, BUILDING, is_above_base),
)
_force = Quantity(
    "F_i",
    Text("Kata etkiyen eşdeğer deprem yükü", "Earthquake load on the floor"),
    where(is_above_base, base_shear * _weight * elevation / _weighted_height, 0),
    equation="17.10",
    among=is_above_base,
)
shear = Quantity(
    "V_i",
    Text("Kat kesme kuvveti", "Storey shear"),
    accumulated(_force, storey.below),
    equation="17.11",
    among=is_above_base,
)
_overturning = Quantity(
    "M_i",
    Text("Kat tabanında devrilme momenti", "Overturning moment at the foot of the storey"),
    accumulated(shear * storey.height, storey.below),
    equation="17.12",
    among=is_above_base,
)
_base_overturning = Quantity(
    "M_dev",
    Text("Tabanda devrilme momenti", "Overturning moment at the base"),
    total(_overturning, BUILDING, is_first_storey),
    equation="17.13",
)

_floor_torsion = Quantity(
    Text("T_kat", "T_floor"),
    Text("Kat döşemesine etkiyen burulma momenti", "Torsion on the floor"),
    _force * envelope(rigidity.eccentricity, DIRECTION),
    equation="17.17",
    among=is_above_base,
)
torsion = Quantity(
    "T_i",
    Text("Kattaki toplam burulma momenti", "Torsion of the storey"),
    accumulated(_floor_torsion, storey.below),
    equation="17.18",
    among=is_above_base,
)
_base_torsion = Quantity(
    "T_t",
    Text("Tabanda burulma momenti", "Torsion at the base"),
    total(torsion, BUILDING, is_first_storey),
    equation="17.19",
)

RUNNING_MOMENT = Text(
    "Moment, aynı sonucu veren Σ V_j h_j toplamıyla (o kat ve üstündekiler) hesaplanır.",
    "The moment is worked out as the sum of V_j h_j over the storey and those above it, which comes to the same.",
)

RULES = (
    method_rule(
        "TBDY-17.5.1.1",
        Text("Eşdeğer deprem yükü", "Equivalent earthquake load"),
        Text(
            "Taban kesme kuvveti S_DS W / 4'tür; katlara ağırlık ve yükseklikleriyle orantılı dağıtılır. Ağırlığa "
            "hareketli yükün %30'u girer.",
            "The base shear is S_DS W / 4, shared among the floors by weight and height. The weight takes in 30 % of "
            "the live load.",
        ),
        defines=[_weight, _total_weight, base_shear, _force, shear, _overturning, _base_overturning],
        readings=[
            Text(
                "Beyan edilen yükler kullanılır; 17.3'ün alt sınırları burada uygulanmaz.",
                "The declared loads are used, without the bounds of 17.3.",
            ),
            RUNNING_MOMENT,
        ],
    ),
    method_rule(
        "TBDY-17.5.1.2",
        Text("Rijitlik merkezi", "Rigidity centre"),
        Text(
            "Rijitlik merkezi, perde rijitliklerinin ağırlık merkezidir. Perde yoksa kütle merkeziyle çakışır.",
            "The rigidity centre is the centroid of the walls' stiffnesses. Without walls it is the mass centre.",
        ),
        defines=[rigidity.stiffness, rigidity.centre],
        readings=[
            Text(
                "Her kat kendi perdeleriyle hesaplanır; bodrum çevre perdeleri katılmaz. Binanın tamamı eğik "
                "çizilmişse koordinatlar kendi eksenlerine çevrilir.",
                "Each storey is taken with its own walls, without basement perimeter walls. A building drawn wholly "
                "askew is turned into its own axes.",
            ),
            rigidity.WITHIN_BASEMENT_WALLS,
        ],
    ),
    method_rule(
        "TBDY-17.5.1.3",
        Text("Kat döşemesine etkiyen burulma momenti", "Torsion on a floor"),
        Text(
            "Kat yükü, iki dışmerkezliğin büyüğüyle çarpılır. Kütle merkezi, kenarı 2 m'yi aşan boşluklar düşülmüş "
            "döşemenin merkezidir.",
            "The floor's load is multiplied by the larger eccentricity. The mass centre is the centroid of the slab "
            "less openings with a side over 2 m.",
        ),
        when=[base.WITH_WALLS],
        defines=[storey.mass_centre, rigidity.eccentricity, _floor_torsion],
    ),
    method_rule(
        "TBDY-17.5.1.4",
        Text("Toplam burulma momenti", "Torsion of a storey"),
        Text(
            "Katın burulma momenti, kendisine ve üstündeki döşemelere etkiyenlerin toplamıdır.",
            "A storey's torsion is the sum of that on its floor and on those above.",
        ),
        when=[base.WITH_WALLS],
        defines=[torsion, _base_torsion],
    ),
    method_rule(
        "TBDY-17.5.1.5",
        Text("Burulma rijitliği", "Torsional stiffness"),
        Text(
            "Burulma rijitliği, perde rijitliklerinin rijitlik merkezine uzaklıklarının karesiyle çarpılıp "
            "toplanmasıdır.",
            "The torsional stiffness is the sum of each wall's stiffness times the square of its distance from the "
            "rigidity centre.",
        ),
        when=[base.WITH_WALLS],
        defines=[rigidity.torsional_stiffness],
    ),
)
