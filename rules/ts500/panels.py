"""How each slab panel spans, which of its edges are continuous, and what bars it has."""

from auditor.building import panel, slab, slab_bars
from auditor.building.panel import PANEL, SIDE, beyond
from auditor.engine import (
    DIRECTION,
    Expr,
    Quantity,
    Text,
    across,
    any_of,
    at,
    count,
    envelope,
    fact,
    first_of,
    highest,
    in_any,
    in_case,
    least_of,
    lowest,
    maximum,
    minimum,
    pick,
    total,
    where,
)
from tbdy2018.strengths import bar_area


def of_direction(value: Expr, is_it: Expr) -> Expr:
    """The value in the one direction where the condition holds."""
    return where(pick(is_it, DIRECTION, "x"), pick(value, DIRECTION, "x"), pick(value, DIRECTION, "y"))


def crossing(value: Expr) -> Expr:
    """At a side of a panel, the value of the direction that crosses it."""
    return of_direction(value, panel.is_crossed)


is_plate, is_ribbed, is_flat = (
    slab.kind.one_of("solid", "cantilever"),
    slab.kind.one_of("ribbed"),
    slab.kind.one_of("flat"),
)
_is_all_round, has_one_edge = panel.support.one_of("all_round"), panel.support.one_of("one_edge")
aspect = Quantity(
    "m",
    Text("Uzun açıklığın kısa açıklığa oranı", "Long span over short span"),
    envelope(panel.span, DIRECTION) / least_of(panel.span, DIRECTION),
    among=is_plate & _is_all_round,
)
is_two_way = fact(Text("çift doğrultulu plak", "two-way plate"), is_plate & _is_all_round & (aspect <= 2))
is_one_way = fact(
    Text("tek doğrultulu plak", "one-way plate"),
    is_plate & (panel.support.one_of("two_opposite") | (_is_all_round & (aspect > 2))),
)
is_cantilever = fact(Text("konsol plak", "cantilever plate"), is_plate & has_one_edge)
is_regular = is_plate & ~panel.support.one_of("irregular")
spans_one_way = is_one_way | is_cantilever

_own_spacing = 1 / (1 / slab_bars.straight_spacing + 1 / slab_bars.bent_spacing)
_is_x = in_case(DIRECTION, "x")
# A square has no short direction; there the closer bars are the main ones.
_is_closer = where(_is_x, _own_spacing <= across(_own_spacing), _own_spacing < across(_own_spacing))
is_main = fact(
    Text("ana (kısa) doğrultu", "the main (short) direction"),
    first_of(
        (is_ribbed, where(_is_x, slab.rib_direction.one_of("x"), slab.rib_direction.one_of("y"))),
        (
            ~_is_all_round & ~is_flat & ~panel.held_sides.equals(across(panel.held_sides)),
            panel.held_sides > across(panel.held_sides),
        ),
        (panel.span.equals(across(panel.span)), _is_closer),
        otherwise=panel.span < across(panel.span),
    ),
)


def main(value: Expr) -> Expr:
    return of_direction(value, is_main)


_short = least_of(panel.clear_span, DIRECTION)
main_span = Quantity(
    "ℓ_n",
    Text("Ana doğrultudaki serbest açıklık", "Clear span in the main direction"),
    where(_is_all_round & ~is_ribbed, _short, main(panel.clear_span)),
    among=is_regular | is_ribbed,
)
main_axis_span = Quantity(
    "ℓ",
    Text("Ana doğrultuda mesnet eksenleri arasındaki açıklık", "Span between the axes in the main direction"),
    where(_is_all_round & ~is_ribbed, least_of(panel.span, DIRECTION), main(panel.span)),
    among=is_regular | is_ribbed,
)
is_main_support = panel.is_held & crossing(is_main)

_is_level = abs(slab.drop - at(slab.drop, beyond)) < minimum(slab.thickness, at(slab.thickness, beyond))
_holds_back = ~has_one_edge & (~is_ribbed | crossing(is_main))
_restrains = _is_level & at(_holds_back, beyond)
continuous_share = Quantity(
    "α",
    Text("Kenarın sürekli olan kısmı", "Share of the edge that is continuous"),
    minimum(total(panel.contact_share, SIDE, _restrains), 1),
    among=panel.is_held,
)
bordered_share = minimum(total(panel.contact_share, SIDE, _is_level), 1)
"""With the cantilevers beyond the edge too."""
is_continuous = fact(Text("sürekli kenar", "continuous edge"), panel.is_held & (continuous_share >= 2 / 3))
continuous_sides = Quantity(
    Text("n_sürekli", "n_cont"),
    Text("O doğrultudaki sürekli mesnet sayısı", "Continuous supports along the direction"),
    minimum(count(is_continuous & panel.is_crossed, PANEL), 2),
    among=is_regular | is_ribbed,
)
main_continuity = main(continuous_sides)


