"""11.4: two-way slabs, on beams and flat."""

from auditor.building import column, flat_slab, panel, site, slab, slab_bars
from auditor.building.panel import PANEL
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Expr,
    Factor,
    Quantity,
    Text,
    across,
    any_of,
    ask,
    at,
    by,
    envelope,
    every,
    highest,
    least_of,
    lowest,
    maximum,
    minimum,
    pick,
    total,
    where,
)
from tbdy2018.chapter_7.base import has_sides
from ts500 import one_way_slabs, panels, slab_moments
from ts500.base import doubt, rule
from ts500.materials import of_slabs
from ts500.panels import is_flat, is_two_way


def least_thickness(short_span: Expr, aspect: Expr, continuity: Expr) -> Expr:
    """Eq. 11.1."""
    return short_span / (15 + 20 / aspect) * (1 - continuity / 4)


def _share_of_perimeter(symbol: str | Text, name: Text, share: Expr) -> Quantity:
    perimeter = 2 * (pick(panel.clear_span, DIRECTION, "x") + pick(panel.clear_span, DIRECTION, "y"))
    return Quantity(symbol, name, minimum(total(share * panel.side_length, PANEL) / perimeter, 1), among=is_two_way)


_continuity = _share_of_perimeter(
    "α_s", Text("Sürekli kenarların çevreye oranı", "Continuous share of the perimeter"), panels.bordered_share
)
_without_cantilevers = _share_of_perimeter(
    Text("α_s,konsolsuz", "α_s,net"),
    Text("Konsollar sayılmadan sürekli kenarların oranı", "Continuous share, not counting cantilevers"),
    panels.continuous_share,
)
_thickness, _safer_thickness = (
    least_thickness(panels.main_span, panels.aspect, share) for share in (_continuity, _without_cantilevers)
)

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
_bar = envelope(maximum(slab_bars.straight_bar, slab_bars.bent_bar), DIRECTION)
mean_depth = Quantity(
    "d",
    Text("İki doğrultunun ortalama faydalı yüksekliği", "Mean effective depth of both directions"),
    slab.thickness - slab.materials.cover - _bar,
    among=is_flat,
    floor=0,
)
_strip_need = Quantity(
    Text("A_s,gerekli", "A_s,req"),
    Text("Kolon şeridinde gereken donatı", "Bars that the column strip needs"),
    slab_moments.steel_for(_strip_moment, mean_depth),
    "mm2/m",
)
_bottom = Quantity(
    "A_s",
    Text("Açıklık doğrultusundaki alt donatı", "Bottom bars along the span"),
    panels.of_direction(slab_bars.straight_steel + slab_bars.bent_steel, flat_slab.is_along),
    "mm2/m",
)
_span_need = pick(_strip_need, SECTION, "span")

_both_ways = is_two_way | is_flat
_sum = Quantity(
    "ρ_x + ρ_y",
    Text("İki doğrultudaki oranların toplamı", "Sum of the ratios of both directions"),
    pick(panels.ratio, DIRECTION, "x") + pick(panels.ratio, DIRECTION, "y"),
    among=panels.is_plate | is_flat,
)
_LEAST_RATIO, _least_sum = 0.0015, where(of_slabs.is_plain, 0.004, 0.0035)
_widest_long = minimum(1.5 * slab.thickness, Constant(250, "mm"))
_as_two_way = (
    (least_of(panels.ratio, DIRECTION) >= _LEAST_RATIO)
    & (_sum >= _least_sum)
    & (across(panels.spacing) <= _widest_long)
)
_as_one_way = (
    (panels.ratio >= one_way_slabs.least_ratio)
    & (across(panels.steel) >= one_way_slabs.distribution_steel(panels.steel))
    & (across(panels.spacing) <= one_way_slabs.WIDEST_DISTRIBUTION)
)
_suits_as_main = (panels.spacing <= one_way_slabs.widest_main) & (_as_two_way | _as_one_way)
_suits_some_way = pick(_suits_as_main, DIRECTION, "x") | pick(_suits_as_main, DIRECTION, "y")
_lists_root_bars = slab.kind.one_of("cantilever") & any_of(panels.has_top_bars, PANEL)
_is_support = is_two_way & panel.is_held

