"""8.1.2 to 8.1.6: shear of beams, columns and slabs."""

from auditor.building import beam, beam_end, forces, joint, vertical
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Quantity,
    Text,
    any_of,
    ask,
    by,
    fact,
    has,
    maximum,
    minimum,
    where,
)
from tbdy2018 import beam_depths
from tbdy2018.chapter_7 import s3_confinement, s3_shear, s4_sections, s4_shear
from tbdy2018.chapter_7.base import HAS_SIDES, has_sides, is_simplified
from tbdy2018.chapter_17 import s5_beam_loads, s5_gravity
from tbdy2018.details import column_width, stirrup_area
from ts500 import loads, panels, sections, slab_moments
from ts500.base import ZONE, doubt, rule
from ts500.beam_bending import is_at_nodes
from ts500.beam_sections import WITH_BEAMS, is_support
from ts500.loads import ANALYSED, LOADS
from ts500.materials import of_beams, of_slabs, of_verticals

depth = Quantity(
    "d",
    Text("Mesnette faydalı yükseklik", "Effective depth at the support"),
    minimum(beam_depths.end_top, beam_depths.end_bottom),
    among=is_support,
)
_by_table = by(LOADS, loads.of_simplified(s5_gravity.beam_shear), s4_shear.analysed_shear)
_end_shear = Quantity(
    "V",
    Text("Kiriş ucundaki kesme kuvveti", "Shear at the beam's end"),
    where(is_simplified, _by_table, loads.beam_shear.size),
    among=is_support,
)
_has_point_load = s5_beam_loads.carries_beams | beam.carries_vertical
_simple = forces.simple_shear
_simple_shear = where(
    _simple.has_cases,
    by(LOADS, 1.4, 1) * _simple.dead + by(LOADS, 1.6, 1) * _simple.live_high,
    by(LOADS, _simple.gravity_low, _simple.ready_low),
)
_load = Quantity(
    "w",
    Text("Kirişin katsayılı yayılı yükü", "Factored load along the beam"),
    where(
        is_simplified | _has_point_load,
        loads.of_simplified(s5_beam_loads.spread_load),
        maximum(2 * _simple_shear / beam.clear_span, 0),
    ),
    among=is_support,
)
_from_face = where(beam_end.meets_vertical, depth, 0)
_distance = Quantity(
    "x",
    Text("Kesme hesabının yapıldığı kesitin uca uzaklığı", "From the end to the section for shear"),
    minimum(by(ZONE, _from_face, maximum(_from_face, beam.end_zone)), beam.clear_span / 2)
    + where(is_at_nodes & ~is_simplified, joint.support_length / 2, 0),
    "m",
    among=is_support,
)
design_shear = Quantity(
    "V_d",
    Text("Kirişin tasarım kesme kuvveti", "Design shear of the beam"),
    maximum(_end_shear - _load * _distance, 0),
    among=is_support,
)
# Under a triangular load, least of it lies near the support.
_most_shear = Quantity(
    Text("V_d,üst", "V_d,high"),
    Text("Yükün mesnede yakın kısmı en azken kesme kuvveti", "Shear with the least load near the support"),
    _end_shear - where(_has_point_load, 0, _load * _distance * minimum(2 * _distance / beam.clear_span, 1)),
    among=is_support,
)
_stress = where(forces.has_beam_axial & ~is_simplified, loads.beam_axial.least / (beam.width * beam.depth), 0)
_axial_factor = Quantity(
    "(1 + γN_d/A_c)",
    Text("Eksenel kuvvetin etkisi", "Effect of the axial force"),
    sections.axial_factor(_stress),
    among=is_support,
)
_CRACKING = Text("Kesmede çatlama dayanımı", "Cracking shear")
cracking = Quantity(
    "V_cr",
    _CRACKING,
    sections.cracking_shear(of_beams, beam.width, depth) * _axial_factor,
    equation="8.1",
    among=is_support,
)
spacing = Quantity(
    "s",
    Text("O bölgedeki etriye aralığı", "Stirrup spacing of the zone"),
    by(ZONE, beam.end_spacing, s4_sections.middle_spacing),
    among=beam.is_free,
)
_RESISTANCE = Text("Kesme dayanımı", "Shear resistance")
_resistance = Quantity(
    "V_r", _RESISTANCE, sections.shear_resistance(of_beams, cracking, stirrup_area, spacing, depth), among=is_support
)
_stirrups = Quantity(
    "A_sw/s",
    Text("Birim boydaki etriye alanı", "Stirrup area along the beam"),
    stirrup_area / s4_sections.middle_spacing,
    "mm2/m",
    among=beam.is_free,
)

