"""The JSON of the contract."""

from __future__ import annotations

import json
from json.encoder import encode_basestring
from math import isfinite

import numpy as np
import pandas as pd

from auditor.engine.bounds import Array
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
        "findings": result.findings.assign(reason=result.unsettled(language)["reason"]),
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
    if table.empty:
        return [b"[]"]
    first, *others = table.columns
    cells = np.empty((len(table), len(table.columns)), dtype=object)
    for position, key in enumerate([f'}},\n  {{"{first}": ', *(f', "{name}": ' for name in others)]):
        cells[:, position] = _encoded(key, table.iloc[:, position].to_numpy())
    cells[0, 0] = cells[0, 0].removeprefix("},")
    return [b"[", as_bytes("".join(cells.ravel().tolist())), b"}]"]


def _encoded(key: str, column: Array) -> Array:
    positions, distinct = pd.factorize(column)
    if column.dtype == object:
        spelled = [key + encode_basestring(cell) if cell else key + "null" for cell in distinct.tolist()]
    else:
        # Twelve digits are finer than any comparison, and drop the noise that differs between processors.
        spelled = [f"{key}{cell:.12g}" if isfinite(cell) else key + "null" for cell in (distinct + 0.0).tolist()]
    # An absent cell has the position -1.
    return np.asarray(np.array([*spelled, key + "null"], dtype=object)[positions])
