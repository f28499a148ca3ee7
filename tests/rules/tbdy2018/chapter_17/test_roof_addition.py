"""A roof addition (3.3.1.3) is left out of the limits that 17.2 sets on the plan and the sections."""

import pytest

from tests.buildings import ends, grid

_AXES = (0, 5, 10, 15, 20)


def _with_stair_tower():
    """Storey 1 covers two of the sixteen bays and a balcony, and has an L wall, columns and beams."""
    building = grid(_AXES, _AXES, walls="A1-A2 A1-B1").changing("walls", group="L")
    kept = {"columns": "A3 B2 B3", "beams": "A2-A3 B1-B2 B2-B3 A2-B2 A3-B3", "slabs": "DA1 DA2"}
    for table, names in kept.items():
        others = {row[table[:-1]] for row in building.tables[table]} - set(names.split())
        building = building.without(table, " ".join(others), "1")
    return building.adding("slabs", "BL", "1", kind="cantilever", **ends(10, 0, 11, 5))


TOWER = _with_stair_tower()
LEFT_OUT = {
    "17.2.4": "rectangular long-side side-ratio orthogonal-axes orthogonal-walls orthogonal-beams "
    "column-on-axis wall-on-axis unbroken full-length",
    "17.2.5": "longest-span longest-beam-span shortest-span span-count neighbouring-spans "
    "cantilever-length cantilever-ratio",
    "17.2.6": "height-change",
    "17.2.7": "A2-openings A3",
    "17.2.8": "eccentricity wall-on-low-side wall-on-high-side",
    "17.2.9": "size area leg-thickness beam-between-floors",
}


def checks_of_the_tower(building, clause):
    findings = building.audit(clause).findings
    return set(findings.loc[findings["storey"] == "1", "check"])


@pytest.mark.parametrize("clause", LEFT_OUT)
def test_a_small_top_storey_is_left_out_only_if_it_is_declared_an_addition(clause):
    left_out = set(LEFT_OUT[clause].split())
    assert left_out <= checks_of_the_tower(TOWER, clause)
    assert not left_out & checks_of_the_tower(TOWER.declaring(top_storey="Z"), clause)


def test_its_own_height_and_what_it_stands_on_are_still_checked():
    addition = TOWER.declaring(top_storey="Z")
    assert "height" in checks_of_the_tower(addition, "17.2.6")
    assert "B3" in checks_of_the_tower(addition, "17.2.7")
