"""17.5.2.2 to 17.5.2.4: gravity forces."""

from auditor.building import beam, beam_end, storey, vertical
from auditor.building.beam_end import is_span_start, opposite, position
from auditor.engine import (
    Constant,
    Either,
    Expr,
    Factor,
    Quantity,
    Text,
    any_of,
    at,
    by,
    fact,
    first_of,
    has,
    highest,
    lowest,
    maximum,
    total,
    where,
)
from tbdy2018.chapter_17 import base, s5_beam_loads
from tbdy2018.chapter_17.base import dead_factor, live_factor
from tbdy2018.chapter_17.s2_limits import method_rule
from tbdy2018.chapter_17.s5_beam_loads import carries_beams, is_pinned, point_load, uniform_load

SPAN = beam.SPAN
spread_load, line_load = s5_beam_loads.spread_load, s5_beam_loads.line_load

beam_shear = Quantity(
    "V_g",
    Text("Düşey yükten mesnet kesme kuvveti", "Gravity shear at the support"),
    s5_beam_loads.shear_factor * line_load * beam.clear_span,
    among=beam.is_free,
)


def _fraction(numerator: int, denominator: int) -> Expr:
    """Printed as the table prints it."""
    return Constant(numerator) / denominator


_support_factor = Quantity(
    "α⁻",
    Text("Tablo 17.1'in mesnet momenti katsayısı", "Coefficient of Table 17.1 for the support moment"),
    first_of(
        (~beam_end.is_held, 0),
        (beam.is_cantilever, _fraction(3, 4)),
        (beam_end.is_in_line_with_wall, _fraction(1, 12)),
        (beam_end.is_continuous & (beam.spans_in_row <= 2), _fraction(1, 9)),
        (beam_end.is_continuous, _fraction(1, 10)),
        (is_pinned, 0),
        otherwise=_fraction(1, 16),
    ),
    among=beam.is_free,
)
_is_span = beam.is_free & ~beam.is_cantilever
_span_factor = Quantity(
    "α⁺",
    Text("Tablo 17.1'in açıklık momenti katsayısı", "Coefficient of Table 17.1 for the span moment"),
    first_of(
        (any_of(is_pinned, SPAN), (0.5 - highest(_support_factor, SPAN)) ** 2 / 2),
        (s5_beam_loads.is_end_span, _fraction(1, 14)),
        otherwise=_fraction(1, 16),
    ),
    among=_is_span,
)


def _moment_of_point_loads(influence: Expr) -> Expr:
    return total(point_load * influence, beam_end.carrier) * beam.clear_span


_fixed_end_moment = where(
    is_span_start,
    _moment_of_point_loads(position * (1 - position) ** 2),
    _moment_of_point_loads(position**2 * (1 - position)),
)
_point_support_moment = Quantity(
    "M_P⁻",
    Text("Tekil yüklerden mesnet momenti", "Support moment from point loads"),
    where(
        beam.is_cantilever & beam_end.is_held,
        _moment_of_point_loads(position),
        12 * _support_factor * _fixed_end_moment,
    ),
    among=carries_beams,
)
# Under a point load the supports take at least 6α⁻ of the simple beam's moment; the span must take the rest.
_point_span_moment = Quantity(
    "M_P⁺",
    Text("Tekil yüklerden açıklık momenti", "Span moment from point loads"),
    maximum(8 * _span_factor, 1 - 6 * lowest(_support_factor, SPAN))
    * _moment_of_point_loads(position * (1 - position)),
    among=carries_beams & _is_span,
)


def _moment(factor: Expr, from_point_loads: Expr) -> Expr:
    spread = factor * uniform_load * beam.clear_span**2
    return where(carries_beams, spread + from_point_loads, spread)


_own_moment = _moment(_support_factor, _point_support_moment)
_has_no_column_between = fact(
    Text("başka bir kirişin üzerinden devam ediyor", "runs on over another beam"),
    has(opposite) & ~beam_end.meets_vertical & ~beam.is_cantilever,
)
support_moment = Quantity(
    "M_g⁻",
    Text("Düşey yükten mesnet momenti", "Gravity moment at the support"),
    where(_has_no_column_between, maximum(_own_moment, at(_own_moment, opposite, 0)), _own_moment),
    among=beam.is_free,
)
span_moment = Quantity(
    "M_g⁺",
    Text("Düşey yükten açıklık momenti", "Gravity moment in the span"),
    _moment(_span_factor, _point_span_moment),
    among=_is_span,
)

END = Factor("end", ("bottom", "top"), (Text("alt uç", "bottom"), Text("üst uç", "top")), "location")
_unbalanced = Quantity(
    Text("ΔM_kir", "ΔM_beam"),
    Text("Üst uçtaki birleşimde dengelenmemiş kiriş momenti", "Unbalanced beam moment at the joint on top"),
    abs(total(support_moment * beam_end.heading, beam_end.support)),
    among=vertical.is_structural,
)
_stiffness = Quantity(
    "I/h", Text("Eğilme rijitliği", "Bending stiffness"), vertical.inertia / storey.height, among=vertical.is_structural
)


