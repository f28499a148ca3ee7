import pytest

from tests.auditor.building.capacity.solving import area
from tests.buildings import ends, grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    CIRCLE,
    FYD,
    OBLONG,
    beams,
    columns,
    just_within,
    loads,
    polygon,
    with_cantilever,
    with_secondary,
)
from tests.rules.ts500.test_beam_bending import COUPLED, NOTHING
from tests.rules.ts500.uprights import WALLED, under

FCTD, D = 1.9 / 1.5, 0.452
CRACKING = 0.65 * FCTD * 300 * D
CRUSHING = 0.22 * 20 * 300 * D
LEAST_STIRRUPS = 0.3 * FCTD / FYD * 300 * 1e3


def resistance(spacing):
    return 0.8 * CRACKING + area(2, 10) / spacing * FYD * D


def left(distance):
    """The share of the end shear that a uniform load leaves at this distance from the face."""
    return 1 - 2 * distance / 4.5


def gravity(shear, **cells):
    """Dead load alone, with this design shear at both faces."""
    return {"G": {"v_1_kn": shear / 1.4, "v_2_kn": -shear / 1.4} | cells, "Q": NOTHING, "EX": NOTHING}


def pulled(stress):
    return {"EX": {"n_kn": -150 * stress}}


FORCES = {
    "usual": {},
    "full": gravity(resistance(200) / left(1)),
    "over": gravity(400),
    "doubtful": gravity(300),
    "short_zone": gravity(300),
    "stout": gravity(CRUSHING / left(D)),
    "crushed": gravity(800),
    "high": gravity(440),
    "quarter": gravity(440),
    "thrice": gravity(3 * CRACKING / left(D)),
    "over_thrice": gravity(3.01 * CRACKING / left(D)),
    "over_at_end": gravity(360),
    "over_when_shaken": gravity(300) | {"EX": {"v_1_kn": -200, "v_2_kn": -200}},
    "pulled": pulled(1),
    "pulled_a_little": pulled(0.499),
    "pulled_by_half": pulled(0.5),
    "torn": pulled(4),
    "pressed": {"G": {"n_kn": 150 / 0.82}},
    "unloaded": {"G": {"v_1_kn": None, "v_2_kn": None}},
}
CLOSE = {"stirrups": "Ø10/100", "legs": 6}
STIRRUPS = {
    "short_zone": {"confined_mm": 300},
    "stout": CLOSE,
    "crushed": CLOSE,
    "high": {"stirrups": "Ø10/120"},
    "over_at_end": {"stirrups": "Ø10/150"},
    "quarter": {"stirrups": "Ø10/113"},
    "least": {"stirrups": f"Ø8/100/{just_within(1e3 * area(2, 8) / LEAST_STIRRUPS)}"},
    "sparse": {"stirrups": "Ø8/120/330"},
    "half": {"stirrups": "Ø10/113/226"},
    "thin_bars": {"bottom_1": "2Ø16+1Ø12", "bottom_2": "2Ø16+1Ø12"},
    "tall": {"h_mm": 800, "top_1": "4Ø20", "bottom_1": "3Ø20", "stirrups": "Ø10/160"},
    "long_zone": {"confined_mm": 1200},
    "no_zone": {"confined_mm": None},
    "no_stirrups": {"stirrups": None},
}
FRAME = with_secondary(with_cantilever(beams(**{name: STIRRUPS.get(name, {}) for name in FORCES | STIRRUPS})))
LOADED = loads(
    analysed(FRAME),
    "beam_forces",
    **FORCES,
    **{"A1-A2": gravity(222)},
    cantilever=gravity(140, v_2_kn=40, m_1_knm=-105, m_2_knm=0),
)
BAY = grid((0, 5), (0, 5), "Z")
LIMITED = analysed(
    beams(
        usual={},
        quarter=STIRRUPS["half"],
        sparse=STIRRUPS["sparse"],
        no_stirrups={"stirrups": None},
        secondary={"kind": "secondary"},
    )
).declaring(ductility="limited")
# A beam rests on the coupling beam, which resists 580 kN: at d its shear under gravity may be anything up to 581 kN.
assert 579 < 0.8 * 0.65 * FCTD * 300 * 0.752 + area(2, 10) / 100 * FYD * 0.752 < 580.5
HEAVILY_COUPLED = loads(
    analysed(
        grid((0, 4, 5.6, 9.6), (0, 5), "Z", "A1-A2 A3-A4")
        .declaring(coupled_walls="yes")
        .changing("beams", "A2-A3", h_mm=800, diagonal_bars="4Ø26", diagonal_deg=30)
        .adding("beams", "joist", **ends(4.8, 0, 4.8, 5))
    ),
    "beam_forces",
    **{"A2-A3": gravity(581) | {"EX": {"v_1_kn": -800, "v_2_kn": -800}}},
)


