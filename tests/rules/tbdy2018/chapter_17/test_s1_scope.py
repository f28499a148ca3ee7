import pytest

from tests.buildings import grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.layouts import (
    BASEMENT,
    FRAME,
    OPEN_BASEMENT,
    UNKNOWN_METHOD,
    WALLED_BASEMENT,
    of_height,
    with_perimeter,
    with_roof_room,
)

TWO_BASEMENTS = OPEN_BASEMENT.adding("storeys", "B2", level=-2)
ROOFED = grid(storeys="Z 1 2")
TWO_ROOF_ROOMS = with_roof_room(with_roof_room(grid(storeys="Z 1 2 3")), storey="3")


def height_cases(rule, method, limit):
    frame, roofed = FRAME.declaring(method=method), ROOFED.declaring(method=method)
    open_basement = OPEN_BASEMENT.declaring(method=method)
    return (
        Cases(rule, "height")
        .met(frame, value=2 * 3, limit=limit)
        .at_limit(of_height(frame, limit / 2))
        .at_limit(of_height(frame, limit / 2).declaring(sds=1.2))
        .violated(of_height(frame, limit / 2 + 0.005), value=limit + 0.01)
        .met(with_perimeter(open_basement, 3), value=2 * 3)
        .met(with_perimeter(open_basement, 2), value=3 * 3)
        .met(with_roof_room(roofed), value=2 * 3)
        .met(with_roof_room(roofed, "DA1 DA2"), value=3 * 3)
        # A roof addition has at most a quarter of the floor, is declared, and is one storey.
        .met(with_roof_room(roofed).changing("slabs", "DA1", "2", x2_m=5.05), value=3 * 3)
        .met(with_roof_room(roofed).declaring(top_storey=None), value=3 * 3)
        .met(TWO_ROOF_ROOMS.declaring(method=method), value=4 * 3)
        # The designer's own base and top storey take nothing off a full storey.
        .violated(of_height(roofed, 10).declaring(base_storey="1", top_storey="1"), value=30)
        .met(open_basement.declaring(basement_wall_sides=None), value=3 * 3)
        .missing(
            of_height(open_basement, limit / 2).declaring(basement_wall_sides=None),
            lacks="building.basement_wall_sides",
        )
    )


def basement_cases(rule, method):
    frame, basement = FRAME.declaring(method=method), BASEMENT.declaring(method=method)
    open_basement = OPEN_BASEMENT.declaring(method=method)
    return [
        Cases(rule, "basements")
        .met(frame, value=0, limit=1)
        .at_limit(basement)
        .violated(TWO_BASEMENTS.declaring(method=method), value=2)
        .missing(UNKNOWN_METHOD, lacks="building.method"),
        Cases(rule, "walled-sides")
        .met(basement)
        .met(basement.declaring(basement_wall_sides=3))
        .met(with_perimeter(open_basement, 2))
        .asked(with_perimeter(open_basement, 2).declaring(basement_wall_sides=3))
        .asked(with_perimeter(open_basement, 2).declaring(basement_wall_sides=0))
        .asked(open_basement.declaring(basement_wall_sides=4))
        .missing(basement.declaring(basement_wall_sides=None), lacks="building.basement_wall_sides")
        .not_applicable(frame, says="no basement")
        .not_applicable(open_basement),
        Cases(rule, "declared-sides")
        .met(basement.declaring(basement_wall_sides=3), value=4, limit=3)
        .at_limit(with_perimeter(open_basement, 2))
        .missing(with_perimeter(open_basement, 2).declaring(basement_wall_sides=4), lacks="walls")
        .missing(basement.declaring(basement_wall_sides=None), lacks="building.basement_wall_sides", value=4)
        .not_applicable(with_perimeter(open_basement, 1))
        .never("violated", because="further walls may have been left out of the table"),
    ]


def use_cases(rule, method):
    frame = FRAME.declaring(method=method)
    return [
        Cases(rule, "use-class")
        .met(frame)
        .at_limit(frame, value=3)
        .violated(frame.declaring(use_class=2))
        .violated(frame.declaring(use_class=1))
        .missing(frame.declaring(use_class=None), lacks="building.use_class"),
        Cases(rule, "occupancy")
        .met(frame)
        .met(frame.declaring(occupancy="workplace"))
        .violated(frame.declaring(occupancy="other"))
        .missing(frame.declaring(occupancy=None), lacks="building.occupancy"),
    ]


CASES = [
    Cases("TBDY-17.1.1", "cast-in-place")
    .met(FRAME)
    .violated(FRAME.declaring(construction="precast"))
    .missing(FRAME.declaring(construction=None), lacks="building.construction"),
    height_cases("TBDY-17.1.1", "simplified", 17.5),
    *basement_cases("TBDY-17.1.1", "simplified"),
    *use_cases("TBDY-17.1.3", "simplified"),
    height_cases("TBDY-17.1.4", "preliminary", 28),
    *basement_cases("TBDY-17.1.4", "preliminary"),
    *use_cases("TBDY-17.1.4", "preliminary"),
]


@each_of(CASES)
def test_case(case):
    case.run()


def sections_that_apply(building):
    findings = building.audit("17").findings
    clauses = findings.loc[findings["status"] != "not_applicable", "rule"].str.removeprefix("TBDY-")
    return {clause if clause.startswith("17.1.") else clause[:4] for clause in clauses}


@pytest.mark.parametrize(
    ("method", "sections"),
    [
        ("simplified", {"17.1.1", "17.1.3", "17.2", "17.3", "17.4", "17.6", "17.7"}),
        ("preliminary", {"17.1.4", "17.3", "17.4"}),
        ("general", set()),
    ],
)
def test_the_method_says_which_sections_apply(method, sections):
    assert sections_that_apply(FRAME.declaring(method=method)) - {"17.5"} == sections


@pytest.mark.parametrize("clause", ["17.2.12", "17.2.13", "17.2.16", "17.2.19", "17.3.2", "17.4.1.3", "17.4.1.4"])
def test_the_general_method_is_the_reason_also_with_walls_and_a_basement(clause):
    reasons = WALLED_BASEMENT.declaring(method="general", sds=1).audit(clause).working("en")["reason"]
    assert all("Chapter 17" in reason for reason in reasons)


def test_without_a_method_nothing_passes_or_fails():
    statuses = set(UNKNOWN_METHOD.declaring(concrete="C16").audit("17").findings["status"])
    assert statuses == {"missing_data", "not_applicable"}
