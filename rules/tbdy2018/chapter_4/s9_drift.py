"""4.9.1 and 4.9.2: storey drifts and second-order effects."""

import math

from auditor.building import site, storey
from auditor.building import storey_results as results
from auditor.building.storey_results import ECCENTRICITY
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Either,
    Quantity,
    Rule,
    Text,
    accumulated,
    any_of,
    ask,
    envelope,
    highest,
    in_any,
    maximum,
    minimum,
    total,
    where,
)
from tbdy2018 import chapter_2
from tbdy2018.chapter_3 import importance, is_in_rigid_basement
from tbdy2018.chapter_3.s6_irregularities import mean_drift
from tbdy2018.chapter_4 import table_4_1 as table
from tbdy2018.chapter_4.factors import behaviour_factor, period
from tbdy2018.general import GENERAL

_GRAVITY = Constant(9.81, "m")
_HYSTERESIS = 0.5
"""C_h of reinforced concrete."""
# The top moves 1 to 1.5 times the spectral displacement, and somewhat less where the mode twists.
_LEAST_TOP_SHARE = 0.6

effective_drift = Quantity(
    Text("δ_i,maks", "δ_i,max"),
    Text("En büyük etkin göreli kat ötelemesi", "Greatest effective drift"),
    behaviour_factor / importance * envelope(results.greatest_drift, ECCENTRICITY),
    "mm",
    equation="4.33",
)
spectral_ratio = Quantity(
    "λ",
    Text("DD-3 spektral ivmesinin DD-2'ninkine oranı", "Spectral acceleration of DD-3 over that of DD-2"),
    minimum(chapter_2.frequent.at(period) / chapter_2.design.at(period), 1),
)
drift_ratio = Quantity(
    "λδ/h", Text("Göreli kat ötelemesi oranı", "Drift ratio"), spectral_ratio * effective_drift / storey.height
)
_is_separated = site.infill_joints.one_of("flexible")

_top_displacement = Quantity(
    "(R/I)u_N",
    Text("Ötelemelerin toplamından etkin tepe yerdeğiştirmesi", "Effective top displacement, from the drifts"),
    behaviour_factor / importance * envelope(total(mean_drift, BUILDING), ECCENTRICITY),
    "mm",
)
_spectral_displacement = Quantity(
    "S_de",
    Text("Hâkim periyotta elastik spektral yerdeğiştirme", "Elastic spectral displacement at the dominant period"),
    (period / (2 * math.pi)) ** 2 * _GRAVITY * chapter_2.design.at(period),
    "mm",
    equation="2.4",
)

_carried_weight = Quantity(
    "Σw_k",
    Text("Katın ve üstündeki katların ağırlığı", "Weight of the storey and of those above"),
    accumulated(results.weight, storey.below),
)
stability_index = Quantity(
    "θ_II,i",
    Text("İkinci mertebe gösterge değeri", "Second-order index"),
    envelope(mean_drift * _carried_weight / (results.shear * storey.height), ECCENTRICITY),
    equation="4.35",
    among=~is_in_rigid_basement,
)
greatest_index = Quantity(
    Text("θ_II,maks", "θ_II,max"),
    Text("En büyük ikinci mertebe gösterge değeri", "Greatest second-order index"),
    highest(stability_index, BUILDING, ~is_in_rigid_basement),
)
_system_factor = Quantity(
    "R_II",
    Text("İkinci mertebe etkilerine esas davranış katsayısı", "Behaviour factor for second-order effects"),
    maximum(behaviour_factor, table.allowed_behaviour_factor),
)
second_order_factor = Quantity(
    "β_II",
    Text("İkinci mertebe büyütme katsayısı", "Second-order factor"),
    maximum(0.88 + _HYSTERESIS * _system_factor / table.overstrength * greatest_index, 1),
    equation="4.37",
)

