import json
from math import pi

from pytest import approx

from tests.auditor.building.capacity.solving import area
from tests.buildings import ends, grid
from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    BAY,
    CIRCLE,
    FYD,
    OBLONG,
    POLYGONAL,
    ROOT,
    SMALL,
    columns,
    just_within,
    loads,
    polygon,
    ready,
    unanalysed,
    usual_column,
    with_cantilever,
)
from tests.rules.tbdy2018.chapter_7.test_s3_confinement import hoop_demand, hoops, tie_demand
from tests.rules.tbdy2018.chapter_7.test_s3_shear import LANDING, concrete, quake
from tests.rules.tbdy2018.chapter_7.test_s3_strong_columns import TOPLESS
from tests.shared_files import shared

RULE = "TBDY-7.5.2.2"


def pull(bars):
    return 1.25 * 420 * area(bars, 16) / 1e3


def strength(width=500, depth=500, factor=1.0):
    return factor * width * depth * ROOT / 1e3


# Along X, each of these columns is met by two beams, except the first.
ROW = grid(xs=range(0, 50, 5), ys=(0, 5, 10))
for name, cells in {
    "A2": {"y_m": 0.1},
    "A3": {"bx_mm": 400, "by_mm": 1000},
    "A4": CIRCLE,
    "A5": OBLONG | {"angle_deg": 90},
    "A6": SMALL,
    "A7": polygon(),
    "C2": {"by_mm": 300, "y_m": 10.1},
    "C3": {"by_mm": 300, "y_m": 10.2},
    "C6": SMALL,
}.items():
    ROW = ROW.changing("columns", name, **cells)
ROW = ROW.changing("beams", "B1-B2 B2-B3 A2-B2 B2-C2 B3-B4 B4-B5 A4-B4", b_mm=375).changing("beams", "B4-C4", b_mm=374)
ROW = ROW.changing("beams", "C1-C2 C2-C3 C3-C4", b_mm=500).changing("beams", "B6-B7", top_2="8Ø16")
ROW = with_cantilever(ROW, x=35, top_1="8Ø16", bottom_1="6Ø16")
LOADED = loads(
    analysed(ROW),
    "column_forces",
    C6={"EX": {"vx_kn": pull(8) - strength(300, 300)}},
    B8={"EY": {"vx_kn": 100}},
)
LOADED = loading(LOADED, "column_forces", "EX", "B9", "1", vx_kn=25)


def at(element, storey="Z", direction="x"):
    return {"element": element, "storey": storey, "direction": direction}


def tie_cases(rule, share):
    """`share` is that of Eq. 7.1 and 7.2 which the column's own confined zone needs."""
    building = columns(
        usual={"joint_ties": "Ø10/90"},
        least={"joint_ties": "Ø8/100"},
        loose={"joint_ties": "Ø6/200"},
        exact={"joint_ties": f"Ø10/{just_within(area(4, 10) / (0.6 * share * tie_demand(500)))}"},
        no_legs={"joint_ties": "Ø8/100", "legs_x": None},
        polygon=polygon() | {"joint_ties": "Ø10/120"},
        circle=CIRCLE | {"joint_ties": "Ø10/100"},
        exact_circle=CIRCLE | {"joint_ties": f"Ø10/{just_within(hoops(1) / (0.6 * share * hoop_demand(500)))}"},
        loose_circle=CIRCLE | {"joint_ties": "Ø6/200"},
        unknown_circle=CIRCLE | {"joint_ties": "Ø10/100", "ties": None},
    )
    confined = grid(storeys="Z").changing("beams", b_mm=375).changing("columns", joint_ties="Ø10/150")
    unlisted = BAY.changing("columns", joint_ties="Ø10/100").without("beams")
    yield (
        Cases(rule, "tie-diameter")
        .met(building, element="usual", value=10, limit=8)
        .at_limit(building, element="least")
        .violated(building, element="loose")
        .missing(unlisted, lacks="beams")
    )
    yield (
        Cases(rule, "tie-spacing")
        .met(building, element="usual", value=90, limit=100)
        .at_limit(building, element="least")
        .at_limit(confined, element="B2", limit=150)
        .violated(confined, element="A2", limit=100)
        .missing(unlisted, lacks="beams")
    )
    yield (
        Cases(rule, "tie-area")
        .met(building, element="usual", value=area(4, 10), limit=0.6 * share * 90 * tie_demand(500))
        .met(confined, element="B2", limit=0.4 * share * 150 * tie_demand(500))
        .at_limit(building, element="exact")
        .violated(building, element="loose", value=area(4, 6))
        .missing(building, element="no_legs", direction="x", lacks="columns.legs_x")
    )
    yield (
        Cases(rule, "hoop-ratio")
        .met(building, element="circle", value=hoops(100), limit=0.6 * share * hoop_demand(500))
        .at_limit(building, element="exact_circle")
        .violated(building, element="loose_circle")
        .missing(unlisted.changing("columns", **CIRCLE), lacks="beams")
    )
    yield Cases(rule, "ties-on-drawings").asked(BAY).asked(building).not_applicable(confined)


