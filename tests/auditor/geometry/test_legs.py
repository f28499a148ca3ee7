import pytest
import shapely
from shapely import affinity

from auditor.geometry.legs import Leg, split_into_legs

# Each section is the union of these (left, bottom, right, top) legs, in mm.
SECTIONS = {
    "rectangle": [(0, 0, 2000, 250)],
    "L": [(0, 0, 2000, 250), (0, 0, 300, 1500)],
    "T": [(0, 0, 2000, 250), (900, 0, 1200, 1500)],
    "U": [(0, 0, 3000, 250), (0, 0, 300, 1500), (2800, 0, 3000, 1800)],
    "C": [(0, 0, 3000, 250), (0, 0, 250, 2000), (2750, 0, 3000, 2000), (0, 1750, 700, 2000), (2200, 1750, 3000, 2000)],
    "I": [(0, 0, 1500, 250), (0, 2750, 1600, 3000), (600, 0, 900, 3000)],
    "box": [(0, 0, 3000, 250), (0, 1800, 3000, 2000), (0, 0, 300, 2000), (2650, 0, 3000, 2000)],
}


def footprint(leg):
    return shapely.LineString([(leg.x1, leg.y1), (leg.x2, leg.y2)]).buffer(leg.thickness / 2, cap_style="flat")


@pytest.mark.parametrize("scale", [1, 0.001])
@pytest.mark.parametrize("angle", [0, 17, 45, 90, 200])
@pytest.mark.parametrize("name", SECTIONS)
def test_a_section_splits_into_the_legs_it_was_made_of(name, angle, scale):
    def placed(shape):
        return affinity.scale(affinity.rotate(shape, angle, origin=(-500, 70)), scale, scale, origin=(0, 0))

    boxes = [shapely.box(*corners) for corners in SECTIONS[name]]
    legs = split_into_legs(placed(shapely.union_all(boxes)))
    assert len(legs) == len(boxes)
    for box in boxes:
        assert min(footprint(leg).hausdorff_distance(placed(box)) for leg in legs) < 1e-6 * scale


def test_legs_run_from_outer_face_to_outer_face_longest_first():
    outline = shapely.Polygon([(0, 0), (2000, 0), (2000, 250), (300, 250), (300, 1500), (0, 1500)])
    assert split_into_legs(outline) == [Leg(0, 125, 2000, 125, 250), Leg(150, 0, 150, 1500, 300)]


def test_corners_rounded_to_the_millimetre_still_split():
    outline = affinity.rotate(shapely.union_all([shapely.box(*corners) for corners in SECTIONS["U"]]), 28)
    legs = split_into_legs(shapely.set_precision(outline, 1))
    assert [leg.thickness for leg in legs] == pytest.approx([250, 200, 300], abs=2)


@pytest.mark.parametrize(
    "outline",
    [
        shapely.Polygon(),
        shapely.Point(0, 0).buffer(300),
        shapely.Polygon([(0, 0), (2000, 0), (1800, 250), (0, 250)]),
        shapely.Polygon([(0, 0), (500, 500), (500, 0), (0, 500)]),
        shapely.box(0, 0, 3000, 250).union(shapely.box(0, 0, 1500, 400)),
    ],
    ids=["empty", "round", "oblique end", "self-crossing", "stepped thickness"],
)
def test_other_outlines_are_not_split(outline):
    assert split_into_legs(outline) is None
