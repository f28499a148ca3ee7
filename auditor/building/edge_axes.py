"""Which walls stand on the outermost axes of their storey."""

from auditor.building.steps import VERTICALS
from auditor.building.wall import WALL
from auditor.engine.nodes import DIRECTION, Factor, Step
from auditor.geometry.plan import part
from auditor.geometry.verticals import Vertical
from auditor.text import Text

REACH = 1.0
"""How far inside the outermost face of a column or wall, in m, a centre line is still on the edge axis."""

EDGE = Factor("edge", ("low", "high"), (Text("ilk kenar", "first edge"), Text("son kenar", "last edge")))

_Boxes = dict[int, tuple[float, ...]]


def _boxes(verticals: list[Vertical]) -> _Boxes:
    boxes: _Boxes = {}
    for vertical in (each for each in verticals if each.kind != "basement"):
        own = vertical.section.shape.bounds
        box = boxes.get(vertical.storey, own)
        boxes[vertical.storey] = (*map(min, own[:2], box[:2]), *map(max, own[2:], box[2:]))
    return boxes


def _is_on_edge(wall: Vertical, boxes: _Boxes) -> list[list[bool]]:
    def reaches(direction: int, side: int) -> bool:
        face = boxes[wall.storey][1 - direction + 2 * side]
        legs = (leg for leg in wall.legs if leg.direction == direction)
        return any(abs(part(leg.middle, 1 - direction) - face) <= REACH for leg in legs)

    return [[reaches(direction, side) for side in (0, 1)] for direction in (0, 1)]


is_on_edge = WALL.test(
    Text("kenar aksta", "on the edge axis"), _is_on_edge, Step(_boxes, VERTICALS), factors=(DIRECTION, EDGE)
)