def shear_tie_cases(rule, overstrength):
    """The loaded columns have a design shear of 500 kN along Y: V_d at high ductility, and else D V_d."""
    needed = (500 - concrete()) * 1e3 / (FYD * 450)
    variants = {
        "usual": {"joint_ties": "Ø10/100"},
        "sheared": {"joint_ties": "Ø10/100"},
        "exact": {"joint_ties": f"Ø8/{just_within(area(4, 8) / (0.6 * needed))}"},
        "thin": {"joint_ties": "Ø8/100", "legs_y": 2},
        "circle": CIRCLE | {"joint_ties": "Ø12/100"},
    }
    forces = dict.fromkeys(list(variants)[1:], quake(500 / overstrength))
    building = analysed(columns(**variants, short={"joint_ties": "Ø10/100", "short_mm": 1000}))
    building = loads(building, "column_forces", **forces)
    in_circle = (500 - concrete(410, 500, 400, pi * 250**2)) * 1e3 / (FYD * 400)
    in_short = (2 * 1.4 * usual_column(640) / 1.0 - concrete()) * 1e3 / (FYD * 450)
    return (
        Cases(rule, "share-of-shear-ties")
        .met(building, element="sheared", direction="y", value=area(4, 10), limit=0.6 * 100 * needed)
        .at_limit(building, element="exact", direction="y")
        .violated(building, element="thin", direction="y", value=area(2, 8), limit=0.6 * 100 * needed)
        .missing(unanalysed(BAY).changing("columns", joint_ties="Ø10/100"), lacks="column_forces")
        .met(building, element="usual", limit=0)
        .met(building, element="circle", direction="y", value=area(2, 12), limit=0.6 * 100 * in_circle)
        .violated(building, element="short", limit=0.6 * 100 * in_short)
    )


def with_landing(**cells):
    return BAY.adding("beams", "landing", "Z", **ends(0, 0, 5, 0) | {"drop_mm": 1500, "b_mm": 500} | cells)


WIDE = grid(storeys="Z").changing("beams", b_mm=375)
# Two sloping beams meet B2, and none along Y.
SLOPING = (
    WIDE.without("beams", "A2-B2 B2-C2 A1-B1 B1-C1 A3-B3 B3-C3")
    .changing("columns", "B1", y_m=4.5)
    .changing("columns", "B3", y_m=5.5)
    .changing("beams", "B1-B2", y1_m=4.5)
    .changing("beams", "B2-B3", y2_m=5.5)
)
# B1 has a beam along Y only, A2 one along X only, and B2 none.
OPEN = BAY.without("beams", "B1-B2 A2-B2").changing("columns", joint_ties="Ø10/100")
SIMPLIFIED_SHEAR = 2 / 3 * 0.4 * 2 * 10.6 * 25 / 4 / 4
"""By Eq. 17.9 to 17.11 the upper storey of BAY takes 2/3 of S_DS W / 4, in four columns."""
HEAVY_BOTTOM = {"top_1": "3Ø16", "bottom_1": "6Ø16"}


