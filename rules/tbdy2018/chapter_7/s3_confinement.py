"""7.3.4: ties of columns. 7.3.8 and 7.7.4 take the same checks, with other spacings and amounts."""

from math import pi

from auditor.building import beam, beam_end, column, slab, storey, vertical
from auditor.engine import (
    ALWAYS,
    Check,
    Constant,
    Described,
    Expr,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    at,
    fact,
    first_of,
    given_or_asked,
    has,
    highest,
    is_given,
    lowest,
    maximum,
    minimum,
    where,
)
from tbdy2018.chapter_7 import base, design_forces
from tbdy2018.chapter_7.base import HAS_SIDES, HIGH_FRAMES, verticals
from tbdy2018.details import LEG_DISTANCE, column_width, leg_distance, long_side, short_side, tie_area
from tbdy2018.strengths import bar_area

_cover, _strength_ratio = vertical.materials.cover, verticals.fck / vertical.materials.fyk
_is_floor_beam = ~base.is_between_floors
_underside = beam.depth + beam.drop
"""Below the floor. It is negative for a beam that is raised clear of it."""

_highest_top = where(any_of(_is_floor_beam, beam_end.column), 0 - lowest(beam.drop, beam_end.column, _is_floor_beam), 0)
upstand = Quantity(
    Text("h_dip", "h_foot"),
    Text("Kolonun dibindeki en yüksek kirişin kat kotundan yüksekliği", "Top of the highest beam at the column's foot"),
    Described("beams.drop_mm", at(_highest_top, column.below, 0)),
    "m",
)
_deepest = first_of(
    (
        any_of(_is_floor_beam & (_underside >= 0), beam_end.column),
        highest(_underside, beam_end.column, _is_floor_beam),
    ),
    (any_of(_is_floor_beam, beam_end.column), 0 - lowest(0 - _underside, beam_end.column, _is_floor_beam)),
    otherwise=highest(slab.thickness, storey.STOREY),
)
_soffit = Quantity(
    "h_k",
    Text(
        "Kolon başındaki en derin kirişin, yoksa döşemenin alt kotu", "Deepest beam, or else slab, at the column's top"
    ),
    Described("beams.h_mm + drop_mm / slabs.thickness_mm", _deepest),
    "m",
)
clear_height = Quantity(
    "ℓ_n", Text("Kolonun serbest yüksekliği", "Clear height of the column"), storey.height - _soffit - upstand, floor=0
)
_is_cantilever = fact(
    Text("konsol kolon", "cantilever column"),
    ~any_of(base.is_frame_end & _is_floor_beam, beam_end.column)
    & ~(has(vertical.above) | base.unlisted_above)
    & ~base.has_flat_slab,
)
_zones_fill = where(_is_cantilever, 1, 2) * column.end_zone >= clear_height
_zones_meet = is_given(column.end_zone) & _zones_fill
middle_spacing = Quantity(
    Text("s_orta", "s_mid"),
    Text("Kolonun ortasındaki etriye aralığı", "Tie spacing at mid-height"),
    where(_zones_meet, column.end_spacing, column.tie_spacing),
)
_is_confined_throughout = fact(
    Text("tüm yükseklikte sarılı", "confined over its whole height"),
    (column.tie_spacing <= column.end_spacing) | _zones_fill,
)
_zone = Quantity(
    Text("ℓ_sargı", "ℓ_conf"),
    Text("Sık etriyeli boy", "Length with close ties"),
    where(_is_confined_throughout, clear_height, column.end_zone),
    "mm",
)
_least_zone = maximum(clear_height / 6, where(_is_cantilever, 2, 1.5) * long_side, Constant(500, "mm"))

_core_width = Quantity(
    "b_k",
    Text("Etriye kollarına dik çekirdek boyutu", "Size of the core across the tie legs"),
    column_width - 2 * _cover - column.tie_diameter,
    among=column.is_rectangle,
    floor=0,
)
_core_diameter = Quantity(
    "D",
    Text("Göbek çapı", "Diameter of the core"),
    short_side - 2 * _cover - column.tie_diameter,
    among=column.is_circle,
    floor=0,
)
_core_area = Quantity(
    "A_ck",
    Text("Etriyenin dışından ölçülen çekirdek alanı", "Area of the core, to the outside of the ties"),
    where(
        column.is_circle, pi * (short_side - 2 * _cover) ** 2 / 4, (short_side - 2 * _cover) * (long_side - 2 * _cover)
    ),
    among=base.has_sides,
    floor=0,
)
_shell = column.area / _core_area - 1
tie_demand = Quantity(
    "(A_sh/s)_min",
    Text("Denk. 7.1'in birim boyda istediği enine donatı", "Ties that Eq. 7.1 asks for a unit of height"),
    maximum(0.30 * _shell, 0.075) * _core_width * _strength_ratio,
    "mm",
    among=column.is_rectangle,
)
hoop_demand = Quantity(
    "ρ_s,min",
    Text("Denk. 7.2'nin istediği hacimsel oran", "Ratio by volume that Eq. 7.2 asks"),
    maximum(0.45 * _shell, 0.12) * _strength_ratio,
    among=column.is_circle,
)
ductile_share = Quantity(
    "k",
    Text("Eksenel kuvvete göre uygulanacak pay", "Share that applies for the axial force"),
    where(design_forces.greatest_axial > 0.20 * column.area * verticals.fck, 1, Constant(2) / 3),
)


