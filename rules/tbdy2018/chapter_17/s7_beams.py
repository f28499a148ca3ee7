"""17.7.1: bending strength of beams."""

from auditor.building import beam, beam_end
from auditor.engine import Check, Either, Expr, Quantity, Text, highest, where
from tbdy2018 import beam_depths
from tbdy2018.chapter_17 import s6_design_forces
from tbdy2018.chapter_17.s2_limits import method_rule
from tbdy2018.chapter_17.s5_member_forces import takes_earthquake_moment
from tbdy2018.strengths import of_beams

strengths = of_beams


class Bending:
    """One section, with one of its faces in tension."""

    def __init__(
        self,
        sign: str,
        name: Text,
        tension: Expr,
        d: Expr,
        compression: Expr,
        other_d: Expr,
        among: Expr = beam.is_free,
    ) -> None:
        self.equation = Either(compression > 0, "17.44", "17.43")
        self.lever = Quantity(
            f"z{sign}",
            Text("Moment kolu (d − d′ veya 0,85d): {name}", "Lever arm (d − d′ or 0.85d): {name}").format(name=name),
            where(compression > 0, d - (beam.depth - other_d), 0.85 * d),
            among=among,
            floor=0,
        )
        self.capacity = Quantity(
            f"M_r{sign}",
            Text("Taşıma gücü momenti: {name}", "Moment capacity: {name}").format(name=name),
            tension * strengths.fyd * self.lever,
            equation=self.equation,
            among=among,
        )


hogging = Bending(
    "⁻",
    Text("mesnet, üstte çekme", "support, top in tension"),
    beam_end.top_steel,
    beam_depths.end_top,
    beam_end.bottom_steel,
    beam_depths.end_bottom,
)
sagging = Bending(
    "⁺",
    Text("mesnet, altta çekme", "support, bottom in tension"),
    beam_end.bottom_steel,
    beam_depths.end_bottom,
    beam_end.top_steel,
    beam_depths.end_top,
)
mid_span = Bending(
    "", Text("açıklık", "span"), beam.mid_bottom_steel, beam_depths.mid_bottom, beam.mid_top_steel, beam_depths.mid_top
)
mid_span_top = Bending(
    "′",
    Text("açıklık veya konsol ortası, üstte çekme", "middle of a span or cantilever, top in tension"),
    beam.mid_top_steel,
    beam_depths.mid_top,
    beam.mid_bottom_steel,
    beam_depths.mid_bottom,
    beam.is_cantilever | s6_design_forces.hogs_at_mid_span,
)
_half_way = Quantity(
    "M_d′",
    Text("Konsol ortasında tasarım momenti", "Design moment half-way along a cantilever"),
    highest(s6_design_forces.hogging, beam.SPAN) / 2,
    among=beam.is_cantilever,
)

RULES = (
    method_rule(
        "TBDY-17.7.1",
        Text("Kirişlerin taşıma gücü momenti", "Bending strength of beams"),
        Text(
            "M_r, basınç donatısı yoksa A_s f_yd 0,85d, varsa A_s f_yd (d − d′) olarak alınır ve 17.6.3'teki momenti "
            "karşılar.",
            "M_r is A_s f_yd 0.85d without compression bars and A_s f_yd (d − d′) with them, and must cover the "
            "moment of 17.6.3.",
        ),
        [
            Check(
                "support-top",
                Text("Mesnette üst donatı", "Top bars at the support"),
                s6_design_forces.hogging <= hogging.capacity,
                hogging.equation,
                among=beam_end.is_held,
            ),
            Check(
                "support-bottom",
                Text("Mesnette alt donatı", "Bottom bars at the support"),
                s6_design_forces.sagging <= sagging.capacity,
                sagging.equation,
                among=takes_earthquake_moment,
            ),
            Check(
                "span",
                Text("Açıklıkta alt donatı", "Bottom bars in the span"),
                s6_design_forces.mid_span <= mid_span.capacity,
                mid_span.equation,
                among=beam.is_free & ~beam.is_cantilever,
            ),
            Check(
                "span-top",
                Text("Açıklıkta üst donatı", "Top bars in the span"),
                s6_design_forces.mid_span_hogging <= mid_span_top.capacity,
                mid_span_top.equation,
                among=s6_design_forces.hogs_at_mid_span,
            ),
            Check(
                "cantilever",
                Text("Konsol ortasında üst donatı", "Top bars half-way along a cantilever"),
                _half_way <= mid_span_top.capacity,
                mid_span_top.equation,
                among=beam.is_cantilever,
            ),
        ],
        defines=[hogging.capacity, sagging.capacity, mid_span.capacity],
        readings=[
            beam_depths.READING,
            Text(
                "Konsolun ortasındaki üst donatı, mesnet momentinin yarısını karşılamalıdır.",
                "The top bars half-way along a cantilever must cover half the moment at its root.",
            ),
        ],
    ),
)
