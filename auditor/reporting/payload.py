"""What the page shows only when asked: every finding, the members' figures and the tables of the calculation sheet."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pandas as pd

from auditor.building.capacity.verticals import CURVES
from auditor.engine.result import Result
from auditor.engine.sheet import SheetTable
from auditor.reporting import markup, wording
from auditor.reporting.figures.members import Member
from auditor.reporting.figures.sections import Sections
from auditor.reporting.plain import printable
from auditor.reporting.trace import TracedClause
from auditor.text import Language


def packed(
    result: Result, language: Language, members: list[Member], traced: list[TracedClause], tables: Sequence[SheetTable]
) -> str:
    """Deflated JSON in base 64. Only the values of keys that end in `html` are markup; the page escapes all others."""
    data = {"findings": _findings(result, language), "sheet": [_sheet(table) for table in tables]}
    data |= _checks(result, language, traced) | _members(result, language, members)
    spelled = json.dumps(data, ensure_ascii=False, separators=(",", ":"), check_circular=False)
    return base64.b64encode(zlib.compress(spelled.encode("utf-8", "backslashreplace"), 1)).decode()


def _findings(result: Result, language: Language) -> dict[str, Any]:
    """By column: its distinct values, and which each finding has."""
    findings, working = result.findings, result.working(language)

    def column(cells: pd.Series[Any], spell: Callable[[Any], object] = printable) -> list[list[Any]]:
        positions, distinct = pd.factorize(cells.to_numpy())
        return [["", *map(spell, distinct.tolist())], (positions + 1).tolist()]

    columns = {name: column(findings[name]) for name in ("status", "element", "storey", "direction")}
    columns |= {name: column(working[name], str) for name in ("value", "relation", "limit", "case")}
    columns |= {name: column(working[name]) for name in ("location", "reason")}
    ratios = findings["utilisation"].where(findings["utilisation"] > 1, findings["utilisation"].round(2))
    columns["ratio"] = column(ratios, lambda ratio: wording.ratio(ratio, language))
    return columns | {"numbers_html": column(working["substituted"], markup.symbols)}


def _checks(result: Result, language: Language, traced: list[TracedClause]) -> dict[str, Any]:
    formulas, of_finding = result.working(language)["typeset"].tolist(), np.zeros(len(result.findings), dtype=int)
    inputs: dict[str, int] = {}
    checks: list[dict[str, object]] = []
    for clause in traced:
        for each in clause.checks:
            of_finding[each.findings] = len(checks)
            checks.append(
                {
                    "rule": clause.rule.id,
                    "cited": clause.rule.cited,
                    "name": each.check.name if each.check else "",
                    "title_html": markup.symbols((each.check or clause.rule).title[language]),
                    "formula_html": markup.symbols(formulas[each.findings[0]]),
                    "inputs": inputs.setdefault(" ".join(each.inputs), len(inputs)),
                    "defines": clause.status == "definition",
                }
            )
    return {"checks": checks, "inputs": list(inputs), "check_of": of_finding.tolist()}


def _members(result: Result, language: Language, members: list[Member]) -> dict[str, Any]:
    sections, plotted = Sections(result, language), result.plotted()
    curves, curves_of = result.computed(CURVES)
    listed = []
    for member in members:
        drawn = member.drawn
        figure, facts = sections.of(drawn)
        entry = {"name": printable(drawn.name), "kind": drawn.kind, "storey": printable(member.storey)}
        more: dict[str, object] = {"status": member.status, "figure": figure, "facts": facts}
        # As steps, which pack far smaller.
        more["findings"] = [at - before for before, at in zip([0, *member.findings], member.findings, strict=False)]
        if drawn.vertical:
            plots = (plotted.get((drawn.name, member.storey, direction)) for direction in "xy")
            more |= {"curves": curves_of.get(drawn.vertical.index), "plots": [plot and vars(plot) for plot in plots]}
        listed.append(entry | more)
    return {
        "members": listed,
        "figures_html": list(sections.figures),
        "facts": list(sections.facts),
        "curves": np.nan_to_num(np.array(curves)).round().astype(int).tolist(),
    }


def _sheet(table: SheetTable) -> dict[str, Any]:
    return {
        "headings_html": [markup.symbols(heading.quantity.symbol) for heading in table.headings],
        "units": [heading.unit for heading in table.headings],
        "cases": [heading.case for heading in table.headings],
        "places": table.places,
        "cells": table.cells,
    }
