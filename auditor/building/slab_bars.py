"""The bars and given moments of slabs, and the ribs of ribbed ones."""

from __future__ import annotations

from functools import reduce
from operator import and_

from auditor.building import slab
from auditor.building.panel import COMPASS, SIDE
from auditor.building.slab import SLAB
from auditor.engine.expression import Expr
from auditor.engine.factors import by, envelope, least_of
from auditor.engine.functions import first_of, maximum, minimum, where
from auditor.engine.nodes import DIRECTION
from auditor.engine.quantity import TRUTH, Described, Given, Quantity, fact, is_given
from auditor.text import Text


def _by_direction(field: str, part: str, unit: str) -> list[Given]:
    return [Given(SLAB, f"slabs.{field}_{axis}.{part}", unit) for axis in "xy"]


def _straight(symbol: Text | str, name: Text, part: str, unit: str) -> Quantity:
    return Quantity(symbol, name, Described("slabs.bars_x / bars_y", by(DIRECTION, *_by_direction("bars", part, unit))))


def _if_any(field: str, part: str, unit: str, otherwise: float) -> Expr:
    listed = zip(_by_direction(field, "per_metre", "mm2/m"), _by_direction(field, part, unit), strict=True)
    value = by(DIRECTION, *(where(is_given(area) & (area > 0), own, otherwise) for area, own in listed))
    return Described(f"slabs.{field}_x / {field}_y", value)


def _bent(symbol: Text, name: Text, part: str, unit: str, otherwise: float) -> Quantity:
    return Quantity(symbol, name, _if_any("bent", part, unit, otherwise), among=has_bent)


straight_steel = _straight(Text("A_s,düz", "A_s,str"), Text("Düz donatı", "Straight bars"), "per_metre", "mm2/m")
straight_bar = _straight("φ", Text("Düz donatının çapı", "Diameter of the straight bars"), "diameter", "mm")
straight_spacing = _straight(
    Text("s_düz", "s_str"), Text("Düz donatının aralığı", "Spacing of the straight bars"), "spacing", "mm"
)
has_bent = fact(
    Text("pilye verilmiş", "bent-up bars are given"),
    Described("slabs.bent_x / bent_y", by(DIRECTION, *map(is_given, _by_direction("bent", "per_metre", "mm2/m")))),
)
bent_steel = _bent(Text("A_s,pilye", "A_s,bent"), Text("Pilyeler", "Bent-up bars"), "per_metre", "mm2/m", 0)
bent_bar = _bent(Text("φ_pilye", "φ_bent"), Text("Pilye çapı", "Diameter of the bent-up bars"), "diameter", "mm", 0)
bent_spacing = _bent(
    Text("s_pilye", "s_bent"), Text("Pilye aralığı", "Spacing of the bent-up bars"), "spacing", "mm", float("inf")
)
_mesh = _if_any("top", "per_metre", "mm2/m", 0)
mesh_steel = Quantity(
    Text("A_s,montaj", "A_s,mesh"),
    Text("Döşeme boyunca üst donatı", "Top bars over the whole slab"),
    _mesh,
    among=_mesh > 0,
)
mesh_bar, mesh_spacing = _if_any("top", "diameter", "mm", 0), _if_any("top", "spacing", "mm", float("inf"))


def unless_d_given(depth: Expr) -> Expr:
    """A given effective depth counts as far as the cover allows."""
    outermost = slab.thickness - slab.materials.cover - least_of(straight_bar, DIRECTION) / 2
    return where(is_given(slab.declared_d), minimum(slab.declared_d, outermost), depth)


_bar = envelope(maximum(straight_bar, bent_bar), DIRECTION)
mean_depth = Quantity(
    "d",
    Text("İki doğrultunun ortalama faydalı yüksekliği", "Mean effective depth of both directions"),
    unless_d_given(slab.thickness - slab.materials.cover - _bar),
    among=slab.kind.one_of("flat"),
    floor=0,
)

_is_side = [SIDE.unnamed(TRUTH, lambda side, own=number: side.number == own) for number in range(len(COMPASS))]
_TOPS = "slabs.top_west / top_east / top_south / top_north"


def _at_side(values: list[Expr], source: str = _TOPS) -> Expr:
    return Described(source, first_of(*zip(_is_side[:-1], values[:-1], strict=True), otherwise=values[-1]))


