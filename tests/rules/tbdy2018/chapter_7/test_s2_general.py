from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of

FRAME = grid((0, 5), (0, 5), "Z")
GENERAL, SIZING = FRAME.declaring(method="general"), FRAME.declaring(method="preliminary")
WALLED = FRAME.adding("walls", "P1", **ends(10, 0, 13, 0))

RAFT = FRAME.adding("footings", "R", kind="raft", **ends(-1, -1, 6, 6))
TWO_RAFTS = RAFT.adding("footings", "own", kind="raft", concrete="C35", **ends(10, -1, 16, 6))
STRIP = FRAME.adding("foundation_beams", "S", kind="strip", b_mm=600, h_mm=900, **ends(-1, 0, 6, 0))


def material_cases(suffix, made_of):
    least = Cases("TBDY-7.2.5.1", f"least-concrete{suffix}")
    greatest, steel = (Cases("TBDY-7.2.5.3", name + suffix) for name in ("greatest-concrete", "steel"))
    least.met(made_of(concrete="C35"), value=35, limit=25).at_limit(made_of(concrete="C25"))
    least.violated(made_of(concrete="C20"))
    greatest.met(made_of(concrete="C55"), limit=80).at_limit(made_of(concrete="C80")).violated(made_of(concrete="C90"))
    steel.met(made_of(steel="B500C")).violated(made_of(steel="B420B"))
    steel.missing(made_of(steel="S500"), lacks="building.steel")
    for cases in (least, greatest, steel):
        if suffix:
            cases.missing(made_of(concrete="C30", steel="S420").declaring(method=None))
            cases.not_applicable(FRAME, says="no material of their own")
        else:
            cases.missing(made_of(concrete=None, steel=None))
    return least, greatest, steel


def steel_of(name):
    return FRAME.declaring(steel=name)


CASES = [
    Cases("TBDY-7.1.3", "cast-in-place")
    .met(FRAME)
    .asked(FRAME.declaring(construction="precast"))
    .not_applicable(SIZING)
    .missing(FRAME.declaring(construction=None), lacks="building.construction"),
    Cases("TBDY-7.2.1.4", "system").asked(GENERAL).not_applicable(FRAME),
    Cases("TBDY-7.2.3", "stiffness").asked(GENERAL).not_applicable(FRAME).not_applicable(SIZING),
    *material_cases("", FRAME.declaring),
    *material_cases("-vertical", lambda **cells: FRAME.changing("columns", "B2", **cells)),
    *material_cases("-beam", lambda **cells: FRAME.changing("beams", "A1-A2", **cells)),
    *material_cases("-slab", lambda **cells: FRAME.changing("slabs", "DA1", **cells)),
    *material_cases("-footing", lambda **cells: RAFT.changing("footings", **cells)),
    *material_cases("-foundation-beam", lambda **cells: STRIP.changing("foundation_beams", **cells)),
    Cases("TBDY-7.2.5.1", "least-concrete-vertical").violated(WALLED.changing("walls", concrete="C20"), element="P1"),
    Cases("TBDY-7.2.5.1", "least-concrete-footing").met(TWO_RAFTS, element="own").spares(TWO_RAFTS, element="R"),
    Cases("TBDY-7.2.5.3", "steel")
    .met(steel_of("B420C"))
    .met(steel_of("S420"))
    .violated(steel_of("S220"))
    .violated(steel_of("B500A"))
    .violated(steel_of("B500B")),
    Cases("TBDY-7.2.5.3", "s420")
    .asked(steel_of("S420"))
    .asked(FRAME.changing("beams", "A1-A2", steel="S420"))
    .asked(RAFT.changing("footings", steel="S420"))
    .asked(STRIP.changing("foundation_beams", steel="S420"))
    .not_applicable(FRAME),
    Cases("TBDY-7.2.5.2", "concreting").asked(FRAME).not_applicable(SIZING),
    Cases("TBDY-7.2.7.1", "welded-splices").asked(FRAME),
    Cases("TBDY-7.2.7.2", "splice-tests").asked(FRAME),
    Cases("TBDY-7.2.7.3", "welded-ties").asked(FRAME),
    Cases("TBDY-7.2.7.4", "welded-fittings").asked(FRAME),
    Cases("TBDY-7.2.7.5", "post-installed-bars").asked(FRAME),
    Cases("TBDY-7.2.8.1", "hooks").asked(GENERAL.declaring(ductility="limited")),
    Cases("TBDY-7.2.8.2", "grip").asked(FRAME),
]


@each_of(CASES)
def test_case(case):
    case.run()
