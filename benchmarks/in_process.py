"""Times audits within one process, which is started for the purpose so that its peak memory is theirs."""

from __future__ import annotations

import gc
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks.whole_command import import_seconds, peak_megabytes


class Measured(NamedTuple):
    findings: int
    seconds: float
    megabytes: float


def of_tables(folder: Path) -> Measured:
    """From validated tables to the table of findings, with the collector off as in the command."""
    from auditor.engine.registry import installed
    from auditor.engine.result import Result
    from auditor.importers import read_submission
    from auditor.submission.validate import validate

    gc.disable()
    submission, registry = validate(read_submission(folder)), installed()
    start = time.perf_counter()
    findings = Result(submission, registry).findings
    return Measured(len(findings), time.perf_counter() - start, peak_megabytes(of_children=False))


def warm_ratio(folders: list[Path]) -> float:
    """From files to findings, in turns with the imports. The first only warms the process; none is audited twice."""
    import auditor

    ratios = []
    for folder in folders:
        imports, start = import_seconds(), time.perf_counter()
        auditor.audit(folder)
        ratios.append((time.perf_counter() - start) / imports)
    return median(ratios[1:])


def ifctester_rate(folder: Path) -> float:
    """Checks a second: the same members as IFC elements, each with its sizes, and a least value for each size."""
    import csv

    import ifcopenshell
    import ifcopenshell.guid
    from ifctester import ids

    sizes = {
        "columns": ("bx_mm", "by_mm"),
        "walls": ("thickness_mm",),
        "beams": ("b_mm", "h_mm"),
        "slabs": ("thickness_mm",),
    }
    model, limits, checks = ifcopenshell.file(schema="IFC4"), ids.Ids(), 0
    model.createIfcProject(ifcopenshell.guid.new())
    for table, names in sizes.items():
        kind = f"Ifc{table[:-1].title()}"
        with (folder / f"{table}.csv").open(encoding="utf-8") as file:
            for row in csv.DictReader(file):
                values = [
                    model.createIfcPropertySingleValue(name, None, model.createIfcReal(float(row[name])))
                    for name in names
                ]
                properties = model.createIfcPropertySet(ifcopenshell.guid.new(), None, "Sizes", None, values)
                element = model.create_entity(kind, ifcopenshell.guid.new())
                model.createIfcRelDefinesByProperties(ifcopenshell.guid.new(), None, None, None, [element], properties)
                checks += len(names)
        specification = ids.Specification(table)
        specification.applicability.append(ids.Entity(kind.upper()))
        least = ids.Restriction({"minInclusive": 150}, "double")
        specification.requirements += [ids.Property("Sizes", name, least) for name in names]
        limits.specifications.append(specification)
    start = time.perf_counter()
    limits.validate(model)
    elapsed = time.perf_counter() - start
    assert all(each.status and each.applicable_entities for each in limits.specifications), "It has checked nothing"
    return checks / elapsed
