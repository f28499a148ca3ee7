"""7.5: joints of columns and beams. 7.9 takes the checks of their ties."""

from math import pi

from auditor.building import beam, beam_end, column, forces, joint
from auditor.building.wall import SENSE
from auditor.engine import (
    DIRECTION,
    Check,
    Constant,
    Described,
    Either,
    Expr,
    Factor,
    Quantity,
    Rule,
    Text,
    across,
    any_of,
    ask,
    at,
    by,
    fact,
    given_or_asked,
    has,
    in_all,
    in_any,
    is_given,
    lowest,
    maximum,
    minimum,
    pick,
    sqrt,
    total,
    where,
)
from tbdy2018.chapter_7 import base, design_forces, s3_confinement, s3_shear
from tbdy2018.chapter_7.base import HAS_SIDES, HIGH_FRAMES, is_in_joint, verticals
from tbdy2018.chapter_7.s3_strong_columns import is_joint
from tbdy2018.strengths import bar_area

_face = Quantity(
    "b",
    Text("Kirişin saplandığı kolon yüzünün genişliği", "Width of the column's face that the beam meets"),
    Described("columns.bx_mm / by_mm / diameter_mm", at(across(column.side), beam_end.column)),
    among=has(beam_end.column) & beam.is_along,
)
_confines = beam.is_along & ~base.is_off_the_joint & base.sags & (beam.width >= 0.75 * _face)
_is_confined = fact(
    Text("kuşatılmış birleşim", "confined joint"), in_all(in_all(any_of(_confines, beam_end.column), SENSE), DIRECTION)
)

# Gravity keeps a cantilever's top bars in tension, and nothing pulls its bottom bars.
_pulls = fact(
    Text("birleşimi çeken kiriş", "a beam that pulls on the joint"),
    is_in_joint | (beam.is_along & ~base.is_off_the_joint & ~base.sags),
)
_pull = beam.materials.fyk * where(base.sags, beam_end.bottom_steel, beam_end.top_steel)
_tension = Quantity(
    "f_yk(A_s1 + A_s2)",
    Text(
        "Bir yandaki üst ve öbür yandaki alt donatının akma kuvveti",
        "Yield force of the top bars of one side and the bottom bars of the other",
    ),
    total(_pull, beam_end.column, _pulls),
    among=is_joint,
)
_signed_shear = forces.shear.signed_quake()
_relief = Quantity(
    "V_E",
    Text(
        "Kolonda o doğrultudaki depremden oluşan en küçük kesme kuvveti",
        "Least shear of the column under that earthquake",
    ),
    where(
        forces.shear.has_cases & ~base.is_simplified,
        minimum(*(abs(pick(_signed_shear, SENSE, key)) for key in SENSE.keys)),
        design_forces.column_quake_shear,
    ),
)
_column_shear = Quantity(
    Text("V_kol", "V_col"),
    Text(
        "Birleşimin altındaki ve üstündeki kolon kesme kuvvetlerinin küçüğü",
        "Smaller of the column shears below and above the joint",
    ),
    minimum(_relief, base.of_column_above(_relief)),
    among=is_joint,
)
_shear = Quantity(
    "V_e",
    Text("Birleşimdeki kesme kuvveti", "Shear of the joint"),
    1.25 * _tension - _column_shear,
    equation="7.11",
    among=is_joint,
)

_side = where(column.is_circle, pi * column.side / 4, column.side)
_depth = Quantity(
    "h_j",
    Text("Birleşimin deprem doğrultusundaki boyutu", "Size of the joint along the earthquake"),
    _side,
    among=is_joint & base.has_sides,
)


def _effective_width(face: Expr, side: Expr) -> Expr:
    covers = fact(
        Text(
            "kiriş kolonla aynı genişlikte veya iki yanından taşıyor", "the beam is as wide as the column or covers it"
        ),
        beam.width.equals(face) | (beam.width >= face + 2 * joint.offset),
    )
    return where(covers, face, minimum(maximum(face - 2 * joint.offset, 0), beam.width + side))


_width_for_beam = Quantity(
    Text("b_j,kiriş", "b_j,beam"),
    Text("Bu kirişe göre etkili birleşim genişliği", "Effective width of the joint for this beam"),
    _effective_width(_face, at(column.side, beam_end.column)),
    among=has(beam_end.column) & is_in_joint,
)
_width = Quantity(
    "b_j",
    Text("Birleşimin etkili genişliği", "Effective width of the joint"),
    lowest(_width_for_beam, beam_end.column, is_in_joint),
    "mm",
    among=is_joint & base.has_sides,
)

