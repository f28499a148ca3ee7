"""The classes that the designer claims, and the seismic results of the whole building."""

from auditor.importers.sta4cad.draft import Draft
from auditor.importers.sta4cad.report.printed import Report


def add_analysis(draft: Draft, report: Report) -> None:
    pass