def unzoned(forces, span=5, **cells):
    """The length of the end zones is not given."""
    building = grid((0, span), (0, 5), "Z").changing("beams", "A1-A2", beam="open", confined_mm=None, **cells)
    return loads(analysed(building), "beam_forces", open=forces)


def close_length(shear, length=4.5):
    """In mm: where a triangular load has brought the shear down to what the middle zone resists."""
    return 1e3 * ((shear - resistance(200)) / (2 * shear / length) * 4.5 / 2) ** 0.5


OPEN = unzoned(gravity(330))
# By the simplified method, with 100 kN/m of wall and the slab's share.
WALL_LOAD = 1.4 * (100 + 25 * 0.3 * 0.5) + (1.4 * 5 + 1.6 * 2) * 4.7 / 3
OPEN_SIMPLIFIED = BAY.changing("beams", "A1-A2", confined_mm=None, wall_load_kn_m=100).declaring(forces_at="nodes")


def column_resistance(axial, width=500, depth=450, legs=4, section=500 * 500):
    concrete = 0.8 * 0.65 * FCTD * width * depth * (1 + (0.07 if axial > 0 else 0.3) * 1e3 * axial / section)
    return (concrete + area(legs, 10) / 150 * FYD * depth) / 1e3


def pushed(shear, **cells):
    return {"EX": {"vx_kn": shear, "mx_bottom_knm": 1.25 * shear, "mx_top_knm": -1.25 * shear} | cells}


# The least axial force is 0.9 G − 0.3 E_Z.
AXIAL = 0.82 * 500
COLUMNS = loads(
    analysed(
        columns(
            usual={},
            full={},
            lifted={},
            stout={},
            crushed={},
            oblong=OBLONG | {"angle_deg": 90},
            round=CIRCLE,
            polygon=polygon(),
            untied={"ties": None},
            unloaded={},
        )
    ),
    "column_forces",
    full=pushed(column_resistance(AXIAL)),
    lifted=pushed(480, n_kn=AXIAL + 250),
    stout=pushed(0.22 * 20 * 500 * 0.45),
    crushed=pushed(1000),
    untied=pushed(400),
    unloaded={"EX": {"vx_kn": None}},
)

# Panels 2 m by 5 m between the axes, 1.7 m clear. With Ø10 bars d is 115 mm.
PLATE = 0.65 * FCTD * 115
SLABS = (
    grid((0, 2, 4, 6, 8, 10), (0, 5), "Z")
    .adding("slabs", "balcony", kind="cantilever", **ends(-1.65, 0, 0, 5))
    .changing("slabs", "DA3", g_kpa=(PLATE / (0.85 - 0.115) - 3.2) / 1.4)
    .changing("slabs", "DA4", g_kpa=100)
    .changing("slabs", "DA5", g_kpa=None)
)
PRESSURE = 1.4 * 5 + 1.6 * 2

# What a smooth joint of the usual wall carries: its vertical bars and its least axial force, with μ = 0.6.
SMOOTH = 0.6 * ((2 * area(14, 20) + area(2, 12) * 3000 / 200) * FYD / 1e3 + AXIAL)


