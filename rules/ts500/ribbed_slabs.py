"""11.3: ribbed slabs."""

from auditor.building import panel, slab, slab_bars
from auditor.building.slab_bars import rib_gap, rib_width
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
    fact,
    first_of,
    given_or_asked,
    is_given,
    maximum,
    minimum,
    where,
)
from tbdy2018.strengths import bar_area
from ts500 import panels, sections, slab_moments
from ts500.base import doubt, rule
from ts500.materials import of_slabs
from ts500.panels import is_ribbed, main_continuity, main_span

_WHEN = [Applies(any_of(is_ribbed, BUILDING), Text("Dişli döşeme yok.", "No slab is ribbed."))]
_held = panels.main(panel.held_sides)
is_cantilever = fact(Text("konsol dişler", "cantilever ribs"), is_ribbed & panels.has_one_edge & (_held >= 1))
_is_span = is_ribbed & panel.is_whole & (_held >= 2)
is_regular = is_cantilever | _is_span
_has_sizes = is_given(rib_width) & is_given(rib_gap)
_has_bars = (
    _has_sizes
    & is_given(slab_bars.rib_stirrup)
    & where(is_cantilever, is_given(slab_bars.rib_top_steel), is_given(slab_bars.rib_steel))
)


def _of_ribs(symbol: str | Text, name: Text, value: Expr, unit: str | None = None) -> Quantity:
    return Quantity(symbol, name, value, unit, among=is_regular & _has_bars, floor=0)


_load = _of_ribs(
    "w_d",
    Text("Bir dişe gelen tasarım yükü", "Design load on one rib"),
    slab_moments.pressure * (rib_width + rib_gap),
    "kN/m",
)
_steel = where(is_cantilever, slab_bars.rib_top_steel, slab_bars.rib_steel)
_depth = _of_ribs(
    "d",
    Text("Dişin faydalı yüksekliği", "Effective depth of a rib"),
    slab.thickness
    - slab.materials.cover
    - slab_bars.rib_stirrup
    - where(is_cantilever, slab_bars.rib_top_bar, slab_bars.rib_bar) / 2,
)
_loaded_length = first_of((is_cantilever, 1), (main_continuity.equals(1), 0.575), otherwise=0.5) * main_span
_shear_at_face = _of_ribs(
    Text("V_d,yüz", "V_d,face"),
    Text("Dişin mesnet yüzündeki kesme kuvveti", "Shear of a rib at the support's face"),
    _load * _loaded_length,
)
_shear = _of_ribs(
    "V_d",
    Text("Dişin mesnetten d uzaklıktaki kesme kuvveti", "Shear of a rib at d from the support"),
    _load * maximum(_loaded_length - _depth, 0),
)
_cracking = _of_ribs(
    "V_cr",
    Text("Dişin çatlama dayanımı", "Cracking shear of a rib"),
    sections.cracking_shear(of_slabs, rib_width, _depth),
)
_legs, _spacing = 2 * bar_area(slab_bars.rib_stirrup), slab_bars.rib_stirrup_spacing
_is_cracked = fact(Text("V_d > V_cr", "V_d > V_cr"), _shear > _cracking)
_ONE = Constant(1)
_moment = _of_ribs(
    "M_d",
    Text("Dişin açıklık momenti (konsolda mesnet momenti)", "Span moment of a rib; of a cantilever, at its root"),
    first_of((is_cantilever, _ONE / 2), (main_continuity >= 1, _ONE / 24), otherwise=_ONE / 8) * _load * main_span**2,
)
_flange = rib_width + minimum(rib_gap, 12 * slab.topping)


def _in_span(moment: Expr) -> Expr:
    """A block that is deeper than the topping leaves the rest to the web."""
    overhangs = 0.85 * of_slabs.fcd * (_flange - rib_width) * slab.topping
    in_web = sections.required_steel(
        of_slabs, maximum(moment - overhangs * (_depth - slab.topping / 2), 0), rib_width, _depth
    )
    is_shallow = sections.block_depth(of_slabs, moment, _flange, _depth) <= slab.topping
    return where(
        is_shallow, sections.required_steel(of_slabs, moment, _flange, _depth), in_web + overhangs / of_slabs.fyd
    )


