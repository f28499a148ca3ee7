from tests.auditor.building.capacity.solving import area
from tests.buildings import ends, grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    BAY,
    FCTD,
    FYD,
    HOGGING,
    NO_BARS,
    ROOT,
    beams,
    loads,
    ready,
    sagging,
    unanalysed,
    with_cantilever,
    with_secondary,
)

RULE = "TBDY-7.4.5.2"
CONCRETE = 0.8 * 0.65 * FCTD * 300 * 452 / 1e3
SECTION = 0.85 * 300 * 452 * ROOT / 1e3
ZONE_SHARE = (2 * 1.0 / 4.5) ** 2
"""Of a triangular load's end shear, what falls on the confined zone."""


def stirrups(spacing):
    return area(2, 10) / spacing * FYD * 452 / 1e3


END, MIDDLE = CONCRETE + stirrups(100), CONCRETE + stirrups(200)
# V_dy is G + Q = 60 kN, and the gravity shear of Eq. 4.11 is 1.08 G + Q = 64 kN.
SWAY = 1.4 * (HOGGING + sagging(300 + 2 * 5000 / 10)) / 4.5


def live(shear):
    return {"Q": {"v_1_kn": shear, "v_2_kn": -shear}}


def quake(shear):
    return {"EX": {"v_1_kn": -shear, "v_2_kn": -shear, "m_1_knm": 2.25 * shear, "m_2_knm": -2.25 * shear}}


def loaded(overstrength):
    rest = 1.08 * 50 + overstrength * 20
    forces = {
        "capped": {},
        "at_end": live(END - rest),
        "at_middle": live((MIDDLE - rest + 50 * ZONE_SHARE) / (1 - ZONE_SHARE)),
        "at_section": live(SECTION - rest),
        "over": live(SECTION - rest + 1),
        "half": quake(64),
        "swayed": quake(65),
        "propped": quake(65) | {"G": {"v_1_kn": 60, "v_2_kn": -40, "m_1_knm": -60, "m_2_knm": -15}},
    }
    sections = {"meeting": {"confined_mm": 2250}, "bare": NO_BARS, "carrier": {}, "neighbour": {}}
    sections |= {"overlapping": {"confined_mm": 2500}}
    building = beams(**{name: {} for name in forces} | sections)
    building = with_secondary(with_cantilever(building.adding("beams", "rib", **ends(55, 2.5, 60, 2.5))))
    return loads(analysed(building), "beam_forces", **forces, cantilever=quake(0))


def zones(overstrength):
    """Beams whose zones have no length given, under a shear that needs the close stirrups so far."""

    def reaching(metres):
        share = (2 * metres / 4.5) ** 2
        return live((MIDDLE - 1.08 * 50 - overstrength * 20 + 50 * share) / (1 - share))

    building = beams(beyond={}, within={}, given={}, uniform={"stirrups": "Ø10/200"}, offset={"shear_offset_mm": 1100})
    building = with_secondary(building).changing("beams", confined_mm=None).changing("beams", "given", confined_mm=1000)
    heavy = dict.fromkeys(("given", "uniform", "secondary"), reaching(1.5))
    return loads(analysed(building), "beam_forces", beyond=reaching(1.01), within=reaching(0.99), **heavy)


# The simplified method checks the middle zone under 17.6.6.
SPARSE = BAY.declaring(sds=1.5).changing("storeys", g_kpa=20).changing("beams", confined_mm=None, stirrups="Ø8/100/400")


def resistance_cases(rule, overstrength):
    building, shear = loaded(overstrength), 64 + overstrength * 20
    for check, exact, value, limit in (
        ("end-zone", "at_end", shear, END),
        ("middle-zone", "at_middle", shear - 60 * ZONE_SHARE, MIDDLE),
        ("section", "at_section", shear, SECTION),
    ):
        yield (
            Cases(rule, check)
            .met(building, element="capped", value=value, limit=limit, equation="7.10")
            .at_limit(building, element=exact)
            .violated(building, element="over")
            .missing(unanalysed(BAY), lacks="beam_forces")
        )
    yield Cases(rule, "middle-zone").not_applicable(BAY)
    yield (
        Cases(rule, "end-zone")
        .spares(building, element="secondary")
        # The simplified method has its own check of a cantilever.
        .spares(with_cantilever(BAY), element="cantilever")
    )
    open_zones = zones(overstrength)
    yield (
        Cases(rule, "longer-zone")
        .asked(building.changing("beams", confined_mm=None), element="at_end")
        .asked(open_zones, element="beyond", says="Up to 1010 mm")
        # The usual 2h is enough; the zone's length is given; there is no wider spacing; the middle is strong enough.
        .spares(open_zones, element="within")
        .spares(open_zones, element="given")
        .spares(open_zones, element="uniform")
        .spares(open_zones, element="offset")
        .spares(open_zones, element="secondary")
        .spares(SPARSE, element="A1-A2")
    )


