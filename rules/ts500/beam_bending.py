"""6.3.8 and 7.1 for beams: bending under the designer's forces."""

from auditor.building import beam, beam_end, capacity, coupling, forces, joint, site
from auditor.engine import (
    Check,
    Expr,
    Quantity,
    Text,
    by,
    fact,
    first_of,
    in_case,
    is_given,
    maximum,
    minimum,
    pick,
    total,
    where,
)
from tbdy2018.chapter_7.base import has_ductile_walls
from tbdy2018.chapter_7.s4_shear import needs_diagonals
from ts500 import loads, sections
from ts500.base import FACE, doubt, rule
from ts500.beam_sections import WITH_BEAMS, is_support, net_ratio
from ts500.loads import LOADS
from ts500.materials import of_beams

is_at_nodes = fact(
    Text("kuvvetler düğüm noktalarında", "the forces are at the nodes"), site.declares(site.forces_at, "nodes")
)
is_left_to_diagonals = fact(
    Text("depremi çapraz donatı karşılıyor (TBDY 7.6.8.2)", "diagonal bars take the earthquake (TBDY 7.6.8.2)"),
    in_case(LOADS, "seismic") & has_ductile_walls & is_given(coupling.diagonal_steel) & needs_diagonals,
)


def _at_face(moment: Expr, shear: Expr) -> Expr:
    """`shear` is positive where the moment falls away from the support."""
    reduced = sections.moment_at_face(moment, maximum(shear, 0), joint.support_length)
    return maximum(where(is_at_nodes, reduced, moment), 0)


hogging = Quantity(
    "M_d⁻",
    Text("Mesnet yüzünde üstte çekme oluşturan moment", "Moment at the support's face, top in tension"),
    _at_face(0 - loads.beam_moment.least, loads.beam_shear.greatest),
    among=is_support,
)
sagging = Quantity(
    "M_d⁺",
    Text("Mesnet yüzünde altta çekme oluşturan moment", "Moment at the support's face, bottom in tension"),
    _at_face(loads.beam_moment.greatest, 0 - loads.beam_shear.least),
    among=is_support,
)
_hogging_capacity = Quantity(
    "M_r⁻",
    Text("Mesnette taşıma gücü, üstte çekme", "Capacity at the support, top in tension"),
    capacity.hogging,
    among=is_support,
)
_sagging_capacity = Quantity(
    "M_r⁺",
    Text("Mesnette taşıma gücü, altta çekme", "Capacity at the support, bottom in tension"),
    capacity.sagging,
    among=is_support,
)

_net, _elastic = pick(net_ratio, FACE, "top"), pick(hogging, LOADS, "gravity")
# With no column to share it, the span behind a cantilever must hold all of its moment.
_is_determinate = beam.is_cantilever | (joint.has_beam_beyond & ~beam_end.is_continuous & ~beam_end.meets_vertical)
_allowed = Quantity(
    "δ",
    Text("Mesnet momentinin azaltılabileceği oran", "Share by which the support moment may be lowered"),
    first_of(
        (_is_determinate, 0),
        (_net <= 0.4 * of_beams.balanced_ratio, 0.15),
        (_net <= 0.6 * of_beams.balanced_ratio, 0.10),
        otherwise=0,
    ),
    among=is_support,
)
_shed = Quantity(
    "ΔM",
    Text("Mesnetten açıklığa aktarılan moment", "Moment that the support sheds to the span"),
    minimum(maximum(_elastic - _hogging_capacity, 0), _allowed * _elastic),
    among=is_support,
)
_support_demand = Quantity(
    "M_d",
    Text("Mesnette tasarım momenti", "Design moment at the support"),
    by(FACE, hogging * by(LOADS, 1 - _allowed, 1), sagging),
    among=is_support,
)
_is_estimated = is_given(beam.design_span_moment)
_span_hogging = Quantity(
    "M_d⁻",
    Text("Açıklık ortasında üstte çekme oluşturan moment", "Moment at mid-span, top in tension"),
    maximum(0 - loads.span_moment.least, 0),
    among=beam.is_free & _is_estimated,
)
_span_hogging_capacity = Quantity(
    "M_r⁻",
    Text("Açıklıkta taşıma gücü, üstte çekme", "Capacity in the span, top in tension"),
    capacity.span_hogging,
    among=beam.is_free & _is_estimated,
)
_span_demand = Quantity(
    "M_d",
    Text("Açıklıkta tasarım momenti", "Design moment in the span"),
    maximum(
        by(
            FACE,
            where(_is_estimated, 0, 0 - loads.span_moment.least),
            loads.span_sagging + by(LOADS, total(_shed, beam.SPAN, beam_end.is_held) / 2, 0),
        ),
        0,
    ),
    among=beam.is_free,
)
_span_capacity = Quantity(
    "M_r",
    Text("Açıklıkta taşıma gücü (tablalı kesit)", "Capacity in the span, with the flange"),
    by(FACE, capacity.span_hogging, capacity.span_sagging),
    among=beam.is_free,
)
_junction_demand = Quantity(
    "M_d",
    Text("Kiriş parçalarının birleştiği kesitte tasarım momenti", "Design moment where the beams of a span join"),
    maximum(by(FACE, 0 - loads.junction_moment.least, loads.junction_moment.greatest), 0),
)
_junction_capacity = Quantity(
    "M_r",
    Text("O kesitte taşıma gücü", "Capacity of that section"),
    by(FACE, capacity.junction_hogging, capacity.junction_sagging),
)
_is_bent = is_support & ~is_left_to_diagonals
_support_capacity = Quantity(
    "M_r",
    Text("Mesnette taşıma gücü", "Capacity at the support"),
    by(FACE, _hogging_capacity, _sagging_capacity),
    among=is_support,
)
_tension = Quantity(
    "N_t",
    Text("Kirişteki en büyük eksenel çekme", "Greatest tension of the beam"),
    where(forces.has_beam_axial, maximum(0 - loads.beam_axial.least, 0), 0),
    among=is_support,
)


