"""Table 13.1: which beams and slabs need their deflection calculated."""

from auditor.building import beam, beam_end, site, slab
from auditor.engine import Expr, Quantity, Text, count, fact, first_of, where
from ts500 import panels, ribbed_slabs

is_sensitive = fact(
    Text("sehime duyarlı bölme var", "partitions are sensitive"), site.declares(site.partitions, "sensitive")
)
has_no_partitions = fact(Text("bölme duvar yok", "there are no partitions"), site.declares(site.partitions, "none"))


def _by_continuity(ends: Expr, simple: float, end_span: float, interior: float) -> Expr:
    return first_of((ends >= 2, interior), (ends >= 1, end_span), otherwise=simple)


_N = Text("Çizelge 13.1'in açıklık/yükseklik oranı", "Span over depth of Table 13.1")
continuous_ends = count(beam_end.is_continuous | beam_end.is_in_line_with_wall, beam.SPAN)
_beam_ratio = Quantity(
    "N", _N, where(beam.is_cantilever, 5, _by_continuity(continuous_ends, 10, 12, 15)), among=beam.is_free
)
is_deep_enough = beam.depth >= beam.span_length / _beam_ratio
is_listed = panels.is_regular | ribbed_slabs.is_regular
_ends = panels.main_continuity
_slab_ratio = Quantity(
    "N",
    _N,
    first_of(
        (ribbed_slabs.is_cantilever, 8),
        (panels.is_ribbed, _by_continuity(_ends, 15, 18, 20)),
        (panels.is_cantilever, 10),
        (panels.is_two_way, _by_continuity(_ends, 25, 30, 35)),
        otherwise=_by_continuity(_ends, 20, 25, 30),
    ),
    among=is_listed,
)
is_thick_enough = slab.thickness >= panels.main_axis_span / _slab_ratio
beam_needs = fact(
    Text("sehim hesabı gerekli", "deflection must be calculated"), beam.is_free & (is_sensitive | ~is_deep_enough)
)
slab_needs = is_sensitive | ~is_thick_enough
