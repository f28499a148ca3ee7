"""7.6.2: the boundary zones of walls, and the critical height."""

from auditor.building import storey, wall, wall_bars, wall_details, wall_stack
from auditor.building.wall_details import crossing, length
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
    fact,
    first_of,
    highest,
    maximum,
    minimum,
    where,
)
from tbdy2018 import wall_heights
from tbdy2018.chapter_3 import is_in_rigid_basement
from tbdy2018.chapter_7.base import WALLS
from tbdy2018.wall_heights import SLENDER, is_critical, is_slender


def of_zone(name: str, title: Text, requirement: Expr, among: Expr = ALWAYS, equation: str | None = None) -> Check:
    return Check(name, title, requirement, equation, when=[SLENDER], among=among)


least_length = Quantity(
    "ℓ_u,min",
    Text("Uç bölgesinin en küçük uzunluğu", "Least length of a boundary zone"),
    minimum(
        where(is_critical, maximum(0.2 * length, 2 * wall.thickness), maximum(0.1 * length, wall.thickness)),
        length / 2,
    ),
    "mm",
    among=is_slender,
)
zone_area = wall_bars.possible_zone_length * wall.thickness
_is_all_zone = fact(Text("bütünüyle uç bölgesi", "all boundary zone"), 2 * wall.boundary_length >= length)
is_in_short_flange = at(_is_all_zone, crossing)
_in_crossing = Quantity(
    "ℓ_u′",
    Text("Uç bölgesinin birleştiği kol boyunca bilinen uzunluğu", "Known length of the zone along the crossing leg"),
    first_of(
        (is_in_short_flange, at(length, crossing)),
        (wall_details.is_corner, at(wall.boundary_length, crossing)),
        otherwise=0,
    ),
    "mm",
    among=is_slender,
)
joint_area = Quantity(
    "A_u",
    Text("Birleşimdeki uç bölgesinin iki koldaki toplam alanı", "Area of the boundary zone in both legs"),
    zone_area + at(wall.thickness, crossing) * maximum(_in_crossing - wall.thickness, 0),
    "m2",
    among=is_slender,
)
_has_area = joint_area >= least_length * wall.thickness
_is_settled = wall_details.is_corner | is_in_short_flange | _has_area
_is_open = is_slender & ~_is_settled
_reach = Quantity(
    Text("ℓ_gövde", "ℓ_web"),
    Text(
        "Uç bölgesinin, birleştiği koldan gövdeye uzanan boyu",
        "Reach of the boundary zone from the crossing leg into the web",
    ),
    wall.boundary_length - wall_details.overlap,
)
_AREA = Text("Birleşimdeki uç bölgesinin alanı", "Area of the boundary zone at the crossing")

_ends_on_basement = (
    wall_stack.stands_on_basement_wall & ~storey.is_basement & at(is_in_rigid_basement, storey.below, False)
)

RULES = (
    Rule(
        "TBDY-7.6.2.1",
        Text("Perde uç bölgeleri", "Boundary zones of a wall"),
        Text(
            "H_w/ℓ_w > 2 olan perdenin iki ucunda da uç bölgesi oluşturulur.",
            "A wall with H_w/ℓ_w > 2 has a boundary zone at each end.",
        ),
        [
            of_zone(
                "present",
                Text("Uç bölgesi var", "Boundary zones are present"),
                (wall_bars.zone_length > 0) & (wall.boundary_steel > 0),
            )
        ],
        when=WALLS,
        readings=[
            Text(
                "Çok kollu perdede narinlik, her kolun dıştan dışa uzunluğuyla bulunur. Kendisi perde olmayan kısa "
                "bir başlık (4.5.3.3), kollardan biri narinse narin sayılır.",
                "In a group each leg's overall length gives its slenderness. A short flange that is no wall itself "
                "(4.5.3.3) is slender if one of the legs is.",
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
        [
            ask(
                "into-basement",
                Text("Kritik bölgenin ilk bodrum katta sürmesi", "The critical zone goes on into the first basement"),
                Text(
                    "Bazı perdeler bodrum çevre perdesine oturuyor. Bunların uç bölgeleri, sargı donatısı ve "
                    "çirozları ilk bodrum kat boyunca aynen devam ediyor mu?",
                    "Some walls stand on a basement perimeter wall. Do their boundary zones, confining ties and "
                    "crossties go on unchanged through the first basement?",
                ),
                when=[
                    Applies(
                        any_of(_ends_on_basement, BUILDING),
                        Text(
                            "Rijit bodrumun çevre perdesine oturan perde yok.",
                            "No wall stands on the perimeter wall of a rigid basement.",
                        ),
                    )
                ],
            )
        ],
        when=WALLS,
        defines=[wall_heights.height, wall_heights.critical_height, is_critical],
        readings=[
            Text(
                "Uzunluğun %20'den, kalınlığın yarıdan fazla azaldığı kotta H_w ve H_cr yeniden başlar. Bir kısmı "
                "H_cr içinde kalan kat kritiktir. Çok kollu perdede H_cr her doğrultu için bulunur; birinde kritik "
                "olan kesitin bütünü kritiktir. En az üç kenarı perdeli bodrum rijit sayılır; onun üstüne çıkmayan "
                "perdenin kritik bölgesi yoktur.",
                "H_w and H_cr start anew where the wall loses over 20 % of its length or over half its thickness. A "
                "storey is critical if any of it lies within H_cr. A group has an H_cr for each direction, and all of "
                "it is critical within either. A basement walled on three or four sides is rigid, and a wall that "
                "does not rise above it has no critical zone.",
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
            of_zone(
                "length",
                Text("Uç bölgesinin uzunluğu", "Length of a boundary zone"),
                wall.boundary_length >= least_length,
                wall_details.has_free_end,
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
            of_zone(
                "reach",
                Text("Gövdeye uzanan boy", "Reach into the web"),
                _reach >= minimum(maximum(wall.thickness, Constant(300, "mm")), length / 2 - wall_details.overlap),
            ),
            of_zone("area", _AREA, _has_area, _is_settled),
            ask(
                "area-in-flange",
                _AREA,
                Text(
                    "Bir kolun uzun bir başlığa birleştiği yerde uç bölgesinin alanı, başlık içindeki kısmıyla "
                    "birlikte 7.6.2.3'teki kadar mı (gereken en büyük alan {area})?",
                    "Where a leg meets a long flange, has its boundary zone the area of 7.6.2.3 together with the "
                    "part inside the flange (up to {area})?",
                ),
                when=[
                    Applies(
                        any_of(_is_open, BUILDING),
                        Text("Tablolardan doğrulanamayan birleşim yok.", "The tables settle every crossing."),
                    )
                ],
                area=Quantity("A_u,min", _AREA, highest(least_length * wall.thickness, BUILDING, _is_open), "m2"),
            ),
        ],
        when=WALLS,
        readings=[
            Text(
                "boundary_mm, kol nasıl girilmiş olursa olsun, birleştiği kolun dış yüzünden ölçülür. Köşede iki "
                "kolun uç bölgeleri tek bölge sayılır; iki uç bölgesi birleşen kısa başlık bütünüyle bölgeye katılır.",
                "boundary_mm runs from the outer face of the crossing leg, however the leg is typed. At a corner the "
                "zones of both legs are one, and a short flange whose two zones meet counts in full.",
            )
        ],
    ),
)
