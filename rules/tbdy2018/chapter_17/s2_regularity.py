"""17.2.7 and 17.2.8: the irregularities of Table 3.6, and the balance of the plan."""

from auditor.building import storey, vertical, wall
from auditor.engine import (
    Applies,
    Check,
    Expr,
    Quantity,
    Rule,
    Text,
    across,
    any_of,
    ask,
    at,
    count,
    every,
    fact,
    has,
    where,
)
from tbdy2018.chapter_3 import s6_irregularities as irregular
from tbdy2018.chapter_17 import base, rigidity
from tbdy2018.chapter_17.base import is_main_storey

STOREY = storey.STOREY

_is_partial_basement = storey.is_basement & (storey.gross_area < 0.9 * at(storey.gross_area, storey.above, 0))
_BALANCED = Applies(
    ~_is_partial_basement, Text("Kısmi bodrum kat bu koşuldan muaftır.", "A partial basement is exempt.")
)
_stands_on_perimeter = every(wall.WALL) & at(~vertical.is_structural, vertical.below, False)
_eccentricity = Quantity(
    "e",
    rigidity.eccentricity.name,
    where(
        fact(
            Text("perdeler çevre perdelerinin içinde sürüyor", "walls go on within the perimeter walls"),
            at(any_of(_stands_on_perimeter, STOREY), storey.above, False),
        ),
        abs(storey.mass_centre - at(rigidity.centre, storey.above)),
        abs(storey.mass_centre - rigidity.centre),
    ),
)


def _walls_on_side(name: str, symbol: Text, title: Text, is_there: Expr) -> Check:
    walls = Quantity(symbol, title, count(wall.acts_as_wall & is_there, STOREY))
    storeys = is_main_storey & ~storey.is_basement & base.walls_are_listed
    return Check(name, title, walls >= 1, when=[base.WITH_WALLS], among=storeys)


