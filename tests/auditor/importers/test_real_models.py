"""Four real projects, against independently counted facts and the program's own calculation reports."""

import json
import re
from collections import Counter
from types import SimpleNamespace

import pytest
import shapely
from shapely import affinity

import auditor
from auditor.importers import import_model
from auditor.submission.validate import validate
from tests.auditor.importers.st4_text import building, ends, notes, points, rows
from tests.shared_files import shared


@pytest.fixture(scope="module", params=["frame_3st", "flatslab_4st", "dual_3st", "dual_8st"])
def project(request):
    facts = json.loads(shared("models/facts.json").read_text(encoding="utf-8"))
    path = shared(f"models/st4/{request.param}.st4")
    return SimpleNamespace(
        name=request.param,
        path=path,
        raw=import_model(path),
        lines=path.read_text(encoding="cp1254").splitlines(),
        facts=facts[f"st4/{request.param}.st4"],
        reported=facts[f"st4/{request.param}.gpr"]["seismic"],
        report=shared(f"models/st4/{request.param}.gpr").read_text(encoding="cp1254", errors="replace"),
    )


def strip(row, width):
    x1, y1, x2, y2 = ends(row)
    return shapely.LineString([(x1, y1), (x2, y2)]).buffer(row[width] / 2000, cap_style="flat")


def section(column):
    if column["outline_mm"]:
        shape = shapely.Polygon(points(column["outline_mm"]))
    else:
        shape = shapely.box(-column["bx_mm"] / 2, -column["by_mm"] / 2, column["bx_mm"] / 2, column["by_mm"] / 2)
    shape = affinity.rotate(affinity.scale(shape, 0.001, 0.001, origin=(0, 0)), column["angle_deg"], origin=(0, 0))
    return affinity.translate(shape, column["x_m"], column["y_m"])


def rectangular_walls(raw):
    return [wall for wall in rows(raw, "walls") if wall["wall"].startswith("S") and not wall["group"]]


def test_the_import_is_a_valid_submission(project):
    validate(project.raw)


def test_storeys_and_axes(project):
    storeys, axes = rows(project.raw, "storeys"), rows(project.raw, "axes")
    assert [round(storey["height_m"] * 1000) for storey in storeys] == project.facts["storey_heights_mm"]
    assert [storey["level"] for storey in storeys] == list(range(-1, len(storeys) - 1))
    assert sum(axis["x_m"] is not None for axis in axes) == project.facts["axes_x"]
    assert sum(axis["y_m"] is not None for axis in axes) == project.facts["axes_y"]


def test_the_building(project):
    fields, seismic = building(project.raw), project.facts["seismic"]
    assert [fields[name.lower()] for name in ("Sds", "Sd1", "Ss", "S1")] == [
        seismic[name] for name in ("Sds", "Sd1", "Ss", "S1")
    ]
    assert fields["concrete"] == project.facts["concrete"]
    assert (fields["soil_class"], fields["use_class"]) == (project.reported["site_class"], project.reported["BKS"])
    systems = {"A15": ("wall_frame", "high"), "A31": ("frame", "limited"), "A32": ("wall", "limited")}
    assert (fields["system"], fields["ductility"]) == systems[project.reported["system"]]


def test_height_and_classes_are_those_of_the_report_unless_it_leaves_a_storey_out(project):
    quantities = auditor.audit(project.path, only="TBDY-3").quantities
    found, reported = dict(zip(quantities.symbol, quantities.value, strict=True)), project.reported
    if project.path.stem == "dual_3st":
        # DTS 4, so BYS 7 reaches from 10.5 m to 17.5 m.
        reported = reported | {"Hn_m": sum(project.facts["storey_heights_mm"]) / 1000, "BYS": 7}
    assert found["H_N"] == pytest.approx(reported["Hn_m"])
    assert (found["DTS"], found["BYS"]) == (int(reported["DTS"]), reported["BYS"])


def test_a_base_on_a_plinth_is_given_as_an_offset_and_noted(project):
    plinth = project.facts["level_elevations_mm"][0] / 1000
    assert building(project.raw)["base_offset_m"] == (plinth or None)
    assert (f"H_N = {project.reported['Hn_m']} m" in notes(project.raw)) == bool(plinth)


def test_basement_walls_agree_with_the_report_on_whether_they_make_a_rigid_basement(project):
    assert (building(project.raw)["basement_wall_sides"] >= 3) == ("Bodrumlu yap" in project.report)


