"""Members without a material of their own have the building's, which is checked once, listed or not."""

from tests.buildings import grid
from tests.rules.cases import Cases, each_of

UNLISTED = grid((0, 5), (0, 5), "Z").without("columns").without("beams").without("slabs")
CHECKS = {
    "TBDY-7.2.5.1": ("general", "least-concrete"),
    "TBDY-7.2.5.3": ("general", "greatest-concrete steel"),
    "TBDY-17.2.17": ("simplified", "least-concrete greatest-concrete steel"),
    "TS500-3.3.2": ("general", "class"),
}

CASES = [
    Cases(rule, f"{check}-{members}").not_applicable(UNLISTED.declaring(method=method), says="no material of their own")
    for rule, (method, checks) in CHECKS.items()
    for check in checks.split()
    for members in ("vertical", "beam", "slab")
]


@each_of(CASES)
def test_case(case):
    case.run()
