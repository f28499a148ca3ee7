"""4.6 to 4.8: the method of analysis, the period, and the base shear that the design must reach."""

from fractions import Fraction

from auditor.building import analysis, forces, storey_results, wall, wall_details
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Either,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    by,
    fact,
    first_of,
    is_given,
    maximum,
    minimum,
    pick,
    power,
    total,
    where,
)
from tbdy2018.chapter_2 import design, elastic_spectrum, sds
from tbdy2018.chapter_3 import s6_irregularities as irregular
from tbdy2018.chapter_3.classes import design_class, importance
from tbdy2018.chapter_3.s3_height import ON_BASEMENT, height, height_class, is_above_base, is_first_storey
from tbdy2018.chapter_4 import table_4_1 as table
from tbdy2018.chapter_4.overturning import has_walls, is_web
from tbdy2018.general import GENERAL, ROUNDED, ROUNDING, allowing_for_rounding, if_declared

_is_modal = analysis.method.one_of("modal")
_MODAL = Applies(
    _is_modal, Text("Eşdeğer deprem yükü yöntemi kullanılmış.", "The equivalent lateral force method is used.")
)
EQUIVALENT = Applies(~_is_modal, Text("Modal hesap yapılmış; 4.8'e bakın.", "The analysis is modal; see 4.8."))

_is_regular = fact(
    Text("η_b ≤ 2,0 ve B2 yok", "η_b ≤ 2.0 and no B2"), (irregular.greatest_torsion <= 2.0) & ~irregular.has_b2
)
_lowest_height_class = Quantity(
    Text("BYS_yöntem", "BYS_method"),
    Text(
        "Hesap yönteminin kullanılabileceği en yüksek binanın sınıfı",
        "Class of the tallest building that the method may be used for",
    ),
    first_of((_is_modal, 1), (design_class <= 2, where(_is_regular, 4, 5)), otherwise=where(_is_regular, 5, 6)),
)

_web = wall_details.length * wall.thickness
wall_area = Quantity(
    "A_t",
    Text("Perdelerin eşdeğer alanı", "Equivalent area of the walls"),
    minimum(total(_web * (0.2 + (wall_details.length / height) ** 2), BUILDING, is_web), total(_web, BUILDING, is_web)),
    equation="4.28b",
    among=table.is_walls_only,
)
period_factor = Quantity(
    "C_t",
    Text("Ampirik periyot katsayısı", "Factor of the empirical period"),
    first_of(
        (~has_walls, 0.1),
        (table.is_walls_only, minimum(0.1 / power(wall_area, Fraction(1, 2), "m2"), 0.07)),
        otherwise=0.07,
    ),
)
empirical_period = Quantity(
    "T_pA",
    Text("Ampirik hâkim periyot", "Empirical dominant period"),
    period_factor * power(height, Fraction(3, 4), "m"),
    "s",
    equation="4.27",
)
period = Quantity(
    "T",
    Text("Deprem yüküne esas periyot", "Period for the earthquake load"),
    minimum(analysis.period, 1.4 * empirical_period),
    "s",
)

_behaviour_factor = Quantity(
    Text("R_hesap", "R_load"),
    Text("Deprem yüküne esas davranış katsayısı", "Behaviour factor for the earthquake load"),
    where(
        is_given(analysis.behaviour_factor),
        minimum(analysis.behaviour_factor, table.allowed_behaviour_factor),
        table.allowed_behaviour_factor,
    ),
)
_is_long = period > design.corner
reduction = Quantity(
    "R_a",
    Text("Deprem yükü azaltma katsayısı", "Load reduction factor"),
    where(
        _is_long,
        _behaviour_factor / importance,
        table.overstrength + (_behaviour_factor / importance - table.overstrength) * minimum(period / design.corner, 1),
    ),
    equation=Either(_is_long, "4.1a", "4.1b"),
    floor=0,
)
elastic_acceleration = Quantity(
    "S_ae",
    Text("Elastik tasarım spektral ivmesi, g", "Elastic spectral acceleration, in g"),
    elastic_spectrum(period),
    equation="2.2",
)
reduced_acceleration = Quantity(
    "S_aR",
    Text("Azaltılmış tasarım spektral ivmesi, g", "Reduced spectral acceleration, in g"),
    elastic_acceleration / reduction,
    equation="4.8",
)
weight = Quantity(
    "m_t·g",
    Text("Binanın taban üstündeki deprem ağırlığı", "Seismic weight above the base"),
    total(storey_results.weight, BUILDING, is_above_base),
    equation="4.20",
)
base_shear = Quantity(
    "V_tE",
    Text("Toplam eşdeğer deprem yükü", "Equivalent base shear"),
    weight * maximum(reduced_acceleration, 0.04 * importance * sds),
    equation="4.19",
)

