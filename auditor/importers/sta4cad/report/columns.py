"""The bars and ties of columns."""

import math
import re
from dataclasses import dataclass

from auditor.importers.common.draft import Row
from auditor.importers.common.members import Upright
from auditor.importers.sta4cad.report.members import Block, Members, first_match
from auditor.importers.sta4cad.report.printed import Printed
from auditor.text import Text

_GROUP = re.compile(r"(?:([0-9]+)×)?([0-9]+)ø([0-9]+)(\(govde\))?")
# The number of hoops, the diameter, then the spacing in the middle and at the ends in cm. Brackets mark a wall's.
_TIES = r"¡ *[0-9]*ø([0-9]+)/\[?([0-9]+)\]?(?:/([0-9]+))?\(etriye\)"
_LEGS = r"Etriye:\D?([1-9][0-9]?)/([0-9]+), X/Y kol: *([0-9]+)/([0-9]+)"
_RATIO = r"As/Ac= *([0-9]*\.[0-9]+)"
_RATIO_ROUNDING = 0.00011
# TS 500 7.4.1
_CLEAR_GAP_MM, _CLEAR_GAP_BARS = 40, 1.5

_UNCONFIRMED = Text(
    "{count} kolonun boyuna donatısı, raporun verdiği donatı oranıyla uyuşmadığı için boş bırakıldı: {names}.",
    "The bars of {count} column(s) do not give the steel ratio that the report prints, and are left empty: {names}.",
)
_OTHER_LEGS = Text(
    "{count} kolonun etriye kolları raporun sargı denetiminden alındı; kesme denetimi daha az kol sayıyor. Kolon "
    "paftasından doğrulayın: {names}.",
    "The tie legs of {count} column(s) are those of the report's check of confinement; its check of shear counts "
    "fewer. Confirm them on the column drawings: {names}.",
)


@dataclass(frozen=True)
class _Group:
    faces: int
    count: int
    diameter: int
    is_between: bool
    """On the long faces, between the corners."""


def add_column_bars(members: Members) -> None:
    unconfirmed = []
    for upright, block in members.of_uprights("KOLON BETONARME HESAP"):
        for row in members.rows_of(upright) if not upright.legs else ():
            if not _add_bars(row, upright, block, members.draft.fields.get("cover_mm", (None,))[0]):
                unconfirmed.append(upright.name)
    _add_legs(members)
    for upright, block in members.of_uprights("KOLONLARIN KESME GÜVENLİK"):
        if not upright.legs and (short := _short_length(block)):
            for row in members.rows_of(upright):
                row.fill(short[0], short_mm=short[1])
    members.draft.note_members(_UNCONFIRMED, unconfirmed)


def _add_legs(members: Members) -> None:
    """The check of confinement counts the crossties that the legs' spacing needs. That of shear may count fewer."""
    in_shear = {tuple(line.cell(0).split()): line for line in members.report.table("KOLONLARIN KESME DAYANIM")}
    unconfirmed = []
    for upright, block in members.of_uprights("KOLON SARILMA"):
        if upright.legs or not (found := first_match(block, _LEGS)):
            continue
        bar_mm, spacing_cm, *legs = map(int, found[1].groups())
        for row in members.rows_of(upright):
            row.fill(found[0], legs_x=legs[0], legs_y=legs[1])
        leg_cm2 = math.pi * bar_mm**2 / 400
        lines = (in_shear.get((upright.name, axis)) for axis in "xy")
        areas_cm2 = [(line.value(3) or math.inf) * spacing_cm if line else math.inf for line in lines]
        if any(area < (count - 0.5) * leg_cm2 for area, count in zip(areas_cm2, legs, strict=True)):
            unconfirmed.append(upright.name)
    members.draft.note_members(_OTHER_LEGS, unconfirmed)


def _add_bars(row: Row, column: Upright, block: Block, cover_mm: object) -> bool:
    tie_mm = 0
    if found := first_match(block, _TIES):
        tie_mm, middle = int(found[1][1]), int(found[1][2])
        row.fill(found[0], ties=f"Ø{tie_mm}/{middle * 10}/{int(found[1][3] or middle) * 10}")
    groups, ratio = _groups(block[0].cell(-1)), first_match(block, _RATIO)
    area_m2 = sum(group.faces * group.count * math.pi * group.diameter**2 / 4 for group in groups) / 1e6
    if not (
        groups
        and ratio
        and math.isclose(area_m2 / column.outline.area, float(ratio[1][1]), rel_tol=0.005, abs_tol=_RATIO_ROUNDING)
    ):
        return False
    row.fill(block[0], bars="+".join(f"{group.faces * group.count}Ø{group.diameter}" for group in groups))
    if column.sides and isinstance(cover_mm, float):
        row.fill(block[0], **_bars_by_face(groups, column.sides, cover_mm + tie_mm))
    return True


def _short_length(block: Block) -> tuple[Printed, float] | None:
    """Of a column that the report calls short in all four senses. One that is short along one side is asked about."""
    lengths = [found for axis in "xy" if (found := first_match(block, rf"Ln{axis}= *([0-9]+\.[0-9]+)"))]
    if not lengths or block[0].cells[1:] != ["Kisa kolon"] * 4:
        return None
    line, shortest = min(lengths, key=lambda found: float(found[1][1]))
    return line, float(shortest[1]) * 1000


def _groups(text: str) -> list[_Group]:
    found = [_GROUP.fullmatch(part.strip()) for part in text.split("+")]
    groups = [_Group(int(each[1] or 1), int(each[2]), int(each[3]), bool(each[4])) for each in found if each]
    return groups if len(groups) == len(found) else []


def _bars_by_face(groups: list[_Group], sides: tuple[float, float], inset_mm: float) -> dict[str, object]:
    """The first group lies on the short faces, with the corners. Where it cannot, the layout is not known."""
    ends, *others = groups
    if any(group.faces != 2 for group in groups) or ends.is_between or not all(group.is_between for group in others):
        return {}
    on_short, on_long = ends.count, 2 + sum(group.count for group in others)
    gap = max(_CLEAR_GAP_MM, _CLEAR_GAP_BARS * ends.diameter)
    fits = on_short * ends.diameter + (on_short - 1) * gap <= min(sides) * 1000 - 2 * inset_mm
    if on_short < 2 or not fits or (math.isclose(*sides) and on_short != on_long):
        return {}
    return {"bars_x": on_short, "bars_y": on_long} if sides[0] < sides[1] else {"bars_x": on_long, "bars_y": on_short}
