"""11.4.2 and 11.4.4: the sizes and moments of flat slabs."""

from auditor.building import column, flat_slab, panel, site, slab, slab_bars
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Expr,
    Factor,
    Quantity,
    Text,
    any_of,
    ask,
    at,
    by,
    envelope,
    every,
    highest,
    lowest,
    maximum,
    pick,
    where,
)
from tbdy2018.chapter_7.base import has_sides
from ts500 import panels, slab_moments
from ts500.base import doubt, rule
from ts500.panels import is_flat

has_drop_panels = site.declares(flat_slab.drop_panels, "yes")
_longest = Quantity(
    "ℓ_n",
    Text("Kolonlar arasındaki en büyük serbest açıklık", "Longest clear span between columns"),
    highest(flat_slab.clear_span, slab.SLAB),
    among=is_flat,
)
_has_spans = any_of(every(flat_slab.SPAN), slab.SLAB)
_least_flat = where(has_drop_panels, Constant(140, "mm"), Constant(180, "mm"))
# Without a span nothing can pass. A landing on a wall may be listed with the flat slab around it.
_is_decided = _has_spans | ((slab.thickness < _least_flat) & any_of(panel.support.one_of("irregular"), slab.SLAB))
_slenderness = where(has_drop_panels, 35, 30)
_carries_flat = any_of(at(is_flat, flat_slab.carried), flat_slab.HEAD)
_is_bare = has_sides & ~flat_slab.has_beam
_reach = lowest(at(_slenderness * slab.thickness, flat_slab.carried), flat_slab.HEAD, at(is_flat, flat_slab.carried))
_rests_on_cut = (flat_slab.cut_clear_span > _reach) | (_is_bare & (column.side < flat_slab.cut_span / 20))
_WITH_FLAT = Applies(any_of(is_flat, BUILDING), Text("Kirişsiz döşeme yok.", "No slab is flat."))
_WITH_SPANS = Applies(
    any_of(every(flat_slab.SPAN), BUILDING),
    Text("Kolonlar arasında kirişsiz açıklık yok.", "There is no span without beams between columns."),
)

SECTION = Factor(
    "section",
    ("outer", "span", "inner"),
    (Text("dış mesnet", "outer support"), Text("açıklık", "span"), Text("iç mesnet", "inner support")),
    "location",
)


def static_moment(pressure: Expr, width: Expr, clear_span: Expr) -> Expr:
    """Eq. 11.4."""
    return pressure * width * clear_span**2 / 8


def moment_share(is_end_span: Expr) -> Expr:
    return where(is_end_span, by(SECTION, 0.30, 0.50, 0.70), by(SECTION, 0.65, 0.35, 0.65))


def column_strip_share(is_end_span: Expr) -> Expr:
    return by(SECTION, where(is_end_span, 1, 0.75), 0.60, 0.75)


_static = Quantity(
    "M_o",
    Text("Toplam statik moment", "Total static moment"),
    static_moment(slab_moments.pressure, flat_slab.width, maximum(flat_slab.clear_span, 0.65 * flat_slab.span_length)),
    equation="11.4",
)
_strip_moment = Quantity(
    Text("m_d,kolon", "m_d,col"),
    Text("Kolon şeridinin birim genişliğindeki moment", "Moment per unit width of the column strip"),
    _static * moment_share(flat_slab.is_end_span) * column_strip_share(flat_slab.is_end_span) / flat_slab.column_strip,
    "kNm/m",
)
_strip_need = Quantity(
    Text("A_s,gerekli", "A_s,req"),
    Text("Kolon şeridinde gereken donatı", "Bars that the column strip needs"),
    slab_moments.steel_for(_strip_moment, slab_bars.mean_depth),
    "mm2/m",
)
_bottom = Quantity(
    "A_s",
    Text("Açıklık doğrultusundaki alt donatı", "Bottom bars along the span"),
    panels.of_direction(slab_bars.straight_steel + slab_bars.bent_steel, flat_slab.is_along),
    "mm2/m",
)
_span_need = pick(_strip_need, SECTION, "span")

