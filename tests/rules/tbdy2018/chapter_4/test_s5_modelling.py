from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.storey_results import with_results

FRAME = with_results(grid())
FLAT = FRAME.changing("slabs", kind="flat")
SEVERE = FRAME.declaring(sds=0.5)
ON_BEAM = SEVERE.adding("columns", "P", "1", x_m=2.5, y_m=0)
ONLY_IF_GIVEN = "It is asked where the cell is empty."
ON_BASEMENT = with_results(grid(storeys="B Z")).declaring(basement_wall_sides=4)


def with_cantilever(length):
    """From the middle of column A3."""
    return SEVERE.adding("beams", "K", "Z", **ends(10, 0, 10 + length, 0))


def flat_by(share):
    return with_results(grid(xs=(0, 10 * share, 10))).changing("slabs", "DA1 DB1", kind="flat")


CASES = [
    Cases("TBDY-4.4.3.1", "long-spans")
    .met(SEVERE)
    .met(with_results(grid(xs=(0, 19.9))).declaring(sds=0.5))
    .asked(with_results(grid(xs=(0, 20))).declaring(sds=0.5))
    .met(with_cantilever(4.9))
    .asked(with_cantilever(5))
    .met(SEVERE.adding("slabs", "B", "Z", kind="cantilever", **ends(10, 0, 14.9, 10)))
    .asked(SEVERE.adding("slabs", "B", "Z", kind="cantilever", **ends(10, 0, 15, 10)))
    .missing(SEVERE.without("beams"), lacks="beams")
    .not_applicable(FRAME),
    Cases("TBDY-4.4.3.1", "columns-on-beams")
    .met(SEVERE)
    .asked(ON_BEAM)
    .asked(with_cantilever(2).adding("columns", "P", "1", x_m=12, y_m=0))
    # A wall on a beam is forbidden outright, by 3.6.2.4.
    .met(SEVERE.adding("walls", "W", "1", **ends(1, 0, 4, 0)))
    .asked(SEVERE.adding("columns", "P", "1", x_m=2.5, y_m=2.5))
    .missing(SEVERE.without("columns", storey="Z"))
    .not_applicable(ON_BEAM.declaring(sds=0.49)),
    Cases("TBDY-4.4.3.1", "inclined-columns").asked(SEVERE).not_applicable(FRAME),
    Cases("TBDY-4.5.1", "damping")
    .met(FRAME.declaring(damping_pct=2.5))
    .at_limit(FRAME.declaring(damping_pct=5))
    .violated(FRAME.declaring(damping_pct=7))
    .not_applicable(FRAME)
    .never("missing", because=ONLY_IF_GIVEN),
    Cases("TBDY-4.5.1", "model").asked(FRAME),
    Cases("TBDY-4.5.6.2", "shells")
    .met(FLAT.declaring(diaphragm="shell"))
    .violated(FLAT.declaring(diaphragm="rigid"))
    .not_applicable(FRAME.declaring(diaphragm="rigid"))
    .violated(flat_by(0.505).declaring(diaphragm="rigid"))
    .not_applicable(flat_by(0.5).declaring(diaphragm="rigid"))
    .not_applicable(FLAT)
    .never("missing", because=ONLY_IF_GIVEN),
    Cases("TBDY-4.5.6.2", "shells-in-report").asked(FLAT).not_applicable(FLAT.declaring(diaphragm="shell")),
    Cases("TBDY-4.5.6.5", "transfer").asked(FRAME).not_applicable(grid()),
    Cases("TBDY-4.5.7.3", "transfer-floor")
    .asked(with_results(grid(storeys="B Z 1")).declaring(basement_wall_sides=4))
    .not_applicable(FRAME),
    Cases("TBDY-4.5.8", "stiffness")
    .met(FRAME.declaring(effective_stiffness="yes"))
    .violated(FRAME.declaring(effective_stiffness="no"))
    .not_applicable(FRAME)
    .never("missing", because=ONLY_IF_GIVEN),
    Cases("TBDY-4.5.8", "stiffness-in-report").asked(FRAME).not_applicable(FRAME.declaring(effective_stiffness="no")),
    Cases("TBDY-4.5.10.2", "eccentricity")
    .met(FRAME.changing("storeys", eccentricity=0.07))
    .at_limit(FRAME.changing("storeys", eccentricity=0.05))
    .violated(FRAME.changing("storeys", "1", eccentricity=0), storey="1")
    .not_applicable(FRAME)
    .never("missing", because=ONLY_IF_GIVEN),
    Cases("TBDY-4.5.10.2", "eccentricity-in-report")
    .asked(FRAME)
    .not_applicable(FRAME.changing("storeys", eccentricity=0.05)),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_rigid_basement_needs_no_accidental_eccentricity():
    found = ON_BASEMENT.changing("storeys", eccentricity=0).audit("TBDY-4.5.10.2").findings
    assert set(found["storey"][found["check"] == "eccentricity"]) == {"Z"}
