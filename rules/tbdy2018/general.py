"""The condition of every rule that the simplified method of Chapter 17 replaces."""

from auditor.building import site
from auditor.engine import Applies, Text

GENERAL = Applies(
    site.method.one_of("general"),
    Text("Proje genel yöntemle tasarlanmamış.", "The project is not designed by the general method."),
)
