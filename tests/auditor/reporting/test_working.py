"""The printed working must be the calculation: a reviewer's calculator is played by `eval`."""

import math
import re

import pytest

from auditor.engine.spelling import spell_range
from auditor.engine.units import UNITS
from tests.auditor.reporting.audits import mixed
from tests.buildings import grid

_SCALES = {unit.printed: unit.scale for unit in UNITS.values() if unit.name}
_WITH_UNIT = re.compile(r"([\d.]+)\u00a0(" + "|".join(sorted(map(re.escape, _SCALES), key=len, reverse=True)) + ")")
_IN_PYTHON = {"·": "*", "−": "-", ";": ",", "²": "**2", "³": "**3", "π": "pi", "⌈": "ceil(", "⌉": "-1e-9)", "°": ""}


def calculated(printed):
    """In kN and m. None for what is no plain arithmetic."""
    line = re.sub(r" \[[^\]…]*\]", "", printed)
    line = re.sub(r"√\(([\d.]+)\u00a0MPa\)", r"(1000 * \1 ** 0.5)", line)
    line = _WITH_UNIT.sub(lambda found: f"({found[1]} * {_SCALES[found[2]]})", line)
    line = re.sub(r"\|([^|]+)\|", r"abs(\1)", line).translate(str.maketrans(_IN_PYTHON))
    if not re.fullmatch(r"(?:[-+*/(),. \d]|min|max|abs|pi|ceil|1e-)+", line):
        return None
    return eval(line, {"pi": math.pi, "ceil": math.ceil, "min": lambda *of: min(of), "max": lambda *of: max(of)})


def assert_adds_up(substituted, value):
    """Whether the line could be tried. Its four-digit operands allow an error of some thousandths of the largest."""
    found, expected = calculated(substituted), calculated(value)
    if found is None or expected is None:
        return False
    terms = (calculated(term[0]) for term in _WITH_UNIT.finditer(substituted) if value.endswith(f"\u00a0{term[2]}"))
    assert found == pytest.approx(expected, rel=5e-3, abs=2e-3 * max(terms, default=0)), f"{substituted} = {value}"
    return True


@pytest.mark.parametrize(
    "finding", ["17.7.5/column-bending/column/B2/Z/x", "17.7.5/wall-bending/wall", "17.7.1/support-top"]
)
def test_a_member_can_be_followed_from_the_floor_weights(finding):
    result = grid(storeys="Z 1", walls="A1-A2 C1-C2 A3-B3").audit("17.7")
    chosen = result.findings[result.findings["id"].str.startswith(f"TBDY-{finding}")].iloc[-1]
    steps = [step for steps in result.derivation(chosen["id"], "en") for step in steps]
    symbols = [step.symbol for step in steps]
    assert symbols.index("g") < symbols.index("w_i") < symbols.index("V_t") < symbols.index("V_i")
    assert sum(assert_adds_up(step.substituted, step.value) for step in steps) > 20
    values = [calculated(step.value) for step in steps]
    assert pytest.approx(chosen["value"], rel=1e-3) in values
    assert pytest.approx(chosen["limit"], rel=1e-3) in values


def test_the_sheets_examples_add_up():
    examples = [d.example for _, tables in mixed().sheet("en") for table in tables for d in table.definitions]
    assert sum(assert_adds_up(example.substituted, example.value) for example in examples) > 60


def test_each_line_gives_its_own_findings_numbers():
    findings, working = mixed().findings, mixed().working("en")
    for value, unit, line in zip(findings["value"], findings["unit"], working.itertuples(), strict=True):
        if line.relation and (shown := calculated(line.value)) is not None:
            assert shown == pytest.approx(value * UNITS[unit or ""].scale, rel=1e-3, abs=1e-9)


def test_every_finding_can_be_traced():
    result = mixed()
    for finding in result.findings.query("status in ('pass', 'fail')").drop_duplicates(["rule", "check"])["id"][::3]:
        assert all(step.value for steps in result.derivation(finding, "tr") for step in steps)


def line_of(building, check):
    result = building.audit("17.4")
    found = result.findings.query("check == @check and element == 'A1'").index[0]
    return result.working("tr").loc[found].str.replace("\u00a0", " ")


def test_a_violation_shows_in_the_digits():
    line = line_of(grid(storeys="Z").changing("columns", "A1", bx_mm=299.996), "short-side")
    assert (line["value"], line["relation"], line["limit"]) == ("299,996 mm", "<", "300 mm")


def test_an_unknown_value_keeps_its_symbol():
    line = line_of(grid(storeys="Z").changing("columns", "A1", bars=None), "steel-ratio")
    assert line["substituted"].startswith("ρ_t ≥ 0,01")
    assert line["value"] == "bilinmiyor"


@pytest.mark.parametrize(
    ("low", "high", "shown"),
    [(1, 2.5, "[1 … 2.5] m"), (5, math.inf, "≥ 5 m"), (0, math.inf, "unknown"), (math.inf, math.inf, "unlimited")],
)
def test_bounds_are_put_in_words(low, high, shown):
    assert spell_range(low, high, UNITS["m"], "en")[0].replace("\u00a0", " ") == shown


def test_a_symbol_that_is_a_sum_is_bracketed():
    formulas = set(mixed().working("en")["formula"])
    assert any("1.2 · (M_ri + M_rj)" in formula for formula in formulas)
