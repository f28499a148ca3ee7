"""What columns and walls have in common."""

from __future__ import annotations

import shapely

from auditor.building.population import BY_DIRECTION, Label, Population, lacking
from auditor.building.site import Materials
from auditor.building.steps import (
    BEAMS_UNLISTED,
    FLOORS,
    NO_BEAMS,
    NO_COLUMNS,
    NO_SLABS,
    NO_WALLS,
    SHARES,
    STACKS,
    UNLISTED,
    VERTICALS,
)
from auditor.building.storey import STOREY
from auditor.engine.bounds import Gap
from auditor.engine.expression import Constant, Expr
from auditor.engine.functions import unknown, where
from auditor.engine.groups import accumulated
from auditor.engine.nodes import Step
from auditor.engine.quantity import TRUTH, Choice, Described, Quantity
from auditor.geometry.floors import Floor
from auditor.geometry.plan import part
from auditor.geometry.stacks import Stacks
from auditor.geometry.verticals import Vertical
from auditor.text import Text


def label_of(vertical: Vertical, parent: int) -> Label:
    sources = {"columns": vertical.column_rows, "walls": vertical.wall_rows}
    return Label(
        parent, vertical.storey, vertical.name, "column" if vertical.kind == "column" else "wall", sources=sources
    )


VERTICAL = Population(
    "column",
    Text("Kolonlar ve perdeler", "Columns and walls"),
    STOREY,
    VERTICALS,
    lambda vertical: label_of(vertical, vertical.storey),
    tables=["columns", "walls"],
    unlisted=Step(lambda unlisted: lacking(columns=unlisted.columns, walls=unlisted.walls), UNLISTED),
)

materials = Materials(VERTICAL, "columns", "walls")
below = VERTICAL.link(Text("alttaki", "below"), VERTICAL, lambda v, stacks: stacks.of[v.index].below, STACKS)
above = VERTICAL.link(Text("üstteki", "above"), VERTICAL, lambda v, stacks: stacks.of[v.index].above, STACKS)


def alike(vertical: Vertical, stacks: Stacks, side: str) -> Vertical | None:
    """The column next to a column in its stack, or the wall next to a wall."""
    other: Vertical | None = getattr(stacks.of[vertical.index], side)
    return other if other and other.kind == vertical.kind else None


alike_below = VERTICAL.link(Text("alt", "below"), VERTICAL, lambda v, stacks: alike(v, stacks, "below"), STACKS)
alike_above = VERTICAL.link(Text("üst", "above"), VERTICAL, lambda v, stacks: alike(v, stacks, "above"), STACKS)

is_column = VERTICAL.test(Text("kolon", "column"), lambda vertical: vertical.kind == "column")
is_structural = VERTICAL.test(Text("bodrum çevre perdesi değil", "no basement wall"), lambda v: v.kind != "basement")
area = VERTICAL.measure("A_c", Text("Enkesit alanı", "Cross-section area"), "m2", lambda v: v.section.area)
inertia = VERTICAL.measure(
    "I", Text("Eylemsizlik momenti", "Second moment of area"), "m4", lambda v: v.section.inertia, factors=BY_DIRECTION
)
extent = VERTICAL.measure(
    "h",
    Text("Enkesitin o doğrultudaki boyutu", "Size of the section along the direction"),
    "mm",
    lambda v: v.section.extent,
    factors=BY_DIRECTION,
)
centre = VERTICAL.measure(
    "c",
    Text("Enkesit merkezinin koordinatı", "Coordinate of the section's centroid"),
    "m",
    lambda v: [part(v.section.centre, direction) for direction in (0, 1)],
    factors=BY_DIRECTION,
    signed=True,
)

