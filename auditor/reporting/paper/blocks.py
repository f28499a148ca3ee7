"""What a printed document is made of. It reaches Typst as data, so no text in it can ever be taken for markup."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from auditor.engine.result import Result
from auditor.reporting import wording
from auditor.reporting.plain import printable
from auditor.reporting.typeset import Fraction, Pieces, Subscript, pieces
from auditor.submission import glossary
from auditor.submission.contract import PERMIT_FIELDS
from auditor.text import Language, Text
from auditor.version import __version__

Block = dict[str, Any]
Content = str | Block | Sequence["Content"]

_LAYOUT = Path(__file__).with_name("layout.typ")
_PAGE = Text("Sayfa", "Page")
_SIGNED = Text("Adı soyadı|Unvanı, oda sicil no|Tarih|İmza", "Name|Title, registration number|Date|Signature")
_REVIEWER = Text("Kontrol mühendisi", "Reviewer")
_PROJECT = Text("Proje", "Project")
BREAK: Block = {"is": "break"}


def of(kind: str, *content: Content, **settings: object) -> Block:
    """A kind that layout.typ knows, such as `strong`, `small` or `paragraph`."""
    return {"is": kind, "of": content, **settings}


def symbols(text: str) -> Content:
    return _set(pieces(text))


def _set(listed: Pieces) -> Content:
    def one(piece: str | Subscript | Fraction) -> Content:
        if isinstance(piece, Fraction):
            return of("fraction", _set(piece.above), _set(piece.below))
        return of("sub", piece.text) if isinstance(piece, Subscript) else piece

    return list(map(one, listed))


def lines(*parts: Content) -> Content:
    return [each for part in parts if part for each in (BREAK, part)][1:]


def heading(text: Content, level: int = 1) -> Block:
    return of("heading", text, level=level)


def status(key: str, text: str = "", language: Language | None = None) -> Block:
    label = wording.LABELS[key][language] if language else text
    return of("status", f"{wording.MARKS[key]} {label}".strip(), key=key)


def table(widths: Sequence[float], rows: Iterable[Sequence[Content]], headings: str = "") -> Block:
    """`headings` has a bar between each two."""
    return of(
        "table",
        *(cell for row in rows for cell in row),
        widths=widths,
        headings=headings.split("|") if headings else [],
    )


def permit_block(result: Result | None, language: Language) -> Block:
    """A field that is not given is left to fill in by hand."""
    building: Any = result.submission.tables["building"].iloc[0] if result else {}
    cells: list[Content] = []
    for name in PERMIT_FIELDS:
        label, value = glossary.heading("building", name, language), building.get(name)
        cells += [
            of("small", {"i": "İ" if language == "tr" else "I"}.get(label[0], label[0].upper()) + label[1:]),
            value if isinstance(value, str) else "",
        ]
    project = [of("small", _PROJECT[language]), of("wide", of("strong", result.project if result else ""))]
    return of("form", *project, *cells, widths=(1, 3, 1.2, 3), height=1.3)


def signature_block(language: Language) -> Block:
    return of(
        "together",
        heading(_REVIEWER[language], 2),
        of("form", *(of("small", each) for each in _SIGNED[language].split("|")), widths=(3, 3, 2, 3), height=5),
    )


def provenance(result: Result | None, language: Language) -> str:
    digest = (
        Text(" · girdinin SHA-256 özeti ", " · SHA-256 of the input ")[language] + result.submission.digest
        if result
        else ""
    )
    return f"tbdy-auditor {__version__}{digest}"


def as_pdf(title: str, result: Result | None, language: Language, blocks: Iterable[Content]) -> bytes:
    import typst

    project = result.project or wording.UNNAMED[language] if result else ""
    document = {"title": title, "project": project, "language": language, "page": _PAGE[language]}
    document |= {"footer": provenance(result, language)}
    data = json.dumps(_printable(document | {"blocks": list(blocks)}), ensure_ascii=False)
    # Typst's own fonts have the Turkish letters and the symbols, and are the same on every machine.
    return typst.compile(str(_LAYOUT), sys_inputs={"document": data}, ignore_system_fonts=True)


def _printable(value: Any) -> Any:
    if isinstance(value, str):
        return printable(value)
    if isinstance(value, dict):
        return {key: _printable(each) for key, each in value.items()}
    return list(map(_printable, value)) if isinstance(value, list | tuple) else value
