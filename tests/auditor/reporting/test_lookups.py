from auditor.reporting.lookups import lookups
from tests.buildings import grid

FRAME = grid().changing("columns", confined_mm=None).changing("columns", "B2", bx_mm=600, by_mm=600)


def test_findings_that_lack_one_input_make_one_question_with_the_hardest_value_first():
    (lookup,) = lookups(FRAME.audit("TBDY-7.3.4.1"), "en")
    (check,) = lookup.checks
    assert (lookup.question, lookup.inputs) == ("Are the columns' confined zones long enough?", ["columns.confined_mm"])
    assert lookup.count == 18
    # 1.5 times the longer side
    assert [(each.value, len(each.elements)) for each in check.expected] == [("≥ 900\xa0mm", 1), ("≥ 750\xa0mm", 8)]


def test_a_complete_submission_has_no_questions():
    assert lookups(grid().audit("TBDY-7.3.4.1"), "tr") == []
