"""What the design table prints for one span, by the places of the `beams` table."""

import math
import re
from dataclasses import dataclass

from auditor.importers.sta4cad.report.members import Block
from auditor.importers.sta4cad.report.printed import Printed
from auditor.submission.notation import THICKEST_BAR_MM, THINNEST_BAR_MM

_TERM = re.compile(r"\+?([^()]+)\(([^()]+)\)")
_BARS = re.compile(r"([1-9][0-9]{0,2})ø([0-9]{1,2})")
_STIRRUPS = re.compile(r"(?:([1-9])×)?ø([0-9]{1,2})/([1-9][0-9]?)(?:/([1-9][0-9]?))?\(etriye\)")
_EXTRA = re.compile(r"(sol|sağ) (üst|alt) ila\.")
_CONTINUOUS = {"mon.": "top", "düz": "bottom", "göv.": "web"}
_FACES = {"üst": "top", "alt": "bottom"}
_MOMENTS, _AREAS, _LAST = 1, 4, 5
# The columns of moments and areas, with the sign of the moment in each.
_COLUMNS = {("top", "sol"): (1, 1), ("bottom", "sol"): (2, -1), ("top", "sağ"): (4, -1), ("bottom", "sağ"): (5, 1)}


@dataclass(frozen=True)
class Group:
    count: int
    diameter: int
    line: Printed

    def __str__(self) -> str:
        return f"{self.count}Ø{self.diameter}"

    @property
    def area_cm2(self) -> float:
        return self.count * math.pi * self.diameter**2 / 400


@dataclass(frozen=True)
class Design:
    groups: dict[str, Group]
    """`top`, `bottom` and `web` run through the span. The extra bars of an end are `top_1` and the like."""
    required_cm2: dict[str, float]


def read_stirrups(block: Block) -> tuple[Printed, dict[str, object]] | None:
    for line in block:
        if (found := _STIRRUPS.fullmatch(line.cell(-1))) and _is_bar(found[2]):
            spacings = "/".join(f"{spacing}0" for spacing in (found[4], found[3]) if spacing)
            return line, {"stirrups": f"Ø{found[2]}/{spacings}", "legs": 2 * int(found[1] or 1)}
    return None


def read_design(block: Block, runs_along_y: bool) -> Design | None:
    """This table alone sees a beam along y from its other side. The signs of its moments must bear that out."""
    if len(block) <= _LAST or not block[_LAST].cell(0).startswith("Asw"):
        return None
    turning = sum(sign * (block[_MOMENTS].value(cell) or 0) for cell, sign in _COLUMNS.values())
    if turning > 0 if runs_along_y else turning < 0:
        return None
    ends = {"sol": 2, "sağ": 1} if runs_along_y else {"sol": 1, "sağ": 2}
    groups = _groups(block[:_LAST], ends)
    required = {f"{face}_{ends[side]}": block[_AREAS].value(cell) or 0 for (face, side), (cell, _) in _COLUMNS.items()}
    return Design(groups, required) if {"top", "bottom"} <= groups.keys() else None


def _groups(lines: Block, ends: dict[str, int]) -> dict[str, Group]:
    """Nothing if any term is of an unknown kind, such as bent-up bars: it could count at any place."""
    groups: dict[str, Group] = {}
    for line in lines:
        if _TERM.sub("", line.cell(-1)):
            return {}
        for bars, kind in (term for term in _TERM.findall(line.cell(-1)) if term[1] != "etriye"):
            extra, found = _EXTRA.fullmatch(kind), _BARS.fullmatch(bars)
            place = f"{_FACES[extra[2]]}_{ends[extra[1]]}" if extra else _CONTINUOUS.get(kind)
            if not (place and found and _is_bar(found[2])) or place in groups:
                return {}
            groups[place] = Group(int(found[1]), int(found[2]), line)
    return groups


def _is_bar(diameter: str) -> bool:
    return THINNEST_BAR_MM <= int(diameter) <= THICKEST_BAR_MM
