import pytest

from tbdy2018.chapter_17.s5_member_forces import design_wall_shear
from tests.buildings import ends, grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.uprights import BAY, FCD, FYD, WALLED, area, under, with_basement_walls
from tests.values import Values

LEAST = area(2, 8) / 300 / 0.0015
WALLS = {
    "usual": {},
    "slim": {"thickness_mm": 150, "web_vertical": "Ø8/225", "web_ties_per_m2": 4},
    "thin": {"thickness_mm": 140, "web_horizontal": "Ø8/220", "web_ties_per_m2": 3},
    "least": {"thickness_mm": LEAST, "web_vertical": "Ø8/300", "web_horizontal": "Ø8/300"},
    "lean": {"web_vertical": "Ø8/310", "web_horizontal": "Ø8/250"},
    "no-vertical": {"web_vertical": None},
    "no-horizontal": {"web_horizontal": None},
    "bare": {"web_vertical": None, "web_horizontal": None, "web_ties_per_m2": None},
}
VARIED = WALLED
for number, (name, cells) in enumerate(WALLS.items()):
    VARIED = VARIED.adding("walls", name, **ends(0, 7 + number, 5, 7 + number), **cells)
BASEMENT = with_basement_walls(**WALLS)
UNLISTED = WALLED.without("walls")

STEEL = 2 * area(14, 20) + area(2, 12) * 3000 / 200
LIGHT = (0.9 - 0.3 * 2 / 3 * 0.4) * 500
UNLOADED = WALLED.declaring(method="general")


def sheared(shear, axial=0, **fields):
    moments = {"mx_bottom_knm": 3 * shear, "mx_top_knm": 0}
    return under(analysed(WALLED), "A1-A2", EX={"vx_kn": shear, "n_kn": axial} | moments).declaring(**fields)


def needed(shear, friction=1, compression=LIGHT):
    return (shear / friction - compression) * 1000 / FYD


def pierced(bars):
    cells = {"width_mm": 500, "height_mm": 500, "vertical_bars": "8Ø16", "horizontal_bars": bars}
    return WALLED.adding("wall_openings", "O", x_m=2.5, y_m=0, **cells)


def thickness(check, building):
    return (
        Cases("TS500-12.2", check)
        .met(building, element="usual", value=300, limit=150)
        .at_limit(building, element="slim")
        .violated(building, element="thin", value=140)
    )


def bars(prefix, building):
    return [
        Cases("TS500-12.3", f"{prefix}vertical")
        .met(building, element="usual", value=area(2, 12) / 200 / 300, limit=0.0015)
        .at_limit(building, element="least")
        .violated(building, element="lean", value=area(2, 8) / 310 / 300),
        Cases("TS500-12.3", f"{prefix}horizontal")
        .met(building, element="usual", value=area(2, 12) / 150 / 300, limit=0.0015)
        .at_limit(building, element="least")
        .asked(building, element="lean", value=area(2, 8) / 250 / 300),
        Cases("TS500-12.3", f"{prefix}spacing")
        .met(building, element="usual", value=200, limit=300)
        .at_limit(building, element="slim", limit=1.5 * 150)
        .violated(building, element="thin", value=220, limit=1.5 * 140)
        .violated(building, element="lean", value=310, limit=300),
    ]