def _tops(part: str, unit: str) -> list[Given]:
    return [Given(SLAB, f"slabs.top_{edge}.{part}", unit) for edge in COMPASS]


has_added = fact(
    Text("ek donatı verilmiş", "added bars are given"), _at_side([*map(is_given, _tops("per_metre", "mm2/m"))])
)
added_steel = Quantity(
    Text("A_s,ek", "A_s,add"),
    Text("Mesnette ek üst donatı", "Added top bars at the support"),
    _at_side([*_tops("per_metre", "mm2/m")]),
    among=has_added,
)
added_bar = _at_side([where(is_given(bar), bar, 0) for bar in _tops("diameter", "mm")])
added_spacing = _at_side([where(is_given(gap), gap, float("inf")) for gap in _tops("spacing", "mm")])

_SPAN_MOMENTS, _EDGE_MOMENTS = "slabs.mx_knm / my_knm", "slabs.m_west_knm / m_east_knm / m_south_knm / m_north_knm"
_in_span = [Given(SLAB, f"slabs.m{axis}_knm", "kNm/m") for axis in "xy"]
_at_edge = [Given(SLAB, f"slabs.m_{edge}_knm", "kNm/m") for edge in COMPASS]
has_span_moment = fact(
    Text("açıklık momenti verilmiş", "the span moment is given"),
    Described(_SPAN_MOMENTS, by(DIRECTION, *map(is_given, _in_span))),
)
span_moment = Quantity(
    "m_d",
    Text("Projenin açıklık momenti", "The designer's span moment"),
    Described(_SPAN_MOMENTS, by(DIRECTION, *_in_span)),
    among=has_span_moment,
)
has_edge_moment = fact(
    Text("mesnet momenti verilmiş", "the support moment is given"), _at_side([*map(is_given, _at_edge)], _EDGE_MOMENTS)
)
edge_moment = Quantity(
    "m_d⁻",
    Text("Projenin mesnet momenti", "The designer's support moment"),
    _at_side([*_at_edge], _EDGE_MOMENTS),
    among=has_edge_moment,
)
has_all_moments = fact(
    Text("bütün momentleri verilmiş", "all its moments are given"),
    Described(f"{_SPAN_MOMENTS}, {_EDGE_MOMENTS}", reduce(and_, map(is_given, (*_in_span, *_at_edge)))),
)

rib_width = SLAB.given("b_w", Text("Diş genişliği", "Width of a rib"), "slabs.rib_width_mm", "mm")
rib_gap = SLAB.given(
    "e", Text("Dişler arasındaki net açıklık", "Clear distance between ribs"), "slabs.rib_gap_mm", "mm"
)
rib_steel = SLAB.given("A_s", Text("Bir dişin alt donatısı", "Bottom bars of one rib"), "slabs.rib_bars.area", "mm2")
rib_bar = SLAB.given(
    "φ", Text("Dişin en büyük alt donatısı", "Largest bottom bar of a rib"), "slabs.rib_bars.largest", "mm"
)
smallest_rib_bar, smallest_rib_top_bar = (
    Given(SLAB, f"slabs.rib_{bars}.smallest", "mm") for bars in ("bars", "top_bars")
)
rib_top_steel = SLAB.given(
    Text("A_s,üst", "A_s,top"),
    Text("Bir dişin mesnetteki üst donatısı", "Top bars of one rib at a support"),
    "slabs.rib_top_bars.area",
    "mm2",
)
rib_top_bar = SLAB.given(
    Text("φ_üst", "φ_top"),
    Text("Dişin en büyük üst donatısı", "Largest top bar of a rib"),
    "slabs.rib_top_bars.largest",
    "mm",
)
rib_stirrup = SLAB.given("φ_w", Text("Diş etriyesinin çapı", "Stirrup of a rib"), "slabs.rib_stirrups.diameter", "mm")
rib_stirrup_spacing = SLAB.given(
    "s", Text("Diş etriyesinin aralığı", "Stirrup spacing of a rib"), "slabs.rib_stirrups.spacing", "mm"
)
cross_ribs = SLAB.given(
    Text("n_enine", "n_cross"), Text("Enine diş sayısı", "Number of cross ribs"), "slabs.cross_ribs"
)
