"""Slab panels between beams and walls, their sides, and what lies beyond them."""

from __future__ import annotations

from auditor.building.population import BY_DIRECTION, Label, Population
from auditor.building.slab import SLAB, SUPPORTS, WITH_BEAMS_UNLISTED
from auditor.building.steps import BEAMS_UNLISTED, FLOORS, NO_BEAMS, NO_WALLS, PANELS, UNLISTED
from auditor.engine.bounds import Array, Gap
from auditor.engine.expression import Expr
from auditor.engine.functions import minimum
from auditor.engine.nodes import Step
from auditor.engine.quantity import Choice, Described
from auditor.geometry.continuity import Panel, Side, find_continuity
from auditor.text import Text, join

COMPASS = {
    "west": Text("batı kenarı", "west edge"),
    "east": Text("doğu kenarı", "east edge"),
    "south": Text("güney kenarı", "south edge"),
    "north": Text("kuzey kenarı", "north edge"),
}
_EDGE_NAMES = list(COMPASS.values())


def _part(panel: Panel) -> Text | None:
    return Text("{n}. göz", "panel {n}").format(n=panel.number) if panel.number else None


def _label(panel: Panel, parent: int, location: Text | None) -> Label:
    return Label(parent, panel.slab.storey, panel.slab.name, location=location)


def _side_label(side: Side, parent: int) -> Label:
    part, edge = _part(side.panel), _EDGE_NAMES[side.number]
    return _label(side.panel, parent, join((part, edge), ", ") if part else edge)


PANEL = Population(
    "slab",
    Text("Döşeme gözleri", "Slab panels"),
    SLAB,
    Step(find_continuity, PANELS, FLOORS),
    lambda panel: _label(panel, panel.slab.index, _part(panel)),
    unlisted=WITH_BEAMS_UNLISTED,
)
clear_span = PANEL.measure(
    "ℓ_n",
    Text("Döşemenin serbest açıklığı", "Clear span of the panel"),
    "m",
    lambda p: p.bay.size,
    factors=BY_DIRECTION,
)
span = PANEL.measure(
    "ℓ",
    Text("Döşemenin mesnet eksenleri arasındaki açıklığı", "Span of the panel between the axes of its supports"),
    "m",
    lambda panel: [round(panel.bay.size[d] + sum(panel.bay.bearings[2 * d : 2 * d + 2]) / 2, 6) for d in (0, 1)],
    factors=BY_DIRECTION,
)
held_sides = PANEL.measure(
    Text("n_mesnet", "n_held"),
    Text("O doğrultudaki mesnet sayısı", "Supports of the panel along the direction"),
    "",
    lambda panel: [sum(panel.held[2 * d : 2 * d + 2]) for d in (0, 1)],
    factors=BY_DIRECTION,
)
is_whole = PANEL.test(
    Text("büyük boşluğu olmayan dikdörtgen", "a rectangle without a large opening"), lambda p: p.is_whole
)


def _support(unlisted: Step[Array], gap: Gap) -> Expr:
    def read(panel: Panel, storeys: Array) -> int | None:
        return None if storeys[panel.slab.storey] else list(SUPPORTS).index(panel.support)

    return PANEL.unnamed("", read, unlisted, unknown=gap)


_WALLS_UNLISTED = Step(lambda unlisted: unlisted.walls | unlisted.basement_walls, UNLISTED)
# Unlisted members may hold more edges. "All round" is the first option, so the minimum leaves only that one certain.
support = Choice(
    Text("Mesnetlenme", "Held along"),
    Described(
        Text("geometriden", "from the geometry"),
        minimum(_support(BEAMS_UNLISTED, NO_BEAMS), _support(_WALLS_UNLISTED, NO_WALLS)),
    ),
    SUPPORTS,
)

SIDE = Population(
    "slab",
    Text("Döşeme mesnetleri", "Supports of the slabs"),
    PANEL,
    Step(lambda panels: [side for panel in panels for side in panel.sides], PANEL.objects),
    lambda side: _side_label(side, side.panel.index),
    unlisted=WITH_BEAMS_UNLISTED,
)
is_held = SIDE.test(Text("mesnetli kenar", "supported edge"), lambda side: side.is_held)
is_rim = SIDE.test(
    Text("döşemenin dış kenarı", "an edge of the whole slab"),
    lambda side: not any(other.panel.slab is side.panel.slab for other, _ in side.beyond),
)
is_crossed = SIDE.test(
    Text("o doğrultudaki donatının geçtiği kenar", "the edge that bars of the direction cross"),
    lambda side: [side.direction == direction for direction in (0, 1)],
    factors=BY_DIRECTION,
)
side_length = SIDE.measure(
    Text("ℓ_kenar", "ℓ_edge"),
    Text("Kenarın uzunluğu", "Length of the edge"),
    "m",
    lambda s: s.panel.bay.size[1 - s.direction],
)


def _contacts(sides: list[Side]) -> list[tuple[int, Side, Side, float]]:
    return [(row, side, other, share) for row, side in enumerate(sides) for other, share in side.beyond]


CONTACT = Population(
    "slab",
    Text("Komşu döşemeler", "Neighbouring slabs"),
    SIDE,
    Step(_contacts, SIDE.objects),
    lambda it: _side_label(it[1], it[0]),
)
beyond = CONTACT.link(Text("komşu", "beyond"), SIDE, lambda it: it[2])
contact_share = CONTACT.measure(
    "α", Text("Kenarın bu komşuya bitişik kısmı", "Share of the edge that this neighbour borders"), "", lambda it: it[3]
)
