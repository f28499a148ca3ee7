"""7.4.5: shear of beams. 7.8.5 takes the same resistances."""

from auditor.building import beam, beam_end, coupling, forces
from auditor.engine import (
    Check,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    at,
    fact,
    is_given,
    maximum,
    minimum,
    pick,
    root,
    where,
)
from tbdy2018 import beam_depths, chapter_4
from tbdy2018.chapter_7 import base
from tbdy2018.chapter_7.base import HIGH_FRAMES, beams, is_frame_end, is_joint_end, is_simplified
from tbdy2018.chapter_7.s3_strong_columns import hogging, sagging
from tbdy2018.chapter_7.s4_sections import middle_spacing, zone_count
from tbdy2018.chapter_17 import s5_beam_loads, s5_gravity, s5_member_forces
from tbdy2018.chapter_17.base import COMBINATION
from tbdy2018.chapter_17.s6_shear import beam_design_shear
from tbdy2018.details import stirrup_area
from tbdy2018.strengths import TS500_SHEAR

# The simplified method has its own check of a cantilever's shear.
is_sheared = is_frame_end | (is_joint_end & ~is_simplified)
_HEAVY = (COMBINATION, COMBINATION.keys[0])
_simplified_quake = (s5_member_forces.beam_moment + at(s5_member_forces.beam_moment, beam_end.far)) / beam.clear_span
_quake_shear = Quantity(
    "V_E",
    Text("Kirişte yalnız depremden oluşan kesme kuvveti", "Shear of the beam under the earthquake alone"),
    where(is_simplified, _simplified_quake, chapter_4.beam_shear.quake()),
    among=is_sheared,
)
analysed_shear = Quantity(
    "V_d",
    Text("Kirişte düşey yük ve depremden oluşan kesme kuvveti", "Shear of the beam under gravity and earthquake"),
    where(is_simplified, pick(s5_gravity.beam_shear, *_HEAVY) + _quake_shear, chapter_4.beam_shear.size()),
    among=is_sheared,
)
amplified_shear = Quantity(
    "V_D",
    Text("Depremi D ile büyütülmüş kesme kuvveti", "Shear with the earthquake multiplied by D"),
    where(
        is_simplified,
        pick(s5_gravity.beam_shear, *_HEAVY) + chapter_4.overstrength * _quake_shear,
        chapter_4.beam_shear.size(chapter_4.overstrength),
    ),
    among=is_sheared,
)
_simple = forces.simple_shear
_gravity_shear = Quantity(
    "V_dy",
    Text("Düşey yüklerden basit kiriş kesme kuvveti", "Shear of the simple span under gravity"),
    where(_simple.has_cases, _simple.dead + _simple.live_high, _simple.ready_high),
    among=is_frame_end,
)


def _sway(near: Expr, far: Expr) -> Expr:
    return 1.4 * (near + at(where(beam_end.meets_vertical, far, 0), beam_end.far)) / beam.clear_span


_capacity_shear = Quantity(
    "V_p",
    Text("Uç moment kapasitelerinden bulunan kesme kuvveti", "Shear from the plastic moments of the ends"),
    maximum(_gravity_shear + _sway(hogging, sagging), _sway(sagging, hogging) - _gravity_shear),
    equation="7.9",
    among=is_frame_end,
)
_design_shear = Quantity(
    "V_e",
    Text("Kirişin tasarım kesme kuvveti", "Design shear of the beam"),
    where(
        is_simplified,
        pick(beam_design_shear, *_HEAVY),
        where(beam.is_cantilever, amplified_shear, minimum(_capacity_shear, amplified_shear)),
    ),
    among=is_sheared,
)

