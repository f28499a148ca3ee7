"""The top of a wall, and the storey from which its height is measured. Each direction of a group has its own."""

from __future__ import annotations

from itertools import pairwise

from auditor.building.steps import PLAN, STACKS
from auditor.building.vertical import alike
from auditor.building.wall import WALL
from auditor.building.wall_details import extent_along
from auditor.engine.nodes import Link, Step
from auditor.geometry.plan import Plan, by_storey, near_pairs, shapes
from auditor.geometry.stacks import Stacks
from auditor.geometry.verticals import Leg, Vertical
from auditor.text import Text

Chains = dict[Vertical, list[Vertical]]
"""Each wall, and the walls that continue it upwards."""


def _legs(wall: Vertical, direction: int) -> list[Leg]:
    return [leg for leg in wall.legs if leg.direction == direction]


def _standing_on(walls: list[Vertical], stacks: Stacks, plan: Plan) -> Chains:
    """A wall may stand on several, such as the piers beside a door, and it continues each of them."""
    found = {wall: [upper] if (upper := alike(wall, stacks, "above")) else [] for wall in walls}
    for lower, upper_walls in pairwise(by_storey(walls, plan)):
        under, over = (shapes(wall.section.shape for wall in members) for members in (lower, upper_walls))
        for a, b in near_pairs(under, over, 0):
            if under[a].intersection(over[b]).area > min(under[a].area, over[b].area) / 3:
                found[lower[a]].append(upper_walls[b])
    return found


_STANDING_ON = Step(_standing_on, WALL.objects, STACKS, PLAN)


def _chains(direction: int) -> Step[Chains]:
    def find(standing_on: Chains) -> Chains:
        chains: Chains = {}
        for wall in sorted(standing_on, key=lambda wall: -wall.storey):
            onward = (chains[upper] for upper in standing_on[wall] if _legs(upper, direction))
            chains[wall] = [wall, *max(onward, key=len, default=[])]
        return chains

    return Step(find, _STANDING_ON)


_CHAINS = _chains(0), _chains(1)
above = WALL.link(Text("üst", "above"), WALL, lambda wall, uppers: next(iter(uppers[wall]), None), _STANDING_ON)
tops = [WALL.link(Text("tepe", "top"), WALL, lambda wall, chains: chains[wall][-1], step) for step in _CHAINS]
"""For X and for Y."""


def foot(direction: int, *, least_length: float, least_thickness: float, over_basement: bool) -> Link:
    """The search downwards stops at a level where the wall keeps less than these shares of its length or thickness."""

    def continues(lower: Vertical, upper: Vertical, stacks: Stacks) -> bool:
        pairs = [(leg, stacks.leg_below[leg]) for leg in _legs(upper, direction) if leg in stacks.leg_below]
        shares = [leg.thickness / under.thickness / least_thickness for leg, under in pairs]
        shares.append(extent_along(upper, direction) / extent_along(lower, direction) / least_length)
        return bool(_legs(lower, direction)) and min(shares) >= 1 - 1e-9

    def find(wall: Vertical, chains: Chains, stacks: Stacks, plan: Plan) -> Vertical:
        ground = -plan.lowest_level
        lowest = ground if over_basement and chains[wall][-1].storey >= ground else 0
        wall = next(each for each in chains[wall] if each.storey >= lowest)
        while wall.storey > lowest and (lower := alike(wall, stacks, "below")) and continues(lower, wall, stacks):
            wall = lower
        return wall

    return WALL.link(Text("taban", "base"), WALL, find, _CHAINS[direction], STACKS, PLAN)


stands_on_basement_wall = WALL.test(
    Text("bodrum çevre perdesine oturuyor", "stands on a basement perimeter wall"),
    lambda wall, stacks: (lower := stacks.of[wall.index].below) is not None and lower.kind == "basement",
    STACKS,
)
