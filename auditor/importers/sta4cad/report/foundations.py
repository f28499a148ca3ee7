"""The foundations, with their bars and forces."""

from auditor.importers.sta4cad.draft import Draft
from auditor.importers.sta4cad.report.printed import Report


def add_foundations(draft: Draft, report: Report) -> None:
    pass
