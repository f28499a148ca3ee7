import pytest

from tests.auditor.building.capacity.solving import area
from tests.buildings import grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import FYD, NO_BARS, beams, loads
from tests.rules.ts500.test_beam_bending import NOTHING
from tests.values import Values
from ts500.torsion import core_area, cracking_torque, modulus

FCTD, D = 1.9 / 1.5, 452
# The web, and on each side a flange of three slab thicknesses.
S = 300**2 * 500 / 3 + 2 * 150**2 * 450 / 3
NEGLIGIBLE, CRACKING_TORQUE = 0.65 * FCTD * S / 1e6, 1.35 * FCTD * S / 1e6
CRACKING_SHEAR = 0.65 * FCTD * 300 * D / 1e3
CORE, PERIMETER = 204 * 404, 2 * (204 + 404)
LEG = 1e3 * area(1, 10) / 100
LEAST_LEG = 1e3 * 0.15 * FCTD / FYD * 300
LEFT = 1 - 2 * D / 4500


def twisted(torque, shear=0, moment=0):
    """Dead load alone, with these design forces; the shear is that at d from the face."""
    forces = {"t_knm": torque, "v_1_kn": shear / LEFT, "v_2_kn": -shear / LEFT, "m_1_knm": -moment, "m_2_knm": -moment}
    return {"G": {name: value / 1.4 for name, value in forces.items()}, "Q": NOTHING, "EX": NOTHING}


def leg_for(torque, shear=0):
    return 1e3 * (max(shear - 0.8 * CRACKING_SHEAR, 0) * 1e3 / (2 * D * FYD) + torque * 1e6 / (2 * CORE * FYD))


def bars_for(torque):
    return torque * 1e6 * PERIMETER / (2 * FYD * CORE)


def for_bending(moment):
    block = D - (D**2 - 2 * moment * 1e6 / (0.85 * 20 * 300)) ** 0.5
    return 0.85 * 20 * 300 * block / FYD


SPARE = 2 * area(3, 16) + area(2, 12)
COMPATIBILITY, UNSTATED = {"torsion": "compatibility"}, {"torsion": None}
BEAMS = {
    "negligible": ({"stirrups": "Ø8/220"}, twisted(NEGLIGIBLE)),
    "uncracked": ({}, twisted(20)),
    "nearly_cracked": ({}, twisted(CRACKING_TORQUE)),
    "just_cracked": ({}, twisted(1.002 * CRACKING_TORQUE)),
    "usual": ({}, twisted(30, 150)),
    "full": ({}, twisted(LEG / leg_for(1))),
    "over": ({}, twisted(40, 200)),
    "compatible": (COMPATIBILITY, twisted(100, 100)),
    "barely_compatible": (COMPATIBILITY, twisted(20)),
    "unstated": (UNSTATED, twisted(100)),
    "unstated_and_ample": (UNSTATED, twisted(30, 150)),
    "unstated_and_short": (UNSTATED, twisted(40, 300)),
    "least": ({"stirrups": f"Ø10/{1e3 * area(1, 10) / (2.3 * LEAST_LEG):.6f}"}, twisted(20)),
    "sparse": ({"stirrups": "Ø10/100/220"}, twisted(20)),
    "eighth": ({"stirrups": f"Ø10/100/{PERIMETER / 8}"}, twisted(20)),
    "flat": ({"b_mm": 900, "h_mm": 400, "stirrups": "Ø10/100/200"}, twisted(60)),
    "spent": ({}, twisted(SPARE / bars_for(1))),
    "bent": ({"bottom_1": "6Ø16", "bottom_2": "6Ø16"}, twisted(30, moment=140)),
    "stout": ({}, twisted(0.22 * 20 * S / 1e6)),
    "crushed": ({}, twisted(70, 200)),
    "no_web": ({"web_bars": None}, twisted(70)),
    "no_web_needed": ({"web_bars": None, "h_mm": 396}, twisted(20)),
    "tall": ({"h_mm": 800}, twisted(40)),
    "odd_web": ({"web_bars": "3Ø12"}, twisted(20)),
    "single": ({"bottom_1": "1Ø25", "bottom_2": "1Ø25"}, twisted(20)),
    "pair": ({"bottom_1": "2Ø16", "bottom_2": "2Ø16"}, twisted(20)),
    "no_stirrups": ({"stirrups": None}, twisted(40)),
    "bare": (NO_BARS, twisted(40)),
    "no_torque": ({}, {"G": {"t_knm": None}}),
}
FOR_TORSION = {"torsion": "equilibrium", "stirrups": "Ø10/100", "web_bars": "2Ø12"}
FRAME = beams(**{name: FOR_TORSION | cells for name, (cells, _) in BEAMS.items()})
TWISTED = loads(
    analysed(FRAME).changing("beam_forces", t_knm=0),
    "beam_forces",
    **{name: cases for name, (_, cases) in BEAMS.items()},
)
BAY = grid((0, 5), (0, 5), "Z")
UNTWISTED = analysed(BAY).changing("beam_forces", t_knm=1)


