"""11.2: one-way slabs and cantilevers."""

from auditor.building import floor_use, panel, slab, slab_bars
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    across,
    any_of,
    ask,
    first_of,
    is_given,
    least_of,
    maximum,
    minimum,
    where,
)
from tbdy2018.strengths import bar_area
from ts500 import panels, plate_deflection, slab_moments, slab_strength
from ts500.base import doubt, rule, unconfirmed
from ts500.materials import of_slabs
from ts500.panels import is_main, is_one_way, main_steel, spans_one_way

_is_main, _is_secondary = spans_one_way & is_main, spans_one_way & ~is_main
_least_thickness = first_of(
    (floor_use.has_use & floor_use.use.one_of("garage"), Constant(120, "mm")),
    (spans_one_way & floor_use.has_use & floor_use.use.one_of("service_roof"), Constant(60, "mm")),
    otherwise=Constant(80, "mm"),
)
_slenderness = Quantity(
    "N",
    Text("Serbest açıklığın kalınlığa oranı için sınır", "Limit of clear span over thickness"),
    first_of((panels.is_cantilever, 12), (panels.main_continuity >= 1, 30), otherwise=25),
    among=spans_one_way,
)
least_ratio = Quantity(
    "ρ_min",
    Text("En az ana donatı oranı", "Least ratio of main bars"),
    where(of_slabs.is_plain, 0.003, 0.002),
    among=panels.is_plate,
)
widest_main, WIDEST_DISTRIBUTION = minimum(1.5 * slab.thickness, Constant(200, "mm")), Constant(300, "mm")


def distribution_steel(main: Expr) -> Expr:
    return main / 5


_usual_need = Quantity(
    Text("A_s,yaklaşık", "A_s,approx"),
    Text("Alışılmış katsayılarla gereken donatı", "Bars by the customary coefficients"),
    slab_moments.steel_for(slab_moments.usual_span_moment, panels.main_depth),
    "mm2/m",
    among=is_one_way,
)
_is_short_edge = is_one_way & panel.is_held & ~panels.is_main_support
_lightest = bar_area(Constant(8, "mm")) / where(of_slabs.is_plain, Constant(200, "mm"), Constant(300, "mm"))
_has_s500 = slab.materials.fyk >= Constant(500, "MPa")
_is_irregular = panels.is_plate & ~panels.is_regular
_is_calculated = slab_moments.is_analysed & is_given(slab.deflection)
_shorter_side = least_of(panel.clear_span, DIRECTION)
_is_short = panels.steel < slab_moments.span_need
# Held short edges and fixed supports relieve a simple span, and only an analysis can show by how much.
_rests_on_analysis = is_one_way & is_main & slab_moments.is_analysed & (panels.main_continuity < 1) & _is_short
_WITH_SHORT_EDGES = Applies(
    any_of(_is_short_edge, BUILDING),
    Text("Kısa kenarı mesnetli tek doğrultulu plak yok.", "No one-way plate has a supported short edge."),
)

