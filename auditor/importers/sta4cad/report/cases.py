"""The report's load cases, under the names that the tables of forces know."""

from auditor.importers.common.draft import Row

_CASES = {
    "GGGGGG": "G",
    "QQQQQQ": "Q",
    "Q_Q_Q_": "Q2",
    "_Q_Q_Q": "Q3",
    "QQ_QQ_": "Q4",
    "_QQ_QQ": "Q5",
    "Q_QQ_Q": "Q6",
    "Zemin": "H",
    "Deprem+X": "EX+",
    "Deprem-X": "EX-",
    "Deprem+Y": "EY+",
    "Deprem-Y": "EY-",
    "Deprem Z": "EZ",
    "Rüzgar X": "WX",
    "Rüzgar Y": "WY",
    "ISI": "T",
}
_OPTIONAL = ("H", "EZ", "WX", "WY", "T")


def case_of(heading: str) -> str | None:
    return _CASES.get(heading)


def without_idle_cases(rows: list[Row]) -> list[Row]:
    """The report prints zeros for a load that the project does not have."""
    acting = {row.cells["case"] for row in rows if any(row.cells[name] != 0 for name in row.cells if "_kn" in name)}
    return [row for row in rows if row.cells["case"] in acting or row.cells["case"] not in _OPTIONAL]
