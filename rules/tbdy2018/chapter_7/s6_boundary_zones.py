"""7.6.2 and 7.6.5: the boundary zones of walls."""

from auditor.building import vertical, wall, wall_details
from auditor.building.wall_details import tie_diameter, tie_spacing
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
    ask_unless_all,
    at,
    ceiling,
    highest,
    maximum,
    minimum,
    where,
)
from tbdy2018 import wall_heights
from tbdy2018.chapter_7.base import WALLS, verticals
from tbdy2018.strengths import bar_area
from tbdy2018.wall_heights import SLENDER, is_critical, is_slender

_WITH_ZONES = Applies(any_of(is_slender, BUILDING), SLENDER.otherwise)


def _of_zone(name: str, title: Text, requirement: Expr, among: Expr = ALWAYS, equation: str | None = None) -> Check:
    return Check(name, title, requirement, equation, when=[SLENDER], among=among)


_least_length = Quantity(
    "ℓ_u,min",
    Text("Uç bölgesinin en küçük uzunluğu", "Least length of a boundary zone"),
    minimum(
        where(is_critical, maximum(0.2 * wall.length, 2 * wall.thickness), maximum(0.1 * wall.length, wall.thickness)),
        wall.length / 2,
    ),
    "mm",
    among=is_slender,
)
_zone_area = wall.boundary_length * wall.thickness
_beyond = at(wall.boundary_length, wall_details.crossing) - wall_details.crossing_overlap
_corner_area = Quantity(
    "A_u",
    Text("Köşedeki uç bölgesinin iki koldaki toplam alanı", "Area of the corner's boundary zone in both legs"),
    _zone_area + at(wall.thickness, wall_details.crossing) * maximum(_beyond, 0),
    among=wall_details.is_corner,
)
_reach = Quantity(
    Text("ℓ_gövde", "ℓ_web"),
    Text(
        "Uç bölgesinin, birleştiği koldan gövdeye uzanan boyu",
        "Reach of the boundary zone from the crossing leg into the web",
    ),
    wall.boundary_length - wall_details.overlap,
)
_AREA = Text("Birleşimdeki uç bölgesinin alanı", "Area of the boundary zone at the crossing")

_steel_ratio = Quantity(
    Text("ρ_uç", "ρ_end"),
    Text("Uç bölgesi donatısının perde brüt alanına oranı", "Bars of a boundary zone over the wall's gross area"),
    wall.boundary_steel / (wall.length * wall.thickness),
    among=is_slender,
)
_cover = vertical.materials.cover
_core_length = Quantity(
    Text("b_k,boy", "b_k,along"),
    Text("Uç bölgesi çekirdeğinin perde boyunca boyutu", "Core of the zone along the wall"),
    wall.boundary_length - _cover - tie_diameter,
    among=is_slender,
    floor=0,
)
_core_width = Quantity(
    Text("b_k,dik", "b_k,across"),
    Text("Uç bölgesi çekirdeğinin perdeye dik boyutu", "Core of the zone across the wall"),
    wall.thickness - 2 * _cover - tie_diameter,
    among=is_slender,
    floor=0,
)
_gaps = Quantity(
    "n−1",
    Text("Uç bölgesinin uzun yüzündeki donatı aralığı sayısı", "Gaps between the bars of a long face of the zone"),
    maximum(ceiling((wall_details.bar_count - 1) / 2) - wall_details.legs_along + 1, 1),
    among=is_slender,
)
_distance_along = Quantity(
    Text("a_boy", "a_along"),
    Text("Perdeye dik kollar arasındaki en büyük uzaklık", "Largest distance between the legs across the wall"),
    _core_length * ceiling(_gaps / (wall_details.legs_across - 1)) / _gaps,
    among=is_slender,
    floor=0,
)
_distance_across = Quantity(
    Text("a_dik", "a_across"),
    Text("Perdeye paralel kollar arasındaki uzaklık", "Distance between the legs along the wall"),
    _core_width / (wall_details.legs_along - 1),
    among=is_slender,
    floor=0,
)


