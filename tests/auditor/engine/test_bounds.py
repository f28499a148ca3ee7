"""Whatever the empty cells hold, the result lies within the bounds that were worked out without them."""

import math
import operator

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from auditor.building import site, storey
from auditor.engine import (
    BUILDING,
    Constant,
    accumulated,
    any_of,
    at,
    bounds,
    ceiling,
    count,
    highest,
    interpolate,
    lowest,
    maximum,
    minimum,
    sqrt,
    total,
    where,
)
from auditor.engine.bounds import Bounds, Gap
from auditor.engine.nodes import Run
from auditor.submission.readers import read_frames
from auditor.submission.validate import validate
from tests.auditor.engine.demo import TEXT
from tests.buildings import grid

GAP = Gap(TEXT, "storeys.g_kpa")
NUMBERS = st.integers(-40, 40).map(lambda quarters: quarters / 4)
MARGINS = st.sampled_from([0, 0, 0.25, 1, 2.5, 10, math.inf])


@st.composite
def operands(draw):
    """A number, and bounds round it."""
    value, below, above = draw(NUMBERS), draw(MARGINS), draw(MARGINS)
    return value, bounds.settled(np.array([value - below]), np.array([value + above]), [(GAP, np.array([True]))])


def assert_encloses(result, expected):
    assert np.all((result.low - 1e-9 <= expected) & (expected <= result.high + 1e-9)), (result, expected)
    explained = np.logical_or.reduce([np.zeros(result.low.shape, bool), *result.gaps.values()])
    assert np.array_equal(explained, result.low != result.high), "a value is open exactly where a gap says why"


OPERATIONS = {
    "add": (bounds.add, operator.add),
    "subtract": (bounds.subtract, operator.sub),
    "multiply": (bounds.multiply, operator.mul),
    "divide": (bounds.divide, operator.truediv),
    "least": (bounds.least, min),
    "greatest": (bounds.greatest, max),
    "at_least": (bounds.at_least, operator.ge),
    "less": (lambda a, b: bounds.opposite(bounds.at_least(a, b)), operator.lt),
    "distance": (lambda a, b: bounds.absolute(bounds.subtract(a, b)), lambda a, b: abs(a - b)),
    "powers": (lambda a, b: bounds.add(bounds.power(a, 2), bounds.power(b, 3)), lambda a, b: a**2 + b**3),
    "choose": (lambda a, b: bounds.choose(bounds.at_least(a, b), b, a), min),
}


@pytest.mark.parametrize("name", OPERATIONS)
@settings(deadline=None, max_examples=200)
@given(operands(), operands())
def test_an_operation_encloses_the_true_result(name, left, right):
    assume(name != "divide" or right[0] != 0)
    on_bounds, on_numbers = OPERATIONS[name]
    with np.errstate(all="ignore"):
        assert_encloses(on_bounds(left[1], right[1]), on_numbers(left[0], right[0]))


@pytest.mark.parametrize("other", [0.0, 1.0, math.inf])
def test_what_is_not_a_number_settles_no_comparison(other):
    undefined, number = Bounds.exactly(np.array([math.nan])), Bounds.exactly(np.array([other]))
    for result in (bounds.at_least(undefined, number), bounds.at_least(number, undefined)):
        assert (result.low, result.high, list(result.gaps)) == (0, 1, [bounds.UNDEFINED])


_KPA = Constant(1, "kN/m2")
LEAVES = st.sampled_from([storey.g / _KPA, storey.q / _KPA, site.snow / _KPA, Constant(2), Constant(-3)])


def _on_storeys(value):
    return value + 0 * (storey.height / storey.height)


UNARY = (
    abs,
    ceiling,
    lambda a: a**2,
    lambda a: sqrt(abs(a)),
    lambda a: interpolate(TEXT, a, (0, 5, 10), (3, 2, 0.5)),
    lambda a: accumulated(a, storey.below),
    lambda a: at(a, storey.above, 1),
    lambda a: total(_on_storeys(a), BUILDING),
    lambda a: highest(abs(_on_storeys(a)), BUILDING),
    lambda a: lowest(abs(_on_storeys(a)), BUILDING),
)
BINARY = (
    *(operator.add, operator.sub, operator.mul, minimum, maximum),
    lambda a, b: a / (abs(b) + 1),
    lambda a, b: where((a > b) | a.equals(2), a, b),
    lambda a, b: where(any_of(_on_storeys(a) <= b, BUILDING) & ~(b < 1), b, a),
    lambda a, b: count(_on_storeys(a) >= b, BUILDING),
    lambda a, b: total(_on_storeys(a), BUILDING, b >= 2),
)
FORMULAS = st.recursive(
    LEAVES,
    lambda parts: (
        st.builds(lambda f, a: f(a), st.sampled_from(UNARY), parts)
        | st.builds(lambda f, a, b: f(a, b), st.sampled_from(BINARY), parts, parts)
    ),
    max_leaves=5,
)
CELLS = st.tuples(st.integers(0, 12), st.booleans())


def run_with(cells):
    snow, *loads = cells
    building = grid(xs=(0, 5), ys=(0, 5)).declaring(snow_kpa=snow)
    for name, g, q in (("Z", *loads[:2]), ("1", *loads[2:])):
        building = building.changing("storeys", name, g_kpa=g, q_kpa=q)
    return Run(validate(read_frames(building.frames()), None))


@settings(deadline=None, max_examples=30)
@given(st.lists(FORMULAS, min_size=8, max_size=8), st.lists(CELLS, min_size=5, max_size=5))
def test_a_formula_over_empty_cells_encloses_every_filling(formulas, cells):
    filled, emptied = run_with([v for v, _ in cells]), run_with([None if is_empty else v for v, is_empty in cells])
    with np.errstate(all="ignore"):
        for formula in formulas:
            exact = formula.evaluate(filled)
            assert np.array_equal(exact.low, exact.high)
            result = formula.evaluate(emptied)
            margin = 1e-9 * (1 + np.abs(exact.low))
            assert np.all((result.low - margin <= exact.low) & (exact.low <= result.high + margin))
