"""What the designer reports of the seismic analysis, by direction."""

from auditor.engine.quantity import GivenByDirection, Quantity
from auditor.text import Text


def _result(symbol: str | Text, name: Text, column: str, unit: str = "") -> Quantity:
    return Quantity(symbol, name, GivenByDirection(f"analysis.{column}", unit))


behaviour_factor = _result("R", Text("Hesapta kullanılan davranış katsayısı", "Behaviour factor as used"), "r")
overstrength = _result(
    Text("D_beyan", "D_declared"), Text("O doğrultu için beyan edilen D", "D as declared for the direction"), "d"
)
period = _result("T_p", Text("Hâkim doğal titreşim periyodu", "Dominant period"), "period_s", "s")
