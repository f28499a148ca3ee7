"""Sample buildings for 17.5 to 17.9, and their arithmetic, written from the regulation and apart from the product.

Forces are in kN and m, sections in mm and MPa. The members are the usual ones of `tests.buildings`.
"""

from math import pi, sqrt

import pytest

from tests.buildings import ends, grid
from tests.rules.cases import Cases

THREE_BAYS = (0, 5, 10, 15)
FRAME = grid()
CANTILEVERED = FRAME.adding("beams", "K", **ends(0, 0, -1.5, 0))


def walled(storeys="Z 1"):
    """15 m square, with a wall in the middle of each side, so that there is no torsion."""
    return grid(THREE_BAYS, THREE_BAYS, storeys, "A2-A3 D2-D3 B1-C1 B4-C4")


WALLED = walled()
ROUND = {"bx_mm": None, "by_mm": None, "diameter_mm": 600, **dict.fromkeys(("bars_x", "bars_y", "legs_x", "legs_y"))}


def with_basement(sides):
    """Perimeter walls along A, D, 1 and 4, in that order."""
    building = walled("B Z 1").declaring(basement_wall_sides=sides)
    lines = {"PA": (0, 0, 15, 0), "PD": (0, 15, 15, 15), "P1": (0, 0, 0, 15), "P4": (15, 0, 15, 15)}
    for name, line in list(lines.items())[:sides]:
        building = building.adding("walls", name, "B", kind="basement", **ends(*line))
    return building


FULL, LIGHT, GRAVITY = "G+Q+0.2S+E", "0.9G+E", "1.4G+1.6Q"
SEISMIC = {FULL: (1, 1, 1), LIGHT: (0.9, 0, 1)}
COMBINATIONS = SEISMIC | {GRAVITY: (1.4, 1.6, 0)}
"""The factors on G, Q and E."""

FYD, FCD, FCTD = 420 / 1.15, 30 / 1.5, 0.35 * sqrt(30) / 1.5
BEAM_D = 500 - 30 - 10 - 16 / 2
LEVER = (BEAM_D - (500 - BEAM_D)) / 1e3
PANEL = 5 - 0.3
BEAM_WEIGHT = 25 * 0.3 * 0.5


def bars(count, diameter):
    return count * pi * diameter**2 / 4


BOUNDARY = bars(14, 20)


def web(length):
    """The vertical bars between two boundary zones of 1 m."""
    return bars(2, 12) * (length - 2000) / 200


def storey_shears(area, sds=0.4, g=10, floors=2):
    """Eq. 17.9 to 17.11 for equal floors at equal heights, from the bottom up."""
    base_shear = sds * floors * (g + 0.3 * 2) * area / 4
    return [base_shear * sum(range(storey, floors + 1)) / sum(range(floors + 1)) for storey in range(1, floors + 1)]


def exterior_moment(sds=0.4, g=10, storey=0):
    """Eq. 17.31 and 17.32 in FRAME, which has three interior and six exterior columns each way."""
    return storey_shears(100, sds, g)[storey] / (2 * 3 + 6) * 3 / 2


def wall_moment(length=5, sds=0.4, g=10, floors=2):
    """Eq. 17.25 and 17.6.1 at the foot of one of two equal walls of a 15 m square building."""
    slenderness = 3 * floors / length
    magnifier = min(3 / (1 + slenderness), 2) if slenderness <= 2 else 1
    return magnifier * sum(shear / 2 * 3 for shear in storey_shears(225, sds, g, floors))


def line_load(dead, live, panels, partition=0):
    """Eq. 17.35 from square panels, with the beam's weight."""
    return panels * (dead * 5 + live * 2) * PANEL / 3 + dead * (BEAM_WEIGHT + partition)


def beam_capacity(count, lever=LEVER):
    return bars(count, 16) * FYD * lever / 1e3


def squash_load(area, steel, fcd=FCD):
    return (0.85 * fcd * (area - steel) + steel * FYD) / 1e3


def capacity(axial, *, b, h, steel, outer, edge, area=None):
    """Eq. 17.45 to 17.50."""
    squash, tension, balanced = squash_load(area or b * h, steel), steel * FYD / 1e3, 0.42 * FCD * b * h / 1e3
    moment = 0.32 * h * balanced / 1e3 + (0.6 * outer + 0.15 * (steel - outer)) * FYD * (h / 2 - edge) / 1e6
    if axial >= balanced:
        return moment * (squash - axial) / (squash - balanced)
    return moment * (axial + tension) / (balanced + tension)


def column_capacity(axial, edge=30 + 10 + 20 / 2):
    return capacity(axial, b=500, h=500, steel=bars(12, 20), outer=bars(8, 20), edge=edge)


def governing(sides, combinations=COMBINATIONS, suffix="", is_minimum=False):
    """The case, value and limit of the worst combination. `sides` takes the factors on G, Q and E."""
    worked = {name + suffix: sides(*factors) for name, factors in combinations.items()}
    case = (min if is_minimum else max)(worked, key=lambda name: worked[name][0] / worked[name][1])
    return {"case": case, "value": worked[case][0], "limit": worked[case][1]}


def swept(rule, check, build, work, met, violated, **where):
    """Three cases along one input: met, violated, and in between where the test's own arithmetic reaches the limit."""

    def exceeds(amount):
        expected = work(amount)
        return expected["value"] > expected["limit"]

    near, far = met, violated
    assert exceeds(near) != exceeds(far)
    for _ in range(60):
        middle = (near + far) / 2
        near, far = (middle, far) if exceeds(middle) == exceeds(met) else (near, middle)
    return (
        Cases(rule, check)
        .met(build(met), **work(met), **where)
        .violated(build(violated), **work(violated), **where)
        .at_limit(build(near), **work(near), **where)
    )


def shaken(building):
    return lambda sds: building.declaring(sds=sds)


def loaded(building):
    return lambda g: building.changing("storeys", g_kpa=g)


def partitioned(building, beam):
    return lambda load: building.changing("beams", beam, wall_load_kn_m=load)


class Sheet:
    """The listed quantities of one audit."""

    def __init__(self, building, only=("17.5", "17.6", "17.7", "17.8", "17.9")):
        self.quantities = building.audit(only).quantities

    def rows(self, symbol, **where):
        found = self.quantities[self.quantities["symbol"] == symbol]
        for key, wanted in where.items():
            found = found[found[key] == wanted]
        return found

    def expect(self, symbol, value, element=None, storey="Z", **where):
        """Every matching row has the value. Without a `case`, that of G + Q + 0.2S ± E is meant."""
        where |= {key: cell for key, cell in (("element", element), ("storey", storey)) if cell}
        found = self.rows(symbol, **where)
        if "case" not in where and (found["case"] == FULL).any():
            found = found[found["case"] == FULL]
        assert len(found), f"{symbol} {where} is not listed"
        assert list(found["value"]) == pytest.approx([value] * len(found), rel=1e-6, abs=1e-9), found.to_string()
