import math

import pytest

from auditor.building import beam, column, site, storey, wall
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Caveat,
    Constant,
    Either,
    Factor,
    Text,
    ask,
    at,
    by,
    count,
    every,
    has,
    has_unlisted,
    highest,
    lowest,
    total,
    violations,
    where,
)
from tests.auditor.engine.demo import TEXT, audit, check, findings, rule, statuses
from tests.buildings import grid

BOX = grid(xs=(0, 5), ys=(0, 5), storeys="Z")
NO_LOAD = BOX.changing("storeys", g_kpa=None)
OTHER = Text("Başka", "Other")


def kpa(value):
    return Constant(value, "kN/m2")


LOADED = storey.g >= kpa(10)
RAFT = Applies(site.foundation.one_of("raft"), OTHER)


@pytest.mark.parametrize("scale", [1e-6, 1, 1e6])
@pytest.mark.parametrize(
    ("excess", "at_least", "at_most"),
    [
        (0, "pass", "pass"),
        (9e-10, "pass", "pass"),
        (-9e-10, "pass", "pass"),
        (2e-9, "fail", "pass"),
        (-2e-9, "pass", "fail"),
    ],
)
def test_the_tolerance_is_a_relative_billionth(scale, excess, at_least, at_most):
    value, limit = scale * storey.g, kpa(10 * scale * (1 + excess))
    opposite = {"pass": "fail", "fail": "pass"}
    checks = (value >= limit, value <= limit, value < limit, value > limit)
    result = audit(BOX, rule(*(check(requirement, str(n)) for n, requirement in enumerate(checks))))
    assert list(result.findings["status"]) == [at_least, at_most, opposite[at_least], opposite[at_most]]


def test_the_sides_decide_and_not_their_ratio():
    (negative,) = findings(BOX, storey.g <= kpa(-20)).itertuples()
    (nothing,) = findings(BOX, 0 * storey.g >= kpa(1)).itertuples()
    assert negative.status == nothing.status == "fail"
    assert math.isnan(negative.utilisation) and math.isnan(nothing.utilisation)


def test_utilisation_is_over_one_for_a_violation_of_either_kind():
    assert list(findings(BOX, storey.g >= kpa(12.5))["utilisation"]) == [1.25]
    assert list(findings(BOX, storey.g <= kpa(8))["utilisation"]) == [1.25]


def test_a_violation_shows_in_the_printed_digits():
    (line,) = audit(BOX, rule(check(storey.g >= kpa(10.000001)))).working("en").itertuples()
    assert line.relation == "<" and line.value != line.limit


@pytest.mark.parametrize(
    ("building", "trial", "status"),
    [
        (BOX, check(LOADED), "pass"),
        (BOX, check(~LOADED), "fail"),
        (NO_LOAD, check(LOADED), "missing_data"),
        (BOX.declaring(foundation="pad"), check(~LOADED, when=[RAFT]), "not_applicable"),
        (BOX, ask("trial", TEXT, TEXT), "manual"),
        (BOX, check(~LOADED, question=TEXT), "manual"),
        (BOX, check(LOADED, question=TEXT), "pass"),
        (NO_LOAD, check(LOADED, question=TEXT), "missing_data"),
    ],
)
def test_the_five_statuses(building, trial, status):
    assert list(audit(building, rule(trial)).findings["status"]) == [status]


def test_missing_data_names_its_column_and_shows_its_limit():
    (found,) = findings(NO_LOAD, LOADED).itertuples()
    assert (found.missing, found.limit) == ("storeys.g_kpa", 10) and math.isnan(found.value)


@pytest.mark.parametrize(
    ("requirement", "status"),
    [
        (storey.g + storey.q >= kpa(2), "pass"),
        (storey.g + storey.q <= kpa(1), "fail"),
        (LOADED | (storey.q >= kpa(2)), "pass"),
        (LOADED & (storey.q >= kpa(3)), "fail"),
        (where(LOADED, 1, 2) >= 1, "pass"),
        (where(LOADED, 1, 2) >= 2, "missing_data"),
        (storey.g <= kpa(100), "missing_data"),
    ],
)
def test_an_empty_cell_matters_only_if_it_could_change_the_answer(requirement, status):
    assert statuses(NO_LOAD, requirement) == [status]


@pytest.mark.parametrize("requirement", [LOADED, ~LOADED, None])
def test_unknown_applicability_is_missing_data(requirement):
    question = TEXT if requirement is None else None
    for trial in (
        rule(check(requirement, when=[RAFT], question=question)),
        rule(check(requirement, question=question), when=[RAFT]),
        rule(check(requirement, among=RAFT.condition, question=question)),
    ):
        (found,) = audit(BOX.declaring(foundation=None), trial).findings.itertuples()
        assert (found.status, found.missing) == ("missing_data", "building.foundation")


def test_the_reason_is_that_of_the_first_condition_that_excludes():
    scopes = [Applies(LOADED, TEXT), Applies(storey.is_basement, OTHER), Applies(~LOADED, TEXT)]
    assert list(audit(BOX, rule(check(LOADED, when=scopes))).working("tr")["reason"]) == [OTHER.tr]


