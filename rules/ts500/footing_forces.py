"""What columns put on their footings, and the soil's reaction under a pad."""

from auditor.building import forces, foundation, vertical
from auditor.building.foundation import lone_column, projection, side
from auditor.engine import (
    DIRECTION,
    Expr,
    Quantity,
    Text,
    across,
    at,
    by,
    fact,
    has,
    in_all,
    in_any,
    maximum,
    minimum,
    pick,
    where,
)
from tbdy2018.chapter_7 import design_forces
from tbdy2018.chapter_7.base import is_simplified
from tbdy2018.chapter_17 import s5_gravity, s6_design_forces
from ts500 import loads
from ts500.loads import LOADS

is_pad, is_raft = foundation.kind.one_of("pad"), foundation.kind.one_of("raft")
column_moment = where(
    is_simplified,
    loads.of_simplified(pick(s6_design_forces.column_moment, s5_gravity.END, "bottom")),
    loads.bottom_moment.size,
)
_column_shear = where(is_simplified, by(LOADS, 0, design_forces.column_shear), loads.shear.size)
_offset = projection + at(vertical.extent, lone_column) / 2 - side / 2
is_simple_pad = fact(
    Text("ortasında tek kolon taşıyan tekil temel", "a pad with one column at its middle"),
    is_pad & has(lone_column) & in_all(_offset <= 0.02 * side, DIRECTION),
)


def _of_pad(symbol: str | Text, name: Text, value: Expr, unit: str | None = None) -> Quantity:
    return Quantity(symbol, name, value, unit, among=is_simple_pad)


def base_moment(moment: Expr, shear: Expr, thickness: Expr) -> Expr:
    return moment + shear * thickness


def bending_pressure(moment: Expr, area: Expr, length: Expr) -> Expr:
    """At the edge of a rectangle."""
    return 6 * moment / (area * length)


axial = _of_pad(
    "N_d", Text("Temele gelen eksenel kuvvet", "Axial force on the footing"), at(loads.greatest_axial, lone_column, 0)
)
_moment = _of_pad(
    "M_d",
    Text("Temel tabanındaki moment", "Moment at the footing's base"),
    base_moment(at(column_moment, lone_column, 0), at(_column_shear, lone_column, 0), foundation.thickness),
)
mean = _of_pad("q_0", Text("Ortalama zemin tepkisi", "Mean soil reaction"), axial / foundation.area)
swing = _of_pad(
    "Δq",
    Text("Momentin kenarda eklediği tepki", "Reaction that the moment adds at the edge"),
    bending_pressure(_moment, foundation.area, side),
)
# Each direction's greatest seismic moment comes with 30 % of the other's.
_corner = pick(
    by(LOADS, swing + across(swing), maximum(swing, across(swing)) + 0.3 * minimum(swing, across(swing))),
    DIRECTION,
    "x",
)
peak = _of_pad(
    Text("q_maks", "q_max"),
    Text("Köşedeki en büyük zemin tepkisi", "Greatest soil reaction, at a corner"),
    mean + _corner,
)
lifts = fact(Text("taban kısmen kalkıyor", "part of the base lifts"), is_simple_pad & in_any(_corner > mean, LOADS))

_at_edge, _at_face = mean + swing, mean + swing * (1 - 2 * projection / side)
face_moment = _of_pad(
    "m_d",
    Text("Kolon yüzünde birim genişlikteki moment", "Moment per unit width at the column's face"),
    projection**2 * (2 * _at_edge + _at_face) / 6,
    "kNm/m",
)
face_shear = _of_pad(
    "v_d",
    Text("Kolon yüzünde birim genişlikteki kesme", "Shear per unit width at the column's face"),
    projection * (_at_edge + _at_face) / 2,
)


def _unfactored(force: forces.Force) -> Expr:
    """Ready combinations do not give it."""
    return maximum(abs(force.dead + force.snow + force.live_high), abs(force.dead + force.live_low))


_service_axial = where(is_simplified, s5_gravity.dead_axial + s5_gravity.live_axial, _unfactored(forces.axial))
_service_moment = where(
    is_simplified,
    pick(loads.of_simplified(pick(s5_gravity.joint_moment, s5_gravity.END, "bottom")), LOADS, "seismic"),
    _unfactored(forces.bottom_moment),
)
_service_shear = where(is_simplified, 0, _unfactored(forces.shear))
_service_swing = bending_pressure(
    base_moment(at(_service_moment, lone_column, 0), at(_service_shear, lone_column, 0), foundation.thickness),
    foundation.area,
    side,
)
service_peak = _of_pad(
    Text("σ_maks", "σ_max"),
    Text("G + Q altında köşedeki zemin tepkisi", "Soil reaction at a corner under G + Q"),
    at(_service_axial, lone_column, 0) / foundation.area
    + pick(_service_swing + across(_service_swing), DIRECTION, "x"),
)

_is_outer = projection > across(projection)
_under = foundation.thickness - foundation.cover
depth = Quantity(
    "d",
    Text("Temelin faydalı yüksekliği", "Effective depth of the footing"),
    _under - foundation.bottom_bar / 2 - where(_is_outer, 0, across(foundation.bottom_bar)),
    floor=0,
)
mean_depth = Quantity(
    "d",
    Text("İki doğrultunun ortalama faydalı yüksekliği", "Mean effective depth of both directions"),
    _under - pick(foundation.bottom_bar + across(foundation.bottom_bar), DIRECTION, "x") / 2,
    floor=0,
)
