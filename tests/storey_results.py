"""A designer's storey results for the buildings of tests/buildings.py. They are round numbers, not an analysis."""

import math

from tests.buildings import Building, grid

CASES = ("EX+", "EX-", "EY+", "EY-")


def with_results(building):
    """Under the general method, with R = 8, D = 3, T = 0.5 s, λ = 0.4, and storeys of 1100 kN that drift by 2 mm."""
    storeys = [row | {"weight_kn": 1100} for row in building.tables["storeys"]]
    results = [
        {"case": case, "storey": row["storey"], "drift_max_mm": 2, "drift_min_mm": 2, "shear_kn": 100}
        for row in storeys
        for case in CASES
    ]
    analysis = [{"direction": axis, "r": 8, "d": 3, "period_s": 0.5} for axis in "xy"]
    fields = {"method": "general", "sds": 0.4, "sd1": 0.2, "sds_dd3": 0.16, "sd1_dd3": 0.08}
    tables = {"storeys": storeys, "storey_results": results, "analysis": analysis}
    return Building(building.fields | fields, building.tables | tables)


def drifting(building, greatest, least=None, cases="*", storey="*", **cells):
    least = greatest if least is None else least
    return building.changing("storey_results", cases, storey, drift_max_mm=greatest, drift_min_mm=least, **cells)


def analysing(building, directions="*", **cells):
    return building.changing("analysis", directions, **cells)


def tower(height_m, **fields):
    """Four columns, in as few storeys as that height allows."""
    count = max(2, math.ceil(height_m / 10))
    box = with_results(grid(xs=(0, 5), ys=(0, 5), storeys=" ".join(map(str, range(count)))))
    return box.changing("storeys", height_m=height_m / count).declaring(**fields)


def with_walls(share, **fields):
    """A wall of 5 m on each edge axis. Together they take that share of an overturning moment of 1000 kNm."""
    building = with_results(grid(walls="A1-A2 C2-C3 A3-B3 B1-C1")).declaring(**fields)
    moments = {"wall_moment_knm": 1000 * share, "largest_wall_knm": 500 * share, "edge_walls_knm": 500 * share}
    return analysing(building, r=7, d=2.5, overturning_knm=1000, **moments)
