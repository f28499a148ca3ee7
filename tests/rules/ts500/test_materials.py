from math import sqrt

import numpy as np
import pytest

from tests.rules.cases import Cases, each_of
from tests.rules.ts500.uprights import BAY
from tests.values import Values
from ts500.materials import of_verticals

RULE = "TS500-3.3.2"
OWN = (
    BAY.changing("columns", "A1", concrete="C50")
    .changing("columns", "A2", concrete="C55")
    .changing("beams", "A1-A2", concrete="C16")
    .changing("beams", "B1-B2", concrete="C14")
    .changing("slabs", concrete="C35")
)
_FILLED = "Only members with a concrete of their own are covered."

CASES = [
    Cases(RULE, "class").met(BAY).asked(BAY.declaring(concrete="C51")).missing(BAY.declaring(concrete=None)),
    Cases(RULE, "class-vertical")
    .met(OWN, element="A1")
    .asked(OWN, element="A2")
    .not_applicable(BAY)
    .never("missing", because=_FILLED),
    Cases(RULE, "class-beam")
    .met(OWN, element="A1-A2")
    .asked(OWN, element="B1-B2")
    .not_applicable(BAY)
    .never("missing", because=_FILLED),
    Cases(RULE, "class-slab")
    .met(OWN)
    .asked(BAY.changing("slabs", concrete="C60"))
    .not_applicable(BAY)
    .never("missing", because=_FILLED),
]


@each_of(CASES)
def test_case(case):
    case.run()


def in_mpa(values, name, element="A1"):
    return values.of(getattr(of_verticals, name), element)[0] / 1000


@pytest.mark.parametrize(
    ("fck", "fctk", "modulus", "k1"),
    [
        (14, 0.35 * sqrt(14), 3250 * sqrt(14) + 14_000, 0.85),
        (16, 1.4, 27_000, 0.85),
        # A strength between two classes lies on the line between their rows.
        (16.2, 1.4 + 0.1 * 0.2 / 2, 27_000 + 500 * 0.2 / 2, 0.85),
        (18, 1.5, 27_500, 0.85),
        (20, 1.6, 28_000, 0.85),
        (25, 1.8, 30_000, 0.85),
        (30, 1.9, 32_000, 0.82),
        (35, 2.1, 33_000, 0.79),
        (40, 2.2, 34_000, 0.76),
        (45, 2.3, 36_000, 0.73),
        (50, 2.5, 37_000, 0.70),
    ],
)
def test_the_values_of_a_class(fck, fctk, modulus, k1):
    values, fcd, fyd = Values(BAY.declaring(concrete=f"C{fck}")), fck / 1.5, 420 / 1.15
    found = [in_mpa(values, name) for name in ("fcd", "fctk", "fctd", "modulus")]
    assert found == pytest.approx([fcd, fctk, fctk / 1.5, modulus])
    assert values.of(of_verticals.balanced_ratio, "A1") == pytest.approx(0.85 * k1 * fcd / fyd * 600 / (600 + fyd))
    assert values.of(of_verticals.least_ratio, "A1") == pytest.approx(0.8 * fctk / 1.5 / fyd)


@pytest.mark.parametrize("concrete", ["C51", "C55"])
def test_the_table_is_not_extrapolated(concrete):
    values = Values(BAY.changing("columns", "A2", concrete=concrete))
    assert np.isnan(in_mpa(values, "modulus", "A2"))
    # At C51 the formula still gives less than the table's 2.5 MPa.
    assert np.isnan(in_mpa(values, "fctk", "A2")) == (concrete == "C55")


@pytest.mark.parametrize(("steel", "fyk"), [("S220", 220), ("S420", 420), ("B420B", 420), ("B500C", 500)])
def test_the_design_yield_strength(steel, fyk):
    assert in_mpa(Values(BAY.declaring(steel=steel)), "fyd") == pytest.approx(fyk / 1.15)
