"""What the model states about the building as a whole. Whatever it does not state stays empty."""

from auditor.importers.common.draft import Row
from auditor.importers.common.members import Storey
from auditor.importers.sta4cad.model import Model
from auditor.importers.sta4cad.source import Line, Source

# TBDY Table 3.1
_USE_CLASS_BY_IMPORTANCE = {1.5: 1, 1.2: 2, 1.0: 3}
_SOIL_CLASSES: dict[float, str] = {21: "ZA", 22: "ZB", 23: "ZC", 24: "ZD", 25: "ZE", 26: "ZF"}
# The program's codes for the cast-in-place systems A15, A31 and A32 of TBDY Table 4.1. Its other codes are not known.
_SYSTEMS: dict[float, str] = {5: "A15", 10: "A31", 11: "A32"}
DUCTILITY_BY_CODE = {"A1": "high", "A2": "mixed", "A3": "limited"}
# The model gives only a yield strength; naming B420C would claim a ductility class that it does not state.
STEEL_BY_YIELD: dict[float, str] = {2200: "S220", 4200: "S420", 5000: "S500"}
# Each section with the number of data lines in the record that closes it.
_FOUNDATIONS = {"raft": ("Slab foundations", 2), "strip": ("Continuous foundations", 2), "pad": ("Single footings", 2)}


def building_fields(model: Model) -> dict[str, tuple[object, Line]]:
    """Each field's value, which may be None, and the line that it comes from."""
    source = model.source
    materials, heights = source.first_line("Materials"), source.header(7)
    base, top = counted_storeys(model)
    fields: dict[str, tuple[object, Line]] = {
        "name": (source.header(3).text or None, source.header(3)),
        "method": ("general", source.header(1)),
        "concrete": (f"C{materials[1] / 10:g}" if materials[1] else None, materials),
        "steel": (STEEL_BY_YIELD.get(materials[2]), materials),
        "foundation": _foundation(source),
        "base_storey": (base and base.name, heights),
        "base_offset_m": (base_offset(model) or None, heights),
        "top_storey": (top and top.name, heights),
    }
    return fields | _seismic_fields(source) if follows_tbdy_2018(source) else fields


def analysis_rows(source: Source) -> list[Row]:
    """The model has one system, R and D for both directions."""
    if not follows_tbdy_2018(source):
        return []
    factors, system, site = source.header(4), source.header(13), source.header(14)
    rows = [Row(factors, {"direction": direction, "r": factors[5] or None}) for direction in "xy"]
    for row in rows:
        row.fill(site, d=site[1] or None)
        row.fill(system, system_code=_SYSTEMS.get(system[7]))
    return rows


def follows_tbdy_2018(source: Source) -> bool:
    return any("TBDY2018" in line.text.upper().replace(" ", "") for line in source.filled("Spectra"))


def counted_storeys(model: Model) -> tuple[Storey | None, Storey | None]:
    """The lowest and highest storeys that the designer counts in H_N. The base may lie within the lowest."""
    base_level, top_index = model.source.header(7)[1], model.source.header(7).whole(7)
    base = next((storey for storey in model.storeys if storey.top > base_level + 1e-3), None)
    top = model.storeys[top_index - 1] if 1 <= top_index <= len(model.storeys) else None
    return (None, None) if base and top and top.level < base.level else (base, top)


def base_offset(model: Model) -> float:
    """How far the base of H_N lies above the foot of the lowest storey counted, as it does on a plinth."""
    base, _ = counted_storeys(model)
    offset = round(model.source.header(7)[1] - base.bottom, 4) if base else 0.0
    return offset if offset > 1e-3 else 0.0


def has_records(source: Source, section: str, closing_lines: int) -> bool:
    return sum(line.width > 1 for line in source.filled(section)) > closing_lines


def _seismic_fields(source: Source) -> dict[str, tuple[object, Line]]:
    factors, system, site = source.header(4), source.header(13), source.header(14)
    ductility = DUCTILITY_BY_CODE.get(_SYSTEMS.get(system[7], "")[:2])
    return {
        "ductility": (ductility, system),
        "construction": (ductility and "cast_in_place", system),
        "use_class": (_USE_CLASS_BY_IMPORTANCE.get(round(factors[6], 3)), factors),
        "soil_class": (_SOIL_CLASSES.get(site[6]), site),
        **{name: (site[position] or None, site) for position, name in enumerate(("sds", "sd1", "ss", "s1"), 2)},
        **{name: (site[at] or None, site) for at, name in enumerate(("sds_dd3", "sd1_dd3"), 9) if at <= site.width},
    }


def _foundation(source: Source) -> tuple[str | None, Line]:
    if has_records(source, "Piles", 1):
        return "piled", source["Piles"].heading
    used = [
        (kind, source[name].heading) for kind, (name, size) in _FOUNDATIONS.items() if has_records(source, name, size)
    ]
    return used[0] if len(used) == 1 else (None, source.header(1))
