"""Input errors: where, what was there, and what was expected."""

from collections.abc import Iterable
from dataclasses import dataclass

from auditor.text import Language, Text, join


@dataclass(frozen=True, slots=True)
class Place:
    file: str
    sheet: str | None = None
    row: int | None = None
    column: str | None = None

    def describe(self) -> Text:
        parts = [Text(self.file, self.file)]
        if self.sheet is not None:
            parts.append(Text("sayfa {name}", "sheet {name}").format(name=self.sheet))
        if self.row is not None:
            parts.append(Text("satır {row}", "row {row}").format(row=self.row))
        if self.column is not None:
            parts.append(Text("sütun {name}", "column {name}").format(name=self.column))
        return join(parts, ", ")


@dataclass(frozen=True, slots=True)
class Problem:
    place: Place
    message: Text
    value: str | None = None

    def describe(self, language: Language) -> str:
        shown = "" if self.value is None else f'"{self.value}": '
        return f"{self.place.describe()[language]}: {shown}{self.message[language]}"


class InputError(Exception):
    """The submission cannot be audited. `problems` holds every cause that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def describe(self, language: Language) -> str:
        return "\n".join(problem.describe(language) for problem in self.problems)

    def __str__(self) -> str:
        return self.describe("en")
