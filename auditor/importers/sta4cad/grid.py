"""Axes and offsets. The file's y grows down the drawing; everything that leaves here has y up."""

import math
from dataclasses import dataclass

from auditor.importers.common.members import XY
from auditor.importers.sta4cad.source import Line, Source
from auditor.text import Text

_AXIS_COUNT = Text(
    "Genel bilgilere göre {expected} aks olmalı, bölümde {found} aks var.",
    "The general data declare {expected} axes, but the section has {found}.",
)
_UNKNOWN_AXIS = Text(
    "Bu numarada doğrusal bir aks yok. Dairesel akslar üzerindeki elemanlar okunamıyor.",
    "No straight axis has this number. Members on circular axes cannot be read.",
)
_PARALLEL = Text("{first} ve {second} aksları kesişmiyor.", "Axes {first} and {second} do not cross.")


@dataclass(frozen=True)
class Axis:
    """x = offset + slope * y if it `fixes_x`, else y = offset + slope * x."""

    name: str
    fixes_x: bool
    offset: float
    slope: float
    line: Line

    @property
    def plus_side(self) -> XY:
        """The unit normal towards which the file's coordinate grows: rightwards or down the drawing."""
        size = math.hypot(1, self.slope)
        return (1 / size, -self.slope / size) if self.fixes_x else (self.slope / size, -1 / size)

    @property
    def equation(self) -> tuple[float, float, float]:
        return (1, -self.slope, self.offset) if self.fixes_x else (-self.slope, 1, self.offset)


@dataclass(frozen=True)
class Grid:
    axes: dict[int, Axis]

    def axis(self, line: Line, position: int) -> Axis:
        number = line.whole(position)
        if number not in self.axes:
            raise line.error(_UNKNOWN_AXIS, str(number))
        return self.axes[number]

    def crossing(self, line: Line, first_position: int, second_position: int) -> XY:
        """Where the two axes that `line` names in these fields meet."""
        first, second = self.axis(line, first_position), self.axis(line, second_position)
        (a1, b1, c1), (a2, b2, c2) = first.equation, second.equation
        determinant = a1 * b2 - a2 * b1
        if abs(determinant) < 1e-6:
            raise line.error(_PARALLEL.format(first=first.name, second=second.name))
        return (c1 * b2 - c2 * b1) / determinant, (a1 * c2 - a2 * c1) / determinant


def read_grid(source: Source) -> Grid:
    count_x, count_y = source.header(5).whole(1), source.header(5).whole(2)
    lines = [line for (line,) in source["Axis data"].records(closed=False)]
    if len(lines) != count_x + count_y:
        raise source["Axis data"].heading.error(_AXIS_COUNT.format(expected=count_x + count_y, found=len(lines)))
    axes = {}
    # Four decimals remove single-precision noise such as .8499998.
    for number, line in enumerate(lines[:count_x], 1):
        axes[1000 + number] = Axis(f"{number}X", True, round(line[2], 4), -line[1], line)
    for number, line in enumerate(lines[count_x:], 1):
        axes[2000 + number] = Axis(f"{number}Y", False, -round(line[2], 4), -line[1], line)
    return Grid(axes)


def centre_offset(code: float, size: float) -> float:
    """Metres from an axis to the middle of a member, towards the axis's plus side.

    0 centres the member. Any other code is millimetres to its low face (negative) or high face (positive), except
    that -1 and 1 put that face on the axis.
    """
    if code == 0:
        return 0.0
    face = 0.0 if abs(code) == 1 else code / 1000
    return face - math.copysign(size / 2, code)
