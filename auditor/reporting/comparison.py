"""The changes between two revisions, for the terminal, a page or another program."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import asdict
from typing import NamedTuple

from auditor.reporting import wording
from auditor.reporting.json_report import as_bytes
from auditor.reporting.places import Places, spelled
from auditor.reporting.plain import wrapped
from auditor.review.changes import Changes
from auditor.review.edits import Edit
from auditor.submission import glossary
from auditor.submission.contract import TABLES
from auditor.text import Language, Text, number

FATES = {
    "data_removed": Text("DİKKAT: yalnız veri silindiği için kaybolan", "NOTE: gone only because data was removed"),
    "member_removed": Text(
        "DİKKAT: yalnız eleman silindiği ya da adı değiştiği için kaybolan",
        "NOTE: gone only because a member was removed or renamed",
    ),
    "load_lowered": Text(
        "DİKKAT: yalnız bir yük, iç kuvvet ya da S_DS azaltıldığı için kaybolan",
        "NOTE: gone only because a load, a force or S_DS was lowered",
    ),
    "new": Text("Yeni ihlal", "Newly violated"),
    "open": Text("Süren ihlal", "Still open"),
    "fixed": Text("Giderilen", "Fixed"),
}
INPUTS = Text("Değişen girdiler", "Inputs that changed")
_ADDED, _REMOVED, _EMPTY = Text("eklendi", "added"), Text("silindi", "removed"), Text("(boş)", "(empty)")
_MORE = Text("… ve {count} değişiklik daha", "… and {count} more")
_MOST_EDITS = 6


class Group(NamedTuple):
    clause: str
    title: str
    places: str
    size: int


def groups(changes: Changes, fate: str, language: Language) -> list[Group]:
    result = changes.new if fate in ("new", "open") else changes.old
    chosen = result.findings.loc[result.findings["id"].isin(changes.fates[fate])].fillna({"element": "", "storey": ""})
    places, found = Places(result.storeys), []
    for _, same in chosen.groupby(["rule", "check"], sort=False):
        rule = result.registry.rules[same["rule"].iloc[0]]
        check = next(check for check in rule.checks if check.name == same["check"].iloc[0])
        spots = places.merged(
            [(element, storey, "") for element, storey in zip(same["element"], same["storey"], strict=True)]
        )
        found.append(Group(rule.cited, check.title[language], spelled(spots) or wording.BUILDING[language], len(same)))
    return found


def edited(changes: Changes, language: Language) -> dict[str, list[str]]:
    """By table and column, what changed where. Rows that changed alike share a line."""
    alike: dict[str, dict[str, list[tuple[str, str, str]]]] = defaultdict(lambda: defaultdict(list))
    for edit in changes.edits:
        heading = glossary.title(edit.table, language)
        heading += f", {glossary.heading(edit.table, edit.column, language)}" if edit.column else ""
        alike[heading][_change(edit, language)].append((edit.name, edit.storey, ""))
    places = Places(list(dict.fromkeys([*changes.new.storeys, *changes.old.storeys])))
    lines = {}
    for heading, by_change in alike.items():
        shown = list(by_change.items())[:_MOST_EDITS]
        lines[heading] = [": ".join(filter(None, (spelled(places.merged(spots)), change))) for change, spots in shown]
        lines[heading] += [_MORE.format(count=len(by_change) - len(shown))[language]] * (len(by_change) > len(shown))
    return lines


def _change(edit: Edit, language: Language) -> str:
    if not edit.column:
        return (_REMOVED if edit.removes_a_row else _ADDED)[language]

    def shown(cell: object) -> str:
        column = TABLES[edit.table][edit.column]
        if cell in column.choices:
            return glossary.choice_label(column, str(cell), language)
        return _EMPTY[language] if cell is None else number(cell, language, 7) if isinstance(cell, float) else str(cell)

    return f"{shown(edit.old)} → {shown(edit.new)}"


def as_lines(changes: Changes, language: Language) -> Iterator[str]:
    yield " → ".join(wording.verdict(result)[0][language] for result in (changes.old, changes.new))
    for fate, title in FATES.items():
        if changes.fates[fate] or fate in ("new", "open", "fixed"):
            yield from ("", f"{title[language]}: {len(changes.fates[fate])}")
        for group in groups(changes, fate, language):
            yield from wrapped(f"{group.title} ({group.size}): {group.places}", f"  {group.clause:<15} ", most=3)
    yield from ("", f"{INPUTS[language]}: {len(changes.edits)}")
    for heading, lines in edited(changes, language).items():
        yield f"  {heading}"
        yield from (part for line in lines for part in wrapped(line, "    ", most=3, hanging=2))


def as_json(changes: Changes) -> bytes:
    audits = {
        name: {"verdict": it.verdict, "digest": it.submission.digest}
        for name, it in (("old", changes.old), ("new", changes.new))
    }
    inputs = [
        {key: value for key, value in asdict(edit).items() if key != "rows"}
        | {"change": "changed" if edit.column else "removed" if edit.removes_a_row else "added"}
        for edit in changes.edits
    ]
    content = {"format": 1, **audits, "violations": changes.fates, "inputs": inputs}
    return as_bytes(json.dumps(content, ensure_ascii=False, indent=1) + "\n")