RULES = (
    Rule(
        "TBDY-17.2.7",
        Text("Düzensizlikler", "Irregularities"),
        Text(
            "Binada A2 (döşeme süreksizliği), A3 (planda çıkıntı), B1 (zayıf kat) ve B3 (düşey eleman süreksizliği) "
            "bulunamaz.",
            "The building has none of A2 (slab discontinuity), A3 (projections in plan), B1 (weak storey) and B3 "
            "(interrupted columns or walls).",
        ),
        [
            Check(
                "A2-openings",
                Text("A2: boşluk oranı", "A2: share of openings"),
                storey.opening_area <= storey.gross_area / 3,
                among=is_main_storey,
            ),
            ask(
                "A2-local",
                Text("A2: yerel boşluklar ve ani değişim", "A2: local openings and sudden changes"),
                Text(
                    "Döşemeler, boşluklara ve kalınlık ya da kot değişimlerine rağmen deprem yükünü kolon ve "
                    "perdelere ani bir zayıflama olmadan aktarıyor mu?",
                    "Despite their openings and changes of thickness or level, do the floors pass the earthquake load "
                    "to columns and walls without a sudden weakening?",
                ),
                when=[
                    Applies(
                        irregular.may_be_weakened,
                        Text(
                            "Döşemelerde boşluk, kalınlık veya kot değişimi yok.",
                            "The floors have no opening and no change of thickness or level.",
                        ),
                    )
                ],
            ),
            Check(
                "A3",
                Text("A3: planda çıkıntı", "A3: projection in plan"),
                irregular.projection_share <= 0.20,
                among=is_main_storey,
            ),
            Check(
                "B1",
                Text("B1: zayıf kat (dolgu duvarlar hariç)", "B1: weak storey (without the infill)"),
                irregular.bare_strength_ratio >= 0.80,
                among=irregular.bare_strength_ratio.among,
            ),
            Check(
                "B1-with-infill",
                Text("B1: zayıf kat (dolgu duvarlar dahil)", "B1: weak storey (with the infill)"),
                irregular.infilled_strength_ratio >= 0.80,
                among=irregular.infill_counts,
            ),
            irregular.ask_about_infill("B1-infill"),
            Check(
                "B3",
                Text("B3: düşey eleman süreksizliği", "B3: interrupted column or wall"),
                vertical.footing.one_of("foundation", "continuous", "partial"),
                among=has(storey.below),
            ),
            Check(
                "B3-partial",
                Text("B3: kısmen mesnetli düşey eleman", "B3: partly supported column or wall"),
                None,
                among=vertical.footing.one_of("partial"),
                question=Text(
                    "Bu eleman alttakinin üzerine yalnızca kısmen oturuyor. Kirişe veya guseye oturmadan aşağıya "
                    "devam ediyor sayılabilir mi?",
                    "This member stands only partly on the one below. Can it count as continuing, without bearing on "
                    "a beam or bracket?",
                ),
            ),
        ],
        when=[base.SIMPLIFIED],
        readings=[
            Text(
                "Düzensizlikler beyandan değil geometriden bulunur. Hiçbir döşemenin örtmediği iç bölgeler boşluk "
                "sayılır. Çıkıntı, plana sığan en büyük dikdörtgenin dışında kalan parçadır.",
                "The irregularities come from the geometry, not from a declaration. An inner area that no slab covers "
                "is an opening. A projection is what lies beyond the largest rectangle that fits in the plan.",
            ),
            Text(
                "Dolgu duvar, alanı verilmişse ve alt katta üst kattakinden fazla değilse η_c'ye katılır (3.6.2.3). "
                "Kısmi bodrumun dışında kalan kolon ve perdeler temele oturuyor kabul edilir.",
                "Infill enters η_c where its areas are given and the lower storey has no more of it than the upper "
                "(3.6.2.3). Columns and walls outside a partial basement are taken to stand on the foundation.",
            ),
        ],
    ),
    Rule(
        "TBDY-17.2.8",
        Text("Dışmerkezlik ve perdelerin yerleşimi", "Eccentricity and placing of the walls"),
        Text(
            "Kütle ve rijitlik merkezleri arasındaki uzaklık, deprem doğrultusuna dik plan uzunluğunun 1/5'ini aşmaz. "
            "Perdeli binada, her doğrultuda kütle merkezinin iki yanında da perde bulunur.",
            "Mass and rigidity centre are at most 1/5 of the plan's length apart, across the earthquake's direction. "
            "With walls, each direction has one on either side of the mass centre.",
        ),
        [
            Check(
                "eccentricity",
                Text("Dışmerkezlik", "Eccentricity"),
                across(_eccentricity) <= across(storey.side) / 5,
                when=[_BALANCED],
                among=is_main_storey & base.walls_are_listed,
            ),
            _walls_on_side(
                "wall-on-low-side",
                Text("n_−", "n_−"),
                Text("Kütle merkezinin eksi yanındaki perdeler", "Walls on the negative side of the mass centre"),
                wall.offset_from_mass_centre < 0,
            ),
            _walls_on_side(
                "wall-on-high-side",
                Text("n_+", "n_+"),
                Text("Kütle merkezinin artı yanındaki perdeler", "Walls on the positive side of the mass centre"),
                wall.offset_from_mass_centre > 0,
            ),
        ],
        when=[base.SIMPLIFIED],
        readings=[
            Text(
                "Alanı üst katın %90'ından küçük olan bodrum kısmi sayılır. Bodrum çevre perdeleri hesaba katılmaz.",
                "A basement with less than 90 % of the area above it is partial. Basement perimeter walls do not "
                "count.",
            ),
            Text(
                "Perdeler bodrum çevre perdesine oturuyorsa bodrumda üst katın rijitlik merkezi kullanılır. Perdelerin "
                "yerleşimi bodrumun üstündeki katlarda denetlenir; aşağıya devam ettiklerini 17.2.7 (B3) gösterir.",
                "Where walls stand on a perimeter wall, the basement takes the rigidity centre of the storey above. "
                "The placing of walls is checked above the basement; 17.2.7 (B3) shows that they go on downwards.",
            ),
        ],
    ),
)
