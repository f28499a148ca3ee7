"""A wall's height, slenderness and critical height (7.6.2.2), which Chapters 7 and 17 share."""

from collections.abc import Callable

from auditor.building import site, storey, wall, wall_stack
from auditor.engine import (
    BUILDING,
    Applies,
    Expr,
    Link,
    Quantity,
    Text,
    accumulated,
    any_of,
    at,
    fact,
    highest,
    maximum,
    minimum,
    where,
)
from tbdy2018.chapter_3 import is_in_rigid_basement

_FROM_FOUNDATION, _FROM_GROUND = (
    wall_stack.foot(least_length=0.8, least_thickness=0.5, over_basement=over) for over in (False, True)
)
_has_rigid_basement = any_of(is_in_rigid_basement, BUILDING)


def by_foot(value: Callable[[Link], Expr]) -> Expr:
    """A value that needs the link from each storey of a wall to the one from which its height is measured."""
    return where(_has_rigid_basement, value(_FROM_GROUND), value(_FROM_FOUNDATION))


def at_foot(value: Expr) -> Expr:
    return by_foot(lambda foot: at(value, foot))


_own_height = where(is_in_rigid_basement, 0, storey.height)
_floor_level = accumulated(_own_height, storey.above)
_base_level = at_foot(_floor_level - _own_height)

height = Quantity(
    "H_w",
    Text(
        "Perdenin, tabanından veya küçüldüğü kottan ölçülen yüksekliği",
        "Height of the wall from its base, or from where it shrinks",
    ),
    maximum(at(_floor_level, wall_stack.top) - _base_level, storey.height),
)
level = Quantity(
    "z",
    Text("Kat tabanının o kottan yüksekliği", "Height of the storey's foot above that level"),
    _floor_level - _own_height - _base_level,
    floor=0,
)
_length = Quantity(
    "ℓ_w",
    Text("Perdenin veya en uzun kolunun uzunluğu", "Length of the wall, or of its longest leg"),
    highest(wall.length, wall.WALL),
)
critical_height = Quantity(
    "H_cr",
    Text("Kritik perde yüksekliği", "Critical wall height"),
    minimum(2 * at_foot(_length), maximum(at_foot(_length), height / 6)),
    equation="7.15",
)
_is_over_basement = ~storey.is_basement & at(storey.is_basement, storey.below, False)
_is_critical_by_17_2_19 = site.method.one_of("simplified") & _is_over_basement & (site.basement_wall_sides >= 2)
is_critical = fact(
    Text("kritik perde yüksekliği içinde", "within the critical height"),
    where(is_in_rigid_basement, ~at(storey.is_basement, storey.above, False), level < critical_height)
    | _is_critical_by_17_2_19,
)
is_slender = fact(Text("H_w/ℓ_w > 2", "H_w/ℓ_w > 2"), height / wall.length > 2)
SLENDER = Applies(
    is_slender,
    Text(
        "H_w/ℓ_w ≤ 2 olan perdede uç bölgesi gerekmez (7.6.2.1).",
        "A wall with H_w/ℓ_w ≤ 2 needs no boundary zones (7.6.2.1).",
    ),
)
