"""The lines of a model or a report, whatever its encoding and line ends."""

import codecs
from pathlib import Path

from auditor.submission.limits import read_bytes


def read_lines(path: Path) -> list[str]:
    content = read_bytes(path)
    # STA4CAD pads names that were never typed with NUL bytes.
    text = _decode(content).replace("\0", "").rstrip()
    while "\r\n" in text:
        text = text.replace("\r\n", "\n")
    return list(map(str.strip, text.replace("\r", "\n").split("\n")))


def _decode(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace")
    # Programs write Windows-1254. An editor may have saved one as UTF-8, which one damaged byte does not disprove.
    text = content.decode("utf-8-sig", errors="replace")
    damaged = text.count("\N{REPLACEMENT CHARACTER}")
    is_utf8 = 2 * damaged <= len(text) - len(text.encode("ascii", errors="ignore"))
    return text if is_utf8 else content.decode("cp1254", errors="replace")
