"""Audits a submission from Python."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path

import pandas as pd

from auditor.engine.registry import installed
from auditor.engine.result import Result
from auditor.importers import read_submission
from auditor.review.decisions import read_decisions
from auditor.review.standing import Standing
from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.raw import RawSubmission
from auditor.submission.readers import read_frames
from auditor.submission.validate import validate
from auditor.text import Text

_NO_SUCH_CLAUSE = Text(
    "bu numarayla başlayan bir madde yok; maddeleri `auditor rules` listeler",
    "no clause has this number; `auditor rules` lists the clauses",
)


def audit(
    submission: str | PathLike[str] | Mapping[str, pd.DataFrame],
    *,
    only: str | Sequence[str] = (),
    overrides: Mapping[str, str] | None = None,
) -> Result:
    """Audit a folder or zip of CSV files, a workbook, a model file, or DataFrames by table name.

    `only` selects clauses (`17.3`, `TBDY-17.4.1`); `overrides` replaces fields of `building`.
    Raises InputError, with every problem found, if the submission cannot be audited.
    """
    registry = installed()
    selectors = [only] if isinstance(only, str) else list(only)
    if unknown := [selector for selector in selectors if not registry.select([selector])]:
        raise InputError(Problem(Place("--only"), _NO_SUCH_CLAUSE, selector) for selector in unknown)
    return Result(validate(_read(submission), overrides), registry, selectors)


def reviewed(result: Result, review_file: Path | None) -> Standing | None:
    return None if review_file is None else Standing(result, read_decisions(review_file))


def _read(submission: str | PathLike[str] | Mapping[str, pd.DataFrame]) -> RawSubmission:
    if isinstance(submission, Mapping):
        return read_frames(submission)
    return read_submission(Path(submission))