def _share(joint_moment: Expr, other: Expr) -> Expr:
    return joint_moment * _stiffness / (_stiffness + other)


_top_moment = where(has(vertical.alike_above), _share(_unbalanced, at(_stiffness, vertical.alike_above)), _unbalanced)
_bottom_moment = where(
    has(vertical.alike_below), _share(at(_unbalanced, vertical.alike_below), at(_stiffness, vertical.alike_below)), 0
)
_is_at_roof = by(END, False, ~has(vertical.alike_above))
joint_moment = Quantity(
    "M_g",
    Text("Kolon veya perdede düşey yük momenti", "Gravity moment of the column or wall"),
    by(END, _bottom_moment, _top_moment),
    equation=Either(_is_at_roof, "17.39", Either(vertical.is_column, "17.37", "17.38")),
    among=vertical.is_structural,
)

dead_axial = Quantity(
    "N_G",
    Text("Sabit yükten eksenel kuvvet", "Axial force from dead load"),
    vertical.carried(storey.g),
    among=vertical.is_structural,
)
live_axial = Quantity(
    "N_Q",
    Text("Hareketli yükten eksenel kuvvet", "Axial force from live load"),
    vertical.carried(base.q),
    among=vertical.is_structural,
)
axial = Quantity(
    "N_d",
    Text("Tasarım eksenel kuvveti", "Design axial force"),
    dead_factor * dead_axial + live_factor * live_axial,
    among=vertical.is_structural,
)

RULES = (
    *s5_beam_loads.RULES,
    method_rule(
        "TBDY-17.5.2.2",
        Text("Kirişlerde düşey yük iç kuvvetleri", "Gravity forces of the beams"),
        Text(
            "Kiriş kesme kuvvetleri ve momentleri Tablo 17.1'in katsayılarıyla bulunur.",
            "The beams' shears and moments come from the coefficients of Table 17.1.",
        ),
        defines=[beam_shear, support_moment, span_moment],
        readings=[
            Text(
                "Ötesinde açıklık olmayan mesnet dış mesnettir. Sürekli kiriş, kuvvetli doğrultuda saplandığı perdede "
                "biter; dış kolondan gelen kiriş için bu perde ilk iç mesnettir.",
                "A support with no span beyond it is exterior. A continuous beam ends at a wall that it meets in "
                "line, which is the first interior support of a span from an exterior column.",
            ),
            Text(
                "Tabloda olmayan durumlar: başka bir kirişin üzerinde biten uç mafsaldır ve açıklık momenti dengeden "
                "bulunur (iki ucu mafsallıysa wℓ_n²/8). Başka bir kirişin üzerinden devam eden kirişte iki yandaki "
                "momentin büyüğü geçerlidir.",
                "Beyond the table: an end on another beam is a pin, and the span moment follows from equilibrium "
                "(wℓ_n²/8 with two pins). Where a beam runs on over another, the larger moment of the two sides holds.",
            ),
            Text(
                "Tekil yük, mesnette aynı ankastrelik momentini, açıklıkta aynı basit kiriş momentini veren yayılı "
                "yük gibi alınır; açıklık momenti dengenin gerektirdiğinden az olamaz. Konsolda yük, koluyla çarpılır.",
                "A point load counts as the spread load with the same fixed-end moment at a support, and the same "
                "simple-beam moment in the span, where it is never less than equilibrium needs. On a cantilever it "
                "acts with its lever arm.",
            ),
        ],
    ),
    method_rule(
        "TBDY-17.5.2.3",
        Text("Dengelenmemiş momentlerin dağıtılması", "Sharing unbalanced moments"),
        Text(
            "Birleşimde dengelenmeyen kiriş momenti, alt ve üst elemana I/h oranında dağılır; en üstte tamamını "
            "alttaki alır.",
            "The beams' unbalanced moment at a joint is shared by the members below and above by I/h; at the roof the "
            "one below takes all.",
        ),
        defines=[_unbalanced, joint_moment],
        readings=[
            Text(
                "Temele veya bodrum çevre perdesine oturan uçta düşey yük momenti sıfırdır.",
                "An end on the foundation or on a basement perimeter wall has no gravity moment.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.5.2.4",
        Text("Eksenel kuvvetler", "Axial forces"),
        Text(
            "Eksenel kuvvet, taşınan katlarda kat yükü ile alan payının çarpımlarının toplamıdır.",
            "The axial force is floor load times floor share, summed over the floors carried.",
        ),
        defines=[vertical.share, dead_axial, live_axial, axial],
    ),
)
