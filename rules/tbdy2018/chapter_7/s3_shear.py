"""7.3.7 and 7.3.8: shear of columns, and short columns. 7.7.5 and 7.7.6 take the same resistances."""

from auditor.building import beam, beam_end, column, forces, site
from auditor.building.wall import SENSE
from auditor.engine import (
    ALWAYS,
    BUILDING,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    at,
    envelope,
    every,
    fact,
    is_given,
    maximum,
    minimum,
    pick,
    where,
)
from tbdy2018 import chapter_4
from tbdy2018.chapter_7 import base, design_forces, s3_confinement
from tbdy2018.chapter_7.base import HAS_SIDES, HIGH_FRAMES, is_simplified, verticals
from tbdy2018.chapter_7.design_forces import least_axial
from tbdy2018.chapter_7.s3_strong_columns import beam_capacity, holds, is_joint, magnifier
from tbdy2018.chapter_17.base import COMBINATION
from tbdy2018.chapter_17.s6_shear import column_design_shear
from tbdy2018.details import column_edge, column_width, tie_area
from tbdy2018.strengths import TS500_SHEAR, bar_area

shear_depth = Quantity(
    "d",
    Text("Kolonun faydalı yüksekliği", "Effective depth of the column"),
    where(column.is_circle, 0.8 * column.side, column.side - column_edge),
    among=base.has_sides,
    floor=0,
)
_stress = Quantity(
    "N_d/A_c",
    Text("En küçük eksenel gerilme (MPa, basınç artı)", "Least axial stress (MPa, compression positive)"),
    least_axial / column.area / Constant(1, "MPa"),
    among=base.has_sides,
)
_axial_factor = Quantity(
    "(1 + γN_d/A_c)",
    Text(
        "Eksenel kuvvetin etkisi; γ basınçta 0,07, çekmede 0,3",
        "Effect of the axial force; γ is 0.07, or 0.3 in tension",
    ),
    maximum(1 + minimum(0.07 * _stress, 0.3 * _stress), 0),
    among=base.has_sides,
)
_concrete = Quantity(
    "V_c",
    Text("Betonun kesme dayanımına katkısı", "The concrete's share of the shear resistance"),
    verticals.concrete_shear(column_width, shear_depth) * _axial_factor,
    among=base.has_sides,
)
leg_area = where(column.is_circle, 2 * bar_area(column.tie_diameter), tie_area)
_RESISTANCE = Text("Kesme dayanımı", "Shear resistance")


def _ties(symbol: Text, name: Text, spacing: Expr) -> Quantity:
    return Quantity(symbol, name, leg_area / spacing * verticals.fyd * shear_depth, among=base.has_sides)


end_ties = _ties(
    Text("V_w,uç", "V_w,end"),
    Text("Sarılma bölgesinde etriyelerin katkısı", "The ties' share in the confined zone"),
    column.end_spacing,
)
_middle_ties = _ties(
    Text("V_w,orta", "V_w,mid"),
    Text("Orta bölgede etriyelerin katkısı", "The ties' share in the middle zone"),
    s3_confinement.middle_spacing,
)
_loses_concrete = fact(
    Text("sarılma bölgesinde V_c = 0", "V_c = 0 in the confined zone"),
    (design_forces.column_quake_shear > design_forces.column_shear / 2)
    & (least_axial <= 0.05 * column.area * verticals.fck),
)
_end_resistance = Quantity(
    Text("V_r,uç", "V_r,end"),
    _RESISTANCE,
    where(_loses_concrete, end_ties, _concrete + end_ties),
    among=base.has_sides,
)
_middle_resistance = Quantity(Text("V_r,orta", "V_r,mid"), _RESISTANCE, _concrete + _middle_ties, among=base.has_sides)

