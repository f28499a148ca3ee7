"""The ties of a wall, and how its legs cross: the same whether they are typed to centre lines or to faces."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from auditor.building.population import BY_DIRECTION, Label, Population
from auditor.building.wall import LEG, WALL, WALLS_LEFT_OUT, WallLeg, leg_among
from auditor.engine.nodes import Step
from auditor.geometry.plan import TOUCH, corners, tidy
from auditor.geometry.verticals import WALL_RATIO, Leg, Vertical
from auditor.text import Text

bar_count = LEG.given(
    "n",
    Text("Bir uç bölgesindeki düşey donatı sayısı", "Vertical bars of one boundary zone"),
    "walls.boundary_bars.count",
)
smallest_bar = LEG.given(
    "φ_min",
    Text("Uç bölgesinde en küçük düşey donatı", "Smallest bar of a boundary zone"),
    "walls.boundary_bars.smallest",
    "mm",
)
tie_diameter = LEG.given(
    "φ_w", Text("Uç bölgesi etriyesinin çapı", "Tie diameter of a boundary zone"), "walls.boundary_ties.diameter", "mm"
)
tie_spacing = LEG.given(
    "s", Text("Uç bölgesinde etriye aralığı", "Tie spacing of a boundary zone"), "walls.boundary_ties.spacing", "mm"
)
closest_tie_spacing = LEG.given(
    "s_min",
    Text("Uç bölgesinde en sık etriye aralığı", "Closest tie spacing of a boundary zone"),
    "walls.boundary_ties.end_spacing",
    "mm",
)
legs_across = LEG.given(
    Text("n_dik", "n_across"),
    Text("Perdeye dik etriye kolu ve çiroz sayısı", "Tie legs across the wall"),
    "walls.boundary_legs_across",
)
legs_along = LEG.given(
    Text("n_boy", "n_along"),
    Text("Perdeye paralel etriye kolu ve çiroz sayısı", "Tie legs along the wall"),
    "walls.boundary_legs_along",
)
crossties = LEG.given(
    Text("n_çiroz", "n_ties"),
    Text("Gövdede metrekareye düşen çiroz", "Crossties in a square metre of web"),
    "walls.web_ties_per_m2",
    "1/m2",
)
crosstie_diameter = LEG.given(
    Text("φ_çiroz", "φ_tie"), Text("Gövde çirozunun çapı", "Diameter of the web's crossties"), "walls.web_tie_mm", "mm"
)


_LEAST_SINE = 0.5
"""Legs that meet at under 30° do not cross."""


@dataclass(frozen=True)
class Crossing:
    """Another leg, and where its two faces cut this leg's centre line, from this one's start."""

    leg: Leg
    near: float
    far: float
    is_at_end: bool


def _crossings(leg: Leg, wall: Vertical) -> list[Crossing]:
    found = []
    for other in wall.legs:
        sine = (leg.along / other.along).imag
        if abs(sine) >= _LEAST_SINE and other.shape.dwithin(leg.shape, TOUCH):
            middle, half = ((other.start - leg.start) / other.along).imag / sine, other.thickness / 2 / abs(sine)
            near, far = middle - half, middle + half
            found.append(Crossing(other, near, far, near <= TOUCH or far >= leg.length - TOUCH))
    return sorted(found, key=lambda crossing: crossing.near)


def outer_ends(leg: Leg, wall: Vertical) -> tuple[float, float]:
    """From the leg's start: its ends, carried on to the outer faces of the legs that it meets."""
    faces = [0.0, leg.length, *(face for each in _crossings(leg, wall) for face in (each.near, each.far))]
    return min(faces), max(faces)


def _length(leg: Leg, wall: Vertical) -> float:
    first, last = outer_ends(leg, wall)
    return tidy(last - first)


def _is_wall(leg: Leg, wall: Vertical) -> bool:
    return _length(leg, wall) >= WALL_RATIO * leg.thickness * (1 - 1e-9)


