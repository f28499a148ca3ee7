"""Chapter 3: the classes of a building, and its irregularities."""

from tbdy2018.chapter_3 import classes, s3_height, s6_conditions, s6_irregularities
from tbdy2018.chapter_3.classes import (
    class_of_height,
    design_class,
    importance,
    is_in_rigid_basement,
    named_design_class,
)
from tbdy2018.chapter_3.s3_height import height, height_class

__all__ = [
    "RULES",
    "class_of_height",
    "design_class",
    "height",
    "height_class",
    "importance",
    "is_in_rigid_basement",
    "named_design_class",
]

RULES = (*classes.RULES, *s3_height.RULES, *s6_irregularities.RULES, *s6_conditions.RULES)
