"""17.5.2: gravity forces."""

from auditor.building import beam, beam_end, slab, storey, vertical
from auditor.engine import (
    DIRECTION,
    Constant,
    Either,
    Expr,
    Factor,
    Quantity,
    Text,
    any_of,
    at,
    between,
    by,
    every,
    fact,
    first_of,
    has,
    highest,
    maximum,
    minimum,
    pick,
    total,
    unknown,
    where,
)
from tbdy2018.chapter_17 import base
from tbdy2018.chapter_17.base import dead_factor, live_factor
from tbdy2018.chapter_17.s2_limits import method_rule

SPAN = beam.SPAN

_pressure = Quantity(
    "p",
    Text("Döşemenin katsayılı yükü", "Factored load of the slab"),
    dead_factor * slab.g + live_factor * (slab.q + base.snow_share),
)
_short = Quantity(
    Text("ℓ_kn", "ℓ_sn"),
    Text("Döşemenin kısa serbest açıklığı", "Short clear span of the panel"),
    minimum(slab.along, slab.across),
)
_aspect = Quantity(
    "m",
    Text("Uzun açıklığın kısa açıklığa oranı", "Long span over short span"),
    maximum(slab.along, slab.across) / _short,
)
_is_short_edge = slab.along < slab.across
_is_ribbed = slab.kind.one_of("ribbed")
_is_all_round = slab.support.one_of("all_round")
_is_two_way = fact(Text("çift doğrultuda çalışıyor", "spans both ways"), _is_all_round & ~_is_ribbed & (_aspect <= 2))
_ribs_reach = where(
    at(pick(beam.is_along, DIRECTION, "x"), slab.beam), slab.rib_direction.one_of("y"), slab.rib_direction.one_of("x")
)
_IRREGULAR = Text(
    "Kirişe yük veren döşeme, dört ya da karşılıklı iki kenarından mesnetli bir dikdörtgen veya konsol değil; daha "
    "ayrıntılı bir düşey yük hesabı gerekir",
    "A slab on this beam is neither a rectangle held on four or two opposite edges nor a cantilever; it needs a more "
    "detailed gravity analysis",
)
_two_way_load = Quantity(
    Text("w_çift", "w_two-way"),
    Text("Çift doğrultulu döşemeden gelen yük", "Load from a two-way panel"),
    where(_is_short_edge, _pressure * _short / 3, _pressure * _short / 3 * (1.5 - 0.5 / _aspect**2)),
    equation=Either(_is_short_edge, "17.35", "17.36"),
    among=_is_two_way,
)
_edge_load = Quantity(
    "w_d",
    Text("Döşemeden kirişe aktarılan yük", "Load that the panel passes to the beam"),
    first_of(
        (_is_two_way, _two_way_load),
        (slab.support.one_of("one_edge"), _pressure * slab.across),
        (
            slab.support.one_of("two_opposite") | (_is_all_round & where(_is_ribbed, _ribs_reach, ~_is_short_edge)),
            _pressure * slab.across / 2,
        ),
        (_is_all_round, 0),
        otherwise=between(0, _pressure * where(_is_ribbed, slab.across, _short), _IRREGULAR),
    ),
    "kN/m",
)

_slab_load = Quantity(
    "Σw_d",
    Text("İki yandaki döşemelerden gelen yük", "Load from the slabs on both sides"),
    highest(_edge_load, slab.beam, slab.is_left_of_beam) + highest(_edge_load, slab.beam, ~slab.is_left_of_beam),
    among=beam.is_free,
)
_own_load = Quantity(
    "g_k",
    Text("Kirişin kendi ağırlığı ve duvar yükü", "Weight of the beam and its partition"),
    highest(Constant(25, "kN/m3") * beam.width * beam.depth + beam.wall_load, SPAN),
    among=beam.is_free,
)
spread_load = Quantity(
    "w_0",
    Text("Döşeme, kiriş ve duvardan gelen yük", "Load from slabs, beam and partition"),
    _slab_load + dead_factor * _own_load,
    among=beam.is_free,
)