def _hangs_on_tension(demand: Expr, resisting: Expr) -> Expr:
    """Tension at mid-depth has a lever of at most h/2 about the compressed concrete."""
    return (demand <= resisting) & (demand + _tension * beam.depth / 2 > resisting)


CHECKS = (
    Check(
        "beam-support",
        Text("Kiriş mesnedinde eğilme", "Bending at a beam's support"),
        _support_demand <= _support_capacity,
        among=_is_bent,
    ),
    Check(
        "beam-span",
        Text("Kiriş açıklığında eğilme", "Bending in a beam's span"),
        _span_demand <= _span_capacity,
        among=beam.is_free,
    ),
    Check(
        "beam-span-top",
        Text("Açıklık ortasında üst donatı", "Top bars at mid-span"),
        _span_hogging <= _span_hogging_capacity,
        among=beam.is_free & _is_estimated,
        question=Text(
            "Uç kuvvetlerine göre bu kirişin ortasında üstte çekme oluşturan moment yaklaşık {moment}; sürekli üst "
            "donatı {capacity} taşıyor. Kiriş açılımında mesnet ilave donatıları kirişin ortasını geçiyor mu?",
            "By the end forces, this beam's middle hogs by about {moment}, and the continuous top bars carry "
            "{capacity}. On the beam's elevation, do the support's extra bars run past its middle?",
        ),
        values={"moment": _span_hogging, "capacity": _span_hogging_capacity},
    ),
    Check(
        "beam-junction",
        Text("Açıklık içinde kiriş ucunda eğilme", "Bending at a beam's end within a span"),
        _junction_demand <= _junction_capacity,
    ),
    doubt(
        "beam-tension",
        Text("Kirişte eğilme ve eksenel çekme", "Bending of a beam in tension"),
        Text(
            "Kirişin donatısı eğilmeye yetiyor, ancak {tension} eksenel çekmeyle birlikte yetmeyebilir. Hesap "
            "raporunda ikisi birlikte karşılanmış mı?",
            "The beam's bars are enough for bending, but may not be with its axial tension of {tension}. Does the "
            "calculation report provide for both together?",
        ),
        _is_bent
        & (_tension > 0)
        & (_hangs_on_tension(_support_demand, _support_capacity) | _hangs_on_tension(_span_demand, _span_capacity)),
        tension=_tension,
    ),
)
READING = Text(
    "Kirişte açıklık momenti m_mid_knm'dir; en büyük açıklık momenti ortada değilse o değer verilmelidir. Yalnız "
    "m_span_knm verilmişse altta çekme için o alınır; üstte çekme, uç kuvvetlerinden düzgün yükle bulunur. Kuvvetler "
    "düğüm noktasında verilmişse (forces_at) mesnet momenti V a/3 kadar azaltılır. Kirişin eksenel kuvveti eğilmede "
    "hesaba katılmaz; sonucu değiştirebilecek çekme sorulur.",
    "A beam's span moment is m_mid_knm, which must hold the greatest one if that is not at mid-span. Where only "
    "m_span_knm is given, that sags, and hogging follows from the end forces under an even load. Where the forces "
    "are given at the nodes (forces_at), the support moment is lowered by V a/3. A beam's axial force is left out of "
    "its bending, and a tension that could change the result is asked about.",
)

RULES = (
    rule(
        "6.3.8†",
        Text("Momentlerin yeniden dağılımı", "Redistribution of moments"),
        Text(
            "Mesnet momenti, ρ − ρ′ ≤ 0,4ρ_b ise %15, ≤ 0,6ρ_b ise %10 azaltılabilir; açıklık momenti dengeye göre "
            "artırılır.",
            "A support moment may be lowered by 15 % if ρ − ρ′ ≤ 0.4ρ_b, and by 10 % up to 0.6ρ_b; the span moment "
            "rises for equilibrium.",
        ),
        when=[loads.ANALYSED, WITH_BEAMS],
        defines=[_allowed, _shed],
        readings=[
            Text(
                "Verilen momentler elastik çözümün momentleri sayılır. Yalnız depremsiz birleşimlerde ve mesnet "
                "donatısının yetmediği kadar dağıtılır. Konsolun momenti azaltılmaz.",
                "The given moments are taken to be the elastic ones. They are redistributed only without earthquake, "
                "and only as far as the support's bars fall short. A cantilever's moment is never lowered.",
            )
        ],
    ),
)
