from tests.buildings import grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.layouts import (
    CORED,
    EDGE_WALLS,
    FOUR_AXES,
    FRAME,
    UNKNOWN_WALLS,
    WALLED,
    of_height,
    with_perimeter,
)


def material_cases(suffix, made_of):
    least, greatest, steel = (
        Cases("TBDY-17.2.17", name + suffix) for name in ("least-concrete", "greatest-concrete", "steel")
    )
    least.met(made_of(concrete="C35"), value=35, limit=25).at_limit(made_of(concrete="C25"))
    least.violated(made_of(concrete="C20"), value=20)
    greatest.met(made_of(concrete="C35"), limit=50).at_limit(made_of(concrete="C50")).violated(made_of(concrete="C55"))
    steel.met(made_of(steel="B420C")).met(made_of(steel="S420"))
    steel.violated(made_of(steel="B500C")).violated(made_of(steel="B420B"))
    for cases, field in ((least, "concrete"), (greatest, "concrete"), (steel, "steel")):
        if suffix:
            cases.missing(made_of(concrete="C30", steel="S420").declaring(method=None)).not_applicable(FRAME)
        else:
            cases.missing(made_of(**{field: None}), lacks=f"building.{field}")
    return least, greatest, steel


def length_cases(check, field, least):
    return (
        Cases("TBDY-17.2.18", check)
        .met(FRAME.declaring(**{field: 60}), value=60, limit=least)
        .at_limit(FRAME.declaring(**{field: least}))
        .violated(FRAME.declaring(**{field: least - 1}))
        .missing(FRAME.declaring(**{field: None}), lacks=f"building.{field}", limit=least)
    )


def zones(building, boundary_mm, storey="*"):
    return building.changing("walls", storey=storey, boundary_mm=boundary_mm)


# H_w = 12 m and ℓ_w = 5 m: H_cr = max(5, 12/6) = 5 m, so Z and 1 are critical. ℓ_u ≥ max(0.2 × 5000, 2 × 300).
TALL = grid(FOUR_AXES, FOUR_AXES, "Z 1 2 3", EDGE_WALLS)
TALL_CORE = of_height(CORED, 6)
# Storeys of 6 m: H_cr = 5 m ends within the lowest.
HIGH_BASEMENT = of_height(grid(FOUR_AXES, FOUR_AXES, "B Z 1", EDGE_WALLS), 6)
INNER_WALL = of_height(with_perimeter(grid(FOUR_AXES, FOUR_AXES, "B Z 1", "B2-B3"), size=15), 6)

CASES = [
    *material_cases("", FRAME.declaring),
    *material_cases("-vertical", lambda **cells: FRAME.changing("columns", "B2", **cells)),
    *material_cases("-vertical", lambda **cells: WALLED.changing("walls", "A2-A3", **cells)),
    *material_cases("-beam", lambda **cells: FRAME.changing("beams", "A1-A2", **cells)),
    *material_cases("-slab", lambda **cells: FRAME.changing("slabs", "DA1", **cells)),
    length_cases("anchorage", "anchorage_dia", 50),
    length_cases("lap", "lap_dia", 50),
    length_cases("hook", "hook_dia", 25),
    Cases("TBDY-17.2.19", "critical-zone")
    .met(zones(TALL, 1100), value=1100, limit=1000)
    .met(zones(TALL, 500, "2 3"))
    .at_limit(TALL)
    .violated(zones(TALL, 999, "Z"), storey="Z")
    .violated(zones(TALL, 999, "1"), storey="1")
    .violated(TALL.changing("walls", thickness_mm=600), limit=2 * 600)
    .violated(zones(HIGH_BASEMENT, 999, "Z"), storey="Z")
    .met(zones(HIGH_BASEMENT, 999, "1"))
    .violated(zones(INNER_WALL, 999, "B"), storey="B")
    .violated(zones(INNER_WALL, 999, "Z"), storey="Z")
    .met(zones(INNER_WALL, 999, "1"))
    .missing(zones(TALL, None), lacks="walls.boundary_mm", limit=1000)
    .missing(UNKNOWN_WALLS, lacks="walls")
    .not_applicable(of_height(WALLED, 2 * 5 / 2))
    .spares(TALL_CORE, element="B2-B3")
    .not_applicable(FRAME, says="no walls"),
    Cases("TBDY-17.2.19", "critical-zone-of-leg")
    .met(zones(TALL_CORE, 1200), limit=1000)
    .at_limit(TALL_CORE)
    .asked(zones(TALL_CORE, 600))
    .missing(zones(TALL_CORE, None), lacks="walls.boundary_mm")
    # H_cr is about the 5 m of a leg, and ends within the lowest storey.
    .spares(TALL_CORE, element="B2-B3", storey="1")
    .spares(TALL, element="A2-A3")
    .not_applicable(CORED),
]


@each_of(CASES)
def test_case(case):
    case.run()
