"""Audits that the tests of the documents share."""

from functools import cache

from tests.buildings import grid

HOSTILE = "<script>alert(1)</script>{x}{{7*7}}&amp;"


@cache
def mixed():
    """Every status occurs, and the 8 m span breaks the 7.5 m of 17.2.5, which puts a caveat on the forces."""
    building = grid(xs=(0, 5, 13), storeys="Z 1 2", walls="A1-A2 A1-B1 C2-C3 B3-C3")
    building = building.changing("columns", "B2 A3", bx_mm=250, by_mm=400).changing("columns", "C1", bars=None)
    return building.audit()


@cache
def hostile():
    building = grid(storeys="Z {0}<i>").declaring(name=HOSTILE)
    return building.changing("columns", "A1", column=HOSTILE, bx_mm=250, by_mm=400).audit()
