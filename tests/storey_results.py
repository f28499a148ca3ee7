"""A designer's storey results for the buildings of tests/buildings.py. They are round numbers, not an analysis."""

from tests.buildings import Building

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