_need = _of_ribs(
    Text("A_s,gerekli", "A_s,req"),
    Text("Dişte gereken donatı", "Bars that a rib needs"),
    where(is_cantilever, sections.required_steel(of_slabs, _moment, rib_width, _depth), _in_span(_moment)),
    "mm2",
)
_is_continuous = _is_span & (main_continuity >= 1)
_usual_span = _of_ribs(
    Text("A_s,açıklık", "A_s,span"),
    Text("Alışılmış katsayılarla açıklık donatısı", "Span bars by the customary coefficients"),
    _in_span(_load * main_span**2 / where(main_continuity >= 2, 15, 11)),
    "mm2",
)
_has_two_spans = any_of(panels.is_main_support & panels.is_between_end_spans, panel.PANEL)
_usual_support = _of_ribs(
    Text("A_s,mesnet", "A_s,sup"),
    Text("Alışılmış katsayılarla mesnet donatısı", "Support bars by the customary coefficients"),
    maximum(
        sections.required_steel(of_slabs, _load * main_span**2 / where(_has_two_spans, 8, 9), rib_width, _depth),
        of_slabs.least_ratio * rib_width * _depth,
    ),
    "mm2",
)
_has_top = is_given(slab_bars.rib_top_steel) & (slab_bars.rib_top_steel >= _usual_support)
_ratio = _of_ribs(
    "ρ", Text("Dişin çekme donatısı oranı", "Ratio of a rib's tension bars"), _steel / (rib_width * _depth)
)
_compressed = where(is_cantilever, slab_bars.rib_steel, 0)
_net_ratio = _of_ribs(
    "ρ − ρ'",
    Text("Dişin çekme ve basınç donatısı oranlarının farkı", "Ratio of a rib's tension bars less its compression bars"),
    maximum(_steel - _compressed, 0) / (rib_width * _depth),
)
_balanced = _of_ribs(
    Text("ρ_b,diş", "ρ_b,rib"),
    Text("Dişin dengeli donatı oranı", "Balanced ratio of a rib"),
    sections.balanced_with_flange(
        of_slabs, where(is_cantilever, 0, _flange - rib_width), slab.topping, rib_width, _depth
    ),
)
_smallest_bar = _of_ribs(
    "φ_min",
    Text("Dişin en küçük çekme donatısı", "Smallest tension bar of a rib"),
    where(is_cantilever, slab_bars.smallest_rib_top_bar, slab_bars.smallest_rib_bar),
    "mm",
)
_cross_ribs = first_of((main_span > Constant(7, "m"), 2), (main_span > Constant(4, "m"), 1), otherwise=0)
_has_cross_ribs = is_regular & (_cross_ribs >= 1) & is_given(slab_bars.cross_ribs) & (slab_bars.cross_ribs >= 1)
_widest_spacing = where(
    _is_cracked, minimum(_depth / where(_shear > 3 * _cracking, 4, 2), Constant(250, "mm")), Constant(250, "mm")
)
_resistance = minimum(
    maximum(_cracking, sections.shear_resistance(of_slabs, _cracking, _legs, _spacing, _depth)),
    sections.crushing_shear(of_slabs, rib_width, _depth),
)
_has_known_ribs = is_regular & _has_bars
_shear_checks = (
    Check(
        "shear",
        Text("Dişte kesme dayanımı", "Shear resistance of a rib"),
        _shear <= _resistance,
        among=_has_known_ribs,
    ),
    doubt(
        "indirect-support",
        Text("Kirişe oturan dişte kesme", "Shear of a rib that rests on a beam"),
        Text(
            "Diş, mesnetten d uzaklıkta yeterli; ama mesnet yüzünde kesme kuvveti {shear}, dayanım {resistance}. "
            "Dolaylı mesnette yüzdeki değer geçerlidir (8.1.2). Dişler doğrudan mesnetli mi?",
            "The rib holds at d from its support, but at the face the shear is {shear} and the resistance "
            "{resistance}. At an indirect support the face governs (8.1.2). Are the ribs directly supported?",
        ),
        _has_known_ribs & (_shear <= _resistance) & (_shear_at_face > _resistance),
        shear=_shear_at_face,
        resistance=_resistance,
    ),
    Check(
        "least-stirrups",
        Text("Çatlayan dişte en az etriye", "Least stirrups of a rib that cracks"),
        Quantity(
            "A_sw/s",
            Text("Birim boydaki etriye alanı", "Stirrup area along the rib"),
            _legs / _spacing,
            "mm2/m",
            among=is_ribbed & _has_sizes,
        )
        >= sections.least_stirrups(of_slabs, rib_width),
        "8.6",
        among=_has_known_ribs & _is_cracked,
    ),
)

