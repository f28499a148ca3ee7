"""13.2.2 and 13.2.3 for beams: effective inertia, and immediate and long-term deflection."""

from auditor.building import beam, beam_end, forces, site
from auditor.engine import (
    Constant,
    Expr,
    Factor,
    Quantity,
    Text,
    by,
    count,
    highest,
    is_given,
    maximum,
    minimum,
    pick,
    total,
    where,
)
from tbdy2018 import beam_depths
from tbdy2018.chapter_7.base import is_simplified
from tbdy2018.chapter_17 import s5_beam_loads, s5_gravity
from tbdy2018.chapter_17.base import COMBINATION
from ts500 import loads, sections
from ts500.beam_sections import TEE, inertia
from ts500.materials import STEEL_MODULUS, of_beams
from ts500.span_depth import beam_needs, continuous_ends

SERVICE = Factor("service", ("G", "G+Q"), (Text("G", "G"), Text("G + Q", "G + Q")))


def _of_beam(
    symbol: str | Text, name: Text, value: Expr, unit: str | None = None, equation: str | None = None
) -> Quantity:
    return Quantity(symbol, name, value, unit, equation=equation, among=beam_needs, floor=0)


def _of_table(moment: Expr) -> Expr:
    whole, lightest = (pick(moment, COMBINATION, key) for key in COMBINATION.keys[:2])
    return by(SERVICE, lightest / 0.9, whole)


_mid, _end = forces.span_moment, forces.beam_moment
_dead, _live = (
    total(maximum(shear, 0), beam.SPAN) for shear in (forces.simple_shear.dead, forces.simple_shear.live_high)
)
_service_share = _of_beam(
    "k",
    Text("Kullanım yükünün katsayılı yüke oranı", "Service load over factored load"),
    by(SERVICE, _dead, _dead + _live) / maximum(1.4 * _dead + 1.6 * _live, Constant(1, "kN")),
)
_excess = _of_beam(
    "ΔM_d",
    Text("Verilen açıklık momentinin ortadakini aşan kısmı", "What the given span moment has over that at the middle"),
    maximum(beam.design_span_moment - loads.span_moment.gravity_high, 0),
)
_at_middle = _mid.dead + by(SERVICE, 0, _mid.live_high + _mid.snow)
_greatest = where(is_given(beam.design_span_moment), _at_middle + _service_share * _excess, _at_middle)
_span_moment = _of_beam(
    "M⁺",
    Text("Kullanım yüklerinde açıklık momenti", "Span moment under service loads"),
    where(
        is_simplified,
        _of_table(s5_gravity.span_moment),
        highest(maximum(_greatest, 0), beam.SPAN),
    ),
)


# By statics: the coefficient that Table 17.1 has for a cantilever's strength is half as large again.
_at_root = beam.clear_span * (
    s5_beam_loads.uniform_load * beam.clear_span / 2
    + total(s5_beam_loads.point_load * beam_end.position, beam_end.carrier)
)


def _hogging(live: Expr) -> Expr:
    return where(
        is_simplified,
        _of_table(where(beam.is_cantilever & beam_end.is_held, _at_root, s5_gravity.support_moment)),
        maximum(0 - _end.dead - by(SERVICE, 0, live + _end.snow), 0),
    )


_support_moment = _of_beam(
    "M⁻",
    Text("Kullanım yüklerinde en büyük mesnet momenti", "Greatest support moment under service loads"),
    _hogging(_end.live_low),
)
# The pattern that bends the span most need not be the one that restrains it most.
_restraint = _of_beam(
    "ΣM⁻",
    Text("İki mesnedin en küçük momentleri", "Least moments of the two supports"),
    total(_hogging(_end.live_high), beam.SPAN, beam_end.is_held),
)
centroid = _of_beam(
    "y", Text("Ağırlık merkezinin üst yüze uzaklığı", "Depth of the centroid"), sections.tee_centroid(*TEE), "mm"
)
_modular = _of_beam("n", Text("Elastisite modüllerinin oranı", "Modular ratio"), STEEL_MODULUS / of_beams.modulus)


