"""R, D and the period as the analysis used them."""

from auditor.building import analysis, site, wall
from auditor.building.analysis import behaviour_factor, period
from auditor.engine import DIRECTION, Quantity, Text, envelope, first_of, is_given, maximum

__all__ = ["behaviour_factor", "member_overstrength", "overstrength", "period"]

_of_table = first_of(
    (site.ductility.one_of("high") & ~wall.building_has_walls, 3),
    (site.ductility.one_of("limited") & wall.building_has_walls, 2),
    otherwise=2.5,
)
overstrength = Quantity(
    "D",
    Text("Hesapta kullanılan dayanım fazlalığı katsayısı", "Overstrength factor as used"),
    first_of(
        (is_given(analysis.overstrength), analysis.overstrength),
        (is_given(site.overstrength), site.overstrength),
        otherwise=_of_table,
    ),
)
member_overstrength = Quantity(
    "D",
    Text("Dayanım fazlalığı katsayısı", "Overstrength factor"),
    maximum(_of_table, envelope(overstrength, DIRECTION)),
)
