"""Structural walls, their legs, and basement perimeter walls. A plain wall has one leg."""

from __future__ import annotations

from dataclasses import dataclass

from auditor.building.population import BY_DIRECTION, Label, Population, lacking
from auditor.building.steps import FLOORS, GRID, NO_AXES, NO_SLABS, PLAN, STACKS, UNLISTED, VERTICALS, Unlisted
from auditor.building.storey import STOREY, Storey
from auditor.building.vertical import VERTICAL, alike, label_of
from auditor.engine.bounds import Gap
from auditor.engine.expression import Expr
from auditor.engine.factors import by
from auditor.engine.functions import unknown, where
from auditor.engine.nodes import BUILDING, DIRECTION, Cells, Factor, Step
from auditor.engine.quantity import TRUTH, Described, Given, Measured, Quantity, fact, is_given
from auditor.geometry import wall_layout
from auditor.geometry.floors import Floor
from auditor.geometry.plan import PARALLEL_DEG, TOUCH, Plan
from auditor.geometry.verticals import Leg, Vertical
from auditor.text import Text

_BASEMENT_WALLS = Step(lambda verticals: [vertical for vertical in verticals if vertical.kind == "basement"], VERTICALS)
WALLS_LEFT_OUT = Step(lambda unlisted: lacking(walls=unlisted.walls), UNLISTED)
WALL = Population(
    "wall",
    Text("Perdeler", "Walls"),
    VERTICAL,
    Step(lambda verticals: [vertical for vertical in verticals if vertical.kind == "wall"], VERTICALS),
    lambda wall: label_of(wall, wall.index),
    unlisted=WALLS_LEFT_OUT,
)
below = WALL.link(Text("alt", "below"), WALL, lambda wall, stacks: alike(wall, stacks, "below"), STACKS)
above = WALL.link(Text("üst", "above"), WALL, lambda wall, stacks: alike(wall, stacks, "above"), STACKS)

area = WALL.measure("A_c", Text("Perdenin enkesit alanı", "Area of the wall"), "m2", lambda wall: wall.section.area)
inertia = WALL.measure(
    "I",
    Text("Perdenin eylemsizlik momenti", "Inertia of the wall"),
    "m4",
    lambda wall: wall.section.inertia,
    factors=BY_DIRECTION,
)
is_group = WALL.test(Text("çok kollu perde", "wall of several legs"), lambda wall: len(wall.legs) > 1)
is_channel = WALL.test(Text("U veya C kesitli", "U or C section"), wall_layout.is_channel)
has_leg_along = WALL.test(
    Text("o doğrultuda kolu var", "has a leg along the direction"),
    lambda wall: [any(leg.runs_along(direction) for leg in wall.legs) for direction in (0, 1)],
    factors=BY_DIRECTION,
)
faces = WALL.test(
    Text("o doğrultuda çalışıyor", "works in the direction"),
    lambda wall: [any(leg.direction == direction for leg in wall.legs) for direction in (0, 1)],
    factors=BY_DIRECTION,
)
_is_square_to_axes = WALL.test(Text("X veya Y'ye paralel", "along X or Y"), lambda wall: wall.skew <= PARALLEL_DEG)
_SLOPING = Text(
    "Perde X ve Y doğrultularına göre eğik; eğik perde yöntemin kapsamı dışındadır",
    "The wall slopes against X and Y, and a sloping wall is beyond the method",
)


def if_square_to_axes(force: Expr) -> Expr:
    """A force that is worked out for X and Y says nothing of a sloping wall."""
    return where(_is_square_to_axes, force, unknown(force, _SLOPING))


def _has_walls(plan: Plan, walls: list[Vertical], unlisted: Unlisted, is_declared: bool) -> float:
    if unlisted.walls.all():
        return 1.0 if is_declared else float("nan")
    return float(any(wall.storey + plan.lowest_level >= 0 for wall in walls))


_is_declared = Step(lambda building: building["system"][0] is not None, Cells("building", "system"))
building_has_walls = fact(
    Text("binada perde var", "the building has walls"),
    Measured(
        BUILDING,
        Step(_has_walls, PLAN, WALL.objects, UNLISTED, _is_declared),
        float,
        TRUTH,
        unknown=Gap.empty("building.system"),
    ),
)


