"""Stiffness of the walls and the rigidity centre (17.5.1.2, 17.5.1.5), which 17.2.8 needs before any force."""

from auditor.building import storey, vertical, wall
from auditor.engine import DIRECTION, Either, Quantity, Text, across, count, every, fact, pick, total, where

STOREY = storey.STOREY

stiffness = Quantity(
    "k",
    Text(
        "Perdenin o doğrultudaki rijitliği (b_w ℓ_w³/h_i veya ℓ_w b_w³/h_i)",
        "Stiffness of the wall (b_w ℓ_w³/h_i or ℓ_w b_w³/h_i)",
    ),
    12 * wall.inertia / storey.height,
    equation=Either(pick(wall.faces, DIRECTION, "x"), "17.15", "17.16"),
)
storey_has_walls = fact(Text("katta perde var", "the storey has walls"), count(every(wall.WALL), STOREY) >= 1)
centre = Quantity(
    Text("RM", "CR"),
    Text("Rijitlik merkezinin koordinatı", "Coordinate of the rigidity centre"),
    where(
        storey_has_walls,
        total(across(stiffness) * vertical.centre, STOREY) / total(across(stiffness), STOREY),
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
_twist = total(stiffness * lever**2, STOREY)
torsional_stiffness = Quantity(
    "k_T",
    Text("Burulma rijitliği", "Torsional stiffness"),
    pick(_twist, DIRECTION, "x") + pick(_twist, DIRECTION, "y"),
    equation="17.20",
)
