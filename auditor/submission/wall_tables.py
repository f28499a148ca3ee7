"""The contract's tables of walls."""

from auditor.submission.common_columns import (
    ENDS,
    MATERIALS,
    member,
    position,
)
from auditor.submission.declaration import Column, Table, choice, millimetres

WALLS = Table(
    "walls",
    "wall",
    (
        *member("wall"),
        *position(*ENDS),
        millimetres("thickness_mm", 80, 3000, required=True),
        choice("kind", "structural basement"),
        Column("group"),
        millimetres("boundary_mm", 0, 15_000),
        Column("boundary_bars", "bars"),
        Column("boundary_ties", "ties"),
        *(Column(name, "whole", "", 1, 100) for name in ("boundary_legs_across", "boundary_legs_along")),
        Column("web_vertical", "ties"),
        Column("web_horizontal", "ties"),
        Column("web_ties_per_m2", "number", "1/m2", 0, 200),
        millimetres("web_tie_mm", 4, 50),
        millimetres("assumed_boundary_mm", 50, 15_000),
        *(Column(name, "bars") for name in ("web_bars", "bars")),
        millimetres("boundary_bar_mm", 4, 50),
        *MATERIALS,
    ),
)

WALL_OPENINGS = Table(
    "wall_openings",
    "opening",
    (
        *member("opening"),
        *position("x_m", "y_m"),
        *(millimetres(name, 50, 30_000, required=True) for name in ("width_mm", "height_mm")),
        *(Column(name, "bars") for name in ("vertical_bars", "horizontal_bars")),
        Column("ties", "ties"),
    ),
)
