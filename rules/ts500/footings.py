"""10.1 and 10.3: soil pressure, and pads."""

from dataclasses import replace

from auditor.building import forces, foundation, site, storey, tie_beam, vertical
from auditor.building.foundation import FOOTING
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    any_of,
    ask,
    ask_unless_all,
    at,
    by,
    count,
    envelope,
    every,
    has,
    in_all,
    is_given,
    maximum,
    pick,
    total,
    where,
)
from ts500 import footing_forces as pad
from ts500 import loads, sections
from ts500.base import FACE, doubt, rule
from ts500.footing_forces import FILL, is_pad, is_piled, is_simple_pad
from ts500.materials import of_footings

_is_listed = any_of(every(FOOTING), BUILDING) | any_of(every(foundation.BEAM), BUILDING)
LISTED = Applies(
    _is_listed, Text("Temeller tablolarda verilmemiş; 10.1'de sorulur.", "The tables give no foundations; 10.1 asks.")
)
_WITH_PADS = [LISTED, Applies(any_of(is_pad, BUILDING), Text("Tekil temel yok.", "No footing is a pad."))]
_allowable, _bearing = site.allowable_pressure, site.bearing_strength


def net_strength(strength: Expr, embedment: Expr) -> Expr:
    """What the footing and the fill on it leave of a design bearing strength."""
    return strength - 1.4 * FILL * embedment


def least_steel(depth: Expr) -> Expr:
    return 0.002 * depth


_is_founded = vertical.footing.one_of("foundation")
# A storey without slabs has no floor load, though its members have weight.
_only_forces = any_of(~is_given(storey.g), BUILDING) & ~any_of(_is_founded & ~forces.axial.has_cases, BUILDING)
_mean_pressure = Quantity(
    Text("σ_ort", "σ_mean"),
    Text("Binanın yükünden ortalama zemin gerilmesi", "Mean soil pressure from the building's load"),
    where(
        _only_forces,
        total(forces.axial.dead + 0.6 * forces.axial.live_high, BUILDING, _is_founded),
        total((storey.g + 0.6 * storey.q) * storey.area, BUILDING),
    )
    / foundation.contact_area,
)
_has_others = any_of(~is_simple_pad, BUILDING) | any_of(every(foundation.BEAM), BUILDING)
_lacks_pressure = any_of(~is_simple_pad & ~is_given(foundation.pressure), BUILDING) | any_of(
    ~is_given(foundation.beam_pressure), BUILDING
)


def _given(value: Quantity) -> Applies:
    return Applies(is_given(value), Text("Bu zemin dayanımı verilmemiş.", "This strength of the soil is not given."))


_ON_OTHERS = [
    Applies(
        _has_others,
        Text("Radye, sürekli veya birleşik temel verilmemiş.", "No raft, strip or combined footing is given."),
    ),
    Applies(
        ~any_of(_is_founded & ~foundation.is_on_foundation, BUILDING) & ~is_piled,
        Text(
            "Yükün bir kısmını kazıklar veya verilmeyen temeller taşıyor.",
            "Piles, or footings that are not given, carry part of the load.",
        ),
    ),
]
_is_other_pad = is_pad & ~has(foundation.lone_column) & ~is_piled
_carries = any_of(every(foundation.SEAT), FOOTING)


def _spread(symbol: str, name: Text, force: Expr) -> Quantity:
    standing = at(vertical.is_structural, foundation.seated)
    carried = total(foundation.seated_share * at(force, foundation.seated), FOOTING, standing)
    return Quantity(symbol, name, carried / foundation.area, among=_is_other_pad)


