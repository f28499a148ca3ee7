"""Four real projects: what is rejected on size, against the sizes in the program's own calculation report."""

import json
import re
from collections import defaultdict
from types import SimpleNamespace

import pytest

from tests.real_projects import audited
from tests.shared_files import shared

_COLUMN = re.compile(r"¡(S\w-\d+) *¡Bx=([\d.]+) [^\n]*\n(?:[^¡]*\n)*¡[^¡]*¡By=([\d.]+) ")
_BEAM = re.compile(r"¡([KP]\w-\d+) *¡ *\d+[XY]¡ *\d+[XY]¡ *\d+[XY]¡ *(\d+)¡ *(\d+)¡(?:[^¡\n]*¡){4}\d+/(\d+)")
_SLAB = re.compile(r"¡(D\w-\d+) *¡(?:[^¡\n]*¡){4} *PLAK *¡ *(\d+)")
_LOAD = re.compile(r"¡(K\w-\d+) *¡(?:[ \d.-]+¡){6} *(D\w-\d+)")
_BEAM_SIZES = ("least-width", "greatest-width", "least-depth", "greatest-depth")
_UNDERSIZED_BEAMS = {"frame_3st": {"KB-01"}}


@pytest.fixture(scope="module", params=["frame_3st", "flatslab_4st", "dual_3st", "dual_8st"])
def project(request):
    """Sizes are in mm."""
    report = shared(f"models/st4/{request.param}.gpr").read_text(encoding="cp1254", errors="replace")
    facts = json.loads(shared("models/facts.json").read_text(encoding="utf-8"))[f"st4/{request.param}.st4"]
    findings = audited(request.param).findings.dropna(subset="element")
    findings = findings[findings["rule"].str.match(r"TBDY-7\.[345789]")]
    spans = [(name, *(10 * int(size) for size in sizes)) for name, *sizes in _BEAM.findall(report)]
    thickness, plates = dict(_SLAB.findall(report)), defaultdict(int)
    for beam, slab in _LOAD.findall(report):
        plates[beam] = max(plates[beam], 10 * int(thickness.get(slab, 0)))
    return SimpleNamespace(
        name=request.param,
        facts=facts,
        findings=findings.assign(element=findings["element"].str.split("/").str[0]),
        columns={name: sorted(10 * float(side) for side in sides) for name, *sides in _COLUMN.findall(report)},
        beams=[(name, b, h, max(flange, plates[name])) for name, h, b, flange in spans if name.startswith("K")],
        panels={thick for name, _, thick, _ in spans if name.startswith("P")},
    )


def test_the_report_is_read_whole(project):
    assert (len(project.columns), len(project.beams)) == (project.facts["columns"], project.facts["beams"])


def test_every_column_is_judged_at_its_own_size(project):
    judged = project.findings.query("check == 'least-size'")
    sides = {name: short for name, (short, long) in project.columns.items() if long < 6 * short}
    assert dict(zip(judged["element"], judged["value"], strict=True)).items() <= sides.items()
    assert list(judged["status"]) == ["pass" if side >= 300 else "fail" for side in judged["value"]]
    # The others are stretches of a basement wall that carry nothing, though the program lists them as columns.
    for name in sides.keys() - set(judged["element"]):
        assert name.startswith("SB-") and name.replace("SB-", "SZ-") not in project.columns
        assert sides[name] in project.panels


def test_the_beams_rejected_are_the_undersized_ones(project):
    """No column or wall is under 250 mm, so a beam within 250 mm of its depth is never too wide."""
    assert min(*project.panels, *(short for short, _ in project.columns.values())) >= 250
    undersized = {
        name for name, b, h, plate in project.beams if not (250 <= b <= h + 250 and max(300, 3 * plate) <= h <= 3.5 * b)
    }
    unmet = project.findings.query("check in @_BEAM_SIZES or check == 'maybe-secondary'").query("status != 'pass'")
    assert set(unmet["element"]) == undersized == _UNDERSIZED_BEAMS.get(project.name, set())
    assert set(unmet["status"]) <= {"fail"}
