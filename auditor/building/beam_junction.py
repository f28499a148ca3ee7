"""The ends of listed beams that lie within a span, where one beam continues another."""

from __future__ import annotations

from auditor.building.beam import BEAM
from auditor.building.beam_end import location_of
from auditor.building.population import Label, Population
from auditor.building.steps import SPANS
from auditor.engine.expression import Expr
from auditor.engine.functions import where
from auditor.engine.nodes import Step
from auditor.engine.quantity import Described, Given
from auditor.geometry.beams import Beam, End
from auditor.geometry.spans import Span
from auditor.text import Text


def _junctions(spans: list[Span]) -> list[tuple[Beam, End]]:
    return [
        (beam, end)
        for span in spans
        for beam in span.beams
        for end in beam.ends
        if not beam.part and all(end is not outer.end for outer in span.ends)
    ]


JUNCTION = Population(
    "beam",
    Text("Açıklık içindeki kiriş uçları", "Beam ends within a span"),
    BEAM,
    Step(_junctions, SPANS),
    lambda it: Label(it[0].index, it[0].storey, it[0].listed.name, location=location_of(*it)),
)
_is_first = JUNCTION.test(Text("1. uç", "end 1"), lambda it: it[1].number == 1)


def _bars(face: str, measure: str, unit: str) -> Expr:
    first, second = (Given(BEAM, f"beams.{face}_{number}.{measure}", unit) for number in (1, 2))
    return Described(f"beams.{face}_1 / {face}_2", where(_is_first, first, second))


top_steel, bottom_steel = (_bars(face, "area", "mm2") for face in ("top", "bottom"))
top_bar, bottom_bar = (_bars(face, "largest", "mm") for face in ("top", "bottom"))