_depth = Quantity(
    "d",
    Text("Mesnette faydalı yükseklik", "Effective depth at the support"),
    minimum(beam_depths.end_top, beam_depths.end_bottom),
    among=is_sheared,
)
web = beam.width * _depth
_concrete = Quantity(
    "V_c",
    Text("Betonun kesme dayanımına katkısı", "The concrete's share of the shear resistance"),
    beams.concrete_shear(beam.width, _depth),
    among=is_sheared,
)
_loses_concrete = fact(
    Text("sarılma bölgesinde V_c = 0", "V_c = 0 in the confined zone"), _quake_shear > analysed_shear / 2
)
_end_stirrups = Quantity(
    Text("V_w,uç", "V_w,end"),
    Text("Sarılma bölgesinde etriyelerin katkısı", "The stirrups' share in the confined zone"),
    stirrup_area / beam.end_spacing * beams.fyd * _depth,
    among=is_sheared,
)
_middle_stirrups = Quantity(
    Text("V_w,orta", "V_w,mid"),
    Text("Orta bölgede etriyelerin katkısı", "The stirrups' share in the middle zone"),
    stirrup_area / middle_spacing * beams.fyd * _depth,
    among=is_sheared,
)

_load = where(beam.is_cantilever, analysed_shear - _quake_shear, _gravity_shear)
shear_offset = where(is_given(beam.shear_offset) & ~is_simplified, beam.shear_offset, 0)
_own_load = Quantity(
    "g_0",
    Text("Kirişin öz ağırlığı ve duvar yükü", "The beam's own weight and wall"),
    Constant(25, "kN/m3") * beam.width * beam.depth + where(is_given(beam.wall_load), beam.wall_load, 0),
    among=beam.is_free,
)
_zone = where(is_given(beam.shear_offset), maximum(beam.end_zone - shear_offset, 0), beam.end_zone)
_zone_load = Quantity(
    "ΔV",
    Text("Sarılma bölgesine düşen en az düşey yük", "Least gravity load on the confined zone"),
    where(
        s5_beam_loads.has_point_load,
        _own_load * minimum(_zone, beam.clear_span / zone_count),
        maximum(_load, 0) * minimum(zone_count * _zone / beam.clear_span, 1) ** 2,
    ),
    among=is_sheared,
)
needs_diagonals = fact(
    Text("çapraz donatı gerekiyor", "diagonal bars are needed"),
    coupling.is_coupling & (beam.clear_span <= 2 * beam.depth) & (analysed_shear > 1.5 * web * beams.fctd),
)


def resisting(shear: Expr, among: Expr, concrete_at_end: Expr = _concrete) -> list[Check]:
    at_face = where(is_given(beam.shear_offset), shear + _own_load * shear_offset, shear)
    return [
        Check(
            "end-zone",
            Text("Sarılma bölgesinde kesme dayanımı", "Shear resistance of the confined zone"),
            at_face <= concrete_at_end + _end_stirrups,
            "7.10",
            among=among,
        ),
        Check(
            "middle-zone",
            Text("Orta bölgede kesme dayanımı", "Shear resistance of the middle zone"),
            shear - _zone_load <= _concrete + _middle_stirrups,
            "7.10",
            when=[base.replaced_by("17.6.6")],
            among=among,
        ),
        Check(
            "section",
            Text("Kesit boyutu için üst sınır", "Upper limit for the size of the section"),
            at_face <= beams.crushing_limit(web),
            "7.10",
            among=among,
        ),
    ]


def longer_zone(length: Expr, among: Expr) -> Check:
    """Where the zone's length is not given, the usual 2h would seem enough to a reviewer who was not told."""
    needed = Quantity(
        Text("ℓ_gerekli", "ℓ_req"),
        Text("Kesme için sık etriye gereken boy", "Length over which shear needs the close stirrups"),
        minimum(length, beam.clear_span),
        "mm",
        among=among & ~is_given(beam.end_zone),
    )
    is_open = ~is_given(beam.end_zone) & (beam.stirrup_spacing > beam.end_spacing)
    return Check(
        "longer-zone",
        Text("Kesme için uzatılması gereken sarılma bölgesi", "A confined zone that shear needs longer"),
        None,
        among=among & is_open & (needed > where(is_joint_end, 2 * beam.depth, 0)),
        question=Text(
            "Orta bölgenin etriyeleri, mesnet yüzünden {length} uzaklığa kadar kesme kuvvetine yetmiyor. Kiriş "
            "açılımında sık etriye en az oraya kadar sürüyor mu?",
            "Up to {length} from the support's face, the stirrups of the middle zone are too few for the shear. On the "
            "beam's elevation, do the close stirrups run at least that far?",
        ),
        values={"length": needed},
    )