SIZE_CHECKS = [
    Check(
        "flat-thickness",
        Text("Kirişsiz plağın kalınlığı", "Thickness of a flat slab"),
        slab.thickness >= maximum(_longest / _slenderness, _least_flat),
        among=is_flat & _is_decided,
    ),
    doubt(
        "flat-without-columns",
        Text("Kolon açıklığı bulunamayan kirişsiz plak", "A flat slab with no span between columns"),
        Text(
            "Bu plakta kolonlar arasında kirişsiz bir açıklık bulunamadı. Kalınlığı ({h}) açıklığının en az "
            "1/30'u mu ve eğilme dayanımı hesapla gösterilmiş mi?",
            "No span without beams was found between columns of this slab. Is its thickness of {h} at least "
            "1/30 of its span, and its bending strength shown by calculation?",
        ),
        is_flat & ~_has_spans,
        h=slab.thickness,
    ),
    Check(
        "flat-column",
        Text("Kirişsiz plak altındaki kolonun kenarı†", "Side of a column under a flat slab†"),
        column.side >= maximum(flat_slab.longest_span / 20, Constant(300, "mm")),
        among=_is_bare & _carries_flat,
    ),
    doubt(
        "flat-cut-span",
        Text("Kesintiye uğrayan kirişsiz açıklık", "A flat span that is cut short"),
        Text(
            "Bu kolondan sonraki mesnede uzanan açıklık ({span}), bir boşluk veya onu kesen daha kısa bir "
            "açıklık yüzünden tam boyuyla alınmadı. Tam boyuyla plak kalınlığı veya kolon kenarı yetmiyor. "
            "Hesap, plağın bu açıklığı geçmediğini gösteriyor mu?",
            "The span of {span} from this column to the next support is not taken in full, as an opening or "
            "a shorter span crosses it. In full it needs a thicker slab or a wider column. Does the analysis "
            "show that the slab does not span this far?",
        ),
        _carries_flat & _rests_on_cut,
        span=flat_slab.cut_span,
    ),
]

RULES = (
    rule(
        "11.4.4.2",
        Text("Kirişsiz plakta moment katsayıları", "Moment coefficients of a flat slab"),
        Text(
            "M_o = p_d ℓ_2 ℓ_n²/8, mesnetlere ve açıklığa, oradan kolon ve orta şeritlere paylaştırılır. Bu yöntemde "
            "plak en az ℓ/30 ve 200 mm'dir.",
            "M_o = p_d ℓ_2 ℓ_n²/8 is shared between supports and span, and then between column and middle strips. "
            "With this method the slab is at least ℓ/30 and 200 mm thick.",
        ),
        [
            Check(
                "span",
                Text("Kolon şeridinde açıklık donatısı", "Span bars of the column strip"),
                _bottom >= _span_need,
                "11.4",
                among=is_flat,
                question=Text(
                    "Moment katsayıları kolon şeridinde {need} ister; plakta {steel} var. Şeritte ek alt donatı var "
                    "mı, ya da daha kesin bir hesap bunun yettiğini gösteriyor mu?",
                    "The coefficients need {need} in the column strip, and the slab has {steel}. Does the strip have "
                    "added bottom bars, or a more exact analysis show this to be enough?",
                ),
                values={"need": _span_need, "steel": _bottom},
            ),
            ask(
                "supports",
                Text("Kolon şeridinde mesnet donatısı", "Support bars of the column strips"),
                Text(
                    "Kolonların üstündeki donatı, hesap föyünde her açıklık için verilen alanı (en çok {most}) veya "
                    "daha kesin bir hesabın gerektirdiğini karşılıyor mu?",
                    "Do the bars over the columns provide the area that the calculation sheet lists for each span (up "
                    "to {most}), or what a more exact analysis needs?",
                ),
                when=[_WITH_SPANS],
                most=envelope(highest(_strip_need, BUILDING), SECTION),
            ),
            ask(
                "conditions",
                Text("Yöntemin koşulları", "Conditions of the method"),
                Text(
                    "Plak bu katsayılarla hesaplandıysa: her doğrultuda en az 3 açıklık, m ≤ 2, komşu açıklık farkı "
                    "en çok 1/3, kolon kaçıklığı en çok 1/10 ve q/g ≤ 2 mi? (Bu koşulları hiçbir kaynak doğrulamıyor; "
                    "projede q/g en çok {ratio}.)",
                    "If the slab is designed by these coefficients: has it 3 spans each way, m ≤ 2, neighbouring "
                    "spans within 1/3, columns within 1/10 of the axis, and q/g ≤ 2? (No source confirms these "
                    "conditions; here q/g is up to {ratio}.)",
                ),
                ratio=highest(slab_moments.live_load / slab_moments.dead_load, BUILDING, is_flat),
            ),
            Check(
                "thickness",
                Text("Yaklaşık yöntem için kalınlık", "Thickness for the approximate method"),
                slab.thickness >= maximum(highest(flat_slab.span_length, slab.SLAB) / 30, Constant(200, "mm")),
                "11.2",
                among=is_flat & _has_spans,
                question=Text(
                    "Plak, moment katsayılarının kullanılabilmesi için ince ({h}). Daha kesin bir yöntemle mi "
                    "hesaplanmış?",
                    "At {h} the slab is too thin for the moment coefficients. Is it designed by a more exact method?",
                ),
                values={"h": slab.thickness},
            ),
        ],
        when=[_WITH_FLAT],
        defines=[_static, _strip_moment, _strip_need],
        readings=[
            Text(
                "Kirişsiz plak başka yöntemle de hesaplanabildiğinden, katsayıları karşılamayan donatı ihlal "
                "sayılmaz. Katsayılar yalnız düşey yükü kapsar. Dış mesnette kenar kirişinin payı düşülmez.",
                "A flat slab may be analysed in other ways, so bars that miss the coefficients are no violation. The "
                "coefficients cover gravity alone. No share is taken off for an edge beam at an outer support.",
            )
        ],
    ),
)
