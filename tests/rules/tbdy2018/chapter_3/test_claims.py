"""Chapter 2 and 3.1 to 3.3: what the designer claims, against what follows from the site and the building."""

from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.storey_results import analysing, tower, with_results

FRAME = with_results(grid())
SIMPLIFIED = grid()
# On soil ZC, F_S = 1.3 and F_1 = 1.5.
MAPPED = FRAME.declaring(ss=0.3, s1=0.1, soil_class="ZC")
ONLY_IF_GIVEN = "It applies only where both sides are given."

WALLS = {"W1": (0, 0, 10, 0), "W2": (0, 10, 10, 10), "W3": (0, 0, 0, 10), "W4": (10, 0, 10, 10)}
ON_COLUMNS = with_results(grid(storeys="B Z 1"))
DECLARED_RIGID = ON_COLUMNS.declaring(basement_wall_sides=4)


def walled(*names):
    building = DECLARED_RIGID
    for name in names:
        building = building.adding("walls", name, "B", kind="basement", **ends(*WALLS[name]))
    return building


def stepped(*bays, top):
    """A row of eight bays of 5 m × 5 m, of which the storeys 0, 1, … have so many."""
    names = [str(level) for level in range(len(bays))]
    building = with_results(grid(xs=range(0, 45, 5), ys=(0, 5), storeys=" ".join(names))).declaring(top_storey=top)
    for storey, count in zip(names, bays, strict=True):
        building = cut_back(building, storey, count)
    return building


def cut_back(building, storey, bays):
    if bays == 8:
        return building
    beyond = range(bays + 2, 10)
    beams = [f"{row}{n - 1}-{row}{n}" for row in "AB" for n in beyond] + [f"A{n}-B{n}" for n in beyond]
    return (
        building.without("slabs", " ".join(f"DA{n - 1}" for n in beyond), storey)
        .without("beams", " ".join(beams), storey)
        .without("columns", " ".join(f"{row}{n}" for row in "AB" for n in beyond), storey)
    )


def with_top(bays):
    return stepped(8, bays, top="0")


