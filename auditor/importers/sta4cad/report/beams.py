"""The bars and forces of beams."""

from auditor.importers.sta4cad.report.members import Members


def add_beams(members: Members) -> None:
    pass
