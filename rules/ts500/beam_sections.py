"""6.3.6 and 7.3: sections and longitudinal bars of beams."""

from auditor.building import beam, beam_end, coupling, flange, forces, joint, site
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    any_of,
    ask,
    by,
    fact,
    given_or_asked,
    highest,
    in_any,
    is_given,
    lowest,
    maximum,
    minimum,
    where,
)
from tbdy2018 import beam_depths, strengths
from tbdy2018.chapter_7 import s4_bars, s4_sections
from tbdy2018.chapter_17.s5_beam_loads import is_pinned
from tbdy2018.details import bottom_ratio, top_ratio
from ts500 import loads, sections
from ts500.base import FACE, doubt, rule
from ts500.materials import of_beams

WITH_BEAMS = Applies(any_of(beam.is_free, BUILDING), Text("Binada kiriş yok.", "The building has no beams."))
is_span = beam.is_free & ~beam.is_cantilever
# A beam within a wall or column has no held end.
is_support = beam_end.is_held


def _side(side: flange.Overhang, number: int) -> flange.Overhang:
    """Only so much of a slab as lies within the beam's depth works with it."""
    lower, upper = minimum(side.drop + side.thickness, beam.drop + beam.depth), maximum(side.drop, beam.drop)
    width = Quantity(
        f"b_f{number}",
        Text("Tablanın {n}. yandaki çıkıntısı", "Overhang of the flange on side {n}").format(n=number),
        side.width,
        "mm",
        among=beam.is_free,
    )
    thickness = Quantity(
        f"h_f{number}",
        Text("{n}. yanda kirişe birleşen plak kalınlığı", "Thickness of slab that joins side {n}").format(n=number),
        where(width > 0, maximum(lower - upper, 0), 0),
        "mm",
        among=beam.is_free,
    )
    return flange.Overhang(width, thickness, side.drop)


SIDES = [_side(side, number) for number, side in enumerate(flange.SIDES, 1)]
# A slab that lies lower than the beam's top is no compression flange.
_flush = [where((side.drop <= beam.drop) & (side.thickness > 0), side.width, 0) for side in SIDES]
overhang = Quantity(
    "b − b_w",
    Text("Tablanın gövde dışındaki genişliği", "Width of the flange beyond the web"),
    _flush[0] + _flush[1],
    "mm",
    among=beam.is_free,
)
flange_width = Quantity(
    "b", Text("Etkili tabla genişliği", "Effective flange width"), beam.width + overhang, among=beam.is_free
)
_left, _right = (where(width > 0, side.thickness, 0) for width, side in zip(_flush, SIDES, strict=True))
flange_thickness = Quantity(
    "h_f",
    Text("Tabla kalınlığı (iki yanın incesi)", "Thickness of the flange (the thinner side)"),
    where(minimum(_left, _right) > 0, minimum(_left, _right), maximum(_left, _right)),
    among=beam.is_free,
)
TEE = (beam.width, beam.depth, overhang, flange_thickness)
inertia = Quantity(
    "I_c",
    Text("Tablalı kesitin eylemsizlik momenti", "Inertia of the flanged section"),
    sections.tee_inertia(*TEE),
    among=beam.is_free,
    floor=0,
)

