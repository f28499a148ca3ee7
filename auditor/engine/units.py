"""Units. Every value is held in kN and m; a unit says how it is read and printed."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property


class UnitError(TypeError):
    """An expression joins values of different dimensions."""


@dataclass(frozen=True)
class Unit:
    name: str
    scale: float = 1.0
    force: float = 0
    length: float = 0

    @property
    def dimension(self) -> tuple[float, float]:
        return self.force, self.length

    @cached_property
    def printed(self) -> str:
        return "°" if self.name == "deg" else self.name.translate(_POWERS)


_POWERS = str.maketrans("2345", "²³⁴⁵")

ONE = Unit("")
# The first unit of a dimension is the one that an unnamed result is printed in.
UNITS = {
    unit.name: unit
    for unit in (
        ONE,
        Unit("deg"),
        Unit("s"),
        Unit("m", length=1),
        Unit("mm", 1e-3, length=1),
        Unit("mm2/m", 1e-6, length=1),
        Unit("m2", length=2),
        Unit("mm2", 1e-6, length=2),
        Unit("m3", length=3),
        Unit("m4", length=4),
        Unit("m5", length=5),
        Unit("1/m2", length=-2),
        Unit("kN", force=1),
        Unit("kNm/m", force=1),
        Unit("kNm", force=1, length=1),
        Unit("kN/m", force=1, length=-1),
        Unit("kN/m2", force=1, length=-2),
        Unit("MPa", 1e3, force=1, length=-2),
        Unit("kN/m3", force=1, length=-3),
        Unit("m2/kN", force=-1, length=2),
    )
}


@cache
def plain_unit(force: float, length: float) -> Unit:
    for unit in UNITS.values():
        if unit.dimension == (force, length):
            return unit
    return Unit(f"kN^{force:g} m^{length:g}", 1.0, force, length)
