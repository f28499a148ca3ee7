from tests.auditor.building.capacity.solving import area, by_bisection
from tests.buildings import grid
from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    BAY,
    HAIR,
    HOGGING,
    NO_BARS,
    POLYGONAL,
    SMALL,
    columns,
    loads,
    polygon,
    ready,
    sagging,
    small_column,
    unanalysed,
    usual_column,
    with_cantilever,
)

# The usual forces give N_d from 0.82 G = 410 kN to 1.08 G + Q = 640 kN. A small column is light up to 270 kN.
FRAME = analysed(BAY)
ROW = analysed(with_cantilever(grid(ys=(0, 5)), top_1="8Ø20"))
WEAK = analysed(BAY.changing("columns", "A1", **SMALL))


def force_for(moment):
    """The axial force, above the balanced one, at which a small column of 4Ø26 has that capacity."""
    low, high = 900, 3000
    for _ in range(60):
        middle = (low + high) / 2
        capacity = by_bisection([(300, 0, 300)], [(area(2, 26), 53), (area(2, 26), 247)], middle)
        low, high = (middle, high) if capacity > moment else (low, middle)
    return low


def sheared(weak, strong=35):
    """A1 is the weak column."""
    return loading(loading(WEAK, "column_forces", "EX", vx_kn=strong), "column_forces", "EX", "A1", vx_kn=weak)


VARIED = loads(
    analysed(
        columns(
            "Z 1",
            swinging={},
            crushed={},
            light=SMALL,
            heavy_below=SMALL,
            heavy_above=SMALL,
            exact=SMALL | {"bars": "4Ø26"},
            bare={"bars": None},
        )
    ),
    "column_forces",
    swinging={"EY": {"n_kn": 600}, "EX": {"n_kn": 100}},
    crushed={"G": {"n_kn": 3000}},
    light={"G": {"n_kn": 200}, "Q": {"n_kn": 54}},
    heavy_below={"G": {"n_kn": 200}, "Q": {"n_kn": 54}, "EY": {"vy_kn": 400}},
    heavy_above={"G": {"n_kn": 200}, "Q": {"n_kn": 54}, "EY": {"vy_kn": 400}},
    exact={"Q": {"n_kn": force_for(0.6 * HOGGING * (1 + HAIR)) - 540}},
)
VARIED = loading(VARIED, "column_forces", "Q", "heavy_below", "Z", n_kn=55)
VARIED = loading(VARIED, "column_forces", "Q", "heavy_above", "1", n_kn=55)
AT_SEVENTY, UNDER_SEVENTY = sheared(45), sheared(45.1)
ONE_LIGHT = loads(WEAK, "column_forces", A1={"Q": {"n_kn": 0}})
ONE_LIGHT = loading(ONE_LIGHT, "column_forces", "G", "A1", "1", n_kn=200)
ONE_STOREY = unanalysed(grid(xs=(0, 5), ys=(0, 5), storeys="Z").changing("columns", **SMALL))
TOPLESS = analysed(BAY.changing("columns", **SMALL).without("columns", storey="1"))
JOINT = {"storey": "Z", "direction": "y"}
LIGHT_TOPLESS = loads(TOPLESS, "column_forces", A1={"G": {"n_kn": 100}})
UNFOUNDED = loading(analysed(BAY.without("columns", storey="Z")), "column_forces", "G", n_kn=1000)
UNDER_SEVENTY_BELOW = loading(AT_SEVENTY, "column_forces", "EX", "A1", "Z", vx_kn=45.1)
UNDER_SEVENTY_ABOVE = loading(AT_SEVENTY, "column_forces", "EX", "A1", "1", vx_kn=45.1)
# The weak column has a beam in that direction only.
ONE_WAY = {
    direction: analysed(BAY.changing("columns", "A1", **SMALL).without("beams", other))
    for direction, other in (("x", "A1-B1"), ("y", "A1-A2"))
}
WALLS_ABOVE = analysed(
    grid(ys=(0, 5), walls="A1-A2 B1-B2")
    .without("columns", storey="1")
    .without("beams", "A2-A3 B2-B3 A3-B3", "1")
    .without("slabs", "DA2", "1")
)


def polygon_in(storey):
    """Its bars are not given, so nothing shows that Eq. 7.3 holds."""
    return analysed(
        BAY.changing("columns", "A1", **SMALL).changing("columns", "A1", storey, **polygon() | {"bars": None})
    )


