"""Our results for beams and joints against those that the STA4CAD reports print."""

import pytest
from pytest import approx

from auditor.building import beam_end
from auditor.engine import envelope, pick
from tests.real_projects import KN, PROJECTS, audited, computed, printed, report_of, run_of
from ts500 import beam_bending, beam_shear, loads
from ts500.base import ZONE

pytestmark = pytest.mark.xdist_group("real")


def at_ends(name, expression, table):
    """With the beam's rows of the table. Spans that share a name are left out."""
    ends, rows = run_of(name)[beam_end.END.objects], printed(name, table)
    found = [
        (end.beam.listed.name, end.end.number, value, rows[end.beam.listed.name])
        for end, value in zip(ends, computed(name, envelope(expression, loads.LOADS)), strict=True)
        if end.is_held and not end.beam.part and end.beam.listed.name in rows
    ]
    assert len(found) >= 15
    return found


@pytest.mark.parametrize("name", PROJECTS)
@pytest.mark.parametrize(
    ("moment", "offset"), [(beam_bending.hogging, 0), (beam_bending.sagging, 1)], ids=["top", "bottom"]
)
def test_design_moments_at_the_supports(name, moment, offset):
    """The program adds earth pressure to G + Q + E, and drops it from 0.9 G − E where it relieves."""
    listed, statics = printed(name, "KİRİŞ VE PANEL BİLGİLERİ"), printed(name, "KİRİŞ STATİK")
    for member, end, ours, design in at_ends(name, moment, "KİRİŞ BETONARME"):
        # The design table sees a beam along y from its other side.
        cell = 1 if (end == 1) != listed[member][0].cell(1).endswith("X") else 4
        soil = abs(statics[member][end].value(8))
        assert ours / KN == approx(abs(design[1].value(cell + offset)), rel=0.02, abs=0.025 + 1.6 * soil), member


@pytest.mark.parametrize("name", PROJECTS)
def test_shear_strengths(name):
    table = "KİRİŞLERİN KESME ve BURULMA"
    for member, _, ours, (row, *_) in at_ends(name, pick(beam_shear.resistance, ZONE, "end"), table):
        assert ours / KN == approx(row.value(3), rel=0.011), member


def test_joint_shears_and_their_limits():
    found = audited("dual_8st").findings.query("rule == 'TBDY-7.5.2.2' and check == 'joint-shear'")
    ours = {(row.element, row.direction): [row.value / KN, row.limit / KN] for row in found.itertuples()}
    rows = {tuple(row.cell(0).split()): row for row in report_of("dual_8st").table("KOLON-KİRİŞ BİRLEŞİM KESME")}
    assert len(ours.keys() & rows.keys()) == 213
    for key in ours.keys() & rows.keys():
        assert ours[key] == approx([float(side) for side in rows[key].cell(11).split("<")], rel=0.004), key
