"""8.1.2 to 8.1.6: shear of beams, columns and slabs."""

from auditor.building import beam, beam_end, site, vertical
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Quantity,
    Text,
    any_of,
    ask,
    has,
    maximum,
    minimum,
    where,
)
from tbdy2018 import beam_depths
from tbdy2018.chapter_7 import s3_confinement, s3_shear, s4_sections
from tbdy2018.chapter_7.base import HAS_SIDES, has_sides
from tbdy2018.details import column_width
from ts500 import beam_shear as beams
from ts500 import loads, panels, sections, slab_moments
from ts500.base import doubt, rule
from ts500.beam_sections import WITH_BEAMS, is_support, least_fctd
from ts500.loads import ANALYSED
from ts500.materials import of_beams, of_slabs, of_verticals

_column_shear = Quantity(
    "V_d", Text("Kolonun tasarım kesme kuvveti", "Design shear of the column"), loads.shear.size, among=has_sides
)
_column_cracking = Quantity(
    "V_cr",
    beams.CRACKING,
    sections.cracking_shear(of_verticals, column_width, s3_shear.shear_depth)
    * sections.axial_factor(loads.least_axial / vertical.area),
    equation="8.1",
    among=has_sides,
)
_column_resistance = Quantity(
    "V_r",
    beams.RESISTANCE,
    sections.shear_resistance(
        of_verticals, _column_cracking, s3_shear.leg_area, s3_confinement.middle_spacing, s3_shear.shear_depth
    ),
    among=has_sides,
)
# The continuous edge of an end span takes more than half the load.
_slab_share = where(panels.main_continuity.equals(1), 1.15, 1) / 2
_slab_shear = Quantity(
    "v_d",
    Text("Döşemenin birim genişliğindeki kesme kuvveti", "Shear of the slab per unit width"),
    slab_moments.pressure
    * where(panels.is_cantilever, panels.main_span, maximum(_slab_share * panels.main_span - panels.main_depth, 0)),
    among=panels.is_regular,
)
_END_SPACING = Text("Uç bölgede etriye aralığı", "Stirrup spacing in the end zone")
_end_limit = minimum(beams.depth / 4, 8 * s4_sections.smallest_end_bar, Constant(150, "mm"))
_is_ductile = site.ductility.one_of("high")

RULES = (
    rule(
        "8.1.2",
        Text("Tasarım kesme kuvveti", "Design shear"),
        Text(
            "Kesme kuvveti, kolon veya perde yüzünden d uzaklıkta; kirişe oturan uçta mesnet yüzünde alınır.",
            "Shear is taken at d from the face of a column or wall, and at the face where the beam rests on another.",
        ),
        when=[WITH_BEAMS],
        defines=[beams.design_shear],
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
        beams.CRACKING,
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
        defines=[beams.cracking],
        readings=[
            Text(
                "En büyük kesme kuvvetiyle birlikte en küçük eksenel kuvvet alınır. Eksenel kuvveti verilmeyen "
                "kirişte N_d sıfırdır.",
                "The least axial force goes with the greatest shear. A beam whose axial force is not given has none.",
            ),
            Text(
                "Plak, yükünün tümünü ana doğrultuda taşır; kenar açıklığın sürekli kenarında kesme %15 artırılır. "
                "Kesme, mesnet yüzünden d uzaklıkta, konsolda mesnet yüzünde alınır.",
                "A plate carries all its load in the main direction, with 15 % more shear at the continuous edge of "
                "an end span. Shear is taken at d from the face, and at the face of a cantilever.",
            ),
        ],
    ),
    rule(
        "8.1.4",
        beams.RESISTANCE,
        Text("V_d, 0,8V_cr + (A_sw/s) f_ywd d toplamını aşmaz.", "V_d does not exceed 0.8V_cr + (A_sw/s) f_ywd d."),
        [
            Check(
                "beam",
                Text("Kirişte kesme dayanımı", "Shear resistance of a beam"),
                beams.design_shear <= beams.resistance,
                "8.2",
                among=beams.is_sheared,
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
                beams.is_sheared & beams.is_resisted & (beams.most_shear > beams.strength),
                shear=beams.most_shear,
                resistance=beams.strength,
            ),
            beams.LONGER_ZONE,
            Check(
                "column",
                Text("Kolonda kesme dayanımı", "Shear resistance of a column"),
                _column_shear <= _column_resistance,
                "8.2",
                when=[ANALYSED, HAS_SIDES],
            ),
        ],
        readings=[
            Text(
                "Pilyelerin kesme dayanımına katkısı sayılmaz. Çapraz donatı gerektiren bağ kirişinin depremli "
                "birleşimleri TBDY 7.6.8.2'de denetlenir.",
                "Bent-up bars add nothing to the resistance. The seismic combinations of a coupling beam that needs "
                "diagonal bars are checked under TBDY 7.6.8.2.",
            )
        ],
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
                beams.stirrups >= 0.3 * least_fctd / of_beams.fyd * beam.width,
                "8.6",
                among=beam.is_free,
            ),
            Check(
                "beam-crushing",
                Text("Kiriş gövdesinde ezilme", "Crushing of a beam's web"),
                beams.design_shear <= beams.crushing,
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
            "mm'dir. Kirişin kirişe oturduğu yere askı donatısı konur.",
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
                beams.spacing <= beams.depth / 4,
                among=beams.is_sheared & (beams.design_shear > 3 * beams.cracking),
            ),
            Check(
                "end-spacing",
                _END_SPACING,
                beam.end_spacing <= _end_limit,
                when=[
                    Applies(
                        _is_ductile,
                        Text(
                            "Çerçevelerin süneklik düzeyi sınırlı; TBDY 7.8.4 esastır.",
                            "The frames are of limited ductility, so TBDY 7.8.4 governs.",
                        ),
                    )
                ],
                among=s4_sections.is_framed,
            ),
            Check(
                "limited-end-spacing",
                Text("{it} (sınırlı süneklik)", "{it} (limited ductility)").format(it=_END_SPACING),
                beam.end_spacing <= _end_limit,
                when=[
                    Applies(
                        ~_is_ductile, Text("Çerçevelerin süneklik düzeyi yüksek.", "The frames are of high ductility.")
                    )
                ],
                among=s4_sections.is_framed,
                question=Text(
                    "Uç bölgedeki {spacing} aralık, TS 500'ün {limit} sınırını aşıyor. Onun yerine TBDY 7.8.4'ün "
                    "sınırı kabul ediliyor mu?",
                    "The end zone's spacing of {spacing} is over the {limit} of TS 500. Is the limit of TBDY 7.8.4 "
                    "accepted in its place?",
                ),
                values={"spacing": beam.end_spacing, "limit": _end_limit},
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
                "φ, mesnetteki en küçük boyuna donatıdır. Süneklik düzeyi sınırlı çerçevede TBDY 7.8.4 daha geniş "
                "aralığa izin verir ve TBDY 7.2.2 uyarınca esastır; orada uç bölge sınırının aşılması sorulur.",
                "φ is the smallest longitudinal bar at the support. In frames of limited ductility TBDY 7.8.4 allows "
                "a wider spacing, and governs by TBDY 7.2.2; there an excess in the end zone is a question.",
            )
        ],
    ),
)
