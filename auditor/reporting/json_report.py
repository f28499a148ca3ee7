"""The JSON of the contract."""

from __future__ import annotations

import json
from collections.abc import Iterator
from itertools import accumulate, chain

import numpy as np
import pandas as pd

from auditor.engine.bounds import Array
from auditor.engine.result import Result
from auditor.reporting.lookups import Lookup, lookups
from auditor.review.standing import Standing
from auditor.text import Language
from auditor.version import __version__

FORMAT = 1
_FEW = 24
_BLOCK = 256
_Coded = tuple[Array, list[bytes]]
"""For each row the position of its text, and the distinct texts."""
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
    pieces = [b"{", as_bytes(",\n ".join(f'"{key}": {_ENCODER.encode(value)}' for key, value in heading.items()))]
    for key, table in tables.items():
        pieces += [b',\n "%s": [' % key.encode(), *_one_to_a_line(table), b"]"]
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
    """So that two revisions can be compared line by line."""
    if table.empty:
        return []
    first, *others = table.columns
    keys = [f'}},\n  {{"{first}": ', *(f', "{name}": ' for name in others)]
    runs = list(_runs(_encoded(key, table[name].to_numpy()) for key, name in zip(keys, table.columns, strict=True)))
    starts = accumulate((len(spelled) for _, spelled in runs), initial=0)
    order = np.column_stack([positions + start for (positions, _), start in zip(runs, starts, strict=False)])
    texts = np.fromiter(chain.from_iterable(spelled for _, spelled in runs), object)
    # In blocks, since a join keeps a record of every piece until it is done.
    blocks = [b"".join(texts.take(rows.ravel()).tolist()) for rows in np.array_split(order, len(order) // _BLOCK + 1)]
    return [blocks[0].removeprefix(b"},"), *blocks[1:], b"}"]


def _encoded(key: str, column: Array) -> _Coded:
    """Each distinct cell is encoded once, and all in one call."""
    # JSON text never holds a NUL of its own, so that can part the cells.
    between = f"\0{key}"
    if column.dtype == object:
        positions, distinct = _by_identity(column)
        cells = [None, *np.where(distinct.astype(bool), distinct, np.array(None)).tolist()]
        listed = as_bytes(json.dumps(cells, ensure_ascii=False, separators=(between, ":")))[1:-1]
    else:
        positions, distinct = pd.factorize(np.where(np.isfinite(column), column + 0.0, np.nan))
        # Twelve digits are finer than any comparison, and drop the noise that differs between processors.
        listed = b"null" + (between.encode() + b"%.12g") * len(distinct) % tuple(distinct.tolist())
    return positions + 1, (key.encode() + listed).split(b"\0")


def _by_identity(column: Array) -> tuple[Array, Array]:
    """Most equal cells are one object, and the addresses in the array are quicker to tell apart than the texts."""
    positions, addresses = pd.factorize(np.frombuffer(column.tobytes(), np.intp))
    rows = np.empty(len(addresses), np.intp)
    rows[positions] = np.arange(len(column))
    merged, distinct = pd.factorize(column[rows])
    return merged[positions], distinct


def _runs(columns: Iterator[_Coded]) -> Iterator[_Coded]:
    """Neighbouring columns with few values between them are joined once for each combination, not for each row."""
    positions, spelled = next(columns)
    for following, cells in columns:
        if max(len(spelled), len(cells)) * _FEW < len(positions):
            joint, pairs = pd.factorize(positions * len(cells) + following)
            if len(pairs) * _FEW < len(positions):
                positions, spelled = (
                    joint,
                    [spelled[pair // len(cells)] + cells[pair % len(cells)] for pair in pairs.tolist()],
                )
                continue
        yield positions, spelled
        positions, spelled = following, cells
    yield positions, spelled
