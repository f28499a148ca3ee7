"""7.6.5: bars and ties of the boundary zones of walls."""

from auditor.building import vertical, wall, wall_bars, wall_details
from auditor.building.wall_details import crossing, length, tie_diameter, tie_spacing
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    accumulated,
    any_of,
    ask,
    ask_unless_all,
    at,
    ceiling,
    first_of,
    highest,
    is_given,
    lowest,
    maximum,
    minimum,
    total,
    where,
)
from tbdy2018.chapter_7.base import WALLS, verticals
from tbdy2018.chapter_7.s6_boundary_zones import is_in_short_flange, joint_area, least_length, of_zone, zone_area
from tbdy2018.chapter_7.s6_web import least_web_ratio, longest_web, zone_count
from tbdy2018.strengths import bar_area
from tbdy2018.wall_heights import SLENDER, is_critical, is_slender

_WITH_ZONES = Applies(any_of(is_slender, BUILDING), SLENDER.otherwise)

_flange_steel = where(is_in_short_flange & ~wall_details.is_corner, 2 * at(wall.boundary_steel, crossing), 0)
_zone_steel = where(
    wall_details.has_free_end, wall.boundary_steel, wall.boundary_steel + lowest(_flange_steel, wall.LEG)
)
_host_area = where(
    wall_details.has_free_end, zone_area, lowest(where(wall_details.is_corner, joint_area, zone_area), wall.LEG)
)
_steel_ratio = Quantity(
    Text("ρ_uç", "ρ_end"),
    Text("Uç bölgesi donatısının perde brüt alanına oranı", "Bars of a boundary zone over the wall's gross area"),
    _zone_steel / (length * wall.thickness),
    among=is_slender,
)
_least_ratio = where(is_critical, 0.002, 0.001)
_least_area = 4 * bar_area(Constant(14, "mm"))
_least_total = Quantity(
    "A_st,min",
    Text("Uç bölgeleri ile gövdenin gerektirdiği düşey donatı", "Vertical bars that the zones and the web need"),
    total(
        zone_count * maximum(_least_ratio * length * wall.thickness, _least_area)
        + least_web_ratio * longest_web * wall.thickness,
        wall.WALL,
    ),
    "mm2",
    among=wall_bars.has_only_total,
)
_cover = vertical.materials.cover
# The assumed or least length says how many legs to look for. Legs that are given need the true one.
_confined_length = first_of(
    (is_given(wall_details.legs_across), wall.boundary_length),
    (wall_bars.has_zone_length, wall_bars.zone_length),
    otherwise=least_length,
)
_core_length = Quantity(
    Text("b_k,boy", "b_k,along"),
    Text("Uç bölgesi çekirdeğinin perde boyunca boyutu", "Core of the zone along the wall"),
    _confined_length - _cover - tie_diameter,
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


def _below(value: Quantity) -> Expr:
    """A squat wall needs no zones, so its empty cells mean that it has none."""
    return at(where(is_slender | is_given(value), value, 0), wall.leg_below, 0)


def _is_gradual(value: Quantity) -> Expr:
    """The first storey above the critical height takes at most a third of the change, and the next half the rest."""
    drop = where(is_slender & ~is_critical, maximum(_below(value) - value, 0), 0)
    is_first = at(is_critical, wall.leg_below, False)
    storeys_left = first_of((is_first, 3), (at(is_first, wall.leg_below, False), 2), otherwise=1)
    return storeys_left * drop <= accumulated(drop, wall.leg_below)


def _confinement(name: str, title: Text, legs: Expr, core: Expr) -> Check:
    least = Constant(2) / 3 * 0.075 * tie_spacing * core * verticals.fck / vertical.materials.fyk
    provided = Quantity(
        "A_sh",
        Text("Etriye kolu ve çirozların alanı", "Area of the tie legs"),
        legs * bar_area(tie_diameter),
        "mm2",
        among=is_slender & is_critical,
    )
    return of_zone(name, title, provided >= least, is_critical, "7.1")


RULES = (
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
            of_zone(
                "least-steel",
                Text("En az donatı oranı", "Least ratio of bars"),
                _steel_ratio >= _least_ratio,
            ),
            of_zone(
                "least-area",
                Text("En az 4Ø14 alanı", "At least the area of 4Ø14"),
                wall.boundary_steel >= _least_area,
            ),
            of_zone("bar-count", Text("En az dört çubuk", "At least four bars"), wall_details.bar_count >= 4),
            of_zone(
                "most-steel",
                Text("En çok donatı oranı", "Greatest ratio of bars"),
                wall.boundary_steel <= 0.03 * _host_area,
            ),
            of_zone(
                "total-steel",
                Text("Perdenin toplam düşey donatısı", "All vertical bars of the wall"),
                wall_bars.with_end_columns(wall_bars.total_steel) >= _least_total,
                wall_bars.has_only_total,
            ),
            ask_unless_all(
                wall.boundary_steel + _below(wall.boundary_steel) <= 0.06 * _host_area,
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
                _is_gradual(wall.boundary_steel) & _is_gradual(wall.boundary_length),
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
            ),
        ],
        when=WALLS,
        readings=[
            Text(
                "Çok kollu perdede oran, her kolun kendi alanına göre alınır; köşede boundary_bars ortak bölgenin "
                "bütün donatısıdır. Kritik yüksekliğin üstündeki azalma üç kata doğrusal yayılmış olandan hızlıysa "
                "denetçiye sorulur.",
                "In a group the ratio is taken on each leg's own area, and at a corner boundary_bars are all the bars "
                "of the shared zone. The reviewer is asked where the change above the critical height is faster than "
                "a straight line over three storeys.",
            ),
            Text(
                "Yalnız toplam verilmişse, bütün uç bölgelerinin ve 7.6.3'e göre gövdenin en az donatısıyla "
                "karşılaştırılır; sonuç her kol için yazılır. Bu, her bölgenin payını aldığını göstermez.",
                "Where only a total is given, it is compared with the least bars of all zones and, by 7.6.3, of the "
                "web, and reported for each leg. That does not show that each zone has its share.",
            ),
            wall_bars.ASSUMED_ZONES,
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
            of_zone("tie-diameter", Text("Etriye çapı", "Tie diameter"), tie_diameter >= Constant(8, "mm")),
            of_zone(
                "leg-distance-along",
                Text("Perde boyunca kollar arası uzaklık", "Distance between legs along the wall"),
                _distance_along <= 25 * tie_diameter,
            ),
            of_zone(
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
            of_zone(
                "tie-spacing",
                Text("Etriye aralığı", "Tie spacing"),
                tie_spacing
                <= where(
                    is_critical,
                    minimum(Constant(150, "mm"), 6 * wall_bars.smallest_zone_bar, wall.thickness / 3),
                    minimum(wall.thickness, Constant(200, "mm")),
                ),
            ),
            of_zone(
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
