"""13.2.2 and 13.2.3: how far a beam deflects. The arithmetic is in N and mm."""

import networkx as nx
import pytest
from pytest import approx

from auditor.engine import Quantity
from auditor.engine.registry import installed
from tests.buildings import ends, grid
from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.test_deflection import (
    BAR,
    BAY,
    CREEP,
    LIGHT,
    WITH_ARM,
    E,
    effective,
    neutral_axis,
    simple,
    total,
)
from tests.values import Values
from ts500 import beam_deflection


def immediate(building, element):
    """Under G, and under G + Q."""
    found = building.audit("TS500-13.2.2").quantities
    return list(found.query("symbol == 'δ_i' and element == @element and storey == 'Z'")["value"])


def step(symbol, result):
    """The quantity that the calculation sheet shows under this symbol on the way to a result."""
    earlier = nx.ancestors(installed().graph, result)
    (found,) = (node for node in earlier if isinstance(node, Quantity) and node.label == symbol)
    return found


def dead_load_only(building, start, middle, end):
    building = analysed(building).changing("beam_forces", m_1_knm=0, m_mid_knm=0, m_2_knm=0)
    building = loading(building, "beam_forces", "G", m_1_knm=start, m_mid_knm=middle, m_2_knm=end)
    return building.declaring(forces_at="faces")


# An interior span of 8 m, whose flange is 0.6 × 8 m / 10.
INTERIOR = dead_load_only(grid(xs=(0, 5, 13, 18), ys=(0, 5), storeys="Z"), -110, 70, -110)
_INERTIA = 0.5 * effective(70, 480) + 0.5 * effective(110, 480, hogging=True)
_IN_TIME = (1 + CREEP) * 5 / 48 * (70 - 0.1 * 220) * 1e6 * 7500**2 / (E * _INERTIA)

CASES = [
    Cases("TS500-13.2.4", "tolerant")
    .met(INTERIOR, element="A2-A3", value=_IN_TIME)
    # Walls that are not listed could only stiffen it.
    .met(INTERIOR.declaring(system="wall_frame"), element="A2-A3", value=_IN_TIME),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_total_deflection_adds_the_creep_of_the_dead_load():
    found = LIGHT.audit("TS500-13.2.3").quantities.query("element == 'A1-A2' and storey == 'Z'")
    values = dict(zip(found["equation"], found["value"], strict=True))
    assert [values["13.4"], values["13.3"]] == approx([CREEP, total(60, 20)])


def test_a_single_span_takes_no_stiffness_from_its_uncracked_ends():
    assert immediate(LIGHT, "A1-A2") == approx([simple(60), simple(80)])


@pytest.mark.parametrize(("kind", "outer"), [(None, 30), ("secondary", 0)])
def test_an_end_span_takes_the_mean_with_the_supports_that_are_no_hinges(kind, outer):
    building = analysed(grid(xs=(0, 6.5, 13), ys=(0, 5), storeys="Z").changing("beams", "A1-A2", kind=kind))
    building = loading(building, "beam_forces", "G", m_1_knm=-outer, m_mid_knm=70, m_2_knm=-110)
    span, inner = effective(70, 520), effective(110, 520, hogging=True)
    inertia = 0.5 * span + 0.25 * inner + 0.25 * (effective(outer, 520, hogging=True) if outer else span)
    found = immediate(building.declaring(forces_at="faces"), "A1-A2")[0]
    assert found == approx(5 / 48 * (70 - 0.1 * (outer + 110)) * 1e6 * 6000**2 / (E * inertia))


def test_the_simplified_method_takes_the_moments_of_its_table():
    def deflection(kpa):
        load = kpa * 4.7 / 3 * (1.5 - 0.5 * (4.7 / 6.2) ** 2) + 25 * 0.3 * 0.5
        span, support = load * 6**2 / 14, load * 6**2 / 16
        return 5 / 48 * (span - 0.2 * support) * 1e6 * 6000**2 / (E * effective(span, 650))

    assert immediate(BAY, "A1-A2") == approx([deflection(5), deflection(5 + 2)])


def test_a_cantilever_takes_its_moment_from_statics():
    moment = (25 * 0.3 * 0.5 + 12) * 2.75**2 / 2
    expected = moment * 1e6 * 2750**2 / (4 * E * effective(moment, 0, hogging=True))
    assert immediate(WITH_ARM.changing("beams", "ARM", wall_load_kn_m=12), "ARM") == approx([expected] * 2)


def test_an_end_on_another_beam_is_a_hinge():
    building = grid(xs=(0, 6.5, 13), ys=(0, 2.5, 5), storeys="Z").without("columns", "B1")
    span, inner = effective(70, 2 * 520), effective(110, 2 * 520, hogging=True)
    found = Values(dead_load_only(building, 0, 70, -110)).of(beam_deflection.effective_inertia, "B1-B2")
    assert found == approx((0.75 * span + 0.25 * inner) / 1e12)


def test_what_the_given_span_moment_has_over_the_middle_is_shared_as_the_loads():
    # The usual shears put 100 kN of G and 20 kN of Q on the span.
    share = (150 - 1.4 * 60 - 1.6 * 20) / (1.4 * 100 + 1.6 * 20)
    found = immediate(LIGHT.changing("beams", "A1-A2", m_span_knm=150), "A1-A2")
    assert found == approx([simple(60 + 100 * share), simple(80 + 120 * share)])


def test_a_cantilever_hogs_at_its_root_alone():
    found = Values(WITH_ARM).of(step("M⁻", beam_deflection.immediate), "ARM")
    assert list(found[:, 0]) == approx([25 * 0.3 * 0.5 * 2.75**2 / 2, 0])


def test_a_cantilever_that_carries_a_beam_bends_between_a_spread_load_and_one_at_its_tip():
    building = WITH_ARM.adding("beams", "ARM2", **ends(5, 5, 8, 5)).adding("beams", "EDGE", **ends(8, 0, 8, 5))
    values = Values(dead_load_only(building, -80, -30, 0))
    at_tip = 80e6 * 2750**2 / (3 * E * effective(80, 0, hogging=True))
    assert 1e3 * values.of(beam_deflection.immediate, "ARM") == approx(at_tip)
    assert 1e3 * values.of(beam_deflection.least_long_term, "ARM") == approx((1 + CREEP) * at_tip * 3 / 4)


def test_the_neutral_axis_of_a_cracked_section():
    """Under a slab of 80 mm, that of the span lies in the web."""
    values = Values(BAY.changing("slabs", thickness_mm=80).changing("beams", bottom_mid="10Ø16"))
    in_span = neutral_axis(10 * BAR, overhang=6 * 80, flange=80)
    assert in_span > 80
    assert 1e3 * values.of(step("c⁺", beam_deflection.immediate), "A1-A2") == approx(in_span)
    assert 1e3 * values.of(step("c⁻", beam_deflection.immediate), "A1-A2") == approx(neutral_axis(5 * BAR))
