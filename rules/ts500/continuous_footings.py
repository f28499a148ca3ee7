"""10.4: strips and rafts."""

from dataclasses import replace

from auditor.building import foundation, foundation_ends, vertical
from auditor.building.foundation import base, depth, web
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Quantity,
    Text,
    across,
    any_of,
    ask,
    by,
    has,
    has_unlisted,
    in_all,
    in_any,
    is_given,
    maximum,
    minimum,
    pick,
    swapped,
    unknown,
    where,
)
from tbdy2018.strengths import Strengths, bar_area
from ts500 import footing_forces, footings, sections, wall_footings
from ts500.base import FACE, doubt, rule, unconfirmed
from ts500.footings import LISTED
from ts500.materials import of_footings
from ts500.materials import of_foundation_beams as strengths

_is_strip = foundation.beam_kind.one_of("strip")
_is_beam, _is_slab = ~wall_footings.is_wall_footing, ~footing_forces.is_pad
_WHEN = [
    LISTED,
    Applies(
        any_of(_is_beam, BUILDING) | any_of(_is_slab, BUILDING),
        Text("Sürekli temel veya radye yok.", "There is no strip or raft."),
    ),
]

_clear_span = where(
    has_unlisted(vertical.VERTICAL, BUILDING),
    unknown(depth, Text("Kolon ve perdelerin hepsi verilmemiş", "The columns and walls are not all given")),
    foundation.clear_span,
)
_steel = by(FACE, foundation.top, foundation.bottom)
_d = Quantity(
    "d",
    Text("Temel kirişinin faydalı yüksekliği", "Effective depth of the foundation beam"),
    depth
    - foundation.beam_cover
    - foundation.stirrup
    - by(FACE, foundation.largest_top, foundation.largest_bottom) / 2,
    floor=0,
)
_shear_depth = pick(minimum(_d, swapped(_d, FACE)), FACE, "top")
_cracking = Quantity(
    "V_cr",
    Text("Kesmede çatlama dayanımı", "Cracking shear"),
    sections.cracking_shear(strengths, web, _shear_depth),
    equation="8.1",
)
_legs = foundation.legs * bar_area(foundation.stirrup)
_has_flange = _is_strip & (base > web)
_has_moment = by(FACE, is_given(foundation.beam_top_moment), is_given(foundation.beam_bottom_moment))
_has_shear = is_given(foundation.beam_shear)
_moment = by(FACE, foundation.beam_top_moment, foundation.beam_bottom_moment)
# With the top in tension the flange is compressed.
_is_flanged = by(FACE, _has_flange, False)
_overhangs = 0.85 * strengths.fcd * (base - web) * foundation.flange
_as_tee = _overhangs / strengths.fyd + sections.required_steel(
    strengths, _moment - _overhangs * (_d - foundation.flange / 2), web, _d
)
_of_flanged = where(
    sections.block_depth(strengths, _moment, base, _d) <= foundation.flange,
    sections.required_steel(strengths, _moment, base, _d),
    _as_tee,
)
_need = Quantity(
    Text("A_s,gerekli", "A_s,req"),
    Text("Verilen moment için gereken donatı", "Bars that the given moment needs"),
    where(_is_flanged, _of_flanged, sections.required_steel(strengths, _moment, web, _d)),
    "mm2",
    among=_is_beam & _has_moment,
)
_end_d = Quantity(
    "d",
    Text("Uçta faydalı yükseklik", "Effective depth at the end"),
    depth - foundation.beam_cover - foundation.stirrup - foundation_ends.largest_bar / 2,
    among=foundation_ends.has_moment,
    floor=0,
)
_end_is_bent = _is_beam & foundation_ends.has_moment & (foundation_ends.moment > 0)
_end_need = Quantity(
    Text("A_s,gerekli", "A_s,req"),
    Text("Verilen moment için gereken donatı", "Bars that the given moment needs"),
    sections.required_steel(strengths, foundation_ends.moment, web, _end_d),
    "mm2",
    among=_end_is_bent,
)
# Only a beam whose ends are given apart has a face that is known to take no tension.
_is_by_span = ~any_of(~in_all(foundation_ends.has_moment, FACE), foundation.BEAM)
_may_be_bent = ~(_is_by_span & _has_moment & (_moment <= 0))
# TS 500 gives the tensile strength both by Eq. 3.1 and, rounded, in Table 3.2.
_least_ratio = minimum(strengths.least_ratio, 0.8 * Strengths(foundation.beam_materials).fctd / strengths.fyd)
_ratio = Quantity(
    "ρ",
    Text("Radyenin donatı oranı", "Ratio of the raft's bars"),
    footings.steel / foundation.mean_depth,
    among=_is_slab,
)
_spacing = by(FACE, foundation.top_spacing, foundation.bottom_spacing)
_resistance = Quantity(
    "V_r",
    Text("Kesme dayanımı", "Shear resistance"),
    minimum(
        maximum(
            _cracking, sections.shear_resistance(strengths, _cracking, _legs, foundation.end_spacing, _shear_depth)
        ),
        sections.crushing_shear(strengths, web, _shear_depth),
    ),
    among=_is_beam & _has_shear,
)
_NOTHING_TO_ASK = Text(
    "İç kuvvetler verilmiş veya konu olan eleman yok.", "The forces are given, or no member is concerned."
)

