"""7.11.7 to 7.11.13: punching of flat slabs and rafts in the earthquake."""

from math import pi

from auditor.building import flat_slab, forces, foundation, site, slab, vertical
from auditor.building.wall import SENSE
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Expr,
    Quantity,
    Rule,
    Text,
    across,
    any_of,
    at,
    between,
    envelope,
    lowest,
    maximum,
    minimum,
    pick,
    root,
    total,
    where,
)
from tbdy2018 import chapter_4
from tbdy2018 import punching_perimeter as perimeter
from tbdy2018.chapter_4 import GENERAL, overstrength
from tbdy2018.chapter_7.base import DESIGNED, has_sides, question_rule
from tbdy2018.strengths import Strengths, of_building


def weakest(of_building: Expr, of_member: Expr, materials: site.Materials = slab.materials) -> Expr:
    return where(materials.any_own, minimum(of_building, lowest(of_member, BUILDING)), of_building)


of_slabs, _of_footings = Strengths(slab.materials), Strengths(foundation.materials)
least_fctd = weakest(of_building.fctd, of_slabs.fctd)
has_flat_slabs = any_of(slab.kind.one_of("flat"), BUILDING)
FLAT = Applies(has_flat_slabs, Text("Kirişsiz döşeme yok.", "There is no flat slab."))
_is_raft = foundation.kind.one_of("raft")
_has_raft = site.foundation.one_of("raft", "piled")
_PUNCHING = Applies(
    has_flat_slabs | _has_raft | any_of(_is_raft, BUILDING),
    Text("Kirişsiz döşeme veya radye temel yok.", "There is neither a flat slab nor a raft."),
)
_NOT_ALL_CALCULATED = Applies(
    ~GENERAL.condition
    | (
        _has_raft
        & (
            ~any_of(_is_raft, BUILDING)
            | any_of(vertical.footing.one_of("foundation") & ~foundation.is_on_foundation, BUILDING)
        )
    )
    | any_of(~has_sides, BUILDING)
    | any_of(~vertical.is_column, BUILDING),
    Text("Bütün kolonlar için 7.11.8'de hesaplandı.", "7.11.8 calculates it for every column."),
)
_WITH_STEEL = Applies(
    any_of(site.declares(flat_slab.punching_steel, "yes"), BUILDING),
    Text(
        "Zımbalama donatısı beyan edilmemiş; gerekiyorsa 7.11.7 ve 7.11.8'de sorulur.",
        "No punching steel is declared; 7.11.7 and 7.11.8 ask if it is needed.",
    ),
)


def _stress(ring: perimeter.Perimeter, among: Expr, force: Expr, moment: Expr) -> Quantity:
    by_bending = Quantity(
        "γ_f",
        Text("Momentin eğilmeyle aktarılan kısmı", "Share of the moment that bending passes on"),
        where(ring.is_circle, 0.60, 1 / (1 + 2 * root(ring.side / across(ring.side)) / 3)),
        among=among,
    )
    # A circle has 3π/16 of the modulus of the square round it, and an opening takes its share of what is left.
    modulus = Quantity(
        "W/d",
        Text("Çevrenin mukavemet momenti", "Section modulus of the perimeter"),
        where(ring.is_circle, 3 * pi / 16, 1)
        * ring.inertia
        / maximum(ring.centroid, ring.side - ring.centroid)
        * ring.effective
        / (ring.rounding * ring.length),
        among=among,
        floor=0,
    )
    return Quantity(
        "τ_pd",
        Text("Zımbalama çevresindeki en büyük kayma gerilmesi", "Greatest shear stress on the punching perimeter"),
        (
            Quantity("V_pd", Text("D ile zımbalama kuvveti", "Punching force, with D"), maximum(force, 0), among=among)
            / ring.effective
            + (1 - by_bending)
            * Quantity(
                "M_d",
                Text("D ile kolona aktarılan moment", "Moment passed to the column, with D"),
                moment,
                among=among,
                floor=0,
            )
            / modulus
        )
        / ring.depth,
        "MPa",
        among=among,
    )


