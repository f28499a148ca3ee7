"""Turns text into HTML. Everything is escaped first, and only then given markup."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from markupsafe import Markup, escape

from auditor.reporting.places import Spot
from auditor.reporting.plain import printable

# `A_c`, `S_DS`, `H_N,17`, `Σw_jH_j`, `n_−`; but no column of a table, such as `columns.bx_mm`.
_SUBSCRIPT = re.compile(
    r"(?<![A-Za-z._])([A-Za-z]{1,3}|[α-ωℓ])_((?:[A-Z]+|[0-9a-zçğıöşü]+(?:[-+][a-z]+)?|[+−])(?:,[^\W_]+)?)"
    r"(?:([A-Z])_([a-z]))?(?![\w])"
)


def as_text(value: object) -> object:
    """Applied to every value that a template prints."""
    return printable(value) if type(value) is str and not value.isprintable() else value


@lru_cache(maxsize=4096)
def symbols(text: str) -> Markup:
    """For the wording of rules: with subscripts."""

    def lowered(found: re.Match[str]) -> str:
        return f"{found[1]}<sub>{found[2]}</sub>" + (f"{found[3]}<sub>{found[4]}</sub>" if found[3] else "")

    return Markup(_SUBSCRIPT.sub(lowered, _escaped(text)))


def spots(listed: Sequence[Spot], separator: str = "<br>") -> Markup:
    """Members in bold, where the page's search looks for them; then storeys and details."""
    return Markup(separator.join(map(_spot, listed)))


def cells(row: Sequence[str]) -> Markup:
    """Tens of thousands of cells are too many for a template's loop."""
    return Markup("<td>" + _escaped("\n".join(row), raw=True).replace("\n", "<td>"))


@lru_cache(maxsize=4096)
def _spot(spot: Spot) -> str:
    element, storey, detail = map(_escaped, spot)
    return " ".join(filter(None, (element and f"<b>{element}</b>", storey and f"<i>{storey}</i>", detail)))


def _escaped(text: str, raw: bool = False) -> str:
    return str(escape(text if raw else printable(text)))
