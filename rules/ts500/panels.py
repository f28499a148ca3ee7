"""How each slab panel spans, which of its edges are continuous, and what bars it has."""

from auditor.building import column, flat_slab, panel, slab, slab_bars, storey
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
    has_unlisted,
    highest,
    in_case,
    least_of,
    lowest,
    maximum,
    minimum,
    pick,
    total,
    where,
)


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
_between_columns = highest(flat_slab.span_length, slab.SLAB, flat_slab.is_along)
# The outline of a flat slab says nothing of its bays, and unlisted columns may make any of them shorter.
_bay = first_of(
    (is_flat & has_unlisted(column.COLUMN, storey.STOREY), 0),
    (is_flat & (least_of(_between_columns, DIRECTION) > 0), _between_columns),
    otherwise=panel.span,
)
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
        (_bay.equals(across(_bay)), _is_closer),
        otherwise=_bay < across(_bay),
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

_is_level = abs(slab.drop - at(slab.drop, beyond)) <= minimum(slab.thickness, at(slab.thickness, beyond)) / 2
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


is_between_end_spans = fact(
    Text("iki açıklıklı döşemenin orta mesnedi", "the middle support of two spans"),
    is_continuous & (crossing(continuous_sides) <= 1) & (least_beyond(crossing(continuous_sides)) <= 1),
)
_is_bordered = bordered_share >= 2 / 3


def _from_beyond(value: Expr) -> Expr:
    """The mean along an edge. The bars of a neighbour that borders only a part of it do not serve the rest."""
    mean = total(panel.contact_share * at(value, beyond), SIDE, _is_level) / maximum(bordered_share, 2 / 3)
    return where(_is_bordered, mean, 0)


_stands_in = has_one_edge & (crossing(slab_bars.mesh_steel) <= 0)


def _over_support(straight: Expr, bent: Expr, added: Expr, mesh: Expr) -> Expr:
    """Either slab may list the added bars, so they count once. A cantilever's own bars stand in for them."""
    listed = first_of((slab_bars.has_added, added), (_stands_in, crossing(straight)), otherwise=0)
    return crossing(bent + mesh) + _from_beyond(crossing(bent)) + maximum(listed, _from_beyond(listed))


has_top_bars = fact(
    Text("mesnet donatısı verilmiş", "the support's bars are given"),
    slab_bars.has_added | (_is_bordered & ~any_of(_is_level & ~at(slab_bars.has_added, beyond), SIDE)),
)
top_steel = Quantity(
    Text("A_s,mesnet", "A_s,sup"),
    Text(
        "Mesnet üst donatısı: iki yanın pilyeleri ve ek donatı",
        "Top bars at the support: bent-up bars of both sides, and added ones",
    ),
    _over_support(slab_bars.straight_steel, slab_bars.bent_steel, slab_bars.added_steel, slab_bars.mesh_steel),
    "mm2/m",
    among=(panel.is_held & is_regular) | slab_bars.has_edge_moment,
)
_added = where(slab_bars.has_added, slab_bars.added_steel, 0)
most_top_steel = Quantity(
    Text("A_s,bindirmeli", "A_s,lapped"),
    Text(
        "En donatılı komşunun çubukları da mesnedi geçerse üst donatı",
        "Top bars if those of the best neighbour cross the edge too",
    ),
    maximum(
        top_steel,
        crossing(slab_bars.bent_steel + slab_bars.mesh_steel)
        + maximum(
            _added,
            highest(
                at(crossing(slab_bars.bent_steel + slab_bars.mesh_steel), beyond) + maximum(_added, at(_added, beyond)),
                SIDE,
                _is_level,
            ),
        ),
    ),
    "mm2/m",
    among=slab_bars.has_edge_moment,
)
_top_count = _over_support(
    1 / slab_bars.straight_spacing, 1 / slab_bars.bent_spacing, 1 / slab_bars.added_spacing, 1 / slab_bars.mesh_spacing
)
_own_bar = maximum(
    slab_bars.added_bar,
    crossing(
        maximum(
            slab_bars.bent_bar,
            slab_bars.mesh_bar,
            where(has_one_edge & ~slab_bars.has_added, slab_bars.straight_bar, 0),
        )
    ),
)
_listed_bar = maximum(_own_bar, highest(at(_own_bar, beyond), SIDE, _is_level))
top_bar = Quantity(
    Text("φ_üst", "φ_top"),
    Text("Mesnette en büyük üst donatı çapı", "Largest top bar at the support"),
    where(_listed_bar > 0, _listed_bar, crossing(slab_bars.straight_bar)),
    "mm",
    among=top_steel.among,
)

_is_root = is_cantilever & panel.is_held & has_top_bars
_is_rooted = is_main & any_of(_is_root, PANEL)
_root_steel, _root_bar, _root_count = (highest(value, PANEL, _is_root) for value in (top_steel, top_bar, _top_count))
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
    where(_is_rooted, 1 / _root_count, _own_spacing),
    "mm",
    among=_has_bars,
)


layered_depth = slab.thickness - slab.materials.cover - bar / 2 - where(is_main, 0, across(bar))
depth = Quantity(
    "d",
    Text("Döşemenin faydalı yüksekliği", "Effective depth of the slab"),
    slab_bars.unless_d_given(layered_depth),
    among=_has_bars,
    floor=0,
)
top_depth = Quantity(
    "d",
    Text("Mesnette faydalı yükseklik", "Effective depth at the support"),
    slab_bars.unless_d_given(slab.thickness - slab.materials.cover - top_bar / 2),
    among=top_steel.among,
    floor=0,
)
main_depth, main_steel = main(depth), main(steel)
ratio = Quantity("ρ", Text("Döşemenin donatı oranı", "Ratio of the slab's bars"), steel / depth, among=_has_bars)

PLAN_READING = Text(
    "Açıklıklar ve süreklilik plandan bulunur; m, mesnet eksenleri arasındaki açıklıkların oranıdır. En az 2/3'ü "
    "konsol olmayan bir döşemeye bitişik kenar süreklidir. İnce döşemenin kalınlığının yarısını aşan kot farkı "
    "sürekliliği keser.",
    "Spans and continuity come from the plan, and m is the ratio of the spans between the axes of the supports. An "
    "edge is continuous if at least 2/3 of it borders a slab that is no cantilever. A step of more than half the "
    "thinner slab breaks the continuity.",
)
BARS_READING = Text(
    "Oranlar b·d'ye göredir; ana donatı dış sıradadır. Pilye sütunu boşsa pilye yoktur. Konsolda bars_x ve bars_y üst "
    "donatıdır; mesnedine ek donatı verilmişse o ve pilyeler geçerlidir. İki döşemede de verilen ek donatı bir kez "
    "sayılır. Döşemenin cover_mm değeri boşsa binanınki kullanılır; verilen d_mm iki doğrultuda da geçerlidir.",
    "Ratios are on b·d, with the main bars outermost. An empty column of bent-up bars means none. A cantilever's "
    "bars_x and bars_y are top bars, unless added bars are given at its root; then those and the bent-up bars are. "
    "Added bars that both slabs list count once. A slab without its own cover_mm takes "
    "the building's, and a given d_mm holds in both directions.",
)
