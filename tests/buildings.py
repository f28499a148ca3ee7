"""Small grid buildings for tests, and edits to them."""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import pairwise, product

import pandas as pd

from auditor.engine.registry import installed
from auditor.engine.result import Result
from auditor.submission.contract import TABLES
from auditor.submission.readers import read_frames
from auditor.submission.validate import validate

BUILDING = {
    **{"name": "Grid", "method": "simplified", "system": "frame", "ductility": "high"},
    **{"construction": "cast_in_place", "use_class": 3, "occupancy": "residential", "sds": 0.4, "sd1": 0.2},
    **{"concrete": "C30", "steel": "B420C", "cover_mm": 30, "foundation": "raft", "basement_wall_sides": 0},
    **{"infill_joints": "flexible", "snow_kpa": 0, "anchorage_dia": 50, "lap_dia": 60, "hook_dia": 25},
    **{"spacing_unit": "mm", "coupled_walls": "no"},
}
STOREY = {"height_m": 3, "g_kpa": 10, "q_kpa": 2}
COLUMN = {
    **{"bx_mm": 500, "by_mm": 500, "bars": "12Ø20", "bars_x": 4, "bars_y": 4},
    **{"ties": "Ø10/100/150", "legs_x": 4, "legs_y": 4, "confined_mm": 750},
}
WALL = {
    **{"thickness_mm": 300, "kind": "structural", "boundary_mm": 1000, "boundary_bars": "14Ø20"},
    **{"boundary_ties": "Ø10/90", "boundary_legs_across": 7, "boundary_legs_along": 2},
    **{"web_vertical": "Ø12/200", "web_horizontal": "Ø12/150", "web_ties_per_m2": 10},
}
BEAM = {
    **{"b_mm": 300, "h_mm": 500, "top_1": "5Ø16", "top_mid": "3Ø16", "top_2": "5Ø16"},
    **{"bottom_1": "3Ø16", "bottom_mid": "3Ø16", "bottom_2": "3Ø16"},
    **{"stirrups": "Ø10/100/200", "legs": 2, "confined_mm": 1000, "wall_load_kn_m": 0},
}
SLAB = {"kind": "solid", "thickness_mm": 150, "g_kpa": 5, "bars_x": "Ø10/180", "bars_y": "Ø10/180"}
_USUAL = {"columns": COLUMN, "walls": WALL, "beams": BEAM, "slabs": SLAB, "storeys": STOREY}


def ends(x1, y1, x2, y2):
    return {"x1_m": x1, "y1_m": y1, "x2_m": x2, "y2_m": y2}


@dataclass(frozen=True)
class Building:
    """A member has a row for each storey. Every edit gives a new building; None empties a cell."""

    fields: dict
    tables: dict

    def declaring(self, **fields):
        return Building(self.fields | fields, self.tables)

    def changing(self, table, names="*", storey="*", **cells):
        """`names` and `storey` are lists with spaces between, or `*`."""
        chosen = self._chosen(table, names, storey)
        return self._with(table, [row | cells if chosen(row) else row for row in self.tables[table]])

    def without(self, table, names="*", storey="*"):
        chosen = self._chosen(table, names, storey)
        return self._with(table, [row for row in self.tables[table] if not chosen(row)])

    def adding(self, table, name, storey="*", **cells):
        """Cells that are not named take the usual values above."""
        row = {TABLES[table].key: name} | _USUAL.get(table, {}) | cells
        rows = [row]
        if TABLES[table].holds_members:
            storeys = [each["storey"] for each in self.tables["storeys"]] if storey == "*" else storey.split()
            rows = [row | {"storey": each} for each in storeys]
        return self._with(table, [*self.tables.get(table, ()), *rows])

    def frames(self):
        building = pd.DataFrame(list(self.fields.items()), columns=["field", "value"], dtype=object)
        return {"building": building} | {name: pd.DataFrame(rows) for name, rows in self.tables.items() if rows}

    def submission(self):
        return _validated(self._same)

    def audit(self, only=()):
        """As `auditor.audit` of its frames. Many cases share a building and a rule, so both steps are remembered."""
        return _audited(self._same, (only,) if isinstance(only, str) else tuple(only))

    @cached_property
    def _same(self):
        return _Same(repr(self), self)

    def _with(self, table, rows):
        return Building(self.fields, self.tables | {table: rows})

    def _chosen(self, table, names, storey):
        key = TABLES[table].key

        def chosen(row):
            return (names == "*" or row[key] in names.split()) and (storey == "*" or row["storey"] in storey.split())

        found = {row[key] for row in self.tables[table] if chosen(row)}
        assert found and (names == "*" or found == set(names.split())), f"{table} lacks {names} in {storey}"
        return chosen


@dataclass(frozen=True)
class _Same:
    spelled: str
    building: Building = field(compare=False)


@lru_cache(maxsize=256)
def _validated(same):
    return validate(read_frames(same.building.frames()))


@lru_cache(maxsize=32)
def _audited(same, only):
    return Result(_validated(same), installed(), only)


def forget_audits():
    _audited.cache_clear()


def grid(xs=(0, 5, 10), ys=(0, 5, 10), storeys="Z 1", walls=""):
    """Axes 1, 2, … stand at `xs` and A, B, … at `ys`; a storey named B is the basement.

    Column `A1` stands where A and 1 cross, beam `A1-A2` joins two crossings, and slab `DA1` has A1 at its lower left.
    Each bay named in `walls` ("A1-A2 B3-C3") holds a wall of that name, in place of its beam and two columns.
    """
    names, walled = storeys.split(), walls.split()
    building = Building(BUILDING | {"system": "wall_frame" if walled else "frame"}, {})
    for level, name in enumerate(names, -("B" in names)):
        building = building.adding("storeys", name, level=level)
    numbers, letters = [str(n + 1) for n in range(len(xs))], [chr(ord("A") + n) for n in range(len(ys))]
    for key, axes, positions in (("x_m", numbers, xs), ("y_m", letters, ys)):
        for axis, position in zip(axes, positions, strict=True):
            building = building.adding("axes", axis, **{key: position})
    at = {letters[j] + numbers[i]: (x, y) for (j, y), (i, x) in product(enumerate(ys), enumerate(xs))}
    for name, (x, y) in at.items():
        if not any(name in wall.split("-") for wall in walled):
            building = building.adding("columns", name, x_m=x, y_m=y)
    bays = [(row + a, row + b) for row in letters for a, b in pairwise(numbers)]
    bays += [(a + line, b + line) for line in numbers for a, b in pairwise(letters)]
    assert set(walled) <= {"-".join(bay) for bay in bays}, f"No such bay: {walls}"
    for start, end in bays:
        name = f"{start}-{end}"
        building = building.adding("walls" if name in walled else "beams", name, **ends(*at[start], *at[end]))
    for (a, b), (left, right) in product(pairwise(letters), pairwise(numbers)):
        building = building.adding("slabs", f"D{a}{left}", **ends(*at[a + left], *at[b + right]))
    return building
