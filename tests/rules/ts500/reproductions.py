"""How the audit, or the formulas of its rules, find the values of each published example."""

from math import pi

from pytest import approx

from auditor.engine import DIRECTION, Constant, pick
from tbdy2018 import chapter_4
from tests.buildings import ends, grid
from tests.forces import analysed, loading
from tests.rules.ts500.published import found, in_mm, value
from tests.values import Values
from ts500 import (
    beam_deflection,
    beam_sections,
    beam_shear,
    column_combinations,
    flat_slabs,
    footing_forces,
    loads,
    punching,
    sections,
    torsion,
)
from ts500.loads import LOADS
from ts500.materials import of_building as strengths
from ts500.one_way_slabs import distribution_steel

HERE = {}
BAY = grid(xs=(0, 5), ys=(0, 5), storeys="Z")


def reproduces(*names):
    """Registers a function that finds the values of these examples, by the names that they have there."""

    def register(function):
        HERE.update(dict.fromkeys(names, function))
        return function

    return register


def bay(example):
    return BAY.declaring(concrete=f"C{example['fck_mpa']}")


def under_gravity(building, table, **factored):
    """With these forces under 1.4G + 1.6Q, and no earthquake."""
    building = analysed(building).declaring(sds=0.001, forces_at="faces")
    nothing = {name: 0 for name in building.tables[table][0] if name.endswith(("_kn", "_knm"))}
    building = building.changing(table, **nothing | dict.fromkeys(factored, 0))
    return loading(building, table, "Q", **{name: force / 1.6 for name, force in factored.items()})


def sheared(building, force, **others):
    """The same shear all along each beam."""
    moment = force * 4.5 / 2
    return under_gravity(building, "beam_forces", v_1_kn=force, v_2_kn=force, m_1_knm=-moment, m_2_knm=moment, **others)


def of_gravity(building, quantity, element):
    return Values(building).of(pick(quantity, LOADS, "gravity"), element)[0]


def design(example, width="b_mm", knm=None):
    moment = Constant(knm or example["md_knm"], "kNm")
    section = strengths, moment, *in_mm(example, width, "d_mm")
    return {
        "a_mm": value(sections.block_depth(*section), bay(example)) * 1e3,
        "as_required_mm2": value(sections.required_steel(*section), bay(example)) * 1e6,
    }


@reproduces(*(f"beam-limits-0{n}" for n in (1, 3, 4, 5, 7)), "beam-singly-01", "beam-singly-05")
def limits_of_steel(example):
    least, net, most = (
        found(bay(example), "TS500-7.3", check).limit for check in ("least-in-span", "net-at-support", "most-in-span")
    )
    # The minimum takes the lesser f_ctk of the table and the formula.
    least, area = max(least, example.by_formula(least)), example.get("b_mm", 0) * example.get("d_mm", 0)
    ratios = {"rho_min_ratio": least, "rho_085_balanced_ratio": net, "rho_b_ratio": net / 0.85}
    return ratios | {"as_min_mm2": least * area, "as_max_mm2": min(net, most) * area}


@reproduces("beam-design-02", "beam-design-05", "beam-design-06")
def required_steel(example):
    return design(example, "b_mm" if "b_mm" in example else "bf_mm") | limits_of_steel(example)


@reproduces("beam-flanged-03")
def limits_of_a_flanged_beam(example):
    assert example["as_provided_mm2"] == approx(9 * pi * 24**2 / 4, abs=0.5)
    building = grid(xs=(0, (example["bf_mm"] - example["bw_mm"]) / 100), ys=(0, 5), storeys="Z")
    building = building.changing("beams", b_mm=example["bw_mm"], d_mm=example["d_mm"], bottom_mid="9Ø24")
    building = building.changing("slabs", thickness_mm=example["hf_mm"])
    return {
        "rho_b_ratio": found(building, "TS500-7.3", "net-in-span", "A1-A2").limit / 0.85,
        "rho_ratio": found(building, "TS500-7.3", "most-in-span", "A1-A2").value,
    }