_LEVEL = Factor(
    "level",
    ("below", "above"),
    (Text("döşemenin altında", "below the floor"), Text("döşemenin üstünde", "above the floor")),
    "location",
)
_is_off = fact(
    Text("ara kottaki birleşimin kirişi", "a beam of the joint between floors"),
    beam.is_along & base.is_off_the_joint & by(_LEVEL, ~base.is_raised, base.is_raised),
)
_has_off_joint = any_of(_is_off, beam_end.column) & base.has_sides
_off_shear = Quantity(
    "V_e",
    Text("Ara kottaki birleşimde kesme kuvveti", "Shear of the joint between floors"),
    1.25 * total(_pull, beam_end.column, _is_off & ~(beam.is_cantilever & base.sags)),
    among=_has_off_joint,
)


def _of_own_storey(value: Expr) -> Expr:
    """A raised beam meets the column above."""
    return by(_LEVEL, value, where(has(column.above), at(value, column.above, 0), value))


_off_face = at(_of_own_storey(across(column.side)), beam_end.column)
_off_width = Quantity(
    "b_j",
    Text("Ara kottaki birleşimin etkili genişliği", "Effective width of the joint between floors"),
    lowest(_effective_width(_off_face, at(_of_own_storey(column.side), beam_end.column)), beam_end.column, _is_off),
    "mm",
    among=_has_off_joint,
)
_off_strength = Quantity(
    "V_max",
    Text("Kuşatılmamış birleşimin kesme sınırı", "Limit of shear of an unconfined joint"),
    _off_width * _of_own_storey(_side) * sqrt(_of_own_storey(verticals.fck), "MPa"),
    "kN",
    among=_has_off_joint,
)

_has_joint = in_any(is_joint, DIRECTION)
_share = where(_is_confined, 0.40, 0.60)
_TIES = Text("Birleşim bölgesinde enine donatı", "Ties in the joint")


_tie_area = Quantity(
    "A_sh",
    Text("Birleşimde o doğrultudaki etriye kollarının alanı", "Area of the joint's tie legs along the direction"),
    column.legs * bar_area(column.joint_tie_diameter),
    "mm2",
    among=column.is_rectangle & is_given(column.joint_tie_diameter),
)
_leg_area = Quantity(
    "A_sw",
    Text("Birleşimde kesmeye çalışan etriye kollarının alanı", "Area of the joint's tie legs that resist shear"),
    where(column.is_circle, 2, column.legs) * bar_area(column.joint_tie_diameter),
    "mm2",
    among=base.has_sides & is_given(column.joint_tie_diameter),
)


def ties(share_of_column: Expr, shear_demand: Expr) -> list[Check]:
    diameter, spacing = column.joint_tie_diameter, column.joint_tie_spacing
    return given_or_asked(
        is_given(diameter) & base.has_sides,
        [
            Check("tie-diameter", Text("Etriye çapı", "Tie diameter"), diameter >= Constant(8, "mm")),
            Check(
                "tie-spacing",
                Text("Etriye aralığı", "Tie spacing"),
                spacing <= where(_is_confined, Constant(150, "mm"), Constant(100, "mm")),
            ),
            *s3_confinement.amounts(_share * share_of_column, _tie_area, diameter, spacing),
            Check(
                "share-of-shear-ties",
                Text(
                    "Kolonun kesme donatısından birleşime düşen pay", "The joint's share of the column's ties for shear"
                ),
                _leg_area >= _share * spacing * shear_demand,
            ),
        ],
        ask(
            "ties-on-drawings",
            _TIES,
            Text(
                "Birleşimlerde en az Ø8 etriye; kuşatılmışlarda en çok 150 mm aralıkla sarılma bölgesinin %40'ı, "
                "öbürlerinde en çok 100 mm aralıkla %60'ı kadar konulmuş mu?",
                "Do the joints have ties of at least Ø8: 40 % of those of the confined zone at 150 mm or less where "
                "confined, and else 60 % at 100 mm or less?",
            ),
        ),
        among=_has_joint,
    )


TIE_READING = Text(
    "Sarılma bölgesi için hesaplanan donatı, sargının ve kesmenin gerektirdiğinin büyüğüdür. Birleşim etriyesinin kol "
    "sayısı, alttaki kolonunkiyle aynı kabul edilir. Çokgen kolonların birleşimleri sorulur.",
    "The ties computed for the confined zone are the more of what confinement and shear need. The joint's ties are "
    "taken to have as many legs as those of the column below. Polygonal columns are asked about.",
)

