"""7.7 to 7.9: frames of limited ductility. Most clauses take over the checks of 7.3 to 7.5."""

from collections.abc import Sequence

from auditor.building import beam, coupling
from auditor.engine import Check, Constant, Rule, Text
from tbdy2018.chapter_7 import (
    base,
    design_forces,
    s3_bars,
    s3_confinement,
    s3_shear,
    s4_bars,
    s4_sections,
    s4_shear,
    s5_joints,
)
from tbdy2018.chapter_7.base import LIMITED_FRAMES
from tbdy2018.details import LEG_DISTANCE

_HALF = Constant(0.5)
# Coupling beams belong to their walls, which in a mixed system are of high ductility.
_is_sheared = s4_shear.is_sheared & ~(coupling.is_coupling & base.has_ductile_walls)
_AMPLIFIED = Text(
    "Enine donatı, düşey yükler ile D ile büyütülmüş depremin kesme kuvvetine göre hesaplanır.",
    "The ties are designed for the shear of gravity with the earthquake multiplied by D.",
)


def _as_in(clause: str, title: Text, source: str, checks: Sequence[Check], *readings: Text) -> Rule:
    summary = Text("{source} koşulları burada da geçerlidir.", "The conditions of {source} hold here too.").format(
        source=source
    )
    return Rule(f"TBDY-{clause}", title, summary, checks, LIMITED_FRAMES, readings=readings)


