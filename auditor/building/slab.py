"""Slabs, and the edges along which they load beams."""

from __future__ import annotations

import numpy as np

from auditor.building import storey
from auditor.building.beam import SPAN
from auditor.building.beam import UNLISTED as BEAMS_LEFT_OUT
from auditor.building.population import Label, Lacking, Population, lacking
from auditor.building.site import Materials
from auditor.building.steps import FLOORS, PANELS, SLABS
from auditor.building.storey import STOREY
from auditor.engine.functions import where
from auditor.engine.nodes import Step
from auditor.engine.quantity import Choice, Described, Given, Quantity, is_given
from auditor.geometry.floors import Floor
from auditor.text import Text


def _without_slabs(floors: list[Floor | None]) -> Lacking:
    return lacking(slabs=np.array([floor is None for floor in floors]))


UNLISTED = Step(_without_slabs, FLOORS)
SLAB = Population(
    "slab",
    Text("Döşemeler", "Slabs"),
    STOREY,
    SLABS,
    lambda slab: Label(slab.storey, slab.storey, slab.name, sources={"slabs": [slab.row]}),
    tables=["slabs"],
    unlisted=UNLISTED,
)

materials = Materials(SLAB, "slabs")
kind = Choice(
    Text("Döşeme türü", "Kind of slab"),
    Given(SLAB, "slabs.kind"),
    {
        "solid": Text("kirişli plak", "solid"),
        "ribbed": Text("dişli veya asmolen", "ribbed"),
        "flat": Text("kirişsiz", "flat"),
        "cantilever": Text("konsol", "cantilever"),
        "opening": Text("boşluk", "opening"),
    },
)
rib_direction = Choice(
    Text("Diş doğrultusu", "Direction of the ribs"),
    Given(SLAB, "slabs.rib_direction"),
    {"x": Text("X", "X"), "y": Text("Y", "Y")},
)
thickness = SLAB.given("h_f", Text("Döşeme kalınlığı", "Slab thickness"), "slabs.thickness_mm", "mm")
declared_d = SLAB.given("d", Text("Projede verilen faydalı yükseklik", "Effective depth as given"), "slabs.d_mm", "mm")
deflection = SLAB.given(
    "δ_i",
    Text("Projenin G + Q altında ani sehimi", "The designer's immediate deflection under G + Q"),
    "slabs.deflection_mm",
    "mm",
)
topping = SLAB.given("t", Text("Dişli döşemede plak kalınlığı", "Topping of a ribbed slab"), "slabs.topping_mm", "mm")
g = SLAB.given("g_d", Text("Döşemenin sabit yükü", "Dead load of the slab"), "slabs.g_kpa", "kN/m2")
_own_q = Given(SLAB, "slabs.q_kpa", "kN/m2")
q = Quantity(
    "q_d",
    Text("Döşemenin hareketli yükü", "Live load of the slab"),
    Described("slabs.q_kpa / storeys.q_kpa", where(is_given(_own_q), _own_q, storey.q)),
)
area = SLAB.measure("A_d", Text("Döşeme alanı", "Slab area"), "m2", lambda slab: slab.net_area)
drop = Quantity(
    Text("düşüklük", "drop"),
    Text("Döşemenin kat kotundan düşüklüğü", "Drop below the floor"),
    Given(SLAB, "slabs.drop_mm", "mm"),
)

WITH_BEAMS_UNLISTED: Step[Lacking] = Step(lambda slabs, beams: {**slabs, **beams}, UNLISTED, BEAMS_LEFT_OUT)
EDGE = Population(
    "slab",
    Text("Döşeme kenarları", "Slab edges"),
    SLAB,
    Step(lambda panels: panels.edges, PANELS),
    lambda edge: Label(
        edge.slab.index, edge.slab.storey, edge.slab.name, location=Text(edge.span.name, edge.span.name)
    ),
    unlisted=WITH_BEAMS_UNLISTED,
)
beam = EDGE.link(Text("kiriş", "beam"), SPAN, lambda edge: edge.span)
is_left_of_beam = EDGE.test(Text("kirişin solunda", "left of the beam"), lambda edge: edge.is_left)
along = EDGE.measure(
    Text("ℓ_boy", "ℓ_along"),
    Text("Döşemenin kiriş boyunca net boyutu", "Clear size of the panel along the beam"),
    "m",
    lambda e: e.along,
)
across = EDGE.measure(
    Text("ℓ_dik", "ℓ_across"),
    Text("Döşemenin kirişe dik net boyutu", "Clear size of the panel across the beam"),
    "m",
    lambda e: e.across,
)
nearest_depth = EDGE.measure(
    Text("ℓ_eş", "ℓ_eq"),
    Text(
        "Döşemenin bu kirişe en yakın kısmına eşdeğer şerit genişliği",
        "Width of a strip equivalent to the part of the panel nearest to this beam",
    ),
    "m",
    lambda edge: edge.nearest_depth if edge.support == "irregular" else 0.0,
)

SUPPORTS = {
    "all_round": Text("dört kenar", "all four edges"),
    "two_opposite": Text("karşılıklı iki kenar", "two opposite edges"),
    "one_edge": Text("tek kenar", "one edge"),
    "irregular": Text("düzensiz", "irregular"),
}
_support = EDGE.unnamed("", lambda edge: list(SUPPORTS).index(edge.support))
support = Choice(Text("Mesnetlenme", "Held along"), _support, SUPPORTS)
