"""What the rules of the general method share."""

from auditor.building import site
from auditor.engine import Applies, Expr, Quantity, Text, is_given

GENERAL = Applies(
    site.method.one_of("general"),
    Text("Proje genel yöntemle tasarlanmamış.", "The project is not designed by the general method."),
)

ROUNDING = 0.01
ROUNDED = Text(
    "Beyan edilen değerler yuvarlanmış olduğundan %1'e kadar fark kabul edilir.",
    "Declared values are rounded, so a difference of up to 1 % is accepted.",
)
_NOT_DECLARED = Text(
    "Beyan edilmemiş; denetimde hesaplanan değer kullanılır.",
    "Not declared; the audit uses the value that it computes.",
)


def if_declared(claim: Quantity) -> Applies:
    """For a claim that the audit does not need, since it works the value out."""
    return Applies(is_given(claim), _NOT_DECLARED)


def allowing_for_rounding(least: Expr) -> Expr:
    return (1 - ROUNDING) * least
