"""The overturning moment at the base, and what the walls take of it (4.3.4.8)."""

from auditor.building import analysis, coupling, forces, storey_results, wall, wall_details
from auditor.building.edge_axes import EDGE, is_on_edge
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Expr,
    Gap,
    Quantity,
    Text,
    any_of,
    between,
    by,
    fact,
    highest,
    in_all,
    in_any,
    is_given,
    least_of,
    pick,
    total,
    where,
)
from tbdy2018.chapter_3.s3_height import base, ceiling, is_above_base, is_first_storey

is_web = fact(
    Text("tabanda, o doğrultuda perde kolu", "a wall's leg along the direction, at the base"),
    is_first_storey & wall.is_facing & wall_details.is_wall,
)
_is_base_wall = fact(
    Text("tabanda, o doğrultuda perde", "a wall along the direction, at the base"), any_of(is_web, wall.WALL)
)
has_walls_along = fact(
    Text("o doğrultuda perde var", "there are walls along the direction"),
    wall.building_has_walls & any_of(is_web, BUILDING),
)
has_walls = fact(Text("tabanda perde var", "there are walls at the base"), in_any(has_walls_along, DIRECTION))

overturning = Quantity(
    "M_o",
    Text("Tabandaki toplam devrilme momenti", "Overturning moment at the base"),
    where(
        is_given(analysis.overturning),
        analysis.overturning,
        total(storey_results.force * (ceiling - base), BUILDING, is_above_base),
    ),
    equation="4.25",
    floor=0,
)

_bending = forces.bottom_moment
_own = by(DIRECTION, pick(_bending.along_x, DIRECTION, "x"), pick(_bending.along_y, DIRECTION, "y"))
_COUPLED = Gap(
    Text(
        "Bağ kirişli perdenin devrilme momenti (Denk. 4.13) analysis tablosunda verilmelidir",
        "The overturning moment of a coupled wall (Eq. 4.13) must be given in the table analysis",
    ),
    "analysis",
)
_moment = Quantity(
    "M_DEV",
    Text("Perdenin taban devrilme momenti", "Base overturning moment of the wall"),
    where(coupling.is_coupled, between(_own, float("inf"), _COUPLED), _own),
    among=_is_base_wall,
)


def _given_or(given: Quantity, of_forces: Expr) -> Expr:
    return where(is_given(given), given, of_forces)


wall_moment = Quantity(
    "ΣM_DEV",
    Text("Perdelerin taban devrilme momentlerinin toplamı", "Sum of the walls' base overturning moments"),
    where(has_walls_along, _given_or(analysis.wall_moment, total(_moment, BUILDING, _is_base_wall)), 0),
)
wall_share = Quantity(
    "α_M",
    Text("Perdelerin devrilme momentindeki payı", "The walls' share of overturning"),
    where(has_walls_along, wall_moment / overturning, 0),
)
largest_share = Quantity(
    Text("α_M,maks", "α_M,max"),
    Text("Tek bir perdenin en büyük devrilme payı", "Greatest share of overturning of one wall"),
    _given_or(analysis.largest_wall, highest(_moment, BUILDING, _is_base_wall)) / overturning,
    among=has_walls_along,
)
_is_edge_wall = _is_base_wall & is_on_edge
has_edge_walls = fact(
    Text("iki kenar aksta da perde var", "both edge axes have a wall"), in_all(any_of(_is_edge_wall, BUILDING), EDGE)
)
edge_share = Quantity(
    Text("α_M,kenar", "α_M,edge"),
    Text("Zayıf kenar akstaki perdelerin devrilme payı", "Share of overturning of the walls on the weaker edge axis"),
    _given_or(analysis.edge_walls, least_of(total(_moment, BUILDING, _is_edge_wall), EDGE)) / overturning,
    among=has_walls_along,
)