_column_shear = Quantity(
    "V_d", Text("Kolonun tasarım kesme kuvveti", "Design shear of the column"), loads.shear.size, among=has_sides
)
_column_cracking = Quantity(
    "V_cr",
    _CRACKING,
    sections.cracking_shear(of_verticals, column_width, s3_shear.shear_depth)
    * sections.axial_factor(loads.least_axial / vertical.area),
    equation="8.1",
    among=has_sides,
)
_column_resistance = Quantity(
    "V_r",
    _RESISTANCE,
    sections.shear_resistance(
        of_verticals, _column_cracking, s3_shear.leg_area, s3_confinement.middle_spacing, s3_shear.shear_depth
    ),
    among=has_sides,
)
_slab_shear = Quantity(
    "v_d",
    Text("Döşemenin birim genişliğindeki kesme kuvveti", "Shear of the slab per unit width"),
    slab_moments.pressure * where(panels.is_cantilever, panels.main_span, panels.main_span / 2 - panels.main_depth),
    among=panels.is_regular,
)
_is_frame_end = fact(
    Text("çerçeve kirişinin ucu", "end of a frame beam"), s4_sections.is_framed & beam_end.meets_vertical
)

RULES = (
    rule(
        "8.1.2",
        Text("Tasarım kesme kuvveti", "Design shear"),
        Text(
            "Kesme kuvveti, kolon veya perde yüzünden d uzaklıkta; kirişe oturan uçta mesnet yüzünde alınır.",
            "Shear is taken at d from the face of a column or wall, and at the face where the beam rests on another.",
        ),
        when=[WITH_BEAMS],
        defines=[design_shear],
        readings=[
            Text(
                "Yük düzgün yayılı sayılır; orta bölge, sarılma bölgesinin bittiği kesitte denetlenir. Üçgen yük veya "
                "mesnede yakın tekil yük sonucu değiştirebilecekse 8.1.4'te sorulur.",
                "The load is taken as uniform, and the middle zone is checked where the end zone stops. Where a "
                "triangular load, or a point load near the support, could change the result, 8.1.4 asks.",
            )
        ],
    ),
    rule(
        "8.1.3",
        _CRACKING,
        Text(
            "V_cr = 0,65 f_ctd b_w d (1 + γN_d/A_c)'dir. Etriyesi olmayan plakta kesme kuvveti bunu aşmaz.",
            "V_cr is 0.65 f_ctd b_w d (1 + γN_d/A_c). A plate has no stirrups, so its shear stays within that.",
        ),
        [
            Check(
                "slab",
                Text("Döşemede kesme", "Shear of a slab"),
                _slab_shear <= sections.cracking_shear(of_slabs, 1, panels.main_depth),
                "8.1",
                among=panels.is_regular,
            )
        ],
        defines=[cracking],
        readings=[
            Text(
                "En büyük kesme kuvvetiyle birlikte en küçük eksenel kuvvet alınır. Eksenel kuvveti verilmeyen "
                "kirişte N_d sıfırdır.",
                "The least axial force goes with the greatest shear. A beam whose axial force is not given has none.",
            )
        ],
    ),
    rule(
        "8.1.4",
        _RESISTANCE,
        Text("V_d, 0,8V_cr + (A_sw/s) f_ywd d toplamını aşmaz.", "V_d does not exceed 0.8V_cr + (A_sw/s) f_ywd d."),
        [
            Check(
                "beam",
                Text("Kirişte kesme dayanımı", "Shear resistance of a beam"),
                design_shear <= _resistance,
                "8.2",
                among=is_support,
            ),
            doubt(
                "beam-load-shape",
                Text("Yükün dağılımına bağlı kesme", "Shear that depends on the load's shape"),
                Text(
                    "Yük düzgün yayılı değilse veya mesnede yakın tekil yük varsa kesme kuvveti {shear} olabilir; "
                    "dayanım {resistance}. Hesap raporundaki V_d dayanımın altında mı?",
                    "If the load is not uniform, or a point load is near the support, the shear may be {shear}, "
                    "against a resistance of {resistance}. Is V_d in the calculation report within it?",
                ),
                is_support & (design_shear <= _resistance) & (_most_shear > _resistance),
                shear=_most_shear,
                resistance=_resistance,
            ),
            Check(
                "column",
                Text("Kolonda kesme dayanımı", "Shear resistance of a column"),
                _column_shear <= _column_resistance,
                "8.2",
                when=[ANALYSED, HAS_SIDES],
            ),
        ],
        readings=[Text("Pilyelerin kesme dayanımına katkısı sayılmaz.", "Bent-up bars add nothing to the resistance.")],
    ),
    rule(
        "8.1.5",
        Text("Kesmede alt ve üst sınırlar", "Lower and upper limits in shear"),
        Text(
            "A_sw/s kiriş boyunca en az 0,3 (f_ctd/f_ywd) b_w; V_d en çok 0,22 f_cd b_w d'dir.",
            "A_sw/s is at least 0.3 (f_ctd/f_ywd) b_w along the beam, and V_d at most 0.22 f_cd b_w d.",
        ),
        [
            Check(
                "least-stirrups",
                Text("En az etriye", "Least stirrups"),
                _stirrups >= sections.least_stirrups(of_beams, beam.width),
                "8.6",
                among=beam.is_free,
            ),
            Check(
                "beam-crushing",
                Text("Kiriş gövdesinde ezilme", "Crushing of a beam's web"),
                design_shear <= sections.crushing_shear(of_beams, beam.width, depth),
                "8.7",
                among=is_support,
            ),
            Check(
                "column-crushing",
                Text("Kolonda ezilme", "Crushing of a column"),
                _column_shear <= sections.crushing_shear(of_verticals, column_width, s3_shear.shear_depth),
                "8.7",
                when=[ANALYSED, HAS_SIDES],
            ),
        ],
    ),
    rule(
        "8.1.6",
        Text("Kiriş etriyelerinin aralığı", "Spacing of a beam's stirrups"),
        Text(
            "Aralık en çok d/2, V_d > 3V_cr ise d/4'tür. Çerçeve kirişinin uçlarında 2h boyunca en çok d/4, 8φ ve 150 "
            "mm'dir. Kirişe oturan kirişin altına askı donatısı konur.",
            "Stirrups are at most d/2 apart, or d/4 where V_d > 3V_cr. Over 2h at the ends of a frame beam they are "
            "at most d/4, 8φ and 150 mm apart. A beam that rests on another needs hangers.",
        ),
        [
            Check(
                "spacing",
                Text("Etriye aralığı", "Stirrup spacing"),
                s4_sections.middle_spacing <= beam_depths.middle / 2,
                among=beam.is_free,
            ),
            Check(
                "high-shear",
                Text("Büyük kesmede etriye aralığı", "Stirrup spacing under high shear"),
                spacing <= depth / 4,
                among=is_support & (design_shear > 3 * cracking),
            ),
            Check(
                "end-spacing",
                Text("Uç bölgede etriye aralığı", "Stirrup spacing in the end zone"),
                beam.end_spacing <= minimum(depth / 4, 8 * s4_sections.smallest_end_bar, Constant(150, "mm")),
                among=_is_frame_end,
            ),
            Check(
                "end-length",
                Text("Uç bölgenin uzunluğu", "Length of the end zone"),
                s4_sections.confined_length >= minimum(2 * beam.depth, beam.clear_span),
                among=s4_sections.is_framed,
            ),
            ask(
                "hangers",
                Text("Askı donatısı", "Hangers"),
                Text(
                    "Başka bir kirişe oturan kirişlerin mesnetlerinde askı donatısı var mı?",
                    "Are there hangers where a beam rests on another?",
                ),
                when=[
                    Applies(
                        any_of(has(beam_end.carrier), BUILDING),
                        Text("Kirişe oturan kiriş yok.", "No beam rests on another."),
                    )
                ],
            ),
        ],
        when=[WITH_BEAMS],
        readings=[
            Text(
                "φ, mesnetteki en küçük boyuna donatıdır. Süneklik düzeyi sınırlı çerçevede de bu sınırlar aranır.",
                "φ is the smallest longitudinal bar at the support. The limits hold in frames of limited ductility "
                "too.",
            )
        ],
    ),
)
