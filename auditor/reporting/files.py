"""Writes the reports into a folder."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from auditor.files import write_whole
from auditor.submission.problems import Place, Problem
from auditor.text import Language, Text

if TYPE_CHECKING:
    from auditor.engine.result import Result
    from auditor.reporting.checklist import Checklist
    from auditor.review.standing import Standing


class Format(NamedTuple):
    module: str
    """Its `render(result, language, review)` gives the bytes. It is loaded only when it is asked for."""
    ending: str


FORMATS = {
    "html": Format("html_report", ".html"),
    "json": Format("json_report", ".json"),
    "pdf": Format("paper.report", ".pdf"),
    "xlsx": Format("xlsx_report", ".xlsx"),
    "letter": Format("paper.letter", "-letter.pdf"),
}

_LONGEST_NAME = 60
_WINDOWS_DEVICE = re.compile(r"CON|PRN|AUX|NUL|(COM|LPT)[\d¹²³]", re.IGNORECASE)
_NO_FOLDER = Text(
    "rapor klasörü oluşturulamıyor ({reason}); --out ile başka bir klasör seçin",
    "the folder for the reports cannot be made ({reason}); choose another with --out",
)
_NOT_WRITTEN = Text(
    "rapor yazılamadı ({reason}); bu adda bir dosya varsa eskidir. Excel'de ya da başka bir programda açıksa kapatın "
    "veya --out ile başka bir klasör seçin",
    "the report was not written ({reason}); any file of this name is an old one. Close it if Excel or another program "
    "has it open, or choose another folder with --out",
)


def safe_name(submission: Path) -> str:
    """The submission's own name, fit for a file on any system."""
    path = Path(os.path.abspath(submission))  # noqa: PTH100 - `resolve` would give a link its target's name.
    return as_file_name(path.name if path.is_dir() else path.stem)


def as_file_name(text: str) -> str:
    name = re.sub(r"[^\w.-]+", "-", text)[:_LONGEST_NAME].strip(".-")
    return f"report-{name}" if _WINDOWS_DEVICE.fullmatch(name.partition(".")[0]) else name or "report"


def render(name: str, result: Result, language: Language, review: Standing | None = None) -> bytes:
    content: bytes = import_module(f"{__package__}.{FORMATS[name].module}").render(result, language, review)
    return content


def render_checklist(kind: str, listed: Checklist) -> bytes:
    from auditor.reporting import xlsx_report
    from auditor.reporting.paper import checklist

    return checklist.render(listed) if kind == "pdf" else xlsx_report.render_checklist(listed)


def save(
    documents: Mapping[str, Callable[[], bytes]], folder: Path, progress: Callable[[int, str], None]
) -> tuple[list[Path], list[Problem]]:
    """The files that were written, and why the others were not."""
    contents = {}
    for done, (name, make) in enumerate(documents.items()):
        progress(done, name)
        contents[name] = make()
    progress(len(contents), "")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        return [], [Problem(Place(str(folder)), _NO_FOLDER.format(reason=error.strerror))]
    written, problems = [], []
    for name, content in contents.items():
        try:
            write_whole(folder / name, content)
            written.append(folder / name)
        except OSError as error:
            problems.append(Problem(Place(str(folder / name)), _NOT_WRITTEN.format(reason=error.strerror)))
    return written, problems
