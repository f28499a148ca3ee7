"""The storeys' weights, earthquake forces and drifts. The report numbers the storeys from 1, upwards."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate

from auditor.importers.common.draft import Row
from auditor.importers.common.members import KN_PER_TONNE
from auditor.importers.sta4cad.model import ModelDraft
from auditor.importers.sta4cad.report.printed import Printed, Report, number_in
from auditor.submission.contract import TABLES

_DRIFT_TABLES = {"EX+": r"X YÖNÜ \(\+", "EX-": r"X YÖNÜ \(-", "EY+": r"Y YÖNÜ \(\+", "EY-": r"Y YÖNÜ \(-"}
_JOINTS_BY_LIMIT = {"0.008": "rigid", "0.016": "flexible"}
# A drift, and the member that has it. The member S000 says that there is none on that side.
_DRIFT = re.compile(r"(-?[0-9.]+)»\s*(\S+)")
_NO_MEMBER = re.compile(r"S0+")

_Lines = dict[int, Printed]


def add_storey_results(draft: ModelDraft, report: Report) -> None:
    storeys = draft.rows["storeys"]

    def table(heading: str, *titles: str) -> _Lines:
        return _by_storey(report.table(heading), titles, len(storeys))

    for index, line in table("KAT KÜTLESİ ve", "Kat", "H", "Wg", "Wq", "n").items():
        weights = {"dead_kn": _kn(line, 2), "live_kn": _kn(line, 3), "weight_kn": _kn(line, -1)}
        _fill(storeys[index], "storeys", line, live_factor=line.value(4), **weights)
    for index, line in table("B1-Düşey", "Kat", "Aw", "Agx", "Agy", "Akx", "Aky").items():
        _fill(storeys[index], "storeys", line, infill_x_m2=line.value(4), infill_y_m2=line.value(5))
    forces = table(r"DEPREM KUVVETİ \(t\)", "Kat", *("Modal", "Eşdeğer", "Deprem", "Kat") * 2)
    for index, line in forces.items():
        _fill(storeys[index], "storeys", line, force_x_kn=_kn(line, 3), force_y_kn=_kn(line, 7))

    displacements = table(r"TBDY2018-4\.9\.3\.1", "Kat", "Hi", "uiX", "uiY")
    for case, heading in _DRIFT_TABLES.items():
        along_y = case[1] == "Y"
        shears = _shears(storeys, "force_y_kn" if along_y else "force_x_kn")
        for index, line in table(heading, "Kat", f"ô{case[1]} düst", f"ô{case[1]} dalt").items():
            row = Row(line, {"case": case, "storey": storeys[index].cells["storey"]})
            if drifts := list(_drifts_mm(line)):
                _fill(row, "storey_results", line, drift_max_mm=max(drifts), drift_min_mm=min(drifts))
            if index in shears:
                _fill(row, "storey_results", forces[index], shear_kn=shears[index])
            if moved := displacements.get(index):
                _fill(row, "storey_results", moved, displacement_mm=moved.value(3 if along_y else 2))
            draft.rows["storey_results"].append(row)
    _add_eccentricity(draft, report)
    for line, found in report.search(r"X max\(di/hi\)Ë(0\.008|0\.016)·K"):
        draft.declare(line, infill_joints=_JOINTS_BY_LIMIT[found[1]])


def _add_eccentricity(draft: ModelDraft, report: Report) -> None:
    """Under the equivalent force the program may magnify it (TBDY 4.7.4), which this line does not show."""
    if draft.fields.get("analysis_method", (None,))[0] == "modal":
        for line, found in report.search(r"^9\. Ex \+ %([0-9]+) x ey"):
            for row in draft.rows["storeys"]:
                _fill(row, "storeys", line, eccentricity=int(found[1]) / 100)


def _by_storey(rows: list[Printed], titles: tuple[str, ...], count: int) -> _Lines:
    """Nothing, unless the columns are the known ones and no storey has a second row, as with several diaphragms."""
    if not any(len(row.cells) >= len(titles) and all(map(str.startswith, row.cells, titles)) for row in rows):
        return {}
    numbered = [(int(row.cell(0)) - 1, row) for row in rows if row.cell(0).isdecimal()]
    counts = Counter(index for index, _ in numbered)
    return dict(numbered) if all(0 <= index < count and times == 1 for index, times in counts.items()) else {}


def _kn(line: Printed, position: int) -> float | None:
    tonnes = line.value(position)
    return None if tonnes is None else tonnes * KN_PER_TONNE


def _fill(row: Row, table: str, line: Printed, **cells: float | None) -> None:
    """A value that the table would refuse, such as the zero of a storey that was not analysed, stays empty."""
    columns = TABLES[table]
    row.fill(line, **{n: v for n, v in cells.items() if v is not None and columns[n].takes(v)})


def _shears(storeys: list[Row], column: str) -> dict[int, float]:
    """From the top down, as far as the forces are known."""
    forces: list[float] = []
    for row in reversed(storeys):
        if not isinstance(force := row.cells.get(column), float):
            break
        forces.append(force)
    return {len(storeys) - 1 - depth: shear for depth, shear in enumerate(accumulate(forces))}


def _drifts_mm(line: Printed) -> Iterator[float]:
    """At the two sides of the plan, the greater in size made positive. None if either cannot be read."""
    found = [_DRIFT.fullmatch(line.cell(position)) for position in (1, 2)]
    drifts = [number_in(side[1]) if side else None for side in found if not (side and _NO_MEMBER.fullmatch(side[2]))]
    known = [drift for drift in drifts if drift is not None]
    if known and len(known) == len(drifts):
        sign = -1 if max(known, key=abs) < 0 else 1
        yield from (1000 * sign * drift for drift in known)
