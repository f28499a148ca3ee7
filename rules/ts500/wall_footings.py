"""10.2: wall footings."""

from auditor.building import foundation
from auditor.building.foundation import base, depth, web
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    any_of,
    ask,
    maximum,
    minimum,
    where,
)
from ts500.base import doubt, rule
from ts500.footings import LISTED

is_wall_footing = foundation.beam_kind.one_of("wall_footing")
_is_under_wall = is_wall_footing & foundation.carries_wall
_LEAST_THICKNESS = Constant(200, "mm")
_shorter = Quantity(
    "L_min",
    Text("Duvar yüzünden taşmaların küçüğü", "Shorter projection past the wall's face"),
    base / 2 - foundation.outer_face,
    "mm",
    among=_is_under_wall,
)
_longer = Quantity(
    "L",
    Text("Duvar yüzünden taşmaların büyüğü", "Longer projection past the wall's face"),
    base / 2 - foundation.inner_face,
    "mm",
    among=_is_under_wall,
)


def _of_walls(name: str, title: Text, requirement: Expr) -> Check:
    return Check(name, title, requirement, among=is_wall_footing)


RULES = (
    rule(
        "10.2†",
        Text("Duvar altı temeli", "Wall footings"),
        Text(
            "Temel duvardan her yana en az 100 mm taşar; en az 200 mm ve taşmanın yarısı kadar kalındır. Köşelerinde "
            "en az 4Ø10, en az Ø8/300 etriye bulunur. Çatlamaması önerilir.",
            "The footing projects at least 100 mm past each face of the wall, and is at least 200 mm and half that "
            "projection thick. It has 4Ø10 in its corners and stirrups of Ø8/300 at least. It should preferably not "
            "crack.",
        ),
        [
            Check(
                "projection",
                Text("Duvardan taşma", "Projection past the wall"),
                _shorter >= Constant(100, "mm"),
                among=_is_under_wall,
            ),
            Check(
                "thickness",
                Text("Kalınlık", "Thickness"),
                depth >= maximum(_LEAST_THICKNESS, where(foundation.carries_wall, _longer / 2, 0)),
                among=is_wall_footing & (foundation.carries_wall | (depth < _LEAST_THICKNESS)),
            ),
            Check(
                "flange",
                Text("Pabuç kalınlığı", "Thickness of the flange"),
                foundation.flange >= maximum(_LEAST_THICKNESS, (base - web) / 4),
                among=is_wall_footing & (base > web),
            ),
            doubt(
                "other-walls",
                Text("Duvarı tablolarda olmayan temel", "A footing whose wall is not in the tables"),
                Text(
                    "Bu temelin üzerinde tablolarda perde yok. Temel, duvarından her yana en az 100 mm taşıyor mu; "
                    "kalınlığı bu taşmanın en az yarısı mı?",
                    "The tables have no wall along this footing. Does it project at least 100 mm past each face of "
                    "its wall, and is it half as thick as it projects?",
                ),
                is_wall_footing & ~foundation.carries_wall,
            ),
            _of_walls(
                "bar-count",
                Text("Üstte ve altta çubuk sayısı", "Bars at the top and at the bottom"),
                minimum(*foundation.bar_counts) >= 2,
            ),
            _of_walls(
                "bar-diameter",
                Text("Boyuna donatı çapı", "Lengthwise bars"),
                minimum(*foundation.smallest_bars) >= Constant(10, "mm"),
            ),
            _of_walls(
                "stirrup-diameter", Text("Etriye çapı", "Stirrup diameter"), foundation.stirrup >= Constant(8, "mm")
            ),
            _of_walls(
                "stirrup-spacing",
                Text("Etriye aralığı", "Stirrup spacing"),
                foundation.stirrup_spacing <= Constant(300, "mm"),
            ),
            ask(
                "uncracked",
                Text("Temelin çatlamaması (öneri)", "An uncracked footing (advised)"),
                Text(
                    "Duvar yüzünde M_d < M_cr ve V_d < V_cr mi; değilse enine donatı hesapla bulunmuş mu?",
                    "At the wall's face, are M_d < M_cr and V_d < V_cr, or else are the cross bars designed by "
                    "calculation?",
                ),
            ),
        ],
        when=[
            LISTED,
            Applies(any_of(is_wall_footing, BUILDING), Text("Duvar altı temeli yok.", "There is no wall footing.")),
        ],
    ),
)
