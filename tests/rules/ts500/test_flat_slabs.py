"""Which slabs and columns the clauses on flat slabs are about, and their short spans."""

from tests.buildings import ends
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import polygon
from tests.rules.ts500.slabs import floor, steel_for

BARS = {"bars_x": "Ø14/150", "bars_y": "Ø14/150"}
FLAT = floor((0, 4, 8), (0, 6), kind="flat", thickness_mm=250, g_kpa=7, **BARS).without("beams")
# DA1 may be flat or not, and would be too thin and too weak if it were.
UNDECLARED = FLAT.changing("slabs", "DA1", kind=None, thickness_mm=190, bars_x="Ø8/300", bars_y="Ø8/300")
ON_BEAMS = floor((0, 4), (0, 6))
# Held by the beam A1-B1 along half of one edge, with no span between columns
LANDING = ON_BEAMS.adding("slabs", "L", kind="flat", thickness_mm=180, **ends(-2, 3, 0, 9))

# Between columns 1.5 m long the clear span is 2.5 m, which is less than 0.65 of 4 m.
LONG_COLUMNS = FLAT.changing("columns", bx_mm=1500)
STATIC = (1.4 * 7 + 1.6 * 2) * (6 / 2 + 0.25) * (0.65 * 4) ** 2 / 8
STRIP = 4 / 4 + 0.25

# Without B2, the line of 10 m from B1 to B3 rests on that of 6 m from A2 to C2. In full it needs columns of 500 mm.
CROSSED = floor((0, 5, 10), (0, 3, 6), kind="flat", thickness_mm=320).without("columns", "B2").without("beams")
NARROW = CROSSED.changing("columns", bx_mm=495)
NARROW_WITH_BEAM = NARROW.adding("beams", "K", **ends(0, 0, 0, 3))

CASES = [
    Cases("TS500-11.4.2", "flat-thickness")
    # With no span to measure, only a slab below the least thickness is decided.
    .violated(LANDING.changing("slabs", "L", thickness_mm=175), element="L", limit=180)
    .spares(LANDING, element="L")
    .spares(ON_BEAMS.without("beams", "A1-B1"), element="DA1"),
    Cases("TS500-11.4.2", "flat-without-columns").asked(LANDING, element="L").spares(LANDING, element="DA1"),
    Cases("TS500-11.4.2", "flat-column")
    .met(NARROW_WITH_BEAM, element="C1", limit=300)
    .spares(NARROW_WITH_BEAM, element="B1")
    .spares(FLAT.changing("columns", "A1", **polygon()), element="A1"),
    Cases("TS500-11.4.2", "flat-cut-span")
    .asked(NARROW, element="B1", direction="x")
    .spares(NARROW_WITH_BEAM, element="B1")
    .missing(NARROW.changing("slabs", kind=None), element="B1", direction="x", lacks="slabs.kind"),
    Cases("TS500-11.4.4.2", "span")
    .met(LONG_COLUMNS, location="A1–A2", limit=steel_for(0.6 * 0.5 * STATIC / STRIP, 250 - 30 - 14))
    .missing(UNDECLARED, element="DA1", lacks="slabs.kind"),
    Cases("TS500-11.4.4.2", "thickness")
    .spares(LANDING, element="L")
    .missing(UNDECLARED, element="DA1", lacks="slabs.kind"),
]


@each_of(CASES)
def test_case(case):
    case.run()