RULES = (
    rule(
        "11.2.1",
        Text("Tek doğrultulu döşeme", "One-way slabs"),
        Text(
            "Karşılıklı iki kenarından mesnetli olan veya uzun açıklığı kısasının iki katını aşan plak tek doğrultuda "
            "çalışır.",
            "A plate spans one way if it is held on two opposite edges, or its long span is over twice the short one.",
        ),
        [
            doubt(
                "irregular",
                Text("Katsayıların kapsamadığı döşeme", "A slab beyond the coefficients"),
                Text(
                    "Bu göz; dört, karşılıklı iki veya tek kenarından mesnetli, büyük boşluksuz bir dikdörtgen değil. "
                    "Kalınlığı ({h}), donatısı ve sehimi ayrı bir hesapla gösterilmiş mi?",
                    "This panel is no rectangle without a large opening, held on four, two opposite or one edge. Does "
                    "a separate calculation justify its thickness of {h}, its bars and its deflection?",
                ),
                _is_irregular & ~_is_calculated,
                h=slab.thickness,
            ),
            Check(
                "irregular-deflection",
                Text("Düzensiz gözün projedeki sehimi", "The designer's deflection of an irregular panel"),
                plate_deflection.is_within_limits(slab.deflection, _shorter_side),
                among=_is_irregular & _is_calculated,
                question=Text(
                    "Projedeki ani sehim ({deflection}), gözün kısa kenarına ({side}) göre 13.2.4'ün sınırını aşıyor. "
                    "Göz daha uzun bir açıklığı mı geçiyor ve sehim ona göre sınırın içinde mi?",
                    "The designer's immediate deflection of {deflection} is beyond the limit of 13.2.4 for the "
                    "panel's shorter side of {side}. Does it span further, and keep to the limit for that span?",
                ),
                values={"deflection": slab.deflection, "side": _shorter_side},
            ),
        ],
        defines=[panels.aspect],
        readings=[panels.PLAN_READING],
    ),
    rule(
        "11.2.2",
        Text("Tek doğrultulu döşemede kalınlık ve moment", "Thickness and moments of a one-way slab"),
        Text(
            "Kalınlık en az 80 mm (taşıt altında 120, yalnız bakım için çıkılan çatıda 60) ve serbest açıklığın basit "
            "mesnette 1/25'i, süreklide 1/30'u, konsolda 1/12'sidir. Açıklık momenti p_d ℓ_n²/24'ten az alınmaz; dış "
            "mesnede açıklık donatısının yarısı konur.",
            "The thickness is at least 80 mm (120 under vehicles, 60 on a roof for maintenance only), and 1/25 of a "
            "simple clear span, 1/30 of a continuous one or 1/12 of a cantilever. The span moment is at least p_d "
            "ℓ_n²/24, and an outer support has half the span's steel.",
        ),
        [
            Check(
                "least-thickness",
                Text("En küçük kalınlık", "Least thickness"),
                slab.thickness >= _least_thickness,
                among=panels.is_plate & ~panels.is_two_way,
            ),
            Check(
                "thickness",
                Text("Açıklığa göre kalınlık", "Thickness for the span"),
                slab.thickness >= panels.main_span / _slenderness,
                among=spans_one_way,
            ),
            Check(
                "bending",
                Text("Ana donatının eğilme dayanımı", "Bending strength of the main bars"),
                panels.steel >= slab_moments.span_need,
                among=_is_main & ~_rests_on_analysis,
            ),
            slab_strength.below_coefficients(
                _rests_on_analysis,
                "span-analysis",
                Text("Açıklıkta projenin momenti", "The designer's moment in the span"),
                slab_bars.span_moment,
                slab_moments.span_moment,
            ),
            doubt(
                "span-moment",
                Text("Açıklık momenti", "Moment in the span"),
                Text(
                    "Alışılmış katsayılar (kenar açıklıkta 1/11, iç açıklıkta 1/15; kaynakla doğrulanmadı) {need} "
                    "ister; döşemede {steel} var. Hesap raporu bunun yettiğini gösteriyor mu?",
                    "The customary coefficients (1/11 for an end span and 1/15 for an interior one; no source "
                    "confirms them) need {need}, and the slab has {steel}. Does the calculation report show this to "
                    "be enough?",
                ),
                is_one_way
                & ~slab_moments.is_analysed
                & (main_steel >= panels.main(slab_moments.span_need))
                & (main_steel < _usual_need),
                need=_usual_need,
                steel=main_steel,
            ),
            *slab_moments.top_bars(
                "outer-support",
                Text("Dış mesnette üst donatı", "Top bars at an outer support"),
                main_steel / 2,
                is_one_way & panels.is_main_support & ~panels.is_continuous,
                Text(
                    "Tek doğrultulu döşemelerin dış mesnetlerinde, açıklık donatısının en az yarısı kadar (en çok "
                    "{most}) üst donatı var mı?",
                    "Do the outer supports of the one-way slabs have top bars of at least half the span's steel (up "
                    "to {most})?",
                ),
            ),
            *slab_moments.top_bars(
                "inner-support",
                Text("İç mesnette üst donatı", "Top bars at an inner support"),
                where(
                    panels.has_top_bars,
                    least_ratio * panels.main_depth,
                    maximum(slab_moments.own_support_need, least_ratio * panels.main_depth),
                ),
                slab_moments.is_inner_support,
                Text(
                    "Tek doğrultulu döşemelerin iç mesnetlerinde, mesnet momentini karşılayan (en çok yaklaşık "
                    "{most}) üst donatı var mı?",
                    "Do the inner supports of the one-way slabs have top bars for the support moment (up to about "
                    "{most})?",
                ),
            ),
            slab_moments.unsettled_support(slab_moments.is_inner_support, least_ratio * panels.main_depth),
        ],
        readings=[
            slab_moments.LOAD_READING,
            Text(
                "Basit açıklıkta p_d ℓ_n²/8, konsolda p_d ℓ_n²/2 alınır; konsol ucundaki parapet g_kpa'ya "
                "katılmalıdır. Sürekli döşemenin katsayılarını (mesnette 1/9, iki açıklıklıda 1/8) hiçbir kaynak "
                "doğrulamadığından bunları "
                "karşılamayan donatı ihlal sayılmaz, sorulur. Kullanım verilmemişse sınır 80 mm'dir.",
                "A simple span takes p_d ℓ_n²/8 and a cantilever p_d ℓ_n²/2, so a parapet at its tip belongs in "
                "g_kpa. No source confirms the coefficients of a continuous slab (1/9 at a support, 1/8 between two "
                "spans), so bars that "
                "miss them are a question, not a violation. Without a declared use the limit is 80 mm.",
            ),
        ],
    ),
    rule(
        "11.2.3†",
        Text("Tek doğrultulu döşemede donatı", "Bars of a one-way slab"),
        Text(
            "Ana donatı oranı en az 0,002 (S220'de 0,003), aralığı en çok 1,5h ve 200 mm'dir. Dağıtma donatısı ana "
            "donatının en az 1/5'i, aralığı en çok 300 mm'dir. Kısa kenar kirişlerinin üstüne ana donatının %60'ı "
            "konur.",
            "Main bars make at least 0.002 (0.003 of S220) and are at most 1.5h and 200 mm apart. Distribution bars "
            "are at least 1/5 of them and at most 300 mm apart. Over the short edges lie 60 % of the main bars.",
        ),
        [
            Check(
                "main-ratio",
                Text("Ana donatı oranı", "Ratio of main bars"),
                panels.ratio >= least_ratio,
                among=_is_main,
            ),
            Check(
                "main-spacing",
                Text("Ana donatı aralığı", "Spacing of the main bars"),
                panels.spacing <= widest_main,
                among=_is_main,
            ),
            unconfirmed(
                "straight-bars",
                Text("Mesnetten mesnede uzanan alt donatı", "Bottom bars from support to support"),
                slab_bars.straight_steel >= panels.steel / where(panels.main_continuity >= 1, 3, 2),
                among=is_one_way & is_main & slab_bars.has_bent,
            ),
            Check(
                "distribution",
                Text("Dağıtma donatısı", "Distribution bars"),
                panels.steel >= distribution_steel(across(panels.steel)),
                among=_is_secondary,
            ),
            Check(
                "distribution-spacing",
                Text("Dağıtma donatısı aralığı", "Spacing of the distribution bars"),
                panels.spacing <= WIDEST_DISTRIBUTION,
                among=_is_secondary,
            ),
            *slab_moments.top_bars(
                "short-edge",
                Text("Kısa kenarda üst donatı", "Top bars over a short edge"),
                maximum(0.6 * main_steel, where(_has_s500, 0, _lightest)),
                _is_short_edge,
                Text(
                    "Tek doğrultulu döşemelerin kısa kenar kirişleri üstünde, ana donatının en az %60'ı ve en az "
                    "Ø8/300 (S220'de Ø8/200) kadar (en çok {most}) donatı var mı?",
                    "Over the short edges of the one-way slabs, are there bars of at least 60 % of the main ones and "
                    "Ø8/300, or Ø8/200 of S220 (up to {most})?",
                ),
            ),
            ask(
                "short-edge-reach",
                Text("Kısa kenar donatısının boyu", "Reach of the bars over a short edge"),
                Text(
                    "Kısa kenar üst donatısı her yana kısa açıklığın 1/4'ü kadar uzanıyor ve S500 ise en az Ø5/150 "
                    "mi? (Bu iki değeri hiçbir kaynak doğrulamıyor.)",
                    "Do the bars over the short edges reach 1/4 of the short span to each side, and if of S500 are "
                    "they at least Ø5/150? (No source confirms these two values.)",
                ),
                when=[_WITH_SHORT_EDGES],
            ),
        ],
        readings=[panels.BARS_READING],
    ),
)