def test_columns_and_walls(project):
    facts, columns, walls = project.facts, rows(project.raw, "columns"), rows(project.raw, "walls")
    sizes = Counter(f"{column['bx_mm']:.0f}x{column['by_mm']:.0f}" for column in columns if column["bx_mm"])
    for wall in rectangular_walls(project.raw):
        left, bottom, right, top = strip(wall, "thickness_mm").bounds
        sizes[f"{(right - left) * 1000:.0f}x{(top - bottom) * 1000:.0f}"] += 1
    assert sizes.total() == facts["columns"]
    assert facts["column_sections_mm"].items() <= sizes.items()
    assert len(rectangular_walls(project.raw)) == facts["columns_aspect_6_or_more"]
    groups = {wall["group"] for wall in walls} - {None}
    assert len(groups) + sum(bool(column["outline_mm"]) for column in columns) == facts["polygon_columns"]
    panels = Counter(f"{wall['thickness_mm']:.0f}" for wall in walls if wall["wall"].startswith("P"))
    assert panels == facts["wall_thickness_mm"]


def test_beams_and_slabs(project):
    facts, slabs = project.facts, rows(project.raw, "slabs")
    sizes = Counter(f"{beam['b_mm']:.0f}x{beam['h_mm']:.0f}" for beam in rows(project.raw, "beams"))
    assert sizes.total() == facts["beams"]
    assert facts["beam_sections_mm"].items() <= sizes.items()
    assert len(slabs) == facts["slabs"] - (3 if project.name == "dual_3st" else 0)  # less those on the plinth
    reported = dict(re.findall(r"¡(D\w-\d+) *¡(?:[^¡\n]*¡){4} *PLAK *¡ *(\d+)", project.report))
    assert reported.items() <= {(slab["slab"], f"{(slab['thickness_mm'] or 0) / 10:.0f}") for slab in slabs}
    assert len(reported) > 0


@pytest.mark.parametrize("table", ["columns", "walls", "beams"])
def test_names_are_unique_and_those_of_the_report(project, table):
    names = [row[0] for row in project.raw.tables[table].rows]
    assert len(set(names)) == len(names)
    assert {name.split("/")[0] for name in names} <= set(re.findall(r"[SKP]\w-\d+", project.report))


def test_beam_ends_land_in_their_supports(project):
    """The model itself records, on a beam's second line, whether a column or wall stands at each end."""
    beams = rows(project.raw, "beams")
    uprights = [(column["storey"], section(column)) for column in rows(project.raw, "columns")]
    uprights += [(wall["storey"], strip(wall, "thickness_mm")) for wall in rows(project.raw, "walls")]
    girders = [(beam, strip(beam, "b_mm")) for beam in beams]
    for beam, number in zip(beams, project.raw.tables["beams"].row_numbers, strict=True):
        standing = [shape for storey, shape in uprights if storey == beam["storey"]]
        others = [shape for other, shape in girders if other["storey"] == beam["storey"] and other is not beam]
        for end, node in zip((ends(beam)[:2], ends(beam)[2:]), project.lines[number].split(",")[4:6], strict=True):
            supports = standing if int(node) else standing + others
            # The centre line of an 800 mm beam passes 100 mm beside the 300 mm wall that carries it.
            allowed = 0.101 if beam["b_mm"] == 800 and int(node) > 20000 else 0.001
            assert shapely.distance(supports, shapely.Point(end)).min() < allowed, (beam["beam"], end)


def test_storey_weights_are_near_the_programs(project):
    reported = re.findall(r"¡ +\d +¡ +[\d.]+¡ +([\d.]+)¡ +[\d.]+¡ +0\.[36]0¡", project.report)
    for storey, tonnes in zip(rows(project.raw, "storeys"), reversed(reported), strict=True):
        if (project.name, storey["storey"]) == ("frame_3st", "B"):  # beams, but only 2 m2 of slab
            assert storey["g_kpa"] is None
            continue
        slabs = [s for s in rows(project.raw, "slabs") if s["storey"] == storey["storey"] and s["kind"] != "opening"]
        area = shapely.union_all(
            [shapely.Polygon(points(s["outline_m"])) if s["outline_m"] else shapely.box(*ends(s)) for s in slabs]
        ).area
        # The program counts a slab again where it lies over a wall, which shows on a hut of a few tonnes.
        assert -max(0.02 * float(tonnes), 1) < storey["g_kpa"] * area / 10 - float(tonnes) < 0.12 * float(tonnes)


def test_every_slab_has_a_kind_and_only_the_flat_slab_project_has_flat_ones(project):
    kinds = {slab["kind"] for slab in rows(project.raw, "slabs")}
    assert None not in kinds
    assert ("flat" in kinds) == (project.name == "flatslab_4st")


def test_the_audit_finds_every_beams_supports_and_the_declared_basement_walls(project):
    result = auditor.audit(project.path, overrides={"method": "simplified"})
    assert not result.working("en").reason.str.contains("supports were not found").any()
    assert set(result.findings.query("check == 'walled-sides'").status) <= {"pass", "not_applicable"}
