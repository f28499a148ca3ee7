"""Tie beams between footings."""

from __future__ import annotations

from dataclasses import dataclass

import shapely

from auditor.building.population import BY_DIRECTION, Label, Population
from auditor.building.steps import FOUNDED, PLAN
from auditor.building.vertical import VERTICAL
from auditor.engine.bounds import Gap
from auditor.engine.nodes import BUILDING, Cells, Step
from auditor.geometry.plan import Plan, Point, nearest_direction
from auditor.geometry.verticals import Vertical
from auditor.submission.model import Columns
from auditor.text import Text

_REACH = 0.5
"""An end this close to a column or wall is at its footing."""


@dataclass(frozen=True)
class TieBeam:
    row: int
    name: str
    members: tuple[Vertical | None, Vertical | None]
    direction: int


def _tie_beams(plan: Plan, table: Columns, founded: list[Vertical]) -> list[TieBeam]:
    def member_at(end: Point) -> Vertical | None:
        distances = {
            vertical: vertical.section.shape.distance(shapely.Point(end.real, end.imag)) for vertical in founded
        }
        return min(
            (vertical for vertical in founded if distances[vertical] <= _REACH), key=distances.__getitem__, default=None
        )

    listed = zip(table["tie_beam"], *plan.ends(table), strict=True)
    return [
        TieBeam(row, name, (member_at(start), member_at(end)), nearest_direction(end - start))
        for row, (name, start, end) in enumerate(listed)
    ]


TIE_BEAM = Population(
    "tie_beam",
    Text("Temel bağ kirişleri", "Tie beams"),
    BUILDING,
    Step(_tie_beams, PLAN, Cells("tie_beams", "tie_beam x1_m y1_m x2_m y2_m"), FOUNDED),
    lambda it: Label(0, -1, it.name, sources={"tie_beams": [it.row]}),
    tables=["tie_beams"],
)
first_member = TIE_BEAM.link(Text("1. uç", "end 1"), VERTICAL, lambda it: it.members[0])
second_member = TIE_BEAM.link(Text("2. uç", "end 2"), VERTICAL, lambda it: it.members[1])
joins_members = TIE_BEAM.test(
    Text("iki ucunda da kolon veya perde var", "a column or wall stands at both ends"),
    lambda it: all(it.members) or None,
    unknown=Gap(
        Text(
            "Bağ kirişinin bir ucunda temele oturan kolon veya perde bulunamadı: uçları eleman merkezlerine verin",
            "No column or wall on the foundation was found at an end of the tie beam: give its ends at their centres",
        ),
        "tie_beams",
    ),
)
is_along = TIE_BEAM.test(
    Text("o doğrultuda", "along the direction"), lambda it: [it.direction == d for d in (0, 1)], factors=BY_DIRECTION
)
width = TIE_BEAM.given("b", Text("Bağ kirişinin genişliği", "Width of the tie beam"), "tie_beams.b_mm", "mm")
depth = TIE_BEAM.given("h", Text("Bağ kirişinin yüksekliği", "Depth of the tie beam"), "tie_beams.h_mm", "mm")
steel = TIE_BEAM.given("A_s", Text("Toplam boyuna donatı", "All longitudinal bars"), "tie_beams.bars.area", "mm2")
stirrup_diameter = TIE_BEAM.given("φ_w", Text("Etriye çapı", "Stirrup diameter"), "tie_beams.stirrups.diameter", "mm")
stirrup_spacing = TIE_BEAM.given("s", Text("Etriye aralığı", "Stirrup spacing"), "tie_beams.stirrups.spacing", "mm")
