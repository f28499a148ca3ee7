"""The ends of foundation beams, where a beam that is listed span by span meets its columns."""

from __future__ import annotations

from auditor.building.foundation import BEAM, FACE
from auditor.building.population import Label, Population
from auditor.engine.expression import Expr
from auditor.engine.factors import by
from auditor.engine.functions import where
from auditor.engine.nodes import Step
from auditor.engine.quantity import TRUTH, Described, Given, Quantity, is_given
from auditor.text import Text

_NAMES = Text("1. uç", "end 1"), Text("2. uç", "end 2")

END = Population(
    "foundation_beam",
    Text("Temel kirişi uçları", "Ends of the foundation beams"),
    BEAM,
    Step(lambda beams: [(beam, end) for beam in beams for end in (0, 1)], BEAM.objects),
    lambda it: Label(it[0].row, -1, it[0].name, location=_NAMES[it[1]]),
)
_is_first = END.unnamed(TRUTH, lambda it: it[1] == 0)


def _each(pattern: str, unit: str) -> list[list[Given]]:
    """By face, and then by end."""
    return [
        [Given(BEAM, f"foundation_beams.{pattern.format(f'{face}_{end}')}", unit) for end in "12"] for face in FACE.keys
    ]


def _here(name: str, values: list[list[Expr]]) -> Expr:
    return Described(f"foundation_beams.{name}", by(FACE, *(where(_is_first, *ends) for ends in values)))


def _bars(part: str, unit: str) -> Expr:
    """An end without its own bars has those of the span."""
    faces = zip(FACE.keys, _each(f"{{}}.{part}", unit), strict=True)
    return _here(
        "top_1 / bottom_1 / top_2 / bottom_2",
        [
            [where(is_given(own), own, Given(BEAM, f"foundation_beams.{face}.{part}", unit)) for own in ends]
            for face, ends in faces
        ],
    )


_MOMENTS, _moments = "m_top_1_knm / m_bottom_1_knm / m_top_2_knm / m_bottom_2_knm", _each("m_{}_knm", "kNm")
has_moment = _here(_MOMENTS, [[*map(is_given, ends)] for ends in _moments])
moment = Quantity(
    "M_d",
    Text("Kolon yüzünde tasarım momenti", "Design moment at the column's face"),
    _here(_MOMENTS, [[*ends] for ends in _moments]),
    among=has_moment,
)
steel = Quantity("A_s", Text("Uçta o yüzdeki donatı", "Bars of that face at the end"), _bars("area", "mm2"), "mm2")
largest_bar = _bars("largest", "mm")
has_own_bars = _here(
    "top_1 / bottom_1 / top_2 / bottom_2", [[*map(is_given, ends)] for ends in _each("{}.area", "mm2")]
)
