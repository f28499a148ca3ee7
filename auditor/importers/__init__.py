"""Model files of analysis programs, read into the tables of a submission."""

from pathlib import Path

from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.raw import RawSubmission
from auditor.text import Text

_NOT_A_MODEL = Text(
    "Model dosyası değil. Okunabilen model: STA4CAD (.st4).",
    "Not a model file. The model that can be read is STA4CAD (.st4).",
)


def is_model(path: Path) -> bool:
    return path.suffix.lower() == ".st4"


def import_model(path: Path) -> RawSubmission:
    """Raises InputError if the file is not a whole model."""
    if not is_model(path):
        raise InputError([Problem(Place(path.name), _NOT_A_MODEL)])
    # Imported here so that `is_model` does not load the geometry libraries.
    from auditor.importers.sta4cad.tables import import_st4

    return import_st4(path)
