from tests.auditor.building.capacity.solving import area, by_bisection
from tests.buildings import ends, grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    FYD,
    HAIR,
    HOGGING,
    NO_BARS,
    beams,
    loads,
    unanalysed,
    with_cantilever,
    with_secondary,
)

NOTHING = dict.fromkeys(("v_1_kn", "v_2_kn", "m_1_knm", "m_mid_knm", "m_2_knm"), 0)


def gravity(support=0, span=0):
    """Dead load alone, with these design moments."""
    moments = {"m_1_knm": -support / 1.4, "m_2_knm": -support / 1.4, "m_mid_knm": span / 1.4}
    return {"G": moments, "Q": NOTHING, "EX": NOTHING}


def swaying(moment):
    return {"EX": {"m_1_knm": moment, "m_2_knm": -moment, "v_1_kn": -moment / 2.25, "v_2_kn": -moment / 2.25}}


def hogging(top, bottom=3):
    return by_bisection([(300, 0, 500)], [(area(bottom, 16), 48), (area(top, 16), 452)])


def sagging(top):
    return by_bisection([(1300, 0, 150), (300, 150, 500)], [(area(top, 16), 48), (area(3, 16), 452)])


IN_SPAN = sagging(3)
# Without the earthquake's sway: G + Q + 0.3 E_Z, and 0.9 G − 0.3 E_Z.
HEAVY, LIGHT = 1.08 * 40 + 8, 0.82 * 40

BALANCED = 0.85 * 0.82 * 20 / FYD * 600 / (600 + FYD)
# The tension that, on a lever of h/2, uses up what the usual support has to spare.
SPARE_TENSION = (HOGGING - HEAVY - 45) / 0.25

FORCES = {
    "usual": {},
    "full": gravity(HOGGING / 0.85 * (1 - HAIR), IN_SPAN / 2),
    "over": gravity(190),
    "dense": gravity(300),
    "denser": gravity(300),
    "shaken": swaying(110),
    "reversed": swaying(140),
    "flanged": swaying(200),
    "sagged": gravity(span=IN_SPAN * (1 - HAIR)),
    "shedding": gravity(170, 90),
    "lifted": gravity(span=-110),
    "upstand": gravity(span=99),
    "bare": {},
    "no_stirrups": {},
    "no_middle": {"G": {"m_mid_knm": None}},
    "pulled": {"EX": {"n_kn": -SPARE_TENSION - 1}},
    "pulled_a_little": {"EX": {"n_kn": -SPARE_TENSION + 1}},
    "pulled_and_over": {"G": {"n_kn": -10, "m_1_knm": -200, "m_2_knm": -200}},
    "pulled_in_span": {"G": {"n_kn": -80, "m_mid_knm": 60}},
    "cantilever": gravity(160, -80),
    "overhang": gravity(160),
    "behind": gravity(160),
}
# ρ − ρ′ is 0.44ρ_b with 10Ø16 at the top, and 0.62ρ_b with 13Ø16.
CELLS = {
    "dense": {"top_1": "10Ø16", "top_2": "10Ø16"},
    "denser": {"top_1": "13Ø16", "top_2": "13Ø16"},
    "reversed": {"top_1": "7Ø16", "top_2": "7Ø16", "bottom_1": "2Ø12", "bottom_2": "2Ø12"},
    "flanged": {"top_1": "12Ø16", "top_2": "12Ø16"},
    "upstand": {"drop_mm": -350},
    "bare": NO_BARS,
    "no_stirrups": {"stirrups": None},
}
FRAME = beams(**{name: CELLS.get(name, {}) for name in list(FORCES)[:-3]})
FRAME = with_cantilever(FRAME, top_mid="2Ø12")
FRAME = with_cantilever(with_secondary(FRAME, "behind"), "overhang", x=2.5)
LOADED = loads(analysed(FRAME), "beam_forces", **FORCES)
AT_NODES = loads(
    analysed(beams(usual={}, reversed={"top_1": "9Ø16", "top_2": "9Ø16"})), "beam_forces", reversed=swaying(225)
).declaring(forces_at="nodes")
COUPLED = analysed(
    grid((0, 4, 5, 9), (0, 5), "Z", "A1-A2 A3-A4 B1-B2 B3-B4")
    .declaring(coupled_walls="yes")
    .changing("beams", "A2-A3 B2-B3", h_mm=800)
    .changing("beams", "A2-A3", diagonal_bars="4Ø26", diagonal_deg=30)
)
_SWAY = {"EX": {"v_1_kn": -800, "v_2_kn": -800, "m_1_knm": 400, "m_2_knm": -400}}
COUPLED = loads(COUPLED, "beam_forces", **{"A2-A3": _SWAY, "B2-B3": _SWAY})
# 300 kN is under 1.5 b_w d f_ctd = 432 kN, so the diagonal bars are not called on.
_SLIGHT = {"EX": {"v_1_kn": -236, "v_2_kn": -236, "m_1_knm": 118, "m_2_knm": -118}}
SLIGHTLY_COUPLED = loads(COUPLED, "beam_forces", **{"A2-A3": _SLIGHT})
PULLED_APART = loads(COUPLED, "beam_forces", **{"A2-A3": {"EX": {"n_kn": -600}}})


def dense(share):
    """With 10Ø16 over 3Ø16, as wide as makes ρ − ρ′ this share of ρ_b."""
    return {"top_1": "10Ø16", "top_2": "10Ø16", "b_mm": area(10 - 3, 16) / (452 * share * BALANCED)}


