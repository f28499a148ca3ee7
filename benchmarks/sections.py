"""Times the moment capacity of a rectangle against two libraries: python -m benchmarks.sections

It needs the extras `test` and `benchmark`, and exits with 1 if a result differs or the lead is under 1,000 times.
"""

import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from structuralcodes.geometry import PointGeometry, SurfaceGeometry
from structuralcodes.materials.basic import ElasticPlasticMaterial, GenericMaterial
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.sections import BeamSection

from auditor.mechanics.materials import design_materials
from auditor.mechanics.sections import rectangles
from auditor.mechanics.strength import strength
from tests.peer_sections import block_of, peer_section, peer_strength

Array = NDArray[Any]
BATCH, COMPARED, REPEATS = 20_000, 30, 5
LEAST_LEAD, AGREEMENT = 1000, 0.01


def random_columns(count: int) -> tuple[Array, ...]:
    """Each has its own sides, three layers of bars and its own axial force."""
    random = np.random.default_rng(500)
    width, height = random.uniform(300, 600, count), random.uniform(300, 1000, count)
    fck, fyk = random.choice([25, 30, 35, 40, 50], count), random.choice([420, 500], count)
    areas = random.uniform(0.003, 0.01, (count, 3)) * (width * height)[:, None]
    depths = np.column_stack([np.full(count, 50), height / 2, height - 50])
    return width, height, areas, depths, fck, fyk, random.uniform(0, 0.4, count) * width * height * fck


def with_auditor(
    width: Array, height: Array, areas: Array, depths: Array, fck: Array, fyk: Array, axial: Array
) -> Array:
    return strength(rectangles(width, height, areas, depths, design_materials(fck, fyk)), axial).moment


def with_concreteproperties(
    width: float, height: float, areas: Array, depths: Array, fck: float, fyk: float, axial: float
) -> Callable[[], Any]:
    section = peer_section(shapely.box(-height, 0, 0, width), zip(0.5j * width - depths, areas, strict=True), fck, fyk)
    return lambda: peer_strength(section, axial)[0].real


def with_structuralcodes(
    width: float, height: float, areas: Array, depths: Array, fck: float, fyk: float, axial: float
) -> Callable[[], Any]:
    factor, ratio, ultimate = block_of(fck)
    stress, start = -factor * fck / 1.5, -ultimate * (1 - ratio)
    block = UserDefined([-ultimate, start, start * (1 - 1e-6), 0, 1], [stress, stress, 0, 0, 0])
    steel = ElasticPlasticMaterial(E=200_000, fy=fyk / 1.15, density=7850, eps_su=1.0)
    shape = shapely.box(-width / 2, -height / 2, width / 2, height / 2)
    geometry = SurfaceGeometry(shape, GenericMaterial(2400, block), concrete=True)
    for area, depth in zip(areas, depths, strict=True):
        geometry += PointGeometry((0, height / 2 - depth), (4 * area / np.pi) ** 0.5, steel)
    calculator = BeamSection(geometry, integrator="marin").section_calculator
    return lambda: abs(calculator.calculate_bending_strength(n=-axial).m_y)


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    """The result, and the least processor time of several runs."""
    seconds = []
    for _ in range(REPEATS):
        start = time.process_time()
        result = work()
        seconds.append(time.process_time() - start)
    return result, min(seconds)


def main() -> int:
    columns = random_columns(BATCH)
    ours, seconds = timed(lambda: with_auditor(*columns))
    print(f"{'auditor':20}{seconds / BATCH * 1e6:10.1f} µs a section, in a batch of {BATCH}")
    is_met = True
    for name, prepare in (("concreteproperties", with_concreteproperties), ("structuralcodes", with_structuralcodes)):
        # The libraries are timed on solving alone; our time includes building the sections.
        theirs, each = np.transpose([timed(prepare(*(column[i] for column in columns))) for i in range(COMPARED)])
        lead, difference = each.mean() / (seconds / BATCH), np.abs(ours[:COMPARED] / theirs - 1).max()
        print(f"{name:20}{each.mean() * 1e6:10.1f} µs, {lead:.0f} times as long; differs by at most {difference:.4%}")
        is_met &= lead >= LEAST_LEAD and difference <= AGREEMENT
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
