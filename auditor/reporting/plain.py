"""Plain text that is safe to show, whatever the user typed."""

from __future__ import annotations

import re
import textwrap

WIDTH = 100
# Control characters, line separators, marks that reverse the direction of text, and halves of a surrogate pair.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """With each character that would act on the terminal or the page spelled out, as `\\x1b`."""
    return _UNPRINTABLE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def clipped(text: str, width: int = WIDTH) -> str:
    shown = printable(text)
    return shown if len(shown) <= width else shown[: width - 1] + "…"


def wrapped(text: str, lead: str = "", most: int | None = None, hanging: int = 0) -> list[str]:
    """Lines that fit the screen, the first starting with `lead` and the others indented as far, plus `hanging`."""
    return textwrap.wrap(
        printable(text),
        WIDTH,
        initial_indent=lead,
        subsequent_indent=" " * (len(lead) + hanging),
        break_on_hyphens=False,
        max_lines=most,
        placeholder=" …",
    )