@reproduces("beam-flanged-02", "beam-singly-11")
def plastic_moment(example):
    """From the shear of Eq. 7.9, with bars in one face of one end. The book rounds their area."""
    face, bars, area = ("bottom_1", "4Ø14", 196 * pi) if "bf_mm" in example else ("top_1", "2Ø14+3Ø18", 341 * pi)
    building = grid(xs=(0, 4.8), storeys="Z").changing("slabs", thickness_mm=140)
    building = building.changing(
        "beams", b_mm=250, d_mm=example["d_mm"], top_1="0", top_2="0", bottom_1="0", bottom_2="0"
    )
    building = under_gravity(building.changing("beams", **{face: bars}), "beam_forces")
    shears = building.audit("TBDY-7.4.5").quantities.query("equation == '7.9' and element == 'B1-B2'")
    return {"mp_knm": shears["value"].max() * (4.8 - 0.5) * example["as_mm2"] / area}


@reproduces("beam-shear-03", "beam-shear-04")
def shear_of_a_beam(example):
    width, depth, force, legs = example["bw_mm"], example["d_mm"], example["vd_kn"], 2 * pi * 8**2 / 4
    building = bay(example).changing("beams", b_mm=width, h_mm=depth + 50, d_mm=depth, stirrups="Ø8/100")
    one, two = (found(sheared(building.changing("beams", legs=n), force), "TS500-8.1.4", "beam") for n in (2, 4))
    assert one.value == approx(force)
    of_stirrups = two.limit - one.limit
    concrete = example.by_formula(one.limit - of_stirrups)
    needed = legs / 100 * (force - concrete) / of_stirrups
    building = sheared(building, force)
    least = found(building, "TS500-8.1.5", "least-stirrups")
    return {
        "vcr_kn": example.by_formula(of_gravity(building, beam_shear.cracking, "A1-A2")),
        "vc_kn": concrete,
        "vw_required_kn": force - concrete,
        "asw_per_s_required_mm2_per_mm": needed,
        "s_required_mm": example.get("asw_mm2", 0) / needed,
        "asw_per_s_min_mm2_per_mm": example.by_formula(least.limit) / 1e3,
        "rho_w_min_ratio": example.by_formula(least.limit) / 1e3 / width,
        "rho_w_ratio": least.value / 1e3 / width * example.get("asw_mm2", 0) / legs,
        "vmax_ts500_kn": found(building, "TS500-8.1.5", "beam-crushing").limit,
        "vmax_tbdy_kn": found(building, "TBDY-7.4.5.2", "section").limit,
    }


@reproduces("torsion-02")
def torsion_of_a_beam(example):
    """The loads are scaled as f_ctd is, so that every result scales alike."""
    force, torque = (example[name] / example.by_formula(1) for name in ("vd_kn", "td_knm"))
    building = bay(example).declaring(cover_mm=example["corner_bar_centre_cover_mm"] - 8 - 16 / 2)
    # With the slab out of the way the beam has no flange.
    building = building.changing("slabs", **ends(20, 20, 25, 25))
    building = building.changing(
        "beams", b_mm=example["bw_mm"], h_mm=example["h_mm"], stirrups="Ø8/100", torsion="equilibrium"
    )
    building = sheared(building, force, t_knm=torque)
    values = Values(building)
    web = found(building, "TS500-8.2.5", "crushing")
    both = example.by_formula(found(building, "TS500-8.2.4", "stirrups").limit) / 1e3
    cracking = example.by_formula(of_gravity(building, beam_shear.cracking, "A1-A2"))
    return {
        "ae_mm2": values.of(torsion.core_area, "A1-A2")[0] * 1e6,
        "s_torsion_mm3": values.of(torsion.modulus, "A1-A2") * 1e9,
        "tcr_knm": example.by_formula(values.of(torsion.cracking_torque, "A1-A2")),
        "vcr_kn": cracking,
        "vc_kn": 0.8 * cracking,
        "web_stress_mpa": example.by_formula(web.value),
        "web_stress_limit_mpa": web.limit,
        "cracking_interaction_ratio": of_gravity(building, torsion.interaction, "A1-A2"),
        "leg_shear_mm2_per_mm": example.by_formula(of_gravity(building, torsion.for_shear, "A1-A2")) * 1e3,
        "leg_total_mm2_per_mm": both,
        "leg_min_mm2_per_mm": example.by_formula(found(building, "TS500-8.2.5", "least-stirrups").limit) / 1e3,
        "s_required_mm": example["leg_area_mm2"] / both,
    }


