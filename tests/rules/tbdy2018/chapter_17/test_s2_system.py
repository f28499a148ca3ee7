from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.layouts import BASEMENT, FRAME, OPEN_BASEMENT, UNKNOWN_WALLS, WALLED

WALL_AS_COLUMN = FRAME.changing("columns", "B2", bx_mm=1800, by_mm=300)
COLUMN_AS_WALL = FRAME.without("columns", "B2").adding("walls", "P", **ends(4.105, 5, 5.895, 5))
ONE_WALL_AND_COLUMN = grid((0, 5), (0, 5), "Z", "A1-A2").without("columns", "B1")

CASES = [
    Cases("TBDY-17.2.1", "ductility")
    .met(FRAME)
    .violated(FRAME.declaring(ductility="limited"))
    .violated(FRAME.declaring(ductility="mixed"))
    .missing(FRAME.declaring(ductility=None), lacks="building.ductility"),
    Cases("TBDY-17.2.1", "system")
    .met(FRAME)
    .met(WALLED)
    .violated(WALLED.declaring(system="wall"))
    .missing(FRAME.declaring(system=None), lacks="building.system"),
    Cases("TBDY-17.2.1", "members")
    .met(FRAME)
    .met(WALLED)
    .met(BASEMENT)
    .met(COLUMN_AS_WALL)
    .met(ONE_WALL_AND_COLUMN)
    # A wall that stays in the basement does not make the system one with walls.
    .met(OPEN_BASEMENT.adding("walls", "P", "B", **ends(1, 2.5, 4, 2.5)))
    .violated(WALLED.declaring(system="frame"))
    .violated(WALL_AS_COLUMN)
    .violated(COLUMN_AS_WALL.declaring(system="wall_frame"))
    .violated(BASEMENT.declaring(system="wall_frame"))
    .missing(UNKNOWN_WALLS, lacks="walls")
    .missing(FRAME.without("columns"), lacks="columns"),
    Cases("TBDY-17.2.1", "solid-walls")
    .met(WALLED)
    .violated(WALLED.declaring(coupled_walls="yes"))
    .violated(WALLED.changing("beams", "B1-B2", kind="coupling"))
    .violated(WALLED.changing("beams", "B1-B2", kind="coupling").declaring(coupled_walls=None))
    .missing(UNKNOWN_WALLS.declaring(system=None), lacks="building.system")
    .not_applicable(FRAME)
    .not_applicable(WALLED.declaring(coupled_walls=None)),
    Cases("TBDY-17.2.1", "solid-walls-on-drawings")
    .asked(WALLED.declaring(coupled_walls=None))
    .not_applicable(WALLED)
    .not_applicable(FRAME.declaring(coupled_walls=None)),
    Cases("TBDY-17.2.3", "flexible-joints")
    .met(FRAME)
    .violated(FRAME.declaring(infill_joints="rigid"))
    .violated(BASEMENT.declaring(infill_joints="rigid"))
    .missing(FRAME.declaring(infill_joints=None), lacks="building.infill_joints")
    .not_applicable(WALLED.declaring(infill_joints="rigid")),
    Cases("TBDY-17.2.11", "foundation")
    .met(FRAME)
    .met(FRAME.declaring(foundation="strip"))
    .met(WALLED)
    .violated(FRAME.declaring(foundation="pad"))
    .violated(FRAME.declaring(foundation="piled"))
    .violated(WALLED.declaring(foundation="strip"))
    .violated(WALL_AS_COLUMN.declaring(foundation="strip"))
    .violated(UNKNOWN_WALLS.declaring(foundation="strip"))
    .missing(FRAME.declaring(foundation=None), lacks="building.foundation")
    .missing(FRAME.declaring(foundation="strip", system=None), lacks="building.system"),
    Cases("TBDY-17.2.13", "walls")
    .met(WALLED.declaring(sds=0.5), value=4 * 2, limit=1)
    .at_limit(FRAME.changing("columns", "B2", "Z", bx_mm=1800, by_mm=300).declaring(sds=0.5))
    .violated(FRAME.declaring(sds=0.5), value=0)
    .violated(BASEMENT.declaring(sds=1.2))
    .violated(COLUMN_AS_WALL.declaring(sds=1.2, system="wall_frame"))
    .violated(FRAME.declaring(sds=0.3, ss=1.0, soil_class="ZC"))
    .missing(FRAME.declaring(sds=None), lacks="building.sds")
    .missing(UNKNOWN_WALLS.declaring(sds=1.2), lacks="walls")
    .not_applicable(FRAME.declaring(sds=0.499)),
    Cases("TBDY-17.2.16", "earth-pressure").asked(BASEMENT).asked(OPEN_BASEMENT).not_applicable(FRAME),
]


@each_of(CASES)
def test_case(case):
    case.run()
