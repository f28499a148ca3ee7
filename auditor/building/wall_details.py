"""The ties of a wall, and the ends at which its legs cross."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from auditor.building.population import Label, Population
from auditor.building.wall import LEG, WallLeg, leg_among
from auditor.engine.nodes import Step
from auditor.geometry.plan import TOUCH, Point, corners, tidy
from auditor.geometry.verticals import Leg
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


def _reach(other: Leg, start: Point, along: Point) -> tuple[float, float]:
    distances = ((corners(other.shape) - start) / along).real
    return float(distances.min()), float(distances.max())


def _crossing(it: WallLeg) -> list[Leg]:
    return [leg for leg in it.wall.legs if leg.direction != it.leg.direction and leg.shape.dwithin(it.leg.shape, TOUCH)]


def _free_length(it: WallLeg) -> float:
    held = sorted(_reach(other, it.leg.start, it.leg.along) for other in _crossing(it))
    return tidy(max(far[0] - near[1] for near, far in pairwise([(0.0, 0.0), *held, (it.leg.length, 0.0)])))


free_length = LEG.measure(
    Text("ℓ_serbest", "ℓ_free"),
    Text("Yanal doğrultuda tutulmamış boy", "Length that is not held sideways"),
    "m",
    _free_length,
)


@dataclass(frozen=True)
class HeldEnd:
    it: WallLeg
    crossing: Leg
    overlap: float
    """From this leg's end to the inner face of the crossing leg."""


def _overlap(leg: Leg, crossing: Leg) -> float | None:
    """None unless the crossing leg lies at an end of this one."""
    for start, along in ((leg.start, leg.along), (leg.end, -leg.along)):
        near, far = _reach(crossing, start, along)
        if near <= TOUCH:
            return tidy(max(far, 0.0))
    return None


def _held_ends(legs: list[WallLeg]) -> list[HeldEnd]:
    found = ((it, other, _overlap(it.leg, other)) for it in legs for other in _crossing(it))
    return [HeldEnd(it, other, overlap) for it, other, overlap in found if overlap is not None]


HELD_END = Population(
    "wall",
    Text("Başka bir kola birleşen kol uçları", "Leg ends at a crossing leg"),
    LEG,
    Step(_held_ends, LEG.objects),
    lambda end: Label(end.it.leg.index, end.it.leg.storey, end.it.leg.name, location=Text(*[end.crossing.name] * 2)),
)
crossing = HELD_END.link(
    Text("birleştiği kol", "crossing leg"), LEG, lambda end, legs: leg_among(end.crossing, legs), LEG.objects
)
overlap = HELD_END.measure(
    Text("ℓ_iç", "ℓ_in"),
    Text("Kolun, birleştiği kolun içinde kalan boyu", "Length of the leg within the crossing leg"),
    "mm",
    lambda end: end.overlap,
)
is_corner = HELD_END.test(Text("köşe", "corner"), lambda end: _overlap(end.crossing, end.it.leg) is not None)
crossing_overlap = HELD_END.measure(
    Text("ℓ_iç′", "ℓ_in′"),
    Text("Birleştiği kolun, bu kolun içinde kalan boyu", "Length of the crossing leg within this one"),
    "mm",
    lambda end: _overlap(end.crossing, end.it.leg) or 0.0,
)
