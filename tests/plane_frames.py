"""The sway of `data/frame-general`, by the stiffness method: plane frames that rigid floors join. In kN and m."""

from itertools import pairwise, product

import numpy as np

XS, YS, HEIGHTS = (0, 5, 9.5), (0, 4.5, 9), (3.2, 3.0)
# C30, with the multipliers of TBDY Table 4.2.
COLUMN_EI, BEAM_EI = 32e6 * 0.70 * 0.45**4 / 12, 32e6 * 0.35 * 0.3 * 0.5**3 / 12


def frame_stiffness(positions):
    """Against the sway of each floor, with the joints' rotations condensed out. Members keep their lengths."""
    floors, lines = len(HEIGHTS), len(positions)
    ground = floors + floors * lines
    whole = np.zeros((ground + 1, ground + 1))

    def joint(floor, line):
        return (floor, floors + floor * lines + line) if floor >= 0 else (ground, ground)

    for (floor, h), line in product(enumerate(HEIGHTS), range(lines)):
        ends = [*joint(floor - 1, line), *joint(floor, line)]
        a, b = 6 * h, 2 * h**2
        bending = np.array([[12, a, -12, a], [a, 2 * b, -a, b], [-12, -a, 12, -a], [a, b, -a, 2 * b]])
        np.add.at(whole, np.ix_(ends, ends), COLUMN_EI / h**3 * bending)
    for floor, (line, (start, end)) in product(range(floors), enumerate(pairwise(positions))):
        ends = [joint(floor, line)[1], joint(floor, line + 1)[1]]
        whole[np.ix_(ends, ends)] += BEAM_EI / (end - start) * np.array([[4, 2], [2, 4]])
    sway, turn = slice(floors), slice(floors, ground)
    return whole[sway, sway] - whole[sway, turn] @ np.linalg.solve(whole[turn, turn], whole[turn, sway])


def _movement(axis, across):
    """Of a line along the axis, from each floor's two translations and its rotation about the middle of the plan."""
    row = [1, 0, YS[-1] / 2 - across] if axis == "x" else [0, 1, across - XS[-1] / 2]
    return np.kron(row, np.eye(len(HEIGHTS)))


def displacements(axis, forces, eccentricity):
    """By frame along the axis, and by floor."""
    frames = [("x", y, XS) for y in YS] + [("y", x, YS) for x in XS]
    stiffness = sum(_movement(a, at).T @ frame_stiffness(bays) @ _movement(a, at) for a, at, bays in frames)
    lines = YS if axis == "x" else XS
    floors = np.linalg.solve(stiffness, _movement(axis, (0.5 + eccentricity) * lines[-1]).T @ forces)
    return np.array([_movement(axis, at) @ floors for at in lines])


def period(axis, weights, forces):
    """By Rayleigh's quotient."""
    moved = displacements(axis, forces, 0).mean(axis=0)
    return 2 * np.pi * np.sqrt((np.array(weights) / 9.81 @ moved**2) / (np.array(forces) @ moved))