def test_a_value_from_a_row_that_does_not_exist_settles_nothing():
    lower = at(LOADED, storey.below)
    assert statuses(BOX, at(storey.g, storey.below) >= 0) == ["missing_data"]
    assert statuses(BOX, LOADED, among=lower) == ["missing_data"]
    assert statuses(BOX, where(lower, 1, 2) >= 2) == ["missing_data"]
    assert statuses(BOX, LOADED, among=has(storey.below) & lower) == ["not_applicable"]


@pytest.mark.parametrize(
    ("building", "requirement", "status"),
    [
        (BOX, wall.length >= 0, "not_applicable"),
        (BOX.declaring(system="wall_frame"), wall.length >= 0, "missing_data"),
        (BOX.without("beams"), beam.width >= 0, "missing_data"),
    ],
)
def test_no_rows_never_pass(building, requirement, status):
    result = audit(building, rule(check(requirement)))
    assert (list(result.findings["status"]), result.verdict) == ([status], "incomplete")


def test_a_storey_without_its_members_is_named():
    found = findings(grid().without("beams", storey="1"), beam.width >= 0)
    assert set(zip(found["storey"], found["status"], strict=True)) == {("Z", "pass"), ("1", "missing_data")}


@pytest.mark.parametrize(
    ("requirement", "status"),
    [
        (count(every(column.COLUMN), BUILDING) >= 9, "pass"),
        (count(every(column.COLUMN), BUILDING) <= 9, "missing_data"),
        (total(column.area, BUILDING) <= Constant(2, "m2"), "fail"),
        (highest(column.area, BUILDING) <= Constant(0.25, "m2"), "missing_data"),
        (lowest(column.area, BUILDING) >= Constant(0.25, "m2"), "missing_data"),
        (~has_unlisted(column.COLUMN, BUILDING), "missing_data"),
        (~has_unlisted(beam.BEAM, BUILDING), "pass"),
    ],
)
def test_unlisted_members_leave_a_group_open(requirement, status):
    assert statuses(grid().without("columns", storey="1"), requirement) == [status]


CASE = Factor("trial", ("a", "b", "c"), (Text("a", "a"), Text("b", "b"), Text("c", "c")))


@pytest.mark.parametrize(
    ("building", "demands", "status", "case"),
    [
        (BOX, (kpa(2), kpa(8), kpa(4)), "pass", "b"),
        (BOX, (kpa(8), kpa(8), kpa(4)), "pass", "a"),
        (BOX, (kpa(11), kpa(8), kpa(12)), "fail", "c"),
        (NO_LOAD, (kpa(9), storey.g, kpa(4)), "missing_data", "b"),
        (NO_LOAD, (kpa(9), storey.g, kpa(11)), "fail", "c"),
    ],
)
def test_the_worst_case_governs(building, demands, status, case):
    (found,) = findings(building, by(CASE, *demands) <= kpa(10)).itertuples()
    assert (found.status, found.case) == (status, case)


def test_a_case_without_any_capacity_governs_and_one_that_is_left_out_does_not():
    assert list(findings(BOX, by(CASE, 1, 0, 9) >= 5)["case"]) == ["b"]
    assert list(findings(BOX, by(CASE, 6, 0, 9) >= 5, among=by(CASE, 1, 0, 1) > 0)["case"]) == ["a"]


def test_each_direction_has_its_own_finding_case_and_equation():
    demand = by(DIRECTION, by(CASE, 1, 3, 2), by(CASE, 1, 2, 9))
    found = findings(BOX, demand <= 5, equation=Either(demand <= 5, "1.1", "1.2"))
    shown = found[["direction", "case", "status", "equation"]].to_numpy().tolist()
    assert shown == [["x", "b", "pass", "1.1"], ["y", "c", "fail", "1.2"]]


@pytest.mark.parametrize(
    ("building", "status", "caveat"),
    [(BOX, "pass", ""), (BOX.changing("storeys", g_kpa=9), "fail", OTHER.en), (NO_LOAD, "missing_data", "")],
)
def test_a_rule_can_rest_on_the_findings_of_another(building, status, caveat):
    first = rule(check(LOADED))
    broken = violations([first])
    result = audit(building, first, rule(check(broken <= 0), clause="2", caveat=Caveat(broken >= 1, OTHER)), only=["2"])
    assert (list(result.findings["status"]), list(result.working("en")["caveat"])) == ([status], [caveat])


@pytest.mark.parametrize(
    ("building", "checks", "verdict"),
    [
        (BOX, [column.area >= 0, None], "pass"),
        (BOX, [LOADED], "incomplete"),
        (NO_LOAD, [column.area >= 0, LOADED], "incomplete"),
        (NO_LOAD, [column.area <= 0, LOADED], "fail"),
    ],
)
def test_the_verdict(building, checks, verdict):
    listed = (check(it, str(n), question=TEXT if it is None else None) for n, it in enumerate(checks))
    assert audit(building, rule(*listed)).verdict == verdict