RULES = (
    rule(
        "11.3.1",
        Text("Dişli döşeme", "Ribbed slabs"),
        Text("Dişler arasındaki net açıklık en çok 700 mm'dir.", "The clear distance between ribs is at most 700 mm."),
        [
            Check(
                "rib-gap",
                Text("Dişler arasındaki açıklık", "Distance between the ribs"),
                rib_gap <= Constant(700, "mm"),
                among=is_ribbed & is_given(rib_gap),
            ),
            doubt(
                "irregular",
                Text("Dişleri mesnetlenmeyen döşeme", "A slab whose ribs lack supports"),
                Text(
                    "Bu gözde dişler iki ucundan mesnetli bir dikdörtgen veya konsol oluşturmuyor. Kalınlığı ({h}) ve "
                    "donatısı ayrı bir hesapla gösterilmiş mi?",
                    "In this panel the ribs form neither a cantilever nor a rectangle held at both ends. Does a "
                    "separate calculation justify its depth of {h} and its bars?",
                ),
                is_ribbed & ~is_regular,
                h=slab.thickness,
            ),
        ],
        when=_WHEN,
    ),
    rule(
        "11.3.2",
        Text("Dişli döşemenin boyutları", "Sizes of a ribbed slab"),
        Text(
            "Plak en az 50 mm ve diş aralığının 1/10'u, diş en az 100 mm'dir. Toplam yükseklik basit açıklığın "
            "1/20'si, süreklinin 1/25'i, konsolun 1/10'udur. 4 m'yi aşan açıklıkta bir, 7 m'yi aşanda iki enine diş "
            "bulunur. V_d > V_cr ise 8.1 uygulanır.",
            "The topping is at least 50 mm and 1/10 of the gap, and a rib 100 mm wide. The depth is 1/20 of a simple "
            "span, 1/25 of a continuous one or 1/10 of a cantilever. A span over 4 m has a cross rib, and one over 7 "
            "m two. Where V_d > V_cr, 8.1 applies.",
        ),
        [
            Check(
                "topping",
                Text("En küçük plak kalınlığı", "Least topping"),
                slab.topping >= Constant(50, "mm"),
                among=is_ribbed,
            ),
            Check(
                "depth",
                Text("Açıklığa göre yükseklik", "Depth for the span"),
                slab.thickness >= main_span / first_of((is_cantilever, 10), (main_continuity >= 1, 25), otherwise=20),
                among=is_regular,
            ),
            Check(
                "topping-for-gap",
                Text("Diş aralığına göre plak kalınlığı", "Topping for the gap"),
                slab.topping >= rib_gap / 10,
                among=is_ribbed & is_given(rib_gap),
            ),
            Check(
                "rib-width",
                Text("Diş genişliği", "Width of a rib"),
                rib_width >= Constant(100, "mm"),
                among=is_ribbed & is_given(rib_width),
            ),
            *given_or_asked(
                _has_sizes,
                [],
                ask(
                    "sizes-on-drawings",
                    Text("Dişlerin boyutları", "Sizes of the ribs"),
                    Text(
                        "Dişler en az 100 mm geniş ve en çok 700 mm net aralıklı mı; plak bu aralığın en az 1/10'u mu?",
                        "Are the ribs at least 100 mm wide and at most 700 mm clear apart, with a topping of at least "
                        "1/10 of that gap?",
                    ),
                ),
                among=is_ribbed,
            ),
            *given_or_asked(
                is_given(slab_bars.cross_ribs),
                [
                    Check(
                        "cross-ribs",
                        Text("Enine diş sayısı", "Number of cross ribs"),
                        slab_bars.cross_ribs >= _cross_ribs,
                    )
                ],
                ask(
                    "cross-ribs-on-drawings",
                    Text("Enine dişler", "Cross ribs"),
                    Text(
                        "4 m'yi aşan açıklıklarda bir, 7 m'yi aşanlarda iki, ana dişten küçük olmayan ve eşit "
                        "aralıklı enine diş var mı?",
                        "Do spans over 4 m have one cross rib and those over 7 m two, evenly spread and no smaller "
                        "than the main ribs?",
                    ),
                ),
                among=is_regular & (_cross_ribs >= 1),
            ),
            ask(
                "cross-rib-size",
                Text("Enine dişlerin kesiti", "Section of the cross ribs"),
                Text(
                    "Enine dişler eşit aralıklı ve en az ana dişler boyutunda mı?",
                    "Are the cross ribs evenly spread, and no smaller than the main ribs?",
                ),
                when=[
                    Applies(
                        any_of(_has_cross_ribs, BUILDING),
                        Text("Tablolarda, gereken bir enine diş yok.", "The tables list no required cross rib."),
                    )
                ],
            ),
            *_shear_checks,
        ],
        when=_WHEN,
        readings=[
            panels.PLAN_READING,
            slab_moments.LOAD_READING,
            Text("Enine diş sayısı serbest açıklıktan bulunur.", "The clear span decides the number of cross ribs."),
        ],
    ),
    rule(
        "11.3.3",
        Text("Dişli döşemenin donatısı", "Bars of a ribbed slab"),
        Text(
            "Plakta her doğrultuda en az 0,0015 oranında ve en çok 250 mm aralıklı donatı bulunur. Dişler kiriş gibi "
            "donatılır; etriye aralığı en çok 250 mm'dir.",
            "The topping has at least 0.0015 each way, at most 250 mm apart. The ribs are reinforced as beams, with "
            "stirrups at most 250 mm apart.",
        ),
        [
            Check(
                "topping-steel",
                Text("Plak donatısı", "Bars of the topping"),
                slab_bars.straight_steel >= 0.0015 * slab.topping,
                among=is_ribbed,
            ),
            Check(
                "topping-spacing",
                Text("Plak donatısının aralığı", "Spacing of the topping's bars"),
                slab_bars.straight_spacing <= Constant(250, "mm"),
                among=is_ribbed,
            ),
            *given_or_asked(
                _has_bars,
                [
                    Check(
                        "stirrup-spacing",
                        Text("Diş etriyesinin aralığı", "Stirrup spacing of a rib"),
                        _spacing <= _widest_spacing,
                    ),
                    Check(
                        "least-steel",
                        Text("Dişte en az çekme donatısı", "Least tension bars of a rib"),
                        _ratio >= of_slabs.least_ratio,
                        "7.3",
                    ),
                    Check(
                        "most-steel",
                        Text("Dişte en çok çekme donatısı", "Most tension bars of a rib"),
                        _ratio <= 0.02,
                        "7.5",
                    ),
                    Check(
                        "net-steel",
                        Text("Dişte dengeli orana göre en çok donatı", "Bars of a rib against the balanced ratio"),
                        _net_ratio <= 0.85 * _balanced,
                        "7.4",
                    ),
                    Check(
                        "bar-size",
                        Text("Dişte çekme donatısının çapı", "Size of a rib's tension bars"),
                        _smallest_bar >= Constant(12, "mm"),
                        question=Text(
                            "Dişte {bar} çapında çubuk var; kirişlerde alt sınır 12 mm'dir. Bu sınırın dişlere de "
                            "uygulandığı doğrulanamadı. TS 500'ün metnine göre uygun mu?",
                            "A rib has a bar of {bar}, and the least in a beam is 12 mm. That this limit also "
                            "holds for ribs is unconfirmed. Is that acceptable by the text of TS 500?",
                        ),
                        values={"bar": _smallest_bar},
                    ),
                    Check("bending", Text("Dişte eğilme dayanımı", "Bending strength of a rib"), _steel >= _need),
                ],
                ask(
                    "ribs-on-drawings",
                    Text("Dişlerin donatısı", "Bars of the ribs"),
                    Text(
                        "Dişlerin eğilme ve kesme dayanımı hesapla gösterilmiş mi; donatı oranı kiriş sınırları "
                        "içinde ve etriye aralığı en çok 250 mm mi?",
                        "Are the ribs shown by calculation to resist bending and shear, with bars within the limits "
                        "for beams and stirrups at most 250 mm apart?",
                    ),
                ),
                among=is_regular,
            ),
            doubt(
                "continuous-ribs",
                Text("Sürekli dişlerin momentleri", "Moments of continuous ribs"),
                Text(
                    "Alışılmış katsayılar (kaynakla doğrulanmadı) bir dişte açıklıkta {span}, mesnette {support} "
                    "ister; tablolar bunu göstermiyor. Hesap raporuna göre donatı yeterli mi?",
                    "The customary coefficients, which no source confirms, need {span} in a rib's span and {support} "
                    "at its support, and the tables do not show that much. Are the bars enough by the calculation "
                    "report?",
                ),
                _is_continuous & _has_bars & (_steel >= _need) & ~((_steel >= _usual_span) & _has_top),
                span=_usual_span,
                support=_usual_support,
            ),
        ],
        when=_WHEN,
        readings=[
            Text(
                "bars_x ve bars_y plağın donatısıdır. Diş momenti basit açıklıkta w ℓ_n²/8, konsolda w ℓ_n²/2, "
                "süreklide en az w ℓ_n²/24'tür.",
                "bars_x and bars_y are those of the topping. A rib's moment is w ℓ_n²/8 in a simple span, w ℓ_n²/2 in "
                "a cantilever, and at least w ℓ_n²/24 if continuous.",
            )
        ],
    ),
)