def amounts(share: Expr, area: Expr, diameter: Expr, spacing: Expr, among: Expr = ALWAYS) -> list[Check]:
    """`area` is that of the legs of one set of ties."""
    return [
        Check(
            "tie-area",
            Text("Sargı donatısı alanı", "Area of the confining ties"),
            area >= share * spacing * tie_demand,
            "7.1",
            among=among & column.is_rectangle,
        ),
        Check(
            "hoop-ratio",
            Text("Dairesel sargının hacimsel oranı", "Ratio by volume of circular ties"),
            4 * bar_area(diameter) / (_core_diameter * spacing) >= share * hoop_demand,
            "7.2",
            among=among & column.is_circle,
        ),
    ]


def confinement(
    share: Expr, bar_diameters: int, spacing: Expr = column.end_spacing, among: Expr = ALWAYS
) -> list[Check]:
    limits = Constant(150, "mm"), bar_diameters * column.smallest_bar
    most = where(base.has_sides, minimum(short_side / 3, *limits), minimum(*limits))
    return [
        Check(
            "tie-spacing",
            Text("Sarılma bölgesinde etriye aralığı", "Tie spacing in the confined zone"),
            spacing <= most,
            among=among,
        ),
        *amounts(share, tie_area, column.tie_diameter, spacing, among),
    ]


ZONE = (
    Check(
        "zone-length",
        Text("Sarılma bölgesinin uzunluğu", "Length of the confined zone"),
        _zone >= minimum(_least_zone, clear_height),
        when=[HAS_SIDES],
    ),
    ask(
        "into-foundation",
        Text("Etriyelerin temel içinde sürmesi", "Ties go on into the foundation"),
        Text(
            "Sarılma bölgesi etriyeleri temel içinde en az kolonun küçük boyutu kadar (çanak temelde çanak boyunca) "
            "devam ediyor mu?",
            "Do the ties of the confined zone go on into the foundation for at least the column's least size, or in a "
            "socket for its whole depth?",
        ),
        when=[base.WITH_COLUMNS],
    ),
    base.polygon_question(
        Text("Çokgen kolonların sargısı", "Confinement of polygonal columns"),
        Text(
            "Çokgen kolonların her kolunda sarılma bölgesinin uzunluğu, etriye aralığı (en küçük boyutun 1/3'ü) ve "
            "Denk. 7.1'deki enine donatı sağlanıyor mu?",
            "In the polygonal columns, does every leg have the length of confined zone, the tie spacing (1/3 of the "
            "least size) and the ties of Eq. 7.1?",
        ),
    ),
)
_TIES = (
    Check("tie-diameter", Text("Etriye çapı", "Tie diameter"), column.tie_diameter >= Constant(8, "mm")),
    Check(
        "leg-distance",
        Text("Etriye kolları arasındaki uzaklık", "Distance between tie legs"),
        leg_distance <= 25 * column.tie_diameter,
        among=column.is_rectangle,
    ),
)
MIDDLE = (
    *_TIES,
    Check(
        "tie-spacing",
        Text("Orta bölgede etriye aralığı", "Tie spacing in the middle zone"),
        middle_spacing <= where(base.has_sides, minimum(short_side / 2, Constant(200, "mm")), Constant(200, "mm")),
    ),
    base.polygon_question(
        Text("Çokgen kolonların orta bölgesi", "Middle zone of polygonal columns"),
        Text(
            "Çokgen kolonlarda etriye aralığı en küçük boyutun en çok yarısı, kollar arası da tüm yükseklikte en çok "
            "25 etriye çapı mı?",
            "In the polygonal columns, are the ties at most half the least size apart, and their legs at most 25 tie "
            "diameters over the whole height?",
        ),
    ),
)
_SPIRAL = Text("Spiral adımı", "Pitch of a spiral")