RULES = (
    Rule(
        "TBDY-7.5.1",
        Text("Kuşatılmış ve kuşatılmamış birleşimler", "Confined and unconfined joints"),
        Text(
            "Dört yüzüne de, o yüzün en az 3/4'ü genişlikte kiriş saplanan birleşim kuşatılmıştır.",
            "A joint is confined where each of its four faces is met by a beam at least 3/4 as wide as that face.",
        ),
        when=[base.DESIGNED],
        defines=[_is_confined],
    ),
    Rule(
        "TBDY-7.5.2.1",
        Text("Birleşimdeki kesme kuvveti", "Shear of a joint"),
        Text(
            "Kesme kuvveti, kiriş donatısının 1,25 f_yk gerilmesindeki kuvvetinden kolon kesmesi düşülerek bulunur.",
            "The shear is the force of the beams' bars at 1.25 f_yk, less the column's shear.",
        ),
        when=HIGH_FRAMES,
        defines=[_shear],
        readings=[
            Text(
                "İki yön de denenir. V_kol yalnız o doğrultudaki depremden oluşur (dışmerkezliklerin küçüğü); üstte "
                "kolon yoksa sıfırdır. Öbür yanda süren konsolun üst donatısı sayılır, alt donatısı sayılmaz.",
                "Both senses are tried. V_col is from the earthquake of that direction alone (the lesser of its "
                "eccentricities), and zero with no column above. Of a cantilever on the other side the top bars count, "
                "and the bottom bars do not.",
            )
        ],
    ),
    Rule(
        "TBDY-7.5.2.2",
        Text("Birleşimin kesme güvenliği", "Shear strength of a joint"),
        Text(
            "Kesme kuvveti kuşatılmış birleşimde 1,7 b_j h √f_ck, öbürlerinde 1,0 b_j h √f_ck değerini aşmaz.",
            "The shear is at most 1.7 b_j h √f_ck in a confined joint and 1.0 b_j h √f_ck in any other.",
        ),
        [
            Check(
                "joint-shear",
                Text("Birleşimde kesme kuvveti", "Shear of the joint"),
                _shear <= where(_is_confined, 1.7, 1.0) * _width * _depth * sqrt(verticals.fck, "MPa"),
                Either(_is_confined, "7.12", "7.13"),
                when=[HAS_SIDES],
                among=is_joint,
            ),
            Check(
                "between-floors",
                Text("Ara kottaki birleşimde kesme kuvveti", "Shear of a joint between floors"),
                _off_shear <= _off_strength,
                "7.13",
                among=_has_off_joint,
                question=Text(
                    "Ara kottaki birleşimin kesme kuvveti, kolon kesmesi düşülmeden {shear}; kuşatılmamış birleşim "
                    "sınırı {limit}. Hesap raporu bu birleşimin yeterli olduğunu gösteriyor mu?",
                    "Without relief from the column's shear, the joint between floors has a shear of {shear}, against "
                    "{limit} for an unconfined joint. Does the calculation report show it to be adequate?",
                ),
                values={"shear": _off_shear, "limit": _off_strength},
            ),
            base.polygon_question(
                Text("Çokgen kolonların birleşimleri", "Joints of polygonal columns"),
                Text(
                    "Hesap raporunda çokgen kolonların birleşimleri için Denk. 7.12 veya 7.13 gösterilmiş mi?",
                    "Does the calculation report show Eq. 7.12 or 7.13 for the joints of the polygonal columns?",
                ),
            ),
        ],
        when=HIGH_FRAMES,
        readings=[
            Text(
                "Birleşim, altındaki kolonun adını, kesitini ve betonunu taşır. b_j, iki kirişin verdiğinin "
                "küçüğüdür. Dairesel kolonda h, b h kesit alanını verecek biçimde alınır.",
                "A joint has the name, section and concrete of the column below it. b_j is the smaller of what its "
                "two beams give. For a circle, h is such that b h is its area.",
            ),
            Text(
                "Kat kotunun en az 1 m altındaki veya üstündeki kirişler ayrı bir birleşim oluşturur. Orada kolon "
                "kesmesi bilinmediğinden düşülmez ve sınırın aşılması sorulur.",
                "Beams 1 m or more below or above the floor make a joint of their own. The column's shear there is "
                "not known, so it is not deducted, and an excess is a question.",
            ),
        ],
    ),
    Rule(
        "TBDY-7.5.2.3",
        _TIES,
        Text(
            "Kolon sarılma bölgesi için hesaplanan donatının kuşatılmış birleşimde %40'ı (en çok 150 mm aralıkla), "
            "öbürlerinde %60'ı (en çok 100 mm aralıkla) sürer.",
            "Of the ties computed for the column's confined zone, 40 % go through a confined joint (at most 150 mm "
            "apart) and 60 % through any other (at most 100 mm apart).",
        ),
        ties(s3_confinement.ductile_share, s3_shear.ductile_demand),
        when=HIGH_FRAMES,
        readings=[TIE_READING],
    ),
)
