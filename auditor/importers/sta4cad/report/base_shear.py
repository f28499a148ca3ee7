"""The shear and the overturning moment at the base, and the walls' part of that moment."""

from auditor.importers.common.draft import Row
from auditor.importers.common.members import KN_PER_TONNE
from auditor.importers.sta4cad.model import ModelDraft
from auditor.importers.sta4cad.report.printed import Printed, Report, number_in

_FORCE_COLUMNS = ["Modal", "Eşdeğer", "Deprem"]
_SUM = "ä"
_NUMBER = r"(\d*[.,]?\d+)"
_ROUNDING = 0.01


def read_base_shears(report: Report, rows: dict[str, Row]) -> None:
    """Under the sum of all storeys, a building on a basement has that of the basement and of the upper part."""
    table = report.table(r"DEPREM KUVVETİ \(t\)")
    if not any(line.cells[1:4] == line.cells[5:8] == _FORCE_COLUMNS for line in table):
        return
    upper = [line for line in table if not line.cell(0) and line.cell(4) == "NORMAL"]
    whole = [line for line in table if line.cell(0) == _SUM]
    has_basement = any(line.cell(4) == "BODRUM" for line in table)
    for line in (upper if has_basement else whole)[:1]:
        for row, first in zip(rows.values(), (1, 5), strict=True):
            for column, position in (("modal_shear_kn", first), ("base_shear_kn", first + 2)):
                if tonnes := line.value(position):
                    row.fill(line, **{column: tonnes * KN_PER_TONNE})


def read_overturning(draft: ModelDraft, report: Report, rows: dict[str, Row]) -> None:
    walls = [line for line in report.table(r"Perde taban momenti \(tm\)") if line.cell(0) != "Perde"]
    perimeter = {
        str(row.cells["wall"]).partition("/")[0] for row in draft.rows["walls"] if row.cells["kind"] == "basement"
    }
    # A coupled wall's moment includes the couple of its piers' axial forces, which this table does not show.
    are_solid = any(report.search("^Bosluklu perde bulunmamistir"))
    for (axis, row), first in zip(rows.items(), (1, 5), strict=True):
        found = next(report.search(rf"^{axis.upper()} yonu \Sm ?= ?{_NUMBER} / {_NUMBER} = {_NUMBER}"), None)
        if found is None:
            continue
        line, (of_walls, whole, share) = found[0], (number_in(text) or 0.0 for text in found[1].groups())
        row.fill(line, overturning_knm=whole * KN_PER_TONNE or None, wall_share=share)
        is_whole = abs(sum(wall.value(first + 2) or 0 for wall in walls) - of_walls) <= _ROUNDING * (len(walls) + 1)
        moments = [(_base_moment(wall, first), wall) for wall in walls if wall.cell(0) not in perimeter]
        known = [(moment, wall) for moment, wall in moments if moment is not None]
        if known and len(known) == len(moments) and is_whole and are_solid:
            largest, wall = max(known, key=lambda each: each[0])
            row.fill(walls[0], wall_moment_knm=sum(moment for moment, _ in known) * KN_PER_TONNE)
            row.fill(wall, largest_wall_knm=largest * KN_PER_TONNE)


def _base_moment(wall: Printed, first: int) -> float | None:
    """The program adds the moments of a wall's beams, which are no part of its base moment (TBDY 4.3.4.8).

    For a panel it adds those of the end columns, which are.
    """
    if wall.cell(first) == "-":
        return 0.0
    return wall.value(first + 2 if wall.cell(0).startswith("P") else first)