_plastic = Quantity(
    "M_p",
    Text("Kolonun moment kapasitesi", "Plastic moment of the column"),
    1.4 * envelope(design_forces.greatest_capacity, SENSE),
    among=every(column.COLUMN),
)
_beams_plastic = Quantity(
    "ΣM_p",
    Text("Birleşimdeki kirişlerin moment kapasiteleri", "Plastic moments of the beams at the joint"),
    1.4 * envelope(beam_capacity, SENSE),
    equation="7.6",
    among=is_joint,
)
_below, _above = (
    Quantity(symbol, name, where(forces.shear.has_cases, moment.horizontal, moment.size()), among=every(column.COLUMN))
    for symbol, name, moment in (
        (Text("M_h,ü", "M_h,top"), Text("Üst uçta hesap momenti", "Analysed moment at the top"), chapter_4.top_moment),
        (
            Text("M_h,a", "M_h,foot"),
            Text("Alt uçta hesap momenti", "Analysed moment at the foot"),
            chapter_4.bottom_moment,
        ),
    )
)
_upper = base.of_column_above(_above)
_lower_share = Quantity(
    Text("pay", "share"),
    Text("Birleşim momentinin alttaki kolona düşen payı", "Share of the joint's moment that the column below takes"),
    where(_upper > 0, 1 / (1 + _upper / _below), 1),
    among=is_joint,
)
_beams_yield = fact(Text("kirişler akıyor", "the beams yield"), is_joint & holds)
_top_moment = Quantity(
    Text("M_ü", "M_top"),
    Text("Kolonun üst ucunda kesme hesabına esas moment", "Moment at the column's top for the design shear"),
    where(_beams_yield, minimum(_lower_share * _beams_plastic, _plastic), _plastic),
)
_bottom_moment = Quantity(
    Text("M_a", "M_foot"),
    Text("Kolonun alt ucunda kesme hesabına esas moment", "Moment at the column's foot for the design shear"),
    where(
        at(_beams_yield, column.below, False) | base.unlisted_below,
        minimum(at((1 - _lower_share) * _beams_plastic, column.below, 0), _plastic),
        _plastic,
    ),
)
_capacity_shear = Quantity(
    "V_p",
    Text("Uç momentlerinden bulunan kesme kuvveti", "Shear from the end moments"),
    (_bottom_moment + _top_moment) / s3_confinement.clear_height,
    equation="7.5",
)
_design_shear = Quantity(
    "V_e",
    Text("Kolonun tasarım kesme kuvveti", "Design shear of the column"),
    where(
        is_simplified,
        maximum(
            *(pick(column_design_shear, COMBINATION, key) for key in COMBINATION.keys[:2]), design_forces.column_shear
        ),
        maximum(
            minimum(_capacity_shear, magnifier * design_forces.amplified_column_shear),
            magnifier * design_forces.column_shear,
        ),
    ),
)


def _eq_7_7(name: str, title: Text, requirement: Expr, *when: Applies, among: Expr = ALWAYS) -> Check:
    return Check(name, title, requirement, "7.7", when=[*when, HAS_SIDES], among=among)


def middle_zone(shear: Expr, *when: Applies) -> Check:
    title = Text("Orta bölgede kesme dayanımı", "Shear resistance of the middle zone")
    return _eq_7_7("middle-zone", title, shear <= _middle_resistance, *when)


def section(shear: Expr, among: Expr = ALWAYS) -> Check:
    title = Text("Kesit boyutu için üst sınır", "Upper limit for the size of the section")
    return _eq_7_7("section", title, shear <= verticals.crushing_limit(column.area), among=among)


_END_ZONE = Text("Sarılma bölgesinde kesme dayanımı", "Shear resistance of the confined zone")
POLYGONS = base.polygon_question(
    Text("Çokgen kolonların kesme güvenliği", "Shear of polygonal columns"),
    Text(
        "Hesap raporunda çokgen kolonlar (kısa olanlar dahil) için Denk. 7.7'nin iki koşulu da gösterilmiş mi?",
        "Does the calculation report show both conditions of Eq. 7.7 for the polygonal columns, short ones included?",
    ),
)
RESISTANCES = (
    TS500_SHEAR,
    Text(
        "V_c, depremli birleşimlerin en küçük eksenel kuvvetiyle hesaplanır. Dairesel kolonda genişlik çap, d = 0,8 × "
        "çap ve iki etriye kolu alınır.",
        "V_c takes the least axial force of the seismic combinations. A circle has its diameter as width, d = 0.8 × "
        "diameter, and two tie legs.",
    ),
)

