"""The geometry as nodes of the graph, each with the columns that it reads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from auditor.engine.bounds import Array, Gap
from auditor.engine.nodes import Cells, Step
from auditor.geometry.floors import Floor, find_floors, slabs_of
from auditor.geometry.foundations import founded
from auditor.geometry.grid import find_grid
from auditor.geometry.overhangs import find_overhangs
from auditor.geometry.panels import find_panels
from auditor.geometry.plan import Plan, by_storey, find_plan
from auditor.geometry.shares import find_shares
from auditor.geometry.spans import find_spans
from auditor.geometry.stacks import columns_left_out, find_stacks
from auditor.geometry.verticals import Vertical, find_verticals
from auditor.geometry.wall_layout import lies_on_walls
from auditor.submission import common_columns
from auditor.submission.model import Columns

NO_COLUMNS, NO_WALLS, NO_BEAMS, NO_SLABS, NO_AXES = map(Gap.empty, ("columns", "walls", "beams", "slabs", "axes"))


@dataclass(frozen=True)
class Unlisted:
    """For each storey, whether it may have members that the submission leaves out."""

    columns: Array
    walls: Array
    basement_walls: Array


def find_unlisted(
    plan: Plan, building: Columns, walls: Columns, verticals: list[Vertical], floors: list[Floor | None]
) -> Unlisted:
    system, sides = building["system"][0], building["basement_wall_sides"][0]

    def lacks(*kinds: str) -> Array:
        return ~np.isin(np.arange(plan.storey_count), [v.storey for v in verticals if v.kind in kinds])

    no_columns = lacks("column").all() and system != "wall"
    no_walls = not len(walls) and lacks("wall").all() and system != "frame"
    is_basement = np.arange(plan.storey_count) + plan.lowest_level < 0
    is_bare = lacks("column", "wall", "basement")
    return Unlisted(
        is_bare | no_columns | columns_left_out(plan, verticals, floors),
        (is_bare & (not lacks("wall").all())) | no_walls,
        is_basement & lacks("basement") & (sides != 0),
    )


def supports_listed(unlisted: Unlisted) -> list[bool]:
    return [bool(is_listed) for is_listed in ~(unlisted.columns | unlisted.walls)]


def beams_unlisted(plan: Plan, beams: Columns, verticals: list[Vertical], floors: list[Floor | None]) -> Array:
    """A floor without beams is a flat slab or lies on walls alone, or else its beams were left out."""
    unlisted = ~np.isin(np.arange(plan.storey_count), plan.storeys(beams))
    for storey, (standing, floor) in enumerate(zip(by_storey(verticals, plan), floors, strict=True)):
        if unlisted[storey] and floor:
            is_flat = any(slab.kind == "flat" for slab in floor.slabs)
            unlisted[storey] = not (is_flat or (len(beams) and lies_on_walls(floor, standing)))
    return unlisted


ENDS = " ".join(common_columns.ENDS)
LEVELS = Cells("storeys", "storey level")
PLAN = Step(find_plan, LEVELS, Cells("beams", ENDS), Cells("walls", ENDS))
VERTICALS = Step(
    find_verticals,
    PLAN,
    Cells("columns", "column level x_m y_m bx_mm by_mm diameter_mm outline_mm angle_deg"),
    Cells("walls", f"wall level {ENDS} thickness_mm kind group"),
)
FLOORS = Step(find_floors, PLAN, Cells("slabs", f"slab level {ENDS} outline_m kind"))
UNLISTED = Step(
    find_unlisted, PLAN, Cells("building", "system basement_wall_sides"), Cells("walls", "wall"), VERTICALS, FLOORS
)
SUPPORTS_LISTED = Step(supports_listed, UNLISTED)
SPANS = Step(find_spans, PLAN, Cells("beams", f"beam level {ENDS} b_mm h_mm drop_mm"), VERTICALS, SUPPORTS_LISTED)
BEAMS_UNLISTED = Step(beams_unlisted, PLAN, Cells("beams", "level"), VERTICALS, FLOORS)
SLABS = Step(slabs_of, FLOORS)
SHARES = Step(find_shares, PLAN, VERTICALS, SPANS, FLOORS)
STACKS = Step(find_stacks, PLAN, VERTICALS, SPANS, FLOORS, SUPPORTS_LISTED)
FOUNDED = Step(founded, VERTICALS, STACKS)
GRID = Step(find_grid, PLAN, Cells("axes", "axis x_m y_m slope"), VERTICALS, SPANS, FLOORS)
PANELS = Step(find_panels, PLAN, VERTICALS, SPANS, FLOORS)
OVERHANGS = Step(find_overhangs, PLAN, SPANS, FLOORS, PANELS, GRID)