@reproduces("shear-friction-01")
def shear_friction(example):
    def steel(along, across):
        forces = Constant(along, "kN"), Constant(across, "kN")
        return value(sections.friction_steel(strengths, *forces, example["friction_factor"]), bay(example)) * 1e6

    along, across = example["vd_kn"], example["hd_kn"]
    return {"awf_mm2": steel(along, 0), "an_mm2": steel(0, across), "as_total_mm2": steel(along, across)}


@reproduces("column-axial-01")
def ratio_of_a_column(example):
    building = bay(example).changing("columns", bx_mm=example["b_mm"], by_mm=example["h_mm"], bars="10Ø20", bars_x=3)
    return {"rho_ratio": found(building, "TS500-7.4.1", "least-steel").value * example["ast_mm2"] / (1000 * pi)}


@reproduces("combination-01")
def combinations(example):
    """The book has no vertical earthquake, so S_DS is next to nothing."""
    building = under_gravity(BAY, "beam_forces")
    for case, name in (("G", "mg_knm"), ("Q", "mq_knm"), ("EX", "me_knm")):
        building = loading(building, "beam_forces", case, m_1_knm=example[name])
    values, combined = Values(building), chapter_4.beam_moment
    gravity, seismic = values.of(loads.beam_moment.least, "A1-A2")[0]
    relieved = values.of(combined.rest_low + combined.horizontal, "A1-A2")[0]
    return {"m_gravity_knm": gravity, "m_minus_e_knm": seismic, "m_plus_e_knm": relieved}


def flanged(example, xs, name):
    building = grid(xs=xs, storeys="Z").changing("beams", b_mm=example["bw_mm"], h_mm=example["h_mm"])
    values = Values(building.changing("slabs", thickness_mm=example["hf_mm"]))
    return values, {
        "bf_mm": values.of(beam_sections.flange_width, name) * 1e3,
        "i_gross_mm4": values.of(beam_sections.inertia, name) * 1e12,
    }


@reproduces("flange-width-01", "flange-width-02", "flange-width-03")
def flange(example):
    span = example["span_mm"] / 1000
    xs = (0, span) if example["zero_moment_length_factor"] == 1 else (0, span, 2 * span)
    return flanged(example, xs, "A1-A2" if example["shape"] == "L" else "B1-B2")[1]


@reproduces("deflection-01")
def section_for_deflection(example):
    """The cracked sections are by the formulas, as the book rounds the modular ratio."""
    values, section = flanged(example, (0, (example["bf_mm"] - example["bw_mm"]) * 5 / 1000), "B1-B2")
    assert section["bf_mm"] == approx([example["bf_mm"]])
    section["centroid_from_top_mm"] = values.of(beam_deflection.centroid, "B1-B2") * 1e3
    for sense, moment in (("sagging", beam_deflection.span_cracking), ("hogging", beam_deflection.support_cracking)):
        section[f"mcr_{sense}_knm"] = example.by_formula(values.of(moment, "B1-B2"))
    width, web, depth, slab = in_mm(example, "bf_mm", "bw_mm", "d_mm", "hf_mm")
    for place, tee in (("span", (width - web, slab)), ("support", ())):
        steel = example["modular_ratio"] * Constant(example[f"as_{place}_mm2"], "mm2")
        axis = sections.cracked_axis(web, depth, steel, *tee)
        section[f"c_cracked_{place}_mm"] = value(axis) * 1e3
        section[f"i_cracked_{place}_mm4"] = value(sections.cracked_inertia(web, depth, steel, axis, *tee)) * 1e12
    return section


def on_pad(building, lx_mm, ly_mm, **cells):
    x, y = lx_mm / 2000, ly_mm / 2000
    usual = {"kind": "pad", "cover_mm": 50, "bars_x": "Ø20/200", "bars_y": "Ø20/200"}
    return building.declaring(foundation="pad").adding("footings", "T", **ends(-x, -y, x, y), **usual | cells)


