"""The force and moment that a section carries at the ultimate strain, for a given neutral axis."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from auditor.mechanics.materials import STEEL_MODULUS, Array
from auditor.mechanics.sections import Sections

SHALLOWEST, DEEPEST = 1e-12, 1 - 1e-12
"""The states of pure tension and of pure compression."""


class Profile(NamedTuple):
    """Sections by depth from the compressed face. The last axis runs over sections, which makes the sums fast.

    A state is c / (c + h), where c is the depth of the neutral axis: it covers every c within 0 to 1.
    """

    edge_top: Array
    edge_bottom: Array
    edge_side: Array
    """The edge's y at its top, from the centroid."""
    edge_slope: Array
    edge_sign: Array
    bar_depth: Array
    bar_side: Array
    bar_area: Array
    height: Array
    centroid: Array
    block_stress: Array
    block_ratio: Array
    face_stress: Array
    """Of a bar at the compressed face, if it did not yield."""
    yield_stress: Array

    @staticmethod
    def of(sections: Sections) -> Profile:
        starts, ends, bars, areas = (np.ascontiguousarray(a.T) for a in (*sections.outline, *sections.bars))
        cross = (starts.conj() * ends).imag
        centre = (cross * (starts + ends)).sum(axis=0) / (3 * cross.sum(axis=0))
        is_edge = starts != ends
        face = np.where(is_edge, starts.real, -np.inf).max(axis=0)
        height = face - np.where(is_edge, starts.real, np.inf).min(axis=0)
        # An edge along the neutral axis adds nothing to the integrals.
        slanting = (starts.real != ends.real).any(axis=1)
        starts, ends = starts[slanting], ends[slanting]
        descent = starts.real - ends.real
        upper, lower = np.where(descent > 0, starts, ends), np.where(descent > 0, ends, starts)
        laws = sections.materials
        return Profile(
            edge_top=face - upper.real,
            edge_bottom=face - lower.real,
            edge_side=upper.imag - centre.imag,
            edge_slope=(lower.imag - upper.imag) / np.where(descent == 0, np.inf, np.abs(descent)),
            edge_sign=np.sign(descent),
            bar_depth=face - bars.real,
            bar_side=bars.imag - centre.imag,
            bar_area=areas,
            height=height,
            centroid=face - centre.real,
            block_stress=laws.block_stress,
            block_ratio=laws.block_ratio,
            face_stress=STEEL_MODULUS * laws.ultimate_strain,
            yield_stress=laws.yield_stress,
        )

    def take(self, rows: Array) -> Profile:
        return Profile(*(array.take(rows, axis=-1) for array in self))

    def depth(self, state: Array | float) -> Array:
        return np.asarray(self.height * (state / (1 - state)))

    def force(self, state: Array | float) -> Array:
        """It never falls as the state rises."""
        depth = self.depth(state)
        length = self._within_block(depth)
        block = (self.edge_sign * length * (self.edge_side + self.edge_slope * length / 2)).sum(axis=0)
        return np.asarray(self.block_stress * block + self._bar_forces(depth).sum(axis=0))

    def moment(self, state: Array | float) -> Array:
        """About the axis along the neutral axis."""
        depth = self.depth(state)
        length, arm = self._within_block(depth), self.centroid - self.edge_top
        rise = self.edge_slope * length
        block = self.edge_sign * length * (self.edge_side * (arm - length / 2) + rise * (arm / 2 - length / 3))
        bars = self._bar_forces(depth) * (self.centroid - self.bar_depth)
        return np.asarray(self.block_stress * block.sum(axis=0) + bars.sum(axis=0))

    def cross_moment(self, state: Array) -> Array:
        """About the other axis, positive where it compresses the side towards +y."""
        depth = self.depth(state)
        length = self._within_block(depth)
        rise = self.edge_slope * length
        block = self.edge_sign * length * (self.edge_side * (self.edge_side + rise) + rise**2 / 3) / 2
        return np.asarray(self.block_stress * block.sum(axis=0) + (self._bar_forces(depth) * self.bar_side).sum(axis=0))

    def bar_stresses(self, depth: Array) -> Array:
        elastic = self.face_stress - self.bar_depth * (self.face_stress / depth)
        return np.asarray(np.maximum(np.minimum(elastic, self.yield_stress), -self.yield_stress))

    def kinks(self) -> Array:
        """The states at which a bar yields or the block reaches a corner. Between them the resultants are smooth."""
        yielding = self.yield_stress / self.face_stress
        in_tension = self.bar_depth / (1 + yielding)
        in_compression = self.bar_depth / np.maximum(1 - yielding, SHALLOWEST)
        corners = np.vstack([self.edge_top, self.edge_bottom]) / self.block_ratio
        depths = np.maximum(np.vstack([in_tension, in_compression, corners]), 0)
        return np.asarray(depths / (depths + self.height))

    def _within_block(self, depth: Array) -> Array:
        """How far down each edge the block reaches. By Green's theorem, sums over these parts integrate the block."""
        return np.asarray(np.maximum(np.minimum(self.block_ratio * depth, self.edge_bottom) - self.edge_top, 0))

    def _bar_forces(self, depth: Array) -> Array:
        return np.asarray(self.bar_area * self.bar_stresses(depth))
