"""Structural systems for the tests of 4.3."""

from tests.buildings import grid
from tests.storey_results import analysing, with_results, with_walls

RIBS = {"kind": "ribbed", "thickness_mm": 300, "topping_mm": 70}
FRAME = with_results(grid())
DUAL = with_walls(0.5)
ACROSS = {"x": "y", "y": "x"}


def sharing(building, share=0.5):
    """As `with_walls`, for any walls."""
    moments = {"wall_moment_knm": 1000 * share, "largest_wall_knm": 500 * share, "edge_walls_knm": 500 * share}
    return analysing(with_results(building), r=7, d=2.5, overturning_knm=1000, **moments)


def walled_along(direction, share=0.5):
    """The other direction has frames alone."""
    return sharing(grid(walls={"x": "A1-A2 C2-C3", "y": "A3-B3 B1-C1"}[direction]), share)


def floored(share, **cells):
    """Walls and frames, with that share of each floor's 100 m² made of other slabs."""
    return sharing(grid(xs=(0, 10 * share, 10), walls="A1-A2 B3-C3")).changing("slabs", "DA1 DB1", **cells)


def without_columns(storeys="Z 1"):
    """A box of four walls, which are said to take half of the overturning moment."""
    return sharing(grid((0, 5), (0, 5), storeys, walls="A1-A2 B1-B2 A1-B1 A2-B2")).declaring(system="wall")