def zone_for(shear: Expr, among: Expr) -> Check:
    excess = maximum(shear - _concrete - _middle_stirrups, 0)
    under_triangle = beam.clear_span / zone_count * root(excess / maximum(_load, Constant(1, "kN")))
    length = where(s5_beam_loads.has_point_load, excess / _own_load, under_triangle) + shear_offset
    return longer_zone(length, among & ~is_simplified & (excess > 0))


CAPACITY_CHECKS = resisting(_design_shear, is_sheared & ~needs_diagonals, where(_loses_concrete, 0, _concrete))
RESISTANCES = (
    TS500_SHEAR,
    Text(
        "Orta bölgede kesme kuvveti, üçgen yayılı yükün sarılma bölgesine düşen kısmı kadar azaltılır; tekil yük "
        "taşıyan kirişte yalnız öz ağırlık ve duvar düşülür. Kesme mesnet yüzünden içeride verilmişse "
        "(shear_offset_mm) aradaki öz ağırlık ve duvar eklenir. Pilyeler sayılmaz.",
        "For the middle zone the shear is reduced by what a triangular load puts on the confined zone; under a point "
        "load, only by the beam's own weight and wall. Where the shear is given inside the face (shear_offset_mm), "
        "the weight and wall between them are added. Bent-up bars do not count.",
    ),
)

RULES = (
    Rule(
        "TBDY-7.4.5.1",
        Text("Kirişin tasarım kesme kuvveti", "Design shear of a beam"),
        Text(
            "V_e, basit kiriş kesmesi ile iki uçtaki 1,4 M_r momentlerinden bulunur; depremi D ile büyütülmüş kesme "
            "kuvvetini aşması gerekmez.",
            "V_e comes from the simple span's shear and 1.4 M_r at both ends, and need not exceed the shear with the "
            "earthquake multiplied by D.",
        ),
        when=[*HIGH_FRAMES, base.replaced_by("17.6.6")],
        defines=[_gravity_shear, _capacity_shear, amplified_shear],
        readings=[
            Text(
                "V_dy, verilen uç kesme kuvveti ve momentlerinden dengeyle bulunur. Başka bir kirişe oturan uç moment "
                "taşımaz. Konsolda V_e, D ile büyütülmüş kesme kuvvetidir.",
                "V_dy follows by equilibrium from the given end shears and moments. An end on another beam has no "
                "moment. A cantilever takes the shear with D as V_e.",
            )
        ],
    ),
    Rule(
        "TBDY-7.4.5.2",
        Text("Kirişin kesme güvenliği", "Shear strength of a beam"),
        Text(
            "V_e, kesme dayanımını ve 0,85 b_w d √f_ck değerini aşmaz.",
            "V_e exceeds neither the resistance nor 0.85 b_w d √f_ck.",
        ),
        [*CAPACITY_CHECKS, zone_for(_design_shear, is_sheared & ~needs_diagonals)],
        when=HIGH_FRAMES,
        defines=[_design_shear],
        readings=[
            *RESISTANCES,
            Text(
                "Basitleştirilmiş yöntemde V_e, Denk. 17.42'den alınır.",
                "In the simplified method V_e comes from Eq. 17.42.",
            ),
        ],
    ),
    Rule(
        "TBDY-7.4.5.3",
        Text("Kirişte betonun kesmeye katkısı", "The concrete's share of a beam's shear"),
        Text(
            "Kesme kuvvetinin yarıdan fazlası depremden geliyorsa sarılma bölgelerinde V_c = 0 alınır.",
            "In the confined zones V_c = 0 if over half the shear is from the earthquake.",
        ),
        when=HIGH_FRAMES,
        defines=[_loses_concrete, _concrete],
        readings=[
            Text(
                "Karşılaştırılan, hesaptan bulunan V_E ile V_d'dir.",
                "It is V_E and V_d of the analysis that are compared.",
            )
        ],
    ),
)
