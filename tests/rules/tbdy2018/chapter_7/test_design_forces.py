import pytest

from tbdy2018.chapter_7.design_forces import greatest_axial, least_axial
from tests.rules.tbdy2018.chapter_7.frames import BAY
from tests.values import Values


def test_the_simplified_method_lends_the_axial_forces_of_17_2_12():
    # A corner column has a quarter of the bay in each of two floors.
    values, floor = Values(BAY), 2.5**2
    assert list(values.of(least_axial, "A1")) == pytest.approx([0.9 * 10 * floor * count for count in (2, 1)])
    assert list(values.of(greatest_axial, "A1")) == pytest.approx([(10 + 2) * floor * count for count in (2, 1)])