_service_mean = _spread(
    "σ_0", Text("G + Q altında ortalama zemin tepkisi", "Mean soil reaction under G + Q"), pad.service_axial
)
_factored_mean = _spread(
    "q_0",
    Text("Depremsiz birleşimlerde ortalama zemin tepkisi", "Mean soil reaction without earthquake"),
    pick(loads.greatest_axial, loads.LOADS, "gravity"),
)
has_moments = by(FACE, foundation.has_top_moment, foundation.has_bottom_moment)
steel = Quantity(
    "A_s", Text("O yüzdeki donatı", "Bars of that face"), by(FACE, foundation.top_steel, foundation.bottom_steel)
)
_designed = Quantity(
    Text("A_s,gerekli", "A_s,req"),
    Text("Verilen moment için gereken donatı", "Bars that the given moment needs"),
    sections.required_steel(
        of_footings, by(FACE, foundation.top_moment, foundation.bottom_moment), 1, foundation.mean_depth
    ),
    "mm2/m",
    among=has_moments,
)
GIVEN_BENDING = Check(
    "given-moments",
    Text("Verilen momentlerle eğilme dayanımı", "Bending strength under the given moments"),
    steel >= _designed,
)
_need = Quantity(
    Text("A_s,gerekli", "A_s,req"),
    Text("Kolon yüzünde gereken donatı", "Bars needed at the column's face"),
    sections.required_steel(of_footings, pad.face_moment, 1, pad.depth),
    "mm2/m",
    among=is_simple_pad,
)
_ties = tie_beam.is_along & has(tie_beam.first_member) & has(tie_beam.second_member)
_is_tied = any_of(_ties, tie_beam.first_member) | any_of(_ties, tie_beam.second_member)
_LEAST_THICKNESS = Constant(250, "mm")

