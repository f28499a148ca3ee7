"""What a finding rests on, down to the cells of the submission."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import networkx as nx
import numpy as np

from auditor.engine.bounds import Array
from auditor.engine.derivation import Deriver, Point, Worked
from auditor.engine.expression import Expr
from auditor.engine.nodes import Run
from auditor.engine.quantity import Given, GivenByDirection, Measured, Quantity, Source
from auditor.engine.registry import Registry
from auditor.engine.rule import Check
from auditor.submission.problems import Place


def cells_behind(check: Check, row: int, registry: Registry, run: Run) -> list[Place]:
    """The cells that the check reads at this row. Geometry reads whole columns: those are given without a row."""
    return _cells([part.seen_from(check.domain, run, np.array([row])) for part in check.expressions()], registry, run)


class Branch(NamedTuple):
    depth: int
    worked: Worked
    cells: list[Place]
    """Of a value that is typed, or picked from what is typed."""


def branches(start: Point, deriver: Deriver, registry: Registry) -> Iterator[Branch]:
    """A quantity is shown where it is first met."""
    seen: set[Point | Expr] = set()

    def visit(point: Point, depth: int) -> Iterator[Branch]:
        expression = point.expression
        if point in seen or expression in seen or isinstance(expression, Source):
            return
        seen.add(expression if isinstance(expression, Quantity) else point)
        if isinstance(expression, Quantity):
            worked, rows = deriver.worked(expression, point.row, point.case), np.array([point.row])
            cells = _cells([(expression.definition, rows)], registry, deriver.run) if worked.is_input else []
            yield Branch(depth, worked, [cell for cell in cells if cell.row is not None])
        for part in deriver.followed(point):
            yield from visit(part, depth + isinstance(expression, Quantity))

    return visit(start, 0)


def _cells(waiting: list[tuple[Expr, Array]], registry: Registry, run: Run) -> list[Place]:
    visited: set[tuple[Expr, bytes]] = set()
    places: set[Place] = set()
    while waiting:
        expression, rows = waiting.pop()
        if len(rows) and (expression, rows.tobytes()) not in visited:
            visited.add((expression, rows.tobytes()))
            places.update(_read_by(expression, rows, registry, run))
            waiting.extend(expression.reach(run, rows))
    return sorted(places, key=lambda place: (place.file, place.sheet or "", place.row or 0, place.column or ""))


def _read_by(expression: Expr, rows: Array, registry: Registry, run: Run) -> Iterator[Place]:
    if isinstance(expression, GivenByDirection):
        table, column = expression.table, expression.column
        yield from (run.submission.place(table, index, column) for index in range(len(run.column(table, column))))
        return
    if isinstance(expression, Given):
        columns = [expression.source]
    elif isinstance(expression, Measured):
        columns = [vertex for vertex in nx.ancestors(registry.graph, expression.step) if isinstance(vertex, str)]
    else:
        return
    sources = run[expression.domain].sources
    for table, _, column in (path.partition(".") for path in columns):
        cells = run.submission.tables[table][column]
        if isinstance(expression, Measured) and cells.notna().any():
            yield replace(run.submission.place(table, 0, column), row=None)
        here, there = sources.get(table, (rows[:0], rows[:0]))
        for index in there[np.isin(here, rows)].tolist():
            if isinstance(expression, Given) or cells.notna().iloc[index]:
                yield run.submission.place(table, index, column)
