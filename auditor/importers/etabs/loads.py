"""The gravity loads on each line and area."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from auditor.importers.common.pieces import Load
from auditor.importers.etabs.source import Record, Source
from auditor.importers.etabs.space import Space

_KINDS = {"DEAD": "dead", "SUPERDEAD": "dead", "LIVE": "live", "REDUCIBLELIVE": "live", "REDUCELIVE": "live"}
_KINDS |= {"ROOFLIVE": "live", "SNOW": "snow", "OTHER": "other", "CONSTRUCTION": "other"}
_DOWNWARDS = {"GRAV": 1, "GRAVPROJ": 1, "Z": -1, "ZPROJ": -1}


@dataclass
class Gravity:
    """Kilonewtons: in all on a line, and on each square metre of an area."""

    dead: float = 0.0
    live: float | None = None


class Loads:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.unread: dict[str, None] = {}
        """The names of the patterns with gravity loads that are neither dead nor live."""
        self.has_dead = False
        self.snow = 0.0
        self._records = defaultdict(list)
        for keyword in ("LINELOAD", "AREALOAD", "SHELLUNIFORMLOADSET"):
            for record in source.listed[keyword]:
                self._records[keyword, *record.names].append(record)

    def on_points(self, space: Space) -> Iterator[Load]:
        for record in self.source.listed["POINTLOAD"]:
            total = Gravity()
            if record.word("TYPE") == "FORCE":
                self._add(total, record.text("LC"), -self.source.per(record.number("FZ", 0), 0))
            yield Load(space.point(record.name, record)[1], total.dead, total.live or 0.0)

    def on_line(self, assignment: Record, length: float) -> Gravity:
        total = Gravity()
        for record in self._records["LINELOAD", *assignment.names]:
            sign, kind, per = _DOWNWARDS.get(record.word("DIR"), 0), record.word("TYPE"), self.source.per
            if kind == "UNIFF":
                force = per(record.number("FVAL"), 1) * length
            elif kind == "TRAPF":
                share = record.number("RDEND", 1) - record.number("RDSTART", 0)
                force = per(record.number("FSTART", 0) + record.number("FEND", 0), 1) / 2 * share * length
            else:
                force = per(record.number("FVAL", 0), 0) if kind == "POINTF" else 0.0
            self._add(total, record.text("LC"), sign * force)
        return total

    def on_area(self, assignment: Record) -> Gravity:
        total = Gravity()
        for record in self._records["AREALOAD", *assignment.names]:
            pressures = []
            if record.word("TYPE") == "UNIFLOADSET":
                members = self._records["SHELLUNIFORMLOADSET", record.text("UNIFLOADSET")]
                pressures = [(member.text("LOADPAT"), member.number("VALUE")) for member in members]
            elif record.word("TYPE") == "UNIFF":
                pressures = [(record.text("LC"), _DOWNWARDS.get(record.word("DIR"), 0) * record.number("FVAL"))]
            for pattern, pressure in pressures:
                self._add(total, pattern, self.source.per(pressure, 2))
                if self._kind(pattern) == "snow":
                    self.snow = max(self.snow, self.source.per(pressure, 2))
        return total

    def _kind(self, name: str) -> str | None:
        pattern = self.source.find("LOADPATTERN", name) or self.source.find("LOADCASE", name)
        return _KINDS.get(pattern.word("TYPE").replace(" ", "")) if pattern else "other"

    def _add(self, total: Gravity, pattern: str, amount: float) -> None:
        kind = self._kind(pattern)
        if amount <= 0:
            return
        if kind == "dead":
            total.dead += amount
            self.has_dead = True
        elif kind == "live":
            total.live = (total.live or 0.0) + amount
        elif kind == "other":
            self.unread[pattern] = None