def least_spacing(spacing: Expr, among: Expr = ALWAYS) -> Check:
    title = Text("En küçük etriye aralığı", "Least tie spacing")
    return Check("least-spacing", title, spacing >= Constant(50, "mm"), among=among)


def spiral(pitch: Expr, among: Expr, question: Text) -> list[Check]:
    return given_or_asked(
        is_given(column.tie_form),
        [
            Check(
                "spiral-pitch",
                _SPIRAL,
                pitch <= minimum(_core_diameter / 5, Constant(80, "mm")),
                among=column.tie_form.one_of("spiral"),
            )
        ],
        ask("spiral-on-drawings", _SPIRAL, question),
        among=among,
    )


READINGS = (
    Text(
        "Serbest yükseklik kat kat ölçülür: dipteki en yüksek kirişin üstünden, baştaki en derin kirişin altına kadar. "
        "Galeri boşluğundan geçen kolonun katları birleştirilmez. Tek aralık verilen veya sarılma bölgeleri birleşen "
        "kolon tüm yükseklikte sarılı sayılır; konsol kolonun tek sarılma bölgesi diptedir. Aralık sınırında en küçük "
        "boyuna donatı kullanılır.",
        "The clear height is taken storey by storey, from the highest beam at the foot to the lowest soffit; the "
        "storeys of a column that passes through a void are not joined. A column with one tie spacing, or whose end "
        "zones meet, is confined throughout; a cantilever has one zone, at its foot. The limit on spacing takes the "
        "smallest bar.",
    ),
    Text(
        "b_k, dış etriye kollarının eksenleri arasında ve sayılan kollara dik ölçülür. N_d, depremli birleşimlerin en "
        "büyüğüdür.",
        "b_k lies between the centres of the outer legs, across the legs that are counted. N_d is the greatest of the "
        "seismic combinations.",
    ),
)

RULES = (
    Rule(
        "TBDY-7.3.4",
        Text("Kolonda enine donatı", "Ties of a column"),
        Text(
            "Kolon boyunca 7.2.8'deki özel deprem etriye ve çirozları kullanılır; kesme hesabı daha çoğunu istiyorsa "
            "o geçerlidir.",
            "The seismic ties and crossties of 7.2.8 run over the whole height; where shear needs more, that governs.",
        ),
    ),
    Rule(
        "TBDY-7.3.4.1",
        Text("Kolon sarılma bölgeleri", "Confined zones of a column"),
        Text(
            "Her uçta en az ℓ_n/6, 1,5 b_maks ve 500 mm boyunda sarılma bölgesi bulunur. Etriye en az Ø8; aralığı 50 "
            "mm ile b_min/3, 150 mm ve 6φ arasındadır. Miktarı Denk. 7.1 veya 7.2'den bulunur; N_d ≤ 0,20 A_c f_ck "
            "ise 2/3'ü yeter.",
            "Each end has a confined zone of at least ℓ_n/6, 1.5 b_max and 500 mm. Its ties are at least Ø8, spaced "
            "from 50 mm up to b_min/3, 150 mm and 6φ. Their amount follows Eq. 7.1 or 7.2, and 2/3 of it suffices "
            "where N_d ≤ 0.20 A_c f_ck.",
        ),
        [
            *ZONE,
            *_TIES,
            least_spacing(column.end_spacing),
            *confinement(ductile_share, 6),
            *spiral(
                column.end_spacing,
                column.is_circle,
                Text(
                    "Dairesel kolonlarda sürekli spiral kullanıldıysa adımı göbek çapının 1/5'ini ve 80 mm'yi aşmıyor "
                    "mu?",
                    "If circular columns have a continuous spiral, is its pitch within 1/5 of the core's diameter and "
                    "80 mm?",
                ),
            ),
        ],
        when=HIGH_FRAMES,
        readings=[*READINGS, LEG_DISTANCE],
    ),
    Rule(
        "TBDY-7.3.4.2",
        Text("Kolon orta bölgesi", "Middle zone of a column"),
        Text(
            "Etriye en az Ø8, aralığı en küçük boyutun en çok yarısı ve 200 mm, kollar arası en çok 25 etriye çapıdır.",
            "Ties are at least Ø8, at most half the least size and 200 mm apart, with legs at most 25 tie diameters "
            "apart.",
        ),
        MIDDLE,
        when=HIGH_FRAMES,
        readings=[LEG_DISTANCE],
    ),
)