def _stress_check(name: str, title: Text, stress: Expr, strength: Expr, among: Expr) -> Check:
    return Check(
        name,
        title,
        stress <= strength,
        "7.27",
        among=among,
        question=Text(
            "D ile büyütülmüş depremde zımbalama gerilmesi {stress}, sınır {strength}. Sonlu eleman çözümü (7.11.7) "
            "sınırın sağlandığını gösteriyor mu, ya da 7.11.10–7.11.13'e uygun zımbalama donatısı var mı?",
            "With D times the earthquake the punching stress is {stress}, and the limit {strength}. Do finite elements "
            "(7.11.7) show it within the limit, or is there punching steel to 7.11.10–7.11.13?",
        ),
        values={"stress": stress, "strength": Quantity("f_ctd", of_slabs.fctd.name, strength, "MPa", among=among)},
    )


_axial = chapter_4.axial.greatest(overstrength * chapter_4.axial.horizontal)
_has_cases = forces.axial.has_cases
_swing = where(_has_cases, chapter_4.axial.horizontal, (forces.axial.ready_high - forces.axial.ready_low) / 2)
# Ready combinations hold the earthquake once, and only bound what D adds.
_unmagnified = where(_has_cases, 0, (overstrength - 1) * _swing)


def _less_above(force: Expr) -> Expr:
    return force - at(force, vertical.above, 0)


_step = envelope(abs(_less_above(forces.axial.signed_quake())), SENSE)
_step_x, _step_y = (pick(_step, DIRECTION, axis) for axis in "xy")
_quake_from_slab = Quantity(
    "ΔN(E_H)",
    Text("Yatay depremde döşemeden kolona geçen kuvvet", "Force from the slab under the horizontal earthquake"),
    maximum(_step_x + 0.3 * _step_y, 0.3 * _step_x + _step_y),
    among=perimeter.is_head & _has_cases & at(_has_cases, vertical.above, True),
)
_from_slab = where(
    _has_cases & at(_has_cases, vertical.above, True),
    maximum(_less_above(chapter_4.axial.rest_high) + overstrength * _quake_from_slab, _less_above(_axial)),
    _less_above(_axial)
    + between(0, _unmagnified + 2 * overstrength * at(_swing, vertical.above, 0), forces.axial.needs_cases),
)
_on_raft = where(_has_cases, _axial, _axial + between(0, _unmagnified, forces.axial.needs_cases))
_at_foot = chapter_4.bottom_moment.size(overstrength)
_in_slab = _stress(
    perimeter.in_flat_slab,
    perimeter.is_head,
    _from_slab - perimeter.thinnest(slab.g) * perimeter.in_flat_slab.area,
    chapter_4.top_moment.size(overstrength) + at(_at_foot, vertical.above, 0),
)
_is_on_raft = perimeter.is_seated & _is_raft
_weight = total(
    foundation.seated_share * at(maximum(0.9 * forces.axial.dead, 0), foundation.seated), foundation.FOOTING
)
_reaction = Quantity(
    "q_0",
    Text("0,9G altında ortalama zemin tepkisi", "Mean soil reaction under 0.9G"),
    where(
        site.foundation.one_of("piled"),
        0,
        at(total(_weight, foundation.plate), foundation.plate) / foundation.plate_area,
    ),
    among=_is_raft,
)
_in_raft = _stress(
    perimeter.in_footing,
    _is_on_raft,
    at(_on_raft, foundation.seated) - _reaction * perimeter.in_footing.area,
    at(_at_foot, foundation.seated),
)

