"""Turns text into HTML. Everything is escaped first, and only then given markup."""

from __future__ import annotations

import html
from collections.abc import Sequence
from functools import lru_cache

from markupsafe import Markup

from auditor.engine.expression import OVER
from auditor.reporting.places import Spot, names
from auditor.reporting.plain import printable
from auditor.reporting.typeset import Fraction, Pieces, Subscript, pieces

_LONGEST_LIST = 130


def as_text(value: object) -> object:
    """Applied to every value that a template prints."""
    return printable(value) if type(value) is str and not value.isprintable() else value


@lru_cache(maxsize=1 << 14)
def symbols(text: str) -> Markup:
    """For the wording of rules: with subscripts and stacked fractions."""
    return Markup(_set(pieces(text)) if "_" in text or OVER in text else html.escape(printable(text)))


def _set(listed: Pieces) -> str:
    def one(piece: str | Subscript | Fraction) -> str:
        if isinstance(piece, Fraction):
            return f'<span class="over-under"><span>{_set(piece.above)}</span><span>{_set(piece.below)}</span></span>'
        return f"<sub>{html.escape(piece.text)}</sub>" if isinstance(piece, Subscript) else html.escape(piece)

    return "".join(map(one, listed))


def spots(listed: Sequence[Spot]) -> Markup:
    """Members in bold; then storeys and details. A long list is folded."""
    whole = " · ".join(map(_spot, listed))
    if len(whole) <= _LONGEST_LIST or sum(len(spot.element) for spot in listed) <= _LONGEST_LIST:
        return Markup(whole)
    brief = names((name for spot in listed for name in spot.element.split(", ")), 3)
    return Markup(f"<details><summary>{_escaped(brief)}</summary>{whole}</details>")


@lru_cache(maxsize=1 << 14)
def _spot(spot: Spot) -> str:
    element, storey, detail = map(_escaped, spot)
    # A name with a hyphen gets an element of its own, so that no line breaks inside it.
    bold = element.replace(", ", "</b>, <b class=whole>") if "-" in element else element
    opening = "<b class=whole>" if "-" in element else "<b>"
    return " ".join(filter(None, (element and f"{opening}{bold}</b>", storey and f"<i>{storey}</i>", detail)))


@lru_cache(maxsize=1 << 14)
def _escaped(text: str) -> str:
    return html.escape(printable(text))
