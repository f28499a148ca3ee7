"""7.3.5 and 7.3.6: columns stronger than beams, and the share of weak ones that a storey may have."""

from auditor.building import beam_end, capacity, column, forces, storey
from auditor.building.wall import SENSE
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    at,
    every,
    fact,
    has,
    in_all,
    in_any,
    least_of,
    lowest,
    maximum,
    total,
    where,
)
from tbdy2018.chapter_7 import base, design_forces
from tbdy2018.chapter_7.base import is_in_joint, verticals
from tbdy2018.chapter_7.design_forces import least_capacity

WHEN = [*base.HIGH_FRAMES, base.replaced_by("17.7.7")]

hogging = Quantity(
    "M_r⁻",
    Text("Kiriş ucunun taşıma gücü momenti, üstte çekme", "Capacity of the beam's end, top in tension"),
    capacity.hogging,
    among=base.is_frame_end,
)
sagging = Quantity(
    "M_r⁺",
    Text("Kiriş ucunun taşıma gücü momenti, altta çekme", "Capacity of the beam's end, bottom in tension"),
    capacity.sagging,
    among=base.is_frame_end,
)
is_joint = fact(Text("o doğrultuda birleşim var", "a joint along the direction"), any_of(is_in_joint, beam_end.column))
beam_capacity = Quantity(
    "M_ri + M_rj",
    Text("Birleşime saplanan kirişlerin taşıma gücü momentleri", "Capacities of the beams at the joint"),
    total(where(base.sags, sagging, hogging), beam_end.column, is_in_joint),
    among=is_joint,
)
_column_capacity = Quantity(
    "M_ra + M_rü",
    Text(
        "Birleşimin altındaki ve üstündeki kolonun taşıma gücü momentleri",
        "Capacities of the columns below and above the joint",
    ),
    least_capacity + base.of_column_above(least_capacity),
    among=is_joint,
)
_requirement = _column_capacity >= 1.2 * beam_capacity
holds = fact(Text("Denk. 7.3 sağlanıyor", "Eq. 7.3 holds"), in_all(_requirement, SENSE))

_is_light = fact(
    Text("N_d ≤ 0,10 A_c f_ck", "N_d ≤ 0.10 A_c f_ck"),
    design_forces.greatest_axial <= 0.10 * column.area * verticals.fck,
)
_are_both_light = _is_light & at(_is_light, column.above, True)
_goes_on = has(column.above) | base.unlisted_above
_have_sides = base.has_sides & at(base.has_sides, column.above, True)
# Where no beam meets the column, Eq. 7.3 asks for nothing and holds.
_is_sound_joint = fact(
    Text("üst birleşim Denk. 7.3'ü sağlıyor veya muaf", "the joint above meets Eq. 7.3 or is exempt"),
    ~_goes_on | ~_have_sides | holds,
)
_is_strong = fact(
    Text("iki ucunda da güçlü", "strong at both ends"),
    _is_sound_joint & at(_is_sound_joint, column.below, True) & ~base.unlisted_below,
)
_counts = fact(Text("güçlü veya hafif yüklü", "strong or lightly loaded"), _is_strong | _is_light)

_shear = where(forces.shear.has_cases, design_forces.column_quake_shear, design_forces.column_shear)
_strong_shear = Quantity(
    "V_is",
    Text("İki ucunda da güçlü kolonların kesme kuvveti", "Shear of the columns that are strong at both ends"),
    total(_shear, storey.STOREY, _counts),
)
_weak_shear = Quantity(
    "V_ik − V_is",
    Text("Öbür kolonların kesme kuvveti", "Shear of the other columns"),
    total(_shear, storey.STOREY, ~_counts),
)
_has_columns = any_of(every(column.COLUMN), storey.STOREY)
_share = Quantity(
    "α_i",
    Text("Güçlü kolonların kat kesme kuvvetindeki payı", "Share of the strong columns in the storey's shear"),
    where(any_of(~_counts, storey.STOREY), where(_strong_shear > 0, 1 / (1 + _weak_shear / _strong_shear), 0), 1),
    equation="7.4",
    among=_has_columns,
)
_is_enough = _share >= 0.70
magnifier = Quantity(
    "1/α_i",
    Text("Güçlü kolonların iç kuvvetlerini büyütme oranı", "Magnifier on the forces of the strong columns"),
    where(_is_strong & _is_enough, 1 / maximum(_share, 0.70), 1),
)