def least_beyond(value: Expr) -> Expr:
    """Of the panels that a side is continuous with."""
    return lowest(at(value, beyond), SIDE, _restrains)


# The bars of a cantilever lie at the top, and run on into the slab behind it.
_raised = crossing(slab_bars.bent_steel + where(has_one_edge & ~slab_bars.has_added, slab_bars.straight_steel, 0))
_added = where(slab_bars.has_added, slab_bars.added_steel, 0)
_from_beyond = total(panel.contact_share * at(_raised, beyond), SIDE, _is_level) / maximum(bordered_share, 2 / 3)
has_top_bars = fact(
    Text("mesnet donatısı verilmiş", "the support's bars are given"),
    slab_bars.has_added | any_of(_is_level & at(slab_bars.has_added, beyond), SIDE),
)
top_steel = Quantity(
    Text("A_s,mesnet", "A_s,sup"),
    Text(
        "Mesnet üst donatısı: iki yanın pilyeleri ve ek donatı",
        "Top bars at the support: bent-up bars of both sides, and added ones",
    ),
    _raised + _from_beyond + where(slab_bars.has_added, _added, highest(at(_added, beyond), SIDE, _is_level)),
    "mm2/m",
    among=panel.is_held & is_regular,
)
top_bar = maximum(slab_bars.added_bar, crossing(maximum(slab_bars.bent_bar, slab_bars.straight_bar)))

_is_root = has_one_edge & panel.is_held & slab_bars.has_added
_is_rooted = is_main & any_of(_is_root, PANEL)
_root_steel, _root_bar = (highest(value, PANEL, _is_root) for value in (top_steel, slab_bars.added_bar))
_has_bars = is_plate | is_flat
steel = Quantity(
    "A_s",
    Text(
        "Açıklık donatısı (düz ve pilye; konsolda üst donatı)",
        "Span bars, straight and bent-up; of a cantilever, top bars",
    ),
    where(_is_rooted, _root_steel, slab_bars.straight_steel + slab_bars.bent_steel),
    "mm2/m",
    among=_has_bars,
)
bar = where(_is_rooted, _root_bar, maximum(slab_bars.straight_bar, slab_bars.bent_bar))
spacing = Quantity(
    "s",
    Text("Donatı aralığı (düz ve pilye birlikte)", "Bar spacing, straight and bent-up together"),
    where(_is_rooted, bar_area(_root_bar) / _root_steel, _own_spacing),
    "mm",
    among=_has_bars,
)
depth = Quantity(
    "d",
    Text("Döşemenin faydalı yüksekliği", "Effective depth of the slab"),
    slab.thickness - slab.materials.cover - bar / 2 - where(is_main, 0, across(bar)),
    among=_has_bars,
    floor=0,
)
main_depth, main_steel = main(depth), main(steel)
ratio = Quantity("ρ", Text("Döşemenin donatı oranı", "Ratio of the slab's bars"), steel / depth, among=_has_bars)
has_bent = in_any(slab_bars.has_bent, DIRECTION)

PLAN_READING = Text(
    "Açıklıklar ve süreklilik plandan bulunur; m, mesnet eksenleri arasındaki açıklıkların oranıdır. En az 2/3'ü aynı "
    "kottaki, konsol olmayan bir döşemeye bitişik kenar süreklidir.",
    "Spans and continuity come from the plan, and m is the ratio of the spans between the axes of the supports. An "
    "edge is continuous if at least 2/3 of it borders a slab at the same level that is no cantilever.",
)
BARS_READING = Text(
    "Oranlar b·d'ye göredir; ana donatı dış sıradadır. Pilye sütunu boşsa pilye yoktur. Konsolda bars_x ve bars_y üst "
    "donatıdır; mesnedine ek donatı verilmişse o geçerlidir. Döşemenin cover_mm değeri boşsa binanınki kullanılır.",
    "Ratios are on b·d, with the main bars outermost. An empty column of bent-up bars means none. A cantilever's "
    "bars_x and bars_y are top bars, unless added bars are given at its root. A slab without its own cover_mm takes "
    "the building's.",
)