@reproduces("footing-03")
def soil_pressure(example):
    lx, ly, moments = example["lx_mm"], example["ly_mm"], (example["my_knm"], example["mx_knm"])
    building = on_pad(BAY, lx, ly, thickness_mm=example["h_mm"], depth_m=example["embedment_mm"] / 1000)
    building = under_gravity(
        building.declaring(bearing_kpa=example["qt_kpa"]),
        "column_forces",
        **{"n_kn": example["nd_kn"], "vx_kn": example["vx_kn"], "vy_kn": example["vy_kn"]},
        **{"mx_bottom_knm": moments[0], "my_bottom_knm": moments[1]},
    )
    bearing, mean = found(building, "TS500-10.1", "pad-bearing"), of_gravity(building, footing_forces.mean, "T")
    x, y = of_gravity(building, footing_forces.swing, "T")
    return {
        **{"base_my_knm": x * ly * lx**2 / 6e9, "base_mx_knm": y * lx * ly**2 / 6e9},
        **{"q_mean_kpa": mean, "q_corner2_kpa": mean - x + y, "q_corner4_kpa": mean + x - y, "q_min_kpa": mean - x - y},
        **{"q_max_kpa": bearing.value, "qt_net_kpa": bearing.limit, "bearing_passes": bearing.status == "pass"},
    }


@reproduces("footing-04")
def section_of_a_pad(example):
    """The cut is across the pad's shorter cantilever, whose bars are the inner ones."""
    building = on_pad(bay(example), example["b_mm"], 2200, thickness_mm=example["d_mm"] + 50 + 20 + 20 / 2)
    least, cracking = (
        found(building, rule, check, direction="y").limit * example["b_mm"] / 1000
        for rule, check in (("TS500-10.3.3", "least-steel"), ("TS500-10.3.2", "shear"))
    )
    return design(example) | {"as_min_mm2": least, "vcr_kn": example.by_formula(cracking)}


@reproduces("footing-05")
def strip_footing(example):
    at_axis, force = Constant(example["m_axis_knm"], "kNm"), Constant(example["v_kn"], "kN")
    moment = value(sections.moment_at_face(at_axis, force, *in_mm(example, "column_width_mm")))
    building = bay(example).declaring(foundation="strip")
    building = building.adding(
        "foundation_beams",
        "TK",
        **{"kind": "strip", "b_mm": example["b_mm"], "h_mm": example["h_mm"], **ends(0, 0, 5, 0)},
        **{"cover_mm": example["h_mm"] - example["d_mm"] - 10 - 20 / 2, "top": "6Ø20", "bottom": "6Ø20"},
        **{
            "web_bars": "4Ø12",
            "stirrups": "Ø10/100",
            "legs": 2,
            "m_bottom_knm": moment,
            "m_top_knm": 0,
            "v_kn": example["v_kn"],
        },
    )
    return design(example, knm=moment) | {
        "md_face_knm": moment,
        "as_required_mm2": found(building, "TS500-10.4.2", "beam-bending", location="bottom").limit,
        "as_min_mm2": example.by_formula(found(building, "TS500-10.4.3", "beam-steel").limit),
        "as_web_min_mm2": found(building, "TS500-10.4.3", "beam-web-bars").limit,
    }


@reproduces("footing-06")
def raft(example):
    moments = {f"m{axis}_{face}_knm": example["md_knm"] for axis in "xy" for face in ("bottom", "top")}
    cells = {"kind": "raft", "cover_mm": example["h_mm"] - example["d_mm"] - 20, "top_x": "Ø20/200", "top_y": "Ø20/200"}
    building = on_pad(bay(example), 12_000, 12_000, thickness_mm=example["h_mm"], **cells, **moments)
    need = found(building.declaring(foundation="raft"), "TS500-10.4.2", "given-moments").limit
    return design(example) | {"as_required_mm2": need}


