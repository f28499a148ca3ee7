"""What columns put on their footings, and the soil's reaction under a pad."""

from math import pi, sqrt

from auditor.building import column, forces, foundation, site, vertical
from auditor.building.foundation import lone_column, side
from auditor.engine import (
    DIRECTION,
    Constant,
    Expr,
    Factor,
    Quantity,
    Text,
    across,
    at,
    by,
    fact,
    has,
    in_any,
    is_given,
    maximum,
    pick,
    where,
)
from tbdy2018 import chapter_4
from tbdy2018.chapter_7 import design_forces
from tbdy2018.chapter_7.base import is_simplified
from tbdy2018.chapter_17 import s5_gravity, s6_design_forces
from ts500 import loads
from ts500.loads import LOADS

LEAD = Factor("quake", ("x", "y"), (Text("X ağırlıklı", "mainly X"), Text("Y ağırlıklı", "mainly Y")))
FILL = Constant(20, "kN/m3")
is_pad, is_raft = foundation.kind.one_of("pad"), foundation.kind.one_of("raft")
is_piled = site.foundation.one_of("piled")
is_simple_pad = fact(
    Text("ortasında tek kolon taşıyan tekil temel", "a pad with one column at its middle"),
    has(lone_column) & ~is_piled,
)


def concurrent(design: loads.Design, combined: chapter_4.Combined) -> Expr:
    """The size of a force, such that those of both directions act together."""
    force = combined.force
    quake = by(LEAD, force.along_x + 0.3 * force.along_y, 0.3 * force.along_x + force.along_y)
    seismic = combined.greater(
        maximum(abs(combined.rest_high), abs(combined.rest_low)) + quake,
        maximum(abs(force.ready_high), abs(force.ready_low)),
    )
    return by(LOADS, design.gravity_size, seismic)


_lead_share = by(LEAD, by(DIRECTION, 1, 0.3), by(DIRECTION, 0.3, 1))
_is_founded = vertical.footing.one_of("foundation")
column_moment = Quantity(
    "M_a",
    Text("Kolonun alt ucundaki tasarım momenti", "Design moment at the column's foot"),
    where(
        is_simplified,
        loads.of_simplified(pick(s6_design_forces.column_moment, s5_gravity.END, "bottom")) * by(LOADS, 1, _lead_share),
        concurrent(loads.bottom_moment, chapter_4.bottom_moment),
    ),
    among=_is_founded,
)
column_shear = Quantity(
    "V_a",
    Text("Kolonun alt ucundaki tasarım kesme kuvveti", "Design shear at the column's foot"),
    where(
        is_simplified,
        by(LOADS, 0, design_forces.column_shear * _lead_share),
        concurrent(loads.shear, chapter_4.shear),
    ),
    among=_is_founded,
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


def _pad_moment(force: Expr, moment: Expr, shear: Expr) -> Expr:
    at_base = base_moment(at(moment, lone_column, 0), at(shear, lone_column, 0), foundation.thickness)
    return where(foundation.offset > 0, at_base + abs(force) * foundation.offset, at_base)


_moment = _of_pad(
    "M_d",
    Text("Temel tabanındaki moment", "Moment at the footing's base"),
    _pad_moment(axial, column_moment, column_shear),
)
mean = _of_pad("q_0", Text("Ortalama zemin tepkisi", "Mean soil reaction"), axial / foundation.area)
swing = _of_pad(
    "Δq",
    Text("Momentin kenarda eklediği tepki", "Reaction that the moment adds at the edge"),
    bending_pressure(_moment, foundation.area, side),
)
_corner = pick(swing + across(swing), DIRECTION, "x")
peak = _of_pad(
    Text("q_maks", "q_max"),
    Text("Köşedeki en büyük zemin tepkisi", "Greatest soil reaction, at a corner"),
    mean + _corner,
)
_weight = FILL * where(is_given(foundation.embedment), foundation.embedment, foundation.thickness)
_least_mean = _of_pad(
    "q_0,min",
    Text("Temelin ağırlığıyla en küçük ortalama tepki", "Least mean reaction, with the footing's weight"),
    at(loads.least_axial, lone_column, 0) / foundation.area + 0.9 * _weight,
)
lifts = fact(
    Text("taban kısmen kalkıyor", "part of the base lifts"),
    is_simple_pad & in_any(in_any(_corner > _least_mean, LOADS), LEAD),
)

_arm = _of_pad(
    "L_d",
    Text(
        "Hesap konsolu (dairede eş alanlı karenin yüzünden)", "Design cantilever (of a circle, from its equal square)"
    ),
    where(
        at(column.is_circle, lone_column, False),
        foundation.projection + (1 - sqrt(pi) / 2) * at(vertical.extent, lone_column, 0) / 2,
        foundation.projection,
    ),
)
_at_edge, _at_face = mean + swing, mean + swing * (1 - 2 * _arm / side)
face_moment = _of_pad(
    "m_d",
    Text("Kolon yüzünde birim genişlikteki moment", "Moment per unit width at the column's face"),
    _arm**2 * (2 * _at_edge + _at_face) / 6,
    "kNm/m",
)
face_shear = _of_pad(
    "v_d",
    Text("Kolon yüzünde birim genişlikteki kesme", "Shear per unit width at the column's face"),
    _arm * (_at_edge + _at_face) / 2,
)


def _unfactored(force: forces.Force) -> Expr:
    """Ready combinations do not give it."""
    return maximum(abs(force.dead + force.snow + force.live_high), abs(force.dead + force.live_low))


service_axial = where(is_simplified, s5_gravity.dead_axial + s5_gravity.live_axial, _unfactored(forces.axial))
_service_axial = _of_pad(
    "N", Text("G + Q altında eksenel kuvvet", "Axial force under G + Q"), at(service_axial, lone_column, 0)
)
# The simplified method has no gravity moment on the foundation.
_service_moment = _of_pad(
    "M",
    Text("G + Q altında temel tabanındaki moment", "Moment at the footing's base under G + Q"),
    where(
        is_simplified,
        _service_axial * foundation.offset,
        _pad_moment(_service_axial, _unfactored(forces.bottom_moment), _unfactored(forces.shear)),
    ),
)
_service_swing = bending_pressure(_service_moment, foundation.area, side)
service_peak = _of_pad(
    Text("σ_maks", "σ_max"),
    Text("G + Q altında köşedeki zemin tepkisi", "Soil reaction at a corner under G + Q"),
    _service_axial / foundation.area + pick(_service_swing + across(_service_swing), DIRECTION, "x"),
)

_is_outer = foundation.projection > across(foundation.projection)
_under = foundation.thickness - foundation.cover


def _depth(is_outer: Expr) -> Quantity:
    return Quantity(
        "d",
        Text("Temelin faydalı yüksekliği", "Effective depth of the footing"),
        _under - foundation.bottom_bar / 2 - where(is_outer, 0, across(foundation.bottom_bar)),
        floor=0,
    )


depth = _depth(_is_outer)
# Between equal cantilevers the order is open, but one layer is the outer, and the heavier one suits it best.
depth_for_least_steel = _depth(
    _is_outer | (~across(_is_outer) & (foundation.bottom_steel >= across(foundation.bottom_steel)))
)
