"""13.3. The arithmetic is in N and mm."""

import pytest
from pytest import approx

from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of

FRAME = grid(xs=(0, 5, 10), ys=(0, 4), storeys="Z")
HARMFUL = FRAME.declaring(exposure="aggressive")
WITH_ARM = FRAME.adding("beams", "ARM", top_1="2Ø25", b_mm=800, **ends(10, 0, 12, 0))
BRACKET = FRAME.adding("beams", "ARM", top_1="2Ø25", b_mm=800, **ends(2.5, 0, 2.5, -2))
DAMP = FRAME.declaring(exposure="outdoor_humid")


def width(edge, per_bar, fyk=420):
    return 1.3 * (2 * edge * per_bar * edge) ** (1 / 3) * 0.7 * fyk / 1.15 * 1e-5


def spread(b_mm, exposure, bars="2Ø20"):
    return FRAME.changing("beams", b_mm=b_mm, bottom_mid=bars).declaring(exposure=exposure)


# Two bars 50 mm from the faces: 0.30 mm in a web of 301 mm, and 0.38 mm in one of 600 mm.
assert 0.3 < width(50, 301 / 2) < width(50, 600 / 2) < 0.4 < width(50, 800 / 2)

CASES = [
    Cases("TS500-13.3.1", "beam")
    .met(FRAME)
    .met(spread(300, "outdoor_humid"))
    .asked(spread(301, "humid"), says="the limit 0.3 mm")
    .met(spread(600, "indoor"))
    .asked(spread(800, "indoor"), says="the limit 0.4 mm")
    .met(spread(500, "outdoor_humid", "3Ø20"))
    .asked(spread(501, "outdoor_humid", "3Ø20"), says="the limit 0.2 mm")
    # The bars are 158 mm apart, but their ratio of 0.0020 is under the least one.
    .asked(spread(250, "outdoor_humid", "2Ø12"))
    .met(spread(300, "humid", "2Ø12"))
    .asked(spread(300, "outdoor_humid", "2Ø12"))
    .asked(HARMFUL, says="the limit 0.1 mm")
    .missing(FRAME.changing("beams", bottom_mid=None), lacks="beams.bottom_mid"),
    Cases("TS500-13.3.1", "beam-support")
    .met(FRAME)
    .asked(WITH_ARM, element="ARM")
    .asked(BRACKET, element="ARM")
    .spares(HARMFUL, element="A1-B1")
    .asked(HARMFUL)
    .missing(FRAME.changing("beams", top_1=None, top_2=None), element="A1-A2"),
    Cases("TS500-13.3.1", "slab")
    .met(FRAME.changing("slabs", bars_y="Ø10/200").declaring(exposure="outdoor_humid"))
    .asked(FRAME.changing("slabs", bars_y="Ø10/210").declaring(exposure="outdoor_humid"))
    .asked(FRAME.changing("slabs", steel="S220").declaring(exposure="outdoor_humid"))
    # With d = 117 mm, Ø6 bars reach a ratio of 0.0015 at 161 mm.
    .met(DAMP.changing("slabs", bars_y="Ø6/160"))
    .asked(DAMP.changing("slabs", bars_y="Ø6/162"))
    .asked(HARMFUL.changing("slabs", kind="flat"), element="DA1")
    .asked(HARMFUL)
    .missing(FRAME.changing("slabs", bars_y=None), lacks="slabs.bars_y"),
    Cases("TS500-13.3.1", "exposure").asked(FRAME).not_applicable(HARMFUL),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(
    ("building", "element", "expected"),
    [
        (HARMFUL, "A1-B1", [width(48, 300 / 3)]),
        (HARMFUL, "A1-A2", [width(48, 300 / 3), width(48, 300 / 5)]),
        (HARMFUL, "DA1", [width(35, 180)]),
        (FRAME.changing("slabs", steel="S220"), "DA1", [1.7 * width(35, 180, 220)]),
        (FRAME, "DA1", []),
    ],
)
def test_the_width_of_a_crack(building, element, expected):
    found = building.audit("TS500-13.3.2").quantities
    assert list(found.query("symbol == 'ω' and element == @element")["value"]) == approx(expected)