@dataclass(frozen=True)
class WallLeg:
    leg: Leg
    wall: Vertical
    wall_row: int


def _sources(leg: Leg) -> dict[str, tuple[int, ...]]:
    return {"walls": leg.wall_rows, "columns": leg.column_rows}


LEG = Population(
    "wall",
    Text("Perde kolları", "Wall legs"),
    WALL,
    Step(lambda walls: [WallLeg(leg, wall, row) for row, wall in enumerate(walls) for leg in wall.legs], WALL.objects),
    lambda it: Label(it.wall_row, it.leg.storey, it.leg.name, sources=_sources(it.leg)),
    tables=["walls", "columns"],
    unlisted=WALLS_LEFT_OUT,
)


def leg_among(leg: Leg | None, legs: list[WallLeg]) -> WallLeg | None:
    return legs[leg.index] if leg and leg.index >= 0 else None


leg_below = LEG.link(
    Text("alt", "below"),
    LEG,
    lambda it, stacks, legs: leg_among(stacks.leg_below.get(it.leg), legs),
    STACKS,
    LEG.objects,
)

length = LEG.measure(
    "ℓ_w", Text("Perdenin veya kolun plandaki uzunluğu", "Length of the wall or leg"), "m", lambda it: it.leg.length
)
thickness = LEG.measure("b_w", Text("Perde kalınlığı", "Wall thickness"), "mm", lambda it: it.leg.thickness)
skew = LEG.measure(
    "α", Text("X veya Y doğrultusundan sapma", "Angle to the nearer of X and Y"), "deg", lambda it: it.leg.skew
)
held_ends = LEG.measure(
    Text("n_tutulu", "n_held"),
    Text("Başka bir kolla tutulan uç sayısı", "Ends held by another leg"),
    "",
    lambda it: wall_layout.held_ends(it.leg, it.wall),
)
corner_ends = LEG.measure(
    Text("n_köşe", "n_corner"),
    Text("Başka bir kolun ucuyla ortak uç sayısı", "Ends shared with the end of another leg"),
    "",
    lambda it: wall_layout.corner_ends(it.leg, it.wall),
)
is_along = LEG.test(
    Text("o doğrultuya paralel", "parallel to the direction"),
    lambda it: [it.leg.runs_along(direction) for direction in (0, 1)],
    factors=BY_DIRECTION,
)
is_facing = LEG.test(
    Text("o doğrultuya en yakın", "nearest to the direction"),
    lambda it: [it.leg.direction == d for d in (0, 1)],
    factors=BY_DIRECTION,
)
acts_as_wall = LEG.test(
    Text("o doğrultuda perde", "a wall in the direction"),
    lambda it: [
        it.leg.runs_along(d) and any(leg.is_slender and leg.runs_along(d) for leg in it.wall.legs) for d in (0, 1)
    ],
    factors=BY_DIRECTION,
)
is_on_axis = LEG.test(
    Text("bir aks boyunca uzanıyor", "lies along an axis"),
    lambda it, grid: (it.leg, it.leg.direction) in grid.on_axis if grid.has_axes else None,
    GRID,
    unknown=NO_AXES,
)
offset_from_mass_centre = LEG.measure(
    "e_w",
    Text("Perde ekseninin kütle merkezine uzaklığı", "Distance of the wall's line from the mass centre"),
    "m",
    lambda it, floors: (floor := floors[it.leg.storey]) and wall_layout.side_of(it.leg, floor.mass_centre),
    FLOORS,
    unknown=NO_SLABS,
    signed=True,
)


def _adjoins_basement_wall(it: WallLeg, basement_walls: list[Vertical]) -> bool:
    perimeter = (wall.legs[0] for wall in basement_walls if wall.storey == it.leg.storey)
    return any(other.direction == it.leg.direction and other.shape.dwithin(it.leg.shape, TOUCH) for other in perimeter)