RULES = (
    question_rule(
        "7.11.7",
        "punching",
        Text("Zımbalama", "Punching"),
        Text(
            "Kirişsiz döşeme ve radyede, düşey yük ve D ile büyütülmüş depremden yüzden d/2 uzakta oluşan kayma "
            "gerilmesi f_ctd'yi aşmaz (Denk. 7.27).",
            "In flat slabs and flat rafts, the shear stress d/2 from a face under gravity and D times the earthquake "
            "is at most f_ctd (Eq. 7.27).",
        ),
        Text(
            "Kirişsiz döşeme ve radyede, 7.11.8'de hesaplanmayan yerlerde (perde uçları, çokgen kolonlar) zımbalama "
            "gerilmesi D ile en çok {stress} mı; değilse 7.11.10–7.11.13'e uygun zımbalama donatısı var mı?",
            "In flat slabs and rafts, wherever 7.11.8 does not calculate it (wall ends, polygonal columns), is the "
            "punching stress with D at most {stress}, or else is there punching steel to 7.11.10–7.11.13?",
        ),
        [_PUNCHING, _NOT_ALL_CALCULATED],
        stress=weakest(least_fctd, _of_footings.fctd, foundation.materials),
    ),
    Rule(
        "TBDY-7.11.8",
        Text("Kolona aktarılan momentin zımbalamaya etkisi", "Punching from the moment passed to a column"),
        Text(
            "Kolona aktarılan momentin γ_f kadarı eğilmeyle, kalanı doğrusal değişen kayma gerilmesiyle taşınır.",
            "γ_f of the moment passed to a column goes by bending, and the rest by shear that varies linearly.",
        ),
        [
            _stress_check(
                "slab",
                Text("Kirişsiz döşemede zımbalama gerilmesi", "Punching stress in a flat slab"),
                _in_slab,
                perimeter.of_head("f_ctd", of_slabs.fctd.name, perimeter.thinnest(of_slabs.fctd)),
                perimeter.is_head,
            ),
            _stress_check(
                "raft",
                Text("Radyede zımbalama gerilmesi", "Punching stress in a raft"),
                _in_raft,
                _of_footings.fctd,
                _is_on_raft,
            ),
        ],
        when=[DESIGNED, GENERAL, _PUNCHING],
        readings=[
            Text(
                "Her doğrultuda en büyük kuvvet ve moment birlikte alınır. Radyeye de aynı yöntem uygulanır; çevre "
                "içindeki tepki 0,9G'nin ortalamasıdır. Çevre, TS 500 8.3.1'deki gibidir. 7.11.7'nin sonlu eleman "
                "çözümü başka sonuç verebileceğinden aşılan sınır sorulur.",
                "In each direction the greatest force and moment are taken together. A raft is treated alike, with "
                "the mean reaction of 0.9G within the perimeter. The perimeter is that of TS 500 8.3.1. The finite "
                "elements of 7.11.7 may give another result, so a stress beyond the limit is a question.",
            ),
            Text(
                "Döşemeden geçen kuvvet, alt ve üst kolonun eksenel kuvvetlerinin farkıdır; depremin payı elverişsiz "
                "yönüyle eklenir. İşaretsiz yüklemelerde (RSX, RSY) iki kuvvet aynı işaretli sayılır.",
                "The slab passes on the difference of the axial forces below and above it, with the earthquake's part "
                "in its worse sense. Unsigned cases (RSX, RSY) are taken to give both columns the same sign.",
            ),
        ],
    ),
    Rule(
        "TBDY-7.11.9",
        Text("γ_f katsayısı", "The factor γ_f"),
        Text(
            "Dikdörtgen çevrede γ_f = 1/(1 + (2/3) √(b_1/b_2)) (Denk. 7.28), dairesel kolonda 0,60'tır.",
            "γ_f is 1/(1 + (2/3) √(b_1/b_2)) for a rectangular perimeter (Eq. 7.28), and 0.60 for a circular column.",
        ),
        readings=[
            Text(
                "Denklemdeki karekök, eldeki metinden doğrulanamamıştır.",
                "The root in the equation could not be confirmed from the text at hand.",
            )
        ],
    ),
    question_rule(
        "7.11.10",
        "punching-steel",
        Text("Zımbalama donatısının kullanımı", "Use of punching steel"),
        Text(
            "Donatı ancak en az 250 mm kalınlıktaki plakta sayılır ve katkısı en az f_ctd olur.",
            "Punching steel counts only in a slab of at least 250 mm, and contributes at least f_ctd.",
        ),
        Text(
            "Zımbalama donatısı varsa plak en az 250 mm kalınlıkta ve donatının katkısı en az o plağın f_ctd değeri "
            "(en zayıf betonda {stress}) kadar mı?",
            "Where there is punching steel, is the slab at least 250 mm thick, and does the steel contribute at least "
            "that slab's f_ctd ({stress} for the weakest concrete)?",
        ),
        [_WITH_STEEL],
        stress=least_fctd,
    ),
    question_rule(
        "7.11.11",
        "spread-steel",
        Text("Düzgün yayılı zımbalama donatısı", "Evenly spread punching steel"),
        Text(
            "Dayanım çirozla 0,5 f_ctd + ρ f_yd ≤ 1,5 f_ctd, kayma kamasıyla 0,75 f_ctd + ρ f_yd ≤ 1,75 f_ctd'dir "
            "(Denk. 7.29).",
            "The resistance is 0.5 f_ctd + ρ f_yd ≤ 1.5 f_ctd with crossties, and 0.75 f_ctd + ρ f_yd ≤ 1.75 f_ctd "
            "with studs (Eq. 7.29).",
        ),
        Text(
            "Yayılı zımbalama donatısı varsa Denk. 7.29'u sağlıyor mu; metrekarede en az 4 adet, ilki yüzden en çok "
            "d/4 uzakta ve aralığı en çok d/2 mi?",
            "Does any evenly spread punching steel meet Eq. 7.29, with at least 4 in a square metre, the first within "
            "d/4 of the face and the others at most d/2 apart?",
        ),
        [_WITH_STEEL],
    ),
    question_rule(
        "7.11.12",
        "strips",
        Text("Şerit halinde zımbalama donatısı", "Punching steel in strips"),
        Text(
            "Etriye şeritleri veya kama rayları iki doğrultuda konur; dayanım Denk. 7.30'dan bulunur.",
            "Strips of stirrups or rails of studs run in two directions, and resist by Eq. 7.30.",
        ),
        Text(
            "Etriye şeridi veya kama rayı varsa birbirine dik iki doğrultuda uzanıyor ve Denk. 7.30'u sağlıyor mu; "
            "etriyeler kapalı, ilki yüzden en çok d/4 uzakta, aralıkları yüze dik en çok d/2 ve yüze paralel en çok "
            "2d mi?",
            "Do any strips of closed stirrups or rails of studs run in two perpendicular directions and meet Eq. 7.30, "
            "starting within d/4 of the face, at most d/2 apart away from it and 2d along it?",
        ),
        [_WITH_STEEL],
    ),
    question_rule(
        "7.11.13",
        "extent",
        Text("Zımbalama donatısının uzanımı", "Extent of punching steel"),
        Text(
            "Donatı, plak kalınlığının en az 4 katı ve gerilme f_ctd/2'ye düşene kadar sürer.",
            "The steel runs for at least 4 slab thicknesses, and until the stress falls to f_ctd/2.",
        ),
        Text(
            "Zımbalama donatısı varsa yüzden en az 4 plak kalınlığı kadar ve d/2 ötesindeki gerilme {stress} değerine "
            "düşene kadar sürüyor mu?",
            "Does any punching steel run for at least 4 slab thicknesses from the face, and until the stress d/2 "
            "beyond it is down to {stress}?",
        ),
        [_WITH_STEEL],
        stress=least_fctd / 2,
    ),
)
