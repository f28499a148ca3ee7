"""The loads and moments of slabs on beams, and the bars that their supports need."""

from auditor.building import panel, site, slab, slab_bars, storey
from auditor.engine import (
    BUILDING,
    Check,
    Constant,
    Described,
    Expr,
    Quantity,
    Text,
    across,
    ask,
    fact,
    first_of,
    given_or_asked,
    highest,
    interpolate,
    is_given,
    maximum,
    minimum,
    where,
)
from tbdy2018.chapter_7.base import is_simplified
from ts500 import panels, sections
from ts500.base import doubt
from ts500.materials import of_slabs
from ts500.panels import is_main

is_analysed = fact(
    Text("projenin momentleriyle denetleniyor", "is checked with the designer's moments"),
    slab_bars.has_all_moments & ~is_simplified & (panels.is_plate | panels.is_flat),
)
_rib_share = where(
    is_given(slab_bars.rib_width) & is_given(slab_bars.rib_gap),
    slab_bars.rib_width / (slab_bars.rib_width + slab_bars.rib_gap),
    0,
)
_concrete = where(panels.is_ribbed, (1 - _rib_share) * slab.topping + _rib_share * slab.thickness, slab.thickness)
dead_load = Quantity(
    "g",
    Text("Döşemenin sabit yükü (en az kendi ağırlığı)", "Dead load of the slab, at least its own weight"),
    maximum(slab.g, Constant(25, "kN/m3") * _concrete),
)
live_load = Quantity(
    "q",
    Text("Döşemenin hareketli yükü (çatıda en az kar)", "Live load of the slab; on a roof at least the snow"),
    where(storey.is_roof & (is_given(site.snow) | ~is_analysed), maximum(slab.q, site.snow), slab.q),
)
pressure = Quantity(
    "p_d", Text("Döşemenin tasarım yükü", "Design load of the slab"), 1.4 * dead_load + 1.6 * live_load, equation="6.3"
)

_ASPECTS = (1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2.0)
_NONE = (0,) * len(_ASPECTS)
# By the continuous long and short edges: short direction at the support and in the span, then the long direction.
_TABLE = {
    ((2, 2),): ((33, 40, 45, 50, 54, 59, 71, 83), (25, 30, 34, 38, 41, 45, 53, 62), 33, 25),
    ((2, 1), (1, 2)): ((42, 47, 53, 57, 61, 65, 75, 85), (31, 35, 40, 43, 46, 49, 56, 64), 42, 31),
    ((1, 1),): ((49, 56, 62, 66, 70, 73, 82, 90), (37, 42, 47, 50, 53, 55, 62, 68), 49, 37),
    ((2, 0),): ((56, 61, 65, 69, 71, 73, 77, 80), (44, 46, 49, 51, 53, 55, 58, 60), 0, 44),
    ((0, 2),): (_NONE, (44, 53, 60, 65, 68, 71, 77, 80), 56, 44),
    ((1, 0), (0, 1)): ((58, 65, 71, 77, 81, 85, 92, 98), (44, 49, 54, 58, 61, 64, 69, 74), 58, 44),
    ((0, 0),): (_NONE, (50, 57, 62, 67, 71, 75, 81, 83), 0, 50),
}
_NAME = Text("Çizelge 11.1", "Table 11.1")
_edges = 3 * panels.main_continuity + panels.main(across(panels.continuous_sides))


def _coefficient(name: Text, symbol: str, column: int) -> Quantity:
    branches = []
    for cases, (*short, long_support, long_span) in _TABLE.items():
        value = where(
            is_main, interpolate(_NAME, panels.aspect, _ASPECTS, short[column]), (long_support, long_span)[column]
        )
        branches += [(_edges.equals(3 * long + brief), value) for long, brief in cases]
    looked_up = first_of(*branches[:-1], otherwise=branches[-1][1]) / 1000
    return Quantity(symbol, name, Described(_NAME, looked_up), among=panels.is_two_way)


support_factor = _coefficient(
    Text("Sürekli kenarda moment katsayısı", "Moment coefficient at a continuous edge"), "α⁻", 0
)
span_factor = _coefficient(Text("Açıklıkta moment katsayısı", "Moment coefficient in the span"), "α⁺", 1)
_load_moment = pressure * panels.main_span**2
_ONE = Constant(1)
span_moment = Quantity(
    "m_d",
    Text("Açıklık momenti (konsolda mesnet momenti)", "Span moment; of a cantilever, at its root"),
    first_of(
        (panels.is_two_way, span_factor),
        (panels.is_cantilever, _ONE / 2),
        (panels.main_continuity >= 1, _ONE / 24),
        otherwise=_ONE / 8,
    )
    * _load_moment,
    "kNm/m",
    among=panels.is_two_way | (panels.spans_one_way & is_main),
)
usual_span_moment = Quantity(
    Text("m_d,yaklaşık", "m_d,approx"),
    Text("Alışılmış katsayılarla açıklık momenti", "Span moment by the customary coefficients"),
    first_of((panels.main_continuity >= 2, _ONE / 15), (panels.main_continuity >= 1, _ONE / 11), otherwise=_ONE / 8)
    * pressure
    * minimum(panels.main_axis_span, panels.main_span + slab.thickness) ** 2,
    "kNm/m",
    among=panels.is_one_way,
)