def _effective(
    suffix: str, place: Text, moment: Expr, to_face: Expr, depth: Expr, steel: Expr, *flange: Expr
) -> tuple[Quantity, Quantity]:
    """The cracking moment and the effective inertia of one section."""

    def named(symbol: str, name: Text, value: Expr, unit: str | None = None, equation: str | None = None) -> Quantity:
        return _of_beam(
            symbol + suffix,
            Text("{name} ({place})", "{name} ({place})").format(name=name, place=place),
            value,
            unit,
            equation,
        )

    cracking = named(
        "M_cr",
        Text("Çatlama momenti", "Cracking moment"),
        sections.cracking_moment(of_beams, inertia, to_face),
        equation="13.2",
    )
    axis = named(
        "c",
        Text("Çatlamış kesitte tarafsız eksen", "Neutral axis when cracked"),
        sections.cracked_axis(beam.width, depth, _modular * steel, *flange),
        "mm",
    )
    cracked = named(
        "I_cr",
        Text("Çatlamış eylemsizlik momenti", "Cracked inertia"),
        sections.cracked_inertia(beam.width, depth, _modular * steel, axis, *flange),
    )
    return cracking, named(
        "I_ef",
        Text("Etkili eylemsizlik momenti", "Effective inertia"),
        minimum(sections.effective_inertia(inertia, cracked, cracking, moment), inertia),
        equation="13.1",
    )


span_cracking, _in_span = _effective(
    "⁺",
    Text("açıklık", "span"),
    _span_moment,
    beam.depth - centroid,
    beam_depths.mid_bottom,
    beam.mid_bottom_steel,
    *TEE[2:],
)
support_cracking, _at_support = _effective(
    "⁻", Text("mesnet", "support"), _support_moment, centroid, beam_depths.end_top, beam_end.top_steel
)
# A hinge is uncracked, and would lend the span a stiffness that it does not have.
_is_hinged = s5_beam_loads.is_pinned | (site.declares(beam.kind, "secondary") & ~beam_end.is_continuous)
_is_fixed = ~_is_hinged & (continuous_ends >= 1)
effective_inertia = _of_beam(
    "I_ef",
    Text("Kirişin etkili eylemsizlik momenti", "Effective inertia of the beam"),
    where(
        beam.is_cantilever,
        highest(_at_support, beam.SPAN, beam_end.is_held),
        (1 - 0.25 * minimum(count(_is_fixed, beam.SPAN), 2)) * _in_span
        + 0.25 * total(_at_support, beam.SPAN, _is_fixed),
    ),
)
_length = _of_beam(
    "ℓ",
    Text("Uç momentlerinin etkidiği kesitler arasındaki boy", "Length between the sections of the end moments"),
    where(~is_simplified & site.forces_at.one_of("nodes"), beam.span_length, beam.clear_span),
)
_root_moment = highest(_support_moment, beam.SPAN, beam_end.is_held)
_in_spread = 5 * (_span_moment - 0.1 * _restraint) / 48
_compression = (
    where(
        beam.is_cantilever,
        highest(beam_end.bottom_steel / beam_depths.end_top, beam.SPAN, beam_end.is_held),
        beam.mid_top_steel / beam_depths.mid_bottom,
    )
    / beam.width
)
creep = _of_beam(
    "λ", Text("Kalıcı sehim katsayısı", "Factor for lasting deflection"), 2 / (1 + 50 * _compression), equation="13.4"
)


def _immediate(of_cantilever: Expr, of_span: Expr) -> Expr:
    return (
        maximum(where(beam.is_cantilever, of_cantilever, of_span), 0)
        * _length**2
        / (of_beams.modulus * effective_inertia)
    )


def _of_live_load(deflection: Expr) -> Expr:
    return maximum(pick(deflection, SERVICE, "G+Q") - pick(deflection, SERVICE, "G"), 0)


def _in_time(deflection: Expr) -> Expr:
    return pick(deflection, SERVICE, "G+Q") + creep * pick(deflection, SERVICE, "G")


immediate = _of_beam(
    "δ_i",
    Text("Ani sehim", "Immediate deflection"),
    _immediate(_root_moment / where(s5_beam_loads.has_point_load, 3, 4), _in_spread),
    "mm",
)
live = _of_beam(
    "δ_iq", Text("Hareketli yükün ani sehimi", "Immediate deflection from live load"), _of_live_load(immediate)
)
long_term = _of_beam("δ_t", Text("Toplam sehim", "Total deflection"), _in_time(immediate), equation="13.3")

# For the same moments, a span bends least under one load at its middle, and a cantilever under a spread load.
is_estimate = s5_beam_loads.has_point_load
_least = Quantity(
    "δ_i,min",
    Text("Yükün en elverişli dağılımıyla ani sehim", "Immediate deflection with the most favourable shape of load"),
    _immediate(_root_moment / 4, (4 * _span_moment - _restraint) / 48),
    "mm",
    among=beam_needs & is_estimate,
    floor=0,
)
least_live, least_long_term = _of_live_load(_least), _in_time(_least)
