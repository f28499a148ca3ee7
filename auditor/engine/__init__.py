"""What a rule is written with. See docs/writing-rules.md."""

from auditor.engine.expression import Constant, Expr
from auditor.engine.factors import across, by, envelope, in_case, pick, swapped
from auditor.engine.functions import between, ceiling, first_of, interpolate, maximum, minimum, sqrt, unknown, where
from auditor.engine.groups import (
    ALWAYS,
    accumulated,
    any_of,
    at,
    count,
    every,
    has,
    has_unlisted,
    highest,
    lowest,
    total,
)
from auditor.engine.judging import questions, violations
from auditor.engine.nodes import BUILDING, DIRECTION, Factor, Link
from auditor.engine.quantity import Choice, Either, Given, Quantity, fact, is_given
from auditor.engine.rule import Applies, Caveat, Check, Code, Rule, ask
from auditor.text import Text

__all__ = [
    "ALWAYS",
    "BUILDING",
    "DIRECTION",
    "Applies",
    "Caveat",
    "Check",
    "Choice",
    "Code",
    "Constant",
    "Either",
    "Expr",
    "Factor",
    "Given",
    "Link",
    "Quantity",
    "Rule",
    "Text",
    "accumulated",
    "across",
    "any_of",
    "ask",
    "at",
    "between",
    "by",
    "ceiling",
    "count",
    "envelope",
    "every",
    "fact",
    "first_of",
    "has",
    "has_unlisted",
    "highest",
    "in_case",
    "interpolate",
    "is_given",
    "lowest",
    "maximum",
    "minimum",
    "pick",
    "questions",
    "sqrt",
    "swapped",
    "total",
    "unknown",
    "violations",
    "where",
]
