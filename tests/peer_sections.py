"""The same section in concreteproperties, for tests and the benchmark to compare with."""

import cmath
import warnings

import shapely
from concreteproperties import stress_strain_profile as laws
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from sectionproperties.pre.geometry import CompoundGeometry, Geometry


def block_of(fck):
    """Stress over f_cd, depth over c, and ultimate strain: TS 500 Table 7.1, or EN 1992-1-1 3.1.7 and Table 3.1."""
    if fck <= 50:
        return 0.85, {30: 0.82, 35: 0.79, 40: 0.76, 45: 0.73, 50: 0.70}.get(fck, 0.85), 0.003
    return 0.85 * (1 - (fck - 50) / 200), 0.8 - (fck - 50) / 400, (2.6 + 35 * ((90 - fck) / 100) ** 4) / 1000


def peer_section(shape, bars, fck, fyk):
    """`bars` holds pairs of a point and an area. They are laid over the concrete, and displace none."""
    block = laws.RectangularStressBlock(fck / 1.5, *block_of(fck))
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "The provided geometry contains overlapping regions")
        concrete = Concrete("concrete", 0, laws.ConcreteLinear(30_000), "grey", block, 0)
        steel = SteelBar("steel", 0, laws.SteelElasticPlastic(fyk / 1.15, 200_000, 1.0), "black")
        lumps = [
            Geometry(shapely.Point(point.real, point.imag).buffer(area**0.5 / 2, cap_style="square"), steel)
            for point, area in bars
        ]
        geometry = CompoundGeometry([Geometry(shape, concrete), *lumps])
        return ConcreteSection(geometry, moment_centroid=shape.centroid.coords[0])


def peer_strength(section, axial, heading=1):
    """The moment, as a vector towards the compression, and the depth of a neutral axis across `heading`."""
    result = section.ultimate_bending_capacity(theta=cmath.phase(heading / 1j), n=axial)
    return complex(result.m_y, result.m_x), result.d_n
