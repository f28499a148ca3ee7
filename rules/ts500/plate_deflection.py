"""13.2.2 and 13.2.3 for plates, estimated as a strip of 1 m under the span moment."""

from auditor.building import slab, storey
from auditor.engine import Constant, Expr, Quantity, Text, where
from ts500 import panels, sections, slab_moments
from ts500.materials import STEEL_MODULUS, of_slabs
from ts500.span_depth import has_no_partitions, is_sensitive, slab_needs

is_needed = panels.is_regular & slab_needs


def _of_plate(symbol: str, name: Text, value: Expr, unit: str | None = None) -> Quantity:
    return Quantity(symbol, name, value, unit, among=is_needed, floor=0)


_METRE = Constant(1, "m")
_service = slab_moments.dead_load + slab_moments.live_load
_factored = where(panels.is_one_way, slab_moments.usual_span_moment, panels.main(slab_moments.span_moment))
_moment = _of_plate(
    "M",
    Text("1 m'lik şeritte kullanım momenti", "Service moment of a strip of 1 m"),
    _factored * _service / slab_moments.pressure * _METRE,
)
_gross, _steel = _METRE * slab.thickness**3 / 12, STEEL_MODULUS / of_slabs.modulus * panels.main_steel * _METRE
_axis = _of_plate(
    "c",
    Text("Çatlamış kesitte tarafsız eksen", "Neutral axis when cracked"),
    sections.cracked_axis(_METRE, panels.main_depth, _steel),
    "mm",
)
_inertia = _of_plate(
    "I_ef",
    Text("Şeridin etkili eylemsizlik momenti", "Effective inertia of the strip"),
    sections.effective_inertia(
        _gross,
        sections.cracked_inertia(_METRE, panels.main_depth, _steel, _axis),
        sections.cracking_moment(of_slabs, _gross, slab.thickness / 2),
        _moment,
    ),
)


def with_creep(at_once: Expr) -> Expr:
    return at_once * (1 + 2 * slab_moments.dead_load / _service)


def _from_live_load(at_once: Expr) -> Expr:
    return at_once * slab_moments.live_load / _service


def _keeps_limits(of_live_load: Expr, in_all: Expr, span: Expr) -> Expr:
    return (of_live_load <= span / where(storey.is_roof, 180, 360)) & (
        has_no_partitions | (in_all <= span / where(is_sensitive, 480, 240))
    )


def is_within_limits(at_once: Expr, span: Expr) -> Expr:
    """Of an immediate deflection under G + Q."""
    return _keeps_limits(_from_live_load(at_once), with_creep(at_once), span)


immediate = _of_plate(
    "δ_i",
    Text("Plağın ani sehimi", "Immediate deflection of the plate"),
    where(panels.is_cantilever, Constant(1) / 4, Constant(5) / 48)
    * _moment
    * panels.main_span**2
    / (of_slabs.modulus * _inertia),
    "mm",
)
long_term = _of_plate(
    "δ_t",
    Text("Plağın toplam sehimi", "Total deflection of the plate"),
    with_creep(immediate),
)
live = _of_plate(
    "δ_iq",
    Text("Hareketli yükün ani sehimi", "Immediate deflection from live load"),
    _from_live_load(immediate),
    "mm",
)
is_stiff_enough = _keeps_limits(live, long_term, panels.main_span)
