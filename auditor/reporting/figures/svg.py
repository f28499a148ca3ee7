"""The few SVG elements that the figures are made of. A point is x + iy, with y up."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from html import escape

from auditor.reporting.plain import printable

INK, SOFT = "#1c2430", "#7a8494"


def _pair(point: complex) -> str:
    return f"{round(point.real)} {-round(point.imag)}"


def outline(rings: Iterable[Iterable[complex]], style: str) -> str:
    course = "".join("M" + " ".join(map(_pair, ring)) + "Z" for ring in rings)
    return f'<path d="{course}" {style}/>'


def line(start: complex, end: complex, style: str = "") -> str:
    return f'<path d="M{_pair(start)} {_pair(end)}" {style}/>'


def circles(centres: Iterable[complex], radius: float, style: str) -> str:
    size = round(radius)
    drawn = "".join(f'<circle cx="{round(at.real)}" cy="{-round(at.imag)}" r="{size}"/>' for at in centres)
    return f"<g {style}>{drawn}</g>"


def label(text: str, at: complex, size: float, along: complex = 1, colour: str = INK) -> str:
    """Centred on a point, and never upside down."""
    angle = -math.degrees(cmath.phase(along if (along * (1 - 0.01j)).real > 0 else -along))
    place = f"translate({_pair(at)})" + (f"rotate({angle:.0f})" if round(angle) else "")
    return (
        f'<text transform="{place}" y="{0.35 * size:.0f}" font-size="{size:.0f}" fill="{colour}">{quoted(text)}</text>'
    )


def quoted(text: str) -> str:
    return escape(printable(text))


def figure(parts: Iterable[str], low: complex, high: complex, title: str) -> str:
    box = f"{low.real:.0f} {-high.imag:.0f} {(high - low).real:.0f} {(high - low).imag:.0f}"
    settings = 'text-anchor="middle" fill-rule="evenodd" font-family="Segoe UI, Libertinus Serif, sans-serif"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}" aria-label="{quoted(title)}" {settings}>'
    return f"{opening}{''.join(parts)}</svg>"
