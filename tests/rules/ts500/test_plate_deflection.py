"""13.2 for plates, as strips of 1 m. The arithmetic is in N and mm."""

from math import pi

from pytest import approx

from tests.buildings import grid
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.test_beam_deflection import immediate, step
from tests.rules.ts500.test_deflection import BALCONY, FCTD, RIBBED, STRIPS, E, solve, strips
from tests.values import Values
from ts500 import plate_deflection

# A simple span of 2700 mm clear, 120 mm thick, with Ø10/180 at d = 85 mm.
CLEAR, GROSS, STEEL = 2700, 1000 * 120**3 / 12, 200_000 / E * pi * 10**2 / 4 * 1000 / 180
AXIS = solve(lambda c: 1000 * c**2 / 2 - STEEL * (85 - c), 0, 85)
CRACKED = 1000 * AXIS**3 / 3 + STEEL * (85 - AXIS) ** 2
FLOOR, ROOF = {"storey": "Z"}, {"storey": "1"}


def moment(kpa):
    return kpa * (CLEAR + 120) ** 2 / 8


def at_once(kpa):
    share = min(2.5 * FCTD * GROSS / 60 / moment(kpa), 1) ** 3
    return 5 / 48 * moment(kpa) * CLEAR**2 / (E * (share * GROSS + (1 - share) * CRACKED))


def live(q):
    return at_once(4 + q) * q / (4 + q)


def total(q):
    return at_once(4 + q) * (1 + 2 * 4 / (4 + q))


def loaded(q, partitions=None):
    building = grid(xs=(0, 3), ys=(0, 7)).changing("slabs", thickness_mm=120, g_kpa=4, q_kpa=q)
    return building.declaring(partitions=partitions)


def limited(deflection, parts, partitions, **place):
    """On each side of the live load at which the deflection is this part of the span."""
    q = solve(deflection, CLEAR / parts, 50)
    return (
        Cases("TS500-13.2.4", "plate")
        .met(loaded(0.999 * q, partitions), **place)
        .asked(loaded(1.001 * q, partitions), **place)
    )


CASES = [
    Cases("TS500-13.2.4", "plate")
    .met(STRIPS, element="DA1")
    .met(BALCONY, element="BD")
    .asked(strips(80, g_kpa=7), element="DA1")
    .met(strips(80, g_kpa=7).declaring(partitions="none"), element="DA1")
    .missing(strips(80, g_kpa=None), element="DA1", lacks="slabs.g_kpa")
    .spares(STRIPS, element="DA2")
    .spares(RIBBED, element="DA1"),
    limited(live, 360, "none", **FLOOR),
    limited(live, 180, "none", **ROOF),
    limited(total, 480, "sensitive"),
    limited(total, 240, None),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_plate_bends_as_a_strip():
    at_root, gross = (5 + 2) * 1500**2 / 2, 1000 * 150**3 / 12
    assert at_root < 2.5 * FCTD * gross / 75
    assert immediate(BALCONY, "BD") == approx([at_root * 1500**2 / (4 * E * gross)])


def test_a_cracked_strip():
    values = Values(loaded(5))
    assert values.of(step("M", plate_deflection.immediate), "DA1") == approx(moment(4 + 5) / 1e6)
    assert 1e3 * values.of(plate_deflection.live, "DA1") == approx(live(5))
    assert 1e3 * values.of(plate_deflection.long_term, "DA1") == approx(total(5))
