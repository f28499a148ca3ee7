"""Says in few words where a set of findings lies."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from auditor.text import natural_order


class Spot(NamedTuple):
    """One place, or several in one. A part is empty where it has no meaning."""

    element: str
    storey: str
    detail: str
    """The end, zone or direction."""


class Places:
    def __init__(self, storeys: Sequence[str]) -> None:
        self._storeys = storeys
        self._written: dict[frozenset[str], str] = {}
        self._merged: dict[tuple[tuple[str, str, str], ...], list[Spot]] = {}

    def merged(self, spots: Sequence[tuple[str, str, str]]) -> list[Spot]:
        """Members share an entry only if every one of them is meant in every storey and detail that it lists."""
        if len(spots) == 1:
            return [Spot(*spots[0])]
        # Alike members fall together in check after check.
        if (key := tuple(spots)) not in self._merged:
            self._merged[key] = self._merge(spots)
        return self._merged[key]

    def _merge(self, spots: Sequence[tuple[str, str, str]]) -> list[Spot]:
        storeys: dict[tuple[str, str], set[str]] = defaultdict(set)
        for element, storey, detail in spots:
            storeys[element, detail].add(storey)
        details: dict[tuple[str, frozenset[str]], list[str]] = defaultdict(list)
        for (element, detail), found in storeys.items():
            details[element, frozenset(found)].append(detail)
        elements: dict[tuple[frozenset[str], str], list[str]] = defaultdict(list)
        for (element, shared), listed in details.items():
            elements[shared, " / ".join(sorted(filter(None, listed)))].append(element)
        return [Spot(names(each), self.storeys(shared), detail) for (shared, detail), each in elements.items()]

    def storeys(self, found: frozenset[str]) -> str:
        """Three or more in a row are written as a range, as in the submission: `B, 1..4`."""
        if found not in self._written:
            runs = [list(run) for is_meant, run in groupby(self._storeys, found.__contains__) if is_meant]
            self._written[found] = ", ".join(f"{r[0]}..{r[-1]}" if len(r) > 2 else ", ".join(r) for r in runs)
        return self._written[found]


def spelled(spots: Iterable[Spot]) -> str:
    """As `S1, S2 (Z..2) top`."""
    parts = ((spot.element, spot.storey and f"({spot.storey})", spot.detail) for spot in spots)
    return "; ".join(" ".join(filter(None, part)) for part in parts)


def names(elements: Iterable[str], most: int | None = None) -> str:
    """S2 before S10. Those past `most` are only counted."""
    distinct = set(elements) - {""}
    listed = sorted(distinct, key=natural_order) if len(distinct) > 1 else list(distinct)
    if most is None or len(listed) <= most + 1:
        return ", ".join(listed)
    return f"{', '.join(listed[:most])} (+{len(listed) - most})"
