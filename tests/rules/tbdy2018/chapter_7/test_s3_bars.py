from math import ceil

from tests.auditor.building.capacity.solving import area
from tests.buildings import grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    ANCHORAGE,
    BAY,
    CIRCLE,
    NO_COLUMNS,
    POLYGONAL,
    SMALL,
    columns,
    loads,
    polygon,
    ready,
    unanalysed,
)

STEEL = area(12, 20)
COLUMNS = columns(
    usual={},
    small=SMALL,
    thin={"bx_mm": 299},
    turned={"bx_mm": 800, "by_mm": 250, "angle_deg": 30},
    circle=CIRCLE | {"diameter_mm": 350, "bars": "6Ø14"},
    thin_circle=CIRCLE | {"diameter_mm": 349, "bars": "5Ø20"},
    stout_circle=CIRCLE,
    polygon=polygon(250),
    one_percent={"bx_mm": STEEL / 0.01 / 500},
    lean={"bx_mm": 755},
    four_percent={"bx_mm": STEEL / 0.04 / 300, "by_mm": 300},
    crowded={"bx_mm": 314, "by_mm": 300},
    mixed={"bars": "4Ø26+8Ø12"},
    bare={"bars": None},
    bare_circle=CIRCLE | {"bars": None},
    wall={"bx_mm": 1500, "by_mm": 250},
)
UNLISTED = BAY.without("columns")

# N_dm = G + Q + E_H + 0.3 × (2/3) × 0.4 G, and a column of 0.25 m² may take 3000 kN.
LOADED = loads(
    analysed(columns(usual={}, full={}, over={}, both={})),
    "column_forces",
    full={"G": {"n_kn": 2500}, "EX": {"n_kn": -200}},
    over={"G": {"n_kn": 2500}, "EY": {"n_kn": 201}},
    both={"EX": {"n_kn": 100}, "EY": {"n_kn": -300}},
)
TALL = analysed(grid(xs=(0, 5), ys=(0, 5), storeys="Z 1 2 3 4"))
UNEVEN = loads(TALL.changing("storeys", "1", q_kpa=5), "column_forces", A1={"Q": {"n_kn": 2600}})
# A1 ends under a setback, and carries four of the five floors.
SETBACK = analysed(
    grid(ys=(0, 5), storeys="Z 1 2 3 4")
    .without("columns", "A1 B1", "4")
    .without("slabs", "DA1", "4")
    .without("beams", "A1-A2 B1-B2 A1-B1", "4")
)
FORKED = analysed(
    grid(xs=(0, 5), ys=(0, 5), storeys="Z 1 2")
    .changing("columns", "A1", "Z", bx_mm=2000)
    .adding("columns", "twin", "1 2", x_m=0.75, y_m=0)
)


def needed(force):
    return force / (0.40 * 30_000)


def lapped(below, above="12Ø20", **cells):
    return BAY.changing("columns", "A1", bars=above, **cells).changing("columns", "A1", "Z", bars=below)


def asked_of_columns(rule, check):
    return Cases(rule, check).asked(BAY).not_applicable(NO_COLUMNS)


