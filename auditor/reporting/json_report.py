"""The JSON of the contract."""

from __future__ import annotations

import json
from json.encoder import encode_basestring
from math import isfinite
from typing import Any

import numpy as np
import pandas as pd

from auditor.engine.result import Result
from auditor.reporting.lookups import Lookup, lookups
from auditor.review.standing import Standing
from auditor.text import Language
from auditor.version import __version__

FORMAT = 1
_ENCODER = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False)


def render(result: Result, language: Language, review: Standing | None = None) -> bytes:
    codes = [{"code": c.id, "edition": c.edition[language], "scope": c.scope[language]} for c in result.codes]
    heading: dict[str, object] = {
        "format": FORMAT,
        "verdict": result.verdict,
        "version": __version__,
        "digest": result.submission.digest,
        "language": language,
        "project": result.project or None,
        "scope": codes,
        "unconfirmed_numbers": [rule.id for rule in result.rules if not rule.is_number_confirmed],
        "only": result.only,
        "set": result.overrides,
        "counts": result.counts,
        "notes": [note[language] for note in result.submission.notes],
        "caveats": [{"text": text[language], "rules": [r.id for r in rules]} for text, rules in result.caveats.items()],
        "unlocks": [{"input": source, "findings": count} for source, count in result.unlocks()],
        "lookups": [_lookup(lookup) for lookup in lookups(result, language)],
    }
    heading |= {"review": _review(review)} if review else {}
    tables = {
        "findings": result.findings.assign(reason=result.working(language)["reason"]),
        "quantities": result.quantities,
    }
    # Joined once, as the whole runs to megabytes.
    pieces = [b"{", as_bytes(",\n ".join(f'"{key}": {_ENCODER.encode(value)}' for key, value in heading.items()))]
    for key, table in tables.items():
        pieces += [b',\n "%s": ' % key.encode(), *_one_to_a_line(table)]
    return b"".join([*pieces, b"}\n"])


def _review(review: Standing) -> dict[str, object]:
    identities = review.result.findings["id"].tolist()
    decisions = [
        {key: getattr(entry.decision, key) for key in ("answer", "by", "date", "reason")}
        | {"state": entry.state, "holds": [identities[at] for at in entry.holding], "lapsed": entry.lapsed}
        for entry in review.entries
    ]
    return {"outcome": review.outcome, "open": review.open, "decisions": decisions}


def _lookup(lookup: Lookup) -> dict[str, object]:
    checks = [
        {
            "rule": check.rule.id,
            "check": check.name,
            "findings": check.count,
            "expected": [{"value": value, "elements": sorted(filter(None, each))} for value, each in check.expected],
        }
        for check in lookup.checks
    ]
    return {"question": lookup.question, "inputs": lookup.inputs, "checks": checks}


def as_bytes(text: str) -> bytes:
    # Half a surrogate pair comes out as the escape that JSON has for it.
    return text.encode("utf-8", "backslashreplace")


def _one_to_a_line(table: pd.DataFrame) -> list[bytes]:
    """So that two revisions can be compared line by line. Each distinct cell is encoded once."""
    first, *others = table.columns
    columns = [_encoded(f'}},\n  {{"{first}": '.encode(), table[first])]
    columns += [_encoded(f'"{name}": '.encode(), table[name]) for name in others]
    rows = list(map(b", ".join, zip(*columns, strict=True)))
    return [b"[", rows[0].removeprefix(b"},"), *rows[1:], b"}]"] if rows else [b"[]"]


def _encoded(key: bytes, column: pd.Series[Any]) -> list[bytes]:
    positions, distinct = pd.factorize(column.to_numpy())
    # An absent cell has the position -1.
    spelled = [key + cell for cell in (*map(_cell, distinct.tolist()), b"null")]
    cells: list[bytes] = np.array(spelled, dtype=object)[positions].tolist()
    return cells


def _cell(cell: str | float) -> bytes:
    if isinstance(cell, str):
        return as_bytes(encode_basestring(cell)) if cell else b"null"
    # Twelve digits are finer than any comparison, and drop the noise that differs between processors.
    return b"%.12g" % (cell + 0.0) if isfinite(cell) else b"null"