is_in_basement_wall = LEG.test(
    Text("bodrum çevre perdesiyle aynı hizada", "in line with a basement perimeter wall"),
    _adjoins_basement_wall,
    _BASEMENT_WALLS,
)

SENSE = Factor("sense", ("+E", "-E"), (Text("+E", "+E"), Text("−E", "−E")))
"""The earthquake pushes towards the positive or the negative side, and compresses that face."""
sign_of_sense = by(SENSE, 1, -1)

reaches_compressed_face = LEG.test(
    Text("basınç yüzüne ulaşıyor", "reaches the compressed face"),
    lambda it: [[wall_layout.reaches_face(it.leg, it.wall, d, side) for side in (True, False)] for d in (0, 1)],
    factors=(DIRECTION, SENSE),
)

boundary_length = LEG.given(
    "ℓ_u", Text("Perde uç bölgesinin uzunluğu", "Length of a boundary zone"), "walls.boundary_mm", "mm"
)
boundary_steel = LEG.given(
    Text("A_s,uç", "A_s,end"),
    Text("Bir uç bölgesinin düşey donatısı", "Vertical bars of one boundary zone"),
    "walls.boundary_bars.area",
    "mm2",
)
vertical_bar = LEG.given(
    "φ_v", Text("Düşey gövde donatısı çapı", "Vertical web bar"), "walls.web_vertical.diameter", "mm"
)
vertical_spacing = LEG.given(
    "s_v", Text("Düşey gövde donatısı aralığı", "Spacing of vertical web bars"), "walls.web_vertical.spacing", "mm"
)
is_one_row = LEG.test(
    Text("tek parça", "listed in one piece"), lambda it: len(it.leg.wall_rows) + len(it.leg.column_rows) == 1
)


def _horizontal(field: str) -> Expr:
    """The ties of a wall that is listed among the columns are its horizontal bars."""
    own, ties = (Given(LEG, f"{column}.{field}", "mm") for column in ("walls.web_horizontal", "columns.ties"))
    return Described(own.source, where(is_one_row & is_given(ties), ties, own))


horizontal_bar = Quantity("φ_h", Text("Yatay gövde donatısı çapı", "Horizontal web bar"), _horizontal("diameter"))
horizontal_spacing = Quantity(
    "s_h", Text("Yatay gövde donatısı aralığı", "Spacing of horizontal web bars"), _horizontal("spacing")
)

BASEMENT_WALL = Population(
    "wall",
    Text("Bodrum çevre perdeleri", "Basement perimeter walls"),
    VERTICAL,
    _BASEMENT_WALLS,
    lambda wall: label_of(wall, wall.index),
    tables=["walls", "columns"],
    unlisted=Step(lambda unlisted: lacking(walls=unlisted.basement_walls), UNLISTED),
)
basement_thickness = BASEMENT_WALL.measure(
    "b_w",
    Text("Bodrum çevre perdesinin kalınlığı", "Thickness of the basement wall"),
    "mm",
    lambda wall: wall.legs[0].thickness,
)
basement_area = BASEMENT_WALL.measure("A_c", area.name, "m2", lambda wall: wall.section.area)
is_end_column = BASEMENT_WALL.test(
    Text("bodrum perdesinin içinde kalan kolon", "a column within a basement wall"), lambda wall: not wall.wall_rows
)
basement_is_along = BASEMENT_WALL.test(
    Text("o doğrultuya paralel", "parallel to the direction"),
    lambda wall: [wall.legs[0].direction == direction for direction in (0, 1)],
    factors=BY_DIRECTION,
)


def _walled_sides(storey: Storey, walls: list[Vertical], floors: list[Floor | None]) -> int | None:
    if (floor := floors[storey.index]) is None:
        return None
    return wall_layout.walled_sides(floor, [wall for wall in walls if wall.storey == storey.index])


walled_sides = STOREY.measure(
    Text("n_kenar,plan", "n_sides,plan"),
    Text("Verilen perdelere göre çevrili kenar sayısı", "Sides that the listed walls close"),
    "",
    _walled_sides,
    VERTICALS,
    FLOORS,
    unknown=NO_SLABS,
)
