"""How a beam's end sits on its column or wall."""

from __future__ import annotations

from auditor.building.beam import UNSUPPORTED, if_supported
from auditor.building.beam_end import END
from auditor.geometry.plan import tidy
from auditor.geometry.spans import SpanEnd
from auditor.text import Text


def _support_width(end: SpanEnd) -> float:
    if end.end.support is None:
        return 0.0
    across = [(corner / end.inward).imag for corner in end.end.support.corners]
    return tidy(max(across) - min(across))


def _offset(end: SpanEnd) -> float:
    return tidy(abs(((end.vertical.section.centre - end.end.face) / end.inward).imag)) if end.vertical else 0.0


support_width = END.measure(
    "b_c",
    Text("Kolon veya perdenin kirişe dik genişliği", "Width of the column or wall across the beam"),
    "mm",
    _support_width,
)
offset = END.measure(
    "e",
    Text("Kiriş ekseninin kolon merkezine uzaklığı", "Distance of the beam's axis from the column's centre"),
    "mm",
    _offset,
)
has_beam_beyond = END.test(
    Text("kiriş öbür yüzde sürüyor", "a beam goes on beyond"), lambda end: end.opposite is not None
)
meets_structure = END.test(
    Text("kolona veya taşıyıcı perdeye saplanıyor", "meets a column or structural wall"),
    lambda end: end.vertical.kind != "basement" if end.vertical else if_supported(end.span, False),
    unknown=UNSUPPORTED,
)
support_length = END.measure(
    "a",
    Text("Mesnedin kiriş doğrultusundaki genişliği", "Width of the support along the beam"),
    "mm",
    lambda end: end.rests_on.width if end.rests_on else tidy(2 * abs(end.end.face - end.end.centre)),
)
