"""Storeys and their floors."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from auditor.building.population import BY_DIRECTION, Label, Population
from auditor.building.steps import FLOORS, LEVELS, NO_SLABS, PANELS
from auditor.engine.nodes import BUILDING, Cells, Factor, Step
from auditor.engine.quantity import Quantity
from auditor.geometry.floors import Floor, box_sides, largest_projection
from auditor.geometry.plan import tidy
from auditor.submission.model import Columns
from auditor.text import Text


@dataclass(frozen=True)
class Storey:
    index: int
    name: str
    level: int


def _storeys(table: Columns) -> list[Storey]:
    return [Storey(index, *cells) for index, cells in enumerate(zip(table["storey"], table["level"], strict=True))]


STOREY = Population(
    "storey",
    Text("Katlar", "Storeys"),
    BUILDING,
    Step(_storeys, LEVELS),
    lambda storey: Label(0, storey.index, sources={"storeys": [storey.index]}),
    tables=["storeys"],
)


def _neighbour(storey: Storey, storeys: list[Any], step: int) -> Any:
    return storeys[storey.index + step] if 0 <= storey.index + step < len(storeys) else None


below = STOREY.link(Text("alt kat", "storey below"), STOREY, lambda s, every: _neighbour(s, every, -1), STOREY.objects)
above = STOREY.link(Text("üst kat", "storey above"), STOREY, lambda s, every: _neighbour(s, every, 1), STOREY.objects)

height = STOREY.given("h_i", Text("Kat yüksekliği", "Storey height"), "storeys.height_m", "m")
g = STOREY.given("g", Text("Katın ortalama yayılı sabit yükü", "Mean dead load of the floor"), "storeys.g_kpa", "kN/m2")
q = STOREY.given("q_0", Text("Katın yayılı hareketli yükü", "Live load of the floor"), "storeys.q_kpa", "kN/m2")
infill_x = STOREY.given(
    "A_k,x", Text("X doğrultusundaki dolgu duvar alanı", "Infill along X"), "storeys.infill_x_m2", "m2"
)
infill_y = STOREY.given(
    "A_k,y", Text("Y doğrultusundaki dolgu duvar alanı", "Infill along Y"), "storeys.infill_y_m2", "m2"
)
is_basement = STOREY.test(Text("bodrum kat", "basement"), lambda storey: storey.level < 0)


def _against_claim(field: str, name: Text, holds: Callable[[int, int], bool]) -> Quantity:
    def test(storey: Storey, storeys: list[Storey], building: Columns) -> bool:
        return any(holds(storey.index, other.index) for other in storeys if other.name == building[field][0])

    return STOREY.test(name, test, STOREY.objects, Cells("building", field))


is_from_declared_base = _against_claim(
    "base_storey", Text("beyan edilen tabanın üstünde", "above the declared base"), lambda own, claimed: own >= claimed
)
is_over_declared_top = _against_claim(
    "top_storey", Text("beyan edilen son katın üstünde", "over the declared top"), lambda own, claimed: own > claimed
)


def _of_floor(
    symbol: str | Text,
    name: Text,
    unit: str,
    read: Callable[[Floor], Any],
    factors: tuple[Factor, ...] = (),
    signed: bool = False,
) -> Quantity:
    def measure(storey: Storey, floors: list[Floor | None]) -> Any:
        return None if (floor := floors[storey.index]) is None else read(floor)

    return STOREY.measure(symbol, name, unit, measure, FLOORS, unknown=NO_SLABS, factors=factors, signed=signed)


area = _of_floor(
    "A_p", Text("Kat alanı (boşluklar düşülmüş)", "Floor area, less openings"), "m2", lambda f: tidy(f.net.area)
)
gross_area = _of_floor(
    Text("A_brüt", "A_gross"), Text("Brüt kat alanı", "Gross floor area"), "m2", lambda f: tidy(f.outline.area)
)
opening_area = _of_floor(
    "A_b", Text("Döşeme boşluklarının alanı", "Area of the openings"), "m2", lambda f: tidy(f.openings.area)
)
side = _of_floor(
    "L",
    Text("Kat planının o doğrultudaki uzunluğu", "Plan length along the direction"),
    "m",
    lambda f: f.sides,
    BY_DIRECTION,
)
projection = _of_floor(
    "a", Text("Plandaki çıkıntının boyutu", "Size of the plan's projection"), "m", largest_projection, BY_DIRECTION
)
mass_centre = _of_floor(
    Text("KM", "CM"),
    Text("Kütle merkezinin koordinatı", "Coordinate of the mass centre"),
    "m",
    lambda floor: (floor.mass_centre.real, floor.mass_centre.imag),
    BY_DIRECTION,
    signed=True,
)
box_fill = _of_floor(
    Text("A_plan/A_dikdörtgen", "A_plan/A_box"),
    Text(
        "Konsolsuz plan alanının, onu çevreleyen dikdörtgene oranı",
        "Share of its box that the plan fills, cantilevers aside",
    ),
    "",
    lambda floor: tidy(floor.core.area / (box_sides(floor.core)[0] * box_sides(floor.core)[1])),
)
empty_area = STOREY.measure(
    Text("A_tanımsız", "A_unlisted"),
    Text(
        "Kirişlerle çevrili olup döşeme veya boşluk olarak verilmeyen alan",
        "Area between beams listed as neither slab nor opening",
    ),
    "m2",
    lambda storey, panels: panels.empty_area.get(storey.index),
    PANELS,
    unknown=NO_SLABS,
)


def _is_roof(storey: Storey, floors: list[Floor | None]) -> bool | None:
    if storey.index == len(floors) - 1:
        return True
    floor, cover = floors[storey.index], floors[storey.index + 1]
    return floor.net.difference(cover.outline).area > floor.net.area / 2 if floor and cover else None


is_roof = STOREY.test(Text("çatı döşemesi", "roof"), _is_roof, FLOORS, unknown=NO_SLABS)
