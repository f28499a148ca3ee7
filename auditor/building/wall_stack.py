"""The top of a wall, and the storey from which its height is measured."""

from __future__ import annotations

from auditor.building.steps import PLAN, STACKS
from auditor.building.vertical import alike
from auditor.building.wall import WALL
from auditor.engine.nodes import Link
from auditor.geometry.plan import Plan
from auditor.geometry.stacks import Stacks
from auditor.geometry.verticals import Vertical
from auditor.text import Text


def _top(wall: Vertical, stacks: Stacks) -> Vertical:
    while upper := alike(wall, stacks, "above"):
        wall = upper
    return wall


top = WALL.link(Text("tepe", "top"), WALL, _top, STACKS)


def foot(*, least_length: float, least_thickness: float, over_basement: bool) -> Link:
    """The search downwards stops at a level where a leg keeps less than these shares of its length or thickness."""

    def shrinks(upper: Vertical, lower: Vertical, stacks: Stacks) -> bool:
        pairs = [(leg, stacks.leg_below[leg]) for leg in upper.legs if leg in stacks.leg_below]
        shares = [leg.length / under.length / least_length for leg, under in pairs]
        shares += [leg.thickness / under.thickness / least_thickness for leg, under in pairs]
        return min(shares, default=1) < 1 - 1e-9

    def find(wall: Vertical, stacks: Stacks, plan: Plan) -> Vertical:
        lowest = -plan.lowest_level if over_basement else 0
        while wall.storey < lowest and (upper := alike(wall, stacks, "above")):
            wall = upper
        while wall.storey > lowest and (lower := alike(wall, stacks, "below")) and not shrinks(wall, lower, stacks):
            wall = lower
        return wall

    return WALL.link(Text("taban", "base"), WALL, find, STACKS, PLAN)
