"""6.3.8 and 7.1 for beams: bending under the designer's forces."""

from auditor.building import beam, beam_end, capacity, joint, site
from auditor.engine import Check, Quantity, Text, by, fact, first_of, maximum, minimum, pick, total, where
from ts500 import loads, sections
from ts500.base import FACE, rule
from ts500.beam_sections import WITH_BEAMS, is_span, is_support, net_ratio
from ts500.loads import LOADS
from ts500.materials import of_beams

is_at_nodes = fact(
    Text("kuvvetler düğüm noktalarında", "the forces are at the nodes"), site.declares(site.forces_at, "nodes")
)
_given = 0 - loads.beam_moment.least
hogging = Quantity(
    "M_d⁻",
    Text("Mesnet yüzünde üstte çekme oluşturan moment", "Moment at the support's face, top in tension"),
    maximum(
        where(
            is_at_nodes,
            sections.moment_at_face(_given, maximum(loads.beam_shear.greatest, 0), joint.support_length),
            _given,
        ),
        0,
    ),
    among=is_support,
)
sagging = Quantity(
    "M_d⁺",
    Text("Mesnette altta çekme oluşturan moment", "Moment at the support, bottom in tension"),
    maximum(loads.beam_moment.greatest, 0),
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
_allowed = Quantity(
    "δ",
    Text("Mesnet momentinin azaltılabileceği oran", "Share by which the support moment may be lowered"),
    first_of(
        (beam.is_cantilever, 0),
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
_span_demand = Quantity(
    "M_d",
    Text("Açıklıkta tasarım momenti", "Design moment in the span"),
    maximum(
        by(
            FACE,
            0 - loads.span_moment.least,
            loads.span_moment.greatest + by(LOADS, total(_shed, beam.SPAN, beam_end.is_held) / 2, 0),
        ),
        0,
    ),
    among=is_span,
)
_span_capacity = Quantity(
    "M_r",
    Text("Açıklıkta taşıma gücü (tablalı kesit)", "Capacity in the span, with the flange"),
    by(FACE, capacity.span_hogging, capacity.span_sagging),
    among=is_span,
)

CHECKS = (
    Check(
        "beam-support",
        Text("Kiriş mesnedinde eğilme", "Bending at a beam's support"),
        _support_demand <= by(FACE, _hogging_capacity, _sagging_capacity),
        among=is_support,
    ),
    Check(
        "beam-span",
        Text("Kiriş açıklığında eğilme", "Bending in a beam's span"),
        _span_demand <= _span_capacity,
        among=is_span,
    ),
)
READING = Text(
    "Kirişte açıklık momenti m_mid_knm'dir; en büyük açıklık momenti ortada değilse o değer verilmelidir. Kuvvetler "
    "düğüm noktasında verilmişse (forces_at) mesnet momenti V a/3 kadar azaltılır. Kirişin eksenel kuvveti eğilmede "
    "hesaba katılmaz.",
    "A beam's span moment is m_mid_knm, which must hold the greatest one if that is not at mid-span. Where the forces "
    "are given at the nodes (forces_at), the support moment is lowered by V a/3. A beam's axial force is left out of "
    "its bending.",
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
                "donatısının yetmediği kadar dağıtılır.",
                "The given moments are taken to be the elastic ones. They are redistributed only without earthquake, "
                "and only as far as the support's bars fall short.",
            )
        ],
    ),
)
