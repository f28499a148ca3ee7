"""The bars, stirrups and forces of beams."""

from auditor.importers.sta4cad.report.beam_bars import add_beam_bars
from auditor.importers.sta4cad.report.beam_forces import add_beam_forces
from auditor.importers.sta4cad.report.members import Members


def add_beams(members: Members) -> None:
    add_beam_bars(members)
    add_beam_forces(members)