@reproduces("punching-01")
def punching_of_a_slab(example):
    """The moments are those that give the book's eccentricities."""
    moment = example["nd_kn"] * example.case["published"]["ex_mm"] / 1000 / 0.4
    building = grid(storeys="Z").changing("columns", bx_mm=example["cx_mm"], by_mm=example["cy_mm"])
    building = building.without("beams", "B1-B2 B2-B3 A2-B2 B2-C2")
    building = building.changing(
        "slabs", kind="flat", thickness_mm=example["d_mm"] + 30 + 10, g_kpa=7, punching_steel="no"
    )
    building = under_gravity(building, "column_forces", n_kn=example["nd_kn"], mx_top_knm=moment, my_top_knm=moment)
    plain = found(building, "TS500-8.3.1", "slab", "B2")
    assert plain.value == approx(example["vpd_kn"], rel=0.005)
    reinforced = found(building.changing("slabs", punching_steel="yes"), "TS500-8.3.2", "limit", "B2")
    return {
        "up_mm": Values(building).of(punching.of_slab.perimeter, "B2") * 1e3,
        "gamma_factor": of_gravity(building, punching.of_slab.factor, "B2"),
        "vpr_kn": example.by_formula(plain.limit),
        "vpr_max_reinforced_kn": example.by_formula(reinforced.limit),
        "passes_unreinforced": plain.status == "pass",
    }


@reproduces("punching-03")
def punching_of_a_pad(example):
    building = bay(example).changing("columns", bx_mm=example["cx_mm"], by_mm=example["cy_mm"])
    building = under_gravity(
        on_pad(building, 2500, 2200, thickness_mm=example["d_mm"] + 50 + 20),
        "column_forces",
        **{
            "n_kn": example["nd_kn"],
            "mx_bottom_knm": example["m_for_ex_knm"],
            "my_bottom_knm": example["m_for_ey_knm"],
        },
    )
    values = Values(building)
    lengths = {
        "b{}_mm": punching.of_footing.side,
        "e{}_mm": pick(punching.of_footing.eccentricity, LOADS, "gravity"),
        "e{}_min_mm": column_combinations.eccentricity,
    }
    return {
        name.format(axis): values.of(pick(length, DIRECTION, axis), "A1" if "min" in name else "T") * 1e3
        for name, length in lengths.items()
        for axis in "xy"
    }


@reproduces("slab-01")
def moments_of_a_flat_slab(example):
    static = flat_slabs.static_moment(Constant(example["pd_kpa"], "kN/m2"), *in_mm(example, "l2_mm", "ln_mm"))
    is_end = Constant(1) > 0
    end, inner = (static * flat_slabs.moment_share(truth) for truth in (is_end, ~is_end))
    strip = end * flat_slabs.column_strip_share(is_end)
    moments = {
        **{"end_span_inner_support": (end, "inner"), "end_span_outer_support": (end, "outer")},
        **{"end_span_midspan": (end, "span"), "inner_span_support": (inner, "inner")},
        **{"inner_span_midspan": (inner, "span"), "column_strip_end_span_midspan": (strip, "span")},
        "column_strip_end_span_inner_support": (strip, "inner"),
    }
    shares = {f"{name}_knm": value(pick(moment, flat_slabs.SECTION, at)) for name, (moment, at) in moments.items()}
    return shares | {"m0_knm": value(static)}


@reproduces("slab-02")
def cantilever_strip(example):
    """The stem of a retaining wall, laid flat as a balcony that reaches 3 m."""
    building = bay(example).adding(
        "slabs",
        "BD",
        **{"kind": "cantilever", "thickness_mm": example["h_mm"], "cover_mm": example["h_mm"] - example["d_mm"] - 10},
        **{"g_kpa": example["md_knm"] * 2 / 3**2 / 1.4, "q_kpa": 0, "bars_x": "Ø20/90", **ends(5, 0, 8.15, 5)},
    )
    need = found(building, "TS500-11.2.2", "bending", "BD").limit
    cracking = example.by_formula(found(building, "TS500-8.1.3", "slab", "BD").limit)
    assert cracking == approx(example.exact["vcr_kn"], rel=3e-4)
    return {
        "as_required_mm2": need,
        "as_min_mm2": found(building, "TS500-11.2.3", "main-ratio", "BD").limit * example["b_mm"] * example["d_mm"],
        "as_distribution_mm2": value(distribution_steel(Constant(need))),
    }
