"""What must hold of every rule together, on generated buildings."""

from random import Random

import numpy as np
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from auditor.engine.registry import installed
from auditor.reporting.files import render
from auditor.submission.contract import TABLES
from tests.buildings import Building, grid

QUICK = settings(max_examples=4, phases=[Phase.generate])
SIZING = "17.3"


@st.composite
def buildings(draw):
    """Unlike members on uneven bays, of which some fail and some lack data."""
    random = Random(draw(st.integers(0, 2**32)))
    xs, ys = (np.cumsum([0, *(random.randrange(30, 75) / 10 for _ in "ab")]).round(1).tolist() for _ in "xy")
    walls = random.choice(("", "A1-A2 C2-C3", "A1-A2 B1-C1 C2-C3 A3-B3"))
    building = grid(xs, ys, random.choice(("Z", "Z 1", "Z 1 2")), walls).declaring(sds=random.randrange(3, 15) / 10)
    cells = {
        "columns": {
            "bx_mm": (300, 450, 600),
            "by_mm": (350, 500),
            "legs_x": (2, 4, None),
            "ties": ("Ø8/100/200", "Ø10/80/150"),
        },
        "beams": {
            "b_mm": (250, 300),
            "top_1": ("3Ø14", "5Ø16", None),
            "bottom_2": ("2Ø12", "4Ø16"),
            "wall_load_kn_m": (0, 9),
        },
        "slabs": {"thickness_mm": (110, 160), "bars_x": ("Ø8/200", "Ø10/150")},
    }
    return rewritten(
        building, lambda table, row: row | {key: random.choice(each) for key, each in cells.get(table, {}).items()}
    )


def rewritten(building, change):
    return Building(
        building.fields, {table: [change(table, row) for row in rows] for table, rows in building.tables.items()}
    )


def exchanged(row, *pairs):
    other = {a: b for pair in pairs for a, b in (pair, pair[::-1])}
    return {other.get(key, key): cell for key, cell in row.items()}


def moved(row, x, y):
    return row | {
        key: change(row[key])
        for axis, change in (("x", x), ("y", y))
        for key in (f"{axis}_m", f"{axis}1_m", f"{axis}2_m")
        if key in row
    }


def renamed(name):
    """So that they also sort the other way."""
    return "".join(chr(ord("z") - ord(letter) % 26) + letter for letter in name)


_SWAPPED = [(name.format("x"), name.format("y")) for name in ("{}_m", "{}1_m", "{}2_m", "b{}_mm", "bars_{}", "legs_{}")]
_REVERSED = [(name.format(1), name.format(2)) for name in ("x{}_m", "y{}_m", "top_{}", "bottom_{}")]
REDRAWN = {
    "x and y swapped": lambda _, row: exchanged(row, *_SWAPPED),
    "mirrored": lambda _, row: moved(row, lambda x: -x, lambda y: y),
    "in map coordinates": lambda _, row: moved(row, lambda x: x + 487_250, lambda y: y + 4_412_300),
    "end for end": lambda table, row: exchanged(row, *_REVERSED) if table in ("beams", "walls") else row,
    "renamed": lambda table, row: row | {key: renamed(row[key]) for key in [TABLES[table].key] if table != "storeys"},
}


def outcome(building, name=str):
    """Without the end, the direction and the name of a bay, which turn with the drawing."""
    findings = building.audit().findings.fillna({"check": "", "element": "", "storey": "", "utilisation": -1})
    findings["element"] = findings["element"].map(name).mask(findings["element_type"] == "bay", "")
    keys = ["rule", "check", "element", "storey", "status"]
    ordered = findings.sort_values([*keys, "utilisation"])
    return ordered[keys].to_numpy().tolist(), ordered["utilisation"].to_numpy()


@QUICK
@given(buildings())
def test_findings_do_not_depend_on_how_the_building_is_drawn(building):
    for how, change in REDRAWN.items():
        places, ratios = outcome(building, renamed if how == "renamed" else str)
        other_places, other_ratios = outcome(rewritten(building, change))
        assert [pair for pair in zip(places, other_places, strict=False) if pair[0] != pair[1]][:3] == [], how
        differing = np.flatnonzero(~np.isclose(ratios, other_ratios, rtol=1e-4))
        assert [(places[at], ratios[at], other_ratios[at]) for at in differing[:3]] == [], how


@settings(QUICK, max_examples=2)
@given(buildings(), st.randoms(use_true_random=False))
def test_the_same_tables_in_any_order_give_the_same_bytes(building, random):
    shuffled = Building(
        building.fields, {table: random.sample(rows, len(rows)) for table, rows in building.tables.items()}
    )
    for name in ("json", "html"):
        assert render(name, shuffled.audit(), "tr") == render(name, building.audit(), "tr")


@settings(QUICK, max_examples=12)
@given(buildings(), st.floats(1, 3), st.floats(1, 3))
def test_more_load_or_a_higher_sds_cures_no_sizing_violation(building, load, hazard):
    def violations(each):
        return set(each.audit(SIZING).findings.query("status == 'fail'")["id"])

    building = building.changing("columns", bx_mm=300, by_mm=300)
    harder = building.changing("storeys", g_kpa=10 * load, q_kpa=2 * load).declaring(
        sds=building.fields["sds"] * hazard
    )
    assert violations(building) <= violations(harder)


@QUICK
@given(buildings(), st.lists(st.sampled_from(sorted(installed().rules)), min_size=20, max_size=20))
def test_only_gives_the_findings_of_the_full_audit(building, clauses):
    whole, part = (building.audit(only).findings.drop(columns="governed_by") for only in ((), clauses))
    assert part.equals(whole[whole["rule"].isin(part["rule"])].reset_index(drop=True))