RULES = (
    Rule(
        "TBDY-4.9.1.1",
        Text("Azaltılmış göreli kat ötelemeleri", "Reduced storey drifts"),
        Text(
            "Ötelemeler azaltılmış deprem yükleriyle, periyot sınırı ve en küçük taban kesme kuvveti uygulanmadan "
            "bulunur.",
            "Drifts are found under the reduced earthquake loads, without the cap on the period or the least base "
            "shear.",
        ),
        [
            Check(
                "credible",
                Text("Verilen ötelemeler periyotla uyumlu", "The given drifts fit the period"),
                _top_displacement >= _LEAST_TOP_SHARE * _spectral_displacement,
                question=Text(
                    "Verilen ötelemelerin toplamı R/I ile çarpılınca {top} ediyor; beyan edilen periyot ise yaklaşık "
                    "{spectral} veya fazlasını gerektiriyor. Ötelemeler mm cinsinden ve deprem yükünün tamamıyla mı "
                    "hesaplanmış?",
                    "The given drifts, times R/I, add up to {top}, but the declared period calls for about {spectral} "
                    "or more. Are the drifts in mm, and under the whole earthquake load?",
                ),
                values={"top": _top_displacement, "spectral": _spectral_displacement},
            )
        ],
        when=[GENERAL],
        readings=[
            Text(
                "Yapı yeniden çözülmez. Ötelemelerin toplamı spektral yerdeğiştirmenin %60'ından azsa denetçiye "
                "sorulur.",
                "The structure is not analysed again. Drifts that add up to less than 60 % of the spectral "
                "displacement are put to the reviewer.",
            )
        ],
    ),
    Rule(
        "TBDY-4.9.1.3",
        Text("Göreli kat ötelemesi sınırı", "Limit on storey drift"),
        Text(
            "λδ/h, dolgu duvarlar çerçeveye bitişikse 0,008'i; esnek derzli veya bağımsızsa 0,016'yı aşamaz. "
            "δ = (R/I)Δ'dır; λ, hâkim periyotta DD-3 ve DD-2 spektral ivmelerinin oranıdır.",
            "λδ/h is at most 0.008 where the infill is built against the frame, and 0.016 where it has flexible "
            "joints or stands free. δ = (R/I)Δ, and λ is the spectral acceleration of DD-3 over that of DD-2 at the "
            "dominant period.",
        ),
        [
            Check(
                "drift",
                drift_ratio.name,
                spectral_ratio * effective_drift / storey.height <= where(_is_separated, 0.016, 0.008),
                equation=Either(_is_separated, "4.34b", "4.34a"),
            ),
            ask(
                "tested-joints",
                Text("Esnek derzlerin belgelenmesi", "Evidence for the flexible joints"),
                Text(
                    "Öteleme oranı 0,008'i aşıyor. Derzli dolgu duvarların ve cephe bağlantılarının 0,016'lık "
                    "ötelenme kapasitesi deneyle belgelenmiş mi?",
                    "The drift ratio exceeds 0.008. Do tests document a drift capacity of 0.016 for the jointed "
                    "infill and the facade's connections?",
                ),
                when=[
                    Applies(
                        site.declares(site.infill_joints, "flexible")
                        & any_of(in_any(drift_ratio > 0.008, DIRECTION), BUILDING),
                        Text(
                            "Esnek derzlerin yüksek sınırı kullanılmıyor.",
                            "The higher limit of flexible joints is not used.",
                        ),
                    )
                ],
            ),
        ],
        when=[GENERAL],
        defines=[spectral_ratio, effective_drift, drift_ratio],
        readings=[
            Text(
                "R, hesapta kullanılan değerdir; h kat yüksekliğidir, eleman daha uzun olsa da. λ 1'i aşamaz; bu "
                "yüzden λ = 1 ile sağlanan bir sınır DD-3 değerleri verilmeden de sağlanmış sayılır.",
                "R is the one that the analysis used, and h is the storey's height even where a member is longer. λ "
                "cannot exceed 1, so a limit that holds with λ = 1 is met without the values of DD-3.",
            )
        ],
    ),
    Rule(
        "TBDY-4.9.2.2",
        Text("İkinci mertebe etkilerinin ihmali", "Ignoring second-order effects"),
        Text(
            "En büyük θ, 0,12 D/(C_h R)'yi aşmıyorsa ikinci mertebe etkileri ihmal edilebilir; betonarmede C_h = 0,5.",
            "Second-order effects may be ignored if the greatest θ is at most 0.12 D/(C_h R); C_h is 0.5 for concrete.",
        ),
        [
            Check(
                "index",
                greatest_index.name,
                greatest_index <= 0.12 * table.overstrength / (_HYSTERESIS * _system_factor),
                equation="4.36",
                among=~results.has_second_order_factor,
                question=Text(
                    "İkinci mertebe etkileri ihmal edilemez. Bu doğrultunun bütün iç kuvvetleri β_II = {factor} ile "
                    "büyütülmüş mü?",
                    "Second-order effects cannot be ignored. Are all member forces of this direction multiplied by "
                    "β_II = {factor}?",
                ),
                values={"factor": second_order_factor},
            )
        ],
        when=[GENERAL],
        defines=[stability_index],
        readings=[
            Text(
                "Sınırın aşılması aykırılık değildir; 4.9.2.3'ün büyütmesini gerektirir. En az üç kenarı perdeli "
                "bodrumlar dışarıda bırakılır (4.9.2.4).",
                "To exceed the limit is no violation: it calls for the factor of 4.9.2.3. Basements walled on three "
                "or four sides are left out (4.9.2.4).",
            ),
            Text(
                "R ve D Tablo 4.1'den alınır; R, 3.6.2.3 ve 4.3.2.4'ün azaltmalarını içerir, ancak kullanılan R'den "
                "küçük alınmaz. Projenin daha küçük R veya daha büyük D seçmesi sınırı yükseltmez.",
                "R and D are those of Table 4.1; R has the reductions of 3.6.2.3 and 4.3.2.4, but is no less than the "
                "R used. A project's choice of a smaller R or a larger D does not raise the limit.",
            ),
        ],
    ),
    Rule(
        "TBDY-4.9.2.3",
        Text("İkinci mertebe büyütmesi", "Second-order magnification"),
        Text(
            "Denk. 4.36 sağlanmıyorsa o doğrultunun bütün iç kuvvetleri β_II ile çarpılır.",
            "Where Eq. 4.36 is not met, all member forces of that direction are multiplied by β_II.",
        ),
        [
            Check(
                "factor",
                second_order_factor.name,
                results.second_order_factor >= second_order_factor,
                equation="4.37",
                among=results.has_second_order_factor,
            )
        ],
        when=[GENERAL],
        defines=[second_order_factor],
    ),
)