least_fctd = Quantity(
    "f_ctd,min",
    Text("Çizelge 3.2 ile Denk. 3.1'in küçüğü", "The lesser of Table 3.2 and Eq. 3.1"),
    minimum(of_beams.fctd, strengths.of_beams.fctd),
    among=beam.is_free,
)
least_ratio = Quantity(
    "ρ_min",
    Text("En az çekme donatısı oranı", "Least ratio of tension bars"),
    0.8 * least_fctd / of_beams.fyd,
    among=beam.is_free,
)
net_ratio = Quantity(
    "ρ − ρ′",
    Text("Mesnette çekme ve basınç donatısı oranlarının farkı", "Tension less compression ratio at the support"),
    by(FACE, top_ratio - bottom_ratio, bottom_ratio - top_ratio),
    among=is_support,
)
_span_net_ratio = Quantity(
    "ρ − ρ′",
    Text("Açıklıkta çekme ve basınç donatısı oranlarının farkı", "Tension less compression ratio in the span"),
    (beam.mid_bottom_steel - beam.mid_top_steel) / (beam.width * beam_depths.mid_bottom),
    among=is_span,
)
_span_balanced = Quantity(
    Text("ρ_b,tabla", "ρ_b,tee"),
    Text("Tablalı kesitte dengeli donatı oranı", "Balanced ratio of the flanged section"),
    sections.balanced_with_flange(of_beams, overhang, flange_thickness, beam.width, beam_depths.mid_bottom),
    among=is_span,
)
_span_steel = Quantity(
    Text("A_s,açıklık", "A_s,span"),
    Text("Açıklıktaki en büyük alt donatı", "Most bottom bars in the span"),
    highest(beam.mid_bottom_steel, beam.SPAN),
    among=is_span,
)
_hogs = is_support & (beam.is_cantilever | joint.has_beam_beyond | ~(is_pinned | site.declares(beam.kind, "secondary")))
# m_mid_knm alone does not show that the rest of the span hogs too.
_may_sag = ~is_given(beam.design_span_moment) | in_any(loads.span_sagging > 0, loads.LOADS)
# Such as where a beam is split under one that it carries.
_may_hog = (
    ~is_given(beam.design_span_moment) | beam_end.meets_vertical | in_any(loads.beam_moment.least < 0, loads.LOADS)
)
is_continuous = fact(Text("sürekli kiriş", "continuous beam"), any_of(~is_pinned, beam.SPAN))
_is_deep = is_span & ~coupling.is_coupling & (beam.clear_span < where(is_continuous, 2.5, 1.5) * beam.depth)
_is_tall = beam.is_free & (beam.depth > Constant(600, "mm"))
_axial = Quantity(
    "N_d",
    Text("Kirişteki en büyük eksenel basınç", "Greatest compression of the beam"),
    loads.beam_axial.greatest,
    among=is_support,
)
_AXIAL = Text("Kirişte eksenel basınç", "Axial compression of a beam")


def _free(name: str, title: Text, requirement: Expr) -> Check:
    return Check(name, title, requirement, among=beam.is_free)


