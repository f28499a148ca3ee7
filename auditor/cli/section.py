"""`auditor section`."""

from __future__ import annotations

import json
import math
from argparse import Namespace
from dataclasses import dataclass
from typing import Any

from auditor.cli import console
from auditor.cli.arguments import Parser
from auditor.cli.status import DONE
from auditor.submission.beam_tables import BEAMS
from auditor.submission.common_columns import STEEL_YIELD_MPA
from auditor.submission.contract import COLUMNS
from auditor.submission.declaration import Column
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Language, Text, number

HELP = Text("dikdörtgen bir kesitin taşıma gücü momentini hesapla", "find the moment capacity of a rectangular section")

_AREA = Column("area_mm", "number", "mm²", 1, 1e6)
_AXIAL = Column("axial", "number", "kN")
_MM = Text("MM", "MM")

_OUT_OF_RANGE = Text("{low} ile {high} {unit} arasında bir değer bekleniyor", "expected from {low} to {high} {unit}")
_NO_SUCH_STEEL = Text("şunlardan biri bekleniyor: {classes}", "expected one of {classes}")
_NOT_A_LAYER = Text(
    "942@560 gibi ALAN@DERİNLİK bekleniyor (mm² ve mm)", "expected AREA@DEPTH like 942@560 (mm² and mm)"
)
_TOO_MUCH_STEEL = Text("donatı alanı kesitin alanından küçük olmalı", "the bars' area must be less than the section's")

_SECTION = Text(
    "Kesit: b = {b} mm, h = {h} mm, f_ck = {fck} MPa, f_yk = {fyk} MPa, N_d = {axial} kN (basınç pozitif)",
    "Section: b = {b} mm, h = {h} mm, f_ck = {fck} MPa, f_yk = {fyk} MPa, N_d = {axial} kN (compression positive)",
)
_LAWS = Text(
    "Gerilme bloğu ({code}): {ratio}·c derinlikte {stress} MPa; ε_cu = {strain}; f_yd = {fyd} MPa",
    "Stress block ({code}): {stress} MPa over {ratio}·c; ε_cu = {strain}; f_yd = {fyd} MPa",
)
_LAYER = Text(
    "  {depth_mm} mm derinlikte {area_mm2} mm²: σ_s = {stress_mpa} MPa",
    "  {area_mm2} mm² at {depth_mm} mm: σ_s = {stress_mpa} MPa",
)
_DEPTH = Text("Tarafsız eksen derinliği: c = {c} mm", "Depth of the neutral axis: c = {c} mm")
_MOMENT = Text(
    "Taşıma gücü momenti (kesitin ortasına göre): M_r = {moment} kNm",
    "Moment capacity (about mid-depth): M_r = {moment} kNm",
)
_CRUSHED = Text(
    "Kesit bu eksenel kuvveti taşıyamaz: basınç dayanımı {limit} kN.",
    "The section cannot carry this axial force: its strength in compression is {limit} kN.",
)
_PULLED = Text(
    "Kesit bu eksenel kuvveti taşıyamaz: çekme dayanımı {limit} kN.",
    "The section cannot carry this axial force: its strength in tension is {limit} kN.",
)
_NO_MOMENT = Text(
    "Bu eksenel kuvvet altında kesit bu yönde moment taşıyamaz.",
    "Under this axial force the section carries no moment of this sign.",
)


@dataclass(frozen=True)
class _Rectangle:
    b: float
    h: float
    fck: float
    fyk: float
    axial: float
    areas: list[float]
    depths: list[float]


def declare(parser: Parser) -> None:
    parser.option("--b", Text("genişlik", "width"), _MM, required=True)
    parser.option("--h", Text("eğilme doğrultusundaki yükseklik", "depth, in the plane of bending"), _MM, required=True)
    for name, about in (
        ("--concrete", Text("beton sınıfı, örneğin C30", "concrete class, such as C30")),
        ("--steel", Text("donatı sınıfı, örneğin B420C", "steel class, such as B420C")),
    ):
        parser.option(name, about, Text("SINIF", "CLASS"), required=True)
    about = Text(
        "bir donatı sırası: alanı (mm²) ve basınç yüzüne uzaklığı (mm), örneğin 942@560; yinelenebilir",
        "a layer of bars: mm² at mm from the compressed face, such as 942@560; may be repeated",
    )
    parser.option("--layer", about, Text("ALAN@DERİNLİK", "AREA@DEPTH"), action="append", required=True)
    about = Text("eksenel kuvvet, basınç pozitif; verilmezse 0", "axial force, compression positive; by default 0")
    parser.option("--axial", about, Text("KN", "KN"), default="0")
    parser.option("--json", Text("JSON olarak", "as JSON"), action="store_true")


def run(options: Namespace, language: Language) -> int:
    section = _Reader().rectangle(options)
    result = _solve(section)
    if options.json:
        note = _note(section, result)
        console.send(f"{json.dumps(result | {'note': note and note[language]}, ensure_ascii=False)}\n".encode())
    else:
        console.say(line[language] for line in _lines(section, result))
    return DONE


