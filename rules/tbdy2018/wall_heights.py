"""A wall's height, slenderness and critical height (7.6.2.1 and 7.6.2.2)."""

from collections.abc import Callable

from auditor.building import site, storey, wall, wall_details, wall_stack
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Constant,
    Expr,
    Link,
    Quantity,
    Text,
    accumulated,
    any_of,
    at,
    by,
    fact,
    has_unlisted,
    in_any,
    maximum,
    minimum,
    where,
)
from tbdy2018.chapter_3 import is_in_rigid_basement

_FROM_FOUNDATION, _FROM_GROUND = (
    [wall_stack.foot(direction, least_length=0.8, least_thickness=0.5, over_basement=over) for direction in (0, 1)]
    for over in (False, True)
)
_has_rigid_basement = any_of(is_in_rigid_basement, BUILDING)


def by_foot(value: Callable[[Link], Expr]) -> Expr:
    """A value that needs the link from each storey of a wall to the one from which its height is measured."""
    from_ground, from_foundation = (by(DIRECTION, *map(value, feet)) for feet in (_FROM_GROUND, _FROM_FOUNDATION))
    return where(_has_rigid_basement, from_ground, from_foundation)


def at_foot(value: Expr) -> Expr:
    return by_foot(lambda foot: at(value, foot))


def at_top(value: Expr) -> Expr:
    return by(DIRECTION, *(at(value, top) for top in wall_stack.tops))


def _or_more(length: Expr) -> Expr:
    """A storey whose walls are left out cuts the stack short."""
    return where(has_unlisted(wall.WALL, BUILDING), Constant(float("inf"), "m"), length)


_ceiling = Quantity(
    Text("z_üst", "z_top"),
    Text("Kat tavanının temel üstünden yüksekliği", "Height of the storey's ceiling above the foundation"),
    accumulated(storey.height, storey.above),
)
_floor = Quantity(
    Text("z_alt", "z_foot"),
    Text("Kat tabanının temel üstünden yüksekliği", "Height of the storey's foot above the foundation"),
    _ceiling - storey.height,
)

height = Quantity(
    "H_w",
    Text(
        "Perdenin, tabanından veya küçüldüğü kottan ölçülen yüksekliği",
        "Height of the wall from its base, or from where it shrinks",
    ),
    _or_more(at_top(_ceiling) - at_foot(_floor)),
    among=wall.faces,
)
level = Quantity(
    "z",
    Text("Kat tabanının, H_w'nin ölçüldüğü kottan yüksekliği", "Height of the storey's foot above where H_w starts"),
    _or_more(maximum(_floor - at_foot(_floor), 0)),
    among=wall.faces,
)
critical_height = Quantity(
    "H_cr",
    Text("Kritik perde yüksekliği", "Critical wall height"),
    minimum(2 * at_foot(wall_details.extent), maximum(at_foot(wall_details.extent), height / 6)),
    equation="7.15",
    among=wall.faces,
)
is_under_base = fact(
    Text("rijit bodrumun üstüne çıkan perdenin bodrumdaki kısmı", "in a rigid basement, above which the wall rises"),
    is_in_rigid_basement & ~at_top(storey.is_basement),
)

_is_over_basement = ~storey.is_basement & at(storey.is_basement, storey.below, False)
_is_critical_by_17_2_19 = fact(
    Text("17.2.19'a göre kritik", "critical by 17.2.19"),
    site.method.one_of("simplified") & _is_over_basement,
)
_is_first_basement = fact(
    Text("perde tabanının altındaki ilk bodrum kat", "first basement under the wall's base"),
    is_under_base & ~at(storey.is_basement, storey.above, False),
)
is_critical_along = fact(
    Text("o doğrultuda H_cr içinde", "within H_cr of the direction"),
    wall.faces & where(is_in_rigid_basement, _is_first_basement, level < critical_height),
)
is_critical = fact(
    Text("kritik perde yüksekliği içinde", "within the critical height"),
    in_any(is_critical_along, DIRECTION) | _is_critical_by_17_2_19,
)

_is_slender_along = fact(
    Text("o doğrultuda narin kol", "a slender leg along the direction"),
    wall.is_facing & (height / wall_details.length > 2),
)
_is_slender_wall = in_any(_is_slender_along, DIRECTION) & wall_details.is_wall
is_slender = fact(
    Text("narin perde (H_w/ℓ_w > 2)", "slender wall (H_w/ℓ_w > 2)"),
    where(wall_details.is_wall, in_any(_is_slender_along, DIRECTION), any_of(_is_slender_wall, wall.WALL)),
)
SLENDER = Applies(
    is_slender,
    Text(
        "H_w/ℓ_w ≤ 2 olan perdede uç bölgesi gerekmez (7.6.2.1).",
        "A wall with H_w/ℓ_w ≤ 2 needs no boundary zones (7.6.2.1).",
    ),
)