RULES = (
    Rule(
        "TBDY-7.3.5.1",
        Text("Kolonların kirişlerden güçlü olması", "Columns stronger than beams"),
        Text(
            "Her birleşimde kolonların taşıma gücü momentleri toplamı, kirişlerinkinin en az 1,2 katıdır.",
            "At each joint the capacities of the columns add up to at least 1.2 times those of the beams.",
        ),
        [
            Check(
                "strong-column",
                Text("Güçlü kolon", "Strong column"),
                _requirement,
                "7.3",
                when=[
                    Applies(
                        _goes_on,
                        Text(
                            "Kolon üst kata devam etmiyor (7.3.5.3(b)).",
                            "The column does not go on upwards (7.3.5.3(b)).",
                        ),
                    ),
                    Applies(_have_sides, base.HAS_SIDES.otherwise),
                    Applies(
                        ~_are_both_light | holds,
                        Text(
                            "İki kolonda da N_d ≤ 0,10 A_c f_ck (7.3.5.3(a)).",
                            "Both columns have N_d ≤ 0.10 A_c f_ck (7.3.5.3(a)).",
                        ),
                    ),
                    Applies(
                        holds | ~(_is_enough & at(_is_enough, storey.above, True)),
                        Text(
                            "Denk. 7.3 bu birleşimde sağlanmıyor; ancak altındaki ve üstündeki katta α_i ≥ 0,70 "
                            "olduğundan 7.3.6.1 buna izin verir.",
                            "Eq. 7.3 does not hold at this joint, but 7.3.6.1 allows that, since α_i ≥ 0.70 in the "
                            "storeys below and above.",
                        ),
                    ),
                ],
                among=is_joint,
            ),
            base.polygon_question(
                Text("Çokgen kolonların birleşimleri", "Joints of polygonal columns"),
                Text(
                    "Hesap raporunda çokgen kolonların birleşimlerinde Denk. 7.3 sağlanıyor mu (veya bunlar muaf mı)?",
                    "In the calculation report, do the joints of the polygonal columns meet Eq. 7.3, or are they "
                    "exempt?",
                ),
            ),
        ],
        when=WHEN,
        readings=[
            Text(
                "Birleşim, altındaki kolonun adını taşır. Konsollar ve kolonu kat kirişlerinin 1 m veya daha altında "
                "kesen kirişler sayılmaz; planda eğik kiriş en yakın doğrultuda sayılır. Kirişte basınç donatısı ve "
                "tabla (TS 500 6.3.6) hesaba katılır, döşeme ve gövde donatısı katılmaz.",
                "A joint is named for the column below it. Cantilevers, and beams that meet the column 1 m or more "
                "below the floor's own, do not count; a skew beam counts in the nearer direction. A beam's "
                "compression bars and flange (TS 500 6.3.6) are included; slab and web bars are not.",
            ),
            design_forces.CAPACITIES,
        ],
    ),
    Rule(
        "TBDY-7.3.5.2",
        Text("Denk. 7.3'ün uygulanması", "Applying Eq. 7.3"),
        Text(
            "İki doğrultu ve iki yön ayrı denenir; kolon momentlerini en küçük yapan eksenel kuvvetler alınır.",
            "Both directions and both senses are tried, with the axial forces that make the columns weakest.",
        ),
        when=WHEN,
        defines=[design_forces.low_axial, design_forces.high_axial, least_capacity],
    ),
    Rule(
        "TBDY-7.3.5.3",
        Text("Denk. 7.3'ün aranmadığı yerler", "Where Eq. 7.3 is waived"),
        Text(
            "İki kolonu da hafif yüklü birleşimler, kolonu üste devam etmeyenler ve perdenin zayıf doğrultusu muaftır.",
            "Joints of two lightly loaded columns, those with no column above, and the weak direction of a wall are "
            "exempt.",
        ),
    ),
    Rule(
        "TBDY-7.3.6.1",
        Text("Katta güçlü kolonların payı", "Share of strong columns in a storey"),
        Text(
            "Kolon kesme kuvvetinin en az %70'ini iki ucunda da güçlü kolonlar taşıyorsa bazı birleşimlerde Denk. 7.3 "
            "sağlanmayabilir.",
            "Some joints may miss Eq. 7.3 if columns that are strong at both ends take at least 70 % of the columns' "
            "shear.",
        ),
        [
            Check(
                "share",
                Text("Güçlü kolonların payı", "Share of the strong columns"),
                _is_enough,
                "7.4",
                among=_has_columns,
            )
        ],
        when=WHEN,
        defines=[_share],
        readings=[
            Text(
                "Muaf birleşimler, temel ve ayrıca sorulan çokgen kolonlar sağlamış sayılır. Yalnız hazır birleşim "
                "verilmişse kesme kuvvetleri düşey yükü de içerir.",
                "Exempt joints, the foundation, and polygonal columns (asked separately) count as sound. With ready "
                "combinations only, the shears include gravity.",
            )
        ],
    ),
    Rule(
        "TBDY-7.3.6.2",
        Text("Güçlü kolonlarda iç kuvvetlerin büyütülmesi", "Magnified forces of the strong columns"),
        Text(
            "α_i < 1 ise iki ucunda da güçlü kolonların moment ve kesme kuvvetleri 1/α_i ile çarpılır.",
            "Where α_i < 1, the moments and shears of the columns that are strong at both ends are multiplied by "
            "1/α_i.",
        ),
        [
            ask(
                "moments",
                Text("Büyütülmüş kolon momentleri", "Magnified column moments"),
                Text(
                    "α_i < 1 olan katlarda güçlü kolonların boyuna donatısı 1/α_i ile büyütülmüş momentlere göre mi "
                    "hesaplanmış? En küçük α_i {share}.",
                    "In the storeys with α_i < 1, are the bars of the strong columns designed for moments multiplied "
                    "by 1/α_i? The least α_i is {share}.",
                ),
                when=[
                    Applies(
                        in_any(any_of(_share < 1, BUILDING), DIRECTION),
                        Text("Her katta α_i = 1.", "α_i = 1 in every storey."),
                    )
                ],
                share=least_of(lowest(_share, BUILDING), DIRECTION),
            )
        ],
        when=WHEN,
        defines=[magnifier],
        readings=[
            Text(
                "Kesme kuvvetleri 7.3.7'de büyütülerek denetlenir. Denk. 7.3'ü sağlamayan hafif yüklü kolon V_is'e "
                "katılır, ancak kuvvetleri büyütülmez.",
                "The shears are magnified where 7.3.7 checks them. A lightly loaded column that misses Eq. 7.3 counts "
                "in V_is, but its forces are not magnified.",
            )
        ],
    ),
    Rule(
        "TBDY-7.3.6.3",
        Text("Denk. 7.4'ün sağlanamaması", "Where Eq. 7.4 fails"),
        Text(
            "Bir katta bile α_i < 0,70 ise bütün çerçeveler süneklik düzeyi sınırlı sayılır ve hesap buna göre "
            "yenilenir.",
            "With α_i < 0.70 in any storey, all frames count as of limited ductility, and the building is analysed "
            "anew as such.",
        ),
    ),
)