class _Reader:
    """Reads each value as a table's cell is read, and reports all the problems at once."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []

    def rectangle(self, options: Namespace) -> _Rectangle:
        from auditor.mechanics.materials import STRONGEST_CONCRETE

        b, h = self._number("--b", options.b, BEAMS["b_mm"]), self._number("--h", options.h, COLUMNS["by_mm"])
        concrete = Column("concrete", "concrete", "MPa", COLUMNS["concrete"].low, STRONGEST_CONCRETE)
        fck, fyk = self._number("--concrete", options.concrete, concrete), self._steel(options.steel)
        areas, depths = map(list, zip(*(self._layer(typed, h) for typed in options.layer), strict=True))
        if sum(areas) >= b * h:
            self._refuse("--layer", _TOO_MUCH_STEEL, None)
        axial = self._number("--axial", options.axial, _AXIAL)
        if self.problems:
            raise InputError(self.problems)
        return _Rectangle(b, h, fck, fyk, axial, areas, depths)

    def _refuse(self, option: str, reason: Text, typed: str | None) -> float:
        self.problems.append(Problem(Place(option), reason, typed))
        return math.nan

    def _number(self, option: str, typed: str, column: Column) -> float:
        value = _parsed(typed, column)
        if not isinstance(value, float):
            return self._refuse(option, value.reason, typed)
        if not column.takes(value):
            reason = _OUT_OF_RANGE.format(low=float(column.low), high=float(column.high), unit=column.unit)
            return self._refuse(option, reason, typed)
        return value

    def _steel(self, typed: str) -> float:
        if (name := _parsed(typed, COLUMNS["steel"])) in STEEL_YIELD_MPA:
            return float(STEEL_YIELD_MPA[name])
        return self._refuse("--steel", _NO_SUCH_STEEL.format(classes=", ".join(STEEL_YIELD_MPA)), typed)

    def _layer(self, typed: str, height: float) -> tuple[float, float]:
        area, at, depth = typed.partition("@")
        if not (area and at and depth):
            return self._refuse("--layer", _NOT_A_LAYER, typed), math.nan
        # No bar's centre is nearer to a face than this, so a depth typed in metres is refused.
        edge = COLUMNS["cover_mm"].low
        within = Column(
            "depth_mm", "number", "mm", edge, COLUMNS["by_mm"].high if math.isnan(height) else height - edge
        )
        return self._number("--layer", area, _AREA), self._number("--layer", depth, within)


def _parsed(typed: str, column: Column) -> Any:
    from auditor.submission.decimals import if_ambiguous
    from auditor.submission.notation import parse

    text = typed.strip()
    return (if_ambiguous(text, column, 1, ".") if column.kind == "number" else None) or parse(text, column)


def _solve(section: _Rectangle) -> dict[str, Any]:
    from auditor.mechanics.materials import design_materials
    from auditor.mechanics.sections import rectangles
    from auditor.mechanics.strength import axial_limits, bar_stresses, strength

    laws = design_materials(section.fck, section.fyk)
    sections = rectangles(section.b, section.h, section.areas, section.depths, laws)
    moment, depth = strength(sections, section.axial * 1e3)
    tension, squash = axial_limits(sections)
    layers = zip(section.areas, section.depths, bar_stresses(sections, depth)[0], strict=True)

    def shown(value: Any) -> float | None:
        return None if math.isnan(value.item()) else float(f"{value.item():.8g}")

    return {
        "mr_knm": shown(moment / 1e6),
        "c_mm": shown(depth),
        "compression_limit_kn": shown(squash / 1e3),
        "tension_limit_kn": shown(-tension / 1e3),
        "block_stress_mpa": shown(laws.block_stress),
        "block_ratio": shown(laws.block_ratio),
        "ultimate_strain": shown(laws.ultimate_strain),
        "fyd_mpa": shown(laws.yield_stress),
        "layers": [{"area_mm2": area, "depth_mm": at, "stress_mpa": shown(stress)} for area, at, stress in layers],
    }


def _figures(**values: float) -> dict[str, Text]:
    return {name: Text(number(value, "tr"), number(value, "en")) for name, value in values.items()}


def _note(section: _Rectangle, result: dict[str, Any]) -> Text | None:
    if result["c_mm"] is not None:
        return None if result["mr_knm"] else _NO_MOMENT
    if section.axial > 0:
        return _CRUSHED.format(limit=result["compression_limit_kn"])
    return _PULLED.format(limit=result["tension_limit_kn"])


def _lines(section: _Rectangle, result: dict[str, Any]) -> list[Text]:
    laws = _figures(
        ratio=result["block_ratio"],
        stress=result["block_stress_mpa"],
        strain=result["ultimate_strain"],
        fyd=result["fyd_mpa"],
    )
    lines = [
        _SECTION.format(**vars(section)),
        _LAWS.format(code="EN 1992-1-1" if section.fck > 50 else "TS 500", **laws),
    ]
    if result["c_mm"] is not None:
        lines.append(_DEPTH.format(**_figures(c=result["c_mm"])))
        lines += [_LAYER.format(**layer | _figures(stress_mpa=layer["stress_mpa"])) for layer in result["layers"]]
    if note := _note(section, result):
        lines.append(note)
    return [*lines, _MOMENT.format(**_figures(moment=result["mr_knm"]))]
