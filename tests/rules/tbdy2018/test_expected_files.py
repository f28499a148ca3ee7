"""Every entry of the two sample submissions' expected values, which a separate calculation gave."""

import json

import pytest

import auditor
from tests.shared_files import shared


def matching(table, entry, measured):
    for key in entry.keys() - {measured}:
        table = table[table[key].isna() if entry[key] is None else table[key] == entry[key]]
    return table[measured]


@pytest.fixture(scope="module", params=["frame", "wall-frame"])
def sample(request):
    expected = json.loads(shared(f"cases/{request.param}.expected.json").read_text(encoding="utf-8"))
    return auditor.audit(shared(f"cases/{request.param}")), expected


def test_the_largest_utilisation_is_the_expected_one(sample):
    result, expected = sample
    found = ((entry, matching(result.findings, entry, "utilisation").max()) for entry in expected["findings"])
    wrong = [(entry, value) for entry, value in found if value != pytest.approx(entry["utilisation"], rel=1e-3)]
    assert expected["findings"] and not wrong


def test_one_of_the_matching_quantities_has_the_expected_value(sample):
    result, expected = sample
    found = ((entry, list(matching(result.quantities, entry, "value"))) for entry in expected["quantities"])
    wrong = [(entry, values) for entry, values in found if pytest.approx(entry["value"], rel=1e-3) not in values]
    assert expected["quantities"] and not wrong
