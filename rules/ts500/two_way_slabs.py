"""11.4: two-way slabs on beams, and the least bars of flat ones."""

from auditor.building import panel, slab, slab_bars
from auditor.building.panel import PANEL
from auditor.engine import (
    DIRECTION,
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    across,
    any_of,
    least_of,
    maximum,
    minimum,
    pick,
    total,
    where,
)
from ts500 import flat_slabs, one_way_slabs, panels, slab_moments, slab_strength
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
_is_short_in_span = panels.steel < slab_moments.span_need
_is_short_at_inner_support = (
    panels.is_continuous
    & panels.has_top_bars
    & (panels.top_steel >= slab_moments.support_need)
    & (panels.top_steel < slab_moments.table_support_need)
)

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
            *flat_slabs.SIZE_CHECKS,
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
                among=is_two_way & ~(slab_moments.is_analysed & _is_short_in_span),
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
            slab_strength.below_coefficients(
                is_two_way & _is_short_in_span,
                "span-analysis",
                Text("Açıklıkta projenin momenti", "The designer's moment in the span"),
                slab_bars.span_moment,
                slab_moments.span_moment,
            ),
            slab_strength.below_coefficients(
                _is_support & _is_short_at_inner_support,
                "support-analysis",
                Text("Mesnette projenin momenti", "The designer's moment at a support"),
                slab_bars.edge_moment,
                slab_moments.shared_moment,
            ),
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
            Text(
                "Çizelge yaklaşık bir yöntemdir. Bütün momentleri verilen döşeme 7.1'de onlarla denetlenir; çizelgeyi "
                "karşılamayan donatısı sorulur, her kenarı ise verilen açıklık momentinin en az yarısını taşır.",
                "The table is an approximate method. A slab whose moments are all given is checked with them under "
                "7.1; bars of it that miss the table are a question, and each of its edges takes at least half the "
                "given span moment.",
            ),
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
