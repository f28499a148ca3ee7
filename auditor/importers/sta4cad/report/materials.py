"""Concrete, steel and cover, which the report gives by kind of member."""

import re
from dataclasses import dataclass

from auditor.importers.common.draft import Row
from auditor.importers.sta4cad.building import STEEL_BY_YIELD
from auditor.importers.sta4cad.report.members import Members, first_match
from auditor.importers.sta4cad.report.printed import Printed, Report, number_in
from auditor.submission.common_columns import STEEL_YIELD_MPA
from auditor.text import Text

_FRAME, _SLAB = "Kiriş\\Kolon", "Plak/Nervür"
_TIE_COVER = re.compile(r"Etriye paspayı.*= *([0-9.,]+) */")

_UNKNOWN_MATERIAL = Text(
    "Raporda birden çok malzeme var; malzemesi okunamayan {count} elemanda en zayıfı alındı.",
    "The report has several materials; {count} member(s) whose own could not be read have the weakest.",
)


@dataclass(frozen=True)
class Material:
    line: Printed
    concrete_mpa: float
    steel_yield: float
    """In kg/cm², the lesser of the bars' and the ties'."""


def materials_of(report: Report, kind: str = _FRAME) -> dict[str, Material]:
    """By the program's name for each, such as E1."""
    found = {}
    for row in report.table("BETON ve ÇELİK MALZEME BİLGİLERİ"):
        concrete, bars, ties = map(row.value, (4, 5, 6))
        if row.cell(0).startswith(kind) and concrete and bars and ties:
            found[row.cell(0).removeprefix(kind).strip()] = Material(row, concrete / 10, min(bars, ties))
    return found


def add_materials(members: Members) -> None:
    draft, report = members.draft, members.report
    frame, grades = materials_of(report), _steel_grades(report)

    def cells(name: str, material: Material) -> dict[str, object]:
        steel = STEEL_BY_YIELD.get(material.steel_yield)
        if (grade := grades.get(name)) and STEEL_YIELD_MPA[grade] * 10 == material.steel_yield:
            steel = grade
        return {"concrete": f"C{material.concrete_mpa:g}", "steel": steel}

    def weakest(materials: dict[str, Material]) -> str:
        return min(materials, key=lambda name: (materials[name].concrete_mpa, materials[name].steel_yield))

    if frame:
        usual = weakest(frame)
        common = cells(usual, frame[usual])
        draft.declare(frame[usual].line, **common)

        def give(rows: list[Row], name: str, material: Material) -> None:
            if (own := cells(name, material)) != common:
                for row in rows:
                    row.fill(material.line, **own)

        if len(frame) > 1:
            named = [(rows, name) for rows, name in _member_materials(members) if name in frame]
            for rows, name in named:
                give(rows, name, frame[name])
            listed = sum(len(draft.rows[table]) for table in ("columns", "walls", "beams"))
            if unread := listed - sum(len(rows) for rows, _ in named):
                draft.notes.append(_UNKNOWN_MATERIAL.format(count=unread))
        if slabs := materials_of(report, _SLAB):
            give(draft.rows["slabs"], weakest(slabs), slabs[weakest(slabs)])
    _add_covers(members)


def _member_materials(members: Members) -> list[tuple[list[Row], str]]:
    named = [(members.rows_of(span), row.cell(-1)) for row, span in members.listed_spans if span]
    for upright, block in members.of_uprights("KOLON STATİK"):
        if found := first_match(block, r"Material: *(E[0-9]+)"):
            named.append((members.rows_of(upright), found[1][1]))
    return named


def _steel_grades(report: Report) -> dict[str, str]:
    """Only the confinement check names the grade."""
    grades = {}
    for row in report.table("KOLON SARILMA"):
        if (found := re.match(r"Malz\. ?(E[0-9]+) \S+ (\w+)", row.cell(1))) and found[2] in STEEL_YIELD_MPA:
            grades[found[1]] = found[2]
    return grades


def _add_covers(members: Members) -> None:
    draft, report = members.draft, members.report
    if cover := _tie_cover(report, "KOLON-PERDE BETONARME OPSIYONLARI"):
        draft.declare(cover[0], cover_mm=cover[1])
    if cover := _tie_cover(report, "KIRIS BETONARME OPSIYONLARI"):
        for row in draft.rows["beams"]:
            row.fill(cover[0], cover_mm=cover[1])


def _tie_cover(report: Report, heading: str) -> tuple[Printed, float] | None:
    for line in report.after(heading):
        if "OPSIYONLARI" in line.text:
            break
        if (found := _TIE_COVER.match(line.text)) and (centimetres := number_in(found[1])):
            return line, centimetres * 10
    return None
