"""How the contract declares a table and its columns."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

Kind = Literal["text", "number", "whole", "choice", "concrete", "steel", "bars", "ties", "outline"]


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind = "text"
    unit: str = ""
    low: float = -1e8
    high: float = 1e8
    choices: tuple[str, ...] = ()
    required: bool = False
    may_be_none: bool = False
    """Of spaced bars: 0 says that there are none."""

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "whole", "concrete")

    def takes(self, number: float) -> bool:
        return self.low <= number <= self.high


@dataclass(frozen=True)
class Table:
    name: str
    key: str
    """The column that names a row."""
    columns: tuple[Column, ...]
    repeats_by: str | None = None
    """The column that tells apart several rows of one member."""

    def __getitem__(self, name: str) -> Column:
        return self._by_name[name]

    @cached_property
    def _by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def holds_members(self) -> bool:
        return self.key != "storey" and "storey" in self.names

    @property
    def headers(self) -> list[str]:
        """What may head a column in a file: `building` is written down the page, a row for each field."""
        return ["field", "value"] if self.name == "building" else self.names


def choice(name: str, choices: str) -> Column:
    return Column(name, "choice", choices=tuple(choices.split()))


def millimetres(name: str, low: float, high: float, required: bool = False) -> Column:
    return Column(name, "number", "mm", low, high, required=required)
