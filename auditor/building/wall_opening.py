"""Openings in walls."""

from __future__ import annotations

from dataclasses import dataclass

import shapely

from auditor.building.population import Label, Population
from auditor.building.steps import PLAN, VERTICALS
from auditor.building.storey import STOREY
from auditor.building.wall import LEG, WALL, leg_among
from auditor.building.wall_details import outer_ends
from auditor.engine.bounds import Gap
from auditor.engine.nodes import Cells, Step
from auditor.geometry.plan import TOUCH, Plan, Point, tidy
from auditor.geometry.verticals import Leg, Vertical
from auditor.submission.model import Columns
from auditor.text import Text


@dataclass(frozen=True)
class Opening:
    row: int
    name: str
    storey: int
    centre: Point
    wall: Vertical | None
    leg: Leg | None


def _openings(plan: Plan, table: Columns, verticals: list[Vertical]) -> list[Opening]:
    found = []
    listed = zip(table["opening"], plan.storeys(table), plan.points(table["x_m"], table["y_m"]).tolist(), strict=True)
    for row, (name, storey, centre) in enumerate(listed):
        point = shapely.Point(centre.real, centre.imag)
        legs = ((wall, leg) for wall in verticals if wall.storey == storey for leg in wall.legs)
        wall, leg = next((pair for pair in legs if pair[1].shape.dwithin(point, TOUCH)), (None, None))
        found.append(Opening(row, name, storey, centre, wall, leg))
    return found


def _offset(it: Opening) -> float | None:
    if it.leg is None or it.wall is None:
        return None
    return tidy(abs(((it.centre - it.leg.start) / it.leg.along).real - sum(outer_ends(it.leg, it.wall)) / 2))


OPENING = Population(
    "opening",
    Text("Perde boşlukları", "Openings in walls"),
    STOREY,
    Step(_openings, PLAN, Cells("wall_openings", "opening level x_m y_m"), VERTICALS),
    lambda it: Label(it.storey, it.storey, it.name, sources={"wall_openings": [it.row]}),
    tables=["wall_openings"],
)
leg = OPENING.link(Text("perde", "wall"), LEG, lambda it, legs: leg_among(it.leg, legs), LEG.objects)
wall = OPENING.link(Text("perde", "wall"), WALL, lambda it: it.wall)
is_in_wall = OPENING.test(
    Text("taşıyıcı perde içinde", "in a structural wall"),
    lambda it: it.wall and it.wall.kind == "wall",
    unknown=Gap(
        Text(
            "Boşluğun merkezi hiçbir perdenin içinde değil: x_m ve y_m değerlerini kontrol edin",
            "The centre of the opening lies in no wall: check its x_m and y_m",
        ),
        "wall_openings.x_m",
    ),
)
offset = OPENING.measure(
    "e",
    Text("Boşluk merkezinin perde ortasına uzaklığı", "Distance of the opening's centre from the middle of the wall"),
    "m",
    _offset,
)
width = OPENING.given("b_o", Text("Boşluğun genişliği", "Width of the opening"), "wall_openings.width_mm", "mm")
height = OPENING.given("h_o", Text("Boşluğun yüksekliği", "Height of the opening"), "wall_openings.height_mm", "mm")
vertical_steel = OPENING.given(
    "A_sv",
    Text("İki yandaki ilave düşey donatı", "Vertical bars added at both sides"),
    "wall_openings.vertical_bars.area",
    "mm2",
)
horizontal_steel = OPENING.given(
    "A_sh",
    Text("Alt ve üstteki ilave yatay donatı", "Horizontal bars added above and below"),
    "wall_openings.horizontal_bars.area",
    "mm2",
)
tie_spacing = OPENING.given(
    "s", Text("İlave donatının etriye aralığı", "Tie spacing of the added bars"), "wall_openings.ties.spacing", "mm"
)