CASES = [
    Cases("TBDY-7.3.5.1", "strong-column")
    .met(FRAME, storey="Z", value=2 * usual_column(410), limit=1.2 * HOGGING, equation="7.3")
    .met(ROW, element="A2", storey="Z", direction="x", limit=1.2 * (HOGGING + sagging(300 + 0.8 * 5000 / 10)))
    .met(ROW, element="A1", **JOINT, limit=1.2 * HOGGING)
    .met(VARIED, element="swinging", **JOINT, value=2 * usual_column(410 - 600 - 0.3 * 100))
    .met(VARIED, element="crushed", **JOINT, value=2 * usual_column(1.08 * 3000 + 100))
    .met(ready(FRAME), storey="Z", value=2 * usual_column(600))
    .at_limit(VARIED, element="exact", **JOINT)
    .violated(UNDER_SEVENTY, element="A1", storey="Z", direction="x", value=2 * small_column(410), limit=1.2 * HOGGING)
    .violated(VARIED, element="heavy_below", **JOINT)
    .violated(VARIED, element="heavy_above", **JOINT)
    .violated(UNDER_SEVENTY_BELOW, element="A1", storey="Z", direction="x")
    .violated(UNDER_SEVENTY_ABOVE, element="A1", storey="Z", direction="x")
    .spares(ONE_WAY["x"], element="A1", direction="y")
    # Exempt: the roof, one storey, two light columns, and a storey that has enough strong columns.
    .not_applicable(FRAME, storey="1")
    .not_applicable(ONE_STOREY)
    .not_applicable(VARIED, element="light", **JOINT)
    .not_applicable(AT_SEVENTY, element="A1")
    .not_applicable(analysed(POLYGONAL), element="A1")
    .not_applicable(polygon_in("Z"), element="A1", storey="Z", says="polygon")
    .not_applicable(polygon_in("1"), element="A1", storey="Z", says="polygon")
    .not_applicable(BAY)
    .missing(LIGHT_TOPLESS, element="A1", lacks="columns")
    .missing(TOPLESS, element="A1", lacks="columns")
    .missing(unanalysed(BAY), storey="Z", lacks="column_forces")
    .missing(
        analysed(BAY.changing("beams", **NO_BARS).changing("columns", **SMALL)),
        storey="Z",
        lacks="beams.top_1",
        element="A1",
    ),
    Cases("TBDY-7.3.5.1", "polygons").asked(analysed(POLYGONAL)).not_applicable(FRAME),
    Cases("TBDY-7.3.6.1", "share")
    .met(FRAME, value=1, limit=0.7, equation="7.4")
    .met(AT_SEVENTY, direction="y", value=3 / 4)
    .at_limit(AT_SEVENTY, direction="x")
    .violated(UNDER_SEVENTY, direction="x", value=105 / 150.1)
    .violated(analysed(BAY.changing("columns", **SMALL)), value=0)
    # A light column counts although its joint fails, and the heavy one below it does not.
    .met(ONE_LIGHT, storey="1", value=1)
    .met(ONE_LIGHT, storey="Z", value=3 / 4)
    .met(ready(AT_SEVENTY), direction="y", value=3 / 4)
    .met(ONE_STOREY, value=1)
    .met(analysed(POLYGONAL), value=1)
    .met(polygon_in("Z"), value=1)
    .met(ONE_WAY["x"], direction="y", value=1)
    .missing(UNFOUNDED, storey="1", lacks="columns")
    .missing(TOPLESS, storey="Z", lacks="columns")
    .missing(unanalysed(BAY), lacks="column_forces"),
    Cases("TBDY-7.3.6.2", "moments")
    .asked(AT_SEVENTY, says="α_i is 0.7")
    .asked(ONE_WAY["x"], says="α_i is 0.75")
    .asked(ONE_WAY["y"], says="α_i is 0.75")
    .not_applicable(FRAME),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_storey_of_walls_alone_has_no_share_of_strong_columns():
    assert set(WALLS_ABOVE.audit("TBDY-7.3.6.1").findings["storey"]) == {"Z"}


def test_a_beam_on_the_weak_direction_of_a_wall_makes_no_joint():
    walled = analysed(grid(ys=(0, 5), walls="A1-A2"))
    findings = walled.audit("TBDY-7.3.5.1").findings
    assert set(findings["element"].dropna()) == {"A3", "B1", "B2", "B3"}
