"""3.6.1: the irregularities of Table 3.6. They classify a building; what follows from them is in `s6_conditions`."""

from auditor.building import column, site, slab, storey, vertical, wall
from auditor.building import storey_results as results
from auditor.building.seat import seat
from auditor.building.storey import STOREY
from auditor.building.storey_results import ECCENTRICITY
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Expr,
    Gap,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    at,
    between,
    by,
    envelope,
    fact,
    first_of,
    has,
    highest,
    in_all,
    is_given,
    least_of,
    lowest,
    maximum,
    minimum,
    never_below,
    total,
    where,
)
from tbdy2018.chapter_3.classes import is_in_rigid_basement
from tbdy2018.general import GENERAL


def _greatest(value: Expr) -> Expr:
    return highest(envelope(value, DIRECTION), BUILDING)


mean_drift = Quantity(
    Text("Δ_ort", "Δ_mean"),
    Text("Ortalama azaltılmış göreli kat ötelemesi", "Mean reduced drift"),
    where(results.has_mean_drift, results.declared_mean_drift, (results.greatest_drift + results.least_drift) / 2),
    floor=0,
)
_midway = never_below((results.greatest_drift + results.least_drift) / 2, 0)
_either = between(minimum(_midway, mean_drift), maximum(_midway, mean_drift), Gap.empty("building.diaphragm"))
_torsion_mean = first_of(
    (site.declares(results.diaphragm, "rigid"), _midway),
    (results.has_least_drift & ~is_given(results.diaphragm), _either),
    otherwise=mean_drift,
)
torsion = Quantity(
    "η_bi",
    Text("Burulma düzensizliği katsayısı", "Torsional irregularity factor"),
    envelope(results.greatest_drift / _torsion_mean, ECCENTRICITY),
    floor=1,
)
greatest_torsion = Quantity(
    Text("η_b,maks", "η_b,max"),
    Text("En büyük burulma düzensizliği katsayısı", "Greatest torsion factor"),
    _greatest(torsion),
)

opening_share = Quantity(
    "A_b/A",
    Text("Döşeme boşluklarının brüt kat alanına oranı", "Share of openings in the floor"),
    storey.opening_area / storey.gross_area,
)
projection_share = Quantity(
    "a/L",
    Text(
        "Çıkıntının plan boyutuna oranı, iki doğrultunun küçüğü",
        "Projection over plan length, the lesser of both directions",
    ),
    least_of(storey.projection / storey.side, DIRECTION),
)
greatest_opening_share = Quantity(
    Text("(A_b/A)_maks", "(A_b/A)_max"),
    Text("En büyük boşluk oranı", "Greatest share of openings"),
    highest(opening_share, BUILDING),
)
greatest_projection_share = Quantity(
    Text("(a/L)_maks", "(a/L)_max"),
    Text("En büyük çıkıntı oranı", "Greatest projection"),
    highest(projection_share, BUILDING),
)
_varies = [
    highest(value, STOREY) > lowest(value, STOREY)
    for value in (where(is_given(slab.thickness), slab.thickness, 0), abs(slab.drop))
]
may_be_weakened = any_of((storey.opening_area > 0) | _varies[0] | _varies[1], BUILDING)
"""Whether there is anything that could make cases II and III of A2."""

_concrete = Quantity(
    "ΣA_w + ΣA_g",
    Text(
        "Kolonların ve o doğrultudaki perdelerin kesme alanı",
        "Shear area of the columns and of the walls along the direction",
    ),
    total(column.own_area, STOREY)
    + total(wall.length * wall.thickness, STOREY, wall.is_along)
    + total(vertical.area, STOREY, wall.basement_is_along),
)
_infill = Quantity(
    "ΣA_k",
    Text("O doğrultudaki dolgu duvar alanı", "Infill along the direction"),
    by(DIRECTION, storey.infill_x, storey.infill_y),
)
_has_infill_area = by(DIRECTION, is_given(storey.infill_x), is_given(storey.infill_y))
_is_separated = site.infill_joints.one_of("flexible")
infill_counts = fact(
    Text("dolgu duvar hesaba katılıyor", "infill counts"),
    ~_is_separated
    & _has_infill_area
    & at(_has_infill_area, storey.above, False)
    & (_infill <= at(_infill, storey.above, 0)),
)
bare_strength_ratio = Quantity(
    "η_c",
    Text("Dayanım düzensizliği katsayısı", "Strength irregularity factor"),
    _concrete / at(_concrete, storey.above),
    among=has(storey.above) & ~infill_counts,
)
infilled_strength_ratio = Quantity(
    "η_c",
    Text("Dolgu duvarlarla dayanım düzensizliği katsayısı", "Strength irregularity factor, with the infill"),
    (_concrete + 0.15 * _infill) / (at(_concrete, storey.above) + 0.15 * at(_infill, storey.above)),
    among=infill_counts,
)
strength_ratio = Quantity(
    "η_ci",
    bare_strength_ratio.name,
    where(infill_counts, infilled_strength_ratio, bare_strength_ratio),
    among=has(storey.above),
)
least_strength_ratio = Quantity(
    "η_c,min",
    Text("En küçük dayanım düzensizliği katsayısı", "Least strength irregularity factor"),
    minimum(lowest(least_of(strength_ratio, DIRECTION), BUILDING, has(storey.above)), 1),
)


