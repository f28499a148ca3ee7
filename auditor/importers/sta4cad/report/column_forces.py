"""The forces of columns, walls and panels by load case.

The report gives end forces in tonnes, with y down the page. The tables hold the values of the diagrams, with y up.
Its top moments are at the floor, and a column is designed under the beams.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from auditor.importers.common.draft import Row
from auditor.importers.common.members import KN_PER_TONNE, Span, Upright
from auditor.importers.sta4cad.report.cases import case_of, without_idle_cases
from auditor.importers.sta4cad.report.members import Block, Members
from auditor.importers.sta4cad.report.printed import Printed
from auditor.importers.sta4cad.soffits import soffits

_FORCES = ("Nz", "Tx", "Ty", "Üst Mx", "Alt Mx", "Üst My", "Alt My")
# TBDY 4.3.4.4 has a flat-slab building analysed a second time, with pinned columns. The report lists its walls apart.
_WALLS_ALONE = "PERDELERIN DEPREM SONUCLARI"
_WALLS_ALONE_CASES = {"X deprem": "EX2", "Y deprem": "EY2"}


@dataclass(frozen=True)
class _Case:
    name: str
    lines: tuple[Printed, ...]
    """Of each of `_FORCES`, as are `values`."""
    values: tuple[float | None, ...]


def add_column_forces(members: Members) -> None:
    rows: list[Row] = []
    alone = {id(upright): list(_of_wall_alone(block)) for upright, block in members.of_uprights(_WALLS_ALONE)}
    alone |= {id(span): list(_of_wall_alone(block)) for span, block in members.of_spans(_WALLS_ALONE)}
    printed: list[tuple[Upright | Span, list[_Case]]] = [
        *((upright, list(_of_upright(block))) for upright, block in members.of_uprights("KOLON STATİK")),
        *((panel, list(_of_panel(block))) for panel, block in members.of_spans("PANEL STATİK")),
    ]
    depths = {key: depth for storey in members.draft.model.storeys for key, depth in soffits(storey).items()}
    for member, cases in printed:
        if not (cases and (own := members.rows_of(member))):
            continue
        place = {
            "member": own[0].cells.get("group") or own[0].cells.get("column") or own[0].cells["wall"],
            "storey": own[0].cells["storey"],
            "axes": "own" if isinstance(member, Upright) and member.angle and not member.legs else None,
        }
        if isinstance(member, Upright) and any(depth := depths.get(id(member), ())):
            cases = [_under_beams(case, *(part / (member.top - member.bottom) for part in depth)) for case in cases]
        rows += _rows(place, cases, _my_sign(cases) if isinstance(member, Upright) else 1)
        if alone:
            rows += _rows(place, alone.get(id(member)) or _pinned(member, cases[0].lines[0]), 1)
    members.draft.rows["column_forces"] = without_idle_cases(rows)


def _of_upright(block: Block) -> Iterator[_Case]:
    """A row of case names, then a row for each force; and the same again for the lateral loads."""
    for start, header in enumerate(block):
        if header.cell(0) in _FORCES:
            continue
        under = {row.cell(0): row for row in block[start + 1 : start + 1 + len(_FORCES)]}
        if under.keys() == set(_FORCES):
            lines = tuple(under[force] for force in _FORCES)
            for position, heading in enumerate(header.cells):
                if case := case_of(heading):
                    yield _Case(case, lines, tuple(line.value(position) for line in lines))


def _of_panel(block: Block) -> Iterator[_Case]:
    """A row of force names, then a row for each case."""
    header = next((row.cells for row in block if set(_FORCES) <= set(row.cells)), None)
    for row in block:
        if header and (case := case_of(row.cell(0))):
            yield _Case(case, (row,) * len(_FORCES), tuple(row.value(header.index(force)) for force in _FORCES))


def _of_wall_alone(block: Block) -> Iterator[_Case]:
    for row in block:
        if case := _WALLS_ALONE_CASES.get(row.cell(1).partition("- ")[2]):
            yield _Case(case, (row,) * len(_FORCES), tuple(map(row.value, range(2, 2 + len(_FORCES)))))


def _pinned(member: Upright | Span, line: Printed) -> list[_Case]:
    """What the second analysis does not list takes no part in it. A wall must be listed."""
    if isinstance(member, Upright) and member.legs:
        return []
    return [_Case(case, (line,) * len(_FORCES), (0.0,) * len(_FORCES)) for case in _WALLS_ALONE_CASES.values()]


def _under_beams(case: _Case, *shares: float) -> _Case:
    """`shares` are those of the height that lie within the joint, along x and y. The diagram is a straight line."""
    values = list(case.values)
    for position, share in zip((3, 5), shares, strict=True):
        top, bottom = values[position : position + 2]
        values[position] = None if top is None or bottom is None else top - min(share, 0.5) * (top + bottom)
    return replace(case, values=tuple(values))


def _my_sign(cases: list[_Case]) -> int:
    """Frame elements and meshed walls print My with opposite signs, which equilibrium with Ty tells apart."""
    agreement = 0.0
    for case in cases:
        _, _, ty, _, _, top, bottom = (value or 0.0 for value in case.values)
        agreement += ty * (top + bottom)
    return -1 if agreement > 0 else 1


def _rows(place: dict[str, object], cases: list[_Case], my_sign: int) -> Iterator[Row]:
    columns = ("n_kn", "vx_kn", "vy_kn", "mx_top_knm", "mx_bottom_knm", "my_top_knm", "my_bottom_knm")
    factors = [sign * KN_PER_TONNE for sign in (1, 1, -1, -1, 1, -my_sign, my_sign)]
    for case in cases:
        forces = {
            column: None if value is None else factor * value
            for column, factor, value in zip(columns, factors, case.values, strict=True)
        }
        row = Row(case.lines[0], {**place, "case": case.name, **forces})
        if case.lines[0] is not case.lines[1]:
            row.elsewhere = {column: line.place for column, line in zip(columns[1:], case.lines[1:], strict=True)}
        yield row
