import json
from collections import Counter

import pytest

from auditor import __version__
from auditor.reporting.json_report import render
from tests.auditor.reporting.audits import HOSTILE, hostile, mixed


def read(result, language="en"):
    return json.loads(render(result, language).decode(), parse_constant=pytest.fail)


def test_the_heading():
    document = read(mixed())
    assert (document["format"], document["verdict"], document["version"]) == (1, "fail", __version__)
    assert len(document["digest"]) == 64
    assert "2018" in document["scope"][0]["edition"]
    assert document["counts"] == Counter(finding["status"] for finding in document["findings"])
    assert "TBDY-17.7.5" in document["caveats"][0]["rules"]


def test_a_finding_has_the_keys_of_the_contract():
    findings = {finding["id"]: finding for finding in read(mixed())["findings"]}
    assert len(findings) == len(mixed().findings)
    expected = {
        **{"rule": "TBDY-17.4.1.1", "check": "short-side", "equation": None, "element_type": "column"},
        **{"element": "B2", "storey": "Z", "location": None, "direction": None, "status": "fail"},
        **{"value": 250, "limit": 300, "unit": "mm", "utilisation": 300 / 250},
    }
    assert findings["TBDY-17.4.1.1/short-side/column/B2/Z"].items() >= expected.items()
    lacking = findings["TBDY-17.4.2.1/steel-ratio/column/C1/Z"]
    assert (lacking["value"], lacking["limit"], lacking["missing"]) == (None, 0.01, "columns.bars")


def test_whatever_is_not_settled_says_why():
    assert all(f["reason"] for f in read(mixed())["findings"] if f["status"] not in ("pass", "fail"))


def test_quantities_have_the_keys_of_the_contract():
    (shear,) = (quantity for quantity in read(mixed())["quantities"] if quantity["equation"] == "17.9")
    weight = 3 * (10 + 0.3 * 2) * 13 * 10
    expected = {"code": "TBDY", "symbol": "V_t", "element": None, "storey": None, "direction": None, "unit": "kN"}
    assert shear.items() >= expected.items()
    assert shear["value"] == pytest.approx(0.4 * weight / 4)


def test_only_wording_changes_with_the_language():
    turkish, english = read(mixed(), "tr"), read(mixed())
    assert list(turkish) == list(english)
    assert turkish["quantities"] == english["quantities"]
    assert turkish["findings"] != english["findings"]
    assert [f | {"reason": ""} for f in turkish["findings"]] == [f | {"reason": ""} for f in english["findings"]]


def test_names_come_back_as_typed():
    document = read(hostile())
    assert document["project"] == HOSTILE
    assert HOSTILE in {finding["element"] for finding in document["findings"]}