def with_design_torque(torque, **cells):
    return analysed(beams(one={"t_design_knm": torque, "web_bars": "0"} | cells))


def only_under(case, torque):
    return loads(analysed(beams(one={})).changing("beam_forces", t_knm=0), "beam_forces", one={case: {"t_knm": torque}})


# d/2 is 426 mm and u_e/8 is 327 mm.
MASSIVE = with_design_torque(300, b_mm=600, h_mm=900)


CASES = [
    Cases("TS500-8.2.3", "in-report")
    .asked(BAY)
    .asked(analysed(BAY))
    .not_applicable(UNTWISTED)
    .asked(UNTWISTED.declaring(method="simplified")),
    Cases("TS500-8.2.4", "stirrups")
    .met(TWISTED, element="usual", value=LEG, limit=leg_for(30, 150))
    .met(TWISTED, element="uncracked", limit=0)
    .met(TWISTED, element="nearly_cracked", limit=0)
    .met(TWISTED, element="just_cracked", limit=leg_for(1.002 * CRACKING_TORQUE))
    .spares(with_design_torque(30), element="one")
    # Too few even for T_cr, but compatibility torsion would need no calculated stirrups.
    .missing(TWISTED, element="unstated_and_short", lacks="beams.torsion")
    .met(TWISTED, element="unstated_and_ample", limit=leg_for(30, 150))
    .at_limit(TWISTED, element="full")
    .violated(TWISTED, element="over", value=LEG, limit=leg_for(40, 200))
    .missing(TWISTED, element="unstated", lacks="beams.torsion")
    .missing(TWISTED, element="no_torque", lacks="beam_forces"),
    Cases("TS500-8.2.5", "least-stirrups")
    .met(TWISTED, element="uncracked", value=LEG, limit=2.3 * LEAST_LEG)
    # In the middle zone, 1 m from the face, the shear is least and the torque counts most.
    .met(TWISTED, element="usual", limit=(1 + 1.3 * 30 / (150 / LEFT * (1 - 2 / 4.5) * 0.3)) * LEAST_LEG)
    .at_limit(TWISTED, element="least")
    .violated(TWISTED, element="sparse", value=1e3 * area(1, 10) / 220)
    .missing(TWISTED, element="no_stirrups", lacks="beams.stirrups"),
    Cases("TS500-8.2.5", "longitudinal")
    .met(TWISTED, element="usual", value=SPARE, limit=bars_for(30))
    .met(TWISTED, element="compatible", limit=bars_for(CRACKING_TORQUE))
    .met(TWISTED, element="barely_compatible", limit=bars_for(CRACKING_TORQUE))
    .met(TWISTED, element="no_web_needed", value=2 * area(3, 16))
    .at_limit(TWISTED, element="spent")
    .violated(TWISTED, element="bent", value=2 * (area(5, 16) - for_bending(140)) + area(2, 12), limit=bars_for(30))
    .missing(TWISTED, element="no_web", lacks="beams.web_bars"),
    Cases("TS500-8.2.5", "crushing")
    .met(TWISTED, element="usual", value=30e6 / S + 150e3 / (300 * D), limit=0.22 * 20)
    .met(TWISTED, element="compatible", value=1.35 * FCTD + 100e3 / (300 * D))
    .at_limit(TWISTED, element="stout")
    .violated(TWISTED, element="crushed", value=70e6 / S + 200e3 / (300 * D))
    .missing(TWISTED, element="unstated", lacks="beams.torsion"),
    Cases("TS500-8.2.6", "stirrup-spacing")
    .met(TWISTED, element="usual", value=100, limit=PERIMETER / 8)
    .at_limit(TWISTED, element="eighth")
    .violated(TWISTED, element="sparse", value=220)
    .violated(TWISTED, element="flat", value=200, limit=352 / 2)
    .missing(TWISTED, element="no_stirrups", lacks="beams.stirrups"),
    Cases("TS500-8.2.6", "bar-spacing")
    .met(TWISTED, element="usual", value=404 / 2, limit=300)
    .met(TWISTED, element="odd_web", value=404 / 2)
    .met(TWISTED, element="pair", value=204)
    .at_limit(TWISTED, element="no_web_needed")
    .violated(TWISTED, element="tall", value=704 / 2)
    .violated(TWISTED, element="flat", value=804 / 2)
    .missing(TWISTED, element="no_web", lacks="beams.web_bars"),
    Cases("TS500-8.2.6", "corner-bars")
    .met(TWISTED, element="usual", value=3, limit=2)
    .at_limit(TWISTED, element="pair")
    .violated(TWISTED, element="single", value=1)
    .missing(TWISTED, element="bare", location="end 1", lacks="beams.top_1"),
    Cases("TS500-8.2.6", "hooks")
    .asked(TWISTED)
    .not_applicable(UNTWISTED)
    # 1.4G is over the negligible torque, and the 1.08G of the seismic combinations is under it.
    .asked(only_under("G", NEGLIGIBLE / 1.2))
    .asked(only_under("EX", 1.1 * NEGLIGIBLE)),
    Cases("TS500-8.2.3", "design-torque")
    .met(with_design_torque(5), element="one", value=5, limit=NEGLIGIBLE)
    .at_limit(with_design_torque(NEGLIGIBLE), element="one")
    .asked(with_design_torque(30), element="one", says=f"at most {PERIMETER / 8:.0f} mm apart")
    .asked(with_design_torque(30), element="one", says=f"with {bars_for(CRACKING_TORQUE):.1f} mm²")
    .asked(MASSIVE, element="one", says="at most 300 mm apart")
    .spares(with_design_torque(30), element="A1-A2")
    .spares(with_design_torque(30).changing("beam_forces", t_knm=30), element="one")
    .missing(with_design_torque(5).declaring(concrete=None), element="one", lacks="building.concrete")
    .not_applicable(beams(one={"t_design_knm": 30})),
    Cases("TS500-8.2.6", "bar-spacing").violated(with_design_torque(30), element="one", value=404),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(("rule", "element"), [("8.2.4", "compatible"), ("8.2.5", "negligible")])
def test_a_beam_that_a_rule_is_not_about_has_no_finding(rule, element):
    assert element not in set(TWISTED.audit(f"TS500-{rule}").findings["element"])


def test_small_torques_leave_nothing_open():
    assert set(UNTWISTED.audit("TS500-8.2").findings["status"]) == {"not_applicable"}


def test_section_in_torsion():
    values = Values(beams(usual={}, upstand={"drop_mm": -350}, below={"drop_mm": 1500}, flat={"b_mm": 600}))
    for element, expected in {"usual": S, "upstand": S, "below": 15e6, "flat": S - 15e6 + 500**2 * 600 / 3}.items():
        assert values.of(modulus, element) == pytest.approx(expected / 1e9)
    assert values.of(cracking_torque, "usual") == pytest.approx(CRACKING_TORQUE)
    assert values.of(core_area, "usual") == pytest.approx(CORE / 1e6)
