from tests.buildings import grid
from tests.forces import analysed, loading, with_case, without_case
from tests.rules.cases import Cases, each_of

# Floors of 100 m² with g = 10 and q = 2 kN/m², on nine columns.
FRAME = analysed(grid())
PUSHED = FRAME.changing("storeys", force_x_kn=100, force_y_kn=100)
UNANALYSED = grid().declaring(method="general")


def carrying(building, case, *place, **cells):
    return loading(building, "column_forces", case, *place, **cells)


CASES = [
    Cases("TBDY-4.4.4.1", "storey-dead-load")
    .met(FRAME, storey="Z", value=9 * 500, limit=0.95 * 2000)
    .at_limit(carrying(FRAME, "G", n_kn=0.95 * 2000 / 9), storey="Z")
    .asked(carrying(FRAME, "G", n_kn=200), storey="Z", value=1800)
    .missing(FRAME.changing("storeys", g_kpa=None), lacks="storeys.g_kpa")
    .not_applicable(UNANALYSED.without("columns"))
    .not_applicable(FRAME.without("column_forces", "A1", "Z"), storey="Z")
    .not_applicable(UNANALYSED),
    Cases("TBDY-4.4.4.1", "storey-live-load")
    .met(FRAME, storey="Z", value=9 * 100, limit=0.9 * 400)
    .at_limit(carrying(FRAME, "Q", n_kn=20), storey="1")
    .asked(carrying(FRAME, "Q", n_kn=0), value=0)
    .asked(carrying(FRAME, "Q", n_kn=200 / 9).declaring(snow_kpa=1), storey="1", limit=0.9 * 300)
    .met(
        with_case(carrying(FRAME, "Q", n_kn=200 / 9), "column_forces", "S", "Q", 0.5).declaring(snow_kpa=1), storey="1"
    )
    .missing(without_case(FRAME, "column_forces", "Q"), lacks="column_forces")
    .not_applicable(UNANALYSED),
    Cases("TBDY-4.4.4.1", "storey-shear")
    .met(PUSHED, storey="Z", value=9 * 40, limit=0.85 * 200)
    .at_limit(carrying(PUSHED, "EX", vx_kn=85 / 9), storey="1", direction="x")
    .asked(carrying(PUSHED, "EY", vy_kn=15), storey="Z", direction="y")
    .missing(PUSHED.changing("storeys", "1", force_x_kn=None), storey="Z", direction="x")
    .not_applicable(PUSHED.without("column_forces", "A1", "Z"), storey="Z")
    .not_applicable(FRAME),
    Cases("TBDY-4.4.4.1", "column-share")
    .met(FRAME, element="B2", storey="Z", value=500, limit=0.5 * 2 * 25 * 10)
    .at_limit(carrying(FRAME, "G", "B2", n_kn=125), element="B2", storey="1")
    .asked(carrying(FRAME, "G", "B2", n_kn=200), element="B2", storey="Z")
    .spares(analysed(grid(walls="A1-A2")), element="A1-A2")
    .spares(FRAME.without("column_forces", "B2"), element="B2")
    .spares(analysed(grid(storeys="B Z")), element="B2", storey="B")
    .missing(FRAME.without("slabs"), lacks="slabs"),
]


@each_of(CASES)
def test_case(case):
    case.run()
