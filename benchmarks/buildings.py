"""Buildings for the benchmarks, as CSV files. No two bays, members or seeds are alike, so no cache is measured."""

from __future__ import annotations

import csv
from collections import defaultdict
from itertools import accumulate, pairwise, product
from pathlib import Path
from random import Random

Row = dict[str, object]

_BUILDING: Row = {"method": "simplified", "system": "wall_frame", "ductility": "high", "construction": "cast_in_place"}
_BUILDING |= {"use_class": 3, "occupancy": "residential", "concrete": "C30", "steel": "B420C", "cover_mm": 30}
_BUILDING |= {"foundation": "raft", "basement_wall_sides": 0, "infill_joints": "flexible", "snow_kpa": 0.75}
_BUILDING |= {"anchorage_dia": 50, "lap_dia": 60, "hook_dia": 25, "spacing_unit": "mm", "coupled_walls": "no"}


def write(folder: Path, seed: int, bays: tuple[int, int] = (4, 3), storeys: int = 5) -> int:
    """A frame with walls on its perimeter. Returns the number of its members."""
    random = Random(seed)
    xs, ys = (
        [round(at, 2) for at in accumulate((random.uniform(4, 6) for _ in range(count)), initial=0)] for count in bays
    )
    tables: dict[str, list[Row]] = defaultdict(list)
    sds = round(random.uniform(0.3, 0.9), 3)
    fields = _BUILDING | {"name": f"Building {seed}", "sds": sds, "sd1": round(sds / 3, 3)}
    tables["building"] = [{"field": name, "value": value} for name, value in fields.items()]
    tables["axes"] = [{"axis": f"X{i}", "x_m": x} for i, x in enumerate(xs)]
    tables["axes"] += [{"axis": f"Y{j}", "y_m": y} for j, y in enumerate(ys)]
    edges = [((i, j), (i + 1, j)) for i, j in product(range(bays[0]), range(bays[1] + 1))]
    edges += [((i, j), (i, j + 1)) for i, j in product(range(bays[0] + 1), range(bays[1]))]
    walled = {(a, b) for a, b in edges if any(a[k] == b[k] in (0, bays[k]) and a[1 - k] % 4 == 1 for k in (0, 1))}
    in_walls = {node for edge in walled for node in edge}
    for level in range(storeys):
        storey = {"storey": str(level)}
        loads = {"g_kpa": round(random.uniform(9, 11), 2), "q_kpa": 2}
        tables["storeys"].append({**storey, "level": level, "height_m": round(random.uniform(2.9, 3.2), 2), **loads})
        for i, j in product(range(len(xs)), range(len(ys))):
            if (i, j) not in in_walls:
                tables["columns"].append(
                    {"column": f"S{i}-{j}", **storey, "x_m": xs[i], "y_m": ys[j], **_column(random)}
                )
        for number, (a, b) in enumerate(edges):
            ends = {"x1_m": xs[a[0]], "y1_m": ys[a[1]], "x2_m": xs[b[0]], "y2_m": ys[b[1]]}
            if (a, b) in walled:
                tables["walls"].append({"wall": f"P{number}", **storey, **ends, **_wall(random)})
            else:
                tables["beams"].append({"beam": f"K{number}", **storey, **ends, **_beam(random)})
        for number, ((x1, x2), (y1, y2)) in enumerate(product(pairwise(xs), pairwise(ys))):
            corners = {"x1_m": x1, "y1_m": y1, "x2_m": x2, "y2_m": y2}
            tables["slabs"].append({"slab": f"D{number}", **storey, **corners, **_slab(random)})
    folder.mkdir(parents=True)
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(key for row in (rows[0], rows[-1]) for key in row)))
            writer.writeheader()
            writer.writerows(rows)
    return sum(len(tables[name]) for name in ("columns", "walls", "beams", "slabs"))


def _bars(random: Random, least: int, most: int) -> str:
    return f"{random.randint(least, most)}Ø{random.choice((14, 16, 18))}"


def _column(random: Random) -> Row:
    along_x, along_y = random.randint(4, 5), random.randint(4, 5)
    row: Row = {"bx_mm": random.randrange(480, 600), "by_mm": random.randrange(480, 600)}
    row |= {"bars": f"{2 * (along_x + along_y) - 4}Ø{random.choice((20, 22))}", "bars_x": along_x, "bars_y": along_y}
    return row | {"ties": f"Ø10/{random.randrange(70, 100)}/150", "legs_x": 4, "legs_y": 4, "confined_mm": 900}


def _wall(random: Random) -> Row:
    row: Row = {
        "thickness_mm": random.randrange(280, 340),
        "kind": "structural",
        "boundary_mm": random.randrange(1200, 1400),
    }
    row |= {"boundary_bars": f"{2 * random.randint(8, 10)}Ø20", "boundary_ties": f"Ø10/{random.randrange(70, 90)}"}
    row |= {"boundary_legs_across": 8, "boundary_legs_along": 3, "web_ties_per_m2": 10}
    return row | {name: f"Ø12/{random.randrange(140, 200)}" for name in ("web_vertical", "web_horizontal")}


def _beam(random: Random) -> Row:
    row: Row = {"b_mm": random.randrange(300, 350), "h_mm": random.randrange(500, 600)}
    row |= {f"top_{end}": _bars(random, 4, 5) for end in "12"}
    row |= {name: _bars(random, 3, 4) for name in ("top_mid", "bottom_1", "bottom_mid", "bottom_2")}
    row |= {"stirrups": f"Ø10/{random.randrange(80, 105)}/{random.randrange(150, 200)}", "legs": 2, "confined_mm": 1200}
    return row | {"wall_load_kn_m": round(random.uniform(0, 6), 2)}


def _slab(random: Random) -> Row:
    row: Row = {"kind": "solid", "thickness_mm": random.randrange(150, 180), "g_kpa": round(random.uniform(5, 6), 2)}
    return row | {name: f"Ø10/{random.randrange(140, 190)}" for name in ("bars_x", "bars_y")}