_is_short = is_given(column.short_length)
_short_shear = Quantity(
    "V_e",
    Text("Kısa kolonun tasarım kesme kuvveti", "Design shear of the short column"),
    2 * _plastic / column.short_length,
    equation="7.5",
    among=_is_short,
)
# Infill moves the hinge anywhere in the storey, but a beam cuts off a known piece, which an end zone may cover.
_short_spacing = Quantity(
    Text("s_kısa", "s_short"),
    Text("Kısa boydaki etriye aralığı", "Tie spacing over the short length"),
    where(
        any_of(abs(beam.drop) >= base.OFF_THE_FLOOR, beam_end.column) & (column.end_zone >= column.short_length),
        column.end_spacing,
        s3_confinement.middle_spacing,
    ),
    among=_is_short,
)
_short_ties = leg_area / _short_spacing * verticals.fyd * shear_depth
_short_resistance = Quantity(
    "V_r", _RESISTANCE, where(_loses_concrete, 0, _concrete) + _short_ties, among=_is_short & base.has_sides
)
_is_met_between_floors = any_of(base.is_dropped, beam_end.column) | (s3_confinement.upstand >= base.OFF_THE_FLOOR)
_has_no_short_columns = site.declares(site.short_columns, "no")
SHORT_COLUMNS = (
    _eq_7_7("resistance", _RESISTANCE, _short_shear <= _short_resistance, among=_is_short),
    section(_short_shear, _is_short),
    *s3_confinement.confinement(s3_confinement.ductile_share, 6, _short_spacing, _is_short),
    *s3_confinement.spiral(
        _short_spacing,
        _is_short & column.is_circle,
        Text(
            "Dairesel kısa kolonlarda sürekli spiral kullanıldıysa adımı, tüm boyda göbek çapının 1/5'ini ve 80 mm'yi "
            "aşmıyor mu?",
            "If short circular columns have a continuous spiral, is its pitch within 1/5 of the core's diameter and 80 "
            "mm over their whole length?",
        ),
    ),
    ask(
        "polygons",
        Text("Çokgen kısa kolonların sargısı", "Confinement of short polygonal columns"),
        Text(
            "Çokgen kısa kolonların her kolunda etriye aralığı (en küçük boyutun 1/3'ü) ve Denk. 7.1'deki enine donatı "
            "tüm boyda sağlanıyor mu?",
            "In the short polygonal columns, does every leg have the tie spacing (1/3 of the least size) and the ties "
            "of Eq. 7.1 over the whole length?",
        ),
        when=[
            Applies(
                any_of(_is_short & ~base.has_sides, BUILDING),
                Text("Çokgen kesitli kısa kolon yok.", "No short column is a polygon."),
            )
        ],
    ),
    Check(
        "beam-between-floors",
        Text("Ara kotta kiriş saplanan kolon", "A column met by a beam between floors"),
        _is_short,
        among=_is_met_between_floors,
        question=Text(
            "Bu kolona ara kotta bir kiriş saplanıyor. Kısa kolon olarak (tüm boyunca sargılı, V_e = 1,4 (M_ra + "
            "M_rü)/ℓ_n) tasarlanmış mı? Hesaplanması için short_mm verin.",
            "A beam meets this column between floors. Is it designed as a short column, confined throughout and for "
            "V_e = 1.4 (M_r,foot + M_r,top)/ℓ_n? Give short_mm to have that computed.",
        ),
    ),
    ask(
        "on-drawings",
        Text("Kısa kolonlar (çizimlerden)", "Short columns (from the drawings)"),
        Text(
            "Bant pencere, yarım dolgu duvar veya sahanlık yüzünden kısalan her kolon, kısa kolon olarak tasarlanmış "
            "ve tüm kat boyunca sargılanmış mı (veya böyle bir kolon yok mu)?",
            "Is every column that strip windows, part-height infill or a landing makes short designed as such and "
            "confined over the whole storey, or is there none?",
        ),
        when=[
            base.WITH_COLUMNS,
            Applies(
                ~_has_no_short_columns,
                Text("Başka kısa kolon olmadığı beyan edilmiş.", "The building declares that there are no others."),
            ),
        ],
    ),
)
# At high ductility, 7.3.4.1 asks this of every column.
SHORT_LEAST_SPACING = s3_confinement.least_spacing(column.end_spacing, _is_short)


def _tie_demand(shear: Expr, concrete: Expr) -> Quantity:
    of_short = where(_is_short, _short_shear - where(_loses_concrete, 0, _concrete), 0)
    return Quantity(
        "(A_sw/s)_V",
        Text(
            "Sarılma bölgesinde kesmenin birim boyda istediği enine donatı", "Ties that shear asks for a unit of height"
        ),
        maximum(shear - concrete, of_short, 0) / (verticals.fyd * shear_depth),
        "mm",
        among=base.has_sides,
    )


ductile_demand = _tie_demand(_design_shear, where(_loses_concrete, 0, _concrete))
limited_demand = _tie_demand(design_forces.amplified_column_shear, _concrete)
limited_share = where(_is_short, s3_confinement.ductile_share, 0.5)
"""Of Eq. 7.1 and 7.2, in a column of limited ductility."""

SHORT_COLUMN_READING = Text(
    "short_mm verilen kolon kısa kolondur ve iki doğrultuda denetlenir. Sargı tüm kat yüksekliğinde aranır; "
    "kolonu ara kottaki bir kiriş kısaltıyorsa sarılma bölgesinin kısa boyu kaplaması yeter. Kesme kuvveti D "
    "ile sınırlanmaz.",
    "A column with short_mm is a short one, and is checked in both directions. It must be confined over the whole "
    "storey or, if a beam between floors makes it short, by an end zone that covers the short length. D sets no "
    "cap on its shear.",
)
_GENERAL = [*HIGH_FRAMES, base.replaced_by("17.6.5")]

