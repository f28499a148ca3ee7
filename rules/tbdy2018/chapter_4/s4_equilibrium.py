"""Whether the designer's member forces carry the building's loads. A shortfall may be a load that was left out."""

from collections.abc import Callable
from dataclasses import replace

from auditor.building import forces, storey, vertical
from auditor.building import storey_results as results
from auditor.building.storey import STOREY
from auditor.engine import (
    DIRECTION,
    Applies,
    Check,
    Expr,
    Quantity,
    Text,
    accumulated,
    any_of,
    by,
    total,
)
from tbdy2018.chapter_4.s5_weights import dead_load, less_margin, live_load, snow_load

_axial, _shear = forces.axial, forces.shear
_WITH_CASES = Applies(
    forces.has_column_forces & ~any_of(~_axial.has_cases, STOREY),
    Text(
        "Katın bütün kolon ve perdelerinin yüklemeleri ayrı ayrı verilmemiş.",
        "Not every column and wall of the storey has its load cases.",
    ),
)
_SHORT = Text(
    "Verilen kuvvet {given}, beklenen ise {expected}. Hesap bütün yükleri içeriyor ve fark açıklanabiliyor mu?",
    "The given force is {given}, against an expected {expected}. Does the analysis hold every load, and can the "
    "difference be explained?",
)


def _reaches(name: str, title: Text, given: Quantity, least: Callable[[Expr], Expr], expected: Quantity) -> Check:
    values = {"given": given, "expected": expected}
    return Check(name, title, given >= least(expected), when=[_WITH_CASES], question=_SHORT, values=values)


def _of_members(symbol: str, name: Text, force: Expr) -> Quantity:
    worded = Text("Katın kolon ve perdelerinde toplam: {it}", "Sum over the storey's columns and walls: {it}")
    return Quantity(symbol, worded.format(it=name), total(force, STOREY))


def _of_floors(symbol: str, name: Text, load: Expr) -> Quantity:
    worded = Text("Kata ve üstündekilere etkiyen {it}", "On the floor and those above it: {it}")
    return Quantity(symbol, worded.format(it=name), accumulated(load, storey.below))


_DEAD, _LIVE = Text("sabit yük", "dead load"), Text("hareketli yük ve kar", "live load and snow")
_QUAKE = Text("deprem yükü", "earthquake force")
_share_load = Quantity(
    "ΣgA_0",
    Text("Alan paylarına gelen sabit yük", "Dead load on the floor shares"),
    vertical.carried(storey.g),
)

CHECKS = (
    _reaches(
        "storey-dead-load",
        Text("Kolon ve perdeler katların sabit yükünü taşıyor", "The columns and walls carry the floors' dead load"),
        _of_members("ΣN_G", _DEAD, _axial.dead),
        less_margin,
        _of_floors("ΣG_i", _DEAD, dead_load),
    ),
    _reaches(
        "storey-live-load",
        Text(
            "Kolon ve perdeler katların hareketli yükünü taşıyor", "The columns and walls carry the floors' live load"
        ),
        _of_members("ΣN_Q+S", _LIVE, _axial.live_high + _axial.snow),
        lambda expected: 0.90 * expected,
        _of_floors("Σ(Q_i + S_i)", _LIVE, live_load + snow_load),
    ),
    replace(
        _reaches(
            "storey-shear",
            Text("Kolon ve perdeler katların deprem yükünü taşıyor", "The columns and walls carry the storey forces"),
            _of_members("ΣV_E", _QUAKE, by(DIRECTION, _shear.along_x, _shear.along_y)),
            lambda expected: 0.85 * expected,
            _of_floors("ΣF_i", _QUAKE, results.force),
        ),
        among=results.has_force,
    ),
    replace(
        _reaches(
            "column-share",
            Text("Kolonun eksenel kuvveti alan payıyla uyumlu", "The column's axial force fits its floor share"),
            _axial.dead,
            lambda expected: 0.50 * expected,
            _share_load,
        ),
        among=vertical.is_column & _axial.has_cases & ~storey.is_basement,
        when=[],
    ),
)
READING = Text(
    "Bir katın kolon ve perdelerindeki kuvvetlerin toplamı sabit yükün %95'inden, hareketli yük ile karın %90'ından "
    "veya beyan edilen kat kesme kuvvetinin %85'inden azsa; ya da bir kolon, alan payındaki sabit yükün yarısından "
    "azını taşıyorsa denetçiye sorulur.",
    "The reviewer is asked where a storey's columns and walls together carry less than 95 % of the dead load, 90 % of "
    "the live load and snow, or 85 % of the declared storey shear, and where a column carries less than half the dead "
    "load on its floor shares.",
)
