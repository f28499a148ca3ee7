"""Moment capacities of the building's members, with design strengths. See docs/sections.md."""

from auditor.building.capacity.beams import (
    hogging,
    junction_hogging,
    junction_sagging,
    sagging,
    span_hogging,
    span_sagging,
)
from auditor.building.capacity.biaxial import biaxial_capacity
from auditor.building.capacity.verticals import greatest_moment_capacity, least_moment_capacity, moment_capacity

__all__ = [
    "biaxial_capacity",
    "greatest_moment_capacity",
    "hogging",
    "junction_hogging",
    "junction_sagging",
    "least_moment_capacity",
    "moment_capacity",
    "sagging",
    "span_hogging",
    "span_sagging",
]