_FOOTINGS = {
    "foundation": Text("temel", "the foundation"),
    "continuous": Text("alt katta devam ediyor", "its own continuation"),
    "partial": Text("kısmen devam ediyor", "a partial continuation"),
    "interrupted": Text("kiriş, döşeme veya (perde ise) kolon", "a beam, a slab or (for a wall) columns"),
}
_position = {key: index for index, key in enumerate(_FOOTINGS)}
UNLISTED_BELOW = Gap(Text("Alt katın elemanları eksik verilmiş", "The members of the storey below are not all given"))
_footing = VERTICAL.unnamed(
    "", lambda v, stacks: _position.get(stacks.of[v.index].footing), STACKS, unknown=UNLISTED_BELOW
)
footing = Choice(Text("Oturduğu yer", "Stands on"), _footing, _FOOTINGS)


def _is_under_a_floor(vertical: Vertical, floors: list[Floor | None]) -> bool | None:
    if vertical.storey == len(floors) - 1:
        return False
    floor = floors[vertical.storey + 1]
    return None if floor is None else bool(shapely.dwithin(floor.core, vertical.section.shape, 0))


def _distance_to_floor(vertical: Vertical, floors: list[Floor | None]) -> float | None:
    floor = floors[vertical.storey]
    return None if floor is None else round(floor.outline.distance(vertical.section.shape), 6)


is_under_next_floor = VERTICAL.test(
    Text("üst katın planı içinde", "within the plan of the storey above"), _is_under_a_floor, FLOORS, unknown=NO_SLABS
)
distance_to_floor = VERTICAL.measure(
    Text("ℓ_dış", "ℓ_off"),
    Text("Verilen döşemelere uzaklık", "Distance from the listed slabs"),
    "m",
    _distance_to_floor,
    FLOORS,
    unknown=NO_SLABS,
)
goes_on_upwards = VERTICAL.test(
    Text("üstünde kolon veya perde var", "a column or wall stands on it"),
    lambda vertical, stacks: vertical in stacks.bearing,
    STACKS,
)


def _share() -> Expr:
    """Unlisted supports would take some of a column's share; unlisted beams would add to a wall's."""
    found: Expr = VERTICAL.unnamed("m2", lambda v, shares: shares[v.index], SHARES, unknown=NO_SLABS)
    for table, gap in (("columns", NO_COLUMNS), ("walls", NO_WALLS)):
        listed = STOREY.unnamed(
            TRUTH, lambda s, u, t=table: None if getattr(u, t)[s.index] else True, UNLISTED, unknown=gap
        )
        found = where(listed, found, 0)
    settled = STOREY.unnamed(
        TRUTH,
        lambda s, beams, verticals: None if beams[s.index] and any(v.legs for v in verticals) else True,
        *(BEAMS_UNLISTED, VERTICALS),
        unknown=NO_BEAMS,
    )
    return where(settled, found, where(is_column, 0, Constant(float("inf"), "m2")))


share = Quantity(
    "A_0", Text("Kattaki alan payı", "Floor share"), Described(Text("geometriden", "from the geometry"), _share())
)

_takes_stray_load = VERTICAL.test(
    Text("üstündeki süreksiz elemandan yük alabilir", "may be loaded by a member that stops above"),
    lambda vertical, stacks: stacks.of[vertical.index].takes_stray_load,
    STACKS,
)
_is_listed_above = STOREY.unnamed(
    TRUTH,
    lambda storey, unlisted: None if unlisted.columns[storey.index + 1 : storey.index + 2].any() else True,
    UNLISTED,
    unknown=NO_COLUMNS,
)
_STRAY = Text(
    "Üst katta aşağıya devam etmeyen bir kolon veya perde var; yükünün ne kadarının bu elemana geldiği bilinmiyor",
    "A column or wall above does not continue downwards; how much of its load reaches this member is not known",
)


def carried(per_area: Expr | None = None) -> Expr:
    """The floor shares, or a load on them, added up over every floor that the member carries."""
    own = share if per_area is None else per_area * share
    own = where(_takes_stray_load, own + unknown(own, _STRAY), own)
    return accumulated(where(_is_listed_above, own, Constant(float("inf"))), below)
