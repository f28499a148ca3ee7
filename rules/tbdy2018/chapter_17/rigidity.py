"""Stiffness of the walls and the rigidity centre (17.5.1.2, 17.5.1.5), which 17.2.8 needs before any force."""

from auditor.building import storey, vertical, wall
from auditor.engine import (
    ALWAYS,
    BUILDING,
    DIRECTION,
    Either,
    Expr,
    Quantity,
    Text,
    across,
    any_of,
    at,
    every,
    fact,
    pick,
    total,
    where,
)

STOREY = storey.STOREY

is_on_basement_wall = fact(
    Text("bodrum çevre perdesine oturuyor", "stands on a basement perimeter wall"),
    at(~vertical.is_structural, vertical.below, False),
)
_any_on_basement_wall = any_of(is_on_basement_wall, BUILDING)
WITHIN_BASEMENT_WALLS = Text(
    "Bodrum çevre perdesine oturan kolon veya perde, bodrumda o perdenin içinde aynı kesitle sürüyor sayılır.",
    "A column or wall that stands on a basement perimeter wall is taken to go on within it, with the same section.",
)


def in_storey_below(value: Expr) -> Expr:
    return at(value, storey.below)


def over_storey(own: Expr, within_basement_wall: Expr, among: Expr = ALWAYS) -> Expr:
    """A sum over the storey's members, and over those of the storey above that go on within its perimeter walls."""
    listed = total(own, STOREY, among)
    hidden = at(total(within_basement_wall, STOREY, among & is_on_basement_wall), storey.above, 0)
    return where(_any_on_basement_wall, listed + hidden, listed)


stiffness = Quantity(
    "k",
    Text(
        "Perdenin o doğrultudaki rijitliği (b_w ℓ_w³/h_i veya ℓ_w b_w³/h_i)",
        "Stiffness of the wall (b_w ℓ_w³/h_i or ℓ_w b_w³/h_i)",
    ),
    12 * wall.inertia / storey.height,
    equation=Either(pick(wall.faces, DIRECTION, "x"), "17.15", "17.16"),
)
basement_stiffness = Quantity(
    Text("k_bodrum", "k_basement"),
    Text(
        "Perdenin bodrum çevre perdesi içindeki devamının rijitliği", "Stiffness of the wall within the basement wall"
    ),
    12 * wall.inertia / in_storey_below(storey.height),
    among=is_on_basement_wall,
)
storey_has_walls = fact(
    Text("katta perde var", "the storey has walls"), over_storey(every(wall.WALL), every(wall.WALL)) >= 1
)
_across, _basement_across = across(stiffness), across(basement_stiffness)
centre = Quantity(
    Text("RM", "CR"),
    Text("Rijitlik merkezinin koordinatı", "Coordinate of the rigidity centre"),
    where(
        storey_has_walls,
        over_storey(_across * vertical.centre, _basement_across * vertical.centre)
        / over_storey(_across, _basement_across),
        storey.mass_centre,
    ),
    equation="17.14",
)
eccentricity = Quantity(
    "e",
    Text("Kütle ve rijitlik merkezleri arasındaki uzaklık", "Distance between mass and rigidity centre"),
    abs(storey.mass_centre - centre),
)
lever = Quantity(
    "r",
    Text(
        "Perdenin rijitlik merkezine, yüke dik uzaklığı",
        "Distance of the wall from the rigidity centre, across the load",
    ),
    across(abs(vertical.centre - centre)),
    among=wall.faces,
)
basement_lever = across(abs(vertical.centre - in_storey_below(centre)))
_twist = over_storey(stiffness * lever**2, basement_stiffness * basement_lever**2)
torsional_stiffness = Quantity(
    "k_T",
    Text("Burulma rijitliği", "Torsional stiffness"),
    pick(_twist, DIRECTION, "x") + pick(_twist, DIRECTION, "y"),
    equation="17.20",
)
