from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.storey_results import with_results

FRAME = with_results(grid())
WALLED = with_results(grid(walls="A1-A2"))
NO_SLABS = FRAME.without("slabs")
HOLED = FRAME.adding("slabs", "O", kind="opening", **ends(1, 1, 7, 7))
WINGED = FRAME.adding("slabs", "W", **ends(10, 0, 15, 5))
SHAFT = FRAME.adding("slabs", "O", kind="opening", **ends(1, 1, 2, 2))
NO_GROUND_COLUMNS = FRAME.without("columns", storey="Z")
ON_BEAM = FRAME.adding("columns", "P", "1", x_m=2.5, y_m=0)
ON_CANTILEVER = FRAME.adding("beams", "C", "Z", **ends(10, 0, 12, 0)).adding("columns", "P", "1", x_m=11.8, y_m=0)
SHIFTED = FRAME.changing("columns", "B2", "1", x_m=5.4)
SHORTER_BELOW = WALLED.changing("walls", "A1-A2", "Z", x2_m=3)
BONDED = FRAME.declaring(infill_joints="rigid")


def open_below(axis):
    """12 m² of infill above and none on the ground storey. That of the other direction is not given."""
    cell = f"infill_{axis}_m2"
    return BONDED.changing("storeys", "Z", **{cell: 0}).changing("storeys", "1", **{cell: 12})


CASES = [
    Cases("TBDY-3.6.2.2", "model")
    .met(HOLED.declaring(diaphragm="shell"))
    .violated(HOLED.declaring(diaphragm="rigid"))
    .violated(WINGED.declaring(diaphragm="rigid"))
    .missing(NO_SLABS.declaring(diaphragm="rigid"), lacks="slabs")
    .not_applicable(FRAME.declaring(diaphragm="rigid"))
    .not_applicable(HOLED)
    .not_applicable(HOLED.declaring(diaphragm="rigid", method="simplified")),
    Cases("TBDY-3.6.2.2", "model-asked")
    .asked(HOLED)
    .not_applicable(FRAME)
    .not_applicable(HOLED.declaring(diaphragm="shell")),
    Cases("TBDY-3.6.2.2", "A2-local")
    .asked(SHAFT)
    .asked(SHAFT.declaring(diaphragm="rigid"))
    .not_applicable(FRAME)
    .not_applicable(HOLED)
    .not_applicable(SHAFT.declaring(diaphragm="shell")),
    Cases("TBDY-3.6.2.3", "weak-storey")
    .met(FRAME.changing("columns", storey="Z", bx_mm=350), value=350 / 500, limit=0.6)
    .at_limit(FRAME.changing("columns", storey="Z", bx_mm=300))
    .violated(FRAME.changing("columns", storey="Z", bx_mm=290), value=290 / 500)
    .violated(
        FRAME.declaring(infill_joints="rigid")
        .changing("storeys", "Z", infill_x_m2=0, infill_y_m2=0)
        .changing("storeys", "1", infill_x_m2=12, infill_y_m2=0),
        direction="x",
        value=2.25 / (2.25 + 0.15 * 12),
    )
    .violated(open_below("x"), direction="x", value=2.25 / (2.25 + 0.15 * 12))
    .violated(open_below("y"), direction="y", value=2.25 / (2.25 + 0.15 * 12))
    .met(open_below("x").declaring(infill_joints="flexible"), value=1)
    # Infill that only one of the two storeys gives is left to the question below.
    .met(open_below("x"), direction="y", value=1)
    .met(BONDED.changing("storeys", "1", infill_x_m2=12, infill_y_m2=12), value=1)
    .met(BONDED.changing("storeys", "Z", infill_x_m2=0, infill_y_m2=0), value=1)
    .not_applicable(grid())
    .missing(NO_GROUND_COLUMNS, lacks="columns"),
    Cases("TBDY-3.6.2.3", "infill")
    .asked(BONDED)
    .asked(open_below("x"))
    .asked(open_below("y"))
    .not_applicable(BONDED.changing("storeys", infill_x_m2=6, infill_y_m2=6))
    .not_applicable(with_results(grid(storeys="Z")).declaring(infill_joints="rigid"))
    .not_applicable(FRAME),
    # Where the infill counts, Chapter 17 has a check of its own.
    Cases("TBDY-17.2.7", "B1").not_applicable(
        grid().declaring(infill_joints="rigid").changing("storeys", infill_x_m2=6, infill_y_m2=6)
    ),
    Cases("TBDY-3.6.2.4", "column")
    .met(FRAME)
    .met(ON_BEAM, element="P")
    .violated(ON_CANTILEVER, element="P")
    .spares(FRAME, element="B2", storey="Z")
    .spares(WALLED, element="A1-A2")
    .spares(SHIFTED, element="B2")
    .not_applicable(ON_CANTILEVER.declaring(method="simplified"))
    .missing(NO_GROUND_COLUMNS, element="B2"),
    Cases("TBDY-3.6.2.4", "wall")
    .met(WALLED)
    .spares(WALLED, element="A1-A2", storey="Z")
    .spares(ON_BEAM, element="P")
    .spares(SHORTER_BELOW, element="A1-A2")
    .met(
        FRAME.changing("columns", "B2", "Z", bx_mm=1500, by_mm=300).changing(
            "columns", "B2", "1", bx_mm=1500, by_mm=250
        ),
        element="B2",
    )
    .violated(FRAME.without("columns", "A1 A2", "1").adding("walls", "W", "1", **ends(0, 0, 5, 0)), element="W")
    .violated(FRAME.adding("walls", "W", "1", **ends(1.5, 0, 3.5, 0)), element="W")
    .missing(WALLED.without("columns", storey="Z").without("walls", storey="Z"), element="A1-A2"),
    Cases("TBDY-3.6.2.4", "unclear")
    .asked(SHIFTED, element="B2")
    .asked(FRAME.adding("columns", "P", "1", x_m=2.5, y_m=2.5), element="P")
    .asked(SHORTER_BELOW, element="A1-A2")
    .not_applicable(FRAME),
]


@each_of(CASES)
def test_case(case):
    case.run()