RULES = (
    rule(
        "10.1",
        Text("Temellerde genel kurallar", "Foundations in general"),
        Text(
            "Katsayısız yüklerin zemin gerilmesi emniyet gerilmesini aşmaz. Kesitler katsayılı yüklerin tepkisine "
            "göre hesaplanır. Beton örtüsü en az 50 mm'dir.",
            "The soil pressure of unfactored loads is within the allowable one. Sections are designed for the "
            "reaction of factored loads. Cover is at least 50 mm.",
        ),
        [
            ask(
                "on-drawings",
                Text("Temeller (çizimlerden)", "Foundations (from the drawings)"),
                Text(
                    "Temeller tablolarda verilmemiş. Temel projesi zemin gerilmesi, boyut, en az donatı, eğilme, "
                    "kesme, zımbalama ve 50 mm beton örtüsü bakımından Bölüm 10'a uygun mu?",
                    "The tables give no foundations. Does their design meet Chapter 10 in soil pressure, size, least "
                    "steel, bending, shear, punching and 50 mm of cover?",
                ),
                when=[Applies(~_is_listed, Text("Temeller tablolarda verilmiş.", "The tables give the foundations."))],
            ),
            doubt(
                "unlisted",
                Text("Temeli verilmeyen eleman", "A member whose footing is not given"),
                Text(
                    "Bu elemanın altında tablolarda temel yok. Temeli projede var ve Bölüm 10'a uygun mu?",
                    "The tables have no footing under this member. Does the project have one that meets Chapter 10?",
                ),
                _is_founded & ~foundation.is_on_foundation,
                when=[LISTED],
            ),
            Check("cover", Text("Temelde beton örtüsü", "Cover of a footing"), foundation.cover >= Constant(50, "mm")),
            Check(
                "beam-cover",
                Text("Temel kirişinde beton örtüsü", "Cover of a foundation beam"),
                foundation.beam_cover >= Constant(50, "mm"),
            ),
            Check(
                "pad-pressure",
                Text("Tekil temelde zemin gerilmesi", "Soil pressure under a pad"),
                pad.service_peak + FILL * foundation.embedment <= _allowable,
                when=[_given(_allowable)],
                among=is_simple_pad,
            ),
            Check(
                "pad-bearing",
                Text("Tekil temelde taşıma gücü (TBDY 16.8)", "Bearing strength under a pad (TBDY 16.8)"),
                pad.peak <= net_strength(_bearing, foundation.embedment),
                when=[_given(_bearing)],
                among=is_simple_pad,
            ),
            doubt(
                "uplift",
                Text("Tabanı kısmen kalkan temel", "A pad that partly lifts"),
                Text(
                    "En küçük eksenel kuvvette bileşke çekirdeğin dışında; doğrusal dağılım geçerli değil. Hesap "
                    "raporunda zeminin çekme almadığı kabulüyle gerilme, kesitler ve devrilme yeterli mi?",
                    "Under the least axial force the resultant is outside the kern, so the pressure is not linear. "
                    "Does the calculation report show pressure, sections and overturning to be safe on soil that "
                    "takes no tension?",
                ),
                pad.lifts,
                when=_WITH_PADS,
            ),
            Check(
                "other-pad-pressure",
                Text("Öbür tekil temellerde ortalama zemin gerilmesi", "Mean soil pressure under another pad"),
                _service_mean + FILL * foundation.embedment <= _allowable,
                when=[_given(_allowable)],
                among=_is_other_pad & _carries,
            ),
            Check(
                "other-pad-bearing",
                Text("Öbür tekil temellerde taşıma gücü (TBDY 16.8)", "Bearing strength under another pad (TBDY 16.8)"),
                _factored_mean <= net_strength(_bearing, foundation.embedment),
                when=[_given(_bearing)],
                among=_is_other_pad & _carries,
            ),
            Check(
                "mean-pressure",
                Text("Ortalama zemin gerilmesi", "Mean soil pressure"),
                _mean_pressure <= _allowable,
                when=[_given(_allowable), *_ON_OTHERS],
            ),
            Check(
                "mean-bearing",
                Text("Ortalama gerilmeyle taşıma gücü (TBDY 16.8)", "Bearing strength under the mean (TBDY 16.8)"),
                1.4 * _mean_pressure <= _bearing,
                when=[_given(_bearing), *_ON_OTHERS],
            ),
            ask(
                "pressure-in-report",
                Text("En büyük zemin gerilmesi", "Greatest soil pressure"),
                Text(
                    "Hesap raporunda her temelin altındaki en büyük gerilme, zemin raporundaki dayanımın altında mı?",
                    "In the calculation report, is the greatest pressure under every foundation within the strength "
                    "that the soil report gives?",
                ),
                when=[
                    LISTED,
                    Applies(
                        _lacks_pressure | ~is_given(_bearing),
                        Text(
                            "Bütün temeller için hesaplandı veya verildi.",
                            "It is calculated or given for every footing.",
                        ),
                    ),
                ],
            ),
        ],
        readings=[
            Text(
                "allowable_kpa katsayısız G + Q ile, bearing_kpa (q_t) katsayılı ve depremli yüklerle "
                "karşılaştırılır; ikisi de brüt değerdir. Temel ve üstündeki dolgu 20 kN/m³ sayılır. Ortalama gerilme "
                "yalnızca bir alt sınırdır: hareketli yükün %60'ı alınır, temelin ağırlığı alınmaz.",
                "allowable_kpa is compared with unfactored G + Q, and bearing_kpa (q_t) with factored and seismic "
                "loads; both are gross. A footing and its fill weigh 20 kN/m³. The mean pressure is only a lower "
                "bound: it takes 60 % of the live load, and not the foundation's weight.",
            ),
            Text(
                "Ortasında tek kolon olmayan temelde yalnız ortalama gerilme denetlenir. Kazıklı temelde zemin "
                "tepkisi hesaplanmaz. Temelin beton örtüsü binanınkinden alınmaz.",
                "Under a pad that has no lone column at its middle, only the mean pressure is checked. On piles no "
                "soil reaction is worked out. A footing does not take the building's cover.",
            ),
        ],
    ),
    rule(
        "10.3.2",
        Text("Tekil temelin boyutları ve dayanımı", "Size and strength of a pad"),
        Text(
            "Kenar en az 700 mm, alan 1 m², kalınlık 250 mm ve konsolun 1/4'üdür. Kolon yüzünde eğilme karşılanır ve "
            "V_d ≤ V_cr olur.",
            "A side is at least 700 mm and the area 1 m²; the thickness is at least 250 mm and 1/4 of the cantilever. "
            "At the column's face the bars resist the moment, and V_d ≤ V_cr.",
        ),
        [
            Check("side", Text("Plandaki kenar", "Side in plan"), foundation.side >= Constant(700, "mm"), among=is_pad),
            Check("area", Text("Taban alanı", "Plan area"), foundation.area >= Constant(1, "m2"), among=is_pad),
            Check(
                "thickness",
                Text("Kalınlık", "Thickness"),
                foundation.thickness >= maximum(_LEAST_THICKNESS, envelope(foundation.projection, DIRECTION) / 4),
                among=is_pad & (_carries | (foundation.thickness < _LEAST_THICKNESS)),
            ),
            Check(
                "bending",
                Text("Kolon yüzünde eğilme", "Bending at the column's face"),
                foundation.bottom_steel >= _need,
                among=is_simple_pad,
            ),
            Check(
                "shear",
                Text("Kolon yüzünde kesme", "Shear at the column's face"),
                pad.face_shear <= sections.cracking_shear(of_footings, 1, pad.depth),
                "8.1",
                among=is_simple_pad,
            ),
            replace(GIVEN_BENDING, among=is_pad & has_moments),
            doubt(
                "other-pads",
                Text("Tepkisi hesaplanmayan tekil temel", "A pad whose reaction is not worked out"),
                Text(
                    "Bu temel dışmerkez, birleşik, dönük veya kazıklı ya da ortasında tek kolon taşımıyor. Hesap "
                    "raporunda eğilme ve kesme dayanımı yeterli, kalınlığı konsolunun en az 1/4'ü mü?",
                    "This pad is eccentric, combined, turned or piled, or has no lone column at its middle. Does the "
                    "calculation report show it adequate in bending and shear, and is it 1/4 as thick as its "
                    "cantilever is long?",
                ),
                is_pad & ~is_simple_pad,
            ),
        ],
        when=_WITH_PADS,
        readings=[
            Text(
                "Tepki doğrusal dağılır; en büyük eksenel kuvvet ve moment birlikte alınır, bağ kirişlerinin aldığı "
                "moment düşülmez. Kalınlık sabittir. Dairesel kolon eş alanlı kare sayılır. Zımbalama 8.3.1'de "
                "denetlenir.",
                "The reaction is linear, with the greatest axial force and moment together and no relief from tie "
                "beams. The thickness is uniform. A round column counts as the square of its area. Punching is "
                "checked under 8.3.1.",
            )
        ],
    ),
    rule(
        "10.3.3",
        Text("Tekil temelin donatısı", "Bars of a pad"),
        Text(
            "Her doğrultuda alt donatı oranı en az 0,002, aralığı en çok 250 mm'dir.",
            "Each way, the bottom bars make at least 0.002 and are at most 250 mm apart.",
        ),
        [
            Check(
                "least-steel",
                Text("En az donatı", "Least bars"),
                foundation.bottom_steel >= least_steel(pad.depth_for_least_steel),
                among=is_pad,
            ),
            Check(
                "spacing",
                Text("Donatı aralığı", "Bar spacing"),
                foundation.bottom_spacing <= Constant(250, "mm"),
                among=is_pad,
            ),
        ],
        when=_WITH_PADS,
    ),
    rule(
        "10.3†",
        Text("Tekil temellerin bağlanması", "Tying pads together"),
        Text(
            "Tekil temeller iki doğrultuda bağ kirişi veya döşemeyle bağlanır. Boyutlar TBDY 16.8.5'tedir.",
            "Pads are tied both ways by beams or a slab. TBDY 16.8.5 gives the sizes.",
        ),
        [
            ask_unless_all(
                in_all(_is_tied, DIRECTION),
                ask(
                    "ties",
                    Text("İki doğrultuda bağ kirişi", "Tie beams both ways"),
                    Text(
                        "{count} elemanın temeli tablolarda iki doğrultuda bağlı görünmüyor. Çizimlerde bağ kirişi "
                        "veya döşemeyle bağlanmışlar mı? (TS 500'deki bu koşulu hiçbir kaynak doğrulamıyor.)",
                        "The tables do not show the footings of {count} members tied both ways. Do the drawings tie "
                        "them by beams or a slab? (No source confirms this requirement of TS 500.)",
                    ),
                    count=count(_is_founded & ~in_all(_is_tied, DIRECTION), BUILDING),
                ),
                among=_is_founded,
            )
        ],
        when=[Applies(site.foundation.one_of("pad"), Text("Temel tekil değil.", "The foundation is not of pads."))],
    ),
)