_is_end_span = fact(Text("dış açıklık", "end span"), any_of(~beam_end.is_continuous, SPAN))
_shear_factor = Quantity(
    "α_V",
    Text("Tablo 17.1'in kesme kuvveti katsayısı", "Shear coefficient of Table 17.1"),
    first_of(
        (~beam_end.is_held, 0),
        (beam.is_cantilever, 1),
        (_is_end_span & beam_end.is_continuous, 1.15 / 2),
        otherwise=0.5,
    ),
    among=beam.is_free,
)
_POINT_LOAD = Text(
    "Kiriş üzerinde tekil yük var (başka bir kiriş, kolon veya perde); Tablo 17.1 yalnızca yayılı yük içindir, daha "
    "ayrıntılı bir hesap gerekir",
    "The beam has a point load (another beam, a column or a wall); Table 17.1 is for spread loads only, so it needs a "
    "more detailed analysis",
)
_carries_more = beam.carries_vertical | any_of(any_of(every(beam_end.END), beam_end.carrier), beam_end.carrier)
_reactions = Quantity(
    "ΣP",
    Text("Üzerine oturan kirişlerin mesnet tepkileri", "Reactions of the beams that rest on it"),
    total(_shear_factor * spread_load * beam.clear_span, beam_end.carrier),
    among=beam.is_free,
)
line_load = Quantity(
    "w",
    Text("Kirişin katsayılı yayılı yükü", "Factored load along the beam"),
    first_of(
        (_carries_more, spread_load + unknown(spread_load, _POINT_LOAD)),
        (_reactions > 0, spread_load + between(0, 2 * _reactions / beam.clear_span, _POINT_LOAD)),
        otherwise=spread_load,
    ),
    among=beam.is_free,
)

_is_pinned = ~beam_end.meets_vertical & ~beam_end.is_continuous
_full_moment = line_load * beam.clear_span**2
beam_shear = Quantity(
    "V_g",
    Text("Düşey yükten mesnet kesme kuvveti", "Gravity shear at the support"),
    _shear_factor * line_load * beam.clear_span,
    among=beam.is_free,
)
support_moment = Quantity(
    "M_g⁻",
    Text("Düşey yükten mesnet momenti", "Gravity moment at the support"),
    first_of(
        (~beam_end.is_held, 0),
        (beam.is_cantilever, 3 * _full_moment / 4),
        (beam_end.is_in_line_with_wall, _full_moment / 12),
        (beam_end.is_continuous & (beam.spans_in_row <= 2), _full_moment / 9),
        (beam_end.is_continuous, _full_moment / 10),
        (_is_pinned, 0),
        otherwise=_full_moment / 16,
    ),
    among=beam.is_free,
)
_PINNED = Text(
    "Açıklığın dış ucu başka bir kirişe oturuyor; Tablo 17.1'de bu durum yoktur, daha ayrıntılı bir hesap gerekir",
    "The span's outer end rests on another beam; Table 17.1 has no such case, so it needs a more detailed analysis",
)
span_moment = Quantity(
    "M_g⁺",
    Text("Düşey yükten açıklık momenti", "Gravity moment in the span"),
    first_of(
        (~any_of(~_is_pinned, SPAN), _full_moment / 8),
        (any_of(_is_pinned, SPAN), between(_full_moment / 14, _full_moment / 8, _PINNED)),
        (_is_end_span, _full_moment / 14),
        otherwise=_full_moment / 16,
    ),
    among=beam.is_free & ~beam.is_cantilever,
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
    method_rule(
        "TBDY-17.5.2.1",
        Text("Döşemelerden kirişlere gelen yük", "Load from slabs on beams"),
        Text(
            "Çift doğrultulu döşeme dört kenarına, tek doğrultulu veya dişli döşeme yalnızca açıklık yönündeki "
            "kirişlere yük verir. Bölme duvarlar eklenir.",
            "A two-way panel loads its four edges, a one-way or ribbed one only the beams that it spans to. "
            "Partitions are added.",
        ),
        defines=[_two_way_load, _edge_load, line_load],
        readings=[
            Text(
                "Kenar oranı 2'yi aşan döşeme tek doğrultuludur; konsol döşemenin tüm yükü mesnet kirişine gider. "
                "Boşluklar yükten düşülmez. Kirişin ağırlığı tam kesitle ve 25 kN/m³ ile eklenir. Bir yanında birkaç "
                "döşeme olan kiriş en büyüğünün yükünü alır.",
                "A panel longer than 2 to 1 spans one way, and a cantilever slab loads only its root. Openings are "
                "not deducted. The beam's weight is its whole section at 25 kN/m³. A beam with several panels on one "
                "side takes the heaviest.",
            ),
            Text(
                "Düzensiz döşemenin ve kirişe oturan kirişin yükü bir aralıkla sınırlanır (tekil yük P için en çok "
                "2P/ℓ_n). Aralığın tamamında aynı çıkmayan kontrol, eksik veri olarak bildirilir.",
                "The load of an irregular panel, or of a beam on a beam, is enclosed in a range (at most 2P/ℓ_n for a "
                "point load P). A check that does not come out the same over the whole range is reported as missing "
                "data.",
            ),
        ],
    ),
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
                "biter. İki ucu da başka kirişlere oturan tek açıklık basit kiriş sayılır (wℓ_n²/8).",
                "A support with no span beyond it is exterior. A continuous beam ends at a wall that it meets in "
                "line. A single span that rests on other beams at both ends is simply supported (wℓ_n²/8).",
            )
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