def ask_about_infill(name: str) -> Check:
    """Infill that the tables do not give could make a weak storey."""
    is_open = (
        ~site.declares(site.infill_joints, "flexible")
        & any_of(~in_all(_has_infill_area, DIRECTION), BUILDING)
        & any_of(has(storey.above), BUILDING)
    )
    return ask(
        name,
        Text("B1: dolgu duvarların etkisi", "B1: effect of infill walls"),
        Text(
            "Dolgu duvar alanlarının %15'i eklendiğinde de her katın etkili kesme alanı üst katınkinin en az "
            "%80'i mi? Özellikle zemin katta kaldırılan duvarlara bakın.",
            "With 15 % of the infill areas added, is each storey's effective shear area still at least 80 % "
            "of that above? Look above all for infill left out of the ground storey.",
        ),
        when=[
            Applies(
                is_open,
                Text(
                    "Dolgu duvarlar esnek derzli, alanları verilmiş veya bina tek katlı.",
                    "The infill is separated, its areas are given, or there is one storey.",
                ),
            )
        ],
    )


_drift_ratio = Quantity(
    Text("(Δ/h)_ort", "(Δ/h)_mean"),
    Text("Ortalama göreli kat ötelemesi oranı", "Mean drift ratio"),
    mean_drift / storey.height,
)
_is_free = ~is_in_rigid_basement
_against = [
    where(_is_free & at(_is_free, link, False), _drift_ratio / at(_drift_ratio, link), 0)
    for link in (storey.above, storey.below)
]
stiffness_ratio = Quantity(
    "η_ki",
    Text("Rijitlik düzensizliği katsayısı", "Stiffness irregularity factor"),
    envelope(maximum(*_against), ECCENTRICITY),
    among=_is_free,
)

has_a1 = fact(Text("A1: burulma düzensizliği", "A1: torsional irregularity"), greatest_torsion > 1.2)
has_a2 = fact(Text("A2: döşeme süreksizliği", "A2: slab discontinuity"), greatest_opening_share > 1 / 3)
has_a3 = fact(Text("A3: planda çıkıntı", "A3: projection in plan"), greatest_projection_share > 0.20)
has_b1 = fact(Text("B1: zayıf kat", "B1: weak storey"), least_strength_ratio < 0.80)
has_b2 = fact(Text("B2: yumuşak kat", "B2: soft storey"), _greatest(stiffness_ratio) > 2.0)
has_b3 = fact(
    Text("B3: düşey eleman süreksizliği", "B3: interrupted column or wall"),
    any_of(~seat.one_of("continuous", "partial"), BUILDING),
)

RULES = (
    Rule(
        "TBDY-3.6.1",
        Text("Düzensizliklerin tanımı", "The irregularities"),
        Text(
            "Tablo 3.6: η_b > 1,2 ise A1; boşluklar katın 1/3'ünü aşıyorsa A2; çıkıntı iki doğrultuda da planın "
            "%20'sini aşıyorsa A3; η_c < 0,80 ise B1; η_k > 2,0 ise B2; bir kolon veya perde aşağıya devam etmiyorsa "
            "B3 vardır. Düzensizlik tek başına aykırılık değildir.",
            "Table 3.6: A1 if η_b > 1.2; A2 if openings exceed 1/3 of a floor; A3 if a projection exceeds 20 % of the "
            "plan in both directions; B1 if η_c < 0.80; B2 if η_k > 2.0; B3 if a column or wall does not go on "
            "downwards. An irregularity is not in itself a violation.",
        ),
        when=[GENERAL],
        defines=[
            *(has_a1, has_a2, has_a3, has_b1, has_b2, has_b3),
            *(torsion, opening_share, projection_share, strength_ratio, stiffness_ratio),
        ],
        readings=[
            Text(
                "Oranlar beyandan alınmaz: η_b ve η_k verilen ötelemelerden, ötekiler geometriden hesaplanır. Tablo "
                "3.6 eşdeğer deprem yükünün ötelemelerini ister; modal hesabınkiler verilmişse onlar kullanılır.",
                "No ratio is taken as declared: η_b and η_k come from the given drifts, the others from the geometry. "
                "Table 3.6 asks for the drifts of the equivalent lateral force; modal ones are used if given.",
            ),
            Text(
                "Rijit diyafram beyan edilmişse η_b'deki ortalama, en büyük ve en küçük ötelemenin ortasıdır (Şekil "
                "3.1); verilen başka bir ortalama kullanılmaz. Diyafram belirtilmemişse ikisi de olabilir.",
                "With rigid diaphragms declared, the mean in η_b lies midway between the greatest and the least drift "
                "(Figure 3.1), whatever mean is given. With no diaphragm declared, it may be either.",
            ),
            Text(
                "B2'de yalnız en az üç kenarı perdeli bodrumlar dışarıda bırakılır. Dolgu duvar, alanı verilmişse ve "
                "alt katta üst kattakinden fazla değilse η_c'ye katılır (3.6.2.3).",
                "B2 leaves out only basements walled on three or four sides. Infill enters η_c where its areas are "
                "given and the lower storey has no more of it than the upper (3.6.2.3).",
            ),
            Text(
                "Hiçbir döşemenin örtmediği iç bölgeler boşluk sayılır. Çıkıntı, plana sığan en büyük dikdörtgenin "
                "dışında kalan parçadır. A2'nin II ve III durumları ile kısmen mesnetli elemanlar denetçiye sorulur.",
                "An inner area that no slab covers is an opening. A projection is what lies beyond the largest "
                "rectangle that fits in the plan. Cases II and III of A2, and partly supported members, are asked.",
            ),
        ],
    ),
)
