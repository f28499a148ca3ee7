"""The levels, points and grid lines of a model."""

import cmath
import math
from collections.abc import Iterator

from auditor.importers.common.axes import GridLine
from auditor.importers.common.pieces import Level
from auditor.importers.etabs.source import Record, Source
from auditor.submission import limits
from auditor.text import Text

Point = tuple[complex, float]
"""Its place in plan, and z."""

_NO_STOREYS = Text(
    "Modelde kat yok: STORY satırları, sonuncusu ELEV ile, bekleniyor.",
    "The model has no storey: expected STORY lines, the last with ELEV.",
)
_BELOW_BASE = Text("Eleman modelin tabanından aşağı iniyor.", "The member goes down below the base of the model.")


class Space:
    def __init__(self, source: Source) -> None:
        self.source = source
        records = source.listed["STORY"][::-1]
        if len(records) < 2:
            raise source.head.error(_NO_STOREYS)
        limits.check_count(len(records) - 1, limits.STOREYS, limits.OF_STOREYS, records[0].place)
        self.levels = [Level(records[0].name, records[0], source.length(records[0].number("ELEV")))]
        for record in records[1:]:
            self.levels.append(Level(record.name, record, self.levels[-1].z + source.length(record.positive("HEIGHT"))))
        self._index = {level.line: index for index, level in enumerate(self.levels)}

    def point(self, name: str, assignment: Record, storeys_down: float = 0) -> Point:
        index = self._index[self.source.get("STORY", assignment.at(1), assignment)] - round(storeys_down)
        if not 0 <= index < len(self.levels):
            raise assignment.error(_BELOW_BASE, assignment.name)
        record, length = self.source.get("POINT", name, assignment), self.source.length
        below = length(record.number_at(3, "DZ")) if len(record.names) > 3 else 0.0
        return complex(length(record.number_at(1, "X")), length(record.number_at(2, "Y"))), self.levels[index].z - below


def grid_lines(source: Source) -> Iterator[GridLine]:
    for record in (*source.listed["GRID"], *source.listed["GENGRID"]):
        system = source.find("GRIDSYSTEM", record.name) or source.find("COORDSYSTEM", record.name) or record
        if "COORD" not in record.values:
            ends = [complex(record.number(f"X{end}"), record.number(f"Y{end}")) * source.metres for end in "12"]
        elif system.word("TYPE") != "CYLINDRICAL" and record.word("DIR") in ("X", "Y"):
            at = source.length(record.number("COORD"))
            ends = [complex(at, 0), complex(at, 1)] if record.word("DIR") == "X" else [complex(0, at), complex(1, at)]
        else:
            continue
        origin = complex(system.number("UX", 0), system.number("UY", 0)) * source.metres
        turn = cmath.rect(1, math.radians(system.number("RZ", 0)))
        yield GridLine(record.text("LABEL"), record, origin + turn * ends[0], origin + turn * ends[1])