RULES = (
    Rule(
        "TBDY-7.7.1",
        Text("Sınırlı süneklik: kolon enkesiti", "Limited ductility: column section"),
        Text(
            "G + Q + E altındaki basınç 0,40 A_c f_ck değerini aşmaz; en küçük boyutlar 7.3.1.1'deki gibidir.",
            "The compression under G + Q + E is at most 0.40 A_c f_ck, and the least sizes are those of 7.3.1.1.",
        ),
        [s3_bars.axial_area("7.23"), *s3_bars.SIZE],
        LIMITED_FRAMES,
        readings=[design_forces.REDUCTION],
    ),
    _as_in(
        "7.7.2",
        Text("Sınırlı süneklik: kolonda boyuna donatı", "Limited ductility: bars of a column"),
        "7.3.2",
        [*s3_bars.BARS, s3_bars.LAP_RATIO],
    ),
    _as_in(
        "7.7.3",
        Text("Sınırlı süneklik: kolon donatısının düzenlenmesi", "Limited ductility: placing a column's bars"),
        "7.3.3",
        [*s3_bars.LAPS, s3_bars.CHANGE_OF_SECTION, s3_bars.COUPLERS],
        base.TS500_ANCHORAGE,
    ),
    Rule(
        "TBDY-7.7.4",
        Text("Sınırlı süneklik: kolonda enine donatı", "Limited ductility: ties of a column"),
        Text(
            "Kolon boyunca 7.2.8'deki özel deprem etriye ve çirozları kullanılır.",
            "The seismic ties and crossties of 7.2.8 run over the whole height.",
        ),
    ),
    Rule(
        "TBDY-7.7.4.1",
        Text("Sınırlı süneklik: kolon sarılma bölgeleri", "Limited ductility: confined zones of a column"),
        Text(
            "Uzunluk 7.3.4.1'deki gibidir. Etriye aralığı en çok b_min/3, 8φ ve 150 mm; miktarı Denk. 7.1 veya "
            "7.2'nin en az yarısıdır.",
            "The length is that of 7.3.4.1. The ties are at most b_min/3, 8φ and 150 mm apart, and at least half of "
            "Eq. 7.1 or 7.2.",
        ),
        [*s3_confinement.ZONE, *s3_confinement.confinement(_HALF, 8)],
        LIMITED_FRAMES,
        readings=[
            s3_confinement.READINGS[0],
            Text(
                "Yarım, 7.3.4.1(d)'deki 2/3 ile birlikte uygulanmaz.",
                "The half is not combined with the 2/3 of 7.3.4.1(d).",
            ),
        ],
    ),
    _as_in(
        "7.7.4.2",
        Text("Sınırlı süneklik: kolon orta bölgesi", "Limited ductility: middle zone of a column"),
        "7.3.4.2",
        s3_confinement.MIDDLE,
        LEG_DISTANCE,
    ),
    Rule(
        "TBDY-7.7.5.1",
        Text("Sınırlı süneklik: kolonun tasarım kesme kuvveti", "Limited ductility: design shear of a column"),
        _AMPLIFIED,
        when=LIMITED_FRAMES,
        defines=[design_forces.amplified_column_shear],
    ),
    Rule(
        "TBDY-7.7.5.2",
        Text("Sınırlı süneklik: kolonun kesme güvenliği", "Limited ductility: shear strength of a column"),
        Text("Denk. 7.7, D ile büyütülmüş kesme kuvvetiyle sağlanır.", "Eq. 7.7 holds for the shear with D."),
        # With V_c in both zones the middle one is never the stronger, so it stands for both.
        [
            s3_shear.middle_zone(design_forces.amplified_column_shear),
            s3_shear.section(design_forces.amplified_column_shear),
            s3_shear.POLYGONS,
        ],
        LIMITED_FRAMES,
        readings=s3_shear.RESISTANCES,
    ),
    Rule(
        "TBDY-7.7.5.3",
        Text(
            "Sınırlı süneklik: kolonda betonun kesmeye katkısı", "Limited ductility: the concrete's share in a column"
        ),
        Text(
            "V_c, depremli birleşimlerin en küçük eksenel kuvvetiyle TS 500'e göre bulunur.",
            "V_c follows TS 500, with the least axial force of the seismic combinations.",
        ),
    ),
    _as_in(
        "7.7.6",
        Text("Sınırlı süneklik: kısa kolonlar", "Limited ductility: short columns"),
        "7.3.8",
        [*s3_shear.SHORT_COLUMNS, s3_shear.SHORT_LEAST_SPACING],
        s3_shear.SHORT_COLUMN_READING,
    ),
    _as_in(
        "7.8.1",
        Text("Sınırlı süneklik: kiriş enkesiti", "Limited ductility: beam section"),
        "7.4.1.1",
        s4_sections.SECTION,
        s4_sections.SECTION_READING,
    ),
    _as_in(
        "7.8.2",
        Text("Sınırlı süneklik: kirişte boyuna donatı", "Limited ductility: bars of a beam"),
        "7.4.2",
        [*s4_bars.LEAST_STEEL, *s4_bars.BARS, s4_bars.BOTTOM_SHARE, *s4_bars.MOST_STEEL],
        s4_bars.SCOPE,
    ),
    _as_in(
        "7.8.3",
        Text("Sınırlı süneklik: kiriş donatısının düzenlenmesi", "Limited ductility: placing a beam's bars"),
        "7.4.3",
        [*s4_bars.ANCHORAGE, *s4_bars.SPLICES],
        base.TS500_ANCHORAGE,
        s4_bars.TOP_HOOKS,
    ),
    Rule(
        "TBDY-7.8.4",
        Text("Sınırlı süneklik: kirişte enine donatı", "Limited ductility: stirrups of a beam"),
        Text(
            "Mesnetlerde 2h boyunda sarılma bölgesi bulunur. Etriye en az Ø8, aralığı en çok h/4, 8φ ve 200 mm, "
            "kollar arası en çok 350 mm'dir. Orta bölgede TS 500 geçerlidir.",
            "Each support has a confined zone of 2h. Its stirrups are at least Ø8 and at most h/4, 8φ and 200 mm "
            "apart, with legs at most 350 mm apart. TS 500 governs the middle zone.",
        ),
        s4_sections.stirrups(beam.depth, 200),
        LIMITED_FRAMES,
    ),
    Rule(
        "TBDY-7.8.5.1",
        Text("Sınırlı süneklik: kirişin tasarım kesme kuvveti", "Limited ductility: design shear of a beam"),
        _AMPLIFIED,
        when=LIMITED_FRAMES,
        defines=[s4_shear.amplified_shear],
    ),
    Rule(
        "TBDY-7.8.5.2",
        Text("Sınırlı süneklik: kirişin kesme güvenliği", "Limited ductility: shear strength of a beam"),
        Text("Denk. 7.10, D ile büyütülmüş kesme kuvvetiyle sağlanır.", "Eq. 7.10 holds for the shear with D."),
        [
            *s4_shear.resisting(s4_shear.amplified_shear, _is_sheared),
            s4_shear.zone_for(s4_shear.amplified_shear, _is_sheared),
        ],
        LIMITED_FRAMES,
        readings=s4_shear.RESISTANCES,
    ),
    Rule(
        "TBDY-7.8.5.3",
        Text("Sınırlı süneklik: kirişte betonun kesmeye katkısı", "Limited ductility: the concrete's share in a beam"),
        Text("V_c, TS 500'e göre bulunur; pilyeler sayılmaz.", "V_c follows TS 500, and bent-up bars do not count."),
    ),
    _as_in(
        "7.9",
        Text("Sınırlı süneklik: birleşim bölgeleri", "Limited ductility: joints"),
        "7.5.1, 7.5.2.3",
        s5_joints.ties(s3_shear.limited_share, s3_shear.limited_demand),
        s5_joints.TIE_READING,
    ),
)
