"""17.9: passing the earthquake load from floors to walls."""

from auditor.building import beam, beam_end, storey, vertical, wall
from auditor.engine import (
    DIRECTION,
    Applies,
    Check,
    Expr,
    Quantity,
    Text,
    ask,
    at,
    count,
    every,
    has,
    has_unlisted,
    maximum,
    pick,
    total,
    unknown,
    where,
)
from tbdy2018.chapter_17 import base, s6_design_forces, s7_beams
from tbdy2018.chapter_17.base import is_above_base, is_seismic
from tbdy2018.chapter_17.s2_limits import method_rule
from tbdy2018.chapter_17.s5_member_forces import wall_force

_OUTSIDE_BASEMENT_WALLS = Applies(
    ~wall.is_in_basement_wall,
    Text(
        "Perde, bodrum çevre perdesinin bir parçasıdır; döşeme yükü o perde boyunca aktarılır.",
        "The wall is part of a basement perimeter wall, which takes the floor's load along its length.",
    ),
)
_fyd = s7_beams.strengths.fyd
_collectors = Quantity(
    Text("n_kiriş", "n_beams"),
    Text("Kuvvetli doğrultuda saplanan kiriş sayısı", "Beams that meet it in its strong direction"),
    count(every(beam_end.END), beam_end.wall_in_line),
    among=is_above_base,
)

_area = wall.length * wall.thickness
_by_direction = Quantity(
    Text("F_kol,d", "F_leg,d"),
    Text("Kolun o doğrultudaki yük payı", "The leg's share of the load along the direction"),
    where(wall.is_facing, abs(wall_force) * _area / total(_area, wall.WALL, wall.is_facing), 0),
    among=wall.is_facing & is_above_base,
)
_leg_force = Quantity(
    Text("F_kol", "F_leg"),
    Text("Perdeye veya kola aktarılan yük", "Load passed to the wall or leg"),
    pick(_by_direction, DIRECTION, "x") + pick(_by_direction, DIRECTION, "y"),
    among=is_above_base,
)
_LINE_UNKNOWN = Text(
    "Katın bütün kolon ve perdeleri verilmeden kiriş dizisinin nerede bittiği bilinemez",
    "Where the line of beams ends cannot be known without all the storey's columns and walls",
)
_line_length = where(
    has_unlisted(vertical.VERTICAL, storey.STOREY), unknown(beam_end.line_length, _LINE_UNKNOWN), beam_end.line_length
)
_is_collector = has(beam_end.wall_in_line) & is_above_base
_beam_force = Quantity(
    Text("F_kiriş", "F_beam"),
    Text("Kirişin perde yüzünde aktardığı yük", "Load that the beam delivers at the wall's face"),
    at(_leg_force, beam_end.wall_in_line)
    * _line_length
    / at(total(_line_length, beam_end.wall_in_line), beam_end.wall_in_line),
    among=_is_collector,
)


def _spare(steel: Expr, for_bending: Expr) -> Expr:
    return maximum(steel * _fyd - for_bending, 0)


_spare_at_end = Quantity(
    "N_r",
    Text("Eğilmeden artan donatının çekme dayanımı", "Tensile strength of the bars that bending leaves over"),
    _spare(
        beam_end.top_steel + beam_end.bottom_steel,
        maximum(s6_design_forces.hogging / s7_beams.hogging.lever, s6_design_forces.sagging / s7_beams.sagging.lever),
    ),
    among=is_seismic & beam.is_free,
)
_spare_at_mid_span = Quantity(
    Text("N_r,orta", "N_r,mid"),
    Text("Açıklıkta eğilmeden artan donatının çekme dayanımı", "Tensile strength left over at mid-span"),
    _spare(beam.mid_top_steel + beam.mid_bottom_steel, s6_design_forces.mid_span / s7_beams.mid_span.lever),
    among=is_seismic & beam.is_free & ~beam.is_cantilever,
)


def _tapered(symbol: str, name: Text, distance: Expr) -> Quantity:
    remaining = maximum(1 - distance / at(_line_length, beam_end.origin), 0)
    return Quantity(symbol, name, at(_beam_force, beam_end.origin) * remaining, among=is_above_base)


_force_at_end = _tapered(
    "F_x", Text("Kesitte kalan aktarma kuvveti", "Transfer force left at the section"), beam_end.station_distance
)
_force_at_mid_span = _tapered(
    "F_m",
    Text("Açıklık ortasında kalan aktarma kuvveti", "Transfer force left at mid-span"),
    beam_end.mid_span_distance,
)
_WALLS = [base.WITH_WALLS]

