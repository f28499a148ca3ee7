"""The bars of the slabs."""

from auditor.importers.sta4cad.draft import Draft
from auditor.importers.sta4cad.report.printed import Report


def add_slab_bars(draft: Draft, report: Report) -> None:
    pass
