"""7.4.1 and 7.4.4: sections and stirrups of beams. 7.8 takes the same checks."""

from functools import reduce
from operator import and_

from auditor.building import beam, beam_end, coupling, forces, joint, site, slab
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Described,
    Expr,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    ceiling,
    fact,
    given_or_asked,
    has,
    highest,
    is_given,
    lowest,
    maximum,
    minimum,
    where,
)
from tbdy2018 import beam_depths, chapter_4
from tbdy2018.chapter_7 import base
from tbdy2018.chapter_7.base import HIGH_FRAMES, beams, is_joint_end, meets_structure
from tbdy2018.details import stirrup_area

_may_be_framed = meets_structure & ~beam.is_cantilever & ~coupling.is_coupling & ~site.declares(beam.kind, "secondary")
is_framed = fact(
    Text("çerçeve kirişi", "frame beam"),
    _may_be_framed & beam.is_frame & any_of(has(beam_end.column) | beam_end.is_in_line_with_wall, beam.SPAN),
)

plate = Quantity(
    "h_f",
    Text("Kirişe birleşen en kalın plak", "Thickest plate that the beam carries"),
    highest(where(slab.kind.one_of("ribbed"), minimum(slab.topping, slab.thickness), slab.thickness), slab.beam),
    among=beam.is_free,
)
_SIZES = {
    "least-width": (Text("En küçük gövde genişliği", "Least web width"), beam.width >= Constant(250, "mm")),
    "greatest-width": (
        Text("Mesnete göre en büyük genişlik", "Greatest width for the support"),
        beam.width <= beam.depth + lowest(joint.support_width, beam.SPAN, beam_end.meets_vertical),
    ),
    "least-depth": (Text("En küçük yükseklik", "Least depth"), beam.depth >= maximum(Constant(300, "mm"), 3 * plate)),
    "greatest-depth": (
        Text("Genişliğe göre en büyük yükseklik", "Greatest depth for the width"),
        beam.depth <= 3.5 * beam.width,
    ),
}
_is_deep = fact(Text("h > ℓ_n/4", "h > ℓ_n/4"), is_framed & (beam.depth > beam.clear_span / 4))
_support_steel = Quantity(
    Text("A_s,mesnet", "A_s,support"),
    Text("İki mesnetten büyüğünün üst ve alt donatısı", "Top and bottom bars of the heavier support"),
    highest(beam_end.top_steel + beam_end.bottom_steel, beam.SPAN),
    among=_is_deep,
)
web_spacing = Quantity(
    Text("s_gövde", "s_web"),
    Text("Üst ve alt donatı arasına eşit dizilen gövde donatısının aralığı", "Spacing of evenly spread web bars"),
    (beam_depths.mid_top + beam_depths.mid_bottom - beam.depth) / ceiling((beam.web_bar_count + 1) / 2),
    among=is_given(beam.web_steel),
)
_WEB_BARS = Text("Gövde donatısı", "Web bars")
SECTION = (
    *(Check(name, title, requirement, among=is_framed) for name, (title, requirement) in _SIZES.items()),
    Check(
        "maybe-secondary",
        Text("Çerçeve kirişi olmayabilecek kiriş", "A beam that may be no frame beam"),
        reduce(and_, (requirement for _, requirement in _SIZES.values())),
        among=_may_be_framed & ~is_framed,
        question=Text(
            "Bu kirişin kesiti çerçeve kirişi sınırlarının dışında; ancak bir ucu başka bir kirişe veya iki ucu da "
            "perdelere zayıf doğrultuda oturuyor. Hesapta tali kiriş olarak mı ele alınmış?",
            "This beam is outside the limits for a frame beam, but has one end on another beam, or both on walls in "
            "their weak direction. Does the analysis treat it as a secondary beam?",
        ),
    ),
    *given_or_asked(
        is_given(beam.web_steel),
        [
            Check(
                "web-area",
                Text("Gövde donatısı alanı", "Area of the web bars"),
                beam.web_steel >= 0.30 * _support_steel,
            ),
            Check(
                "web-diameter",
                Text("Gövde donatısı çapı", "Diameter of the web bars"),
                beam.web_bar >= Constant(12, "mm"),
            ),
            Check(
                "web-spacing",
                Text("Gövde donatısı aralığı", "Spacing of the web bars"),
                web_spacing <= Constant(300, "mm"),
            ),
        ],
        ask(
            "web-bars-on-drawings",
            _WEB_BARS,
            Text(
                "Yüksekliği serbest açıklığın 1/4'ünü aşan kirişlerde, mesnet donatısının en az %30'u kadar, en az "
                "Ø12 ve en çok 300 mm aralıklı gövde donatısı var mı?",
                "Do the beams deeper than 1/4 of their clear span have web bars of at least 30 % of the support's "
                "steel, at least Ø12 and at most 300 mm apart?",
            ),
        ),
        among=_is_deep,
    ),
    ask(
        "web-crossties",
        Text("Gövde çirozları", "Crossties of the web"),
        Text(
            "Yüksekliği serbest açıklığın 1/4'ünü aşan kirişlerde gövde çirozları düşeyde en çok 600 mm, boyda en çok "
            "400 mm aralıklı ve gövde donatısı kenetlenmiş mi?",
            "In the beams deeper than 1/4 of their clear span, are web crossties at most 600 mm apart over the depth "
            "and 400 mm along the beam, and are the web bars anchored?",
        ),
        when=[
            Applies(
                any_of(_is_deep, BUILDING), Text("Böyle yüksek bir çerçeve kirişi yok.", "No frame beam is that deep.")
            )
        ],
    ),
)
SECTION_READING = Text(
    "Çerçeve kirişi, iki ucu da kolon veya perdeye saplanan kiriştir. Konsollar ve bağ kirişleri muaftır. Mafsallı "
    "olan ya da (b) uyarınca döşemeyle birlikte modellenen kiriş, kind sütununda secondary denilerek muaf tutulur. "
    "Dişli döşemede döşeme kalınlığı plak kalınlığıdır.",
    "A frame beam has a column or wall at both ends. Cantilevers and coupling beams are exempt, and so is a beam whose "
    "kind is secondary: one that is pinned, or modelled with the slab as (b) allows. Of a ribbed slab the topping "
    "counts.",
)

