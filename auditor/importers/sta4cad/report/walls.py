"""The bars of walls, polygonal walls and panels."""

from auditor.importers.sta4cad.report.members import Members


def add_wall_bars(members: Members) -> None:
    pass
