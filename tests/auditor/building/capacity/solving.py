"""Evaluates a capacity in a small building, and works out the value to expect in the plainest way."""

from dataclasses import dataclass
from math import pi

import numpy as np

from auditor.engine import Check, Code, Constant, Rule, Text
from auditor.engine.nodes import Run
from auditor.engine.registry import Registry
from auditor.engine.result import Result
from auditor.submission.readers import read_frames
from auditor.submission.validate import validate
from tests.peer_sections import block_of

NAME = Text("deneme", "trial")


def kn(force):
    return Constant(force, "kN")


def area(count, diameter):
    return count * pi * diameter**2 / 4


def registry_of(requirement):
    return Registry([Code("T", NAME, NAME, [Rule("T-1", NAME, NAME, [Check("moment", NAME, requirement)])])])


def audited(building, requirement):
    return Result(validate(read_frames(building.frames())), registry_of(requirement))


@dataclass(frozen=True)
class Found:
    """Of a column or wall, in the order X +E, X −E, Y +E, Y −E; of a beam, at its two ends."""

    low: list
    high: list
    lacks: set
    reasons: str

    @property
    def exact(self):
        assert self.low == self.high and not self.reasons
        return self.low

    @property
    def is_unknown(self):
        return set(self.low) == {0} and set(self.high) == {np.inf}


def solved(building, capacity, member):
    run = Run(validate(read_frames(building.frames())))
    registry = registry_of(capacity >= 0)
    registry.evaluate(registry.select(), run)
    value, rows = capacity.evaluate(run), run[capacity.domain]
    own = (rows.element == member) & (rows.storey == 0)
    assert own.any()
    gaps = [gap for gap, mask in value.gaps.items() if mask[own].any()]
    low, high = (array[own].ravel().tolist() for array in (value.low, value.high))
    return Found(low, high, {gap.source for gap in gaps} - {""}, " ".join(gap.reason.en for gap in gaps))


def by_bisection(strips, layers, axial_kn=0, fck=30, fyk=420):
    """M_r in kNm. A strip is (width, top, bottom) and a layer (area, depth), in mm from the compressed face."""
    factor, ratio, ultimate = block_of(fck)
    centre = sum(b * (z2**2 - z1**2) / 2 for b, z1, z2 in strips) / sum(b * (z2 - z1) for b, z1, z2 in strips)
    low, high = 1e-6, 1e6
    for _ in range(80):
        c = (low + high) / 2
        parts = [(b, z1, min(z2, ratio * c)) for b, z1, z2 in strips if z1 < ratio * c]
        forces = [(factor * fck / 1.5 * b * (z2 - z1), (z1 + z2) / 2) for b, z1, z2 in parts]
        forces += [(a * max(min(2e5 * ultimate * (c - d) / c, fyk / 1.15), -fyk / 1.15), d) for a, d in layers]
        low, high = (c, high) if sum(force for force, _ in forces) < axial_kn * 1e3 else (low, c)
    return sum(force * (centre - depth) for force, depth in forces) / 1e6