def steel_for(moment: Expr, depth: Expr) -> Expr:
    return sections.required_steel(of_slabs, moment, 1, depth)


span_need = Quantity(
    Text("A_s,gerekli", "A_s,req"),
    Text("Açıklıkta gereken donatı", "Bars that the span needs"),
    steel_for(span_moment, panels.depth),
    "mm2/m",
    among=span_moment.among,
)

is_inner_support = panels.is_one_way & panels.is_main_support & panels.is_continuous
_is_carrying = panel.is_held & (panels.is_two_way | (panels.is_one_way & panels.is_main_support))
_edge_factor = 0.5 * panels.crossing(span_factor)
_own_moment = Quantity(
    "m_d⁻",
    Text("Bu gözün mesnet momenti", "Support moment of this panel"),
    first_of(
        (
            panels.is_two_way,
            where(panels.is_continuous, panels.crossing(support_factor), _edge_factor),
        ),
        (is_inner_support, _ONE / where(panels.is_between_end_spans, 8, 9)),
        otherwise=0,
    )
    * _load_moment,
    "kNm/m",
    among=_is_carrying,
)
# What lies beyond may take more or less; the moment that they share is not below the lesser, nor below an outer edge's.
shared_moment = Quantity(
    "m_d,min⁻",
    Text("Mesnedin iki yanındaki momentlerin küçüğü", "The lesser moment of the two sides of the support"),
    where(
        panels.is_continuous,
        maximum(
            minimum(_own_moment, panels.least_beyond(where(panels.is_two_way, _own_moment, 0))),
            _edge_factor * _load_moment,
        ),
        _own_moment,
    ),
    "kNm/m",
    among=panels.is_two_way & panel.is_held,
)
support_need = Quantity(
    Text("A_s,gerekli", "A_s,req"),
    Text("Mesnette en az gereken donatı", "Least bars that the support needs"),
    steel_for(where(is_analysed, 0.5 * panels.crossing(slab_bars.span_moment), shared_moment), panels.top_depth),
    "mm2/m",
    among=shared_moment.among,
)
table_support_need = steel_for(shared_moment, panels.top_depth)
own_support_need = Quantity(
    Text("A_s,göz", "A_s,panel"),
    Text("Bu gözün mesnet momenti için gereken donatı", "Bars for this panel's own support moment"),
    steel_for(_own_moment, panels.top_depth),
    "mm2/m",
    among=_is_carrying,
)


def top_bars(name: str, title: Text, need: Expr, among: Expr, question: Text) -> list[Check]:
    """Bent-up bars that are enough settle it. If they fall short, added bars may merely be unlisted."""
    is_met = panels.top_steel >= need
    most = Quantity(
        Text("A_s,maks", "A_s,max"),
        Text("En çok donatı isteyen mesnet", "The most that a support needs"),
        highest(need, BUILDING, among & ~panels.has_top_bars),
        "mm2/m",
    )
    return given_or_asked(
        panels.has_top_bars | is_met,
        [Check(name, title, is_met)],
        ask(f"{name}-on-drawings", title, question, most=most),
        among,
    )


def unsettled_support(among: Expr, least: Expr | float = 0) -> Check:
    return doubt(
        "support-moment",
        Text("Mesnet momentinin paylaşılması", "The moment that a support takes"),
        Text(
            "Bu gözün kendi mesnet momenti {need} ister; mesnette {steel} var. Hesap raporu, komşu açıklıkla "
            "dengelenen moment için bunun yettiğini gösteriyor mu?",
            "This panel's own support moment needs {need}, and the support has {steel}. Does the calculation report "
            "show this to be enough for the moment as balanced with the next span?",
        ),
        among
        & ~is_analysed
        & panels.has_top_bars
        & (panels.top_steel >= least)
        & (panels.top_steel < own_support_need),
        need=own_support_need,
        steel=panels.top_steel,
    )


LOAD_READING = Text(
    "p_d = 1,4g + 1,6q'dur; g_kpa, döşemenin kendi ağırlığını ve üzerindeki duvarları içermelidir.",
    "p_d is 1.4g + 1.6q, where g_kpa must hold the slab's own weight and any partitions on it.",
)