_has_other_irregularity = irregular.has_a2 | irregular.has_a3 | irregular.has_b1
_has_named_irregularity = irregular.has_a1 | irregular.has_b2 | irregular.has_b3
modal_share = Quantity(
    "γ_E",
    Text("Modal hesapta V_tE'nin ulaşılacak oranı", "Share of V_tE that a modal analysis must reach"),
    where(_has_named_irregularity, 0.9, 0.8),
)
scaling = Quantity(
    "β_tE",
    Text("Eşdeğer taban kesme kuvveti büyütme katsayısı", "Factor that scales the modal results"),
    maximum(modal_share * base_shear / analysis.modal_shear, 1),
    equation="4.31",
    among=is_given(analysis.modal_shear),
)
_scaled_shear = where(
    is_given(analysis.modal_shear), maximum(modal_share * base_shear, analysis.modal_shear), modal_share * base_shear
)

_shear = forces.shear
_member_shears = Quantity(
    "ΣV(E)",
    Text(
        "Tabandaki kolon ve perdelerin deprem kesme kuvvetleri",
        "Earthquake shears of the columns and walls at the base",
    ),
    total(
        by(DIRECTION, pick(_shear.along_x, DIRECTION, "x"), pick(_shear.along_y, DIRECTION, "y")),
        BUILDING,
        is_first_storey,
    ),
)
_basement_load = Quantity(
    Text("V_bodrum", "V_basement"),
    Text("Bodrum kütlelerinin eşdeğer deprem yükü", "Equivalent load of the basement's masses"),
    total(storey_results.weight, BUILDING, ~is_above_base) * 0.4 * sds / 1.5,
)

