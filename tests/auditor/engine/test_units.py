import pytest

from auditor.building import column, site, storey
from auditor.engine import BUILDING, Constant, Quantity, ceiling, interpolate, maximum, sqrt, total, where
from auditor.engine.units import UnitError
from tests.auditor.engine.demo import TEXT, findings
from tests.buildings import grid

METRE = Constant(1, "m")
ONE_STOREY = grid(storeys="Z")


@pytest.mark.parametrize(
    "write",
    [
        lambda: storey.height + storey.g,
        lambda: storey.height - 1,
        lambda: storey.height >= 3,
        lambda: column.area >= 0.00014 * storey.g * column.area,
        lambda: storey.height**2 <= METRE,
        lambda: maximum(storey.height, storey.g),
        lambda: where(storey.is_basement, storey.height, 1),
        lambda: total(storey.height, BUILDING) >= Constant(1, "m2"),
        lambda: sqrt(site.materials.fck),
        lambda: ceiling(storey.height),
        lambda: Quantity("h", TEXT, storey.height, "kN"),
    ],
)
def test_mixed_dimensions_are_refused_when_the_rule_is_written(write):
    with pytest.raises(UnitError):
        write()


@pytest.mark.parametrize(
    "write",
    [
        lambda: storey.height & storey.is_basement,
        lambda: ~storey.height,
        lambda: where(storey.height, 1, 2),
        lambda: METRE <= storey.height <= 4 * METRE,
    ],
)
def test_a_number_is_no_condition(write):
    with pytest.raises(TypeError):
        write()


@pytest.mark.parametrize(
    ("requirement", "value", "limit", "unit"),
    [
        (storey.height >= Constant(2500, "mm"), 3, 2.5, "m"),
        (Constant(4000, "mm") >= storey.height, 4000, 3000, "mm"),
        (storey.height >= 0, 3, 0, "m"),
        (storey.g * storey.area >= Constant(1, "kN"), 10 * 100, 1, "kN"),
        (storey.height / Constant(500, "mm") >= 1, 6, 1, None),
        (site.materials.fck >= storey.g, 30, 10 / 1000, "MPa"),
        (sqrt(site.materials.fck, "MPa") >= 0, 30**0.5, 0, "MPa"),
        (storey.area >= Constant(0.01, "m2/kN") * storey.g * storey.area, 100, 10, "m2"),
    ],
)
def test_a_finding_is_in_the_unit_of_its_value(requirement, value, limit, unit):
    (found,) = findings(ONE_STOREY, requirement).itertuples()
    assert (found.value, found.limit, found.unit) == (pytest.approx(value), pytest.approx(limit), unit)


@pytest.mark.parametrize(("points", "values"), [((1, 2, 3), (1, 3, 2)), ((1, 3, 2), (1, 2, 3))])
def test_a_table_whose_bounds_would_be_wrong_is_refused(points, values):
    with pytest.raises(ValueError, match="only rise or only fall"):
        interpolate(TEXT, site.design_motion.ss, points, values)