def sliding(shear):
    return under(analysed(WALLED), "A1-A2", EX={"vx_kn": shear, "mx_bottom_knm": 3 * shear, "mx_top_knm": 0})


CASES = [
    Cases("TS500-8.1.3", "slab")
    .met(SLABS, element="DA2", value=PRESSURE * (1.7 / 2 - 0.115), limit=PLATE)
    .met(SLABS, element="DA1", value=PRESSURE * (1.15 * 1.7 / 2 - 0.115))
    .met(SLABS, element="balcony", value=PRESSURE * 1.5)
    .at_limit(SLABS, element="DA3")
    .violated(SLABS, element="DA4", value=(140 + 3.2) * (0.85 - 0.115))
    .spares(SLABS.changing("slabs", "DA2", kind="ribbed", rib_direction="x", topping_mm=70), element="DA2")
    .missing(SLABS, element="DA5", lacks="slabs.g_kpa"),
    Cases("TS500-8.1.4", "beam")
    .met(LOADED, element="usual", value=1.08 * 50 + 10 + 20 - 2 * 60 / 4.5, limit=resistance(200))
    .at_limit(LOADED, element="full")
    .violated(LOADED, element="over", value=400 * left(1), limit=resistance(200))
    .violated(LOADED, element="short_zone", value=300 * left(D), limit=resistance(200))
    .met(LOADED, element="torn", limit=resistance(200) - 0.8 * CRACKING)
    .met(COUPLED, element="A2-A3")
    .violated(COUPLED, element="B2-B3")
    .met(BAY, limit=resistance(200))
    .missing(LOADED, element="unloaded", lacks="beam_forces"),
    Cases("TS500-8.1.4", "beam-load-shape")
    .asked(LOADED, element="doubtful")
    .asked(LOADED, element="stout")
    .asked(LOADED, element="A1-A2")
    # A beam that is already in violation, in either zone or under either kind of load.
    .spares(LOADED, element="over_at_end")
    .spares(LOADED, element="over_when_shaken")
    # What the diagonal bars take raises no question, and hides none under gravity.
    .spares(COUPLED, element="A2-A3")
    .asked(HEAVILY_COUPLED, element="A2-A3"),
    Cases("TS500-8.1.4", "column")
    .met(COLUMNS, element="usual", value=40, limit=column_resistance(AXIAL))
    .met(COLUMNS, element="oblong", direction="x", limit=column_resistance(AXIAL, 700, 350, 5, 700 * 400))
    .met(COLUMNS, element="round", limit=column_resistance(AXIAL, 500, 400, 2, area(1, 500)))
    .at_limit(COLUMNS, element="full", direction="x")
    .violated(COLUMNS, element="lifted", direction="x", value=480, limit=column_resistance(-250))
    .missing(COLUMNS, element="untied", direction="x", lacks="columns.ties")
    .not_applicable(COLUMNS, element="polygon")
    .not_applicable(BAY),
    Cases("TS500-8.1.5", "least-stirrups")
    .met(LOADED, element="usual", value=1e3 * area(2, 10) / 200, limit=LEAST_STIRRUPS)
    .at_limit(LOADED, element="least")
    .violated(LOADED, element="sparse", value=1e3 * area(2, 8) / 330)
    .missing(LOADED, element="no_stirrups", lacks="beams.stirrups"),
    Cases("TS500-8.1.5", "beam-crushing")
    .met(LOADED, element="over", value=400 * left(D), limit=CRUSHING)
    .at_limit(LOADED, element="stout")
    .violated(LOADED, element="crushed", value=800 * left(D))
    .missing(LOADED, element="unloaded", lacks="beam_forces"),
    Cases("TS500-8.1.5", "column-crushing")
    .met(COLUMNS, element="usual", value=40, limit=0.22 * 20 * 500 * 0.45)
    .at_limit(COLUMNS, element="stout", direction="x")
    .violated(COLUMNS, element="crushed", direction="x", value=1000)
    .missing(COLUMNS, element="unloaded", direction="x", lacks="column_forces")
    .not_applicable(COLUMNS, element="polygon")
    .not_applicable(BAY),
    Cases("TS500-8.1.6", "spacing")
    .met(LOADED, element="usual", value=200, limit=452 / 2)
    .at_limit(LOADED, element="half")
    .violated(LOADED, element="sparse", value=330)
    .missing(LOADED, element="no_stirrups", lacks="beams.stirrups"),
    Cases("TS500-8.1.6", "high-shear")
    .met(LOADED, element="crushed", value=100, limit=452 / 4)
    .at_limit(LOADED, element="quarter")
    .violated(LOADED, element="high", value=120)
    .met(LOADED, element="over_thrice", value=100)
    .spares(LOADED, element="thrice")
    .spares(COUPLED, element="A2-A3")
    .missing(LOADED, element="unloaded", lacks="beam_forces"),
    Cases("TS500-8.1.6", "end-spacing")
    .met(LOADED, element="usual", value=100, limit=452 / 4)
    .at_limit(LOADED, element="half")
    .violated(LOADED, element="sparse", value=120, limit=454 / 4)
    .violated(LOADED, element="thin_bars", value=100, limit=8 * 12)
    .violated(LOADED, element="tall", location="end 1", value=160, limit=150)
    .missing(LOADED, element="no_stirrups", lacks="beams.stirrups")
    .not_applicable(LIMITED),
    Cases("TS500-8.1.6", "limited-end-spacing")
    .met(LIMITED, element="usual", value=100, limit=452 / 4)
    .at_limit(LIMITED, element="quarter")
    .asked(LIMITED, element="sparse", value=120, limit=454 / 4)
    .missing(LIMITED, element="no_stirrups", lacks="beams.stirrups")
    .spares(LIMITED, element="secondary")
    .not_applicable(LOADED),
    Cases("TS500-8.1.6", "end-length")
    .met(LOADED, element="long_zone", value=1200, limit=2 * 500)
    .met(LOADED, element="tall", value=4500, limit=2 * 800)
    .at_limit(LOADED, element="usual")
    .violated(LOADED, element="short_zone", value=300)
    .spares(LOADED, element="secondary")
    .missing(LOADED, element="no_zone", lacks="beams.confined_mm"),
    Cases("TS500-8.1.6", "hangers").asked(LOADED).not_applicable(LIMITED),
    Cases("TS500-8.1.4", "longer-zone")
    .asked(OPEN, element="open", says=f"Up to {close_length(330):.0f} mm")
    .asked(OPEN.declaring(forces_at="faces"), element="open", says=f"Up to {close_length(330):.0f} mm")
    .asked(OPEN.declaring(forces_at="nodes"), element="open", says=f"Up to {close_length(330, 5) - 250:.0f} mm")
    .asked(OPEN_SIMPLIFIED, element="A1-A2", says=f"Up to {close_length(WALL_LOAD * 4.5 / 2):.0f} mm")
    .asked(unzoned({"EX": {"v_1_kn": -200, "v_2_kn": -200}}), element="open")
    # The middle zone's stirrups are too few at the face, but enough at d from it.
    .spares(unzoned(gravity(0.999 * resistance(200) / (1 - 2 * D / 7.5)), span=8), element="open"),
    Cases("TS500-8.1.7", "roughening").met(sliding(SMOOTH - 1)).asked(sliding(SMOOTH + 1)),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(
    ("rule", "check", "element"),
    [
        ("8.1.4", "beam-load-shape", "usual"),
        ("8.1.4", "beam-load-shape", "over"),
        ("8.1.6", "high-shear", "over"),
        ("8.1.6", "end-spacing", "secondary"),
    ],
)
def test_a_beam_that_a_check_is_not_about_has_no_finding(rule, check, element):
    findings = LOADED.audit(f"TS500-{rule}").findings
    assert element not in set(findings.loc[findings["check"] == check, "element"])