zone_count = Quantity(
    Text("n_sargı", "n_zones"),
    Text("Sarılma bölgesi sayısı", "Confined zones of the span"),
    where(beam.is_cantilever, 1, 2),
    among=meets_structure,
)
_zones_meet = zone_count * beam.end_zone >= beam.clear_span
middle_spacing = Quantity(
    Text("s_orta", "s_mid"),
    Text("Açıklık ortasındaki etriye aralığı", "Stirrup spacing at mid-span"),
    where(is_given(beam.end_zone) & _zones_meet, beam.end_spacing, beam.stirrup_spacing),
    among=beam.is_free,
)
_is_confined_throughout = fact(
    Text("tüm boyunca sarılı", "confined throughout"), (beam.stirrup_spacing <= beam.end_spacing) | _zones_meet
)
confined_length = Quantity(
    Text("ℓ_sargı", "ℓ_conf"),
    Text("Sık etriyeli boy", "Length with close stirrups"),
    where(_is_confined_throughout, beam.clear_span, beam.end_zone),
    "mm",
    among=meets_structure,
)
smallest_end_bar = Quantity(
    "φ_min",
    Text("Mesnetteki en küçük boyuna donatı", "Smallest longitudinal bar at the support"),
    Described("beams.top / bottom", minimum(*beam_end.smallest_bars)),
    among=is_joint_end,
)
_gaps = Quantity(
    "n−1", Text("Etriye kolları arasındaki aralık sayısı", "Gaps between the legs"), beam.legs - 1, floor=1
)
_leg_distance = Quantity(
    "a",
    Text("Etriye kolları arasındaki uzaklık", "Distance between stirrup legs"),
    (beam.width - 2 * beam.materials.cover - beam.stirrup_diameter) / _gaps,
    among=meets_structure,
    floor=0,
)