RULES = (
    method_rule(
        "TBDY-17.9.1",
        Text("Perdeye saplanan aktarma kirişi", "A collector beam at each wall"),
        Text(
            "Her katta, her perdeye veya kola kuvvetli doğrultusunda bir kiriş saplanır.",
            "On each floor a beam meets each wall or leg in its strong direction.",
        ),
        [
            Check(
                "collector",
                Text("Aktarma kirişi var", "A collector beam is present"),
                _collectors >= 1,
                when=[_OUTSIDE_BASEMENT_WALLS],
                among=is_above_base,
            )
        ],
        when=_WALLS,
        readings=[
            Text(
                "Rijit bodrumun üstündeki döşeme deprem yükü almadığından denetlenmez.",
                "The slab over a rigid basement takes no earthquake load and is not checked.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.9.2",
        Text("Aktarma kirişinin çekme dayanımı", "Tensile strength of a collector beam"),
        Text(
            "Kirişin perde yüzündeki çekme dayanımı, o katta perdeye aktarılan yükü karşılar.",
            "At the wall's face the beam's tensile strength covers the load passed to the wall on that floor.",
        ),
        [
            Check(
                "tension",
                Text("Perde yüzünde çekme", "Tension at the wall's face"),
                _beam_force <= _spare_at_end,
                among=_is_collector & is_seismic,
            )
        ],
        when=_WALLS,
        readings=[
            Text(
                "Çok kollu perdenin yükü, yüke paralel kollara alanlarıyla orantılı dağıtılır.",
                "A group's load is shared among the legs along it by their areas.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.9.3",
        Text("Yükün iki kirişe paylaştırılması", "Sharing the load between two beams"),
        Text(
            "Perdenin iki ucunda da kiriş varsa yük, kirişlerin plandaki uzunluklarıyla orantılı paylaşılır.",
            "With a beam at each end, the load is shared by their lengths in plan.",
        ),
        when=_WALLS,
        defines=[_beam_force],
        readings=[
            Text(
                "Uzunluk, perde yüzünden aynı doğrultudaki kiriş dizisinin bittiği yere veya sonraki perdeye kadardır.",
                "The length runs from the wall's face to where the line of beams ends, or to the next wall in line.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.9.4",
        Text("Aktarma donatısının sürekliliği", "Continuity of the transfer bars"),
        Text(
            "Aktarma donatısı perde boyunca sürer veya perde içinde bindirmeyle eklenir.",
            "The transfer bars run through the wall or are lapped inside it.",
        ),
        [
            ask(
                "continuity",
                Text("Aktarma donatısı perde içinde sürekli", "Transfer bars are continuous in the wall"),
                Text(
                    "Kiriş açılımlarında, perdelere kuvvetli doğrultuda saplanan kirişlerin boyuna donatıları perde "
                    "boyunca sürüyor veya perde içinde en az 50φ bindirmeyle ekleniyor mu?",
                    "On the beam elevations, do the bars of the beams in line with walls run through the wall, or lap "
                    "inside it over at least 50φ?",
                ),
            )
        ],
        when=_WALLS,
    ),
    method_rule(
        "TBDY-17.9.5",
        Text("Aktarma donatısının azaltılması", "Tapering the transfer bars"),
        Text(
            "Aktarma donatısı, kiriş dizisinin öbür ucunda sıfıra inecek biçimde doğrusal azaltılabilir.",
            "The transfer bars may taper in a straight line to nothing at the far end of the beam line.",
        ),
        [
            Check(
                "at-supports",
                Text("Mesnetlerde kalan çekme", "Tension left at the supports"),
                _force_at_end <= _spare_at_end,
                among=~beam_end.is_at_wall & is_above_base & is_seismic,
            ),
            Check(
                "at-mid-span",
                Text("Açıklıkta kalan çekme", "Tension left at mid-span"),
                _force_at_mid_span <= _spare_at_mid_span,
                among=beam_end.is_near_end & ~beam.is_cantilever & is_above_base & is_seismic,
            ),
        ],
        when=_WALLS,
    ),
    method_rule(
        "TBDY-17.9.6",
        Text("Aktarma donatısı sayılan donatı", "Which bars count for transfer"),
        Text(
            "Yalnızca kenetlenmiş ve eğilme için gerekenden artan donatı sayılır.",
            "Only anchored bars beyond those needed for bending count.",
        ),
        when=_WALLS,
        defines=[_spare_at_end, _spare_at_mid_span],
        readings=[
            Text(
                "Üst ve alt donatının toplam çekme dayanımından, aynı birleşimin tasarım momenti için gereken M_d/z "
                "kuvveti düşülür.",
                "The force M_d/z that the same combination's design moment needs is taken from the tensile strength "
                "of the top and bottom bars together.",
            )
        ],
    ),
)
