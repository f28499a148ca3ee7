"""What a rule is written with. See docs/writing-rules.md."""

from auditor.engine.asking import ask_unless_all, given_or_asked
from auditor.engine.bounds import Gap
from auditor.engine.expression import Constant, Expr
from auditor.engine.factors import across, by, envelope, in_all, in_any, in_case, least_of, pick, swapped
from auditor.engine.functions import (
    between,
    ceiling,
    first_of,
    interpolate,
    maximum,
    minimum,
    sine,
    sqrt,
    unknown,
    where,
)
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
from auditor.engine.quantity import Choice, Described, Either, Given, Quantity, fact, is_given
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
    "Described",
    "Either",
    "Expr",
    "Factor",
    "Gap",
    "Given",
    "Link",
    "Quantity",
    "Rule",
    "Text",
    "accumulated",
    "across",
    "any_of",
    "ask",
    "ask_unless_all",
    "at",
    "between",
    "by",
    "ceiling",
    "count",
    "envelope",
    "every",
    "fact",
    "first_of",
    "given_or_asked",
    "has",
    "has_unlisted",
    "highest",
    "in_all",
    "in_any",
    "in_case",
    "interpolate",
    "is_given",
    "least_of",
    "lowest",
    "maximum",
    "minimum",
    "pick",
    "questions",
    "sine",
    "sqrt",
    "swapped",
    "total",
    "unknown",
    "violations",
    "where",
]
