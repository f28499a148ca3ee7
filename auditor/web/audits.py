"""The audits of stored revisions. The last few are kept, since every page of a project needs them."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from auditor.engine.registry import installed
from auditor.engine.result import Result
from auditor.importers import read_submission
from auditor.review.changes import Changes, compare
from auditor.submission.model import Submission
from auditor.submission.validate import validate

Facts = tuple[tuple[str, str], ...]


class Audit(NamedTuple):
    result: Result
    given: set[str]
    """The fields of `building` that the submission fills in itself. No fact of the reviewer replaces one."""


def with_facts(file: Path, facts: Mapping[str, str]) -> tuple[Submission, set[str]]:
    raw = read_submission(file)
    submission = validate(raw)
    given = set(submission.tables["building"].dropna(axis=1).columns)
    if lacking := {name: value for name, value in facts.items() if name not in given}:
        submission = validate(raw, lacking)
    return submission, given


@lru_cache(maxsize=3)
def audited(file: Path, facts: Facts) -> Audit:
    submission, given = with_facts(file, dict(facts))
    return Audit(Result(submission, installed()), given)


@lru_cache(maxsize=1)
def compared(old: Path, new: Path, facts: Facts) -> Changes:
    return compare(audited(old, facts).result, audited(new, facts).result)
