"""Frame lines, the bays between them, and cantilevers."""

from __future__ import annotations

import numpy as np

from auditor.building.beam import part_of
from auditor.building.population import BY_DIRECTION, Label, Lacking, Population, lacking
from auditor.building.steps import BEAMS_UNLISTED, FLOORS, GRID, NO_BEAMS, NO_SLABS, OVERHANGS, UNLISTED, Unlisted
from auditor.building.storey import STOREY
from auditor.engine.bounds import Array, Gap
from auditor.engine.nodes import DIRECTION, Step
from auditor.geometry.floors import Floor
from auditor.geometry.grid import Bay, FrameLine, Grid
from auditor.geometry.overhangs import Overhang
from auditor.geometry.plan import skew_deg
from auditor.geometry.spans import Span
from auditor.text import Text


def _grid_unlisted(grid: Grid, unlisted: Unlisted) -> Lacking:
    return lacking(axes=np.full(len(unlisted.walls), not grid.has_axes), columns=unlisted.columns, walls=unlisted.walls)


_UNLISTED = Step(_grid_unlisted, GRID, UNLISTED)


def _is_complete(storey: int, lacks: Lacking) -> bool:
    """With columns or walls left out, an axis that seems idle may carry some."""
    return not any(storeys[storey] for storeys in lacks.values())


LINE: Population[FrameLine] = Population(
    "axis",
    Text("Taşıyıcı akslar", "Frame lines"),
    STOREY,
    Step(lambda grid, lacks: [line for line in grid.lines if _is_complete(line.storey, lacks)], GRID, _UNLISTED),
    lambda line: Label(line.storey, line.storey, line.axis.name, direction=DIRECTION.keys[line.axis.direction]),
    unlisted=_UNLISTED,
)
skew = LINE.measure(
    "α",
    Text("X veya Y doğrultusundan sapma", "Angle to the nearer of X and Y"),
    "deg",
    lambda it: skew_deg(it.axis.along),
)
gap = LINE.measure(
    Text("ℓ_kopuk", "ℓ_gap"),
    Text(
        "Aksın mesnetleri arasında kiriş veya perde bulunmayan uzunluk",
        "Length between the line's supports without beam or wall",
    ),
    "m",
    lambda line, beams_unlisted: None if beams_unlisted[line.storey] else line.gap,
    BEAMS_UNLISTED,
    unknown=NO_BEAMS,
)
shortfall = LINE.measure(
    Text("ℓ_eksik", "ℓ_short"),
    Text("Aksın uçlarından kat kenarına kalan uzunluk", "Length from the line's ends to the edges of the floor"),
    "m",
    lambda line: line.shortfall,
    unknown=NO_SLABS,
)

BAY: Population[Bay] = Population(
    "bay",
    Text("Aks açıklıkları", "Bays"),
    STOREY,
    Step(lambda grid, lacks: [bay for bay in grid.bays if _is_complete(bay.storey, lacks)], GRID, _UNLISTED),
    lambda bay: Label(
        bay.storey, bay.storey, f"{bay.first.axis.name}-{bay.second.axis.name}", direction=DIRECTION.keys[bay.direction]
    ),
    unlisted=_UNLISTED,
)
next_bay = BAY.link(
    Text("komşu", "next"),
    BAY,
    lambda bay, starting: starting.get(bay.second),
    Step(lambda bays: {bay.first: bay for bay in bays}, BAY.objects),
)
bay_length = BAY.measure(
    "L", Text("Taşıyıcı akslar arasındaki açıklık", "Span between frame lines"), "m", lambda bay: bay.length
)
is_core_gap = BAY.test(
    Text("U veya C perdenin serbest uçları arası", "between the free ends of a U or C"), lambda bay: bay.is_core_gap
)
bay_is_along = BAY.test(
    Text("o doğrultuda açıklık", "span along the direction"),
    lambda bay: [bay.direction == d for d in (0, 1)],
    factors=BY_DIRECTION,
)


def _overhangs_unlisted(beams: Array, floors: list[Floor | None], unlisted: Unlisted) -> Lacking:
    slabs = np.array([floor is None for floor in floors])
    return lacking(beams=beams, slabs=slabs, columns=unlisted.columns, walls=unlisted.walls)


def _label(overhang: Overhang) -> Label:
    member = overhang.member
    if isinstance(member, Span):
        return Label(member.storey, member.storey, member.name, "beam", part_of(member.beams[0]))
    return Label(member.storey, member.storey, member.name, "slab")


OVERHANG = Population(
    "beam",
    Text("Konsollar", "Cantilevers"),
    STOREY,
    OVERHANGS,
    _label,
    unlisted=Step(_overhangs_unlisted, BEAMS_UNLISTED, FLOORS, UNLISTED),
)
overhang = OVERHANG.measure(
    Text("L_konsol", "L_cant"), Text("Konsol uzunluğu", "Length of the cantilever"), "m", lambda it: it.length
)
back_span = OVERHANG.measure(
    Text("L_komşu", "L_back"),
    Text("Konsola komşu açıklık", "Span behind the cantilever"),
    "m",
    lambda it: it.back_span,
    unknown=Gap(
        Text(
            "Konsolun arkasında taşıyıcı akslar arasında bir açıklık bulunamadı",
            "No span between frame lines was found behind the cantilever",
        )
    ),
)