_SIZES = (
    _free(
        "least-depth",
        Text("En küçük yükseklik", "Least depth"),
        beam.depth >= maximum(Constant(300, "mm"), 3 * s4_sections.plate),
    ),
    _free("least-width", Text("En küçük gövde genişliği", "Least web width"), beam.width >= Constant(200, "mm")),
    Check(
        "greatest-width",
        Text("Kolona göre en büyük genişlik", "Greatest width for the column"),
        beam.width <= beam.depth + lowest(joint.support_width, beam.SPAN, beam_end.meets_vertical),
        among=any_of(beam_end.meets_vertical, beam.SPAN),
    ),
    doubt(
        "deep-beam",
        Text("Yüksek kiriş", "Deep beam"),
        Text(
            "Serbest açıklığı {span}, yüksekliği {h} olan bu kiriş yüksek kiriştir. Burada denetlenmeyen 8.5'e göre "
            "tasarlanmış mı?",
            "With a clear span of {span} and a depth of {h} this is a deep beam. Is it designed to 8.5, which is not "
            "audited here?",
        ),
        _is_deep,
        span=beam.clear_span,
        h=beam.depth,
    ),
    *given_or_asked(
        forces.has_beam_axial,
        [
            Check(
                "axial",
                _AXIAL,
                _axial <= 0.1 * of_beams.fck * beam.width * beam.depth,
                "7.2",
                when=[loads.ANALYSED],
                among=is_support,
            )
        ],
        ask(
            "axial-in-report",
            _AXIAL,
            Text(
                "Hesap raporunda kirişlerin eksenel basıncı 0,1 f_ck A_c'nin altında mı (veya aşanlar kolon olarak "
                "tasarlanmış mı)?",
                "In the calculation report, is the beams' axial compression within 0.1 f_ck A_c, or are those beyond "
                "it designed as columns?",
            ),
            when=[
                loads.ANALYSED,
                Applies(~site.ductility.one_of("high"), Text("TBDY 7.4.1.2'de sorulur.", "TBDY 7.4.1.2 asks.")),
            ],
        ),
    ),
)
_STEEL = (
    Check(
        "least-in-span",
        Text("Açıklıkta en az çekme donatısı", "Least tension bars in the span"),
        s4_bars.span_ratio >= least_ratio,
        "7.3",
        when=[
            Applies(
                (s4_bars.span_ratio >= least_ratio) | _may_sag,
                Text(
                    "Açıklıkta alt donatı hiçbir birleşimde çekmeye çalışmıyor.",
                    "No combination puts the bottom bars of the span in tension.",
                ),
            )
        ],
        among=is_span,
    ),
    Check(
        "least-at-support",
        Text("Mesnette en az çekme donatısı", "Least tension bars at the support"),
        top_ratio >= least_ratio,
        "7.3",
        when=[
            Applies(
                (top_ratio >= least_ratio) | _may_hog,
                Text(
                    "Bu uçta üst donatı hiçbir birleşimde çekmeye çalışmıyor.",
                    "No combination puts the top bars of this end in tension.",
                ),
            )
        ],
        among=_hogs,
    ),
    Check(
        "net-in-span",
        Text("Açıklıkta dengeli orana göre sınır", "Limit by the balanced ratio in the span"),
        _span_net_ratio <= 0.85 * _span_balanced,
        "7.4",
        among=is_span,
    ),
    Check(
        "net-at-support",
        Text("Mesnette dengeli orana göre sınır", "Limit by the balanced ratio at the support"),
        net_ratio <= 0.85 * of_beams.balanced_ratio,
        "7.4",
        among=is_support,
    ),
    Check(
        "most-in-span",
        Text("Açıklıkta en çok çekme donatısı", "Most tension bars in the span"),
        s4_bars.span_ratio <= 0.02,
        "7.5",
        among=is_span,
    ),
    Check(
        "most-at-support",
        Text("Mesnette en çok çekme donatısı", "Most tension bars at the support"),
        by(FACE, top_ratio, bottom_ratio) <= 0.02,
        "7.5",
        among=is_support,
    ),
    _free("bar-diameter", Text("En küçük donatı çapı", "Smallest bar"), s4_bars.smallest_bar >= Constant(12, "mm")),
    Check(
        "bottom-into-support",
        Text("Mesnede uzatılan açıklık donatısı", "Span bars that reach the support"),
        beam_end.bottom_steel >= _span_steel / 3,
        among=is_support & ~beam.is_cantilever,
    ),
    ask(
        "curtailment",
        Text("Donatının kesilmesi ve bükülmesi", "Curtailed and bent-up bars"),
        Text(
            "Kiriş açılımlarında çubuklar, gerekmedikleri noktadan sonra en az d ve 20φ (düz yüzeylide 40φ) "
            "uzatılmış; pilyeler o noktadan en az d/3 ve 8φ ileride bükülmüş mü?",
            "On the beam elevations, do bars run at least d and 20φ (40φ if plain) past the point where they are not "
            "needed, and are bent-up bars bent at least d/3 and 8φ past it?",
        ),
    ),
)
_WEB_BARS = given_or_asked(
    is_given(beam.web_steel),
    [
        Check(
            "web-area",
            Text("Gövde donatısı alanı", "Area of the web bars"),
            beam.web_steel >= sections.web_bars(beam.width, beam_depths.middle),
            "7.6",
        ),
        Check(
            "web-diameter", Text("Gövde donatısı çapı", "Diameter of the web bars"), beam.web_bar >= Constant(10, "mm")
        ),
        Check(
            "web-spacing",
            Text("Gövde donatısı aralığı", "Spacing of the web bars"),
            s4_sections.web_spacing <= Constant(300, "mm"),
        ),
    ],
    ask(
        "web-bars-on-drawings",
        Text("Gövde donatısı", "Web bars"),
        Text(
            "600 mm'den yüksek kirişlerde, iki yüzde toplam en az 0,001 b_w d, en az Ø10 ve en çok 300 mm aralıklı "
            "gövde donatısı var mı?",
            "Do the beams deeper than 600 mm have web bars of at least 0.001 b_w d on both faces together, at least "
            "Ø10 and at most 300 mm apart?",
        ),
    ),
    among=_is_tall,
)