RULES = (
    Rule(
        "TBDY-7.3.7.1",
        Text("Kolonun tasarım kesme kuvveti", "Design shear of a column"),
        Text(
            "V_e, uç momentlerinin toplamının serbest yüksekliğe bölümüdür; depremi D ile büyütülmüş kesme kuvvetini "
            "aşması gerekmez.",
            "V_e is the sum of the end moments over the clear height, and need not exceed the shear with the "
            "earthquake multiplied by D.",
        ),
        when=_GENERAL,
        defines=[_capacity_shear, design_forces.amplified_column_shear],
    ),
    Rule(
        "TBDY-7.3.7.2",
        Text("Kirişleri akan uçta moment", "End moment where the beams yield"),
        Text(
            "Denk. 7.3'ün sağlandığı birleşimde kirişlerin 1,4 M_r toplamı, kolonlara hesaptaki momentleri oranında "
            "dağıtılır.",
            "Where Eq. 7.3 holds, the beams' 1.4 M_r are shared between the columns as their moments in the analysis "
            "are.",
        ),
        when=_GENERAL,
        defines=[_beams_plastic, _lower_share],
        readings=[
            Text(
                "Dağıtımda deprem momentleri kullanılır. Pay, kolonun kendi kapasitesini aşarsa maddenin izin verdiği "
                "gibi 7.3.7.3 alınır.",
                "The earthquake moments set the shares. Where a share exceeds the column's own capacity, 7.3.7.3 is "
                "taken, as the clause allows.",
            )
        ],
    ),
    Rule(
        "TBDY-7.3.7.3",
        Text("Kolonu akan uçta moment", "End moment where the column yields"),
        Text(
            "Denk. 7.3'ün sağlanmadığı uçta kolonun 1,4 M_r değeri, onu en büyük yapan eksenel kuvvetle alınır.",
            "Where Eq. 7.3 fails, the column's own 1.4 M_r is taken, with the axial force that makes it greatest.",
        ),
        when=_GENERAL,
        defines=[_plastic],
        readings=[design_forces.CAPACITIES],
    ),
    Rule(
        "TBDY-7.3.7.4",
        Text("Temele oturan uçta moment", "End moment on the foundation"),
        Text(
            "Temele bağlanan uçta da kolonun kendi kapasitesi alınır.",
            "On the foundation, too, the column's own capacity is taken.",
        ),
        when=_GENERAL,
        defines=[_bottom_moment, _top_moment],
    ),
    Rule(
        "TBDY-7.3.7.5",
        Text("Kolonun kesme güvenliği", "Shear strength of a column"),
        Text(
            "V_e, V_d'den küçük alınmaz; kesme dayanımını ve 0,85 A_w √f_ck değerini aşmaz.",
            "V_e is no less than V_d, and exceeds neither the resistance nor 0.85 A_w √f_ck.",
        ),
        [
            _eq_7_7("end-zone", _END_ZONE, _design_shear <= _end_resistance),
            middle_zone(_design_shear, base.replaced_by("17.6.5")),
            section(_design_shear),
            POLYGONS,
        ],
        when=HIGH_FRAMES,
        defines=[_design_shear],
        readings=[
            *RESISTANCES,
            Text(
                "Basitleştirilmiş yöntemde V_e, Denk. 17.41'den alınır.",
                "In the simplified method V_e comes from Eq. 17.41.",
            ),
        ],
    ),
    Rule(
        "TBDY-7.3.7.6",
        Text("Kolonda betonun kesmeye katkısı", "The concrete's share of a column's shear"),
        Text(
            "Kesme kuvvetinin yarıdan fazlası depremden geliyor ve N_d ≤ 0,05 A_c f_ck ise sarılma bölgelerinde V_c = "
            "0 alınır.",
            "In the confined zones V_c = 0 if over half the shear is from the earthquake and N_d ≤ 0.05 A_c f_ck.",
        ),
        when=HIGH_FRAMES,
        defines=[_loses_concrete, _concrete],
    ),
    Rule(
        "TBDY-7.3.8",
        Text("Kısa kolonlar", "Short columns"),
        Text(
            "Kısa kolon, iki ucundaki 1,4 M_r momentlerinin serbest boyunda doğurduğu kesmeyi taşır ve tüm boyunca "
            "sargılanır.",
            "A short column resists the shear of 1.4 M_r at both ends of its free length, and is confined throughout.",
        ),
        SHORT_COLUMNS,
        when=HIGH_FRAMES,
        readings=[SHORT_COLUMN_READING],
    ),
)
