"""The material laws: TS 500 7.1, and above C50 the rectangular block of EN 1992-1-1 3.1.7 (TBDY 7.2.4)."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]

STEEL_MODULUS = 200_000.0
CONCRETE_FACTOR, STEEL_FACTOR = 1.5, 1.15
STRONGEST_CONCRETE = 90.0
"""EN 1992-1-1 gives no block beyond C90."""


class Materials(NamedTuple):
    """One value for each section, or one for all."""

    block_stress: Array
    block_ratio: Array
    """Depth of the block over depth of the neutral axis: k₁, or λ."""
    ultimate_strain: Array
    yield_stress: Array


def design_materials(
    fck: ArrayLike,
    fyk: ArrayLike,
    *,
    concrete_factor: float = CONCRETE_FACTOR,
    steel_factor: float = STEEL_FACTOR,
    narrows: bool = False,
) -> Materials:
    """`narrows`: the section tapers towards its compressed face, for which EN 1992-1-1 takes 10 % off."""
    strength = np.asarray(fck, dtype=float)
    if (strength > STRONGEST_CONCRETE).any():
        raise ValueError(f"No stress block is defined above C{STRONGEST_CONCRETE:g}")
    excess = strength - 50
    is_high = excess > 0
    efficiency = np.where(is_high, (1 - excess / 200) * (0.9 if narrows else 1), 1)
    return Materials(
        # Above C50 the 0.85 of TS 500 stays, as the α_cc of EN 1992-1-1.
        block_stress=0.85 * efficiency * strength / concrete_factor,
        block_ratio=np.where(is_high, 0.8 - excess / 400, np.minimum(0.85 - 0.006 * (strength - 25), 0.85)),
        ultimate_strain=np.where(is_high, 0.0026 + 0.035 * ((90 - strength) / 100) ** 4, 0.003),
        yield_stress=np.asarray(fyk, dtype=float) / steel_factor,
    )
