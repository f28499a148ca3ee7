"""Turns text into HTML. Everything is escaped first, and only then given markup."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from functools import lru_cache

from markupsafe import Markup

from auditor.reporting.places import Spot, names
from auditor.reporting.plain import printable

_LONGEST_LIST = 130
# `A_c`, `S_DS`, `H_N,17`, `Σw_jH_j`, `n_−`; but no column of a table, such as `columns.bx_mm` or `g_kpa`.
_SUBSCRIPT = re.compile(
    r"((?<![A-Za-z._])(?![a-z]{3})[A-Za-z]{1,3}(?!_(?:kpa|knm|kn|mm)\b)|[α-ωℓΔ)])_"
    r"((?:[A-Z]+|[0-9a-zçğıöşü]+(?:[-+][a-z]+)?|[+−])(?:,[^\W_]+)?)"
    r"(?:([A-Z])_([a-z]))?(?![A-Za-z0-9_çğıöşü])"
)


def as_text(value: object) -> object:
    """Applied to every value that a template prints."""
    return printable(value) if type(value) is str and not value.isprintable() else value


@lru_cache(maxsize=1 << 14)
def symbols(text: str) -> Markup:
    """For the wording of rules: with subscripts."""

    def lowered(found: re.Match[str]) -> str:
        return f"{found[1]}<sub>{found[2]}</sub>" + (f"{found[3]}<sub>{found[4]}</sub>" if found[3] else "")

    return Markup(_SUBSCRIPT.sub(lowered, _escaped(text)) if "_" in text else _escaped(text))


def spots(listed: Sequence[Spot]) -> Markup:
    """Members in bold, where the page's search looks for them; then storeys and details. A long list is folded."""
    whole = " · ".join(map(_spot, listed))
    if len(whole) <= _LONGEST_LIST or sum(len(spot.element) for spot in listed) <= _LONGEST_LIST:
        return Markup(whole)
    brief = names((name for spot in listed for name in spot.element.split(", ")), 3)
    return Markup(f"<details><summary>{_escaped(brief)}</summary>{whole}</details>")


def cells(row: Sequence[str]) -> Markup:
    """Tens of thousands of cells are too many for a template's loop."""
    return Markup("<td>" + html.escape("\n".join(row)).replace("\n", "<td>"))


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
