"""Materials, and the bars of the sections that the designer has fixed."""

import math
import re
from collections import Counter

from auditor.importers.common.members import Cells
from auditor.importers.etabs.source import Record, Source

# MPa in 10 kgf/cm2. Turkish practice calls 250 kgf/cm2 C25, and 4200 kgf/cm2 S420.
_METRIC = 0.980665
_STEELS: dict[float, str] = {220: "S220", 420: "S420", 500: "S500"}
_FIRST_WITH_CLEAR_COVER = 13


def is_concrete(material: Record) -> bool:
    return "CONCRETE" in (material.word("TYPE"), material.word("DESIGNTYPE"))


def unit_weight(source: Source, material: Record) -> float:
    return source.per(material.number("WEIGHTPERVOLUME", material.number("W", 0)), 3)


def concrete_cells(source: Source, material: Record) -> Cells:
    strength = _strength(source, material, "FC")
    return (("concrete", f"C{strength:g}" if strength else None),)


def steel_cells(source: Source, section: Record, material: Record) -> Cells:
    """Empty for a strength that is no class of TS 708. Version 9 keeps it with the concrete."""
    design = source.find("CONCRETESECTION", section.name)
    bars = (design and source.find("MATERIAL", design.text("LONGBARMATERIAL"))) or material
    return (("steel", _STEELS.get(_strength(source, bars, "FY"))),)


def _strength(source: Source, material: Record, key: str) -> float:
    mpa = source.per(material.number(key, 0), 2) / 1000
    is_metric = abs(mpa / _METRIC - round(mpa / _METRIC)) < 0.002 and abs(mpa - round(mpa)) > 0.002
    return round(mpa / _METRIC if is_metric else mpa, 1)


def column_bars(source: Source, section: Record, is_round: bool) -> Cells:
    """Only of a section that is to be checked: one that is to be designed holds the program's placeholders."""
    design = source.find("CONCRETESECTION", section.name)
    if not design or design.word("DESIGNCHECK") != "CHECK" or design.word("TYPE") != "COLUMN":
        return ()
    pattern = re.fullmatch(r"C-([0-9]{1,3})" if is_round else r"R-([0-9]{1,2})-([0-9]{1,2})", design.word("PATTERN"))
    usual = _diameter(source, design, "LONGBARAREA", "REBAR")
    if not pattern or not usual:
        return ()
    faces = [int(count) for count in pattern.groups()]
    groups = Counter({usual: faces[0]})
    if not is_round:
        groups = Counter({_diameter(source, design, "CORNERBARAREA", "CORNERREBAR") or usual: 4})
        groups[usual] += 2 * sum(faces) - 8
    cells: dict[str, object] = {"bars": "+".join(f"{count}Ø{size}" for size, count in groups.items() if count)}
    # Which face the file counts first is not known.
    if not is_round and faces[0] == faces[1]:
        cells |= {"bars_x": faces[0], "bars_y": faces[0]}
    major = source.version.partition(".")[0]
    if "COVER" in design.values and major.isdecimal() and int(major) >= _FIRST_WITH_CLEAR_COVER:
        cells["cover_mm"] = round(source.length(design.number("COVER")) * 1000, 1)
    return tuple(cells.items())


def _diameter(source: Source, design: Record, area_key: str, name_key: str) -> int:
    """In whole millimetres, and never more than the area allows. 0 if the section does not say."""
    named = source.find("REBARDEFINITION", design.text(name_key))
    area = named.number("AREA", 0) if named else design.number(area_key, 0)
    return math.floor(math.sqrt(4 * max(area, 0) / math.pi) * source.metres * 1000 + 0.1)
