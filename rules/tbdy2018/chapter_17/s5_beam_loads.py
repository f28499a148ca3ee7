"""17.5.2.1: the loads that slabs, partitions and other beams put on a beam."""

from auditor.building import beam, beam_end, slab
from auditor.engine import (
    DIRECTION,
    Check,
    Constant,
    Either,
    Expr,
    Quantity,
    Text,
    any_of,
    at,
    between,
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
    "Kirişe yük veren dişli döşeme, dört ya da karşılıklı iki kenarından mesnetli bir dikdörtgen değil; daha "
    "ayrıntılı bir düşey yük hesabı gerekir",
    "A ribbed slab on this beam is no rectangle held on four or two opposite edges; it needs a more detailed gravity "
    "analysis",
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
        (~_is_ribbed, _pressure * slab.nearest_depth),
        otherwise=between(0, _pressure * maximum(slab.across, slab.nearest_depth), _IRREGULAR),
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

is_end_span = fact(Text("dış açıklık", "end span"), any_of(~beam_end.is_continuous, SPAN))
is_pinned = fact(
    Text("başka bir kirişin üzerinde bitiyor", "ends on another beam"),
    ~beam_end.meets_vertical & ~beam_end.is_continuous,
)
_is_exterior = ~beam_end.is_continuous & ~beam_end.is_in_line_with_wall
_is_first_interior = fact(
    Text("ilk iç mesnet", "first interior support"),
    (beam_end.is_continuous & is_end_span)
    | (beam_end.is_in_line_with_wall & at(_is_exterior, beam_end.far))
    | (~is_pinned & at(is_pinned, beam_end.far)),
)
shear_factor = Quantity(
    "α_V",
    Text("Tablo 17.1'in kesme kuvveti katsayısı", "Shear coefficient of Table 17.1"),
    first_of((~beam_end.is_held, 0), (beam.is_cantilever, 1), (_is_first_interior, 1.15 / 2), otherwise=0.5),
    among=beam.is_free,
)

_PLANTED = Text(
    "Kirişe bir kolon veya perde oturuyor; Tablo 17.1 bu yükü kapsamaz, daha ayrıntılı bir hesap gerekir",
    "A column or wall stands on the beam; Table 17.1 does not cover that load, so it needs a more detailed analysis",
)
_GRILLAGE = Text(
    "Birbirine oturan dört veya daha çok kirişten oluşan zincir için daha ayrıntılı bir hesap gerekir",
    "A chain of four or more beams that rest on one another needs a more detailed analysis",
)
carries_beams = fact(
    Text("üzerine kiriş oturuyor", "a beam rests on it"), any_of(every(beam_end.END), beam_end.carrier)
)
has_point_load = fact(Text("tekil yük taşıyor", "carries a point load"), carries_beams | beam.carries_vertical)
uniform_load = where(beam.carries_vertical, spread_load + unknown(spread_load, _PLANTED), spread_load)
_rests = any_of(has(beam_end.carrier), SPAN)


def _with_reactions(reaction: Expr) -> Expr:
    """The spread load that gives as much shear as the point loads do at the support that takes more."""
    at_start, at_finish = (
        total(reaction * share, beam_end.carrier) for share in (1 - beam_end.position, beam_end.position)
    )
    shear = where(beam.is_cantilever, total(reaction, beam_end.carrier), 2 * maximum(at_start, at_finish))
    return where(carries_beams, uniform_load + shear / beam.clear_span, uniform_load)


_passed = _with_reactions(shear_factor * uniform_load * beam.clear_span)
_secondary_load = Quantity(
    "w_1",
    Text("Tali kirişin, taşıdığı kirişlerle birlikte yükü", "Load of a secondary beam, with the beams that it carries"),
    where(any_of(carries_beams, beam_end.carrier), _passed + unknown(_passed, _GRILLAGE), _passed),
    among=_rests,
)
point_load = Quantity(
    "P",
    Text("Kiriş ucunun, oturduğu kirişe verdiği tekil yük", "Point load that the end puts on the carrying beam"),
    shear_factor * _secondary_load * beam.clear_span,
    among=has(beam_end.carrier),
)
line_load = Quantity(
    "w",
    Text(
        "Kirişin katsayılı yayılı yükü (tekil yüklerin kesme eşdeğeriyle)",
        "Factored load along the beam (with the equivalent in shear of point loads)",
    ),
    _with_reactions(point_load),
    among=beam.is_free,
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
        [
            Check(
                "slab-dead-load",
                Text("Döşemenin sabit yükü kendi ağırlığını içeriyor", "The slab's dead load covers its own weight"),
                slab.g >= Constant(25, "kN/m3") * slab.thickness,
                among=slab.kind.one_of("solid", "cantilever"),
            )
        ],
        defines=[_two_way_load, _edge_load, point_load, line_load],
        readings=[
            Text(
                "Kirişli veya konsol plağın kendi ağırlığını (25 kN/m³) karşılamayan sabit yük ihlaldir: kirişler "
                "eksik yüklenir.",
                "A dead load below a solid or cantilever slab's own weight (25 kN/m³) is a violation: it underloads "
                "the beams.",
            ),
            Text(
                "Serbest açıklıklarının oranı 2'yi aşan döşeme tek doğrultuludur; konsol döşemenin tüm yükü mesnet "
                "kirişine gider. Boşluklar yükten düşülmez. Kirişin ağırlığı tam kesitle ve 25 kN/m³ ile eklenir. Bir "
                "yanında birkaç döşeme olan kiriş en büyüğünün yükünü alır.",
                "A panel whose clear spans are over 2 to 1 spans one way, and a cantilever slab loads only its root. "
                "Openings are not deducted. The beam's weight is its whole section at 25 kN/m³. A beam with several "
                "panels on one side takes the heaviest.",
            ),
            Text(
                "Düzensiz plakta her noktanın yükü en yakın kiriş veya perdeye gider ve aynı açıklık momentini veren "
                "yayılı yüke çevrilir; Denk. 17.35 ve 17.36 da bu dağılımın sonucudur.",
                "In an irregular solid panel the load of each point goes to the nearest beam or wall, and becomes the "
                "spread load with the same span moment; Eq. 17.35 and 17.36 follow from the same sharing.",
            ),
            Text(
                "Tümü boşluk olan göz yük vermez; merdiven yükü, onu taşıyan kirişin duvar yüküne eklenerek "
                "verilmelidir.",
                "A bay that is all opening gives no load; a stair's load belongs in the partition load of the beam "
                "that carries it.",
            ),
            Text(
                "Kirişe oturan kirişin mesnet tepkisi tekil yüktür. Kesme hesabında, daha çok yüklenen mesnette aynı "
                "kesme kuvvetini veren yayılı yüke çevrilir.",
                "The reaction of a beam on a beam is a point load. For shear it becomes the spread load that gives "
                "the same shear at the support that takes more.",
            ),
        ],
    ),
)
