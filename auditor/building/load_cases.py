"""The designer's forces, arranged by member and load case, and the part that each load has in one of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from auditor.engine.bounds import Array
from auditor.submission.forces import EARTHQUAKES, READY_SEISMIC, load_of
from auditor.submission.model import Columns


@dataclass(frozen=True)
class LoadCases:
    values: Array
    """By member, case and component; not a number where a cell or a row is absent."""
    present: Array
    """By member and case."""
    loads: Array
    """For each case its load, or the kind of a ready combination."""
    senses: Array
    """For an earthquake case, +1 or -1 for the way that it pushes; 0 where its signs mean nothing."""

    def rows(self, index: Sequence[int] | Array) -> LoadCases:
        """The index -1 finds the last row, which is always empty."""
        return replace(self, values=self.values[index], present=self.present[index])

    def of(self, *loads: str) -> Array:
        return np.flatnonzero([load in loads for load in self.loads])

    def has(self, *loads: str) -> Array:
        return np.asarray(self.present[:, self.of(*loads)].any(axis=1))

    def can_be_combined(self) -> Array:
        """G and Q alone do not count beside ready seismic combinations, which they could not rebuild."""
        return np.asarray(self.has(*EARTHQUAKES) | (self.has("G", "Q") & ~self.has(*READY_SEISMIC)))

    def are_due(self) -> Array:
        """A member with one ready combination of a kind needs all of that kind: the one left out may govern."""
        is_due = np.zeros(self.present.shape, dtype=bool)
        for kind in (*READY_SEISMIC, "gravity"):
            is_due[:, self.of(kind)] = self.has(kind)[:, None]
        return is_due

    def are_sizes(self) -> Array:
        """For each case, whether it is an earthquake whose signs mean nothing."""
        return np.asarray(np.isin(self.loads, EARTHQUAKES) & (self.senses == 0))


def read_cases(table: Columns, key: str, components: Sequence[str]) -> tuple[dict[tuple[str, int], int], LoadCases]:
    """The forces, and the row that each name and level has in them."""
    rows: dict[tuple[str, int], int] = {}
    cases: dict[tuple[str, str | None], int] = {}
    row = [rows.setdefault(place, len(rows)) for place in zip(table[key], table["level"], strict=True)]
    named = zip(table["case"], table["combination"], strict=True)
    case = [cases.setdefault((name.upper(), kind), len(cases)) for name, kind in named]
    values = np.full((len(rows) + 1, len(cases), len(components)), np.nan)
    present = np.zeros(values.shape[:2], dtype=bool)
    values[row, case], present[row, case] = np.column_stack([table[name] for name in components]), True
    loads = np.array([kind or load_of(name) for name, kind in cases], dtype=object)
    return rows, LoadCases(values, present, loads, np.zeros(len(cases)))


@dataclass(frozen=True)
class Parts:
    """Of some components of the forces. The first axis is the member, the last the component."""

    has_cases: Array
    has_ready: Array
    dead: Array
    live_high: Array
    live_low: Array
    snow: Array
    soil: Array
    vertical: Array
    quake: Array
    """By direction and sense: the greatest value over the eccentricities, with its sign."""
    ready_high: Array
    ready_low: Array
    wind: Array
    """Its greatest size, as of `thermal`."""
    thermal: Array
    has_gravity: Array
    gravity_high: Array
    """Of the ready combinations without earthquake."""
    gravity_low: Array


def parts_of(cases: LoadCases) -> Parts:
    """A case that the table has for some members only leaves the others unknown."""
    values = cases.values
    nothing = np.full((len(values), values.shape[2]), np.nan)

    def greatest(chosen: Array, given: Array = values) -> Array:
        return np.asarray(given[:, chosen].max(axis=1) if len(chosen) else nothing)

    def optional(load: str, given: Array = values) -> Array:
        return greatest(cases.of(load), given) if len(cases.of(load)) else np.zeros(nothing.shape)

    senses = cases.senses[:, None]
    towards = [np.where(senses == 0, np.abs(values), sense * senses * values) for sense in (1, -1)]
    directions = [cases.of(f"E{axis}", f"RS{axis}") for axis in "XY"]
    quake = np.stack([np.stack([greatest(chosen, signed) for signed in towards], 1) for chosen in directions], 1)
    is_due = cases.are_due()[..., None]

    def ready(sign: int, kinds: tuple[str, ...] = READY_SEISMIC) -> Array:
        found = greatest(cases.of(*kinds), np.where(is_due, sign * values, -np.inf))
        return np.where(cases.has(*kinds)[:, None], sign * found, np.nan)

    return Parts(
        has_cases=cases.can_be_combined(),
        has_ready=cases.has(*READY_SEISMIC),
        dead=greatest(cases.of("G")),
        live_high=greatest(cases.of("Q")),
        live_low=-greatest(cases.of("Q"), -values),
        snow=optional("S"),
        soil=optional("H"),
        # A vertical earthquake is analysed for some members only.
        vertical=optional("EZ", np.where(cases.present[..., None], np.abs(values), 0)),
        quake=quake,
        ready_high=ready(1),
        ready_low=ready(-1),
        wind=optional("W", np.abs(values)),
        thermal=optional("T", np.abs(values)),
        has_gravity=cases.has("gravity"),
        gravity_high=ready(1, ("gravity",)),
        gravity_low=ready(-1, ("gravity",)),
    )
