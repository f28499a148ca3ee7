"""8.1.2 and 8.1.3: the shear that a beam is checked for, and the one that cracks it."""

import pytest

from tests.forces import analysed
from tests.rules.tbdy2018.chapter_7.frames import beams, loads, ready, with_secondary
from tests.rules.ts500.test_shear import BAY, CRACKING, LOADED, PRESSURE, D, left
from tests.values import Values
from ts500.beam_shear import cracking, design_shear, most_shear

# End zones that are longer than the spans, and a sway that keeps some shear all along them.
LONG_ZONES = with_secondary(beams(framed={}, half={})).without("columns", "B3").changing("beams", confined_mm=5000)
LONG_ZONES = loads(
    analysed(LONG_ZONES), "beam_forces", **{"framed secondary half": {"EX": {"v_1_kn": -200, "v_2_kn": -200}}}
)


def under(values, expression, element, loads="gravity", zone="end"):
    """At the beam's first end."""
    wanted = {"gravity": loads, "end": zone}
    return values.of(expression, element)[(0, *(f.keys.index(wanted[f.keys[0]]) for f in expression.factors))]


@pytest.mark.parametrize(
    ("element", "factor"),
    [
        ("usual", 1),
        ("pulled", 1 - 0.3),
        ("pulled_a_little", 1),
        ("pulled_by_half", 1 - 0.3 * 0.5),
        ("torn", 0),
        ("pressed", 1.07),
    ],
)
def test_cracking_shear_with_the_least_axial_force(element, factor):
    assert under(Values(LOADED), cracking, element, "seismic") == pytest.approx(factor * CRACKING)


@pytest.mark.parametrize(
    ("element", "zone", "shear"),
    [
        ("usual", "end", 86 * left(D)),
        ("usual", "middle", 86 * left(1)),
        ("secondary", "end", 86),
        ("cantilever", "end", 140 - 1.4 * (100 - 40) / 1.5 * D),
        # Under a point load, only the beam's weight is spread: the slabs span the other way.
        ("A1-A2", "end", 222 - 1.4 * 25 * 0.15 * D),
    ],
)
def test_design_shear(element, zone, shear):
    assert under(Values(LOADED), design_shear, element, zone=zone) == pytest.approx(shear)


def test_forces_at_the_nodes_spread_their_load_over_the_whole_span():
    values = Values(analysed(BAY).declaring(forces_at="nodes"))
    assert under(values, design_shear, "A1-A2") == pytest.approx(86 * (1 - 2 * (0.25 + D) / 5))


def test_design_shear_of_ready_combinations():
    values = Values(ready(analysed(BAY)))
    assert under(values, design_shear, "A1-A2", "seismic") == pytest.approx(80 - 2 * 60 / 4.5 * D)


@pytest.mark.parametrize("forces_at", [None, "nodes"])
def test_design_shear_of_the_simplified_method(forces_at):
    load = 1.4 * 25 * 0.3 * 0.5 + PRESSURE * 4.7 / 3
    assert under(Values(BAY.declaring(forces_at=forces_at)), design_shear, "A1-A2") == pytest.approx(
        load * (4.5 / 2 - D)
    )


@pytest.mark.parametrize(("element", "share"), [("framed", 1 / 2), ("secondary", 1 / 2), ("half", 1)])
def test_an_end_zone_runs_past_the_middle_only_from_a_column_towards_a_beam(element, share):
    """Of the 120 kN that G + Q put on the span, this share is off the shear where the zone stops."""
    values = Values(LONG_ZONES)
    for shear in (design_shear, most_shear):
        assert under(values, shear, element, "seismic", "middle") == pytest.approx(1.08 * 50 + 10 + 200 - share * 120)


def test_a_triangular_load_leaves_the_most_shear():
    assert under(Values(LOADED), most_shear, "usual", zone="middle") == pytest.approx(86 * (1 - (1 / 2.25) ** 2))


def test_a_beam_has_no_axial_force_unless_the_analysis_gives_one():
    pulled = analysed(BAY).changing("beam_forces", n_kn=-150)
    for building in (pulled.changing("beam_forces", n_kn=None), pulled.declaring(method="simplified")):
        assert under(Values(building), cracking, "A1-A2") == pytest.approx(CRACKING)