def _holding(it: WallLeg) -> list[Crossing]:
    return [each for each in _crossings(it.leg, it.wall) if _is_wall(each.leg, it.wall)]


def _free_length(it: WallLeg) -> float:
    first, last = outer_ends(it.leg, it.wall)
    held = [(first, first), *((each.near, each.far) for each in _holding(it)), (last, last)]
    return tidy(max(far[0] - near[1] for near, far in pairwise(held)))


def _at_both_ends(crossings: list[Crossing]) -> bool:
    return len({each.near <= TOUCH for each in crossings if each.is_at_end}) == 2


def extent_along(wall: Vertical, direction: int) -> float:
    """The size of the whole section along its longest leg, or across it: whichever is nearer to the direction."""
    longest = max(wall.legs, key=lambda leg: leg.length)
    axis = longest.along * (1 if longest.direction == direction else 1j)
    reach = [along for leg in wall.legs for along in (corners(leg.shape) / axis).real.tolist()]
    return tidy(max(reach) - min(reach))


extent = WALL.measure(
    "ℓ_w",
    Text("Perde kesitinin o doğrultudaki uzunluğu", "Length of the wall's section along the direction"),
    "m",
    lambda wall: [extent_along(wall, direction) for direction in (0, 1)],
    factors=BY_DIRECTION,
)
is_strong = WALL.test(
    Text("o doğrultuda perde olarak çalışıyor", "works as a wall in the direction"),
    lambda wall: [any(leg.direction == d and _is_wall(leg, wall) for leg in wall.legs) for d in (0, 1)],
    factors=BY_DIRECTION,
)
length = LEG.measure(
    "ℓ_w",
    Text("Perdenin veya kolun dıştan dışa uzunluğu", "Overall length of the wall or leg"),
    "m",
    lambda it: _length(it.leg, it.wall),
)
is_wall = LEG.test(
    Text("uzunluğu kalınlığının en az 6 katı", "at least 6 times as long as thick"),
    lambda it: _is_wall(it.leg, it.wall),
)
free_length = LEG.measure(
    Text("ℓ_serbest", "ℓ_free"),
    Text("Yanal doğrultuda tutulmamış boy", "Length that is not held sideways"),
    "m",
    _free_length,
)
is_held_at_both_ends = LEG.test(
    Text("iki ucundan perdeyle tutulu", "held by a wall at both ends"), lambda it: _at_both_ends(_holding(it))
)
has_free_end = LEG.test(
    Text("serbest ucu var", "has a free end"), lambda it: not _at_both_ends(_crossings(it.leg, it.wall))
)


@dataclass(frozen=True)
class HeldEnd:
    it: WallLeg
    crossing: Crossing


def _held_ends(legs: list[WallLeg]) -> list[HeldEnd]:
    return [HeldEnd(it, each) for it in legs for each in _crossings(it.leg, it.wall) if each.is_at_end]


def _label(end: HeldEnd) -> Label:
    leg, other = end.it.leg, end.crossing.leg.name
    return Label(leg.index, leg.storey, leg.name, location=Text(other, other))


HELD_END = Population(
    "wall",
    Text("Başka bir kola birleşen kol uçları", "Leg ends at a crossing leg"),
    LEG,
    Step(_held_ends, LEG.objects),
    _label,
    unlisted=WALLS_LEFT_OUT,
)
crossing = HELD_END.link(
    Text("birleştiği kol", "crossing leg"), LEG, lambda end, legs: leg_among(end.crossing.leg, legs), LEG.objects
)
overlap = HELD_END.measure(
    Text("ℓ_iç", "ℓ_in"),
    Text("Kolun, birleştiği kolun içinde kalan boyu", "Length of the leg within the crossing leg"),
    "mm",
    lambda end: tidy(end.crossing.far - end.crossing.near),
)
is_corner = HELD_END.test(
    Text("köşe", "corner"),
    lambda end: any(each.leg is end.it.leg and each.is_at_end for each in _crossings(end.crossing.leg, end.it.wall)),
)
