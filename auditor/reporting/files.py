"""Writes the reports into a folder."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from auditor.files import write_whole
from auditor.submission.problems import Place, Problem
from auditor.text import Language, Text

if TYPE_CHECKING:
    from auditor.engine.result import Result

FORMATS = {"html": "auditor.reporting.html_report", "json": "auditor.reporting.json_report"}
"""The module whose `render(result, language)` gives the bytes of each format."""

_LONGEST_NAME = 60
_WINDOWS_DEVICE = re.compile(r"CON|PRN|AUX|NUL|(COM|LPT)[\d¹²³]", re.IGNORECASE)
_NO_FOLDER = Text(
    "rapor klasörü oluşturulamıyor ({reason}); --out ile başka bir klasör seçin",
    "the folder for the reports cannot be made ({reason}); choose another with --out",
)
_NOT_WRITTEN = Text(
    "rapor yazılamadı ({reason}); bu adda bir dosya varsa eskidir. Başka bir programda açıksa kapatın veya --out ile "
    "başka bir klasör seçin",
    "the report was not written ({reason}); any file of this name is an old one. Close it if another program has it "
    "open, or choose another folder with --out",
)


def safe_name(submission: Path) -> str:
    """The submission's own name, fit for a file on any system."""
    path = Path(os.path.abspath(submission))  # noqa: PTH100 - `resolve` would give a link its target's name.
    name = re.sub(r"[^\w.-]+", "-", path.name if path.is_dir() else path.stem)[:_LONGEST_NAME].strip(".-")
    return f"report-{name}" if _WINDOWS_DEVICE.fullmatch(name.partition(".")[0]) else name or "report"


def save(
    result: Result, language: Language, formats: Sequence[str], folder: Path, submission: Path
) -> tuple[list[Path], list[Problem]]:
    """The files that were written, and why the others were not."""
    documents = {name: import_module(FORMATS[name]).render(result, language) for name in formats}
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        return [], [Problem(Place(str(folder)), _NO_FOLDER.format(reason=error.strerror))]
    written, problems = [], []
    for extension, content in documents.items():
        file = folder / f"{safe_name(submission)}.{extension}"
        try:
            write_whole(file, content)
            written.append(file)
        except OSError as error:
            problems.append(Problem(Place(str(file)), _NOT_WRITTEN.format(reason=error.strerror)))
    return written, problems