NO_BASEMENT_WALLS = with_basement_walls().declaring(basement_wall_sides=4)
IN_WALL = with_basement_walls(usual={}).adding("columns", "end", "B", x_m=5.3, y_m=-2, bx_mm=600, by_mm=300)
CASES = [
    Cases("TS500-12.3", "basement-vertical")
    .met(IN_WALL, element="end", value=area(12, 20) / (600 * 300))
    # Bars that are given in part are asked about, like those that are not given.
    .spares(BASEMENT, element="bare")
    .spares(BASEMENT, element="no-vertical")
    .spares(BASEMENT, element="no-horizontal")
    .spares(IN_WALL.changing("columns", "end", bars=None), element="end")
    .spares(IN_WALL.changing("columns", "end", ties=None), element="end"),
    Cases("TS500-12.3", "basement-horizontal").met(IN_WALL, element="end", value=area(2, 10) / 150 / 300),
    Cases("TS500-12.3", "basement-spacing")
    .met(IN_WALL, element="end", value=150)
    .violated(IN_WALL.changing("columns", "end", ties="Ø10/100/320"), element="end", limit=300),
    Cases("TS500-12.3", "vertical").violated(
        WALLED.changing("walls", web_vertical=None, bars="20Ø10"), value=area(20, 10) / (5000 * 300)
    ),
    Cases("TS500-8.1.7", "friction")
    .met(sheared(2000), value=STEEL, limit=needed(2000))
    .met(sheared(2000, 1000), limit=needed(2000, compression=LIGHT - 1000))
    .met(sheared(2000, construction_joints="smooth"), limit=needed(2000, 0.6))
    .at_limit(sheared(STEEL * FYD / 1000 + LIGHT))
    .violated(sheared(3000, construction_joints="smooth"), limit=needed(3000, 0.6))
    .violated(sheared(6000), limit=needed(6000))
    .missing(UNLOADED, lacks="column_forces")
    .not_applicable(BAY),
    Cases("TS500-8.1.7", "section")
    .met(sheared(2000), value=2000, limit=0.2 * FCD * 1500)
    .at_limit(sheared(6000))
    .violated(sheared(7600, concrete="C50"), limit=0.2 * 25 * 1500)
    .missing(UNLOADED, lacks="column_forces"),
    Cases("TS500-8.1.7", "roughening")
    .met(sheared(2000))
    .at_limit(sheared(2000))
    .asked(sheared(3000))
    .asked(under(analysed(WALLED), "A1-A2", Q={"vx_kn": 2000}))
    .asked(under(analysed(grid((0, 5), (0, 5), "Z", "A1-B1")), "A1-B1", EY={"vy_kn": 3000}))
    # The wall does not work across its plane.
    .met(under(analysed(WALLED), "A1-A2", EY={"vy_kn": 3000}))
    .not_applicable(sheared(3000, construction_joints="rough"))
    .missing(UNLOADED, lacks="column_forces"),
    thickness("thickness", VARIED).missing(UNLISTED).not_applicable(BAY),
    thickness("basement-thickness", BASEMENT).missing(NO_BASEMENT_WALLS),
    *(cases.missing(VARIED, element="bare") for cases in bars("", VARIED)),
    *(cases.missing(NO_BASEMENT_WALLS) for cases in bars("basement-", BASEMENT)),
    Cases("TS500-12.3", "crossties")
    .met(VARIED, element="usual", value=10, limit=4)
    .at_limit(VARIED, element="slim")
    .asked(VARIED, element="thin")
    .missing(UNLISTED),
    Cases("TS500-12.3", "basement-on-drawings").asked(BASEMENT).not_applicable(with_basement_walls(usual={})),
    Cases("TS500-12.3", "earth-pressure").asked(BASEMENT).not_applicable(VARIED),
    Cases("TS500-12.3", "openings")
    .met(pierced("6Ø16"), value=area(3, 16), limit=area(2, 16))
    .at_limit(pierced("4Ø16"))  # The cells hold the bars of two edges together.
    .asked(pierced("2Ø16"))
    .not_applicable(pierced(None))
    .not_applicable(pierced("6Ø16").changing("wall_openings", vertical_bars=None))
    .never("missing", because="An opening without bars is left to TBDY 7.6.9."),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_the_simplified_method_gives_the_shear_at_the_joint():
    building = grid(storeys="Z", walls="A1-A2 C2-C3 B1-C1 A3-B3")
    findings = building.audit("TS500-8.1.7").findings.query("check == 'section' and element == 'A1-A2'")
    shear = Values(building).of(design_wall_shear, "A1-A2")[0, 0]
    assert list(findings["value"]) == pytest.approx([shear])