RULES = (
    rule(
        "11.4.1",
        Text("Çift doğrultulu döşeme", "Two-way slabs"),
        Text(
            "Dört kenarından mesnetli olup uzun açıklığı kısasının iki katını aşmayan plak çift doğrultuda çalışır.",
            "A plate held on four edges spans both ways if its long span is at most twice the short one.",
        ),
        defines=[is_two_way],
        readings=[panels.PLAN_READING],
    ),
    rule(
        "11.4.2",
        Text("Çift doğrultulu döşemenin kalınlığı", "Thickness of a two-way slab"),
        Text(
            "Kirişli plak en az 80 mm ve Denk. 11.1 kadar kalındır. Kirişsiz plak en az ℓ_n/30 ve 180 mm, tablalıysa "
            "ℓ_n/35 ve 140 mm'dir; kolonunun kenarı en az ℓ/20 ve 300 mm olur.",
            "A plate on beams is at least 80 mm thick, and as Eq. 11.1 asks. A flat one is at least ℓ_n/30 and 180 "
            "mm, or ℓ_n/35 and 140 mm with drop panels; the side of its column is at least ℓ/20 and 300 mm.",
        ),
        [
            Check(
                "thickness",
                Text("Kirişli plağın kalınlığı", "Thickness of a plate on beams"),
                slab.thickness >= maximum(_thickness, Constant(80, "mm")),
                "11.1",
                among=is_two_way,
            ),
            doubt(
                "cantilever-edge",
                Text("Konsola bitişik kenarın sürekliliği", "Continuity of an edge beside a cantilever"),
                Text(
                    "Kalınlık ancak konsola bitişik kenar sürekli sayılırsa yetiyor; sayılmazsa {need} gerekir. "
                    "Konsol bu kenarı tutacak boyda mı?",
                    "The thickness is enough only if the edge beside a cantilever counts as continuous; otherwise "
                    "{need} is needed. Is the cantilever long enough to restrain it?",
                ),
                is_two_way & (slab.thickness >= _thickness) & (slab.thickness < _safer_thickness),
                need=Quantity(
                    "h_min",
                    Text("Konsollar sayılmadan gereken kalınlık", "Thickness without the cantilevers"),
                    _safer_thickness,
                    "mm",
                ),
            ),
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
        ],
        readings=[
            Text(
                "Kirişsiz plakta ℓ_n, serbest açıklıkların büyüğüdür; drop_panels boşsa tabla yoktur. † ile işaretli "
                "koşulun madde numarası doğrulanamadı.",
                "Of a flat slab ℓ_n is the longest clear span, and an empty drop_panels means none. The clause number "
                "of the check marked † is unconfirmed.",
            )
        ],
    ),
    rule(
        "11.4.3",
        Text("Kirişli plakta momentler", "Moments of a plate on beams"),
        Text(
            "Birim genişlikteki moment α p_d ℓ_sn²'dir; α Çizelge 11.1'den okunur. Süreksiz kenarda açıklık "
            "momentinin yarısı alınır.",
            "The moment per unit width is α p_d ℓ_sn², with α from Table 11.1. A discontinuous edge takes half the "
            "span moment.",
        ),
        [
            Check(
                "span",
                Text("Açıklıkta eğilme dayanımı", "Bending strength in the span"),
                panels.steel >= slab_moments.span_need,
                "11.3",
                among=is_two_way,
            ),
            *slab_moments.top_bars(
                "support",
                Text("Mesnette eğilme dayanımı", "Bending strength at a support"),
                where(panels.has_top_bars, slab_moments.support_need, slab_moments.own_support_need),
                _is_support,
                Text(
                    "Çift doğrultulu döşemelerin mesnetlerinde pilye ve ek donatı, hesap föyünde her kenar için "
                    "verilen alanı (en çok {most}) karşılıyor mu?",
                    "At the supports of the two-way slabs, do bent-up and added bars provide the area that the "
                    "calculation sheet lists for each edge (up to {most})?",
                ),
            ),
            slab_moments.unsettled_support(_is_support, slab_moments.support_need),
        ],
        readings=[
            slab_moments.LOAD_READING,
            Text(
                "Ara m değerleri doğrusal bulunur. Ortak mesnette iki yanın momentlerinden küçüğünü karşılamayan "
                "donatı ihlaldir (bu moment, açıklık momentinin yarısından az alınmaz); ikisinin arasında kalan "
                "sorulur.",
                "Values of m between the table's are interpolated. At a shared support, bars that miss the lesser "
                "moment of the two sides (at least half the span's) are a violation, and those between the two a "
                "question.",
            ),
        ],
    ),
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
    rule(
        "11.4.5",
        Text("Çift doğrultulu döşemede donatı", "Bars of a two-way slab"),
        Text(
            "Oran her doğrultuda en az 0,0015, toplamda 0,0035'tir (S220'de 0,004). Aralık en çok 1,5h ve kısa "
            "doğrultuda 200, uzunda 250 mm'dir.",
            "The ratio is at least 0.0015 each way and 0.0035 in sum (0.004 of S220). Bars are at most 1.5h apart, "
            "and 200 mm the short way or 250 mm the long way.",
        ),
        [
            Check(
                "ratio",
                Text("Bir doğrultudaki donatı oranı", "Ratio of bars in one direction"),
                panels.ratio >= _LEAST_RATIO,
                among=_both_ways,
            ),
            Check(
                "sum",
                Text("İki doğrultudaki toplam oran", "Ratio of both directions together"),
                _sum >= _least_sum,
                among=_both_ways,
            ),
            Check(
                "spacing",
                Text("Donatı aralığı", "Bar spacing"),
                panels.spacing <= where(panels.is_main, one_way_slabs.widest_main, _widest_long),
                among=_both_ways,
            ),
            Check(
                "irregular",
                Text("Düzensiz plakta en az donatı", "Least bars of an irregular plate"),
                _suits_some_way,
                among=panels.is_plate & ~panels.is_regular & ~_lists_root_bars,
            ),
        ],
        readings=[
            panels.BARS_READING,
            Text(
                "Nasıl çalıştığı belirlenemeyen plakta yalnızca, tek ve çift doğrultulu plak kurallarının hiçbirini "
                "sağlamayan donatı ihlal sayılır.",
                "Where it is not known how a plate spans, only bars that break the rules for both one-way and two-way "
                "plates are a violation.",
            ),
        ],
    ),
)