RULES = (
    Rule(
        "TBDY-4.6.2.2",
        Text("Hesap yönteminin seçimi", "Choice of the method of analysis"),
        Text(
            "Modal hesap her binada kullanılabilir. Eşdeğer deprem yükü yöntemi H_N = 42 m'ye kadar; η_b > 2,0 ise "
            "veya B2 varsa 28 m'ye kadar kullanılabilir (Tablo 4.4).",
            "Modal analysis is always allowed. The equivalent lateral force method is allowed up to H_N = 42 m, or up "
            "to 28 m with η_b > 2.0 or B2 (Table 4.4).",
        ),
        [
            Check(
                "method",
                Text("Yöntemin izin verdiği yükseklik sınıfı", "Height class that the method allows"),
                height_class >= _lowest_height_class,
            )
        ],
        when=[GENERAL],
    ),
    Rule(
        "TBDY-4.7.1.1",
        Text("Toplam eşdeğer deprem yükü", "Equivalent base shear"),
        Text(
            "Taban kesme kuvveti, binanın ağırlığı ile azaltılmış spektral ivmenin çarpımıdır ve ağırlığın "
            "0,04 I S_DS katından az olamaz.",
            "The base shear is the building's weight times the reduced spectral acceleration, and at least "
            "0.04 I S_DS times that weight.",
        ),
        [
            Check(
                "base-shear",
                Text("Tasarımdaki taban kesme kuvveti", "Base shear of the design"),
                analysis.base_shear >= allowing_for_rounding(base_shear),
                "4.19",
                when=[EQUIVALENT],
            ),
            Check(
                "member-shears",
                Text(
                    "Elemanların kesme kuvvetleri taban kesme kuvvetini veriyor",
                    "The members' shears make up the base shear",
                ),
                _member_shears >= 0.9 * analysis.base_shear,
                when=[
                    Applies(
                        forces.has_column_forces & ~any_of(is_first_storey & ~_shear.has_cases, BUILDING),
                        Text(
                            "Tabandaki her kolon ve perdenin yüklemeleri verilmemiş.",
                            "Not every column and wall at the base has its load cases.",
                        ),
                    )
                ],
                question=Text(
                    "Tabandaki kolon ve perdelerin kesme kuvvetleri toplamı {found}, beyan edilen taban kesme kuvveti "
                    "{declared}. Elemanlar deprem yükünün tamamına göre mi hesaplanmış?",
                    "The shears of the columns and walls at the base add up to {found}, against a declared base shear "
                    "of {declared}. Are the members designed for the whole earthquake load?",
                ),
                values={"found": _member_shears, "declared": analysis.base_shear},
            ),
        ],
        when=[GENERAL],
        defines=[weight, elastic_acceleration, reduction, reduced_acceleration, base_shear],
        readings=[
            Text(
                "Yük; denetimin bulduğu spektrum, taban, periyot sınırı ve D ile, kullanılan ve izin verilen R'nin "
                "küçüğüyle yeniden hesaplanır. Kat ağırlıkları 4.5.9'da sınanır.",
                "The load is computed again with the audit's own spectrum, base, period cap and D, and with the lesser "
                "of the R used and the R allowed. The storey weights are tested under 4.5.9.",
            ),
            ROUNDED,
        ],
    ),
    Rule(
        "TBDY-4.7.3.2",
        Text("Periyodun üst sınırı", "Cap on the period"),
        Text(
            "Deprem yükünün hesabında periyot, ampirik periyodun (4.7.3.4) 1,4 katından büyük alınamaz.",
            "For the earthquake load, the period is at most 1.4 times the empirical one (4.7.3.4).",
        ),
        [
            Check(
                "period",
                Text("Kullanılan periyot", "The period that is used"),
                analysis.period_used <= (1 + ROUNDING) * 1.4 * empirical_period,
                when=[if_declared(analysis.period_used)],
            )
        ],
        when=[GENERAL],
        defines=[wall_area, period_factor, empirical_period, period],
        readings=[
            Text(
                "C_t = 0,1 yalnız hiçbir doğrultuda perdesi olmayan binada alınır. Sınır, modal sonuçların "
                "büyütüldüğü V_tE için de geçerlidir.",
                "C_t is 0.1 only in a building with no walls in either direction. The cap also holds for the V_tE to "
                "which modal results are scaled.",
            ),
            ROUNDED,
        ],
    ),
    Rule(
        "TBDY-4.7.3.3",
        Text("Ampirik periyodun doğrudan kullanımı", "Taking the empirical period as it is"),
        Text(
            "Periyot, hesaplanmadan T_pA olarak yalnız DTS 3 ve 4'te veya BYS ≥ 6 olan binalarda alınabilir.",
            "T_pA may stand for the period, with no calculation, only in DTS 3 and 4, or where BYS ≥ 6.",
        ),
        [
            Check(
                "calculated",
                Text("Periyot hesaplanmış", "The period is calculated"),
                abs(analysis.period - empirical_period) > ROUNDING * empirical_period,
                question=Text(
                    "Verilen periyot ampirik T_pA ile aynı. Yapı modelinden hesaplanmış mı?",
                    "The given period equals the empirical T_pA. Was it calculated from the model of the structure?",
                ),
            )
        ],
        when=[
            GENERAL,
            Applies(
                (design_class <= 2) & (height_class < 6),
                Text("Bu binada T_pA doğrudan kullanılabilir.", "This building may take T_pA as it is."),
            ),
        ],
    ),
    Rule(
        "TBDY-4.7.5",
        Text("Bodrumlu binaların hesabı", "Analysis of buildings on a basement"),
        Text(
            "Üst yapı ve rijit bodrum tek modelde hesaplanır; bodrumda R/I = 2,5 ve D = 1,5'tir (4.3.2.3, 4.8.5).",
            "One model holds the upper part and the rigid basement, which takes R/I = 2.5 and D = 1.5 (4.3.2.3, "
            "4.8.5).",
        ),
        [
            ask(
                "basement",
                Text("Bodrumun deprem yükü", "Earthquake load of the basement"),
                Text(
                    "Bodrum, üst yapıyla aynı modelde, R/I = 2,5 ve D = 1,5 ile (4.3.6) veya ikinci bir yüklemeyle "
                    "hesaplanmış mı? 4.7.5.3'e göre bodrumun kendi yükü {load} olur.",
                    "Is the basement analysed in one model with the upper part, with R/I = 2.5 and D = 1.5 (4.3.6) or "
                    "under a second load case? By 4.7.5.3 its own load is {load}.",
                ),
                load=_basement_load,
            )
        ],
        when=[GENERAL, ON_BASEMENT],
    ),
    Rule(
        "TBDY-4.8.1.2",
        Text("Yeterli titreşim modu sayısı", "Number of modes"),
        Text(
            "Hesaba katılan modların etkin kütleleri, her doğrultuda toplam kütlenin en az %95'ine ulaşır. "
            "Katkısı %3'ü aşan her mod hesaba katılır.",
            "The effective masses of the modes used reach 95 % of the whole mass in each direction. Every mode that "
            "contributes over 3 % is used.",
        ),
        [
            Check("modal-mass", Text("Modal kütle katılımı", "Modal mass"), analysis.modal_mass >= 95, "4.30"),
            Check(
                "modes-left-out",
                Text("Hesaba katılmayan modlar", "Modes that are left out"),
                100 - analysis.modal_mass <= 3,
                question=Text(
                    "Hesaba katılmayan modlarda kütlenin %3'ünden fazlası kalıyor. Katkısı tek başına %3'ü aşan bütün "
                    "modlar hesaba katılmış mı?",
                    "The modes that are left out hold over 3 % of the mass. Is every mode included that alone "
                    "contributes over 3 %?",
                ),
            ),
        ],
        when=[GENERAL, _MODAL],
    ),
    Rule(
        "TBDY-4.8.4.1",
        Text("Modal sonuçların büyütülmesi", "Scaling of the modal results"),
        Text(
            "Modal taban kesme kuvveti γ_E V_tE'den küçükse bütün sonuçlar ona büyütülür. γ_E; A1, B2 veya B3 varsa "
            "0,90, hiç düzensizlik yoksa 0,80'dir.",
            "If the modal base shear is below γ_E V_tE, all results are scaled up to that. γ_E is 0.90 with A1, B2 or "
            "B3, and 0.80 without any irregularity.",
        ),
        [
            Check(
                "base-shear",
                Text("Büyütülmüş taban kesme kuvveti", "Base shear after scaling"),
                analysis.base_shear >= allowing_for_rounding(_scaled_shear),
                "4.31",
            ),
            Check(
                "other-irregularity",
                Text("Yalnız A2, A3 veya B1 varken γ_E", "γ_E with only A2, A3 or B1"),
                analysis.base_shear >= allowing_for_rounding(0.9 * base_shear),
                when=[
                    Applies(
                        _has_other_irregularity & ~_has_named_irregularity,
                        Text("Yönetmelik bu bina için γ_E'yi veriyor.", "The code gives γ_E for this building."),
                    )
                ],
                question=Text(
                    "Binada yalnız A2, A3 veya B1 var; yönetmelik bu durumda γ_E vermiyor. Taban kesme kuvvetinin "
                    "V_tE'ye oranı {share}; güvenli değer 0,90'dır. Bu oran kabul ediliyor mu?",
                    "The building has only A2, A3 or B1, for which the code gives no γ_E. The base shear is {share} of "
                    "V_tE, where 0.90 is safe. Is that accepted?",
                ),
                values={"share": analysis.base_shear / base_shear},
            ),
        ],
        when=[GENERAL, _MODAL],
        defines=[modal_share, scaling],
        readings=[
            Text(
                "Rijit bodrumlu binada yalnız üst bölüm karşılaştırılır (4.8.4.2). Modal sonuçlar küçültülemez.",
                "On a rigid basement only the upper part is compared (4.8.4.2). Modal results may not be scaled down.",
            ),
            ROUNDED,
        ],
    ),
)