RULES = (
    rule(
        "10.4.2",
        Text("Sürekli temel ve radyenin boyutları", "Sizes and strength of strips and rafts"),
        Text(
            "Kiriş yüksekliği serbest açıklığın en az 1/10'u, plağı 200 mm; kirişsiz radye en az 300 mm'dir ve "
            "zımbalamayı donatısız karşılar. Kolon yüzünde V_d ≤ V_cr önerilir.",
            "A beam is at least 1/10 of its clear span deep, with a slab of 200 mm. A raft without beams is at least "
            "300 mm thick and resists punching without steel. V_d ≤ V_cr is advised at the column's face.",
        ),
        [
            Check(
                "beam-depth",
                Text("Temel kirişinin yüksekliği", "Depth of a foundation beam"),
                depth >= _clear_span / 10,
                among=_is_beam,
            ),
            Check(
                "flange",
                Text("Pabuç kalınlığı", "Thickness of the flange"),
                foundation.flange >= Constant(200, "mm"),
                among=_has_flange,
            ),
            Check(
                "raft-thickness",
                Text("Radye kalınlığı", "Thickness of the raft"),
                foundation.thickness >= where(footing_forces.is_raft, Constant(300, "mm"), Constant(200, "mm")),
                among=_is_slab,
            ),
            doubt(
                "raft-beams",
                Text("Kirişleri verilmeyen radye", "A raft whose beams are not given"),
                Text(
                    "Bu kirişli radyede bazı kolonların altında tablolarda temel kirişi yok. Çizimlerde her kolon "
                    "10.4'e uygun bir kirişe oturuyor mu; değilse plak en az 300 mm ve zımbalamaya karşı yeterli mi?",
                    "The tables have no beam under some columns of this raft with beams. On the drawings, does each "
                    "stand on a beam that meets 10.4, or else is the slab 300 mm thick and safe in punching?",
                ),
                foundation.kind.one_of("beam_raft")
                & any_of(has(foundation.seated_column) & ~foundation.is_on_beam, foundation.FOOTING),
            ),
            replace(footings.GIVEN_BENDING, among=_is_slab & footings.has_moments),
            ask(
                "raft-in-report",
                Text("Radyenin eğilme dayanımı", "Bending strength of the raft"),
                Text(
                    "Radyenin alt ve üst donatısı, hesap raporundaki momentleri iki doğrultuda karşılıyor mu?",
                    "Do the raft's bottom and top bars resist the moments of the calculation report in both "
                    "directions?",
                ),
                when=[
                    Applies(
                        any_of(_is_slab & ~in_all(in_all(footings.has_moments, FACE), DIRECTION), BUILDING),
                        _NOTHING_TO_ASK,
                    )
                ],
            ),
            Check(
                "beam-bending",
                Text("Temel kirişinde eğilme", "Bending of a foundation beam"),
                _steel >= _need,
                among=_is_beam & _has_moment,
            ),
            Check(
                "beam-end-bending",
                Text("Temel kirişinde kolon yüzünde eğilme", "Bending of a foundation beam at a column"),
                foundation_ends.steel >= _end_need,
                among=_end_is_bent,
            ),
            Check(
                "beam-shear",
                Text("Temel kirişinde kesme", "Shear of a foundation beam"),
                foundation.beam_shear <= _resistance,
                among=_is_beam & _has_shear,
            ),
            Check(
                "uncracked",
                Text("Temel kirişinin kesmede çatlamaması (öneri)", "A beam that shear does not crack (advised)"),
                foundation.beam_shear <= _cracking,
                among=_is_beam & _has_shear,
                question=Text(
                    "V_d = {shear}, önerilen sınır olan V_cr = {limit} değerini aşıyor. Kesit bilerek mi böyle "
                    "seçilmiş?",
                    "V_d = {shear} exceeds the advised limit, V_cr = {limit}. Is the section so chosen on purpose?",
                ),
                values={"shear": foundation.beam_shear, "limit": _cracking},
            ),
            ask(
                "beams-in-report",
                Text("Temel kirişlerinin dayanımı", "Strength of the foundation beams"),
                Text(
                    "Temel kirişlerinin donatısı, hesap raporundaki moment ve kesme kuvvetlerini karşılıyor mu?",
                    "Do the bars of the foundation beams resist the moments and shears of the calculation report?",
                ),
                when=[Applies(any_of(_is_beam & ~(in_all(_has_moment, FACE) & _has_shear), BUILDING), _NOTHING_TO_ASK)],
            ),
            ask(
                "slab-shear",
                Text("Pabuç konsolları ve radyede tek yönlü kesme", "Flanges, and one-way shear of rafts"),
                Text(
                    "Hesap raporunda radyenin ve pabuç konsollarının kesme kuvveti V_cr'nin altında mı; pabuç "
                    "donatısı konsol momentini karşılıyor mu?",
                    "In the calculation report, is the shear of rafts and of flanges within V_cr, and do the flanges' "
                    "bars resist their cantilever moment?",
                ),
                when=[
                    Applies(
                        any_of(_is_slab, BUILDING) | any_of(_has_flange, BUILDING),
                        Text("Radye veya pabuç yok.", "There is no raft or flange."),
                    )
                ],
            ),
        ],
        when=_WHEN,
        readings=[
            Text(
                "Zemin-yapı etkileşimi çözülmez; momentler ve kesme kuvvetleri projeden alınır. Zımbalama 8.3.1'de "
                "denetlenir.",
                "The interaction with the soil is not analysed; moments and shears are the designer's. Punching is "
                "checked under 8.3.1.",
            )
        ],
    ),
    rule(
        "10.4.3",
        Text("Sürekli temel ve radyenin donatısı", "Bars of strips and rafts"),
        Text(
            "Plaklarda döşemelerin, kirişlerde kirişlerin alt sınırları geçerlidir. Basınç donatısı çekme donatısının "
            "en az 1/3'üdür.",
            "Slab parts take the minima of slabs, and beam parts those of beams. Compression bars are at least 1/3 of "
            "the tension bars.",
        ),
        [
            Check(
                "raft-ratio",
                Text("Radyede bir doğrultudaki oran", "Ratio of a raft's bars in one direction"),
                _ratio >= 0.0015,
                among=_is_slab,
            ),
            Check(
                "raft-sum",
                Text("Radyede iki doğrultudaki toplam oran", "Ratio of a raft's bars in both directions"),
                pick(_ratio + across(_ratio), DIRECTION, "x") >= where(of_footings.is_plain, 0.004, 0.0035),
                among=_is_slab,
            ),
            doubt(
                "raft-usual-ratio",
                Text("Radyede alışılmış en az oran", "The customary least ratio of a raft"),
                Text(
                    "Oran {ratio}; bazı kaynaklar radyede her doğrultuda 0,002 ister. Plak iki doğrultuda mı "
                    "çalışıyor?",
                    "The ratio is {ratio}, and some sources ask 0.002 each way of a raft. Does the slab span both "
                    "ways?",
                ),
                _is_slab & (_ratio >= 0.0015) & (_ratio < 0.002),
                ratio=_ratio,
            ),
            Check(
                "raft-spacing",
                Text("Radyede donatı aralığı", "Bar spacing of a raft"),
                _spacing
                <= minimum(
                    1.5 * foundation.thickness,
                    where(_spacing <= across(_spacing), Constant(200, "mm"), Constant(250, "mm")),
                ),
                among=_is_slab,
            ),
            Check(
                "raft-compression",
                Text("Radyede basınç donatısı", "Compression bars of a raft"),
                footings.steel >= swapped(footings.steel, FACE) / 3,
                among=_is_slab,
            ),
            Check(
                "flange-steel",
                Text("Pabuçta en az donatı", "Least bars of a flange"),
                foundation.flange_steel
                >= where(strengths.is_plain, 0.003, 0.002)
                * (foundation.flange - foundation.beam_cover - foundation.flange_bar / 2),
                among=_has_flange,
            ),
            Check(
                "flange-spacing",
                Text("Pabuç donatısının aralığı", "Spacing of a flange's bars"),
                foundation.flange_spacing <= minimum(1.5 * foundation.flange, Constant(200, "mm")),
                among=_has_flange,
            ),
            Check(
                "beam-compression",
                Text("Temel kirişinde basınç donatısı", "Compression bars of a foundation beam"),
                _steel >= swapped(_steel, FACE) / 3,
                among=_is_beam,
            ),
            Check(
                "beam-end-compression",
                Text("Temel kirişinin ucunda basınç donatısı", "Compression bars at an end of a foundation beam"),
                foundation_ends.steel >= swapped(foundation_ends.steel, FACE) / 3,
                among=_is_beam & in_any(foundation_ends.has_own_bars, FACE),
            ),
            unconfirmed(
                "beam-end-steel",
                Text("Temel kirişinin ucunda en az boyuna donatı", "Least bars at an end of a foundation beam"),
                foundation_ends.steel >= _least_ratio * web * _end_d,
                among=_end_is_bent,
            ),
            unconfirmed(
                "beam-steel",
                Text("Temel kirişinde en az boyuna donatı", "Least bars of a foundation beam"),
                _steel >= _least_ratio * web * _d,
                among=_is_beam & _may_be_bent,
            ),
            unconfirmed(
                "beam-stirrups",
                Text("Temel kirişinde en az etriye", "Least stirrups of a foundation beam"),
                Quantity(
                    "A_sw/s",
                    Text("Birim boydaki etriye alanı", "Stirrup area along the beam"),
                    _legs / foundation.stirrup_spacing,
                    "mm2/m",
                    among=_is_beam,
                )
                >= sections.least_stirrups(strengths, web),
                among=_is_beam,
            ),
            unconfirmed(
                "beam-web-bars",
                Text("Temel kirişinde gövde donatısı", "Web bars of a foundation beam"),
                where(is_given(foundation.web_steel), foundation.web_steel, 0) >= sections.web_bars(web, _shear_depth),
                among=_is_beam & (depth > Constant(600, "mm")),
            ),
        ],
        when=_WHEN,
        readings=[
            Text(
                "Radyenin iki yüzü de çekme alır ve çift doğrultulu döşeme (11.4.5) gibi denetlenir; sık donatılı "
                "doğrultu kısa doğrultu sayılır. Pabuç tek doğrultulu döşemedir.",
                "Both faces of a raft take tension, and are checked as a two-way slab (11.4.5) whose short direction "
                "is that of the closer bars. A flange is a one-way slab.",
            )
        ],
    ),
)