RULES = (
    rule(
        "6.3.6†",
        Text("Etkili tabla genişliği", "Effective flange width"),
        Text(
            "Tabla her yanda ℓ_p/10, 6h_f ve komşu gövdeye uzaklığın yarısından küçüğü kadar taşar.",
            "On each side the flange overhangs by the least of ℓ_p/10, 6h_f and half the distance to the next web.",
        ),
        when=[WITH_BEAMS],
        defines=[flange_width],
        readings=[
            Text(
                "ℓ_p, açıklığın basit kirişte 1,0, kenar açıklıkta 0,8, iç açıklıkta 0,6, konsolda 1,5 katıdır; bu "
                "katsayıları hiçbir kaynak doğrulamıyor.",
                "ℓ_p is 1.0 times a simple span, 0.8 an end span, 0.6 an interior one and 1.5 a cantilever; no source "
                "confirms these factors.",
            ),
            Text(
                "Kirişin üst yüzünden aşağıda veya tümüyle yukarıda kalan döşeme basınç tablası sayılmaz. Bir yanda "
                "birkaç döşeme varsa en genişi alınır; döşeme içindeki boşluklar tabladan düşülmez.",
                "A slab that lies below the beam's top, or wholly above it, is no compression flange. Of several "
                "slabs on one side the widest counts, and openings within a slab are not deducted.",
            ),
        ],
    ),
    rule(
        "7.3",
        Text("Kirişler", "Beams"),
        Text(
            "Kiriş en az 200 mm geniş, 300 mm ve döşemenin 3 katı yüksektir. Çekme donatısı oranı en az 0,8 "
            "f_ctd/f_yd, en çok %2'dir ve basınç donatısı oranını 0,85ρ_b'den çok aşmaz. Çubuklar en az Ø12'dir; "
            "açıklık donatısının 1/3'ü mesnede uzanır. 600 mm'den yüksek kirişe gövde donatısı konur.",
            "A beam is at least 200 mm wide, and 300 mm and 3 slab thicknesses deep. Its ratio of tension bars is "
            "from 0.8 f_ctd/f_yd to 2 %, and at most 0.85ρ_b over that in compression. Bars are at least Ø12, and 1/3 "
            "of those in the span reach the support. A beam deeper than 600 mm has web bars.",
        ),
        [*_SIZES, *_STEEL, *_WEB_BARS],
        when=[WITH_BEAMS],
        readings=[
            Text(
                "Kurallar tali kirişler dahil bütün kirişlere uygulanır. Başka bir kirişin üzerinde veya "
                "mafsalla biten uçta üst donatı için alt sınır aranmaz. Gövde yüksekliği h alınır. Beton "
                "örtüsü 9.5.1'de, çubuk aralığı 9.5.2'de denetlenir.",
                "The rules hold for all beams, secondary ones too. Where a beam stops on another, or at a declared "
                "pin, there is no minimum of top bars. The web's depth is taken as h. Cover is checked under 9.5.1 and "
                "the gaps between bars under 9.5.2.",
            ),
            Text(
                "Alt sınırlarda f_ctd, Çizelge 3.2 ile Denk. 3.1'den küçüğüdür; ikisi de standardındır. Verilen "
                "açıklık tasarım momenti altta çekme oluşturmayan kirişte alt donatı çekme donatısı değildir.",
                "The minima take the lesser f_ctd of Table 3.2 and Eq. 3.1, as both are the standard's. Where the "
                "given design moment of the span does not sag, the bottom bars are no tension bars.",
            ),
            beam_depths.READING,
        ],
    ),
)