CASES = [
    Cases("TBDY-7.3.1.1", "least-size")
    .met(COLUMNS, element="usual", value=500, limit=300)
    .at_limit(COLUMNS, element="small")
    .at_limit(COLUMNS, element="circle", limit=350)
    .violated(COLUMNS, element="thin", value=299)
    .violated(COLUMNS, element="turned", value=250)
    .violated(COLUMNS, element="thin_circle", value=349)
    .not_applicable(COLUMNS, element="polygon")
    .missing(UNLISTED, lacks="columns"),
    Cases("TBDY-7.3.1.1", "polygons")
    .met(POLYGONAL)
    .at_limit(POLYGONAL)
    .asked(COLUMNS)
    .asked(BAY.changing("columns", "A1", **polygon() | {"outline_mm": "-400 -300; 400 -300; 0 500"}))
    .not_applicable(BAY)
    .missing(UNLISTED, lacks="columns"),
    Cases("TBDY-7.3.1.2", "axial-area")
    .met(LOADED, element="usual", value=0.25, limit=needed(540 + 100))
    .met(LOADED, element="both", limit=needed(640 + 300 + 0.3 * 100))
    .at_limit(LOADED, element="full")
    .violated(LOADED, element="over")
    .met(ready(LOADED), element="both", limit=needed(600 + 200))
    .missing(unanalysed(BAY), lacks="column_forces", value=0.25)
    .met(BAY, element="A1", storey="Z", limit=needed(2 * (10 + 2) * 2.5**2))
    # TS 498 reduces the live load from the fourth floor carried.
    .met(TALL, storey="Z", limit=needed(540 + 0.88 * 100))
    .met(TALL, storey="1", limit=needed(540 + 0.95 * 100))
    .met(TALL, storey="2", limit=needed(540 + 100))
    .met(TALL.declaring(occupancy="workplace"), storey="Z", limit=needed(540 + 0.94 * 100))
    .met(TALL.declaring(occupancy="other"), storey="Z", limit=needed(540 + 100))
    .met(SETBACK, element="A1", storey="Z", limit=needed(540 + 0.95 * 100))
    # Under unequal live loads only the unreduced force is sure to be enough.
    .missing(UNEVEN, element="A1", storey="Z")
    .met(UNEVEN, element="B1", storey="Z", limit=needed(540 + 100))
    .met(FORKED, element="A1", storey="Z", limit=needed(540 + 100)),
    Cases("TBDY-7.3.2.1", "least-steel")
    .met(COLUMNS, element="usual", value=STEEL / 500**2, limit=0.01)
    .met(COLUMNS, element="stout_circle", value=8 * 20**2 / 500**2)
    .met(COLUMNS, element="polygon", value=STEEL / (700**2 - 450**2))
    .at_limit(COLUMNS, element="one_percent")
    .violated(COLUMNS, element="lean")
    .missing(COLUMNS, element="bare", lacks="columns.bars", limit=0.01),
    Cases("TBDY-7.3.2.1", "most-steel")
    .met(COLUMNS, element="usual", limit=0.04)
    .at_limit(COLUMNS, element="four_percent")
    .violated(COLUMNS, element="crowded")
    .missing(COLUMNS, element="bare", lacks="columns.bars"),
    Cases("TBDY-7.3.2.1", "bar-diameter")
    .met(COLUMNS, element="usual", value=20, limit=14)
    .at_limit(COLUMNS, element="circle")
    .violated(COLUMNS, element="mixed", value=12)
    .missing(COLUMNS, element="bare", lacks="columns.bars"),
    Cases("TBDY-7.3.2.1", "bar-count")
    .met(COLUMNS, element="stout_circle", value=8, limit=6)
    .at_limit(COLUMNS, element="circle")
    .violated(COLUMNS, element="thin_circle")
    .spares(COLUMNS, element="small")
    .missing(COLUMNS, element="bare_circle", lacks="columns.bars"),
    Cases("TBDY-7.3.2.2", "lap-ratio")
    .met(BAY)
    .at_limit(BAY)
    .met(lapped("12Ø20", bx_mm=2 * STEEL / 0.06 / 300, by_mm=300))
    .asked(lapped("12Ø20", bx_mm=2 * STEEL / 0.0601 / 300, by_mm=300))
    .asked(COLUMNS)
    # 2.4 % of its own, lapped with 3.9 % of the upper section from below.
    .asked(lapped("12Ø25", bx_mm=390, by_mm=390).changing("columns", "A1", "Z", bx_mm=500, by_mm=500))
    .missing(BAY.changing("columns", bars=None, ties=None), lacks="columns.bars")
    .not_applicable(NO_COLUMNS),
    asked_of_columns("TBDY-7.3.3.1", "lap-position"),
    Cases("TBDY-7.3.3.1", "lap-length")
    .met(BAY, value=60, limit=ANCHORAGE)
    .at_limit(BAY.declaring(lap_dia=ANCHORAGE))
    .violated(BAY.declaring(lap_dia=35).changing("columns", "A1", concrete="C25"), limit=ANCHORAGE * (30 / 25) ** 0.5)
    .met(BAY.declaring(concrete="C80", steel="S220"), limit=20)
    .missing(BAY.declaring(concrete=None), lacks="building.concrete")
    .not_applicable(BAY.declaring(lap_dia=None))
    .not_applicable(NO_COLUMNS),
    Cases("TBDY-7.3.3.1", "lap-length-on-drawings")
    .asked(BAY.declaring(lap_dia=None), says=f"at least {ceil(ANCHORAGE)} φ")
    .not_applicable(BAY),
    Cases("TBDY-7.3.3.1", "lap-ties")
    .met(BAY)
    .at_limit(BAY)
    .asked(COLUMNS)
    .asked(POLYGONAL)
    .asked(BAY.changing("columns", "A1", ties="Ø10/100/151"))
    .met(BAY.changing("columns", "A1", bx_mm=300, ties="Ø10/100"))
    .missing(BAY.changing("columns", bars=None, ties=None), lacks="columns.ties")
    .not_applicable(NO_COLUMNS),
    asked_of_columns("TBDY-7.3.3.2", "change-of-section")
    .asked(BAY, says=f"at least {ceil(1.5 * ANCHORAGE)} φ")
    # In C80, 1.5ℓ_b is only 32φ.
    .asked(BAY.declaring(concrete="C80"), says="at least 40 φ"),
    asked_of_columns("TBDY-7.3.3.3", "couplers"),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_section_six_times_as_long_as_thick_is_no_column():
    assert "wall" not in set(COLUMNS.audit("TBDY-7.3.1.1").findings["element"])