CASES = [
    Cases(RULE, "joint-shear")
    .met(LOADED, **at("B2"), value=pull(5 + 3) - 40, limit=strength(factor=1.7), equation="7.12")
    .met(LOADED, **at("B4"), limit=strength(), equation="7.13")
    .met(LOADED, **at("B1"), value=pull(5) - 40, limit=strength())
    .met(LOADED, **at("B2", "1"), value=pull(5 + 3))
    .met(LOADED, **at("B7"), value=pull(8 + 3) - 40)
    .met(LOADED, **at("B8"), value=pull(5 + 3) - 40)
    .met(LOADED, **at("B9"), value=pull(5 + 3) - 25)
    .met(LOADED, **at("A8", direction="y"), value=pull(8 + 3) - 40)
    # b_j: off centre, limited to b_w + h, of a circle, turned, under a wide beam, and under one that covers one edge.
    .met(LOADED, **at("A2"), limit=strength(2 * (250 - 100)))
    .met(LOADED, **at("A3"), limit=strength(300 + 400, 400))
    .met(LOADED, **at("A4"), limit=pi * 250**2 * ROOT / 1e3)
    .met(LOADED, **at("A5"), limit=strength(700, 400))
    .met(LOADED, **at("C2"), limit=strength(300))
    .violated(LOADED, **at("C3"), limit=0)
    .at_limit(LOADED, **at("C6"))
    .violated(LOADED, **at("A6"), limit=strength(300, 300))
    .not_applicable(LOADED, element="A7")
    # Without V_col a joint may still hold, and at the roof it is zero anyway.
    .met(unanalysed(ROW), **at("B2"), value=pull(5 + 3))
    .violated(unanalysed(ROW), **at("A6", "1"))
    .missing(unanalysed(ROW), **at("A6"), lacks="column_forces")
    .missing(TOPLESS, element="A1", lacks="columns")
    .met(ready(LOADED), **at("B2"), value=pull(5 + 3))
    .violated(ready(LOADED), **at("A6"), value=pull(5 + 3) - 40)
    # A landing's beam is no part of the joint, but the beams of a split level are.
    .met(analysed(LANDING), **at("A1"), value=pull(5) - 40)
    .met(analysed(BAY.changing("beams", drop_mm=1500)), storey="Z", value=pull(5) - 40)
    .met(BAY, storey="Z", value=pull(5) - SIMPLIFIED_SHEAR),
    Cases(RULE, "polygons").asked(POLYGONAL).not_applicable(BAY),
    *tie_cases("TBDY-7.5.2.3", 2 / 3),
    shear_tie_cases("TBDY-7.5.2.3", 1),
    Cases(RULE, "between-floors")
    .met(with_landing(), element="A1", value=pull(5), limit=strength())
    .met(with_landing(drop_mm=-1500), element="A1", location="above", value=pull(5))
    .at_limit(with_landing().changing("columns", "A1", bx_mm=500 * pull(5) / strength(), by_mm=500), element="A1")
    .asked(with_landing(top_1="14Ø16"), element="A1", value=pull(14))
    .missing(with_landing(top_1=None), element="A1", lacks="beams.top_1"),
    Cases(RULE, "joint-shear")
    .met(WIDE, element="B2", equation="7.12")
    .met(WIDE, element="B1", equation="7.13")
    .met(WIDE, element="B3", equation="7.13")
    .met(WIDE.changing("beams", "B2-B3", drop_mm=1500), element="B2", equation="7.13")
    .met(SLOPING, element="B2", equation="7.13")
    # Nothing pulls the bottom bars of a cantilever.
    .met(with_cantilever(BAY, **HEAVY_BOTTOM), **at("A1", "1", "y"), value=pull(3 + 3))
    # A beam as wide as the column gives the whole width, even off centre.
    .met(BAY.changing("columns", "A1", by_mm=300, y_m=0.05), **at("A1"), limit=strength(300))
    # The simplified method has its own column shears, whatever forces are given.
    .met(analysed(BAY).declaring(method="simplified"), storey="Z", value=pull(5) - SIMPLIFIED_SHEAR)
    .spares(OPEN, **at("B1")),
    Cases("TBDY-7.5.2.3", "tie-diameter").met(OPEN, element="B1").met(OPEN, element="A2").spares(OPEN, element="B2"),
    Cases(RULE, "between-floors")
    .met(with_landing(**HEAVY_BOTTOM), element="A1", value=pull(6))
    .met(with_cantilever(BAY, drop_mm=1500, **HEAVY_BOTTOM), element="A1", value=pull(3))
    .spares(with_landing(), element="A1", direction="y")
    .spares(with_landing().changing("columns", "A1", **polygon()), element="A1"),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_the_published_joint():
    examples = json.loads(shared("cases/published-examples.json").read_text(encoding="utf-8"))
    example = next(each for each in examples["cases"] if each["id"] == "joint-01")
    given, published = example["given"], example["published"]
    assert [given["as_top_mm2"], given["as_bottom_mm2"]] == approx([area(5, 16), area(3, 16)], abs=0.5)
    assert [layer["as_mm2"] for layer in given["layers"]] == approx([area(n, 20) for n in (3, 2, 3)], abs=0.5)
    building = analysed(
        grid(ys=(0, 5))
        .declaring(concrete=f"C{given['fck_mpa']}", cover_mm=given["layers"][0]["depth_mm"] - 10 - 20 / 2, sds=0.001)
        .changing("storeys", height_m=given["storey_height_mm"] / 1e3)
        .changing("columns", bx_mm=given["column_h_mm"], by_mm=given["column_b_mm"], bars="8Ø20", bars_x=3, bars_y=3)
        .changing("beams", b_mm=given["beam_bw_mm"], h_mm=given["beam_h_mm"], d_mm=given["beam_d_mm"])
    )
    building = loading(building, "column_forces", "EX", vx_kn=published["v_column_kn"])
    building = loading(building, "column_forces", "Q", n_kn=0)
    for storey, force in (("Z", given["nd_lower_kn"]), ("1", given["nd_upper_kn"])):
        building = loading(building, "column_forces", "G", storey=storey, n_kn=force / 0.9)
    findings = building.audit(["7.3.5.1", "7.5.2.2"]).findings.query("element == 'A2' and storey == 'Z'")
    strong, joint = findings.query("direction == 'x'").itertuples()
    assert (joint.status, joint.equation) == ("pass", "7.13") and not published["confined"]
    assert [joint.value, joint.limit] == approx([published["ve_kn"], published["v_limit_kn"]], rel=1e-3)
    assert strong.status == "pass"
    beams = published["beam_mr_sagging_knm"] + published["beam_mr_hogging_knm"]
    assert strong.value / beams == approx(published["column_to_beam_moment_ratio"], rel=example["tolerance"])
    # The book leaves out the bars of the compressed face, which add a little to a beam.
    assert beams < strong.limit / 1.2 < 1.025 * beams
