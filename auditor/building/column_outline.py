"""What can be measured of a column whose section is a polygon."""

from __future__ import annotations

import shapely

from auditor.building.column import COLUMN
from auditor.geometry.legs import split_into_legs
from auditor.geometry.plan import tidy
from auditor.geometry.verticals import Vertical
from auditor.text import Text


def _thinnest_leg(column: Vertical) -> float:
    """Zero where the outline has no legs to measure, as with an oblique face."""
    shape = column.section.shape
    legs = split_into_legs(shape) if column.form == "polygon" and isinstance(shape, shapely.Polygon) else None
    return tidy(min((min(leg.thickness, leg.length) for leg in legs or ()), default=0.0))


thinnest_leg = COLUMN.measure(
    "t", Text("Çokgen kolonun en ince kolu", "Thinnest leg of the polygonal column"), "mm", _thinnest_leg
)