SHARES = {"at_40": 0.4, "over_40": 0.401, "at_60": 0.6, "over_60": 0.601}
REDISTRIBUTED = (
    with_cantilever(beams(cross={}, **{name: dense(share) for name, share in SHARES.items()}))
    .adding("beams", "left", **ends(0, 2.5, 5, 2.5))
    .adding("beams", "right", **ends(5, 2.5, 10, 2.5))
)
REDISTRIBUTED = loads(
    analysed(REDISTRIBUTED),
    "beam_forces",
    **dict.fromkeys(SHARES, gravity(280)),
    left=gravity(160),
    **{"A1-B1": gravity(160)},
)


def estimated(span_moment, forces=None, **cells):
    """Only the design moment of the span is given. With `forces`, the beam has no shear."""
    building = analysed(beams(one={"m_span_knm": span_moment} | cells))
    if forces:
        building = loads(building, "beam_forces", one=forces | {"G": forces["G"] | {"v_1_kn": 0, "v_2_kn": 0}})
    return building.changing("beam_forces", "one", m_mid_knm=None)


def joined(moment):
    """One span in two rows, with this design moment where they meet."""
    building = beams(first={"y2_m": 2}).adding("beams", "second", **ends(5, 2, 5, 5))
    return loads(analysed(building), "beam_forces", first=gravity(-moment))


CASES = [
    Cases("TS500-7.1", "beam-support")
    .met(LOADED, element="usual", value=HEAVY + 45, limit=HOGGING)
    .at_limit(LOADED, element="full")
    .violated(LOADED, element="over", value=0.85 * 190, limit=HOGGING)
    .met(LOADED, element="dense", value=0.90 * 300, limit=hogging(10))
    .met(LOADED, element="denser", value=300, limit=hogging(13))
    .violated(LOADED, element="shaken", value=HEAVY + 110, limit=HOGGING)
    .violated(LOADED, element="reversed", value=140 - LIGHT)
    .violated(LOADED, element="flanged", value=200 - LIGHT, limit=sagging(12))
    .violated(LOADED, element="cantilever", value=160, limit=HOGGING)
    .violated(LOADED, element="behind", location="end 1, top", value=160)
    .met(LOADED, element="behind", location="end 2, top", value=0.85 * 160)
    .met(AT_NODES, element="usual", value=HEAVY + 45 - (1.08 * 50 + 10 + 20) * 0.5 / 3)
    .violated(AT_NODES, element="reversed", value=225 - LIGHT - (100 - 0.82 * 50) * 0.5 / 3)
    .met(COUPLED, element="A2-A3", value=0.85 * (1.4 * 40 + 1.6 * 8))
    .violated(COUPLED, element="B2-B3")
    .violated(COUPLED.declaring(ductility="limited"), element="A2-A3")
    .met(SLIGHTLY_COUPLED, element="A2-A3", value=HEAVY + 118)
    .met(REDISTRIBUTED, element="at_40", value=0.85 * 280)
    .met(REDISTRIBUTED, element="over_40", value=0.90 * 280)
    .met(REDISTRIBUTED, element="at_60", value=0.90 * 280)
    .met(REDISTRIBUTED, element="over_60", value=280)
    # Statics fixes neither the moment of a beam that runs on over another, nor one that a column shares.
    .met(REDISTRIBUTED, element="left", location="end 2, top", value=0.85 * 160)
    .met(REDISTRIBUTED, element="A1-B1", location="end 1, top", value=0.85 * 160)
    .missing(LOADED, element="no_stirrups", lacks="beams.stirrups")
    .missing(unanalysed(beams(usual={})), lacks="beam_forces"),
    Cases("TS500-7.1", "beam-span")
    .met(LOADED, element="usual", value=1.4 * 20 + 1.6 * 4, limit=IN_SPAN)
    .at_limit(LOADED, element="sagged")
    .met(LOADED, element="full", value=IN_SPAN / 2 + HOGGING / 0.85 - HOGGING)
    .violated(LOADED, element="shedding", value=90 + 170 - HOGGING, limit=IN_SPAN)
    .violated(LOADED, element="lifted", value=110, limit=hogging(3))
    .violated(LOADED, element="upstand", value=99, limit=hogging(3))
    .violated(LOADED, element="cantilever", value=80)
    .missing(LOADED, element="bare", lacks="beams.bottom_mid")
    .missing(LOADED, element="no_middle", lacks="beam_forces"),
    Cases("TS500-7.1", "beam-tension")
    .asked(LOADED, element="pulled")
    .asked(LOADED, element="pulled_in_span")
    .spares(LOADED, element="pulled_a_little")
    .spares(LOADED, element="pulled_and_over")
    .spares(PULLED_APART, element="A2-A3"),
    Cases("TS500-7.1", "beam-span")
    .met(estimated(90), element="one", value=90, limit=IN_SPAN)
    .violated(estimated(IN_SPAN + 1), element="one"),
    Cases("TS500-7.1", "beam-span-top")
    .met(estimated(0, gravity(50)), element="one", value=50, limit=hogging(3))
    .at_limit(estimated(0, gravity(hogging(3) * (1 - HAIR))), element="one")
    .asked(estimated(0, gravity(110)), element="one")
    .spares(estimated(90), element="A1-A2")
    .missing(estimated(0, gravity(50), top_mid=None), element="one", lacks="beams.top_mid"),
    Cases("TS500-7.1", "beam-junction")
    .met(joined(-100), element="first", value=100, limit=HOGGING)
    .at_limit(joined(-HOGGING * (1 - HAIR)), element="first")
    .violated(joined(120), element="first", value=120)
    .missing(joined(-100).changing("beams", "first", top_2=None), element="first", lacks="beams.top_2"),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_tension_that_the_bars_have_room_for_is_not_asked_about():
    findings = LOADED.audit("TS500-7.1").findings
    assert set(findings.loc[findings["check"] == "beam-tension", "element"]) == {"pulled", "pulled_in_span"}