CASES = [
    Cases("TBDY-2.3.2.2", "sds")
    .met(MAPPED, value=0.4, limit=0.99 * 0.39)
    .met(MAPPED.declaring(sds=0.36, site_specific="yes"), limit=0.99 * 0.9 * 0.39)
    .at_limit(MAPPED.declaring(sds=0.99 * 0.39))
    .violated(MAPPED.declaring(sds=0.36))
    .not_applicable(FRAME)
    .not_applicable(MAPPED.declaring(soil_class="ZF"))
    .not_applicable(MAPPED.declaring(sds=None))
    .never("missing", because=ONLY_IF_GIVEN),
    Cases("TBDY-2.3.2.2", "sd1")
    .met(MAPPED, value=0.2, limit=0.99 * 0.15)
    .at_limit(MAPPED.declaring(sd1=0.99 * 0.15))
    .violated(MAPPED.declaring(soil_class="ZD"), limit=0.99 * 0.24)
    .not_applicable(FRAME)
    .never("missing", because=ONLY_IF_GIVEN),
    Cases("TBDY-2.3.2.2", "site").asked(FRAME).not_applicable(SIMPLIFIED),
    Cases("TBDY-2.4.2", "site-analysis")
    .asked(FRAME.declaring(soil_class="ZF"))
    .asked(FRAME.declaring(site_specific="yes"))
    .not_applicable(MAPPED),
    Cases("TBDY-3.1", "importance")
    .met(FRAME.declaring(importance=1.2), limit=1)
    .at_limit(FRAME.declaring(importance=1.2, use_class=2))
    .violated(FRAME.declaring(importance=1.4, use_class=1), limit=1.5)
    .missing(FRAME.declaring(importance=1, use_class=None), lacks="building.use_class")
    .not_applicable(FRAME),
    Cases("TBDY-3.1", "use").asked(FRAME).not_applicable(FRAME.declaring(use_class=1)).not_applicable(SIMPLIFIED),
    Cases("TBDY-3.2", "design-class")
    .met(FRAME.declaring(design_class="1"), value=1, limit=3)
    .met(FRAME.declaring(design_class="2"), value=2, limit=3)
    .at_limit(FRAME.declaring(design_class="3a"))
    .violated(FRAME.declaring(design_class="4"), value=4)
    .violated(MAPPED.declaring(design_class="3", ss=0.4), limit=2)
    .missing(FRAME.declaring(design_class="3", sds=None), lacks="building.sds")
    .not_applicable(FRAME),
    Cases("TBDY-3.2", "letter")
    .met(FRAME.declaring(design_class="3a", use_class=1))
    .violated(FRAME.declaring(design_class="3", use_class=1))
    .missing(FRAME.declaring(design_class="3", use_class=None), lacks="building.use_class")
    .not_applicable(FRAME.declaring(use_class=1))
    .not_applicable(FRAME.declaring(design_class="3")),
    Cases("TBDY-3.3.1.1", "base")
    .met(DECLARED_RIGID.declaring(base_storey="B"), value=0, limit=3)
    .at_limit(DECLARED_RIGID.declaring(base_storey="Z"))
    .violated(DECLARED_RIGID.declaring(base_storey="1"), value=6)
    .violated(ON_COLUMNS.declaring(base_storey="Z", basement_wall_sides=2), value=3, limit=0)
    .violated(FRAME.declaring(base_storey="Z", base_offset_m=1), value=1, limit=0)
    .missing(ON_COLUMNS.declaring(base_storey="Z", basement_wall_sides=None), lacks="building.basement_wall_sides")
    .violated(FRAME.declaring(base_offset_m=1), value=1, limit=0)
    .not_applicable(SIMPLIFIED.declaring(base_storey="1"))
    .not_applicable(DECLARED_RIGID),
    Cases("TBDY-3.3.1.1", "walled-sides")
    .met(walled(*WALLS), value=4)
    .at_limit(walled("W1", "W2", "W3"))
    .asked(walled("W1", "W2"), value=2)
    .missing(walled("W1", "W2").declaring(basement_wall_sides=None), lacks="building.basement_wall_sides")
    .not_applicable(ON_COLUMNS.declaring(base_storey="Z", basement_wall_sides=2))
    .not_applicable(ON_COLUMNS),
    Cases("TBDY-3.3.1.1", "periods")
    .met(analysing(DECLARED_RIGID, upper_period_s=0.49), limit=1.1 * 0.49)
    .at_limit(analysing(DECLARED_RIGID, period_s=0.55, upper_period_s=0.5))
    .violated(analysing(DECLARED_RIGID, upper_period_s=0.45))
    .missing(DECLARED_RIGID, lacks="analysis.upper_period_s")
    .not_applicable(DECLARED_RIGID.declaring(base_storey="B")),
    Cases("TBDY-3.3.1.3", "top-storey")
    .met(with_top(1), value=1 / 8)
    .at_limit(with_top(4))
    .violated(with_top(8), value=1)
    # The share is of the declared top storey, and not of a larger one below or above it.
    .violated(stepped(8, 4, 3, top="1"), value=3 / 4)
    .violated(stepped(4, 5, 1, top="0"), storey="1", value=5 / 4)
    .missing(with_top(1).without("slabs"), lacks="slabs")
    .not_applicable(with_top(8).declaring(method="simplified")),
    Cases("TBDY-3.3.1.3", "roof-addition")
    .met(with_top(2))
    .asked(with_top(3))
    .asked(with_top(2).changing("slabs", "DA2", "1", x2_m=10.1))
    .asked(stepped(8, 1, 1, top="0"))
    # Neither a whole storey over the declared top nor a small one below it is an addition.
    .not_applicable(with_top(5))
    .not_applicable(stepped(2, 8, 8, top="1"))
    .missing(with_top(1).without("slabs"), lacks="slabs")
    .not_applicable(with_top(3).declaring(method="simplified")),
    Cases("TBDY-3.3.1.3", "height")
    .met(with_top(1).declaring(total_height_m=3), limit=0.99 * 3)
    .met(DECLARED_RIGID.declaring(total_height_m=6), limit=0.99 * 6)
    .at_limit(FRAME.declaring(total_height_m=0.99 * 6))
    .violated(with_top(8).declaring(total_height_m=3), limit=0.99 * 6)
    .met(stepped(8, 1, 1, top="0").declaring(total_height_m=3), limit=0.99 * 3)
    .violated(stepped(8, 1, 1, 1, top="0").declaring(total_height_m=3), limit=0.99 * 12)
    # Without both periods the base stays on the basement, and "periods" lacks its data.
    .met(analysing(DECLARED_RIGID, period_s=None, upper_period_s=0.45).declaring(total_height_m=6), limit=0.99 * 6)
    .not_applicable(SIMPLIFIED.declaring(total_height_m=3))
    .violated(analysing(DECLARED_RIGID, "x", upper_period_s=0.45).declaring(total_height_m=6), limit=0.99 * 9)
    .violated(analysing(DECLARED_RIGID, "y", upper_period_s=0.45).declaring(total_height_m=6), limit=0.99 * 9)
    .missing(ON_COLUMNS.declaring(total_height_m=6, basement_wall_sides=None), lacks="building.basement_wall_sides")
    .not_applicable(FRAME),
    Cases("TBDY-3.3.2.1", "height-class")
    .met(tower(12, height_class=6), limit=7)
    .at_limit(tower(12, height_class=7))
    .violated(tower(12, height_class=7, sds=0.5), limit=6)
    .missing(tower(12, height_class=7, sds=None), lacks="building.sds")
    .not_applicable(SIMPLIFIED.declaring(height_class=7))
    .not_applicable(FRAME),
    Cases("TBDY-3.3.2.2", "tall")
    .met(FRAME, value=8)
    .not_applicable(SIMPLIFIED)
    .at_limit(tower(70, sds=1))
    .asked(tower(71, sds=1))
    .missing(tower(71, sds=None), lacks="building.sds"),
]


@each_of(CASES)
def test_case(case):
    case.run()