def stirrups(depth: Expr, most_mm: float) -> list[Check]:
    return [
        Check(
            "zone-length",
            Text("Sarılma bölgesinin uzunluğu", "Length of the confined zone"),
            confined_length >= minimum(2 * beam.depth, beam.clear_span),
            among=meets_structure,
        ),
        Check(
            "stirrup-diameter",
            Text("Etriye çapı", "Stirrup diameter"),
            beam.stirrup_diameter >= Constant(8, "mm"),
            among=meets_structure,
        ),
        Check(
            "stirrup-spacing",
            Text("Sarılma bölgesinde etriye aralığı", "Stirrup spacing in the confined zone"),
            beam.end_spacing <= minimum(depth / 4, 8 * smallest_end_bar, Constant(most_mm, "mm")),
            among=is_joint_end,
        ),
        Check(
            "middle-spacing",
            Text("Orta bölgede etriye aralığı (TS 500)", "Stirrup spacing in the middle zone (TS 500)"),
            middle_spacing <= beam_depths.middle / 2,
            among=meets_structure,
        ),
        Check(
            "middle-area",
            Text("Orta bölgede en az etriye (TS 500)", "Least stirrups in the middle zone (TS 500)"),
            stirrup_area >= 0.3 * beams.fctd / beams.fyd * beam.width * middle_spacing,
            among=meets_structure,
        ),
        Check(
            "leg-distance",
            Text("Etriye kolları arasındaki uzaklık", "Distance between stirrup legs"),
            _leg_distance <= Constant(350, "mm"),
            among=meets_structure,
        ),
        ask(
            "first-stirrup",
            Text("İlk etriyenin yeri", "Place of the first stirrup"),
            Text(
                "Kiriş açılımlarında ilk etriye kolon yüzünden en çok 50 mm uzakta mı?",
                "On the beam elevations, is the first stirrup at most 50 mm from the column's face?",
            ),
            when=[base.WITH_BEAMS],
        ),
    ]


_AXIAL = Text("Kirişte eksenel basınç", "Axial compression of a beam")
_axial = Quantity(
    "N_d",
    Text("Kirişteki en büyük eksenel basınç", "Greatest compression of the beam"),
    chapter_4.beam_axial.greatest(),
    among=base.is_frame_end,
)

RULES = (
    Rule(
        "TBDY-7.4.1.1",
        Text("Kiriş enkesiti", "Section of a beam"),
        Text(
            "Genişlik en az 250 mm, en çok kiriş yüksekliği ile mesnet genişliğinin toplamıdır. Yükseklik en az 300 "
            "mm ve döşemenin 3 katı, en çok genişliğin 3,5 katıdır; serbest açıklığın 1/4'ünü aşarsa gövde donatısı "
            "konur.",
            "The width is at least 250 mm, and at most the depth plus the support's width. The depth is at least 300 "
            "mm and 3 slab thicknesses, and at most 3.5 widths; over 1/4 of the clear span it needs web bars.",
        ),
        SECTION,
        when=HIGH_FRAMES,
        readings=[SECTION_READING],
    ),
    Rule(
        "TBDY-7.4.1.2",
        _AXIAL,
        Text(
            "Eksenel basıncı 0,10 A_c f_ck değerini aşan eleman kolon olarak tasarlanır.",
            "A member with an axial compression over 0.10 A_c f_ck is designed as a column.",
        ),
        given_or_asked(
            forces.has_beam_axial,
            [Check("axial", _AXIAL, _axial <= 0.10 * beam.width * beam.depth * beams.fck, among=base.is_frame_end)],
            ask(
                "axial-in-report",
                _AXIAL,
                Text(
                    "Hesap raporunda kirişlerin eksenel basıncı 0,10 A_c f_ck değerinin altında mı (veya aşanlar "
                    "kolon olarak tasarlanmış mı)?",
                    "In the calculation report, is the beams' axial compression within 0.10 A_c f_ck, or are those "
                    "beyond it designed as columns?",
                ),
                when=[base.WITH_BEAMS],
            ),
        ),
        when=[*HIGH_FRAMES, base.replaced_by("17.9")],
    ),
    Rule(
        "TBDY-7.4.4",
        Text("Kirişte enine donatı", "Stirrups of a beam"),
        Text(
            "Mesnetlerde 2h boyunda sarılma bölgesi bulunur. Etriye en az Ø8, aralığı en çok d/4, 8φ ve 150 mm, "
            "kollar arası en çok 350 mm'dir. Orta bölgede TS 500 geçerlidir.",
            "Each support has a confined zone of 2h. Its stirrups are at least Ø8 and at most d/4, 8φ and 150 mm "
            "apart, with legs at most 350 mm apart. TS 500 governs the middle zone.",
        ),
        stirrups(minimum(beam_depths.end_top, beam_depths.end_bottom), 150),
        when=HIGH_FRAMES,
        readings=[
            Text(
                "Metin d/4, Şekil 7.8 ise h/4 der; daha sıkı olan metin uygulanır. Tek aralık verilen kiriş tüm "
                "boyunca sarılı sayılır. TS 500 sınırları (8.1.5, 8.1.6) ikincil kaynaklardandır.",
                "The text says d/4 and Figure 7.8 says h/4; the stricter text is applied. A beam with one stirrup "
                "spacing is confined throughout. The limits of TS 500 (8.1.5, 8.1.6) are from secondary sources.",
            ),
            beam_depths.READING,
        ],
    ),
)
