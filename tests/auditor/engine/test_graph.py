"""Registration, and what is computed."""

import pytest

from auditor.building import beam, column, site, storey
from auditor.engine import BUILDING, Applies, Given, Quantity, at, total
from auditor.engine.nodes import Cells, Step
from auditor.engine.quantity import Measured
from auditor.engine.registry import Registry, RegistryError
from auditor.engine.rule import Code
from tests.auditor.engine.demo import TEXT, audit, check, registry, rule
from tests.buildings import grid

BOX = grid(xs=(0, 5), ys=(0, 5), storeys="Z")
TRIVIAL = check(storey.height >= 0)


def test_a_duplicate_is_refused():
    with pytest.raises(RegistryError, match="DEMO-1 is registered twice"):
        registry(rule(TRIVIAL), rule(TRIVIAL))


def test_a_rule_of_another_code_is_refused():
    with pytest.raises(RegistryError, match="does not name a clause of OTHER"):
        Registry([Code("OTHER", TEXT, TEXT, [rule(TRIVIAL)])])


@pytest.mark.parametrize("path", ["storeys.weight", "stairs.height_m"])
def test_an_unknown_input_is_refused(path):
    with pytest.raises(RegistryError, match=path):
        registry(rule(check(Given(storey.STOREY, path) >= 0)))


def test_a_cycle_is_refused_by_name():
    step = Step(float)
    first = Quantity("first", TEXT, Measured(BUILDING, step, float))
    second = Quantity("second", TEXT, first + 1)
    step.inputs = (second,)
    with pytest.raises(RegistryError, match=r"A cycle: .*second"):
        registry(rule(check(second >= 0)))


@pytest.mark.parametrize(
    ("write", "error"),
    [
        (lambda: rule(TRIVIAL, TRIVIAL), ValueError),
        (lambda: rule(TRIVIAL, when=[Applies(storey.is_basement, TEXT)]), TypeError),
        (lambda: check(storey.height), TypeError),
        (lambda: rule(check(None)), ValueError),
        (lambda: column.area >= beam.width**2, TypeError),
        (lambda: at(column.area, storey.below), TypeError),
        (lambda: total(storey.height, column.COLUMN), TypeError),
    ],
)
def test_a_malformed_rule_is_refused_when_it_is_written(write, error):
    with pytest.raises(error):
        write()


def test_the_inputs_of_a_rule_come_from_its_formula():
    trial = rule(check(storey.g >= storey.q), when=[Applies(site.use_class >= 3, TEXT)])
    rows = ["storeys.level", "storeys.storey"]
    assert registry(trial).inputs(trial) == sorted(["building.use_class", "storeys.g_kpa", "storeys.q_kpa", *rows])


@pytest.mark.parametrize(
    ("only", "clauses"),
    [("1.3", ["1.3", "1.3.1"]), ("demo-1.3.", ["1.3", "1.3.1"]), ("DEMO", ["1.3", "1.3.1", "1.30"]), ("TBDY-1.3", [])],
)
def test_rules_are_selected_by_whole_numbers(only, clauses):
    rules = registry(*(rule(clause=clause) for clause in ("1.3", "1.3.1", "1.30")))
    assert [selected.clause for selected in rules.select([only])] == clauses


def watched(name, calls):
    return Quantity(name, TEXT, Measured(BUILDING, Step(lambda: calls.append(name) or 1), float))


def test_only_what_is_needed_is_computed_and_only_once():
    calls = []
    shared, dormant, unselected, scope = (watched(name, calls) for name in ("shared", "dormant", "unselected", "scope"))
    audit(
        BOX,
        rule(check(shared >= 0), check(shared + shared >= 0, "again"), clause="1.1"),
        rule(check(shared >= 0), clause="1.2"),
        rule(check(dormant >= 0), clause="1.3", when=[Applies(site.use_class <= 2, TEXT)]),
        rule(check(unselected >= 0), clause="2", when=[Applies(scope >= 0, TEXT)]),
        only=["1"],
    )
    assert calls == ["shared"]


def test_an_error_in_a_rule_aborts_the_audit():
    faulty = Measured(BUILDING, Step(lambda: 1 / 0), float)
    with pytest.raises(ZeroDivisionError):
        audit(BOX, rule(TRIVIAL), rule(check(faulty >= 0), clause="2"))


def test_a_step_sees_only_the_columns_that_it_declares():
    prying = Measured(BUILDING, Step(lambda cells: cells["q_kpa"].sum(), Cells("storeys", "g_kpa")), float)
    with pytest.raises(KeyError):
        audit(BOX, rule(check(prying >= 0)))