def _confinement(name: str, title: Text, legs: Expr, core: Expr) -> Check:
    least = Constant(2) / 3 * 0.075 * tie_spacing * core * verticals.fck / vertical.materials.fyk
    provided = Quantity(
        "A_sh",
        Text("Etriye kolu ve çirozların alanı", "Area of the tie legs"),
        legs * bar_area(tie_diameter),
        "mm2",
        among=is_slender & is_critical,
    )
    return _of_zone(name, title, provided >= least, is_critical, "7.1")


RULES = (
    Rule(
        "TBDY-7.6.2.1",
        Text("Perde uç bölgeleri", "Boundary zones of a wall"),
        Text(
            "H_w/ℓ_w > 2 olan perdenin iki ucunda da uç bölgesi oluşturulur.",
            "A wall with H_w/ℓ_w > 2 has a boundary zone at each end.",
        ),
        [
            _of_zone(
                "present",
                Text("Uç bölgesi var", "Boundary zones are present"),
                (wall.boundary_length > 0) & (wall.boundary_steel > 0),
            )
        ],
        when=WALLS,
        readings=[
            Text(
                "Çok kollu perdede narinlik, her kolun kendi uzunluğuyla bulunur.",
                "In a group each leg's own length gives its slenderness.",
            )
        ],
    ),
    Rule(
        "TBDY-7.6.2.2",
        Text("Kritik perde yüksekliği", "Critical wall height"),
        Text(
            "H_cr, ℓ_w ile H_w/6'nın büyüğüdür ve 2ℓ_w'yi aşmaz. Rijit bodrumda zemin kattan başlar ve ilk bodrum "
            "katı da kapsar.",
            "H_cr is the larger of ℓ_w and H_w/6, and at most 2ℓ_w. Over a rigid basement it starts at the ground "
            "floor and takes in the first basement too.",
        ),
        when=WALLS,
        defines=[wall_heights.height, wall_heights.critical_height, is_critical],
        readings=[
            Text(
                "Bir kolun uzunluğunun %20'den, kalınlığının yarıdan fazla azaldığı kotta H_w ve H_cr yeniden başlar. "
                "Bir kısmı H_cr içinde kalan kat kritiktir. Çok kollu perdede en uzun kol esas alınır. En az üç "
                "kenarı perdeli bodrum rijit sayılır.",
                "H_w and H_cr start anew where a leg loses over 20 % of its length or over half its thickness. A "
                "storey is critical if any of it lies within H_cr. A group goes by its longest leg. A basement walled "
                "on three or four sides is rigid.",
            )
        ],
    ),
    Rule(
        "TBDY-7.6.2.3",
        Text("Uç bölgesinin uzunluğu", "Length of a boundary zone"),
        Text(
            "Uzunluk, kritik yükseklikte en az 0,2ℓ_w ve 2b_w; üstünde en az 0,1ℓ_w ve b_w'dir.",
            "A zone is at least 0.2ℓ_w and 2b_w long within the critical height, and 0.1ℓ_w and b_w above it.",
        ),
        [
            _of_zone(
                "length",
                Text("Uç bölgesinin uzunluğu", "Length of a boundary zone"),
                wall.boundary_length >= _least_length,
                wall.held_ends <= 1,
            )
        ],
        when=WALLS,
        readings=[
            Text(
                "Çok kollu perdenin serbest uçlarına da uygulanır. İki uç bölgesi birleşen kısa kol yeterli sayılır.",
                "It holds for the free ends of a group too. A short leg whose two zones meet has enough.",
            )
        ],
    ),
    Rule(
        "TBDY-7.6.2.4",
        Text("Başka bir perde içindeki uç bölgesi", "A boundary zone inside a crossing wall"),
        Text(
            "Uç bölgesi gövdeye en az perde kalınlığı ve 300 mm uzanır; alanı 7.6.2.3'tekinden az olmaz.",
            "The zone reaches into the web by at least the wall's thickness and 300 mm, and has at least the area of "
            "7.6.2.3.",
        ),
        [
            _of_zone(
                "reach",
                Text("Gövdeye uzanan boy", "Reach into the web"),
                _reach >= minimum(maximum(wall.thickness, Constant(300, "mm")), wall.length / 2 - wall_details.overlap),
            ),
            _of_zone("corner-area", _AREA, _corner_area >= _least_length * wall.thickness, wall_details.is_corner),
            Check(
                "tee-area",
                _AREA,
                _zone_area >= _least_length * wall.thickness,
                when=[SLENDER],
                among=~wall_details.is_corner,
                question=Text(
                    "Bu kolun başlığa birleştiği yerdeki uç bölgesi, başlık içindeki kısmıyla birlikte en az {area} "
                    "mi?",
                    "Where this leg meets the flange, is its boundary zone at least {area} together with the part "
                    "inside the flange?",
                ),
                values={"area": Quantity("A_u,min", _AREA, _least_length * wall.thickness, "m2")},
            ),
        ],
        when=WALLS,
        readings=[
            Text(
                "boundary_mm, kolun verilen ucundan ölçülür. Köşede iki kolun uç bölgeleri tek bölge sayılır.",
                "boundary_mm runs from the leg's end as given. At a corner the zones of both legs are one.",
            )
        ],
    ),
    Rule(
        "TBDY-7.6.5.1",
        Text("Uç bölgesinde düşey donatı", "Vertical bars of a boundary zone"),
        Text(
            "Her uç bölgesinin donatısı, perde alanının kritik yükseklikte en az 0,002'si, üstünde 0,001'i ve en az "
            "4Ø14'tür; bölge alanının 0,03'ünü (ekte 0,06) aşmaz. Geçiş üç kata yayılır.",
            "Each zone has at least 0.002 of the wall's area in bars within the critical height, 0.001 above it, and "
            "4Ø14; and at most 0.03 of its own area (0.06 at laps). The change is spread over three storeys.",
        ),
        [
            _of_zone(
                "least-steel",
                Text("En az donatı oranı", "Least ratio of bars"),
                _steel_ratio >= where(is_critical, 0.002, 0.001),
            ),
            _of_zone(
                "least-area",
                Text("En az 4Ø14 alanı", "At least the area of 4Ø14"),
                wall.boundary_steel >= 4 * bar_area(Constant(14, "mm")),
            ),
            _of_zone("bar-count", Text("En az dört çubuk", "At least four bars"), wall_details.bar_count >= 4),
            _of_zone(
                "most-steel",
                Text("En çok donatı oranı", "Greatest ratio of bars"),
                wall.boundary_steel <= 0.03 * _zone_area,
            ),
            ask_unless_all(
                wall.boundary_steel + at(wall.boundary_steel, wall.leg_below, 0) <= 0.06 * _zone_area,
                ask(
                    "lap-ratio",
                    Text("Ek kesitinde donatı oranı", "Ratio of bars at a lap"),
                    Text(
                        "Bazı uç bölgelerinde alttan gelen çubuklarla birlikte oran 0,06'yı aşıyor. Ekler, 0,06 "
                        "aşılmayacak biçimde düzenlenmiş mi?",
                        "In some boundary zones the bars from below would bring the ratio over 0.06. Are the laps "
                        "laid out so as to stay within it?",
                    ),
                    when=[_WITH_ZONES],
                ),
                among=is_slender,
            ),
            ask_unless_all(
                (wall.boundary_steel >= at(wall.boundary_steel, wall.leg_below, 0))
                & (wall.boundary_length >= at(wall.boundary_length, wall.leg_below, 0)),
                ask(
                    "transition",
                    Text("Kritik yükseklikten geçiş", "Change above the critical height"),
                    Text(
                        "Perde açılımlarında uç bölgesinin boyu ve donatısı, kritik yüksekliğin üstünde üç kat "
                        "boyunca kademeli olarak mı azalıyor?",
                        "On the wall elevations, do the length and bars of the boundary zones step down gradually "
                        "over three storeys above the critical height?",
                    ),
                    when=[_WITH_ZONES],
                ),
                among=is_slender,
            ),
        ],
        when=WALLS,
        readings=[
            Text(
                "Çok kollu perdede oran, her kolun kendi alanına göre alınır.",
                "In a group the ratio is taken on each leg's own area.",
            )
        ],
    ),
    Rule(
        "TBDY-7.6.5.2",
        Text("Uç bölgesinde enine donatı", "Ties of a boundary zone"),
        Text(
            "Etriye en az Ø8, kollar arası en çok 25 etriye çapıdır. Kritik yükseklikte Denk. 7.1'in ikinci koşulunun "
            "2/3'ü konur; aralık 50 mm ile 150 mm, 6φ ve b_w/3 arasındadır. Üstünde aralık en çok b_w ve 200 mm'dir.",
            "Ties are at least Ø8, with legs at most 25 tie diameters apart. The critical height has 2/3 of the "
            "second condition of Eq. 7.1, spaced from 50 mm up to 150 mm, 6φ and b_w/3. Above it they are at most b_w "
            "and 200 mm apart.",
        ),
        [
            _of_zone("tie-diameter", Text("Etriye çapı", "Tie diameter"), tie_diameter >= Constant(8, "mm")),
            _of_zone(
                "leg-distance-along",
                Text("Perde boyunca kollar arası uzaklık", "Distance between legs along the wall"),
                _distance_along <= 25 * tie_diameter,
            ),
            _of_zone(
                "leg-distance-across",
                Text("Perde kalınlığınca kollar arası uzaklık", "Distance between legs across the wall"),
                _distance_across <= 25 * tie_diameter,
            ),
            _confinement(
                "legs-across",
                Text("Perdeye dik sargı donatısı", "Confining legs across the wall"),
                wall_details.legs_across,
                _core_length,
            ),
            _confinement(
                "legs-along",
                Text("Perdeye paralel sargı donatısı", "Confining legs along the wall"),
                wall_details.legs_along,
                _core_width,
            ),
            _of_zone(
                "tie-spacing",
                Text("Etriye aralığı", "Tie spacing"),
                tie_spacing
                <= where(
                    is_critical,
                    minimum(Constant(150, "mm"), 6 * wall_details.smallest_bar, wall.thickness / 3),
                    minimum(wall.thickness, Constant(200, "mm")),
                ),
            ),
            _of_zone(
                "least-spacing",
                Text("En küçük etriye aralığı", "Least tie spacing"),
                wall_details.closest_tie_spacing >= Constant(50, "mm"),
                is_critical,
            ),
            ask(
                "into-foundation",
                Text("Etriyelerin temel içinde sürmesi", "Ties go on into the foundation"),
                Text(
                    "Uç bölgesi etriyeleri temel içinde en az 300 mm ve perde kalınlığı kadar (en kalın perdede "
                    "{depth}) devam ediyor mu?",
                    "Do the ties of the boundary zones go on into the foundation for at least 300 mm and the wall's "
                    "thickness ({depth} for the thickest)?",
                ),
                when=[_WITH_ZONES],
                depth=maximum(highest(wall.thickness, BUILDING), Constant(300, "mm")),
            ),
        ],
        when=WALLS,
        readings=[
            Text(
                "Çekirdek boyunda beton örtüsü yalnızca perdenin ucunda düşülür. Kollar, uzun yüzlerde eşit aralıklı "
                "dizilmiş çubukları tutar. İki aralık verilmişse büyüğü denetlenir.",
                "Along the wall the core loses cover at the wall's end only. The legs hold evenly spaced bars of the "
                "long faces. Of two spacings the larger is checked.",
            )
        ],
    ),
)
