"""Compares what the audit finds with a published example."""

import numpy as np
from pytest import approx

from auditor.engine import Constant
from tests.auditor.mechanics.test_published_examples import examples
from tests.buildings import grid
from tests.values import Values

TABLE_FCTK = {20: 1.6, 25: 1.8, 30: 1.9, 35: 2.1, 40: 2.2, 50: 2.5}
_ANY = grid(xs=(0, 5), ys=(0, 5), storeys="Z")


class Example(dict):
    """Its items are the given values."""

    def __init__(self, name):
        self.case = next(case for case in examples()["cases"] if case["id"] == name)
        self.exact = self.case.get("recomputed_unrounded", self.case["recomputed"])
        super().__init__(self.case["given"])

    def by_formula(self, result):
        """Of a result in proportion to f_ctk. The audit reads that from Table 3.2; the book has 0.35√f_ck."""
        return result * 0.35 * self["fck_mpa"] ** 0.5 / TABLE_FCTK[self["fck_mpa"]]

    def agrees(self, key, result):
        """Closely with the example's own arithmetic unrounded, and with the printed figure as the book rounds."""
        printed, tolerance = self.case["published"][key], self.case.get("tolerance_unrounded", self.case["tolerance"])
        if isinstance(printed, bool):
            assert result == printed, key
            return
        assert result == approx(self.exact[key], rel=3e-4), key
        assert result == approx(printed, rel=tolerance, abs=self.case.get("tolerance_absolute", {}).get(key, 0)), key


def found(building, rule, check, element=None, **place):
    """The first such finding."""
    findings = building.audit(rule).findings
    for column, wanted in {"rule": rule, "check": check, "element": element, **place}.items():
        findings = findings if wanted is None else findings[findings[column] == wanted]
    return next(findings.itertuples())


def in_mm(example, *names):
    return [Constant(example[name], "mm") for name in names]


def value(formula, building=_ANY):
    """In kN and m, with the building's materials."""
    with np.errstate(all="ignore"):
        bounds = formula.values(Values(building).run)
    assert bounds.low == bounds.high
    return bounds.low.item()