LOADED = loaded(3)
ON_A_BEAM = analysed(
    BAY.adding("beams", "prop", **ends(0, 0, 0, -4))
    .adding("columns", "C1", x_m=-3, y_m=-4)
    .adding("columns", "C2", x_m=3, y_m=-4)
    .adding("beams", "girder", **ends(-3, -4, 3, -4))
)
# Two walls in line, and between them a beam of 2 m by 1 m that needs diagonal bars under this shear.
COUPLED = grid(xs=(0, 3, 5, 8), ys=(0, 5), storeys="Z", walls="A1-A2 A3-A4")
COUPLED = COUPLED.changing(
    "beams", "A2-A3", kind="coupling", h_mm=1000, confined_mm=None, shear_offset_mm=100, stirrups="Ø8/100/400"
)
COUPLED = loads(analysed(COUPLED), "beam_forces", **{"A2-A3": live(900)})

CASES = [
    *resistance_cases(RULE, 3),
    Cases(RULE, "section")
    .met(LOADED, element="swayed", value=60 + SWAY)
    # The end moments of gravity do not change the shear of the simple span.
    .met(LOADED, element="propped", value=60 + SWAY)
    .met(LOADED, element="cantilever", value=64)
    # The far end, on a girder, has no plastic moment. Face to centre, the span is 3.75 m; clear, 3.6 m.
    .met(ON_A_BEAM, element="prop", value=60 + 1.4 * HOGGING / 3.6)
    # While walls may be missing from the tables, the plastic moments stand all the same.
    .met(LOADED.declaring(system=None), element="swayed", value=60 + SWAY)
    .met(ready(LOADED), element="capped", value=60 + SWAY),
    Cases(RULE, "end-zone")
    .met(LOADED, element="half", limit=END)
    .met(LOADED, element="swayed", limit=stirrups(100))
    .spares(COUPLED, element="A2-A3")
    .missing(LOADED, element="bare", location="end 1", lacks="beams.top_1")
    .met(ready(LOADED), element="capped", limit=stirrups(100))
    .violated(ready(LOADED), element="over", limit=END),
    Cases(RULE, "middle-zone")
    .met(LOADED, element="swayed", limit=MIDDLE)
    .met(LOADED, element="carrier", value=64 + 3 * 20 - 25 * 0.3 * 0.5 * 1.0)
    .met(LOADED, element="meeting", limit=END)
    .met(LOADED, element="overlapping", value=64 + 3 * 20 - 60)
    .met(LOADED, element="cantilever", value=64 * (1 - (1.0 / 1.5) ** 2)),
    Cases(RULE, "longer-zone").spares(COUPLED, element="A2-A3"),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_beam_between_beams_has_no_capacity_shear():
    assert not {"secondary", "rib"} & set(LOADED.audit(RULE).findings["element"])


def test_the_simplified_method_takes_the_shear_of_17_42():
    findings = (with_cantilever(BAY)).audit("TBDY").findings.query("element == 'B1-B2' and storey == 'Z'")
    own = findings.query("rule == @RULE and check == 'end-zone'")["value"]
    assert list(own) == list(findings.query("rule == 'TBDY-17.6.6' and check == 'resistance'")["value"])
    assert len(own) == 2


def test_without_the_zones_length_the_question_gives_what_shear_needs():
    result = LOADED.changing("beams", confined_mm=None).audit(RULE)
    asked = result.findings.query("check == 'longer-zone'")
    assert "capped" not in set(asked["element"])
    # Under a triangular load, the shear falls by (2x / 4.5 m)² of what gravity gives at the end.
    gravity = END - 3 * 20 - 0.08 * 50
    needed = 4500 / 2 * ((END - MIDDLE) / gravity) ** 0.5
    question = result.working("en")["reason"][asked.query("element == 'at_end'").index[0]]
    assert f"Up to {needed:.0f}\xa0mm" in question


def test_the_simplified_method_works_out_its_own_shear_at_the_face():
    plain, offset = (each.audit(RULE).findings for each in (BAY, BAY.changing("beams", shear_offset_mm=500)))
    assert offset["value"].equals(plain["value"])


def test_a_shear_given_inside_the_face_gains_the_weight_between():
    found = LOADED.changing("beams", shear_offset_mm=500, wall_load_kn_m=6).audit(RULE).findings
    at_face = found.query("check == 'end-zone' and element == 'capped'")["value"]
    assert list(at_face) == [64 + 3 * 20 + (25 * 0.3 * 0.5 + 6) * 0.5] * 2
